"""The first rows of a fit's further files: the tables that its model declares, and its predictions."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from sobrevida.files import read_columns
from sobrevida.models.interface import model_of
from sobrevida.notes import Note
from sobrevida.quantities import Quantity
from sobrevida.results import predictions
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.study.analysis import WithCovariates
from sobrevida.study.result_tables import ColumnType
from sobrevida.tables.digits import NO_VALUE
from sobrevida.tables.estimate_tables import TIMES, told_alike
from sobrevida.tables.fit_words import caption, keys_of, with_intervals
from sobrevida.tables.headings import model_message
from sobrevida.tables.intervals import Worded, interval_heading, stacked, worded
from sobrevida.tables.reader_table import (
    ReaderTable,
    finished_sheet,
    in_time_unit,
    number_heading,
    text_heading,
)
from sobrevida.tables.sheet import Block, Cell, Line
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import spaced
from sobrevida.wording.numbers import told

MOST_ROWS = 50
MOST_PREDICTIONS = 20


def length_of(columns: Mapping[str, Any]) -> int:
    return len(next(iter(columns.values()), ()))


def _first_rows(columns: Mapping[str, Any], most: int, file: str) -> tuple[list[list[Any]], list[Note]]:
    """With a note, if they are not all."""
    rows = [list(row) for row in zip(*(values[:most].tolist() for values in columns.values()), strict=True)]
    total = length_of(columns)
    return rows, [Note("table-first-rows-of", shown=most, total=total, file=file)] if total > most else []


def _text(value: Any, kind: ColumnType) -> str:
    """Counts and times are shown in full."""
    if kind == "text":
        return vocabulary().part(value)
    if math.isnan(value):
        return NO_VALUE
    return told(float(value)) if kind == "number" else say(Note("table-stated", value=float(value)))


def model_table(fit: Fit, title: str, stem: str) -> ReaderTable:
    record, keys, kinds = fit.record, keys_of(fit.record), fit.record.tables[stem].columns
    table = fit.tables[stem]
    columns = {
        name: np.asarray(table[name], int if kind == "count" else None) for name, kind in kinds.items()
    }
    rows, notes = _first_rows(columns, MOST_ROWS, f"{stem}.csv")
    headings = []
    for name, kind in kinds.items():
        words = model_message(keys, "table", stem, name) or spaced(name)
        heading = text_heading if kind == "text" else number_heading
        headings.append(heading(in_time_unit(words) if kind == "time" else words))
    lines: list[Line] = [[list(map(Cell, map(_text, row, kinds.values())))] for row in rows]
    subject = model_message(keys, "table", stem) or Note("table-sentence", text=spaced(stem))
    return ReaderTable(
        finished_sheet(caption(record, title, subject), headings, [Block("", lines)], notes),
        list(kinds),
        rows,
    )


def _predicted_quantities(results: StudyResults, name: str) -> list[Quantity]:
    analysis = results.study.analyses[name]
    assert isinstance(analysis, WithCovariates)
    lifetimes = model_of(analysis).predictor(analysis, results.sample(name)).lifetimes
    return [
        quantity
        for lifetime in lifetimes
        for quantity in (lifetime.median, *map(lifetime.reliability_at, analysis.at))
    ]


def predictions_table(results: StudyResults, name: str, title: str) -> ReaderTable:
    """After `row`, the file has three columns for each quantity."""
    record, folder = results.fits[name].record, results.folder.analysis(name)
    columns = read_columns(folder / predictions.FILE, labels=())
    rows, notes = _first_rows(columns, MOST_PREDICTIONS, predictions.FILE)
    rows = [[int(row), *numbers] for row, *numbers in rows]
    quantities = [one for one in _predicted_quantities(results, name) if one.name in columns] if rows else []
    starts = [list(columns).index(quantity.name) for quantity in quantities]

    def estimate(row: list[float], quantity: Quantity, start: int) -> Worded:
        """A row with no number at all has a gap in its covariates."""
        if quantity.role not in TIMES or all(map(math.isnan, row[1:])):
            return worded(record, told_alike(quantity.role, row[start : start + 3]))
        times = [math.nan if math.isinf(time) else time for time in row[start : start + 3]]
        return worded(record, told_alike(quantity.role, times), Note("table-not-reached"))

    headings = [text_heading(Note("table-heading", column="row"))]
    for quantity in quantities:
        words = vocabulary().described(quantity)
        headings.append(number_heading(in_time_unit(words) if quantity.role in TIMES else words))
    lines: list[Line] = []
    for row in rows:
        first, found = (
            Cell(str(row[0])),
            [estimate(row, *one) for one in zip(quantities, starts, strict=True)],
        )
        lines.append([[first, *found[0].cells]] if len(found) == 1 else stacked([first], found))
    if len(quantities) == 1:
        headings.append(number_heading(interval_heading(record)))
    elif rows:
        notes.insert(0, Note("table-about-brackets", interval=record.confidence.note))
    if rows:
        notes.append(Note("table-about-rows"))
    subject = with_intervals(record, Note("table-subject", kind="predictions"))
    # That warning lists the file's columns, and here the cells themselves say which they are.
    notes += [
        Note("table-about-unreached") if note.code == "predict-unreached" else note
        for note in predictions.load_prediction_notes(folder)
    ]
    sheet = finished_sheet(caption(record, title, subject), headings, [Block("", lines)], notes)
    return ReaderTable(sheet, list(columns), rows)
