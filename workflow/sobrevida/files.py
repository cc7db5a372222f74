"""Reading and atomic writing of the file formats that results use."""

import codecs
import csv
import hashlib
import io
import json
import math
import os
import re
import shutil
import uuid
import zipfile
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sobrevida.errors import InputError
from sobrevida.notes import Note

Cell = str | int | float | None

# A spreadsheet runs text that starts like a formula, unless an apostrophe stands before it.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_SIGNED_NUMBER = re.compile(r"[+-](\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_MARKED_ENCODINGS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
# Accented Latin letters as UTF-8 writes them. In Windows-1252 these pairs are nonsense, such as "Ã£".
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")


@contextmanager
def atomic(path: Path) -> Iterator[Path]:
    """Yield a scratch path that replaces `path` only if the block finishes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        yield scratch
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


@contextmanager
def atomic_folder(path: Path) -> Iterator[Path]:
    """Yield an empty scratch folder that replaces `path` only if the block finishes."""
    scratch = path.with_name(f".{path.name}.part")
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    try:
        yield scratch
        shutil.rmtree(path, ignore_errors=True)
        scratch.rename(path)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def is_scratch(path: Path) -> bool:
    """Whether `atomic` or `atomic_folder` may have left it, when its process was killed."""
    return re.fullmatch(r"\.([0-9a-f]{32}|tables|figures)\.part", path.name) is not None


def duplicate(path: Path, copy: Path) -> None:
    """It takes no room where the file system has hard links. No result is ever rewritten in place."""
    with atomic(copy) as scratch:
        try:
            os.link(path, scratch, follow_symlinks=False)
        except OSError:
            shutil.copy2(path, scratch, follow_symlinks=False)


def remove_empty_folders(around: Path, within: Path) -> None:
    with suppress(OSError):  # the first that holds something
        for folder in takewhile(lambda folder: folder != within, around.parents):
            folder.rmdir()


def remove(path: Path, within: Path) -> None:
    """A file, and the folders below `within` that it leaves empty."""
    path.unlink(missing_ok=True)
    remove_empty_folders(path, within)


def files_in(folder: Path) -> list[Path]:
    """At any depth. A link counts as a file."""
    return sorted(path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())


def digest(*parts: object) -> str:
    """Of values that JSON can hold."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def checksum(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def text_encoding(raw: bytes, source: object, declared: str | None = None) -> str:
    """The declared encoding, or the one that the file marks, or else UTF-8 or Windows-1252."""
    candidates = [name for mark, name in _MARKED_ENCODINGS.items() if raw.startswith(mark)][:1]
    for name, half in (("UTF-16-LE", raw[1:400:2]), ("UTF-16-BE", raw[:400:2])):
        if not candidates and half.count(0) > 0.8 * len(half):
            candidates = [name]
    if declared:
        candidates = [declared]
    if not candidates and raw.isascii() and b"\0" not in raw:  # far quicker than to decode it
        return "UTF-8"
    for encoding in candidates or ["UTF-8", "Windows-1252"]:
        try:
            if "\0" not in raw.decode(encoding):
                return encoding
        except UnicodeDecodeError as error:
            line = raw.count(b"\n", 0, error.start) + 1
            if declared or (encoding == "UTF-8" and _UTF8_ACCENT.search(raw) and b"\0" not in raw):
                raise InputError(
                    Note("file-mixed-encodings", source=source, row=line, encoding=encoding)
                ) from None
    raise InputError(Note("file-not-text", source=source))


def write_text(path: Path, text: str) -> None:
    with atomic(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")


def create_text(path: Path, text: str) -> None:
    """Raises FileExistsError rather than replace a file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(exist_ok=False)
    try:
        write_text(path, text)
    except BaseException:
        path.unlink()
        raise


def json_text(value: object) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def write_json(path: Path, value: object) -> None:
    write_text(path, json_text(value))


def read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def _cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell) else cell
    if isinstance(cell, float):
        return "" if math.isnan(cell) else repr(float(cell))
    return "" if cell is None else str(cell)


def _original_text(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """Write numbers at full precision, a missing one as an empty cell, and text so that it stays text."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_cell_text, row) for row in (header, *rows))
    write_text(path, text.getvalue())


def read_csv(path: Path) -> list[dict[str, str]]:
    """The rows of a file that `write_csv` wrote."""
    with path.open(encoding="utf-8", newline="") as stream:
        header, *rows = ([_original_text(cell) for cell in row] for row in csv.reader(stream))
    return [dict(zip(header, row, strict=True)) for row in rows]


def _number_texts(values: NDArray[Any]) -> list[str]:
    """As `repr` gives them. Pydantic is far faster, and differs only where there is an exponent."""
    from pydantic import TypeAdapter

    texts = TypeAdapter(list[Any]).dump_json(values.tolist()).decode()[1:-1].split(",")
    if values.dtype.kind == "f":
        size = np.abs(values)
        others = np.flatnonzero(~((size > 1e-3) & (size < 1e15) | (size == 0)))
        for index, value in zip(others.tolist(), values[others].tolist(), strict=True):
            texts[index] = "" if math.isnan(value) else repr(value)
    return texts


def _column_texts(values: NDArray[Any]) -> list[str]:
    if values.dtype.kind in "fi":
        return _number_texts(values)
    return list(map(cache(_cell_text), values.tolist()))


def write_columns(path: Path, columns: Mapping[str, ArrayLike]) -> None:
    """The same file as `write_csv` gives, for a table that may have millions of rows."""
    arrays = [np.asarray(values) for values in columns.values()]
    # A lone empty cell is quoted, so that its row is not a blank line.
    needs_no_quotes = len(arrays) > 1 and all(values.dtype.kind in "fi" for values in arrays)
    with atomic(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(columns)
        for start in range(0, len(arrays[0]), 50_000):
            rows = zip(*(_column_texts(values[start : start + 50_000]) for values in arrays), strict=True)
            if needs_no_quotes:
                stream.write("\n".join(map(",".join, rows)) + "\n")
            else:
                writer.writerows(rows)


def read_columns(path: Path, labels: Collection[str]) -> dict[str, NDArray[Any]]:
    """A file that `write_columns` wrote. All but the `labels` are numbers."""
    import pandas as pd

    names = list(pd.read_csv(path, nrows=0))
    gaps: dict[Any, Any] = {name: [""] for name in names if name not in labels}
    kinds: dict[Any, Any] = {name: float if name in gaps else object for name in names}
    # From 3.1, pandas reads every digit by default, and warns of this option.
    is_exact = tuple(map(int, pd.__version__.split(".")[:2])) >= (3, 1)
    digits: dict[str, Any] = {} if is_exact else {"float_precision": "round_trip"}
    frame = pd.read_csv(path, dtype=kinds, keep_default_na=False, na_values=gaps, **digits)
    return {
        str(name): (values if name in gaps else values.map(cache(_original_text))).to_numpy()
        for name, values in frame.items()
    }


def number(text: str) -> float:
    """A numeric cell of `read_csv`; NaN where it is empty."""
    return float(text) if text else math.nan


def write_arrays(path: Path, arrays: Mapping[str, NDArray[Any]]) -> None:
    """Write a NumPy archive. Unlike `numpy.savez`, this takes any name, `file` included."""
    with atomic(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, values in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, values, allow_pickle=False)


def read_arrays(path: Path) -> dict[str, NDArray[Any]]:
    with np.load(path) as archive:
        return dict(archive)
