"""Opens a data file of any kind. Its first bytes say what it is, since names are often wrong."""

import codecs
import re
from collections.abc import Collection
from pathlib import Path

from sobrevida.data import packed, parquet, r_file, r_objects, statistical_files, workbook
from sobrevida.data.cells import Cells
from sobrevida.data.content import Content, refusing
from sobrevida.data.limits import check_limit
from sobrevida.data.sheets import xls
from sobrevida.data.sheets.book import zipped_kind
from sobrevida.data.spellings import folded
from sobrevida.data.text_file import read_text_cells
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

SUFFIXES = (
    *(".csv", ".tsv", ".tab", ".txt", ".dat"),
    *workbook.SUFFIXES,
    *r_file.SUFFIXES,
    *parquet.SUFFIXES,
    *statistical_files.SUFFIXES,
)
OTHER_SUFFIXES = (
    *(".numbers", ".doc", ".docx", ".odt", ".pdf", ".mdb", ".accdb", ".sqlite"),
    *(".feather", ".arrow", ".mat", ".jmp", ".mtw", ".mwx", ".mpx", ".por"),
)
OTHER_ARCHIVES = (".7z", ".rar", ".tar", ".tgz", ".zst")
_ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
_MARKUP = re.compile(
    rb"(\xef\xbb\xbf)?\s*(<(\?xml|!doctype|html|table|meta|style|div)\b|MIME-Version:)", re.I
)


def check_file_size(path: Path) -> None:
    try:
        check_limit(path, "megabytes", path.stat().st_size / 1e6)
    except OSError as error:
        raise InputError(Note("file-unreadable", path=path, detail=error.strerror)) from None


def _read_text(content: Content, options: FileOptions, names: Collection[str]) -> Cells:
    path, start = content.path, content.read(4096)
    if _MARKUP.match(start):
        raise InputError(Note("formats-markup", path=path))
    is_text = b"\0" not in start or start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if content.suffix in workbook.SUFFIXES and not is_text and options.encoding is None:
        raise InputError(Note("formats-workbook-damaged", path=path))
    if options.sheet is not None:
        raise InputError(Note("data-text-has-no-sheets", path=path))
    return read_text_cells(path, content.read(), names, options)


def _read_unpacked(content: Content, options: FileOptions, names: Collection[str]) -> Cells:
    path, suffix, start = content.path, content.suffix, content.read(64)
    if suffix in OTHER_SUFFIXES:
        raise InputError(Note("formats-unsupported", path=path, suffix=suffix))
    if suffix in OTHER_ARCHIVES:
        raise InputError(Note("formats-unpack-first", path=path))
    if start.startswith(xls.START):
        return workbook.read_workbook_cells(content, "xls", names, options)
    if start.startswith(_ZIP_STARTS):
        return _read_zipped(content, options, names)
    if suffix == ".zip":
        raise InputError(Note("formats-archive-damaged", path=path))
    if suffix in r_file.SUFFIXES or r_objects.START.match(start):
        return r_file.read_r_cells(content, options)
    if suffix in parquet.SUFFIXES or start.startswith(parquet.START):
        return parquet.read_parquet_cells(content, options)
    if suffix in statistical_files.SUFFIXES:
        return statistical_files.read_statistical_cells(content, options)
    return _read_text(content, options, names)


def _read_zipped(content: Content, options: FileOptions, names: Collection[str]) -> Cells:
    path = content.path
    is_named_workbook = content.suffix in workbook.SUFFIXES
    damaged = (
        Note("formats-workbook-damaged", path=path)
        if is_named_workbook
        else Note("formats-archive-damaged", path=path)
    )
    with refusing(damaged):
        members = packed.members(content)
    if kind := zipped_kind(members) or ("xlsx" if is_named_workbook else None):
        return workbook.read_workbook_cells(content, kind, names, options)
    if content.unpacked is not None:
        raise InputError(Note("formats-unpack-first", path=path))
    member = packed.choose_member(content, members, SUFFIXES, options.sheet)
    # Otherwise it names a sheet or a data frame within the archive's only table.
    if options.sheet is not None and folded(options.sheet) in packed.spellings(member):
        options = options.model_copy(update={"sheet": None})
    cells = _read_unpacked(packed.decompressed(packed.extracted(content, member)), options, names)
    return cells._replace(detected=[Note("formats-read-from-zip", member=member), *cells.detected])


def read_cells(path: Path, options: FileOptions, names: Collection[str] = ()) -> Cells:
    """`names` are columns that the file must have, which locate its header."""
    check_file_size(path)
    return _read_unpacked(packed.decompressed(Content(path, path.name)), options, names)
