"""The data as the figures of a fitted family show them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.data.subjects import in_time_order
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.maths.observed import Observed
from sobrevida.maths.plotting_positions import condensed, median_ranks
from sobrevida.models.shared.family_plots import midpoints

# Marks that are closer than this share of their range would print as one.
RESOLUTION = 1 / 600


def distinct(values: Floats) -> Integers:
    """The places of enough of the values to look like all, in order."""
    if len(values) < 1 / RESOLUTION or not np.ptp(values):
        return np.sort(np.unique(values, return_index=True)[1])
    cells = np.round((values - values.min()) / np.ptp(values) / RESOLUTION).astype(np.int64)
    last = np.full(cells.max() + 1, -1)
    last[cells] = np.arange(len(values))
    return np.sort(last[last >= 0])


@dataclass(frozen=True)
class Units:
    """Their times are log times, or residuals."""

    observed: Observed
    # The censored rows, but for those whose subject goes on in a later one.
    suspended: Flags

    @classmethod
    def of(cls, sample: Sample) -> "Units":
        suspended = sample.observed.right.copy()
        if sample.subjects is not None:
            order, follows = in_time_order(sample.subjects, sample.observed)
            suspended[order[:-1][follows[1:]]] = False
        return cls(sample.observed.logged, suspended)

    def among(self, members: Flags) -> "Units":
        return Units(self.observed[members], self.suspended[members])

    @property
    def first_entry(self) -> float:
        """The data say nothing of earlier failures. It is minus infinity if any unit was seen from new."""
        return float(self.observed.entry.min())

    @cached_property
    def span(self) -> tuple[float, float]:
        """The first and the last time that was recorded."""
        observed = self.observed
        times = np.concatenate([observed.lower[~observed.left], observed.upper[~observed.right]])
        return float(times.min()), float(times.max())

    @property
    def rug(self) -> Floats:
        times = self.observed.lower[self.suspended & ~self.observed.left]
        return np.sort(times[distinct(times)])

    def positions(self, at_entry: float, ranked: bool) -> tuple[Floats, Floats]:
        """Times and shares failed. `at_entry` is the fitted reliability at the first entry."""
        if self.observed.right.all():
            return np.empty(0), np.empty(0)
        if ranked:
            return median_ranks(self.observed)
        times, log_survival = midpoints(condensed(self.observed))
        shares = 1 - at_entry * np.exp(log_survival)
        return times[shares < 1], shares[shares < 1]

    def steps(self, at_entry: float) -> tuple[Floats, Floats]:
        """Kaplan-Meier's or Turnbull's estimate, after each time at which it falls."""
        observed = self.observed
        if observed.right.all():
            return np.empty(0), np.empty(0)
        times, survival = empirical_survival(
            observed if observed.only_right_censored else condensed(observed)
        )
        kept = distinct(survival)
        return times[kept], at_entry * survival[kept]
