"""The arrays that a model takes."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, INTERCEPT_TERM, Quantity, Term

if TYPE_CHECKING:
    from pandas import DataFrame

    from sobrevida.data.encoder import Encoder


@dataclass(frozen=True)
class Grouping:
    """One way in which the rows fall into classes, such as by cause or by cluster."""

    levels: list[str]
    # Each row's place among the levels; -1 for a row in none, such as a censored unit among causes.
    index: Integers
    # The number that each level stands for, where they are numbers, as stresses are.
    values: Floats = field(default_factory=lambda: np.empty(0))

    def members(self, level: int) -> Flags:
        return self.index == level


@dataclass(frozen=True)
class Sample:
    observed: Observed
    design: Floats
    # What each column of the design is.
    design_terms: list[Term]
    # Each row's place among the table's rows, from 1. Dropped rows leave gaps.
    units: Integers
    n_dropped: int = 0
    warnings: list[Note] = field(default_factory=list)
    # The design's columns that belong to each term of the formula, such as all levels of a factor.
    term_columns: dict[str, list[int]] = field(default_factory=dict)
    # Rows of the design, by name, for which predictions are asked.
    cases: dict[str, Floats] = field(default_factory=dict)
    # By what they are to the model: group, cause, cluster, stress, and so on.
    groupings: dict[str, Grouping] = field(default_factory=dict)
    # The other lifetime of each pair, with its own covariates.
    second: "Sample | None" = None
    # Makes rows of the design for other units. A sample that no formula made has none.
    encoder: "Encoder | None" = None
    # The columns that the formula uses, under the names that it writes. A subset goes without them.
    covariates: "DataFrame | None" = None
    # Whose each row is, where a subject's follow-up may be split over several.
    subjects: Integers | None = None

    def __len__(self) -> int:
        return len(self.units)

    @cached_property
    def coefficients(self) -> list[Quantity]:
        return [Quantity(COEFFICIENT, term) for term in self.design_terms]

    @property
    def has_covariates(self) -> bool:
        return self.design_terms != [INTERCEPT_TERM]

    @cached_property
    def means(self) -> Floats:
        return self.observed.count @ self.design / self.observed.count.sum()

    @cached_property
    def deviations(self) -> Floats:
        return np.sqrt(np.average((self.design - self.means) ** 2, axis=0, weights=self.observed.count))

    def grouped(self, name: str, grouping: Grouping) -> "Sample":
        return replace(self, groupings=self.groupings | {name: grouping})

    def subset(self, keep: Flags | slice) -> "Sample":
        return replace(
            self,
            observed=self.observed[keep],
            design=self.design[keep],
            units=self.units[keep],
            groupings={name: replace(one, index=one.index[keep]) for name, one in self.groupings.items()},
            covariates=None,
            subjects=None if self.subjects is None else self.subjects[keep],
            second=None if self.second is None else self.second.subset(keep),
        )

    def without_covariates(self) -> "Sample":
        design = np.ones((len(self), 1))
        return replace(self, design=design, design_terms=[INTERCEPT_TERM], cases={}, encoder=None)

    def without_one(self, row: Flags) -> "Sample":
        """With one unit fewer in the marked row."""
        count = self.observed.count - row
        return replace(self, observed=replace(self.observed, count=count)).subset(count > 0)

    # Users' recipes are given a sample, and may read these. Models use `coefficients` and `groupings`.

    @property
    def terms(self) -> list[str]:
        return [term.name for term in self.design_terms]

    @property
    def levels(self) -> list[str]:
        """Of the first grouping."""
        return next((grouping.levels for grouping in self.groupings.values()), [])

    @property
    def group(self) -> Integers | None:
        return next((grouping.index for grouping in self.groupings.values()), None)

    def members(self, level: int) -> Flags:
        return np.asarray(self.group) == level
