import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.models.shared.calibration import Case, Columns, Generator, Truth, X, censored

# The ends of the intervals, in units of the guess's scale.
_ENDS = np.arange(4) / 3


def _grouped(increments: Floats, truth: Truth, rng: Generator) -> Columns:
    """In the intervals that end at 1, 2 and 3, given what each adds to the cumulative hazard."""
    outlived = np.searchsorted(increments.cumsum(), rng.exponential(np.exp(-truth["x"] * X)))
    return censored(outlived + 0.5, 3.0) | {"time": np.minimum(outlived + 1, 3)}


def _on_cumulative_hazard(truth: Truth, rng: Generator) -> Columns:
    return _grouped(rng.gamma(3 * np.diff(_ENDS**2), 1 / 3), truth, rng)


def _on_hazard(truth: Truth, rng: Generator) -> Columns:
    return _grouped(rng.gamma(3 * np.diff(2 * _ENDS), 1 / 3).cumsum() / 3, truth, rng)


_KEYS = {
    "model": "gamma_process_cox",
    "formula": "x",
    "cuts": [1, 2],
    "confidence": 3,
    "priors": {"x": "normal(0, 0.7)"},
    "guess": {"shape": 2, "scale": 3},
}
CASES = {
    "gamma_process_cox": Case(_KEYS, _on_cumulative_hazard),
    "gamma_process_hazard": Case(_KEYS | {"prior_on": "hazard"}, _on_hazard),
}
