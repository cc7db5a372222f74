"""Writes a sheet for LaTeX. It needs the packages booktabs and longtable, and fits an A4 `article`."""

import math
from collections.abc import Iterator, Sequence

from sobrevida.notes import Note
from sobrevida.tables.captions import LINE, LONGEST_WORD, Caption, caption_of
from sobrevida.tables.page_fit import EMS, INDENT, MOST_LINES, Part, fitted
from sobrevida.tables.sheet import Block, Cell, Line, Sheet, Sign
from sobrevida.tables.tex_text import escape, lines_of, width_of
from sobrevida.wording.catalogue import say

_LEADING = 2
_ITALIC_WIDENING = 1.2
# A table with no more lines than this stays on one page. A longer one starts only where a few will fit.
_MOST_LINES_ON_ONE_PAGE = 28
_LEAST_LINES_TO_START = 5
# What the rules and the spaces around a table take.
_LINES_AROUND = 5
_HEADING_HEIGHT = 80


def _points(length: float) -> str:
    return f"{math.floor(length * 10) / 10:.1f}pt"


def _font(size: int) -> str:
    return rf"\fontsize{{{size}}}{{{size + _LEADING}}}\selectfont"


def _box(text: str, width: float, part: Part, position: str, alignment: str) -> str:
    words = escape(text, part.ems(width))
    return rf"\parbox[{position}]{{{_points(width)}}}{{\{alignment}\strut {words}\strut}}"


def _cell(cell: Cell, part: Part, column: int) -> str:
    room, em = part.room_for(cell, column), EMS[part.size]
    if width_of(cell.text) > room:
        text = _box(cell.text, room * em, part, "t", "raggedright")
    else:
        text = escape(cell.text) + (rf"\phantom{{{cell.padding}}}" if cell.padding else "")
    if cell.is_indented:
        text = rf"\hspace*{{{_points(INDENT * em)}}}{text}"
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


def _lines_in(lines: Sequence[Line], part: Part) -> int:
    return sum(part.lines_in(row) for line in lines for row in line)


def _line(line: Line, part: Part, may_break: bool) -> Iterator[str]:
    """Its rows stay on one page, with a wrapped stub running down beside them, unless they are too many."""
    rows = [[_cell(cell, part, column) for column, cell in enumerate(row)] for row in line]
    stays_whole = _lines_in([line], part) <= MOST_LINES
    stub = lines_of(line[0][0].text, part.ems(part.widths[0]))
    if stays_whole and stub > 1 and len(rows) > 1 and not line[1][0].text:
        rows[0][0] = rf"\smash{{{rows[0][0]}}}"
        beside = _lines_in([[[Cell(), *row[1:]] for row in line]], part)
        rows += [[""] for _ in range(beside, stub)]
    for number, cells in enumerate(rows, start=1):
        breaks = may_break if number == len(rows) else not stays_whole
        yield " & ".join(cells) + (r" \\" if breaks else r" \\*")


def _unbroken(block: Block, part: Part) -> Sequence[Line]:
    """The lines that stay on the page of its label: all of them, if they are few."""
    return block.lines if block.label and _lines_in(block.lines, part) <= MOST_LINES else block.lines[:1]


def _label(text: str, part: Part) -> str:
    width = part.span(range(len(part.widths)))
    words = escape(text, part.ems(width) / _ITALIC_WIDENING)
    box = rf"\parbox[t]{{{_points(width)}}}{{\raggedright\itshape\strut {words}\strut}}"
    return rf"\multicolumn{{{len(part.widths)}}}{{@{{}}l@{{}}}}{{{box}}} \\*"


def _body(part: Part) -> Iterator[str]:
    lines = [line for block in part.sheet.blocks for line in block.lines]
    is_spaced = 2 * _lines_in(lines, part) > 3 * len(lines)
    for index, block in enumerate(part.sheet.blocks):
        if index:
            yield r"\addlinespace[8pt]"
        if block.label:
            yield _label(block.label, part)
        unbroken = len(_unbroken(block, part))
        for number, line in enumerate(block.lines, start=1):
            if number > 1 and is_spaced:
                yield r"\addlinespace[3pt]"
            yield from _line(line, part, may_break=number >= unbroken)


def _room_to_start(part: Part, caption: str) -> float:
    """Roughly, in points: the whole of a short table, or the first lines of a long one."""
    sheet = part.sheet
    headings = [Cell(heading.text) for heading in sheet.headings]
    head = _LINES_AROUND + lines_of(caption, LINE) + part.lines_in(headings) + int(sheet.has_groups)
    spaces = sum(2 if block.label else 0 for block in sheet.blocks)
    spaces += sum(len(line) > 1 for block in sheet.blocks for line in block.lines) // 3
    body = spaces + sum(_lines_in(block.lines, part) for block in sheet.blocks)
    if body > _MOST_LINES_ON_ONE_PAGE:
        first = _lines_in(_unbroken(sheet.blocks[0], part), part)
        body = _LEAST_LINES_TO_START + min(first, MOST_LINES)
    return (head + body) * (part.size + _LEADING)


def _room_alone(caption: str) -> float:
    """For a table with no rows."""
    return (_LINES_AROUND + lines_of(caption, LINE)) * (9 + _LEADING)


def _room_for(height: float) -> str:
    return rf"\par\penalty0 \ifdim\dimexpr\pagegoal-\pagetotal\relax<{height:.0f}pt \newpage\fi"


def room_with_heading(sheet: Sheet) -> str:
    """Starts a new page unless a section's heading and the start of its first table both fit."""
    caption = caption_of(sheet.title, sheet.caption).shown
    return _room_for(
        _HEADING_HEIGHT + (_room_to_start(fitted(sheet)[0], caption) if sheet.rows else _room_alone(caption))
    )


def _longtable(part: Part, caption: Caption, label: str, earlier: int) -> Iterator[str]:
    """`earlier` counts the table's parts before this one, whose number it shares."""
    columns = (
        ("r" if heading.numeric else "l") + _gap(part, index)
        for index, heading in enumerate(part.sheet.headings)
    )
    head = list(_head(part))
    yield _room_for(_room_to_start(part, "" if earlier else caption.shown))
    if earlier:
        yield rf"\addtocounter{{table}}{{-1}}\def\theHtable{{{label}.{earlier}}}"
    yield _font(part.size)
    yield r"\begin{longtable}{@{}" + "".join(columns) + "}"
    if earlier:
        yield rf"\caption[]{{{escape(say(Note('table-more-columns')))}}} \\"
    else:
        yield rf"\caption{{{caption.tex}}}\label{{{label}}} \\"
    yield from (*head, r"\endfirsthead")
    yield from (rf"\caption[]{{{escape(say(Note('table-continued')))}}} \\", *head, r"\endhead")
    yield from (r"\bottomrule", r"\endfoot")
    yield from _body(part)
    yield r"\end{longtable}"


def _without_rows(caption: Caption, label: str) -> Iterator[str]:
    yield from (
        _room_for(_room_alone(caption.shown)),
        _font(9),
        r"\begin{longtable}{@{}l@{}}",
    )
    yield from (rf"\caption{{{caption.tex}}}\label{{{label}}} \\[-\baselineskip]", r"\end{longtable}")


def paragraph(text: str) -> str:
    return rf"\noindent {escape(text, LONGEST_WORD)}\par"


def _item(mark: str, text: str) -> str:
    start = rf"\noindent\hangindent=1.5em\makebox[1.5em][l]{{{mark}}}"
    return rf"{start}{escape(text, LONGEST_WORD)}\par"


def key_lines(signs: Sequence[Sign]) -> list[str]:
    return [_item(rf"\textsf{{{escape(sign.mark)}}}", sign.meaning) for sign in signs]


def _notes(sheet: Sheet, caption: Caption) -> Iterator[str]:
    if caption.shown != caption.text:
        yield paragraph(caption.text)
    yield from map(paragraph, sheet.notes)
    yield from key_lines(sheet.key)
    for number, text in enumerate(sheet.footnotes, start=1):
        yield _item(rf"\textsuperscript{{{number}}}", text)


def latex(sheet: Sheet, label: str) -> str:
    caption = caption_of(sheet.title, sheet.caption)
    lines = [r"% Needs \usepackage{booktabs,longtable}", r"\begingroup", *caption.setup("table", label)]
    lines.append(r"\setlength{\LTcapwidth}{\linewidth}\setlength{\LTpost}{4pt}")
    if sheet.rows:
        for index, part in enumerate(fitted(sheet)):
            lines += _longtable(part, caption, label, earlier=index)
    else:
        lines += _without_rows(caption, label)
    if notes := list(_notes(sheet, caption)):
        lines += [_font(8 if sheet.rows else 9) + r"\sloppy\setlength{\parskip}{1pt}", *notes]
    return "\n".join([*lines, r"\endgroup", r"\bigskip", ""])
