"""A table as a reader sees it, in words and rounded numbers. A page and a LaTeX file show the same sheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple


class Cell(NamedTuple):
    text: str = ""
    # What follows a number, outside its column: a sign that the key explains, and a footnote's number.
    mark: str = ""
    footnote: str = ""
    # The kind of verdict on the printed number that it belongs to, and the whole reason.
    kind: str = ""
    reason: str = ""
    # Whether it is a level under its covariate, or a part of the row above.
    is_indented: bool = False
    # Digits that are not shown, and whose room lines up a column's decimal marks.
    padding: str = ""


class Heading(NamedTuple):
    text: str
    numeric: bool = False
    # A heading above it, which its neighbours may share.
    group: str = ""


Row = Sequence[Cell]
# Rows that are read together, such as a printed row and ours.
Line = Sequence[Row]


class Block(NamedTuple):
    label: str
    lines: Sequence[Line]


class Sign(NamedTuple):
    """An item of the key."""

    mark: str
    meaning: str
    kind: str = ""


@dataclass(frozen=True)
class Sheet:
    title: str
    caption: str
    headings: Sequence[Heading] = ()
    blocks: Sequence[Block] = ()
    # How many of the first columns say what a row is. Each part of a wide table repeats them.
    stubs: int = 0
    # Sentences under the table. If there are no rows, they say why.
    notes: Sequence[str] = ()
    key: Sequence[Sign] = ()
    footnotes: Sequence[str] = ()
    # Whether it reads as well with its lines as columns, where only that fits a page.
    may_turn: bool = False

    @property
    def rows(self) -> list[Row]:
        return [row for block in self.blocks for line in block.lines for row in line]

    @property
    def groups(self) -> list[tuple[str, list[int]]]:
        """Each run of columns with the heading that they share, which may be empty."""
        runs = groupby(range(len(self.headings)), lambda index: self.headings[index].group)
        return [(group, list(indices)) for group, indices in runs]

    @property
    def has_groups(self) -> bool:
        return any(heading.group for heading in self.headings)
