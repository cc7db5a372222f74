"""Reads the numbers that a publication prints."""

from decimal import Decimal, InvalidOperation
from pathlib import Path

from sobrevida.data.table import cell_fault, find_column
from sobrevida.data.text_file import read_cells

KEYS = ("table", "analysis", "quantity", "statistic")
COLUMNS = (*KEYS, "printed")


def _is_number(text: str) -> bool:
    try:
        return Decimal(text).is_finite()
    except InvalidOperation:
        return False


def read_printed(path: Path) -> dict[int, dict[str, str]]:
    """Rows by their line. Numbers stay text, since their last digit sets the tolerance."""
    cells = read_cells(path)
    columns = [cells.columns[find_column(str(path), cells.columns, name)] for name in COLUMNS]
    rows: dict[int, dict[str, str]] = {}
    seen: dict[tuple[str, ...], int] = {}
    for line, values in zip(cells.rows, zip(*columns, strict=True), strict=True):
        if not _is_number(values[-1]):
            raise cell_fault(str(path), [line], "printed", f"'{values[-1]}' is not a number.")
        if (first := seen.setdefault(values[:-1], line)) != line:
            raise cell_fault(str(path), [first, line], "printed", "the same number is listed twice.")
        rows[line] = dict(zip(COLUMNS, values, strict=True))
    return rows
