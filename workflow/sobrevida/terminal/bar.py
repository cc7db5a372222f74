"""The progress bar as a line of text that fits a width."""

import unicodedata
from dataclasses import dataclass

from sobrevida.console import one_line

LONGEST_BAR, SHORTEST_BAR = 20, 6


@dataclass(frozen=True)
class State:
    done: int
    # Zero until the run has been planned.
    total: int
    seconds: float
    # What is running, in words, with the first in most need of being seen.
    activities: list[str]


def clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes}:{rest:02}" if minutes < 60 else f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def columns_of(text: str) -> int:
    """On a terminal, an ideograph takes two. A combining accent takes none, but too many is the safe side."""
    return sum(2 if unicodedata.east_asian_width(sign) in ("W", "F") else 1 for sign in text)


def _start_of(text: str, width: int) -> str:
    text = text[: max(width, 0)]
    while columns_of(text) > max(width, 0):
        text = text[:-1]
    return text


def shortened(text: str, width: int) -> str:
    """The middle goes, since the start says what is being done and the end says how far it is."""
    if columns_of(text) <= width:
        return text
    if width < 12:
        return _start_of(text, width)
    start = _start_of(text, (width - 3) // 3)
    return f"{start}...{_start_of(text[::-1], width - 3 - columns_of(start))[::-1]}"


def _activities(texts: list[str], width: int) -> str:
    """As many as fit, and a count of the rest."""
    texts = [one_line(text) for text in texts]
    line = ""
    for shown in range(min(len(texts), 4), 0, -1):
        rest = f" (+{len(texts) - shown})" if shown < len(texts) else ""
        line = "; ".join(texts[:shown])
        if columns_of(line + rest) <= width:
            return line + rest
    return shortened(line, width)


def bar_line(state: State, width: int, signs: str) -> str:
    """`signs` are those of the part that is done and of the part that is not."""
    parts = [clock(state.seconds)]
    if state.total:
        parts.insert(0, f"{state.done:>{len(str(state.total))}}/{state.total}")
        if (length := min(LONGEST_BAR, (width - 20) // 5)) >= SHORTEST_BAR:
            filled = length * state.done // state.total
            parts.insert(0, signs[0] * filled + signs[1] * (length - filled))
    numbers = "  ".join(parts)
    return _start_of(f"{numbers}  {_activities(state.activities, width - len(numbers) - 2)}", width).rstrip()
