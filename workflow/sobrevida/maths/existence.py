"""Whether a censored regression's likelihood has a finite maximum.

With z = shape * (log t - x'beta), the log-likelihood is concave in (shape * beta, shape). It has no maximum
exactly when some direction keeps every failure's z, raises no censored unit's z, and does not lower the
shape. That is a linear programme, so the answer owes nothing to an optimiser's stopping rule.
"""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.linear import standardise

NEGLIGIBLE = 1e-9


class Escape(NamedTuple):
    """What grows without bound as the likelihood rises: some coefficients, or else the shape."""

    coefficients: list[int]
    shape: bool


def _direction(level: Floats, not_rising: Floats) -> Floats | None:
    """A direction d with `level @ d == 0` and `not_rising @ d <= 0`, the latter not all zero."""
    _, singular, axes = np.linalg.svd(np.linalg.qr(level, mode="r"))
    free = axes[int((singular > NEGLIGIBLE * np.sqrt(len(level))).sum()) :].T
    if not free.size or not len(not_rising):
        return None

    from scipy.optimize import linprog

    change = np.unique(np.round(not_rising @ free, 10), axis=0)
    best = linprog(change.sum(axis=0), A_ub=change, b_ub=np.zeros(len(change)), bounds=(-1, 1))
    return free @ best.x if best.success and best.fun < -1e-6 else None


def escape(design: Floats, log_time: Floats, event: Flags, has_shape: bool) -> Escape | None:
    """How the likelihood escapes to its supremum, or None if it has a maximum. Needs one failure."""
    columns, to_original = standardise(design)
    direction = _direction(-columns[event], -columns[~event])
    if direction is not None:
        moved = np.abs(to_original @ direction) / np.abs(np.diag(to_original))
        return Escape(np.flatnonzero(moved > 1e-7 * np.abs(direction).max()).tolist(), shape=False)
    if has_shape:
        z = np.column_stack([-columns, log_time])
        shape_not_falling = -np.eye(z.shape[1])[-1]
        if _direction(z[event], np.vstack([z[~event], shape_not_falling])) is not None:
            return Escape([], shape=True)
    return None
