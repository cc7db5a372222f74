"""Posteriors of two or three parameters on a grid, for reconstructions that no analysis can express."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.replication.agreement import Value, Values, quantile_probabilities, quantile_value

# The grid's half-width, in standard deviations of the normal approximation.
HALF_WIDTH = 9.0
NODES = 200_000


class Grid(NamedTuple):
    # By (parameter, node).
    nodes: Floats
    weights: Floats

    def _summary(self, name: str, values: Floats) -> Values:
        mean, order = float(self.weights @ values), np.argsort(values)
        sd = float(np.sqrt(self.weights @ (values - mean) ** 2))
        cdf, ordered = self.weights[order].cumsum() - self.weights[order] / 2, values[order]
        return {(name, "mean"): Value(mean, sd), (name, "sd"): Value(sd, sd)} | {
            (name, statistic): quantile_value(
                lambda share: float(np.interp(share, cdf, ordered)), probability
            )
            for statistic, probability in quantile_probabilities().items()
        }

    def summaries(self, quantities: Mapping[str, Floats]) -> Values:
        found: Values = {}
        for name, values in quantities.items():
            found |= self._summary(name, values)
        return found

    def draw(self, rng: np.random.Generator, size: int) -> Floats:
        return self.nodes[:, rng.choice(len(self.weights), size, p=self.weights)]


def posterior_grid(log_density: Callable[..., Floats], start: Sequence[float]) -> Grid:
    """About the mode that is found from `start`. The density takes an array for each parameter."""
    from scipy.optimize import minimize

    def evaluate(points: Floats) -> Floats:
        with np.errstate(all="ignore"):
            return np.nan_to_num(log_density(*points.reshape(len(start), -1)), nan=-np.inf, neginf=-np.inf)

    options = {"xatol": 1e-7, "fatol": 1e-10, "maxfev": 5000}
    mode = minimize(lambda point: -evaluate(point)[0], start, method="Nelder-Mead", options=options).x
    steps = 1e-3 * np.eye(len(mode))
    hessian = [
        [
            evaluate(np.column_stack([a + b, a - b, b - a, -a - b]) + mode[:, None]) @ [1, -1, -1, 1]
            for b in steps
        ]
        for a in steps
    ]
    cholesky = np.linalg.cholesky(np.linalg.inv(np.array(hessian) / -4e-6))
    # Rotated, so that no parameter takes only a few distinct values.
    rotation = np.linalg.qr(np.sqrt(np.arange(2, 2 + len(mode) ** 2)).reshape(len(mode), -1))[0]
    axis = np.linspace(-HALF_WIDTH, HALF_WIDTH, round(NODES ** (1 / len(mode))))
    nodes = mode[:, None] + cholesky @ rotation @ np.array(np.meshgrid(*[axis] * len(mode))).reshape(
        len(mode), -1
    )
    log_densities = evaluate(nodes)
    kept = log_densities > log_densities.max() - 30
    weights = np.exp(log_densities[kept] - log_densities.max())
    return Grid(nodes[:, kept], weights / weights.sum())


def log_gamma_of_log(x: Floats, shape: float, rate: float) -> Floats:
    """The log density of gamma(shape, rate) at exp(x), up to a constant, and with no Jacobian."""
    return (shape - 1) * x - rate * np.exp(x)
