"""Survival curves for new units, with the limits that R's `survfit` gives for a Cox model."""

import math
from collections.abc import Sequence

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.nonparametric import crossing, survival_limits
from sobrevida.maths.risk_sets import TIE_TOLERANCE
from sobrevida.models.cox.fit import partial_likelihood, slopes, standard_frame
from sobrevida.models.cox.keys import Cox
from sobrevida.models.shared.predictor import Lifetime, Predictor
from sobrevida.models.shared.uncertainty import Limits, Uncertainty
from sobrevida.quantities import Quantity


class CoxPredictor(Predictor):
    def __init__(self, analysis: Cox, sample: Sample) -> None:
        super().__init__(sample)
        self.analysis = analysis

    def _reliability(self, times: Floats, curves: Sequence[Floats], time: float) -> list[float]:
        """The estimate and its limits. The data give no limits before the first failure, and nothing at all
        beyond their last time."""
        if time > self.sample.observed.lower.max() * (1 + TIE_TOLERANCE):
            return [math.nan] * 3
        step = int(np.searchsorted(times, time * (1 + TIE_TOLERANCE), side="right")) - 1
        return [float(curve[step]) for curve in curves] if step >= 0 else [1.0, math.nan, math.nan]

    def predict(self, fitted: Uncertainty, rows: Floats, at: Sequence[float]) -> dict[Quantity, Limits]:
        frame, lifetime = standard_frame(self.sample), Lifetime()
        likelihood = partial_likelihood(self.analysis, self.sample, frame)
        beta = np.array([fitted.point[slope] for slope in slopes(self.sample)])
        times, found = likelihood.times, []
        for hazard, se in likelihood.cumulative_hazards(beta * frame.spread, frame.columns(rows[:, 1:])):
            survival = np.exp(-hazard)
            curves = (survival, *survival_limits(survival, se, fitted.confidence.z, log_log=False))
            median = [crossing(times, curve, 0.5) for curve in curves]
            found.append([median, *(self._reliability(times, curves, time) for time in at)])
        quantities = [lifetime.median, *map(lifetime.reliability_at, at)]
        return {
            quantity: Limits(centre, np.full(len(rows), np.nan), lower, upper).wanted(fitted.confidence)
            for quantity, (centre, lower, upper) in zip(
                quantities, np.transpose(found, (1, 2, 0)), strict=True
            )
        }


predictor = CoxPredictor
