"""The likelihood of a family with covariates, under any censoring, late entry and counts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.maths.jets import Jet, Value, log_difference, log_sum, softplus, value_of, variables, where
from sobrevida.maths.linear import coordinates, weighted_products
from sobrevida.maths.newton import Point
from sobrevida.maths.observed import KINDS, Observed

# Rows are taken this many at a time, so that their working arrays stay in the processor's cache.
BLOCK_ROWS = 12_000


def term(
    family: Family, kind: str, bounds: Sequence[Floats], eta: Value, s: Sequence[Value], excess: Value = None
) -> Value:
    """The log-likelihood of one kind of row. `excess` is the log odds of an excess zero, if any."""
    residual = bounds[0] - eta
    if kind == "exact":
        loglik = family.log_density(residual, *s)
    elif kind == "right":
        loglik = family.log_survival(residual, *s)
    elif kind == "left":
        loglik = family.log_cdf(residual, *s)
    elif kind == "late":
        loglik = -family.log_survival(residual, *s)
    else:
        # The difference is taken in the tail where both probabilities are small.
        upper, surviving = bounds[1] - eta, family.log_survival(residual, *s)
        loglik = where(
            value_of(surviving) < np.log(0.5),
            log_difference(surviving, family.log_survival(upper, *s)),
            log_difference(family.log_cdf(upper, *s), family.log_cdf(residual, *s)),
        )
    if excess is None:
        return loglik
    return (log_sum(loglik, excess) if kind == "left" else loglik) - softplus(excess)


def _kinds(observed: Observed) -> Iterator[tuple[str, np.ndarray, list[Floats]]]:
    """Each kind present, with its rows and their bounds. A late entry is a second term for its row."""
    sides = {"left": [observed.upper], "interval": [observed.lower, observed.upper], "late": [observed.entry]}
    for kind in (*KINDS, "late"):
        rows = np.flatnonzero(getattr(observed, kind))
        if len(rows):
            yield kind, rows, [side.take(rows) for side in sides.get(kind, [observed.lower])]


def pointwise(
    family: Family, observed: Observed, eta: Floats, s: Sequence[Floats], excess: Floats | None = None
) -> Floats:
    """One unit's log-likelihood for each (row, draw), on the scale of the data."""
    loglik = np.zeros(eta.shape)
    for kind, rows, bounds in _kinds(observed):
        columns = [bound[:, None] for bound in bounds]
        loglik[rows] += term(family, kind, columns, eta[rows], s, None if excess is None else excess[rows])
        if kind == "exact" and family.on_log_scale:
            loglik[rows] -= columns[0]
    return loglik


class _Block(NamedTuple):
    kind: str
    bounds: list[Floats]
    columns: Floats  # by (coefficient, row)
    counts: Floats | None


class Likelihood:
    """A position holds the coefficients, the family's log parameters, and any coefficients of excess zeros.

    Its coefficients are those of standardised columns; `to_original` converts it.
    """

    def __init__(self, family: Family, design: Floats, observed: Observed, excess: bool = False) -> None:
        self.family, self.design, self.observed, self.excess = family, design, observed, excess
        k, m = design.shape[1], len(family.parameters)
        self.beta, self.s, self.gamma = slice(0, k), slice(k, k + m), slice(k + m, k + m + k * excess)
        self.frame = coordinates(design)
        # The size of a step in the response: 1 on the log scale.
        self.unit = 1.0 if family.on_log_scale else observed.spread()[1] or 1.0
        self.to_original = np.eye(self.gamma.stop)
        self.to_original[self.beta, self.beta] = self.unit * self.frame.to_original
        if excess:
            self.to_original[self.gamma, self.gamma] = self.frame.to_original

        weighted = bool((observed.count != 1).any())
        self.blocks, self.constant = [], 0.0
        # The system provides one large array sooner than it does many small ones.
        unused = np.empty(k * sum(np.count_nonzero(getattr(observed, kind)) for kind in (*KINDS, "late")))
        for start in range(0, len(design), BLOCK_ROWS):
            part = observed[start : start + BLOCK_ROWS]
            for kind, rows, bounds in _kinds(part):
                columns, unused = unused[: k * len(rows)].reshape(k, -1), unused[k * len(rows) :]
                self.frame.transpose_into(design[start : start + BLOCK_ROWS].take(rows, axis=0), columns)
                count = part.count[rows] if weighted else None
                self.blocks.append(_Block(kind, bounds, columns, count))
                if kind == "exact" and family.on_log_scale:
                    self.constant -= float(bounds[0].sum() if count is None else bounds[0] @ count)

    def _jet(self, block: _Block, position: Floats) -> Jet:
        """Each row's log-likelihood, as a function of x'beta, the log parameters and the excess log odds."""
        family, location, s = self.family, position[self.beta] @ block.columns, position[self.s]
        if family.shortcut and block.kind in ("exact", "right"):
            jet = family.shortcut(block.bounds[0] - location, block.kind == "exact", s[0])
        else:
            eta, *own = variables(
                location, *s, *([position[self.gamma] @ block.columns] if self.excess else [])
            )
            excess = own.pop() if self.excess else None
            jet = term(family, block.kind, block.bounds, eta * self.unit, own, excess)
        return jet if block.counts is None else jet * block.counts

    def __call__(self, position: Floats) -> Point:
        scalars = list(range(self.s.start, self.s.stop))
        places: list[slice | int] = [self.beta, *scalars]
        if self.excess:
            places.append(self.gamma)
        loglik, score, hessian = (
            self.constant,
            np.zeros(len(position)),
            np.zeros((len(position), len(position))),
        )
        for block in self.blocks:
            jet, columns = self._jet(block, position), block.columns
            loglik += float(jet.value.sum())
            for i, row in enumerate(places):
                score[row] += columns @ jet.gradient[i] if isinstance(row, slice) else jet.gradient[i].sum()
                for j, column in enumerate(places[i:], start=i):
                    wide = isinstance(row, slice) + isinstance(column, slice)
                    if wide == 2:
                        hessian[row, column] += weighted_products(columns.T, jet.hessian[i, j], columns.T)
                    else:
                        hessian[row, column] += (
                            columns @ jet.hessian[i, j] if wide else jet.hessian[i, j].sum()
                        )
        return Point(position, loglik, score, -(np.triu(hessian) + np.triu(hessian, 1).T))
