"""Has formulaic make the columns of a design, and joins them with one copy."""

from collections import UserString
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from formulaic.materializers import PandasMaterializer
from formulaic.materializers.types import FactorValues
from numpy.typing import NDArray

from sobrevida.data.constants import Fixed
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.notes import Note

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

    def _flatten_encoded_evaled_factor(self, name: str, values: Any) -> Any:
        """Formulaic would pass over a level that starts with two underscores, if it saw it as a text."""
        if isinstance(values, dict) and any(str(level).startswith("__") for level in values):
            metadata = getattr(values, "__formulaic_metadata__")  # noqa: B009
            values = FactorValues(
                {UserString(level): one for level, one in values.items()}, metadata=metadata
            )
        return super()._flatten_encoded_evaled_factor(name, values)

    def _combine_columns(self, cols: Sequence[tuple[str, Any]], spec: Any, drop_rows: Sequence[int]) -> Any:
        return [np.asarray(getattr(values, "__wrapped__", values)) for _, values in cols]


class Matrix(NamedTuple):
    # Formulaic's record of the design: its terms, and each factor's levels and contrasts.
    spec: Any
    columns: list[NDArray[Any]]

    @classmethod
    def of(cls, fixed: Fixed, frame: pd.DataFrame, spec: Any = None) -> "Matrix":
        """`spec` is the record of an earlier design, whose columns this one is to have."""
        return cls.from_values(fixed, fixed.values(frame), len(frame), spec)

    @classmethod
    def from_values(cls, fixed: Fixed, values: Mapping[str, Any], rows: int, spec: Any = None) -> "Matrix":
        try:
            return cls._made(fixed.formula if spec is None else spec, rows, values)
        except Exception:  # contrasts are code too, and may raise anything
            for placeholder, code in fixed.codes.items():
                try:
                    cls._made(f"`{placeholder}`", rows, values)
                except Exception:
                    raise fixed.fault(code, Note("formula-cannot-be-evaluated")) from None
            raise InputError(Note("formula-terms-do-not-combine", source=fixed.source)) from None

    @classmethod
    def _made(cls, spec: Any, rows: int, values: Mapping[str, Any]) -> "Matrix":
        maker = _Columns(pd.DataFrame(index=pd.RangeIndex(rows)), values)
        with np.errstate(all="ignore"):  # a value that is not finite is reported with its row
            made = maker.get_model_matrix(spec, na_action="ignore", output="numpy")
        if any(column.shape != (rows,) or column.dtype.kind not in "biuf" for column in made):
            raise TypeError("numbers")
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
