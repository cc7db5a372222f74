"""Parametric regression on log time, by maximum likelihood and in Stan."""

import math

import numpy as np
from scipy.special import ndtr, ndtri

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.errors import NoEstimate
from sobrevida.maths import regression
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.linear import has_intercept
from sobrevida.models.estimability import unbounded
from sobrevida.models.interface import Estimate, LikelihoodFit
from sobrevida.models.linear_predictor import LinearPredictor
from sobrevida.study.analysis import Regression

Z_95 = float(ndtri(0.975))


def describe(analysis: Regression) -> str:
    family = FAMILIES[analysis.model]
    if analysis.form == "bugs":
        return (
            "Weibull regression in the form that BUGS uses: S(t) = exp(−t^shape / exp(x′β)). "
            "Each coefficient is the shape times the usual effect on log time."
        )
    return (
        f"{family.title} regression: S(t) = {family.survival_formula}, with scale = exp(x′β). "
        "Coefficients act on log time, so a positive one lengthens life."
    )


def _has_one_scale(sample: Sample) -> bool:
    return sample.terms == ["Intercept"]


def quantities(analysis: Regression, sample: Sample) -> list[str]:
    parameter = FAMILIES[analysis.model].parameter
    return [*sample.terms, *([parameter] if parameter else []), *["scale"] * _has_one_scale(sample)]


def _coefficient(estimate: float, se: float) -> Estimate:
    return Estimate(
        estimate, se, estimate - Z_95 * se, estimate + Z_95 * se, 2 * float(ndtr(-abs(estimate) / se))
    )


def _positive(log_estimate: float, log_se: float, natural: bool) -> Estimate:
    with np.errstate(over="ignore"):
        estimate = float(np.exp(log_estimate))
        reach = np.array([-Z_95, Z_95]) * log_se
        lower, upper = estimate * (1 + reach if natural else np.exp(reach))
    return Estimate(estimate, estimate * log_se, float(lower), float(upper), math.nan)


def _tests(analysis: Regression, sample: Sample, top: regression.Maximum) -> dict[str, tuple[float, int]]:
    """That no covariate has an effect."""
    k = len(sample.terms)
    if k == 1 or not has_intercept(sample.design):
        return {}
    null = regression.fit(FAMILIES[analysis.model], sample.design[:, :1], sample.log_time, sample.event)
    se = np.sqrt(np.diag(top.covariance)[1:k])
    z = top.estimate[1:k] / se
    return {
        "likelihood_ratio": (max(2 * (top.loglik - null.loglik), 0.0), k - 1),
        "wald": (float(z @ np.linalg.solve(top.covariance[1:k, 1:k] / np.outer(se, se), z)), k - 1),
    }


def maximise(analysis: Regression, sample: Sample) -> LikelihoodFit:
    family = FAMILIES[analysis.model]
    if found := unbounded(sample, family.parameter is not None):
        raise NoEstimate(found.reason)
    top = regression.fit(family, sample.design, sample.log_time, sample.event)

    pairs = list(zip(top.estimate.tolist(), np.sqrt(np.diag(top.covariance)).tolist(), strict=True))
    natural = analysis.intervals == "wald_natural"
    estimates = {term: _coefficient(*pair) for term, pair in zip(sample.terms, pairs, strict=False)}
    # The matrices are reported for the parameter itself, not its log.
    stretch = np.ones(len(pairs))
    if family.parameter:
        estimates[family.parameter] = _positive(*pairs[-1], natural)
        stretch[-1] = estimates[family.parameter].estimate
    parameters = list(estimates)
    if _has_one_scale(sample):
        estimates["scale"] = _positive(*pairs[0], natural)
    stretches = np.outer(stretch, stretch)
    tests = _tests(analysis, sample, top)
    return LikelihoodFit(
        estimates, parameters, top.covariance * stretches, top.information / stretches, top.loglik, tests
    )


class RegressionPosterior:
    def __init__(self, analysis: Regression, sample: Sample) -> None:
        self.family, self.sample = FAMILIES[analysis.model], sample
        has_shape = self.family.parameter is not None
        self.predictor = LinearPredictor(sample, analysis.priors, has_shape, analysis.form == "bugs")
        self.priors = self.predictor.priors

    def check_estimable(self) -> list[str]:
        return self.predictor.check_estimable()

    def stan_data(self, sample: Sample) -> StanData:
        return self.predictor.stan_data(sample) | {"bugs_form": int(self.predictor.bugs_form)}

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        return self.predictor.initial_values(rng)

    def parameters(self, variables: Draws) -> Draws:
        draws = self.predictor.parameters(variables)
        if _has_one_scale(self.sample):
            log_scale = draws["Intercept"] / (draws["shape"] if self.predictor.bugs_form else 1)
            draws["scale"] = np.exp(np.minimum(log_scale, 700))
        return draws

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        return {}

    def finite_moments(self) -> dict[str, float]:
        events = int(self.sample.event.sum())
        orders: dict[str, float] = {}
        if not events:  # the likelihood then leaves the prior's tails as they are
            orders = {name: stated.prior.tail_index for name, stated in self.priors.items()}
        if _has_one_scale(self.sample):
            # Given the shape, the likelihood falls as scale^(-events * shape). Only a normal prior on the
            # log scale makes up for a shape near zero, and the BUGS form has none.
            if self.predictor.bugs_form:
                orders["scale"] = 0
            elif self.priors["Intercept"].prior.name != "normal":
                orders["scale"] = 0 if self.predictor.has_shape or not events else events + 0.5
        return orders

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        eta, shape = self.predictor.evaluate(draws, sample)
        log_time, event = sample.log_time[:, None], sample.event[:, None]
        residual = log_time - (eta / shape if self.predictor.bugs_form else eta)
        return self.family.loglik(residual, event, np.log(shape)) - event * log_time

    def log_density_in_sample(self, draws: Draws, failures: Sample) -> Floats:
        return self.loglik(draws, failures)


posterior = RegressionPosterior
