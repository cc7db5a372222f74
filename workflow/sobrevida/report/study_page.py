"""Gathers what a study's page shows."""

from dataclasses import dataclass
from pathlib import Path

from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import Table, load_table
from sobrevida.figures.catalogue import study_figures
from sobrevida.replication.ledger import BORDERLINE, Entry, first_match
from sobrevida.report.overview import overview, tally
from sobrevida.report.reading import reading
from sobrevida.report.rendering import render
from sobrevida.report.summary import grouped_warnings, main_findings
from sobrevida.results.fit import FILES
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import TableSpec
from sobrevida.tables.catalogue import (
    columns_grid,
    comparison_grid,
    data_grid,
    result_grid,
    sensitivity_grid,
    summary_grid,
)
from sobrevida.tables.printed import Line, Pivot, pivot
from sobrevida.wording.numbers import counted

# Longer listings are left to their CSV files.
MOST_LISTED = 500
MOST_UNFOLDED = 4


@dataclass(frozen=True)
class PrintedSection:
    name: str
    spec: TableSpec
    table: Pivot
    verdicts: dict[str, int]
    # Each distinct reason, with its note's number.
    notes: dict[str, int]
    reconstructions: list[str]
    shared: list[Line]
    of_units: list[Line]

    def note(self, entry: Entry) -> int | None:
        return self.notes.get(_without_borderline(entry.reason))


def _without_borderline(reason: str) -> str:
    return reason.removesuffix(BORDERLINE).strip()


def _section(results: StudyResults, name: str, spec: TableSpec, entries: list[Entry]) -> PrintedSection:
    table = pivot(entries)
    own = {
        (analysis, quantity)
        for analysis in table.analyses
        for quantity in results.fits[analysis].record.unit_effects
    }
    if sum(line[:2] in own for line in table.lines) <= MOST_UNFOLDED:
        own = set()
    shared = [line for line in table.lines if line[:2] not in own]
    of_units = [line for line in table.lines if line[:2] in own]
    shown = [entry for line in shared + of_units for entry in line.cells if entry]
    reasons = dict.fromkeys(filter(None, (_without_borderline(entry.reason) for entry in shown)))
    declared = results.study.replication.reconstructions if results.study.replication else []
    sources = (first_match(declared, entry._asdict()) for entry in entries)
    rebuilt = dict.fromkeys(source.analysis for source in sources if source and source.analysis)
    notes = {reason: number for number, reason in enumerate(reasons, start=1)}
    return PrintedSection(name, spec, table, tally(entries), notes, list(rebuilt), shared, of_units)


def _printed_sections(results: StudyResults, ledger: list[Entry]) -> list[PrintedSection]:
    """The declared tables, and then any printed table that the study gives no caption."""
    specs = [(name, spec) for name, spec in results.study.tables.items() if spec.printed]
    declared = {table for _, spec in specs for table in spec.printed}
    others = dict.fromkeys(entry.table for entry in ledger if entry.table not in declared)
    specs += [("", TableSpec(title=f"Table {table}", printed=[table])) for table in others]
    return [
        _section(results, name, spec, [entry for entry in ledger if entry.table in spec.printed])
        for name, spec in specs
    ]


def _data_in_words(table: Table | None) -> str:
    if table is None:
        return "The file is absent."
    return f"{Path(table.source).name}: {counted(len(table.rows), 'row')}. {' '.join(table.notes)}"


def write_study_page(results: StudyResults) -> None:
    study, glance = results.study, overview(results)
    tables = {name: load_table(results.folder.prepared(name)) for name in study.datasets}
    listings = {
        name: data_grid(spec.title or name, spec.caption, table)
        for name, spec in study.tables.items()
        if spec.dataset and (table := tables[spec.dataset]) and len(table.rows) <= MOST_LISTED
    }
    render(
        "study.html",
        results.folder.report,
        study=study,
        folder=results.folder,
        overview=glance,
        fits=results.fits,
        descriptions={
            name: part.description
            for name, part in (
                *study.analyses.items(),
                *study.simulations.items(),
                *study.calculations.items(),
            )
        },
        sections=_printed_sections(results, glance.ledger),
        comparisons={name: comparison_grid(name, rows) for name, rows in load_comparisons(results).items()},
        sensitivities={name: sensitivity_grid(results, name) for name in study.alternatives},
        figures=study_figures(results),
        result_grid=result_grid,
        data={name: _data_in_words(table) for name, table in tables.items()},
        columns={name: columns_grid(table) for name, table in tables.items() if table},
        findings={} if glance.ledger else main_findings(results),
        warnings={} if glance.ledger else grouped_warnings(results, glance.warned),
        reading=reading,
        listings=listings,
        summary_grid=summary_grid,
        BORDERLINE=BORDERLINE,
        FILES=FILES,
        MOST_LISTED=MOST_LISTED,
    )
