"""What a sheet holds beside plain values. Rows and columns count from 0."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import timedelta
from typing import NamedTuple

from sobrevida.data.limits import LIMITS

Place = tuple[int, int]
# calamine keeps 32 bytes for each cell of the rectangle around the values, and aborts if memory runs out.
ROOMY_AREA = 10_000_000
# By the byte that Excel's binary formats store.
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def is_mostly_empty(area: int, filled: int) -> bool:
    """Of a rectangle of cells that is also large."""
    return area > max(ROOMY_AREA, min(20 * filled, LIMITS["cells"]))


class Merge(NamedTuple):
    top: int
    bottom: int
    column: int


@dataclass
class Survey:
    # Those that calamine drops or alters, such as #N/A.
    values: dict[Place, str | int | timedelta] = field(default_factory=dict)
    # Formulas with no saved value.
    unsaved: list[Place] = field(default_factory=list)
    hidden: list[range] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    filled: int = 0
    lowest: Place = (0, 0)
    rightmost: Place = (0, 0)

    def count(self, row: int, column: int, cells: int = 1) -> None:
        """Of a cell that is not empty, or the last of several."""
        self.filled += cells
        if row >= self.lowest[0]:
            self.lowest = row, column
        if column >= self.rightmost[1]:
            self.rightmost = row, column

    @property
    def is_scattered(self) -> bool:
        return is_mostly_empty((self.lowest[0] + 1) * (self.rightmost[1] + 1), self.filled)


def placeholders(formulas: dict[Place, bool]) -> list[Place]:
    """Libraries that cannot calculate save one stand-in for every formula. A flag says which have it.

    It may be a true result too, so it counts only in a column where no formula has any other.
    """
    doubtful: dict[int, bool] = defaultdict(lambda: True)
    for (_, column), has_stand_in in formulas.items():
        doubtful[column] &= has_stand_in
    return [place for place in formulas if doubtful[place[1]]]


def cell_name(row: int, column: int) -> str:
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"
