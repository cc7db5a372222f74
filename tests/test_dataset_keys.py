"""Each key of a data set does what it says, and a study that contradicts its data is warned."""

import html

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

import sobrevida
from reading import fitted, lives, read, said, warned
from sobrevida.data import text_file
from sobrevida.data.design import build_grouped_sample, build_sample
from sobrevida.data.opening import read_cells
from sobrevida.data.raw import texts_of
from sobrevida.errors import InputError
from sobrevida.study.dataset import FileOptions
from sobrevida.tables.catalogue import columns_grid
from support import REFERENCE, fit_table, run

HEART = REFERENCE / "r" / "heart.csv"


@pytest.mark.parametrize(("separator", "sign"), [("semicolon", ";"), ("\\t", "\t"), ("^", "^"), ("§", "§")])
def test_separator(tmp_path, separator, sign):
    table = read(tmp_path, "t~g|1~a, b|2~c d".replace("~", sign), separator=separator)
    assert (lives(table), table.columns["g"].labels) == ("1 2", ["a, b", "c d"])


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_last_row(tmp_path, kind):
    text = "g,t|a,100|a,250|b,400|Total,750||temp,n|80,5"
    assert lives(read(tmp_path, text, kind, last_row=4)) == "100 250 400"
    assert lives(read(tmp_path, text, kind, last_row=5)) == "100 250 400 750"


def test_last_row_of_a_data_frame():
    result = sobrevida.fit(pd.DataFrame({"t": [1, 2, 6, 50]}), time="t", model="exponential", last_row=3)
    assert result.summary["estimate"]["scale"] == pytest.approx(3)


@pytest.mark.parametrize(
    ("kind", "cells", "design"),
    [
        ("label", ["10", "2", "1"], [[0, 1], [1, 0], [0, 0]]),
        ("number", ["5 mg", "10 mg", "2.5 mg"], [[5], [10], [2.5]]),
        ("date", ["13/01/1970", "02/01/1970", "01/02/1970"], [[12], [1], [31]]),
        ("duration", ["1:30", "2 h", "15 min"], [[1.5], [2], [0.25]]),
    ],
)
def test_types(tmp_path, kind, cells, design):
    table = read(tmp_path, [["t", "x"], *enumerate(cells, 1)], types={"x": kind})
    assert build_sample(table, "x").design[:, 1:].tolist() == design


def test_types_overrule_a_declared_factor_and_are_checked(tmp_path):
    frame = pd.DataFrame({"t": [1, 2, 3], "x": pd.Categorical([30, 10, 20])})
    assert build_sample(read(tmp_path, frame, types={"x": "number"}), "x").design[:, 1].tolist() == [
        30,
        10,
        20,
    ]
    with pytest.raises(InputError, match="row 3, column 'x': 'high' is not a number"):
        read(tmp_path, "t,x|1,5|2,high|3,6", types={"x": "number"})
    with pytest.raises(InputError, match="there is no column 'y'"):
        read(tmp_path, "t,x|1,5|2,6", types={"y": "label"})


def test_level_order_sets_the_base():
    """An exponential's coefficient is the log of a ratio of mean lives."""
    frame = pd.DataFrame({"t": [1, 3, 10, 30, 4, 6], "arm": ["active"] * 2 + ["placebo"] * 2 + ["b"] * 2})
    keys = {"time": "t", "model": "exponential", "formula": "arm", "level_order": {"arm": ["Placebo", "b"]}}
    estimates = sobrevida.fit(frame, **keys).summary["estimate"]
    assert estimates[["arm[T.b]", "arm[T.active]"]].tolist() == pytest.approx(np.log([5 / 20, 2 / 20]))


def test_level_order_of_numbers_and_of_groups(tmp_path):
    table = read(tmp_path, "t,g|1,1|2,2|3,3", level_order={"g": ["3", "1"]})
    assert build_sample(table, "g").terms[1:] == ["g[T.1]", "g[T.2]"]
    assert build_grouped_sample(table, group="g").levels == ["3", "1", "2"]
    with pytest.raises(InputError, match=r"'placbo' never occurs\. Did you mean 'placebo'"):
        read(tmp_path, "t,g|1,active|2,placebo", level_order={"g": ["placbo"]})


@pytest.mark.parametrize("kind", ["csv", "xlsx", "frame"])
def test_not_missing(tmp_path, kind):
    text = "t,region|1,NA|2,EU|3,AS|4,"
    assert len(build_sample(read(tmp_path, text, kind), "region")) == 2
    kept = build_grouped_sample(read(tmp_path, text, kind, not_missing=["NA"]), group="region")
    assert (len(kept), kept.levels) == (3, ["AS", "EU", "NA"])


def test_labels(tmp_path):
    labels = {"age": "Age (years)", "sex": {"label": "Sex", "levels": {"1": "male"}}, "arm": {"a": "active"}}
    table = read(tmp_path, "t,age,sex,arm|1,50,1,A|2,50,2,B", labels=labels)
    assert [[row[0], row[3]] for row in columns_grid(table).rows[1:]] == [
        ["age = Age (years)", "50 (2)"],
        ["sex = Sex", "1 = male (1), 2 (1)"],
        ["arm", "A = active (1), B (1)"],
    ]
    assert build_sample(table, "arm").terms[1] == "arm[T.B]"
    with pytest.raises(InputError, match="'3' never occurs"):
        read(tmp_path, "t,sex|1,1|2,2", labels={"sex": {"3": "other"}})


def test_time_unit_converts_only_what_shows_its_own_unit(tmp_path):
    assert lives(read(tmp_path, "t|48 h|12 h", time_unit="days")) == "2 0.5"
    dates = read(tmp_path, "a,b|2020-01-01,2020-01-15", start="a", end="b", time_unit="semanas")
    assert (lives(dates), dates.time_unit) == ("2", "semanas")
    named = read(tmp_path, "hours|48|12", time="hours", time_unit="days")
    assert lives(named) == "48 12" and "seems to be in hours" in warned(named)
    divided = read(tmp_path, "hours|48|12", time="hours", time_unit="days", divide_by=24)
    assert (lives(divided), warned(divided)) == ("2 0.5", "")


def test_a_list_as_event_value(tmp_path):
    text = "t,s|1,death|2,Relapse|3,alive"
    table = read(tmp_path, text, event="s", event_value=["death", "relapse"])
    assert (lives(table), warned(table)) == ("1 2 3+", "")
    assert "has the value 'relaps'" in warned(
        read(tmp_path, text, event="s", event_value=["death", "relaps"])
    )


def test_an_event_beside_bounds(tmp_path):
    text = "a,b,s,n|0,100,F,2|100,200,F,5|250,250,F,1|200,300,S,4|400,,S,3"
    table = read(tmp_path, text, lower="a", upper="b", event="s", event_value="F", count="n")

    def deviance(logs):
        law = stats.weibull_min(np.exp(logs[0]), scale=np.exp(logs[1]))
        chances = [law.cdf(100), law.cdf(200) - law.cdf(100), law.pdf(250), law.sf(300), law.sf(400)]
        return -np.log(chances) @ [2, 5, 1, 4, 3]

    best = optimize.minimize(deviance, [0, 6], method="Nelder-Mead", tol=1e-8).x
    assert fitted(table, "shape", "scale") == pytest.approx(np.exp(best), 1e-5)


def test_id_with_entry_is_the_subject_in_one_piece(tmp_path):
    pieces = "who,from,t,s|A,0,4,0|A,4,9,1|B,0,3,1|C,0,5,0|C,5,12,0|D,0,7,1"
    table = read(tmp_path, pieces, id="who", entry="from", event="s")
    whole = read(tmp_path, "t,s|9,1|3,1|12,0|7,1", event="s")
    assert fitted(table, "shape", "scale") == pytest.approx(fitted(whole, "shape", "scale"), 1e-6)
    assert not warned(table)
    with pytest.raises(InputError, match="row 3, column 'who': this interval begins before"):
        read(tmp_path, pieces.replace("A,4", "A,3"), id="who", entry="from", event="s")


def test_a_weight_is_never_ignored(tmp_path):
    with pytest.raises(InputError, match="column 'w': this model cannot take the key 'weight'"):
        fit_table(read(tmp_path, "t,w|1,0.5|2,1.5", weight="w"), model="weibull")
    with pytest.raises(InputError, match="row 3, column 'w': a weight cannot be negative"):
        read(tmp_path, "t,w|1,0.5|2,-1", weight="w")


@pytest.mark.parametrize(
    ("name", "is_subject"),
    [("id", True), ("Patient No", True), ("nº de série", True), ("site_id", False), ("patient_age", False)],
)
def test_repeated_ids_are_known_by_their_name(tmp_path, name, is_subject):
    table = read(tmp_path, f"{name},t|1,5|1,8|2,3|3,4")
    assert (f"'{name}' repeats: the 4 rows have only 3" in warned(table)) == is_subject


@pytest.mark.parametrize(
    ("name", "keys", "warning"),
    [
        ("Temp (K)", {"stress_unit": "celsius"}, "seems to be in kelvin"),
        ("temp_C", {"stress_unit": "kelvin"}, "seems to be in celsius"),
        ("Temperatura ºF", {"stress_unit": "C"}, "seems to be in fahrenheit"),
        ("Voltage", {"stress_unit": "celsius"}, "does not seem to be a temperature"),
        ("Tensão (kV)", {"stress_unit": "kelvin"}, "does not seem to be a temperature"),
        ("Temp (°C)", {"stress_unit": "celsius"}, None),
        ("load temperature", {"stress_unit": "celsius"}, None),
        ("stress", {"stress_unit": "kelvin"}, None),
        ("Force F", {"stress_unit": "kN", "relation": "inverse_power"}, None),
    ],
)
def test_a_stress_whose_name_contradicts_the_analysis(name, keys, warning):
    frame = pd.DataFrame({"t": [900, 1400, 500, 700, 150, 310], name: [300, 300, 330, 330, 360, 360]})
    keys = {"time": "t", "model": "accelerated_life", "stress": name, "relation": "arrhenius"} | keys
    found = [text for text in sobrevida.fit(frame, **keys).warnings if "seem" in text]
    assert [warning in text for text in found] == ([True] if warning else [])


GUARDED = f"""
datasets:
  heart: {{path: '{HEART}', start: start, end: stop, event: event}}
  oven:
    path: oven.csv
    time: life
    time_unit: hours
    event_label: a short circuit
    labels: {{temp: Oven temperature}}
  looked_at: {{path: looks.csv, time: age, inspected: seen, failed: bad}}
analyses:
  cox: {{dataset: heart, model: cox, formula: transplant}}
  test: {{dataset: oven, model: accelerated_life, relation: arrhenius, stress: temp, stress_unit: celsius}}
  looks: {{dataset: looked_at, model: weibull}}
"""


def test_warnings_reach_the_result_the_report_and_the_summary(tmp_path):
    (tmp_path / "oven.csv").write_text("id,life,temp\n,,K\n1,900,300\n1,1400,300\n2,500,330\n3,700,330\n")
    (tmp_path / "looks.csv").write_text("age,seen,bad\n100,20,2\n200,20,7\n300,20,13\n")
    (tmp_path / "guarded.yaml").write_text(GUARDED)
    summary = " ".join(run(tmp_path, "run", "guarded.yaml").split())
    folder = tmp_path / "results" / "guarded"
    page = html.unescape((folder / "report.html").read_text())
    for analysis, warning in [
        ("cox", "'start' and 'stop' are plain numbers"),
        ("test", "'id' repeats"),
        ("test", "'Oven temperature (K)' seems to be in kelvin"),
    ]:
        assert warning in " ".join(sobrevida.load(folder / analysis).warnings)
        assert warning in page and warning in summary
    for text in ("Times are in hours", "is a short circuit", "temp = Oven temperature", "looks.csv: 3 rows"):
        assert text in page


@pytest.mark.parametrize(
    ("text", "keys", "described"),
    [
        (
            "age,seen,bad|100,20,2|200,20,7",
            {"time": "age", "inspected": "seen", "failed": "bad"},
            [
                ["age", "age at inspection", 0, "100 (1), 200 (1)"],
                ["seen", "number inspected", 0, "20 (2)"],
                ["bad", "number failed", 0, "2 (1), 7 (1)"],
            ],
        ),
        (
            "failures,suspensions|5,9|7,",
            {"layout": "failures_and_suspensions"},
            [
                ["failures", "times of failures", 0, "5 (1), 7 (1)"],
                ["suspensions", "times of suspensions", 1, "9 (1)"],
            ],
        ),
        (
            "month,sold,Feb,Mar|Jan,100,2,3|Feb,90,,1",
            {"layout": "nevada"},
            [["month", "", 0, "Jan (1), Feb (1)"]],
        ),
    ],
)
def test_an_unfolded_table_is_described_as_the_file_has_it(tmp_path, text, keys, described):
    table = read(tmp_path, text, **keys)
    assert (table.file_rows, columns_grid(table).rows) == (2, described)


MIDDLES = {
    "plain": ("5,a,1.5", True),
    "blank": ("", True),
    "empty cells": (",,", True),
    "spaces": (" 5 ,\ta\xa0, 1.5", True),
    "gaps": ("NA,,-", True),
    "quoted": ('"5","a, b ""c""",1.5', True),
    "accents": ("5,São,1.5", True),
    "inch mark": ('5,3" pipe,1.5', False),
    "inch marks": ('5,3" by 4",1.5', True),
    "quote after a space": ('5, "a,b",1.5', False),
    "two lines": ('5,"a\nb",1.5', False),
    "lone return": ("5,a,1\r6,b,2", False),
    "extra separator": ("5,a,1.5,", False),
}


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("middle", MIDDLES)
def test_a_long_file_reads_as_it_does_row_by_row(tmp_path, monkeypatch, middle, ending):
    row, is_regular = MIDDLES[middle]
    half = [f"{life},g{life % 3},{life / 8}" for life in range(1, 2701)]
    path = tmp_path / "long.csv"
    path.write_bytes(
        ending.join(["A title", "", "t,g,x", *half, row, *half, "", "Source: a test", ""]).encode()
    )
    quick, results = text_file._read_long_file, []

    def watched(*arguments):
        results.append(quick(*arguments))
        return results[0]

    def content(reading):
        monkeypatch.setattr(text_file, "_read_long_file", reading)
        cells = read_cells(path, FileOptions(), ["t"])
        return cells.rows.tolist(), [texts_of(raw) for raw in cells.columns.values()], cells.detected

    assert content(watched) == content(lambda *arguments: None)
    assert (results[0] is not None) == is_regular


def test_a_fault_deep_in_a_long_file_names_its_row(tmp_path):
    rows = ["t,g", *(f"{life},a" for life in range(1, 6001))]
    for fault, message in (("x,a", "row 3001, column 't'"), ("5", "row 3001: there is one value")):
        rows[3000] = fault
        with pytest.raises(InputError, match=message):
            read(tmp_path, "|".join(rows))
    assert "comma in 't'" in said(
        read(tmp_path, "t;g|" + "|".join(["1;a"] * 3000 + ["1,5;a"] + ["2;b"] * 3000))
    )
