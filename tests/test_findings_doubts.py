"""Each doubt stands beside the findings that it touches, and beside no other."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

import sobrevida
from sobrevida.fitting.mle import fit_mle
from sobrevida.maths import misfit
from sobrevida.maths.families import LOGNORMAL, WEIBULL
from sobrevida.maths.observed import Observed
from sobrevida.results.record import finding_and_doubts
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary
from support import analysis, make_sample

HOURS = Vocabulary(time_unit="hours")


def fit(data, model="weibull", **keys):
    return sobrevida.fit(pd.DataFrame(data), model=model, **{"time": "t", "event": "e"} | keys)


def doubts_on(result, words):
    """Of the one finding that has these words."""
    parts = map(finding_and_doubts, result._fit.record.findings)
    (doubts,) = [doubts for finding, doubts in parts if words in say(finding, HOURS)]
    return " ".join(say(doubt, HOURS) for doubt in doubts)


def mixture(rng, n):
    return np.where(rng.random(n) < 0.25, 0.1 * rng.weibull(1.5, n), rng.weibull(4, n))


def censored(rng, life):
    end = rng.uniform(0, 3, len(life))
    return {"t": np.minimum(life, end), "e": life < end}


def test_the_statistic_is_that_of_a_direct_search():
    """SciPy's normal law, a spline written as in Royston and Parmar, and a search with no derivatives."""
    rng = np.random.default_rng(0)
    y, kind = np.log(rng.weibull(1.2, 90)), np.arange(90) % 5
    lower = np.where(kind == 2, -np.inf, y - 0.3 * (kind == 3))
    upper, entry = np.where(kind == 1, np.inf, y), np.where(kind == 4, y - 1, -np.inf)
    count, knots = rng.integers(1, 4, 90), np.quantile(y[kind != 1], [0, 1 / 3, 2 / 3, 1], method="nearest")

    def bent(values, bends):
        cubes = np.maximum(np.nan_to_num(values, posinf=0, neginf=0) - knots[:, None], 0) ** 3
        share = ((knots[3] - knots[1:3]) / (knots[3] - knots[0]))[:, None]
        return values + bends @ (cubes[1:3] - share * cubes[0] - (1 - share) * cubes[3])

    def deviance(position):
        law, bends = stats.norm(position[0], np.exp(position[1])), np.append(position[2:], [0, 0])[:2]
        slope = (bent(y + 1e-6, bends) - bent(y - 1e-6, bends)) / 2e-6
        between = law.cdf(bent(upper, bends)) - law.cdf(bent(lower, bends))
        seen = np.where(lower == upper, law.pdf(bent(y, bends)) * slope, between)
        return -2 * count @ np.log(np.maximum(seen / law.sf(bent(entry, bends)), 1e-300))

    straight = optimize.minimize(deviance, [0, 0], method="Nelder-Mead")
    free = optimize.minimize(deviance, [*straight.x, 0.01, 0.01], method="Nelder-Mead")
    test = misfit.misfit_test(LOGNORMAL, Observed(lower, upper, entry, 1.0 * count), np.zeros(90), [0.0])
    assert (test.statistic, test.df) == (pytest.approx(straight.fun - free.fun, abs=2e-3), 2)
    assert test.statistic > 5


def weibull_test(data):
    observed = Observed.right_censored(data["t"], data["e"]).logged
    return misfit.misfit_test(WEIBULL, observed, np.zeros(len(observed)), [0.0])


def test_the_true_family_is_seldom_doubted_and_a_mixture_mostly():
    rng = np.random.default_rng(1)
    true = [weibull_test(censored(rng, rng.weibull(1.5, 80))).p_value for _ in range(100)]
    assert stats.kstest(true, "uniform").pvalue > 0.01
    assert np.mean([weibull_test(censored(rng, mixture(rng, 80))).p_value < 0.01 for _ in range(15)]) > 0.9


def test_pooling_a_large_sample_keeps_the_statistic(monkeypatch):
    rng = np.random.default_rng(2)
    data = censored(rng, rng.gamma(2, 0.5, 6000))
    pooled = weibull_test(data).statistic
    monkeypatch.setattr(misfit, "BINS", 10**6)
    assert pooled == pytest.approx(weibull_test(data).statistic, rel=0.05) and pooled > 10


def test_a_few_distinct_times_are_not_tested():
    assert weibull_test({"t": np.repeat([1.0, 2, 3, 9], 50), "e": np.ones(200, bool)}) is None


def test_a_misfit_is_beside_every_finding_unless_checks_are_skipped():
    rng = np.random.default_rng(3)
    data = censored(rng, mixture(rng, 150))
    assert all("The Weibull model fits the data poorly (p < 0.001)" in one for one in fit(data).findings)
    quick = fit_mle(analysis(model="weibull"), make_sample(data["t"], data["e"]), checks=False)
    assert [finding_and_doubts(one)[1] for one in quick.record.findings] == [[], []]


def test_a_quantile_far_beyond_the_data_says_how_far():
    data = {"t": [3, 10, 40, 150, 500, 900, 1500, 2000], "e": [1] * 7 + [0], "n": [1] * 7 + [993]}
    result = fit(data, count="n", at=[1000, 3000])
    assert doubts_on(result, "median life") == (
        "An extrapolation far beyond the data: only 7 of 1,000 units (0.70%) had failed by 2,000 hours, "
        "the longest time observed. This rests on only 7 failures."
    )
    assert doubts_on(result, "at 3,000 hours").startswith("An extrapolation beyond the data")
    assert doubts_on(result, "at 1,000 hours") == "This rests on only 7 failures."


def test_one_long_survivor_does_not_hide_an_extrapolation():
    times = [*np.linspace(100, 1900, 30), 2000, 1e9]
    result = fit({"t": times, "e": [1] * 30 + [0, 0], "n": [1] * 30 + [5000, 1]}, "lognormal", count="n")
    assert "far beyond the data: only 30 of 5,031 units" in doubts_on(result, "median life")


def test_a_time_long_before_any_failure_is_an_extrapolation():
    life = 1000 * np.random.default_rng(4).weibull(3, 40)
    result = fit({"t": life, "e": 1}, at=[5])
    assert f"before the first failure seen, at {life.min():.0f} hours" in doubts_on(result, "at 5 hours")
    assert doubts_on(result, "median life") == ""


def test_hazards_that_are_not_proportional_touch_that_covariate_alone():
    rng = np.random.default_rng(5)
    arm, age = np.resize(["a", "b"], 400), rng.normal(size=400)
    life = (rng.exponential(size=400) / np.exp(0.6 * age)) ** np.where(arm == "a", 1, 0.4)
    result = fit({"t": life, "e": 1, "arm": arm, "years": age}, "cox", formula="arm + years")
    assert "do not seem proportional for arm (p < 0.001)" in doubts_on(result, "arm")
    assert doubts_on(result, "years") == ""


def test_few_failures_for_the_terms_for_a_level_and_for_a_case():
    rng = np.random.default_rng(6)
    site = np.repeat(["east", "north", "south"], [20, 20, 20])
    data = {"t": rng.weibull(1.5, 60), "e": np.isin(np.arange(60), np.r_[:3, 20:40:2, 40:60:2]), "site": site}
    cases = {"usual": {"site": "north", "load": 0}, "harsh": {"site": "east", "load": 9}}
    result = fit(data | {"load": rng.normal(size=60)}, formula="site + load", cases=cases)
    assert doubts_on(result, "The shape") == "Only 23 failures for 3 coefficients."
    assert "Only 3 failures with site “east”." in doubts_on(result, "with east,")
    assert "outside the data in load. Only 3 failures with site “east”." in doubts_on(result, "“harsh”")
    assert doubts_on(result, "“usual”") == "Only 23 failures for 3 coefficients."


def test_a_rare_cause_has_its_own_doubts():
    life = np.random.default_rng(7).weibull(2, 100)
    data = pd.DataFrame({"t": life, "mode": np.where(np.arange(100) < 4, "crack", "wear")})
    result = sobrevida.fit(data, time="t", cause="mode", model="competing_risks")
    assert doubts_on(result, "“crack”, the shape") == "This rests on only 4 failures."
    assert doubts_on(result, "“wear”, the shape") == ""
    assert "only 4 of 100 units (4.0%) had failed from this cause" in doubts_on(result, "“crack” as the only")


def test_a_life_test_says_how_far_use_is_from_it():
    volts = np.repeat([20.0, 40.0], 100)
    life = 1e6 / volts**2 * np.random.default_rng(8).weibull(1.5, 200)
    data = {"t": np.minimum(life, 400), "e": life < 400, "volts": volts}
    keys = {"stress": "volts", "relation": "inverse_power", "stress_unit": "V", "at": [1e6]}
    result = fit(data, "accelerated_life", use_stress=10, **keys)
    factors = result.summary.loc[["acceleration_factor[20]", "acceleration_factor[40]"], "estimate"]
    assert doubts_on(result, "B10") == (
        f"Extrapolated from the nearest tested stress, 20 V, by a factor of {factors.iloc[0]:.2f} in life. "
        "Two stress levels cannot check the relation."
    )
    assert f"worth at most {400 * factors.iloc[1]:,.0f} hours in use" in doubts_on(result, "reliability")
    assert doubts_on(fit(data, "accelerated_life", use_stress=30, **keys), "B10") == ""


def test_curves_are_doubted_where_few_are_at_risk():
    result = fit({"t": np.arange(1.0, 41), "e": 1}, "kaplan_meier", at=[2, 35])
    assert doubts_on(result, "at 35 hours") == "Only 6 at risk at 35.0 hours."
    assert doubts_on(result, "at 2 hours") == "This rests on only 2 failures."
    assert doubts_on(result, "median") == ""


@pytest.mark.parametrize(
    ("shape", "scale", "cross"), [(3.0, 1.0, True), (1.0, 2.0, False), (1.0, 1.0, False)]
)
def test_curves_that_cross_are_a_doubt_about_the_test(shape, scale, cross):
    rng = np.random.default_rng(9)
    life = np.append(rng.weibull(1, 150), scale * rng.weibull(shape, 150))
    result = fit({"t": life, "e": 1, "arm": np.repeat(["a", "b"], 150)}, "kaplan_meier", group="arm")
    assert doubts_on(result, "log-rank").startswith("The curves of “a” and “b” cross") == cross


@pytest.mark.parametrize(
    ("formula", "level", "base"),
    [
        ("log(rh)", "rh “60”", "60"),
        ("I(1 / rh)", "rh “60”", "60"),
        ("I(load > 7.5)", "load “over 7.5”", "False"),
    ],
)
def test_a_sparse_level_of_a_function_is_named_by_its_column(formula, level, base):
    rows = np.arange(40)
    data = pd.DataFrame(
        {"hours": 10 + (7 * rows) % 41, "rh": np.where(rows < 10, 60, 85), "load": 10 - rows / 4}
    )
    result = sobrevida.fit(
        data.assign(failed=1 * (rows >= 7)), time="hours", event="failed", model="weibull", formula=formula
    )
    assert f"Only 3 failures with {level}." in " ".join(result.findings)
    assert result.record["covariates"][0]["base"] == base
