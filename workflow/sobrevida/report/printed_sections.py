"""The part of a page that sets a publication's tables beside our values."""

from dataclasses import dataclass

from sobrevida.notes import Note, sentences
from sobrevida.replication.ledger import BORDERLINE, Entry, tally
from sobrevida.replication.verdicts import first_match
from sobrevida.results.study import StudyResults
from sobrevida.tables.printed import Line, Pivot, pivot

# With more lines than this for single units, those lines are folded away.
MOST_UNFOLDED = 4


@dataclass(frozen=True)
class PrintedSection:
    # The stem of its CSV and LaTeX files; empty for a table that the study does not declare.
    name: str
    title: Note | str
    caption: str
    table: Pivot
    verdicts: dict[str, int]
    # Each distinct reason, with its footnote's number.
    footnotes: dict[Note, int]
    reconstructions: list[str]
    shared: list[Line]
    of_units: list[Line]

    @staticmethod
    def whole_reason(entry: Entry) -> Note:
        notes = [] if entry.note is None else [entry.note]
        return sentences([*notes, BORDERLINE] if entry.borderline else notes)


def _section(
    results: StudyResults, name: str, title: Note | str, caption: str, entries: list[Entry]
) -> PrintedSection:
    table = pivot(entries)
    unit_effects = {
        (analysis, quantity)
        for analysis in table.analyses
        for quantity in results.fits[analysis].record.unit_effects
    }
    shared = [line for line in table.lines if (line.analysis, line.quantity) not in unit_effects]
    of_units = [line for line in table.lines if (line.analysis, line.quantity) in unit_effects]
    if len(of_units) <= MOST_UNFOLDED:
        shared, of_units = table.lines, []
    reasons = dict.fromkeys(
        entry.note for line in shared + of_units for entry in line.cells if entry and entry.note
    )
    declared = results.study.replication.reconstructions if results.study.replication else []
    sources = (first_match(declared, entry._asdict()) for entry in entries)
    reconstructions = dict.fromkeys(source.analysis for source in sources if source and source.analysis)
    return PrintedSection(
        name=name,
        title=title,
        caption=caption,
        table=table,
        verdicts=tally(entries),
        footnotes={reason: number for number, reason in enumerate(reasons, start=1)},
        reconstructions=list(reconstructions),
        shared=shared,
        of_units=of_units,
    )


def printed_sections(results: StudyResults, ledger: list[Entry]) -> list[PrintedSection]:
    """The declared tables, and then any printed table that the study gives no caption."""
    specs = {name: spec for name, spec in results.study.tables.items() if spec.printed}
    sections = []
    for name, spec in specs.items():
        entries = [entry for entry in ledger if entry.table in spec.printed]
        sections.append(_section(results, name, spec.title or name, spec.caption, entries))
    declared = {table for spec in specs.values() for table in spec.printed}
    for table in dict.fromkeys(entry.table for entry in ledger if entry.table not in declared):
        entries = [entry for entry in ledger if entry.table == table]
        sections.append(_section(results, "", Note("report-printed-table", table=table), "", entries))
    return sections
