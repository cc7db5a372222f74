"""Applies a data set's declared corrections and its choice of rows. The file itself is never changed."""

import numpy as np

from sobrevida.data.cells import Cells, as_texts, distinct, folded, tidy
from sobrevida.data.table import cell_fault, find_column
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.dataset import Dataset


def canonical(text: str) -> str:
    """A value in one spelling, so that Yes is yes, and 1.0 is 1."""
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return folded(text)


def revise(source: str, cells: Cells, dataset: Dataset) -> tuple[Cells, list[Note]]:
    """The revised cells, and a note on each change."""
    if not dataset.corrections and not dataset.keep:
        return cells, []
    columns, kept, notes = dict(cells.columns), np.ones(len(cells.rows), bool), []
    for fix in dataset.corrections:
        if not (place := cells.rows == fix.row).any():
            raise InputError(Note("data-correction-row-empty", source=source, row=fix.row))
        if fix.drop:
            kept &= ~place
            notes.append(Note("data-row-dropped", row=fix.row, reason=fix.reason))
            continue
        name = find_column(source, columns, str(fix.column))
        (found,) = columns[name][place]
        if canonical(found) != canonical(str(fix.was)):
            raise cell_fault(
                source, [fix.row], name, Note("data-correction-mismatch", expected=fix.was, found=found)
            )
        columns[name] = np.where(place, as_texts([str(fix.now)]), columns[name])
        notes.append(
            Note("data-row-corrected", row=fix.row, column=name, was=fix.was, now=fix.now, reason=fix.reason)
        )
    spelt = tidy if dataset.case_sensitive else canonical
    for key, values in dataset.keep.items():
        name = find_column(source, columns, key)
        written, index = distinct(columns[name])
        labels = list(map(spelt, written))
        for value in values:
            if spelt(value) not in labels:
                raise InputError(
                    Note(
                        "data-kept-value-absent",
                        source=source,
                        column=name,
                        value=value,
                        found=sorted(written),
                    )
                )
        kept &= np.isin(labels, list(map(spelt, values)))[index]
        notes.append(Note("data-rows-kept", column=name, values=values))
    if not kept.any():
        raise InputError(Note("data-no-rows-kept", source=source))
    return cells._replace(
        columns={name: texts[kept] for name, texts in columns.items()}, rows=cells.rows[kept]
    ), notes
