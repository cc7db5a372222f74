"""The scale, mean life, quantiles and reliability that a regression implies."""

import math
from typing import Literal, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.maths.intervals import Target
from sobrevida.maths.jets import Value
from sobrevida.models.naming import indexed
from sobrevida.study.analysis import Regression

AVERAGE = "average"


class Prediction(NamedTuple):
    """The target's weights are a row of the design. Its value is the log of a time or of a rate, or, for a
    reliability, the log of the cumulative hazard."""

    target: Target
    kind: Literal["time", "rate", "reliability"]

    def reported(self, working: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return np.exp(-np.exp(working)) if self.kind == "reliability" else np.exp(working)


def _time(row: Floats, offset: Value) -> Prediction:
    """A time whose log is the linear predictor plus `offset` of the log parameters."""
    return Prediction(
        Target(row, lambda eta, *s: eta + offset(*s), lambda value, *s: value - offset(*s)), "time"
    )


def _quantile(family: Family, row: Floats, share: float) -> Prediction:
    return _time(row, lambda *s: family.quantile(math.log1p(-share), *s))


def _reliability(family: Family, row: Floats, time: float) -> Prediction:
    target = Target(
        row,
        lambda eta, *s: family.log_cumulative_hazard(math.log(time) - eta, *s),
        lambda value, *s: math.log(time) - family.quantile(-np.exp(value), *s),
    )
    return Prediction(target, "reliability")


def cases(analysis: Regression, sample: Sample) -> dict[str, Floats]:
    """With covariates and no cases, predictions are made only if asked for, at the mean of each term."""
    if sample.cases:
        return sample.cases
    if sample.terms == ["Intercept"]:
        return {"": np.ones(1)}
    asked = analysis.at or analysis.quantiles != Regression.model_fields["quantiles"].default
    return {AVERAGE: sample.means} if asked else {}


def predictions(analysis: Regression, family: Family, sample: Sample) -> dict[str, Prediction]:
    found = {}
    assert family.log_mean is not None
    # Where the mean life is infinite for some shapes, so are some of its draws.
    always_finite = not np.isnan(family.log_mean(*[-1.0] * len(family.parameters)))
    for case, row in cases(analysis, sample).items():
        found[indexed("scale", case)] = _time(row, lambda *s: 0.0)
        if not family.parameters:
            found[indexed("rate", case)] = Prediction(Target(-row), "rate")
        if always_finite or analysis.method == "mle":
            found[indexed("mean_life", case)] = _time(row, family.log_mean)
        found |= {
            indexed("quantile", share, case): _quantile(family, row, share) for share in analysis.quantiles
        }
        found |= {indexed("reliability", time, case): _reliability(family, row, time) for time in analysis.at}
    return found
