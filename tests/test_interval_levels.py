"""`interval_level` and `bound`: the keys, and every kind of interval that follows them."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from pydantic import TypeAdapter
from scipy import stats

import sobrevida
from checked_studies import fitted_numbers
from every_model import KEYS, LIFETIMES, SAMPLED, WITHOUT_FORMULA, units
from sobrevida.compare import sensitivity
from sobrevida.data.table import load_table
from sobrevida.errors import InputError
from sobrevida.files import write_json
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.replication.conclusions import conclude
from sobrevida.results.fit import load_fit
from sobrevida.simulation.assessment import assess
from sobrevida.simulation.replicates import run_batch
from sobrevida.study.claims import Claim
from sobrevida.study.loading import load_study
from sobrevida.study.simulation import Simulation
from sobrevida.study.study import Study
from support import REFERENCE, write_study

# The last three have the same probability beyond a limit.
LOWER, UPPER, CENTRAL = Confidence(0.9, "lower"), Confidence(0.9, "upper"), Confidence(0.8)
ONE_SIDED = [(LOWER, "lower", "upper"), (UPPER, "upper", "lower")]
LIVES = LIFETIMES | {"at": [8], "quantiles": [0.1, 0.5]}
CASES = {
    model: {"model": model} | keys | ({} if model in WITHOUT_FORMULA else {"formula": "x"})
    for model, keys in KEYS.items()
}
CASES["kaplan_meier"] |= {"group": "site", "at": [8]}
CASES["accelerated_life"] |= {"use_stress": 40, "at": [8]}
CASES["competing_risks"] |= {"at": [8]}
CASES |= {
    "wald": LIVES | {"model": "weibull"},
    "wald_natural": LIVES | {"model": "weibull", "intervals": "wald_natural"},
    "profile": LIVES | {"model": "weibull", "intervals": "profile"},
    "exact": {"model": "exponential", "time": "t2", "at": [8], "intervals": "exact"},
    "log_log": LIVES | {"model": "kaplan_meier", "intervals": "log_log"},
    "independent": CASES["bivariate_weibull"] | {"independent": True, "at": [8]},
    "posterior": LIVES | {"model": "weibull"} | SAMPLED,
    "reference": LIVES | {"model": "weibull", "priors": "reference"} | SAMPLED,
}
PREDICTING = [name for name in CASES if name not in ("kaplan_meier", "log_log", "reference")]
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def keys_of(confidence):
    return {} if confidence == USUAL else {"interval_level": confidence.level, "bound": confidence.bound}


@cache
def fitted(case, confidence):
    result = sobrevida.fit(units(), **CASES[case], **keys_of(confidence))
    assert result.status == "ok", result.warnings
    return result


def own_level_rows(result):
    """All but those that give tau at further levels."""
    return result.summary.loc[[one.name for one in result._fit.record.quantities if one.level is None]]


def assert_same(ours, expected):
    np.testing.assert_array_equal(ours.to_numpy(), expected.to_numpy())


@pytest.mark.parametrize("case", CASES)
def test_a_one_sided_bound_has_all_of_the_tail(case):
    usual, central = (own_level_rows(fitted(case, one)) for one in (USUAL, CENTRAL))
    assert central[["lower", "upper"]].notna().all(axis=None)
    assert (usual.lower <= central.lower).all() and (central.upper <= usual.upper).all()
    assert (central.upper - central.lower < usual.upper - usual.lower).all()
    assert (central.lower < central.upper).all()
    for confidence, wanted, other in ONE_SIDED:
        result = fitted(case, confidence)
        assert_same(own_level_rows(result)[wanted], central[wanted])
        assert result.summary[other].isna().all()
        assert result._fit.record.confidence == confidence


@pytest.mark.parametrize("case", CASES)
def test_nothing_but_the_limits_depends_on_the_level(case):
    usual = fitted(case, USUAL)
    for result in (fitted(case, one) for one in (LOWER, UPPER, CENTRAL)):
        assert_same(*(one.summary.drop(columns=["lower", "upper"]) for one in (result, usual)))
        assert result.record["tests"] == usual.record["tests"]
        np.testing.assert_equal(result.draws, usual.draws)


@pytest.mark.parametrize("case", PREDICTING)
def test_predictions_follow_the_level(case):
    new = pd.DataFrame({"x": [4, 5], "site": ["north", "south"], "heat": [90, 120]})
    usual, central = (fitted(case, one).predict(new, at=8) for one in (USUAL, CENTRAL))
    assert (usual.filter(like="_lower") < central.filter(like="_lower")).all(axis=None)
    assert (usual.filter(like="_upper") > central.filter(like="_upper")).all(axis=None)
    for confidence, _, other in ONE_SIDED:
        found = fitted(case, confidence).predict(new, at=8)
        empty = found.filter(like=f"_{other}")
        assert empty.size and empty.isna().all(axis=None)
        assert_same(found.drop(columns=empty.columns), central.drop(columns=empty.columns))


@pytest.mark.filterwarnings("error")
def test_a_limit_that_was_not_asked_for_is_no_cause_for_a_warning():
    assert fitted("cox", LOWER).predict(pd.DataFrame({"x": [5]}), at=8).median_upper.isna().all()


@pytest.mark.parametrize("case", ["weibull", "cox", "tobit", "competing_risks", "gamma_process_cox"])
def test_effects_follow_the_level(case):
    def limits(confidence):
        covariates = fitted(case, confidence)._fit.record.covariates
        return [(effect.lower, effect.upper) for one in covariates for effect in one.effects]

    central = limits(CENTRAL)
    assert central and central != limits(USUAL)
    assert limits(LOWER) == [(lower, None) for lower, _ in central]
    assert limits(UPPER) == [(None, upper) for _, upper in central]


@pytest.mark.parametrize("table", ["curve", "hazard"])
def test_a_curve_follows_the_level(table):
    central = fitted("kaplan_meier", CENTRAL).table(table)
    assert not central.lower.equals(fitted("kaplan_meier", USUAL).table(table).lower)
    for confidence, wanted, other in ONE_SIDED:
        found = fitted("kaplan_meier", confidence).table(table)
        assert found[wanted].equals(central[wanted]) and found[other].isna().all()


def drawn(case, confidence, style):
    panels = fitted(case, confidence)._fit.panels
    return [one for panel in panels for one in panel.series if one.style == style]


@pytest.mark.parametrize(
    "case",
    ["accelerated_life", "competing_risks", "bivariate_weibull", "shared_frailty", "gamma_process_cox"],
)
def test_one_sided_bands_are_the_two_halves_of_a_band(case):
    bands = list(zip(*(drawn(case, one, "band") for one in (LOWER, UPPER, CENTRAL, USUAL)), strict=True))
    assert bands
    for below, above, whole, usual in bands:
        assert len(whole.y) > 10 and whole.y != usual.y
        assert (below.y, below.upper, above.upper) == (whole.y, above.y, whole.upper)


def test_the_data_have_one_dotted_limit_under_a_one_sided_bound():
    both = drawn("competing_risks", CENTRAL, "limits")
    assert both and drawn("competing_risks", LOWER, "limits") == both[::2]
    assert drawn("competing_risks", UPPER, "limits") == both[1::2]


def test_a_frailty_variance_of_zero_has_an_upper_bound():
    """Each cluster has early and late failures alike."""
    data = pd.DataFrame({"t": stats.expon.ppf((np.arange(40) + 0.5) / 40), "batch": np.arange(40) % 10})
    keys = {"time": "t", "model": "shared_frailty", "cluster": "batch"}
    usual, central, lower, upper = (
        sobrevida.fit(data, **keys, **keys_of(one)).summary.loc["frailty_variance"]
        for one in (USUAL, CENTRAL, LOWER, UPPER)
    )
    assert lower.lower == upper.estimate == 0 < upper.upper == central.upper < usual.upper


def test_further_levels_keep_the_bound():
    result = fitted("bivariate_weibull", LOWER)
    rows = {one.level: result.summary.loc[one.name] for one in result._fit.record.quantities if one.level}
    assert rows[0.9].lower == result.summary.lower["tau"] < rows[0.8].lower
    assert rows[0.5].lower == rows[0.5].estimate


def test_a_posterior_limit_is_a_quantile_of_the_draws_with_its_own_error():
    result = fitted("posterior", UPPER)
    assert result.summary.upper["shape"] == np.quantile(result.draws["shape"], 0.9)
    errors, usual = result._fit.mcse["shape"], fitted("posterior", USUAL)._fit.mcse["shape"]
    assert np.isnan(errors["lower"]) and 0 < errors["upper"] != usual["upper"]


def test_quadrature_meets_the_sampler_at_a_one_sided_bound():
    result = fitted("reference", LOWER)
    for name, exact in result.record["exact"].items():
        assert exact["upper"] is None
        assert np.mean(result.draws[name] < exact["lower"]) == pytest.approx(0.1, abs=0.03)
    assert len(result.record["exact"]) == 5


def test_a_level_too_high_for_the_draws_gets_a_warning():
    warned = " ".join(fitted("posterior", Confidence(0.999)).warnings)
    assert "fewer than 10 of the 2,000 draws" in warned and "to 5000 or more" in warned
    assert "draws lie beyond" not in " ".join(fitted("posterior", Confidence(0.99)).warnings)


@pytest.mark.parametrize("case", ["wald", "profile", "log_log", "cox", "shared_frailty", "reference"])
def test_a_bound_at_one_half_is_the_estimate(case):
    summary = fitted(case, Confidence(0.5, "lower")).summary
    centre = summary["median" if "median" in summary else "estimate"]
    assert summary.lower.to_numpy() == pytest.approx(centre.to_numpy())


def test_only_a_limit_that_is_wanted_is_said_to_be_open():
    data = pd.DataFrame({"t": stats.fisk(1.1).ppf((np.arange(15) + 0.5) / 15)})
    lower, upper = (
        sobrevida.fit(data, time="t", model="loglogistic", **keys_of(one)) for one in (LOWER, UPPER)
    )
    assert upper.summary.upper["mean_life"] == np.inf
    said = [[note.code for note in one._fit.record.notes] for one in (lower, upper)]
    assert ["fit-mean-life-unbounded" in codes for codes in said] == [False, True]


LUNG = {"time": "time", "event": "status", "event_value": 2}
FANS = {"time": "hours", "event": "status", "model": "weibull", "quantiles": 0.1, "at": 5000}
AGAINST_R = {
    "log": ("lung", LUNG | {"model": "kaplan_meier", "at": 365}),
    "log_log": ("lung", LUNG | {"model": "kaplan_meier", "at": 365, "intervals": "log_log"}),
    "cox": ("lung", LUNG | {"model": "cox", "formula": "age"}),
    "cox_at_70": ("lung", LUNG | {"model": "cox", "formula": "age"}),
    "wald": ("fans", FANS),
    "profile": ("fans", FANS | {"intervals": "profile"}),
    "exact": ("fluid", {"time": "time", "model": "exponential", "intervals": "exact", "at": 100}),
}


@pytest.mark.parametrize("bound", ["both", "lower", "upper"])
@pytest.mark.parametrize("analysis", AGAINST_R)
def test_limits_at_ninety_per_cent_are_those_of_r(analysis, bound):
    (data, keys), sides = AGAINST_R[analysis], Confidence(0.9, bound).sides
    result = sobrevida.fit(
        pd.read_csv(REFERENCE / "r" / f"{data}.csv"), interval_level=0.9, bound=bound, **keys
    )
    answers = pd.read_csv(REFERENCE / "r" / "levels.csv")
    answers = answers[(answers.analysis == analysis) & (answers.sides == len(sides))]
    assert len(answers) >= 2
    for side in sides:
        if analysis == "cox_at_70":
            ours = result.predict(pd.DataFrame({"age": [70]}), at=365).loc[0, answers.quantity + f"_{side}"]
        else:
            ours = result.summary.loc[answers.quantity, side]
        assert ours.to_numpy() == pytest.approx(answers[side].to_numpy(), rel=1e-6)


def simulated(replicates, **analysis):
    lifetimes = {"family": analysis["model"], "rate": 2} | (
        {"shape": 1.5} if analysis["model"] == "weibull" else {}
    )
    simulation = Simulation(lifetimes=lifetimes, sizes=[6], replicates=replicates, analysis=analysis)
    rows = [row for batch in range(simulation.batches) for row in run_batch(simulation, batch + 1, 3)]
    return assess(simulation, rows, 3)


@pytest.mark.parametrize("bound", ["lower", "upper"])
def test_an_exact_bound_covers_as_often_as_it_says(bound):
    """With 1,200 samples, three errors are 0.026: a bound with half the tail, or twice it, would fail."""
    fit = simulated(1200, model="exponential", intervals="exact", at=0.3, interval_level=0.9, bound=bound)
    for name, row in fit.summary.items():
        assert row["no_estimate"] == 0 and abs(row["coverage"] - 0.9) < 0.026, name
    # The estimate of the scale has the mean 0.5, and its bound is a fixed multiple of it.
    multiple = 12 / stats.chi2(12).ppf(0.9 if bound == "lower" else 0.1)
    assert fit.summary["scale[n = 6]"]["width"] == pytest.approx(0.5 * abs(multiple - 1), rel=0.04)
    coverage = fit.panels[0]
    assert coverage.title == f"Coverage of the {bound} 90% bounds" and coverage.series[-1].y == [0.9, 0.9]


def test_a_reference_bound_on_the_shape_covers_as_often_as_it_says():
    """For complete samples, this posterior's quantiles are exact confidence limits."""
    fit = simulated(
        300, model="weibull", method="bayes", priors="reference", interval_level=0.7, bound="upper"
    )
    assert fit.summary["shape[n = 6]"]["coverage"] == pytest.approx(0.7, abs=0.08)


def test_a_study_hands_its_keys_down(tmp_path):
    analyses = {
        "plain": {"model": "weibull"},
        "own_level": {"model": "weibull", "interval_level": 0.95},
        "own_bound": {"model": "weibull", "method": "bayes", "bound": "both"}
        | {"alternative_priors": {"flat": {"shape": "lognormal(0, 3)"}}},
    }
    design = {"lifetimes": {"family": "exponential", "rate": 1}, "sizes": [5]}
    simulations = {
        "s": design | {"analysis": {"model": "exponential"}},
        "t": design | {"analysis": {"model": "exponential", "bound": "upper"}},
    }
    path = write_study(tmp_path, analyses, simulations=simulations, interval_level=0.9, bound="lower")
    study = load_study(path).study
    assert {name: one.interval_confidence for name, one in study.analyses.items()} == {
        "plain": LOWER,
        "own_level": (0.95, "lower"),
        "own_bound": (0.9, "both"),
        "own_bound-flat": (0.9, "both"),
    }
    assert [one.analysis.interval_confidence for one in study.simulations.values()] == [LOWER, UPPER]
    # A job reads the study from its order.
    assert Study.model_validate(study.model_dump(mode="json", exclude_unset=True)) == study


def test_only_a_change_of_level_refits(tmp_path):
    def keys(**given):
        return load_study(write_study(tmp_path, **given)).study.analyses["w"].fitted_keys()

    assert keys() == keys(interval_level=0.95, bound="both") != keys(interval_level=0.9)


@pytest.mark.parametrize(
    ("key", "value", "advice"),
    [
        *(("interval_level", slip, "For a level of 90%, write 0.9.") for slip in (90, "90%", "0,9", 0.1)),
        ("interval_level", "97,5 %", "For a level of 97.5%, write 0.975."),
        *(("interval_level", slip, "from 0.5 to 0.9999") for slip in (0, 0.3, 1, 100, "nan", "high", [0.9])),
        ("bound", "one-sided", "'both', 'lower' or 'upper'"),
    ],
)
def test_a_slip_says_what_to_write(tmp_path, key, value, advice):
    with pytest.raises(InputError, match=rf"line \d+, at {key}: .*{advice}"):
        load_study(write_study(tmp_path, **{key: value}))
    with pytest.raises(InputError, match=f"{key}: .*{advice}"):
        sobrevida.fit(units(), **CASES["wald"], **{key: value})


def test_a_further_level_below_one_half_cannot_be_one_sided(tmp_path):
    with pytest.raises(InputError, match=r"at analyses.p.levels: A one-sided bound needs"):
        load_study(write_study(tmp_path, {"p": {"model": "bivariate_weibull", "levels": 0.3}}, bound="lower"))
    with pytest.raises(InputError, match="A one-sided bound needs"):
        sobrevida.fit(units(), **CASES["bivariate_weibull"], levels=0.3, bound="upper")


FIRST_ARM = stats.expon.ppf((np.arange(50) + 0.5) / 50)
# The second arm lives exp(0.3) times as long, and that log has the error 0.2.
ARMS = {"time": np.r_[FIRST_ARM, np.exp(0.3) * FIRST_ARM], "arm": np.repeat([0, 1], 50)}


def concluded(numbers, **keys):
    return conclude(numbers, TypeAdapter(Claim).validate_python({"claim": "So.", "analyses": "a"} | keys))


@pytest.mark.parametrize(
    ("confidence", "outcome", "words"),
    [
        (Confidence(0.9), "not supported", "90% interval"),
        (LOWER, "stands", "(one-sided lower 90% bound 0.0437)"),
        (UPPER, "untested", "no value"),
    ],
)
def test_a_conclusion_reads_the_limits_that_there_are(tmp_path, confidence, outcome, words):
    analyses = {"a": {"model": "exponential", "formula": "arm"}}
    numbers = fitted_numbers(tmp_path, ARMS, analyses, **keys_of(confidence))
    found = concluded(numbers, check="excludes_zero", quantities="arm", sign="positive")
    assert found.outcome == outcome and words in found.finding


def test_a_loaded_result_predicts_at_its_own_level(tmp_path):
    numbers = fitted_numbers(
        tmp_path, ARMS, {"a": {"model": "exponential", "formula": "arm"}}, **keys_of(LOWER)
    )
    folder, table = numbers.results.folder.analysis("a"), load_table(numbers.results.folder.prepared("d"))
    fit = load_fit(folder)
    fit.record.input_checksum, fit.record.table_checksum = (
        table.checksum,
        table.content_checksum(fit.record.table_columns),
    )
    write_json(folder / "fit.json", fit.record.model_dump(mode="json"))
    (row,) = sobrevida.load(folder).predict(pd.DataFrame({"arm": [0]})).itertuples()
    assert row.median_lower == pytest.approx(row.median * np.exp(stats.norm.ppf(0.1) / np.sqrt(50)))
    assert np.isnan(row.median_upper)


def test_what_is_said_of_priors_is_the_same_at_any_level(tmp_path):
    """The scale has no posterior SD under the reference prior, so its shift is measured by quantiles."""
    analyses = {
        "a": {"model": "weibull", "method": "bayes"},
        "r": {
            "model": "weibull",
            "method": "bayes",
            "priors": "reference",
            "alternative_priors": {"j": "jeffreys"},
        },
    }
    usual, lower = (
        fitted_numbers(tmp_path / one.bound, ARMS, analyses, **keys_of(one)) for one in (USUAL, LOWER)
    )
    vague = [concluded(one, check="vague_prior", quantities="shape") for one in (usual, lower)]
    assert vague[0] == vague[1] and vague[0].outcome == "stands"
    shifts = [[row.shift for row in sensitivity.alternatives(one.results, "r")] for one in (usual, lower)]
    assert any(shifts[0]) and shifts[1] == pytest.approx(shifts[0])

    limit, draws = lower.of("a")["shape", "lower"], lower.results.draws("a")["shape"]
    shares = [np.mean(draws <= point) for point in limit.points]
    assert shares == pytest.approx(stats.norm.cdf(stats.norm.ppf(0.1) + np.array([-0.25, 0.25])), abs=0.002)
