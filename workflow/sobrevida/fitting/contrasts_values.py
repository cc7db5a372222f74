"""Round steps and round values, at which to state the effect of a column of numbers."""

import math
from dataclasses import dataclass

import numpy as np

from sobrevida.maths.arrays import Floats

# A column with no more values than this is told at its own, as a test's stresses are.
FEW_VALUES = 5
# A quantile is rounded no farther than to those that lie this share of the units away.
SLACK = 0.05
# A normal's interquartile range, in standard deviations.
QUARTILES_APART = 1.349
# The least spread of a column's logs for which its effect is that of a doubling.
SPREAD_FOR_DOUBLING = 0.3


def _round_numbers(near: float) -> list[float]:
    """1, 2 and 5 times the powers of ten about a number, rising."""
    power = math.floor(math.log10(near))
    return [float(f"{digit}e{one}") for one in range(power - 1, power + 2) for digit in (1, 2, 5)]


def round_step(spread: float, most: float) -> float:
    spread = min(spread, most)
    steps = [step for step in _round_numbers(spread) if step <= most * (1 + 1e-9)]
    return min(steps, key=lambda step: abs(math.log(step / spread)))


def roundest(low: float, high: float, near: float) -> float:
    """The number with the fewest digits from `low` to `high`; of several, the nearest to `near`."""
    if low < high:
        top = math.ceil(math.log10(max(abs(low), abs(high))))
        for grid in (digit * 10.0**power for power in range(top, top - 12, -1) for digit in (1, 0.5)):
            below = math.floor(near / grid)
            multiples = [float(f"{times * grid:.12g}") for times in (below, below + 1)]
            if inside := [value for value in multiples if low <= value <= high]:
                return min(inside, key=lambda value: float(f"{abs(value - near):.9g}"))
    return near


@dataclass(frozen=True)
class Distribution:
    """Of a column, over the units."""

    # Distinct and rising, with the share of the units that are at or below each.
    values: Floats
    shares: Floats
    # Whether it may be told only at values that it has.
    is_discrete: bool

    @classmethod
    def of(cls, values: Floats, weights: Floats, is_discrete: bool = False) -> "Distribution":
        distinct, index = np.unique(values, return_inverse=True)
        totals = np.bincount(index, weights).cumsum()
        return cls(distinct.astype(float), totals / totals[-1], is_discrete or len(distinct) <= FEW_VALUES)

    def covers(self, value: float) -> bool:
        return bool(self.values[0] <= value <= self.values[-1])

    def quantile(self, share: float) -> float:
        return float(self.values[min(int(np.searchsorted(self.shares, share - 1e-9)), len(self.values) - 1)])

    def _shares_about(self, value: float) -> tuple[float, float]:
        """Of the units below it, and of those not above it."""
        below, within = (np.searchsorted(self.values, value, side) for side in ("left", "right"))
        shares = np.append(0.0, self.shares)
        return float(shares[below]), float(shares[within])

    def stated(self, share: float) -> float:
        """A round value at about that quantile."""
        value = self.quantile(share)
        if self.is_discrete:
            return value
        # A change of unit may leave a round limit a little off.
        low, high = (float(f"{self.quantile(share + side):.14g}") for side in (-SLACK, SLACK))
        return float(np.clip(roundest(low, high, value), self.values[0], self.values[-1]))

    @property
    def centre(self) -> float:
        return float(self.values[0]) if len(self.values) == 2 else self.stated(0.5)

    def others(self) -> list[list[float]]:
        """The values to set against the centre. Each is followed by farther ones, for a curve flat there."""
        centre = self.centre
        if len(self.values) <= FEW_VALUES:
            return [[value] for value in self.values.tolist() if value != centre]
        below, within = self._shares_about(centre)
        sides = (
            [self.stated(share) for share in (0.25, below / 2, 0.1, 0.0)] + [float(self.values[0])],
            [self.stated(share) for share in (0.75, (1 + within) / 2, 0.9, 1.0)] + [float(self.values[-1])],
        )
        found = [
            [value for value in dict.fromkeys(side) if sign * (value - centre) > 0]
            for sign, side in zip((-1, 1), sides, strict=True)
        ]
        return [side for side in found if side]

    def typical(self) -> list[float]:
        """The centre and the quartiles; or all the values, if they are few."""
        return sorted([self.centre, *(side[0] for side in self.others())])

    def around(self, value: float) -> tuple[float, float]:
        """The range of the units that count as being at about this value."""
        if len(self.values) <= FEW_VALUES:
            return value, value
        below, within = self._shares_about(value)
        return min(self.quantile(below - 3 * SLACK), value), max(self.quantile(within + 3 * SLACK), value)

    def _spread(self, values: Floats) -> float:
        """Like a standard deviation, but one wild value does not sway it. `values` stand in for its own."""
        lower, upper = values[np.searchsorted(self.shares, [0.25 - 1e-9, 0.75 - 1e-9])]
        if upper > lower:
            return float(upper - lower) / QUARTILES_APART
        weights, width = np.diff(self.shares, prepend=0), values[-1] - values[0]
        scaled = (values - values[0]) / width
        return float(width * math.sqrt(weights @ (scaled - weights @ scaled) ** 2)) or float(width)

    def step(self) -> float:
        step = round_step(self._spread(self.values), float(self.values[-1] - self.values[0]))
        return max(step, 1.0) if (self.values % 1 == 0).all() else step

    def factor(self) -> float:
        spread, most = self._spread(np.log(self.values)), float(self.values[-1] / self.values[0])
        if spread >= SPREAD_FOR_DOUBLING and most >= 2:
            return 2.0
        return 1 + round_step(math.expm1(spread), most - 1)
