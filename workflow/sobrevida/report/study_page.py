"""Gathers what a study's page shows."""

from functools import partial
from pathlib import Path

from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import Table, load_table
from sobrevida.figures.catalogue import study_figures
from sobrevida.notes import Note, sentences
from sobrevida.report.exhibits import MOST_LISTED, arranged, listing_grids
from sobrevida.report.naming import data_title, titled_comparison, with_symbols
from sobrevida.report.overview import overview
from sobrevida.report.paper_page import paper_context
from sobrevida.report.reconstructions import correction_note
from sobrevida.report.rendering import render
from sobrevida.report.summary import grouped_warnings, main_findings
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Dataset
from sobrevida.study.study import Study
from sobrevida.tables.catalogue import columns_grid, sensitivity_grid, summary_grid
from sobrevida.tables.excerpts import own_tables, predictions_excerpt
from sobrevida.tables.grid import Grid
from sobrevida.tables.headings import model_message
from sobrevida.wording.letters import spaced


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
    # Corrections are listed apart.
    notes = [note for note in table.notes if note.code not in ("data-row-corrected", "data-row-dropped")]
    return sentences([size, *notes, *declared])


def _describe_sample(study: Study, record: FitRecord) -> Note:
    censoring = [
        Note("report-censoring", kind=kind, count=count) for kind, count in record.censoring.items() if count
    ]
    dataset = data_title(study, record.analysis["dataset"])
    if record.paired:
        return Note("report-pairs", dataset=dataset, count=record.n, censoring=censoring)
    return Note("report-units", dataset=dataset, count=record.n, censoring=censoring)


def write_study_page(results: StudyResults) -> None:
    study, glance, figures = results.study, overview(results), study_figures(results)
    tables = {name: load_table(results.folder.prepared(name)) for name in study.datasets}
    listings = listing_grids(results, tables)
    # An ordinary study that does not arrange its exhibits has its listings beside their data sets.
    in_order = study.replication or study.contents or any(spec.cells for spec in study.tables.values())
    sections = arranged(results, glance.ledger, listings, figures) if in_order else []
    if study.replication:
        exhibits = [exhibit for _, listed in sections for exhibit in listed]
        template, own = "paper.html", paper_context(results, glance.ledger, exhibits)
    else:
        template = "study.html"
        own = {"findings": main_findings(results), "warnings": grouped_warnings(results, glance.warned)}

    def name_of_test(name: str, kind: str) -> Note:
        own = model_message(study.analyses.get(name), "test", kind)
        return own or Note("report-test", kind=kind, name=spaced(kind))

    def estimates(name: str, quantities: list[str], for_reading: bool = False) -> Grid:
        return with_symbols(study, summary_grid(name, results.fits[name], quantities, for_reading))

    render(
        template,
        results.folder.report,
        study=study,
        folder=results.folder,
        overview=glance,
        fits=results.fits,
        descriptions=_descriptions(study),
        sections=sections,
        comparisons={
            name: titled_comparison(study, name, rows) for name, rows in load_comparisons(results).items()
        },
        sensitivities={
            name: with_symbols(study, sensitivity_grid(results, name)) for name in study.alternatives
        },
        own_tables={name: own_tables(results, name) for name in results.fits},
        predictions={name: predictions_excerpt(results, name) for name in study.predicting},
        figures=figures,
        data={name: _describe_file(table, study.datasets[name]) for name, table in tables.items()},
        columns={name: columns_grid(table) for name, table in tables.items() if table},
        listings={name: grid for name, grid in listings.items() if 0 < len(grid.rows) <= MOST_LISTED},
        describe_sample=partial(_describe_sample, study),
        corrections={
            name: list(map(correction_note, one.corrections)) for name, one in study.datasets.items()
        },
        name_of_test=name_of_test,
        estimates=estimates,
        MOST_LISTED=MOST_LISTED,
        **own,
    )
