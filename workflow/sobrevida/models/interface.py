"""What a model's module provides."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, Literal, NamedTuple, Protocol

import numpy as np
from scipy.special import chdtrc

from sobrevida.data.sample import Sample
from sobrevida.data.table import Table
from sobrevida.engines.interface import Run, StanData
from sobrevida.errors import InputError, Status
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.plots import Panel
from sobrevida.maths.priors import Prior
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.analysis import BaseAnalysis


class StatedPrior(NamedTuple):
    prior: Prior
    default: bool
    # What the prior is on, where that is not simply the quantity of its name.
    applies_to: str = ""
    positive: bool = False
    # The function of Stan's parameter x for which it is stated.
    of: Literal["x", "exp(x)", "exp(-x)", "1/x", "x^2"] = "x"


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
    # A parameter tested at its bound has half the p-value.
    at_bound: bool = False

    @property
    def p_value(self) -> float:
        return float(chdtrc(self.df, self.statistic)) / (2 if self.at_bound and self.statistic else 1)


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
    causes: dict[str, Status] = field(default_factory=dict)


@dataclass(frozen=True)
class Checks:
    """How well a fitted model suits its data."""

    panels: list[Panel] = field(default_factory=list)
    tests: dict[str, ChiSquare] = field(default_factory=dict)
    tables: Tables = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


class Evidence(NamedTuple):
    """A Bayesian measure of the evidence on a hypothesis."""

    value: float
    mcse: float
    # The posterior SD of that whose mean is the value, if it is a mean.
    sd: float | None
    measure: str
    hypothesis: str
    in_words: str


@dataclass(frozen=True)
class Findings:
    """What a model concludes from its draws, beyond their summaries."""

    evidence: dict[str, Evidence] = field(default_factory=dict)
    # The median and limits of some quantities, by quadrature.
    exact: dict[str, dict[str, float]] = field(default_factory=dict)
    # Further rows of the summary: for each, a quantity and the level of its interval.
    other_levels: dict[str, tuple[str, float]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


def stream_of(draws: Floats) -> np.random.Generator:
    """For what is drawn after the sampler has run: the same draws always give the same stream."""
    return np.random.default_rng(np.ascontiguousarray(draws.ravel()[:4]).view(np.uint32))


# Runs the sampler on a posterior and its sample, under a seed of the given label.
Runner = Callable[["Posterior", Sample, str], Run]


class Posterior:
    priors: dict[str, StatedPrior]
    # Priors that are none of the usual distributions: each one's name and its words, by what it is for.
    other_priors: dict[str, tuple[str, str]] = {}
    # The stems of derived quantities that reports fold away.
    folded: tuple[str, ...] = ()
    # Why some quantities have no mean, in a few words.
    why_no_moments = ""
    # The status of each cause, where there are causes.
    causes: dict[str, Status] = {}

    def check_estimable(self) -> list[str]:
        """Warnings; raises NoEstimate if the posterior is improper, or would only echo a default prior."""
        return []

    def stan_data(self, sample: Sample) -> StanData:
        """For the whole sample or a part of it, always under the whole sample's priors."""
        raise NotImplementedError

    def initial_values(self, sample: Sample, rng: np.random.Generator) -> StanData:
        raise NotImplementedError

    def run(self, sample: Sample, runner: Runner) -> Run:
        """A posterior made of independent parts runs the sampler on each."""
        return runner(self, sample, "")

    def parameters(self, variables: Draws) -> Draws:
        """The quantities that all units share, from Stan's variables."""
        raise NotImplementedError

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> Draws:
        """The quantities that reports fold away, such as a single unit's `alpha[3]`."""
        return {}

    def derived(self, draws: Draws) -> Draws:
        """Functions of the parameters. They may rightly be constant, so the bar does not judge them."""
        return {}

    def finite_moments(self) -> dict[str, float]:
        """For a quantity with a power tail, the order from which its moments are infinite."""
        return {}

    def findings(self, draws: Draws) -> Findings:
        return Findings()

    def loglik(self, draws: Draws, sample: Sample) -> Floats:
        """(unit, draw) log-likelihoods on the time scale, with the unit's own effects integrated out."""
        raise NotImplementedError

    def log_density_in_sample(self, draws: Draws, failures: Sample) -> Floats:
        """(unit, draw) log densities, given the effects that were fitted to those very units."""
        return self.loglik(draws, failures)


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

    def by_quadrature(self, analysis: Any, sample: Sample) -> dict[str, dict[str, float]]:
        """Medians and limits with no sampling. Only a model that allows `priors: reference` has this."""
        ...

    def check(self, analysis: Any, sample: Sample, fitted: Uncertainty) -> Checks:
        """Plots and tests of how well the fit suits the data."""
        ...


def model_of(analysis: BaseAnalysis) -> Model:
    return import_module(analysis.module)


def checked_sample(analysis: BaseAnalysis, table: Table) -> tuple[Sample, list[str]]:
    """The sample, and the quantities that a fit will report. Raises InputError, or Problem."""
    model = model_of(analysis)
    sample = model.prepare(analysis, table)
    quantities = model.quantities(analysis, sample)
    for quantity, count in Counter([*quantities, "quantity", "coefficients"]).items():
        if count > 1:
            raise InputError(
                f"The results use the name '{quantity}'. Write I({quantity}), or rename the column."
            )
    if analysis.method == "bayes":
        model.posterior(analysis, sample)
    return sample, quantities
