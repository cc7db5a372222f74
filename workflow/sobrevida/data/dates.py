"""Reads dates, as days. Whether the day or the month comes first is settled by all of them, or refused."""

import re
from collections.abc import Collection, Sequence
from datetime import UTC, datetime

import numpy as np

from sobrevida.data.outcomes import Coded
from sobrevida.maths.arrays import Floats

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
    hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour or 0)
    return datetime(
        int(year), MONTHS.get(month[:3]) or int(month), int(day), hours, int(minute or 0), int(second or 0)
    )


def days(text: str, way: str) -> float:
    """Since 1970; NaN if the text is no date. `way` is what comes first, or a pattern for `strptime`."""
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


def read_dates(columns: Sequence[Coded], pattern: str | None) -> tuple[list[Floats], str]:
    """The days of each column, and a sentence on how they were read."""
    written: Collection[str] = dict.fromkeys(text for column in columns for text in column.labels)
    ways = {way: {text: days(text, way) for text in written} for way in ([pattern] if pattern else ORDERS)}
    faults = {
        way: [text for text, value in values.items() if np.isnan(value)] for way, values in ways.items()
    }
    best = min(ways, key=lambda way: len(faults[way]))
    unclear = [
        text for text in written if len({values[text] for way, values in ways.items() if not faults[way]}) > 1
    ]
    for text in faults[best] or unclear:
        column = next(column for column in columns if text in column.labels)
        if unclear:
            day, month = (order.replace("/", re.sub(r"\d", "", text)[0]) for order in ORDERS.values())
            message = f"in '{text}', the day or the month may come first. "
            message += f'Add date_format: "{day}" or "{month}" to the data set.'
        elif pattern:
            message = f"'{text}' does not follow the date_format '{pattern}'."
        else:
            message = (
                f"'{text}' is not a date like the others, with a year of four digits. If it is one, add "
                'its date_format, such as "%d/%m/%y".'
            )
        raise column.fault(text, message)
    settled = f", with the {best} first" * any(faults.values())
    return [
        column.decoded(ways[best]) for column in columns
    ], f"Times are in days, from '{columns[0].name}' to '{columns[1].name}'{settled}."
