"""Competing risks by maximum likelihood, which is a regression for each cause."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.linalg import block_diag

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Grouping, Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table
from sobrevida.errors import NoEstimate, Status
from sobrevida.maths.families import FAMILIES
from sobrevida.models.competing_risks.causes import labels_of, missing_causes, of_cause, split
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import System
from sobrevida.models.regression import fit as regression
from sobrevida.models.regression.reference import check_reference_data
from sobrevida.models.shared import wald
from sobrevida.models.shared.estimability import find_maximum
from sobrevida.models.shared.estimates import ChiSquare, LikelihoodFit
from sobrevida.models.shared.posterior import Exact
from sobrevida.models.shared.predictor import note_average_case
from sobrevida.notes import Note
from sobrevida.quantities import Quantity
from sobrevida.study.base import Problem


def prepare(analysis: CompetingRisks, table: Table) -> Sample:
    if "cause" not in table.roles:
        raise Problem(("dataset",), Note("competing_risks-needs-cause"))
    check_times(table, allow_zero=False)
    check_reference_data(analysis, table)
    sample = build_sample(table, analysis.formula, analysis.cases)
    note_average_case(sample, analysis.asks_for_predictions)
    return sample.grouped("cause", Grouping(table.causes, table.cause[sample.units - 1].astype(np.int64)))


def quantities(analysis: CompetingRisks, sample: Sample) -> list[Quantity]:
    own = [
        quantity.of(cause.label)
        for cause in split(analysis, sample)
        for quantity in regression.quantities(cause.analysis, cause.sample)
    ]
    return own + System(analysis, sample).quantities


def _equality_test(analysis: CompetingRisks, sample: Sample, fit: LikelihoodFit) -> list[ChiSquare]:
    """If the causes are alike, their samples are parts of one."""
    labels = labels_of(sample)
    rows = np.tile(np.arange(len(sample)), len(labels))
    upper = np.concatenate([of_cause(sample, label).observed.upper for label in labels])
    observed = replace(sample.observed[rows], upper=upper)
    pooled = Sample(observed, sample.design[rows], sample.design_terms, sample.units[rows])
    try:
        gain = (fit.loglik or 0) - find_maximum(FAMILIES[analysis.family], pooled).optimum.loglik
    except NoEstimate:
        return []
    df = len(fit.parameters) // len(labels) * (len(labels) - 1)
    return (
        [ChiSquare("equal_causes", max(2 * gain, 0), df, Note("competing_risks-same-parameters"))]
        if df
        else []
    )


def maximise(analysis: CompetingRisks, sample: Sample) -> LikelihoodFit:
    joint, parts, reasons, labels = LikelihoodFit({}), [], {}, labels_of(sample)
    for cause in split(analysis, sample):
        try:
            part = regression.maximise(cause.analysis, cause.sample)
        except NoEstimate as reason:
            reasons[cause.label] = reason
            continue
        parts.append(part)
        joint.estimates.update(cause.labelled(part.estimates))
        joint.parameters.extend(parameter.of(cause.label) for parameter in part.parameters)
        joint.warnings.extend(cause.about(part.warnings))
        for test in part.tests:
            joint.tests.append(test._replace(part=cause.label, hypothesis=cause.hypothesis(test.hypothesis)))
    joint.warnings[:0] = missing_causes(reasons, labels)
    for kind in parts[0].matrices:
        joint.matrices[kind] = block_diag(*(part.matrices[kind] for part in parts))
    statuses: dict[str, Status] = {label: "no_estimate" if label in reasons else "ok" for label in labels}
    joint = replace(joint, causes=statuses)
    if reasons:
        return joint
    joint = replace(joint, loglik=sum(part.loglik or 0 for part in parts))
    joint.estimates.update(
        wald.derived_estimates(joint, System(analysis, sample).derived, analysis.interval_confidence)
    )
    joint.tests.extend(_equality_test(analysis, sample, joint))
    return joint


def by_quadrature(analysis: CompetingRisks, sample: Sample) -> Exact:
    found: Exact = {}
    for cause in split(analysis, sample):
        with suppress(NoEstimate):
            found |= cause.labelled(regression.by_quadrature(cause.analysis, cause.sample))
    return found
