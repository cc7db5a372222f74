"""Reads a Parquet file, one column at a time as each is needed."""

from functools import partial
from typing import Any

import pyarrow as pa

from sobrevida.data.cells import Cells
from sobrevida.data.content import Content, refusing
from sobrevida.data.frames import raw_column
from sobrevida.data.limits import check_limit, check_shape
from sobrevida.data.raw import RawColumn, Written
from sobrevida.data.variables import Variable, refuse_sheet, variable_cells
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

SUFFIXES = (".parquet", ".pq")
# With the first byte of a page, since PAR1 might name a text file's first column.
START = b"PAR1\x15"


def _from_decimals(values: Any) -> Any:
    """Through their digits: Arrow's own cast may miss the nearest float."""
    digits = values.cast(pa.large_string())
    if values.type.scale != 0:
        return digits.cast(pa.float64())
    try:
        return digits.cast(pa.int64())
    except pa.ArrowInvalid:
        return digits


def _converted(values: Any, is_category: bool) -> RawColumn:
    import pandas as pd

    if pa.types.is_null(values.type):
        return Written.of([""] * len(values))
    if pa.types.is_decimal(values.type):
        values = _from_decimals(values)
    elif pa.types.is_binary(values.type) or pa.types.is_large_binary(values.type):
        values = values.cast(pa.large_string())  # some writers do not mark their text as text
    # Otherwise a gap would turn integers into floats, and merge long identifiers.
    exact = {pa.int64(): pd.Int64Dtype(), pa.uint64(): pd.UInt64Dtype(), pa.bool_(): pd.BooleanDtype()}
    series = values.to_pandas(date_as_object=False, types_mapper=exact.get if values.null_count else None)
    return raw_column(series.astype("category") if is_category else series)


def _read_column(content: Content, name: str, is_category: bool) -> RawColumn:
    from pyarrow.parquet import ParquetFile

    with refusing(Note("formats-column-damaged", path=content.path, column=name)), content.open() as stream:
        return _converted(ParquetFile(stream).read([name]).column(name), is_category)


def read_parquet_cells(content: Content, options: FileOptions) -> Cells:
    from pyarrow.parquet import ParquetFile

    path = content.path
    refuse_sheet(path, options)
    with refusing(Note("formats-file-damaged", path=path, program="Parquet")), content.open() as stream:
        file = ParquetFile(stream)
        schema, metadata = file.schema_arrow, file.metadata
        described = (schema.pandas_metadata or {}).get("columns", [])
    check_shape(path, metadata.num_rows, len(schema))
    unpacked = sum(metadata.row_group(group).total_byte_size for group in range(metadata.num_row_groups))
    check_limit(path, "megabytes when unpacked", unpacked / 1e6)
    # Parquet itself keeps only the categories that are text. pandas notes the others, and its unnamed index.
    categories = {one.get("field_name") for one in described if one.get("pandas_type") == "categorical"}
    unnamed = {one.get("field_name") for one in described if one.get("name") is None}
    variables, notes = [], [Note("formats-read-from", program="Parquet")]
    for field in schema:
        if pa.types.is_nested(field.type):
            notes.append(Note("formats-column-left-out", column=field.name))
        elif field.name not in unnamed:
            read = partial(_read_column, content, field.name, field.name in categories)
            variables.append(Variable(field.name, read))
    return variable_cells(path, variables, metadata.num_rows, notes, options)
