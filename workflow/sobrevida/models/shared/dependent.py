"""Maximum-likelihood results for the models that join regressions by one parameter of dependence."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.linalg import block_diag

from sobrevida.maths.confidence import Confidence
from sobrevida.maths.dependence import Profile, without_last
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point
from sobrevida.models.shared import wald
from sobrevida.models.shared.estimability import keeps_rising
from sobrevida.models.shared.estimates import ChiSquare, Estimate, LikelihoodFit
from sobrevida.notes import Note
from sobrevida.quantities import Quantity


def _reported(
    margins: Sequence[Likelihood], parameters: list[Quantity], optimum: Point, confidence: Confidence
) -> LikelihoodFit:
    """`optimum` may have the dependence as one more coordinate."""
    extra = len(optimum.position) - len(parameters)
    to_original = block_diag(*(margin.to_original for margin in margins), np.eye(extra))
    logged = [margin.s.start <= index for margin in margins for index in range(len(margin.to_original))]
    working = to_original @ optimum.position
    errors = np.sqrt(np.diag(wald.matrices(optimum, to_original)["covariance"]))
    estimates = {}
    for parameter, is_log, value, se in zip(
        parameters, logged, working.tolist(), errors.tolist(), strict=False
    ):
        estimate = wald.coefficient(value, se, confidence)
        estimates[parameter] = wald.exponentiated(estimate) if is_log else estimate
    stretch = np.exp(working * np.append(logged, [0] * extra))
    return LikelihoodFit(
        estimates, list(parameters), wald.matrices(optimum, stretch[:, None] * to_original), optimum.loglik
    )


def independent_fit(
    profile: Profile, margins: Sequence[Likelihood], parameters: list[Quantity], confidence: Confidence
) -> LikelihoodFit:
    return _reported(margins, parameters, without_last(profile.at(0.0).point), confidence)


def dependent_fit(
    profile: Profile,
    margins: Sequence[Likelihood],
    parameters: list[Quantity],
    dependence: Quantity,
    confidence: Confidence,
    levels: Sequence[float] = (),
) -> tuple[LikelihoodFit, Point]:
    """Each of `levels` gives a further row, with the dependence's interval at that level.

    On a bound it has no standard error, and the other parameters' take it as known.
    """
    optimum, runaway = profile.maximise()
    if runaway is not None:
        raise keeps_rising(parameters, runaway)
    value = float(optimum.position[-1])
    if profile.is_bound(value):
        fit, se = _reported(margins, parameters, without_last(optimum), confidence), math.nan
        fit.matrices.update(
            {kind: np.pad(matrix, (0, 1), constant_values=np.nan) for kind, matrix in fit.matrices.items()}
        )
    else:
        fit = _reported(margins, parameters, optimum, confidence)
        se = math.sqrt(fit.matrices["covariance"][-1, -1])
    statistic = max(2 * (optimum.loglik - profile.at(0.0).point.loglik), 0.0)
    hypothesis = Note("fit-independence", name=dependence.name)
    test = ChiSquare("independence", statistic, 1, hypothesis, at_bound=profile.is_bound(0.0))
    fit.parameters.append(dependence)
    fit.tests.append(test)
    fit.estimates[dependence] = Estimate(value, se, *profile.interval(optimum, confidence.z), test.p_value)
    for level in levels:
        fit.estimates[replace(dependence, level=level)] = Estimate(
            value, se, *profile.interval(optimum, confidence.at_level(level).z)
        )
    return fit, optimum
