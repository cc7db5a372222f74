"""The posterior of sigma in the Weibull gamma process's calibration, by quadrature and with no sampler.

A unit's rate is w over its scale, where w is gamma with a log-normal shape. Its likelihood depends on the
coefficients only through the residual of log time, so that is tabulated once for each shape and sigma.
"""

import numpy as np
from scipy import stats
from scipy.special import gammainc

SIGMA_EDGES = np.linspace(0, 2.4, 61)
SHAPES = np.geomspace(0.25, 5.5, 22)
COEFFICIENTS = np.linspace(-2.8, 2.8, 29)
LOG_W_EDGES = np.arange(-60.02, 12, 0.04)
RESIDUAL_STEP = 0.02
RESIDUALS = np.arange(-30, 6, RESIDUAL_STEP)


def _middles(edges):
    return (edges[1:] + edges[:-1]) / 2


def _cdf_of_log_w():
    """By sigma and edge."""
    alpha = np.arange(-12, 7, 0.02)
    weights = stats.norm.pdf(alpha, 0, _middles(SIGMA_EDGES)[:, None])
    return weights / weights.sum(1, keepdims=True) @ gammainc(np.exp(alpha)[:, None], np.exp(LOG_W_EDGES))


class SigmaPosterior:
    def __init__(self):
        cdf = _cdf_of_log_w()
        mass = np.diff(cdf, axis=1).T
        # By whether the unit failed; and then by residual, shape and sigma.
        self.log_likelihood = np.empty((2, len(RESIDUALS), len(SHAPES), len(cdf)), np.float32)
        for index, shape in enumerate(SHAPES):
            hazard = np.exp(np.minimum(shape * (_middles(LOG_W_EDGES) + RESIDUALS[:, None]), 30))
            survival = np.exp(-hazard)
            self.log_likelihood[0, :, index] = np.log(survival @ mass + cdf[:, 0] + 1e-300)
            self.log_likelihood[1, :, index] = np.log(shape * hazard * survival @ mass + 1e-300)

    def share_below(self, sigma, sample):
        intercept, slope = (grid.ravel() for grid in np.meshgrid(COEFFICIENTS, COEFFICIENTS))
        total = 0
        for time, failed, x in zip(
            sample.observed.lower, sample.observed.exact, sample.design[:, 1], strict=True
        ):
            place = np.rint((np.log(time) - intercept - slope * x - RESIDUALS[0]) / RESIDUAL_STEP).astype(int)
            total = total + self.log_likelihood[int(failed), np.clip(place, 0, len(RESIDUALS) - 1)]
        of_coefficients = stats.norm.pdf(intercept, 0, 0.7) * stats.norm.pdf(slope, 0, 0.7)
        of_shapes = stats.gamma(6, scale=1 / 4).pdf(SHAPES) * SHAPES
        of_sigma = np.diff(stats.gamma(3, scale=1 / 8).cdf(SIGMA_EDGES))
        mass = of_shapes @ np.tensordot(of_coefficients, np.exp(total - total.max()), 1) * of_sigma
        return np.interp(sigma, SIGMA_EDGES, np.append(0, mass.cumsum() / mass.sum()))
