"""What a model's posterior provides to the sampler, and what it makes of the draws."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Run, StanData
from sobrevida.errors import Status
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.maths.priors import Prior
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws, Role, indexed

# The median and the limits of some quantities, by quadrature.
Exact = dict[Quantity, dict[str, float]]


class StatedPrior(NamedTuple):
    prior: Prior
    default: bool
    # What the prior is on, where that is not simply its own quantity.
    applies_to: Note | None = None
    positive: bool = False
    # The function of Stan's parameter x for which it is stated.
    of: Literal["x", "exp(x)", "exp(-x)", "1/x", "x^2"] = "x"
    # For an intercept: the scale or the rate, if the prior is stated for that instead.
    stated_for: Role | None = None


class Evidence(NamedTuple):
    """A Bayesian measure of the evidence on a hypothesis."""

    kind: str
    value: float
    mcse: float
    # If `value` is a posterior mean, such as a discrepancy's, this is the posterior standard deviation.
    sd: float | None
    measure: Note
    hypothesis: Note
    in_words: Note
    # The null, in short, and the cause that it is of.
    subject: str | None = None
    part: str | None = None

    @property
    def name(self) -> str:
        return indexed(self.kind, self.subject, self.part)


@dataclass(frozen=True)
class Inferences:
    """What a model concludes from its draws, beyond their summaries."""

    evidence: list[Evidence] = field(default_factory=list)
    exact: Exact = field(default_factory=dict)
    # Further rows of the summary. Each gives the interval of a quantity at its own `level`.
    other_levels: list[Quantity] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)


def stream_of(draws: Floats) -> np.random.Generator:
    """For what is drawn after the sampler has run: the same draws always give the same stream."""
    return np.random.default_rng(np.ascontiguousarray(draws.ravel()[:4]).view(np.uint32))


# Runs the sampler on a posterior and its sample, under a seed of the given label.
Runner = Callable[["Posterior", Sample, str], Run]


class Posterior:
    priors: dict[Quantity, StatedPrior]
    # Priors that are none of the usual distributions: each one's name and its words, by what it is for.
    other_priors: dict[str, tuple[str, Note]] = {}
    # The derived quantities that reports fold away.
    folded: tuple[Role, ...] = ()
    why_no_moments: Note | None = None
    # The status of each cause, where there are causes.
    causes: dict[str, Status] = {}

    def check_estimable(self) -> list[Note]:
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

    def parameters(self, variables: Draws) -> QuantityDraws:
        """The quantities that all units share, from Stan's variables."""
        raise NotImplementedError

    def unit_effects(self, variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        """The quantities that reports fold away, such as a single unit's `alpha[3]`."""
        return {}

    def derived(self, draws: QuantityDraws) -> QuantityDraws:
        """Functions of the parameters. They may rightly be constant, so the diagnostics leave them out."""
        return {}

    def finite_moments(self) -> dict[Quantity, float]:
        """For a quantity with a power tail, the order from which its moments are infinite."""
        return {}

    def inferences(self, draws: QuantityDraws) -> Inferences:
        return Inferences()

    def loglik(self, draws: QuantityDraws, sample: Sample) -> Floats:
        """(unit, draw) log-likelihoods on the time scale, with the unit's own effects integrated out."""
        raise NotImplementedError

    def log_density_in_sample(self, draws: QuantityDraws, failures: Sample) -> Floats:
        """(unit, draw) log densities, given the effects that were fitted to those very units."""
        return self.loglik(draws, failures)
