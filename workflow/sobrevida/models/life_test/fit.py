"""An accelerated life test: its stresses, and its maximum likelihood."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Grouping, Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table, find_column, numbers_of
from sobrevida.data.units import other_stress_in, temperature_unit_in
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.intervals import Target
from sobrevida.models.life_test.keys import TEMPERATURE_UNITS, AcceleratedLife
from sobrevida.models.life_test.stress import MOST_LEVELS, Relation, levels
from sobrevida.models.shared.estimability import regression_parameters
from sobrevida.models.shared.estimates import LikelihoodFit
from sobrevida.models.shared.family_targets import Prediction, predictions_at
from sobrevida.models.shared.parametric import fit_family
from sobrevida.models.shared.priors import SPREADS
from sobrevida.notes import Note
from sobrevida.quantities import (
    INTERCEPT_TERM,
    OWN_RATE,
    Quantity,
    Role,
    Scale,
    acting_on,
)
from sobrevida.study.base import Problem

ACCELERATION_FACTOR = Role("acceleration_factor")
# A level's normal effect on the log shape of the gamma from which its rate is drawn.
LEVEL_EFFECT = Role("w")


def _contradictions(relation: Relation, name: str, stated: str) -> list[Note]:
    """Between the analysis and what the data say of the column: its name, or the unit under that."""
    analysis, described = relation.analysis, f"{name} ({stated})" if stated else name
    own = temperature_unit_in(described)
    if own and analysis.stress_unit in TEMPERATURE_UNITS and own != analysis.stress_unit:
        return [Note("life_test-unit-contradicted", column=name, own=own, unit=analysis.stress_unit)]
    if relation.thermal and other_stress_in(described):
        return [Note("life_test-not-a-temperature", column=name, relation=analysis.relation.title())]
    return []


def _stress_warnings(relation: Relation, tested: Floats) -> list[Note]:
    analysis, warnings = relation.analysis, []
    if not relation.thermal and analysis.stress_unit in ("celsius", "fahrenheit"):
        warnings.append(Note("life_test-power-of-temperature"))
    if (
        len(tested) == 2
        and analysis.use_stress is not None
        and not tested[0] <= analysis.use_stress <= tested[1]
    ):
        warnings.append(Note("life_test-two-levels"))
    return warnings


def prepare(analysis: AcceleratedLife, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    relation, name = Relation(analysis), find_column(table.source, table.columns, analysis.stress)
    if analysis.has_gamma_rates:
        refuse_roles(table, Note("life_test-gamma-rates"), "entry")
        require_right_censoring(table, Note("life_test-gamma-rates"))
    stress = numbers_of(table.source, name, table.columns[name], table.rows)
    relation.check(stress, table.source, table.rows, name)
    if analysis.use_stress is not None and relation.absolute(np.array(analysis.use_stress)) <= 0:
        raise Problem(("use_stress",), Note("life_test-use-stress-too-low", thermal=relation.thermal))
    sample = build_sample(table, "1", also=[name])
    tested, index = np.unique(stress[sample.units - 1], return_inverse=True)
    if len(tested) < 2:
        raise InputError(Note("life_test-one-stress", source=table.source, column=name))
    sample.warnings.extend(_contradictions(relation, name, table.units.get(name, "")))
    sample.warnings.extend(_stress_warnings(relation, tested))
    labels = [f"{level:.15g}" for level in tested]
    terms = [INTERCEPT_TERM, relation.term]
    sample = replace(
        sample, design=relation.rows(tested)[index], design_terms=terms, encoder=None, covariates=None
    )
    # Stresses count to the 15 digits of their labels.
    return sample.grouped("stress", Grouping(labels, index, np.array(labels, dtype=float)))


def at_use_stress(analysis: AcceleratedLife, sample: Sample) -> dict[Quantity, Prediction]:
    """The acceleration factors, and then the lives."""
    if analysis.use_stress is None:
        return {}
    relation, use, tested = Relation(analysis), np.array([analysis.use_stress]), levels(sample)
    (row,), (offset,) = relation.rows(use), relation.offset(use)
    found = {}
    tested = tested if len(tested) <= MOST_LEVELS else tested[[0, -1]]
    for level, other, gap in zip(
        tested, relation.rows(tested), offset - relation.offset(tested), strict=True
    ):
        if level != analysis.use_stress:
            target = Target(
                row - other, lambda eta, *s, gap=gap: eta + gap, lambda value, *s, gap=gap: value - gap
            )
            found[Quantity(ACCELERATION_FACTOR, at=float(level))] = Prediction(target, "time")
    return found | predictions_at(analysis, FAMILIES[analysis.family], row, offset=float(offset))


def per_level(role: Role, sample: Sample) -> list[Quantity]:
    return [Quantity(role, part=level) for level in sample.groupings["stress"].levels]


def quantities(analysis: AcceleratedLife, sample: Sample) -> list[Quantity]:
    if not analysis.has_gamma_rates:
        return [*regression_parameters(FAMILIES[analysis.family], sample), *at_use_stress(analysis, sample)]
    effects = (
        [*SPREADS, *per_level(LEVEL_EFFECT, sample)] if analysis.level_rates == "gamma_random_effect" else []
    )
    return [
        *acting_on(Scale.LOG_GAMMA_PARAMETER, sample.coefficients),
        *effects,
        *per_level(OWN_RATE, sample),
    ]


def maximise(analysis: AcceleratedLife, sample: Sample) -> LikelihoodFit:
    relation, asked = Relation(analysis), at_use_stress(analysis, sample)
    fit = fit_family(
        FAMILIES[analysis.family],
        relation.without_offset(sample),
        analysis.intervals,
        analysis.interval_confidence,
        asked,
    )
    return replace(
        fit, loglik=(fit.loglik or 0) + math.fsum(sample.observed.count * relation.log_jacobian(sample))
    )
