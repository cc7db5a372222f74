"""Puts a study's `titles` and `symbols` in place of its identifiers."""

from collections.abc import Sequence
from dataclasses import replace

from sobrevida.compare.ranking import ComparisonRow, ranking_notes
from sobrevida.notes import Note
from sobrevida.study.study import Study
from sobrevida.study.symbols import symbol_of
from sobrevida.tables.catalogue import comparison_grid
from sobrevida.tables.grid import Grid
from sobrevida.tables.headings import title_as_heading
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised


def data_title(study: Study, name: str) -> str:
    """Where a data set and an analysis share a name, its title is the analysis's."""
    return name if name in study.methods else study.title_of(name)


def data_heading(study: Study, name: str) -> str:
    return name if name in study.methods else title_as_heading(study, name)


def with_symbols(study: Study, grid: Grid) -> Grid:
    """For a grid whose first column is of quantities. Their names stay, as models and warnings use them."""
    symbols = [symbol_of(str(row[0]), study.symbols) for row in grid.rows]
    if symbols == [row[0] for row in grid.rows]:
        return grid
    return replace(
        grid,
        header=["symbol", *grid.header],
        headings=[Note("report-symbol"), *grid.headings],
        rows=[
            ["" if symbol == row[0] else symbol, *row] for symbol, row in zip(symbols, grid.rows, strict=True)
        ],
    )


def warning_with_symbols(study: Study, warning: Note) -> Note:
    """A fit's warning lists the quantities that it is about as `names`."""
    if "names" not in warning.values:
        return warning
    return warning.with_values(
        {"names": [symbol_of(name, study.symbols) for name in warning.values["names"]]}
    )


def ranking_in_words(study: Study, rows: Sequence[ComparisonRow]) -> str:
    notes = ranking_notes([row._replace(analysis=study.title_of(row.analysis)) for row in rows])
    titles = tuple(study.titles[row.analysis] for row in rows if row.analysis in study.titles)
    return " ".join(capitalised(text) if text.startswith(titles) else text for text in map(say, notes))


def _with_status_in_words(row: ComparisonRow) -> ComparisonRow:
    return row if row.status == "ok" else row._replace(status=say(Note("report-tag", tag=row.status)))


def titled_comparison(study: Study, name: str, rows: Sequence[ComparisonRow]) -> Grid:
    shown = map(_with_status_in_words, rows) if study.replication else rows
    grid = comparison_grid(
        name, [row._replace(analysis=title_as_heading(study, row.analysis)) for row in shown]
    )
    return replace(grid, caption=ranking_in_words(study, rows))
