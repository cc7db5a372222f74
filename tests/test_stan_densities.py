"""Each engine's log density, at its own draws, against the Python likelihoods and SciPy's priors."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from sobrevida.data.sample import Grouping
from sobrevida.maths import gamma_process
from sobrevida.maths.families import FAMILIES, TOBIT_FAMILIES
from sobrevida.maths.frailty import FrailtyLikelihood
from sobrevida.maths.likelihood import Likelihood
from sobrevida.models.bivariate.margins import TAU
from sobrevida.models.interface import model_of
from sobrevida.quantities import SHAPE, SIGMA, Quantity
from sobrevida.study.sampler import Sampler
from support import analysis, make_sample, program, simulate, simulate_every_kind

SAMPLE = make_sample(**simulate(1, n=15))
OWN = {"Intercept": "student_t(4, 1, 3)", "x": "cauchy(0.1, 2)", "coefficients": "normal(-1, 2)"}


def short_run(spec, engine, sample=SAMPLE):
    posterior = model_of(spec).posterior(spec, sample)
    inits = [posterior.initial_values(sample, np.random.default_rng(chain)) for chain in range(2)]
    run = program(spec.program, engine).sample(
        posterior.stan_data(sample), inits, Sampler(warmup=100, draws=20), 1, 1
    )
    return posterior, run, posterior.parameters(run.variables)


def log_prior(posterior, draws):
    """With the Jacobian of the log of each positive parameter, on which scale Stan samples."""
    total, sample = 0, posterior.sample
    for quantity, stated in posterior.priors.items():
        value = draws[quantity]
        if stated.of not in ("x", "x^2"):
            value = {"exp(x)": np.exp(value), "exp(-x)": np.exp(-value), "1/x": 1 / value}[stated.of]
        elif quantity == TAU:
            total = total + np.log1p(-value)
            value = (1 + value) / 2
        elif stated.applies_to:
            terms = [replace(quantity, term=term) for term in sample.design_terms]
            value = np.tensordot(sample.means, [draws[term] for term in terms], 1)
            if stated.applies_to.code == "fit-prior-less-shape":
                typical = np.log(sample.observed.lower.sum() / sample.observed.exact.sum())
                value = value - draws[Quantity(SHAPE)] * typical
        total = total + stated.prior.distribution().logpdf(value) + (np.log(value) if stated.positive else 0)
    return total.ravel()


def assert_equal_up_to_a_constant(run, python):
    stan = run.sampler["lp__"].ravel()
    assert np.ptp(stan) > 1
    assert stan - stan[0] == pytest.approx(python - python[0], abs=1e-7)


@pytest.mark.parametrize(
    "keys",
    [
        {"model": "exponential"},
        {"model": "exponential", "priors": OWN},
        {"model": "weibull"},
        {"model": "weibull", "form": "bugs"},
        {"model": "weibull", "priors": OWN | {"shape": "gamma(2, 1.5)"}},
        {"model": "weibull", "form": "bugs", "priors": OWN | {"shape": "exponential(0.7)"}},
    ],
    ids=str,
)
def test_regression(engine, keys):
    posterior, run, draws = short_run(analysis(method="bayes", **keys), engine)
    assert_equal_up_to_a_constant(
        run, posterior.loglik(draws, SAMPLE).sum(axis=0) + log_prior(posterior, draws)
    )


def assert_same_likelihood(spec, engine, sample):
    posterior, run, draws = short_run(spec, engine, sample)
    loglik = sample.observed.count @ posterior.loglik(draws, sample)
    assert_equal_up_to_a_constant(run, loglik + log_prior(posterior, draws))


@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_with_every_kind_of_row(engine, family):
    sample = make_sample(**simulate_every_kind(1, family))
    assert all(
        getattr(sample.observed, kind).any() for kind in ("exact", "right", "left", "interval", "late")
    )
    assert_same_likelihood(analysis(model=family, method="bayes"), engine, sample)


@pytest.mark.parametrize("family", TOBIT_FAMILIES)
@pytest.mark.parametrize("excess", [False, True])
def test_tobit(engine, family, excess):
    data = simulate(2, n=30)
    lower = np.where(data["time"] > 9, data["time"], -np.inf)
    sample = make_sample(lower, upper=np.maximum(lower, 9), count=1 + data["arm"], x=data["x"])
    spec = analysis(model="tobit", method="bayes", family=family, limit=9, excess_zeros=excess)
    assert_same_likelihood(spec, engine, sample)


def effects(posterior, run, draws):
    raw = run.variables["alpha_raw"].reshape(-1, len(SAMPLE)).T
    return raw * draws[Quantity(SIGMA)].ravel(), stats.norm.logpdf(raw).sum(axis=0) + log_prior(
        posterior, draws
    )


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"priors": OWN | {"sigma2": "inv_gamma(4, 3)"}},
        {"family": "weibull", "form": "bugs"},
        {"family": "weibull", "form": "bugs", "priors": OWN | {"sigma": "lognormal(-1, 0.5)"}},
    ],
    ids=str,
)
def test_conjugate_gamma_process(engine, keys):
    posterior, run, draws = short_run(analysis(model="gamma_process", **keys), engine)
    alpha, prior = effects(posterior, run, draws)
    eta, shape = posterior.linear.evaluate(draws, SAMPLE.design)
    loglik = gamma_process.conjugate_given_effect(
        shape * SAMPLE.observed.logged.lower[:, None] - eta, SAMPLE.observed.exact, shape, alpha
    )
    assert_equal_up_to_a_constant(run, loglik.sum(axis=0) + prior)


@pytest.mark.parametrize("priors", [{}, OWN | {"sigma2": "inv_gamma(4, 3)"}], ids=str)
def test_weibull_gamma_process(engine, priors):
    posterior, run, draws = short_run(
        analysis(model="gamma_process", family="weibull", priors=priors), engine
    )
    alpha, prior = effects(posterior, run, draws)
    eta, shape = posterior.linear.evaluate(draws, SAMPLE.design)
    w = run.variables["w"].reshape(-1, len(SAMPLE)).T
    rate = np.exp(w / shape) / SAMPLE.observed.lower[:, None]
    law = stats.gamma(np.exp(alpha), scale=np.exp(-eta))
    prior += np.log(run.variables["w_scale"]).sum(axis=-1).ravel()
    # Here sigma is half the softplus of its coordinate, whose Jacobian takes the place of the log's.
    sigma = draws[Quantity(SIGMA)].ravel()
    prior += np.log(-np.expm1(-2 * sigma)) - np.log(sigma)
    loglik = stats.gumbel_l.logpdf(w) + np.where(
        SAMPLE.observed.exact[:, None], law.logpdf(rate) + np.log(rate), law.logcdf(rate)
    )
    assert_equal_up_to_a_constant(run, loglik.sum(axis=0) + prior)


@pytest.mark.parametrize("priors", [{"rate": "gamma(2, 30)"}, {"scale": "lognormal(3, 1)"}], ids=str)
def test_a_prior_on_the_scale_or_the_rate(engine, priors):
    assert_same_likelihood(
        analysis(model="weibull", method="bayes", priors=priors), engine, SAMPLE.without_covariates()
    )


@pytest.mark.parametrize("independent", [False, True])
def test_bivariate_weibull(engine, independent):
    priors = {
        "coefficients": "normal(1, 3)",
        "sigma[1]": "gamma(3, 2)",
        "shape[2]": "gamma(2, 1)",
        "tau": "beta(2, 3)",
    }
    spec = analysis(model="bivariate_weibull", method="bayes", priors=priors, independent=independent)
    count = 1 + np.arange(15) % 2
    pairs = replace(
        make_sample(**simulate(1, n=15), count=count),
        second=make_sample(**simulate(2, n=15), count=count).without_covariates(),
    )
    assert_same_likelihood(spec, engine, pairs)


@pytest.mark.parametrize("family", ["exponential", "weibull", "lognormal", "loglogistic"])
def test_shared_frailty(engine, family):
    sample = SAMPLE.grouped("cluster", Grouping(list("abcd"), np.arange(15) % 4))
    spec = analysis(model="shared_frailty", family=family, method="bayes", priors=OWN)
    posterior, run, draws = short_run(spec, engine, sample)
    plain = Likelihood(FAMILIES[family], sample.design, sample.observed.logged)
    likelihood = FrailtyLikelihood(plain, sample.groupings["cluster"].index)
    *own, variances = (
        np.log(values.ravel()) if quantity in FAMILIES[family].shapes else values.ravel()
        for quantity, values in draws.items()
    )
    positions = np.vstack([np.linalg.solve(plain.to_original, own), variances]).T
    assert_equal_up_to_a_constant(
        run, [likelihood(position).loglik for position in positions] + log_prior(posterior, draws)
    )
