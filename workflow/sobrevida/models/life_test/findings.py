"""What an accelerated life test is, and what it shows."""

from sobrevida.maths.families import FAMILIES
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation
from sobrevida.models.shared.findings import Summary, hazard_trends, lives
from sobrevida.notes import Note, sentences
from sobrevida.quantities import (
    COEFFICIENT,
    MEAN_LIFE,
)


def describe(analysis: AcceleratedLife) -> Note:
    family, stress = FAMILIES[analysis.family], Relation(analysis).axis
    relation = Note("life_test-relation", relation=analysis.relation)
    if analysis.level_rates == "gamma":
        return Note("life_test-gamma-rates-description", stress=stress, relation=relation)
    if analysis.level_rates == "gamma_random_effect":
        return Note("life_test-random-effect-description", stress=stress, relation=relation)
    description = Note(
        "life_test-description",
        stress=stress,
        family=family.title,
        survival=family.survival_formula,
        relation=relation,
    )
    if analysis.use_stress is None:
        return description
    return sentences([description, Note("life_test-use-description", stress=analysis.use_stress)])


def findings(analysis: AcceleratedLife, summary: Summary) -> list[Note]:
    """With gamma rates there are none, since the coefficients do not measure the effect of stress."""
    if analysis.has_gamma_rates:
        return []
    relation = Relation(analysis)
    _, slope = (found.note for found in summary.having(COEFFICIENT).values())
    notes = [
        Note("life_test-activation-energy", value=slope)
        if relation.thermal
        else Note("life_test-power", value=slope)
    ]
    for mean_life in summary.having(MEAN_LIFE).values():
        notes.append(Note("life_test-mean-life", stress=analysis.use_stress, value=mean_life.note))
    return [*notes, *hazard_trends(FAMILIES[analysis.family], summary), *lives(summary)]
