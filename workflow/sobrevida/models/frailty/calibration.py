import numpy as np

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


def _clusters(truth: Truth, rng: Generator) -> Columns:
    variance, cluster = truth["frailty_variance"], np.arange(len(X)) % 4
    frailty = np.maximum(rng.gamma(1 / variance, variance, 4)[cluster], 1e-30)
    life = true_scales(truth) * rng.exponential(1 / frailty) ** (1 / truth["shape"])
    return censored(life) | {"cluster": cluster}


_PRIORS = COEFFICIENT_PRIORS | SHAPE_PRIOR | {"frailty_variance": "gamma(2, 3)"}
CASES = {
    "shared_frailty": Case(
        {"model": "shared_frailty", "cluster": "cluster", "formula": "x", "priors": _PRIORS}, _clusters
    )
}
