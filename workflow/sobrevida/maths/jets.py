"""Exact first and second derivatives, carried through a formula.

The functions here take arrays or jets alike, so that one formula serves for values and for derivatives.
Each stays finite in the far tails.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from sobrevida.maths.arrays import Flags, Floats

# A jet, an array or a number; a formula's result is of the kind that its arguments are.
Value = Any
LOG_ROOT_TWO_PI = 0.5 * np.log(2 * np.pi)
# exp is capped here. Its square is then finite, and a likelihood that reaches the cap is zero in any case.
LARGEST_EXPONENT = 300.0


class Jet:
    """Values by unit, slopes by (variable, unit) and bends by (variable, variable, unit)."""

    __slots__ = ("gradient", "hessian", "value")
    __array_ufunc__ = None  # so that `array * jet` comes here

    def __init__(self, value: Floats, gradient: Floats, hessian: Floats) -> None:
        self.value, self.gradient, self.hessian = value, gradient, hessian

    def __add__(self, other: Value) -> "Jet":
        if isinstance(other, Jet):
            return Jet(self.value + other.value, self.gradient + other.gradient, self.hessian + other.hessian)
        return Jet(self.value + other, self.gradient, self.hessian)

    def __mul__(self, other: Value) -> "Jet":
        if not isinstance(other, Jet):
            return Jet(self.value * other, self.gradient * other, self.hessian * other)
        cross = self.gradient[:, None] * other.gradient
        hessian = self.hessian * other.value + other.hessian * self.value + cross + cross.swapaxes(0, 1)
        return Jet(
            self.value * other.value, self.gradient * other.value + other.gradient * self.value, hessian
        )

    def __neg__(self) -> "Jet":
        return Jet(-self.value, -self.gradient, -self.hessian)

    def __sub__(self, other: Value) -> "Jet":
        return self + -other

    def __rsub__(self, other: Value) -> "Jet":
        return -self + other

    __radd__ = __add__
    __rmul__ = __mul__


def variables(*values: Floats | float) -> list[Jet]:
    slopes = np.eye(len(values))[:, :, None]
    flat = np.zeros((len(values), len(values), 1))
    return [Jet(np.atleast_1d(value), gradient, flat) for value, gradient in zip(values, slopes, strict=True)]


def value_of(x: Value) -> Floats:
    return x.value if isinstance(x, Jet) else x


def where(condition: Flags, first: Value, second: Value) -> Value:
    if not isinstance(first, Jet):
        return np.where(condition, first, second)
    parts = ((getattr(first, part), getattr(second, part)) for part in ("value", "gradient", "hessian"))
    return Jet(*(np.where(condition, *pair) for pair in parts))


def _function(
    value: Callable[[Floats], Floats], derivatives: Callable[[Floats, Floats], tuple[Floats, Floats]]
) -> Callable[[Value], Value]:
    """`derivatives` gives the first two, from the argument and the value."""

    def apply(x: Value) -> Value:
        # `where` evaluates both of its branches, and discards the one that overflows.
        with np.errstate(all="ignore"):
            if not isinstance(x, Jet):
                return value(x)
            y = value(x.value)
            first, second = derivatives(x.value, y)
            return Jet(y, first * x.gradient, first * x.hessian + second * x.gradient[:, None] * x.gradient)

    return apply


def _log_ndtr_derivatives(x: Floats, _: Floats) -> tuple[Floats, Floats]:
    mills = np.sqrt(2 / np.pi) / special.erfcx(-x / np.sqrt(2))
    return mills, np.where(x < -1e4, -1.0, -mills * (x + mills))


def _log_gumbel_cdf(z: Floats) -> Floats:
    hazard = exp(z)
    return np.where(z < -30, z, np.where(z < 0, np.log(-np.expm1(-hazard)), np.log1p(-np.exp(-hazard))))


def _log_gumbel_cdf_derivatives(z: Floats, _: Floats) -> tuple[Floats, Floats]:
    hazard = exp(z)
    first = 1 / special.exprel(hazard)
    return first, first * (1 - hazard - first)


def _mirror(z: Floats) -> Floats:
    return np.where(z > 3.5, -exp(z), np.log(-_log_gumbel_cdf(z)))


def _mirror_derivatives(z: Floats, value: Floats) -> tuple[Floats, Floats]:
    first, second = (part / _log_gumbel_cdf(z) for part in _log_gumbel_cdf_derivatives(z, value))
    return np.where(z > 3.5, value, first), np.where(z > 3.5, value, second - first**2)


def _log1p_over_derivatives(x: Floats, value: Floats) -> tuple[Floats, Floats]:
    first = (1 / (1 + x) - value) / x
    series = np.abs(x) < 1e-3
    return (
        np.where(series, -1 / 2 + x * (2 / 3 - x * (3 / 4 - x * 4 / 5)), first),
        np.where(series, 2 / 3 - x * (3 / 2 - x * 12 / 5), -(1 / (1 + x) ** 2 + 2 * first) / x),
    )


exp = _function(lambda x: np.exp(np.minimum(x, LARGEST_EXPONENT)), lambda x, y: (y, y))
log = _function(np.log, lambda x, y: (1 / x, -1 / x**2))
softplus = _function(
    lambda x: np.logaddexp(0, x), lambda x, y: (special.expit(x), special.expit(x) * special.expit(-x))
)
arcsinh = _function(np.arcsinh, lambda x, y: (1 / np.hypot(1, x), -x / np.hypot(1, x) ** 3))
log_gamma = _function(special.gammaln, lambda x, y: (special.digamma(x), special.polygamma(1, x)))
log_ndtr = _function(special.log_ndtr, _log_ndtr_derivatives)
# log(1 - exp(-exp(z))): a log probability, from the log of minus the log of its complement.
log_gumbel_cdf = _function(_log_gumbel_cdf, _log_gumbel_cdf_derivatives)
# log(-log(1 - p)) from log(-log p). It is its own inverse.
mirror = _function(_mirror, _mirror_derivatives)
# log(1 + x) / x, which is 1 at zero.
log1p_over = _function(lambda x: np.where(x == 0, 1.0, np.log1p(x) / x), _log1p_over_derivatives)


def log_normal_density(z: Value) -> Value:
    return -0.5 * z * z - LOG_ROOT_TWO_PI


def log_minus_log(log_p: Value, log_complement: Value) -> Value:
    """log(-log p). Near p = 1, where log p rounds to zero, that is the log of 1 - p."""
    return where(value_of(log_complement) < -30, log_complement, log(-log_p))


def log_difference(larger: Value, smaller: Value) -> Value:
    """log(exp(larger) - exp(smaller))."""
    return larger + log_gumbel_cdf(log(larger - smaller))


def log_sum(first: Value, second: Value) -> Value:
    """log(exp(first) + exp(second))."""
    return where(
        value_of(first) > value_of(second),
        first + softplus(second - first),
        second + softplus(first - second),
    )
