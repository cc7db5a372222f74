"""Applies a data set's declared corrections and its choice of rows. The file itself is never changed."""

from dataclasses import replace

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.numbers import number
from sobrevida.data.raw import Factor, Numbers, RawColumn, Written, texts_of
from sobrevida.data.spellings import canonical, identities, identity_among, tidy
from sobrevida.data.table import cell_fault, find_column
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Flags
from sobrevida.notes import Note
from sobrevida.study.dataset import Correction, Dataset


def _with_value(raw: RawColumn, place: int, text: str, decimal: str) -> RawColumn:
    """The column keeps its type, if the new value has it."""
    if isinstance(raw, Numbers) and (not text or not np.isnan(number(text, decimal))):
        values = raw.values.astype(float)
        values[place] = number(text, decimal)
        return Numbers(values)
    if isinstance(raw, Factor):
        levels, index = list(dict.fromkeys([*raw.levels, text])), raw.index.astype(np.int64)
        index[place] = levels.index(text)
        return replace(raw, levels=levels, index=index)
    texts, index = raw.distinct
    if isinstance(raw, Numbers):
        texts = [one.replace(".", decimal) for one in texts]
    return Written.of([*texts, text.strip()]).take(np.where(np.arange(len(raw)) == place, len(texts), index))


def _corrected(source: str, cells: Cells, fix: Correction, decimal: str) -> tuple[Cells, Note]:
    name, places = find_column(source, cells.columns, str(fix.column)), np.flatnonzero(cells.rows == fix.row)
    (found,) = texts_of(cells.columns[name].take(places))
    if canonical(found) != canonical(str(fix.was)):
        raise cell_fault(
            source, [fix.row], name, Note("data-correction-mismatch", expected=fix.was, found=found)
        )
    faults = {row: fault for row, fault in cells.unreadable.get(name, {}).items() if row != fix.row}
    cells = cells.with_columns({name: _with_value(cells.columns[name], places[0], str(fix.now), decimal)})
    note = Note("data-row-corrected", row=fix.row, column=name, was=fix.was, now=fix.now, reason=fix.reason)
    return cells._replace(unreadable={**cells.unreadable, name: faults}), note


def _rows_with(source: str, name: str, raw: RawColumn, values: list[str], case_sensitive: bool) -> Flags:
    written, index = raw.distinct
    labels = list(map(tidy, written)) if case_sensitive else identities(written)
    wanted = [tidy(value) if case_sensitive else identity_among(labels, value) for value in values]
    for value, label in zip(values, wanted, strict=True):
        if label not in labels:
            raise InputError(
                Note("data-kept-value-absent", source=source, column=name, value=value, found=sorted(written))
            )
    return np.isin(labels, wanted)[index]


def revise(source: str, cells: Cells, dataset: Dataset) -> Cells:
    """With a note on each change."""
    kept, notes = cells.rows <= (dataset.last_row or np.inf), []
    if not dataset.corrections and not dataset.keep and kept.all():
        return cells
    for fix in dataset.corrections:
        if fix.row not in cells.rows and not (fix.drop and fix.row in cells.skipped):
            raise InputError(Note("data-correction-row-empty", source=source, row=fix.row))
        if fix.drop:
            kept &= cells.rows != fix.row
            notes.append(Note("data-row-dropped", row=fix.row, reason=fix.reason))
        else:
            cells, note = _corrected(source, cells, fix, dataset.decimal or ".")
            notes.append(note)
    for key, values in dataset.keep.items():
        name = find_column(source, cells.columns, key)
        kept &= _rows_with(source, name, cells.columns[name], values, dataset.case_sensitive)
        notes.append(Note("data-rows-kept", column=name, values=values))
    if not kept.any():
        raise InputError(Note("data-no-rows-kept", source=source))
    return cells.take(np.flatnonzero(kept))._replace(detected=[*cells.detected, *notes])
