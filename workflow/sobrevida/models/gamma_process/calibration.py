import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.models.shared.calibration import (
    COEFFICIENT_PRIORS,
    SHAPE_PRIOR,
    Case,
    Columns,
    Generator,
    Truth,
    X,
    censored,
    true_scales,
)


def _unit_rates(truth: Truth, sigma: float, rng: Generator) -> Floats:
    return np.maximum(rng.gamma(np.exp(sigma * rng.normal(size=len(X)))), 1e-200) / true_scales(truth)


def _bugs_form(truth: Truth, rng: Generator) -> Columns:
    hazard = rng.exponential(1 / _unit_rates(truth, truth["sigma2"] ** 0.5, rng))
    return censored(np.minimum(hazard, 1e30) ** (1 / truth["shape"]))


def _log_time_form(truth: Truth, rng: Generator) -> Columns:
    return censored(rng.weibull(truth["shape"], len(X)) / _unit_rates(truth, truth["sigma"], rng))


_KEYS = {"model": "gamma_process", "family": "weibull", "formula": "x"}
_PRIORS = COEFFICIENT_PRIORS | SHAPE_PRIOR
CASES = {
    "gamma_process": Case(
        _KEYS | {"form": "bugs", "priors": _PRIORS | {"sigma2": "inv_gamma(4, 1)"}}, _bugs_form
    ),
    "gamma_process_weibull": Case({**_KEYS, "priors": _PRIORS | {"sigma": "gamma(3, 8)"}}, _log_time_form),
}
