"""Pieces of the plots that set fitted curves over the data's own."""

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.maths.nonparametric import Curve, kaplan_meier, survival_limits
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


def _steps(curve: Curve, label: Note | str | None = None, colour: int | None = None) -> Series:
    label = Note("plot-kaplan-meier") if label is None else label
    return series(label, "steps", np.append(0, curve.time), np.append(1, curve.survival), colour=colour)


def kaplan_meier_curve(
    observed: Observed, label: Note | str | None = None, colour: int | None = None
) -> Series:
    return _steps(kaplan_meier(RiskSets.of(observed)), label, colour)


def kaplan_meier_steps(observed: Observed, confidence: Confidence) -> list[Series]:
    """The curve, and then those of its limits that are wanted."""
    curve = kaplan_meier(RiskSets.of(observed))
    lower, upper = survival_limits(curve.survival, curve.log_se, confidence.z, log_log=False)
    time, limits = np.append(0, curve.time), {"lower": lower, "upper": upper}
    return [
        _steps(curve),
        *(series("", "limits", time, np.append(1, limits[side])) for side in confidence.sides),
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
