"""The table of a file that declares its columns, as R, Parquet, SPSS, Stata and SAS do."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from sobrevida.data.cells import Cells, LazyColumns
from sobrevida.data.limits import check_shape
from sobrevida.data.raw import Factor, Numbers, RawColumn, Written
from sobrevida.data.spellings import tidy
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions


class Variable(NamedTuple):
    name: str
    read: Callable[[], RawColumn]
    label: str = ""
    unit: str = ""

    @classmethod
    def ready(cls, name: str, column: RawColumn, label: str = "", unit: str = "") -> "Variable":
        return cls(name, lambda: column, label, unit)


def refuse_sheet(source: object, options: FileOptions) -> None:
    if options.sheet is not None:
        raise InputError(Note("formats-no-sheets", path=source))


def _code(value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:.15g}"


def labelled(name: str, column: RawColumn, labels: Mapping[Any, str], notes: list[Note]) -> RawColumn:
    """A factor, if every value has a label. Otherwise it is a measurement, and `notes` says what is lost."""
    import pandas as pd

    if isinstance(column, Numbers):
        index, found = pd.factorize(column.values)
        values, codes = (
            found.tolist(),
            sorted(code for code in labels if not isinstance(code, str) and code == code),
        )
    elif isinstance(column, Written):
        values, index = column.distinct
        codes = [code for code in labels if isinstance(code, str) and code]
    else:
        return column
    places = {code: place for place, code in enumerate(codes)}
    words = [tidy(labels[code]) or _code(code) for code in codes]
    if any(value not in places and value != "" for value in values):
        if used := sorted(places[value] for value in values if value in places):
            meanings = [f"{_code(codes[place])} = {words[place]}" for place in used]
            notes.append(Note("formats-labels-unused", column=name, meanings=meanings))
        return column
    # Two codes that share a label are still two values.
    levels = [
        word if words.count(word) == 1 else f"{word} ({_code(code)})"
        for word, code in zip(words, codes, strict=True)
    ]
    place_of = np.array([*(places.get(value, -1) for value in values), -1])
    return Factor(levels, place_of[index], list(map(_code, codes)))


def variable_cells(
    source: object, variables: Sequence[Variable], length: int, detected: list[Note], options: FileOptions
) -> Cells:
    """Rows are numbered from 1, as those programs show them."""
    check_shape(source, length, len(variables))
    named = {tidy(one.name): one for one in variables}
    if not length or not named or len(named) < len(variables):
        raise InputError(Note("formats-table-unusable", path=source))
    cells = Cells(
        LazyColumns({name: one.read for name, one in named.items()}),
        np.arange(1, length + 1),
        detected,
        units={name: one.unit for name, one in named.items() if one.unit},
        labels={name: tidy(one.label) for name, one in named.items() if one.label.strip()},
    )
    return cells.take(np.arange(min(options.last_row, length))) if options.last_row else cells
