"""A validated table of lifetimes, and the file that carries it between jobs."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass, field, fields, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from sobrevida.data.cells import tidy
from sobrevida.data.columns import Column
from sobrevida.errors import InputError, suggestion
from sobrevida.files import read_arrays, write_arrays
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note, verbatim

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


@dataclass(frozen=True)
class Table:
    """Every row of the file. Rows with gaps are dropped later, by the analyses that need those columns."""

    source: str
    checksum: str
    rows: Integers
    columns: dict[str, Column]
    # The column that serves each of the data set's purposes, such as time or event.
    roles: dict[str, str]
    # NaN marks a gap.
    observed: Observed
    # What was detected and revised while reading.
    notes: list[Note]
    warnings: list[Note]
    # For competing risks: their names, and each row's index among them, which is -1 if it is censored.
    causes: list[str] = field(default_factory=list)
    cause: Floats = field(default_factory=lambda: np.empty(0))
    # The other lifetime of each pair.
    second: Observed | None = None

    def margins(self) -> tuple["Table", "Table"]:
        """Each of a pair's lifetimes alone. A gap in one is a gap in both."""
        assert self.second is not None
        gaps = np.where(np.isnan(self.observed.lower + self.second.lower), np.nan, 0)
        first, second = (
            replace(
                self,
                observed=replace(observed, lower=observed.lower + gaps),
                roles=self.roles | {"time": self.roles[role]},
                second=None,
            )
            for observed, role in ((self.observed, "time"), (self.second, "second_time"))
        )
        return first, second

    def stacked(self) -> "Table":
        """Each of a pair's lifetimes in a row of its own, with a column `margin` that says which it is."""
        assert self.second is not None
        parts = (
            np.column_stack([getattr(one, part.name) for one in (self.observed, self.second)]).ravel()
            for part in fields(Observed)
        )
        columns = {
            name: replace(
                column,
                stored=column.stored.repeat(2),
                doubt=column.doubt and (2 * column.doubt[0], column.doubt[1]),
            )
            for name, column in self.columns.items()
        }
        columns.setdefault("margin", Column(np.tile([0, 1], len(self.rows)), ["1", "2"]))
        return replace(
            self, rows=self.rows.repeat(2), columns=columns, observed=Observed(*parts), second=None
        )

    def content_checksum(self) -> str:
        """Of all that a model can read in it, wherever its file lies."""
        labels = {name: column.labels for name, column in self.columns.items()}
        digest = hashlib.sha256(json.dumps([self.roles, self.causes, labels]).encode())
        arrays = [self.rows, self.cause, *(column.stored for column in self.columns.values())]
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


def save_table(path: Path, table: Table | None) -> None:
    """None stands for a declared data set whose file is absent."""
    if table is None:
        write_arrays(path, {})
        return
    words = {
        key: getattr(table, key) for key in ("source", "checksum", "roles", "notes", "warnings", "causes")
    }
    words["columns"] = {
        name: (column.labels, column.doubt, column.warning) for name, column in table.columns.items()
    }
    arrays = {f"column_{index}": column.stored for index, column in enumerate(table.columns.values())}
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


def load_table(path: Path) -> Table | None:
    arrays = read_arrays(path)
    if not arrays:
        return None
    words = json.loads(arrays["words"].tobytes())
    columns = {
        name: Column(
            arrays[f"column_{index}"],
            labels,
            (doubt[0], _stored_note(doubt[1])) if doubt else None,
            _stored_note(warning) if warning else None,
        )
        for index, (name, (labels, doubt, warning)) in enumerate(words.pop("columns").items())
    }

    def observed(prefix: str) -> Observed:
        return Observed(*(arrays[prefix + part.name] for part in fields(Observed)))

    words |= {
        "notes": [_stored_note(note) for note in words["notes"]],
        "warnings": [_stored_note(warning) for warning in words["warnings"]],
        "cause": arrays["cause"],
        "second": observed("second_") if "second_lower" in arrays else None,
    }
    return Table(rows=arrays["rows"], observed=observed(""), columns=columns, **words)
