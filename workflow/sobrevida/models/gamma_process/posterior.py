"""The gamma-process regression's posterior. Stan integrates the units' rates out, and they are drawn here."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.maths import gamma_process
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models.gamma_process.fit import ALPHA, per_unit
from sobrevida.models.gamma_process.keys import GammaProcess
from sobrevida.models.gamma_process.predict import marginal_loglik
from sobrevida.models.shared.estimability import check_separation, why_not
from sobrevida.models.shared.linear_predictor import INTERCEPT_ALIASES, LinearPredictor
from sobrevida.models.shared.posterior import Posterior
from sobrevida.models.shared.priors import SPREADS, prior_data, rests_on_priors, spread_prior
from sobrevida.notes import Note
from sobrevida.quantities import OWN_RATE, Quantity, QuantityDraws, names_of
from sobrevida.study.base import Problem

DEVIATION, VARIANCE = SPREADS


class GammaProcessPosterior(Posterior):
    def __init__(self, analysis: GammaProcess, sample: Sample) -> None:
        given = analysis.stated_priors
        for alias in (role.name for role in INTERCEPT_ALIASES):
            if alias in given and alias not in names_of(sample.coefficients):
                raise Problem(("priors", alias), Note("gamma_process-no-alias", alias=alias))
        self.analysis, self.sample, self.conjugate = analysis, sample, analysis.conjugate
        family, bugs_form = FAMILIES[analysis.family], analysis.form == "bugs"
        self.linear = LinearPredictor(sample, family, given, bugs_form, names_of(SPREADS))
        self.spread, stated = spread_prior(given)
        self.priors = self.linear.priors | {self.spread: stated}

    def check_estimable(self) -> list[Note]:
        reason = why_not(lambda: check_separation(self.linear.family, self.sample))
        return rests_on_priors(reason, self.priors)

    def stan_data(self, sample: Sample) -> StanData:
        data = self.linear.stan_data(sample) | prior_data("sigma", self.priors[self.spread])
        data["log_time"] = sample.observed.logged.lower - self.linear.time_origin
        data["event"] = sample.observed.exact.astype(float)
        if not self.conjugate:
            failed = np.flatnonzero(sample.observed.exact) + 1
            censored = np.flatnonzero(~sample.observed.exact) + 1
            data |= {"N_failed": len(failed), "failed": failed, "censored": censored}
        return data

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        values = self.linear.initial_values(rng)
        spread = rng.uniform(-2, 0)
        values["alpha_raw"] = rng.uniform(-1, 1, len(sample))
        if self.conjugate:
            return values | {"sigma": np.exp(spread)}
        return values | {"sigma_raw": spread + 1, "w_raw": rng.uniform(-1, 0, len(sample))}

    def parameters(self, variables: Draws) -> QuantityDraws:
        sigma = variables["sigma"]
        return self.linear.parameters(variables) | {DEVIATION: sigma, VARIANCE: sigma**2}

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        sample, sigma = self.sample, variables["sigma"]
        eta, shape = self.linear.evaluate(self.linear.parameters(variables), sample.design)
        alpha = sigma.ravel() * variables["alpha_raw"].reshape(sigma.size, -1).T
        log_time = sample.observed.logged.lower[:, None]
        if self.conjugate:
            rates = gamma_process.conjugate_rates(shape * log_time, eta, sample.observed.exact, alpha, rng)
        else:
            u = variables["w"].reshape(sigma.size, -1).T / shape + eta - log_time
            rates = gamma_process.weibull_rates(u, eta, sample.observed.exact, alpha, rng)
        effects = zip(per_unit(ALPHA, sample) + per_unit(OWN_RATE, sample), [*alpha, *rates], strict=True)
        return {quantity: draws.reshape(sigma.shape) for quantity, draws in effects}

    def finite_moments(self) -> dict[Quantity, float]:
        # As sigma grows, each failure's likelihood falls as 1 / sigma, and a censored unit's tends to 1/2.
        power = 2 if self.spread == VARIANCE else 1
        order = power * self.priors[self.spread].prior.tail_index + int(self.sample.observed.exact.sum())
        censored = per_unit(ALPHA, self.sample.subset(~self.sample.observed.exact))
        return {DEVIATION: order, VARIANCE: order / 2} | dict.fromkeys(censored, order)

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        eta, _ = self.linear.evaluate(draws, sample.design)
        log_time, failed = sample.observed.logged.lower[:, None], sample.observed.exact
        return marginal_loglik(self.analysis, draws, eta, log_time, failed) - failed[:, None] * log_time

    def log_density_in_sample(self, draws: QuantityDraws, failures: Sample) -> Floats:
        eta, shape = self.linear.evaluate(draws, failures.design)
        log_time = failures.observed.logged.lower[:, None]
        alpha = np.array([draws[effect].ravel() for effect in per_unit(ALPHA, failures)])
        if self.conjugate:
            z = shape * log_time - eta
            return gamma_process.conjugate_given_effect(z, failures.observed.exact, shape, alpha) - log_time
        return gamma_process.weibull_density_given_effect(log_time - eta, shape, alpha) - log_time


posterior = GammaProcessPosterior
