"""An estimate and its interval, as a table's cells and heads give them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.tables.digits import NO_VALUE
from sobrevida.tables.sheet import Cell, Line
from sobrevida.wording.catalogue import say


class Worded(NamedTuple):
    estimate: str
    # Both limits, or the one that is wanted.
    interval: str

    @property
    def cells(self) -> list[Cell]:
        return [Cell(self.estimate), Cell(self.interval)]


def number(value: float | None) -> float:
    return math.nan if value is None else value


def worded(record: FitRecord, texts: Sequence[str], missing: Note | str = NO_VALUE) -> Worded:
    """`texts` are the estimate and its two limits. `missing` stands for any that is empty, and wanted."""
    estimate, lower, upper = texts
    gap, bound = say(missing), record.confidence.bound
    if bound != "both":
        interval = (lower if bound == "lower" else upper) or gap
    elif lower or upper:
        interval = say(Note("table-from-to", lower=lower or gap, upper=upper or gap))
    else:
        interval = gap
    return Worded(estimate or gap, interval if estimate or interval != gap else "")


def stacked(stubs: Sequence[Cell], estimates: Sequence[Worded]) -> Line:
    """For a wide table: each interval in brackets, under its estimate."""
    above = [*stubs, *(Cell(one.estimate) for one in estimates)]
    below = [Cell(f"({one.interval})" if one.interval else "") for one in estimates]
    return [above, [*(Cell() for _ in stubs), *below]] if any(cell.text for cell in below) else [above]


def interval_heading(record: FitRecord) -> Note:
    """Such as `95% CI`, or `Lower 90% bound`."""
    level, bound = record.confidence
    return Note("table-interval-heading", percent=100 * level, bound=bound, method=record.method)


def intervals_in_words(record: FitRecord) -> Note:
    """For a caption: `95% confidence intervals`."""
    level, bound = record.confidence
    return Note("table-intervals", percent=100 * level, bound=bound, method=record.method)
