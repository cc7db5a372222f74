"""Two Weibull lifetimes joined by Morgenstern's copula: S(t1, t2) = S1 S2 (1 + tau (1 - S1) (1 - S2))."""

from collections.abc import Sequence

import numpy as np
from scipy.special import gammaln, logsumexp, roots_jacobi

from sobrevida.maths.arrays import Floats
from sobrevida.maths.dependence import assembled
from sobrevida.maths.jets import Value, exp, log, variables
from sobrevida.maths.likelihood import BLOCK_ROWS, Likelihood
from sobrevida.maths.newton import Point
from sobrevida.maths.observed import Observed


def margin_terms(log_time: Floats, failed: Floats, eta: Value, s: Value) -> tuple[Value, Value]:
    """A lifetime's own log-likelihood on the time scale, and its factor k. A pair's log-likelihood is the sum
    of the two, plus log(1 + tau k1 k2), whichever of them is censored."""
    z = exp(s) * (log_time - eta)
    hazard = exp(z)
    return failed * (s + z - log_time) - hazard, (1 + failed) * exp(-hazard) - 1


class PairLikelihood:
    """A position holds each margin's, and then tau."""

    def __init__(self, margins: Sequence[Likelihood]) -> None:
        self.margins = margins
        self.columns = [margin.frame.columns(margin.design) for margin in margins]

    def _terms(self, position: Floats, rows: slice) -> tuple[Value, Value, Value]:
        one, other, tau = np.split(position, [len(self.margins[0].to_original), len(position) - 1])
        first, second = (columns[rows] for columns in self.columns)
        *own, dependence = variables(first @ one[:-1], one[-1], second @ other[:-1], other[-1], tau[0])
        observed: list[Observed] = [margin.observed[rows] for margin in self.margins]
        (l1, k1), (l2, k2) = (
            margin_terms(data.lower, data.exact * 1.0, *own[2 * j : 2 * j + 2])
            for j, data in enumerate(observed)
        )
        return l1 + l2, k1 * k2, dependence

    def __call__(self, position: Floats) -> Point:
        count, parts = self.margins[0].observed.count, []
        for start in range(0, len(count), BLOCK_ROWS):
            rows = slice(start, start + BLOCK_ROWS)
            apart, product, tau = self._terms(position, rows)
            one = np.ones((len(count[rows]), 1))
            designs = [self.columns[0][rows], one, self.columns[1][rows], one, one]
            parts.append(assembled((apart + log(1 + tau * product)) * count[rows], designs))
        return Point(position, *map(sum, zip(*parts, strict=True)))  # type: ignore[arg-type]


def correlation_per_tau(first_shape: Floats, second_shape: Floats) -> Floats:
    def factor(sigma: Floats) -> Floats:
        log_ratio = np.minimum(gammaln(1 + 2 * sigma) - 2 * gammaln(1 + sigma), 700)
        return -np.expm1(-sigma * np.log(2)) / np.sqrt(np.expm1(log_ratio))

    return factor(1 / first_shape) * factor(1 / second_shape)


def series_and_parallel(first: Floats, second: Floats, tau: Floats | float) -> tuple[Floats, Floats]:
    """The reliability of both together, and of either, from each one's own."""
    both_failed = (1 - first) * (1 - second) * (1 + tau * first * second)
    return first * second * (1 + tau * (1 - first) * (1 - second)), 1 - both_failed


def log_gain_from_dependence(products: Floats, count: Floats, a: float, b: float) -> Floats:
    """For each draw of the margins, the likelihood averaged over tau's prior, over that at tau = 0.

    `products` is k1 k2 by (pair, draw), and (1 + tau) / 2 is beta(a, b).
    """
    nodes, weights = roots_jacobi(int(np.clip(2 * np.sqrt(count.sum()), 24, 400)), b - 1, a - 1)
    logs = np.array([count @ np.log1p(tau * products) for tau in nodes])
    return logsumexp(logs, axis=0, b=(weights / weights.sum())[:, None])
