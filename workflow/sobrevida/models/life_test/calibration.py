import numpy as np

from sobrevida.models.shared.calibration import Case, Columns, Generator, Truth, censored


def _level_rates(truth: Truth, rng: Generator) -> Columns:
    stress = np.array([2.0, 3, 5])
    rates = (
        rng.gamma(np.exp(truth["sigma"] * rng.normal(size=3) - truth["Intercept"])) * stress ** truth["power"]
    )
    return censored(rng.exponential(1 / np.maximum(rates, 1e-30).repeat(4))) | {"stress": stress.repeat(4)}


# With fixed rates, a life test runs the program of any regression.
_KEYS = {
    "model": "accelerated_life",
    "family": "exponential",
    "relation": "inverse_power",
    "stress": "stress",
    "level_rates": "gamma_random_effect",
    "priors": {"Intercept": "normal(0, 0.7)", "power": "normal(0, 0.7)", "sigma": "gamma(3, 8)"},
}
CASES = {"gamma_process_levels": Case(_KEYS, _level_rates)}
