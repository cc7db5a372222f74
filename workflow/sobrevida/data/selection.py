"""Chooses the rows that an analysis uses, and refuses data that its model cannot take."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.table import Table, abridged, cell_fault
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Flags
from sobrevida.notes import Note


class Selection(NamedTuple):
    keep: Flags
    n_dropped: int
    warnings: list[Note]


def _spelling_warnings(name: str, column: Column) -> list[Note]:
    spellings: dict[str, list[str]] = {}
    for label in sorted(column.labels or ()):
        bare = unicodedata.normalize("NFKD", label).rstrip(".,;")
        spellings.setdefault(
            "".join(sign for sign in bare if not (sign.isspace() or unicodedata.combining(sign))), []
        ).append(label)
    doubts = [Note("data-labels-alike", labels=alike) for alike in spellings.values() if len(alike) > 1]
    warnings = [column.warning, *doubts[:5]]
    return [Note("data-in-column", column=name, warning=warning) for warning in warnings if warning]


def select_rows(table: Table, names: Sequence[str]) -> Selection:
    """The rows with units in them, and no gap in the lifetime or in the named columns."""
    if table.second is not None:
        raise InputError(Note("data-pairs-refused", source=table.source))
    refuse_roles(table, Note("data-this-model"), "weight")
    excused = np.isin(table.rows, table.excused) & ~table.complete
    gaps = {Note("data-the-lifetime"): ~table.complete & ~excused}
    gaps |= {Note("data-quoted-column", column=name): table.columns[name].missing for name in names}
    empty = table.observed.count == 0
    dropped = np.logical_or.reduce(list(gaps.values())) & ~empty
    where = [name for name, missing in gaps.items() if (missing & ~empty).any()]
    keep = ~dropped & ~empty & ~excused
    if not keep.any():
        if where:
            raise InputError(Note("data-every-row-has-gap", source=table.source, columns=where))
        if excused.any():
            raise InputError(Note("data-none-at-risk", source=table.source))
        raise InputError(Note("data-every-count-zero", source=table.source))
    warnings = table.warnings + [
        note for name in names for note in _spelling_warnings(name, table.columns[name])
    ]
    warnings += [warning for name, warning in table.repeats.items() if name not in names]
    if count := int(dropped.sum()):
        warnings.append(
            Note(
                "data-rows-dropped",
                count=count,
                total=len(keep),
                columns=where,
                rows=abridged(table.rows[dropped]),
            )
        )
    return Selection(keep, int(((dropped | excused) & ~empty).sum()), warnings)


def check_times(table: Table, allow_zero: bool) -> None:
    for role in ("time", "lower", "upper"):
        if name := table.roles.get(role):
            times = table.columns[name].values
            if (negative := times < 0).any():
                message = Note("data-negative-times", times=abridged(times[negative]))
                raise cell_fault(table.source, table.rows[negative], name, message)
            if (
                role != "lower"
                and not allow_zero
                and (zero := (times == 0) & table.complete & (table.observed.count > 0)).any()
            ):
                message = Note("data-zero-time")
                raise cell_fault(table.source, table.rows[zero], name, message)


def refuse_roles(table: Table, model: Note, *roles: str) -> None:
    for role in roles:
        if role in table.roles:
            raise InputError(
                Note(
                    "data-role-refused", source=table.source, column=table.roles[role], model=model, key=role
                )
            )


def require_right_censoring(table: Table, model: Note) -> None:
    observed = table.observed
    if (others := table.complete & (observed.left | observed.interval) & (observed.count > 0)).any():
        message = Note("data-right-censoring-only", model=model)
        raise cell_fault(table.source, table.rows[others], table.roles["upper"], message)
