"""Fits a sheet to a page's width, by estimates that err on the wide side. Lengths are in points.

It tries smaller type, then wrapped text, then the table turned round, and last of all splits the
columns into consecutive parts.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, zip_longest
from typing import NamedTuple

from sobrevida.notes import Note
from sobrevida.tables.sheet import Block, Cell, Heading, Line, Row, Sheet
from sobrevida.tables.tex_text import lines_of, shortened, widest_word, width_of
from sobrevida.wording.catalogue import say

# The text of an A4 `article` at 10 pt. At 11 and 12 pt it is wider.
TEXT_WIDTH = 345.0
# Computer Modern's small sizes are drawn wider. These are their ems, with 1% for kerning.
EMS = {9: 9.35, 8: 8.6, 7: 8.15}
_BETWEEN_COPIES = 18.0
_CLEAR_GAP = 8.0
# The share of its width in which a heading takes two lines.
_TWO_LINES = 0.6
# In ems: the widest heading that is kept on one line, and the widest word that is kept whole.
_SHORT_HEADING = 9.0
_LONG_WORD = 8.0
# A row cannot run on to another page, so a text is cut after so many lines.
MOST_LINES = 24
_MOST_HEADING_LINES = 6
_MOST_LABEL_LINES = 3
_LEAST_SIDE_BY_SIDE = 12
_ROWS_ON_A_PAGE = 50
# In ems.
INDENT = 1.0


def blank_width(cell: Cell) -> float:
    """In ems: the room that it keeps beside its text."""
    return INDENT if cell.is_indented else width_of(cell.padding)


class Setting(NamedTuple):
    size: int
    gap: float
    # In ems. A column of text may be wrapped to this.
    text_width: float
    widest_gap: float = 14


_WHOLE = (
    Setting(size=9, gap=7, text_width=14),
    Setting(size=8, gap=6, text_width=14),
    Setting(size=8, gap=5, text_width=8),
    Setting(size=7, gap=4.5, text_width=7),
)
_SIDE_BY_SIDE = Setting(size=9, gap=6, text_width=14, widest_gap=7)
_IN_PARTS = Setting(size=8, gap=6, text_width=10)


class Measure(NamedTuple):
    """Of a column, in ems."""

    cells: float
    marks: float
    heading: float
    # What its headings need, if no word is to be broken and their lines are to be few.
    word: float
    numeric: bool

    def least(self, setting: Setting) -> float:
        """Only a freak among numbers is wrapped."""
        most = _WHOLE[0].text_width if self.numeric else setting.text_width
        return max(min(self.cells, most), self.word, 1)


@dataclass(frozen=True)
class Part:
    sheet: Sheet
    size: int
    widths: list[float]
    # After each column. Its marks stand there.
    gaps: list[float]

    @property
    def width(self) -> float:
        return sum(self.widths) + sum(self.gaps)

    def ems(self, length: float) -> float:
        """Rounding must not make a column narrower than the text that it was measured by."""
        return length / EMS[self.size] + 1e-9

    def lines_in(self, row: Row) -> int:
        return max(lines_of(cell.text, self.room_for(cell, column)) for column, cell in enumerate(row))

    def room_for(self, cell: Cell, column: int) -> float:
        """In ems, for its text."""
        return max(self.ems(self.widths[column]) - blank_width(cell), 1)

    def span(self, columns: Sequence[int]) -> float:
        return sum(self.widths[index] + self.gaps[index] for index in columns) - self.gaps[columns[-1]]


def _mark_width(cell: Cell) -> float:
    if not cell.mark:
        return 0
    return 0.2 + min(width_of(cell.mark), 0.85) + 0.8 * width_of(cell.footnote)


def _measures(sheet: Sheet) -> list[Measure]:
    shares = {index: widest_word(group) / len(run) for group, run in sheet.groups for index in run}
    return [
        Measure(
            cells=max(width_of(cell.text) + blank_width(cell) for cell in set(cells)),
            marks=max(map(_mark_width, cells)),
            heading=width_of(heading.text),
            word=min(max(widest_word(heading.text), shares[index], width_of(heading.text) / 4), _LONG_WORD),
            numeric=heading.numeric,
        )
        for index, (heading, *cells) in enumerate(zip(sheet.headings, *sheet.rows, strict=True))
    ]


def _needs(measures: Sequence[Measure], setting: Setting) -> float:
    ems = sum(measure.least(setting) + measure.marks for measure in measures)
    return ems * EMS[setting.size] + setting.gap * (len(measures) - 1)


def _grown(lengths: Sequence[float], wanted: Sequence[float], spare: float) -> list[float]:
    """Each in proportion to what it lacks."""
    lacks = [max(want - length, 0) for length, want in zip(lengths, wanted, strict=True)]
    share = min(1, max(spare, 0) / sum(lacks)) if any(lacks) else 0
    return [length + share * lack for length, lack in zip(lengths, lacks, strict=True)]


def _cut(part: Part) -> Part:
    sheet, rooms = part.sheet, list(map(part.ems, part.widths))

    def cut_row(row: Row) -> Row:
        return [
            cell._replace(text=shortened(cell.text, part.room_for(cell, column), MOST_LINES))
            for column, cell in enumerate(row)
        ]

    headings = [
        Heading(
            text=shortened(sheet.headings[index].text, rooms[index], _MOST_HEADING_LINES),
            numeric=sheet.headings[index].numeric,
            group=shortened(group, part.ems(part.span(run)), _MOST_LABEL_LINES),
        )
        for group, run in sheet.groups
        for index in run
    ]
    blocks = [
        Block(shortened(label, sum(rooms), _MOST_LABEL_LINES), [[*map(cut_row, line)] for line in lines])
        for label, lines in sheet.blocks
    ]
    return replace(part, sheet=replace(sheet, headings=headings, blocks=blocks))


def _part(sheet: Sheet, measures: Sequence[Measure], setting: Setting, room: float) -> Part:
    """Spare room goes to wrapped text, gaps and headings: first what each needs, then what it can use."""
    em = EMS[setting.size]
    widths = [measure.least(setting) * em for measure in measures]
    marks = [measure.marks * em for measure in measures]
    gaps = [setting.gap] * (len(measures) - 1) + [0.0]

    def spare() -> float:
        return room - sum(widths) - sum(marks) - sum(gaps)

    def with_gaps(most: float) -> list[float]:
        return _grown(gaps, [min(most, setting.widest_gap)] * (len(gaps) - 1) + [0.0], spare())

    cells = [measure.cells * em for measure in measures]
    headings = [min(measure.heading, _SHORT_HEADING) * em for measure in measures]
    if sum(cells) + sum(marks) + sum(gaps) <= room:
        widths = _grown(widths, cells, spare())
    # By the square root, so that a column of long texts leaves some room to one of short ones.
    halfway = [math.sqrt(width * want) for width, want in zip(widths, cells, strict=True)]
    widths = _grown(widths, halfway, spare())
    gaps = with_gaps(_CLEAR_GAP)
    widths = _grown(widths, [_TWO_LINES * want for want in headings], spare())
    widths = _grown(widths, cells, spare())
    widths = _grown(widths, headings, spare())
    gaps = with_gaps(math.inf)
    labels = max(width_of(block.label) for block in sheet.blocks) * em
    widths[0] += max(0, min(spare(), labels - (room - spare())))
    after = [gap + mark for gap, mark in zip(gaps, marks, strict=True)]
    return _cut(Part(sheet, setting.size, widths, after))


def _with_columns(sheet: Sheet, columns: Sequence[int]) -> Sheet:
    return replace(
        sheet,
        headings=[sheet.headings[index] for index in columns],
        blocks=[
            Block(label, [[[row[index] for index in columns] for row in line] for line in lines])
            for label, lines in sheet.blocks
        ],
    )


def _numbered(sheet: Sheet) -> Sheet:
    """So that a row can be followed from one part to the next."""
    numbers = count(1)
    return replace(
        sheet,
        headings=[Heading(say(Note("table-heading", column="row")), numeric=True), *sheet.headings],
        blocks=[
            Block(label, [[[Cell(str(next(numbers))), *row] for row in line] for line in lines])
            for label, lines in sheet.blocks
        ],
        stubs=1,
    )


def _runs(sheet: Sheet, measures: Sequence[Measure], room: float) -> list[list[int]]:
    """The columns of each part. A group stays together if it can. With no groups, the parts are even."""
    stubs = list(range(sheet.stubs))

    def fits(columns: Sequence[int], limit: float) -> bool:
        return _needs([measures[index] for index in [*stubs, *columns]], _IN_PARTS) <= limit

    units: list[list[int]] = []
    for group, run in sheet.groups:
        own = [index for index in run if index >= sheet.stubs]
        units += [own] if group and fits(own, room) else [[index] for index in own]

    def filled(limit: float) -> list[list[int]]:
        runs = [units[0]]
        for unit in units[1:]:
            runs[-1:] = [runs[-1] + unit] if fits(runs[-1] + unit, limit) else [runs[-1], unit]
        return runs

    if sheet.has_groups:
        return [stubs + run for run in filled(room)]
    fewest = len(filled(room))
    evenest = next(runs for share in range(10, 21) if len(runs := filled(room * share / 20)) == fewest)
    return [stubs + run for run in evenest]


def _side_by_side(sheet: Sheet, copies: int) -> Sheet:
    """Each block fills about a page, and is read down each copy of the columns in turn."""
    rows, blank = sheet.rows, [Cell()] * len(sheet.headings)
    pages = math.ceil(len(rows) / (copies * _ROWS_ON_A_PAGE))
    height = math.ceil(len(rows) / (copies * pages))
    blocks = []
    for start in range(0, len(rows), copies * height):
        columns = [rows[start + copy * height : start + (copy + 1) * height] for copy in range(copies)]
        lines = zip_longest(*columns, fillvalue=blank)
        blocks.append(Block("", [[[cell for row in line for cell in row]] for line in lines]))
    return replace(sheet, headings=list(sheet.headings) * copies, blocks=blocks)


def _listing(sheet: Sheet, measures: Sequence[Measure], room: float) -> Part | None:
    """A long and narrow list of data, set side by side."""
    if sheet.stubs or len(sheet.rows) < _LEAST_SIDE_BY_SIDE:
        return None
    setting = _SIDE_BY_SIDE
    if any(measure.cells > setting.text_width for measure in measures):
        return None
    most = int((room + _BETWEEN_COPIES) // (_needs(measures, setting) + _BETWEEN_COPIES))
    rows = len(sheet.rows)
    # The last copy is at least two thirds full.
    even = [
        copies
        for copies in range(2, min(most, 2 * rows // _LEAST_SIDE_BY_SIDE) + 1)
        if 3 * (-rows % copies) <= math.ceil(rows / copies)
    ]
    if not even:
        return None
    copies = even[-1]
    each = (room + _BETWEEN_COPIES) / copies - _BETWEEN_COPIES
    one = _part(sheet, measures, setting, each)
    between = _BETWEEN_COPIES + min(each - one.width, _BETWEEN_COPIES)
    gaps = [*one.gaps[:-1], between] * (copies - 1) + one.gaps
    return Part(_side_by_side(one.sheet, copies), one.size, one.widths * copies, gaps)


def _parts(sheet: Sheet, room: float) -> Iterator[Part]:
    measures = _measures(sheet)
    for columns in _runs(sheet, measures, room):
        yield _part(_with_columns(sheet, columns), [measures[index] for index in columns], _IN_PARTS, room)


def _turned(sheet: Sheet) -> Sheet:
    """A column for each line, and a line for each column but the stub."""
    (stub, *headings), lines = sheet.headings, [line for block in sheet.blocks for line in block.lines]
    turned: list[Line] = []
    for column, heading in enumerate(headings, start=1):
        stacks = ([Cell(row[column].text) for row in line] for line in lines)
        first, *others = zip_longest(
            [Cell(f"{heading.group} {heading.text}".strip())], *stacks, fillvalue=Cell()
        )
        turned.append([first, *(row for row in others if any(cell.text for cell in row))])
    across = [Heading(line[0][0].text, numeric=True, group=stub.text) for line in lines]
    return replace(sheet, headings=[Heading(""), *across], blocks=[Block("", turned)], may_turn=False)


def fitted(sheet: Sheet, room: float = TEXT_WIDTH) -> list[Part]:
    """For a sheet that has rows."""
    measures = _measures(sheet)
    if listing := _listing(sheet, measures, room):
        return [listing]
    for setting in _WHOLE:
        if _needs(measures, setting) <= room:
            return [_part(sheet, measures, setting, room)]
    if sheet.may_turn and len(parts := fitted(_turned(sheet), room)) == 1:
        return parts
    return list(_parts(sheet if sheet.stubs else _numbered(sheet), room))
