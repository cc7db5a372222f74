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


def _weibull(truth: Truth, rng: Generator) -> Columns:
    return censored(true_scales(truth) * rng.weibull(truth["shape"], len(X)))


def _inspected_lognormal(truth: Truth, rng: Generator) -> Columns:
    ends = np.array([np.nan, 0.5, 1, 2, np.nan])
    place = np.searchsorted(ends[1:-1], rng.lognormal(np.log(truth["scale"]), truth["sigma"], 6))
    return {"lower": ends[place], "upper": ends[place + 1]}


def _kumaraswamy(truth: Truth, rng: Generator) -> Columns:
    failed = rng.beta(1, truth["outer"], len(X)) ** (1 / truth["inner"])
    return censored(-true_scales(truth) * np.log1p(-np.minimum(failed, 1 - 1e-16)))


def _type_two(truth: Truth, rng: Generator) -> Columns:
    life = truth["scale"] * rng.weibull(truth["shape"], len(X))
    return censored(life, np.sort(life)[3] * (1 + 1e-12))


CASES = {
    "regression": Case(
        {"model": "weibull", "formula": "x", "priors": COEFFICIENT_PRIORS | SHAPE_PRIOR}, _weibull
    ),
    "regression_inspected": Case(
        {"model": "lognormal", "priors": {"scale": "gamma(2, 2)", "sigma": "gamma(4, 4)"}},
        _inspected_lognormal,
        {"lower": "lower", "upper": "upper"},
    ),
    "kumaraswamy": Case(
        {
            "model": "kumaraswamy_exponential",
            "formula": "x",
            "priors": COEFFICIENT_PRIORS | {"inner": "gamma(4, 2)", "outer": "gamma(3, 2)"},
        },
        _kumaraswamy,
    ),
    # Under type II censoring, the reference prior's intervals have exactly their nominal coverage.
    "reference_weibull": Case(
        {"model": "weibull", "priors": "reference"}, _type_two, fixed={"shape": 1.5, "scale": 3}
    ),
}
