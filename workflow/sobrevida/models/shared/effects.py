"""What each covariate of a regression does, as contrasts between stated values.

A coefficient is an effect only if its term can change alone. These hold for any formula, and sentences, the
regression table and the forest plot are all made from them.
"""

from pydantic import BaseModel

from sobrevida.notes import Note
from sobrevida.quantities import Scale


class Counts(BaseModel):
    units: int
    events: int


class Effect(BaseModel):
    """One column changes, and the others stay. A number is None where it does not exist, or is not wanted."""

    # A factor goes from its covariate's base to `level`.
    level: str | None = None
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


class Covariate(BaseModel):
    column: str
    acts_on: Scale
    # The cause or margin whose regression it is in.
    part: str | None = None
    # For a factor: the level that the others are measured against.
    base: str | None = None
    base_counts: Counts | None = None
    # Wald's test that it has no effect at all, in any term that uses it.
    p_value: float | None = None
    effects: list[Effect]
