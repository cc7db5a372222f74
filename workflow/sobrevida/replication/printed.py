"""Reads the numbers that a publication prints."""

import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from sobrevida.data.opening import read_cells
from sobrevida.data.raw import texts_of
from sobrevida.data.table import cell_fault, find_column
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.replication.notation import printed_value
from sobrevida.study.dataset import FileOptions
from sobrevida.study.limits import excess
from sobrevida.study.replication import KEYS

COLUMNS = (*KEYS, "printed")
# A printed mean is a row like any other, and no summary of those above it.
EVERY_ROW = FileOptions(last_row=sys.maxsize)

# Each number's text, by its table, analysis, quantity and statistic.
Printed = dict[tuple[str, ...], str]


def by_place(rows: Iterable[Mapping[str, str]]) -> Printed:
    return {tuple(row[key] for key in KEYS): row["printed"] for row in rows}


def read_printed(path: Path) -> dict[int, dict[str, str]]:
    """Rows by their line. Numbers stay text, since their last digit sets the tolerance."""
    cells = read_cells(path, EVERY_ROW, COLUMNS)
    if refusal := excess("printed-rows", len(cells.rows)):
        raise InputError(Note("study-fault-in-file", path=path, fault=refusal))
    columns = [texts_of(cells.columns[find_column(str(path), cells.columns, name)]) for name in COLUMNS]
    rows: dict[int, dict[str, str]] = {}
    seen: dict[tuple[str, ...], int] = {}
    for line, values in zip(cells.rows.tolist(), zip(*columns, strict=True), strict=True):
        try:
            printed_value(values[-1])
        except ValueError:
            fault = Note("ledger-not-a-number", text=values[-1])
            raise cell_fault(str(path), [line], "printed", fault) from None
        if (first := seen.setdefault(values[:-1], line)) != line:
            raise cell_fault(str(path), [first, line], "printed", Note("ledger-listed-twice"))
        rows[line] = dict(zip(COLUMNS, values, strict=True))
    return rows
