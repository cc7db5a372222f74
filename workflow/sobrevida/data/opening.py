"""Opens a data file of any kind."""

from collections.abc import Collection
from pathlib import Path

from sobrevida.data import workbook
from sobrevida.data.cells import Cells
from sobrevida.data.limits import check_limit
from sobrevida.data.r_file import R_SUFFIXES, read_r_cells
from sobrevida.data.text_file import read_text_cells
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

OTHER_FORMATS = (".xls", ".xlsb", ".ods", ".numbers", ".sav", ".dta", ".sas7bdat", ".parquet", ".zip", ".gz")


def check_file_size(path: Path) -> None:
    try:
        check_limit(path, "megabytes", path.stat().st_size / 1e6)
    except OSError as error:
        raise InputError(Note("file-unreadable", path=path, detail=error.strerror)) from None


def read_cells(path: Path, options: FileOptions, names: Collection[str] = ()) -> Cells:
    """Reads the file as its suffix says. `names` are columns that it must have, which locate its header."""
    check_file_size(path)
    suffix = path.suffix.lower()
    if suffix in OTHER_FORMATS:
        raise InputError(Note("data-unsupported-format", path=path, suffix=suffix))
    if suffix in workbook.SUFFIXES:
        return workbook.read_workbook_cells(path, names, options)
    if suffix in R_SUFFIXES:
        return read_r_cells(path, options.sheet)
    if options.sheet is not None:
        raise InputError(Note("data-text-has-no-sheets", path=path))
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(Note("file-unreadable", path=path, detail=error.strerror)) from None
    return read_text_cells(path, raw, names, options)
