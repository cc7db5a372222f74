"""Lifetime families, one record each.

Covariates shift the response, which is log time for all but the tobit's normal. So each function takes the
residual r = response - x'beta, and then the log of each of the family's own positive parameters. Densities
are those of r: on the time scale they are smaller by log(t).
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri_exp

from sobrevida.maths import kumaraswamy
from sobrevida.maths.arrays import Floats
from sobrevida.maths.jets import (
    Jet,
    Value,
    arcsinh,
    exp,
    log,
    log_gamma,
    log_gumbel_cdf,
    log_minus_log,
    log_ndtr,
    log_normal_density,
    softplus,
    value_of,
    where,
)
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Role

Formula = Callable[..., Value]


class Boundary(NamedTuple):
    """A law that a family approaches, and that is not itself a family here."""

    # A clause that says how it is approached.
    approach: Note
    # Which way each shape runs, -1 or 1, with the one to blame first; and which way the scale does.
    shapes: dict[str, int]
    scale: int
    # Its greatest log-likelihood, given the covariates, the data, and slopes to start from.
    loglik: Callable[[Floats, Observed, Floats], float]


@dataclass(frozen=True, kw_only=True)
class Family:
    name: str
    survival_formula: str
    parameters: tuple[str, ...]
    log_density: Formula
    log_survival: Formula
    log_cdf: Formula
    # The residual at which the log survival has the given value.
    quantile: Formula
    # Sets of log parameters to start from, given the residuals' standard deviation.
    starts: Callable[[float], list[tuple[float, ...]]]
    # The log of the mean of exp(r); NaN where that is infinite.
    log_mean: Formula | None = None
    # 1 if the first parameter widens the distribution, -1 if it narrows it to a point, 0 if it does neither.
    widening: int = 0
    on_log_scale: bool = True
    # The family that this one becomes as its last parameter grows without bound.
    limit: "Family | None" = None
    boundaries: tuple[Boundary, ...] = ()
    # Whether the likelihood levels out towards its limit and boundaries, so that data seldom bound shapes.
    flat_ridge: bool = False
    # The family that this one is when its last parameter is 1. A fit with no covariates tests that.
    at_shape_one: "Family | None" = None
    # Whether the hazard rises at all ages if the shape is above 1, and falls if it is below.
    shape_sets_trend: bool = False
    # Hand-made derivatives of an exact or right-censored unit, where speed matters.
    shortcut: Callable[[Floats, bool, float], Jet] | None = None
    # Improves on the starting positions, given the standardised columns and the data.
    search: Callable[[Floats, Observed, list[Floats]], list[Floats]] | None = None
    # The standard deviation of the default prior on the log of each of its parameters.
    prior_width: float = 1.5
    # Whether 1 / scale is reported, as `rate`.
    has_rate: bool = False
    # Its Stan program. `regression` serves any family of up to one shape, by its code in families.stan.
    program: str = "regression"
    stan_code: int = 0
    # The parameters that a program of its own has for the further shapes. Each starts near zero.
    latent: tuple[str, ...] = ()

    @property
    def title(self) -> Note:
        return Note("family-title", family=self.name)

    @staticmethod
    def shape(name: str) -> Quantity:
        return Quantity(Role(name))

    @property
    def shapes(self) -> list[Quantity]:
        """Its own parameters, as quantities."""
        return [self.shape(name) for name in self.parameters]

    def log_cumulative_hazard(self, r: Value, *s: Value) -> Value:
        return log_minus_log(self.log_survival(r, *s), self.log_cdf(r, *s))

    def log_hazard(self, r: Value, *s: Value) -> Value:
        return self.log_density(r, *s) - self.log_survival(r, *s)

    def sample(self, rng: np.random.Generator, size: int, *s: float) -> Floats:
        """Residuals."""
        return self.quantile(-rng.standard_exponential(size), *s)


def _weibull_shortcut(r: Floats, exact: bool, s: float) -> Jet:
    """In the variables (x'beta, s)."""
    shape = np.exp(s)
    z = shape * r
    hazard = exp(z)
    surplus = hazard - exact
    turn = surplus + hazard * z
    gradient, hessian = np.empty((2, len(r))), np.empty((2, 2, len(r)))
    gradient[0], gradient[1] = shape * surplus, exact - z * surplus
    hessian[0, 0], hessian[0, 1], hessian[1, 1] = -(shape**2) * hazard, shape * turn, -z * turn
    hessian[1, 0] = hessian[0, 1]
    return Jet(s + z - hazard if exact else -hazard, gradient, hessian)


def _finite_above_one(s: Value, log_mean: Value) -> Value:
    return where(value_of(s) > 0, log_mean, log_mean * np.nan)


def _log_expm1(log_x: Value) -> Value:
    return exp(log_x) + log_gumbel_cdf(log_x)


EXPONENTIAL = Family(
    name="exponential",
    survival_formula="exp(−t / scale)",
    parameters=(),
    log_density=lambda r: r - exp(r),
    log_survival=lambda r: -exp(r),
    log_cdf=log_gumbel_cdf,
    quantile=lambda log_survival: np.log(-log_survival),
    starts=lambda spread: [()],
    log_mean=lambda: 0.0,
    has_rate=True,
    stan_code=1,
)

WEIBULL = Family(
    name="weibull",
    survival_formula="exp(−(t / scale)^shape)",
    parameters=("shape",),
    log_density=lambda r, s: s + EXPONENTIAL.log_density(exp(s) * r),
    log_survival=lambda r, s: -exp(exp(s) * r),
    log_cdf=lambda r, s: log_gumbel_cdf(exp(s) * r),
    quantile=lambda log_survival, s: np.log(-log_survival) * exp(-s),
    starts=lambda spread: [(-np.log(spread),)],
    log_mean=lambda s: log_gamma(1 + exp(-s)),
    widening=-1,
    at_shape_one=EXPONENTIAL,
    shape_sets_trend=True,
    shortcut=_weibull_shortcut,
    stan_code=1,
)

LOGNORMAL = Family(
    name="lognormal",
    survival_formula="1 − Φ(log(t / scale) / sigma)",
    parameters=("sigma",),
    log_density=lambda r, s: log_normal_density(r * exp(-s)) - s,
    log_survival=lambda r, s: log_ndtr(-r * exp(-s)),
    log_cdf=lambda r, s: log_ndtr(r * exp(-s)),
    quantile=lambda log_survival, s: -ndtri_exp(log_survival) * exp(s),
    starts=lambda spread: [(np.log(spread),)],
    log_mean=lambda s: 0.5 * exp(2 * s),
    widening=1,
    stan_code=2,
)

LOGLOGISTIC = Family(
    name="loglogistic",
    survival_formula="1 / (1 + (t / scale)^shape)",
    parameters=("shape",),
    log_density=lambda r, s: s - softplus(exp(s) * r) - softplus(-exp(s) * r),
    log_survival=lambda r, s: -softplus(exp(s) * r),
    log_cdf=lambda r, s: -softplus(-exp(s) * r),
    quantile=lambda log_survival, s: _log_expm1(np.log(-log_survival)) * exp(-s),
    starts=lambda spread: [(-np.log(spread / 1.8),)],
    log_mean=lambda s: _finite_above_one(s, log_gamma(1 + exp(-s)) + log_gamma(1 - exp(-s))),
    widening=-1,
    stan_code=3,
)

LOMAX = Family(
    name="lomax",
    survival_formula="(1 + t / scale)^(−shape)",
    parameters=("shape",),
    log_density=lambda r, s: s - softplus(-r) - exp(s) * softplus(r),
    log_survival=lambda r, s: -exp(s) * softplus(r),
    log_cdf=lambda r, s: log_gumbel_cdf(s + log_minus_log(-softplus(r), -softplus(-r))),
    quantile=lambda log_survival, s: _log_expm1(np.log(-log_survival) - s),
    starts=lambda spread: [(1.0,), (-2.0,)],
    log_mean=lambda s: _finite_above_one(s, -log(exp(s) - 1)),
    limit=EXPONENTIAL,
    stan_code=4,
)


def _fatigue_score(r: Value, s: Value) -> Value:
    return (exp(0.5 * r) - exp(-0.5 * r)) * exp(-s)


BIRNBAUM_SAUNDERS = Family(
    name="birnbaum_saunders",
    survival_formula="1 − Φ((√(t / scale) − √(scale / t)) / shape)",
    parameters=("shape",),
    log_density=lambda r, s: log_normal_density(_fatigue_score(r, s)) + softplus(r) - 0.5 * r - s - np.log(2),
    log_survival=lambda r, s: log_ndtr(-_fatigue_score(r, s)),
    log_cdf=lambda r, s: log_ndtr(_fatigue_score(r, s)),
    quantile=lambda log_survival, s: 2 * arcsinh(-0.5 * ndtri_exp(log_survival) * exp(s)),
    starts=lambda spread: [(np.log(2 * np.sinh(min(spread, 30) / 2)),)],
    log_mean=lambda s: softplus(2 * s - np.log(2)),
    widening=1,
    stan_code=5,
)

KUMARASWAMY = Family(
    name="kumaraswamy_exponential",
    survival_formula="(1 − (1 − exp(−t / scale))^inner)^outer",
    parameters=("inner", "outer"),
    log_density=lambda r, *s: kumaraswamy.log_hazard(r, *s) - exp(kumaraswamy.log_cumulative_hazard(r, *s)),
    log_survival=lambda r, *s: -exp(kumaraswamy.log_cumulative_hazard(r, *s)),
    log_cdf=lambda r, *s: log_gumbel_cdf(kumaraswamy.log_cumulative_hazard(r, *s)),
    quantile=lambda log_survival, *s: kumaraswamy.residual_at(np.log(-log_survival), *s),
    starts=kumaraswamy.starts,
    log_mean=kumaraswamy.log_moment,
    widening=-1,
    limit=WEIBULL,
    boundaries=(
        Boundary(
            approach=Note("family-becomes-shifted-exponential"),
            shapes={"outer": -1, "inner": 1},
            scale=-1,
            loglik=kumaraswamy.shifted_exponential_loglik,
        ),
    ),
    flat_ridge=True,
    search=kumaraswamy.along_the_ridge,
    program="kumaraswamy",
    latent=("hazard_raw",),
    prior_width=2.0,
    has_rate=True,
)
FAMILIES = {
    family.name: family
    for family in (
        EXPONENTIAL,
        WEIBULL,
        LOGNORMAL,
        LOGLOGISTIC,
        LOMAX,
        BIRNBAUM_SAUNDERS,
        KUMARASWAMY,
    )
}

NORMAL = replace(
    LOGNORMAL,
    name="normal",
    survival_formula="1 − Φ((y − x′β) / sigma)",
    log_mean=None,
    on_log_scale=False,
)

_FRECHET = Family(
    name="frechet",
    survival_formula="1 − exp(−(t / scale)^(−shape))",
    parameters=("shape",),
    log_density=lambda r, s: WEIBULL.log_density(-r, s),
    log_survival=lambda r, s: WEIBULL.log_cdf(-r, s),
    log_cdf=lambda r, s: WEIBULL.log_survival(-r, s),
    quantile=lambda log_survival, s: -WEIBULL.quantile(log_gumbel_cdf(np.log(-log_survival)), s),
    starts=WEIBULL.starts,
    widening=-1,
)

LOG_POWER_NORMAL = Family(
    name="log_power_normal",
    survival_formula="1 − Φ(log(t / scale) / sigma)^power",
    parameters=("sigma", "power"),
    log_density=lambda r, s, a: a + LOGNORMAL.log_density(r, s) + (exp(a) - 1) * LOGNORMAL.log_cdf(r, s),
    log_survival=lambda r, s, a: log_gumbel_cdf(a + LOGNORMAL.log_cumulative_hazard(-r, s)),
    log_cdf=lambda r, s, a: exp(a) * LOGNORMAL.log_cdf(r, s),
    quantile=lambda log_survival, s, a: ndtri_exp(log_gumbel_cdf(np.log(-log_survival)) * exp(-a)) * exp(s),
    starts=lambda spread: [(np.log(spread) + 0.3 * a, a) for a in (0.0, -3.0, 3.0)],
    widening=1,
    limit=_FRECHET,
)

TOBIT_FAMILIES = {family.name: family for family in (NORMAL, LOGNORMAL, LOG_POWER_NORMAL)}
