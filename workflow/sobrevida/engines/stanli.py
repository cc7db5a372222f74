"""Runs a Stan program in stanli, which needs no compiler."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import stanli

from sobrevida.engines.interface import SAMPLER_COLUMNS, Run, StanData
from sobrevida.engines.iterations import counting_iterations
from sobrevida.errors import EngineError, SamplingError
from sobrevida.notes import Note, verbatim
from sobrevida.study.sampler import Sampler


@dataclass(frozen=True)
class StanliProgram:
    source: Path

    @property
    def versions(self) -> dict[str, str]:
        return {"stanli": stanli.__version__}

    def check(self) -> None:
        try:
            stanli.stan_to_mir(self.source.read_text("utf-8"), include_paths=[self.source.parent])
        except RuntimeError as error:
            raise EngineError(
                Note("engine-stanli-cannot-compile", source=self.source, detail=error)
            ) from None

    def sample(
        self, data: StanData, inits: Sequence[StanData], sampler: Sampler, seed: int, threads: int
    ) -> Run:
        model = stanli.Model(stan_file=self.source, data=dict(data))
        try:
            with counting_iterations(len(inits), sampler) as refresh:
                fit = model.sample(
                    chains=len(inits),
                    seed=seed,
                    warmup=sampler.warmup,
                    samples=sampler.draws,
                    delta=sampler.adapt_delta,
                    max_depth=sampler.max_treedepth,
                    inits=np.array([model.unconstrain(dict(values)) for values in inits]),
                    parallel_chains=min(threads, len(inits)),
                    refresh=refresh,
                )
        except RuntimeError as error:
            raise SamplingError(verbatim(error)) from None
        return Run(
            variables={name: fit.draws(name) for name in fit.variables},
            sampler={name: fit[name].reshape(len(inits), -1) for name in SAMPLER_COLUMNS},
        )
