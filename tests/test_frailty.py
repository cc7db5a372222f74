"""Shared gamma frailty."""

import numpy as np
import pytest
from scipy import integrate, stats

from sobrevida.maths.families import FAMILIES
from sobrevida.maths.frailty import FrailtyLikelihood
from sobrevida.maths.likelihood import Likelihood
from support import assert_exact_derivatives, assert_recovered, fit_table, make_sample, simulate, table_of

MODEL = {"model": "shared_frailty", "cluster": "batch", "formula": "x"}
SAMPLE, CLUSTER = make_sample(**simulate(1, n=14)), np.array([0, 1, 2, 3] * 3 + [0, 4])


def clustered(clusters, size, variance, seed=1):
    rng = np.random.default_rng(seed)
    x, frailty = rng.normal(size=clusters * size), rng.gamma(1 / variance, variance, clusters).repeat(size)
    life = np.exp(2 + 0.5 * x) * (rng.exponential(size=len(x)) / frailty) ** (1 / 1.5)
    return {
        "t": np.minimum(life, 15),
        "e": 1 * (life < 15),
        "x": x,
        "batch": np.arange(clusters).repeat(size),
    }


def likelihood_of(family):
    plain = Likelihood(FAMILIES[family], SAMPLE.design, SAMPLE.observed.logged)
    return plain, FrailtyLikelihood(plain, CLUSTER)


@pytest.mark.parametrize(("family", "law"), [("weibull", stats.weibull_min), ("lognormal", stats.lognorm)])
@pytest.mark.parametrize("variance", [0.05, 1.7])
def test_the_likelihood_is_the_integral_over_the_frailty(family, law, variance):
    plain, likelihood = likelihood_of(family)
    position, time, failed = np.array([3.1, 0.4, -0.2, 0.3]), SAMPLE.observed.lower, SAMPLE.observed.exact
    base = law(np.exp(0.3), scale=np.exp(SAMPLE.design @ (plain.to_original @ position)[:3]))

    def given(frailty, rows):
        hazards = np.where(failed, frailty * base.pdf(time) / base.sf(time), 1)
        return (hazards * base.sf(time) ** frailty)[rows].prod()

    frailties = stats.gamma(1 / variance, scale=variance)
    integrals = [
        integrate.quad(lambda p, c=c: given(frailties.ppf(p), c == CLUSTER), 0, 1, epsabs=0, epsrel=1e-7)[0]
        for c in range(5)
    ]
    assert likelihood(np.append(position, variance)).loglik == pytest.approx(
        np.log(integrals).sum(), abs=1e-6
    )


@pytest.mark.parametrize("family", ["exponential", "loglogistic"])
@pytest.mark.parametrize("variance", [0, 1e-4, 0.8])
def test_derivatives_match_differences(family, variance):
    plain, likelihood = likelihood_of(family)
    position = np.array([3.1, 0.4, 0.1, 0.3])[: len(plain.to_original)]
    assert_exact_derivatives(likelihood, np.append(position, variance))
    assert likelihood(np.append(position, 0)).loglik == pytest.approx(plain(position).loglik)


@pytest.mark.parametrize(("method", "clusters"), [("mle", 3000), ("bayes", 150)])
def test_a_known_variance_is_recovered(tmp_path, method, clusters):
    fit = fit_table(
        table_of(tmp_path, clustered(clusters, 4, 0.6), time="t", event="e"), method=method, **MODEL
    )
    assert_recovered(
        fit, {"Intercept": 2, "x": 0.5, "shape": 1.5, "frailty_variance": 0.6, "kendall_tau": 0.6 / 2.6}
    )
    assert fit.summary["frailty_variance"]["lower"] > 0.3


def test_a_variance_of_zero_gives_the_independent_fit(tmp_path):
    columns = clustered(20, 2, 1e-9)
    # Each cluster joins a short life to a long one.
    ranks = np.argsort(np.argsort(np.log(columns["t"]) - 0.5 * columns["x"]))
    table = table_of(tmp_path, columns | {"batch": np.minimum(ranks, 39 - ranks)}, time="t", event="e")
    fit, plain = fit_table(table, **MODEL), fit_table(table, model="weibull", formula="x")
    assert fit.summary["x"] == pytest.approx(plain.summary["x"])
    row = fit.summary["frailty_variance"]
    assert (row["estimate"], row["lower"], row["p_value"], "bound of zero" in fit.record.warnings[0]) == (
        0,
        0,
        1,
        True,
    )
    assert 0 < row["upper"] < 1


def test_pairs_are_clusters_of_two(tmp_path):
    long = clustered(60, 2, 1.0)
    wide = {f"{name}{j}": long[name][j::2] for name in "te" for j in (0, 1)}
    pairs = fit_table(
        table_of(tmp_path, wide, time=["t0", "t1"], event=["e0", "e1"]),
        model="shared_frailty",
        formula="margin",
    )
    rows = fit_table(
        table_of(tmp_path, long | {"x": [0, 1] * 60}, time="t", event="e", multiply_by=1e6), **MODEL
    )
    assert pairs.summary["margin[T.2]"] == pytest.approx(rows.summary["x"], rel=1e-6)
    assert pairs.summary["frailty_variance"] == pytest.approx(rows.summary["frailty_variance"], rel=1e-6)
