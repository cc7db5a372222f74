"""Reads one sheet of an Excel workbook."""

import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any

from sobrevida.data.cells import Cells, Record
from sobrevida.data.heading import ROWS_SEARCHED, named_header
from sobrevida.data.limits import check_limit
from sobrevida.data.spellings import folded
from sobrevida.data.tabulating import tabulate
from sobrevida.errors import InputError, suggestion
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

SUFFIXES = (".xlsx", ".xlsm")


def _records(path: Path, sheet: Any) -> Iterator[Record]:
    sheet.reset_dimensions()  # some writers state them wrongly
    for line, values in enumerate(sheet.iter_rows(values_only=True), start=1):
        check_limit(path, "rows", line)
        cells = ["" if value is None else value for value in values]
        if "".join(map(str, cells)).strip():
            yield line, cells


def _choose_sheet(path: Path, sheets: dict[str, Any], names: Collection[str], wanted: str | None) -> str:
    if wanted is not None:
        for title in sheets:
            if folded(title) == folded(wanted):
                return title
        raise InputError(
            Note("data-no-such-sheet", path=path, name=wanted, suggestion=suggestion(wanted, sheets))
        )
    tops = {title: list(islice(_records(path, sheet), ROWS_SEARCHED)) for title, sheet in sheets.items()}
    tables = [title for title, top in tops.items() if len(top) > 1]
    fitting = [title for title in tables if named_header(tops[title], names) is not None] or tables
    if len(fitting) > 1:
        raise InputError(Note("data-several-sheets", path=path, sheets=fitting))
    return (fitting or list(sheets))[0]


def read_workbook_cells(path: Path, names: Collection[str], options: FileOptions) -> Cells:
    """Reads one sheet's table. A cell with a formula gives the value that was saved with it."""
    import openpyxl

    try:
        with zipfile.ZipFile(path) as archive:
            # Python's reader stops at the sizes that an archive states, so they can be trusted.
            check_limit(
                path, "megabytes when unpacked", sum(part.file_size for part in archive.infolist()) / 1e6
            )
        with (
            warnings.catch_warnings(action="ignore"),
            path.open("rb") as stream,
            closing(openpyxl.load_workbook(stream, read_only=True, data_only=True)) as book,
        ):
            title = _choose_sheet(path, {one.title: one for one in book.worksheets}, names, options.sheet)
            cells = tabulate(path, _records(path, book[title]), names, options)
    except InputError:
        raise
    except Exception as error:  # the parser has no error type of its own
        raise InputError(Note("data-workbook-unreadable", path=path, detail=error)) from None
    detected = [Note("data-read-from-sheet", sheet=title), *cells.detected]
    return cells._replace(detected=detected, points_are_decimal=False)
