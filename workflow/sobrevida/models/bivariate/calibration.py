import numpy as np

from sobrevida.models.shared.calibration import Case, Columns, Generator, Truth, X, censored


def _pairs(truth: Truth, rng: Generator) -> Columns:
    """By rejection from independent pairs."""
    first, second, test = rng.uniform(size=(3, 400))
    kept = np.flatnonzero(2 * test < 1 + truth["tau"] * (1 - 2 * first) * (1 - 2 * second))[: len(X)]
    one = censored((-np.log(first[kept])) ** (1 / truth["shape[1]"]) / truth["rate[1]"])
    other = censored((-np.log(second[kept])) ** truth["sigma[2]"] * np.exp(truth["Intercept[2]"]))
    return one | {"time_2": other["time"], "event_2": other["event"]}


_PRIORS = {
    "shape[1]": "gamma(6, 4)",
    "rate[1]": "gamma(3, 3)",
    "sigma[2]": "gamma(6, 8)",
    "Intercept[2]": "normal(0, 0.7)",
    "tau": "beta(2, 1.5)",
}
CASES = {
    "bivariate_weibull": Case(
        {"model": "bivariate_weibull", "priors": _PRIORS},
        _pairs,
        {"time": ["time", "time_2"], "event": ["event", "event_2"]},
        from_prior={"tau": lambda share: 2 * share - 1},
    )
}
