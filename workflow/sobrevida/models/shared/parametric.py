"""Maximum likelihood for any family: estimates, intervals of each kind, and tests."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy.special import gammaincinv

from sobrevida.data.sample import Sample
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.maths.families import Family
from sobrevida.maths.intervals import Target, delta, delta_by_row, profile_limit
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.newton import Point
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.models.shared import wald
from sobrevida.models.shared.estimability import LimitingModel, Maximum, find_maximum, regression_parameters
from sobrevida.models.shared.estimates import UNDEFINED, ChiSquare, Estimate, LikelihoodFit
from sobrevida.models.shared.family_targets import Prediction
from sobrevida.models.shared.uncertainty import Limits
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, Quantity, names_of


class Estimator:
    """Estimates functions of a regression's parameters, with intervals of the kind that was asked for.

    They have both limits, whatever the bound.
    """

    def __init__(self, maximum: Maximum, intervals: str, confidence: Confidence) -> None:
        self.likelihood, self.optimum, self.limiting = maximum
        self.intervals, self.confidence, self.z = intervals, confidence, confidence.z

    def near(self, z: float) -> list[LimitingModel]:
        """The models on the boundary that the data cannot tell from the best."""
        return [model for model in self.limiting if 2 * (self.optimum.loglik - model.loglik) < z**2]

    def _limit(self, quantity: Quantity, target: Target, side: int) -> float:
        # A search along so flat a ridge could stop short, and take that for a limit.
        if any(model.running.get(replace(quantity, case=None)) == side for model in self.near(self.z)):
            return side * math.inf
        return profile_limit(self.likelihood, self.optimum, target, side, self.z)

    def working(self, quantity: Quantity, target: Target) -> Estimate:
        """On the target's own scale, which has no bounds."""
        estimate, se = delta(self.likelihood, self.optimum, target)
        if math.isnan(estimate):
            return UNDEFINED
        result = wald.coefficient(estimate, se, self.confidence)
        if self.intervals == "profile":
            lower, upper = (self._limit(quantity, target, side) for side in (-1, 1))
        elif self.intervals == "exact":
            # Twice the total time over the mean is chi-square, on two degrees of freedom a failure.
            failures = self.likelihood.observed.units(self.likelihood.observed.exact)
            pivots = gammaincinv(failures, self.confidence.probabilities)
            intercepts = self.optimum.position[0] + np.log(failures / pivots)
            lower, upper = sorted(target.value(target.weights[0] * intercepts).tolist())
        else:
            return result
        return result._replace(lower=lower, upper=upper)

    def positive(self, quantity: Quantity, target: Target) -> Estimate:
        """For a target that is the quantity's log."""
        result = wald.exponentiated(self.working(quantity, target))
        if self.intervals == "wald_natural":
            return result._replace(
                lower=result.estimate - self.z * result.se, upper=result.estimate + self.z * result.se
            )
        return result

    def _padded(self, target: Target) -> Target:
        """With a weight of zero for each parameter that is no coefficient."""
        *rows, width = target.weights.shape
        zeros = np.zeros((*rows, len(self.optimum.position) - width))
        return target._replace(weights=np.concatenate([target.weights, zeros], axis=-1))

    def prediction(self, quantity: Quantity, prediction: Prediction) -> Estimate:
        target = self._padded(prediction.target)
        if prediction.kind != "reliability":
            return self.positive(quantity, target)
        working = self.working(quantity, target)
        estimate, upper, lower = prediction.reported(
            np.array([working.estimate, working.lower, working.upper])
        ).tolist()
        return Estimate(estimate, estimate * math.exp(min(working.estimate, 700)) * working.se, lower, upper)

    def by_row(self, quantity: Quantity, prediction: Prediction) -> Limits:
        """`prediction`, for a target whose weights are many rows of the design."""
        target = prediction.target
        if self.intervals != "wald":
            each = (prediction._replace(target=target._replace(weights=row)) for row in target.weights)
            centre, se, lower, upper, _ = np.array([self.prediction(quantity, one) for one in each]).T
            return Limits(centre, se, lower, upper)
        working, se = delta_by_row(self.likelihood, self.optimum, self._padded(target))
        centre, ends = (
            prediction.reported(working),
            prediction.reported(working + np.outer([-self.z, self.z], se)),
        )
        slope = centre * np.exp(np.minimum(working, 700)) if prediction.kind == "reliability" else centre
        return Limits(centre, slope * se, ends.min(axis=0), ends.max(axis=0))


def _tests(likelihood: Likelihood, optimum: Point) -> list[ChiSquare]:
    family, design, observed = likelihood.family, likelihood.design, likelihood.observed
    if not has_intercept(design):
        return []
    if design.shape[1] == 1:
        if (simpler := family.at_shape_one) is None:
            return []
        gain = optimum.loglik - maximise_likelihood(Likelihood(simpler, design, observed)).point.loglik
        hypothesis = Note("family-shape-is-one", parameter=family.parameters[-1], family=simpler.name)
        return [ChiSquare(simpler.name, max(2 * gain, 0.0), 1, hypothesis)]

    pooled = observed.pooled()
    places = np.arange(len(optimum.position))
    slopes = [*places[likelihood.beta][1:], *places[likelihood.gamma][1:]]
    without, runaway = maximise_likelihood(
        Likelihood(family, np.ones((len(pooled), 1)), pooled, likelihood.excess)
    )
    position = np.zeros(len(places))
    position[np.delete(places, slopes)] = without.position
    return wald.three_tests(optimum, likelihood(position) if runaway is None else None, slopes)


def _open_the_mean_lives(
    family: Family, estimates: dict[Quantity, Estimate], confidence: Confidence
) -> list[Note]:
    """Some means are finite only for a shape above 1. Unless the data show that, no upper limit holds."""
    means = [quantity for quantity in estimates if quantity.role == MEAN_LIFE]
    if not means or not family.parameters or family.log_mean is None:
        return []
    if math.isnan(estimates[means[0]].estimate):
        return [Note("fit-mean-life-infinite")]
    lowest_shape = max(estimates[family.shapes[0]].lower, 1e-3)
    if "upper" in confidence.sides and np.isnan(
        family.log_mean(*[math.log(lowest_shape)] * len(family.parameters))
    ):
        estimates |= {mean: estimates[mean]._replace(upper=math.inf) for mean in means}
        return [Note("fit-mean-life-unbounded")]
    return []


def fit_family(
    family: Family,
    sample: Sample,
    intervals: str,
    confidence: Confidence,
    predictions: Mapping[Quantity, Prediction],
    excess: bool = False,
) -> LikelihoodFit:
    estimator = Estimator(find_maximum(family, sample, excess), intervals, confidence)
    likelihood, optimum = estimator.likelihood, estimator.optimum
    parameters = regression_parameters(family, sample, excess)
    estimates = {}
    for parameter, weights in zip(parameters, np.eye(len(parameters)), strict=True):
        estimate = estimator.positive if parameter in family.shapes else estimator.working
        estimates[parameter] = estimate(parameter, Target(weights))
    estimates |= {quantity: estimator.prediction(quantity, one) for quantity, one in predictions.items()}

    warnings = _open_the_mean_lives(family, estimates, confidence)
    # A lower level does not make a flat ridge less of a worry.
    for model in estimator.near(max(confidence.z, USUAL.z)) if family.flat_ridge else ():
        fall = optimum.loglik - model.loglik
        warnings.append(Note("fit-flat-ridge", fall=fall, approach=model.approach, intervals=intervals))
    open_ended = [
        one
        for one in parameters
        if any(math.isinf(getattr(estimates[one], side)) for side in confidence.sides)
    ]
    if open_ended and intervals == "profile":
        warnings.append(Note("fit-profile-open-ended", names=names_of(open_ended)))

    # The matrices are reported for each positive parameter itself, not its log.
    stretch = [estimates[one].estimate if one in family.shapes else 1.0 for one in parameters]
    matrices = wald.matrices(optimum, np.diag(stretch) @ likelihood.to_original)
    tests = _tests(likelihood, optimum)
    return LikelihoodFit(estimates, parameters, matrices, optimum.loglik, tests, warnings=warnings)
