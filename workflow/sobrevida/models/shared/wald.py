"""Estimates, matrices and tests from the optimum of a likelihood."""

from collections.abc import Callable

import numpy as np
from scipy.special import ndtr

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.maths.newton import Point
from sobrevida.models.shared.estimates import ChiSquare, Estimate, LikelihoodFit
from sobrevida.models.shared.uncertainty import Derived, Linearised
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws


def coefficient(estimate: float, se: float, confidence: Confidence) -> Estimate:
    reach = confidence.z * se
    return Estimate(estimate, se, estimate - reach, estimate + reach, 2 * float(ndtr(-abs(estimate) / se)))


def exponentiated(of_log: Estimate) -> Estimate:
    with np.errstate(over="ignore"):
        estimate, lower, upper = np.exp([of_log.estimate, of_log.lower, of_log.upper]).tolist()
    return Estimate(estimate, estimate * of_log.se, lower, upper)


def matrices(optimum: Point, to_reported: Floats) -> dict[str, Floats]:
    back = np.linalg.inv(to_reported)
    return {
        "covariance": to_reported @ np.linalg.inv(optimum.information) @ to_reported.T,
        "information": back.T @ optimum.information @ back,
    }


def three_tests(optimum: Point, null: Point | None, slopes: list[int]) -> list[ChiSquare]:
    """That the coordinates `slopes` are zero. `null` is the best point at which they are, if there is one."""
    covariance = np.linalg.inv(optimum.information)[np.ix_(slopes, slopes)]
    statistics = {
        "wald": float(optimum.position[slopes] @ np.linalg.solve(covariance, optimum.position[slopes]))
    }
    if null is not None:
        statistics = {"likelihood_ratio": max(2 * (optimum.loglik - null.loglik), 0.0)} | statistics
        # Far from the optimum, the observed information need not be a variance.
        if np.linalg.eigvalsh(null.information)[0] > 0:
            statistics["score"] = float(null.score @ np.linalg.solve(null.information, null.score))
    return [ChiSquare(kind, value, len(slopes), Note("fit-no-effect")) for kind, value in statistics.items()]


def linearised(fit: LikelihoodFit, confidence: Confidence) -> Linearised:
    point = {parameter: fit.estimates[parameter].estimate for parameter in fit.parameters}
    return Linearised(point, fit.matrices.get("covariance", np.eye(0)), confidence)


def derived_estimates(
    fit: LikelihoodFit, derive: Callable[[QuantityDraws], Derived], confidence: Confidence
) -> dict[Quantity, Estimate]:
    """Functions of the fit's parameters, by the delta method."""
    near = linearised(fit, confidence)
    return {
        quantity: Estimate(*map(float, near.both_limits(*found)))
        for quantity, found in derive(near.draws).items()
    }
