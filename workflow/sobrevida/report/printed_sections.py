"""The part of a page that sets a publication's tables beside our values."""

from dataclasses import dataclass

from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import TableSpec
from sobrevida.tables.beside_print import BesidePrint, Gap
from sobrevida.tables.page_fit import fitted
from sobrevida.tables.sheet import Sheet

# In TeX's points and type. A table that fits this there fits A4 in a browser's wider type.
_PAGE_WIDTH = 400


@dataclass(frozen=True)
class PrintedSection:
    # The stem of its CSV and LaTeX files; empty for a table that the study does not declare.
    name: str
    title: Note | str
    caption: str
    sheet: Sheet
    gaps: list[Gap]

    @property
    def parts(self) -> list[Sheet]:
        """More than one, if its columns are too many for a page."""
        return [part.sheet for part in fitted(self.sheet, _PAGE_WIDTH)]


def printed_sections(results: StudyResults, ledger: list[Entry]) -> list[PrintedSection]:
    """The declared tables, and then any printed table that the study gives no caption."""

    def section(name: str, title: Note | str, spec: TableSpec) -> PrintedSection:
        table = BesidePrint(results, spec, ledger)
        return PrintedSection(name, title, spec.caption, table.sheet(""), table.gaps())

    specs = {name: spec for name, spec in results.study.tables.items() if spec.printed}
    sections = [section(name, spec.title or name, spec) for name, spec in specs.items()]
    declared = {table for spec in specs.values() for table in spec.printed}
    for table in dict.fromkeys(entry.table for entry in ledger if entry.table not in declared):
        # Nothing has checked that the study's symbols tell this table's lines apart.
        names = {entry.quantity: entry.quantity for entry in ledger if entry.table == table}
        spec = TableSpec(printed=[table], symbols=names)
        sections.append(section("", Note("report-printed-table", table=table), spec))
    return sections
