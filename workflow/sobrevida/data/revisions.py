"""Applies a data set's declared corrections and its choice of rows. The file itself is never changed."""

import unicodedata

from sobrevida.data.table import cell_fault, find_column
from sobrevida.data.text_file import Cells
from sobrevida.errors import InputError, listing
from sobrevida.study.dataset import Dataset


def canonical(text: str) -> str:
    """A value in one spelling, so that Yes is yes, and 1.0 is 1."""
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return unicodedata.normalize("NFC", text).strip().casefold()


def revise(source: str, cells: Cells, dataset: Dataset) -> tuple[Cells, list[str]]:
    """The revised cells, and each change in words."""
    if not dataset.corrections and not dataset.keep:
        return cells, []
    columns = {name: list(values) for name, values in cells.columns.items()}
    place = {row: index for index, row in enumerate(cells.rows)}
    kept, notes = set(place.values()), []
    for fix in dataset.corrections:
        if fix.row not in place:
            raise InputError(f"{source}: a correction names row {fix.row}, which holds no data.")
        if fix.drop:
            kept.discard(place[fix.row])
            notes.append(f"Row {fix.row} is dropped. {fix.reason}")
            continue
        name = find_column(source, columns, str(fix.column))
        found = columns[name][place[fix.row]]
        if canonical(found) != canonical(str(fix.was)):
            raise cell_fault(
                source, [fix.row], name, f"a correction expects '{fix.was}', but finds '{found}'."
            )
        columns[name][place[fix.row]] = str(fix.now)
        notes.append(f"In row {fix.row}, {name} {fix.was} is read as {fix.now}. {fix.reason}")

    for key, values in dataset.keep.items():
        name = find_column(source, columns, key)
        labels = [canonical(text) for text in columns[name]]
        for value in values:
            if canonical(value) not in labels:
                raise InputError(
                    f"{source}, column '{name}': '{value}' is not among "
                    f"{listing(sorted(set(columns[name])))}."
                )
        wanted = set(map(canonical, values))
        kept = {index for index in kept if labels[index] in wanted}
        notes.append(f"Only the rows with {name} = {listing(values)} are used.")
    if not kept:
        raise InputError(f"{source}: 'keep' and 'corrections' leave no rows.")
    order = sorted(kept)
    revised = {name: tuple(values[index] for index in order) for name, values in columns.items()}
    return cells._replace(columns=revised, rows=[cells.rows[index] for index in order]), notes
