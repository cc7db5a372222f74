import numpy as np

from sobrevida.models.shared.calibration import (
    COEFFICIENT_PRIORS,
    Case,
    Columns,
    Generator,
    Truth,
    X,
    true_scales,
)


def _with_excess_zeros(truth: Truth, rng: Generator) -> Columns:
    from scipy.special import expit, ndtri  # a plan lists the cases, and is spared the import

    response = true_scales(truth) * np.exp(truth["sigma"] * ndtri(rng.power(truth["power"], len(X))))
    zero = rng.uniform(size=len(X)) < expit(truth["excess[Intercept]"] + truth["excess[x]"] * X)
    return {"time": np.where(zero, 0, response), "x": X}


_PRIORS = COEFFICIENT_PRIORS | {
    "sigma": "gamma(6, 6)",
    "power": "lognormal(0, 0.5)",
    "excess[Intercept]": "normal(-1, 1)",
    "excess[x]": "normal(0, 1)",
}
_KEYS = {"model": "tobit", "family": "log_power_normal", "limit": 0.4, "excess_zeros": True, "formula": "x"}
CASES = {"tobit": Case(_KEYS | {"priors": _PRIORS}, _with_excess_zeros, {"time": "time"})}
