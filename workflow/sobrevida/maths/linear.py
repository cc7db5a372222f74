"""Design matrices in coordinates that do not depend on a covariate's origin or unit."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import thinned

# The tolerance of R's `lm`, here on centred columns.
COLLINEAR = 1e-7
# A product of fewer multiplications than this stays in the cache, and OpenBLAS keeps it to one thread.
# On a busy machine, threads that wait for each other make many small products ten times as slow.
PRODUCT_SIZE = 500_000
FEWEST_PRODUCT_ROWS = 250


class Coordinates(NamedTuple):
    centre: Floats
    spread: Floats

    def columns(self, design: Floats) -> Floats:
        columns = design - self.centre
        columns *= 1 / self.spread
        return columns

    def transpose_into(self, rows: Floats, out: Floats) -> None:
        """`columns`, by (column, row)."""
        np.subtract(rows.T, self.centre[:, None], out=out)
        out *= 1 / self.spread[:, None]

    @property
    def to_original(self) -> Floats:
        """Takes coefficients of `columns` to those of the design, whose first column absorbs the centres."""
        matrix = np.diag(1 / self.spread)
        matrix[0] -= self.centre / self.spread
        return matrix


def has_intercept(design: Floats) -> bool:
    return bool((design[:, 0] == 1).all())


def coordinates(design: Floats, rows: int = 20_000) -> Coordinates:
    """Centres, if an intercept absorbs them, and root mean squares. Rough ones, from some rows, do."""
    some = design[thinned(len(design), rows)]
    centre = some.mean(axis=0) if has_intercept(design) else np.zeros(design.shape[1])
    centre[0] = 0.0
    spread = np.sqrt(((some - centre) ** 2).mean(axis=0))
    constant = spread <= 1e-14 * np.abs(centre)
    if constant.any() and len(some) < len(design):
        return coordinates(design, len(design))
    spread[constant] = 1.0
    return Coordinates(centre, spread)


def product_rows(left_width: int, right_width: int) -> int:
    """How many rows of two matrices to multiply at a time."""
    return max(FEWEST_PRODUCT_ROWS, PRODUCT_SIZE // max(left_width * right_width, 64))


def weighted_products(left: Floats, weights: Floats, right: Floats) -> Floats:
    """left' diag(weights) right."""
    total = np.zeros((left.shape[1], right.shape[1]))
    step = product_rows(*total.shape)
    for start in range(0, len(weights), step):
        rows = slice(start, start + step)
        total += (left[rows].T * weights[rows]) @ right[rows]
    return total


def collinear_columns(design: Floats) -> list[int]:
    """The first column that earlier ones determine, after those that determine it; empty if none."""
    triangle = np.linalg.qr(coordinates(design).columns(design), mode="r") / np.sqrt(len(design))
    for last in range(design.shape[1]):
        if last >= len(triangle) or abs(triangle[last, last]) < COLLINEAR:
            weights = np.linalg.solve(triangle[:last, :last], triangle[:last, last])
            return [*np.flatnonzero(np.abs(weights) > 1e-6).tolist(), last]
    return []
