"""One data set, and an analysis of it by each registered model."""

import numpy as np
import pandas as pd

from sobrevida.maths.families import FAMILIES

ROWS = 90
SAMPLED = {"method": "bayes", "engine": "stanli", "sampler": {"warmup": 300, "draws": 500}}
LIFETIMES = {"time": "t", "event": "e"}
# The keys that each model needs, beside `model` and its covariates.
KEYS = {
    **dict.fromkeys(FAMILIES, LIFETIMES),
    # Each of these two has a maximum only for data from well inside it.
    "lomax": {"time": "heavy"},
    "kumaraswamy_exponential": {"time": "early"},
    "kaplan_meier": LIFETIMES,
    "cox": LIFETIMES,
    "tobit": {"time": "t", "family": "lognormal", "limit": 3},
    "gamma_process": {"time": "heavy"} | SAMPLED,
    "competing_risks": {"time": "t", "cause": "cause", "censored_value": "running"},
    "bivariate_weibull": {"time": ["t", "t2"], "event": ["e", "e2"]},
    "shared_frailty": LIFETIMES | {"cluster": "batch"},
    "accelerated_life": LIFETIMES | {"relation": "eyring", "stress": "heat", "stress_unit": "celsius"},
    "gamma_process_cox": LIFETIMES | {"cuts": [3, 6, 10, 15, 25]} | SAMPLED,
}
WITHOUT_FORMULA = ("kaplan_meier", "accelerated_life")


def units(seed=4):
    """Lifetimes that wear out, depend on `x`, `site` and `heat`, and share a frailty within each `batch`."""
    rng = np.random.default_rng(seed)
    x, site = rng.normal(5, 2, ROWS), np.resize(["north", "south"], ROWS)
    heat, batch = np.repeat([80, 110, 140], ROWS // 3), np.arange(ROWS) % 15
    scale = np.exp(1.5 + 0.2 * x - 0.5 * (site == "south") - 0.005 * (heat - 110))
    life = scale * (rng.exponential(size=ROWS) / rng.gamma(2, 0.5, 15)[batch]) ** (1 / 3)
    limit = rng.exponential(60, ROWS)
    return pd.DataFrame(
        {
            "t": np.minimum(life, limit),
            "e": 1 * (life <= limit),
            "t2": scale * rng.weibull(2, ROWS),
            "e2": 1,
            "heavy": scale * rng.pareto(1.2, ROWS),
            "early": -scale * np.log1p(-(rng.beta(1, 2, ROWS) ** (1 / 0.5))),
            "cause": np.where(life <= limit, rng.choice(["crack", "wear"], ROWS), "running"),
            "x": x,
            "site": site,
            "heat": heat,
            "batch": batch,
        }
    )
