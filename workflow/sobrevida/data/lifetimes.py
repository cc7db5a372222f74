"""Reads a declared data set, and checks its times and events."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from sobrevida.data.columns import MISSING, Column, parse_column
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.data.text_file import DELIMITERS, read_cells
from sobrevida.errors import InputError, listing
from sobrevida.files import checksum
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.study.dataset import Dataset

FAILED = {"1", "true", "yes", "sim", "verdadeiro"}
CENSORED = {"0", "false", "no", "não", "nao", "falso"}


def _label(text: str) -> str:
    """A status in one spelling, so that Yes is yes, and 1.0 is 1."""
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return unicodedata.normalize("NFC", text).strip().casefold()


def _events(
    source: str, name: str, cells: Sequence[str], rows: Integers, wanted: str | None
) -> tuple[Floats, list[str]]:
    """The event indicator, and any warning about it."""
    labels = {text: _label(text) for text in dict.fromkeys(cells) if text.casefold() not in MISSING}
    found = listing(f"'{text}'" for text in sorted(labels))
    warnings = []
    if wanted is None:
        failed = FAILED
        for text, label in labels.items():
            if label not in FAILED | CENSORED:
                message = f"the values are {found}. Say which one means a failure, with 'event_value'."
                raise cell_fault(source, [rows[cells.index(text)]], name, message)
    else:
        failed = {_label(wanted)}
        if not failed & set(labels.values()):
            raise InputError(
                f"{source}, column '{name}': the event_value '{wanted}' never occurs among {found}."
            )
        if len(set(labels.values())) > 2:
            warnings.append(f"Column '{name}' holds {found}. All but '{wanted}' count as censored.")
    meanings = {text: float(label in failed) for text, label in labels.items()}
    return np.array([meanings.get(text, np.nan) for text in cells]), warnings


def _check_times(source: str, name: str, column: Column, rows: Integers) -> None:
    if not column.numeric:
        first = int(np.argmin(column.missing))
        index, message = column.doubt or (first, f"'{column.values[first]}' is not a number.")
        raise cell_fault(source, [rows[index]], name, message)
    negative = column.values < 0
    if negative.any():
        message = f"a time cannot be negative ({listing(f'{time:g}' for time in column.values[negative])})."
        raise cell_fault(source, rows[negative], name, message)


def read_lifetimes(dataset: Dataset, path: Path) -> Table:
    source, cells = str(path), read_cells(path)
    rows = np.array(cells.rows)
    columns = {
        name: parse_column(texts, dataset.decimal, cells.delimiter) for name, texts in cells.columns.items()
    }

    time = find_column(source, columns, dataset.time)
    _check_times(source, time, columns[time], rows)
    event, warnings = np.ones(len(rows)), list[str]()
    if dataset.event is not None:
        name = find_column(source, columns, dataset.event)
        event, warnings = _events(source, name, cells.columns[name], rows, dataset.event_value)

    notes = [f"Read as {cells.encoding} text, separated by {DELIMITERS[cells.delimiter]}."]
    return Table(source, checksum(path), rows, columns, time, event, notes, warnings)
