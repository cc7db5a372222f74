"""Splits a delimited text file into named columns of trimmed text."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from sobrevida.errors import InputError

DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "vertical bars"}
_MARKED_ENCODINGS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
# Accented Latin letters as UTF-8 writes them. In Windows-1252 these pairs are nonsense, such as "Ã£".
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")


class Cells(NamedTuple):
    columns: dict[str, tuple[str, ...]]
    # The line on which each row starts: the number that an editor or a spreadsheet shows.
    rows: list[int]
    delimiter: str
    # How the file was read, in words.
    detected: str


def _decode(path: Path) -> tuple[str, str]:
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read ({error.strerror}).") from None
    marked = [name for mark, name in _MARKED_ENCODINGS.items() if raw.startswith(mark)]
    for encoding in marked[:1] or ["UTF-8", "Windows-1252"]:
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "UTF-8" and _UTF8_ACCENT.search(raw):
                line = raw.count(b"\n", 0, error.start) + 1
                raise InputError(
                    f"{path}, row {line}: the file is UTF-8, but this row is not. Retype its accents."
                ) from None
            continue
        if "\0" not in text:
            return unicodedata.normalize("NFC", text.removeprefix("\ufeff")), encoding
    raise InputError(f"{path}: this is not a text file that can be read. Save it as CSV, in UTF-8.")


def _records(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with its line."""
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for record in reader:
            cells = [cell.strip() for cell in record]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, row {line}: the row cannot be read ({error}). Check its quotes.") from None


def _delimiter(path: Path, text: str) -> str:
    """The delimiter that splits the header, and the first rows most like it."""

    def merit(delimiter: str) -> tuple[bool, int, int]:
        try:
            widths = [len(cells) for _, cells in islice(_records(path, text, delimiter), 20)] or [0]
        except InputError:
            return False, 0, 0
        return widths[0] > 1, widths.count(widths[0]), widths[0]

    best = max(DELIMITERS, key=merit)
    return best if merit(best)[0] else ","


def read_cells(path: Path) -> Cells:
    text, encoding = _decode(path)
    delimiter = _delimiter(path, text)
    records = list(_records(path, text, delimiter))
    if len(records) < 2:
        raise InputError(f"{path}: the file needs a row of column names, and at least one row of data.")
    (header_line, header), *body = records
    for line, cells in body:
        if len(cells) < len(header) - header.count("") or any(cells[len(header) :]):
            raise InputError(
                f"{path}, row {line}: there are {len(cells)} values, but row {header_line} names "
                f"{len(header)} columns. The first row must hold the names, and every row a value for each."
            )
        cells[:] = [*cells, *[""] * len(header)][: len(header)]
    columns: dict[str, tuple[str, ...]] = {}
    for name, values in zip(header, zip(*(cells for _, cells in body), strict=True), strict=True):
        if name in columns:
            raise InputError(f"{path}, row {header_line}: two columns are named '{name}'.")
        if name:
            columns[name] = values
    return Cells(
        columns,
        [line for line, _ in body],
        delimiter,
        f"Read as {encoding} text, separated by {DELIMITERS[delimiter]}.",
    )
