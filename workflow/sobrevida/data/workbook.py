"""Reads the table on one sheet of a workbook."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import islice

import numpy as np

from sobrevida.data.cells import Cells, Record, Value
from sobrevida.data.content import Content, refusing
from sobrevida.data.heading import ROWS_SEARCHED, named_header
from sobrevida.data.sheets.book import Kind, Sheet, is_blank, open_sheets, put
from sobrevida.data.sheets.survey import Merge, cell_name
from sobrevida.data.spellings import folded
from sobrevida.data.tabulating import tabulate
from sobrevida.errors import InputError, suggestion
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def _choose_sheet(
    source: object, sheets: Mapping[str, Callable[[], Sheet]], names: Collection[str], wanted: str | None
) -> tuple[str, Sheet]:
    if wanted is not None:
        for title in sheets:
            if folded(title) == folded(wanted):
                return title, sheets[title]()
        raise InputError(
            Note("data-no-such-sheet", path=source, name=wanted, suggestion=suggestion(wanted, sheets))
        )
    opened = {title: sheet() for title, sheet in sheets.items()}
    tops = {title: list(islice(sheet.records(), ROWS_SEARCHED)) for title, sheet in opened.items()}
    tables = [title for title, top in tops.items() if len(top) > 1]
    fitting = [title for title in tables if named_header(tops[title], names) is not None] or tables
    if len(fitting) > 1:
        raise InputError(Note("data-several-sheets", path=source, sheets=fitting))
    if not fitting:
        raise InputError(Note("data-no-rows", source=source))
    return fitting[0], opened[fitting[0]]


def _filled_down(records: Iterator[Record], merges: list[Merge], used: dict[Merge, None]) -> Iterator[Record]:
    """A row that is otherwise blank is no record, so a unit that is two rows high is still one unit."""
    starting = defaultdict(list)
    for merge in merges:
        starting[merge.top].append(merge)
    running: dict[Merge, Value] = {}
    for line, cells in records:
        running = {merge: value for merge, value in running.items() if merge.bottom >= line - 1}
        for merge, value in running.items():
            if merge.column >= len(cells) or is_blank(cells[merge.column]):
                put(cells, merge.column, value)
                used[merge] = None
        for merge in starting.get(line - 1, []):
            if merge.column < len(cells) and not is_blank(cells[merge.column]):
                running[merge] = cells[merge.column]
        yield line, cells


def _tabulated(source: object, sheet: Sheet, names: Collection[str], options: FileOptions) -> Cells:
    cells = tabulate(source, sheet.records(), names, options, ragged=True)
    # Only now is it known which merged cells are values, and which are names that are two rows high.
    first, last = cells.rows[0] - 1, cells.rows[-1] - 1
    merges = [one for one in sheet.survey.merges if one.top < one.bottom and first <= one.top < last]
    if not merges:
        return cells
    used: dict[Merge, None] = {}
    cells = tabulate(source, _filled_down(sheet.records(), merges, used), names, options, ragged=True)
    areas = [f"{cell_name(one.top, one.column)}:{cell_name(one.bottom, one.column)}" for one in used]
    notes = [Note("formats-merged-down", areas=areas)] if areas else []
    return cells._replace(detected=[*cells.detected, *notes])


def _hidden_rows(sheet: Sheet, cells: Cells) -> list[int]:
    is_hidden = np.zeros(cells.rows.max(), bool)
    for rows in sheet.survey.hidden:
        is_hidden[rows.start : rows.stop] = True
    return cells.rows[is_hidden[cells.rows - 1]].tolist()


def read_workbook_cells(content: Content, kind: Kind, names: Collection[str], options: FileOptions) -> Cells:
    """A cell with a formula gives the value that was saved with it."""
    path = content.path
    with refusing(Note("formats-workbook-damaged", path=path)):
        title, sheet = _choose_sheet(path, open_sheets(content, kind), names, options.sheet)
    cells = _tabulated(path, sheet, names, options)
    hidden = _hidden_rows(sheet, cells)
    warnings = [Note("formats-rows-hidden", sheet=title, rows=hidden)] if hidden else []
    return cells._replace(
        detected=[Note("data-read-from-sheet", sheet=title), *cells.detected],
        warnings=(*cells.warnings, *warnings),
        points_are_decimal=False,
    )
