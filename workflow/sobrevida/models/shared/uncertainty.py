"""Intervals for any function of a fit's parameters, from posterior draws or by the delta method.

Both hold sets of parameter values under the name `draws`, so that one formula serves both methods.
"""

from collections.abc import Callable, Mapping
from copy import copy
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.maths.observed import thinned
from sobrevida.maths.plots import Series, series
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws

PLOTTED_DRAWS = 2000
# In standard errors.
STEP = 1e-4


class Link(NamedTuple):
    """Takes a quantity to a scale with no bounds, and back."""

    there: Callable[[Floats], Floats]
    back: Callable[[Floats], Floats]


PLAIN = Link(lambda value: value, lambda value: value)
LOG = Link(np.log, np.exp)
LOGIT = Link(logit, expit)
LOG_LOG = Link(lambda survival: np.log(-np.log(survival)), lambda value: np.exp(-np.exp(value)))
# Values by draw, and the scale for their interval.
Derived = dict[Quantity, tuple[Floats, Link]]


class Limits(NamedTuple):
    centre: Floats
    se: Floats
    lower: Floats
    upper: Floats

    def wanted(self, confidence: Confidence) -> "Limits":
        return Limits(self.centre, self.se, *confidence.wanted(self.lower, self.upper))


class Uncertainty:
    # The estimates, or the draw of highest posterior density.
    point: dict[Quantity, float]
    draws: QuantityDraws
    confidence: Confidence

    def both_limits(self, values: Floats, link: Link) -> Limits:
        """Even for a one-sided bound. `values` has the draws along its last axis."""
        raise NotImplementedError

    def limits(self, values: Floats, link: Link) -> Limits:
        """With NaN for a limit that is not wanted, so `values` must rise with what is reported."""
        return self.both_limits(values, link).wanted(self.confidence)

    def fewer(self) -> "Uncertainty":
        """Enough to draw a band that is costly to work out."""
        return self

    def band(self, x: Floats, limits: Limits, colour: int = 0) -> Series:
        """Between the limits; for a one-sided bound, from that to the centre."""
        lower = limits.lower if "lower" in self.confidence.sides else limits.centre
        upper = limits.upper if "upper" in self.confidence.sides else limits.centre
        return series("", "band", x, lower, upper, colour=colour)

    def curve(
        self, label: Note | str, x: Floats, values: Floats, link: Link, colour: int = 0
    ) -> list[Series]:
        """A line, and its pointwise band."""
        limits = self.limits(values, link)
        return [series(label, "line", x, limits.centre, colour=colour), self.band(x, limits, colour)]


class Sampled(Uncertainty):
    def __init__(
        self, draws: QuantityDraws, densest: int, confidence: Confidence, most: int | None = PLOTTED_DRAWS
    ) -> None:
        self.confidence = confidence
        self.point = {quantity: float(values.flat[densest]) for quantity, values in draws.items()}
        self.draws = {
            quantity: values.ravel()[thinned(values.size, most or values.size)]
            for quantity, values in draws.items()
        }

    def fewer(self) -> Uncertainty:
        other = copy(self)
        other.draws = {quantity: values[::4] for quantity, values in self.draws.items()}
        return other

    def both_limits(self, values: Floats, link: Link) -> Limits:
        """The standard error is from the usual limits, so that it is the same at any level."""
        probabilities = [0.5, *self.confidence.probabilities, *USUAL.probabilities]
        centre, lower, upper, low, high = np.quantile(values, probabilities, axis=-1)
        return Limits(centre, (high - low) / (2 * USUAL.z), lower, upper)


class Linearised(Uncertainty):
    """The estimate, and a small step each way along each axis of its covariance. A parameter on its boundary,
    whose variance is NaN, stays put."""

    def __init__(self, point: Mapping[Quantity, float], covariance: Floats, confidence: Confidence) -> None:
        self.confidence = confidence
        self.point, covariance = dict(point), np.nan_to_num(covariance)
        se = np.sqrt(np.diag(covariance))
        unit = np.where(se > 0, se, 1.0)
        lengths, axes = np.linalg.eigh(covariance / np.outer(unit, unit))
        steps = STEP * se[:, None] * axes * np.sqrt(np.maximum(lengths, 0))
        self.draws = {
            quantity: value + np.concatenate([[0], step, -step])
            for (quantity, value), step in zip(point.items(), steps, strict=True)
        }

    def both_limits(self, values: Floats, link: Link) -> Limits:
        def error(values: Floats) -> Floats:
            up, down = np.split(values[..., 1:], 2, axis=-1)
            return np.linalg.norm(up - down, axis=-1) / (2 * STEP)

        with np.errstate(all="ignore"):
            working, centre, se = link.there(values), values[..., 0], error(values)
            reach = self.confidence.z * error(working)
            ends = np.array([link.back(working[..., 0] + side * reach) for side in (-1, 1)])
        # What is exactly 0 or 1 whatever the parameters has no place on the working scale.
        ends = np.where(se == 0, centre, ends)
        return Limits(centre, se, ends.min(axis=0), ends.max(axis=0))
