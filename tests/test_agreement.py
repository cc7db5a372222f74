"""The rule that says whether a printed number agrees with ours."""

import math

import numpy as np
import pytest
from scipy import stats

from checked_studies import fitted_numbers
from sobrevida.papers.quadrature import posterior_grid
from sobrevida.replication.agreement import (
    Value,
    agreeing_probabilities,
    agrees,
    borderline,
    quantile_value,
    values_of_draws,
)

PROBABILITIES = {"lower": 0.025, "median": 0.5, "upper": 0.975}


def in_full(number):
    """With so many digits that the print's rounding plays no part."""
    return f"{number:.14e}"


@pytest.mark.parametrize(
    ("printed", "ours", "expected"),
    [
        ("0.2426", Value(0.2425), True),
        ("0.2426", Value(0.24247), False),
        ("0.10", Value(0.109), True),
        ("0.100", Value(0.109), False),
        ("3854.7867", Value(3856.7), True),
        ("3854.7867", Value(3856.8), False),
        ("1.255E-4", Value(1.256e-4), True),
        ("1.255E-4", Value(1.257e-4), False),
        ("1.00", Value(1.104, posterior_sd=1), True),
        ("1.00", Value(1.106, posterior_sd=1), False),
        ("1.00", Value(1.0, posterior_sd=math.nan), False),
        ("1.00", Value(1.254, posterior_sd=1, is_limit=True), True),
        ("1.00", Value(1.256, posterior_sd=1, is_limit=True), False),
        ("1.00", Value(2.0, points=(1.004, 9.0)), True),
        ("1.00", Value(2.0, points=(1.006, 9.0)), False),
        ("9.0", Value(2.0, points=(1.0, 8.96)), True),
        ("9.00", Value(2.0, points=(1.0, 8.96)), False),
        ("1.00", Value(1.42, mcse=0.1, simulated=True), True),
        ("1.00", Value(1.43, mcse=0.1, simulated=True), False),
        ("1.00", Value(1.0, mcse=math.nan, simulated=True), False),
        ("1.00", Value(math.nan), False),
        ("1.00", None, False),
        ("3/4", Value(0.7503), True),
        ("3/4", Value(0.751), False),
        ("(-1+sqrt(5))/2", Value(0.618), True),
        ("NA", Value(math.nan), True),
        ("NaN", Value(0.0), False),
        ("NA", None, False),
    ],
)
def test_agreement(printed, ours, expected):
    assert agrees(printed, ours) is expected


def test_the_points_between_which_a_median_or_a_limit_must_lie():
    assert agreeing_probabilities(0.5) == (0.46, 0.54)
    assert agreeing_probabilities(0.025) == pytest.approx((0.0136, 0.0436), abs=5e-5)
    assert agreeing_probabilities(0.975) == pytest.approx((0.9564, 0.9864), abs=5e-5)


@pytest.mark.parametrize(("probability", "sds"), [(0.025, 0.25), (0.25, 0.25), (0.5, 0.1), (0.975, 0.25)])
def test_for_a_normal_posterior_the_rule_is_one_of_sds(probability, sds):
    ours = quantile_value(stats.norm(7, 3).ppf, probability)
    for side in (-1, 1):
        assert agrees(in_full(ours.value + side * 0.99 * sds * 3), ours)
        assert not agrees(in_full(ours.value + side * 1.01 * sds * 3), ours)


@pytest.mark.parametrize("statistic", PROBABILITIES)
@pytest.mark.parametrize("seed", range(3))
def test_the_verdict_is_the_same_on_the_log_scale(statistic, seed):
    rng = np.random.default_rng(seed)
    draws = rng.gamma(rng.uniform(0.3, 3), size=4000) ** rng.choice([-2, 1, 3])
    natural, logged = (values_of_draws("x", values)["x", statistic] for values in (draws, np.log(draws)))
    scores = stats.norm.ppf(PROBABILITIES[statistic]) + np.linspace(-0.6, 0.6, 201)
    prints = np.quantile(draws, stats.norm.cdf(scores)) * rng.uniform(0.9999, 1.0001, len(scores))
    verdicts = [agrees(in_full(number), natural) for number in prints]
    assert verdicts == [agrees(in_full(math.log(number)), logged) for number in prints]
    assert 20 < sum(verdicts) < 100


def test_a_limit_far_below_ours_does_not_hide_behind_a_large_sd():
    ours = values_of_draws("x", np.random.default_rng(1).lognormal(0, 2, 4000))
    assert ours["x", "lower"].value < 0.01 * ours["x", "sd"].value
    assert not agrees(in_full(ours["x", "lower"].value / 3), ours["x", "lower"])


@pytest.mark.parametrize("statistic", PROBABILITIES)
def test_a_posterior_on_a_grid_has_the_points_of_its_closed_form(statistic):
    grid = posterior_grid(lambda x, y: 4 * x - 2 * np.exp(x) - y**2, [0, 0])
    ours = grid.summaries({"rate": np.exp(grid.nodes[0])})["rate", statistic]
    expected = stats.gamma(4, scale=1 / 2).ppf(agreeing_probabilities(PROBABILITIES[statistic]))
    assert ours.points == pytest.approx(expected, rel=2e-3)


def test_a_fits_verdicts_on_a_scale_are_those_on_its_log(tmp_path):
    times = np.random.default_rng(3).weibull(0.8, 4)
    numbers = fitted_numbers(tmp_path, {"time": times}, {"b": {"model": "exponential", "method": "bayes"}})
    values, draws = numbers.of("b"), numbers.results.draws("b")["scale"]
    prints = np.quantile(draws, np.linspace(0.001, 0.999, 999)) * 1.0000001
    for statistic, probability in PROBABILITIES.items():
        verdicts = [agrees(in_full(number), values["scale", statistic]) for number in prints]
        assert verdicts == [agrees(in_full(math.log(one)), values["Intercept", statistic]) for one in prints]
        low, high = agreeing_probabilities(probability)
        assert sum(verdicts) == pytest.approx(1000 * (high - low), abs=2)


def test_a_limit_at_another_level_is_judged_at_that_level(tmp_path):
    rng = np.random.default_rng(1)
    spec = {"model": "bivariate_weibull", "method": "bayes", "levels": [0.5]}
    columns = {"time": rng.weibull(2, 15), "second": rng.weibull(2, 15)}
    numbers = fitted_numbers(tmp_path, columns, {"b": spec}, time=["time", "second"])
    low, high = numbers.of("b")["tau[50%]", "lower"].points
    draws = numbers.results.draws("b")["tau"]
    expected = stats.norm.cdf(stats.norm.ppf(0.25) + np.array([-0.25, 0.25]))
    assert [(draws < low).mean(), (draws < high).mean()] == pytest.approx(expected, abs=2e-3)


def test_borderline():
    assert borderline("1.00", Value(1.11, posterior_sd=1, mcse=0.01))
    assert not borderline("1.00", Value(1.01, posterior_sd=1, mcse=0.01))
    limit = Value(2.0, points=(1.0, 9.0), points_mcse=(0.01, 1.0))
    assert [borderline(text, limit) for text in ("1.010", "1.100", "8.000", "12.000")] == [
        True,
        False,
        True,
        False,
    ]
