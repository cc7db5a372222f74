"""Checks that a study's own tables can be laid out as it declares them."""

from collections.abc import Mapping

from sobrevida.data.table import Table, find_column
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.replication.printed import read_printed
from sobrevida.study.exhibits import TableSpec
from sobrevida.study.loading import StudyFile
from sobrevida.tables.arrangement import Place, PrintedRow, place_of

# The keys that only one source of a table has a use for.
_SOURCES = {"headings": "dataset", "stub": "printed", "blocks": "printed", "columns": "printed"}


def _check_keys(file: StudyFile, name: str, spec: TableSpec) -> None:
    for key, source in _SOURCES.items():
        if getattr(spec, key) and not getattr(spec, source):
            raise file.fault(("tables", name, key), Note("table-key-unused", source=source))
    for index, line in enumerate(spec.cells):
        if not line or len(line) != len(spec.cells[0]):
            message = Note("table-uneven-cells", count=len(line), headings=len(spec.cells[0]))
            raise file.fault(("tables", name, "cells", index), message)


def _check_headings(file: StudyFile, name: str, table: Table) -> None:
    for column in file.study.tables[name].headings:
        try:
            table.columns[find_column(table.source, table.columns, column)]
        except InputError as error:
            raise file.fault(("tables", name, "headings", column), error.note) from None


def _check_places(file: StudyFile, name: str, rows: Mapping[int, PrintedRow], source: str) -> None:
    spec = file.study.tables[name]
    taken: dict[Place, int] = {}
    for number, row in rows.items():
        place = place_of(row, spec, file.study)
        for key, found in (("blocks", place.block), ("columns", place.column)):
            if found is None:
                message = Note(
                    "table-number-unplaced",
                    key=key,
                    row=number,
                    file=source,
                    statistic=row["statistic"],
                    quantity=row["quantity"],
                )
                raise file.fault(("tables", name, key), message)
        if (first := taken.setdefault(place, number)) != number:
            message = Note("table-cell-shared", first=first, second=number, file=source, symbol=place.line)
            raise file.fault(("tables", name), message)
    used = {("blocks", place.block) for place in taken} | {("columns", place.column) for place in taken}
    for key, declared in (("blocks", spec.blocks), ("columns", spec.columns)):
        for index in range(len(declared)):
            if (key, index) not in used:
                raise file.fault(("tables", name, key, index), Note("table-selects-nothing"))


def check_tables(file: StudyFile, tables: Mapping[str, Table]) -> None:
    """`tables` holds the data sets that are present."""
    study = file.study
    for name, spec in study.tables.items():
        _check_keys(file, name, spec)
        if spec.dataset and spec.dataset in tables:
            _check_headings(file, name, tables[spec.dataset])
    if study.replication:
        path = file.beside(study.replication.printed)
        rows = read_printed(path)
        for name, spec in study.tables.items():
            own = {number: row for number, row in rows.items() if row["table"] in spec.printed}
            _check_places(file, name, own, path.name)
