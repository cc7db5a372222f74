"""The Kumaraswamy-exponential law, S = (1 - (1 - exp(-t / scale))^inner)^outer.

As for every family, r is log(t / scale); s and a are the logs of the inner and outer exponents.
"""

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.jets import LARGEST_EXPONENT, Jet, Value, exp, log, log_gumbel_cdf, mirror
from sobrevida.maths.newton import Point, optimise
from sobrevida.maths.observed import Observed

# Logs of the cumulative hazard, and their trapezoid weights under its unit exponential law.
_NODES = np.arange(-30, 6, 0.2)
_WEIGHTS = 0.2 * np.exp(_NODES - np.exp(_NODES))


def log_cumulative_hazard(r: Value, s: Value, a: Value) -> Value:
    return a + mirror(s + mirror(r))


def log_hazard(r: Value, s: Value, a: Value) -> Value:
    """Of r. Terms that cancel in the far tail are taken together, so that they cancel exactly."""
    m = mirror(r)
    q = s + m
    return a + r - log_gumbel_cdf(r) - exp(q) - (exp(r) + m) + (q - log_gumbel_cdf(q))


def residual_at(log_cumulative: Value, s: Value, a: Value) -> Value:
    return mirror(mirror(log_cumulative - a) - s)


def log_moment(s: Value, a: Value, order: float = 1) -> Value:
    """Of t / scale, by quadrature of the quantile function: the series for it cancels badly."""
    if isinstance(s, Jet):
        terms = exp(order * residual_at(_NODES, s, a))
        return log(
            Jet(*((part @ _WEIGHTS)[..., None] for part in (terms.value, terms.gradient, terms.hessian)))
        )
    s, a = np.asarray(s)[..., None], np.asarray(a)[..., None]
    return log(exp(order * residual_at(_NODES, s, a)) @ _WEIGHTS)


def starts(spread: float) -> list[tuple[float, ...]]:
    """With an outer exponent of 1, log time's spread is about 1.28 / log(inner), or 1.28 / inner if wide."""
    s = min(1.28 / spread - 1, 100.0) if spread < 1.28 else np.log(1.28 / spread)
    return [(s, 0.0), (min(s, np.log(1.28 / spread) + 0.3), 3.0)]


def _tail(z: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """exp(z), and `log_gumbel_cdf` with its two derivatives. Simulations spend their time here."""
    x = np.exp(np.clip(z, -30, LARGEST_EXPONENT))
    above, below = np.exp(-x), -np.expm1(-x)
    first = x * above / below
    return (
        x,
        np.where(z < 0, np.log(below) + np.minimum(z + 30, 0), np.log1p(-above)),
        first,
        first * (1 - x - first),
    )


def _profile(columns: Floats, observed: Observed, position: Floats) -> tuple[Point, float]:
    """The likelihood of the coefficients and s, with a at its closed-form best; and that a."""
    r, failed = observed.lower - position[:-1] @ columns, observed.count * observed.exact
    x, g, g1, g2 = _tail(r)
    far, m1 = r > 3.5, g1 / g
    m, m1, m2 = (np.where(far, -x, near) for near in (np.log(-g), m1, g2 / g - m1**2))
    q = position[-1] + m
    power, v, v1, v2 = _tail(q)
    failures, exposure = failed.sum(), -observed.count @ v
    outer = failures / exposure
    loglik = failed @ (r - g - power - (x + m) + (q - v)) + failures * (np.log(outer) - 1)
    # Derivatives in q, and then in r.
    weight = outer * observed.count - failed
    first, second = weight * v1 + failed * (1 - power), weight * v2 - failed * power
    by_r = failed * (1 - g1 - x - m1) + first * m1
    twice_by_r = first * m2 + second * m1**2 - failed * (g2 + x + m2)
    information = np.empty((len(position), len(position)))
    information[:-1, :-1] = -(columns * twice_by_r) @ columns.T
    information[-1, :-1] = information[:-1, -1] = columns @ (second * m1)
    information[-1, -1] = -second.sum()
    with_outer = outer * np.append(-columns @ (observed.count * v1 * m1), observed.count @ v1)
    information -= np.outer(with_outer, with_outer) / failures
    return Point(position, float(loglik), np.append(-columns @ by_r, first.sum()), information), np.log(outer)


def along_the_ridge(columns: Floats, observed: Observed, positions: list[Floats]) -> list[Floats]:
    """The best point to be reached from these, with the outer exponent profiled out where the data allow.

    That straightens the likelihood's flat ridge. `columns` is by (coefficient, row).
    """
    if not observed.only_right_censored or observed.late.any():
        return positions
    optima = [
        optimise(lambda at: _profile(columns, observed, at)[0], start[:-1]).point for start in positions
    ]
    best = max(optima, key=lambda optimum: optimum.loglik)
    if not np.isfinite(best.loglik):
        return positions
    with np.errstate(all="ignore"):
        return [np.append(best.position, _profile(columns, observed, best.position)[1])]


def shifted_exponential_loglik(covariates: Floats, observed: Observed, slopes: Floats) -> float:
    """The likelihood's limit as the outer exponent falls to zero and the inner one grows: no unit fails
    before a threshold, and after it the hazard is constant. The search for its slopes starts at `slopes`."""
    if not observed.only_right_censored:
        return -np.inf
    failed = observed.count * observed.exact

    def loss(slopes: Floats) -> float:
        shift = covariates @ slopes
        shift = shift + (observed.lower - shift).max()
        time, entry = np.exp(observed.lower - shift), np.exp(observed.entry - shift)
        exposure = observed.count @ np.maximum(time - np.maximum(entry, time[observed.exact].min()), 0)
        return float(failed @ shift - failed.sum() * (np.log(failed.sum() / exposure) - 1))

    if not len(slopes):
        return -loss(slopes)
    from scipy.optimize import minimize

    return -float(minimize(loss, slopes, method="Nelder-Mead", options={"maxfev": 300}).fun)
