"""Builds an analysis's sample from a table and a formula."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sobrevida.data.constants import Fixed, fix_summaries
from sobrevida.data.encoder import Encoder, evaluating
from sobrevida.data.formula import Parsed, parse_formula
from sobrevida.data.limits import check_limit
from sobrevida.data.sample import Grouping, Sample
from sobrevida.data.selection import select_rows
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.data.terms import design_terms
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.linear import collinear_columns
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note
from sobrevida.quantities import INTERCEPT_TERM, Term
from sobrevida.study.analysis import Cases
from sobrevida.study.base import Problem

# A formula is first tried on this many rows, to learn how many terms it has.
TRIED_ROWS = 20_000


def _covariate(table: Table, name: str, keep: Flags, as_labels: bool) -> NDArray[Any]:
    column = table.columns[name]
    if column.doubt and not as_labels:
        index, fault = column.doubt
        advice = Note("formula-write-as-labels", fault=fault, column=name)
        raise cell_fault(table.source, [table.rows[index]], name, advice)
    if as_labels or not column.numeric:
        levels = len(np.unique(column.stored[keep]))
        if levels == 1:
            raise InputError(Note("formula-constant-column", source=table.source, column=name))
        check_limit(Note("data-column-of", source=table.source, column=name), "levels", levels)
    values = column.values[keep]
    if column.numeric and as_labels and (values == np.round(values)).all() and np.abs(values).max() < 2**53:
        return values.astype(np.int64)  # level 2 is then not named 2.0
    return values


def _covariates(table: Table, parsed: Parsed, names: Mapping[str, str], keep: Flags) -> pd.DataFrame:
    """`names` gives the table's name for each column that the formula writes."""
    columns = {
        written: _covariate(table, name, keep, written in parsed.labels) for written, name in names.items()
    }
    frame = pd.DataFrame(columns, index=pd.RangeIndex(int(keep.sum())))
    for written, name in names.items():
        if table.columns[name].labels and table.columns[name].warning:
            # Which level is the base must not hang on which case happened to be the commonest.
            frame[written] = pd.Categorical(frame[written], sorted(frame[written].unique(), key=str.casefold))
    return frame


def _matrix(fixed: Fixed, frame: pd.DataFrame, output: str = "numpy") -> Any:
    return fixed.formula.get_model_matrix(frame, context=fixed.constants, na_action="ignore", output=output)


def _learns_from_the_data(fixed: Fixed, spec: Any) -> bool:
    """Whether a term, such as center(x), is worked out from all the rows."""
    stateful = any(not code.startswith("C(") for code, state in spec.transform_state.items() if state)
    return stateful or bool(fixed.constants)


def _encode(source: str, formula: Any, frame: pd.DataFrame, count: Floats) -> tuple[Floats, Encoder]:
    """The design, which is that of the rows repeated by their counts."""
    with evaluating(source):
        fixed = fix_summaries(formula, frame)
    if len(frame) > 5 * TRIED_ROWS:
        with evaluating(source):
            width = _matrix(fixed, frame[thinned(len(frame), TRIED_ROWS)], "sparse").shape[1]
        check_limit(source, "rows times terms", len(frame) * width)
    with evaluating(source):
        matrix = _matrix(fixed, frame)
    if (count != 1).any() and _learns_from_the_data(fixed, matrix.model_spec):
        check_limit(source, "rows times terms", count.sum() * matrix.shape[1])
        with evaluating(source):
            repeated = frame.loc[frame.index.repeat(count.astype(int))].reset_index(drop=True)
            fixed = fix_summaries(formula, repeated)
            matrix = _matrix(fixed, repeated).model_spec.get_model_matrix(frame, context=fixed.constants)
    with evaluating(source):
        design = np.ascontiguousarray(matrix, dtype=float)
    return design, Encoder.of(source, matrix.model_spec, fixed, frame, design)


def _design_of_counted_rows(encoder: Encoder, frame: pd.DataFrame, count: Floats) -> Floats:
    """For terms that depend on the other rows, such as ranks. All the units of a row must get one value."""
    check_limit(encoder.source, "rows times terms", count.sum() * encoder.known_rows.shape[1])
    repeats = count.astype(int)
    each_unit = encoder.evaluate(frame.loc[frame.index.repeat(repeats)])
    design = each_unit[repeats.cumsum() - repeats]
    if not np.array_equal(design.repeat(repeats, axis=0), each_unit, equal_nan=True):
        raise Problem(("formula",), Note("formula-not-row-by-row-with-counts"))
    return design


def _check_design(table: Table, keep: Flags, design: Floats, terms: list[Term]) -> None:
    for term, values in zip(terms, design.T, strict=True):
        if not np.isfinite(values).all():
            rows = table.rows[keep][~np.isfinite(values)]
            raise cell_fault(table.source, rows, term.name, Note("formula-not-finite"))
    if collinear := [terms[index].name for index in collinear_columns(design)]:
        raise InputError(Note("formula-collinear", source=table.source, terms=collinear, last=collinear[-1]))


def _case_value(encoder: Encoder, case: str, column: str, text: str) -> str | float:
    if column in encoder.labels:
        if (label := encoder.label(column, text)) is None:
            nearest = suggestion(text, encoder.labels[column])
            raise Problem(
                ("cases", case, column), Note("formula-unknown-label", label=text, suggestion=nearest)
            )
        return label
    try:
        return float(text)
    except ValueError:
        raise Problem(("cases", case, column), Note("formula-case-not-a-number", text=text)) from None


def _case_row(encoder: Encoder, case: str, given: Mapping[str, str]) -> Floats:
    if unknown := sorted(given.keys() - set(encoder.columns)):
        nearest = suggestion(unknown[0], encoder.columns)
        raise Problem(
            ("cases", case), Note("formula-case-unknown-column", column=unknown[0], suggestion=nearest)
        )
    if lacking := sorted(set(encoder.columns) - given.keys()):
        raise Problem(("cases", case), Note("formula-case-lacks-value", column=lacking[0]))
    values = {column: [_case_value(encoder, case, column, given[column])] for column in encoder.columns}
    (row,) = encoder.rows(pd.DataFrame(values, index=[0]))
    if not np.isfinite(row).all():
        raise Problem(("cases", case), Note("formula-case-not-finite"))
    return row


def build_sample(table: Table, formula: str, cases: Cases | None = None, also: Sequence[str] = ()) -> Sample:
    """`also` names further columns in which a row must have no gap."""
    parsed = parse_formula(formula, table.columns)
    names = {written: find_column(table.source, table.columns, written) for written in parsed.columns}
    keep, n_dropped, warnings = select_rows(table, list(dict.fromkeys([*names.values(), *also])))
    observed = table.observed[keep]
    frame = _covariates(table, parsed, names, keep)
    design, encoder = _encode(table.source, parsed.formula, frame, observed.count)
    terms = design_terms(encoder.spec, encoder.fixed, names)
    if (observed.count != 1).any() and not encoder.works_row_by_row:
        design = _design_of_counted_rows(encoder, frame, observed.count)
    _check_design(table, keep, design, terms)
    case_rows = {case: _case_row(encoder, case, given) for case, given in (cases or {}).items()}
    for case, row in case_rows.items():
        if beyond := [terms[index].name for index in np.flatnonzero(encoder.outside_the_data(row))]:
            warnings.append(Note("formula-case-outside", case=case, terms=beyond))
    term_columns = {
        encoder.fixed.as_written(str(term)): list(columns)
        for term, columns in encoder.spec.term_indices.items()
    }
    units = np.flatnonzero(keep) + 1
    return Sample(
        observed, design, terms, units, n_dropped, warnings, term_columns, case_rows, encoder=encoder
    )


def build_grouped_sample(table: Table, **columns: str | None) -> Sample:
    """With no covariates, and a grouping by each column that is given, under its keyword."""
    names = {
        key: find_column(table.source, table.columns, name)
        for key, name in columns.items()
        if name is not None
    }
    keep, n_dropped, warnings = select_rows(table, list(names.values()))
    design, units = np.ones((int(keep.sum()), 1)), np.flatnonzero(keep) + 1
    sample = Sample(table.observed[keep], design, [INTERCEPT_TERM], units, n_dropped, warnings)
    for key, name in names.items():
        levels, index = np.unique(_covariate(table, name, keep, as_labels=True), return_inverse=True)
        sample = sample.grouped(key, Grouping([str(level) for level in levels], index))
    return sample
