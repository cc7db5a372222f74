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
_AMOUNT = re.compile(r"(\d+) ?([^\W\d_]+)")
_COMPOUND = re.compile(rf"{_AMOUNT.pattern}(?:,? ?(?:e |and )?{_AMOUNT.pattern})+")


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
    # For a time such as 1:30 or 2d 3h: what its number, which is whole, leaves out.
    fraction: float = 0.0
    is_clock: bool = False


def _compound(text: str, side: int) -> Parts | None:
    """In its first unit. After hours, an m is minutes; after years, it is months."""
    (whole, first), *others = _AMOUNT.findall(text)
    unit = life_unit(first)
    short = {"m": "months" if unit == "years" else "minutes"}
    smaller = [(int(amount), short.get(word) or life_unit(word) or "") for amount, word in others]
    if unit not in HOURS or not all(HOURS.get(own, np.inf) < HOURS[unit] for _, own in smaller):
        return None
    return Parts(whole, unit, side, sum(amount * HOURS[own] for amount, own in smaller) / HOURS[unit])


def split(text: str, unbounded: bool = False, in_minutes: bool = False) -> Parts:
    """An `unbounded` column may have Inf, which is then a gap. In one that is `in_minutes`, 1:30 is 90 s."""
    if unbounded and folded(text) in UNBOUNDED:
        return Parts("")
    marked = _MARKED.fullmatch(tidy(text))
    if not marked or not re.search(r"\d", marked[2]):
        return Parts(text)
    sign, rest, plus = marked.groups()
    side = -1 if sign in ("<", "≤") else int(bool(sign or plus))
    if clock := _CLOCK.fullmatch(rest):
        days, hours, minutes, seconds = (float((part or "0").replace(",", ".")) for part in clock.groups())
        unit = "minutes" if in_minutes and re.fullmatch(r"\d+:\d\d", rest) else "hours"
        return Parts(f"{24 * days + hours:.0f}", unit, side, minutes / 60 + seconds / 3600, ":" in rest)
    if _COMPOUND.fullmatch(rest) and (parts := _compound(rest, side)):
        return parts
    if (suffixed := _SUFFIXED.fullmatch(rest)) and (word := suffixed[2]):
        # These capitals are likelier to say suspended and dead than seconds and days.
        return Parts(suffixed[1], word if word in ("S", "D") else life_unit(word) or word, side)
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
    if "seconds" in counts and "minutes" not in {*counts, stated} and (bare or len(counts) > 1):
        return None if stated != "seconds" or len(counts) > 1 else stated  # an s may mark a suspension
    if bare and stated:
        counts[stated] += bare
    elif bare >= most or (bare and (len(counts) > 1 or not is_unit(commonest))):
        return None
    if len(counts) == 1:
        return commonest if commonest != "S" and (is_unit(commonest) or most > 1) else None
    if counts.keys() <= HOURS.keys():
        return stated if stated in HOURS else commonest
    return None


def in_unit(values: Floats, unit: str, target: str) -> Floats:
    return values if unit == target else values * HOURS[unit] / HOURS[target]


def whole_days(hours: Floats) -> bool:
    return not np.nansum(hours % 24)
