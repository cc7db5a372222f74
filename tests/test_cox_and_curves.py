import math

import numpy as np
import pytest

from sobrevida.data.sample import Grouping
from sobrevida.fitting.mle import fit_mle
from sobrevida.maths.nonparametric import _turnbull, empirical_survival
from sobrevida.wording.catalogue import say
from support import analysis, make_sample, simulate

ties = pytest.mark.parametrize("ties", ["efron", "breslow"])


def cox(data, ties="efron"):
    return fit_mle(analysis(model="cox", formula="unused", ties=ties), make_sample(**data))


def curves(data, groups=None, **keys):
    sample = make_sample(**data)
    if groups is not None:
        levels = [str(level) for level in range(max(groups) + 1)]
        sample = sample.grouped("group", Grouping(levels, np.array(groups)))
    return fit_mle(analysis(model="kaplan_meier", group=None if groups is None else "arm", **keys), sample)


def numbers(fit):
    tests = [test.statistic for test in fit.record.tests.values()]
    return [row[key] for row in fit.summary.values() for key in ("estimate", "se", "lower")] + tests


def tied(seed, n=60):
    data = simulate(seed, n)
    return data | {
        "time": np.ceil(data["time"] / 5),
        "entry": np.where(np.arange(n) % 3, 0, np.ceil(data["time"] / 10) - 1),
    }


@pytest.mark.parametrize(
    ("ties", "expected"), [("breslow", math.log((3 + math.sqrt(33)) / 2)), ("efron", 1.676857)]
)
def test_six_rows_solved_by_hand(ties, expected):
    """Therneau's first test data: unsorted, with tied deaths and a death tied with a censoring."""
    fit = cox({"time": [9, 1, 1, 6, 6, 8], "event": [1, 1, 0, 1, 1, 0], "x": [0, 1, 1, 1, 0, 0]}, ties)
    assert fit.summary["x"]["estimate"] == pytest.approx(expected, abs=1e-6)


@ties
def test_cox_ignores_units_origins_order_and_counts(ties):
    data, rng = tied(1), np.random.default_rng(0)
    count = rng.integers(1, 4, 60)
    rows = rng.permutation(np.repeat(np.arange(60), count))
    moved = {key: values[rows] for key, values in data.items()}
    moved |= {"x": moved["x"] + 1.5e9, "time": moved["time"] * 1e-9, "entry": moved["entry"] * 1e-9}
    assert numbers(cox(moved, ties)) == pytest.approx(numbers(cox(data | {"count": count}, ties)), rel=1e-5)


def test_curves_ignore_order_and_counts():
    data, rng = tied(2), np.random.default_rng(0)
    groups, count = data.pop("arm"), rng.integers(1, 4, 60)
    rows = rng.permutation(np.repeat(np.arange(60), count))
    spelt_out = curves({key: values[rows] for key, values in data.items()}, groups[rows], at=[4])
    assert numbers(spelt_out) == pytest.approx(
        numbers(curves(data | {"count": count}, groups, at=[4])), nan_ok=True
    )


def test_without_ties_the_score_test_is_the_log_rank_test():
    data = simulate(3)
    del data["x"]
    score = cox(data).record.tests["score"].statistic
    assert curves(data, data["arm"]).record.tests["logrank"].statistic == pytest.approx(score)


def test_a_large_cox_fit_recovers_the_weibulls_hazard_ratios():
    fit = cox(simulate(4, n=60_000))
    for name, truth in {"x": -0.3 * 1.6, "arm": 0.6 * 1.6}.items():
        assert abs(fit.summary[name]["estimate"] - truth) < 4 * fit.summary[name]["se"]


def test_crossing_hazards_are_warned_of():
    rng, arm = np.random.default_rng(1), np.arange(300) % 2
    assert (
        "not be proportional in arm"
        in cox({"time": rng.weibull(0.7 + 2 * arm), "arm": arm}).record.warnings[0]
    )


@ties
@pytest.mark.parametrize("fault", ["one arm", "ordered", "no failures"])
def test_an_infinite_coefficient_is_no_estimate(ties, fault):
    data = simulate(5)
    change, named = {
        "one arm": ({"event": data["event"] & (data["arm"] == 0)}, "in 'arm':"),
        "ordered": ({"x": data["time"].argsort().argsort()}, "'x'"),
        "no failures": ({"event": np.zeros(60)}, "no failures"),
    }[fault]
    fit = cox(data | change, ties)
    assert (fit.record.status, fit.summary) == ("no_estimate", {})
    assert named in fit.record.warnings[0]


def test_near_ties_are_tied():
    data = {
        "time": [0.3, 0.1 + 0.2, 0.3 + 1e-12, 0.6, 0.9, 0.7],
        "event": [0, 1, 1, 1, 0, 1],
        "x": [1, 0, 1, 1, 0, 0],
    }
    exact = data | {"time": [0.3, 0.3, 0.3, 0.6, 0.9, 0.7]}
    assert numbers(cox(data)) == pytest.approx(numbers(cox(exact)), nan_ok=True)
    assert curves(data).tables["curve"]["n_risk"].tolist() == [6, 3, 2, 1]


def test_a_time_of_zero_is_accepted():
    data = {"time": [0, 0, 1, 2, 3], "event": [1, 0, 1, 1, 0], "x": [1, 0, 0, 1, 0]}
    assert curves(data).tables["curve"]["survival"][0] == 0.8
    assert numbers(cox(data)) == pytest.approx(numbers(cox(data | {"time": np.add(data["time"], 1)})))


def test_medians():
    assert curves({"time": [1, 2, 3, 4]}).summary["quantile[0.5]"]["estimate"] == 2.5
    never = curves({"time": [1, 2, 3, 4], "event": [1, 0, 0, 0]}, at=[4, 5])
    assert never.summary["reliability[4]"]["estimate"] == 0.75
    assert all(math.isnan(never.summary[name]["estimate"]) for name in ("quantile[0.5]", "reliability[5]"))
    assert never.record.warnings == [] and "not reached by 4" in say(never.record.findings[0])


def test_no_failures_give_no_curve():
    assert curves({"time": [1, 2], "event": [0, 0]}).record.status == "no_estimate"


def test_a_group_that_is_never_at_risk_adds_no_degree_of_freedom():
    data = {"time": [2, 3, 4, 5, 1], "event": [1, 1, 1, 1, 0]}
    three, two = curves(data, [0, 1, 0, 1, 2]), curves({"time": [2, 3, 4, 5]}, [0, 1, 0, 1])
    assert three.record.tests["logrank"].model_dump(exclude={"wording"}) == pytest.approx(
        two.record.tests["logrank"].model_dump(exclude={"wording"})
    )


def test_numbers_at_risk():
    table = curves({"time": [1, 2, 5, 8], "entry": [0, 0, 3, 0]}).tables["at_risk"]
    assert table["n_risk"].tolist() == [3, 3, 2, 1, 2, 2, 1, 1, 1]


def test_turnbull_collapses_to_kaplan_meier():
    observed = make_sample(**tied(6)).observed
    assert np.array(_turnbull(observed)) == pytest.approx(np.array(empirical_survival(observed)), abs=1e-5)


def test_turnbull_of_single_inspections_is_their_isotonic_share():
    # Shares failed of 1/4, 3/4 and 2/4: the last two are pooled.
    lower, upper = [-np.inf] * 3 + [1, 2, 3], [1, 2, 3] + [np.inf] * 3
    observed = make_sample(lower, upper=upper, count=[1, 3, 2, 3, 1, 2]).observed
    assert _turnbull(observed)[1] == pytest.approx([3 / 4, 3 / 8, 3 / 8], abs=1e-5)
