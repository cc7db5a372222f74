"""What an engine offers."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np

from sobrevida.maths.arrays import Draws
from sobrevida.study.sampler import Sampler

StanData = Mapping[str, Any]
SAMPLER_COLUMNS = ("lp__", "stepsize__", "treedepth__", "n_leapfrog__", "divergent__", "energy__")


class Run(NamedTuple):
    variables: Draws
    sampler: Draws


def joined(runs: Mapping[str, Run]) -> Run:
    """Independent runs of equal length as one. A variable is named `<label>:<name>`."""
    variables = {
        f"{label}:{name}": values for label, run in runs.items() for name, values in run.variables.items()
    }
    worst: dict[str, Any] = {"stepsize__": np.min, "treedepth__": np.max, "divergent__": np.max}
    return Run(
        variables,
        {
            name: worst.get(name, np.sum)([run.sampler[name] for run in runs.values()], axis=0)
            for name in SAMPLER_COLUMNS
        },
    )


def part_of(variables: Draws, label: str) -> Draws:
    """One run's variables, out of those that `joined` gave."""
    return {
        name.rpartition(":")[2]: values
        for name, values in variables.items()
        if name.rpartition(":")[0] == label
    }


class Program(Protocol):
    @property
    def versions(self) -> dict[str, str]: ...

    def sample(
        self, data: StanData, inits: Sequence[StanData], sampler: Sampler, seed: int, threads: int
    ) -> Run:
        """One chain from each of `inits`. The draws do not depend on `threads`."""
        ...
