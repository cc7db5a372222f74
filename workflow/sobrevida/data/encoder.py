"""Makes rows of a fitted design for units that are not in the data: the cases, and new rows."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.data.constants import Fixed
from sobrevida.data.formulas.factors import is_factor, occurring
from sobrevida.data.matrix import Matrix
from sobrevida.data.spellings import tidy
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note

# The rows of the data that are kept, evenly spaced, to try the formula on.
KNOWN_ROWS = 12


def _same(found: Floats, expected: Floats, size: Floats) -> bool:
    """But for rounding, in columns whose values are about `size`."""
    return bool(((np.abs(found - expected) <= 1e-9 * size) | (found == expected)).all())


@dataclass(frozen=True)
class Encoder:
    source: str
    # Formulaic's record of the design: its terms, and each factor's contrasts.
    spec: Any
    fixed: Fixed
    # The labels in the data, for each column that has labels.
    labels: dict[str, list[str]]
    # Some rows of the data, under the names that the formula writes, and their rows of the design.
    known: pd.DataFrame
    known_rows: Floats

    @classmethod
    def of(cls, source: str, matrix: Matrix, fixed: Fixed, frame: pd.DataFrame) -> "Encoder":
        """The rows that it keeps include each term's smallest and largest."""
        spaced = np.arange(len(frame))[thinned(len(frame), KNOWN_ROWS)]
        kept = np.unique([*spaced, *matrix.extreme_rows()])
        labels = {
            str(name): list(occurring(values.array).categories)
            for name, values in frame.items()
            if is_factor(values)
        }
        known = frame.iloc[kept].reset_index(drop=True)
        known_rows = np.column_stack([column[kept] for column in matrix.columns]).astype(float)
        return cls(source, matrix.spec, fixed, labels, known, known_rows)

    @property
    def columns(self) -> list[str]:
        return list(self.known.columns)

    def of_terms(self, names: Collection[str]) -> "Encoder":
        """It makes only these terms' columns of the design, from the data's columns that they use."""
        terms = [term for term in self.spec.term_indices if self.fixed.term_name(term) in names]
        fixed = self.fixed.only({factor.expr for term in terms for factor in term.factors})
        used = {name for code in fixed.codes.values() for name in code.columns.values()}
        columns = [name for name in self.columns if name in used]
        places = [place for term in terms for place in self.spec.term_indices[term]]
        return replace(
            self,
            spec=self.spec.subset(terms, ordering="none"),
            fixed=fixed,
            labels={name: labels for name, labels in self.labels.items() if name in used},
            known=self.known[columns],
            known_rows=self.known_rows[:, places],
        )

    def label(self, column: str, text: str) -> str | None:
        """The data's spelling of a label; None if they do not have it."""
        text = tidy(text)
        if text in self.labels[column]:
            return text
        alike = [label for label in self.labels[column] if label.casefold() == text.casefold()]
        return alike[0] if len(alike) == 1 else None

    def outside_the_data(self, rows: Floats) -> Any:
        """For each row and term, whether it lies beyond the term's range."""
        slack = 1e-9 * self._size
        return (rows < self.known_rows.min(axis=0) - slack) | (rows > self.known_rows.max(axis=0) + slack)

    @property
    def _size(self) -> Floats:
        return np.abs(self.known_rows).max(axis=0)

    def evaluate(self, frame: pd.DataFrame) -> Floats:
        """Unchecked: a term that depends on other rows gets the values that it has among these."""
        return Matrix.of(self.fixed, frame.reset_index(drop=True), self.spec).joined()

    @cached_property
    def works_row_by_row(self) -> bool:
        """Whether a row's terms come from that row alone. A rank, or a mean within groups, does not."""
        if not self.fixed.has_code:
            return True
        alone = np.arange(len(self.known))[thinned(len(self.known), 2 * KNOWN_ROWS)]
        subsets = [np.arange(len(self.known))[::-1], *alone[:, None]]
        try:
            return all(
                _same(self.evaluate(self.known.iloc[rows]), self.known_rows[rows], self._size)
                for rows in subsets
            )
        except InputError:
            return False

    def require_row_by_row(self) -> None:
        if not self.works_row_by_row:
            raise InputError(Note("formula-not-row-by-row"))

    def rows(self, frame: pd.DataFrame) -> Floats:
        """`frame` has each of `columns`, with no gaps. Raises InputError rather than give a wrong row."""
        self.require_row_by_row()
        whole = [
            name for name in frame if self.known[name].dtype.kind == "i" and (frame[name] % 1 == 0).all()
        ]
        frame = frame.astype(dict.fromkeys(whole, np.int64))
        for name in self.labels:  # equal types of category may differ in order, so `astype` would not do
            levels = self.known[name].cat
            frame[name] = pd.Categorical(frame[name].astype(str), levels.categories, levels.ordered)
        rows = self.evaluate(frame)
        if self.fixed.has_code and np.isfinite(rows).all():
            # New rows may reach where the known ones do not, so they are tried in other company too.
            together = self.evaluate(pd.concat([self.known, frame]))
            if not _same(together, np.vstack([self.known_rows, rows]), self._size + np.abs(together)):
                raise InputError(Note("formula-not-row-by-row"))
        return rows
