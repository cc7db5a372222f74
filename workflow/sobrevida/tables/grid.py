"""A table's content, whatever it is written as."""

from collections.abc import Sequence
from dataclasses import dataclass

from sobrevida.files import Cell
from sobrevida.wording.numbers import rounded

# Columns whose first digits say nothing.
_DECIMALS = {"rhat": 3, "loglik": 2, "aic": 2, "bic": 2, "elpd": 2, "ess_bulk": 0, "ess_tail": 0}
_ROUGH = ("mcse", "p_value", "elpd_se", "difference_se", "max_pareto_k")


@dataclass(frozen=True)
class Grid:
    title: str
    caption: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    @property
    def numeric(self) -> list[bool]:
        """For each column, whether it holds numbers."""
        return [
            any(isinstance(row[index], int | float) for row in self.rows) for index in range(len(self.header))
        ]

    @property
    def texts(self) -> list[list[str]]:
        """The rows, rounded for reading."""
        return [[_text(cell, name) for cell, name in zip(row, self.header, strict=True)] for row in self.rows]


class Shown(float):
    """A number with its own text for reading. By default that is all of it, as for a datum."""

    text: str

    def __new__(cls, value: float, text: str | None = None) -> "Shown":
        shown = super().__new__(cls, value)
        shown.text = f"{value:.15g}" if text is None else text
        return shown


def _text(cell: Cell, column: str) -> str:
    if isinstance(cell, str):
        return cell
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, Shown):
        return cell.text
    if column in _DECIMALS:
        return f"{cell:.{_DECIMALS[column]}f}"
    return rounded(cell, 2 if column in _ROUGH else 4)
