"""How a study declares what a publication prints and concludes, and what is known about the differences."""

import math
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import Problem, Record, Words, tagged_by
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import Arguments, RecipeName


class Rows(Record):
    """Printed numbers, selected by their columns."""

    table: Words = ["*"]
    analysis: Words = ["*"]
    quantity: Words = ["*"]
    statistic: Words = ["*"]

    def include(self, row: Mapping[str, str]) -> bool:
        return all(matches(row[column], patterns) for column, patterns in self)


class Remark(Record):
    rows: Rows
    reason: str = Field(min_length=1)


class Reconstruction(Remark):
    analysis: str | None = None
    """The analysis that reconstructs these rows. By default, the row's own."""
    quantity: str | None = None
    """The quantity that the print holds, if not the one it names."""
    statistic: str | None = None
    """The statistic that the print holds, if not the one it names."""
    recipe: RecipeName | None = None
    """A `module:function` that computes the values from that analysis's fit."""
    arguments: Arguments = {}
    """For the recipe."""
    fitted: bool = False
    """Whether the reconstruction's constants were fitted to these very numbers."""


class Misprint(Remark):
    meant: str | None = Field(None, pattern=r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$")
    """The number that was meant, where the evidence gives one. It must agree with ours."""

    @model_validator(mode="after")
    def _check_meant(self) -> Self:
        if self.meant and not math.isfinite(float(self.meant)):
            raise Problem(("meant",), Note("study-invalid", detail=Note("study-should-be-finite")))
        return self


class BaseClaim(Record):
    claim: str
    """What the publication concludes, in our words."""
    where: str = ""


class BetterFit(BaseClaim):
    check: Literal["better_fit"]
    comparison: str
    analysis: str
    """The analysis that is said to beat the comparison's others."""


class ExcludesZero(BaseClaim):
    check: Literal["excludes_zero"]
    analyses: Words = Field(min_length=1)
    quantities: Words = Field(min_length=1)


class VaguePrior(BaseClaim):
    check: Literal["vague_prior"]
    analyses: Words = Field(min_length=1)
    quantities: Words = Field(min_length=1)


class Insensitive(BaseClaim):
    check: Literal["insensitive"]
    analyses: Words = Field(min_length=1)
    quantities: Words = Field(min_length=1)


class Bounded(BaseClaim):
    """That one number, named as a printed one would be, lies above or below a bound."""

    check: Literal["bounded"]
    analyses: Words = Field(min_length=1)
    quantity: str
    statistic: str
    above: float | None = None
    below: float | None = None

    @model_validator(mode="after")
    def _check_bounds(self) -> Self:
        if self.above is None and self.below is None:
            raise Problem((), Note("study-bound-needed"))
        return self


_CHECKS: dict[str, type[Record]] = {
    "better_fit": BetterFit,
    "excludes_zero": ExcludesZero,
    "vague_prior": VaguePrior,
    "insensitive": Insensitive,
    "bounded": Bounded,
}
Claim = Annotated[
    BetterFit | ExcludesZero | VaguePrior | Insensitive | Bounded,
    Field(discriminator="check"),
    tagged_by("check", _CHECKS),
]


class Replication(Record):
    """In each list, the first entry that selects a row applies to it."""

    citation: str
    printed: str
    """A CSV file with the columns table, analysis, quantity, statistic and printed."""
    reconstructions: list[Reconstruction] = []
    misprints: list[Misprint] = []
    differences: list[Remark] = []
    """What is known about numbers that nothing explains."""
    not_comparable: list[Remark] = []
    """Numbers that describe the authors' own run."""
    conclusions: list[Claim] = []
