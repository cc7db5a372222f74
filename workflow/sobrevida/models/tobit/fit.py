"""Tobit regression: its data, and its maximum likelihood."""

from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import refuse_roles
from sobrevida.data.table import Table, cell_fault
from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.maths.linear import has_intercept
from sobrevida.models.shared.estimability import regression_parameters
from sobrevida.models.shared.estimates import LikelihoodFit
from sobrevida.models.shared.parametric import fit_family
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Scale
from sobrevida.study.base import Problem


def prepare(analysis: Tobit, table: Table) -> Sample:
    refuse_roles(table, Note("tobit-name"), "lower", "entry")
    observed = table.observed
    if (above := observed.right & (observed.lower > analysis.limit)).any():
        column = table.roles.get("event", table.roles["time"])
        raise cell_fault(table.source, table.rows[above], column, Note("tobit-censored-above"))
    sample = build_sample(table, analysis.formula)
    if analysis.excess_zeros and not has_intercept(sample.design):
        raise Problem(("formula",), Note("tobit-excess-needs-intercept"))
    values = sample.observed.lower
    below = values <= analysis.limit
    censored = replace(
        sample.observed, lower=np.where(below, -np.inf, values), upper=np.maximum(values, analysis.limit)
    )
    return replace(sample, observed=censored)


def quantities(analysis: Tobit, sample: Sample) -> list[Quantity]:
    family = TOBIT_FAMILIES[analysis.family]
    acts_on = Scale.LOG_RESPONSE if family.on_log_scale else Scale.RESPONSE
    return regression_parameters(family, sample, analysis.excess_zeros, acts_on)


def maximise(analysis: Tobit, sample: Sample) -> LikelihoodFit:
    family, confidence = TOBIT_FAMILIES[analysis.family], analysis.interval_confidence
    return fit_family(family, sample, analysis.intervals, confidence, {}, analysis.excess_zeros)
