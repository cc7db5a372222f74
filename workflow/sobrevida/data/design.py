"""Builds an analysis's sample from a table and a formula."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd

from sobrevida.data.constants import Fixed, Learnt
from sobrevida.data.covariates import (
    Rows,
    absent_labels,
    check_levels,
    covariates,
    grouping_by,
    warnings_as_labels,
)
from sobrevida.data.dropped_rows import knots_unlike_r, learnt_before_dropping
from sobrevida.data.encoder import Encoder
from sobrevida.data.formula import Parsed, parse_formula, terms_of
from sobrevida.data.formulas.functions import BASES, CUBIC_SPLINES
from sobrevida.data.formulas.sizes import check_design_size
from sobrevida.data.limits import check_limit
from sobrevida.data.matrix import Matrix
from sobrevida.data.sample import Sample
from sobrevida.data.selection import select_rows
from sobrevida.data.table import Table, cell_fault, find_column
from sobrevida.data.terms import design_terms
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.linear import COLLINEAR, collinear_columns, coordinates
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note, sentences
from sobrevida.quantities import INTERCEPT_TERM, Term
from sobrevida.study.analysis import Cases
from sobrevida.study.base import Problem

# A large design is first tried on this many rows, to learn how many terms it has, and its rank.
TRIED_ROWS = 2_000
# The roles whose columns say how a life ended, or when, with the key of the data set that names each.
OUTCOME_KEYS = {
    **{key: key for key in ("time", "event", "cause", "lower", "upper", "end", "last_seen")},
    **{key: key for key in ("failed", "suspended", "at_risk", "failures", "suspensions")},
    **{"second_time": "time", "second_event": "event", "age": "time"},
}


def _matrix(fixed: Fixed, frame: pd.DataFrame) -> Matrix:
    values = fixed.values(frame)
    check_design_size(fixed.source, terms_of(fixed.formula), values, len(frame))
    if len(frame) > 50 * TRIED_ROWS:
        width = 0
        with suppress(InputError):  # a term that depends on the other rows may not work on a few of them
            few = frame[thinned(len(frame), TRIED_ROWS)].reset_index(drop=True)
            width = len(Matrix.of(fixed, few).columns)
        check_limit(fixed.source, "rows times terms", len(frame) * width)
    return Matrix.from_values(fixed, values, len(frame))


def _encode(
    source: str, parsed: Parsed, learnt: Mapping[str, Learnt], frame: pd.DataFrame, count: Floats
) -> tuple[Floats, Encoder]:
    """The design, which is that of the rows repeated by their counts."""
    fixed = Fixed(source, parsed, learnt)
    matrix = _matrix(fixed, frame)
    if fixed.depends_on_counts and (count != 1).any():
        check_limit(source, "rows times terms", count.sum() * len(matrix.columns))
        fixed = Fixed(source, parsed, learnt)
        fixed.values(frame.loc[frame.index.repeat(count.astype(int))].reset_index(drop=True))
        matrix = Matrix.of(fixed, frame)
    return matrix.joined(), Encoder.of(source, matrix, fixed, frame)


def _traced_to_a_cell(error: InputError, table: Table, names: Mapping[str, str]) -> InputError:
    """A column may hold labels, where a term needs numbers, only because one cell is spoilt."""
    cause = error.note.values.get("fault")
    if isinstance(cause, Note) and cause.code == "formula-needs-numbers":
        name = names[cause.values["column"]]
        if doubt := table.columns[name].doubt:
            return cell_fault(table.source, [table.rows[doubt[0]]], name, doubt[1])
    return error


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


def _check_finite(table: Table, rows: Rows, design: Floats, terms: list[Term], known_rows: Floats) -> None:
    """`known_rows` are rows of the design, among them each term's smallest and largest."""
    if len(places := np.flatnonzero(~np.isfinite(known_rows).all(axis=0))):
        faulty = table.rows[rows][~np.isfinite(design[:, places[0]])]
        raise cell_fault(table.source, faulty, terms[places[0]].name, Note("formula-not-finite"))


def _advice_on_collinear(encoder: Encoder, places: list[int]) -> Note:
    """It names a term of the formula, since one level or one column of a basis cannot be removed."""
    fixed = encoder.fixed
    involved = {term: own for term, own in encoder.spec.term_indices.items() if set(own) & set(places)}
    for code in (
        fixed.codes[one.expr] for term in involved for one in term.factors if one.expr in fixed.codes
    ):
        if code.function in CUBIC_SPLINES and not code.argument("constraints"):
            return Note("formula-centre-spline", term=code.written)
        if code.function == "ns" and code.is_true("intercept"):
            return Note("formula-spline-has-intercept", term=code.written)
    term = next(term for term, own in involved.items() if places[-1] in own)
    typed = fixed.term_as_typed(term)
    if len(term.factors) > 1:
        return Note("formula-subtract-term", term=typed)
    if set(places) <= {0, *involved[term]} and fixed.codes[term.factors[0].expr].function in BASES:
        return Note("formula-fewer-columns", term=typed)
    return Note("formula-remove-term", term=typed)


def _collinearity(encoder: Encoder, design: Floats, terms: list[Term]) -> Note | None:
    if not (places := collinear_columns(design)):
        return None
    names, advice = [terms[place].name for place in places], _advice_on_collinear(encoder, places)
    return Note("formula-collinear", source=encoder.source, terms=names, advice=advice)


def _outcome_roles(table: Table, names: Collection[str]) -> dict[str, str]:
    """The key of the data set that makes each of these columns part of the outcome, if one does."""
    return {
        name: OUTCOME_KEYS[role]
        for role, name in table.roles.items()
        if role in OUTCOME_KEYS and name in names
    }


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
    encoder.require_row_by_row()
    try:
        (row,) = encoder.rows(pd.DataFrame(values, index=[0]))
    except InputError as error:
        raise Problem(("cases", case), error.note) from None
    if not np.isfinite(row).all():
        raise Problem(("cases", case), Note("formula-case-not-finite"))
    return row


def _subjects(table: Table, rows: Rows) -> Integers | None:
    """Rows with no name in the column are each a subject of their own."""
    if "id" not in table.roles or not table.observed.late.any():
        return None
    column = table.columns[table.roles["id"]].as_labels
    index = pd.factorize(column.stored)[0]
    return np.where(column.missing, len(index) + np.arange(len(index)), index)[rows]


def build_sample(table: Table, formula: str, cases: Cases | None = None, also: Sequence[str] = ()) -> Sample:
    """`also` names further columns in which a row must have no gap."""
    parsed = parse_formula(formula, table.columns)
    names = {written: find_column(table.source, table.columns, written) for written in parsed.columns}
    keep, n_dropped, warnings = select_rows(table, list(dict.fromkeys([*names.values(), *also])))
    warnings += warnings_as_labels(table, [names[one] for one in names if one in parsed.only_labels])
    rows: Rows = slice(None) if keep.all() else keep
    observed = table.observed[rows]
    frame = covariates(table, parsed, names, rows)
    learnt = learnt_before_dropping(table, parsed, names, keep)
    try:
        design, encoder = _encode(table.source, parsed, learnt, frame, observed.count)
    except InputError as error:
        raise _traced_to_a_cell(error, table, names) from None
    terms = design_terms(encoder.spec, encoder.fixed, names)
    known_rows = encoder.known_rows
    if (observed.count != 1).any() and not encoder.works_row_by_row:
        design = known_rows = _design_of_counted_rows(encoder, frame, observed.count)
    _check_finite(table, rows, design, terms, known_rows)
    absent = absent_labels(table, parsed, names)
    if not _clearly_of_full_rank(design, known_rows) and (fault := _collinearity(encoder, design, terms)):
        raise InputError(sentences([fault, *absent]))
    warnings += [*absent, *parsed.warnings, *encoder.fixed.conditions_unlike_r()]
    warnings += knots_unlike_r(table, parsed, names, keep, encoder.fixed)
    for name, role in _outcome_roles(table, names.values()).items():
        warnings.append(Note("formula-uses-outcome", column=name, key=role))
    case_rows = {case: _case_row(encoder, case, given) for case, given in (cases or {}).items()}
    for case, row in case_rows.items():
        if beyond := [terms[index].name for index in np.flatnonzero(encoder.outside_the_data(row))]:
            warnings.append(Note("formula-case-outside", case=case, terms=beyond))
    term_columns = {
        encoder.fixed.term_name(term): list(columns) for term, columns in encoder.spec.term_indices.items()
    }
    units = np.flatnonzero(keep) + 1
    sample = Sample(observed, design, terms, units, n_dropped, warnings, term_columns, case_rows)
    return replace(sample, encoder=encoder, covariates=frame, subjects=_subjects(table, rows))


def build_grouped_sample(table: Table, **columns: str | None) -> Sample:
    """With no covariates, and a grouping by each column that is given, under its keyword."""
    names = {
        key: find_column(table.source, table.columns, name)
        for key, name in columns.items()
        if name is not None
    }
    keep, n_dropped, warnings = select_rows(table, list(names.values()))
    warnings += warnings_as_labels(table, names.values())
    for name, role in _outcome_roles(table, names.values()).items():
        warnings.append(Note("formula-group-is-outcome", column=name, key=role))
    design, units = np.ones((int(keep.sum()), 1)), np.flatnonzero(keep) + 1
    sample = Sample(table.observed[keep], design, [INTERCEPT_TERM], units, n_dropped, warnings)
    for key, name in names.items():
        grouping = grouping_by(table.columns[name], keep)
        check_levels(table.source, name, len(grouping.levels))
        sample = sample.grouped(key, grouping)
    return sample
