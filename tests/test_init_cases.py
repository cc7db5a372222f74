"""From `sobrevida init` to the right numbers. They are those of R's `survival`."""

import shutil
import subprocess

import numpy as np
import pytest

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.errors import InputError
from sobrevida.fitting.mle import fit_mle
from sobrevida.models.interface import model_of
from sobrevida.planning.checking import check_study
from sobrevida.proposal.writing import initialise
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import load_study
from support import REFERENCE, fit_table

CASES = REFERENCE / "cases"
TWELVE = (12, 1.47202, 1165.8)


class Proposed:
    """A study, with each of its questions answered in the file as a user would answer it."""

    def __init__(self, folder, data, answers=None, **options):
        path, self.proposal = initialise(data, folder / "study.yaml", FileOptions(**options))
        answers, text = answers or {}, path.read_text()
        assert [key.name for key in self.proposal.keys if key.value is None] == list(answers)
        for key, answer in answers.items():
            text = text.replace(f" {key}: ???", "" if answer is None else f" {key}: {answer}")
        path.write_text(text)
        file = load_study(path)
        check_study(file, {"data": data}, new_rows={})
        self.dataset, self.analyses = file.study.datasets["data"], file.study.analyses
        self.table = read_lifetimes(self.dataset, data)

    def fit(self, name):
        spec = self.analyses[name]
        return fit_mle(spec, model_of(spec).prepare(spec, self.table))

    def hazard_ratio(self, formula, term):
        return np.exp(fit_table(self.table, model="cox", formula=formula).summary[term]["estimate"])


@pytest.mark.parametrize(
    ("file", "answers", "expected"),
    [
        ("semicolon-read-as-comma/status.csv", {}, (12, 1.47339, 1166.35)),
        ("semicolon-read-as-comma/one.csv", {}, (12, 1.98034, 1012.11)),
        ("semicolon-read-as-comma/two.csv", {}, (12, 1.98034, 1012.11)),
        ("r-dates/dates.rds", {}, (40, 1.902793, 321.2323)),
        ("r-dates/stamps.rds", {}, (40, 1.902793, 321.2323)),
        ("r-dates/surv.rds", {}, (40, 1.902793, 321.2323)),
        ("summary-rows-as-failures/data.xlsx", {}, (9, 2.01133, 788.001)),
        ("note-under-csv/data.csv", {}, TWELVE),
        ("units-row-and-merged-header/units.csv", {}, TWELVE),
        ("units-row-and-merged-header/two_rows.xlsx", {}, TWELVE),
        ("durations-and-suffixes/duration.xlsx", {}, TWELVE),
        ("durations-and-suffixes/greater.csv", {}, TWELVE),
        ("durations-and-suffixes/hhmm.csv", {}, TWELVE),
        ("durations-and-suffixes/suffix.csv", {}, TWELVE),
        ("blank-means-running/data.csv", {"censored_value": '""'}, TWELVE),
        ("count-column-ignored/group.csv", {}, (151, 1.73329, 6439.58)),
        ("count-column-ignored/state.csv", {}, (151, 1.73329, 6439.58)),
        ("fs-column-ignored/fs.csv", {}, TWELVE),
        ("fs-column-ignored/result.csv", {}, TWELVE),
        ("fs-column-ignored/tipo.csv", {}, TWELVE),
        ("negated-event-name/en.csv", {}, (12, 1.96206, 1169.41)),
        ("negated-event-name/pt.csv", {}, (12, 1.96206, 1169.41)),
        ("minitab-start-end/data.csv", {}, (50, 1.76242, 494.212)),
        ("weibullpp-interval-layout/data.csv", {}, (50, 1.20125, 991.313)),
        ("inspected-and-failed-counts/data.csv", {}, (150, 2.38457, 2273.85)),
        ("failures-and-suspensions-columns/data.csv", {}, TWELVE),
        ("nevada-chart/data.csv", {}, (770, 2.63908, 7.5869)),
    ],
)
def test_the_proposed_weibull_is_the_right_one(tmp_path, file, answers, expected):
    study = Proposed(tmp_path, CASES / file, answers)
    summary = study.fit("weibull").summary
    found = (study.table.observed.count.sum(), summary["shape"]["estimate"], summary["scale"]["estimate"])
    assert found == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize("file", ["units.csv", "two_rows.xlsx"])
def test_the_unit_of_time_is_kept(tmp_path, file):
    assert Proposed(tmp_path, CASES / "units-row-and-merged-header" / file).dataset.time_unit == "hours"


def test_a_file_with_no_names_is_refused_with_advice_that_works(tmp_path):
    with pytest.raises(InputError, match="--header-row 0"):
        Proposed(tmp_path, CASES / "no-header-row/data.csv")
    study = Proposed(tmp_path, CASES / "no-header-row/data.csv", header_row=0)
    assert study.fit("weibull").summary["shape"]["estimate"] == pytest.approx(TWELVE[1], rel=2e-5)


@pytest.mark.parametrize("file", ["unsaved-formulas/data.xlsx", "durations-and-suffixes/formulas.xlsx"])
def test_formulas_with_no_saved_value_are_refused(tmp_path, file):
    with pytest.raises(InputError, match=r"row \d+, column .* formula"):
        Proposed(tmp_path, CASES / file)


def test_a_stress_gets_a_life_test_and_no_pooled_life(tmp_path):
    study = Proposed(tmp_path, CASES / "life-test-not-proposed/data.csv", {"use_stress": 40})
    assert {spec.model for spec in study.analyses.values()} == {"kaplan_meier", "accelerated_life"}
    # survreg(Surv(hours, failed) ~ I(1 / (Temperature + 273.15))), predicted at 40
    assert study.fit("weibull").summary["quantile[0.1]"]["estimate"] == pytest.approx(12043.17, rel=1e-5)


def test_repairs_are_seen_as_rows_of_one_system(tmp_path):
    study = Proposed(tmp_path, CASES / "repairable-as-lifetimes/data.csv", {"layout": "first_failure"})
    assert study.dataset.id == "system"
    assert study.table.observed.upper.tolist() == [300, 400]


EXPORT = """
library(survival)
for (set in unique(sub(".*[(](.*)[)]", "\\\\1", data(package = "survival")$results[, "Item"])))
    suppressWarnings(data(list = set, package = "survival"))
for (name in ls()) if (is.data.frame(get(name))) write.csv(get(name), paste0(name, ".csv"))
"""


@pytest.fixture(scope="module")
def from_r(tmp_path_factory):
    """The data sets of R's `survival`, exported as they come."""
    if not shutil.which("Rscript"):
        pytest.skip("R is not installed.")
    folder = tmp_path_factory.mktemp("survival")
    (folder / "export.R").write_text(EXPORT)
    subprocess.run(["Rscript", "export.R"], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize(
    ("name", "answers", "formula", "term", "expected"),
    [
        ("transplant", {"event_value": "death"}, "age + sex + abo + year", "abo[T.O]", 1.0112954),
        ("pbc", {"event_value": 2}, "sex", "sex[T.m]", 1.46353),
        ("heart", {}, "transplant + surgery", "transplant", 1.171557),
        ("cgd", {"layout": None}, "treat", "treat[T.rIFN-g]", 0.3344437),
        ("cgd", {"layout": "first_failure"}, "treat", "treat[T.rIFN-g]", 0.3348667),
        ("colon", {"keep": "{etype: 2}"}, "sex", "sex", 1.013412),
    ],
)
def test_the_rows_and_the_event_are_the_right_ones(tmp_path, from_r, name, answers, formula, term, expected):
    study = Proposed(tmp_path, from_r / f"{name}.csv", answers)
    assert study.hazard_ratio(formula, term) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "answers", "later"),
    [
        ("mgus2", {}, {"id", "ptime", "pstat"}),
        ("rotterdam", {"time": "dtime", "event": "death", "event_value": 1}, {"pid", "rtime", "recur"}),
        ("jasa", {}, {"tx.date", "wait.time", "transplant", "mismatch", "mscore", "reject"}),
        ("flchain", {}, {"chapter"}),
    ],
)
def test_what_is_known_only_later_is_left_out_with_a_reason(tmp_path, from_r, name, answers, later):
    study = Proposed(tmp_path, from_r / f"{name}.csv", answers)
    assert later <= study.proposal.unused.keys()
    assert "age" in study.proposal.terms and not later & {term.strip("`") for term in study.proposal.terms}


def test_men_in_mgus2_get_their_own_hazard(tmp_path, from_r):
    summary = Proposed(tmp_path, from_r / "mgus2.csv").fit("effects").summary
    assert np.exp(summary["sex[T.M]"]["estimate"]) == pytest.approx(1.577206, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "answers", "cluster"),
    [("lung", {"event_value": 2}, "inst"), ("rats", {}, "litter"), ("retinopathy", {"layout": None}, "id")],
)
def test_a_cluster_gets_no_slope(tmp_path, from_r, name, answers, cluster):
    proposal = Proposed(tmp_path, from_r / f"{name}.csv", answers).proposal
    assert proposal.cluster == cluster and cluster not in proposal.terms


def test_arms_coded_one_to_three_get_curves_and_a_test(tmp_path):
    rng = np.random.default_rng(0)
    rows = [f"{rng.integers(1, 900)},{rng.integers(0, 2)},{row % 3 + 1}" for row in range(60)]
    (tmp_path / "d.csv").write_text("\n".join(["days,died,regimen", *rows]))
    study = Proposed(tmp_path, tmp_path / "d.csv")
    assert [test.df for test in study.fit("curves").record.tests.values()] == [2]
    assert {"regimen[T.2]", "regimen[T.3]"} <= set(study.fit("effects").summary)


@pytest.mark.slow
def test_every_data_set_of_r_gets_a_question_or_a_study_that_fits(tmp_path, from_r):
    files = sorted(from_r.glob("*.csv"))
    assert len(files) >= 45
    for data in files:
        (folder := tmp_path / data.stem).mkdir()
        _, proposal = initialise(data, folder / "open.yaml", FileOptions())
        if all(key.value is not None for key in proposal.keys):
            study = Proposed(folder, data)
            assert {study.fit(name).record.status for name in study.analyses} == {"ok"}, data.name
