"""What a Tobit regression is, and what it shows."""

from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.models.shared.doubts import (
    FAILURES_PER_TERM,
    Grounds,
    misfit,
)
from sobrevida.models.shared.findings import (
    effects,
    parameter_values,
    survival_of,
)
from sobrevida.models.shared.summary import Summary, with_doubts
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note, sentences


def describe(analysis: Tobit) -> Note:
    family = TOBIT_FAMILIES[analysis.family]
    description = Note(
        "tobit-description",
        family=family.title,
        survival=survival_of(family, "y"),
        on_log_scale=family.on_log_scale,
        limit=analysis.limit,
    )
    return (
        sentences([description, Note("tobit-excess-description")]) if analysis.excess_zeros else description
    )


def findings(analysis: Tobit, summary: Summary) -> list[Note]:
    """A mixture with excess zeros is no family, and so is not tested as one."""
    family = TOBIT_FAMILIES[analysis.family]
    doubts = [] if analysis.excess_zeros else misfit(family, summary, summary.sample, None)
    if summary.sample is not None:
        measured = summary.sample.observed.units(summary.sample.observed.exact)
        terms = len(summary.sample.coefficients) - 1
        if measured < FAILURES_PER_TERM * max(terms, 1):
            doubts.append(Note("tobit-few-above-the-limit", count=measured))
    grounds = Grounds(summary, summary.sample, of_model=doubts, has_failures=False)
    return effects(summary, {None: grounds}).around([]) or [
        with_doubts(note, doubts) for note in parameter_values(summary)
    ]
