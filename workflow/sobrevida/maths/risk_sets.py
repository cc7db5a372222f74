"""Who is at risk, and who fails, at each distinct time of right-censored data with late entry."""

from dataclasses import dataclass

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed

# Times this close, relative to their mean, are tied, as in R. R also ties by an absolute gap, which would
# make the answer depend on the unit of time.
TIE_TOLERANCE = float(np.sqrt(np.finfo(float).eps))


def from_the_end(values: Floats) -> Floats:
    """Each element's sum with all that follow it, along the first axis."""
    return values[::-1].cumsum(axis=0)[::-1]


def ascending(values: Floats) -> Integers:
    """`argsort`, but quicker: a plain sort, with each value's place in its last bits, does nearly all."""
    places = (1 << len(values).bit_length()) - 1
    nearly = values.astype(float).view(np.int64)
    nearly &= ~places
    nearly |= np.arange(len(values))
    nearly.sort()
    nearly &= places
    return nearly[values[nearly].argsort(kind="stable")]


@dataclass(frozen=True)
class RiskSets:
    """A unit is at risk at the times whose index is above `entered`, up to and including `slot`."""

    times: Floats
    slot: Integers
    entered: Integers | None
    event: Flags
    count: Floats

    @classmethod
    def of(cls, observed: Observed) -> "RiskSets":
        late = observed.late
        times = np.concatenate([observed.lower, observed.entry[late]])
        order, index = ascending(times), np.empty(len(times), np.int64)
        times = times[order]
        gaps = np.diff(times, prepend=-np.inf)
        first_of_tie = gaps > TIE_TOLERANCE * np.abs(times[gaps > 0]).mean()
        index[order] = first_of_tie.cumsum() - 1
        slot, entered = index[: len(observed)], None
        if late.any():
            entered = np.full(len(observed), -1)
            entered[late] = np.minimum(index[len(observed) :], slot[late] - 1)
        return cls(times[first_of_tie], slot, entered, observed.exact, observed.count)

    def leaving(self, weights: Floats) -> Floats:
        return np.bincount(self.slot, weights, minlength=len(self.times)).astype(float)

    def at_risk(self, weights: Floats) -> Floats:
        change = self.leaving(weights)
        if self.entered is not None:
            change -= np.bincount(self.entered + 1, weights, minlength=len(self.times) + 1)[1:]
        return from_the_end(change)

    def failing(self, weights: Floats) -> Floats:
        return self.leaving(weights * self.event)
