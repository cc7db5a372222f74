"""Each cause's curve and the whole unit's over Kaplan-Meier's, and the incidences over Aalen-Johansen's."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.nonparametric import aalen_johansen
from sobrevida.maths.plots import Panel, left_out, series
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models.competing_risks.causes import of_cause
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.competing_risks.predict import WHOLE_UNIT, System, cause_alone
from sobrevida.models.shared.curve_plots import (
    average_curve,
    kaplan_meier_steps,
    reliability_panel,
    time_grid,
)
from sobrevida.models.shared.estimates import Checks
from sobrevida.models.shared.predictor import Lifetime, typical_rows
from sobrevida.models.shared.uncertainty import LOGIT, Uncertainty
from sobrevida.notes import Note

MOST_CAUSES = 7


def _incidence_panel(system: System, fitted: Uncertainty, times: Floats) -> Panel:
    sample, content = system.sample, []
    rows, weights = typical_rows(sample.design, sample.observed.count)
    failed = np.average([system.incidence(fitted.draws, row, times) for row in rows], axis=0, weights=weights)
    risk = RiskSets.of(sample.observed)
    for index, label in enumerate(system.labels[:MOST_CAUSES]):
        steps, shares = aalen_johansen(risk, sample.groupings["cause"].members(index))
        content += fitted.curve(label, times, failed[index, :-1], LOGIT, colour=index)
        content.append(series("", "steps", [0, *steps, times[-1]], [0, *shares, shares[-1]], colour=index))
    return Panel(
        title=Note("competing_risks-incidence"),
        x_label=Note("plot-time"),
        y_label=Note("competing_risks-share-failed"),
        series=content,
        time_axis="x",
        legend_title=Note("plot-cause"),
    )


def check(analysis: CompetingRisks, sample: Sample, fitted: Uncertainty) -> Checks:
    system, times = System(analysis, sample), time_grid(float(sample.observed.lower.max()))
    estimated = [label for label in system.labels if sample.coefficients[0].of(label) in fitted.draws]
    if sample.has_covariates:
        fitted = fitted.fewer()

    def panel(title: Note, data: Sample, lifetime: Lifetime) -> Panel:
        steps, *limits = kaplan_meier_steps(data.observed, fitted.confidence)
        content = [steps, *average_curve(system, fitted, times, lifetime), *limits]
        title = Note("plot-averaged", title=title, averaged=sample.has_covariates)
        return reliability_panel(title, content, lifetime.reliability.part)

    panels = [
        panel(Note("competing_risks-cause", cause=label), of_cause(sample, label), cause_alone(label))
        for label in estimated[:MOST_CAUSES]
    ]
    if panels:
        panels[0].remarks = left_out(estimated[MOST_CAUSES:])
    if estimated != system.labels:
        return Checks(panels)
    whole = panel(Note("competing_risks-system"), sample, WHOLE_UNIT)
    return Checks([whole, *panels, _incidence_panel(system, fitted, times)])
