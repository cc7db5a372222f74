"""Ledger entries as a CSV file has them: a line for each quantity, and a column for each statistic."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sobrevida.files import Cell
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry
from sobrevida.tables.grid import Grid
from sobrevida.wording.catalogue import say

# The label of each of an entry's three numbers.
VERSIONS = {
    "printed": Note("ledger-version-printed"),
    "computed": Note("ledger-version-computed"),
    "reconstructed": Note("ledger-version-reconstructed"),
}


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


def printed_grid(title: str, caption: str, entries: Sequence[Entry]) -> Grid:
    table = pivot(entries)
    stub = ["analysis", "quantity"] if len(table.analyses) > 1 else ["quantity"]
    rows: list[list[Cell]] = [
        [
            *(getattr(line, key) for key in stub),
            say(label),
            *(getattr(entry, version) if entry else None for entry in line.cells),
        ]
        for line in table.lines
        for version, label in line.versions.items()
    ]
    return Grid(title, caption, [*stub, "version", *table.statistics], rows)
