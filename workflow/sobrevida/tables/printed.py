"""Lays ledger entries out as the publication does: a line for each quantity, a column for each statistic."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sobrevida.files import Cell
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry
from sobrevida.replication.notation import last_digit
from sobrevida.tables.grid import Grid, Shown
from sobrevida.wording.catalogue import say
from sobrevida.wording.numbers import rounded

# The label of each of an entry's three numbers.
VERSIONS = {
    "printed": Note("ledger-version-printed"),
    "computed": Note("ledger-version-computed"),
    "reconstructed": Note("ledger-version-reconstructed"),
}


def like_printed(value: float | str, printed: str) -> str:
    """With the decimals of the print, unless that would hide the value's first two digits."""
    if isinstance(value, str):
        return value
    if math.isnan(value):
        return "–"
    unit = last_digit(printed)
    if not unit:
        return rounded(value)
    if "e" in printed.lower():
        return f"{value:.3e}"
    if 1e-6 * unit < abs(value) < 10 * unit and value != round(value):
        return rounded(value, 2)
    return f"{value:z.{max(0, round(-math.log10(unit)))}f}"


class Line(NamedTuple):
    analysis: str
    quantity: str
    cells: list[Entry | None]

    @property
    def versions(self) -> dict[str, Note]:
        rebuilt = any(entry and not math.isnan(entry.reconstructed) for entry in self.cells)
        return {key: label for key, label in VERSIONS.items() if rebuilt or key != "reconstructed"}


class Pivot(NamedTuple):
    statistics: list[str]
    lines: list[Line]

    @property
    def analyses(self) -> list[str]:
        return list(dict.fromkeys(line.analysis for line in self.lines))


def pivot(entries: Sequence[Entry]) -> Pivot:
    statistics = list(dict.fromkeys(entry.statistic for entry in entries))
    lines: dict[tuple[str, str, str], dict[str, Entry]] = {}
    for entry in entries:
        lines.setdefault((entry.table, entry.analysis, entry.quantity), {})[entry.statistic] = entry
    return Pivot(
        statistics,
        [
            Line(analysis, quantity, [*map(cells.get, statistics)])
            for (_, analysis, quantity), cells in lines.items()
        ],
    )


def _cell(entry: Entry, version: str) -> Cell:
    value = getattr(entry, version)
    return value if version == "printed" else Shown(value, like_printed(value, entry.printed))


def printed_grid(title: str, caption: str, entries: Sequence[Entry]) -> Grid:
    table = pivot(entries)
    stub = ["analysis", "quantity"] if len(table.analyses) > 1 else ["quantity"]
    rows: list[list[Cell]] = [
        [
            *(getattr(line, key) for key in stub),
            say(label),
            *(_cell(entry, version) if entry else None for entry in line.cells),
        ]
        for line in table.lines
        for version, label in line.versions.items()
    ]
    return Grid(title, caption, [*stub, "version", *table.statistics], rows)
