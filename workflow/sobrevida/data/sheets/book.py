"""A workbook of any kind, as sheets of records. calamine gives the values, and a survey amends them."""

import io
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from sobrevida.data.cells import Record, Unreadable, Value
from sobrevida.data.content import Content
from sobrevida.data.limits import check_limit
from sobrevida.data.sheets import ods, xls, xlsb, xlsx
from sobrevida.data.sheets.survey import Survey, cell_name
from sobrevida.errors import InputError
from sobrevida.notes import Note

Kind = Literal["xlsx", "xlsb", "xls", "ods"]
_MAIN_PARTS: dict[str, Kind] = {"xl/workbook.xml": "xlsx", "xl/workbook.bin": "xlsb", "content.xml": "ods"}
_EXACT_INTEGERS = 2**53


def zipped_kind(members: Collection[str]) -> Kind | None:
    """Of the workbook that a zip archive of these files is."""
    names = {name.replace("\\", "/").lower() for name in members}
    return next((kind for part, kind in _MAIN_PARTS.items() if part in names), None)


def is_blank(value: Value) -> bool:
    return isinstance(value, str) and not value.strip()


def put(cells: list[Value], column: int, value: Value) -> None:
    cells += [""] * (column + 1 - len(cells))
    cells[column] = value


@dataclass
class Sheet:
    source: object
    values: CalamineSheet
    survey: Survey
    # Where the rows and columns of `values` stand in the user's sheet, if they were gathered.
    gathered_rows: Sequence[int] = ()
    gathered_columns: Sequence[int] = ()

    def _rows(self) -> Iterator[tuple[int, list[Value]]]:
        if self.values.start is None:
            return
        left = self.values.start[1]
        for row, found in enumerate(self.values.iter_rows()):
            if found.count("") == len(found):
                continue
            cells: list[Value] = [""] * left
            cells += [
                int(one) if type(one) is float and one.is_integer() and abs(one) <= _EXACT_INTEGERS else one
                for one in found
            ]
            while cells[-1] == "":
                cells.pop()
            if self.gathered_rows:
                spread: list[Value] = []
                for column, value in zip(self.gathered_columns, cells, strict=False):
                    put(spread, column, value)
                yield self.gathered_rows[row], spread
            else:
                yield row, cells

    def _amended_rows(self) -> Iterator[tuple[int, list[Value]]]:
        amendments: dict[int, dict[int, Value]] = defaultdict(dict)
        for (row, column), value in self.survey.values.items():
            amendments[row][column] = value
        for row, column in self.survey.unsaved:
            amendments[row][column] = Unreadable(Note("formats-formula-unsaved", cell=cell_name(row, column)))

        def amended(row: int, cells: list[Value]) -> tuple[int, list[Value]]:
            for column, value in amendments.pop(row, {}).items():
                put(cells, column, value)
            return row, cells

        waiting = sorted(amendments, reverse=True)
        for row, cells in self._rows():
            while waiting and waiting[-1] <= row:
                if (earlier := waiting.pop()) < row:
                    yield amended(earlier, [])
            yield amended(row, cells)
        yield from (amended(row, []) for row in reversed(waiting))

    def records(self) -> Iterator[Record]:
        total = 0
        for row, cells in self._amended_rows():
            check_limit(self.source, "cells", total := total + len(cells))
            if not all(map(is_blank, cells)):
                yield row + 1, cells


def _refuse_scattered(source: object, title: str, survey: Survey) -> None:
    if survey.is_scattered:
        cells = list(dict.fromkeys([cell_name(*survey.lowest), cell_name(*survey.rightmost)]))
        raise InputError(Note("formats-sheet-scattered", path=source, sheet=title, cells=cells))


def _load(raw: bytes) -> CalamineWorkbook:
    return CalamineWorkbook.from_filelike(io.BytesIO(raw))


def _titles(book: CalamineWorkbook) -> list[str]:
    return [one.name for one in book.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet]


def _zipped_sheet(source: object, book: CalamineWorkbook, archive: ZipFile, kind: Kind, title: str) -> Sheet:
    survey = xlsx.survey_sheet(archive, title) if kind == "xlsx" else xlsb.survey_sheet(archive, title)
    check_limit(source, "cells", survey.filled)
    if kind == "xlsx" and survey.is_scattered and (copy := xlsx.gathered(archive, title)):
        return Sheet(source, _load(copy.workbook).get_sheet_by_name(title), survey, copy.rows, copy.columns)
    _refuse_scattered(source, title, survey)
    return Sheet(source, book.get_sheet_by_name(title), survey)


def open_sheets(content: Content, kind: Kind) -> dict[str, Callable[[], Sheet]]:
    """By their titles, and without the sheets that are charts."""
    raw, source = content.read(), content.path
    locked = InputError(Note("formats-password", path=source))
    if kind == "xls":
        if (in_order := xls.survey_sheets(raw)) is None:
            raise locked
        book = _load(raw)
        surveys = dict(zip(book.sheet_names, in_order, strict=True))
    else:
        archive = ZipFile(io.BytesIO(raw))
        check_limit(
            source, "megabytes when unpacked", sum(part.file_size for part in archive.infolist()) / 1e6
        )
        if kind != "ods":
            book = _load(raw)
            return {
                title: partial(_zipped_sheet, source, book, archive, kind, title) for title in _titles(book)
            }
        if (by_title := ods.survey_sheets(source, archive)) is None:
            raise locked
        surveys = by_title
        # calamine lays out every sheet of this kind as it opens the file.
        for title, survey in surveys.items():
            _refuse_scattered(source, title, survey)
        book = _load(raw)

    def sheet(title: str) -> Sheet:
        return Sheet(source, book.get_sheet_by_name(title), surveys[title])

    return {title: partial(sheet, title) for title in _titles(book)}
