"""The workflow as a user runs it."""

import json
import re
import shutil
import sys
from html import unescape
from html.parser import HTMLParser

import numpy as np
import pytest
import yaml

from project import STANLI
from sobrevida.cli import main, parser, snakemake_arguments
from sobrevida.files import read_csv
from sobrevida.study.settings import load_settings
from support import PUMPS, ROOT, run, write_study

BAYES = {"model": "weibull", "method": "bayes", "formula": "load", "priors": {"shape": "gamma(2, 1)"}}
PREDICTING_COX = {"model": "cox", "formula": "site", "at": [150], "predict": {"path": "new.csv"}}
ANALYSES = {
    "mle": {"model": "weibull"},
    "bayes": BAYES,
    "gamma": {"model": "gamma_process"},
    "cox": PREDICTING_COX,
}
NEW_ROWS = "load,site\n2,north\n3,south\n"


class Checkout:
    """A copy of the project that tests may edit, run once, under a path with spaces and accents."""

    def __init__(self, folder):
        self.folder = folder
        for name in ("workflow", "stan", "profiles"):
            shutil.copytree(ROOT / name, folder / name)
        for name in ("Snakefile", "config.yaml"):
            shutil.copy(ROOT / name, folder)
        write_study(folder / "meus dados", ANALYSES, name="válvulas 1")
        (folder / "meus dados" / "new.csv").write_text(NEW_ROWS)
        self.snakemake()

    def snakemake(self, *arguments):
        settings = ("engine=stanli", "studies=[meus dados/válvulas 1.yaml]", "results=saída 1")
        command = (*(arguments or ("--cores", "2")), "--config", *settings)
        return run(self.folder, *command, module="snakemake", PYTHONPATH=str(self.folder / "workflow"))

    def due_after(self, name, old, new):
        """The fits and other jobs that an edit makes due."""
        path = self.folder / name
        before = path.read_text()
        assert old in before
        path.write_text(before.replace(old, new))
        try:
            printed = self.snakemake("--dry-run")
        finally:
            path.write_text(before)
        return set(re.findall(r"(?:Fitting|Sampling) válvulas 1/(\w+)", printed)), printed


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    return Checkout(tmp_path_factory.mktemp("checkout") / "cópia de trabalho")


@pytest.mark.slow
def test_a_second_run_does_nothing(checkout):
    assert (checkout.folder / "saída 1" / "válvulas 1" / "report.html").exists()
    assert "Nothing to be done" in checkout.snakemake()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "old", "new", "refitted"),
    [
        ("meus dados/válvulas 1.yaml", "gamma(2, 1)", "gamma(3, 1)", {"bayes"}),
        ("meus dados/pumps.csv", "120,", "121,", {"mle", "bayes", "gamma", "cox"}),
        ("stan/functions/priors.stan", "real total", "real  total", {"bayes", "gamma"}),
        ("stan/blocks/gamma_process_data.stan", "// The", "//  The", {"gamma"}),
        ("workflow/sobrevida/maths/gamma_process.py", "= 9.0", "= 9.5", {"gamma"}),
        ("workflow/sobrevida/fitting/diagnostics.py", "= 1.01", "= 1.005", {"bayes", "gamma"}),
        ("workflow/sobrevida/models/cox/plots.py", "\ndef check", "\n\ndef check", {"cox"}),
        (
            "workflow/sobrevida/models/regression/posterior.py",
            "\ndef posterior",
            "\n\ndef posterior",
            {"bayes"},
        ),
        ("workflow/sobrevida/wording/en/cox.ftl", "likelihood", "Likelihood", {"cox"}),
        ("workflow/sobrevida/wording/en/report.ftl", "warnings for", "warnings about", set()),
        ("workflow/sobrevida/figures/canvas.py", "= 5.5", "= 6.0", set()),
        ("workflow/sobrevida/report/templates/style.css", "62rem", "60rem", set()),
        ("config.yaml", "seed: 1", "seed: 2", {"bayes", "gamma"}),
    ],
)
def test_an_edit_reruns_what_depends_on_it(checkout, name, old, new, refitted):
    due, printed = checkout.due_after(name, old, new)
    assert due == refitted
    assert "Writing the report" in printed


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("meus dados/new.csv", "3,south", "3,north"),
        ("meus dados/válvulas 1.yaml", "- 150", "- 250"),
        ("meus dados/válvulas 1.yaml", "path: new.csv", "path: pumps.csv"),
    ],
)
def test_other_new_rows_or_times_refit_nothing(checkout, name, old, new):
    due, printed = checkout.due_after(name, old, new)
    assert due == set()
    assert "Predicting from válvulas 1/cox" in printed and "Writing the report" in printed


@pytest.mark.slow
def test_a_models_own_file_is_made_again(checkout):
    baseline = checkout.folder / "saída 1" / "válvulas 1" / "cox" / "baseline.csv"
    before = baseline.read_bytes()
    baseline.unlink()
    assert re.findall(r"(?:Fitting|Sampling) válvulas 1/(\w+)", checkout.snakemake()) == ["cox"]
    assert baseline.read_bytes() == before
    assert "Nothing to be done" in checkout.snakemake()


@pytest.mark.slow
def test_the_first_releases_rule_names_still_set_resources(tmp_path):
    analyses = {
        "w": {"model": "weibull"},
        "c": {"model": "cox", "formula": "load"},
        "k": {"model": "kaplan_meier"},
    }
    write_study(tmp_path, analyses)
    needs = ("--set-resources", "fit_mle:mem_mb=1111", "fit_cox:mem_mb=2222", "fit_curves:mem_mb=3333")

    def jobs(*arguments):
        printed = run(tmp_path, *STANLI, "--", *arguments, "--quiet", "host")
        return dict(re.findall(r"^(fit_\w+) +(\d+)$", printed, re.MULTILINE))

    assert jobs("--dry-run") == {"fit_mle": "3"}
    assert jobs(*needs) == {"fit_mle": "1", "fit_cox": "1", "fit_curves": "1"}
    assert (tmp_path / "results/pumps/c/baseline.csv").exists()


@pytest.mark.slow
def test_snakemakes_own_report(checkout):
    checkout.snakemake("--report", "own.html")
    page = (checkout.folder / "own.html").read_text()
    assert "diagnostics.png" in page
    assert "summary_bayes" in page


@pytest.mark.slow
def test_an_edit_is_seen_even_without_snakemakes_records(tmp_path):
    write_study(tmp_path)
    run(tmp_path, *STANLI)
    shutil.rmtree(tmp_path / ".snakemake")
    write_study(tmp_path, {"w": {"model": "exponential"}})
    run(tmp_path, *STANLI)
    assert "shape" not in (tmp_path / "results/pumps/w/summary.csv").read_text()


@pytest.mark.slow
def test_an_analysis_may_change_its_kind(tmp_path):
    for keys, left in (
        (BAYES, "draws.npz"),
        ({"model": "cox", "formula": "load"}, "baseline.csv"),
        ({"model": "kaplan_meier"}, "curve.csv"),
    ):
        write_study(tmp_path, {"w": keys})
        run(tmp_path, *STANLI)
        assert {path.name for path in (tmp_path / "results/pumps/w").iterdir()} & {
            "draws.npz",
            "baseline.csv",
            "curve.csv",
        } == {left}


@pytest.mark.slow
def test_results_depend_on_neither_cores_nor_other_analyses(tmp_path, engine):
    write_study(tmp_path / "one", {"other": BAYES, "bayes": BAYES})
    write_study(tmp_path / "two", {"bayes": BAYES})
    run(tmp_path / "one", "run", "pumps.yaml", "--engine", engine, "--cores", 1)
    run(tmp_path / "two", "run", "pumps.yaml", "--engine", engine, "--cores", 2)
    one, two = (tmp_path / name / "results" / "pumps" for name in ("one", "two"))
    for name in ("summary.csv", "draws.npz", "fit.json"):
        assert (one / "bayes" / name).read_bytes() == (two / "bayes" / name).read_bytes()
    assert (one / "bayes" / "summary.csv").read_bytes() != (one / "other" / "summary.csv").read_bytes()
    with np.load(two / "bayes" / "draws.npz") as draws:
        assert {name: draws[name].shape for name in draws} == dict.fromkeys(
            ["Intercept", "load", "shape"], (4, 1000)
        )


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ({"analyses": {"w": {"model": "weibull", "formla": "load"}}}, "Did you mean 'formula'?"),
        ({"dataset": {"time": "days"}}, "there is no column 'days'"),
        ({"data": PUMPS.replace("95,", "-95,")}, "row 4, column 'hours'"),
    ],
)
def test_bad_input_stops_the_run_with_one_message(tmp_path, study, expected):
    write_study(tmp_path, **study)
    lines = [
        line
        for line in run(tmp_path, *STANLI, succeeds=False).splitlines()
        if not line.startswith(("Using", "Config file"))
    ]
    assert len(lines) == 1
    assert expected in lines[0]
    assert not (tmp_path / "results").exists()


def test_cmdstan_is_touched_only_when_a_fit_needs_it(tmp_path):
    broken = {"CXX": "no-such-compiler", "SOBREVIDA_CACHE": str(tmp_path / "cache")}
    write_study(tmp_path)
    run(tmp_path, "run", "pumps.yaml", **broken)
    write_study(tmp_path, {"bayes": BAYES})
    printed = run(tmp_path, "run", "pumps.yaml", succeeds=False, **broken)
    assert "engine: stanli" in printed
    assert "Traceback" not in printed
    assert not (tmp_path / "cache").exists()
    assert not (tmp_path / "results/pumps/bayes/fit.json").exists()


@pytest.mark.slow
def test_no_status_stops_the_other_analyses(tmp_path):
    (tmp_path / "none.csv").write_text("hours,status\n1,0\n2,0\n")
    columns = {"time": "hours", "event": "status"}
    datasets = {
        "d": columns | {"path": "pumps.csv"},
        "none": columns | {"path": "none.csv"},
        "private": columns | {"path": "private.csv", "if_absent": "Ask the plant."},
    }
    (tmp_path / "new.csv").write_text(NEW_ROWS)
    asked = {"predict": {"path": "new.csv"}}
    analyses = {
        "sound": BAYES,
        "short": BAYES | {"sampler": {"draws": 20}} | asked,
        "empty": BAYES | {"dataset": "none", "formula": "1"} | asked,
        "absent": BAYES | {"dataset": "private"} | asked,
        "absent_mle": {"model": "weibull", "dataset": "private"},
    }
    sections = {"datasets": datasets, "comparisons": {"both": ["short", "sound"]}}
    write_study(tmp_path, analyses, **sections)
    printed = run(tmp_path, *STANLI)
    page = (tmp_path / "results/pumps/report.html").read_text()
    for name, status in {"short": "unreliable", "empty": "no_estimate", "absent": "no_data"}.items():
        assert re.search(rf"^  {name}[\w, ]*: {status}\.", printed, re.MULTILINE)
        assert f'<div class="card {status}">' in page
        predicted = tmp_path / "results" / "pumps" / name / "predictions.csv"
        assert predicted.read_text() == "row,median,median_lower,median_upper\n"
    for cause in (
        "the sampler is unreliable for this fit",
        "the fit has no estimate",
        "the data are not available",
    ):
        assert f"There are no predictions, because {cause}." in unescape(page)
    assert "Ask the plant." in printed
    ranked = read_csv(tmp_path / "results/pumps/comparisons.csv")
    assert [(row["status"], bool(row["elpd"])) for row in ranked] == [("ok", True), ("unreliable", False)]

    (tmp_path / "vault").mkdir()
    (tmp_path / "vault" / "private.csv").write_text(PUMPS)
    write_study(tmp_path, analyses, require_reliable=True, **sections)
    for _ in range(2):  # and a second run must not pass for having nothing to do
        printed = run(tmp_path, *STANLI, succeeds=False, SOBREVIDA_EXTERNAL_DATA=str(tmp_path / "vault"))
        assert "some are not: pumps/short" in printed
    assert json.loads((tmp_path / "results/pumps/absent/fit.json").read_text())["status"] == "ok"
    assert len(read_csv(tmp_path / "results/pumps/absent/predictions.csv")) == 2
    assert (tmp_path / "results/index.html").exists()


def test_users_text_stays_text(tmp_path):
    labels = ["<b>A&B</b>", "=1+1", "50%_x", "$a^$", "$(touch made)", "0"]
    rng = np.random.default_rng(1)
    rows = "".join(f"{rng.weibull(2):.4f},1,{label}\n" for label in labels * 5)
    analyses = {"bayes": BAYES | {"formula": "C(site)", "description": "<i>'; touch made; '{x}</i>"}}
    analyses |= {
        "curves": {"model": "kaplan_meier", "group": "site"},
        "cox": {"model": "cox", "formula": "C(site)"},
        "cases": {"model": "weibull", "formula": "C(site)", "cases": {"$_^$": {"site": "=1+1"}}},
    }
    sections = {
        "title": "<script>1</script>",
        "tables": {"listing": {"dataset": "d", "caption": r"100% \input{x}"}},
    }
    write_study(tmp_path, analyses, "hours,status,site\n" + rows, **sections)
    run(tmp_path, *STANLI)
    results = tmp_path / "results" / "pumps"

    class Page(HTMLParser):
        tags, text = set(), ""

        def handle_starttag(self, tag, attributes):
            self.tags.add(tag)

        def handle_data(self, data):
            self.text += data

    page = Page()
    page.feed((results / "report.html").read_text() + (results.parent / "index.html").read_text())
    assert "script" not in page.tags
    assert all(label in page.text for label in [*labels, "<script>1</script>", "<i>'; touch"])
    assert ",'=1+1\n" in (results / "tables" / "listing.csv").read_text()
    assert [row["site"] for row in read_csv(results / "tables" / "listing.csv")][:6] == labels
    assert "\n'=1+1," in (results / "curves" / "curve.csv").read_text()
    latex = (results / "tables" / "listing.tex").read_text()
    assert all(
        text in latex
        for text in (r"A\&B", r"50\%\_x", r"\$a\textasciicircum{}\$", r"\textbackslash{}input\{x\}")
    )
    assert not list(tmp_path.rglob("made"))


def test_our_settings_join_those_passed_to_snakemake():
    arguments = snakemake_arguments(
        parser().parse_args(["run", "a, b.yaml", "--results", "1"]), ["--config", "seed=2", "-n"]
    )
    assert arguments[arguments.index("--config") :] == [
        "--config",
        'studies=["a, b.yaml"]',
        'results="1"',
        "seed=2",
        "-n",
    ]


def test_on_windows_a_run_says_at_once_to_use_wsl(monkeypatch):
    monkeypatch.setattr(sys, "argv", ["sobrevida", "run", "no such study.yaml"])
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(SystemExit, match="install sobrevida in WSL"):
        main()


def test_the_defaults_of_the_settings_are_those_of_config_yaml():
    shipped = yaml.safe_load((ROOT / "config.yaml").read_text())
    needed = {key: shipped[key] for key in ("studies", "seed")}
    assert load_settings(shipped, {}).model_dump() == load_settings(needed, {}).model_dump()
