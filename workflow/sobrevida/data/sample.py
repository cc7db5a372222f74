"""The arrays that a model takes."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed


@dataclass(frozen=True)
class Sample:
    observed: Observed
    design: Floats
    terms: list[str]
    # Each row's place among the table's rows, from 1. Dropped rows leave gaps.
    units: Integers
    n_dropped: int = 0
    warnings: list[str] = field(default_factory=list)
    # The design's columns that belong to each term of the formula, such as all levels of a factor.
    term_columns: dict[str, list[int]] = field(default_factory=dict)
    # Rows of the design, by name, for which predictions are asked.
    cases: dict[str, Floats] = field(default_factory=dict)
    # Groups, causes, clusters or stresses: the labels, and each row's index among them.
    levels: list[str] = field(default_factory=list)
    group: Integers | None = None
    # The other lifetime of each pair, with its own covariates.
    second: "Sample | None" = None

    def __len__(self) -> int:
        return len(self.units)

    @cached_property
    def means(self) -> Floats:
        return self.observed.count @ self.design / self.observed.count.sum()

    @cached_property
    def deviations(self) -> Floats:
        return np.sqrt(np.average((self.design - self.means) ** 2, axis=0, weights=self.observed.count))

    def subset(self, keep: Flags | slice) -> "Sample":
        group = None if self.group is None else self.group[keep]
        second = None if self.second is None else self.second.subset(keep)
        rows = {"observed": self.observed[keep], "design": self.design[keep], "units": self.units[keep]}
        return replace(self, group=group, second=second, **rows)  # type: ignore[arg-type]

    def members(self, level: int) -> Flags:
        return np.asarray(self.group) == level

    def without_covariates(self) -> "Sample":
        return replace(self, design=np.ones((len(self), 1)), terms=["Intercept"], cases={})

    def without_one(self, row: Flags) -> "Sample":
        """With one unit fewer in the marked row."""
        count = self.observed.count - row
        return replace(self, observed=replace(self.observed, count=count)).subset(count > 0)
