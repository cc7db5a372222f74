"""Design matrices in coordinates that do not depend on a covariate's origin or unit."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats

# The tolerance of R's `lm`, here on centred columns.
COLLINEAR = 1e-7


class Standardised(NamedTuple):
    """`columns` is the design times `to_original`, which also takes coefficients back."""

    columns: Floats
    to_original: Floats


def has_intercept(design: Floats) -> bool:
    return bool((design[:, 0] == 1).all())


def standardise(design: Floats) -> Standardised:
    """Centre the covariates, if an intercept absorbs that, and give each column a unit mean square."""
    centre = design.mean(axis=0) if has_intercept(design) else np.zeros(design.shape[1])
    centre[0] = 0.0
    columns = design - centre
    spread = np.sqrt(np.einsum("ij,ij->j", columns, columns) / len(columns))
    spread[spread <= 1e-14 * np.abs(centre)] = 1.0  # a constant, but for rounding
    columns /= spread
    to_original = np.diag(1 / spread)
    to_original[0] -= centre / spread
    return Standardised(columns, to_original)


def collinear_columns(design: Floats) -> list[int]:
    """The first column that earlier ones determine, after those that determine it; empty if none."""
    triangle = np.linalg.qr(standardise(design).columns, mode="r") / np.sqrt(len(design))
    for last in range(design.shape[1]):
        if last >= len(triangle) or abs(triangle[last, last]) < COLLINEAR:
            weights = np.linalg.solve(triangle[:last, :last], triangle[:last, last])
            return [*np.flatnonzero(np.abs(weights) > 1e-6).tolist(), last]
    return []
