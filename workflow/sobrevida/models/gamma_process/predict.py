"""The reliability of a new unit, whose own rate and effect are unknown and so are integrated out."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths import gamma_process
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.models.gamma_process.keys import GammaProcess
from sobrevida.models.shared.predictor import Lifetime, Predictor, linear_predictor, median_of
from sobrevida.quantities import SHAPE, SIGMA, Quantity, QuantityDraws


def _shape(draws: QuantityDraws) -> Floats:
    return draws.get(Quantity(SHAPE), np.ones_like(draws[Quantity(SIGMA)])).ravel()


def marginal_loglik(
    analysis: GammaProcess, draws: QuantityDraws, eta: Floats, log_time: Floats, failed: Flags
) -> Floats:
    """By (unit, draw): the log density of the log time for a unit that failed, and else its log survival."""
    shape, sigma = _shape(draws), draws[Quantity(SIGMA)].ravel()
    if analysis.conjugate:
        return gamma_process.conjugate_marginal(shape * log_time - eta, failed, shape, sigma)
    return gamma_process.weibull_marginal(log_time - eta, failed, shape, sigma)


class GammaProcessPredictor(Predictor):
    def __init__(self, analysis: GammaProcess, sample: Sample) -> None:
        super().__init__(sample)
        self.analysis = analysis

    def _survival(self, draws: QuantityDraws, eta: Floats, time: Floats) -> Floats:
        log_survival = marginal_loglik(self.analysis, draws, eta, np.log(time), np.zeros(len(eta), bool))
        return np.exp(np.minimum(log_survival, 0))

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        return self._survival(draws, linear_predictor(draws, self.sample.coefficients, rows), time)

    def median(self, draws: QuantityDraws, rows: Floats, lifetime: Lifetime) -> Floats:
        """Covariates only stretch time, so one search serves every row. The effects are symmetric about zero,
        which keeps the median at x'beta = 0 within a few spreads of log time from 1."""
        shape = _shape(draws)
        reach = np.minimum(5 + 5 / shape, 700)
        at_zero = median_of(
            lambda time: self._survival(draws, np.zeros((1, len(shape))), time), (-reach, reach)
        )
        eta = linear_predictor(draws, self.sample.coefficients, rows)
        return at_zero * np.exp(eta / shape if self.analysis.conjugate else eta)


predictor = GammaProcessPredictor
