"""Builds an analysis's sample from a table and a formula."""

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sobrevida.data.formula import parse_formula
from sobrevida.data.limits import check_limit
from sobrevida.data.sample import Sample
from sobrevida.data.selection import select_rows
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.errors import InputError, listing, suggestion
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.linear import collinear_columns
from sobrevida.maths.observed import thinned
from sobrevida.study.base import Problem

# A formula is first tried on this many rows, to learn how many terms it has.
TRIED_ROWS = 20_000
Cases = Mapping[str, Mapping[str, str]]


def _covariate(table: Table, name: str, keep: Flags, as_labels: bool) -> NDArray[Any]:
    column = table.columns[name]
    if column.doubt and not as_labels:
        index, message = column.doubt
        raise cell_fault(table.source, [table.rows[index]], name, f"{message} For labels, write C({name}).")
    if as_labels or not column.numeric:
        levels = len(np.unique(column.stored[keep]))
        if levels == 1:
            raise InputError(
                f"{table.source}, column '{name}': it is constant, so it has no effect to estimate."
            )
        check_limit(f"{table.source}, column '{name}'", "levels", levels)
    values = column.values[keep]
    whole = (
        column.numeric and as_labels and (values == np.round(values)).all() and np.abs(values).max() < 2**53
    )
    return values.astype(np.int64) if whole else values  # level 2 is then not named 2.0


@contextmanager
def _evaluating(table: Table) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            # Formulaic only warns of labels outside the declared levels, and codes them as the base level.
            warnings.filterwarnings("error", message=".*categories outside.*")
            warnings.simplefilter("ignore", RuntimeWarning)
            yield
    except Exception as error:  # a formula is code, and may raise anything
        raise InputError(f"{table.source}: the formula cannot be evaluated: {error}") from None


def _case_row(table: Table, spec: Any, frame: pd.DataFrame, name: str, given: Mapping[str, str]) -> Floats:
    for key in sorted(given.keys() ^ set(frame.columns)):
        fault = (
            f"The formula has no '{key}'. {suggestion(key, frame.columns)}"
            if key in given
            else f"Give '{key}' a value."
        )
        raise Problem(("cases", name), fault)
    values: dict[str, list[Any]] = {}
    for key, text in given.items():
        if frame[key].dtype.kind not in "fi":
            spellings = {label.casefold(): label for label in frame[key].unique()}
            text = text if (frame[key] == text).any() else spellings.get(text.casefold(), text)
            if not (frame[key] == text).any():
                raise Problem(
                    ("cases", name, key), f"'{text}' never occurs. {suggestion(text, frame[key].unique())}"
                )
            values[key] = [text]
            continue
        try:
            values[key] = [float(text)]
        except ValueError:
            raise Problem(("cases", name, key), f"'{text}' is not a number.") from None
    with _evaluating(table):
        row = np.asarray(spec.get_model_matrix(pd.DataFrame(values, index=[0]), context={}), dtype=float)[0]
    if not np.isfinite(row).all():
        raise Problem(("cases", name), "The formula gives no finite number for these values.")
    return row


def _repeat_dependent(spec: Any) -> bool:
    """Whether a term, such as center(x), is worked out from all the rows."""
    return any(not key.startswith("C(") for key, state in spec.transform_state.items() if state)


def build_sample(table: Table, formula: str, cases: Cases | None = None, also: Sequence[str] = ()) -> Sample:
    """`also` names further columns in which a row must have no gap."""
    parsed = parse_formula(formula, table.columns)
    names = {written: find_column(table.source, table.columns, written) for written in parsed.columns}
    keep, n_dropped, notes = select_rows(table, list(dict.fromkeys([*names.values(), *also])))
    observed = table.observed[keep]
    covariates = {
        written: _covariate(table, name, keep, written in parsed.labels) for written, name in names.items()
    }
    frame = pd.DataFrame(covariates, index=pd.RangeIndex(len(observed)))
    for written, name in names.items():
        if table.columns[name].labels and table.columns[name].warning:
            # Which level is the base must not hang on which case happened to be the commonest.
            frame[written] = pd.Categorical(frame[written], sorted(frame[written].unique(), key=str.casefold))
    options = {"context": {}, "na_action": "ignore", "output": "numpy"}
    if len(frame) > 5 * TRIED_ROWS:
        with _evaluating(table):
            width = parsed.formula.get_model_matrix(
                frame[thinned(len(frame), TRIED_ROWS)], **options | {"output": "sparse"}
            ).shape[1]
        check_limit(table.source, "rows times terms", len(frame) * width)
    with _evaluating(table):
        matrix = parsed.formula.get_model_matrix(frame, **options)
        if (observed.count != 1).any() and _repeat_dependent(matrix.model_spec):
            repeated = frame.loc[frame.index.repeat(observed.count.astype(int))].reset_index(drop=True)
            matrix = parsed.formula.get_model_matrix(repeated, **options).model_spec.get_model_matrix(
                frame, context={}
            )
        design = np.ascontiguousarray(matrix, dtype=float)
    spec = matrix.model_spec
    terms = list(spec.column_names)

    for term, values in zip(terms, design.T, strict=True):
        if not np.isfinite(values).all():
            rows = table.rows[keep][~np.isfinite(values)]
            raise cell_fault(table.source, rows, term, "the formula gives no finite number here.")
    if collinear := [f"'{terms[index]}'" for index in collinear_columns(design)]:
        fault = "is constant" if len(collinear) == 1 else "are collinear"
        raise InputError(
            f"{table.source}: {listing(collinear)} {fault}. Remove {collinear[-1]} from the formula."
        )

    case_rows = {name: _case_row(table, spec, frame, name, given) for name, given in (cases or {}).items()}
    for name, row in case_rows.items():
        if beyond := np.flatnonzero((row < design.min(axis=0)) | (row > design.max(axis=0))).tolist():
            notes.append(
                f"Case '{name}' lies outside the data in {listing(terms[index] for index in beyond)}."
            )
    return Sample(
        observed,
        design,
        terms,
        np.flatnonzero(keep) + 1,
        n_dropped,
        notes,
        term_columns={str(term): list(columns) for term, columns in spec.term_indices.items()},
        cases=case_rows,
    )


def build_grouped_sample(table: Table, group: str | None) -> Sample:
    names = [] if group is None else [find_column(table.source, table.columns, group)]
    keep, n_dropped, notes = select_rows(table, names)
    size = int(keep.sum())
    sample = Sample(
        table.observed[keep], np.ones((size, 1)), ["Intercept"], np.flatnonzero(keep) + 1, n_dropped, notes
    )
    if not names:
        return sample
    levels, index = np.unique(_covariate(table, names[0], keep, as_labels=True), return_inverse=True)
    return replace(sample, levels=[str(level) for level in levels], group=index)
