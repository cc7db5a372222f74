"""The scale, mean life, quantiles and reliability that a regression of one family implies."""

import math
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family, Formula
from sobrevida.maths.intervals import Target
from sobrevida.models.shared.predictor import case_rows
from sobrevida.quantities import MEAN_LIFE, QUANTILE, RATE, RELIABILITY, SCALE, Quantity
from sobrevida.study.analysis import Predicting


class Prediction(NamedTuple):
    """The target's weights are a row of the design. Its value is the log of a time or of a rate, or, for a
    reliability, the log of the cumulative hazard."""

    target: Target
    kind: Literal["time", "rate", "reliability"]

    def reported(self, working: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(-np.exp(working)) if self.kind == "reliability" else np.exp(working)

    def at(self, eta: Floats, s: list[Floats]) -> Floats:
        """For each draw of its linear predictor and of the log parameters."""
        return self.reported(np.minimum(self.target.value(eta, *s), 700))


def _time(row: Floats, offset: float, of_shapes: Formula) -> Prediction:
    """A time whose log is the linear predictor, plus `offset`, plus a function of the log parameters."""
    target = Target(
        row,
        lambda eta, *s: eta + (offset + of_shapes(*s)),
        lambda value, *s: value - (offset + of_shapes(*s)),
    )
    return Prediction(target, "time")


def quantile_of(family: Family, row: Floats, share: float, offset: float = 0.0) -> Prediction:
    return _time(row, offset, partial(family.quantile, math.log1p(-share)))


def reliability_of(family: Family, row: Floats, time: float, offset: float = 0.0) -> Prediction:
    log_time = math.log(time) - offset
    target = Target(
        row,
        lambda eta, *s: family.log_cumulative_hazard(log_time - eta, *s),
        lambda value, *s: log_time - family.quantile(-np.exp(value), *s),
    )
    return Prediction(target, "reliability")


def predictions_at(
    analysis: Predicting, family: Family, row: Floats, case: str | None = None, offset: float = 0.0
) -> dict[Quantity, Prediction]:
    """For one row of the design. `offset` is a known part of the log of the scale."""
    found = {Quantity(SCALE, case=case): _time(row, offset, lambda *s: 0.0)}
    if family.has_rate:
        rate = Target(-row, lambda eta, *s: eta - offset, lambda value, *s: value + offset)
        found[Quantity(RATE, case=case)] = Prediction(rate, "rate")
    # Where the mean life is infinite for some shapes, so are some of its draws.
    if family.log_mean is not None and (
        analysis.method == "mle" or not np.isnan(family.log_mean(*[-1.0] * len(family.parameters)))
    ):
        found[Quantity(MEAN_LIFE, case=case)] = _time(row, offset, family.log_mean)
    for share in analysis.quantiles:
        found[Quantity(QUANTILE, at=share, case=case)] = quantile_of(family, row, share, offset)
    for time in analysis.at:
        found[Quantity(RELIABILITY, at=time, case=case)] = reliability_of(family, row, time, offset)
    return found


def case_predictions(analysis: Predicting, family: Family, sample: Sample) -> dict[Quantity, Prediction]:
    return {
        quantity: prediction
        for case, row in case_rows(sample, analysis.asks_for_predictions).items()
        for quantity, prediction in predictions_at(analysis, family, row, case).items()
    }
