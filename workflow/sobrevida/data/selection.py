"""Chooses the rows that an analysis uses, and refuses data that its model cannot take."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.table import Table, cell_fault
from sobrevida.errors import InputError, listing
from sobrevida.maths.arrays import Flags


class Selection(NamedTuple):
    keep: Flags
    n_dropped: int
    warnings: list[str]


def _spelling_warnings(name: str, column: Column) -> list[str]:
    spellings: dict[str, list[str]] = {}
    for label in sorted(column.labels or ()):
        bare = unicodedata.normalize("NFKD", label).rstrip(".,;")
        spellings.setdefault(
            "".join(sign for sign in bare if not (sign.isspace() or unicodedata.combining(sign))), []
        ).append(f"'{label}'")
    doubts = [
        f"{' and '.join(alike)} look alike, but count as different levels."
        for alike in spellings.values()
        if len(alike) > 1
    ]
    return [f"In column '{name}', {text}" for text in (column.warning, *doubts[:5]) if text]


def select_rows(table: Table, names: Sequence[str]) -> Selection:
    """The rows with units in them, and no gap in the lifetime or in the named columns."""
    if table.second is not None:
        raise InputError(
            f"{table.source}: this model takes one lifetime for each row, but the data set has pairs. Use "
            "'bivariate_weibull' or 'shared_frailty', or declare a data set for each lifetime."
        )
    gaps = {"the lifetime": ~table.complete} | {f"'{name}'": table.columns[name].missing for name in names}
    empty = table.observed.count == 0
    dropped = np.logical_or.reduce(list(gaps.values())) & ~empty
    where = listing(name for name, missing in gaps.items() if (missing & ~empty).any())
    keep = ~dropped & ~empty
    if not keep.any():
        raise InputError(
            f"{table.source}: every row has {f'a gap in {where}' if where else 'a count of zero'}."
        )
    warnings = table.warnings + [
        note for name in names for note in _spelling_warnings(name, table.columns[name])
    ]
    if count := int(dropped.sum()):
        warnings.append(
            f"Dropped {count:,} of {len(keep):,} rows for a gap in {where}: "
            f"row{'s' * (count > 1)} {listing(table.rows[dropped])}."
        )
    return Selection(keep, count, warnings)


def check_times(table: Table, allow_zero: bool) -> None:
    for role in ("time", "lower", "upper"):
        if name := table.roles.get(role):
            times = table.columns[name].values
            if (negative := times < 0).any():
                found = listing(f"{time:g}" for time in times[negative])
                raise cell_fault(
                    table.source, table.rows[negative], name, f"a time cannot be negative ({found})."
                )
            if (
                role != "lower"
                and not allow_zero
                and (zero := (times == 0) & table.complete & (table.observed.count > 0)).any()
            ):
                message = "this model works on log time, so a time cannot be zero."
                raise cell_fault(table.source, table.rows[zero], name, message)


def refuse_roles(table: Table, model: str, *roles: str) -> None:
    for role in roles:
        if role in table.roles:
            raise InputError(
                f"{table.source}, column '{table.roles[role]}': {model} cannot take the key '{role}'."
            )


def require_right_censoring(table: Table, model: str) -> None:
    observed = table.observed
    if (others := table.complete & (observed.left | observed.interval) & (observed.count > 0)).any():
        message = (
            f"{model} takes exact and right-censored times only. Fit a family such as 'weibull' to these "
            "data."
        )
        raise cell_fault(table.source, table.rows[others], table.roles["upper"], message)
