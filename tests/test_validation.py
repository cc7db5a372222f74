"""Faults in settings, studies and data are found before any job, and named by their place."""

import pytest

from sobrevida.errors import InputError
from sobrevida.planning.plan import Plan
from sobrevida.study.loading import load_study
from sobrevida.study.settings import load_settings
from support import PUMPS, write_study

BAYES = {"model": "weibull", "method": "bayes"}


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def fault(*paths):
    with pytest.raises(InputError) as caught:
        Plan(load_settings({"studies": [str(path) for path in paths], "seed": 1})).prepare()
    return str(caught.value)


@pytest.mark.parametrize(
    ("keys", "rows", "expected"),
    [
        ({}, "load,site\n2,north\n3,east\n", "new.csv, row 3, column 'site'"),
        ({}, "load,site\n2,north\nheavy,south\n", "new.csv, row 3, column 'load'"),
        ({}, "site,weight\nnorth,2\n", "there is no column 'load'"),
        ({"formula": "log(load)"}, "load,site\n2,north\n0,south\n", "new.csv, row 3, column 'log(load)'"),
        ({"predict": {"path": "other.csv"}}, "", "at analyses.a.predict.path:"),
        ({"predict": {"path": "new.csv", "shet": "x"}}, "", "Did you mean 'sheet'?"),
        ({"model": "cox", "at": 100, "predict": None}, "", "at analyses.a.at:"),
    ],
)
def test_faulty_new_rows(tmp_path, keys, rows, expected):
    (tmp_path / "new.csv").write_text(rows)
    usual = {"model": "weibull", "formula": "load + site", "predict": {"path": "new.csv"}}
    assert expected in fault(write_study(tmp_path, {"a": usual | keys}))
    assert not (tmp_path / "results").exists()


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (
            {"model": "weibull", "formla": "load"},
            "line 10, at analyses.a.formla: 'formla' is not a known key. Did you mean 'formula'?",
        ),
        ({"modle": "weibull"}, "Did you mean 'model'?"),
        ({}, "The key 'model' is missing"),
        ({"model": "weibul"}, "Did you mean 'weibull'?"),
        ({"model": "weibull", "method": "bayesian"}, "'mle' or 'bayes', not 'bayesian'"),
        ({"model": "weibull", "dataset": "e"}, "'e' is not a data set"),
        ({"model": "gamma_process", "method": "mle"}, "should be 'bayes'"),
        ({"model": "weibull", "priors": {"shape": "gamma(1, 1)"}}, "Add 'method: bayes'"),
        ({"model": "exponential", "method": "bayes", "form": "bugs"}, "needs 'model: weibull'"),
        (BAYES | {"priors": {"shap": "gamma(1, 1)"}}, "Did you mean 'shape'?"),
        (BAYES | {"priors": {"shape": "gama(1, 1)"}}, "Did you mean 'gamma'?"),
        (BAYES | {"priors": {"shape": "gamma(1)"}}, "gamma(shape, rate)"),
        (BAYES | {"priors": {"shape": "gamma(1, nan)"}}, "not a finite number"),
        (
            BAYES | {"priors": {"Intercept": "normal(0, -1)"}},
            "standard deviation in 'normal(0, -1)' must be positive",
        ),
        (BAYES | {"priors": {"coefficients": "gamma(1, 1)"}}, "may be negative"),
        (BAYES | {"sampler": {"chains": 2}}, "greater than or equal to 4"),
        (BAYES | {"formula": "0 + site"}, "no default prior"),
        (
            {"model": "gamma_process", "priors": {"sigma": "normal(0, 1)", "sigma2": "gamma(1, 1)"}},
            "not for both",
        ),
        ({"model": "weibull", "formula": "center(lod)"}, "there is no column 'lod'. Did you mean 'load'?"),
        ({"model": "cox", "formula": "1"}, "at least one covariate"),
        ({"model": "cox", "formula": "load", "method": "bayes"}, "should be 'mle'"),
        ({"model": "kaplan_meier", "group": "sit"}, "Did you mean 'site'?"),
        ({"model": "weibull", "quantiles": [10]}, "less than 1"),
        ({"model": "weibull", "intervals": "exact"}, "exponential with no covariates"),
        ({"model": "exponential", "intervals": "exact"}, "use 'profile'"),
        ({"model": "weibull", "formula": "load + site", "cases": {"a": {"load": 2}}}, "Give 'site' a value"),
        ({"model": "weibull", "formula": "site", "cases": {"a": {"site": "nort"}}}, "Did you mean 'north'?"),
        ({"model": "weibull", "formula": "load", "cases": {"a": {"load": "high"}}}, "'high' is not a number"),
        ({"model": "tobit"}, "The key 'limit' is missing"),
        ({"model": "tobit", "family": "lognormal", "limit": 0}, "positive limit"),
        ({"model": "tobit", "limit": 200}, "rows 5, 9, column 'status'"),
        ({"model": "weibull", "formula": "hours ~ load"}, "no '~'"),
        ({"model": "weibull", "formula": "load +* ("}, "not a valid formula"),
        ({"model": "weibull", "formula": "lgo(load)"}, "no function 'lgo'. The nearest is 'log'"),
        (
            {"model": "weibull", "formula": "load + I(2 * load + 1)"},
            "'load', 'I(2 * load + 1)' are collinear",
        ),
        ({"model": "weibull", "formula": "I(0 * load + 0.1)"}, "'I(0 * load + 0.1)' is constant"),
        ({"model": "weibull", "formula": "log(load - 1.1)"}, "row 5, column 'log(load - 1.1)'"),
        ({"model": "weibull", "formula": "C(site, levels=['north', 'east'])"}, "south"),
    ],
    ids=lambda value: str(value)[:50],
)
def test_a_faulty_analysis(tmp_path, keys, expected):
    message = fault(write_study(tmp_path, {"a": keys}))
    assert "pumps.yaml, line" in message
    assert expected in message


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("hours,", "hour,", "there is no column 'hours'. Did you mean 'hour'?"),
        ("95,1", "-95,1", "row 4, column 'hours': a time cannot be negative (-95)"),
        ("95,1", "0,1", "row 4, column 'hours': this model works on log time"),
        ("95,1", "9x5,1", "row 4, column 'hours': '9x5' is not a number"),
        ("95,1", "1e999,1", "row 4, column 'hours'"),
        ("95,1", "95,2", "row 4, column 'status': the values are '0', '1', '2'"),
        ("3.9", "3..9", "row 4, column 'load': '3..9' is not a number"),
        ("3.9", "3,9", "row 4: there are 5 values"),
        ("3.9,north", "3.9", "row 4: there are 3 values"),
        ("3.9", '"3.9', "row 4"),
        (",site", ",load", "two columns are named 'load'"),
        (PUMPS, "", "at least one row of data"),
    ],
    ids=lambda value: value[:20],
)
def test_faulty_data(tmp_path, old, new, expected):
    message = fault(
        write_study(tmp_path, {"a": {"model": "weibull", "formula": "load"}}, PUMPS.replace(old, new))
    )
    assert "pumps.csv" in message
    assert expected in message


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"dataset": {"path": "absent.csv"}}, "There is no file"),
        ({"dataset": {"event_value": "dead"}}, "'dead' never occurs among '0', '1'"),
        ({"comparison": {}}, "Did you mean 'comparisons'?"),
        ({"comparisons": {"c": ["w", "x"]}}, "'x' is not an analysis"),
        (
            {"analyses": {"a": BAYES, "b": {"model": "weibull"}}, "comparisons": {"c": ["a", "b"]}},
            "same 'method'",
        ),
        ({"analyses": {"tables": BAYES}}, "Choose another"),
        ({"analyses": {"../up": BAYES}}, "cannot name a file"),
        ({"analyses": {"a": BAYES, "A": BAYES}}, "differ at most in case"),
        (
            {
                "analyses": {"a": BAYES},
                "figures": {"f": {"kind": "chains", "analysis": "a", "quantities": "shap"}},
            },
            "no 'shap'",
        ),
        ({"dataset": {"lower": "load"}}, "either 'time', or both"),
        ({"dataset": {"count": "load"}}, "column 'load': a count is a whole number"),
        (
            {"dataset": {"entry": "load"}, "data": PUMPS.replace("3.9", "96")},
            "row 4, column 'load': a unit cannot enter",
        ),
        (
            {"dataset": {"entry": "load"}, "analyses": {"a": {"model": "gamma_process"}}},
            "cannot take the key 'entry'",
        ),
        ({"dataset": {"time": None, "event": None, "lower": "hours", "upper": "load"}}, "it is above 'load'"),
        (
            {
                "dataset": {"time": None, "event": None, "lower": "load", "upper": "hours"},
                "analyses": {"a": {"model": "kaplan_meier"}},
            },
            "exact and right-censored times only",
        ),
        ({"dataset": {"keep": {"site": "east"}}}, "'east' is not among north, south"),
        (
            {"dataset": {"corrections": [{"row": 2, "column": "hours", "was": 12, "now": 1, "reason": "r"}]}},
            "expects '12', but finds '120'",
        ),
        (
            {
                "analyses": {"a": {"model": "cox", "formula": "load"}, "b": {"model": "weibull"}},
                "comparisons": {"c": ["a", "b"]},
            },
            "cannot be compared",
        ),
        ({"calculations": {"w": {"recipe": "a:b"}}}, "differ at most in case"),
        ({"name": "_orders"}, "Rename it"),
        (
            {"data": PUMPS.replace("load", "shape"), "analyses": {"a": BAYES | {"formula": "shape"}}},
            "Write I(shape)",
        ),
        (
            {
                "data": PUMPS.replace("3.9", "NA"),
                "analyses": {"a": BAYES, "b": BAYES | {"formula": "load"}},
                "comparisons": {"c": ["a", "b"]},
            },
            "drop different rows",
        ),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_faulty_study(tmp_path, sections, expected):
    assert expected in fault(write_study(tmp_path, **sections))


@pytest.mark.parametrize(
    ("row", "declared", "expected"),
    [
        ("1,x,shape,estimate,1.0", {}, "row 2, column 'analysis'"),
        ("1,w,shap,estimate,1.0", {}, "row 2, column 'quantity'"),
        ("1,w,shape,mean,1.0", {}, "row 2, column 'statistic'"),
        ("1,w,shape,se,one", {}, "row 2, column 'printed'"),
        ("1,w,shape,se,1\n1,w,shape,se,2", {}, "listed twice"),
        (
            "1,w,shape,se,1",
            {"misprints": [{"rows": {"table": "2"}, "reason": "r"}]},
            "selects no printed number",
        ),
        ("1,w,shape,se,1", {"reconstructions": [{"rows": {}, "quantity": "p", "reason": "r"}]}, "has no 'p'"),
        (
            "1,w,shape,se,1",
            {"reconstructions": [{"rows": {}, "recipe": "no_module:f", "reason": "r"}]},
            "cannot be loaded",
        ),
    ],
)
def test_faulty_printed_numbers(tmp_path, row, declared, expected):
    (tmp_path / "printed.csv").write_text(f"table,analysis,quantity,statistic,printed\n{row}\n")
    assert expected in fault(
        write_study(tmp_path, replication={"citation": "c", "printed": "printed.csv"} | declared)
    )


REMARK = {"rows": {}, "reason": "r"}
SHAPE = {"analysis": "w", "quantity": "shape", "statistic": "se"}
SIGN = {"check": "excludes_zero", "analyses": "w", "quantities": "shape"}
BOUND = {"claim": "c", "check": "bounded", "analyses": "w", "quantity": "shape", "statistic": "se"}


@pytest.mark.parametrize(
    ("section", "entry", "expected"),
    [
        ("differences", REMARK | {"impossible": True}, "what this run must show"),
        ("differences", REMARK | {"when": {"value": "printed"}}, "Give 'above', 'below' or 'equals'"),
        ("differences", REMARK | {"when": {"value": "print", "above": 1}}, "Did you mean 'printed'?"),
        (
            "differences",
            REMARK | {"reason": "{sx}", "values": {"se": SHAPE}},
            "'sx' is not among the 'values'",
        ),
        ("misprints", REMARK | {"values": {"se": SHAPE | {"quantity": "shap"}}}, "Did you mean 'shape'?"),
        ("misprints", REMARK | {"values": {"se": SHAPE | {"printed_in": "2"}}}, "Table '2' prints no 'se'"),
        ("reconstructions", REMARK | {"fitted_to": "2"}, "has no table '2'"),
        ("reconstructions", REMARK | {"from_print": True}, "Only a 'recipe'"),
        ("account", {"where": "w", "text": "{total}"}, "'total' is not among the 'values'"),
        ("account", {"where": "w", "text": "t", "rows": {"table": "2"}}, "selects no printed number"),
        (
            "conclusions",
            SIGN | {"claim": "c", "sign": ["positive", "negative"]},
            "for each of the 'quantities'",
        ),
        ("conclusions", BOUND | {"above": 1, "reversed_below": 2}, "must not lie on the side"),
        ("conclusions", BOUND | {"above": 1, "context": "{x}"}, "'x' is not among the 'values'"),
        (
            "conclusions",
            {"claim": "c", "check": "all_of", "parts": [SIGN, SIGN | {"quantities": "shap"}]},
            "Did you mean 'shape'?",
        ),
        (
            "conclusions",
            {
                "claim": "c",
                "check": "ordered",
                "about": "a",
                "numbers": {"a": SHAPE, "b": SHAPE | {"analysis": "x"}},
            },
            "'x' is not an analysis",
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_faulty_statement_about_the_print(tmp_path, section, entry, expected):
    (tmp_path / "printed.csv").write_text("table,analysis,quantity,statistic,printed\n1,w,shape,se,1\n")
    found = fault(
        write_study(tmp_path, replication={"citation": "c", "printed": "printed.csv", section: [entry]})
    )
    assert expected in found and f"at replication.{section}" in found


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (b"", "is empty"),
        (b"- a list", "'key: value' pairs"),
        (b"title: a\ntitle: b", "line 2: this is not valid YAML: 'title' is given twice"),
        (b"title: a\n  b: [", "line 2"),
        (b"title: a", "needs at least one entry under 'analyses'"),
        (b"title: \x00\x01\x02", "UTF-8"),
        (b"datasets:\n\td: {}", "Indent with spaces"),
    ],
)
def test_a_file_that_is_no_study(tmp_path, text, expected):
    (tmp_path / "s.yaml").write_bytes(text)
    assert expected in fault(tmp_path / "s.yaml")


def test_two_studies_cannot_share_a_folder(tmp_path):
    assert "share one results folder" in fault(write_study(tmp_path / "a"), write_study(tmp_path / "b"))


def test_a_users_own_folder_is_not_taken_for_results(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "results/pumps/figures").mkdir(parents=True)
    assert "did not write" in fault(write_study(tmp_path))
    (tmp_path / "results/pumps/_data").mkdir()
    (tmp_path / "results/pumps/_data/d.npz").touch()
    assert "which a run overwrites" in fault(write_study(tmp_path / "results/pumps/figures"))


def test_yaml_does_not_reinterpret_words(tmp_path):
    path = write_study(tmp_path)
    path.write_text(
        path.read_text().replace("event: status", "event: no\n    event_value: 010") + "title: 6.10\n"
    )
    study = load_study(path).study
    assert (study.title, study.datasets["d"].event, study.datasets["d"].event_value) == ("6.10", "no", "010")


def test_settings():
    base = {"studies": ["s"], "seed": "3"}
    assert load_settings(base | {"sampler": {"draws": "50"}, "github": "false"}, {}).sampler.draws == 50
    assert not load_settings(base | {"github": True}, {"SOBREVIDA_GITHUB": "0"}).github
    assert not load_settings(base | {"github": False}, {"SOBREVIDA_GITHUB": "1"}).github
    assert str(load_settings(base | {"cache": None}, {"SOBREVIDA_CACHE": "/a"}).cache) == "/a"
    assert str(load_settings(base | {"cache": "/b"}, {"SOBREVIDA_CACHE": "/a"}).cache) == "/b"
    with pytest.raises(InputError, match="Did you mean 'engine'"):
        load_settings(base | {"engin": "stanli"}, {})
