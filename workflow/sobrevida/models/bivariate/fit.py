"""The bivariate Weibull: its pairs, and its maximum likelihood."""

from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.formula import parse_formula
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table, find_column
from sobrevida.maths.morgenstern import correlation_per_tau
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.margins import (
    MARGINS,
    TAU,
    beyond_the_copula,
    margin_parameters,
    profile_of_tau,
)
from sobrevida.models.bivariate.predict import CORRELATION, KENDALL_PER_TAU, Pairs
from sobrevida.models.shared import wald
from sobrevida.models.shared.dependent import dependent_fit, independent_fit
from sobrevida.models.shared.estimates import Estimate, LikelihoodFit
from sobrevida.models.shared.predictor import AVERAGE
from sobrevida.notes import Note
from sobrevida.quantities import KENDALL_TAU, SHAPE, Quantity, Role
from sobrevida.study.base import Problem

# Each draw's log-likelihood: of the times, and of their logs, which is what Barriga et al. (2009) report.
LOGLIK, LOGLIK_OF_LOGS = Quantity(Role("loglik")), Quantity(Role("loglik_of_logs"))


def prepare(analysis: BivariateWeibull, table: Table) -> Sample:
    if table.second is None:
        raise Problem(("dataset",), Note("bivariate-needs-pairs"))
    formulas = analysis.margin_formulas
    used = [parse_formula(formula, table.columns).columns for formula in formulas]
    every = [find_column(table.source, table.columns, name) for names in used for name in names]
    samples = []
    for margin, formula, own, other in zip(table.margins(), formulas, used, used[::-1], strict=True):
        check_times(margin, allow_zero=False)
        cases = {
            name: {key: value for key, value in given.items() if key in own or key not in other}
            for name, given in analysis.cases.items()
        }
        samples.append(build_sample(margin, formula, cases, every))
    warnings = list(dict.fromkeys(samples[0].warnings + samples[1].warnings))
    if analysis.at and not analysis.cases and any(sample.has_covariates for sample in samples):
        warnings.append(Note("predict-average-case", case=AVERAGE))
    return replace(samples[0], second=samples[1], warnings=warnings)


def tau_at_other_levels(analysis: BivariateWeibull) -> list[Quantity]:
    return (
        []
        if analysis.independent
        else [replace(TAU, level=level) for level in dict.fromkeys(analysis.levels)]
    )


def quantities(analysis: BivariateWeibull, sample: Sample) -> list[Quantity]:
    parameters = margin_parameters(sample) if analysis.independent else [*margin_parameters(sample), TAU]
    derived = Pairs(analysis, sample).derived(dict.fromkeys(parameters, np.ones(1)))
    totals = [LOGLIK, LOGLIK_OF_LOGS] if analysis.method == "bayes" else []
    return [*parameters, *tau_at_other_levels(analysis), *derived, *totals]


def maximise(analysis: BivariateWeibull, sample: Sample) -> LikelihoodFit:
    pairs, parameters = Pairs(analysis, sample), margin_parameters(sample)
    profile, margins = profile_of_tau(sample)
    confidence = analysis.interval_confidence
    if analysis.independent:
        fit = independent_fit(profile, margins, parameters, confidence)
        fit.estimates.update(wald.derived_estimates(fit, pairs.derived, confidence))
        return fit
    fit, optimum = dependent_fit(profile, margins, parameters, TAU, confidence, analysis.levels)
    estimates, tau = fit.estimates, fit.estimates[TAU]
    estimates.update(wald.derived_estimates(fit, pairs.derived, confidence))
    # These follow tau's profile interval, which keeps within its bounds.
    per_tau = correlation_per_tau(
        *(np.array(estimates[Quantity(SHAPE, part=one)].estimate) for one in MARGINS)
    )
    for quantity, factor in ((Quantity(KENDALL_TAU), KENDALL_PER_TAU), (CORRELATION, float(per_tau))):
        se = tau.se if np.isnan(tau.se) else estimates[quantity].se
        estimates[quantity] = Estimate(factor * tau.estimate, se, factor * tau.lower, factor * tau.upper)
    if warnings := beyond_the_copula(optimum):
        fit.warnings.extend([*warnings, Note("bivariate-no-error-on-the-boundary")])
    return fit
