"""Sets a fitted family against the data: its curve, a probability plot, and Cox-Snell residuals."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.maths.observed import Observed, thinned
from sobrevida.maths.plots import Panel, series
from sobrevida.models.shared.estimability import response
from sobrevida.models.shared.estimates import Checks
from sobrevida.notes import Note
from sobrevida.quantities import Quantity

PLOTTED_ROWS = 20_000
AVERAGED_ROWS = 1000
# In the order in which they get a tick, while there is room: this share of the axis between two labels.
PERCENTS = (50, 10, 90, 1, 99, 25, 75, 5, 0.1, 99.9, 0.01)
LEAST_TICK_GAP = 0.09


@dataclass(frozen=True)
class FittedFamily:
    family: Family
    eta: Floats
    s: Sequence[float]
    # Each unit's log probability of not being an excess zero.
    log_share: Floats
    # A tobit model's response is not.
    is_time: bool = True

    @classmethod
    def at(cls, family: Family, point: Mapping[Quantity, float], eta: Floats) -> "FittedFamily":
        return cls(family, eta, [math.log(point[shape]) for shape in family.shapes], np.zeros(len(eta)))

    @property
    def axis(self) -> Note:
        return Note("plot-time") if self.is_time else Note("plot-response")

    def log_survival(self, values: Floats, rows: slice = slice(None)) -> Floats:
        return self.log_share[rows] + self.family.log_survival(values - self.eta[rows], *self.s)

    def natural(self, values: Floats) -> Floats:
        return np.exp(values) if self.family.on_log_scale else values


def _mapped(observed: Observed, function: Callable[[Floats], Floats]) -> Observed:
    """With the function applied to each bound, but for those that are open."""

    def apply(bounds: Floats) -> Floats:
        closed = np.isfinite(bounds)
        return np.where(closed, function(bounds), bounds) if closed.any() else bounds

    lower = apply(observed.lower)
    upper = np.where(observed.exact, lower, np.inf) if observed.only_right_censored else apply(observed.upper)
    return Observed(lower, upper, apply(observed.entry), observed.count)


def _survival_panel(fitted: FittedFamily, observed: Observed, covariates: bool) -> Panel:
    steps, survival = empirical_survival(observed[thinned(len(observed), PLOTTED_ROWS)])
    finite = np.concatenate([observed.lower[~observed.left], observed.upper[~observed.right]])
    first, last = float(observed.entry.min()), float(fitted.natural(finite.max()))
    start = float(fitted.natural(np.array(first if fitted.is_time else finite.min())))
    # Even in time, and dense where the data are.
    grid = np.union1d(np.linspace(start, last, 150)[1:], fitted.natural(steps[thinned(len(steps), 100)]))
    rows = thinned(len(observed), AVERAGED_ROWS)

    def average(values: Floats) -> Floats:
        return (
            np.exp(fitted.log_survival(values[:, None], rows))
            @ observed.count[rows]
            / observed.count[rows].sum()
        )

    curve = average(np.log(grid) if fitted.family.on_log_scale else grid)
    title = Note("plot-averaged", title=Note("plot-fitted-curve"), averaged=covariates)
    if np.isfinite(first):
        curve, title = curve / average(np.array([first])), Note("plot-from-first-entry", title=title)
    name = Note("plot-kaplan-meier") if observed.only_right_censored else Note("plot-turnbull")
    heights = np.append(1, survival)
    data = series(name, "steps", [start, *fitted.natural(steps), last], [*heights, heights[-1]])
    return Panel(
        title=title,
        x_label=fitted.axis,
        y_label=Note("plot-share-surviving") if fitted.is_time else Note("plot-share-above"),
        series=[data, series(Note("plot-fitted"), "line", grid, curve)],
        time_axis="x" if fitted.is_time else None,
        is_fitted_curve=True,
    )


def midpoints(observed: Observed) -> tuple[Floats, Floats]:
    """Plotting positions: where the survival steps, and the log of its height there."""
    observed = observed[thinned(len(observed), PLOTTED_ROWS)]
    steps, survival = empirical_survival(observed)
    # An exact value stands in the middle of its step. An interval's end is known only after it.
    before = np.append(1, survival[:-1])
    middle = np.where(np.isin(steps, observed.lower[observed.exact]), (before + survival) / 2, survival)
    return steps[middle > 1e-9], np.log(middle[middle > 1e-9])


def percent_ticks(family: Family, s: Sequence[float], ends: Floats) -> dict[str, float]:
    """For a probability plot, whose heights are the family's residuals."""
    kept: dict[float, float] = {}
    room = LEAST_TICK_GAP * (ends[1] - ends[0])
    for percent in PERCENTS:
        height = float(family.quantile(np.log1p(-percent / 100), *s))
        if ends[0] <= height <= ends[1] and all(abs(height - other) >= room for other in kept.values()):
            kept[percent] = height
    return {f"{percent:g}": kept[percent] for percent in sorted(kept)}


def _probability_panel(fitted: FittedFamily, observed: Observed, covariates: bool) -> Panel:
    family, s = fitted.family, fitted.s
    rows = thinned(len(observed), PLOTTED_ROWS)
    residuals = _mapped(observed[rows], lambda values: values - fitted.eta[rows])
    steps, log_survival = midpoints(residuals)
    if np.isfinite(first := residuals.entry.min()):
        log_survival = log_survival + family.log_survival(first, *s)
    heights = family.quantile(log_survival, *s)
    ends = np.array([f(np.append(steps, heights), initial=0.0) for f in (np.min, np.max)])
    centre = np.average(fitted.eta, weights=observed.count)
    return Panel(
        title=Note("plot-probability", family=family.title),
        x_label=Note("plot-at-average-covariates", axis=fitted.axis) if covariates else fitted.axis,
        y_label=Note("plot-per-cent-failed") if fitted.is_time else Note("plot-per-cent-below"),
        time_axis="x" if fitted.is_time else None,
        legend=False,
        log_x=family.on_log_scale,
        y_ticks=percent_ticks(family, s, ends),
        series=[
            series(Note("plot-data"), "points", fitted.natural(steps + centre), heights),
            series(Note("plot-fitted"), "line", fitted.natural(ends + centre), ends),
        ],
    )


def _cox_snell_panel(residuals: Observed) -> Panel:
    steps, log_survival = midpoints(residuals)
    hazard = max(float(residuals.entry.min()), 0.0) - log_survival
    ends = [0, steps.max(initial=1.0)]
    return Panel(
        title=Note("plot-cox-snell"),
        x_label=Note("plot-residual"),
        y_label=Note("plot-residual-hazard"),
        legend=False,
        series=[
            series(Note("plot-data"), "points", steps, hazard),
            series(Note("plot-perfect-fit"), "reference", ends, ends),
        ],
    )


def check_family(fitted: FittedFamily, sample: Sample) -> Checks:
    observed, covariates = response(fitted.family, sample), sample.has_covariates
    with np.errstate(all="ignore"):
        residuals = _mapped(observed, lambda values: -fitted.log_survival(values))
        panels = [_survival_panel(fitted, observed, covariates), _cox_snell_panel(residuals)]
        if not fitted.log_share.any():  # a mixture is not straight on any family's paper
            panels.insert(1, _probability_panel(fitted, observed, covariates))
    table = {
        "unit": sample.units,
        "lower": np.maximum(residuals.lower, 0),
        "upper": residuals.upper,
        "entry": np.maximum(residuals.entry, 0),
        "count": residuals.count.astype(int),
    }
    return Checks(panels, tables={"residuals": table})
