"""Summaries and convergence diagnostics of Markov chains. Every array has the axes (chain, draw)."""

import math

import numpy as np
from arviz_stats.base import array_stats

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL, Confidence

QUANTILES = ("median", "lower", "upper")
# Above this Pareto k, a mean converges too slowly to be of use.
ERRATIC_TAIL = 0.7
# By the definition of the tail ESS, whatever the level of the limits.
ESS_TAIL_QUANTILES = (0.05, 0.95)


def summarise(draws: Floats, confidence: Confidence = USUAL) -> dict[str, float]:
    """Posterior summaries, the Monte Carlo error of each, and the diagnostics of Vehtari et al. (2021).

    It has both limits, whatever the bound.
    """
    # ArviZ takes a range below 1e-15 for a constant, and a rate may be that small.
    unit = float(np.abs(draws).max()) or 1.0
    with np.errstate(all="ignore"):
        scaled = draws / unit
        deviations = scaled - scaled.mean()
        summary = {
            "mean": unit * scaled.mean(),
            "sd": unit * scaled.std(ddof=1),
            "mcse": unit * array_stats.mcse(scaled, method="mean"),
            # ArviZ's own takes the ESS of the draws, not of their squares, and is too small after NUTS.
            "mcse_sd": unit * array_stats.mcse(deviations**2, method="mean") / (2 * deviations.std()),
            "rhat": array_stats.rhat(scaled, method="rank"),
            "ess_bulk": array_stats.ess(scaled, method="bulk"),
            "ess_tail": array_stats.ess(scaled, method="tail", prob=ESS_TAIL_QUANTILES),
        }
        for name, probability in zip(QUANTILES, (0.5, *confidence.probabilities), strict=True):
            summary[name] = np.quantile(draws, probability)
            summary[f"mcse_{name}"] = unit * array_stats.mcse(scaled, method="quantile", prob=probability)
    return {name: float(value) for name, value in summary.items()}


def mean_and_error(draws: Floats) -> tuple[float, float]:
    unit = float(np.abs(draws).max()) or 1.0
    return float(draws.mean()), unit * float(array_stats.mcse(draws / unit, method="mean"))


def lowest_ebfmi(energy: Floats) -> float:
    return float(np.min(array_stats.bfmi(energy)))


def tail_weight(draws: Floats) -> float:
    """Pareto k of the heavier tail."""
    try:
        with np.errstate(all="ignore"):
            return float(array_stats.pareto_khat(draws / np.abs(draws).max(), r_eff=1.0, tail="both"))
    except ValueError:  # a stuck chain's tail is one repeated value
        return math.nan
