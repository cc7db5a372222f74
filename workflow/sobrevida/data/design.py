"""Builds an analysis's sample from a table and a formula."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.data.constants import Fixed, fix_summaries
from sobrevida.data.covariates import Rows, check_levels, covariates, grouping_by, warnings_as_labels
from sobrevida.data.encoder import Encoder, evaluating
from sobrevida.data.formula import parse_formula
from sobrevida.data.limits import check_limit
from sobrevida.data.matrix import Matrix
from sobrevida.data.sample import Sample
from sobrevida.data.selection import select_rows
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.data.terms import design_terms
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Floats
from sobrevida.maths.linear import COLLINEAR, collinear_columns, coordinates
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note
from sobrevida.quantities import INTERCEPT_TERM, Term
from sobrevida.study.analysis import Cases
from sobrevida.study.base import Problem

# A formula is first tried on this many rows, to learn how many terms it has.
TRIED_ROWS = 2_000


def _learns_from_the_data(fixed: Fixed, spec: Any) -> bool:
    """Whether a term, such as center(x), is worked out from all the rows."""
    stateful = any(not code.startswith("C(") for code, state in spec.transform_state.items() if state)
    return stateful or bool(fixed.constants)


def _encode(source: str, formula: Any, frame: pd.DataFrame, count: Floats) -> tuple[Floats, Encoder]:
    """The design, which is that of the rows repeated by their counts."""
    with evaluating(source):
        fixed = fix_summaries(formula, frame)
    if len(frame) > 50 * TRIED_ROWS:
        with evaluating(source):
            width = len(
                Matrix.of(fixed.formula, frame[thinned(len(frame), TRIED_ROWS)], fixed.constants).columns
            )
        check_limit(source, "rows times terms", len(frame) * width)
    with evaluating(source):
        matrix = Matrix.of(fixed.formula, frame, fixed.constants)
    if (count != 1).any() and _learns_from_the_data(fixed, matrix.spec):
        check_limit(source, "rows times terms", count.sum() * len(matrix.columns))
        with evaluating(source):
            repeated = frame.loc[frame.index.repeat(count.astype(int))].reset_index(drop=True)
            fixed = fix_summaries(formula, repeated)
            matrix = Matrix.of(
                Matrix.of(fixed.formula, repeated, fixed.constants).spec, frame, fixed.constants
            )
    with evaluating(source):
        design = matrix.joined()
    return design, Encoder.of(source, matrix, fixed, frame)


def _design_of_counted_rows(encoder: Encoder, frame: pd.DataFrame, count: Floats) -> Floats:
    """For terms that depend on the other rows, such as ranks. All the units of a row must get one value."""
    check_limit(encoder.source, "rows times terms", count.sum() * encoder.known_rows.shape[1])
    repeats = count.astype(int)
    each_unit = encoder.evaluate(frame.loc[frame.index.repeat(repeats)])
    design = each_unit[repeats.cumsum() - repeats]
    if not np.array_equal(design.repeat(repeats, axis=0), each_unit, equal_nan=True):
        raise Problem(("formula",), Note("formula-not-row-by-row-with-counts"))
    return design


def _clearly_of_full_rank(design: Floats, known_rows: Floats) -> bool:
    """What earlier columns leave unexplained in some of the rows, they leave unexplained in all."""
    some = np.vstack([design[thinned(len(design), TRIED_ROWS)], known_rows])
    if len(design) < 2 * len(some) or len(some) < design.shape[1]:
        return False
    triangle = np.linalg.qr(coordinates(design).columns(some), mode="r") / np.sqrt(len(design))
    return bool((np.abs(triangle.diagonal()) > 10 * COLLINEAR).all())


def _check_design(table: Table, rows: Rows, design: Floats, terms: list[Term], known_rows: Floats) -> None:
    """`known_rows` are rows of the design, among them each term's smallest and largest."""
    for place in np.flatnonzero(~np.isfinite(known_rows).all(axis=0)):
        faulty = table.rows[rows][~np.isfinite(design[:, place])]
        raise cell_fault(table.source, faulty, terms[place].name, Note("formula-not-finite"))
    if _clearly_of_full_rank(design, known_rows):
        return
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
    warnings += warnings_as_labels(table, [names[one] for one in names if one in parsed.only_labels])
    rows: Rows = slice(None) if keep.all() else keep
    observed = table.observed[rows]
    frame = covariates(table, parsed, names, rows)
    design, encoder = _encode(table.source, parsed.formula, frame, observed.count)
    terms = design_terms(encoder.spec, encoder.fixed, names)
    known_rows = encoder.known_rows
    if (observed.count != 1).any() and not encoder.works_row_by_row:
        design = known_rows = _design_of_counted_rows(encoder, frame, observed.count)
    _check_design(table, rows, design, terms, known_rows)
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
    warnings += warnings_as_labels(table, names.values())
    design, units = np.ones((int(keep.sum()), 1)), np.flatnonzero(keep) + 1
    sample = Sample(table.observed[keep], design, [INTERCEPT_TERM], units, n_dropped, warnings)
    for key, name in names.items():
        grouping = grouping_by(table.columns[name], keep)
        check_levels(table.source, name, len(grouping.levels))
        sample = sample.grouped(key, grouping)
    return sample
