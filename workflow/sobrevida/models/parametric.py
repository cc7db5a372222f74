"""Maximum likelihood for any family: estimates, intervals of each kind, and tests."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import gammaincinv

from sobrevida.data.sample import Sample
from sobrevida.errors import listing
from sobrevida.maths.families import EXPONENTIAL, KUMARASWAMY, WEIBULL, Family
from sobrevida.maths.intervals import Z_95, Target, delta, profile_limit
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.newton import Point
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.models import wald
from sobrevida.models.estimability import Edge, find_maximum, parameter_names
from sobrevida.models.interface import ChiSquare, Estimate, LikelihoodFit
from sobrevida.models.naming import stem
from sobrevida.models.predictions import Prediction

UNDEFINED = Estimate(*[math.nan] * 4)


@dataclass(frozen=True)
class _Estimator:
    likelihood: Likelihood
    optimum: Point
    intervals: str
    # The models on the boundary that the data cannot tell from the best.
    near: list[Edge]

    def _limit(self, name: str, target: Target, side: int) -> float:
        # A search along so flat a ridge could stop short, and take that for a limit.
        if any(edge.running.get(stem(name)) == side for edge in self.near):
            return side * math.inf
        return profile_limit(self.likelihood, self.optimum, target, side)

    def working(self, name: str, target: Target) -> Estimate:
        estimate, se = delta(self.likelihood, self.optimum, target)
        if math.isnan(estimate):
            return UNDEFINED
        result = wald.coefficient(estimate, se)
        if self.intervals == "profile":
            lower, upper = (self._limit(name, target, side) for side in (-1, 1))
        elif self.intervals == "exact":
            # Twice the total time over the mean is chi-square, on two degrees of freedom a failure.
            failures = self.likelihood.observed.units(self.likelihood.observed.exact)
            intercepts = self.optimum.position[0] + np.log(failures / gammaincinv(failures, [0.025, 0.975]))
            lower, upper = sorted(target.value(target.weights[0] * intercepts).tolist())
        else:
            return result
        return result._replace(lower=lower, upper=upper)

    def positive(self, name: str, target: Target) -> Estimate:
        result = wald.exponentiated(self.working(name, target))
        if self.intervals == "wald_natural":
            return result._replace(
                lower=result.estimate - Z_95 * result.se, upper=result.estimate + Z_95 * result.se
            )
        return result

    def prediction(self, name: str, prediction: Prediction) -> Estimate:
        row = prediction.target.weights
        target = prediction.target._replace(weights=np.pad(row, (0, len(self.optimum.position) - len(row))))
        if prediction.kind != "reliability":
            return self.positive(name, target)
        working = self.working(name, target)
        estimate, upper, lower = prediction.reported(
            np.array([working.estimate, working.lower, working.upper])
        ).tolist()
        return Estimate(estimate, estimate * math.exp(min(working.estimate, 700)) * working.se, lower, upper)


def _tests(likelihood: Likelihood, optimum: Point) -> dict[str, ChiSquare]:
    design, observed = likelihood.design, likelihood.observed
    if not has_intercept(design):
        return {}
    if design.shape[1] == 1:
        if likelihood.family is not WEIBULL:
            return {}
        gain = optimum.loglik - maximise_likelihood(Likelihood(EXPONENTIAL, design, observed)).point.loglik
        return {"exponential": ChiSquare(max(2 * gain, 0.0), 1, "the shape is 1, as in the exponential")}

    pooled = observed.pooled()
    places = np.arange(len(optimum.position))
    slopes = [*places[likelihood.beta][1:], *places[likelihood.gamma][1:]]
    without, runaway = maximise_likelihood(
        Likelihood(likelihood.family, np.ones((len(pooled), 1)), pooled, likelihood.excess)
    )
    position = np.zeros(len(places))
    position[np.delete(places, slopes)] = without.position
    return wald.three_tests(optimum, likelihood(position) if runaway is None else None, slopes)


def _mean_life_warnings(family: Family, estimates: dict[str, Estimate]) -> list[str]:
    """Some means are finite only for a shape above 1. Unless the data show that, no upper limit holds."""
    means = [name for name in estimates if stem(name) == "mean_life"]
    if not means or not family.parameters or family.log_mean is None:
        return []
    shape = estimates[family.parameters[0]]
    if math.isnan(estimates[means[0]].estimate):
        return ["With a shape of 1 or less, the mean life is infinite, so it is left empty."]
    if np.isnan(family.log_mean(*[math.log(max(shape.lower, 1e-3))] * len(family.parameters))):
        estimates |= {name: estimates[name]._replace(upper=math.inf) for name in means}
        return [
            "The shape's interval reaches 1, where the mean life is infinite, so that has no upper limit."
        ]
    return []


def fit_family(
    family: Family,
    sample: Sample,
    intervals: str,
    predictions: Mapping[str, Prediction],
    excess: bool = False,
) -> LikelihoodFit:
    likelihood, optimum, edges = find_maximum(family, sample, excess)
    near = [edge for edge in edges if 2 * (optimum.loglik - edge.loglik) < Z_95**2]
    estimator, names = (
        _Estimator(likelihood, optimum, intervals, near),
        parameter_names(family, sample, excess),
    )
    estimates = {
        name: (estimator.positive if name in family.parameters else estimator.working)(name, Target(weights))
        for name, weights in zip(names, np.eye(len(names)), strict=True)
    }
    estimates |= {name: estimator.prediction(name, prediction) for name, prediction in predictions.items()}
    warnings = _mean_life_warnings(family, estimates)
    if family is KUMARASWAMY:
        warnings += [
            f"The log-likelihood falls by only {optimum.loglik - edge.loglik:.2f} {edge.way}, so the data do not "
            "bound the exponents"
            + (". Wald intervals hide that: use 'intervals: profile'." if intervals != "profile" else ".")
            for edge in near
        ]
    open_ended = [name for name in names if math.isinf(estimates[name].upper - estimates[name].lower)]
    if open_ended and intervals == "profile":
        warnings.append(
            f"The likelihood never falls far enough to bound {listing(open_ended)} on both sides."
        )

    # The matrices are reported for each positive parameter itself, not its log.
    stretch = [estimates[name].estimate if name in family.parameters else 1.0 for name in names]
    matrices = wald.matrices(optimum, np.diag(stretch) @ likelihood.to_original)
    return LikelihoodFit(
        estimates, names, matrices, optimum.loglik, _tests(likelihood, optimum), warnings=warnings
    )
