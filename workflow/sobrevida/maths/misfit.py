"""A test of a family's fit that holds under any censoring: a likelihood ratio against a bent version of it.

In the larger model it is w(r) that follows the family, where r is the residual and w a natural cubic spline.
For the Weibull that is the model of Royston and Parmar (2002). The slopes stay at their fitted values.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.maths.jets import log, variables
from sobrevida.maths.likelihood import term
from sobrevida.maths.newton import Point, optimise
from sobrevida.maths.observed import KINDS, Observed

FEWEST_FAILURES = 10
# With fewer distinct exact times, the spline could spike the density at each of them.
FEWEST_EXACT_TIMES = 8
KNOT_SHARES = (0.0, 1 / 3, 2 / 3, 1.0)
# More rows of one kind than this are pooled in as many narrow bins, so that a large sample costs little.
BINS = 1000


class Misfit(NamedTuple):
    statistic: float
    df: int

    @property
    def p_value(self) -> float:
        return float(chdtrc(self.df, self.statistic))


class _Rows(NamedTuple):
    """The likelihood's terms of one kind. Only an interval has two bounds."""

    kind: str
    bounds: list[Floats]
    units: Floats


def _pooled(rows: _Rows) -> _Rows:
    if len(rows.units) <= BINS or len(rows.bounds) > 1:
        return rows
    (values,) = rows.bounds
    bins = ((values - values.min()) * (BINS / (np.ptp(values) or 1.0))).astype(np.int64)
    count, total = np.bincount(bins, rows.units), np.bincount(bins, rows.units * values)
    return _Rows(rows.kind, [total[count > 0] / count[count > 0]], count[count > 0].astype(float))


def _by_kind(observed: Observed, eta: Floats, unit: float) -> list[_Rows]:
    sides = {"left": [observed.upper], "interval": [observed.lower, observed.upper], "late": [observed.entry]}
    found = []
    for kind in (*KINDS, "late"):
        if (rows := getattr(observed, kind)).any():
            bounds = [(side[rows] - eta[rows]) / unit for side in sides.get(kind, [observed.lower])]
            found.append(_pooled(_Rows(kind, bounds, observed.count[rows])))
    return found


def _knots(kinds: Sequence[_Rows]) -> Floats:
    """Spread over the failures; none if those are too few to show a bend."""
    failed = [rows for rows in kinds if rows.kind in ("exact", "left", "interval")]
    if sum(rows.units.sum() for rows in failed) < FEWEST_FAILURES:
        return np.empty(0)
    values = np.concatenate([rows.bounds[-1] for rows in failed])
    distinct = np.unique(values.round(9))
    if failed[0].kind == "exact" and len(distinct) < FEWEST_EXACT_TIMES:
        return np.empty(0)
    return np.unique(np.quantile(distinct, KNOT_SHARES, method="nearest"))


def _basis(values: Floats, knots: Floats, linear: bool) -> tuple[Floats, Floats]:
    """The spline's columns and their derivatives, each by (column, row)."""
    span = knots[-1] - knots[0]
    beyond = np.maximum(values - knots[:, None], 0) / span
    share = ((knots[-1] - knots[1:-1]) / span)[:, None]
    columns, slopes = (
        power[1:-1] - share * power[0] - (1 - share) * power[-1]
        for power in (span * beyond**3, 3 * beyond**2)
    )
    if linear:
        return np.vstack([values, columns]), np.vstack([np.ones(len(values)), slopes])
    return columns, slopes


class _BentLikelihood:
    """A position holds a shift, the family's log parameters, and any coefficients of the spline."""

    def __init__(self, family: Family, kinds: Sequence[_Rows], knots: Floats) -> None:
        self.family, self.kinds = family, kinds
        # A family that cannot stretch its residuals is given that freedom too.
        self.bases = [[_basis(one, knots, not family.widening) for one in rows.bounds] for rows in kinds]
        self.df = len(self.bases[0][0][0])

    def __call__(self, position: Floats) -> Point:
        shift, *others = variables(*position)
        s, bends = others[: len(self.family.parameters)], others[len(self.family.parameters) :]
        loglik, score, hessian = 0.0, np.zeros(len(position)), np.zeros((len(position), len(position)))
        for rows, bases in zip(self.kinds, self.bases, strict=True):
            bent = [
                bound + sum(bend * column for bend, column in zip(bends, columns, strict=False))
                for bound, (columns, _) in zip(rows.bounds, bases, strict=True)
            ]
            jet = term(self.family, rows.kind, bent, shift, s)
            if bends:
                # The slope's log is the density's Jacobian. Where w falls it is NaN, which refuses the step.
                log_slope = log(1 + sum(bend * slope for bend, slope in zip(bends, bases[0][1], strict=True)))
                jet = jet + log_slope * float(rows.kind == "exact")
            jet = jet * rows.units
            loglik += float(jet.value.sum())
            score += jet.gradient.sum(axis=-1)
            hessian += jet.hessian.sum(axis=-1)
        return Point(position, loglik, score, -hessian)


def misfit_test(family: Family, observed: Observed, eta: Floats, s: Sequence[float]) -> Misfit | None:
    """`observed` is on the family's scale; `eta` and `s` are of a fit. None if the data cannot tell."""
    unit = 1.0 if family.on_log_scale else float(np.exp(s[0]))
    kinds = _by_kind(observed, eta, unit)
    if len(knots := _knots(kinds)) < 3:
        return None
    likelihood = _BentLikelihood(family, kinds, knots)
    straight = optimise(likelihood, np.array([0.0, *s]) if family.on_log_scale else np.zeros(2)).point
    bent = optimise(likelihood, np.append(straight.position, np.zeros(likelihood.df))).point
    if not (straight.finite and bent.finite):
        return None
    return Misfit(max(2 * (bent.loglik - straight.loglik), 0.0), likelihood.df)
