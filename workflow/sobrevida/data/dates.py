"""Reads dates, as days. Whether the day or the month comes first is settled by all of them, or refused."""

import re
from collections.abc import Collection, Sequence
from datetime import UTC, datetime

import numpy as np

from sobrevida.data.outcomes import Coded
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
ORDERS = {"day": "%d/%m/%Y", "month": "%m/%d/%Y"}


def _written_out(text: str, first: str) -> datetime:
    parts = _DATE.fullmatch(text.casefold())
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
            moment = datetime.fromisoformat(text)
        else:
            moment = _written_out(text, way)
    except (ValueError, re.error):
        return np.nan
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() / 86400


def looks_like_a_date(text: str) -> bool:
    return bool(_DATE.fullmatch(text.casefold())) or not np.isnan(days(text, "day"))


def read_dates(columns: Sequence[Coded], pattern: str | None) -> tuple[list[Floats], Note]:
    """The start and end columns as days since 1970, and a note on how they were read."""
    written: Collection[str] = dict.fromkeys(text for column in columns for text in column.labels)
    ways = {way: {text: days(text, way) for text in written} for way in ([pattern] if pattern else ORDERS)}
    faults = {
        way: [text for text, value in values.items() if np.isnan(value)] for way, values in ways.items()
    }
    best = min(ways, key=lambda way: len(faults[way]))
    unclear = [
        text for text in written if len({values[text] for way, values in ways.items() if not faults[way]}) > 1
    ]
    if faults[best] or unclear:
        text = (faults[best] or unclear)[0]
        if unclear:
            day, month = (order.replace("/", re.sub(r"\d", "", text)[0]) for order in ORDERS.values())
            fault = Note("dates-ambiguous", text=text, day_first=day, month_first=month)
        elif pattern:
            fault = Note("dates-not-in-format", text=text, format=pattern)
        else:
            fault = Note("dates-unreadable", text=text)
        raise next(column for column in columns if text in column.labels).fault(text, fault)
    first = best if any(faults.values()) else "either"
    note = Note("dates-times-in-days", start=columns[0].name, end=columns[1].name, first=first)
    return [column.decoded(ways[best]) for column in columns], note
