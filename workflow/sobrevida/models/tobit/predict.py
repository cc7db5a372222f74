"""For new units: the median of the response before it is censored, and the chance that it exceeds a value."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.special import expit

from sobrevida.data.sample import Sample
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import TOBIT_FAMILIES
from sobrevida.models.shared.estimability import excess_coefficients
from sobrevida.models.shared.predictor import Lifetime, Predictor, linear_predictor, log_shapes, wald_only
from sobrevida.models.shared.uncertainty import LOG, PLAIN, Limits, Uncertainty
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws


class TobitPredictor(Predictor):
    def __init__(self, analysis: Tobit, sample: Sample) -> None:
        super().__init__(sample)
        self.analysis, self.family = analysis, TOBIT_FAMILIES[analysis.family]

    def check_times(self, at: Sequence[float]) -> list[Note]:
        if (lowest := min(at, default=math.inf)) < self.analysis.limit:
            raise InputError(Note("tobit-at-below-limit", limit=self.analysis.limit, value=float(lowest)))
        return wald_only(self.analysis.intervals)

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        response = np.log(time) if self.family.on_log_scale else time
        residual = response - linear_predictor(draws, self.sample.coefficients, rows)
        above = np.exp(self.family.log_survival(residual, *log_shapes(draws, self.family.shapes)))
        if self.analysis.excess_zeros:
            return above * expit(-linear_predictor(draws, excess_coefficients(self.sample), rows))
        return above

    def median_limits(self, fitted: Uncertainty, rows: Floats, lifetime: Lifetime) -> dict[Quantity, Limits]:
        """Excess zeros have no place below the limit, so a mixture with them has no median of this kind."""
        if self.analysis.excess_zeros:
            return {}
        residual = self.family.quantile(math.log(0.5), *log_shapes(fitted.draws, self.family.shapes))
        median = linear_predictor(fitted.draws, self.sample.coefficients, rows) + residual
        limits = (
            fitted.limits(np.exp(median), LOG) if self.family.on_log_scale else fitted.limits(median, PLAIN)
        )
        return {lifetime.median: limits}


predictor = TobitPredictor
