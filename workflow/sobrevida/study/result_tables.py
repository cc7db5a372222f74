"""How a model declares a table of its own, which is a CSV file in the analysis's folder."""

from typing import Literal

from pydantic import BaseModel

# A count is a whole number. A report shows counts and times in full, and rounds other numbers.
ColumnType = Literal["text", "count", "time", "number"]


class ResultTable(BaseModel, frozen=True):
    columns: dict[str, ColumnType]
    # Whether the report prints it, and does not only link to it.
    shown: bool = False


# Each row's Cox-Snell residual, as bounds. Every model of one family has it.
RESIDUALS = ResultTable(
    columns={"unit": "count", "lower": "number", "upper": "number", "entry": "number", "count": "count"}
)
