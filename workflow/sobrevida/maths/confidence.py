"""How sure an interval is, and which of its limits are wanted."""

from typing import Literal, NamedTuple

from scipy.special import ndtri

from sobrevida.notes import Note

Bound = Literal["both", "lower", "upper"]


class Confidence(NamedTuple):
    level: float = 0.95
    bound: Bound = "both"

    @property
    def tail(self) -> float:
        """The probability beyond each limit."""
        return (1 - self.level) / 2 if self.bound == "both" else 1 - self.level

    @property
    def z(self) -> float:
        return float(ndtri(1 - self.tail))

    @property
    def note(self) -> Note:
        """Such as `95% interval`, or `one-sided lower 90% bound`."""
        return Note("name-interval", percent=100 * self.level, bound=self.bound)
