"""Table 5 of Barriga, Louzada Neto and Cancho (2009): what the prior of tau can and cannot change."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import betaincinv

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.morgenstern import margin_terms
from sobrevida.maths.priors import Prior
from sobrevida.models.bivariate.margins import margins_of
from sobrevida.papers.quadrature import Grid, log_gamma_of_log
from sobrevida.replication.agreement import (
    Value,
    Values,
    agreeing_probabilities,
    allowed_gaps,
    quantile_probabilities,
)
from sobrevida.replication.notation import printed_value
from sobrevida.replication.printed import Printed
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

BLOCKS = ("cables-a", "cables-b", "cables-c")
TAUS = np.linspace(-1, 1, 21)
LOG_SHAPES = np.linspace(-1.4, 1.3, 34)
# About the exponential's estimate.
LOG_RATES = np.linspace(-2.5, 2.5, 51)
# Nodes whose log-likelihood is this far below the best are left out.
NEGLIGIBLE = 18


class Margin(NamedTuple):
    """One lifetime's likelihood on a grid."""

    # For each node, the log of each parameter.
    logs: dict[str, Floats]
    likelihood: Floats
    # By (pair, node). A pair's likelihood has the factor 1 + tau k1 k2.
    k: Floats

    def weights(self, prior: Prior) -> Floats:
        """With one gamma prior for the shape and the rate."""
        log_prior = sum(x + log_gamma_of_log(x, *prior.arguments) for x in self.logs.values())
        return self.likelihood * np.exp(log_prior)


def _margin(sample: Sample, label: str) -> Margin:
    time, failed = sample.observed.lower[:, None], sample.observed.exact[:, None] * 1.0
    log_shape, log_rate = (x.ravel() for x in np.meshgrid(LOG_SHAPES, LOG_RATES - np.log(time.mean())))
    terms, k = margin_terms(np.log(time), failed, -log_rate, log_shape)
    loglik = np.sum(terms, axis=0)
    kept = loglik > loglik.max() - NEGLIGIBLE
    logs = {f"shape[{label}]": log_shape[kept], f"rate[{label}]": log_rate[kept]}
    return Margin(logs, np.exp(loglik[kept] - loglik.max()), np.asarray(k)[:, kept])


class AtEachTau(NamedTuple):
    """The posterior under a flat prior on tau, up to a constant."""

    margins: list[Margin]
    # For each margin, by (tau, node).
    masses: list[Floats]

    def summaries(self, share_of_tau: Floats) -> Values:
        """Of the shapes and the rates, with this prior weight at each of `TAUS`."""
        found: Values = {}
        for margin, mass in zip(self.margins, self.masses, strict=True):
            for name, logs in margin.logs.items():
                axis, index = np.unique(logs, return_inverse=True)
                grid = _refined(axis, np.bincount(index, share_of_tau @ mass).astype(float))
                found |= grid.summaries({name: np.exp(grid.nodes[0])})
        return found


def _refined(axis: Floats, density: Floats) -> Grid:
    """A smooth density at the midpoints of many short steps."""
    from scipy.interpolate import CubicSpline

    edges = np.linspace(axis[0], axis[-1], 4001)
    nodes = (edges[1:] + edges[:-1]) / 2
    weights = np.exp(CubicSpline(axis, np.log(density))(nodes))
    return Grid(nodes[None], weights / weights.sum())


def at_each_tau(sample: Sample, priors: Sequence[Prior]) -> list[AtEachTau]:
    """For each gamma prior. They share the copula's factor, which is most of the work."""
    first, second = margins = [_margin(margin, label) for label, margin in margins_of(sample).items()]
    one, other = (np.array([margin.weights(prior) for prior in priors]) for margin in margins)
    of_first, of_second = [], []
    for tau in TAUS:
        copula = np.ones((one.shape[1], other.shape[1]))
        for k1, k2 in zip(first.k, second.k, strict=True):
            copula *= 1 + np.outer(tau * k1, k2)
        of_first.append(one * (other @ copula.T))
        of_second.append(other * (one @ copula))
    by_prior = zip(np.stack(of_first, axis=1), np.stack(of_second, axis=1), strict=True)
    return [AtEachTau(margins, list(masses)) for masses in by_prior]


def uniform_tau(fit: Fit, sample: Sample, prior: Sequence[str]) -> Values:
    """The posterior with this prior for each shape and rate, and a uniform one for tau."""
    from scipy.integrate import simpson

    (posterior,) = at_each_tau(sample, [Prior.parse(prior[0])])
    of_tau = _refined(TAUS, posterior.masses[0].sum(axis=1))
    return posterior.summaries(simpson(np.eye(len(TAUS)), x=TAUS)) | of_tau.summaries(
        {"tau": of_tau.nodes[0]}
    )


def greatest_quantile_of_tau(probability: float, pairs: int, prior: Prior) -> float:
    """Whatever the data. With u = (1 + tau)/2, a pair's factor 1 + tau k rises no faster than u, since
    |k| <= 1. So a beta(a, b) prior leaves u stochastically below beta(a + pairs, b)."""
    a, b = prior.arguments
    return 2 * float(betaincinv(a + pairs, b, probability)) - 1


def candidates(at_fixed_tau: Sequence[Values], quantity: str, statistic: str) -> list[Value]:
    """Values between which any mixture's lies. Its SD may exceed theirs, by the spread of their means."""
    values = [found[quantity, statistic] for found in at_fixed_tau]
    if statistic not in ("mean", "sd"):
        return values
    means = [found[quantity, "mean"].value for found in at_fixed_tau]
    sd = max(found[quantity, "sd"].value for found in at_fixed_tau)
    widest = float(np.hypot(sd, np.ptp(means) / 2))
    if statistic == "mean":
        return [Value(mean, widest) for mean in means]
    return [*values, Value(widest, widest)]


def beyond_reach(printed: str, attainable: Sequence[Value]) -> tuple[float, float]:
    """How far the print lies beyond all that would agree with any of these, and the nearest of them."""
    number, values = printed_value(printed), [one.value for one in attainable]
    least = min(one.value - allowed_gaps(printed, one)[0] for one in attainable)
    greatest = max(one.value + allowed_gaps(printed, one)[1] for one in attainable)
    return max(least - number, number - greatest), min(values, key=lambda value: abs(value - number))


def _bounds_on_tau(results: StudyResults) -> dict[str, float]:
    """Under the last block's prior."""
    prior = Prior.parse(results.fits[BLOCKS[-1]].record.analysis["priors"]["tau"])
    pairs, upper = len(results.sample(BLOCKS[-1])), quantile_probabilities()["upper"]
    return {
        "greatest_upper_limit": greatest_quantile_of_tau(upper, pairs, prior),
        "greatest_that_agrees": greatest_quantile_of_tau(agreeing_probabilities(upper)[1], pairs, prior),
    }


def bounds(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    """Any prior on tau gives a mixture of the posteriors at fixed tau. A printed shape or rate is out of
    reach if it could agree with no such mixture, for either version of the data."""
    priors = [Prior.parse(results.fits[block].record.analysis["priors"]["shape"]) for block in BLOCKS]
    by_data = [at_each_tau(results.sample(name), priors) for name in ("cables", "cables_228")]
    found, count = _bounds_on_tau(results), 0
    for block, *posteriors in zip(BLOCKS, *by_data, strict=True):
        at_fixed_tau = [one.summaries(only) for one in posteriors for only in np.eye(len(TAUS))]
        for (_, analysis, quantity, statistic), text in printed.items():
            if analysis != block or quantity == "tau":
                continue
            beyond, nearest = beyond_reach(text, candidates(at_fixed_tau, quantity, statistic))
            if beyond > 0:
                count += 1
                found[f"nearest[{block}, {quantity}, {statistic}]"] = nearest
                found[f"beyond[{block}, {quantity}, {statistic}]"] = beyond
    return Calculated(found | {"out_of_reach": count})
