"""The simulation of Eudes, Tomazella and Feitosa (2014), by a conjugate gradient that is stopped early.

The method is Fletcher and Reeves's, as in Nash's Compact Numerical Methods. It fits all replicates at once.
A position is by (parameter, replicate), and holds the logs of the inner exponent, the outer one and the rate.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np
from numpy.polynomial import chebyshev

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.confidence import USUAL
from sobrevida.replication.agreement import Value
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit

# The design of Section 3.1.
LIFETIMES = {"inner": 10.0, "outer": 3.0, "rate": 1.8}
CENSORING = {"censored": {"inner": 14.0, "outer": 1.0, "rate": 1.6}, "complete": None}
SIZES = (100, 200, 500)
REPLICATES = 1000

ITERATIONS = 100
RESTART_AFTER = len(LIFETIMES)
STEP_GROWTH = 1.7
STEP_REDUCTION = 0.2
SUFFICIENT_DECREASE = 1e-4
MOST_TRIES = 25
# A fit has converged once its squared gradient is below this. R's `optim` asks that of three parameters.
CONVERGED = 5.457e-12
NODES = 20


class Samples(NamedTuple):
    """Times, with the weight of each among the failures and among all units. All are by (replicate, time)."""

    time: Floats
    failures: Floats
    units: Floats

    def compressed(self) -> Self:
        """At Chebyshev nodes in log time, weighted to keep the sum of any polynomial of lower degree."""
        log_time = np.log(self.time)
        first, last = log_time.min(axis=1, keepdims=True), log_time.max(axis=1, keepdims=True)
        centre, radius = (first + last) / 2, (last - first) / 2
        nodes = chebyshev.chebpts1(NODES)
        at_times = chebyshev.chebvander((log_time - centre) / radius, NODES - 1)
        to_nodes = np.linalg.inv(chebyshev.chebvander(nodes, NODES - 1))
        failures, units = (
            np.einsum("rt,rtd->rd", weights, at_times) @ to_nodes for weights in (self.failures, self.units)
        )
        return type(self)(np.exp(centre + radius * nodes), failures, units)

    def subset(self, replicates: Integers) -> Self:
        return type(self)(*(part[replicates] for part in self))

    def _terms(self, position: Floats) -> tuple[Floats, Floats, Floats]:
        """With G the exponential's distribution function: rate × time, log G, and log(1 - G^inner)."""
        inner, _, rate = np.exp(position)[..., None]
        scaled = rate * self.time
        log_g = np.log1p(-np.exp(-scaled))
        return scaled, log_g, np.log(-np.expm1(inner * log_g))

    def loss(self, position: Floats) -> Floats:
        """Minus the log-likelihood."""
        inner, outer, _ = np.exp(position)[..., None]
        scaled, log_g, log_base = self._terms(position)
        log_hazard = position.sum(axis=0)[:, None] - scaled + (inner - 1) * log_g - log_base
        return -(self.failures * log_hazard + self.units * outer * log_base).sum(axis=1)

    def gradient(self, position: Floats) -> Floats:
        inner, outer, _ = np.exp(position)[..., None]
        scaled, log_g, log_base = self._terms(position)
        log_g_by_rate = scaled / np.expm1(scaled)
        through_base = (self.failures - self.units * outer) * inner / np.expm1(-inner * log_g)
        by_inner = self.failures * (1 + inner * log_g) + through_base * log_g
        by_outer = self.failures + self.units * outer * log_base
        by_rate = self.failures * (1 - scaled + (inner - 1) * log_g_by_rate) + through_base * log_g_by_rate
        return -np.array([by_inner.sum(axis=1), by_outer.sum(axis=1), by_rate.sum(axis=1)])

    def standard_errors(self, position: Floats) -> Floats:
        """Of the logs. NaN where the curvature, away from a maximum, gives a negative variance."""
        step = 1e-5
        hessian = [
            (self.gradient(position + shift) - self.gradient(position - shift)) / (2 * step)
            for shift in step * np.eye(len(position))[..., None]
        ]
        covariance = np.linalg.inv(np.moveaxis(np.array(hessian), -1, 0))
        return np.sqrt(np.diagonal(covariance, axis1=1, axis2=2)).T


def _times(law: dict[str, float], size: int, rng: np.random.Generator) -> Floats:
    """By step 3 of the report's algorithm."""
    uniform = rng.uniform(size=(REPLICATES, size))
    return -np.log1p(-((1 - (1 - uniform) ** (1 / law["outer"])) ** (1 / law["inner"]))) / law["rate"]


def draw_samples(size: int, censoring: dict[str, float] | None, rng: np.random.Generator) -> Samples:
    life = _times(LIFETIMES, size, rng)
    limit = _times(censoring, size, rng) if censoring else np.inf
    return Samples(np.minimum(life, limit), (life <= limit).astype(float), np.ones_like(life))


def _line_search(
    samples: Samples, position: Floats, loss: Floats, direction: Floats, slope: Floats, first_step: Floats
) -> tuple[Floats, Floats]:
    """The step that is accepted, or 0 if none is, and the loss there."""
    accepted, lowered, step = np.zeros_like(loss), loss.copy(), first_step.copy()
    trying = np.flatnonzero(slope < 0)
    for _ in range(MOST_TRIES):
        if not len(trying):
            break
        trial = samples.subset(trying).loss((position + step * direction)[:, trying])
        enough = np.isfinite(trial) & (trial <= (loss + SUFFICIENT_DECREASE * step * slope)[trying])
        done, trying = trying[enough], trying[~enough]
        accepted[done], lowered[done] = step[done], trial[enough]
        step *= STEP_REDUCTION
    return accepted, lowered


def minimise(samples: Samples, start: Floats, iterations: int = ITERATIONS) -> tuple[Floats, Flags]:
    """Where each fit stops, and whether it used all its iterations without converging."""
    position, loss = start, samples.loss(start)
    direction, step, previous_norm = np.zeros_like(start), np.ones_like(loss), np.ones_like(loss)
    age, capped = np.zeros(len(loss), int), np.ones(len(loss), bool)
    for _ in range(iterations):
        gradient = samples.gradient(position)
        norm, restart = (gradient**2).sum(axis=0), age % RESTART_AFTER == 0
        capped &= norm > CONVERGED
        direction = np.where(restart, -gradient, norm / previous_norm * direction - gradient)
        first_step = np.where(restart, 1.0, np.minimum(1.0, STEP_GROWTH * step))
        slope = (gradient * direction).sum(axis=0)
        step, loss = _line_search(samples, position, loss, direction, slope, first_step)
        halfway = samples.loss(position + step / 2 * direction)
        moved, halved = step > 0, halfway < loss
        position = np.where(moved, position + np.where(halved, step / 2, step) * direction, position)
        loss, previous_norm, age = np.where(halved, halfway, loss), norm, np.where(moved, age + 1, 0)
    return position, capped


def _name(statistic: str, parameter: str, design: str, size: int) -> str:
    return f"{statistic}[{parameter}, {design}, n = {size}]"


def capped_fits(rng: np.random.Generator) -> Calculated:
    """The mean estimate, its mean squared error, and the mean width of the interval for its log."""
    # Planning imports this module, and need not load ArviZ.
    from sobrevida.simulation.assessment import mean_with_error, share_with_error

    start = np.log(list(LIFETIMES.values()))[:, None].repeat(REPLICATES, axis=1)
    found, capped, without_errors = {}, list[bool](), 0
    for design, censoring in CENSORING.items():
        for size in SIZES:
            samples = draw_samples(size, censoring, rng).compressed()
            with np.errstate(all="ignore"):  # the first steps that are tried overflow
                position, at_cap = minimise(samples, start)
                widths = 2 * USUAL.z * samples.standard_errors(position)
            has_errors = np.isfinite(widths).all(axis=0)
            capped += at_cap.tolist()
            without_errors += int((~has_errors).sum())
            for (name, truth), estimate, width in zip(
                LIFETIMES.items(), np.exp(position), widths, strict=True
            ):
                terms = {"mean": estimate, "mse": (estimate - truth) ** 2, "width": width[has_errors]}
                for statistic, values in terms.items():
                    found[_name(statistic, name, design, size)] = mean_with_error(values)
    counts = {"fits": len(capped), "fits_at_cap": sum(capped), "fits_without_errors": without_errors}
    found["share_at_cap"] = share_with_error(np.array(capped, float))
    return Calculated(
        {name: value for name, (value, _) in found.items()} | counts,
        {name: error for name, (_, error) in found.items()},
    )


def as_simulation(fit: Fit, sample: None, design: Sequence[str]) -> Values:
    """The results of `capped_fits` for one design, under the names that a simulation gives them."""
    values: Values = {}
    for size in SIZES:
        for name in LIFETIMES:
            for statistic in ("mean", "mse", "width"):
                row = fit.summary[_name(statistic, name, design[0], size)]
                values[f"{name}[n = {size}]", statistic] = Value(
                    row["value"], mcse=row["mcse"], simulated=True
                )
    return values
