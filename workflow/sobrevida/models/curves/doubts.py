"""The reasons to distrust a Kaplan-Meier estimate, or the log-rank test."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.risk_sets import TIE_TOLERANCE
from sobrevida.notes import Note

FEWEST_AT_RISK, FEWEST_FAILURES = 10, 5
# Curves are compared at this many times, and only so many of them with each other.
COMPARED_TIMES, MOST_COMPARED = 50, 30
# For each side of a crossing, the chance of so wide a gap at one time. All pairs of groups share it.
GAP_CHANCE = 0.05


class Steps(NamedTuple):
    """One group's rows of curve.csv."""

    time: Floats
    n_risk: Integers
    n_event: Integers
    survival: Floats
    se: Floats

    def doubts_at(self, time: float) -> list[Note]:
        index = min(int(np.searchsorted(self.time, time * (1 - TIE_TOLERANCE))), len(self.time) - 1)
        if (self.survival[: min(index + 1, len(self.time) - 1)] == 0).any():
            return [Note("curves-doubt-fell-to-zero")]
        if self.n_risk[index] < FEWEST_AT_RISK and time <= self.time[-1]:
            return [Note("curves-doubt-few-at-risk", count=self.n_risk[index], time=time)]
        failures = self.n_event[self.time <= time * (1 + TIE_TOLERANCE)].sum()
        return [Note("doubt-few-failures", failures=failures)] if 0 < failures < FEWEST_FAILURES else []


def steps_by_group(table: Mapping[str, Any], grouped: bool) -> dict[str | None, Steps]:
    groups = table["group"]
    starts = [0, *(np.flatnonzero(groups[1:] != groups[:-1]) + 1)] if grouped else [0]
    return {
        str(groups[start]) if grouped else None: Steps(*(table[name][start:end] for name in Steps._fields))
        for start, end in zip(starts, [*starts[1:], len(groups)], strict=True)
    }


def _on_grid(steps: Steps, grid: Floats) -> tuple[Floats, Floats]:
    """Survival and its variance; NaN where few are at risk."""
    index = np.searchsorted(steps.time, grid, side="right") - 1
    following = np.minimum(np.searchsorted(steps.time, grid), len(steps.time) - 1)
    known = (grid <= steps.time[-1]) & (steps.n_risk[following] >= FEWEST_AT_RISK)
    survival = np.where(index < 0, 1.0, steps.survival[index])
    return np.where(known, survival, np.nan), np.where(index < 0, 0.0, steps.se[index] ** 2)


def crossing(curves: Mapping[str | None, Steps]) -> list[Note]:
    """Of the pair that crosses most clearly: each is above the other at some time, by more than chance."""
    if not 2 <= len(curves) <= MOST_COMPARED:
        return []
    times = np.concatenate([one.time[one.n_event > 0] for one in curves.values()])
    grid = np.quantile(times[:: len(times) // 5000 + 1], np.linspace(0, 1, COMPARED_TIMES))
    survival, variance = np.array([_on_grid(one, grid) for one in curves.values()]).transpose(1, 0, 2)
    with np.errstate(all="ignore"):
        gaps = (survival[:, None] - survival) / np.sqrt(variance[:, None] + variance)
    widest = np.where(np.isfinite(gaps), gaps, 0.0).max(axis=-1)
    both_ways = np.minimum(widest, widest.T)
    pairs = len(curves) * (len(curves) - 1) / 2
    if both_ways.max() <= -ndtri(GAP_CHANCE / pairs):
        return []
    first, second = (list(curves)[index] for index in np.unravel_index(both_ways.argmax(), both_ways.shape))
    return [Note("curves-doubt-crossing", first=first, second=second)]
