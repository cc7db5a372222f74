"""The bivariate Weibull."""

import numpy as np
import pytest
from scipy import integrate, stats

from sobrevida.errors import InputError
from sobrevida.maths import morgenstern
from sobrevida.models.bivariate.margins import profile_of_tau
from sobrevida.models.interface import model_of
from support import analysis, assert_exact_derivatives, assert_recovered, fit_table, table_of

MODEL = {"model": "bivariate_weibull"}
PAIRS = {"time": ["t1", "t2"], "event": ["e1", "e2"]}
TRUTH = {"Intercept[1]": 2, "x[1]": 0.5, "shape[1]": 1.5, "Intercept[2]": 0, "shape[2]": 0.8}


def simulate_pairs(n, tau, seed=1):
    rng = np.random.default_rng(seed)
    x, u, w = rng.normal(size=n), rng.uniform(size=n), rng.uniform(size=n)
    lean = tau * (1 - 2 * u)
    v = 2 * w / (1 + lean + np.sqrt((1 + lean) ** 2 - 4 * lean * w))
    first, second = np.exp(2 + 0.5 * x) * (-np.log(u)) ** (1 / 1.5), (-np.log(v)) ** (1 / 0.8)
    return {
        "t1": np.minimum(first, 12),
        "e1": 1 * (first < 12),
        "t2": np.minimum(second, 1.5),
        "e2": 1 * (second < 1.5),
        "x": x,
    }


def joint_density(t1, t2, tau=0.7):
    first, second = stats.weibull_min(1.5, scale=2), stats.weibull_min(2.5, scale=1)
    return first.pdf(t1) * second.pdf(t2) * (1 + tau * (2 * first.sf(t1) - 1) * (2 * second.sf(t2) - 1))


def integral(function, from1, from2):
    t1, t2 = np.linspace(from1, 20, 2001), np.linspace(from2, 5, 801)
    return integrate.simpson(integrate.simpson(function(t1[:, None], t2), x=t2), x=t1)


def test_each_pattern_of_censoring_has_its_probability():
    expected = {
        (1, 1): joint_density(1.2, 0.7),
        (1, 0): integrate.quad(lambda t2: joint_density(1.2, t2), 0.7, 9)[0],
        (0, 1): integrate.quad(lambda t1: joint_density(t1, 0.7), 1.2, 40)[0],
        (0, 0): integral(joint_density, 1.2, 0.7),
    }
    for (d1, d2), probability in expected.items():
        l1, k1 = morgenstern.margin_terms(np.log(1.2), d1, np.log(2), np.log(1.5))
        l2, k2 = morgenstern.margin_terms(np.log(0.7), d2, 0, np.log(2.5))
        assert np.exp(l1 + l2) * (1 + 0.7 * k1 * k2) == pytest.approx(probability, rel=1e-6)


def test_derived_quantities_are_the_integrals():
    first, second = stats.weibull_min(1.5, scale=2), stats.weibull_min(2.5, scale=1)
    product = integral(lambda t1, t2: t1 * t2 * joint_density(t1, t2), 0, 0)
    correlation = (product - first.mean() * second.mean()) / (first.std() * second.std())
    assert 0.7 * morgenstern.correlation_per_tau(1.5, 2.5) == pytest.approx(correlation, rel=1e-4)
    both = integral(joint_density, 0.9, 0.9)
    ours = morgenstern.series_and_parallel(first.sf(0.9), second.sf(0.9), 0.7)
    assert ours == pytest.approx((both, first.sf(0.9) + second.sf(0.9) - both), rel=1e-6)


def test_derivatives_match_differences(tmp_path):
    spec = analysis(formula=["x", "1"], **MODEL)
    sample = model_of(spec).prepare(spec, table_of(tmp_path, simulate_pairs(40, 0.5), **PAIRS))
    assert_exact_derivatives(profile_of_tau(sample)[0].evaluate, np.array([2, 0.3, 0.2, 0.1, -0.1, 0.6]))


def test_the_copula_collapses_to_two_independent_weibulls(tmp_path):
    columns = simulate_pairs(80, 0.5)
    joint = fit_table(table_of(tmp_path, columns, **PAIRS), formula="x", independent=True, **MODEL)
    alone = [
        fit_table(table_of(tmp_path, columns, time=f"t{j}", event=f"e{j}"), model="weibull", formula="x")
        for j in (1, 2)
    ]
    assert joint.record.aic == pytest.approx(sum(fit.record.aic for fit in alone))
    for j, fit in enumerate(alone, start=1):
        for name, row in fit.summary.items():
            assert joint.summary[f"{name}[{j}]"] == pytest.approx(row, nan_ok=True)


@pytest.mark.parametrize(("method", "n"), [("mle", 5000), ("bayes", 400)])
@pytest.mark.parametrize("tau", [-0.5, 0.6])
def test_a_known_truth_is_recovered(tmp_path, method, n, tau):
    fit = fit_table(
        table_of(tmp_path, simulate_pairs(n, tau), **PAIRS), formula=["x", "1"], method=method, **MODEL
    )
    assert_recovered(fit, TRUTH | {"tau": tau})
    assert fit.summary["tau"]["lower"] < fit.summary["tau[80%]"]["lower"] < fit.summary["tau[50%]"]["lower"]


@pytest.mark.parametrize("sign", [1, -1])
def test_more_dependence_than_the_copula_has_is_reported(tmp_path, sign):
    rng = np.random.default_rng(0)
    first = rng.weibull(2, 100)
    table = table_of(tmp_path, {"a": first, "b": first**sign * rng.lognormal(0, 0.1, 100)}, time=["a", "b"])
    mle, bayes = (fit_table(table, method=method, **MODEL) for method in ("mle", "bayes"))
    assert (mle.summary["tau"]["estimate"], np.isnan(mle.summary["tau"]["se"])) == (sign, True)
    for fit in (mle, bayes):
        assert (
            "on the boundary" in fit.record.warnings[0]
            and "data are more dependent" in fit.record.warnings[0]
        )


def test_units_order_and_counts_do_not_matter(tmp_path):
    columns = simulate_pairs(200, 0.3)
    twice = {name: np.repeat(values, 2)[::-1] for name, values in columns.items()}
    one = fit_table(
        table_of(tmp_path, columns | {"n": [2] * 200}, count="n", divide_by=1e6, **PAIRS),
        formula="x",
        **MODEL,
    )
    other = fit_table(table_of(tmp_path, twice, **PAIRS), formula="x", **MODEL)
    for name in ("tau", "x[2]", "shape[1]", "correlation"):
        assert one.summary[name] == pytest.approx(other.summary[name], rel=1e-5, nan_ok=True)


def test_a_gap_in_either_lifetime_drops_the_pair(tmp_path):
    columns = simulate_pairs(30, 0.3)
    columns["t2"][4] = columns["x"][7] = np.nan
    record = fit_table(table_of(tmp_path, columns, **PAIRS), formula=["1", "x"], **MODEL).record
    assert (record.n, record.n_dropped) == (28, 2)


def test_bad_pairs_are_refused(tmp_path):
    columns = simulate_pairs(30, 0.3)
    with pytest.raises(InputError, match="has pairs"):
        fit_table(table_of(tmp_path, columns, **PAIRS), model="weibull")
    columns["t2"][4] = -1
    with pytest.raises(InputError, match="row 6, column 't2'"):
        fit_table(table_of(tmp_path, columns, **PAIRS), **MODEL)
