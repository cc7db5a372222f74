"""Gathers the rows of a text file or a sheet into typed columns."""

from collections import deque
from collections.abc import Collection, Iterable, Sequence
from datetime import UTC, date, datetime, time, timedelta
from itertools import chain, islice, takewhile
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from sobrevida.data.cells import Cells, LazyColumns, Record, TextRecord, Unreadable, Value
from sobrevida.data.footers import MOST_FOOTERS, TAIL, WHOLE_TABLE, Footers, find_footers
from sobrevida.data.heading import ROWS_SEARCHED, Heading, find_heading
from sobrevida.data.limits import check_limit
from sobrevida.data.numbers import unmistakable
from sobrevida.data.raw import Dates, Durations, Numbers, RawColumn, Written
from sobrevida.data.spellings import MISSING, folded, starts_like_a_value
from sobrevida.data.table import abridged
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Integers
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

ROWS_AT_ONCE = 20_000


def _hours(value: time | timedelta) -> float:
    if isinstance(value, time):
        value = datetime.combine(date.min, value, None) - datetime.min
    return value.total_seconds() / 3600


def _days(value: date) -> float:
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() / 86400


def as_text(value: Value, decimal: str = ".") -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, float):
        return unmistakable(value, decimal)
    if isinstance(value, time | timedelta):
        return f"{unmistakable(_hours(value), decimal)} h"
    return "?" if isinstance(value, Unreadable) else str(value)


def typed_column(values: Sequence[Any], decimal: str = ".") -> RawColumn:
    """Of the one type that a sheet's cells have, gaps apart. A mixture is left to be read as text."""
    kinds = {type(value) for value in values if not isinstance(value, str) or folded(value) not in MISSING}
    if kinds == {int} and not any(isinstance(value, str) or abs(value) >= 2**63 for value in values):
        return Numbers(np.array(values, np.int64))
    if kinds and kinds <= {int, float}:
        return Numbers(np.array([np.nan if isinstance(value, str) else value for value in values], float))
    if kinds and kinds <= {date, datetime}:
        return Dates(np.array([np.nan if isinstance(value, str) else _days(value) for value in values]))
    if kinds and kinds <= {time, timedelta}:
        hours = [np.nan if isinstance(value, str) else _hours(value) for value in values]
        return Durations(np.array(hours), is_clock=True)
    return Written.of(as_text(value, decimal) for value in values)


def without_footers(cells: Cells, footers: Footers) -> Cells:
    if footers.doubtful:
        doubt = Note("data-summaries-suspected", count=len(footers.doubtful), rows=footers.doubtful)
        cells = cells._replace(warnings=[*cells.warnings, doubt])
    if not (lines := [*footers.summaries, *footers.notes]):
        return cells
    cells = cells.take(np.flatnonzero(~np.isin(cells.rows, lines)))._replace(skipped=[*cells.skipped, *lines])
    if footers.notes:
        note = Note("data-notes-skipped", count=len(footers.notes), rows=abridged(footers.notes))
        cells = cells._replace(detected=[*cells.detected, note])
    if footers.summaries:
        warning = Note(
            "data-summaries-skipped", count=len(footers.summaries), rows=abridged(footers.summaries)
        )
        cells = cells._replace(warnings=[*cells.warnings, warning])
    return cells


class Gatherer:
    """Takes a table's body in pieces. In a sheet, which is `ragged`, a row may end early."""

    def __init__(self, source: object, heading: Heading, options: FileOptions, ragged: bool) -> None:
        self.source, self.heading, self.options, self.ragged = source, heading, options, ragged
        self.places = {name: place for place, name in enumerate(heading.names) if name}
        # A piece is a sheet's values, or an Arrow array of a text file's cells.
        self.pieces: dict[str, list[Any]] = {name: [] for name in self.places}
        self.lines: list[Integers] = []
        self.tail: deque[Record] = deque(maxlen=WHOLE_TABLE)
        # Rows of the wrong width. They are faults, unless they prove to be notes.
        self.misfits: dict[int, Note] = {}
        self.unreadable: dict[str, dict[int, Note]] = {}
        self.size = 0

    def _count(self, lines: Integers) -> None:
        self.size += len(lines)
        check_limit(self.source, "rows", self.size)
        check_limit(self.source, "cells", self.size * len(self.places))
        self.lines.append(lines)

    def _fit_width(self, line: int, cells: list[Value]) -> None:
        width, needed = len(self.heading.names), max(self.places.values(), default=0) + 1
        if not self.ragged and (len(cells) < needed or any(map(as_text, cells[width:]))):
            self.misfits[line] = Note(
                "data-ragged-row",
                source=self.source,
                row=line,
                values=len(cells),
                header_row=self.heading.line,
                columns=width,
            )
            if len(self.misfits) > MOST_FOOTERS:
                raise InputError(next(iter(self.misfits.values())))
        cells[:] = [*cells[:width], *[""] * (width - len(cells))]

    def _sheet_values(self, name: str, chunk: Sequence[Record]) -> list[Value]:
        values = [cells[self.places[name]] for _, cells in chunk]
        for index, value in enumerate(values):
            if isinstance(value, Unreadable):
                self.unreadable.setdefault(name, {})[chunk[index][0]] = value.fault
                values[index] = ""
        return values

    def add_records(self, records: Iterable[Record]) -> None:
        last = self.options.last_row or np.inf
        records = takewhile(lambda record: record[0] <= last, records)
        while chunk := list(islice(records, ROWS_AT_ONCE)):
            for line, cells in chunk:
                if len(cells) != len(self.heading.names):
                    self._fit_width(line, cells)
            self._count(np.array([line for line, _ in chunk]))
            self.tail.extend(chunk)
            for name, place in self.places.items():
                if self.ragged:
                    self.pieces[name].append(self._sheet_values(name, chunk))
                else:
                    self.pieces[name].append(pa.array([cells[place] for _, cells in chunk], pa.string()))

    def add_block(self, lines: Integers, block: Any) -> None:
        """An Arrow table of text, with a column for each place in the heading."""
        self._count(lines)
        self.tail.clear()
        for name, place in self.places.items():
            self.pieces[name] += block.column(place).chunks

    def _column(self, name: str) -> RawColumn:
        pieces = self.pieces.pop(name)
        if self.ragged:
            return typed_column(list(chain.from_iterable(pieces)), self.options.decimal or ".")
        return Written(pc.utf8_trim_whitespace(pa.chunked_array(pieces)))

    def _margin(self, cells: Sequence[Value]) -> str:
        """The words in a row's unnamed columns. With a number of their own, they are not about the row."""
        texts = [as_text(cell) for name, cell in zip(self.heading.names, cells, strict=True) if not name]
        return "" if any(map(starts_like_a_value, texts)) else next(filter(None, texts), "")

    def _footers(self) -> Footers:
        if self.options.last_row:
            return Footers()
        whole = len(self.tail) == self.size
        records = list(self.tail)[0 if whole else -TAIL :]
        texts = [(line, [as_text(cells[place]) for place in self.places.values()]) for line, cells in records]
        margins = {line: self._margin(cells) for line, cells in records}
        found = find_footers(texts, whole, self.misfits, margins)
        return Footers(
            *([line for line in lines if line not in self.options.corrected_rows] for lines in found)
        )

    def cells(self) -> Cells:
        if not self.size or not self.places:
            raise InputError(Note("data-no-rows", source=self.source))
        heading, footers = self.heading, self._footers()
        for line, fault in self.misfits.items():
            if line not in (*footers.summaries, *footers.notes):
                raise InputError(fault)
        cells = Cells(
            LazyColumns.of(self.places, self._column),
            np.concatenate(self.lines),
            list(heading.notes),
            warnings=[Note("data-header-looks-like-data", row=heading.line)] if heading.doubtful else [],
            units=heading.units,
            unreadable=self.unreadable,
            skipped=heading.skipped,
        )
        return without_footers(cells, footers)


def rows_searched(options: FileOptions) -> int:
    return ROWS_SEARCHED + (options.header_row or 0)


def tabulate(
    source: object,
    records: Iterable[Record],
    names: Collection[str],
    options: FileOptions,
    ragged: bool = True,
) -> Cells:
    """`names` are columns that the table must have, which help to find its header."""
    records = iter(records)
    first = list(islice(records, rows_searched(options)))
    texts: list[TextRecord] = [(line, list(map(as_text, cells))) for line, cells in first]
    heading = find_heading(source, texts, names, options.header_row)
    gatherer = Gatherer(source, heading, options, ragged)
    gatherer.add_records(chain(first[heading.body :], records))
    return gatherer.cells()
