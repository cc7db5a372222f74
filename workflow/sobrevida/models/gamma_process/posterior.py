"""The gamma-process regression of Uêda (2005), chapters 4 and 5: every unit has a failure rate of its own."""

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.engines.interface import StanData
from sobrevida.maths import gamma_process
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models.estimability import check_separation, why_not
from sobrevida.models.interface import Checks, Posterior
from sobrevida.models.linear_predictor import (
    INTERCEPT_ALIASES,
    SPREADS,
    LinearPredictor,
    prior_data,
    rests_on_priors,
    spread_prior,
)
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.analysis import GammaProcess
from sobrevida.study.base import Problem


def describe(analysis: GammaProcess) -> str:
    if analysis.family == "exponential":
        lifetime = "Exponential lifetimes, S(t) = exp(−λ t)"
    elif analysis.form == "bugs":
        lifetime = "Weibull lifetimes in the form that BUGS uses, S(t) = exp(−λ t^shape)"
    else:
        lifetime = "Weibull lifetimes, S(t) = exp(−(λ t)^shape)"
    return (
        f"{lifetime}, where each unit has its own rate λ, drawn from a gamma distribution with shape exp(α) "
        "and rate exp(x′β). The units' effects α are normal, with mean 0 and standard deviation sigma; "
        "sigma2 is its square. A positive coefficient lengthens life."
    )


def prepare(analysis: GammaProcess, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    refuse_roles(table, "the gamma-process model", "entry", "count")
    require_right_censoring(table, "the gamma-process model")
    return build_sample(table, analysis.formula)


def check(analysis: GammaProcess, sample: Sample, fitted: Uncertainty) -> Checks:
    """With a rate for each unit, residuals always look well. Leave-one-out is this model's check."""
    return Checks()


def _per_unit(name: str, sample: Sample) -> list[str]:
    return [f"{name}[{unit}]" for unit in sample.units]


def quantities(analysis: GammaProcess, sample: Sample) -> list[str]:
    shape = ["shape"] * (analysis.family == "weibull")
    return [*sample.terms, *shape, *SPREADS, *_per_unit("alpha", sample), *_per_unit("lambda", sample)]


class GammaProcessPosterior(Posterior):
    def __init__(self, analysis: GammaProcess, sample: Sample) -> None:
        given = analysis.stated_priors
        for alias in given.keys() & set(INTERCEPT_ALIASES) - set(sample.terms):
            raise Problem(
                ("priors", alias), f"Each unit has its own {alias}. State the prior of 'Intercept'."
            )
        self.sample, self.conjugate = sample, analysis.conjugate
        self.predictor = LinearPredictor(
            sample, FAMILIES[analysis.family], given, analysis.form == "bugs", SPREADS
        )
        self.spread = "sigma2" if "sigma2" in given else "sigma"
        self.priors = self.predictor.priors | spread_prior(given)

    def check_estimable(self) -> list[str]:
        reason = why_not(lambda: check_separation(self.predictor.family, self.sample))
        return rests_on_priors(reason, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        data = self.predictor.stan_data(sample) | prior_data("sigma", self.priors[self.spread])
        data["log_time"] = sample.observed.logged.lower - self.predictor.time_origin
        data["event"] = sample.observed.exact.astype(float)
        if not self.conjugate:
            failed, censored = (
                np.flatnonzero(sample.observed.exact) + 1,
                np.flatnonzero(~sample.observed.exact) + 1,
            )
            data |= {"N_failed": len(failed), "failed": failed, "censored": censored}
        return data

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        values = self.predictor.initial_values(rng)
        values |= {"sigma": np.exp(rng.uniform(-2, 0)), "alpha_raw": rng.uniform(-1, 1, len(sample))}
        return values if self.conjugate else values | {"w_raw": rng.uniform(-1, 0, len(sample))}

    def parameters(self, variables: Draws) -> Draws:
        sigma = variables["sigma"]
        return self.predictor.parameters(variables) | {"sigma": sigma, "sigma2": sigma**2}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        sample, sigma = self.sample, variables["sigma"]
        eta, shape = self.predictor.evaluate(self.predictor.parameters(variables), sample.design)
        alpha = sigma.ravel() * variables["alpha_raw"].reshape(sigma.size, -1).T
        log_time = sample.observed.logged.lower[:, None]
        if self.conjugate:
            rates = gamma_process.conjugate_rates(shape * log_time, eta, sample.observed.exact, alpha, rng)
        else:
            u = variables["w"].reshape(sigma.size, -1).T / shape + eta - log_time
            rates = gamma_process.weibull_rates(u, eta, sample.observed.exact, alpha, rng)
        names = _per_unit("alpha", sample) + _per_unit("lambda", sample)
        return {name: draws.reshape(sigma.shape) for name, draws in zip(names, [*alpha, *rates], strict=True)}

    def finite_moments(self) -> dict[str, float]:
        # As sigma grows, each failure's likelihood falls as 1 / sigma, and a censored unit's tends to 1/2.
        power = 2 if self.spread == "sigma2" else 1
        order = power * self.priors[self.spread].prior.tail_index + int(self.sample.observed.exact.sum())
        censored = _per_unit("alpha", self.sample.subset(~self.sample.observed.exact))
        return {"sigma": order, "sigma2": order / 2} | dict.fromkeys(censored, order)

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        eta, shape = self.predictor.evaluate(draws, sample.design)
        log_time, sigma = sample.observed.logged.lower[:, None], draws["sigma"].ravel()
        if self.conjugate:
            loglik = gamma_process.conjugate_marginal(
                shape * log_time - eta, sample.observed.exact, shape, sigma
            )
        else:
            loglik = gamma_process.weibull_marginal(log_time - eta, sample.observed.exact, shape, sigma)
        return loglik - sample.observed.exact[:, None] * log_time

    def log_density_in_sample(self, draws: Draws, failures: Sample) -> Floats:
        eta, shape = self.predictor.evaluate(draws, failures.design)
        log_time = failures.observed.logged.lower[:, None]
        alpha = np.array([draws[name].ravel() for name in _per_unit("alpha", failures)])
        if self.conjugate:
            z = shape * log_time - eta
            return gamma_process.conjugate_given_effect(z, failures.observed.exact, shape, alpha) - log_time
        return gamma_process.weibull_density_given_effect(log_time - eta, shape, alpha) - log_time


posterior = GammaProcessPosterior
