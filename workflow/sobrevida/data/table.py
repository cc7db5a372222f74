"""A validated table of lifetimes, and the file that carries it between jobs."""

import hashlib
import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from sobrevida.data.cells import LazyColumns
from sobrevida.data.columns import Column, notes_on_numbers
from sobrevida.data.numbers import number
from sobrevida.data.spellings import tidy
from sobrevida.errors import InputError, suggestion
from sobrevida.files import read_arrays, write_arrays
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note, verbatim
from sobrevida.wording.vocabulary import Field

MOST_SHOWN = 8


def abridged(numbers: Collection[float]) -> Note | list[float]:
    """The first few numbers, and a count of the rest. Notes are stored, so none may list a million rows."""
    first = list(islice(numbers, MOST_SHOWN))
    if len(numbers) <= MOST_SHOWN:
        return first
    return Note("common-and-more", items=first, more=len(numbers) - MOST_SHOWN)


def cell_fault(source: str, rows: Collection[int], column: str, message: Note) -> InputError:
    return InputError(
        Note(
            "data-cell-fault",
            source=source,
            count=len(rows),
            rows=abridged(rows),
            column=column,
            fault=message,
        )
    )


def numbers_of(source: str, name: str, column: Column, rows: Integers) -> Floats:
    if column.ordered and column.labels:  # a factor's levels may be numbers
        numbers = np.array([number(label, ".") for label in column.labels])
        if all(not label for label, value in zip(column.labels, numbers, strict=True) if np.isnan(value)):
            return numbers[column.stored]
    if not column.numeric:
        first = int(np.argmin(column.missing))
        index, message = column.doubt or (first, Note("data-not-a-number", text=column.values[first]))
        raise cell_fault(source, [rows[index]], name, message)
    return column.values


def find_column(source: str, columns: Collection[str], name: str) -> str:
    name = tidy(name)
    if name not in columns:
        alike = [column for column in columns if column.casefold() == name.casefold()]
        if len(alike) == 1:
            return alike[0]
        raise InputError(
            Note("data-no-such-column", source=source, column=name, suggestion=suggestion(name, columns))
        )
    return name


def _ready(columns: Mapping[str, Column]) -> LazyColumns[Column]:
    ready = LazyColumns.of(columns, columns.__getitem__)
    for name in ready:
        ready[name]
    return ready


@dataclass(frozen=True)
class Table:
    """Every row of the file. Rows with gaps are dropped later, by the analyses that need those columns."""

    source: str
    checksum: str
    rows: Integers
    columns: LazyColumns[Column]
    # The column that serves each of the data set's purposes, such as time or event.
    roles: dict[str, str]
    # NaN marks a gap.
    observed: Observed
    # What was detected and revised while reading.
    detected: list[Note]
    warnings: list[Note]
    # For competing risks: their names, and each row's index among them, which is -1 if it is censored.
    causes: list[str] = field(default_factory=list)
    cause: Floats = field(default_factory=lambda: np.empty(0))
    # The other lifetime of each pair.
    second: Observed | None = None
    # The numbers of the rows that are left out with a warning of their own.
    excused: Integers = field(default_factory=lambda: np.empty(0, np.int64))
    # A warning for analyses that take each row for a unit, by the column that shows that it is not.
    repeats: dict[str, Note] = field(default_factory=dict)
    # Where a layout unfolds the file's rows into others: how many there were, and the columns that it adds.
    file_rows: int = 0
    derived: list[str] = field(default_factory=list)
    # For readers. The unit is empty where it is not known.
    time_unit: str = ""
    # Those that the file states under the columns' names.
    units: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    level_labels: dict[str, dict[str, str]] = field(default_factory=dict)
    # The study's word for the event, or else the one that the data show, as the catalogue's key.
    event_label: str = ""
    evident_event: str = ""
    vocabulary: Field = "survival"
    # By role, the values in the column of events or of causes, and whether each is the event.
    endings: dict[str, list[tuple[str, bool]]] = field(default_factory=dict)

    @property
    def notes(self) -> list[Note]:
        """How the file was read, so far."""
        return [*self.detected, *notes_on_numbers({name: self.columns[name] for name in self.columns.used})]

    def only(self, names: Collection[str]) -> "Table":
        """With these columns, and those that have a role."""
        kept = [name for name in self.columns if name in names or name in self.roles.values()]
        return replace(self, columns=_ready({name: self.columns[name] for name in kept}))

    def readable(self) -> "Table":
        """With every column that can be read."""
        for name in self.columns:
            with suppress(InputError):
                self.columns[name]
        return self.only(self.columns.used)

    def margins(self) -> tuple["Table", "Table"]:
        """Each of a pair's lifetimes alone. A gap in one is a gap in both."""
        assert self.second is not None
        gaps = np.where(np.isnan(self.observed.lower + self.second.lower), np.nan, 0)
        first, second = (
            replace(
                self,
                observed=replace(observed, lower=observed.lower + gaps),
                roles=self.roles | {"time": self.roles[own], "second_time": self.roles[other]},
                second=None,
            )
            for observed, own, other in (
                (self.observed, "time", "second_time"),
                (self.second, "second_time", "time"),
            )
        )
        return first, second

    def stacked(self) -> "Table":
        """Each of a pair's lifetimes in a row of its own, with a column `margin` that says which it is."""
        assert self.second is not None
        parts = (
            np.column_stack([getattr(one, part.name) for one in (self.observed, self.second)]).ravel()
            for part in fields(Observed)
        )
        twice = np.arange(len(self.rows)).repeat(2)

        def column(name: str) -> Column:
            if name in self.columns:
                return self.columns[name].take(twice)
            return Column(np.tile([0, 1], len(self.rows)), ["1", "2"])

        columns = LazyColumns.of([*self.columns, "margin"], column)
        return replace(
            self, rows=self.rows.repeat(2), columns=columns, observed=Observed(*parts), second=None
        )

    def content_checksum(self, names: Collection[str] | None = None) -> str:
        """Of all that a model can read in these columns, wherever its file lies. By default, in all."""
        columns = {name: self.columns[name] for name in self.columns if names is None or name in names}
        labels = {name: column.labels for name, column in columns.items()}
        digest = hashlib.sha256(json.dumps([self.roles, self.causes, labels]).encode())
        arrays = [self.rows, self.cause, *(column.stored for column in columns.values())]
        arrays += [column.spelt.stored for column in columns.values() if column.spelt]
        for observed in (self.observed, self.second):
            if observed is not None:
                arrays += [getattr(observed, part.name) for part in fields(Observed)]
        for values in arrays:
            digest.update(np.ascontiguousarray(values).data)
        return digest.hexdigest()

    @property
    def complete(self) -> Flags:
        observed = self.observed
        return ~(np.isnan(observed.lower) | np.isnan(observed.entry) | np.isnan(observed.count))


_STORED_AS_WORDS = (
    *("source", "checksum", "roles", "warnings", "causes"),
    *("repeats", "file_rows", "derived", "time_unit", "units", "labels", "level_labels"),
    *("event_label", "evident_event", "vocabulary", "endings"),
)


def _column_words(column: Column) -> list[Any]:
    return [
        column.labels,
        column.doubt,
        column.warning,
        column.ordered,
        column.spelt and _column_words(column.spelt),
    ]


def save_table(path: Path, table: Table | None) -> None:
    """None stands for a declared data set whose file is absent."""
    if table is None:
        write_arrays(path, {})
        return
    words = {key: getattr(table, key) for key in _STORED_AS_WORDS}
    words["columns"], arrays = {}, {"excused": table.excused}
    for index, (name, column) in enumerate(table.columns.items()):
        words["columns"][name] = _column_words(column)
        arrays[f"column_{index}"] = column.stored
        if column.spelt:
            arrays[f"column_{index}_spelt"] = column.spelt.stored
    words["notes"] = table.notes
    for prefix, observed in (("", table.observed), ("second_", table.second)):
        if observed is not None:
            arrays |= {prefix + part.name: getattr(observed, part.name) for part in fields(Observed)}
    write_arrays(
        path,
        {
            "words": np.frombuffer(json.dumps(words, default=Note.to_json).encode(), np.uint8),
            "rows": table.rows,
            "cause": table.cause,
            **arrays,
        },
    )


def _stored_note(stored: str | dict[str, Any]) -> Note:
    """Tables that were prepared before notes had codes hold plain text."""
    return verbatim(stored) if isinstance(stored, str) else Note.from_json(stored)


def _stored_column(arrays: Mapping[str, Any], key: str, words: Any) -> Column:
    """The first release stored only the first three of its words."""
    labels, doubt, warning = words[:3]
    ordered, spelt = words[3:] or (False, None)
    return Column(
        arrays[key],
        labels,
        (doubt[0], _stored_note(doubt[1])) if doubt else None,
        _stored_note(warning) if warning else None,
        bool(ordered),
        _stored_column(arrays, f"{key}_spelt", spelt) if spelt else None,
    )


def load_table(path: Path) -> Table | None:
    arrays = read_arrays(path)
    if not arrays:
        return None
    words = json.loads(arrays["words"].tobytes())
    columns = {
        name: _stored_column(arrays, f"column_{index}", own)
        for index, (name, own) in enumerate(words.pop("columns").items())
    }

    def observed(prefix: str) -> Observed:
        return Observed(*(arrays[prefix + part.name] for part in fields(Observed)))

    words |= {
        "detected": [_stored_note(note) for note in words.pop("notes")],
        "repeats": {name: _stored_note(note) for name, note in words.get("repeats", {}).items()},
        "excused": arrays.get("excused", np.empty(0, np.int64)),
        "warnings": [_stored_note(warning) for warning in words["warnings"]],
        "cause": arrays["cause"],
        "second": observed("second_") if "second_lower" in arrays else None,
    }
    return Table(rows=arrays["rows"], observed=observed(""), columns=_ready(columns), **words)
