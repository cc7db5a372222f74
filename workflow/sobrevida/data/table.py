"""A validated table of lifetimes, and the file that carries it between jobs."""

import json
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.errors import InputError, listing, suggestion
from sobrevida.files import read_arrays, write_arrays
from sobrevida.maths.arrays import Flags, Integers
from sobrevida.maths.observed import Observed


def cell_fault(source: str, rows: Collection[int], column: str, message: str) -> InputError:
    return InputError(f"{source}, row{'s' * (len(rows) > 1)} {listing(rows)}, column '{column}': {message}")


def find_column(source: str, columns: Collection[str], name: str) -> str:
    name = unicodedata.normalize("NFC", name)
    if name not in columns:
        alike = [column for column in columns if column.casefold() == name.casefold()]
        if len(alike) == 1:
            return alike[0]
        raise InputError(f"{source}: there is no column '{name}'. {suggestion(name, columns)}")
    return name


@dataclass(frozen=True)
class Table:
    """Every row of the file. Rows with gaps are dropped later, by the analyses that need those columns."""

    source: str
    checksum: str
    rows: Integers
    columns: dict[str, Column]
    # The column that serves as each of time, event, lower, upper, entry and count, if the data set has it.
    roles: dict[str, str]
    # NaN marks a gap.
    observed: Observed
    # What was detected and revised while reading, in words.
    notes: list[str]
    warnings: list[str]

    @property
    def complete(self) -> Flags:
        observed = self.observed
        return ~(np.isnan(observed.lower) | np.isnan(observed.entry) | np.isnan(observed.count))


def save_table(path: Path, table: Table | None) -> None:
    """None stands for a declared data set whose file is absent."""
    if table is None:
        write_arrays(path, {})
        return
    words = {key: getattr(table, key) for key in ("source", "checksum", "roles", "notes", "warnings")}
    words["doubts"] = {name: column.doubt for name, column in table.columns.items()}
    arrays = {f"column_{index}": column.values for index, column in enumerate(table.columns.values())}
    arrays |= {field.name: getattr(table.observed, field.name) for field in fields(Observed)}
    write_arrays(path, {"words": np.array(json.dumps(words)), "rows": table.rows, **arrays})


def load_table(path: Path) -> Table | None:
    arrays = read_arrays(path)
    if not arrays:
        return None
    words = json.loads(arrays["words"].item())
    columns = {
        name: Column(arrays[f"column_{index}"], doubt and tuple(doubt))
        for index, (name, doubt) in enumerate(words.pop("doubts").items())
    }
    observed = Observed(*(arrays[field.name] for field in fields(Observed)))
    return Table(rows=arrays["rows"], observed=observed, columns=columns, **words)
