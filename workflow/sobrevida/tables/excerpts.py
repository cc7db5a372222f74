"""The first rows of a fit's further tables, as a page shows them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sobrevida.files import Cell, read_columns
from sobrevida.notes import Note
from sobrevida.results import predictions
from sobrevida.results.fit import load_columns
from sobrevida.results.study import StudyResults
from sobrevida.study.result_tables import ColumnType
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import headings_of, model_message
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import spaced
from sobrevida.wording.numbers import digits_for, rounded

MOST_ROWS = 50
MOST_PREDICTIONS = 10


class Excerpt(NamedTuple):
    grid: Grid
    # The file in the analysis's folder that has all the rows, and their number.
    file: str
    total: int
    notes: Sequence[Note] = ()


def _first_rows(columns: Mapping[str, Any], types: Mapping[str, ColumnType]) -> list[list[Cell]]:
    """Counts and times are shown in full. Other numbers are rounded."""
    in_full = [types[name] in ("count", "time") for name in columns]
    return [
        [Shown(value) if full else value for value, full in zip(row, in_full, strict=True)]
        for row in zip(*(values[:MOST_ROWS].tolist() for values in columns.values()), strict=True)
    ]


def _length(columns: Mapping[str, Any]) -> int:
    return len(next(iter(columns.values())))


def _own_table(results: StudyResults, name: str, stem: str) -> Excerpt:
    analysis = results.study.analyses.get(name)
    columns = load_columns(results.folder.analysis(name), stem)
    grid = Grid(
        title=stem,
        caption=model_message(analysis, "table", stem) or spaced(stem),
        header=list(columns),
        rows=_first_rows(columns, results.fits[name].record.tables[stem].columns),
        headings=[model_message(analysis, "table", stem, column) or spaced(column) for column in columns],
    )
    return Excerpt(grid, f"{stem}.csv", _length(columns))


def own_tables(results: StudyResults, name: str) -> list[Excerpt]:
    """Those that the model declares as `shown`, unless they have no rows."""
    declared = results.fits[name].record.tables
    excerpts = [_own_table(results, name, stem) for stem, table in declared.items() if table.shown]
    return [excerpt for excerpt in excerpts if excerpt.total]


def _with_limits(value: float, lower: float, upper: float) -> Cell:
    texts = [rounded(number, digits_for(lower, upper)) for number in (value, lower, upper)]
    if not any(texts):
        return None
    centre, least, greatest = (text or "–" for text in texts)
    text = say(Note("table-with-limits", value=centre, lower=least, upper=greatest))
    return text if math.isnan(value) else Shown(value, text)


def predictions_excerpt(results: StudyResults, name: str) -> Excerpt:
    """After `row`, the file has three columns for each quantity. A page shows them as one."""
    folder = results.folder.analysis(name)
    columns = read_columns(folder / predictions.FILE, labels=())
    quantities = list(columns)[1::3]
    rows: list[list[Cell]] = [
        [int(row), *map(_with_limits, numbers[0::3], numbers[1::3], numbers[2::3])]
        for row, *numbers in zip(*(values[:MOST_PREDICTIONS] for values in columns.values()), strict=True)
    ]
    caption = Note("table-subject", kind="predictions") if rows else ""
    grid = Grid(name, caption, ["row", *quantities], rows, [*headings_of(["row"]), *quantities])
    return Excerpt(grid, predictions.FILE, _length(columns), predictions.load_prediction_notes(folder))
