"""A proposal in the making: what is known of a file's columns, and which of them have no role yet."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.dates import looks_like_a_date
from sobrevida.data.outcomes import Coded
from sobrevida.data.reader import Reader
from sobrevida.notes import Note
from sobrevida.proposal.vocabulary import is_named
from sobrevida.study.dataset import FileOptions

MOST_LEVELS = 10


class Key(NamedTuple):
    """One key of the data set. With no value, its remark is a question."""

    name: str
    value: str | None
    remark: Note | None = None


@dataclass
class Proposal:
    rows: int
    notes: list[Note]
    keys: list[Key] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    group: str | None = None
    # Why each column that has no role was left out.
    unused: dict[str, Note] = field(default_factory=dict)
    has_zero_times: bool = False

    def has(self, name: str) -> bool:
        return any(key.name == name for key in self.keys)


class Guesser:
    def __init__(self, source: str, cells: Cells, options: FileOptions) -> None:
        self.source, self.cells, self.reader = source, cells, Reader(source, cells, options)
        measures = {name: self.reader.measure(name) for name in cells.columns}
        self.marked = {name for name, measure in measures.items() if measure.above is not None}
        self.columns = {name: measure.column for name, measure in measures.items()}
        self.free = [name for name, column in self.columns.items() if not column.missing.all()]
        self.proposal = Proposal(len(cells.rows), list(cells.detected))
        self.failures = len(cells.rows)

    def assign(self, key: str, column: str, remark: Note) -> None:
        """Gives a column its role. `remark` says why."""
        self.free.remove(column)
        self.proposal.keys.append(Key(key, column, remark))

    def ask(self, key: str, question: Note, about: list[str] | None = None) -> None:
        """Leaves a key for the user to answer. The columns that it is `about` get no other role."""
        self.proposal.keys.append(Key(key, None, question))
        for name in about or ():
            self.free.remove(name)
            self.proposal.unused[name] = Note("init-unused-candidate", key=key)

    def coded(self, name: str, gaps: frozenset[str] | set[str] = frozenset()) -> Coded:
        return self.reader.coded(name, unknown_is_gap=bool(gaps))

    def is_dates(self, name: str) -> bool:
        labels = [label for label in (self.columns[name].labels or [])[:50] if label]
        return bool(labels) and all(map(looks_like_a_date, labels))

    def is_number(self, name: str) -> bool:
        """Whether a column is mostly numbers. A few typos are allowed, so that the run can point to them."""
        column = self.columns[name]
        if column.labels is None or column.doubt is None:
            return column.numeric
        return bool(np.mean([label[:1].isdigit() for label in column.labels]) > 0.7) and not self.is_dates(
            name
        )

    def levels(self, name: str) -> int:
        return len(np.unique(self.columns[name].stored[~self.columns[name].missing]))

    def is_identifier(self, name: str) -> bool:
        values = self.columns[name].stored
        counting = self.columns[name].numeric and len(values) > 2 and bool((np.diff(values) == 1).all())
        return (counting and not is_named(name, "time")) or (
            is_named(name, "label")
            and self.levels(name) > 0.9 * len(values)
            and not is_named(name, "time")
            and not is_named(name, "time_unit")
        )
