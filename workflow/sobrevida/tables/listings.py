"""The tables of data and of words that a study declares."""

from sobrevida.data.table import Table, find_column
from sobrevida.files import Cell
from sobrevida.notes import Note
from sobrevida.study.exhibits import TableSpec
from sobrevida.tables.digits import with_decimal_mark, with_equal_decimals
from sobrevida.tables.grid import Grid, Shown
from sobrevida.wording.letters import spaced

# In LaTeX they would fill some hundreds of pages.
MOST_ROWS = 10_000


def data_grid(title: str, caption: str, table: Table | None) -> Grid:
    """Every row and column, for a CSV file."""
    if table is None:
        return Grid(title, caption, ["no_data"], [])
    columns: list[list[Cell]] = [
        [int(value) if value.is_integer() else value for value in column.values.tolist()]
        if column.numeric
        else column.values.tolist()
        for column in table.columns.values()
    ]
    return Grid(title, caption, list(table.columns), list(zip(*columns, strict=True)))


def _listed_cells(table: Table, name: str) -> list[Cell]:
    column = table.columns[name]
    values = column.values[:MOST_ROWS].tolist()
    if not column.numeric:
        return list(values)
    texts = with_equal_decimals([f"{value:.15g}" for value in values])
    return list(map(Shown, values, map(with_decimal_mark, texts)))


def listing_grid(name: str, spec: TableSpec, table: Table | None) -> Grid:
    """For reading: the words; or the declared columns of `table`, the data set, up to MOST_ROWS."""
    title = spec.title or name
    if spec.cells:
        return Grid(title, spec.caption, spec.cells[0], spec.cells[1:])
    if table is None:
        return Grid(title, spec.caption, [], [])
    headings: list[Note | str]
    if spec.headings:
        names = [find_column(table.source, table.columns, column) for column in spec.headings]
        headings = list(spec.headings.values())
    else:
        names = list(table.columns)
        headings = [table.labels.get(column) or spaced(column) for column in names]
    rows = list(zip(*(_listed_cells(table, column) for column in names), strict=True))
    return Grid(title, spec.caption, names, rows, headings)
