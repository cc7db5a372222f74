"""Predictions from a regression of one family: those that its cases get, for many new rows at once."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.models.shared.estimability import Maximum, find_maximum
from sobrevida.models.shared.family_targets import Prediction, quantile_of, reliability_of
from sobrevida.models.shared.parametric import Estimator
from sobrevida.models.shared.predictor import Lifetime, Predictor, linear_predictor, log_shapes
from sobrevida.models.shared.uncertainty import PLAIN, Limits, Sampled, Uncertainty
from sobrevida.quantities import SHAPE, Quantity, QuantityDraws


def log_scales(
    draws: QuantityDraws, coefficients: list[Quantity], rows: Floats, bugs_form: bool = False
) -> Floats:
    eta = linear_predictor(draws, coefficients, rows)
    return eta / draws[Quantity(SHAPE)].ravel() if bugs_form else eta


class FamilyPredictor(Predictor):
    def __init__(self, family: Family, sample: Sample, intervals: str, bugs_form: bool = False) -> None:
        super().__init__(sample)
        self.family, self.intervals, self.bugs_form = family, intervals, bugs_form

    @cached_property
    def _maximum(self) -> Maximum:
        """Profile limits need the likelihood itself, which a result does not store."""
        return find_maximum(self.family, self.sample)

    def _limits(self, fitted: Uncertainty, quantity: Quantity, prediction: Prediction) -> Limits:
        if not isinstance(fitted, Sampled):
            estimator = Estimator(self._maximum, self.intervals, fitted.confidence)
            return estimator.by_row(quantity, prediction).wanted(fitted.confidence)
        eta = log_scales(fitted.draws, self.sample.coefficients, prediction.target.weights, self.bugs_form)
        return fitted.limits(prediction.at(eta, log_shapes(fitted.draws, self.family.shapes)), PLAIN)

    def predict_with_offset(
        self, fitted: Uncertainty, rows: Floats, at: Sequence[float], offset: float
    ) -> dict[Quantity, Limits]:
        lifetime = Lifetime()
        asked = {lifetime.median: quantile_of(self.family, rows, 0.5, offset)}
        asked |= {
            lifetime.reliability_at(time): reliability_of(self.family, rows, time, offset) for time in at
        }
        with np.errstate(all="ignore"):
            return {quantity: self._limits(fitted, quantity, one) for quantity, one in asked.items()}

    def predict(self, fitted: Uncertainty, rows: Floats, at: Sequence[float]) -> dict[Quantity, Limits]:
        return self.predict_with_offset(fitted, rows, at, 0.0)
