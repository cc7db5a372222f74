"""Takes a table's typed columns to the values that a formula or a grouping works on."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.data.columns import Column
from sobrevida.data.formula import Parsed
from sobrevida.data.formulas.factors import occurring, place_of, whole_if_possible
from sobrevida.data.formulas.tokens import spelling
from sobrevida.data.formulas.uses import matched_values
from sobrevida.data.limits import check_limit
from sobrevida.data.sample import Grouping
from sobrevida.data.table import Table, cell_fault
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Flags, Integers
from sobrevida.notes import Note

# A slice of all the rows copies nothing.
Rows = Flags | Integers | slice


def _factor(column: Column, rows: Rows, ignore_case: bool = False) -> Any:
    """A declared order keeps the levels that do not occur, since each level has its place in it."""
    own = column.as_labels
    assert own.labels is not None
    labels, codes = own.labels, own.stored[rows]
    if own.ordered:
        order = [code for code, label in enumerate(labels) if label]
    else:
        order = np.flatnonzero(np.bincount(codes)).tolist()
        order.sort(key=lambda code: labels[code].casefold() if ignore_case else labels[code])
        if column.numeric:
            numbers = np.zeros(len(labels))
            numbers[codes] = column.stored[rows]
            order.sort(key=lambda code: numbers[code])
    places = np.full(len(labels), -1, np.int32)
    places[order] = np.arange(len(order))
    return pd.Categorical.from_codes(places[codes], pd.Index([labels[code] for code in order]), own.ordered)


def grouping_by(column: Column, rows: Rows) -> Grouping:
    if column.as_labels.numeric:
        index, numbers = pd.factorize(column.stored[rows], sort=True)
        return Grouping([str(number) for number in whole_if_possible(numbers)], index)
    factor = occurring(_factor(column, rows))
    return Grouping(list(factor.categories), factor.codes.astype(np.int64))


def check_levels(source: str, name: str, levels: int) -> None:
    if levels == 1:
        raise InputError(Note("formula-constant-column", source=source, column=name))
    check_limit(Note("data-column-of", source=source, column=name), "levels", levels)


def warnings_as_labels(table: Table, names: Iterable[str]) -> list[Note]:
    """What there is to say of columns of numbers only when they serve as labels."""
    spelt = {name: table.columns[name].spelt for name in names}
    return [
        Note("data-in-column", column=name, warning=column.warning)
        for name, column in spelt.items()
        if column and column.warning
    ]


def absent_labels(table: Table, parsed: Parsed, names: Mapping[str, str]) -> list[Note]:
    """A comparison with a label that is misspelt is false in every row."""
    notes = []
    for written, value in (match for code in parsed.factors.values() for match in matched_values(code)):
        column = table.columns[names[written]]
        labels = [
            label
            for label in (column.as_labels if written in parsed.only_labels else column).labels or ()
            if label
        ]
        if labels and place_of(labels, value) < 0:
            nearest = suggestion(value, labels)
            notes.append(
                Note(
                    "formula-compares-with-absent-label",
                    column=names[written],
                    label=str(value),
                    suggestion=nearest,
                )
            )
    return list(dict.fromkeys(notes))


def _covariate(table: Table, parsed: Parsed, written: str, name: str, rows: Rows) -> Any:
    column = table.columns[name]
    if column.doubt and written not in parsed.labels:
        index, fault = column.doubt
        advice = Note("formula-write-as-labels", fault=fault, column=spelling(name))
        raise cell_fault(table.source, [table.rows[index]], name, advice)
    if column.numeric and (column.as_labels.numeric or written not in parsed.only_labels):
        values = column.stored[rows]
        if written in parsed.only_labels:
            check_levels(table.source, name, len(pd.unique(values)))
        return whole_if_possible(values) if written in parsed.labels else values
    # Where spellings were merged, the base must not hang on which case happened to be the commonest.
    factor = _factor(column, rows, ignore_case=column.warning is not None)
    check_levels(table.source, name, len(occurring(factor).categories))
    return factor


def covariates(table: Table, parsed: Parsed, names: Mapping[str, str], rows: Rows) -> pd.DataFrame:
    """`names` gives the table's name for each column that the formula writes."""
    columns = {written: _covariate(table, parsed, written, name, rows) for written, name in names.items()}
    return pd.DataFrame(columns, index=pd.RangeIndex(len(table.rows[rows])), copy=False)
