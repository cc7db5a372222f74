"""A table's content, whatever it is written as."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from sobrevida.files import Cell
from sobrevida.notes import Note
from sobrevida.tables.digits import with_decimal_mark
from sobrevida.wording.numbers import told


@dataclass(frozen=True)
class Grid:
    title: str
    caption: Note | str
    # The columns' names, as a CSV file has them.
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    # What a reader sees in place of those names, if anything.
    headings: Sequence[Note | str] = ()

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds numbers."""
        return [
            any(isinstance(row[index], int | float) for row in self.rows) for index in range(len(self.header))
        ]

    @property
    def texts(self) -> list[list[str]]:
        """The rows, rounded for reading."""
        return [[_text(cell) for cell in row] for row in self.rows]


class Shown(float):
    """A number with its own text for reading. By default that is all of it, as for a datum."""

    text: str

    def __new__(cls, value: float, text: str | None = None) -> "Shown":
        shown = super().__new__(cls, value)
        if text is None:
            text = "" if math.isnan(value) else with_decimal_mark(f"{value:.15g}")
        shown.text = text
        return shown


def _text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return cell.text if isinstance(cell, Shown) else told(cell)
