"""How a study declares what a publication concludes, and how each conclusion is checked."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import Location, Problem, Record, Words, one_or_more, tagged_by
from sobrevida.study.statements import Number, Quoting

Whose = Literal["claim", "text", "convention", "ours"]


class BetterFit(Record):
    check: Literal["better_fit"]
    comparison: str
    analysis: str
    """The analysis that is said to beat the comparison's others."""


class OfQuantities(Record):
    analyses: Words = Field(min_length=1)
    quantities: Words = Field(min_length=1)
    about: Words = []
    """For each quantity, what a sentence calls it: "the effect of age". By default, its symbol."""

    def _check_one_each(self, key: str) -> None:
        if len(getattr(self, key)) not in (0, len(self.quantities)):
            raise Problem((key,), Note("study-one-for-each-quantity"))

    @model_validator(mode="after")
    def _check_about(self) -> Self:
        self._check_one_each("about")
        return self


class ExcludesZero(OfQuantities):
    check: Literal["excludes_zero"]
    sign: Annotated[list[Literal["positive", "negative"]], one_or_more] = []
    """For each quantity, the side of zero that is claimed. By default, either."""

    @model_validator(mode="after")
    def _check_signs(self) -> Self:
        self._check_one_each("sign")
        return self


class Covers(OfQuantities):
    """That each interval holds a value, such as zero or the truth."""

    check: Literal["covers"]
    targets: Annotated[list[float], one_or_more] = Field(min_length=1)
    """For each quantity, that value."""

    @model_validator(mode="after")
    def _check_targets(self) -> Self:
        self._check_one_each("targets")
        return self


class VaguePrior(OfQuantities):
    check: Literal["vague_prior"]


class Insensitive(OfQuantities):
    check: Literal["insensitive"]


class Bounded(Record):
    """That one number, named as a printed one would be, lies above or below a bound."""

    check: Literal["bounded"]
    analyses: Words = Field(min_length=1)
    quantity: str
    statistic: str
    about: str = ""
    """What a sentence calls the number: "the log-rank p-value"."""
    above: float | None = None
    below: float | None = None
    equals: float | None = None
    """In place of bounds, for a count."""
    reversed_above: float | None = None
    """Beyond this, the number says the opposite of the claim, and does not merely fail to support it."""
    reversed_below: float | None = None
    threshold: Whose | None = None
    """Whose the bounds are: part of the claim itself, from elsewhere in the text, a convention, or ours."""

    @model_validator(mode="after")
    def _check_bounds(self) -> Self:
        if (self.above is None and self.below is None) == (self.equals is None):
            raise Problem((), Note("study-bound-needed"))
        if self.reversed_above is not None and (self.below is None or self.reversed_above < self.below):
            raise Problem(("reversed_above",), Note("study-reversal-misplaced", bound="below"))
        if self.reversed_below is not None and (self.above is None or self.reversed_below > self.above):
            raise Problem(("reversed_below",), Note("study-reversal-misplaced", bound="above"))
        return self


class Ordered(Record):
    """That some numbers run from the least to the greatest, as they are listed."""

    check: Literal["ordered"]
    about: str
    """What a sentence calls them: "the standard error of the shape"."""
    numbers: dict[str, Number] = Field(min_length=2)
    """Each under the words that follow it in a sentence: "by maximum likelihood", "with 100 units"."""
    margin: float = Field(0, ge=0, lt=1)
    """Two numbers are level unless they differ by more than this share of the larger. It is called ours."""


AnyCheck = BetterFit | ExcludesZero | Covers | VaguePrior | Insensitive | Bounded | Ordered
_CHECKS: dict[str, type[Record]] = {
    "better_fit": BetterFit,
    "excludes_zero": ExcludesZero,
    "covers": Covers,
    "vague_prior": VaguePrior,
    "insensitive": Insensitive,
    "bounded": Bounded,
    "ordered": Ordered,
}
Check = Annotated[AnyCheck, Field(discriminator="check"), tagged_by("check", _CHECKS)]


class BaseClaim(Quoting):
    claim: str
    """What the publication concludes, in our words."""
    where: str = ""
    context: str = ""
    """Sentences that follow the finding, whatever it is. They may quote `values`."""

    @model_validator(mode="after")
    def _check_context(self) -> Self:
        self.check_quoted("context", self.context)
        return self


class BetterFitClaim(BetterFit, BaseClaim): ...


class ExcludesZeroClaim(ExcludesZero, BaseClaim): ...


class CoversClaim(Covers, BaseClaim): ...


class VaguePriorClaim(VaguePrior, BaseClaim): ...


class InsensitiveClaim(Insensitive, BaseClaim): ...


class BoundedClaim(Bounded, BaseClaim): ...


class OrderedClaim(Ordered, BaseClaim): ...


class AllOf(BaseClaim):
    """A claim that rests on several checks. It is mixed if only some of them bear it out."""

    check: Literal["all_of"]
    parts: list[Check] = Field(min_length=2)


_CLAIMS: dict[str, type[Record]] = {
    "better_fit": BetterFitClaim,
    "excludes_zero": ExcludesZeroClaim,
    "covers": CoversClaim,
    "vague_prior": VaguePriorClaim,
    "insensitive": InsensitiveClaim,
    "bounded": BoundedClaim,
    "ordered": OrderedClaim,
    "all_of": AllOf,
}
AnyClaim = (
    BetterFitClaim
    | ExcludesZeroClaim
    | CoversClaim
    | VaguePriorClaim
    | InsensitiveClaim
    | BoundedClaim
    | OrderedClaim
    | AllOf
)
Claim = Annotated[AnyClaim, Field(discriminator="check"), tagged_by("check", _CLAIMS)]


def checks_of(claim: AnyClaim) -> Iterator[tuple[Location, AnyCheck]]:
    """Each with its place within the claim."""
    if isinstance(claim, AllOf):
        yield from ((("parts", index), part) for index, part in enumerate(claim.parts))
    else:
        yield (), claim
