"""How much of Table 9.2 of Uêda (2005) may be the Monte Carlo error of a one-at-a-time sampler."""

import math

import numpy as np

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.papers.ueda2005 import reversed_sign_posterior
from sobrevida.quantities import indexed, names_of
from sobrevida.replication.printed import Printed
from sobrevida.results.study import StudyResults

TABLE, ANALYSIS = "9.2", "kevlar_exponential_bayes"
# What section 9.6 says was kept.
CHAINS, KEPT_PER_CHAIN = 2, 50_000
RUNS = 2000
# So slow a chain hardly moves in this many sweeps, and the draws between add nothing to a summary.
THINNING = 50


def run_summaries(rng: np.random.Generator, lag_one: float) -> dict[str, Floats]:
    """Of many runs on a standard normal, in which each chain is an autoregression that starts in balance."""
    carried = lag_one**THINNING
    draws = rng.normal(size=(KEPT_PER_CHAIN // THINNING, CHAINS, RUNS))
    for step in range(1, len(draws)):
        draws[step] = carried * draws[step - 1] + math.sqrt(1 - carried**2) * draws[step]
    pooled = draws.reshape(-1, RUNS)
    lower, upper = np.quantile(pooled, [0.025, 0.975], axis=0)
    return {"mean": pooled.mean(axis=0), "sd": pooled.std(axis=0), "lower": lower, "upper": upper}


def sampler_error(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    """The reconstructed posterior is taken for normal. Drawing each coefficient given the other then makes
    each an autoregression, whose lag-one correlation is the square of theirs."""
    sample = results.sample(ANALYSIS)
    grid = reversed_sign_posterior(sample)
    means, covariance = grid.nodes @ grid.weights, np.cov(grid.nodes, aweights=grid.weights, ddof=0)
    lag_one = covariance[0, 1] ** 2 / (covariance[0, 0] * covariance[1, 1])
    standard = run_summaries(rng, lag_one)
    values, mcse, distances = {}, {}, []
    for name, mean, sd in zip(
        names_of(sample.coefficients), means, np.sqrt(np.diag(covariance)), strict=True
    ):
        for statistic, summaries in standard.items():
            runs = sd * summaries if statistic == "sd" else mean + sd * summaries
            distance = abs(float(printed[TABLE, ANALYSIS, name, statistic]) - runs.mean()) / runs.std()
            distances.append(distance)
            for kind, value, variance in (
                ("run_sd", runs.std(), runs.var() / 2),
                ("distance", distance, 1 + distance**2 / 2),
            ):
                key = indexed(kind, name, statistic)
                values[key], mcse[key] = value, math.sqrt(variance / RUNS)
    whole = {
        "lag_one": lag_one,
        "effective_draws": CHAINS * KEPT_PER_CHAIN * (1 - lag_one) / (1 + lag_one),
        "largest_distance": max(distances),
    }
    return Calculated(whole | values, mcse)
