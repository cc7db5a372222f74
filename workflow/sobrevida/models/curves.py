"""Pieces of the plots that set fitted curves over the data's own."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.intervals import Z_95
from sobrevida.maths.nonparametric import kaplan_meier, survival_limits
from sobrevida.maths.observed import Observed, thinned
from sobrevida.maths.plots import Panel, Series, series
from sobrevida.maths.risk_sets import RiskSets

GRID_POINTS = 60
# With covariates, a plotted curve is the average over at most this many kinds of unit.
AVERAGED_ROWS = 40


def time_grid(last: float) -> Floats:
    """Closer near zero, where a curve with a shape below 1 falls fastest."""
    return last * np.linspace(0.01, 1, GRID_POINTS) ** 1.5


def typical_rows(sample: Sample) -> tuple[Floats, Floats]:
    """Rows of the design that stand for all, and their weights."""
    some = sample.subset(thinned(len(sample), 20_000))
    rows, index = np.unique(some.design, axis=0, return_inverse=True)
    weights = np.bincount(index, some.observed.count).astype(float)
    if len(rows) <= AVERAGED_ROWS:
        return rows, weights
    places = (np.arange(AVERAGED_ROWS) + 0.5) / AVERAGED_ROWS * weights.sum()
    return rows[np.searchsorted(weights.cumsum(), places)], np.ones(AVERAGED_ROWS)


def kaplan_meier_steps(
    observed: Observed, label: str = "Kaplan-Meier", colour: int | None = None
) -> list[Series]:
    """The curve, and then its two 95% limits."""
    curve = kaplan_meier(RiskSets.of(observed))
    lower, upper = survival_limits(curve.survival, curve.log_se, Z_95, log_log=False)
    time = np.append(0, curve.time)
    return [
        series(label, "steps", time, np.append(1, curve.survival), colour=colour),
        *(series("", "limits", time, np.append(1, limit), colour=colour) for limit in (lower, upper)),
    ]


def reliability_panel(title: str, content: list[Series]) -> Panel:
    return Panel(
        title=title, x_label="time", y_label="share surviving", series=content, y_limits=(-0.02, 1.03)
    )
