"""Intrinsic discrepancies between Weibull models and their nulls, for one unit and each posterior draw.

The discrepancy is the smaller of the two Kullback-Leibler divergences, each at the null model that is nearest
(Bernardo and Rueda, 2002). A divergence is an integral over log time x of the chance of being still observed,
times h log(h / k) - h + k for each cause's two hazards. Arrays have the axes (cause, draw, node), or fewer.
"""

from collections.abc import Callable

import numpy as np
from scipy.special import gamma, gammaln, logsumexp

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.jets import exp
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.maths.observed import Observed

# Nodes are logs of the cumulative hazard from all causes, under the model that takes the expectation.
STEP = 0.25
NODES = np.arange(-20, 4.6, STEP)
MOST_STEPS = 60
# Of the differences that give a divergence's derivatives. Censoring leaves it slightly rough.
PROBE = 0.01


def shape_divergence(ratio: Floats) -> Floats:
    """Formula (2.21) of Martins (2009): at a common scale, with `ratio` the other shape over the true one."""
    return np.euler_gamma * (ratio - 1) - np.log(ratio) + gamma(1 + ratio) - 1


def shape_discrepancy(shape: Floats, null: float) -> Floats:
    """With no censoring."""
    ratio = np.minimum(shape / null, null / shape)
    return np.euler_gamma * (ratio - 1) - np.log(ratio) + gammaln(1 + ratio)


def equality_divergence(shape: Floats, log_scale: Floats) -> Floats:
    """Formula (3.16): of two causes, from a null in which both are like the second."""
    ratio, gap = shape[0] / shape[1], shape[0] * (log_scale[1] - log_scale[0])
    own = exp(gap - ratio * np.log(2) + gammaln(1 + ratio))
    return own + ((ratio - 1) * (np.euler_gamma + np.log(2)) - np.log(ratio) - gap - 1) / 2


def printed_equality_discrepancy(shape: Floats, log_scale: Floats) -> Floats:
    """The smaller of (3.16), with the two causes taken in each order."""
    return np.minimum(*(equality_divergence(shape[::way], log_scale[::way]) for way in (1, -1)))


class Watching:
    """The chance that censoring has not yet removed a unit, by Kaplan-Meier with the roles exchanged."""

    def __init__(self, observed: Observed) -> None:
        flipped = Observed.right_censored(observed.lower, observed.right)
        times, self.heights = empirical_survival(
            Observed(flipped.lower, flipped.upper, flipped.entry, observed.count)
        )
        self.knots = np.log(times)
        self.areas = np.append(0, (np.diff(self.knots) * self.heights[:-1]).cumsum())

    def around(self, x: Floats, width: Floats) -> Floats:
        """Averaged over a cell, so that a divergence changes smoothly as nodes cross a step."""
        if not len(self.knots):
            return np.ones_like(x)

        def area(x: Floats) -> Floats:
            beyond = np.minimum(x - self.knots[0], 0) + self.heights[-1] * np.maximum(x - self.knots[-1], 0)
            return np.interp(x, self.knots, self.areas) + beyond

        return (area(x + width / 2) - area(x - width / 2)) / width


def _least(divergence: Callable[[Floats, Integers], Floats], start: Floats, free_shape: bool) -> Floats:
    """Newton's method for all draws at once, in the null's level and log shape, within a trust radius."""
    position, active = start.copy(), np.arange(start.shape[1])
    best, radius = divergence(position, active), np.ones(start.shape[1])
    for _ in range(MOST_STEPS):
        here, value = position[:, active], best[active]

        def change(
            *move: float, here: Floats = here, value: Floats = value, rows: Integers = active
        ) -> Floats:
            return divergence(here + PROBE * np.array(move)[:, None], rows) - value

        up, down = change(1, 0), change(-1, 0)
        wider, narrower = (change(0, 1), change(0, -1)) if free_shape else (np.ones_like(up),) * 2
        cross = change(1, 1) - up - wider if free_shape else np.zeros_like(up)
        hessian = np.nan_to_num(np.array([[up + down, cross], [cross, wider + narrower]]).transpose(2, 0, 1))
        curvature, axes = np.linalg.eigh(hessian)
        slope = np.einsum("dij,id->dj", axes, np.array([up - down, wider - narrower]) / 2)
        step = -PROBE * np.einsum("dij,dj->id", axes, slope / np.maximum(np.abs(curvature), 1e-30))
        length = np.abs(step).max(axis=0)
        trial = here + step * np.minimum(1, radius[active] / np.maximum(length, 1e-30))
        found = divergence(trial, active)
        gained = found < value
        position[:, active[gained]], best[active[gained]] = trial[:, gained], found[gained]
        radius[active] = np.where(gained, 2 * radius[active], np.minimum(radius[active], length) / 4).clip(
            max=3
        )
        active = active[np.minimum(length, radius[active]) > 2e-3]
        if not len(active):
            break
    return best


def directed_divergences(
    shape: Floats, log_scale: Floats, watching: Watching, null_shape: float | None = None
) -> tuple[Floats, Floats]:
    """Under the full model, and under the null. All causes share the null's scale and its shape,
    which may be given."""
    causes, shape, log_scale = len(shape), shape[..., None], log_scale[..., None]

    def log_hazards(x: Floats, rows: Integers | slice = slice(None)) -> Floats:
        return np.log(shape[:, rows]) + shape[:, rows] * (x - log_scale[:, rows])

    x = (log_scale + NODES / shape).min(axis=0)
    newton_steps = 12 if causes > 1 else 0
    for _ in range(newton_steps):  # the log cumulative hazard is convex, and x starts above its root
        z = shape * (x - log_scale)
        total = logsumexp(z, axis=0)
        x = x - (total - NODES) / (shape * np.exp(z - total)).sum(axis=0)
    own = log_hazards(x)
    hazard = np.exp(own).sum(axis=0)
    width = STEP * np.exp(NODES) / hazard
    present = width * watching.around(x, width) * np.exp(-np.exp(NODES))
    failing, entropy = present * hazard, (present * np.exp(own) * own).sum(axis=(0, 2))
    failed = failing.sum(axis=1)
    centre = (failing * x).sum(axis=1) / failed
    level = failing @ NODES / failed
    steepness = (
        np.full(len(centre), null_shape) if null_shape else failed / (failing * width).sum(axis=1) * STEP
    )

    def under_full(null: Floats, rows: Integers) -> Floats:
        other = (null[0] + null[1])[:, None] + np.exp(null[1])[:, None] * (x[rows] - centre[rows, None])
        terms = present[rows] * exp(other) - failing[rows] * (other - np.log(causes) + 1)
        return entropy[rows] + terms.sum(axis=1)

    def under_null(null: Floats, rows: Integers) -> Floats:
        level, log_shape = null[:, :, None]
        x, width = centre[rows, None] + (NODES - level) * np.exp(-log_shape), STEP * np.exp(-log_shape)
        own, other = log_shape + NODES, log_hazards(x, rows)
        terms = np.exp(own) * (own - np.log(causes) - other.mean(axis=0) - 1) + exp(other).sum(axis=0)
        return (width * watching.around(x, width) * terms) @ np.exp(-np.exp(NODES))

    start = np.array([level, np.log(steepness)])
    with np.errstate(all="ignore"):
        first, second = (_least(divergence, start, not null_shape) for divergence in (under_full, under_null))
    return np.maximum(first, 0), np.maximum(second, 0)
