"""Gives the checks their tables, with as little reading as will do, and says which columns to save."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from sobrevida.data.cells import Cells, LazyColumns
from sobrevida.data.columns import Column
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.opening import read_cells
from sobrevida.data.table import Table, load_table
from sobrevida.jobs.handover import Contents, Handover
from sobrevida.planning.checksums import Checksums
from sobrevida.study.dataset import Dataset, FileOptions

# The report describes the columns that are saved, so a table with fewer cells than this keeps them all.
SMALL_TABLE_CELLS = 200_000


def _serves_too(cells: Cells, dataset: Dataset) -> bool:
    """For cells that were found by other columns' names. In text and in workbooks, names choose the header's
    row and the sheet, so there must have been no choice."""
    codes = {note.code for note in cells.detected}
    if not codes & {"data-read-as-text", "data-read-from-sheet"}:
        return True
    # In an archive, `sheet` may name only the file.
    if "data-read-from-sheet" in codes and (dataset.sheet is None or "formats-read-from-zip" in codes):
        return False
    # Names also say whether a row under the header is a part of it; with no header, whether commas separate.
    has_plain_header = dataset.header_row != 0 and cells.rows[0] == (dataset.header_row or 1) + 1
    names = dataset.named_columns
    return has_plain_header and bool(names) and all(name in cells.columns for name in names)


class ParsedFiles:
    """Data sets that read one file in one way share its parse."""

    def __init__(self, checksums: Checksums) -> None:
        self._checksums = checksums
        # By the file and the way of reading it, and then by the names that were sought.
        self._cells: dict[tuple[Path, str, frozenset[int]], dict[frozenset[str], Cells]] = {}

    def forget_all_but(self, paths: Iterable[Path]) -> None:
        kept = {path.resolve() for path in paths}
        self._cells = {key: cells for key, cells in self._cells.items() if key[0] in kept}

    def _cells_of(self, dataset: Dataset, path: Path) -> Cells:
        options = dataset.model_dump_json(include=set(FileOptions.model_fields))
        by_names = self._cells.setdefault((path.resolve(), options, frozenset(dataset.corrected_rows)), {})
        names = frozenset(dataset.named_columns)
        if names not in by_names:
            shared = next((cells for cells in by_names.values() if _serves_too(cells, dataset)), None)
            by_names[names] = shared or read_cells(path, dataset, dataset.named_columns)
        return by_names[names]

    def table(self, dataset: Dataset, path: Path) -> Table:
        cells = self._cells_of(dataset, path)
        return lifetimes_of(dataset, str(path), cells, self._checksums(path))


class CheckedTable:
    """One data set. Its file is parsed only for a column that no earlier run has saved."""

    def __init__(self, dataset: Dataset, path: Path, handover: Handover, files: ParsedFiles) -> None:
        self._dataset, self._path, self._handover, self._files = dataset, path, handover, files
        self._saved = handover.saved()

    @cached_property
    def _parsed(self) -> Table:
        return self._files.table(self._dataset, self._path)

    @cached_property
    def table(self) -> Table:
        if self._saved is None:
            return self._parsed
        path, contents = self._saved
        saved = load_table(path)
        assert saved is not None

        def column(name: str) -> Column:
            return (saved if name in saved.columns else self._parsed).columns[name]

        # It has every name of the file, or `age` would be taken for a saved `Age`.
        return replace(saved, columns=LazyColumns.of(contents.names, column))

    def to_save(self, listed: bool) -> tuple[Table | None, Contents]:
        """After the checks. None if the saved table will do. `listed` is whether the study prints it."""
        columns = self.table.columns
        needed = set(columns.used)
        whole = listed or len(self.table.rows) * len(columns) < SMALL_TABLE_CELLS
        if self._saved is not None:
            before = self._saved[1]
            roles = set(self.table.roles.values())
            if before.whole == whole and (whole or needed - roles == set(before.kept) - roles):
                return None, before
        kept = self._parsed.readable() if whole else self._parsed.only(needed)
        return kept, Contents(self._handover.order, list(columns), list(kept.columns), whole)
