"""A file's table as named columns of text, and how its header is found among titles and notes."""

import unicodedata
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from sobrevida.data.limits import check_limit
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Integers
from sobrevida.notes import Note

Texts = NDArray[Any]
# A row that is not blank: the number that an editor or a spreadsheet shows for it, and its cells.
Record = tuple[int, list[str]]
ROWS_SEARCHED = 60
ROWS_AT_ONCE = 20_000
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


class Cells(NamedTuple):
    columns: dict[str, Texts]
    rows: Integers
    # How the file was read.
    detected: list[Note]
    # Whether 1.234 is a decimal here, if nothing else settles it.
    points_are_decimal: bool = True


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())


def folded(text: str) -> str:
    return tidy(text).casefold()


def as_texts(values: Iterable[str]) -> Texts:
    return np.array(list(values), dtype=StringDType())


def distinct(texts: Texts) -> tuple[list[str], Integers]:
    """The different texts in their order of appearance, and each row's index among them."""
    seen: dict[str, int] = {}
    index = np.fromiter((seen.setdefault(text, len(seen)) for text in texts), np.int64, len(texts))
    return list(seen), index


def named_header(records: Sequence[Record], names: Collection[str]) -> int | None:
    """The index of the first record that has all these names."""
    wanted = set(map(folded, names))
    return next(
        (index for index, (_, cells) in enumerate(records) if wanted and wanted <= set(map(folded, cells))),
        None,
    )


def _filled(record: Record) -> list[str]:
    return [cell for cell in record[1] if cell.strip()]


def likely_header(records: Sequence[Record]) -> int:
    """The index of the first record that is about as full as the table, and is not a label with a value."""
    counts = [len(_filled(record)) for record in records]
    usual = np.median(counts[len(counts) // 2 :])
    full = [index for index, count in enumerate(counts) if count >= min(max(usual - 1, 2), usual)]
    return next(
        (index for index in full[:5] if not _filled(records[index])[0].strip().endswith(":")), full[0]
    )


def _header_index(
    source: object, first: Sequence[Record], names: Collection[str], header_row: int | None
) -> int:
    if header_row is None:
        found = named_header(first, names)
        return likely_header(first) if found is None else found
    for index, (line, _) in enumerate(first):
        if line == header_row:
            return index
    raise InputError(Note("data-header-row-blank", source=source, row=header_row))


def tabulate(
    source: object,
    records: Iterable[Record],
    names: Collection[str],
    header_row: int | None,
    ragged: bool = False,
) -> tuple[dict[str, Texts], Integers, list[Note]]:
    """The columns, their rows' numbers, and a note on any rows skipped. A `ragged` row may end early."""
    records = iter(records)
    first = list(islice(records, max(ROWS_SEARCHED, (header_row or 0) + 1)))
    start = _header_index(source, first, names, header_row) if first else 0
    if len(first) < start + 2:
        raise InputError(Note("data-no-rows", source=source))
    header_line, header = first[start][0], [tidy(name) for name in first[start][1]]
    places = {name: place for place, name in enumerate(header) if name}
    check_limit(source, "columns", len(places))
    for place, name in enumerate(header):
        if name and places[name] != place:
            raise InputError(Note("data-repeated-column", source=source, row=header_line, column=name))
    needed, body = max(places.values(), default=0) + 1, chain(first[start + 1 :], records)
    pieces: dict[str, list[Texts]] = {name: [] for name in places}
    lines, total = [], 0
    while chunk := list(islice(body, ROWS_AT_ONCE)):
        for line, cells in (record for record in chunk if len(record[1]) != len(header)):
            if not ragged and (len(cells) < needed or "".join(cells[len(header) :]).strip()):
                raise InputError(
                    Note(
                        "data-ragged-row",
                        source=source,
                        row=line,
                        values=len(cells),
                        header_row=header_line,
                        columns=len(header),
                    )
                )
            cells += [""] * (needed - len(cells))
        total += len(chunk)
        check_limit(source, "rows", total)
        check_limit(source, "cells", total * len(places))
        lines.append(np.array([line for line, _ in chunk]))
        for name, place in places.items():
            pieces[name].append(as_texts([cells[place].strip() for _, cells in chunk]))
    skipped = [Note("data-rows-skipped", row=header_line)] if start else []
    return {name: np.concatenate(pieces.pop(name)) for name in places}, np.concatenate(lines), skipped
