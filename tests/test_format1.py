"""Results of format 1 open whole, and mean what a new fit of the same study means."""

import json
import math
import shutil
from dataclasses import replace

import numpy as np
import pytest

import sobrevida
from sobrevida.data.design import build_sample
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.errors import InputError
from sobrevida.files import checksum, read_csv, read_json
from sobrevida.fitting.mle import fit_mle
from sobrevida.models.interface import checked_sample
from sobrevida.quantities import HAZARD_RATIO
from sobrevida.results.fit import load_columns, load_fit, load_record, save_fit
from sobrevida.results.format1_terms import UNRECORDED_BASE, Unclear, recovered_terms, summarises_the_data
from sobrevida.results.record import finding_and_doubts
from sobrevida.simulation.assessment import assess
from sobrevida.simulation.replicates import run_batch
from sobrevida.study.loading import load_study
from sobrevida.study.simulation import Simulation
from sobrevida.wording.catalogue import say
from support import REFERENCE, unpack

FOLDER = REFERENCE / "format1"
STUDY = load_study(FOLDER / "units.yaml").study
BY_LIKELIHOOD = [name for name, one in STUDY.analyses.items() if one.method == "mle" and name != "no_data"]
SAMPLED = [name for name, one in STUDY.analyses.items() if one.method == "bayes"]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format1")
    unpack(FOLDER / "results.tar.xz", folder)
    return folder


def table_named(name):
    return read_lifetimes(STUDY.datasets[name], FOLDER / "units.csv")


def sample_and_quantities(name):
    analysis = STUDY.analyses[name]
    return checked_sample(analysis, table_named(analysis.dataset))


def as_recorded(term):
    """Format 1 does not say which level is the base, or what a term is a product of."""
    return term and replace(term, base=None if term.base is None else UNRECORDED_BASE, pieces=(), whole="")


def in_full(quantities):
    """Equality alone would pass over what a coefficient acts on."""
    return [replace(one, term=as_recorded(one.term)).to_json() for one in quantities]


def without_doubts(record):
    return [say(finding_and_doubts(note)[0]) for note in record.findings]


def findings(folder):
    return [say(note) for note in load_record(folder).findings]


def edited(stored, name, tmp_path, change):
    folder = shutil.copytree(stored / name, tmp_path / name)
    for file in ("fit.json", "summary.csv"):
        (folder / file).write_text(change((folder / file).read_text("utf-8")), "utf-8")
    return folder


def assert_holds(new, old):
    """Every key of `old` is in `new` with the same value, at any depth."""
    if isinstance(old, dict):
        for key, value in old.items():
            assert_holds(new[key], value)
    elif isinstance(old, list):
        for ours, theirs in zip(new, old, strict=True):
            assert_holds(ours, theirs)
    elif isinstance(old, float):
        assert new == pytest.approx(old, rel=1e-6, abs=1e-9)
    else:
        assert new == old


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", STUDY.methods)
def test_nothing_stored_is_lost_and_no_file_changes(stored, name):
    folder = stored / name
    before = {path.name: checksum(path) for path in folder.iterdir()}
    old, result = read_json(folder / "fit.json"), sobrevida.load(folder)
    assert (old.pop("format"), result.record["format"]) == (1, 2)
    if name == "mean_in_formula":
        old["warnings"].append(result.warnings[-1])
    assert_holds(result.record, old)
    assert sorted(result.record["files"]) == sorted(before)
    assert list(result.summary.index) == [row["quantity"] for row in read_csv(folder / "summary.csv")]
    for file in before.keys() - {"fit.json", "summary.csv", "mcse.csv", "plots.json"}:
        if file.endswith(".csv"):
            assert len(result.table(file.removesuffix(".csv"))) == len(read_csv(folder / file))
    for stem, table in result.record["tables"].items():
        assert list(table["columns"]) == list(load_columns(folder, stem))
    assert bool(result.draws) == (old["method"] == "bayes")
    if "plots.json" in before:
        panels = [panel.model_dump(mode="json") for panel in load_fit(folder).panels]
        assert_holds(panels, read_json(folder / "plots.json"))
    assert {path.name: checksum(path) for path in folder.iterdir()} == before


@pytest.mark.parametrize("name", BY_LIKELIHOOD)
def test_a_fit_by_likelihood_means_what_a_new_one_does(stored, name):
    old, new = load_fit(stored / name), fit_mle(STUDY.analyses[name], sample_and_quantities(name)[0])
    assert in_full(old.record.quantities) == in_full(new.record.quantities)
    for field in ("estimator", "method_note", "formulas", "group", "figure", "paired"):
        assert getattr(old.record, field) == getattr(new.record, field), field
    assert new.record.tables.items() <= old.record.tables.items()
    old_kinds, new_kinds = ({key: test.kind for key, test in fit.record.tests.items()} for fit in (old, new))
    assert old_kinds == new_kinds
    old_marks, new_marks = (
        [(panel.legend, panel.is_fitted_curve, panel.part) for panel in fit.panels] for fit in (old, new)
    )
    assert old_marks == new_marks
    if name != "mean_in_formula":
        # A stored result has no sample, and so says what a fit with no checks does.
        plain = fit_mle(STUDY.analyses[name], sample_and_quantities(name)[0], checks=False)
        assert without_doubts(old.record) == without_doubts(plain.record)


@pytest.mark.parametrize("name", BY_LIKELIHOOD)
def test_the_keys_of_format_1_keep_their_meaning_in_a_new_file(stored, name, tmp_path):
    save_fit(tmp_path, fit_mle(STUDY.analyses[name], sample_and_quantities(name)[0]))
    old = read_json(stored / name / "fit.json")
    for key in ("format", "versions", "input_checksum", "description", "warnings"):
        del old[key]
    for test in old["tests"].values():
        del test["hypothesis"]
    assert_holds(read_json(tmp_path / "fit.json"), old)


@pytest.mark.parametrize("name", SAMPLED)
def test_a_sampled_fit_has_the_quantities_that_its_model_declares(stored, name):
    fit, declared = load_fit(stored / name), {one.name: one for one in sample_and_quantities(name)[1]}
    assert in_full(fit.record.quantities) == in_full(declared[row] for row in fit.summary)
    assert bool(fit.record.findings) == (fit.record.status == "ok") == (name == "bayes")


def test_evidence_gets_its_kind_and_failures_become_notes(stored):
    record = load_record(stored / "reference")
    assert {one.kind for one in record.evidence.values()} == {"brc"}
    assert {note.code for note in [*record.notes, *record.attempts[-1].failure_notes]} == {"common-verbatim"}


@pytest.mark.parametrize("name", [name for name, one in STUDY.simulations.items() if not one.is_sampled])
def test_a_simulation_repeats_its_stored_numbers_and_quantities(stored, name, tmp_path):
    simulation, seed = STUDY.simulations[name], load_record(stored / name).seed
    save_fit(tmp_path, assess(simulation, list(run_batch(simulation, 1, seed)), seed))
    old, new = load_fit(stored / name), load_fit(tmp_path)
    assert in_full(old.record.quantities) == in_full(new.record.quantities)
    for field in ("warnings", "tables", "files"):
        assert getattr(old.record, field) == getattr(new.record, field), field
    assert Simulation.model_validate(old.record.analysis) == Simulation.model_validate(new.record.analysis)
    for ours, theirs in ((new.summary, old.summary), (new.mcse, old.mcse)):
        assert list(ours) == list(theirs)
        for row, values in theirs.items():
            assert ours[row] == pytest.approx(values, rel=1e-5, abs=1e-9, nan_ok=True)
    replicates = load_columns(tmp_path, "replicates")
    for column, values in load_columns(stored / name, "replicates").items():
        if values.dtype == float:
            assert replicates[column] == pytest.approx(values, rel=1e-5, nan_ok=True)
        else:
            assert replicates[column].tolist() == values.tolist()


def test_a_factor_named_shape_is_not_the_shape(stored):
    fit, said = load_fit(stored / "bayes"), findings(stored / "bayes")
    ratio = math.exp(fit.summary["shape[T.round]"]["median"])
    assert f"shape[T.round], against the base level, multiplies life by {ratio:.2f} " in " ".join(said[:2])
    assert said[2].startswith("The shape is 1.98 (95% credible interval 1.36 to 2.66): the hazard rises")


def test_cases_under_a_mean_in_the_formula_are_not_vouched_for(stored):
    fit = load_fit(stored / "mean_in_formula")
    assert fit.summary["scale[low]"] == pytest.approx(fit.summary["scale[high]"], nan_ok=True)
    assert ([note.code for note in fit.record.notes], fit.record.findings) == (["result-cases-doubtful"], [])
    assert summarises_the_data("x + I(x / np.std(x))") and not summarises_the_data(
        "center(mean) + np.log(max)"
    )


@pytest.mark.parametrize(
    "formula",
    [
        "1",
        "shape:arm",
        "arm + shape:arm",
        "shape * arm * scale",
        "0 + shape",
        "2:scale + 3:arm",
        "0 + scale + shape + arm",
        "I(scale**2) + log(scale) + celsius",
        "bs(scale, df=4) + poly(celsius, 1)",
        "C(celsius) + C(shape, Treatment('round')) + C(arm, contr.treatment)",
        "C(arm, contr.sum) + C(shape, Helmert)",
        "I(scale > 2) + `arm` + center(celsius)",
    ],
)
def test_terms_are_recovered_as_the_design_has_them(formula):
    terms = build_sample(table_named("units"), formula).design_terms
    recovered = recovered_terms(formula, [term.name for term in terms])
    assert list(recovered.values()) == [as_recorded(term) for term in terms]


def test_a_column_written_in_two_cases_is_one_column():
    formula = "Celsius + I(celsius**2)"
    terms = build_sample(table_named("units"), formula).design_terms
    recovered = recovered_terms(formula, [term.name for term in terms])
    assert [term.shares_columns for term in (*terms, *recovered.values())] == [False, True, True] * 2


def test_a_multiple_of_a_column_is_not_that_column():
    assert not recovered_terms("2:scale", ["Intercept", "scale"])["scale"].stands_alone


def test_a_name_with_two_readings_claims_nothing(stored, tmp_path):
    with pytest.raises(Unclear):
        recovered_terms("site + `site[T.b]`", ["Intercept", "site[T.a]", "site[T.b]"])
    folder = edited(
        stored,
        "cox",
        tmp_path,
        lambda text: text.replace("shape + scale", "shape + scale + `shape[T.round]`"),
    )
    fit = load_fit(folder)
    assert fit.record.findings == [] and findings(stored / "cox")
    assert [one.name for one in fit.record.quantities] == list(fit.summary)
    assert sum(one.role == HAZARD_RATIO for one in fit.record.quantities) == 3


def test_a_family_that_a_user_added_opens_with_no_findings(stored, tmp_path):
    folder = edited(stored, "weibull", tmp_path, lambda text: text.replace('"weibull"', '"gompertz"'))
    result = sobrevida.load(folder)
    assert (result.findings, result.record["quantities"]) == ([], [])
    assert result.summary.equals(sobrevida.load(stored / "weibull").summary)
    assert len(result.table("residuals")) == 36


@pytest.mark.parametrize("name", ["curves", "cox", "competing", "simulated"])
def test_its_figure_is_drawn(stored, name):
    figure = sobrevida.load(stored / name).figure()
    assert any(np.size(line.get_xdata()) > 1 for axes in figure.axes for line in axes.lines)


def test_a_later_format_is_refused(tmp_path):
    (tmp_path / "fit.json").write_text(json.dumps({"format": 3}))
    with pytest.raises(InputError, match=r"written by a later sobrevida \(format 3\). Upgrade"):
        sobrevida.load(tmp_path)
