"""Scaled Schoenfeld residuals and their smoother, as R's `cox.zph` and its plot have them."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed
from sobrevida.maths.risk_sets import RiskSets

SMOOTHER_DF = 4
GRID_POINTS = 40


class Residuals(NamedTuple):
    """A row for each row of the data that fails, in the order of time."""

    time: Floats
    # The Kaplan-Meier estimate of the share failed before that time, on which scale a trend is tested.
    failed_before: Floats
    units: Floats
    # By (row, plot). Each estimates a coefficient at the row's time.
    scaled: Floats
    # By plot: the coefficient over all times, and the variance of one residual.
    overall: Floats
    variance: Floats


def _raw_residuals(columns: Floats, risk: RiskSets, beta: Floats, efron: bool) -> Floats:
    """Each failing row's columns, less their mean over those at risk."""
    centred = columns - columns.mean(axis=0)
    eta = centred @ beta
    weight, deaths = risk.count * np.exp(eta - eta.max()), risk.failing(risk.count)
    # Efron's method takes a mean for each of the failures at a time, with ever less of them at risk.
    steps = deaths.round().astype(int) if efron else (deaths > 0).astype(int)
    slot = np.repeat(np.arange(len(steps)), steps)
    removed = (np.arange(len(slot)) - (steps.cumsum() - steps)[slot]) / steps[slot]
    share = 1 / (steps[slot] * (risk.at_risk(weight)[slot] - removed * risk.failing(weight)[slot]))
    own = risk.slot[risk.event]
    of_all, of_failing = (np.bincount(slot, part, len(steps))[own] for part in (share, share * removed))
    means = [
        risk.at_risk(weight * column)[own] * of_all - risk.failing(weight * column)[own] * of_failing
        for column in centred.T
    ]
    return centred[risk.event] - np.transpose(means)


def scaled_residuals(
    observed: Observed, columns: Floats, beta: Floats, covariance: Floats, efron: bool, plots: list[list[int]]
) -> Residuals:
    """`plots` shares out the columns. Several in one plot are summed as fitted, with the coefficient 1."""
    risk = RiskSets.of(observed)
    summing, overall = np.zeros((len(beta), len(plots))), np.ones(len(plots))
    for index, own in enumerate(plots):
        summing[own, index] = beta[own] if len(own) > 1 else 1
        overall[index] = 1 if len(own) > 1 else beta[own[0]]
    deaths, errors = risk.failing(risk.count), np.sqrt(np.diag(covariance))
    # Inverted as a correlation, since the columns' units may be far apart.
    standard = summing / errors[:, None]
    information = standard.T @ np.linalg.solve(covariance / np.outer(errors, errors), standard)
    variance = deaths.sum() * np.linalg.inv(information)
    scaled = overall + _raw_residuals(columns, risk, beta, efron) @ summing @ variance
    survival = np.append(1, np.cumprod(1 - deaths / np.maximum(risk.at_risk(risk.count), 1)))
    order = np.argsort(risk.slot[risk.event], kind="stable")
    slot, count = risk.slot[risk.event][order], risk.count[risk.event][order]
    return Residuals(risk.times[slot], 1 - survival[slot], count, scaled[order], overall, np.diag(variance))


def _natural_spline(x: Floats, knots: Floats) -> Floats:
    def beyond(knot: float) -> Floats:
        return np.maximum(x - knot, 0) ** 3 / (knots[-1] - knot)

    return np.column_stack([np.ones(len(x)), x, *(beyond(knot) - beyond(knots[-2]) for knot in knots[:-2])])


class Smoother(NamedTuple):
    failed_before: Floats
    # By (place, plot).
    centre: Floats
    error: Floats


def smoother(residuals: Residuals) -> Smoother:
    """A natural spline, by least squares. It needs failures at two places, and is stiffer if they are few."""
    low, high = residuals.failed_before[[0, -1]]
    x, grid = (residuals.failed_before - low) / (high - low), np.linspace(0, 1, GRID_POINTS)
    places, counts = np.append(grid, x), np.append(np.ones(GRID_POINTS), residuals.units)
    order = np.argsort(places, kind="stable")
    # The knots are quantiles of the grid and the failures together, with each row as many as it counts.
    ranks = np.linspace(0, counts.sum() - 1, min(SMOOTHER_DF, len(np.unique(x))))
    below, above = (
        places[order][np.searchsorted(counts[order].cumsum(), rank, side="right")]
        for rank in (np.floor(ranks), np.ceil(ranks))
    )
    knots = np.unique(below + (ranks % 1) * (above - below))
    basis, on_grid = _natural_spline(x, knots), _natural_spline(grid, knots)
    weighted = basis.T * residuals.units
    solved = on_grid @ np.linalg.pinv(weighted @ basis)
    error = np.sqrt(np.outer((solved * on_grid).sum(axis=1), residuals.variance))
    return Smoother(low + (high - low) * grid, solved @ (weighted @ residuals.scaled), error)
