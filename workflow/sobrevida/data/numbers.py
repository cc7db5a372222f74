"""Numbers as people write them: with a decimal point or comma, and perhaps with their thousands grouped."""

import math
import re

MARKS = (".", ",")
_SPACES = " \xa0\u202f\u2009'\u2019"
_SIGN = r"[+\-−]?"
_PLAIN = {
    mark: re.compile(rf"{_SIGN}(\d+[{mark}]?\d*|[{mark}]\d+)([eE][+-]?\d+)?", re.ASCII) for mark in MARKS
}
_GROUPED = {
    mark: re.compile(rf"{_SIGN}[1-9]\d{{0,2}}([{other}{_SPACES}])\d{{3}}(\1\d{{3}})*([{mark}]\d*)?", re.ASCII)
    for mark, other in (".,", ",.")
}


def number(text: str, mark: str) -> float:
    """NaN unless the text is a finite number with that decimal mark."""
    if not _PLAIN[mark].fullmatch(text):
        if not (grouped := _GROUPED[mark].fullmatch(text)):
            return math.nan
        text = text.replace(grouped[1], "")
    value = float(text.replace(",", ".").replace("−", "-"))
    return value if math.isfinite(value) else math.nan


def is_grouped(text: str, mark: str) -> bool:
    return bool(_GROUPED[mark].fullmatch(text))


def unmistakable(value: float, mark: str) -> str:
    """Writes a number so that its decimal mark cannot be read as grouping thousands: 1.234 is 1.2340."""
    text = f"{value:.0f}" if value.is_integer() and abs(value) < 1e15 else repr(value)
    if is_grouped(text, ","):
        text += "0"
    return text.replace(".", mark)
