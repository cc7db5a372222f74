"""Predictions for new rows: against R, against quadrature, and against the cases of the same fit."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from scipy import integrate, optimize, stats
from scipy.special import expit

import sobrevida
from every_model import KEYS, SAMPLED, units
from support import REFERENCE

pytestmark = pytest.mark.filterwarnings("ignore:.*(extrapolate|do not determine)")

NEW = pd.DataFrame({"x": [3.0, 7.0], "site": ["north", "south"], "heat": [90, 120]}, index=["young", "old"])
CASES = NEW[["x", "site"]].to_dict("index")
LIMITS = ("", "_lower", "_upper")
PATIENTS = pd.DataFrame({"karno": [30, 60, 90], "celltype": ["adeno", "large", "squamous"]})
VETERAN = {"time": "time", "event": "status"}
IN_R = {
    "efron": ("veteran", PATIENTS, VETERAN | {"model": "cox", "formula": "karno + celltype"}),
    "breslow": (
        "veteran",
        PATIENTS,
        VETERAN | {"model": "cox", "formula": "log(karno) * celltype", "ties": "breslow"},
    ),
    "late_entry": (
        "heart",
        pd.DataFrame({"age": [-20, 0, 10], "surgery": [0, 1, 0]}),
        {"entry": "start", "time": "stop", "event": "event", "model": "cox", "formula": "age + surgery"},
    ),
    **{
        family: ("veteran", PATIENTS, VETERAN | {"model": family, "formula": "poly(karno, 2) + celltype"})
        for family in ("weibull", "lognormal", "loglogistic")
    },
}


def fit(model, data=None, **keys):
    formula = {} if model == "accelerated_life" else {"formula": "x + site"}
    result = sobrevida.fit(units() if data is None else data, model=model, **KEYS[model] | formula | keys)
    assert result.status == "ok", result.warnings
    return result


fitted_once = cache(fit)


def limits_of(predictions, quantity):
    return predictions[[quantity + suffix for suffix in LIMITS]]


def log_scales(values):
    """Of the rows of NEW, from estimates or from draws."""
    return [
        values["Intercept"] + values["x"] * row.x + values["site[T.south]"] * (row.site == "south")
        for row in NEW.itertuples()
    ]


@pytest.mark.parametrize("name", IN_R)
def test_r_predicts_the_same(name):
    dataset, new, keys = IN_R[name]
    ours = sobrevida.fit(pd.read_csv(REFERENCE / "r" / f"{dataset}.csv"), **keys).predict(
        new, at=[30, 100, 400]
    )
    answers = pd.read_csv(REFERENCE / "r" / "predictions.csv").query("analysis == @name")
    assert len(answers) >= len(new)
    for quantity, theirs in answers.groupby("quantity"):
        np.testing.assert_allclose(limits_of(ours, quantity), theirs[["centre", "lower", "upper"]], rtol=1e-5)


@pytest.mark.parametrize(
    ("model", "keys", "in_summary"),
    [
        ("weibull", {}, {"median": "quantile[0.5, {}]", "reliability[8]": "reliability[8, {}]"}),
        (
            "loglogistic",
            {"intervals": "profile"},
            {"median": "quantile[0.5, {}]", "reliability[8]": "reliability[8, {}]"},
        ),
        (
            "kumaraswamy_exponential",
            {},
            {"median": "quantile[0.5, {}]", "reliability[8]": "reliability[8, {}]"},
        ),
        (
            "weibull",
            SAMPLED | {"form": "bugs"},
            {"median": "quantile[0.5, {}]", "reliability[8]": "reliability[8, {}]"},
        ),
        ("competing_risks", {}, {"system_reliability[8]": "system_reliability[8, {}]"}),
        (
            "bivariate_weibull",
            {},
            {
                "reliability[8, 2]": "reliability[8, {}, 2]",
                "series_reliability[8]": "series_reliability[8, {}]",
            },
        ),
        ("gamma_process_cox", {}, {"reliability[8]": "reliability[8, {}]"}),
    ],
)
def test_a_new_row_gets_what_the_same_case_gets(model, keys, in_summary):
    result = fit(model, cases=CASES, at=[8], **keys)
    predictions, centre = result.predict(NEW), "median" if result.draws else "estimate"
    for column, name in in_summary.items():
        cases = result.summary.loc[[name.format(case) for case in CASES], [centre, "lower", "upper"]]
        np.testing.assert_allclose(limits_of(predictions, column), cases, rtol=1e-6)


@pytest.mark.parametrize("keys", [{}, {"intervals": "profile"}, SAMPLED])
def test_a_life_test_predicts_at_any_stress_what_it_reports_at_that_use_stress(keys):
    result = fit("accelerated_life", use_stress=40, at=[8], **keys)
    with pytest.warns(UserWarning, match="row 2 lies outside"):
        at_use = result.predict(pd.DataFrame({"heat": [100, 40]})).iloc[[1]]
    columns = ["median" if result.draws else "estimate", "lower", "upper"]
    for ours, theirs in (("median", "quantile[0.5]"), ("reliability[8]", "reliability[8]")):
        np.testing.assert_allclose(limits_of(at_use, ours), result.summary.loc[[theirs], columns], rtol=1e-6)
    with pytest.raises(sobrevida.InputError, match=r"row 1, column 'heat'.*absolute zero"):
        result.predict(pd.DataFrame({"heat": [-300]}))


@pytest.mark.parametrize("model", [model for model in KEYS if model not in ("kaplan_meier", "cox")])
def test_half_survive_the_median(model):
    """A posterior's median time and median reliability agree too, since reliability falls with time."""
    result, row = fitted_once(model), NEW.iloc[:1]
    medians = result.predict(row).filter(regex=r"median(\[\d\])?$").iloc[0]
    assert len(medians) >= 1
    for place, median in enumerate(medians):
        reliability = result.predict(row, at=[median]).filter(regex=r"reliability.*\]$").iloc[0]
        assert reliability.iloc[place] == pytest.approx(0.5, abs=1e-3 if result.draws else 1e-9)


@pytest.mark.parametrize("model", [model for model in KEYS if model != "kaplan_meier"])
def test_a_rows_predictions_do_not_depend_on_the_other_rows(model):
    result, many = fitted_once(model), pd.concat([units().iloc[:3][NEW.columns], NEW.iloc[::-1], NEW])
    together = result.predict(many, at=[8])
    np.testing.assert_allclose(together.iloc[-1:], result.predict(NEW.iloc[-1:], at=[8]), rtol=1e-6)
    assert together.iloc[-1, 0] != together.iloc[-2, 0]


def test_a_new_clusters_frailty_is_integrated_out():
    result = fitted_once("shared_frailty")
    estimates = result.summary.estimate
    frailty = stats.gamma(1 / estimates["frailty_variance"], scale=estimates["frailty_variance"])
    hazards = [(8 / np.exp(eta)) ** estimates["shape"] for eta in log_scales(estimates)]
    expected = [frailty.expect(lambda z, hazard=hazard: np.exp(-z * hazard)) for hazard in hazards]
    np.testing.assert_allclose(result.predict(NEW, at=8)["reliability[8]"], expected, rtol=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{}, {"family": "weibull", "form": "bugs"}, {"family": "weibull"}])
def test_a_new_units_rate_and_effect_are_integrated_out(keys):
    """Against the share that survives among units simulated from each draw."""
    result, rng = fit("gamma_process", **keys), np.random.default_rng(0)
    draws = {name: values.reshape(-1, 1) for name, values in result.draws.items()}
    shape, eta = draws.get("shape", 1), log_scales(draws)[0]
    rates = rng.gamma(np.exp(draws["sigma"] * rng.normal(size=(len(eta), 4000)))) / np.exp(eta)
    noise = rng.exponential(size=rates.shape)
    with np.errstate(divide="ignore", over="ignore"):
        lives = (
            noise ** (1 / shape) / rates if keys == {"family": "weibull"} else (noise / rates) ** (1 / shape)
        )
    predictions = result.predict(NEW.iloc[:1], at=8)
    for quantity, by_draw in (
        ("reliability[8]", (lives > 8).mean(axis=1)),
        ("median", np.median(lives, axis=1)),
    ):
        expected = np.quantile(by_draw, [0.5, 0.025, 0.975])
        np.testing.assert_allclose(limits_of(predictions, quantity).iloc[0], expected, rtol=0.03)


def test_a_tobit_predicts_the_response_before_it_is_censored():
    result = fit("tobit", family="normal")
    estimates, predictions = result.summary.estimate, result.predict(NEW, at=8)
    np.testing.assert_allclose(predictions["median"], log_scales(estimates))
    np.testing.assert_allclose(
        predictions["reliability[8]"], stats.norm.sf(8, log_scales(estimates), estimates["sigma"])
    )
    with pytest.raises(sobrevida.InputError, match="below the limit of 3"):
        result.predict(NEW, at=2)


def test_excess_zeros_lower_the_share_above_a_value():
    data = units().assign(t=lambda data: data.t.where(np.arange(len(data)) % 3 > 0, 0))
    result = fit("tobit", data, excess_zeros=True)
    estimates, predictions = result.summary.estimate, result.predict(NEW, at=8)
    log_odds = log_scales(
        {name: estimates[f"excess[{name}]"] for name in ("Intercept", "x", "site[T.south]")}
    )
    above = stats.norm.sf(np.log(8), log_scales(estimates), estimates["sigma"])
    np.testing.assert_allclose(predictions["reliability[8]"], above * (1 - expit(log_odds)))
    assert "median" not in predictions


def test_the_median_of_competing_risks_is_that_of_the_first_to_strike():
    result = fitted_once("competing_risks")
    estimates, laws = result.summary.estimate, []
    for cause in ("crack", "wear"):
        own = {name: estimates[f"{name}[{cause}]"] for name in ("Intercept", "x", "site[T.south]", "shape")}
        laws.append(stats.weibull_min(own["shape"], scale=np.exp(log_scales(own)[0])))

    def failed_by(time):
        return integrate.quad(
            lambda t: laws[0].pdf(t) * laws[1].sf(t) + laws[1].pdf(t) * laws[0].sf(t), 0, time
        )[0]

    median = optimize.brentq(lambda time: failed_by(time) - 0.5, 0.1, 100)
    assert result.predict(NEW)["median"].iloc[0] == pytest.approx(median, rel=1e-6)


def test_a_cox_model_says_nothing_beyond_its_data():
    data = units()
    first, last = data.t[data.e == 1].min() / 2, data.t.max() * 1.01
    with pytest.warns(UserWarning, match="do not determine"):
        early, late = np.split(fitted_once("cox").predict(NEW, at=[first, last]).to_numpy()[:, 3:], 2, axis=1)
    np.testing.assert_array_equal(early, [[1, np.nan, np.nan]] * 2)
    assert np.isnan(late).all()


@pytest.mark.parametrize("counted", [False, True])
@pytest.mark.parametrize(
    ("formula", "by_hand"),
    [
        ("I(x - x.mean())", lambda x, data: x - data.mean()),
        ("I((x - np.mean(x)) / x.std())", lambda x, data: (x - data.mean()) / data.std()),
        ("I(x > np.median(x))", lambda x, data: 1 * (x > data.median())),
        ("I(x > x.quantile(0.25))", lambda x, data: 1 * (x > data.quantile(0.25))),
        ("log(x / x.max() + 1)", lambda x, data: np.log(x / data.max() + 1)),
        ("center(x)", lambda x, data: x - data.mean()),
        ("I(np.abs(x - x.mean()))", lambda x, data: np.abs(x - data.mean())),
    ],
)
def test_a_summary_in_a_formula_is_of_the_fitted_units(formula, by_hand, counted):
    data = units().assign(n=lambda data: np.where(data.x > 6, 4, 1) if counted else 1)
    each_unit = data.loc[data.index.repeat(data.n)].reset_index(drop=True)
    plain = fit("weibull", each_unit.assign(z=by_hand(each_unit.x, each_unit.x)), formula="z")
    expected = plain.predict(NEW.assign(z=by_hand(NEW.x, each_unit.x)), at=8)
    result = fit("weibull", data, formula=formula, count="n", cases=NEW[["x"]].to_dict("index"))
    np.testing.assert_allclose(result.summary.iloc[:3, :4], plain.summary.iloc[:3, :4], rtol=1e-6)
    pd.testing.assert_frame_equal(result.predict(NEW, at=8), expected, rtol=1e-6)
    medians = result.summary.estimate[["quantile[0.5, young]", "quantile[0.5, old]"]]
    np.testing.assert_allclose(medians, expected["median"], rtol=1e-6)


@pytest.mark.parametrize(
    "formula", ["I(x.rank())", "I(x.cumsum())", "I(x - x.groupby(site).transform('mean'))"]
)
def test_a_formula_that_a_single_row_cannot_settle_is_refused(formula):
    result = fit("weibull", formula=formula)
    with pytest.raises(sobrevida.InputError, match="other rows"):
        result.predict(NEW)
    with pytest.raises(sobrevida.InputError, match="other rows"):
        fit("weibull", formula=formula, cases={"young": CASES["young"] if "site" in formula else {"x": 3}})


@pytest.mark.parametrize("formula", ["I(x.rank())", "I(x - x.groupby(site).transform('mean'))"])
def test_a_term_that_depends_on_other_rows_sees_their_counts(formula):
    data = units().assign(n=lambda data: np.where(data.x > 6, 4, 1))
    each_unit = fit("weibull", data.loc[data.index.repeat(data.n)], formula=formula)
    np.testing.assert_allclose(
        fit("weibull", data, formula=formula, count="n").summary, each_unit.summary, rtol=1e-6
    )
    with pytest.raises(sobrevida.InputError, match="order of the rows"):
        fit("weibull", data, formula="I(x.cumsum())", count="n")
