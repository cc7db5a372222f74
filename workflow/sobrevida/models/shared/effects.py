"""What each covariate of a regression does, as contrasts between stated values.

A coefficient is an effect only if its term can change alone. These hold for any formula, and sentences, the
regression table and the forest plot are all made from them.
"""

from typing import Literal

from pydantic import BaseModel

from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.notes import Note
from sobrevida.quantities import Scale

# Looser limits exclude "no effect" too often by chance for any claim to rest on them.
LEAST_LEVEL_FOR_CLAIMS = 0.9


def level_of_tests(confidence: Confidence) -> float:
    """That of the intervals, so that the two agree; or else the usual one."""
    return confidence.level if confidence.level >= LEAST_LEVEL_FOR_CLAIMS else USUAL.level


class Counts(BaseModel):
    units: int
    events: int


class Effect(BaseModel):
    """One column changes, and the others stay. A number is None where it does not exist, or is not wanted."""

    # A factor goes from its covariate's base to `level`.
    level: str | None = None
    level_label: Note | None = None
    counts: Counts | None = None
    # A number rises by `step`, or is multiplied by `factor`, where the effect is the same from any start.
    step: float | None = None
    factor: float | None = None
    # Or else it goes from `start` to `end`.
    start: float | None = None
    end: float | None = None
    # The values of the other columns on which the effect depends.
    given: dict[str, str | float] = {}
    # A ratio; or a difference, if its covariate acts on the response itself.
    estimate: float | None
    lower: float | None
    upper: float | None
    # Of no effect, two-sided. A posterior has none.
    p_value: float | None = None
    # What a row of a table or of a plot calls it, under its covariate: "South", "per 10 years, at stage 2".
    label: Note
    # The same in pieces, for a sentence: "for South"; "North"; "stage is 2".
    change: Note
    against: Note | None = None
    where: Note | None = None
    # How many standard errors it lies from no effect.
    evidence: float = 0.0


class Modifier(BaseModel):
    """Another covariate, on which the formula lets an effect depend."""

    column: str
    name: Note
    # Of the test of interaction, two-sided. A posterior has none.
    p_value: float | None = None
    # Whether the data show the dependence. None if the formula has no effect without it, as in `I(a / b)`.
    is_clear: bool | None = None


class Covariate(BaseModel):
    # The first of `columns`. There are several only for a condition such as `I(before > after)`.
    column: str
    columns: list[str]
    # Its heading.
    name: Note
    # The formula's terms that use it.
    terms: list[str]
    acts_on: Scale
    # The cause or margin whose regression it is in.
    part: str | None = None
    # What it acts on, in words: "hazard of death".
    outcome: Note
    # For a factor: the level that the others are measured against.
    base: str | None = None
    base_label: Note | None = None
    base_counts: Counts | None = None
    # The test that it has no effect at all, in any term that uses it: Wald's, or with profile limits the
    # likelihood ratio's.
    p_value: float | None = None
    test: Literal["wald", "likelihood_ratio"] | None = None
    is_posterior: bool = False
    df: int = 1
    # Whether that test rejects, at `level_of_tests`. A posterior then has no effect outside its region.
    is_clear: bool = False
    # Minus the log of the p-value, which may itself be too small to hold. Covariates are ranked by it.
    evidence: float = 0.0
    effects: list[Effect]
    modifiers: list[Modifier] = []
    # Sentences on what `effects` leaves out.
    remarks: list[Note] = []

    @property
    def is_ratio(self) -> bool:
        return self.acts_on is not Scale.RESPONSE

    @property
    def is_plain(self) -> bool:
        """Whether each of its effects holds whatever the start, and whatever the other covariates are."""
        return bool(self.effects) and not self.modifiers and all(one.start is None for one in self.effects)

    @property
    def has_curves(self) -> bool:
        """Whether it is a number with no plain effect, or a factor whose effect depends on a number."""
        if self.base is None:
            return bool(self.effects) and not self.is_plain
        return any(isinstance(value, float) for one in self.effects for value in one.given.values())
