"""Decides whether a column holds numbers or labels, without guessing at what is ambiguous."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sobrevida.maths.arrays import Flags

MISSING = {"", "na", "n/a", "nan", "null", "#n/a", ".", "-"}
_NUMBER = {
    mark: re.compile(rf"[+\-−]?(\d+[{mark}]?\d*|[{mark}]\d+)([eE][+-]?\d+)?", re.ASCII) for mark in ".,"
}
_MAYBE_THOUSANDS = re.compile(r"[+\-−]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Column:
    """Numbers, with NaN where one is missing; or labels, with an empty string."""

    values: NDArray[Any]
    # Labels that look like spoilt numbers have the index of a row at fault, and what is wrong with it.
    doubt: tuple[int, str] | None = None

    @property
    def numeric(self) -> bool:
        return self.values.dtype.kind == "f"

    @property
    def missing(self) -> Flags:
        return np.isnan(self.values) if self.numeric else self.values == ""


def _ambiguous(numbers: Sequence[str], mark: str) -> str | None:
    """A value such as 1.234, if no other value shows that the mark is a decimal one."""
    marked = [text for text in numbers if mark in text]
    return marked[0] if marked and all(map(_MAYBE_THOUSANDS.fullmatch, marked)) else None


def parse_column(cells: Sequence[str], decimal: str | None, delimiter: str) -> Column:
    distinct = [text for text in dict.fromkeys(cells) if text.casefold() not in MISSING]
    readings = {mark: [text for text in distinct if _NUMBER[mark].fullmatch(text)] for mark in ".,"}
    mark = decimal or max(readings, key=lambda mark: len(readings[mark]))
    numbers = {text: float(text.replace(",", ".").replace("−", "-")) for text in readings[mark]}
    others = [text for text in distinct if not np.isfinite(numbers.get(text, np.nan))]

    doubt = None
    if not others:
        # Semicolons come from places that group thousands with a point.
        settled = decimal or (mark == "." and delimiter != ";")
        unclear = None if settled else _ambiguous(distinct, mark)
        if unclear is None:
            return Column(np.array([numbers.get(text, np.nan) for text in cells]))
        doubt = (
            cells.index(unclear),
            f"in '{unclear}', the '{mark}' may mark decimals or thousands. If decimals, add "
            f'decimal: "{mark}" to the data set; if thousands, save the file without them.',
        )
    elif any(readings.values()):
        doubt = (cells.index(others[0]), f"'{others[0]}' is not a number, though others in the column are.")
    present = set(distinct)
    return Column(np.array([text if text in present else "" for text in cells]), doubt)
