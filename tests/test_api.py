"""The Python interface."""

import io
import pickle
import re
import shutil
from html import unescape

import matplotlib
import numpy as np
import pandas as pd
import pytest

import sobrevida
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.files import write_text
from sobrevida.study.dataset import Dataset
from support import PUMPS, REFERENCE, run, write_study

FRAME = pd.read_csv(io.StringIO(PUMPS))
DATA = {"time": "hours", "event": "status"}
NEW = pd.DataFrame({"load": [1.234, 3.5], "site": ["south", "north"]}, index=["light", "heavy"])
ANALYSES = {
    "km": {"model": "kaplan_meier", "group": "site"},
    "cox": {"model": "cox", "formula": "site"},
    "post": {"model": "weibull", "method": "bayes", "formula": "load", "at": [200]},
}


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """A study's results, in which `cox` and `post` predict for NEW at time 200."""
    folder = tmp_path_factory.mktemp("run")
    NEW.to_csv(folder / "new.csv", sep=";", decimal=",", index=False)
    asked = {"predict": {"path": "new.csv", "decimal": ","}, "at": [200]}
    write_study(folder, ANALYSES | {name: ANALYSES[name] | asked for name in ("cox", "post")})
    run(folder, "run", "pumps.yaml", "--engine", "stanli")
    return folder / "results" / "pumps"


def test_it_gives_what_a_run_gives(finished):
    for name, table in (("km", "curve"), ("post", "residuals")):
        stored = sobrevida.load(finished / name)
        fresh = sobrevida.fit(FRAME, engine="stanli", name=name, **DATA, **ANALYSES[name])
        pd.testing.assert_frame_equal(stored.summary, fresh.summary, rtol=1e-6)
        pd.testing.assert_frame_equal(stored.table(table), fresh.table(table), rtol=1e-6)
        assert len(stored.figure().axes) == len(fresh.figure().axes) > 1
        assert stored.findings == fresh.findings != []
    assert stored.draws["shape"] == pytest.approx(fresh.draws["shape"], rel=1e-6)


@pytest.mark.filterwarnings("ignore:For some rows the data do not determine")
@pytest.mark.parametrize("name", ["cox", "post"])
def test_it_predicts_what_a_run_predicts(finished, name):
    written = pd.read_csv(finished / name / "predictions.csv")
    assert list(written.pop("row")) == [2, 3]
    assert written["reliability[200]"].between(0, 1, inclusive="neither").all()
    fresh = sobrevida.fit(FRAME, engine="stanli", name=name, **DATA, **ANALYSES[name])
    for result in (sobrevida.load(finished / name), pickle.loads(pickle.dumps(fresh))):
        pd.testing.assert_frame_equal(result.predict(NEW, at=200), written.set_axis(NEW.index), rtol=1e-6)
    assert f'href="{name}/predictions.csv"' in (finished / "report.html").read_text()


def test_a_loaded_result_predicts_only_from_the_data_that_it_was_fitted_to(finished, tmp_path):
    study = shutil.copytree(finished, tmp_path / "pumps")
    result, prepared = sobrevida.load(study / "post"), study / "_data" / "d.npz"
    assert "reliability[200]" in result.predict(NEW)
    # The same file, so the same checksum, read in another unit of time.
    source = finished.parents[1] / "pumps.csv"
    save_table(prepared, read_lifetimes(Dataset(path=source.name, divide_by=24, **DATA), source))
    with pytest.raises(sobrevida.InputError, match=r"d\.npz has changed since"):
        result.predict(NEW)
    prepared.unlink()
    with pytest.raises(sobrevida.InputError, match=r"d\.npz is not there"):
        result.predict(NEW)


def test_a_mean_in_the_formula_is_that_of_the_data():
    by_hand, centred = (
        sobrevida.fit(FRAME, model="weibull", formula=formula, **DATA).predict(NEW, at=[100, 200])
        for formula in ("I(load - load.mean())", "center(load)")
    )
    pd.testing.assert_frame_equal(by_hand, centred, rtol=1e-6)
    assert by_hand["median"]["light"] > 2 * by_hand["median"]["heavy"]


def test_doubtful_new_rows_are_warned_of():
    result = sobrevida.fit(FRAME, model="weibull", formula="load", **DATA)
    with pytest.warns(UserWarning) as caught:
        found = result.predict(pd.DataFrame({"load": [2, None, 9]}, index=[7, 7, 5]))
    assert [str(warning.message).split(",")[0] for warning in caught] == [
        "the new rows: row 2 has a gap in a column that the model uses",
        "the new rows: row 3 lies outside the range of the data",
    ]
    assert {warning.filename for warning in caught} == {__file__}
    assert list(found.index) == [7, 7, 5]
    assert found.isna().to_numpy().tolist() == [[False] * 3, [True] * 3, [False] * 3]


@pytest.mark.parametrize(
    ("keys", "new", "at", "message"),
    [
        ({}, NEW.assign(site=["north", "east"]), None, "row 2, column 'site'"),
        ({}, NEW.assign(load=[1, "heavy"]), None, "row 2, column 'load'"),
        ({}, NEW[["site"]], None, "no column 'load'"),
        ({}, NEW.to_dict(), None, "should be a pandas DataFrame"),
        ({}, NEW, -1, "at: This should be greater"),
        ({}, NEW, [0], "Ask for positive times"),
        ({"formula": "I(load.rank())"}, NEW, None, "other rows"),
        ({"predict": {"path": "new.csv"}}, NEW, None, r"call Result\.predict"),
    ],
)
def test_what_cannot_be_predicted_is_refused(keys, new, at, message):
    with pytest.raises(sobrevida.InputError, match=message):
        sobrevida.fit(FRAME, **DATA, **{"model": "weibull", "formula": "load + site"} | keys).predict(new, at)


def test_curves_and_failed_fits_do_not_predict():
    with pytest.raises(sobrevida.InputError, match="'kaplan_meier' does not predict"):
        sobrevida.fit(FRAME, model="kaplan_meier", **DATA).predict(NEW)
    with pytest.warns(UserWarning, match="no_estimate"):
        failed = sobrevida.fit(FRAME.assign(status=0), model="weibull", **DATA)
    assert failed.findings == []
    with pytest.raises(sobrevida.InputError, match="the fit has no estimate"):
        failed.predict(NEW)


def test_python_values_serve_as_keys_and_as_data():
    frame = FRAME.assign(
        status=FRAME.status.astype(bool),
        load=FRAME.load.astype("Float64").mask(FRAME.index == 2),
        site=FRAME.site.astype("category"),
    )
    before, settings = frame.copy(), dict(matplotlib.rcParams)
    result = sobrevida.fit(
        frame,
        model="weibull",
        formula="load + site",
        at=np.array([100, 200]),
        cases={"a": {"load": 2, "site": "north"}},
        **DATA,
    )
    assert (result.record["n_dropped"], "reliability[200, a]" in result.summary.index) == (1, True)
    assert result.table("covariance").loc["load", "load"] == pytest.approx(result.summary.se["load"] ** 2)
    assert "is associated with" in repr(result) and result.figure().axes
    assert frame.equals(before) and dict(matplotlib.rcParams) == settings


def test_faults_are_input_errors_and_no_estimate_is_not_quiet():
    for keys, message in (
        ({"model": "weibul"}, "Did you mean 'weibull'"),
        ({"model": "cox", "formula": "1"}, "formula: Name at least"),
    ):
        with pytest.raises(sobrevida.InputError, match=message):
            sobrevida.fit(FRAME, **DATA, **keys)
    with pytest.raises(sobrevida.InputError, match="row 3, column 'hours'"):
        sobrevida.fit(FRAME.replace(95, -95), model="weibull", **DATA)
    with pytest.warns(UserWarning, match="no_estimate"):
        assert sobrevida.fit(FRAME.assign(status=0), model="weibull", **DATA).summary.empty


def words_of(html):
    return " ".join(unescape(re.sub(r"<style>.*</style>|<[^>]*>", " ", html, flags=re.DOTALL)).split())


def test_a_notebook_and_a_terminal_show_the_findings_the_warnings_and_the_estimates():
    label = "<script>$a$ & \x1b[2J</script>"
    frame = FRAME.assign(load=FRAME.load.mask(FRAME.index == 2))
    result = sobrevida.fit(frame, model="cox", formula="load + site", labels={"load": label}, **DATA)
    html, text = result._repr_html_(), " ".join(repr(result).split())
    assert "<script" not in html and "<table" in html and "\x1b" not in text
    assert result.warnings and label in " ".join(result.findings)
    ratio = np.exp(result.summary.estimate["site[T.south]"])
    table = words_of(html[html.index("<table") :])
    assert any(float(number) == pytest.approx(ratio, 0.01) for number in re.findall(r"\d+\.\d+", table))
    assert "Caution: " in text and 'class="doubt"' in html
    said = " ".join([*result.warnings, *result.findings])
    for shown in (words_of(html), text):
        assert set(re.findall(r"\d+\.\d+|[a-z]{5,}", said)) <= set(re.findall(r"\d+\.\d+|[a-z]+", shown))
    style = re.sub(r"/\*.*?\*/|@media[^{]*\{", "", re.search("<style>(.*)</style>", html, re.DOTALL)[1])
    rules = re.findall(r"([^{}]+)\{", style)
    assert rules and all(rule.strip().startswith((".sobrevida-result", ".reader-table")) for rule in rules)


def test_portuguese_changes_the_words_and_nothing_that_is_stored():
    frame = FRAME.assign(load=FRAME.load.mask(FRAME.index == 2))
    keys = DATA | {"model": "weibull", "formula": "load", "labels": {"load": "Carga"}, "time_unit": "hours"}
    english, portuguese = (sobrevida.fit(frame, language=language, **keys) for language in ("en", "pt"))
    assert english.record == portuguese.record and english.summary.equals(portuguese.summary)
    assert not set(english.findings + english.warnings) & set(portuguese.findings + portuguese.warnings)
    for shown in (" ".join(portuguese.findings), repr(portuguese), words_of(portuguese._repr_html_())):
        assert (
            "Carga" in shown
            and re.search(r"\d,\d", shown)
            and not re.search(r"\b(the|of|load(?!'))\b", shown)
        )
    assert any("horas" in axes.get_xlabel() for axes in portuguese.figure().axes)
    with pytest.raises(sobrevida.InputError, match="linha 3, coluna 'hours'") as caught:
        sobrevida.fit(FRAME.replace(95, -95), model="weibull", language="pt", **DATA)
    assert "the " not in str(caught.value)
    with pytest.warns(UserWarning, match="A situação é no_estimate"):
        assert "não determinam" in repr(sobrevida.fit(FRAME.assign(status=0), language="pt", **keys))
    with pytest.raises(sobrevida.InputError, match="language: "):
        sobrevida.fit(FRAME, language="fr", **keys)


def test_a_loaded_result_has_its_studys_language_and_only_its_own_datas_words(finished, tmp_path):
    study = shutil.copytree(finished, tmp_path / "pumps")
    page, source = study / "report.html", finished.parents[1] / "pumps.csv"
    page.write_text(page.read_text().replace('<html lang="en"', '<html lang="pt-BR"'))
    assert [sobrevida.load(folder / "km").language for folder in (finished, study)] == ["en", "pt"]
    assert sobrevida.load(study / "km", language="en").findings == sobrevida.load(finished / "km").findings
    assert "horas" in repr(sobrevida.load(study / "km"))
    in_days = Dataset(path=source.name, divide_by=24, time_unit="days", **DATA)
    save_table(study / "_data" / "d.npz", read_lifetimes(in_days, source))
    assert "dias" not in repr(sobrevida.load(study / "km"))


def test_the_figures_that_stand_alone_are_had_by_key(finished):
    for result in (sobrevida.load(finished / "cox"), sobrevida.fit(FRAME, **DATA, **ANALYSES["cox"])):
        assert "forest" in result.figures and all(result.figure(key).axes for key in result.figures)
        with pytest.raises(sobrevida.InputError, match="forest"):
            result.figure("forst")


def test_results_of_the_first_release_still_open_and_rerun(tmp_path):
    old = shutil.copytree(REFERENCE / "first_release", tmp_path / "old")
    names = ["curves", "cox", "weibull", "bayes"]
    before = {name: sobrevida.load(old / "results" / "pumps" / name) for name in names}
    assert before["bayes"].draws["shape"].mean() == pytest.approx(before["bayes"].summary["mean"]["shape"])
    assert len(before["curves"].table("curve")) == 12 and all(
        result.figure().axes for result in before.values()
    )
    assert all(
        "<table" in result._repr_html_() and "status: ok" in repr(result) for result in before.values()
    )
    with pytest.raises(sobrevida.InputError, match="Run the study again"):
        before["cox"].predict(NEW)
    for rule, name in (("fit_cox", "cox"), ("fit_curves", "curves")):
        write_text(old / f"results/_orders/{rule}/pumps/{name}/order.json", "{}")
        write_text(old / f"results/_logs/pumps/{name}/{rule}.log", "")
    # The prepared data hold an absolute path, so they are not kept with the rest. They are made anew.
    (old / "results/pumps/_data").mkdir()
    (old / "results/pumps/_data/pumps.npz").write_bytes(b"in an earlier format")
    run(old, "run", "pumps.yaml", "--engine", "stanli")
    assert [*old.glob("results/_orders/fit_c*"), *old.glob("results/_logs/*/*/fit_c*")] == []
    for name in names:
        folder = old / "results" / "pumps" / name
        record = sobrevida.load(folder).record
        assert record["format"] == 2
        assert {path.name for path in folder.iterdir() if path.stem != "diagnostics"} == set(record["files"])
    for name in names[:3]:
        pd.testing.assert_frame_equal(
            sobrevida.load(old / "results" / "pumps" / name).summary, before[name].summary
        )
