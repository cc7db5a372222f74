"""A sheet in plain text, for a terminal or for `repr`."""

import textwrap
import unicodedata
from collections.abc import Sequence

from sobrevida.tables.sheet import Cell, Sheet

_GAP = "  "
_LEAST_PARAGRAPH = 72


def _printable(text: str) -> str:
    """Users' text may hold line breaks and control characters."""
    return "".join(sign if sign.isprintable() else " " for sign in text)


def _width(text: str) -> int:
    """In a terminal's columns."""
    signs = [sign for sign in text if not unicodedata.combining(sign)]
    return len(signs) + sum(unicodedata.east_asian_width(sign) in "WF" for sign in signs)


def _text(cell: Cell) -> str:
    indent = _GAP if cell.is_indented else ""
    return indent + _printable(cell.text + cell.mark) + " " * len(cell.padding)


def plain_text(sheet: Sheet) -> str:
    heads = [_printable(f"{heading.group} {heading.text}".strip()) for heading in sheet.headings]
    columns = zip(heads, *(map(_text, row) for row in sheet.rows), strict=True)
    widths = [max(map(_width, column)) for column in columns]
    whole = sum(widths) + len(_GAP) * (len(widths) - 1)

    def row_of(texts: Sequence[str]) -> str:
        filled = []
        for text, width, heading in zip(texts, widths, sheet.headings, strict=True):
            blanks = " " * (width - _width(text))
            filled.append(blanks + text if heading.numeric else text + blanks)
        return _GAP.join(filled).rstrip()

    def paragraph(*texts: str) -> list[str]:
        return textwrap.wrap(
            _printable(" ".join(filter(None, texts))), max(whole, _LEAST_PARAGRAPH), break_on_hyphens=False
        )

    lines = paragraph(sheet.title, sheet.caption)
    if sheet.rows:
        lines += ["-" * whole, row_of(heads), "-" * whole]
        for block in sheet.blocks:
            lines += paragraph(block.label)
            lines += [row_of(list(map(_text, row))) for line in block.lines for row in line]
        lines.append("-" * whole)
    return "\n".join([*lines, *paragraph(*sheet.notes)])
