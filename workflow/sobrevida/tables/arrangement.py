"""Puts each printed number in the block, line and column that its table declares."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sobrevida.study.exhibits import Block, Column, TableSpec
from sobrevida.study.study import Study
from sobrevida.study.symbols import symbol_of

PrintedRow = Mapping[str, str]
# One that is declared is given by its index, or by None if none selects the number. By default a block is a
# printed table and an analysis, and a column is a statistic.
BlockKey = int | tuple[str, str] | None
ColumnKey = int | str | None


class Place(NamedTuple):
    block: BlockKey
    line: str
    column: ColumnKey


def _first(selections: Sequence[Block | Column], row: PrintedRow) -> int | None:
    return next((index for index, one in enumerate(selections) if one.include(row)), None)


def place_of(row: PrintedRow, spec: TableSpec, study: Study) -> Place:
    return Place(
        block=_first(spec.blocks, row) if spec.blocks else (row["table"], row["analysis"]),
        line=symbol_of(row["quantity"], spec.symbols, study.symbols),
        column=_first(spec.columns, row) if spec.columns else row["statistic"],
    )
