"""Independent competing risks: each cause has its own regression, and the first to strike ends a life."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.linalg import block_diag

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table
from sobrevida.errors import NoEstimate, Status
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.nonparametric import aalen_johansen
from sobrevida.maths.plots import Panel, series
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models import regression, wald
from sobrevida.models.causes import System, of_cause, split
from sobrevida.models.competing_posterior import CompetingPosterior, missing_causes
from sobrevida.models.curves import kaplan_meier_steps, reliability_panel, time_grid, typical_rows
from sobrevida.models.estimability import find_maximum
from sobrevida.models.interface import Checks, ChiSquare, LikelihoodFit
from sobrevida.models.predictions import is_asked, note_average_case
from sobrevida.models.reference import check_reference_data
from sobrevida.models.uncertainty import LOG_LOG, LOGIT, Uncertainty
from sobrevida.study.base import Problem
from sobrevida.study.structured import CompetingRisks

MOST_PANELS = 7


def describe(analysis: CompetingRisks) -> str:
    family = FAMILIES[analysis.family]
    return (
        f"Independent competing risks. Each cause has its own {family.title} lifetime, S(t) = "
        f"{family.survival_formula}, with scale = exp(x′β), so a positive coefficient lengthens life. "
        "A cause's "
        "reliability is what it would be with the others removed, which rests on their independence; its "
        "incidence is the share that fails of it with them present. probability_first is that share "
        "in the end."
    )


def prepare(analysis: CompetingRisks, table: Table) -> Sample:
    if "cause" not in table.roles:
        raise Problem(("dataset",), "Competing risks need a data set with a 'cause' column.")
    check_times(table, allow_zero=False)
    if isinstance(analysis.priors, str):
        check_reference_data(table)
    sample = build_sample(table, analysis.formula, analysis.cases)
    note_average_case(sample, is_asked(analysis))
    return replace(sample, levels=table.causes, group=table.cause[sample.units - 1].astype(np.int64))


def quantities(analysis: CompetingRisks, sample: Sample) -> list[str]:
    own = [cause.named(dict.fromkeys(regression.quantities(*cause[1:]))) for cause in split(analysis, sample)]
    return [name for names in own for name in names] + System(
        analysis, FAMILIES[analysis.family], sample
    ).names


def _equality_test(analysis: CompetingRisks, sample: Sample, fit: LikelihoodFit) -> dict[str, ChiSquare]:
    """If the causes are alike, their samples are parts of one."""
    causes, rows = len(sample.levels), np.tile(np.arange(len(sample)), len(sample.levels))
    upper = np.concatenate([of_cause(sample, label).observed.upper for label in sample.levels])
    pooled = Sample(
        replace(sample.observed[rows], upper=upper), sample.design[rows], sample.terms, sample.units[rows]
    )
    with suppress(NoEstimate):
        gain = (fit.loglik or 0) - find_maximum(FAMILIES[analysis.family], pooled).optimum.loglik
        df = len(fit.parameters) // causes * (causes - 1)
        return (
            {"equal_causes": ChiSquare(max(2 * gain, 0), df, "the causes have the same parameters")}
            if df
            else {}
        )
    return {}


def maximise(analysis: CompetingRisks, sample: Sample) -> LikelihoodFit:
    joint, parts, reasons = LikelihoodFit({}), [], {}
    for cause in split(analysis, sample):
        try:
            part = regression.maximise(cause.analysis, cause.sample)
        except NoEstimate as reason:
            reasons[cause.label] = reason
            continue
        parts.append(part)
        joint.estimates.update(cause.named(part.estimates))
        joint.parameters.extend(cause.named(dict.fromkeys(part.parameters)))
        joint.warnings.extend(map(cause.about, part.warnings))
        for name, test in cause.named(part.tests).items():
            joint.tests[name] = test._replace(hypothesis=f"for cause {cause.label}, {test.hypothesis}")
    joint.warnings[:0] = missing_causes(reasons, sample.levels)
    joint.matrices.update(
        {kind: block_diag(*(part.matrices[kind] for part in parts)) for kind in parts[0].matrices}
    )
    statuses: dict[str, Status] = {
        label: "no_estimate" if label in reasons else "ok" for label in sample.levels
    }
    joint = replace(joint, causes=statuses)
    if reasons:
        return joint
    joint = replace(joint, loglik=sum(part.loglik or 0 for part in parts))
    joint.estimates.update(
        wald.derived_estimates(joint, System(analysis, FAMILIES[analysis.family], sample).derived)
    )
    joint.tests.update(_equality_test(analysis, sample, joint))
    return joint


def by_quadrature(analysis: CompetingRisks, sample: Sample) -> dict[str, dict[str, float]]:
    found: dict[str, dict[str, float]] = {}
    for cause in split(analysis, sample):
        with suppress(NoEstimate):
            found |= cause.named(regression.by_quadrature(cause.analysis, cause.sample))
    return found


def check(analysis: CompetingRisks, sample: Sample, fitted: Uncertainty) -> Checks:
    system, observed = System(analysis, FAMILIES[analysis.family], sample), sample.observed
    labels = [label for label in sample.levels if f"{sample.terms[0]}[{label}]" in fitted.draws]
    times = time_grid(float(observed.lower.max()))
    rows, weights = typical_rows(sample)
    if len(rows) > 1:
        fitted = fitted.fewer()

    def average(values: list[Floats]) -> Floats:
        return np.average(values, axis=0, weights=weights)

    def panel(title: str, data: Sample, causes: list[str]) -> Panel:
        curves = [
            np.sum([system.log_survival(fitted.draws, label, row, times) for label in causes], axis=0)
            for row in rows
        ]
        steps, *limits = kaplan_meier_steps(data.observed)
        line, band = fitted.curve("fitted", times, average(list(np.exp(curves))), LOG_LOG)
        return reliability_panel(
            title + ", averaged over the units" * (len(rows) > 1), [steps, line, band, *limits]
        )

    panels = [panel(f"Cause {label}", of_cause(sample, label), [label]) for label in labels[:MOST_PANELS]]
    if labels != sample.levels:
        return Checks(panels)
    failed, content = average([system.incidence(fitted.draws, row, times) for row in rows]), []
    risk = RiskSets.of(observed)
    for colour, label in enumerate(labels[:MOST_PANELS]):
        steps, shares = aalen_johansen(risk, sample.members(colour))
        content += fitted.curve(label, times, failed[colour, :-1], LOGIT, colour)
        content.append(series("", "steps", [0, *steps, times[-1]], [0, *shares, shares[-1]], colour=colour))
    incidence = Panel(
        title="Incidence, over Aalen-Johansen's steps",
        x_label="time",
        y_label="share failed of the cause",
        series=content,
    )
    return Checks([panel("System", sample, labels), *panels, incidence])


posterior = CompetingPosterior
