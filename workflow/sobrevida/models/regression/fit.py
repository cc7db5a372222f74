"""Parametric regression on log time: its data, and its maximum likelihood."""

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.models.regression.keys import Regression
from sobrevida.models.regression.reference import (
    ReferencePosterior,
    check_reference_data,
    reference_quantities,
)
from sobrevida.models.shared.estimability import regression_parameters
from sobrevida.models.shared.estimates import LikelihoodFit
from sobrevida.models.shared.family_targets import case_predictions
from sobrevida.models.shared.parametric import fit_family
from sobrevida.models.shared.posterior import Exact
from sobrevida.models.shared.predictor import note_average_case
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Scale
from sobrevida.study.base import Problem


def _is_complete_or_type_two(observed: Observed) -> bool:
    last_failure = observed.lower[observed.exact].max(initial=0)
    stopped_there = (observed.lower[observed.right] == last_failure).all()
    return bool(observed.only_right_censored and stopped_there and not (observed.entry > 0).any())


def prepare(analysis: Regression, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    sample = build_sample(table, analysis.formula, analysis.cases)
    if analysis.intervals == "exact" and not _is_complete_or_type_two(sample.observed):
        raise Problem(("intervals",), Note("regression-exact-needs-type-two"))
    check_reference_data(analysis, table)
    note_average_case(sample, analysis.asks_for_predictions)
    return sample


def quantities(analysis: Regression, sample: Sample) -> list[Quantity]:
    family = FAMILIES[analysis.model]
    acts_on = Scale.SHAPE_TIMES_LOG_TIME if analysis.bugs_form else Scale.LOG_TIME
    return [
        *regression_parameters(family, sample, acts_on=acts_on),
        *case_predictions(analysis, family, sample),
        *reference_quantities(analysis),
    ]


def maximise(analysis: Regression, sample: Sample) -> LikelihoodFit:
    family = FAMILIES[analysis.model]
    asked = case_predictions(analysis, family, sample)
    return fit_family(family, sample, analysis.intervals, analysis.interval_confidence, asked)


def by_quadrature(analysis: Regression, sample: Sample) -> Exact:
    return ReferencePosterior(analysis, sample).exact()
