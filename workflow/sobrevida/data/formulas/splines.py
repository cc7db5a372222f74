"""The splines of a formula, with R's arguments."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from formulaic.materializers.types import FactorValues
from formulaic.transforms import basis_spline

from sobrevida.data.formulas.factors import State
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note


def _natural_knots(x: Floats, df: int | None, knots: Any, intercept: bool, boundary: Any) -> Floats:
    low, high = (x.min(), x.max()) if boundary is None else sorted(boundary)
    if knots is None:
        inner = max((df or 0) - 1 - intercept, 0)
        knots = np.quantile(x[(x >= low) & (x <= high)], np.linspace(0, 1, inner + 2)[1:-1])
    knots = np.sort(np.atleast_1d(knots))
    if low == high or ((knots <= low) | (knots >= high)).any():
        raise InputError(Note("formula-knots-at-ends", knots=knots, low=low, high=high))
    return np.concatenate([[low] * 4, knots, [high] * 4])


def natural_spline(
    x: Any,
    df: int | None = None,
    knots: Any = None,
    intercept: bool = False,
    Boundary_knots: Any = None,
    *,
    _state: State,
) -> Any:
    """The basis of R's `splines::ns`: cubic B-splines, combined so as to be straight beyond the ends."""
    from scipy.interpolate import BSpline  # slow to import

    x = np.asarray(x) + 0.0
    if "knots" not in _state:
        _state["knots"] = _natural_knots(x[np.isfinite(x)], df, knots, intercept, Boundary_knots)
    ends, size = _state["knots"][[0, -1]], len(_state["knots"]) - 4
    kept = np.eye(size) if intercept else np.eye(size)[:, 1:]
    curvature = BSpline(_state["knots"], kept, 3)(ends, nu=2)
    spline = BSpline(_state["knots"], kept @ np.linalg.qr(curvature.T, mode="complete").Q[:, 2:], 3)
    inside = x.clip(*ends)
    basis, beyond = spline(inside), x != inside
    basis[beyond] += (x - inside)[beyond, None] * spline(inside[beyond], nu=1)
    return FactorValues(dict(enumerate(basis.T, start=1)), kind="numerical")


def b_spline(
    x: Any,
    df: int | None = None,
    knots: Any = None,
    degree: int = 3,
    include_intercept: bool = False,
    lower_bound: float | None = None,
    upper_bound: float | None = None,
    extrapolation: str = "raise",
    *,
    intercept: bool = False,
    Boundary_knots: Any = None,
    _state: State,
) -> Any:
    """Formulaic's `bs`, which has R's basis."""
    if Boundary_knots is not None:
        lower_bound, upper_bound = sorted(Boundary_knots)
    x = np.asarray(x)
    knots = None if knots is None else np.sort(np.atleast_1d(knots)).tolist()
    basis = basis_spline(
        x,
        df,
        knots,
        degree,
        include_intercept or intercept,
        lower_bound,
        upper_bound,
        "clip" if extrapolation == "raise" else extrapolation,
        _state=_state,
    )
    low, high = _state["lower_bound"], _state["upper_bound"]
    if extrapolation == "raise" and (outside := (x < low) | (x > high)).any():
        raise InputError(Note("formula-outside-spline", value=x[outside][0], low=low, high=high))
    return basis


def inner_knots(states: Iterable[State]) -> list[float]:
    """Of the B-splines that have these states."""
    return [
        knot
        for state in states
        if "lower_bound" in state
        for knot in state["knots"]
        if state["lower_bound"] < knot < state["upper_bound"]
    ]
