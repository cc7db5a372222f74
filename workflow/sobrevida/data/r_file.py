"""Reads a data frame from an R data file."""

import bz2
import gzip
import lzma
import warnings
from pathlib import Path

from sobrevida.data.cells import Cells
from sobrevida.data.frames import frame_cells
from sobrevida.data.limits import check_limit
from sobrevida.errors import InputError, suggestion
from sobrevida.notes import Note

R_SUFFIXES = (".rda", ".rdata", ".rds")


def _check_unpacked_size(path: Path) -> None:
    with path.open("rb") as stream:
        start = stream.read(2)
    opener = {b"\x1f\x8b": gzip.open, b"BZ": bz2.open, b"\xfd7": lzma.open}.get(start)
    if opener:
        with opener(path) as unpacked:  # type: ignore[operator]
            while unpacked.read(2**24):
                check_limit(path, "megabytes when unpacked", unpacked.tell() / 1e6)


def read_r_cells(path: Path, wanted: str | None) -> Cells:
    import pandas as pd
    import rdata

    try:
        _check_unpacked_size(path)
        with warnings.catch_warnings(action="ignore"):
            content = (
                {path.stem: rdata.read_rds(path)} if path.suffix.lower() == ".rds" else rdata.read_rda(path)
            )
    except InputError:
        raise
    except Exception as error:  # the parser has no error type of its own
        raise InputError(Note("data-r-file-unreadable", path=path, detail=error)) from None
    frames = {str(name): item for name, item in content.items() if isinstance(item, pd.DataFrame)}
    if wanted is not None and wanted not in frames:
        raise InputError(
            Note("data-no-such-frame", path=path, name=wanted, suggestion=suggestion(wanted, frames))
        )
    if wanted is None and len(frames) != 1:
        raise InputError(Note("data-not-one-frame", path=path, frames=list(frames)))
    name = wanted or next(iter(frames))
    return frame_cells(frames[name], path, [Note("data-read-from-r", name=name)])
