"""A source's table as named columns, before anything is made of their values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, time, timedelta
from functools import partial
from types import MappingProxyType
from typing import Generic, NamedTuple, TypeVar

from sobrevida.data.raw import RawColumn
from sobrevida.maths.arrays import Integers
from sobrevida.notes import Note

T = TypeVar("T")


class Unreadable(NamedTuple):
    """A cell whose value cannot be known. It stops only a study that uses its column."""

    fault: Note


Value = str | int | float | bool | date | time | timedelta | Unreadable
# A row that is not blank: the number that an editor or a spreadsheet shows for it, and its cells.
Record = tuple[int, list[Value]]
TextRecord = tuple[int, list[str]]


class LazyColumns(Mapping[str, T], Generic[T]):
    """Makes each column when it is first asked for, so that one which no study uses costs nothing."""

    def __init__(self, makers: Mapping[str, Callable[[], T]]) -> None:
        self._makers = makers
        self._made: dict[str, T] = {}

    @classmethod
    def of(cls, names: Sequence[str] | Mapping[str, object], make: Callable[[str], T]) -> "LazyColumns[T]":
        return cls({name: partial(make, name) for name in names})

    def __getitem__(self, name: str) -> T:
        if name not in self._made:
            self._made[name] = self._makers[name]()
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)

    @property
    def used(self) -> list[str]:
        return [name for name in self._makers if name in self._made]


class Cells(NamedTuple):
    columns: Mapping[str, RawColumn]
    rows: Integers
    # How the file was read.
    detected: list[Note]
    # Whether 1.234 is a decimal here, if nothing else settles it.
    points_are_decimal: bool = True
    # Shown by every analysis of these data.
    warnings: Sequence[Note] = ()
    # What the source says of each column, by its name.
    units: Mapping[str, str] = MappingProxyType({})
    labels: Mapping[str, str] = MappingProxyType({})
    # By column, and then by row. These cells stand as gaps in `columns`.
    unreadable: Mapping[str, Mapping[int, Note]] = MappingProxyType({})
    # The rows that were found to hold no unit: units of measure, totals and notes.
    skipped: Sequence[int] = ()

    def take(self, places: Integers) -> "Cells":
        columns = LazyColumns.of(self.columns, lambda name: self.columns[name].take(places))
        return self._replace(columns=columns, rows=self.rows[places])

    def with_columns(self, added: Mapping[str, RawColumn]) -> "Cells":
        """A column of the same name is replaced."""
        names = list(dict.fromkeys([*self.columns, *added]))
        columns = LazyColumns.of(names, lambda name: added[name] if name in added else self.columns[name])
        return self._replace(columns=columns)
