"""Gathers what a study's page shows."""

from pathlib import Path

from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import Table, load_table
from sobrevida.figures.catalogue import study_figures
from sobrevida.notes import Note, sentences
from sobrevida.report.overview import overview
from sobrevida.report.printed_sections import printed_sections
from sobrevida.report.rendering import render
from sobrevida.report.summary import grouped_warnings, main_findings
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Dataset
from sobrevida.study.study import Study
from sobrevida.tables.catalogue import (
    columns_grid,
    comparison_grid,
    data_grid,
    sensitivity_grid,
    summary_grid,
)
from sobrevida.tables.excerpts import own_tables, predictions_excerpt
from sobrevida.tables.headings import model_message, spaced

# Longer listings are left to their CSV files.
MOST_LISTED = 500


def _descriptions(study: Study) -> dict[str, Note | str]:
    """The user's own, for each analysis, simulation and calculation; and ours for each alternative prior."""
    descriptions: dict[str, Note | str] = {name: one.description for name, one in study.analyses.items()}
    descriptions |= {name: one.description for name, one in study.simulations.items()}
    descriptions |= {name: one.description for name, one in study.calculations.items()}
    for others in study.alternatives.values():
        for label, name in others.items():
            descriptions[name] = Note("keys-alternative-priors", alternative=label)
    return descriptions


def _describe_file(table: Table | None, dataset: Dataset) -> Note:
    if table is None:
        return Note("report-file-absent")
    size = Note("report-file-rows", file=Path(table.source).name, count=table.file_rows or len(table.rows))
    declared = []
    if dataset.time_unit:
        declared.append(Note("data-time-unit", unit=dataset.time_unit))
    if dataset.event_label:
        declared.append(Note("report-event-label", label=dataset.event_label))
    return sentences([size, *table.notes, *declared])


def _describe_sample(record: FitRecord) -> Note:
    censoring = [
        Note("report-censoring", kind=kind, count=count) for kind, count in record.censoring.items() if count
    ]
    dataset = record.analysis["dataset"]
    if record.paired:
        return Note("report-pairs", dataset=dataset, count=record.n, censoring=censoring)
    return Note("report-units", dataset=dataset, count=record.n, censoring=censoring)


def write_study_page(results: StudyResults) -> None:
    study, glance = results.study, overview(results)
    tables = {name: load_table(results.folder.prepared(name)) for name in study.datasets}
    listings = {
        name: data_grid(spec.title or name, spec.caption, table)
        for name, spec in study.tables.items()
        if spec.dataset and (table := tables[spec.dataset]) and len(table.rows) <= MOST_LISTED
    }

    def name_of_test(name: str, kind: str) -> Note:
        own = model_message(study.analyses.get(name), "test", kind)
        return own or Note("report-test", kind=kind, name=spaced(kind))

    render(
        "study.html",
        results.folder.report,
        study=study,
        folder=results.folder,
        overview=glance,
        fits=results.fits,
        descriptions=_descriptions(study),
        sections=printed_sections(results, glance.ledger),
        comparisons={name: comparison_grid(name, rows) for name, rows in load_comparisons(results).items()},
        sensitivities={name: sensitivity_grid(results, name) for name in study.alternatives},
        own_tables={name: own_tables(results, name) for name in results.fits},
        predictions={name: predictions_excerpt(results, name) for name in study.predicting},
        figures=study_figures(results),
        data={name: _describe_file(table, study.datasets[name]) for name, table in tables.items()},
        columns={name: columns_grid(table) for name, table in tables.items() if table},
        findings={} if glance.ledger else main_findings(results),
        warnings={} if glance.ledger else grouped_warnings(results, glance.warned),
        listings=listings,
        describe_sample=_describe_sample,
        name_of_test=name_of_test,
        summary_grid=summary_grid,
        MOST_LISTED=MOST_LISTED,
    )
