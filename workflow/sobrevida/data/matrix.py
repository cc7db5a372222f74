"""Has formulaic make the columns of a design, and joins them with one copy."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from formulaic.materializers import PandasMaterializer
from numpy.typing import NDArray

from sobrevida.maths.arrays import Floats, Integers

# So many rows of every column stay in the cache while they are interleaved.
BLOCK_ROWS = 4096


class _Columns(PandasMaterializer):  # type: ignore[misc]
    """Formulaic's own copies each column three times."""

    REGISTER_NAME = "sobrevida"
    REGISTER_INPUTS = ()
    INTERFACE_EXPLICIT_OVERRIDES = False

    def _get_columns_for_term(self, factors: list[dict[str, Any]], spec: Any, scale: float = 1) -> Any:
        if len(factors) == 1 and scale == 1:
            return factors[0]
        return super()._get_columns_for_term(factors, spec, scale)

    def _combine_columns(self, cols: Sequence[tuple[str, Any]], spec: Any, drop_rows: Sequence[int]) -> Any:
        return [np.asarray(getattr(values, "__wrapped__", values)) for _, values in cols]


class Matrix(NamedTuple):
    # Formulaic's record of the design: its terms, and each factor's levels and contrasts.
    spec: Any
    columns: list[NDArray[Any]]

    @classmethod
    def of(cls, spec: Any, frame: pd.DataFrame, context: Mapping[str, Any]) -> "Matrix":
        """`spec` is a formula, or the record of an earlier design."""
        made = _Columns(frame, context).get_model_matrix(spec, na_action="ignore", output="numpy")
        return cls(made.model_spec, list(made))

    def extreme_rows(self) -> Integers:
        """Where each column is smallest and largest. A value that is not finite counts as both."""
        return np.array([row for column in self.columns for row in (column.argmin(), column.argmax())])

    def joined(self) -> Floats:
        design = np.empty((len(self.columns[0]), len(self.columns)))
        for start in range(0, len(design), BLOCK_ROWS):
            rows = slice(start, start + BLOCK_ROWS)
            block = design[rows]
            for place, column in enumerate(self.columns):
                block[:, place] = column[rows]
        return design
