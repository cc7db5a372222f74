"""What is known of each unit's response: that it lies between two bounds, and beyond its entry."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from sobrevida.maths.arrays import Flags, Floats

KINDS = ("exact", "right", "left", "interval")


@dataclass(frozen=True)
class Observed:
    """The bounds are equal for an exact value. An open side, or no late entry, is infinite."""

    lower: Floats
    upper: Floats
    entry: Floats
    # The number of identical units that each row stands for.
    count: Floats

    @classmethod
    def right_censored(cls, time: Floats, event: Flags) -> "Observed":
        return cls(time, np.where(event, time, np.inf), np.full(len(time), -np.inf), np.ones(len(time)))

    def __len__(self) -> int:
        return len(self.lower)

    def __getitem__(self, rows: Any) -> "Observed":
        return Observed(self.lower[rows], self.upper[rows], self.entry[rows], self.count[rows])

    @cached_property
    def exact(self) -> Flags:
        return self.lower == self.upper

    @cached_property
    def right(self) -> Flags:
        return self.upper == np.inf

    @cached_property
    def left(self) -> Flags:
        return self.lower == -np.inf

    @cached_property
    def interval(self) -> Flags:
        return ~(self.exact | self.right | self.left)

    @cached_property
    def late(self) -> Flags:
        return self.entry > -np.inf

    @property
    def only_right_censored(self) -> bool:
        return not (self.left.any() or self.interval.any())

    @property
    def typical(self) -> Floats:
        """One finite value for each unit, for starting values and default priors."""
        if self.only_right_censored:
            return self.lower
        return np.where(
            self.left, self.upper, np.where(self.right, self.lower, self.lower / 2 + self.upper / 2)
        )

    def units(self, rows: Flags | None = None) -> int:
        return round(float(self.count.sum() if rows is None else self.count @ rows))

    @cached_property
    def logged(self) -> "Observed":
        """On the log scale, where a bound or an entry at zero is none."""

        def log(values: Floats) -> Floats:
            with np.errstate(divide="ignore"):
                return np.log(np.maximum(values, 0))

        lower = log(self.lower)
        upper = np.where(self.exact, lower, np.inf) if self.only_right_censored else log(self.upper)
        return Observed(lower, upper, log(self.entry) if self.late.any() else self.entry, self.count)

    def pooled(self) -> "Observed":
        """With equal rows as one, where they are quick to find. A model with no covariates needs no more."""
        if not self.only_right_censored or self.late.any() or (self.count != 1).any():
            return self
        (failed, failures), (censored, losses) = (
            np.unique(self.lower[rows], return_counts=True) for rows in (self.exact, self.right)
        )
        time, count = np.append(failed, censored), np.append(failures, losses).astype(float)
        return replace(Observed.right_censored(time, np.arange(len(time)) < len(failed)), count=count)

    def spread(self) -> tuple[float, float]:
        """The mean and standard deviation of the typical values."""
        typical = self.typical
        mean = float(np.average(typical, weights=self.count))
        return mean, float(np.sqrt(np.average((typical - mean) ** 2, weights=self.count)))


def thinned(size: int, most: int) -> slice:
    """Evenly spaced rows, at most `most` of them."""
    return slice(None, None, max(1, -(-size // most)))
