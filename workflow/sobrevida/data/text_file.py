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

DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "vertical bars", " ": "spaces"}


def _records(path: Path, raw: bytes, encoding: str, delimiter: str) -> Iterator[Record]:
    stream = io.TextIOWrapper(io.BytesIO(raw), encoding, newline="")
    reader, line = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True), 1
    try:
        for cells in reader:
            if "".join(cells).strip(" \t\xa0\x1a\ufeff"):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, row {line}: the row cannot be read ({error}). Check its quotes.") from None


def _delimiter(path: Path, raw: bytes, encoding: str, names: Collection[str]) -> str:
    """The one that finds the named columns, and splits the first rows as it splits their header."""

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
        return named is not None, width > 1 and agreeing > 0.5, agreeing, width * (delimiter != " ")

    return max(DELIMITERS, key=merit)


def read_text_cells(
    path: Path, names: Collection[str] = (), header_row: int | None = None, encoding: str | None = None
) -> Cells:
    """`names` are columns that it is known to have."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: the file cannot be read ({error.strerror}).") from None
    encoding = text_encoding(raw, path, encoding)
    if (lines := raw.count(b"\n")) > LIMITS["rows"] + ROWS_SEARCHED:
        check_limit(path, "rows", lines - 1)
    codec = "utf-8-sig" if codecs.lookup(encoding).name == "utf-8" else encoding
    delimiter = _delimiter(path, raw, codec, names)
    columns, rows, skipped = tabulate(path, _records(path, raw, codec, delimiter), names, header_row)
    separated = f", separated by {DELIMITERS[delimiter]}" * (len(columns) > 1)
    # Semicolons come from places that group thousands with a point.
    return Cells(
        columns, rows, f"Read as {encoding} text{separated}.{skipped}", delimiter != ";" or len(columns) == 1
    )
