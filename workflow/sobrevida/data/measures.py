"""Times that are more than a number: 1200 h, 120:30, 16+ and >1500."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.spellings import folded, tidy
from sobrevida.data.units import HOURS, is_unit, life_unit
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.notes import Note

UNBOUNDED = ("inf", "+inf", "infinity", "∞")
_MARKED = re.compile(r"([<>≥≤]?)=?\s*(.*?)\s*(\+*)")
_SUFFIXED = re.compile(r"(.*\d[.,]?)\s*([°º%]?\s?[^\W\d_]*)\.?")
_CLOCK = re.compile(
    r"(?:(\d+) ?(?:days?|dias?|d),? )?(\d+)(?::|h ?)([0-5]\d)(?: ?min|:([0-5]\d(?:[.,]\d+)?))?"
)


class Measure(NamedTuple):
    column: Column
    # The unit that the values themselves show, or their source states.
    unit: str | None = None
    # The rows whose true value lies above the one that is written, or below it.
    above: Flags | None = None
    below: Flags | None = None
    notes: Sequence[Note] = ()


class Parts(NamedTuple):
    """Of one cell."""

    number: str
    unit: str = ""
    side: int = 0
    # For a clock time: what its number, the whole hours, leaves out.
    hours: float | None = None


def split(text: str, unbounded: bool = False) -> Parts:
    """An `unbounded` column may have Inf, which is then a gap."""
    if unbounded and folded(text) in UNBOUNDED:
        return Parts("")
    marked = _MARKED.fullmatch(tidy(text))
    if not marked or not re.search(r"\d", marked[2]):
        return Parts(text)
    sign, rest, plus = marked.groups()
    side = -1 if sign in ("<", "≤") else int(bool(sign or plus))
    if clock := _CLOCK.fullmatch(rest):
        days, hours, minutes, seconds = (float((part or "0").replace(",", ".")) for part in clock.groups())
        return Parts(f"{24 * days + hours:.0f}", "hours", side, minutes / 60 + seconds / 3600)
    if (suffixed := _SUFFIXED.fullmatch(rest)) and suffixed[2]:
        return Parts(suffixed[1], life_unit(suffixed[2]) or suffixed[2], side)
    return Parts(rest, side=side)


def common_unit(units: Sequence[str], uses: Collection[int], stated: str | None) -> str | None:
    """The unit to read a column in, given each value's; None if they do not go together.

    A bare number is in the unit that is `stated` for the column, or else in the one that most values have.
    """
    counts: Counter[str] = Counter()
    for unit, count in zip(units, uses, strict=True):
        counts[unit] += count
    bare = counts.pop("", 0)
    commonest, most = counts.most_common(1)[0]
    if bare and stated:
        counts[stated] += bare
    elif bare >= most or (bare and (len(counts) > 1 or not is_unit(commonest))):
        return None
    if len(counts) == 1:
        return commonest if is_unit(commonest) or most > 1 else None
    if counts.keys() <= HOURS.keys():
        return stated if stated in HOURS else commonest
    return None


def in_unit(values: Floats, unit: str, target: str) -> Floats:
    return values if unit == target else values * HOURS[unit] / HOURS[target]


def whole_days(hours: Floats) -> bool:
    return not np.nansum(hours % 24)
