"""Builds an analysis's sample from a table and a formula."""

import unicodedata
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sobrevida.data.columns import Column
from sobrevida.data.formula import Parsed, parse_formula
from sobrevida.data.sample import Sample
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.errors import InputError, listing
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.linear import collinear_columns

MOST_LEVELS = 1000


def _covariate(table: Table, name: str, keep: Flags, as_labels: bool) -> NDArray[Any]:
    column = table.columns[name]
    if column.doubt and not as_labels:
        index, message = column.doubt
        raise cell_fault(table.source, [table.rows[index]], name, f"{message} For labels, write C({name}).")
    values = column.values[keep]
    if as_labels or not column.numeric:
        levels = len(np.unique(values))
        if levels == 1:
            raise InputError(
                f"{table.source}, column '{name}': it is constant, so it has no effect to estimate."
            )
        if levels > MOST_LEVELS:
            raise InputError(
                f"{table.source}, column '{name}': {levels:,} levels are over the limit of {MOST_LEVELS:,}."
            )
    whole = (
        column.numeric and as_labels and (values == np.round(values)).all() and np.abs(values).max() < 2**53
    )
    return values.astype(np.int64) if whole else values  # level 2 is then not named 2.0


def _spelling_warnings(name: str, column: Column) -> list[str]:
    spellings: dict[str, list[str]] = {}
    for label in () if column.numeric else np.unique(column.values):
        bare = unicodedata.normalize("NFKC", label).casefold().rstrip(".,;")
        spellings.setdefault("".join(bare.split()), []).append(f"'{label}'")
    return [
        f"In column '{name}', {' and '.join(alike)} look alike, but count as different levels."
        for alike in spellings.values()
        if len(alike) > 1
    ]


def _design(table: Table, parsed: Parsed, names: Sequence[str], keep: Flags) -> tuple[Floats, list[str]]:
    covariates = {
        written: _covariate(table, name, keep, written in parsed.labels)
        for written, name in zip(parsed.columns, names, strict=True)
    }
    frame = pd.DataFrame(covariates, index=pd.RangeIndex(int(keep.sum())))
    try:
        with warnings.catch_warnings():
            # Formulaic only warns of labels outside the declared levels, and codes them as the base level.
            warnings.simplefilter("error", UserWarning)
            warnings.filterwarnings("error", message=".*categories outside.*")
            warnings.simplefilter("ignore", RuntimeWarning)
            matrix = parsed.formula.get_model_matrix(frame, context={}, na_action="ignore", output="numpy")
            design = np.ascontiguousarray(matrix, dtype=float)
    except Exception as error:  # a formula is code, and may raise anything
        raise InputError(f"{table.source}: the formula cannot be evaluated: {error}") from None
    terms = list(matrix.model_spec.column_names)

    for term, values in zip(terms, design.T, strict=True):
        if not np.isfinite(values).all():
            rows = table.rows[keep][~np.isfinite(values)]
            raise cell_fault(table.source, rows, term, "the formula gives no finite number here.")
    if collinear := [f"'{terms[index]}'" for index in collinear_columns(design)]:
        fault = "is constant" if len(collinear) == 1 else "are collinear"
        raise InputError(
            f"{table.source}: {listing(collinear)} {fault}. Remove {collinear[-1]} from the formula."
        )
    return design, terms


def build_sample(table: Table, formula: str) -> Sample:
    """The rows with no gap in the time, the event or a column that the formula uses."""
    parsed = parse_formula(formula, table.columns)
    names = [find_column(table.source, table.columns, name) for name in parsed.columns]
    gaps = {"the time or the event": ~table.complete} | {
        f"'{name}'": table.columns[name].missing for name in names
    }
    keep = ~np.logical_or.reduce(list(gaps.values()))
    where = listing(name for name, missing in gaps.items() if missing.any())
    if not keep.any():
        raise InputError(f"{table.source}: every row has a gap in {where}.")
    if (zero := keep & (table.time == 0)).any():
        message = "this model works on log time, so a time cannot be zero."
        raise cell_fault(table.source, table.rows[zero], table.time_column, message)

    notes = table.warnings + [
        note for name in names for note in _spelling_warnings(name, table.columns[name])
    ]
    if dropped := int((~keep).sum()):
        notes.append(
            f"Dropped {dropped:,} of {len(keep):,} rows for a gap in {where}: "
            f"row{'s' * (dropped > 1)} {listing(table.rows[~keep])}."
        )
    design, terms = _design(table, parsed, names, keep)
    return Sample(
        table.time[keep], table.event[keep] == 1, design, terms, np.flatnonzero(keep) + 1, dropped, notes
    )
