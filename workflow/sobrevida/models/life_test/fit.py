"""Accelerated life tests at constant stresses, and what they imply at the stress of normal use."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table, cell_fault, find_column, numbers_of
from sobrevida.engines.interface import StanData
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.intervals import Target
from sobrevida.models.accelerated_checks import check_life_test
from sobrevida.models.estimability import parameter_names
from sobrevida.models.interface import Checks, LikelihoodFit, Posterior
from sobrevida.models.level_rates import LevelRatesPosterior, level_quantities
from sobrevida.models.naming import indexed
from sobrevida.models.parametric import fit_family
from sobrevida.models.predictions import Prediction, predictions_at
from sobrevida.models.regression_posterior import RegressionPosterior
from sobrevida.models.stress import FORMULAS, MOST_LEVELS, Relation, levels
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.base import Problem
from sobrevida.study.structured import AcceleratedLife


def describe(analysis: AcceleratedLife) -> str:
    family, relation = FAMILIES[analysis.family], Relation(analysis)
    units = " T is in kelvin, and the activation energy in eV." * relation.thermal
    if analysis.level_rates != "fixed":
        effect = analysis.level_rates == "gamma_random_effect"
        return (
            f"Model ({'9.12' if effect else '9.5'}) of Uêda (2005). Lifetimes are exponential, and the rate "
            f"lambda of each level of {relation.axis} is drawn from a gamma distribution with shape "
            f"exp({'w ' * effect}−{' ' * effect}Intercept), whose mean follows the "
            f"{FORMULAS[analysis.relation]}.{units}"
            + " The levels' effects w are normal, with standard deviation sigma."
            * effect
        )
    use = (
        f" The scale, mean life, quantiles and reliability are at the use stress of {analysis.use_stress:g}; "
        "quantile[0.1] is the B10 life. An acceleration factor is the life there over the life at a "
        "tested stress."
        if analysis.use_stress is not None
        else ""
    )
    return (
        f"Accelerated life test in {relation.axis}. {family.title} lifetimes, S(t) = "
        f"{family.survival_formula}, "
        f"follow the {FORMULAS[analysis.relation]}.{units}{use}"
    )


def _stress_warnings(relation: Relation, tested: Floats) -> list[str]:
    analysis, warnings = relation.analysis, []
    if not relation.thermal and analysis.stress_unit in ("celsius", "fahrenheit"):
        warnings.append(
            "The inverse power takes the stress as it stands. That suits a range of temperature, not "
            "a temperature."
        )
    if (
        len(tested) == 2
        and analysis.use_stress is not None
        and not tested[0] <= analysis.use_stress <= tested[1]
    ):
        warnings.append(
            "Any relation fits two stress levels, so the data cannot check this one. The "
            "extrapolation rests on it."
        )
    return warnings


def prepare(analysis: AcceleratedLife, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    relation, name = Relation(analysis), find_column(table.source, table.columns, analysis.stress)
    if analysis.level_rates != "fixed":
        refuse_roles(table, "a model with gamma rates", "entry")
        require_right_censoring(table, "a model with gamma rates")
    stress = numbers_of(table.source, name, table.columns[name], table.rows)
    floor = "absolute zero" if relation.thermal else "zero"
    if (impossible := relation.absolute(stress) <= 0).any():
        raise cell_fault(table.source, table.rows[impossible], name, f"a stress must be above {floor}.")
    if analysis.use_stress is not None and relation.absolute(np.array(analysis.use_stress)) <= 0:
        raise Problem(("use_stress",), f"The use stress must be above {floor}.")
    sample = build_sample(table, "1", also=[name])
    tested, index = np.unique(stress[sample.units - 1], return_inverse=True)
    if len(tested) < 2:
        raise InputError(
            f"{table.source}, column '{name}': it is constant, and a relation needs two stresses."
        )
    sample.warnings.extend(_stress_warnings(relation, tested))
    return replace(
        sample,
        design=relation.rows(tested)[index],
        terms=["Intercept", relation.coefficient],
        levels=[f"{level:.15g}" for level in tested],
        group=index,
    )


def _predictions(analysis: AcceleratedLife, sample: Sample) -> dict[str, Prediction]:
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
            found[indexed("acceleration_factor", float(level))] = Prediction(target, "time")
    return found | predictions_at(analysis, FAMILIES[analysis.family], row, offset=float(offset))


def quantities(analysis: AcceleratedLife, sample: Sample) -> list[str]:
    if analysis.level_rates != "fixed":
        return level_quantities(analysis, sample)
    return [
        *parameter_names(FAMILIES[analysis.family], sample, excess=False),
        *_predictions(analysis, sample),
    ]


def maximise(analysis: AcceleratedLife, sample: Sample) -> LikelihoodFit:
    relation, asked = Relation(analysis), _predictions(analysis, sample)
    fit = fit_family(FAMILIES[analysis.family], relation.without_offset(sample), analysis.intervals, asked)
    return replace(
        fit, loglik=(fit.loglik or 0) + math.fsum(sample.observed.count * relation.log_jacobian(sample))
    )


def check(analysis: AcceleratedLife, sample: Sample, fitted: Uncertainty) -> Checks:
    return (
        check_life_test(Relation(analysis), sample, fitted) if analysis.level_rates == "fixed" else Checks()
    )


class AcceleratedPosterior(RegressionPosterior):
    def __init__(self, analysis: AcceleratedLife, sample: Sample) -> None:
        self.relation, asked = Relation(analysis), _predictions(analysis, sample)
        super().__init__(
            FAMILIES[analysis.family], self.relation.without_offset(sample), analysis.stated_priors, asked
        )

    def stan_data(self, sample: Sample) -> StanData:
        return super().stan_data(self.relation.without_offset(sample))

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        return (
            super().loglik(draws, self.relation.without_offset(sample))
            + self.relation.log_jacobian(sample)[:, None]
        )


def posterior(analysis: AcceleratedLife, sample: Sample) -> Posterior:
    return (AcceleratedPosterior if analysis.level_rates == "fixed" else LevelRatesPosterior)(
        analysis, sample
    )
