"""Reads delimited text, in whichever encoding and with whichever separator it has.

Titles and notes stand at a file's ends, which are read row by row. Arrow parses all that lies between, if
it is regular: one row on each line, and all of one width.
"""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from sobrevida.data.cells import Cells, TextRecord
from sobrevida.data.footers import TAIL, WHOLE_TABLE
from sobrevida.data.heading import (
    ROWS_SEARCHED,
    find_heading,
    likely_header,
    looks_like_data,
    named_header,
    value_columns,
)
from sobrevida.data.limits import LIMITS, check_limit
from sobrevida.data.numbers import number
from sobrevida.data.tabulating import Gatherer, rows_searched, tabulate
from sobrevida.errors import InputError
from sobrevida.files import text_encoding
from sobrevida.maths.arrays import Integers
from sobrevida.notes import Note
from sobrevida.study.dataset import SEPARATORS, FileOptions

_BLANK = " \t\xa0\x1a\ufeff"


def _records(source: object, text: bytes, separator: str, first_line: int = 1) -> Iterator[Any]:
    stream = io.TextIOWrapper(io.BytesIO(text), "utf-8", newline="")
    reader, line = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True), first_line
    try:
        for cells in reader:
            if "".join(cells).strip(_BLANK):
                yield line, cells
            line = first_line + reader.line_num
    except csv.Error:
        raise InputError(Note("data-row-unreadable", path=source, row=line)) from None


def _merit(first: list[TextRecord], names: Collection[str], separator: str) -> tuple[float, ...]:
    """How like a table a separator makes the first rows. Earlier points outweigh later ones."""
    if not first:
        return ()
    named = named_header(first, names)
    (_, header), *body = first[likely_header(first) if named is None else named :]
    agreeing = sum(len(cells) == len(header) for _, cells in body) / max(len(body), 1)
    # A row of 120,5;F has two cells at either sign, but only one way leaves none to split.
    left_over = sum(any(";" in cell or "\t" in cell for cell in cells) for _, cells in body) > len(body) / 2
    if len(header) > 1:
        is_table = agreeing > 0.5
        has_values = bool(value_columns(body))
    else:
        is_table = False
        has_values = sum(not np.isnan(number(cells[0].rstrip("+"), ",")) for _, cells in body) > len(body) / 2
    has_names = has_values and agreeing > 0.5 and not left_over and not looks_like_data(header, body)
    width = 0 if separator == " " else len(header)
    return named is not None, has_names and separator != " ", is_table, not left_over, agreeing, width


def _separator(source: object, text: bytes, names: Collection[str]) -> str:
    def merit(separator: str) -> tuple[float, ...]:
        first: list[TextRecord] = []
        with suppress(InputError):
            first.extend(islice(_records(source, text, separator), ROWS_SEARCHED))
        return _merit(first, names, separator)

    return max(SEPARATORS.values(), key=merit)


def _may_be_one_column(text: bytes, names: Collection[str]) -> bool:
    """With no names to count, 120,5 is one number or two."""
    rows = text[:4096].splitlines()[:ROWS_SEARCHED]
    has_commas = any(b"," in row for row in rows)
    return has_commas and "column_2" not in names and all(re.fullmatch(rb"\d*(,\d+)?", row) for row in rows)


def _parse_block(text: bytes, start: int, stop: int, separator: str, width: int) -> Any:
    """An Arrow table of text, blank lines included; None if Arrow might not read it as `csv` would."""
    quoted = text.find(b'"', start, stop) >= 0
    # Arrow takes a quote after a space for part of the value.
    spaced = quoted and text.find(f'{separator} "'.encode(), start, stop) >= 0
    if (
        spaced
        or separator == " "
        or not separator.isascii()
        or (quoted and text.count(b'"', start, stop) % 2)
    ):
        return None
    names = list(map(str, range(width)))
    try:
        return pyarrow.csv.read_csv(
            pa.BufferReader(pa.py_buffer(text).slice(start, stop - start)),
            pyarrow.csv.ReadOptions(column_names=names, block_size=2**22),
            pyarrow.csv.ParseOptions(
                delimiter=separator, newlines_in_values=quoted, ignore_empty_lines=False
            ),
            pyarrow.csv.ConvertOptions(check_utf8=False, column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        return None


def _filled_rows(block: Any) -> Integers:
    blank = np.arange(len(block))
    for column in block.columns:
        cells = column if len(blank) == len(block) else column.take(blank)
        blank = blank[pc.equal(pc.utf8_trim(cells, _BLANK), "").to_numpy()]
        if not len(blank):
            break
    return np.delete(np.arange(len(block)), blank)


def _read_long_file(
    source: object, text: bytes, lines: int, separator: str, names: Collection[str], options: FileOptions
) -> Cells | None:
    """None if the file is not regular."""
    head_lines, start, stop = 4 * rows_searched(options), 0, len(text)
    if lines < head_lines + WHOLE_TABLE or (options.last_row or lines) < lines - TAIL + 1:
        return None
    for _ in range(head_lines):
        start = text.index(b"\n", start) + 1
    for _ in range(TAIL):
        stop = text.rindex(b"\n", 0, stop)
    stop += 1
    if text.count(b'"', 0, start) % 2 or len(text[:start].splitlines()) != head_lines:
        return None
    head = list(_records(source, text[:start], separator))
    if len(head) < rows_searched(options):
        return None
    heading = find_heading(source, head[: rows_searched(options)], names, options.header_row)
    check_limit(source, "cells", (lines - head_lines - TAIL) * len(set(heading.names) - {""}))
    block = _parse_block(text, start, stop, separator, len(heading.names))
    if block is None or len(block) != lines - head_lines - TAIL + 1:
        return None
    gatherer, filled = Gatherer(source, heading, options, ragged=False), _filled_rows(block)
    gatherer.add_records(head[heading.body :])
    gatherer.add_block(head_lines + 1 + filled, block if len(filled) == len(block) else block.take(filled))
    gatherer.add_records(_records(source, text[stop:], separator, head_lines + len(block) + 1))
    return gatherer.cells()


def read_text_cells(source: object, raw: bytes, names: Collection[str], options: FileOptions) -> Cells:
    """`names` are columns that the file must have, which help to find its header and its separator."""
    encoding = text_encoding(raw, source, options.encoding)
    text = raw if codecs.lookup(encoding).name == "utf-8" else raw.decode(encoding).encode()
    text = text.removeprefix(codecs.BOM_UTF8)
    if (lines := text.count(b"\n")) > LIMITS["rows"] + ROWS_SEARCHED:
        check_limit(source, "rows", lines - 1)
    separator, warnings = options.separator or _separator(source, text, names), []
    if options.header_row == 0 and not options.separator and _may_be_one_column(text, names):
        if options.decimal == ",":
            separator = ";"
        elif not options.decimal:
            warnings.append(Note("data-commas-may-be-decimal"))
    cells = _read_long_file(source, text, lines, separator, names, options) or tabulate(
        source, _records(source, text, separator), names, options, ragged=False
    )
    named = {sign: name for name, sign in SEPARATORS.items()}.get(separator, "none")
    note = Note("data-read-as-text", encoding=encoding, separator=named if len(cells.columns) > 1 else "none")
    # Semicolons come from places that group thousands with a point.
    points_are_decimal = separator != ";" or len(cells.columns) == 1
    return cells._replace(
        detected=[note, *cells.detected],
        warnings=[*cells.warnings, *warnings],
        points_are_decimal=points_are_decimal,
    )
