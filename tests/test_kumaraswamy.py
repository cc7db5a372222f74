"""What is special to the Kumaraswamy-exponential: its ridge, and the models on its boundary."""

import numpy as np
import pytest
from scipy import optimize, special, stats

from sobrevida.files import read_csv
from sobrevida.fitting.mle import fit_mle
from sobrevida.maths import kumaraswamy
from sobrevida.maths.families import EXPONENTIAL, KUMARASWAMY, WEIBULL
from support import ROOT, analysis, assert_exact_derivatives, assert_recovered, make_sample, simulate

RATS = read_csv(ROOT / "data" / "eudes2014" / "rats.csv")
YEARS, DIED = (
    np.array([float(row[key]) for row in RATS]) / unit for key, unit in (("time_days", 365), ("event", 1))
)


def fitted(*data, intervals="wald", **columns):
    return fit_mle(analysis(model=KUMARASWAMY.name, intervals=intervals), make_sample(*data, **columns))


def loglik(logs, time, event):
    """Formula (12), in the logs of the inner exponent, the outer one and the rate."""
    inner, outer, rate = np.exp(logs)
    g = np.log(-np.expm1(-rate * time))
    v = np.log(-np.expm1(inner * g))
    return event @ (np.sum(logs) - rate * time + (inner - 1) * g - v) + outer * v.sum()


def test_it_collapses_to_the_exponential_and_tends_to_the_weibull():
    r = np.linspace(-20, 5, 30)
    for name in ("log_density", "log_survival", "log_cdf"):
        ours = getattr(KUMARASWAMY, name)
        assert ours(r, 0.0, np.log(3)) == pytest.approx(getattr(EXPONENTIAL, name)(r + np.log(3)), rel=1e-9)
        assert ours(r - 30, np.log(2), 60.0) == pytest.approx(getattr(WEIBULL, name)(r, np.log(2)), rel=1e-5)


@pytest.mark.parametrize("order", [1, 2, 3])
def test_moments_match_the_finite_series_of_whole_exponents(order):
    i, j = np.meshgrid(np.arange(2), np.arange(6))
    series = ((-1.0) ** (i + j) * special.binom(3 * (i + 1) - 1, j) / (j + 1) ** (order + 1)).sum()
    assert np.exp(kumaraswamy.log_moment(np.log(3), np.log(2), order)) == pytest.approx(
        special.factorial(order) * 6 * series
    )


def test_samples_follow_the_law():
    times = np.exp(KUMARASWAMY.sample(np.random.default_rng(1), 20_000, np.log(10), np.log(3)))
    assert stats.kstest(times, lambda t: 1 - (1 - (1 - np.exp(-t)) ** 10) ** 3).pvalue > 0.01


def test_the_profiled_likelihood_has_exact_derivatives():
    sample = make_sample(**simulate(1), count=1 + np.arange(60) % 3)
    assert_exact_derivatives(
        lambda at: kumaraswamy._profile(sample.design.T, sample.observed.logged, at)[0],
        np.array([2, 0.2, -0.3, 0.8]),
    )


def test_a_known_truth_is_recovered_with_a_covariate():
    rng = np.random.default_rng(2)
    x = rng.normal(size=20_000)
    life = np.exp(1 + 0.4 * x + KUMARASWAMY.sample(rng, len(x), np.log(10), np.log(3)))
    assert_recovered(
        fitted(np.minimum(life, 9), life < 9, x=x), {"Intercept": 1, "x": 0.4, "inner": 10, "outer": 3}
    )


def test_a_profile_limit_is_where_the_likelihood_has_fallen_enough():
    fit = fitted(YEARS, DIED, intervals="profile")
    assert (fit.summary["outer"]["upper"], fit.summary["rate"]["lower"]) == (np.inf, 0)
    outer = np.log(fit.summary["outer"]["lower"])
    best = optimize.minimize(
        lambda p: -loglik([p[0], outer, p[1]], YEARS, DIED), [8, 2.8], method="Nelder-Mead", tol=1e-9
    )
    assert 2 * (fit.record.loglik + best.fun) == pytest.approx(stats.chi2.ppf(0.95, 1), rel=1e-5)


@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_the_unit_of_time_moves_only_the_rate(unit):
    base, other = fitted(YEARS, DIED), fitted(YEARS * unit, DIED)
    assert other.summary["outer"] == pytest.approx(base.summary["outer"], rel=1e-5, nan_ok=True)
    assert other.summary["rate"]["estimate"] * unit == pytest.approx(
        base.summary["rate"]["estimate"], rel=1e-5
    )


def test_each_boundary_is_recognised():
    shares = (np.arange(40) + 0.5) / 40
    lighter = fitted(np.sqrt(shares))
    assert "becomes the Weibull" in lighter.record.warnings[0]
    weibull = fit_mle(analysis(model="weibull"), make_sample(np.sqrt(shares)))
    assert (lighter.record.status, lighter.record.loglik_supremum) == (
        "no_estimate",
        pytest.approx(weibull.record.loglik),
    )
    time = 5 - np.log(shares)
    shifted = fitted(time)
    assert "starts at the first failure" in shifted.record.warnings[0]
    assert shifted.record.loglik_supremum == pytest.approx(
        stats.expon(*stats.expon.fit(time)).logpdf(time).sum()
    )


def test_no_search_from_many_starts_finds_a_higher_point():
    rng = np.random.default_rng(3)
    for _ in range(15):
        time = np.exp(KUMARASWAMY.sample(rng, 60, *rng.uniform(-1, 2.5, 2)))
        record = fitted(time).record
        with np.errstate(all="ignore"):
            heights = [
                -optimize.minimize(
                    lambda p, time=time: -np.nan_to_num(loglik(p, time, np.ones(60)), nan=-1e9, posinf=-1e9),
                    start,
                    method="Nelder-Mead",
                    bounds=[(-9, 9), (-9, 9), (-9, np.log(25 / time.max()))],
                ).fun
                for start in ([0, 0, -3], [2, -2, np.log(20 / time.max())], [1, 4, -4])
            ]
        assert (record.loglik_supremum if record.loglik is None else record.loglik) > max(heights) - 1e-4
