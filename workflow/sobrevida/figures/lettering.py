"""Fits words into a figure. Widths and heights are in inches, and sizes of type in points."""

import math
import textwrap
from functools import cache

from matplotlib.font_manager import findfont, get_font

from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

TYPE = 8.5
SMALL_TYPE = 8.0
LINE_HEIGHT = 0.14


@cache
def _advance(character: str) -> float:
    """In type of one point. To lay out the whole text would be much slower."""
    font = get_font(findfont("DejaVu Sans"))
    font.set_size(72, 72)
    glyph = font.load_glyph(font.get_char_index(ord(character)))
    return glyph.linearHoriAdvance / 2**16 / 72**2


def width_of(text: str, size: float = TYPE) -> float:
    return size * max(sum(map(_advance, line)) for line in text.split("\n"))


def lines_in(text: str) -> int:
    return text.count("\n") + 1


def plain(text: Note | str, width: float = math.inf, size: float = TYPE) -> str:
    """In words, wrapped, and escaped so that matplotlib reads none of it as mathematics."""
    words = wrapped = " ".join(say(text).split("\n"))
    characters = len(words)
    while characters > 1 and (found := width_of(wrapped, size)) > width:
        longest = max(map(len, wrapped.split("\n")))
        characters = max(min(characters - 1, math.ceil(longest * width / found)), 1)
        wrapped = textwrap.fill(words, characters, break_on_hyphens=False)
    return wrapped.replace("$", r"\$")


def shortened(text: str, width: float, size: float = TYPE) -> str:
    """On one line, with an ellipsis if it does not fit."""
    first, *rest = plain(text, width, size).split("\n")
    return first + "…" if rest else first
