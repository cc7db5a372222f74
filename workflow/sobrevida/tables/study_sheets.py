"""Each table of a study as it is typeset, with the study's titles and symbols in place of names."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import ComparisonRow, ranking_notes
from sobrevida.files import Cell as Value
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE
from sobrevida.replication.ledger import Entry
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.tables.beside_print import BesidePrint
from sobrevida.tables.catalogue import comparison_grid, sensitivity_grid, summary_grid
from sobrevida.tables.digits import NO_VALUE, typeset
from sobrevida.tables.fit_words import caption_words, event_of, keys_of, status_notes
from sobrevida.tables.grid import Grid, Shown
from sobrevida.tables.headings import statistic_heading, title_as_heading
from sobrevida.tables.listings import listing_grid
from sobrevida.tables.reader_table import finished_sheet
from sobrevida.tables.sheet import Block, Cell, Heading, Sheet
from sobrevida.wording.audience import using, vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised, name_in_words

_DIAGNOSTICS = ("mcse", "rhat", "ess_bulk", "ess_tail")


def sheet_of(grid: Grid, stubs: int = 0) -> Sheet:
    numeric = grid.numeric
    lines = [
        [[Cell(typeset(text) if is_number else text) for text, is_number in zip(row, numeric, strict=True)]]
        for row in grid.texts
    ]
    headings = list(map(Heading, map(say, grid.headings or grid.header), numeric))
    return Sheet(grid.title, say(grid.caption), headings, [Block("", lines)], stubs)


def _results_sheet(grid: Grid, caption: Sequence[Note], stubs: int, notes: Iterable[Note]) -> Sheet:
    """A dash stands for any number that is missing."""
    sheet = sheet_of(grid, stubs)
    lines = [
        [[cell if cell.text or index < stubs else Cell(NO_VALUE) for index, cell in enumerate(row)]]
        for row in sheet.rows
    ]
    group = say(Note("table-diagnostics")) if "rhat" in grid.header else ""
    headings = [
        heading._replace(group=group) if column in _DIAGNOSTICS else heading
        for column, heading in zip(grid.header, sheet.headings, strict=True)
    ]
    return finished_sheet(caption, headings, [Block("", lines)], notes, stubs)


def _names_in_words(names: Iterable[str]) -> dict[str, str]:
    """Quantities that share a symbol are called by words; and if those are alike too, by their names."""
    words = vocabulary()
    shown = {name: say(words.quantity(name)) for name in names}
    for others in (replace(words, symbols={}).quantity, str):
        uses = Counter(shown.values())
        shown = {name: text if uses[text] == 1 else say(others(name)) for name, text in shown.items()}
    return shown


def _summary_notes(fit: Fit) -> list[Note]:
    record = fit.record
    if record.status != "ok":
        return status_notes(record)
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


def _with_unreached(fit: Fit, header: Sequence[str], row: Sequence[Value]) -> list[Value]:
    """A quantile of a curve that stays above it, or a limit of one, is not merely missing."""
    quantity = vocabulary().quantities.get(str(row[0]))
    if keys_of(fit.record) is not KaplanMeier or quantity is None or quantity.role != QUANTILE:
        return list(row)
    bound, text = fit.record.confidence.bound, say(Note("table-not-reached"))
    wanted = ("estimate", "lower", "upper") if bound == "both" else ("estimate", bound)
    return [
        Shown(cell, text) if column in wanted and isinstance(cell, float) and math.isnan(cell) else cell
        for column, cell in zip(header, row, strict=True)
    ]


def summary_sheet(fit: Fit, title: str, quantities: Sequence[str] | None = None) -> Sheet:
    """Every statistic of these quantities, or of all, in the vocabulary that is in use."""
    names = _names_in_words(fit.summary if quantities is None else quantities)
    grid = summary_grid(title, fit, list(names), for_reading=True)
    grid = replace(
        grid,
        headings=[statistic_heading(column, [fit.record], names) for column in grid.header],
        rows=[[names[str(row[0])], *_with_unreached(fit, grid.header, row)[1:]] for row in grid.rows],
    )
    assert isinstance(grid.caption, Note)
    return _results_sheet(grid, [grid.caption, *event_of(fit.record)], 1, _summary_notes(fit))


def comparison_sheet(results: StudyResults, name: str, ranking: Sequence[ComparisonRow]) -> Sheet:
    study, best = results.study, ranking[0].analysis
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
    with using(caption_words(results, best)):
        return _results_sheet(grid, [caption, *event_of(results.fits[best].record)], 1, notes)


def sensitivity_sheet(results: StudyResults, name: str) -> Sheet:
    members = sensitivity.members(results, name).values()
    records, words = [results.fits[member].record for member in members], caption_words(results, name)
    # One set of priors may have quantities that another lacks.
    for own in (results.vocabularies[member] for member in members):
        words = replace(
            words, quantities={**own.quantities, **words.quantities}, symbols={**own.symbols, **words.symbols}
        )
    with using(words):
        grid = sensitivity_grid(results, name)
        symbols = _names_in_words(str(row[0]) for row in grid.rows)
        grid = replace(grid, headings=[statistic_heading(column, records, symbols) for column in grid.header])
        caption = [Note("table-sensitivity", name=results.study.title_of(name)), *event_of(records[0])]
        sheet = _results_sheet(grid, caption, 2, sensitivity.sensitivity_notes(results, name))
    lines: dict[str, list[list[Cell]]] = {}
    for quantity, *cells in sheet.rows:
        stub = Cell() if quantity.text in lines else Cell(symbols[quantity.text])
        lines.setdefault(quantity.text, []).append([stub, *cells])
    return replace(sheet, blocks=[Block("", list(lines.values()))])


def declared_sheet(results: StudyResults, name: str, ledger: Sequence[Entry]) -> Sheet:
    spec = results.study.tables[name]
    # A name is a title only for want of any other words.
    title = spec.title or ("" if spec.caption else capitalised(name_in_words(name)))
    if spec.printed:
        return BesidePrint(results, spec, ledger).sheet(title)
    table = results.data[spec.dataset] if spec.dataset else None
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
