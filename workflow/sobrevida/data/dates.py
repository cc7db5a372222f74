"""Reads dates, as days. Whether the day or the month comes first is settled by all of them, or refused."""

import re
from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

import numpy as np

from sobrevida.data.outcomes import Coded
from sobrevida.data.raw import Dates
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note

_MONTHS = (
    "jan",
    "feb fev",
    "mar",
    "apr abr",
    "may mai",
    "jun",
    "jul",
    "aug ago",
    "sep set",
    "oct out",
    "nov",
    "dec dez",
)
MONTHS = {word: number for number, words in enumerate(_MONTHS, start=1) for word in words.split()}
_DATE = re.compile(
    r"(\d{1,4}|[^\W\d]{3,9})[-/. ]+(?:de )?(\d{1,2}|[^\W\d]{3,9})[-/., ]+(?:de )?(\d{1,4})"
    r"(?:,? (\d{1,2}):(\d\d)(?::(\d\d))? ?([ap]m)?)?"
)
# As SAS writes them: 14FEB2020.
_UNSPACED = re.compile(r"^(\d\d?)([a-z]{3})(\d{4})")
ORDERS = {"day": "%d/%m/%Y", "month": "%m/%d/%Y"}
COMPACT = "%Y%m%d"


def _written_out(text: str, first: str) -> datetime:
    parts = _DATE.fullmatch(_UNSPACED.sub(r"\1 \2 \3", text.casefold()))
    if not parts:
        raise ValueError(text)
    a, b, c, hour, minute, second, half = parts.groups()
    if len(a) == 4 and a.isdigit():
        year, month, day = a, b, c
    else:
        month_first = not a.isdigit() or (b.isdigit() and first == "month")
        year, (month, day) = c, (a, b) if month_first else (b, a)
    if len(year) < 4:
        raise ValueError(text)
    hours = int(hour) % 12 + (12 if half == "pm" else 0) if half else int(hour or 0)
    return datetime(
        int(year), MONTHS.get(month[:3]) or int(month), int(day), hours, int(minute or 0), int(second or 0)
    )


def days(text: str, way: str) -> float:
    """Days since 1970, or NaN if the text is no date. `way` is "day" or "month" first, or a date format."""
    try:
        if way not in ORDERS:
            moment = datetime.strptime(text, way)
        elif re.match(r"\d{4}-\d\d-\d\d($|[T ])", text):
            moment = datetime.fromisoformat(text.removesuffix(" UTC"))
        else:
            moment = _written_out(text, way)
    except (ValueError, re.error):
        return np.nan
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() / 86400


def looks_like_a_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text.casefold())) or not np.isnan(days(text, "day"))


def are_compact_dates(values: Floats) -> bool:
    """As 20240131 is. Their differences are no days."""
    present = np.unique(values[~np.isnan(values)])
    if not len(present) or present[0] < 18_000_000 or present[-1] > 99_991_231 or (present % 1).any():
        return False
    return not any(np.isnan(days(f"{value:.0f}", COMPACT)) for value in present)


class ReadDates(NamedTuple):
    # Each column, in days since 1970.
    days: list[Floats]
    # The ways of reading them that suit every date: a format, or "day" or "month" first, or both.
    ways: list[str]


def read_dates(columns: Sequence[Coded], pattern: str | None) -> ReadDates:
    as_text = [column for column in columns if not isinstance(column.raw, Dates)]
    written: Collection[str] = dict.fromkeys(text for column in as_text for text in column.found_in_order)
    ways = {way: {text: days(text, way) for text in written} for way in ([pattern] if pattern else ORDERS)}
    faults = {
        way: [text for text, value in values.items() if np.isnan(value)] for way, values in ways.items()
    }
    best = min(ways, key=lambda way: len(faults[way]))
    suitable = [way for way in ways if not faults[way]]
    unclear = [text for text in written if len({ways[way][text] for way in suitable}) > 1]
    if faults[best] or unclear:
        text = (faults[best] or unclear)[0]
        if unclear:
            day, month = (order.replace("/", re.sub(r"\d", "", text)[0]) for order in ORDERS.values())
            fault = Note("dates-ambiguous", text=text, day_first=day, month_first=month)
        elif not re.search("[1-9]", text):
            fault = Note("dates-no-date", text=text)
        elif pattern:
            fault = Note("dates-not-in-format", text=text, format=pattern)
        else:
            fault = Note("dates-unreadable", text=text)
        raise next(column for column in as_text if text in column.written).fault(text, fault)
    return ReadDates(
        [one.raw.values if isinstance(one.raw, Dates) else one.decoded(ways[best]) for one in columns],
        suitable,
    )


def read_date(text: str, ways: Collection[str]) -> float:
    """One date, written as 2024-12-31 or as a file writes its own. NaN unless it has just one reading."""
    for tried in (ways, ORDERS):
        readings = {value for way in tried if not np.isnan(value := days(text, way))}
        if readings:
            return readings.pop() if len(readings) == 1 else np.nan
    return np.nan
