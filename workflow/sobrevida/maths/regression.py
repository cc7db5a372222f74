"""Maximum likelihood for a lifetime family with covariates and right censoring."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.families import Family
from sobrevida.maths.linear import has_intercept, standardise
from sobrevida.maths.newton import Point, maximise


class Maximum(NamedTuple):
    """The coefficients, followed by the log of the family's parameter if it has one."""

    estimate: Floats
    covariance: Floats
    information: Floats
    loglik: float


def likelihood(family: Family, design: Floats, log_time: Floats, event: Flags, position: Floats) -> Point:
    """The log-likelihood on the time scale, its score and its observed information."""
    k = design.shape[1]
    s = float(position[k]) if family.parameter else 0.0
    unit = family.derivatives(log_time - design @ position[:k], event, s)
    score = np.append(-(unit.r @ design), unit.s.sum())
    information = np.empty((k + 1, k + 1))
    information[:k, :k] = -(design.T * unit.rr) @ design
    information[:k, k] = information[k, :k] = unit.rs @ design
    information[k, k] = -unit.ss.sum()
    size = len(position)
    loglik = float(unit.value.sum() - log_time[event].sum())
    return Point(position, loglik, score[:size], information[:size, :size])


def fit(family: Family, design: Floats, log_time: Floats, event: Flags) -> Maximum:
    columns, to_original = standardise(design)
    k = design.shape[1]
    start = np.linalg.solve(columns.T @ columns, columns.T @ log_time).astype(float)
    intercept, s = family.start(log_time - columns @ start, event)
    if has_intercept(design):
        start[0] += intercept
    if family.parameter:
        start = np.append(start, s)

    top = maximise(lambda position: likelihood(family, columns, log_time, event, position), start)

    back = np.eye(len(start))
    back[:k, :k] = to_original
    forth = np.linalg.inv(back)
    covariance = back @ np.linalg.inv(top.information) @ back.T
    return Maximum(back @ top.position, covariance, forth.T @ top.information @ forth, top.loglik)
