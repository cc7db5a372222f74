"""A fitted model's reliability for any unit. Cases, plots and new rows all come from here."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.observed import thinned
from sobrevida.models.shared.uncertainty import LOG, LOG_LOG, Limits, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import MEDIAN, RELIABILITY, Quantity, QuantityDraws

AVERAGE = "average"
# With covariates, a plotted curve is the average over at most this many kinds of unit.
AVERAGED_ROWS = 40
# A median is sought between the exponentials of these, and found to the last digit in this many halvings.
LOG_TIME_RANGE = (-700.0, 700.0)
HALVINGS = 60


def case_rows(sample: Sample, asked: bool) -> dict[str | None, Floats]:
    """With covariates and no cases, predictions are made only if `asked` for, at the mean of each term."""
    if sample.cases:
        return dict(sample.cases.items())
    if not sample.has_covariates:
        return {None: np.ones(1)}
    return {AVERAGE: sample.means} if asked else {}


def note_average_case(sample: Sample, asked: bool) -> None:
    if asked and sample.has_covariates and not sample.cases:
        sample.warnings.append(Note("predict-average-case", case=AVERAGE))


def wald_only(intervals: str) -> list[Note]:
    """The warning of a model whose summary may have intervals of a kind that its predictions cannot."""
    return [] if intervals == "wald" else [Note("predict-wald-only", intervals=intervals)]


def linear_predictor(draws: QuantityDraws, coefficients: Sequence[Quantity], rows: Floats) -> Floats:
    """x'beta by (row, draw); for a single row, by draw."""
    return rows @ np.array([draws[coefficient].ravel() for coefficient in coefficients])


def log_shapes(draws: QuantityDraws, shapes: Sequence[Quantity]) -> list[Floats]:
    return [np.log(draws[shape].ravel()) for shape in shapes]


def typical_rows(design: Floats, count: Floats) -> tuple[Floats, Floats]:
    """Rows of the design that stand for all, and their weights."""
    some = thinned(len(design), 20_000)
    rows, index = np.unique(design[some], axis=0, return_inverse=True)
    weights = np.bincount(index, count[some]).astype(float)
    if len(rows) <= AVERAGED_ROWS:
        return rows, weights
    places = (np.arange(AVERAGED_ROWS) + 0.5) / AVERAGED_ROWS * weights.sum()
    return rows[np.searchsorted(weights.cumsum(), places)], np.ones(AVERAGED_ROWS)


def median_of(
    reliability: Callable[[Floats], Floats], log_range: tuple[Floats | float, Floats | float] = LOG_TIME_RANGE
) -> Floats:
    """By bisection, for each of many curves at once. Infinite for one that stays above a half."""
    lower, upper = np.array(log_range[0]), np.array(log_range[1])
    with np.errstate(all="ignore"):
        never = reliability(np.exp(upper)) > 0.5
        for _ in range(HALVINGS):
            middle = (lower + upper) / 2
            later = reliability(np.exp(middle)) > 0.5
            lower, upper = np.where(later, middle, lower), np.where(later, upper, middle)
    return np.where(never, math.inf, np.exp((lower + upper) / 2))


class Lifetime(NamedTuple):
    """Names the predictions of one lifetime. Most models have one; a pair has four."""

    median: Quantity = Quantity(MEDIAN)
    reliability: Quantity = Quantity(RELIABILITY)

    def reliability_at(self, time: float, case: str | None = None) -> Quantity:
        return Quantity(self.reliability.role, at=time, case=case, part=self.reliability.part)


class Predictor:
    """A model gives `reliability`, and all else follows. It may replace any other step with a better one."""

    lifetimes: Sequence[Lifetime] = (Lifetime(),)

    def __init__(self, sample: Sample) -> None:
        self.sample = sample

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        """`time` is broadcast against the linear predictor of `rows`, whose last axis is the draws."""
        raise NotImplementedError

    def median(self, draws: QuantityDraws, rows: Floats, lifetime: Lifetime) -> Floats:
        return median_of(lambda time: self.reliability(draws, rows, time, lifetime))

    def median_limits(self, fitted: Uncertainty, rows: Floats, lifetime: Lifetime) -> dict[Quantity, Limits]:
        return {lifetime.median: fitted.limits(self.median(fitted.draws, rows, lifetime), LOG)}

    @property
    def columns(self) -> list[str]:
        """Those that new rows must have."""
        assert self.sample.encoder is not None
        return self.sample.encoder.columns

    def design(self, new: NewRows) -> Floats:
        """A row for each new unit, which is NaN where that has a gap."""
        assert self.sample.encoder is not None
        return new.design(self.sample.encoder)

    @property
    def fitted_design(self) -> Floats:
        """The same, for the units of the sample."""
        return self.sample.design

    def outside_the_data(self, rows: Floats) -> Flags:
        lowest, highest = self.fitted_design.min(axis=0), self.fitted_design.max(axis=0)
        slack = 1e-9 * np.maximum(np.abs(lowest), np.abs(highest))
        return ((rows < lowest - slack) | (rows > highest + slack)).any(axis=1)

    def check_times(self, at: Sequence[float]) -> list[Note]:
        """Warnings about the times. Raises InputError for one at which the model can say nothing."""
        return []

    def predict(self, fitted: Uncertainty, rows: Floats, at: Sequence[float]) -> dict[Quantity, Limits]:
        """Each row's median, and its reliability at each time."""
        found: dict[Quantity, Limits] = {}
        for lifetime in self.lifetimes:
            found |= self.median_limits(fitted, rows, lifetime)
            for time in at:
                values = self.reliability(fitted.draws, rows, np.array(time), lifetime)
                found[lifetime.reliability_at(time)] = fitted.limits(values, LOG_LOG)
        return found

    def average_reliability(self, draws: QuantityDraws, times: Floats, lifetime: Lifetime) -> Floats:
        """Over the units of the sample, by (time, draw)."""
        rows, weights = typical_rows(self.fitted_design, self.sample.observed.count)
        curves = self.reliability(draws, rows, times[:, None, None], lifetime)
        return np.average(curves, axis=1, weights=weights)
