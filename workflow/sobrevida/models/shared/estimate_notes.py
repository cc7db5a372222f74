"""An estimate with its limits, as a sentence gives it: `2.10 (95% CI 1.60 to 2.80)`."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.effects import LEAST_LEVEL_FOR_CLAIMS
from sobrevida.notes import Note
from sobrevida.wording.numbers import digits_needed, digits_of_shares

# A model's probability is never 0 or 1. Nearer than this, a sentence says only that it is so near.
NEAREST = 1e-10


class Interval(NamedTuple):
    """An estimate, or a posterior median, with its limits. One that is not wanted, or not known, is NaN."""

    centre: float
    lower: float
    upper: float
    confidence: Confidence = Confidence()
    credible: bool = False

    @property
    def numbers(self) -> tuple[float, float, float]:
        return self.centre, self.lower, self.upper

    @property
    def can_judge(self) -> bool:
        """Limits at a low level miss too often to show a direction."""
        return self.confidence.level >= LEAST_LEVEL_FOR_CLAIMS

    def side_of(self, value: float) -> str:
        """Where the limits show it to lie: `above` or `below` the value, or else `across` it."""
        if self.lower > value:
            return "above"
        return "below" if self.upper < value else "across"

    def note(self, apart_from: Iterable[float] = ()) -> Note:
        """No limit reads as one of `apart_from`, such as a ratio's 1, unless it is."""
        digits = digits_needed(self.numbers, apart_from)
        return self.beside(_number(self.centre, digits), lambda limit: _number(limit, digits))

    def as_time(self, apart_from: Iterable[float] = ()) -> Note:
        digits = digits_needed(self.numbers, apart_from)
        time = Note("estimate-time", value=self.centre, digits=digits)
        return self.beside(time, lambda limit: _number(limit, digits))

    def as_share(self, counted: bool = False) -> Note:
        """Only a share that is `counted`, as Kaplan-Meier's is, can be 0 or 1."""
        apart = digits_needed(one for one in self.numbers if NEAREST < one < 1 - NEAREST)

        def share(value: float) -> Note:
            if NEAREST < value < 1 - NEAREST or (counted and value in (0, 1)):
                return Note("estimate-share", value=value, digits=max(apart, digits_of_shares([value])))
            return Note("estimate-extreme-share", high=value > 0.5)

        centre = share(self.centre)
        if centre.code != "estimate-share" and all(share(one) == centre for one in self.numbers if one >= 0):
            return centre
        return self.beside(centre, share)

    def beside(self, centre: Note, write: Callable[[float], Note], missing: Note | None = None) -> Note:
        """`centre` and then the limits. `missing` stands for the upper one, if only the lower is known."""
        level, has_lower, has_upper = self.confidence, not math.isnan(self.lower), not math.isnan(self.upper)
        percent = round(100 * level.level, 10)
        if level.bound != "both":
            limit = self.lower if level.bound == "lower" else self.upper
            if math.isnan(limit):
                return centre
            return Note(
                "estimate-with-bound",
                centre=centre,
                limit=write(limit),
                bound=level.bound,
                percent=percent,
                credible=self.credible,
            )
        upper = write(self.upper) if has_upper else missing
        if not has_lower or upper is None:
            return centre
        return Note(
            "estimate-with-limits",
            centre=centre,
            lower=write(self.lower),
            upper=upper,
            percent=percent,
            credible=self.credible,
        )


def _number(value: float, digits: int) -> Note:
    return Note("estimate-number", value=value, digits=digits)
