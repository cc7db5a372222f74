"""Whether covariates, or a spread that shrinks to nothing, leave a censored regression with no maximum.

With z = (response - x'beta) / spread, the likelihood keeps rising along any direction in (beta, 1) / spread
that holds each exact value's z, raises no lower bound's, lowers no upper bound's, and does not widen the
spread. Finding one is a linear programme, so the answer owes nothing to an optimiser's stopping rule.
"""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.linear import collinear_columns, coordinates
from sobrevida.maths.observed import Observed, thinned

NEGLIGIBLE = 1e-9
SCREENED_ROWS = 3000


class Escape(NamedTuple):
    """What has no estimate: some coefficients, or else the spread."""

    coefficients: list[int]
    spread: bool


def _direction(level: Floats, not_rising: Floats) -> Floats | None:
    """A direction d with `level @ d == 0` and `not_rising @ d <= 0`, the latter not all zero."""
    free = np.eye(level.shape[1])
    if len(level):
        _, singular, axes = np.linalg.svd(np.linalg.qr(level, mode="r"))
        free = axes[int((singular > NEGLIGIBLE * np.sqrt(len(level))).sum()) :].T
    if not free.size or not len(not_rising):
        return None

    from scipy.optimize import linprog

    change = np.unique(np.round(not_rising @ free, 10), axis=0)
    best = linprog(change.sum(axis=0), A_ub=change, b_ub=np.zeros(len(change)), bounds=(-1, 1))
    return free @ best.x if best.success and best.fun < -1e-6 else None


def escape(design: Floats, observed: Observed, has_spread: bool) -> Escape | None:
    if len(design) > SCREENED_ROWS:
        # More rows only close ways of escape.
        some = thinned(len(design), SCREENED_ROWS)
        if not collinear_columns(design[some]) and not escape(design[some], observed[some], has_spread):
            return None

    frame = coordinates(design)
    columns = frame.columns(design)
    unit = observed.spread()[1] or 1.0
    exact, below, above = (
        observed.exact,
        observed.right | observed.interval,
        observed.left | observed.interval,
    )
    level = np.column_stack([-columns[exact], observed.lower[exact] / unit])
    lower = np.column_stack([-columns[below], observed.lower[below] / unit])
    upper = np.column_stack([-columns[above], observed.upper[above] / unit])
    bounds = np.vstack([lower, -upper])

    direction = _direction(level[:, :-1], bounds[:, :-1])
    if direction is not None:
        moved = np.abs(frame.to_original @ direction) * frame.spread
        return Escape(np.flatnonzero(moved > 1e-7 * np.abs(direction).max()).tolist(), spread=False)
    not_widening = -np.eye(level.shape[1])[-1]
    if has_spread and _direction(level, np.vstack([bounds, not_widening])) is not None:
        return Escape([], spread=True)
    return None
