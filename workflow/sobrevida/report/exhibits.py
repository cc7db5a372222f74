"""A study's declared tables and figures, in the order of its `contents`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from sobrevida.data.table import Table
from sobrevida.figures.catalogue import PlannedFigure
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry, tally
from sobrevida.report.printed_sections import PrintedSection, printed_sections
from sobrevida.report.reconstructions import Change, changes
from sobrevida.results.study import StudyResults
from sobrevida.study.study import TWIN_SUFFIX
from sobrevida.tables.grid import Grid
from sobrevida.tables.listings import listing_grid
from sobrevida.wording.catalogue import say

# Longer listings are left to their CSV files.
MOST_LISTED = 500
# The characters that fit across a page of A4, and those that a cell's padding and a gap take.
_PAGE_WIDTH, _PADDING, _GAP = 100, 3, 4
_FEWEST_ROWS_BESIDE = 8
# The verdicts in which a reconstruction has a say.
_IN_QUESTION = ("explained", "misprint", "differs")


@dataclass(frozen=True)
class Exhibit:
    anchor: str
    # The stem of its files; empty for a printed table that the study does not declare.
    name: str
    title: Note | str
    caption: Note | str


@dataclass(frozen=True)
class PrintedTable(Exhibit):
    section: PrintedSection
    # Its names in the file of printed numbers.
    tables: Sequence[str]
    counts: dict[str, int]
    analyses: list[str]
    changes: list[Change]
    kind = "printed"


@dataclass(frozen=True)
class Listing(Exhibit):
    """A table of data or of words."""

    # To stand side by side.
    pieces: list[Grid]
    dataset: str | None = None
    too_long: bool = False
    kind = "listing"


@dataclass(frozen=True)
class Figure(Exhibit):
    # The figure, and its reconstructed twin if it has one.
    pictures: list[PlannedFigure]
    # The analyses or comparisons that it is drawn from.
    sources: list[str] = field(default_factory=list)
    kind = "figure"


def side_by_side(grid: Grid) -> list[Grid]:
    """A long, narrow listing, cut into as many pieces as fit across a page."""
    headings = [say(text) for text in grid.headings or grid.header]
    width = sum(max(map(len, column)) + _PADDING for column in zip(headings, *grid.texts, strict=True))
    pieces = min((_PAGE_WIDTH + _GAP) // (width + _GAP), len(grid.rows) // _FEWEST_ROWS_BESIDE)
    if pieces < 2:
        return [grid]
    length = math.ceil(len(grid.rows) / pieces)
    return [
        replace(grid, rows=grid.rows[start : start + length]) for start in range(0, len(grid.rows), length)
    ]


def _printed_tables(results: StudyResults, ledger: list[Entry]) -> list[PrintedTable]:
    """`printed_sections` gives the declared tables, and then the others in the ledger's order."""
    study, tables = results.study, []
    declared = {table for spec in study.tables.values() for table in spec.printed}
    others = iter(dict.fromkeys(entry.table for entry in ledger if entry.table not in declared))
    for number, section in enumerate(printed_sections(results, ledger), start=1):
        names = study.tables[section.name].printed if section.name else [next(others)]
        entries = [entry for entry in ledger if entry.table in names]
        tables.append(
            PrintedTable(
                anchor=f"table-{section.name}" if section.name else f"printed-{number}",
                name=section.name,
                title=section.title,
                caption=section.caption,
                section=section,
                tables=names,
                counts=tally(entries),
                analyses=list(dict.fromkeys(entry.analysis for entry in entries)),
                changes=changes(study, [entry for entry in entries if entry.verdict in _IN_QUESTION]),
            )
        )
    return tables


def listing_grids(results: StudyResults, data: Mapping[str, Table | None]) -> dict[str, Grid]:
    return {
        name: listing_grid(name, spec, data[spec.dataset] if spec.dataset else None)
        for name, spec in results.study.tables.items()
        if not spec.printed
    }


def _listing(name: str, grid: Grid, dataset: str | None) -> Listing:
    too_long = len(grid.rows) > MOST_LISTED
    pieces = []
    if grid.rows and not too_long:
        pieces = side_by_side(grid) if dataset else [grid]
    return Listing(f"table-{name}", name, grid.title, grid.caption, pieces, dataset, too_long)


def _figures(results: StudyResults, planned: Sequence[PlannedFigure]) -> list[Figure]:
    figures = []
    for name, spec in results.study.figures.items():
        pictures = [picture for picture in planned if picture.name in (name, name + TWIN_SUFFIX)]
        sources = list(getattr(spec, "analyses", [pictures[0].source]))
        figures.append(Figure(f"figure-{name}", name, spec.title or name, spec.caption, pictures, sources))
    return figures


def arranged(
    results: StudyResults, ledger: list[Entry], listings: Mapping[str, Grid], planned: Sequence[PlannedFigure]
) -> list[tuple[Note | str, list[Exhibit]]]:
    """Each section's heading, and its exhibits. What `contents` does not list comes last."""
    study = results.study
    tables: list[Exhibit] = [*_printed_tables(results, ledger)]
    tables += [_listing(name, grid, study.tables[name].dataset) for name, grid in listings.items()]
    places = {name: place for place, name in enumerate(study.tables)}
    left = sorted(tables, key=lambda table: places.get(table.name, len(places)))
    left += _figures(results, planned)
    sections: list[tuple[Note | str, list[Exhibit]]] = []
    for heading, names in study.contents.items():
        listed = [exhibit for name in dict.fromkeys(names) for exhibit in left if exhibit.name == name]
        left = [exhibit for exhibit in left if exhibit.name not in names]
        sections.append((heading, listed))
    sections.append(
        (Note("report-other-exhibits") if study.contents else Note("report-exhibits-heading"), left)
    )
    return [(heading, exhibits) for heading, exhibits in sections if exhibits]
