"""The scale, mean life, quantiles and reliability that a regression implies."""

import math
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family, Formula
from sobrevida.maths.intervals import Target
from sobrevida.maths.jets import Value
from sobrevida.models.naming import indexed
from sobrevida.study.analysis import Predicting

AVERAGE = "average"
AVERAGE_WARNING = (
    f"Predictions marked '{AVERAGE}' are for a unit at the mean of each term, which for labels is no "
    "real unit. "
    "Name the units that you want under 'cases'."
)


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


def _time(row: Floats, offset: Value) -> Prediction:
    """A time whose log is the linear predictor plus `offset` of the log parameters."""
    return Prediction(
        Target(row, lambda eta, *s: eta + offset(*s), lambda value, *s: value - offset(*s)), "time"
    )


def _reliability(family: Family, row: Floats, log_time: float) -> Prediction:
    target = Target(
        row,
        lambda eta, *s: family.log_cumulative_hazard(log_time - eta, *s),
        lambda value, *s: log_time - family.quantile(-np.exp(value), *s),
    )
    return Prediction(target, "reliability")


def cases(sample: Sample, asked: bool) -> dict[str, Floats]:
    """With covariates and no cases, predictions are made only if `asked` for, at the mean of each term."""
    if sample.cases:
        return sample.cases
    if sample.terms == ["Intercept"]:
        return {"": np.ones(1)}
    return {AVERAGE: sample.means} if asked else {}


def is_asked(analysis: Predicting) -> bool:
    return bool(analysis.at or analysis.quantiles != Predicting.model_fields["quantiles"].default)


def note_average_case(sample: Sample, asked: bool) -> None:
    if AVERAGE in cases(sample, asked) and not sample.cases:
        sample.warnings.append(AVERAGE_WARNING)


def predictions_at(
    analysis: Predicting, family: Family, row: Floats, case: str = "", offset: float = 0.0
) -> dict[str, Prediction]:
    """For one row of the design. `offset` is a known part of the log of the scale."""

    def time(of_parameters: Formula) -> Prediction:
        return _time(row, lambda *s: offset + of_parameters(*s))

    assert family.log_mean is not None
    found = {indexed("scale", case): time(lambda *s: 0.0)}
    if family.has_rate:
        rate = Target(-row, lambda eta, *s: eta - offset, lambda value, *s: value + offset)
        found[indexed("rate", case)] = Prediction(rate, "rate")
    # Where the mean life is infinite for some shapes, so are some of its draws.
    if analysis.method == "mle" or not np.isnan(family.log_mean(*[-1.0] * len(family.parameters))):
        found[indexed("mean_life", case)] = time(family.log_mean)
    for share in analysis.quantiles:
        found[indexed("quantile", share, case)] = time(partial(family.quantile, math.log1p(-share)))
    for at in analysis.at:
        found[indexed("reliability", at, case)] = _reliability(family, row, math.log(at) - offset)
    return found


def predictions(analysis: Predicting, family: Family, sample: Sample) -> dict[str, Prediction]:
    return {
        name: prediction
        for case, row in cases(sample, is_asked(analysis)).items()
        for name, prediction in predictions_at(analysis, family, row, case).items()
    }
