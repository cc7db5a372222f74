"""The Weibull's reference posteriors, by quadrature over the log of the shape.

Under the prior 1 / (shape scale), the sum of the units' cumulative hazards is gamma(failures, 1) whatever the
shape. Every probability is then a one-dimensional integral. Times are logs, counted from the largest.
"""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.special import digamma, gammainc, ndtri

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.maths.newton import Point, optimise
from sobrevida.maths.observed import Observed

NODES = 200
# The grids end where the log density has fallen this far.
DEPTH = 18.0
ROWS_AT_ONCE = 20_000


def log_reliability_prior(u: Floats) -> Floats:
    """Prior (2.27) of Martins (2009), as a density of u = log(-log R)."""
    return -0.5 * np.log(np.pi**2 / 6 + (u - digamma(2)) ** 2)


def grid_quantiles(x: Floats, density: Floats, confidence: Confidence) -> Floats:
    """The median and both limits, from a smooth density on an even grid that covers it."""
    cdf = density.cumsum() - density / 2 - np.gradient(density) / 12
    scores = ndtri(np.clip(np.maximum.accumulate(cdf / density.sum()), 1e-12, 1 - 1e-12))
    return np.interp(ndtri([0.5, *confidence.probabilities]), scores, x)


class Grid(NamedTuple):
    log_shape: Floats
    weight: Floats
    # The log of the sum of (t / largest)^shape.
    log_exposure: Floats


class ReferenceWeibull:
    """For right-censored times, with a failure before the largest of them.

    Each set of quantiles is the median, and then both limits at `confidence`.
    """

    def __init__(self, observed: Observed, jeffreys: bool = False, confidence: Confidence = USUAL) -> None:
        observed, self.confidence = observed.pooled(), confidence
        self.origin = float(np.log(observed.lower.max()))
        self.log_time, self.count = np.minimum(np.log(observed.lower) - self.origin, 0), observed.count
        self.failures = observed.units(observed.exact)
        self.failed_log_time = float((self.count * observed.exact) @ self.log_time)
        # The power of the shape in the posterior of its log.
        self.power = self.failures - (not jeffreys)

    def _log_exposure(self, shape: Floats) -> Floats:
        blocks = (slice(start, start + ROWS_AT_ONCE) for start in range(0, len(self.count), ROWS_AT_ONCE))
        return np.log(sum(np.exp(np.outer(shape, self.log_time[rows])) @ self.count[rows] for rows in blocks))

    def _log_density(self, log_shape: Floats, power: int) -> tuple[Floats, Floats]:
        shape = np.exp(log_shape)
        log_exposure = self._log_exposure(shape)
        return power * log_shape + shape * self.failed_log_time - self.failures * log_exposure, log_exposure

    @cached_property
    def mode(self) -> tuple[float, float]:
        """Of the log shape under Jeffreys's prior, which is its likelihood's too; and the spread there."""

        def evaluate(position: Floats) -> Point:
            z = np.exp(position[0]) * self.log_time
            terms = self.count * np.exp(z)
            total, pull = terms.sum(), np.exp(position[0]) * self.failed_log_time / self.failures
            mean, square = terms @ z / total, terms @ z**2 / total
            values = position[0] + pull - np.log(total), 1 + pull - mean, mean - pull + square - mean**2
            loglik, score, information = (self.failures * value for value in values)
            return Point(position, loglik, np.array([score]), np.array([[information]]))

        optimum = optimise(evaluate, np.array([np.log(-self.failures / self.failed_log_time)])).point
        return float(optimum.position[0]), float(optimum.information[0, 0] ** -0.5)

    def grid(self, power: int) -> Grid:
        centre, spread = self.mode
        probes = centre + spread * np.sinh(np.linspace(-5, 3, 41))
        heights = self._log_density(probes, power)[0]
        inside = np.flatnonzero(heights > heights.max() - DEPTH)
        nodes = np.linspace(probes[max(inside[0] - 1, 0)], probes[min(inside[-1] + 1, 40)], NODES)
        heights, log_exposure = self._log_density(nodes, power)
        weight = np.exp(heights - heights.max())
        return Grid(nodes, weight / weight.sum(), log_exposure)

    @cached_property
    def posterior(self) -> Grid:
        return self.grid(self.power)

    def shape_quantiles(self) -> Floats:
        return np.exp(grid_quantiles(self.posterior.log_shape, self.posterior.weight, self.confidence))

    def _solve(self, log_hazard: Callable[[float, Floats], Floats]) -> Floats:
        """Quantiles of what is below y when the hazard at the largest time is below `log_hazard` of y."""
        from scipy.optimize import brentq

        log_shape, weight, log_exposure = (values[::2] for values in self.posterior)
        weight = weight / weight.sum()
        shape = np.exp(log_shape)

        def excess(step: float, score: float) -> float:
            total = np.exp(np.minimum(log_hazard(np.sinh(step), shape) + log_exposure, 700))
            return min(max(ndtri(min(weight @ gammainc(self.failures, total), 1)), -8), 8) - score

        median = brentq(excess, -25, 25, args=(0.0,), xtol=1e-6)
        z = self.confidence.z
        limits = (
            brentq(excess, median, 25 * side, args=(side * z,), xtol=1e-6) if z else median
            for side in (-1, 1)
        )
        return np.sinh([median, *limits])

    def log_time_quantiles(self, cumulative_hazard: float) -> Floats:
        """Of the log of the time at which the cumulative hazard has this value. At 1, that is the scale."""
        found = self._solve(lambda y, shape: np.log(cumulative_hazard) + shape * y)
        return self.origin - found[[0, 2, 1]]

    def implied_reliability_quantiles(self, time: float) -> Floats:
        """Under the prior of the parameters."""
        found = self._solve(lambda u, shape: u - shape * (np.log(time) - self.origin))
        return np.exp(-np.exp(np.minimum(found[[0, 2, 1]], 700)))

    def reliability_quantiles(self, time: float) -> Floats:
        """Under prior (2.29), which is flat in the log of the shape."""
        log_shape, weight, log_exposure = self.grid(self.failures)
        likeliest = np.log(self.failures) - log_exposure + np.exp(log_shape) * (np.log(time) - self.origin)
        centre = likeliest[weight.argmax()]
        spread = np.sqrt(1 / self.failures + weight @ np.minimum((likeliest - centre) ** 2, 1))
        reach = 2 * DEPTH / self.failures + 7 / np.sqrt(self.failures)
        ends = np.arcsinh((np.array([likeliest.min() - reach, likeliest.max() + reach]) - centre) / spread)
        steps = np.linspace(ends[0], ends[1], NODES)
        u = centre + spread * np.sinh(steps)
        surplus = np.minimum(u[:, None] - likeliest, 50)
        density = np.exp(self.failures * (surplus - np.expm1(surplus))) @ weight
        found = grid_quantiles(
            steps, density * np.exp(log_reliability_prior(u)) * np.cosh(steps), self.confidence
        )
        return np.exp(-np.exp(np.minimum(centre + spread * np.sinh(found[[0, 2, 1]]), 700)))
