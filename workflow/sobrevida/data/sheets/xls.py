"""Surveys the sheets of an .xls workbook, whose records are described in Microsoft's MS-CFB and MS-XLS."""

from collections.abc import Iterator, Sequence
from struct import iter_unpack, unpack_from

from sobrevida.data.sheets.survey import ERRORS, Merge, Place, Survey, placeholders

START = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_FORMULA, _END, _PASSWORD, _SHEET, _MERGES = 0x06, 0x0A, 0x2F, 0x85, 0xE5
_FLAG_OR_ERROR, _ROW, _BEGIN = 0x205, 0x208, 0x809
_IS_HIDDEN = 0x20
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
# The token that "" is in a formula.
_EMPTY_TEXT = b"\x17\x00"


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<i", data[: len(data) // 4 * 4])]


def _chain(data: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector >= 0 and len(pieces) < len(following):
        pieces.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(pieces)


def _streams(raw: bytes) -> dict[str, bytes]:
    """Those of a compound file that hold a workbook, in the clear or not."""
    size = 1 << unpack_from("<H", raw, 30)[0]
    first_entry, _, least_large, first_small, _, more, count = unpack_from("<7i", raw, 48)
    body, tables = raw[size:], _numbers(raw[76:512])
    for _ in range(count):
        *listed, more = _numbers(body[more * size : (more + 1) * size])
        tables += listed
    following = _numbers(b"".join(body[one * size : (one + 1) * size] for one in tables if one >= 0))
    entries = list(iter_unpack("<64sH50xiI4x", _chain(body, size, following, first_entry)))
    small = _chain(body, size, following, entries[0][2])
    small_following = _numbers(_chain(body, size, following, first_small))
    streams: dict[str, bytes] = {}
    for stored, name_length, first, length in entries:
        name = stored[: max(name_length - 2, 0)].decode("utf-16-le", "replace").lower()
        if name in ("workbook", "book", "encryptedpackage") and name not in streams:
            if length >= least_large:
                streams[name] = _chain(body, size, following, first)[:length]
            else:
                streams[name] = _chain(small, 64, small_following, first)[:length]
    return streams


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of the part that begins here, without those of the charts within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth == 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _survey(stream: bytes, at: int) -> Survey:
    survey = Survey()
    formulas_left_empty: dict[Place, bool] = {}
    for kind, body in _records(stream, at):
        if kind == _FLAG_OR_ERROR and body[7]:
            survey.values[unpack_from("<HH", body)] = ERRORS.get(body[6], "#VALUE!")
        elif kind == _FORMULA:
            place, result = unpack_from("<HH", body), body[6] if body[12:14] == b"\xff\xff" else None
            if result == _ERROR_RESULT:
                survey.values[place] = ERRORS.get(body[8], "#VALUE!")
            # xlwt saves "" for each formula. One that is shared among cells comes from a spreadsheet program.
            may_be_empty = _EMPTY_TEXT in body[22:] or body[14] & 8
            formulas_left_empty[place] = result == _EMPTY_RESULT and not may_be_empty
        elif kind == _ROW and body[12] & _IS_HIDDEN:
            (row,) = unpack_from("<H", body)
            survey.hidden.append(range(row, row + 1))
        elif kind == _MERGES:
            survey.merges += [Merge(*area) for area in iter_unpack("<3H2x", body[2:])]
    survey.unsaved = placeholders(formulas_left_empty)
    return survey


def survey_sheets(raw: bytes) -> list[Survey] | None:
    """In the workbook's order. None if it has a password, which puts an .xlsx in a compound file too."""
    streams = _streams(raw)
    if "encryptedpackage" in streams:
        return None
    stream = streams.get("workbook") or streams["book"]
    records = list(_records(stream, 0))
    if any(kind == _PASSWORD for kind, _ in records):
        return None
    return [_survey(stream, unpack_from("<I", body)[0]) for kind, body in records if kind == _SHEET]
