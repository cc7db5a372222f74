"""The hazard, smoothed by local likelihood (Loader, 1999, chapter 7).

Near each time the log hazard is taken to be a line, and fitted to the failures and the time at risk. Unlike a
kernel's average of the Nelson-Aalen steps, this does not sag at either end, and it cannot be negative.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import gammaincinv, xlogy

from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed
from sobrevida.maths.risk_sets import RiskSets, from_the_end

FEWEST_AT_RISK = 10
FEWEST_FAILURES = 10
BINS = 100
# The normal kernel's standard deviations that are tried, as shares of the longest span of time.
BANDWIDTHS = np.geomspace(0.02, 0.5, 9)
# It keeps a slope finite where all the near failures are to one side.
RIDGE = 0.01
MOST_STEPS = 50


class SmoothHazard(NamedTuple):
    time: Floats
    hazard: Floats
    # The number of failures that would give a constant hazard as precisely.
    failures: Floats

    def limits(self, tail: float) -> tuple[Floats, Floats]:
        """As for a Poisson count, so that they hold where few fail."""
        each = self.hazard / self.failures
        return each * gammaincinv(self.failures, tail), each * gammaincinv(self.failures + 1, 1 - tail)


def _span(observed: Observed) -> tuple[float, float]:
    """From when enough are first at risk, to when they last are."""
    risk = RiskSets.of(observed)
    enough = np.flatnonzero(risk.at_risk(risk.count) >= FEWEST_AT_RISK)
    if not len(enough):
        return 0, 0
    return float(risk.times[enough[0] - 1]) if enough[0] else 0, float(risk.times[enough[-1]])


def _time_at_risk(observed: Observed, edges: Floats) -> Floats:
    def until(times: Floats) -> Floats:
        times = np.clip(times, edges[0], edges[-1])
        slot = np.searchsorted(edges, times, side="right") - 1
        within = np.bincount(slot, observed.count * (times - edges[slot]), BINS + 1)[:-1]
        beyond = from_the_end(np.bincount(slot, observed.count, BINS + 1).astype(float))[1:]
        return np.asarray(within + np.multiply(np.diff(edges), beyond), float)

    return np.maximum(until(observed.lower) - until(observed.entry), 0)


def _local_lines(failures: Floats, exposure: Floats, bandwidth: float) -> tuple[Floats, Floats, float]:
    """In each bin, the hazard and the variance of its log; and Akaike's criterion."""
    places = np.arange(BINS) / BINS / bandwidth
    distance = places - places[:, None]
    kernel, powers = np.exp(-(distance**2) / 2) + 1e-12, np.stack([np.ones_like(distance), distance])
    seen = (kernel * powers) @ failures
    slope = np.zeros(BINS)
    for _ in range(MOST_STEPS):
        # Given the slope, the level has a closed form.
        expected = exposure * np.exp(np.clip(slope[:, None] * distance, -200, 200) - distance**2 / 2)
        level = seen[0] / np.maximum(expected.sum(axis=1), 1e-300)
        expected *= level[:, None]
        total, first, second = ((expected * distance**power).sum(axis=1) for power in range(3))
        total, second = np.maximum(total, 1e-300), second + RIDGE
        step = (seen[1] - first - RIDGE * slope) / (second - first**2 / total)
        if np.abs(step).max() < 1e-6:
            break
        slope += np.clip(step, -1, 1)
    # How far one more failure in each bin would move the log of the level.
    influence = (second[:, None] - first[:, None] * distance) / (total * second - first**2)[:, None]
    variance = (influence**2 * kernel * expected).sum(axis=1)
    loglik = (xlogy(failures, level) - level * exposure).sum()
    return level, variance, 2 * (np.diag(influence) @ (level * exposure) - loglik)


class _Binned(NamedTuple):
    edges: Floats
    failures: Floats
    exposure: Floats
    # The usual gap between one time of failure and the next.
    gap: float


def _binned(observed: Observed) -> _Binned | None:
    start, end = _span(observed)
    failing = observed.exact & (observed.lower <= end) & ((observed.lower > start) | (start == 0))
    times = np.unique(observed.lower[failing])
    if observed.units(failing) < FEWEST_FAILURES or len(times) < 3:
        return None
    edges = np.linspace(start, end, BINS + 1)
    slot = np.clip(np.searchsorted(edges, observed.lower[failing]) - 1, 0, BINS - 1)
    failures = np.bincount(slot, observed.count[failing], BINS).astype(float)
    return _Binned(edges, failures, _time_at_risk(observed, edges), float(np.median(np.diff(times))))


def smooth_hazards(groups: Sequence[Observed]) -> list[SmoothHazard | None]:
    """Of right-censored lifetimes. None for a group in which too few fail while enough are at risk.

    All have one bandwidth, so that a difference in their shapes is not one of smoothing.
    """
    found: list[SmoothHazard | None] = [None] * len(groups)
    binned = {index: bins for index, bins in enumerate(map(_binned, groups)) if bins}
    if not binned:
        return found
    widths = BANDWIDTHS * max(np.ptp(bins.edges) for bins in binned.values())
    # Times that are rounded, as to whole months, must not show as waves.
    narrowest = min(max(bins.gap for bins in binned.values()), widths[-1])
    fits = [
        [_local_lines(bins.failures, bins.exposure, width / np.ptp(bins.edges)) for bins in binned.values()]
        for width in widths[widths >= narrowest]
    ]
    criteria = np.array([sum(criterion for *_, criterion in of_width) for of_width in fits])
    # The smoothest of those that the criterion cannot tell from the best.
    chosen = fits[np.flatnonzero(criteria <= criteria.min() + 2)[-1]]
    for (index, bins), (hazard, variance, _) in zip(binned.items(), chosen, strict=True):
        # Late entry may leave a stretch in which few are at risk.
        hazard[bins.exposure < (1 - 1e-6) * FEWEST_AT_RISK * np.diff(bins.edges)] = np.nan
        found[index] = SmoothHazard((bins.edges[:-1] + bins.edges[1:]) / 2, hazard, 1 / variance)
    return found
