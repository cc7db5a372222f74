"""How a study declares what a publication prints, and what is known about the differences."""

import math
from collections.abc import Mapping
from typing import Self

from pydantic import Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import Problem, Record, Words
from sobrevida.study.claims import Claim
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import Arguments, RecipeName
from sobrevida.study.statements import Conditional

KEYS = ("table", "analysis", "quantity", "statistic")
# What a remark may quote or compare without declaring it: the numbers of the row in hand.
OF_THE_ROW = ("printed", "computed", "reconstructed")
# The same for an item of the account: how many of its rows there are, in all and of each kind.
COUNTS = (
    "total",
    "reproduced",
    "explained",
    "predicted",
    "fitted",
    "misprint",
    "differs",
    "impossible",
    "no_data",
    "not_comparable",
)


class Rows(Record):
    """Printed numbers, selected by their columns."""

    table: Words = ["*"]
    analysis: Words = ["*"]
    quantity: Words = ["*"]
    statistic: Words = ["*"]

    def include(self, row: Mapping[str, str]) -> bool:
        return all(matches(row[column], getattr(self, column)) for column in KEYS)


class Remark(Conditional):
    """In the names of its `values`, {analysis}, {quantity} and {statistic} stand for the row's own."""

    rows: Rows
    reason: str = Field(min_length=1)

    @model_validator(mode="after")
    def _check_reason(self) -> Self:
        if self.values:  # without them, other braces are only text
            self.check_quoted("reason", self.reason, OF_THE_ROW)
        self.check_conditions(OF_THE_ROW)
        return self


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
    from_print: bool = False
    """Whether the recipe starts from printed numbers. It then takes them as `printed`."""
    fitted: bool = False
    """Whether any constant or choice of data was taken from the numbers of these rows' own table."""
    fitted_to: Words = []
    """Or the tables that they were taken from. The rows of those are fitted, and the others predicted."""
    changed: str = ""
    """What it changes in the model as stated, in a sentence."""

    def is_fitted(self, row: Mapping[str, str]) -> bool:
        return self.fitted or matches(row["table"], self.fitted_to)

    @model_validator(mode="after")
    def _check_start(self) -> Self:
        if self.from_print and not self.recipe:
            raise Problem(("from_print",), Note("study-from-print-needs-recipe"))
        return self


class Misprint(Remark):
    meant: str | None = Field(None, pattern=r"^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$")
    """The number that was meant, where the evidence gives one. It must agree with ours."""

    @model_validator(mode="after")
    def _check_meant(self) -> Self:
        if self.meant and not math.isfinite(float(self.meant)):
            raise Problem(("meant",), Note("study-invalid", detail=Note("study-should-be-finite")))
        return self


class Difference(Remark):
    impossible: bool = False
    """Whether `when` is a proof that no analysis could give the printed number."""

    @model_validator(mode="after")
    def _check_proof(self) -> Self:
        if self.impossible and not self.when:
            raise Problem(("impossible",), Note("study-impossible-needs-proof"))
        return self


class AccountItem(Conditional):
    """A finding about some printed numbers. It may quote their counts, such as {predicted} and {total}."""

    where: str
    rows: Rows | None = None
    text: str = Field(min_length=1)

    @model_validator(mode="after")
    def _check_text(self) -> Self:
        counts = COUNTS if self.rows else ()
        self.check_quoted("text", self.text, counts)
        self.check_conditions(counts)
        return self


class Replication(Record):
    """In each list of remarks, the first entry that selects a row applies to it."""

    citation: str
    printed: str
    """A CSV file with the columns table, analysis, quantity, statistic and printed."""
    reconstructions: list[Reconstruction] = []
    misprints: list[Misprint] = []
    differences: list[Difference] = []
    """What is known about numbers that nothing explains."""
    not_comparable: list[Remark] = []
    """Numbers that describe the authors' own run."""
    conclusions: list[Claim] = []
    account: list[AccountItem] = []
    """What the printed numbers show, in the publication's order."""
