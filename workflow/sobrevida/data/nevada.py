"""A Nevada chart: a row for each period's shipments, and a column for each period's returns."""

from typing import NamedTuple

import numpy as np

from sobrevida.data.raw import texts_of
from sobrevida.data.reader import Reader
from sobrevida.data.spellings import folded
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.notes import Note


class Chart(NamedTuple):
    shipments: str
    # The columns of returns, and those that describe a shipment.
    periods: list[str]
    others: list[str]
    shipped: Floats
    # By row and period. A cell outside the row's ages is zero.
    returns: Floats
    # For each row, the period in which its units have age 1, and the age that its survivors have reached.
    first: Integers
    ages: Integers
    # Whether the table's own shape or names show where each row begins.
    evident: bool


def _counts(reader: Reader, name: str) -> Floats | None:
    try:
        return reader.counts(name)
    except InputError:
        return None


def _shipments(reader: Reader, counts: dict[str, Floats]) -> str:
    """The largest column of counts that covers, in every row, all that stand to its right."""
    names = list(counts)
    covering = [
        name
        for place, name in enumerate(names[:-1])
        if (counts[name] >= np.nansum([counts[other] for other in names[place + 1 :]], axis=0)).all()
    ]
    if not covering:
        raise InputError(Note("layouts-no-shipments", source=reader.source))
    # A year or a month's number may stand before the shipments, and rises by one from row to row.
    sizes = {name: np.nansum(counts[name]) for name in covering if set(np.diff(counts[name])) != {1}}
    return max(sizes, key=sizes.__getitem__, default=covering[-1])


def _named_starts(reader: Reader, others: list[str], periods: list[str]) -> Integers | None:
    """Where the rows are named for the same periods as the columns, as Feb is."""
    places = {folded(name).removesuffix(" 00:00:00"): place for place, name in enumerate(periods)}
    for name in others:
        labels = [folded(text).removesuffix(" 00:00:00") for text in texts_of(reader.raw(name))]
        leading = next((index for index, label in enumerate(labels) if label in places), len(labels))
        if leading < 2 and len(labels) > 1 and all(label in places for label in labels[leading:]):
            # With no column for the first row's own period, returns begin in the period after shipment.
            return np.array([0] * leading + [places[label] + leading for label in labels[leading:]])
    return None


def read_chart(reader: Reader, shipments: str | None = None) -> Chart:
    """Each row may begin one column later than the last, or else end one column sooner."""
    names = list(reader.cells.columns)
    counts = {name: values for name in names if (values := _counts(reader, name)) is not None}
    if len(counts) > 3:
        *before, last = counts
        totals = (np.nansum([counts[name] for name in before[start:]], axis=0) for start in (1, 2, 3))
        if any(np.array_equal(total, counts[last]) and total.any() for total in totals):
            names.remove(last)
            del counts[last]
    shipments = shipments or _shipments(reader, counts)
    others, periods = names[: names.index(shipments)], names[names.index(shipments) + 1 :]
    if not periods:
        raise InputError(Note("layouts-no-returns", source=reader.source, column=shipments))
    shipped = reader.counts(shipments)
    reader.refuse(np.isnan(shipped), shipments, Note("layouts-shipments-missing"))
    cells = np.column_stack([reader.counts(name) for name in periods])
    (rows, width), places = cells.shape, np.arange(len(periods))
    steps, filled = np.minimum(np.arange(rows), width), ~np.isnan(cells)
    staircase = not (cells > 0)[places < steps[:, None]].any()
    by_age = not filled[places >= width - steps[:, None]].any() and filled[1:, 0].any()
    named = None if by_age and not staircase else _named_starts(reader, others, periods)
    if named is None and by_age and not staircase:
        first, ages = np.zeros(rows, np.int64), width - steps
    else:
        first = steps if named is None else named
        ages = width - first
    for place, name in enumerate(periods):
        reader.refuse((cells[:, place] > 0) & (place < first), name, Note("layouts-returned-before-shipped"))
    returns = np.nan_to_num(cells)
    reader.refuse(returns.sum(axis=1) > shipped, shipments, Note("layouts-more-returned-than-shipped"))
    outside = (places < first[:, None]) | (places >= (first + ages)[:, None])
    evident = named is not None or bool(outside.any() and (filled == ~outside).mean() > 0.9)
    return Chart(shipments, periods, others, shipped, returns, first, ages, evident)
