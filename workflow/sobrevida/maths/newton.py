"""Newton's method for a log-likelihood with exact derivatives."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Floats

MAX_STEPS = 200
MAX_HALVINGS = 60
# A step shorter than this, squared and in standard errors, is the last: the next would be its square.
TOLERANCE = 1e-10


class Point(NamedTuple):
    position: Floats
    loglik: float
    score: Floats
    information: Floats

    @property
    def finite(self) -> bool:
        return bool(np.isfinite(self.loglik) and np.isfinite(self.information).all())


def _ascent(point: Point) -> tuple[Floats, bool]:
    """Newton's step, turned uphill where the surface is not concave; and whether it is concave."""
    unit = np.sqrt(np.maximum(np.abs(np.diag(point.information)), 1e-300))
    curvature, axes = np.linalg.eigh(point.information / np.outer(unit, unit))
    along_axes = axes.T @ (point.score / unit) / np.maximum(np.abs(curvature), 1e-12)
    return axes @ along_axes / unit, bool(curvature[0] > 1e-12)


def maximise(evaluate: Callable[[Floats], Point], start: Floats) -> Point:
    """Climb from `start` to a strict local maximum, halving any step that does not gain."""
    with np.errstate(over="ignore", invalid="ignore"):
        point = evaluate(start)
        for _ in range(MAX_STEPS if point.finite else 0):
            step, concave = _ascent(point)
            # This near the top, the gain is smaller than the rounding error of the log-likelihood.
            last = concave and step @ point.score < TOLERANCE
            for _ in range(MAX_HALVINGS):
                trial = evaluate(point.position + step)
                if trial.finite and (last or trial.loglik >= point.loglik - 1e-13 * abs(point.loglik)):
                    break
                step = step / 2
            else:
                break
            if last:
                return trial
            point = trial
    raise NoEstimate("Newton's method found no maximum of the likelihood.")
