"""Surveys a sheet of an .xlsb workbook, whose records are described in Microsoft's MS-XLSB."""

from collections.abc import Iterator
from struct import unpack_from
from zipfile import ZipFile

from sobrevida.data.sheets.survey import ERRORS, Merge, Survey
from sobrevida.data.sheets.xlsx import related_parts

_ROW, _SHEET, _MERGE = 0, 156, 176
# A short cell has no column of its own, and follows the last.
_CELLS, _SHORT_CELLS = range(1, 12), range(12, 19)
_BLANK_CELLS, _ERROR_CELLS = (1, 12), (3, 11, 14)
_IS_HIDDEN = 0x10


def _number(data: bytes, at: int) -> tuple[int, int]:
    """One that takes seven bits from each of its bytes, and where it ends."""
    value = shift = 0
    while data[at] & 0x80:
        value, shift, at = value | (data[at] & 0x7F) << shift, shift + 7, at + 1
    return value | data[at] << shift, at + 1


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, data[at : at + size]
        at += size


def _text(body: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(unpack_from("<i", body, at)[0], 0)
    return body[at + 4 : end].decode("utf-16-le"), end


def _sheet_part(archive: ZipFile, title: str) -> str:
    identifiers = {}
    for kind, body in _records(archive.read("xl/workbook.bin")):
        if kind == _SHEET:
            identifier, end = _text(body, 8)
            identifiers[_text(body, end)[0]] = identifier
    return related_parts(archive, "xl/workbook.bin")[identifiers[title]]


def survey_sheet(archive: ZipFile, title: str) -> Survey:
    survey, row, column = Survey(), 0, -1
    for kind, body in _records(archive.read(_sheet_part(archive, title))):
        if kind in _CELLS or kind in _SHORT_CELLS:
            column = unpack_from("<I", body)[0] if kind in _CELLS else column + 1
            if kind not in _BLANK_CELLS:
                survey.count(row, column)
            if kind in _ERROR_CELLS:
                survey.values[row, column] = ERRORS.get(body[8 if kind in _CELLS else 4], "#VALUE!")
        elif kind == _ROW:
            row, column = unpack_from("<I", body)[0], -1
            if body[11] & _IS_HIDDEN:
                survey.hidden.append(range(row, row + 1))
        elif kind == _MERGE:
            survey.merges.append(Merge(*unpack_from("<3I", body)))
    return survey
