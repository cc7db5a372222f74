"""Writes a sheet for LaTeX. It needs the packages booktabs and longtable, and fits an A4 `article`."""

import math
from collections.abc import Iterator, Sequence

from sobrevida.notes import Note
from sobrevida.tables.captions import LONGEST_WORD, MOST_IN_A_CAPTION, Caption, caption_of
from sobrevida.tables.page_fit import EMS, TEXT_WIDTH, Part, fitted
from sobrevida.tables.sheet import Cell, Row, Sheet, Sign
from sobrevida.tables.tex_text import escape, lines_of, width_of
from sobrevida.wording.catalogue import say

_LEADING = 2
# In points: a table that is no taller stays on one page; and a taller one needs this much to start.
_TALLEST_WHOLE = 330
_LEAST_TO_START = 130
# A block with no more rows is not parted from its label.
_MOST_ROWS_UNBROKEN = 20


def _points(length: float) -> str:
    return f"{math.floor(length * 10) / 10:.1f}pt"


def _font(size: int) -> str:
    return rf"\fontsize{{{size}}}{{{size + _LEADING}}}\selectfont"


def _box(text: str, width: float, part: Part, position: str, alignment: str) -> str:
    words = escape(text, part.ems(width))
    return rf"\parbox[{position}]{{{_points(width)}}}{{\{alignment}\strut {words}\strut}}"


def _lines_in(text: str, width: float, part: Part) -> int:
    return lines_of(text, part.ems(width))


def _cell(cell: Cell, part: Part, column: int) -> str:
    width = part.widths[column]
    if _lines_in(cell.text, width, part) > 1:
        text = _box(cell.text, width, part, "t", "raggedright")
    else:
        text = escape(cell.text)
    if not cell.mark:
        return text
    footnote = rf"\textsuperscript{{{escape(cell.footnote)}}}" if cell.footnote else ""
    return rf"{text}\rlap{{\,\textsf{{{escape(cell.mark)}}}{footnote}}}"


def _gap(part: Part, column: int) -> str:
    return rf"@{{\hspace{{{_points(part.gaps[column])}}}}}"


def _head(part: Part) -> Iterator[str]:
    """Its boxes give the columns their widths, so that one pass of LaTeX is enough."""
    yield r"\toprule"
    if part.sheet.has_groups:
        cells, rules = [], []
        for group, run in part.sheet.groups:
            if not group:
                cells += [""] * len(run)
                continue
            box = _box(group, part.span(run), part, "b", "centering")
            cells.append(rf"\multicolumn{{{len(run)}}}{{@{{}}c{_gap(part, run[-1])}}}{{{box}}}")
            rules.append(rf"\cmidrule(r{{{_points(part.gaps[run[-1]])}}}){{{run[0] + 1}-{run[-1] + 1}}}")
        yield from (" & ".join(cells) + r" \\", " ".join(rules))
    boxes = (
        _box(heading.text, width, part, "b", "raggedleft" if heading.numeric else "raggedright")
        for heading, width in zip(part.sheet.headings, part.widths, strict=True)
    )
    yield from ("\n  & ".join(boxes) + r" \\", r"\midrule")


def _line(line: Sequence[Row], part: Part, may_break: bool) -> Iterator[str]:
    """A stub that is wrapped runs down beside the line's other rows."""
    rows = [[_cell(cell, part, column) for column, cell in enumerate(row)] for row in line]
    stub = _lines_in(line[0][0].text, part.widths[0], part)
    if stub > 1 and len(rows) > 1:
        rows[0][0] = rf"\smash{{{rows[0][0]}}}"
        rows += [[""] * len(rows[0]) for _ in range(len(rows), stub)]
    for number, cells in enumerate(rows, start=1):
        yield " & ".join(cells) + (r" \\" if may_break and number == len(rows) else r" \\*")


def _body(part: Part) -> Iterator[str]:
    every = range(len(part.widths))
    is_spaced = any(len(line) > 1 for block in part.sheet.blocks for line in block.lines)
    for number, (label, lines) in enumerate(part.sheet.blocks):
        if number:
            yield r"\addlinespace[8pt]"
        if label:
            # Italics are a little wider, for which a box that wraps has room.
            words = escape(label, 0.85 * part.ems(part.span(every)))
            box = rf"\parbox[t]{{{_points(part.span(every))}}}{{\raggedright\itshape\strut {words}\strut}}"
            yield rf"\multicolumn{{{len(every)}}}{{@{{}}l@{{}}}}{{{box}}} \\*"
        stays_whole = bool(label) and sum(map(len, lines)) <= _MOST_ROWS_UNBROKEN
        for index, line in enumerate(lines):
            if index and is_spaced:
                yield r"\addlinespace[3pt]"
            yield from _line(line, part, may_break=not stays_whole or index == len(lines) - 1)


def _height(part: Part, caption: Caption) -> float:
    """Roughly, with the caption and the head."""
    lines = 5 + width_of(caption.text) * EMS[9] / TEXT_WIDTH
    for label, own in part.sheet.blocks:
        lines += 2 if label else 0.5
        lines += sum(0.3 for line in own if len(line) > 1)
    for row in part.sheet.rows:
        lines += max(_lines_in(cell.text, width, part) for cell, width in zip(row, part.widths, strict=True))
    return lines * (part.size + _LEADING)


def _room_for(height: float) -> str:
    needed = height if height <= _TALLEST_WHOLE else _LEAST_TO_START
    return rf"\par\penalty0 \ifdim\dimexpr\pagegoal-\pagetotal\relax<{needed + 30:.0f}pt \newpage\fi"


def _longtable(part: Part, caption: Caption, label: str | None) -> Iterator[str]:
    """With no label, it carries on the table before it."""
    columns = (
        ("r" if heading.numeric else "l") + _gap(part, index)
        for index, heading in enumerate(part.sheet.headings)
    )
    head = list(_head(part))
    yield _room_for(_height(part, caption))
    if label is None:
        yield r"\addtocounter{table}{-1}"
    yield _font(part.size)
    yield r"\begin{longtable}{@{}" + "".join(columns) + "}"
    if label is None:
        yield rf"\caption[]{{{escape(say(Note('table-more-columns')))}}} \\"
    else:
        yield rf"\caption{{{caption.tex}}}\label{{{label}}} \\"
    yield from (*head, r"\endfirsthead")
    yield from (rf"\caption[]{{{escape(say(Note('table-continued')))}}} \\", *head, r"\endhead")
    yield from (r"\bottomrule", r"\endfoot")
    yield from _body(part)
    yield r"\end{longtable}"


def _without_rows(caption: Caption, label: str) -> Iterator[str]:
    yield from (_room_for(4 * 11), _font(9), r"\begin{longtable}{@{}l@{}}")
    yield from (rf"\caption{{{caption.tex}}}\label{{{label}}} \\[-\baselineskip]", r"\end{longtable}")


def paragraph(text: str) -> str:
    return rf"\noindent {escape(text, LONGEST_WORD)}\par"


def _item(mark: str, text: str) -> str:
    start = rf"\noindent\hangindent=1.5em\makebox[1.5em][l]{{{mark}}}"
    return rf"{start}{escape(text, LONGEST_WORD)}\par"


def key_lines(signs: Sequence[Sign]) -> list[str]:
    return [_item(rf"\textsf{{{escape(sign.mark)}}}", sign.meaning) for sign in signs]


def _notes(sheet: Sheet, caption: Caption) -> Iterator[str]:
    if width_of(caption.text) > MOST_IN_A_CAPTION:
        yield paragraph(caption.text)
    yield from map(paragraph, sheet.notes)
    yield from key_lines(sheet.key)
    for number, text in enumerate(sheet.footnotes, start=1):
        yield _item(rf"\textsuperscript{{{number}}}", text)


def latex(sheet: Sheet, label: str) -> str:
    caption = caption_of(sheet.title, sheet.caption)
    lines = [r"% Needs \usepackage{booktabs,longtable}", r"\begingroup", *caption.numbering("table", label)]
    lines.append(r"\setlength{\LTcapwidth}{\linewidth}\setlength{\LTpost}{4pt}")
    # So that every caption has one size, whatever the size of its table.
    lines.append(r"\let\unsizedname\tablename \renewcommand{\tablename}{\small\unsizedname}")
    if sheet.rows:
        for index, part in enumerate(fitted(sheet)):
            lines += _longtable(part, caption, None if index else label)
    else:
        lines += _without_rows(caption, label)
    if notes := list(_notes(sheet, caption)):
        lines += [_font(8 if sheet.rows else 9) + r"\sloppy\setlength{\parskip}{1pt}", *notes]
    return "\n".join([*lines, r"\endgroup", r"\bigskip", ""])
