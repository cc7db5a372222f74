"""Applies a data set's declared corrections and its choice of rows. The file itself is never changed."""

import numpy as np

from sobrevida.data.cells import Cells, as_texts, distinct, folded, tidy
from sobrevida.data.table import cell_fault, find_column
from sobrevida.errors import InputError, listing
from sobrevida.study.dataset import Dataset


def canonical(text: str) -> str:
    """A value in one spelling, so that Yes is yes, and 1.0 is 1."""
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return folded(text)


def revise(source: str, cells: Cells, dataset: Dataset) -> tuple[Cells, list[str]]:
    """The revised cells, and each change in words."""
    if not dataset.corrections and not dataset.keep:
        return cells, []
    columns, kept, notes = dict(cells.columns), np.ones(len(cells.rows), bool), []
    for fix in dataset.corrections:
        if not (place := cells.rows == fix.row).any():
            raise InputError(f"{source}: a correction names row {fix.row}, which holds no data.")
        if fix.drop:
            kept &= ~place
            notes.append(f"Row {fix.row} is dropped. {fix.reason}")
            continue
        name = find_column(source, columns, str(fix.column))
        (found,) = columns[name][place]
        if canonical(found) != canonical(str(fix.was)):
            raise cell_fault(
                source, [fix.row], name, f"a correction expects '{fix.was}', but finds '{found}'."
            )
        columns[name] = np.where(place, as_texts([str(fix.now)]), columns[name])
        notes.append(f"In row {fix.row}, {name} {fix.was} is read as {fix.now}. {fix.reason}")
    spelt = tidy if dataset.case_sensitive else canonical
    for key, values in dataset.keep.items():
        name = find_column(source, columns, key)
        written, index = distinct(columns[name])
        labels = list(map(spelt, written))
        for value in (value for value in values if spelt(value) not in labels):
            raise InputError(f"{source}, column '{name}': '{value}' is not among {listing(sorted(written))}.")
        kept &= np.isin(labels, list(map(spelt, values)))[index]
        notes.append(f"Only the rows with {name} = {listing(values)} are used.")
    if not kept.any():
        raise InputError(f"{source}: 'keep' and 'corrections' leave no rows.")
    return cells._replace(
        columns={name: texts[kept] for name, texts in columns.items()}, rows=cells.rows[kept]
    ), notes
