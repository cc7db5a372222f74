"""What a Tobit regression is, and what it shows."""

from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note, sentences


def describe(analysis: Tobit) -> Note:
    family = TOBIT_FAMILIES[analysis.family]
    description = Note(
        "tobit-description",
        family=family.title,
        survival=family.survival_formula.replace("(t /", "(y /"),
        on_log_scale=family.on_log_scale,
        limit=analysis.limit,
    )
    return (
        sentences([description, Note("tobit-excess-description")]) if analysis.excess_zeros else description
    )
