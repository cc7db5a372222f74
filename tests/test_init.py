"""`sobrevida init`."""

import contextlib
import gzip
import os
import pty
import subprocess
import sys

import numpy as np
import pytest

from sobrevida.errors import InputError
from sobrevida.files import write_csv
from sobrevida.planning.checking import check_study
from sobrevida.proposal.writing import initialise
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import load_study
from support import PUMPS, run

TIME = np.random.default_rng(0).integers(5, 900, 40).tolist()
LOAD = np.random.default_rng(1).normal(size=40).round(2).tolist()


def cycle(*values):
    return [values[index % len(values)] for index in range(40)]


@pytest.fixture
def proposed(tmp_path):
    def propose(columns, *answers):
        """The keys that it asked about, and the study once they are answered, which must pass every check."""
        write_csv(tmp_path / "d.csv", list(columns), zip(*columns.values(), strict=True))
        path, proposal = initialise(tmp_path / "d.csv", None, FileOptions())
        asked = [key.name for key in proposal.keys if key.value is None]
        if asked:
            with pytest.raises(InputError, match=r"d.yaml, (line|linha) \d+: .*\?.* \?\?\?\.$"):
                load_study(path)
        assert len(asked) == len(answers), asked
        for key, answer in zip(asked, answers, strict=True):
            path.write_text(path.read_text().replace(f" {key}: ???", f" {key}: {answer}"))
        file = load_study(path)
        check_study(file, {"data": tmp_path / "d.csv"}, new_rows={})
        return asked, file.study

    return propose


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        (
            {"id": range(40), "Hours": TIME, "failed": cycle(1, 0), "age": LOAD},
            {"time": "Hours", "event": "failed", "event_value": "1"},
        ),
        (
            {"Tempo (dias)": TIME, "Situação": cycle("Falha", "Censura")},
            {"time": "Tempo (dias)", "event_value": "Falha"},
        ),
        ({"tempo": TIME, "censurado": cycle("sim", "não")}, {"event_value": "não"}),
        ({"time": TIME, "count": cycle(1, 2, 7)}, {"count": "count"}),
        ({"time": TIME, "failed": cycle(1, 0), "suspended": cycle(0, 1)}, {"event": "failed"}),
        ({"duração": TIME, "óbito": cycle("sim", "não")}, {"event": "óbito", "event_value": "sim"}),
        ({"x": TIME, "result": cycle("dead", "alive")}, {"time": "x", "event_value": "dead"}),
        (
            {"x": [f"{t}+" if t % 2 else t for t in TIME], "load": LOAD, "arm": cycle(0, 1)},
            {"time": "x", "event": None},
        ),
        (
            {"km": TIME, "causa": cycle("A", "B", "censurado")},
            {"cause": "causa", "censored_value": "censurado"},
        ),
        ({"left": TIME, "right": [t + 9 for t in TIME], "load": LOAD}, {"lower": "left", "upper": "right"}),
        (
            {"out": cycle("2021-03-04", "2022-01-01", "2021-07-07"), "in": cycle("2020-01-01")},
            {"start": "in", "end": "out"},
        ),
    ],
)
def test_plain_cases_need_no_question(proposed, columns, expected):
    dataset = proposed(columns)[1].datasets["data"]
    assert {key: getattr(dataset, key) for key in expected} == expected


@pytest.mark.parametrize(
    ("columns", "answers"),
    [
        ({"tempo": TIME, "cens": cycle(1, 0)}, {"event_value": 1}),
        ({"time": TIME, "status": cycle(1, 2)}, {"event_value": 2}),
        ({"time": TIME, "status": cycle("not failed", "working")}, {"event_value": "working"}),
        ({"time": TIME, "status": cycle(0, 1, 2)}, {"event_value": 2}),
        ({"time": TIME, "d": cycle(0, 1)}, {"event": "d", "event_value": 1}),
        ({"a": np.add(TIME, 0.5), "b": np.abs(LOAD)}, {"time": "a"}),
        ({"time": TIME, "failed": cycle(1, 0), "bulbs": cycle(1, 1, 7)}, {"count": "bulbs"}),
        ({"time": sorted(TIME)[:35] + [900] * 5, "status": [0] * 35 + [1] * 5}, {"event_value": 0}),
        ({"horas": cycle("1,200", "950", "2,050")}, {"decimal": '"."'}),
        (
            {"in": cycle("03/04/2020"), "out": cycle("05/06/2021", "01/02/2022", "")},
            {"date_format": '"%d/%m/%Y"', "observed_until": "2023-01-01"},
        ),
    ],
)
def test_what_is_ambiguous_is_a_question_that_stops_the_run(proposed, columns, answers):
    assert proposed(columns, *answers.values())[0] == list(answers)


def test_only_usable_covariates_are_proposed(proposed):
    columns = {
        "time": TIME,
        "failed": cycle(1),
        "shape": LOAD,
        "twice": [2 * x for x in LOAD],
        "lot: #1": cycle("a", "b", "c"),
        "same": cycle(3),
    }
    columns |= {
        "class": cycle(1.5, 2, 7, 9),
        "name": [f"u{i}" for i in range(40)],
        "sparse": cycle(1.5, "", 2.5, ""),
        "a`b": cycle(4, 5, 9, 9, 1),
    }
    analyses = proposed(columns)[1].analyses
    assert (analyses["effects"].formula, analyses["curves"].group) == (
        "shape + `lot: #1` + `class`",
        "lot: #1",
    )
    assert list(analyses) == ["curves", "effects", "weibull", "lognormal", "loglogistic", "exponential"]


def test_zero_times_switch_the_families_off(proposed):
    assert list(proposed({"time": [0, *TIME[1:]]})[1].analyses) == ["curves"]


def test_no_file_is_replaced_and_the_bayesian_fit_can_be_switched_on(tmp_path):
    (tmp_path / "my pumps.csv").write_text(PUMPS)
    assert "time: hours" in run(tmp_path, "init", "my pumps.csv")
    study = tmp_path / "my pumps.yaml"
    study.write_text(edited := study.read_text().replace("# bayes:", "bayes:"))
    assert "--output" in run(tmp_path, "init", "my pumps.csv", succeeds=False)
    assert study.read_text() == edited
    assert load_study(study).study.bayesian == ["bayes"]
    run(tmp_path, "init", "my pumps.csv", "--output", "studies/other.yaml")
    assert load_study(tmp_path / "studies" / "other.yaml").study.datasets["data"].path == "../my pumps.csv"


def test_a_file_with_no_times_is_refused_in_words(tmp_path):
    (tmp_path / "names.csv").write_text("name,town\nA,x\nB,y\n")
    for name, message in (("names.csv", "no column holds times"), ("absent.csv", "cannot be read")):
        output = run(tmp_path, "init", name, succeeds=False)
        assert message in output and "Traceback" not in output
    assert [path.name for path in tmp_path.iterdir()] == ["names.csv"]


def test_a_packed_file_gives_its_study_a_plain_name(tmp_path):
    (tmp_path / "pumps.csv.gz").write_bytes(gzip.compress(PUMPS.encode()))
    assert initialise(tmp_path / "pumps.csv.gz", None, FileOptions())[0].name == "pumps.yaml"


def test_a_typo_is_pointed_to_and_the_study_is_written_even_so(tmp_path):
    (tmp_path / "pumps.csv").write_text(PUMPS.replace("410", "41O"))
    assert "row 6, column 'hours'" in run(tmp_path, "init", "pumps.csv")
    assert load_study(tmp_path / "pumps.yaml").study.datasets["data"].time == "hours"


def on_a_terminal(folder, typed, *arguments):
    keyboard, terminal = pty.openpty()
    command = [sys.executable, "-m", "sobrevida", "init", "d.csv", *arguments]
    with subprocess.Popen(command, cwd=folder, stdin=terminal, stdout=terminal, stderr=terminal):
        os.close(terminal)
        os.write(keyboard, typed.encode())
        shown = b""
        with contextlib.suppress(OSError):  # the terminal closes with the command
            while chunk := os.read(keyboard, 4096):
                shown += chunk
    os.close(keyboard)
    return " ".join(shown.decode().split())


@pytest.fixture
def unclear(tmp_path):
    rows = zip(TIME, cycle("death", "moved", "censored", "relapse"), cycle(1, 1, 100), strict=True)
    write_csv(tmp_path / "d.csv", ["hours", "outcome", "bulbs"], rows)
    return tmp_path


def test_a_terminal_gets_numbered_choices_and_then_what_was_understood(unclear):
    shown = on_a_terminal(unclear, "7\n1, 3\n1\n")
    assert "1) death 2) moved 3) relapse" in shown and "'7' is not an answer" in shown
    dataset = load_study(unclear / "d.yaml").study.datasets["data"]
    assert (dataset.event_value, dataset.count) == (["death", "relapse"], "bulbs")
    failures = sum(count for index, count in enumerate(cycle(1, 1, 100)) if index % 4 in (0, 3))
    assert f"1,327 units, {failures} failures, in hours." in shown


@pytest.mark.parametrize(("typed", "arguments"), [("\n\n", ()), ("\x04\x04", ()), ("", ("--no-input",))])
def test_a_question_that_gets_no_answer_stays_in_the_study(unclear, typed, arguments):
    assert "Understood" not in on_a_terminal(unclear, typed, *arguments)
    assert (unclear / "d.yaml").read_text().count(": ???") == 2


@pytest.mark.parametrize(
    ("name", "periods", "counts"),
    [
        ("Interval", ["0-100", "100-200", "200-300", ">300"], "zq"),
        ("Classe", ["0 |- 10", "10 |- 20", "20 |- 30", "30 |- 40"], "f"),
        ("zq", ["(0, 5]", "(5, 10]", "(10, 20]", "(20, 40]"], "Failures"),
        ("Month", ["Jan", "Feb", "Mar", "Apr"], "Failures"),
    ],
)
def test_counts_beside_periods_in_words_are_not_taken_for_times(tmp_path, name, periods, counts):
    write_csv(tmp_path / "d.csv", [name, counts], zip(periods, [3, 17, 12, 9], strict=True))
    _, proposal = initialise(tmp_path / "d.csv", None, FileOptions())
    assert [key.question.text.code for key in proposal.keys if key.question] == ["init-ask-counts-by-period"]


def test_small_numbers_under_an_unknown_name_may_be_counts_unless_they_are_balanced(proposed, tmp_path):
    columns = {"hours": TIME, "failed": cycle(1, 1, 0, 1, 0)}
    uneven = np.random.default_rng(2).permutation([1] * 16 + [2] * 13 + [3] * 11).tolist()
    asked, study = proposed(columns | {"Anzahl": uneven}, "Anzahl")
    assert (asked, study.datasets["data"].count) == (["count"], "Anzahl")
    (tmp_path / "d.yaml").unlink()
    assert proposed(columns | {"Schema": cycle(1, 2, 3)})[1].analyses["curves"].group == "Schema"


@pytest.mark.parametrize("others", [{}, {"supplier": cycle("A", "B")}])
def test_an_outcome_with_no_name_is_not_lost(proposed, others):
    _, study = proposed({"hours": TIME, **others, "": cycle("F", "F", "S")})
    assert study.datasets["data"].event == f"column_{2 + len(others)}"
