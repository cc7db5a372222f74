"""Each table of a study as it is typeset, with the study's titles and symbols in place of names."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import ComparisonRow, ranking_notes
from sobrevida.data.table import load_table
from sobrevida.files import Cell as GridCell
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study
from sobrevida.tables.beside_print import BesidePrint
from sobrevida.tables.catalogue import comparison_grid, sensitivity_grid, summary_grid
from sobrevida.tables.digits import NO_VALUE, typeset
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import statistic_heading, title_as_heading
from sobrevida.tables.listings import listing_grid
from sobrevida.tables.quantity_names import names_for_readers
from sobrevida.tables.sheet import Block, Cell, Heading, Sheet
from sobrevida.wording.catalogue import say

_LEAST_P_VALUE = 0.0001
_MOST_COUNTED = 1e9
_DIAGNOSTICS = ("mcse", "rhat", "ess_bulk", "ess_tail")


def sheet_of(grid: Grid, stubs: int = 0) -> Sheet:
    numeric = grid.numeric
    lines = [
        [[Cell(typeset(text) if is_number else text) for text, is_number in zip(row, numeric, strict=True)]]
        for row in grid.texts
    ]
    headings = list(map(Heading, map(say, grid.headings or grid.header), numeric))
    return Sheet(grid.title, say(grid.caption), headings, [Block("", lines)], stubs)


def _results_sheet(grid: Grid, caption: Note | str, stubs: int, notes: Iterable[Note]) -> Sheet:
    """A column with no value is left out, and a dash stands for any other that is missing."""
    sheet = sheet_of(grid, stubs)
    kept = [index for index in range(len(grid.header)) if any(row[index].text for row in sheet.rows)]
    lines = [
        [[row[index] if row[index].text or index < stubs else Cell(NO_VALUE) for index in kept]]
        for row in sheet.rows
    ]
    said = list(map(say, notes))
    if any(cell.text == NO_VALUE for (row,) in lines for cell in row):
        said.append(say(Note("table-about-gaps")))
    headings = [sheet.headings[index] for index in kept]
    if "rhat" in grid.header:
        group = say(Note("table-diagnostics"))
        headings = [
            heading._replace(group=group) if grid.header[index] in _DIAGNOSTICS else heading
            for index, heading in zip(kept, headings, strict=True)
        ]
    return Sheet("", say(caption), headings, [Block("", lines)], stubs, said)


def _for_print(column: str, cell: GridCell) -> GridCell:
    """Far out in a tail a p-value's digits mean nothing, and a calculation's count has no decimals."""
    if column == "p_value" and isinstance(cell, float) and cell < _LEAST_P_VALUE:
        return Shown(cell, say(Note("table-below", least=_LEAST_P_VALUE)))
    if column == "value" and isinstance(cell, float) and cell.is_integer():
        return int(cell) if abs(cell) < _MOST_COUNTED else cell
    return cell


def _summary_notes(fit: Fit) -> list[Note]:
    record = fit.record
    if record.status != "ok":
        return [Note("table-no-results", status=record.status), *filter(None, [record.reason])]
    if not fit.summary:
        return [Note("table-no-rows")]
    if record.method != "simulation":
        return []
    is_erratic = any(
        math.isnan(error) and not math.isnan(fit.summary[quantity][statistic])
        for quantity, errors in fit.mcse.items()
        for statistic, error in errors.items()
    )
    return (
        [Note("table-about-errors"), Note("table-about-erratic")]
        if is_erratic
        else [Note("table-about-errors")]
    )


def summary_sheet(study: Study, name: str, fit: Fit) -> Sheet:
    grid = summary_grid(study.title_of(name), fit, list(fit.summary), for_reading=True)
    symbols = names_for_readers(study, fit.summary, [fit.record])
    grid = replace(
        grid,
        headings=[statistic_heading(column, [fit.record], fit.summary) for column in grid.header],
        rows=[
            [symbols[str(quantity)], *map(_for_print, grid.header[1:], cells)]
            for quantity, *cells in grid.rows
        ],
    )
    return _results_sheet(grid, grid.caption, 1, _summary_notes(fit))


def comparison_sheet(study: Study, name: str, ranking: Sequence[ComparisonRow]) -> Sheet:
    titled = [row._replace(analysis=title_as_heading(study, row.analysis)) for row in ranking]
    grid = comparison_grid(name, titled)
    if "status" in grid.header:
        rows = [
            [title, say(Note("table-status", status=status)), *rest] for title, status, *rest in grid.rows
        ]
        grid = replace(grid, rows=rows)
    # The best analysis and those with no rank start their sentences.
    rivals = [
        row._replace(analysis=study.title_of(row.analysis)) for row in ranking[1:] if row.status == "ok"
    ]
    notes = ranking_notes([titled[0], *rivals, *titled[1 + len(rivals) :]])
    if ranking[0].status == "ok":
        notes.append(Note("table-about-differences"))
    caption = Note("table-comparison", name=study.title_of(name), bayesian=name in study.bayesian_comparisons)
    return _results_sheet(grid, caption, 1, notes)


def sensitivity_sheet(results: StudyResults, name: str) -> Sheet:
    study, grid = results.study, sensitivity_grid(results, name)
    records = [results.fits[member].record for member in sensitivity.members(results, name).values()]
    symbols = names_for_readers(study, (str(row[0]) for row in grid.rows), records)
    notes = [
        Note("compare-priors-matter", quantities=[*map(symbols.get, moved)], shift=sensitivity.NOTABLE_SHIFT)
        if (moved := note.values.get("quantities"))
        else note
        for note in sensitivity.sensitivity_notes(results, name)
    ]
    headings = [statistic_heading(column, records, symbols) for column in grid.header]
    sheet = _results_sheet(
        replace(grid, headings=headings), Note("table-sensitivity", name=study.title_of(name)), 2, notes
    )
    lines: dict[str, list[list[Cell]]] = {}
    for quantity, *cells in sheet.rows:
        stub = Cell() if quantity.text in lines else Cell(symbols[quantity.text])
        lines.setdefault(quantity.text, []).append([stub, *cells])
    return replace(sheet, blocks=[Block("", list(lines.values()))])


def declared_sheet(results: StudyResults, name: str, ledger: Sequence[Entry]) -> Sheet:
    spec = results.study.tables[name]
    # A name is a title only for want of any other words.
    title = spec.title or ("" if spec.caption else name)
    if spec.printed:
        return BesidePrint(results, spec, ledger).sheet(title)
    table = load_table(results.folder.prepared(spec.dataset)) if spec.dataset else None
    grid = listing_grid(name, spec, table)
    notes = []
    if spec.dataset and table is None:
        notes.append(Note("table-without-data"))
    elif not grid.rows:
        notes.append(Note("table-no-rows"))
    elif table and len(table.rows) > len(grid.rows):
        notes.append(Note("table-first-rows", shown=len(grid.rows), total=len(table.rows)))
    sheet = sheet_of(grid, stubs=1 if spec.cells else 0)
    return replace(sheet, title=title, notes=list(map(say, notes)))
