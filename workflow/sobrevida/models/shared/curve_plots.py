"""Pieces of the plots that set fitted curves over the data's own."""

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.intervals import Z_95
from sobrevida.maths.nonparametric import kaplan_meier, survival_limits
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel, Series, series
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models.shared.predictor import Lifetime, Predictor
from sobrevida.models.shared.uncertainty import LOG_LOG, Uncertainty
from sobrevida.notes import Note

GRID_POINTS = 60


def time_grid(last: float) -> Floats:
    """Closer near zero, where a curve with a shape below 1 falls fastest."""
    return last * np.linspace(0.01, 1, GRID_POINTS) ** 1.5


def kaplan_meier_steps(
    observed: Observed, label: Note | str | None = None, colour: int | None = None
) -> list[Series]:
    """The curve, and then its two 95% limits."""
    curve = kaplan_meier(RiskSets.of(observed))
    lower, upper = survival_limits(curve.survival, curve.log_se, Z_95, log_log=False)
    time, label = np.append(0, curve.time), Note("plot-kaplan-meier") if label is None else label
    return [
        series(label, "steps", time, np.append(1, curve.survival), colour=colour),
        *(series("", "limits", time, np.append(1, limit), colour=colour) for limit in (lower, upper)),
    ]


def average_curve(
    predictor: Predictor, fitted: Uncertainty, times: Floats, lifetime: Lifetime
) -> list[Series]:
    """The fitted reliability, averaged over the sample's units, and its band."""
    values = predictor.average_reliability(fitted.draws, times, lifetime)
    return fitted.curve(Note("plot-fitted"), times, values, LOG_LOG)


def reliability_panel(title: Note | str, content: list[Series], part: str | None = None) -> Panel:
    return Panel(
        title=title,
        x_label=Note("plot-time"),
        y_label=Note("plot-share-surviving"),
        series=content,
        time_axis="x",
        y_limits=(-0.02, 1.03),
        is_fitted_curve=[one.style for one in content[:2]] == ["steps", "line"],
        part=part,
    )
