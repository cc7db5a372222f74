"""Reads delimited text, in whichever encoding and with whichever delimiter it has."""

import codecs
import csv
import io
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from sobrevida.data.cells import ROWS_SEARCHED, Cells, Record, likely_header, named_header, tabulate
from sobrevida.data.limits import LIMITS, check_limit
from sobrevida.errors import InputError
from sobrevida.files import text_encoding
from sobrevida.notes import Note

DELIMITERS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar", " ": "space"}


def _records(path: Path, raw: bytes, encoding: str, delimiter: str) -> Iterator[Record]:
    stream = io.TextIOWrapper(io.BytesIO(raw), encoding, newline="")
    reader, line = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True), 1
    try:
        for cells in reader:
            if "".join(cells).strip(" \t\xa0\x1a\ufeff"):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Note("data-row-unreadable", path=path, row=line, detail=error)) from None


def _delimiter(path: Path, raw: bytes, encoding: str, names: Collection[str]) -> str:
    """The delimiter that finds the named columns, and gives the first rows as many cells as their header."""

    def merit(delimiter: str) -> tuple[bool, bool, float, int]:
        first: list[Record] = []
        with suppress(InputError):
            first.extend(islice(_records(path, raw, encoding, delimiter), ROWS_SEARCHED))
        if not first:
            return False, False, 0, 0
        named = named_header(first, names)
        width, *widths = (
            len(cells) for _, cells in first[likely_header(first) if named is None else named :]
        )
        agreeing = widths.count(width) / max(len(widths), 1)
        return named is not None, width > 1 and agreeing > 0.5, agreeing, 0 if delimiter == " " else width

    return max(DELIMITERS, key=merit)


def read_text_cells(
    path: Path, names: Collection[str] = (), header_row: int | None = None, encoding: str | None = None
) -> Cells:
    """`names` are columns that the file must have, which help to find its header and its delimiter."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(Note("file-unreadable", path=path, detail=error.strerror)) from None
    encoding = text_encoding(raw, path, encoding)
    if (lines := raw.count(b"\n")) > LIMITS["rows"] + ROWS_SEARCHED:
        check_limit(path, "rows", lines - 1)
    codec = "utf-8-sig" if codecs.lookup(encoding).name == "utf-8" else encoding
    delimiter = _delimiter(path, raw, codec, names)
    columns, rows, skipped = tabulate(path, _records(path, raw, codec, delimiter), names, header_row)
    separator = DELIMITERS[delimiter] if len(columns) > 1 else "none"
    detected = [Note("data-read-as-text", encoding=encoding, separator=separator), *skipped]
    # Semicolons come from places that group thousands with a point.
    return Cells(columns, rows, detected, points_are_decimal=delimiter != ";" or len(columns) == 1)
