import numpy as np
import pytest
from scipy.special import expit, ndtri

from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.mle import fit_mle
from support import analysis, make_sample, sampling


def censored(values, limit, **covariates):
    return make_sample(
        np.where(values <= limit, -np.inf, values), upper=np.maximum(values, limit), **covariates
    )


def with_excess(n, power=1.0):
    rng = np.random.default_rng(1)
    x = rng.normal(size=n)
    values = np.exp(1 + 0.5 * x + 0.8 * ndtri(rng.uniform(size=n) ** (1 / power)))
    return censored(np.where(rng.uniform(size=n) < expit(-1 + 0.7 * x), 0, values), 0.5, x=x)


@pytest.mark.parametrize(("family", "power"), [("lognormal", 1.0), ("log_power_normal", 0.4)])
def test_a_known_truth_is_recovered(family, power):
    fit = fit_mle(
        analysis(model="tobit", family=family, limit=0.5, excess_zeros=True), with_excess(6000, power)
    )
    truth = {
        "Intercept": 1,
        "x": 0.5,
        "sigma": 0.8,
        "power": power,
        "excess[Intercept]": -1,
        "excess[x]": 0.7,
    }
    assert len(fit.summary) == 5 + (power != 1)
    for name, row in fit.summary.items():
        assert abs(row["estimate"] - truth[name]) < 4 * row["se"], name
    assert {test.df for test in fit.record.tests.values()} == {2}


@pytest.mark.parametrize(("unit", "origin"), [(1e-6, 0), (1e6, 0), (1, -1e7)])
def test_the_normal_follows_the_responses_unit_and_origin(unit, origin):
    values = np.random.default_rng(2).normal(100, 15, 80)
    base = fit_mle(analysis(model="tobit", limit=106), censored(values, 106)).summary
    moved = fit_mle(
        analysis(model="tobit", limit=106), censored(origin + unit * values, origin + unit * 106)
    ).summary
    assert (moved["Intercept"]["estimate"] - origin) / unit == pytest.approx(
        base["Intercept"]["estimate"], rel=1e-7
    )
    assert moved["sigma"]["se"] / unit == pytest.approx(base["sigma"]["se"], rel=1e-6)


def test_excess_zeros_that_the_data_do_not_need_have_no_estimate():
    values = np.exp(np.random.default_rng(3).normal(size=200))
    fit = fit_mle(
        analysis(model="tobit", limit=1e-3, family="lognormal", excess_zeros=True), censored(values, 1e-3)
    )
    assert fit.record.status == "no_estimate"
    assert "excess zeros" in fit.record.warnings[0]


def test_everything_below_the_limit_has_no_estimate():
    assert (
        fit_mle(analysis(model="tobit", limit=5), censored(np.arange(4.0), 5)).record.status == "no_estimate"
    )


@pytest.mark.parametrize(
    ("keys", "sample"),
    [
        ({"limit": 106}, censored(np.random.default_rng(4).normal(100, 15, 300), 106)),
        ({"limit": 0.5, "family": "lognormal", "excess_zeros": True}, with_excess(400)),
    ],
    ids=["mean 100 and limit 106", "excess"],
)
def test_stan_samples_and_agrees_with_maximum_likelihood(engine, keys, sample):
    spec = analysis(model="tobit", method="bayes", **keys)
    fit = fit_bayes(spec, sample, sampling(spec, engine))
    assert fit.record.status == "ok"
    for name, mle in fit_mle(analysis(model="tobit", **keys), sample).summary.items():
        assert abs(fit.summary[name]["median"] - mle["estimate"]) < 0.4 * mle["se"], name
