"""Reads the one data frame in an R data file."""

import warnings
from pathlib import Path

from sobrevida.data.text_file import Cells
from sobrevida.errors import InputError

SUFFIXES = (".rda", ".rdata", ".rds")


def read_r_cells(path: Path) -> Cells:
    """As text, so that it is checked exactly as a CSV file is. Rows are numbered as in R."""
    import pandas as pd
    import rdata

    try:
        with warnings.catch_warnings(action="ignore"):
            content = rdata.read_rds(path) if path.suffix.lower() == ".rds" else rdata.read_rda(path)
    except Exception as error:  # the parser has no error type of its own
        raise InputError(f"{path}: this R data file cannot be read ({error}).") from None
    frames = [
        item
        for item in (content.values() if isinstance(content, dict) else [content])
        if isinstance(item, pd.DataFrame)
    ]
    if len(frames) != 1 or not len(frames[0]):
        raise InputError(
            f"{path}: the file should hold one data frame with some rows, but has {len(frames)}."
        )
    columns = {
        str(name): tuple("" if pd.isna(value) else str(value).strip() for value in values.tolist())
        for name, values in frames[0].items()
    }
    return Cells(columns, list(range(1, len(frames[0]) + 1)), ",", "Read as an R data file.")
