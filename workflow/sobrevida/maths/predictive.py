"""Leave-one-out predictive densities, from a unit's log-likelihood with the axes (chain, draw)."""

import math
from typing import NamedTuple

import numpy as np
from arviz_stats.base import array_stats
from scipy.optimize import brentq
from scipy.special import log_expit, logsumexp

from sobrevida.maths.arrays import Floats


class Ordinate(NamedTuple):
    log_density: float
    mcse: float
    pareto_k: float


def pareto_k_limit(draws: int) -> float:
    """The largest k at which importance sampling can be trusted (Vehtari et al., 2024)."""
    return min(1 - 1 / math.log10(draws), 0.7)


def log_mean(loglik: Floats) -> float:
    return float(logsumexp(loglik) - math.log(loglik.size))


def _relative_efficiency(loglik: Floats) -> float:
    return float(array_stats.ess(np.exp(loglik - loglik.max()), method="mean")) / loglik.size


def bridged(without: Floats, full: Floats) -> Ordinate:
    """From a fit that left the unit out and the full fit, by bridge sampling (Meng and Wong, 1996).

    The ordinate is the ratio of the two posteriors' constants. A plain average over the first fit would
    miss the tail in which an outlier's density lies.
    """

    def log_terms(log_density: float) -> tuple[Floats, Floats]:
        return log_expit(without - log_density), log_expit(log_density - full)

    def imbalance(log_density: float) -> float:
        first, second = log_terms(log_density)
        return log_mean(first) - log_mean(second)

    log_density = float(brentq(imbalance, full.min() - 1e4, max(without.max(), full.max()) + 1))
    variance = sum(
        np.exp(terms - log_mean(terms)).var() / (terms.size * _relative_efficiency(terms))
        for terms in log_terms(log_density)
    )
    return Ordinate(log_density, math.sqrt(variance), math.nan)


def importance_sampled(loglik: Floats) -> Ordinate:
    """From draws of the full fit, by Pareto-smoothed importance sampling."""
    if np.ptp(loglik) < 1e-9:  # the unit carries no information, so leaving it out changes nothing
        return Ordinate(log_mean(loglik), 0.0, 0.0)
    efficiency = _relative_efficiency(loglik)
    try:
        with np.errstate(all="ignore"):
            log_weights, pareto_k = array_stats.psislw(loglik.ravel(), r_eff=efficiency)
    except ValueError:  # the largest weights are one repeated value: the chains were stuck
        return Ordinate(-log_mean(-loglik), math.nan, math.inf)
    k = math.inf if np.isnan(pareto_k) else float(pareto_k)
    terms = log_weights + loglik.ravel()
    log_density = float(logsumexp(terms))
    deviations = np.exp(terms - log_density) - np.exp(log_weights)
    return Ordinate(log_density, math.sqrt(float((deviations**2).sum()) / efficiency), k)
