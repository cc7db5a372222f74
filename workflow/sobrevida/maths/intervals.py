"""Delta-method and profile-likelihood intervals for a function of a regression's parameters."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.jets import Jet, Value, variables
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point, optimise

# A profile that has not fallen far enough by this distance, on the working scale, is taken never to.
FURTHEST = 50.0


class Target(NamedTuple):
    """A quantity, on a working scale with no bounds, that depends on one linear combination of the original
    parameters and on the family's log parameters."""

    weights: Floats
    value: Callable[..., Value] = lambda combination, *s: combination
    # The inverse: the combination at which the quantity has the given value.
    required: Callable[..., Value] = lambda value, *s: value


def _as_jet(value: Value, zero: Jet) -> Jet:
    return zero * 0.0 + value


def delta(likelihood: Likelihood, optimum: Point, target: Target) -> tuple[float, float]:
    """The estimate and its standard error."""
    weights = target.weights @ likelihood.to_original
    jet = target.value(*variables(weights @ optimum.position, *optimum.position[likelihood.s]))
    gradient = jet.gradient[0, 0] * weights
    gradient[likelihood.s] += jet.gradient[1:, 0]
    return float(jet.value[0]), float(np.sqrt(gradient @ np.linalg.solve(optimum.information, gradient)))


def delta_by_row(likelihood: Likelihood, optimum: Point, target: Target) -> tuple[Floats, Floats]:
    """`delta`, for a target that has many rows of weights."""
    weights = target.weights @ likelihood.to_original
    shapes = (np.full(len(weights), value) for value in optimum.position[likelihood.s])
    jet = target.value(*variables(weights @ optimum.position, *shapes))
    slopes = np.broadcast_to(jet.gradient, (len(jet.gradient), len(weights)))
    gradient = slopes[0][:, None] * weights
    gradient[:, likelihood.s] += slopes[1:].T
    return jet.value, np.sqrt((gradient * np.linalg.solve(optimum.information, gradient.T).T).sum(axis=1))


def _held_at(likelihood: Likelihood, target: Target, value: float, start: Floats) -> Point:
    """The highest point at which the target has `value`. One coordinate is solved for, the rest free."""
    weights, s = target.weights @ likelihood.to_original, likelihood.s
    solved = int(np.argmax(np.abs(weights)))
    free = np.arange(len(weights)) != solved

    def complete(rest: Floats) -> tuple[Floats, Jet]:
        position = np.insert(rest, solved, 0.0)
        zero, *own = variables(0.0, *position[s])
        needed = _as_jet(target.required(value, *own), zero)
        position[solved] = (needed.value[0] - weights @ position) / weights[solved]
        return position, needed

    def evaluate(rest: Floats) -> Point:
        position, needed = complete(rest)
        point, jacobian = likelihood(position), np.eye(len(position))
        jacobian[solved] = -weights / weights[solved]
        jacobian[solved, s] += needed.gradient[1:, 0] / weights[solved]
        information = jacobian.T @ point.information @ jacobian
        information[s, s] -= point.score[solved] / weights[solved] * needed.hessian[1:, 1:, 0]
        return Point(rest, point.loglik, (point.score @ jacobian)[free], information[np.ix_(free, free)])

    found = optimise(evaluate, start[free]).point
    return found._replace(position=complete(found.position)[0])


def profile_limit(likelihood: Likelihood, optimum: Point, target: Target, side: int, z: float) -> float:
    """Where the likelihood has fallen by z² / 2 on one side (-1 or 1); infinite if it never does."""
    from scipy.optimize import brentq

    estimate, se = delta(likelihood, optimum, target)
    if z == 0:
        return estimate
    inside, near = optimum.position, 0.0

    @cache  # it depends a little on where its search starts, and the bracket must keep its signs
    def excess(distance: float) -> float:
        nonlocal inside
        if distance == 0:
            return -z
        point = _held_at(likelihood, target, estimate + side * distance, inside)
        root = float(np.sqrt(2 * min(max(optimum.loglik - point.loglik, 0.0), 1e6)))
        if root < z:
            inside = point.position
        return root - z

    far = min(se, 1.0 * max(1.0, abs(estimate)))
    while excess(far) < 0:
        if far > FURTHEST * max(1.0, se) or not np.isfinite(far):
            return side * np.inf
        near, far = far, 1.6 * far
    return estimate + side * float(brentq(excess, near, far, xtol=1e-9 * se))
