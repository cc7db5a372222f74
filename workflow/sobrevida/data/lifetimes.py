"""Reads a declared data set, and checks its times, events and counts."""

from pathlib import Path

import numpy as np

from sobrevida.data import r_file
from sobrevida.data.columns import parse_column
from sobrevida.data.outcomes import Causes, Coded, read_causes, read_events
from sobrevida.data.revisions import revise
from sobrevida.data.table import Table, cell_fault, find_column, numbers_of
from sobrevida.data.text_file import read_cells
from sobrevida.errors import listing
from sobrevida.files import checksum
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.observed import Observed
from sobrevida.study.dataset import Dataset

UNBOUNDED = {"inf", "+inf", "infinity", "∞"}


def _right_censored(time: Floats, event: Floats) -> tuple[Floats, Floats]:
    lower = np.where(np.isnan(event), np.nan, time)
    return lower, np.where(event == 1, lower, np.inf)


def read_lifetimes(dataset: Dataset, path: Path) -> Table:
    source = str(path)
    cells = r_file.read_r_cells(path) if path.suffix.lower() in r_file.SUFFIXES else read_cells(path)
    cells, notes = revise(source, cells, dataset)
    rows, texts = np.array(cells.rows), dict(cells.columns)
    roles = {role: find_column(source, texts, name) for role, name in dataset.roles.items()}
    if "upper" in roles:
        texts[roles["upper"]] = tuple(
            "" if text.casefold() in UNBOUNDED else text for text in texts[roles["upper"]]
        )
    columns = {name: parse_column(values, dataset.decimal, cells.delimiter) for name, values in texts.items()}
    given = {
        role: numbers_of(source, name, columns[name], rows)
        for role, name in roles.items()
        if not role.endswith(("event", "cause"))
    }
    if dataset.multiply_by != dataset.divide_by:
        notes.append(f"Times are multiplied by {dataset.multiply_by:g} / {dataset.divide_by:g}.")
        for role in given.keys() - {"count"}:
            given[role] = given[role] * dataset.multiply_by / dataset.divide_by

    def refuse(faulty: Flags, role: str, message: str) -> None:
        if faulty.any():
            raise cell_fault(source, rows[faulty], roles[role], message)

    warnings: list[str] = []

    def coded(role: str) -> Coded:
        return Coded(source, roles[role], texts[roles[role]], rows)

    def events(role: str) -> Floats:
        if role not in roles:
            return np.ones(len(rows))
        event, doubts = read_events(coded(role), dataset.event_value)
        warnings.extend(doubts)
        return event

    causes = Causes([], np.empty(0), [])
    if "time" in roles:
        event = events("event")
        if "cause" in roles:
            causes = read_causes(coded("cause"), dataset.censored_value, event if "event" in roles else None)
            event = np.minimum(causes.of_row + 1, 1)
            warnings += causes.warnings
        lower, upper = _right_censored(given["time"], event)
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
    second = None
    if "second_time" in roles:
        second = Observed(*_right_censored(given["second_time"], events("second_event")), entry, count)
    notes = [cells.detected, *notes]
    return Table(
        source,
        checksum(path),
        rows,
        columns,
        roles,
        observed,
        notes,
        warnings,
        causes.names,
        causes.of_row,
        second,
    )
