"""Likelihoods of the gamma-process regression, with a unit's latent variables integrated out.

A unit's rate is lambda = exp(u - x'beta), where exp(u) ~ gamma(exp(alpha), 1) and alpha ~ normal(0, sigma).
Arrays have the axes (unit, draw), or (draw) alone. Densities are those of log time.

Integrals use the trapezoid rule, whose error falls exponentially with the step for integrands as smooth as
these. Steps follow the draws' sigma and shape.
"""

from collections.abc import Iterator

import numpy as np
from scipy.special import gammainc, gammaincinv, gammaln

from sobrevida.maths.arrays import Flags, Floats, Integers

NORMAL_REACH = 9.0
DRAWS_AT_ONCE = 1000
# A gamma of larger shape is narrower than the grids, so it is widened to this shape about the same mean.
# It then has a spread of 5%, beside effects that must span a factor of 400 to reach it.
NARROWEST_SHAPE = 400.0
_TINY = np.finfo(float).tiny


def _batches(key: Floats) -> Iterator[Integers]:
    """Draws in groups of like `key`, so that one extreme draw does not refine every grid."""
    yield from np.array_split(np.argsort(key, kind="stable"), -(-len(key) // DRAWS_AT_ONCE))


def conjugate_given_effect(z: Floats, event: Flags, shape: Floats, alpha: Floats) -> Floats:
    """Log-likelihood given alpha when S = exp(-lambda t^shape), with z = shape * log(t) - x'beta."""
    failed = event[:, None]
    return failed * (alpha + z + np.log(shape)) - (np.exp(alpha) + failed) * np.logaddexp(0, z)


def conjugate_marginal(z: Floats, event: Flags, shape: Floats, sigma: Floats) -> Floats:
    """`conjugate_given_effect`, with alpha integrated out."""
    exposure = np.logaddexp(0, z)
    average = np.empty_like(z)
    for batch in _batches(sigma):
        step = min(0.6, 0.4 / sigma[batch].max())
        nodes = np.arange(-NORMAL_REACH, NORMAL_REACH + step, step)
        weights = step * np.exp(-(nodes**2) / 2) / np.sqrt(2 * np.pi)
        a = np.exp(np.minimum(np.outer(sigma[batch], nodes), 600))
        for unit, failed in enumerate(event):
            survival = np.exp(-a * exposure[unit, batch, None])
            average[unit, batch] = (a * survival if failed else survival) @ weights
    return np.log(np.maximum(average, _TINY)) + event[:, None] * (z + np.log(shape) - exposure)


def conjugate_rates(
    log_exposure: Floats, eta: Floats, event: Flags, alpha: Floats, rng: np.random.Generator
) -> Floats:
    """Draw each lambda from its conditional posterior, gamma(exp(alpha) + event, t^shape + exp(eta))."""
    return rng.gamma(np.exp(alpha) + event[:, None]) * np.exp(-np.logaddexp(log_exposure, eta))


def _widened(alpha: Floats, u: Floats) -> tuple[Floats, Floats]:
    excess = np.maximum(alpha - np.log(NARROWEST_SHAPE), 0)
    return alpha - excess, np.minimum(u - excess, 600)


def _density_of_u(alpha: Floats, u: Floats) -> Floats:
    alpha, u = _widened(alpha, u)
    a = np.exp(alpha)
    return np.exp(a * u - np.exp(u) + alpha - gammaln(a + 1))


def _distribution_of_u(alpha: Floats, u: Floats) -> Floats:
    alpha, u = _widened(alpha, u)
    a = np.maximum(np.exp(alpha), _TINY)
    # Where exp(u) underflows, the series has come down to its first term.
    return np.where(u > -600, gammainc(a, np.exp(u)), np.exp(a * np.minimum(u, 0) - gammaln(a + 1)))


def _grid_of_u(residual: Floats, shape: Floats) -> tuple[Floats, float]:
    step = min(0.1, 0.5 / shape.max())
    low = min(-residual.max(), 0.0) - 20 / shape.min()
    return np.arange(low, -residual.min() + 4 / shape.min(), step), step


def _grid_of_alpha(sigma: Floats) -> tuple[Floats, Floats]:
    """Nodes, and each draw's normal weights. The nodes crowd near zero as far as the least sigma needs."""
    widest, step = 0.25, 0.2
    crowding = min(1.0, sigma.min() / widest)
    # Nodes are widest * asinh(crowding * sinh(x)), written so that sinh cannot overflow.
    x = np.arange(step / 2, NORMAL_REACH * sigma.max() / widest - np.log(crowding) + 2, step)
    near = np.minimum(x, 50)
    stretched = crowding * np.sinh(near)
    half = widest * (np.arcsinh(stretched) + x - near)
    width = widest * step * crowding * np.cosh(near) / np.hypot(1, stretched)
    nodes, widths = np.concatenate([-half, half]), np.tile(width, 2)
    spread = sigma[:, None]
    return nodes, widths * np.exp(-((nodes / spread) ** 2) / 2) / (spread * np.sqrt(2 * np.pi))


def _log_convolution(law_of_u: Floats, u: Floats, step: float, residual: Floats, shape: Floats) -> Floats:
    """Average a function of u over the Weibull's own noise, w = shape * (u + residual)."""
    w = np.minimum(shape[:, None] * (u + residual[:, None]), 7.0)
    return np.log(np.maximum(step * shape * (np.exp(w - np.exp(w)) * law_of_u).sum(axis=1), _TINY))


def weibull_density_given_effect(residual: Floats, shape: Floats, alpha: Floats) -> Floats:
    """Log density given alpha when S = exp(-(lambda t)^shape), with residual = log(t) - x'beta."""
    result = np.empty_like(residual)
    for batch in _batches(shape):
        for unit, own in enumerate(residual[:, batch]):
            u, step = _grid_of_u(own, shape[batch])
            density = _density_of_u(alpha[unit, batch, None], u)
            result[unit, batch] = _log_convolution(density, u, step, own, shape[batch])
    return result


def weibull_marginal(residual: Floats, event: Flags, shape: Floats, sigma: Floats) -> Floats:
    """Log-likelihood when S = exp(-(lambda t)^shape), with both lambda and alpha integrated out."""
    result = np.empty_like(residual)
    for batch in _batches(shape):
        u, step = _grid_of_u(residual[:, batch], shape[batch])
        alpha, weights = _grid_of_alpha(sigma[batch])
        for units, given_alpha in ((event, _density_of_u), (~event, _distribution_of_u)):
            if units.any():
                law = weights @ given_alpha(alpha[:, None], u)
                for unit in np.flatnonzero(units):
                    result[unit, batch] = _log_convolution(law, u, step, residual[unit, batch], shape[batch])
    return result


def weibull_rates(u: Floats, eta: Floats, event: Flags, alpha: Floats, rng: np.random.Generator) -> Floats:
    """Each lambda, given the u that yields the recorded time: a censored unit's lies somewhere below it."""
    variate = np.exp(u)
    a = np.exp(alpha[~event])
    variate[~event] = gammaincinv(a, rng.uniform(size=a.shape) * gammainc(a, variate[~event]))
    return variate * np.exp(-eta)
