"""The reliability of a unit from a new cluster, whose frailty is unknown and so is integrated out."""

import math

import numpy as np
from scipy.special import exprel

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.frailty import log_marginal_survival
from sobrevida.models.frailty.fit import VARIANCE
from sobrevida.models.frailty.keys import SharedFrailty
from sobrevida.models.shared.predictor import Lifetime, Predictor, linear_predictor, log_shapes
from sobrevida.quantities import QuantityDraws


class FrailtyPredictor(Predictor):
    def __init__(self, analysis: SharedFrailty, sample: Sample) -> None:
        super().__init__(sample)
        self.family = FAMILIES[analysis.family]

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        residual = np.log(time) - linear_predictor(draws, self.sample.coefficients, rows)
        hazard = -self.family.log_survival(residual, *log_shapes(draws, self.family.shapes))
        return np.exp(log_marginal_survival(hazard, draws[VARIANCE].ravel()))

    def median(self, draws: QuantityDraws, rows: Floats, lifetime: Lifetime) -> Floats:
        # Half survive where the cumulative hazard at a frailty of 1 is (2^variance - 1) / variance.
        hazard = math.log(2) * exprel(math.log(2) * draws[VARIANCE].ravel())
        residual = self.family.quantile(-hazard, *log_shapes(draws, self.family.shapes))
        return np.exp(linear_predictor(draws, self.sample.coefficients, rows) + residual)


predictor = FrailtyPredictor
