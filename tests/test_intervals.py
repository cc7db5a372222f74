import math

import numpy as np
import pytest
from scipy import optimize, stats

from sobrevida.fitting.mle import fit_mle
from support import analysis, make_sample, simulate

DATA = {key: values for key, values in simulate(7, n=25).items() if key in ("time", "event")}
DROP = stats.chi2.ppf(0.95, 1) / 2


def fitted(data=DATA, model="weibull", **keys):
    return fit_mle(analysis(model=model, **keys), make_sample(**data))


def weibull_loglik(shape, scale):
    law = stats.weibull_min(shape, scale=scale)
    return np.where(DATA["event"], law.logpdf(DATA["time"]), law.logsf(DATA["time"])).sum()


# The shape and scale at which a quantity has the value v, given one free positive number.
CONSTRAINTS = {
    "shape": lambda v, free: (v, 30 * free),
    "scale": lambda v, free: (free, v),
    "Intercept": lambda v, free: (free, math.exp(v)),
    "mean_life": lambda v, free: (free, v / math.gamma(1 + 1 / free)),
    "quantile[0.1]": lambda v, free: (free, v / (-math.log(0.9)) ** (1 / free)),
    "reliability[20]": lambda v, free: (free, 20 / (-math.log(v)) ** (1 / free)),
}


@pytest.mark.parametrize("quantity", CONSTRAINTS)
def test_profile_limits_are_where_the_likelihood_has_fallen(quantity):
    fit = fitted(intervals="profile", at=[20], quantiles=[0.1])
    row = fit.summary[quantity]
    assert row["lower"] < row["estimate"] < row["upper"]
    for limit in (row["lower"], row["upper"]):
        best = optimize.minimize_scalar(
            lambda free, v: -weibull_loglik(*CONSTRAINTS[quantity](v, free)), bounds=(0.2, 6), args=(limit,)
        )
        assert fit.record.loglik + best.fun == pytest.approx(DROP, abs=1e-6)


def test_a_profile_of_a_slope_inverts_the_likelihood_ratio_test():
    time, arm = np.array([1.0, 2, 3, 10, 20, 30]), np.array([0, 0, 0, 1, 1, 1])
    fit = fitted({"time": time, "arm": arm}, "exponential", intervals="profile")
    for side in ("lower", "upper"):
        offset = fit.summary["arm"][side] * arm
        loglik = -6 * np.log((time / np.exp(offset)).mean()) - offset.sum() - 6
        assert fit.record.loglik - loglik == pytest.approx(DROP)


def test_a_profile_that_never_falls_has_no_limit():
    fit = fitted({"time": stats.lomax(3).ppf((np.arange(25) + 0.5) / 25)}, "lomax", intervals="profile")
    assert fit.summary["shape"]["upper"] == math.inf
    assert 0 < fit.summary["shape"]["lower"] < fit.summary["shape"]["estimate"]
    assert any("never falls far enough" in warning for warning in fit.record.warnings)


@pytest.mark.parametrize("quantity", ["mean_life", "quantile[0.1]", "reliability[20]"])
def test_delta_method_errors(quantity):
    fit = fitted(at=[20], quantiles=[0.1])

    def value(point):
        law = stats.weibull_min(point[1], scale=math.exp(point[0]))
        return {"mean_life": law.mean(), "quantile[0.1]": law.ppf(0.1), "reliability[20]": law.sf(20)}[
            quantity
        ]

    point = [fit.summary[name]["estimate"] for name in ("Intercept", "shape")]
    gradient = optimize.approx_fprime(point, value)
    covariance = np.array([list(row.values()) for row in fit.matrices["covariance"].values()])
    assert fit.summary[quantity]["estimate"] == pytest.approx(value(point))
    assert fit.summary[quantity]["se"] == pytest.approx(np.sqrt(gradient @ covariance @ gradient), rel=1e-5)


@pytest.mark.parametrize("model", ["weibull", "lognormal", "loglogistic", "exponential"])
@pytest.mark.parametrize("intervals", ["wald", "profile"])
def test_reliability_far_beyond_a_few_failures_stays_inside_its_bounds(model, intervals):
    data = {"time": [5, 9, 14, 20, 31, 40], "event": [1] * 5 + [0], "count": [1] * 5 + [1595]}
    for name, row in fitted(data, model, at=[1e-3, 2000, 1e7], intervals=intervals).summary.items():
        if name.startswith("reliability"):
            assert 0 <= row["lower"] <= row["estimate"] <= row["upper"] <= 1, name


def test_the_exact_interval_of_a_type_two_sample():
    fit = fitted(
        {"time": [1, 4, 6, 6, 6], "event": [1, 1, 1, 0, 0]}, "exponential", intervals="exact", at=[2]
    )
    limits = 2 * 23 / stats.chi2.ppf([0.975, 0.025], 6)
    for name, expected in {
        "mean_life": limits,
        "rate": 1 / limits[::-1],
        "reliability[2]": np.exp(-2 / limits),
    }.items():
        assert [fit.summary[name][side] for side in ("lower", "upper")] == pytest.approx(expected)


def test_a_mean_life_that_may_be_infinite():
    shares = (np.arange(30) + 0.5) / 30
    infinite, doubtful = (
        fitted({"time": stats.fisk(shape).ppf(shares)}, "loglogistic") for shape in (0.6, 1.15)
    )
    assert math.isnan(infinite.summary["mean_life"]["estimate"])
    assert "infinite" in infinite.record.warnings[0]
    assert doubtful.summary["mean_life"]["upper"] == math.inf
