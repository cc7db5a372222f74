"""Parametric regression on log time, by maximum likelihood and in Stan."""

import math

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.observed import Observed
from sobrevida.models.estimability import parameter_names
from sobrevida.models.fit_checks import FittedFamily, check_family
from sobrevida.models.interface import Checks, LikelihoodFit, Posterior
from sobrevida.models.parametric import fit_family
from sobrevida.models.predictions import is_asked, note_average_case, predictions
from sobrevida.models.reference import ReferencePosterior, check_reference_data, reference_quantities
from sobrevida.models.regression_posterior import RegressionPosterior
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.analysis import Regression
from sobrevida.study.base import Problem


def describe(analysis: Regression) -> str:
    family = FAMILIES[analysis.model]
    if analysis.form == "bugs":
        return (
            "Weibull regression in the form that BUGS uses: S(t) = exp(−t^shape / exp(x′β)). "
            "Each coefficient is the shape times the usual effect on log time."
        )
    return (
        f"{family.title} regression: S(t) = {family.survival_formula}, with scale = exp(x′β). "
        "Coefficients act on log time, so a positive one lengthens life."
    )


def _is_complete_or_type_two(observed: Observed) -> bool:
    last_failure = observed.lower[observed.exact].max(initial=0)
    stopped_there = (observed.lower[observed.right] == last_failure).all()
    return bool(observed.only_right_censored and stopped_there and not (observed.entry > 0).any())


def prepare(analysis: Regression, table: Table) -> Sample:
    check_times(table, allow_zero=False)
    sample = build_sample(table, analysis.formula, analysis.cases)
    if analysis.intervals == "exact" and not _is_complete_or_type_two(sample.observed):
        raise Problem(
            ("intervals",),
            "The chi-square interval is exact only if every unit failed, or the test stopped at a failure "
            "(type II). For these data, use 'profile'.",
        )
    if isinstance(analysis.priors, str):
        check_reference_data(table)
    note_average_case(sample, is_asked(analysis))
    return sample


def quantities(analysis: Regression, sample: Sample) -> list[str]:
    family = FAMILIES[analysis.model]
    own = reference_quantities(analysis)
    return [*parameter_names(family, sample, excess=False), *predictions(analysis, family, sample), *own]


def maximise(analysis: Regression, sample: Sample) -> LikelihoodFit:
    family = FAMILIES[analysis.model]
    return fit_family(family, sample, analysis.intervals, predictions(analysis, family, sample))


def check(analysis: Regression, sample: Sample, fitted: Uncertainty) -> Checks:
    family = FAMILIES[analysis.model]
    eta = (
        sample.design
        @ [fitted.point[term] for term in sample.terms]
        / (fitted.point["shape"] if analysis.form == "bugs" else 1)
    )
    s = [math.log(fitted.point[name]) for name in family.parameters]
    return check_family(FittedFamily(family, eta, s, np.zeros(len(sample))), sample, "time")


def posterior(analysis: Regression, sample: Sample) -> Posterior:
    if isinstance(analysis.priors, str):
        return ReferencePosterior(analysis, sample)
    family = FAMILIES[analysis.model]
    asked = predictions(analysis, family, sample)
    return RegressionPosterior(family, sample, analysis.priors, asked, analysis.form == "bugs")


def by_quadrature(analysis: Regression, sample: Sample) -> dict[str, dict[str, float]]:
    return ReferencePosterior(analysis, sample).exact()
