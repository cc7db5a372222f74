"""Newton's method for a log-likelihood with exact derivatives, in coordinates whose unit is about one."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats

MAX_STEPS = 300
MAX_HALVINGS = 30
LONGEST_STEP = 5.0
# The squared length, in standard errors, of a step after which nothing is left to gain.
TOLERANCE = 1e-10
# At a maximum that last step is also short. On a slope that only levels out, it stays about one unit long.
LONGEST_LAST_STEP = 1e-3
# How close `approach` aims to come.
NEAR = 3e-9


class Point(NamedTuple):
    position: Floats
    loglik: float
    score: Floats
    information: Floats

    @property
    def finite(self) -> bool:
        return bool(np.isfinite(self.loglik) and np.isfinite(self.information).all())


class Search(NamedTuple):
    """Where the method stopped. `runaway` is None at a strict maximum, and else the direction of travel."""

    point: Point
    runaway: Floats | None


def _newton_step(point: Point) -> tuple[Floats, bool]:
    """Newton's step, turned uphill where the surface is not concave; and whether it is concave."""
    unit = np.sqrt(np.maximum(np.abs(np.diag(point.information)), 1e-200))
    curvature, axes = np.linalg.eigh(point.information / np.outer(unit, unit))
    along_axes = axes.T @ (point.score / unit) / np.maximum(np.abs(curvature), 1e-13)
    return axes @ along_axes / unit, bool(curvature[0] > 1e-13 and unit.min() > 1e-6)


def _flattest_direction(point: Point, start: Floats) -> Floats:
    curvature, axes = np.linalg.eigh(point.information)
    axis = axes[:, np.argmin(np.abs(curvature))]
    return axis if axis @ (point.position - start) >= 0 else -axis


def approach(score: Callable[[Floats], Floats], start: Floats, information: Floats) -> Floats:
    """A better start for `optimise`, by steps that all use one rough information, while they shrink fast."""
    position, previous, expected = start, 1.0, 1.0
    with np.errstate(all="ignore"):
        while expected > NEAR / 2:
            step = np.linalg.solve(information, score(position))
            if not (length := np.abs(step).max()) < previous / 5:
                break
            position, previous, expected = position + step, length, length**2 / previous
    return position


def optimise(evaluate: Callable[[Floats], Point], start: Floats, costly: bool = False) -> Search:
    """Go uphill from `start`, halving any step that does not gain.

    If evaluations are `costly`, a last step shorter than NEAR keeps the information from before it.
    """
    with np.errstate(all="ignore"):
        point = evaluate(start)
        if not point.finite:
            return Search(point._replace(loglik=-np.inf), np.zeros(len(start)))
        if not len(start):
            return Search(point, None)
        for _ in range(MAX_STEPS):
            step, concave = _newton_step(point)
            length = np.abs(step).max()
            if step @ point.score < TOLERANCE:
                if concave and costly and length < NEAR:
                    return Search(point._replace(position=point.position + step, score=0 * step), None)
                if concave and length < LONGEST_LAST_STEP:
                    optimum = point if length < 1e-11 else evaluate(point.position + step)
                    if optimum.finite and _newton_step(optimum)[1]:
                        return Search(optimum, None)
                break
            step *= min(1.0, max(LONGEST_STEP, np.abs(point.position - start).max()) / length)
            # Near the optimum, a whole step may gain less than the rounding error of the log-likelihood.
            enough = point.loglik - 1e-13 * abs(point.loglik)
            for _ in range(MAX_HALVINGS):
                trial = evaluate(point.position + step)
                if trial.finite and trial.loglik > enough:
                    break
                step, enough = step / 2, point.loglik
            else:
                break
            point = trial
    return Search(point, _flattest_direction(point, start))
