"""Shared gamma frailty: its clusters, and its maximum likelihood."""

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.covariates import grouping_by, warnings_as_labels
from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, refuse_roles, require_right_censoring
from sobrevida.data.table import Table, find_column
from sobrevida.errors import InputError, NoEstimate
from sobrevida.maths.arrays import Floats
from sobrevida.maths.dependence import Profile
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.frailty import FrailtyLikelihood
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.dependent import dependent_fit
from sobrevida.models.shared.estimability import find_maximum, regression_parameters
from sobrevida.models.shared.estimates import Estimate, LikelihoodFit
from sobrevida.notes import Note
from sobrevida.quantities import KENDALL_TAU, Quantity, Role
from sobrevida.study.base import Problem

VARIANCE = Quantity(Role("frailty_variance"))
# The variances at which the search looks first. The last stands for infinity: Kendall's tau is then 0.98.
PROBES = (0.25, 1.0, 3.0, 10.0, 30.0, 100.0)


def prepare(analysis: SharedFrailty, table: Table) -> Sample:
    refuse_roles(table, Note("frailty-name"), "entry", "count")
    require_right_censoring(table, Note("frailty-name"))
    paired = table.second is not None
    for margin in table.margins() if paired else [table]:
        check_times(margin, allow_zero=False)
    table = table.stacked() if paired else table
    if analysis.cluster is None and not paired:
        raise Problem((), Note("frailty-needs-cluster"))
    names = [find_column(table.source, table.columns, analysis.cluster)] if analysis.cluster else []
    sample = build_sample(table, analysis.formula, also=names)
    column = table.columns[names[0]] if names else Column(table.rows)
    clusters = grouping_by(column, sample.units - 1)
    sample.warnings.extend(warnings_as_labels(table, names))
    if len(clusters.levels) == 1:
        raise InputError(Note("frailty-one-cluster", source=table.source))
    if len(clusters.levels) == len(sample):
        sample.warnings.append(Note("frailty-single-units"))
    return sample.grouped("cluster", clusters)


def quantities(analysis: SharedFrailty, sample: Sample) -> list[Quantity]:
    return [*regression_parameters(FAMILIES[analysis.family], sample), VARIANCE, Quantity(KENDALL_TAU)]


def kendall_tau(variance: Floats) -> Floats:
    return 1 - 2 / (variance + 2)


def maximise(analysis: SharedFrailty, sample: Sample) -> LikelihoodFit:
    family, clusters = FAMILIES[analysis.family], sample.groupings["cluster"]
    regression, independent, _ = find_maximum(family, sample)
    profile = Profile(FrailtyLikelihood(regression, clusters.index), independent.position, ((), PROBES))
    parameters = regression_parameters(family, sample)
    fit, _ = dependent_fit(profile, [regression], parameters, VARIANCE, analysis.interval_confidence)
    found = fit.estimates[VARIANCE]
    if found.estimate == PROBES[-1]:
        raise NoEstimate(Note("frailty-keeps-rising"), [VARIANCE])
    if found.upper == PROBES[-1]:
        fit.estimates[VARIANCE] = found = found._replace(upper=np.inf)
    if found.estimate == 0:
        fit.warnings.append(Note("frailty-variance-is-zero"))
    estimate, lower, upper = kendall_tau(np.array([found.estimate, found.lower, found.upper])).tolist()
    se = 2 * found.se / (found.estimate + 2) ** 2
    fit.estimates[Quantity(KENDALL_TAU)] = Estimate(estimate, se, lower, upper)
    return fit
