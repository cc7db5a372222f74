"""What a model's module provides."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, NamedTuple, Protocol

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.data.table import Table
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.plots import Panel
from sobrevida.maths.priors import Prior
from sobrevida.study.analysis import BaseAnalysis


class StatedPrior(NamedTuple):
    prior: Prior
    default: bool
    # What the prior is on, where that is not simply the quantity of its name.
    applies_to: str = ""
    positive: bool = False


class Estimate(NamedTuple):
    estimate: float
    se: float
    lower: float
    upper: float
    p_value: float = math.nan


class ChiSquare(NamedTuple):
    statistic: float
    df: int
    hypothesis: str


# Further results, each a file of its own: columns by name, by the file's stem.
Tables = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class LikelihoodFit:
    estimates: dict[str, Estimate]
    # The free parameters, in the order of the matrices. A nonparametric estimate has none.
    parameters: list[str] = field(default_factory=list)
    matrices: dict[str, Floats] = field(default_factory=dict)
    loglik: float | None = None
    tests: dict[str, ChiSquare] = field(default_factory=dict)
    tables: Tables = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Checks:
    """How well a fitted model suits its data."""

    panels: list[Panel] = field(default_factory=list)
    tests: dict[str, ChiSquare] = field(default_factory=dict)
    tables: Tables = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


class Posterior(Protocol):
    priors: dict[str, StatedPrior]

    def check_estimable(self) -> list[str]:
        """Warnings; raises NoEstimate if the answer would only echo a default prior."""
        ...

    def stan_data(self, sample: Sample) -> StanData:
        """For the whole sample or a part of it, always under the whole sample's priors."""
        ...

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData: ...

    def parameters(self, variables: Draws) -> Draws:
        """The quantities that all units share, from Stan's variables."""
        ...

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        """The quantities of single units, named like `alpha[3]`."""
        ...

    def derived(self, draws: Draws) -> Draws:
        """Functions of the parameters. They may rightly be constant, so the bar does not judge them."""
        ...

    def finite_moments(self) -> dict[str, float]:
        """For a quantity with a power tail, the order from which its moments are infinite."""
        ...

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        """(unit, draw) log-likelihoods on the time scale, with the unit's own effects integrated out."""
        ...

    def log_density_in_sample(self, draws: Draws, failures: Sample) -> Floats:
        """(unit, draw) log densities, given the effects that were fitted to those very units."""
        ...


class Model(Protocol):
    def describe(self, analysis: Any) -> str:
        """The model in words."""
        ...

    def prepare(self, analysis: Any, table: Table) -> Sample:
        """Raises InputError, or Problem, if the model cannot take these data."""
        ...

    def quantities(self, analysis: Any, sample: Sample) -> list[str]:
        """The names that a fit reports, in order."""
        ...

    def maximise(self, analysis: Any, sample: Sample) -> LikelihoodFit:
        """Only a model that allows `method: mle` has this."""
        ...

    def posterior(self, analysis: Any, sample: Sample) -> Posterior:
        """Only a model that allows `method: bayes` has this."""
        ...

    def check(self, analysis: Any, sample: Sample, point: Mapping[str, float]) -> Checks:
        """At the estimates, or at the draw of highest posterior density."""
        ...


def model_of(analysis: BaseAnalysis) -> Model:
    return import_module(analysis.module)
