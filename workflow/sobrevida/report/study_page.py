"""Gathers what a study's page shows."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from sobrevida.compare.stored import load_comparisons
from sobrevida.data.table import Table
from sobrevida.figures.catalogue import study_figures
from sobrevida.notes import Note, sentences
from sobrevida.report.exhibits import MOST_LISTED, arranged, listing_grids
from sobrevida.report.overview import overview
from sobrevida.report.paper_page import paper_context
from sobrevida.report.reconstructions import correction_note
from sobrevida.report.rendering import render
from sobrevida.report.samples import sample_note
from sobrevida.report.summary import findings_of, grouped_warnings, main_findings
from sobrevida.results import predictions
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study
from sobrevida.tables.catalogue import columns_grid
from sobrevida.tables.fit_words import caption_words
from sobrevida.tables.for_readers import ReaderTables
from sobrevida.tables.sheet import Sheet
from sobrevida.tables.study_sheets import comparison_sheet, sensitivity_sheet, summary_sheet
from sobrevida.wording.audience import using
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import spaced

# The page opens with this many of each analysis's findings, and links to the others.
LEADING_FINDINGS = 3


def _descriptions(study: Study) -> dict[str, Note | str]:
    """The user's own, for each analysis, simulation and calculation; and ours for each alternative prior."""
    descriptions: dict[str, Note | str] = {name: one.description for name, one in study.analyses.items()}
    descriptions |= {name: one.description for name, one in study.simulations.items()}
    descriptions |= {name: one.description for name, one in study.calculations.items()}
    for others in study.alternatives.values():
        for label, name in others.items():
            descriptions[name] = Note("keys-alternative-priors", alternative=spaced(label))
    return descriptions


def _describe_file(table: Table | None) -> Note:
    if table is None:
        return Note("report-file-absent")
    size = Note("report-file-rows", file=Path(table.source).name, count=table.file_rows or len(table.rows))
    # Corrections are listed apart, and the unit comes last, wherever it is known from.
    apart = ("data-row-corrected", "data-row-dropped", "data-time-unit")
    notes = [note for note in table.notes if note.code not in apart]
    return sentences([size, *notes, Note("report-time-unit", is_known=bool(table.time_unit))])


def _formula_terms(record: FitRecord) -> list[str]:
    return list(dict.fromkeys(term.whole for term in record.known_terms if term.whole))


def write_study_page(results: StudyResults) -> None:
    study, glance, figures = results.study, overview(results), study_figures(results)
    listings, comparisons = listing_grids(results, results.data), load_comparisons(results)
    # An ordinary study that does not arrange its exhibits has its listings beside their data sets.
    in_order = study.replication or study.contents or any(spec.cells for spec in study.tables.values())
    sections = arranged(results, glance.ledger, listings, figures) if in_order else []
    if study.replication:
        exhibits = [exhibit for _, listed in sections for exhibit in listed]
        template, own = "paper.html", paper_context(results, glance.ledger, exhibits)
    else:
        template = "study.html"
        own = {"findings": main_findings(results), "warnings": grouped_warnings(results, glance.warned)}

    def in_words_of(name: str, caller: Callable[[], str]) -> str:
        """For Jinja's `call` block, whose body is then worded for that analysis."""
        with using(results.vocabularies[name]):
            return caller()

    def summary(name: str, quantities: list[str]) -> Sheet:
        with using(caption_words(results, name)):
            return summary_sheet(results.fits[name], study.title_of(name), quantities)

    render(
        template,
        results.folder.report,
        study=study,
        folder=results.folder,
        overview=glance,
        fits=results.fits,
        in_words_of=in_words_of,
        descriptions=_descriptions(study),
        sample_note=partial(sample_note, results),
        findings_of=partial(findings_of, results),
        formula_terms=_formula_terms,
        tables=ReaderTables(results),
        summary=summary,
        sensitivity_sheet=partial(sensitivity_sheet, results),
        sections=sections,
        comparisons={name: comparison_sheet(results, name, rows) for name, rows in comparisons.items()},
        figures=figures,
        data={
            name: say(_describe_file(results.data[name]), words)
            for name, words in results.data_vocabularies.items()
        },
        columns={name: columns_grid(table) for name, table in results.data.items() if table},
        listings={name: grid for name, grid in listings.items() if 0 < len(grid.rows) <= MOST_LISTED},
        corrections={
            name: list(map(correction_note, one.corrections)) for name, one in study.datasets.items()
        },
        MOST_LISTED=MOST_LISTED,
        LEADING_FINDINGS=LEADING_FINDINGS,
        PREDICTIONS=predictions.FILE,
        **own,
    )
