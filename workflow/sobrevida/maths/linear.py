"""Design matrices in coordinates that do not depend on a covariate's origin or unit."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import thinned

# The tolerance of R's `lm`, here on centred columns.
COLLINEAR = 1e-7
# BLAS multiplies this many rows at a time in cache, at twice the speed.
PRODUCT_ROWS = 4000


class Coordinates(NamedTuple):
    centre: Floats
    spread: Floats

    def columns(self, design: Floats) -> Floats:
        columns = design - self.centre
        columns *= 1 / self.spread
        return columns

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


def weighted_products(left: Floats, weights: Floats, right: Floats) -> Floats:
    """left' diag(weights) right."""
    total = np.zeros((left.shape[1], right.shape[1]))
    for start in range(0, len(weights), PRODUCT_ROWS):
        rows = slice(start, start + PRODUCT_ROWS)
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
