"""A validated table of lifetimes, and the file that carries it between jobs."""

import json
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.errors import InputError, listing, suggestion
from sobrevida.files import read_arrays, write_arrays
from sobrevida.maths.arrays import Flags, Floats, Integers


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
    time_column: str
    # 1 for a failure, 0 for a censored unit, NaN where the file does not say.
    event: Floats
    # What was detected while reading, in words.
    notes: list[str]
    warnings: list[str]

    @property
    def time(self) -> Floats:
        return self.columns[self.time_column].values

    @property
    def complete(self) -> Flags:
        return ~np.isnan(self.time) & ~np.isnan(self.event)


def save_table(path: Path, table: Table | None) -> None:
    """None stands for a declared data set whose file is absent."""
    if table is None:
        write_arrays(path, {})
        return
    words = {key: getattr(table, key) for key in ("source", "checksum", "time_column", "notes", "warnings")}
    words["doubts"] = {name: column.doubt for name, column in table.columns.items()}
    values = {f"column_{index}": column.values for index, column in enumerate(table.columns.values())}
    write_arrays(
        path, {"words": np.array(json.dumps(words)), "rows": table.rows, "event": table.event, **values}
    )


def load_table(path: Path) -> Table | None:
    arrays = read_arrays(path)
    if not arrays:
        return None
    words = json.loads(arrays["words"].item())
    columns = {
        name: Column(arrays[f"column_{index}"], doubt and tuple(doubt))
        for index, (name, doubt) in enumerate(words.pop("doubts").items())
    }
    return Table(rows=arrays["rows"], event=arrays["event"], columns=columns, **words)
