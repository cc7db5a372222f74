"""What a model's module provides."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any, NamedTuple, Protocol

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import StanData
from sobrevida.maths.arrays import Draws, Floats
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
    p_value: float


@dataclass(frozen=True)
class LikelihoodFit:
    estimates: dict[str, Estimate]
    # The free parameters, in the order of the matrices.
    parameters: list[str]
    covariance: Floats
    information: Floats
    loglik: float
    # Chi-square tests: a statistic and its degrees of freedom.
    tests: dict[str, tuple[float, int]]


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

    def quantities(self, analysis: Any, sample: Sample) -> list[str]:
        """The names that a fit reports, in order."""
        ...

    def posterior(self, analysis: Any, sample: Sample) -> Posterior: ...

    def maximise(self, analysis: Any, sample: Sample) -> LikelihoodFit:
        """Only a model that allows `method: mle` has this."""
        ...


def model_of(analysis: BaseAnalysis) -> Model:
    return import_module(analysis.module)
