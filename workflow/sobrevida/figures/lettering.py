"""Fits words into a figure. Widths and heights are in inches, and sizes of type in points."""

import math
import re
import textwrap
from functools import cache

from matplotlib.font_manager import findfont, get_font

from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

FONT = "DejaVu Sans"
TYPE = 8.5
SMALL_TYPE = 8.0
LINE_HEIGHT = 0.14


@cache
def _advance(character: str) -> float:
    """In type of one point. To lay out the whole text would be much slower."""
    font = get_font(findfont(FONT))
    font.set_size(72, 72)
    glyph = font.load_glyph(font.get_char_index(ord(character.replace("\0", " "))))
    return glyph.linearHoriAdvance / 2**16 / 72**2


def width_of(text: str, size: float = TYPE) -> float:
    return size * max(sum(map(_advance, line)) for line in text.split("\n"))


def lines_in(text: str) -> int:
    return text.count("\n") + 1


def plain(text: Note | str, width: float = math.inf, size: float = TYPE) -> str:
    """In words, wrapped, and escaped so that matplotlib reads none of it as mathematics."""
    # A sign stays on one line with both its sides, as in p < 0.001.
    words = wrapped = re.sub(r" ([<=>]) ", "\0\\1\0", say(text).replace("\n", " "))
    characters = len(words)
    while characters > 1 and (found := width_of(wrapped, size)) > width:
        longest = max(map(len, wrapped.split("\n")))
        characters = max(min(characters - 1, math.ceil(longest * width / found)), 1)
        wrapped = textwrap.fill(words, characters, break_on_hyphens=False)
    return wrapped.replace("\0", " ").replace("$", r"\$")
