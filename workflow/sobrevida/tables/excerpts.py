"""The first rows of a fit's further tables, as a page shows them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sobrevida.files import Cell, read_columns
from sobrevida.notes import Note
from sobrevida.results import predictions
from sobrevida.results.fit import load_columns
from sobrevida.results.study import StudyResults
from sobrevida.study.result_tables import ColumnType
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import model_message, spaced

MOST_ROWS = 50
MOST_PREDICTIONS = 10


class Excerpt(NamedTuple):
    grid: Grid
    # The file in the analysis's folder that has all the rows, and their number.
    file: str
    total: int
    notes: Sequence[Note] = ()


def _first_rows(columns: Mapping[str, Any], types: Mapping[str, ColumnType], most: int) -> list[list[Cell]]:
    """Counts and times are shown in full. Other numbers are rounded."""
    in_full = [types.get(name) in ("count", "time") for name in columns]
    return [
        [Shown(value) if full else value for value, full in zip(row, in_full, strict=True)]
        for row in zip(*(values[:most].tolist() for values in columns.values()), strict=True)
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
        rows=_first_rows(columns, results.fits[name].record.tables[stem].columns, MOST_ROWS),
        headings=[model_message(analysis, "table", stem, column) or spaced(column) for column in columns],
    )
    return Excerpt(grid, f"{stem}.csv", _length(columns))


def own_tables(results: StudyResults, name: str) -> list[Excerpt]:
    """Those that the model declares as `shown`, unless they have no rows."""
    declared = results.fits[name].record.tables
    excerpts = [_own_table(results, name, stem) for stem, table in declared.items() if table.shown]
    return [excerpt for excerpt in excerpts if excerpt.total]


def predictions_excerpt(results: StudyResults, name: str) -> Excerpt:
    folder = results.folder.analysis(name)
    columns = read_columns(folder / predictions.FILE, labels=())
    rows = _first_rows(columns, {"row": "count"}, MOST_PREDICTIONS)
    grid = Grid(name, Note("table-predictions"), list(columns), rows)
    return Excerpt(grid, predictions.FILE, _length(columns), predictions.load_prediction_notes(folder))
