"""Reads a pandas data frame, and keeps the types of its columns."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from sobrevida.data.cells import Cells, LazyColumns
from sobrevida.data.footers import TAIL, WHOLE_TABLE, find_footers
from sobrevida.data.limits import check_limit
from sobrevida.data.raw import Dates, Durations, Factor, Numbers, RawColumn, Written, texts_of
from sobrevida.data.spellings import tidy
from sobrevida.data.tabulating import as_text, typed_column, without_footers
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note

if TYPE_CHECKING:
    import pandas as pd


def _widened(values: Any) -> Floats:
    """Single precision as it was typed, so that a dose of 0.1 does not become 0.10000000149."""
    some = values[:200]
    if np.array_equal(np.array([f"{value:.6g}" for value in some], np.float32), some, equal_nan=True):
        return pa.array(values).cast(pa.string()).cast(pa.float64()).to_numpy()
    return values.astype(float)


def _numbers(column: "pd.Series") -> RawColumn:
    if column.dtype.kind in "iu":
        present = column.dropna() if column.hasnans else column
        if not len(present) or max(-int(present.min()), int(present.max())) < 2**53:
            return Numbers(column.to_numpy(float, na_value=np.nan))
        return Written.of(column.astype("string").fillna(""))  # long identifiers keep every digit
    if column.dtype.itemsize == 4:  # type: ignore[union-attr]
        return Numbers(_widened(column.to_numpy(np.float32, na_value=np.nan)))
    return Numbers(
        column.to_numpy(float) if column.dtype == float else column.to_numpy(float, na_value=np.nan)
    )


def _objects(column: "pd.Series", decimal: str) -> RawColumn:
    import pandas as pd

    if pd.api.types.infer_dtype(column) == "string":
        texts = pa.array(column, pa.large_string(), from_pandas=True)
        return Written(pc.utf8_trim_whitespace(texts.fill_null("")))
    if column.dtype.kind == "b":
        return Written.of(np.array(["False", "True", ""])[column.astype("Int8").fillna(2)])
    gaps = column.isna().tolist()
    values = ["" if gap else value for value, gap in zip(column.tolist(), gaps, strict=True)]
    typed = typed_column(values, decimal)
    if isinstance(typed, Dates):  # date objects keep their own spelling, which has no time of day
        return Written.of(map(as_text, values))
    return Durations(typed.values) if isinstance(typed, Durations) else typed


def raw_column(column: "pd.Series", decimal: str = ".") -> RawColumn:
    import pandas as pd

    if isinstance(column.dtype, pd.ArrowDtype) and pa.types.is_dictionary(column.dtype.pyarrow_dtype):
        column = pa.array(column).to_pandas()
    if isinstance(column.dtype, pd.CategoricalDtype):
        levels = texts_of(raw_column(column.cat.categories.to_series()))
        return Factor(levels, np.asarray(column.cat.codes, np.int64))
    if column.dtype.kind in "fiu":
        return _numbers(column)
    if column.dtype.kind == "M":
        moments = pd.to_datetime(column, utc=True).dt.tz_localize(None).to_numpy("datetime64[us]")
        return Dates((moments - np.datetime64(0, "us")) / np.timedelta64(1, "D"))
    if column.dtype.kind == "m":
        return Durations(column.dt.total_seconds().to_numpy(float, na_value=np.nan) / 3600)
    return _objects(column, decimal)


def frame_cells(frame: "pd.DataFrame", source: object, detected: list[Note], decimal: str = ".") -> Cells:
    """Rows are numbered from 1. `decimal` is the mark of any numbers that the frame holds as text."""
    for what, amount in (("rows", len(frame)), ("columns", frame.shape[1]), ("cells", frame.size)):
        check_limit(source, what, amount)
    places = {tidy(str(name)): place for place, name in enumerate(frame.columns)}
    if not len(frame) or len(places) < frame.shape[1]:
        raise InputError(Note("data-frame-unusable", source=source))
    columns = LazyColumns.of(places, lambda name: raw_column(frame.iloc[:, places[name]], decimal))
    return Cells(columns, np.arange(1, len(frame) + 1), detected)


def without_totals(frame: "pd.DataFrame", cells: Cells) -> Cells:
    """A frame that was read from a sheet may still have the sheet's totals."""
    whole = len(frame) <= WHOLE_TABLE
    end = frame if whole else frame.tail(TAIL)
    columns = [texts_of(raw_column(values)) for _, values in end.items()]
    records = list(zip(cells.rows[-len(end) :].tolist(), map(list, zip(*columns, strict=True)), strict=True))
    return without_footers(cells, find_footers(records, whole))
