"""Lifetime families, one record each.

Covariates act on log time, so every function here takes the residual r = log(t) - x'beta, and s, the log
of the family's own positive parameter. Hazards and densities are those of r: on the time scale they are
smaller by log(t).
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats

Parameter = Floats | float


class Derivatives(NamedTuple):
    """Each unit's log-likelihood, with its first and second derivatives in r and s."""

    value: Floats
    r: Floats
    s: Floats
    rr: Floats
    rs: Floats
    ss: Floats


@dataclass(frozen=True)
class Family:
    name: str
    title: str
    parameter: str | None
    survival_formula: str
    log_hazard: Callable[[Floats, Parameter], Floats]
    log_survival: Callable[[Floats, Parameter], Floats]
    quantile: Callable[[Floats, Parameter], Floats]
    derivatives: Callable[[Floats, Flags, float], Derivatives]
    # The intercept and s to start from, given least-squares residuals and the events.
    start: Callable[[Floats, Flags], tuple[float, float]]

    def loglik(self, residual: Floats, event: Flags, s: Parameter) -> Floats:
        return np.where(event, self.log_hazard(residual, s), 0.0) + self.log_survival(residual, s)


def _weibull_derivatives(residual: Floats, event: Flags, s: float) -> Derivatives:
    shape = np.exp(s)
    z = shape * residual
    cumulative_hazard = np.exp(z)
    slope = event - cumulative_hazard
    bend = slope - cumulative_hazard * z
    return Derivatives(
        value=event * (s + z) - cumulative_hazard,
        r=shape * slope,
        s=event + z * slope,
        rr=-(shape**2) * cumulative_hazard,
        rs=shape * bend,
        ss=z * bend,
    )


def _best_weibull_intercept(residual: Floats, event: Flags, shape: float) -> float:
    top = residual.max()
    return float(top + np.log(np.exp(shape * (residual - top)).sum() / max(event.sum(), 1)) / shape)


def _weibull_start(residual: Floats, event: Flags) -> tuple[float, float]:
    spread = float(residual.std())
    shape = np.pi / np.sqrt(6) / spread if spread > 1e-10 else 1.0
    return _best_weibull_intercept(residual, event, shape), float(np.log(shape))


WEIBULL = Family(
    name="weibull",
    title="Weibull",
    parameter="shape",
    survival_formula="exp(−(t / scale)^shape)",
    log_hazard=lambda r, s: s + np.exp(s) * r,
    log_survival=lambda r, s: -np.exp(np.exp(s) * r),
    quantile=lambda p, s: np.log(-np.log1p(-p)) / np.exp(s),
    derivatives=_weibull_derivatives,
    start=_weibull_start,
)

EXPONENTIAL = Family(
    name="exponential",
    title="Exponential",
    parameter=None,
    survival_formula="exp(−t / scale)",
    log_hazard=lambda r, s: r,
    log_survival=lambda r, s: -np.exp(r),
    quantile=lambda p, s: np.log(-np.log1p(-p)),
    derivatives=lambda r, event, s: _weibull_derivatives(r, event, 0.0),
    start=lambda r, event: (_best_weibull_intercept(r, event, 1.0), 0.0),
)

FAMILIES = {family.name: family for family in (EXPONENTIAL, WEIBULL)}
