"""Samples a posterior, once more if the first run fails its diagnostics."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.engines.interface import Program, Run
from sobrevida.errors import SamplingError
from sobrevida.fitting.diagnostics import judge, more_careful
from sobrevida.fitting.seeds import derive_seed
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import summarise
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.models.shared.posterior import Posterior
from sobrevida.notes import Note, verbatim
from sobrevida.progress import stage
from sobrevida.quantities import Quantity, QuantityDraws, keyed_by_name
from sobrevida.results.record import Attempt
from sobrevida.study.sampler import Sampler

# Stan's variables and a random stream, to the quantities that are kept and judged.
Extract = Callable[[Draws, np.random.Generator], QuantityDraws]
Summaries = dict[Quantity, dict[str, float]]


@dataclass
class Chains:
    """The last run's draws, and the verdict on every run."""

    attempts: list[Attempt]
    draws: QuantityDraws = field(default_factory=dict)
    statistics: Draws = field(default_factory=dict)
    summary: Summaries = field(default_factory=dict)

    @property
    def passed(self) -> bool:
        return not self.attempts[-1].failure_notes


@dataclass(frozen=True)
class Sampling:
    program: Program
    sampler: Sampler
    seed: int
    threads: int = 1

    def _once(
        self,
        posterior: Posterior,
        sample: Sample,
        extract: Extract,
        sampler: Sampler,
        seed: int,
        confidence: Confidence,
    ) -> Chains:
        rng = np.random.default_rng(seed)

        def runner(part: Posterior, rows: Sample, label: str) -> Run:
            inits = [part.initial_values(rows, rng) for _ in range(sampler.chains)]
            own_seed = derive_seed(seed, "part", label) if label else seed
            with stage(lambda: verbatim(label) if label else None):
                return self.program.sample(part.stan_data(rows), inits, sampler, own_seed, self.threads)

        try:
            run = posterior.run(sample, runner)
        except SamplingError as error:
            failure = Note("sampling-stopped", error=error.note)
            return Chains([Attempt(sampler=sampler.model_dump(), seed=seed, failure_notes=[failure])])
        draws = extract(run.variables, rng)
        summary = {quantity: summarise(values, confidence) for quantity, values in draws.items()}
        return Chains(
            [judge(keyed_by_name(summary), run.sampler, sampler, seed)], draws, run.sampler, summary
        )

    def run(
        self, posterior: Posterior, sample: Sample, extract: Extract, confidence: Confidence = USUAL
    ) -> Chains:
        """`confidence` is that of the summary's limits. The draws do not depend on it."""
        chains = self._once(posterior, sample, extract, self.sampler, self.seed, confidence)
        if not chains.passed:
            (first,) = chains.attempts
            careful = more_careful(self.sampler, first, len(chains.summary))
            del chains
            with stage(Note("progress-second-attempt")):
                seed = derive_seed(self.seed, "retry")
                chains = self._once(posterior, sample, extract, careful, seed, confidence)
            chains.attempts.insert(0, first)
        return chains
