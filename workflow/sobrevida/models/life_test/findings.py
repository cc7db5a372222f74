"""What an accelerated life test is, and what it shows."""

import numpy as np

from sobrevida.maths.families import FAMILIES
from sobrevida.maths.jets import LARGEST_EXPONENT
from sobrevida.models.life_test.fit import ACCELERATION_FACTOR
from sobrevida.models.life_test.keys import TEMPERATURE_UNITS, AcceleratedLife
from sobrevida.models.life_test.stress import Relation, levels
from sobrevida.models.shared.doubts import (
    Grounds,
    coefficients_of,
    misfit,
)
from sobrevida.models.shared.findings import (
    hazard_trends,
    survival_of,
    verdict,
)
from sobrevida.models.shared.lives import lives
from sobrevida.models.shared.summary import SIGNIFICANCE, Summary, listed, with_doubts
from sobrevida.notes import Note, sentences
from sobrevida.quantities import (
    COEFFICIENT,
)


def describe(analysis: AcceleratedLife) -> Note:
    family, stress = FAMILIES[analysis.family], analysis.stress
    relation = Note("life_test-relation", relation=analysis.relation)
    if analysis.level_rates == "gamma":
        return Note("life_test-gamma-rates-description", stress=stress, relation=relation)
    if analysis.level_rates == "gamma_random_effect":
        return Note("life_test-random-effect-description", stress=stress, relation=relation)
    description = Note(
        "life_test-description",
        stress=stress,
        family=family.title,
        survival=survival_of(family),
        relation=relation,
    )
    if analysis.use_stress is None:
        return description
    return sentences(
        [description, Note("life_test-use-description", stress=_stress(analysis, analysis.use_stress))]
    )


def _stress(analysis: AcceleratedLife, value: float) -> Note:
    unit = TEMPERATURE_UNITS.get(analysis.stress_unit or "", analysis.stress_unit)
    return Note("life_test-stress", value=value, column=analysis.stress, has_unit=bool(unit), unit=unit or "")


def _grounds(analysis: AcceleratedLife, summary: Summary) -> Grounds:
    relation, sample, doubts = Relation(analysis), summary.sample, []
    for kind in ("common_shape", "relation"):
        if (p_value := summary.p_values.get(kind, 1.0)) < SIGNIFICANCE:
            doubts.append(Note("life_test-doubt-assumption", kind=kind, p_value=p_value))
    if sample is None:
        return Grounds(summary, None, of_model=doubts)
    doubts += misfit(FAMILIES[analysis.family], summary, relation.without_offset(sample), None)
    if analysis.use_stress is None:
        return Grounds(summary, sample, of_model=doubts)
    stresses = np.append(levels(sample), analysis.use_stress)
    log_scale = relation.rows(stresses) @ coefficients_of(summary, sample) + relation.offset(stresses)
    factors = np.exp(np.minimum(log_scale[-1] - log_scale[:-1], LARGEST_EXPONENT))
    return Grounds(summary, sample, of_model=doubts, acceleration=factors[sample.groupings["stress"].index])


def _extrapolated(analysis: AcceleratedLife, use: float, summary: Summary) -> list[Note]:
    if summary.sample is None or (tested := levels(summary.sample))[0] <= use <= tested[-1]:
        return []
    factors = {
        one.at: found.centre
        for one, found in summary.having(ACCELERATION_FACTOR).items()
        if one.at is not None
    }
    nearest = min(factors, key=lambda stress: abs(stress - use))
    doubts = [
        Note("life_test-doubt-extrapolated", nearest=_stress(analysis, nearest), factor=factors[nearest])
    ]
    return [*doubts, Note("life_test-doubt-two-levels")] if len(tested) == 2 else doubts


def _at_use(analysis: AcceleratedLife, use: float, summary: Summary, grounds: Grounds) -> list[Note]:
    stress, extrapolated = _stress(analysis, use), _extrapolated(analysis, use, summary)
    return lives(
        summary,
        lambda quantity: [*extrapolated, *grounds.of_life(quantity)],
        lambda _: [Note("life_test-at-use-stress", stress=stress)],
    )


def _acceleration(analysis: AcceleratedLife, use: float, summary: Summary) -> Note:
    factors = [
        Note("life_test-factor-at", stress=_stress(analysis, one.at or 0.0), factor=found.note([1]))
        for one, found in summary.having(ACCELERATION_FACTOR).items()
    ]
    return Note("life_test-acceleration", stress=_stress(analysis, use), factors=listed(factors))


def findings(analysis: AcceleratedLife, summary: Summary) -> list[Note]:
    """With gamma rates there are none, since the coefficients do not measure the effect of stress."""
    if analysis.has_gamma_rates:
        return []
    grounds, use = _grounds(analysis, summary), analysis.use_stress
    _, slope = summary.having(COEFFICIENT).values()
    said = Note(
        "life_test-slope", relation=analysis.relation, value=slope.note([0]), side=verdict(slope, 0, None)
    )
    notes = [with_doubts(said, grounds.general)]
    if use is not None:
        factors = with_doubts(_acceleration(analysis, use, summary), grounds.general)
        notes = [*_at_use(analysis, use, summary, grounds), *notes, factors]
    return notes + (
        hazard_trends(summary, {None: grounds}) if FAMILIES[analysis.family].shape_sets_trend else []
    )
