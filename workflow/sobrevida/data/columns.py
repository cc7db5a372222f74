"""A column as an analysis takes it: numbers, or labels."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sobrevida.maths.arrays import Flags, Integers
from sobrevida.notes import Note


@dataclass(frozen=True)
class Column:
    """Numbers, with NaN where one is missing; or indices of labels, among which a gap is the empty one."""

    stored: NDArray[Any]
    labels: list[str] | None = None
    # Labels that look like spoilt numbers have the index of a row at fault, and what is wrong with it.
    doubt: tuple[int, Note] | None = None
    # Shown by each analysis that uses the column.
    warning: Note | None = None
    # Whether the labels stand in a declared order. If not, an analysis sorts them.
    ordered: bool = False
    # For numbers that would lose something as labels, such as 1.1 and 1.10: the column as it is written.
    spelt: "Column | None" = None
    # The decimal mark, if the column's own values show it; "?" if they can be read with either.
    mark: str = ""
    # Whether its values could be read with either mark, and took the comma of the other columns.
    takes_comma: bool = False
    grouped: bool = False

    @property
    def as_labels(self) -> "Column":
        """The column to use as a group, a cluster or a factor. It may still be numeric."""
        return self.spelt or self

    @property
    def numeric(self) -> bool:
        return self.labels is None

    @cached_property
    def values(self) -> NDArray[Any]:
        return self.stored if self.labels is None else np.array(self.labels)[self.stored]

    @property
    def missing(self) -> Flags:
        return (
            np.isnan(self.stored)
            if self.labels is None
            else np.array([not label for label in self.labels])[self.stored]
        )

    def take(self, rows: Integers) -> "Column":
        """`rows` must include any that is in doubt."""
        doubt = self.doubt and (int(np.argmax(rows == self.doubt[0])), self.doubt[1])
        return replace(
            self, stored=self.stored[rows], doubt=doubt, spelt=self.spelt and self.spelt.take(rows)
        )


def notes_on_numbers(columns: Mapping[str, Column]) -> list[Note]:
    """The decimal marks and the grouping that were detected in them."""
    notes = [
        Note("data-takes-decimal-comma", column=name) for name, one in columns.items() if one.takes_comma
    ]
    if commas := [name for name, column in columns.items() if column.mark == ","]:
        notes.append(Note("data-decimal-comma", columns=commas))
    if grouped := [name for name, column in columns.items() if column.grouped]:
        notes.append(Note("data-thousands-grouped", columns=grouped))
    return notes
