"""Reads a declared data set, and checks its times, events and counts."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from sobrevida.data import r_file
from sobrevida.data.columns import MISSING, Column, parse_column
from sobrevida.data.revisions import canonical, revise
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.data.text_file import read_cells
from sobrevida.errors import InputError, listing
from sobrevida.files import checksum
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.study.dataset import Dataset

FAILED = {"1", "true", "yes", "sim", "verdadeiro"}
CENSORED = {"0", "false", "no", "não", "nao", "falso"}
UNBOUNDED = {"inf", "+inf", "infinity", "∞"}


def _events(
    source: str, name: str, cells: Sequence[str], rows: Integers, wanted: str | None
) -> tuple[Floats, list[str]]:
    """The event indicator, NaN where it is missing; and any warning about it."""
    labels = {text: canonical(text) for text in dict.fromkeys(cells) if text.casefold() not in MISSING}
    found = listing(f"'{text}'" for text in sorted(labels))
    warnings = []
    if wanted is None:
        failed = FAILED
        for text, label in labels.items():
            if label not in FAILED | CENSORED:
                message = f"the values are {found}. Say which one means a failure, with 'event_value'."
                raise cell_fault(source, [rows[cells.index(text)]], name, message)
    else:
        failed = {canonical(wanted)}
        if not failed & set(labels.values()):
            raise InputError(
                f"{source}, column '{name}': the event_value '{wanted}' never occurs among {found}."
            )
        if len(set(labels.values())) > 2:
            warnings.append(f"Column '{name}' holds {found}. All but '{wanted}' count as censored.")
    meanings = {text: float(label in failed) for text, label in labels.items()}
    return np.array([meanings.get(text, np.nan) for text in cells]), warnings


def _numbers(source: str, name: str, column: Column, rows: Integers) -> Floats:
    if not column.numeric:
        first = int(np.argmin(column.missing))
        index, message = column.doubt or (first, f"'{column.values[first]}' is not a number.")
        raise cell_fault(source, [rows[index]], name, message)
    return column.values


def read_lifetimes(dataset: Dataset, path: Path) -> Table:
    source = str(path)
    cells = r_file.read_r_cells(path) if path.suffix.lower() in r_file.SUFFIXES else read_cells(path)
    cells, notes = revise(source, cells, dataset)
    rows, texts = np.array(cells.rows), dict(cells.columns)
    declared = dataset.model_dump(
        include={"time", "event", "lower", "upper", "entry", "count"}, exclude_none=True
    )
    roles = {role: find_column(source, texts, name) for role, name in declared.items()}
    if "upper" in roles:
        texts[roles["upper"]] = tuple(
            "" if text.casefold() in UNBOUNDED else text for text in texts[roles["upper"]]
        )
    columns = {name: parse_column(values, dataset.decimal, cells.delimiter) for name, values in texts.items()}
    given = {
        role: _numbers(source, name, columns[name], rows) for role, name in roles.items() if role != "event"
    }

    def refuse(faulty: Flags, role: str, message: str) -> None:
        if faulty.any():
            raise cell_fault(source, rows[faulty], roles[role], message)

    warnings: list[str] = []
    if "time" in roles:
        event: Floats = np.ones(len(rows))
        if "event" in roles:
            event, warnings = _events(
                source, roles["event"], texts[roles["event"]], rows, dataset.event_value
            )
        lower = np.where(np.isnan(event), np.nan, given["time"])
        upper = np.where(event == 1, lower, np.inf)
    else:
        lower, upper = given["lower"], np.where(np.isnan(given["upper"]), np.inf, given["upper"])
        refuse(lower > upper, "lower", f"it is above '{roles['upper']}'.")
        lower = np.where(np.isnan(lower) | ((lower == 0) & (upper > 0)), -np.inf, lower)
        lower[np.isinf(lower) & np.isinf(upper)] = np.nan  # nothing is known

    entry, count = given.get("entry", np.full(len(rows), -np.inf)), given.get("count", np.ones(len(rows)))
    refuse((count < 0) | (count % 1 > 0), "count", "a count is a whole number, zero or more.")
    if "entry" in roles:
        refuse(entry < 0, "entry", "a time cannot be negative.")
        lower = np.where(np.isneginf(lower) & (entry > 0), np.minimum(entry, upper), lower)
        refuse((entry > lower) & np.isfinite(lower), "entry", "a unit cannot enter after its time.")
        if (unseen := (entry == lower) & ((upper == lower) | np.isinf(upper))).any():
            warnings.append(
                "Units that leave as they enter were never at risk, and are dropped: row "
                f"{listing(rows[unseen])}."
            )
            lower = np.where(unseen, np.nan, lower)
    observed = Observed(lower, upper, entry, count)
    return Table(source, checksum(path), rows, columns, roles, observed, [cells.detected, *notes], warnings)
