"""A life's own units, as its figures show them. Every time here is a log time."""

import numpy as np

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.maths.observed import Observed
from sobrevida.maths.plotting_positions import condensed, has_ranks, median_ranks
from sobrevida.models.shared.family_plots import midpoints

# Marks that are closer than this share of their range would print as one.
RESOLUTION = 1 / 600


def first_entry(observed: Observed) -> float:
    """Of earlier failures the data can say nothing. It is minus infinity if any unit was seen from new."""
    return float(observed.entry.min())


def span(observed: Observed) -> tuple[float, float]:
    """The first and the last time that was recorded."""
    times = np.concatenate([observed.lower[~observed.left], observed.upper[~observed.right]])
    return float(times.min()), float(times.max())


def positions(observed: Observed, at_entry: float, ranked: bool) -> tuple[Floats, Floats]:
    """Times and shares failed. `at_entry` is the fitted reliability at the first entry."""
    if observed.right.all():
        return np.empty(0), np.empty(0)
    if ranked and has_ranks(observed):
        return median_ranks(observed)
    times, log_survival = midpoints(condensed(observed))
    shares = -np.expm1(log_survival + np.log(at_entry))
    return times[shares < 1], shares[shares < 1]


def steps(observed: Observed, at_entry: float) -> tuple[Floats, Floats]:
    """Kaplan-Meier's or Turnbull's estimate, after each time at which it falls."""
    if observed.right.all():
        return np.empty(0), np.empty(0)
    times, survival = empirical_survival(observed if observed.only_right_censored else condensed(observed))
    kept = distinct(survival)
    return times[kept], at_entry * survival[kept]


def distinct(values: Floats) -> Integers:
    """The places of enough of the values to look like all, in order."""
    if len(values) < 1 / RESOLUTION or not np.ptp(values):
        return np.sort(np.unique(values, return_index=True)[1])
    cells = np.round((values - values.min()) / np.ptp(values) / RESOLUTION).astype(np.int64)
    last = np.full(cells.max() + 1, -1)
    last[cells] = np.arange(len(values))
    return np.sort(last[last >= 0])
