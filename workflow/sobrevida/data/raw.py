"""A column as its source holds it. What the source has typed is never turned into text to be read back."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, Self

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from sobrevida.data.numbers import unmistakable
from sobrevida.maths.arrays import Integers

EPOCH = datetime(1970, 1, 1)
# The different values of a column, as text and with "" for a gap; and each row's index among them.
Distinct = tuple[list[str], Integers]


@dataclass(frozen=True)
class Written:
    """Text, which may yet prove to be numbers or dates. It has no nulls, and no spaces at either end."""

    texts: Any  # an Arrow array

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Written":
        return cls(pa.array(texts, pa.large_string()))

    def __len__(self) -> int:
        return len(self.texts)

    def take(self, rows: Integers) -> "Written":
        return Written(self.texts.take(rows))

    @cached_property
    def distinct(self) -> Distinct:
        coded = self.texts.dictionary_encode()
        if isinstance(coded, pa.ChunkedArray):
            coded = coded.combine_chunks()
        return coded.dictionary.to_pylist(), coded.indices.to_numpy()


@dataclass(frozen=True)
class _Measured:
    # NaN marks a gap.
    values: NDArray[Any]

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: Integers) -> Self:
        return replace(self, values=self.values[rows])

    def text(self, value: float) -> str:
        raise NotImplementedError

    @cached_property
    def distinct(self) -> Distinct:
        import pandas as pd

        index, values = pd.factorize(self.values, use_na_sentinel=False)
        return ["" if value != value else self.text(value) for value in values.tolist()], index


@dataclass(frozen=True)
class Numbers(_Measured):
    """Floats; or integers, which keep every digit of a long identifier."""

    def text(self, value: float) -> str:
        return str(value) if isinstance(value, int) else unmistakable(value, ".")


@dataclass(frozen=True)
class Dates(_Measured):
    """In days since 1970."""

    # In a formula, R takes a date for a number. Elsewhere it is a label.
    is_number: bool = False

    def text(self, value: float) -> str:
        try:
            return str(EPOCH + timedelta(seconds=round(value * 86400, 3)))
        except OverflowError:
            return str(value)


@dataclass(frozen=True)
class Durations(_Measured):
    """In hours."""

    # A spreadsheet's 48:00 is 48 hours to its reader, where a difference of two dates is 2 days.
    is_clock: bool = False

    def text(self, value: float) -> str:
        return f"{unmistakable(value, '.')} h"


@dataclass(frozen=True)
class Factor:
    """Labels that the source declares, in their order. The first that occurs is the base."""

    levels: list[str]
    # -1 marks a gap.
    index: Integers
    # The value that SPSS, Stata or SAS stores for each level.
    codes: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.index)

    def take(self, rows: Integers) -> "Factor":
        return replace(self, index=self.index[rows])

    @cached_property
    def distinct(self) -> Distinct:
        """In the declared order."""
        texts, shifted = ["", *self.levels], self.index.astype(np.int64) + 1
        occurs = np.bincount(shifted, minlength=len(texts)) > 0
        return [texts[place] for place in np.flatnonzero(occurs)], (occurs.cumsum() - 1)[shifted]


RawColumn = Written | Numbers | Dates | Durations | Factor


def texts_of(column: RawColumn) -> list[str]:
    written, index = column.distinct
    return [written[place] for place in index.tolist()]
