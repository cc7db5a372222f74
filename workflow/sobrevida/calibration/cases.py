"""For each Stan program: proper priors, and a generator of data that shares no code with its likelihood."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.study.analysis import Parametric
from sobrevida.study.loading import validated
from sobrevida.study.registry import Analysis

Truth = Mapping[str, float]
Columns = dict[str, Any]
Generator = np.random.Generator
# Few units, so that the priors and their Jacobians matter.
X = np.linspace(-1, 1, 12)
REGRESSION = {"Intercept": "normal(0, 0.7)", "x": "normal(0, 0.7)"}
SHAPE = {"shape": "gamma(6, 4)"}


@dataclass(frozen=True)
class Case:
    keys: dict[str, Any]
    generate: Callable[[Truth, Generator], Columns]
    dataset: dict[str, Any] = field(default_factory=lambda: {"time": "time", "event": "event"})
    # The truth, where the prior is improper and yet exactly calibrated whatever the truth is.
    fixed: Truth = field(default_factory=dict)

    @cached_property
    def analysis(self) -> Parametric:
        return validated(Analysis, {"dataset": "simulated", "method": "bayes"} | self.keys)


def _scale(truth: Truth) -> Floats:
    return np.exp(truth["Intercept"] + truth["x"] * X)


def _censored(life: Floats, limit: Floats | float = 2.5) -> Columns:
    return {"time": np.clip(life, 1e-200, limit), "event": 1 * (life < limit), "x": X}


def _weibull(truth: Truth, rng: Generator) -> Columns:
    return _censored(_scale(truth) * rng.weibull(truth["shape"], len(X)))


def _inspected_lognormal(truth: Truth, rng: Generator) -> Columns:
    ends = np.array([np.nan, 0.5, 1, 2, np.nan])
    place = np.searchsorted(ends[1:-1], rng.lognormal(np.log(truth["scale"]), truth["sigma"], 6))
    return {"lower": ends[place], "upper": ends[place + 1]}


def _kumaraswamy(truth: Truth, rng: Generator) -> Columns:
    failed = rng.beta(1, truth["outer"], len(X)) ** (1 / truth["inner"])
    return _censored(-_scale(truth) * np.log1p(-np.minimum(failed, 1 - 1e-16)))


def _tobit(truth: Truth, rng: Generator) -> Columns:
    from scipy.special import expit, ndtri

    response = _scale(truth) * np.exp(truth["sigma"] * ndtri(rng.power(truth["power"], len(X))))
    zero = rng.uniform(size=len(X)) < expit(truth["excess[Intercept]"] + truth["excess[x]"] * X)
    return {"time": np.where(zero, 0, response), "x": X}


def _unit_rates(truth: Truth, sigma: float, rng: Generator) -> Floats:
    return np.maximum(rng.gamma(np.exp(sigma * rng.normal(size=len(X)))), 1e-200) / _scale(truth)


def _gamma_process(truth: Truth, rng: Generator) -> Columns:
    hazard = rng.exponential(1 / _unit_rates(truth, truth["sigma2"] ** 0.5, rng))
    return _censored(np.minimum(hazard, 1e30) ** (1 / truth["shape"]))


def _gamma_process_weibull(truth: Truth, rng: Generator) -> Columns:
    return _censored(rng.weibull(truth["shape"], len(X)) / _unit_rates(truth, truth["sigma"], rng))


def _reference(truth: Truth, rng: Generator) -> Columns:
    life = truth["scale"] * rng.weibull(truth["shape"], len(X))
    return _censored(life, np.sort(life)[3] * (1 + 1e-12))


def _pairs(truth: Truth, rng: Generator) -> Columns:
    first, second, test = rng.uniform(size=(3, 400))
    kept = np.flatnonzero(2 * test < 1 + truth["tau"] * (1 - 2 * first) * (1 - 2 * second))[: len(X)]
    one = _censored((-np.log(first[kept])) ** (1 / truth["shape[1]"]) / truth["rate[1]"])
    other = _censored((-np.log(second[kept])) ** truth["sigma[2]"] * np.exp(truth["Intercept[2]"]))
    return one | {"time_2": other["time"], "event_2": other["event"]}


def _frailty(truth: Truth, rng: Generator) -> Columns:
    variance, cluster = truth["frailty_variance"], np.arange(len(X)) % 4
    frailty = np.maximum(rng.gamma(1 / variance, variance, 4)[cluster], 1e-30)
    return _censored(_scale(truth) * rng.exponential(1 / frailty) ** (1 / truth["shape"])) | {
        "cluster": cluster
    }


def _level_rates(truth: Truth, rng: Generator) -> Columns:
    stress = np.array([2.0, 3, 5])
    rates = (
        rng.gamma(np.exp(truth["sigma"] * rng.normal(size=3) - truth["Intercept"])) * stress ** truth["power"]
    )
    return _censored(rng.exponential(1 / np.maximum(rates, 1e-30).repeat(4))) | {"stress": stress.repeat(4)}


def _grouped(increments: Floats, truth: Truth, rng: Generator) -> Columns:
    """In the intervals that end at 1, 2 and 3."""
    outlived = np.searchsorted(increments.cumsum(), rng.exponential(np.exp(-truth["x"] * X)))
    return _censored(outlived + 0.5, 3.0) | {"time": np.minimum(outlived + 1, 3)}


_COX = {
    "model": "gamma_process_cox",
    "formula": "x",
    "cuts": [1, 2],
    "confidence": 3,
    "priors": {"x": "normal(0, 0.7)"},
}
_COX |= {"guess": {"shape": 2, "scale": 3}}
_ENDS = np.arange(4) / 3
_TOBIT = {
    "sigma": "gamma(6, 6)",
    "power": "lognormal(0, 0.5)",
    "excess[Intercept]": "normal(-1, 1)",
    "excess[x]": "normal(0, 1)",
}
_PAIRS = {
    "shape[1]": "gamma(6, 4)",
    "rate[1]": "gamma(3, 3)",
    "sigma[2]": "gamma(6, 8)",
    "Intercept[2]": "normal(0, 0.7)",
    "tau": "beta(2, 1.5)",
}
_LEVELS = {
    "model": "accelerated_life",
    "family": "exponential",
    "relation": "inverse_power",
    "stress": "stress",
}
CASES = {
    "regression": Case({"model": "weibull", "formula": "x", "priors": REGRESSION | SHAPE}, _weibull),
    "regression_inspected": Case(
        {"model": "lognormal", "priors": {"scale": "gamma(2, 2)", "sigma": "gamma(4, 4)"}},
        _inspected_lognormal,
        {"lower": "lower", "upper": "upper"},
    ),
    "kumaraswamy": Case(
        {
            "model": "kumaraswamy_exponential",
            "formula": "x",
            "priors": REGRESSION | {"inner": "gamma(4, 2)", "outer": "gamma(3, 2)"},
        },
        _kumaraswamy,
    ),
    "tobit": Case(
        {
            "model": "tobit",
            "family": "log_power_normal",
            "limit": 0.4,
            "excess_zeros": True,
            "formula": "x",
            "priors": REGRESSION | _TOBIT,
        },
        _tobit,
        {"time": "time"},
    ),
    "gamma_process": Case(
        {
            "model": "gamma_process",
            "family": "weibull",
            "form": "bugs",
            "formula": "x",
            "priors": REGRESSION | SHAPE | {"sigma2": "inv_gamma(4, 1)"},
        },
        _gamma_process,
    ),
    "gamma_process_weibull": Case(
        {
            "model": "gamma_process",
            "family": "weibull",
            "formula": "x",
            "priors": REGRESSION | SHAPE | {"sigma": "gamma(3, 8)"},
        },
        _gamma_process_weibull,
    ),
    # Under type II censoring, the reference prior's intervals have exactly their nominal coverage.
    "reference_weibull": Case(
        {"model": "weibull", "priors": "reference"}, _reference, fixed={"shape": 1.5, "scale": 3}
    ),
    "bivariate_weibull": Case(
        {"model": "bivariate_weibull", "priors": _PAIRS},
        _pairs,
        {"time": ["time", "time_2"], "event": ["event", "event_2"]},
    ),
    "shared_frailty": Case(
        {
            "model": "shared_frailty",
            "cluster": "cluster",
            "formula": "x",
            "priors": REGRESSION | SHAPE | {"frailty_variance": "gamma(2, 3)"},
        },
        _frailty,
    ),
    "gamma_process_levels": Case(
        _LEVELS
        | {
            "level_rates": "gamma_random_effect",
            "priors": {"Intercept": "normal(0, 0.7)", "power": "normal(0, 0.7)", "sigma": "gamma(3, 8)"},
        },
        _level_rates,
    ),
    "gamma_process_cox": Case(
        _COX, lambda truth, rng: _grouped(rng.gamma(3 * np.diff(_ENDS**2), 1 / 3), truth, rng)
    ),
    "gamma_process_hazard": Case(
        _COX | {"prior_on": "hazard"},
        lambda truth, rng: _grouped(rng.gamma(3 * np.diff(2 * _ENDS), 1 / 3).cumsum() / 3, truth, rng),
    ),
}
