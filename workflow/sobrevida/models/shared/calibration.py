"""A case for simulation-based calibration: proper priors, and a generator of data that shares no code with
the Stan program's likelihood."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.models.registry import Analysis
from sobrevida.study.analysis import Parametric
from sobrevida.study.loading import validated

# The true values, under the keys of the priors that they were drawn from.
Truth = Mapping[str, float]
Columns = dict[str, Any]
Generator = np.random.Generator
# Few units, so that the priors and their Jacobians matter.
X = np.linspace(-1, 1, 12)
COEFFICIENT_PRIORS = {"Intercept": "normal(0, 0.7)", "x": "normal(0, 0.7)"}
SHAPE_PRIOR = {"shape": "gamma(6, 4)"}


@dataclass(frozen=True)
class Case:
    keys: dict[str, Any]
    generate: Callable[[Truth, Generator], Columns]
    dataset: dict[str, Any] = field(default_factory=lambda: {"time": "time", "event": "event"})
    # The truth, where the prior is improper and yet exactly calibrated whatever the truth is.
    fixed: Truth = field(default_factory=dict)
    # For a prior that is stated for a function of its quantity: the quantity, given a draw from the prior.
    from_prior: Mapping[str, Callable[[float], float]] = field(default_factory=dict)

    @cached_property
    def analysis(self) -> Parametric:
        return validated(Analysis, {"dataset": "simulated", "method": "bayes"} | self.keys)


def true_scales(truth: Truth) -> Floats:
    return np.exp(truth["Intercept"] + truth["x"] * X)


def censored(life: Floats, limit: Floats | float = 2.5) -> Columns:
    return {"time": np.clip(life, 1e-200, limit), "event": 1 * (life < limit), "x": X}
