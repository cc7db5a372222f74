"""How sure an interval is, and which of its limits are wanted.

Both limits are worked out, each with `tail` beyond it, since a quantity may fall as its working value rises.
The one that is not wanted is emptied last, on the scale on which the quantity is reported.
"""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeVar

from scipy.special import ndtri

from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note

Bound = Literal["both", "lower", "upper"]
Side = Literal["lower", "upper"]
Limit = TypeVar("Limit", float, Floats)


class Confidence(NamedTuple):
    level: float = 0.95
    bound: Bound = "both"

    @property
    def tail(self) -> float:
        """The probability beyond each limit. Rounding makes it 0.025 itself at the level 0.95."""
        return round((1 - self.level) / len(self.sides), 12)

    @property
    def probabilities(self) -> tuple[float, float]:
        """Below the lower limit, and below the upper."""
        return self.tail, 1 - self.tail

    @property
    def z(self) -> float:
        """Zero for a one-sided bound at the level 0.5."""
        return float(ndtri(1 - self.tail))

    @property
    def sides(self) -> tuple[Side, ...]:
        return ("lower", "upper") if self.bound == "both" else (self.bound,)

    @property
    def note(self) -> Note:
        """Such as `95% interval`, or `one-sided lower 90% bound`."""
        return Note("name-interval", percent=100 * self.level, bound=self.bound)

    def at_level(self, level: float | None) -> "Confidence":
        """That of a row of a summary, which may have a level of its own."""
        return self if level is None else self._replace(level=level)

    def wanted(self, lower: Limit, upper: Limit) -> tuple[Limit, Limit]:
        """With NaN for a limit that is not."""
        return (
            lower if "lower" in self.sides else lower * math.nan,
            upper if "upper" in self.sides else upper * math.nan,
        )

    def wanted_in(self, row: Mapping[str, float]) -> dict[str, float]:
        """The same, for a row that has the keys `lower` and `upper`."""
        lower, upper = self.wanted(row["lower"], row["upper"])
        return {**row, "lower": lower, "upper": upper}


# The default. It also sets the thresholds that are no interval for readers, and so ignore a study's level.
USUAL = Confidence()
