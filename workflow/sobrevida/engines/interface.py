"""What an engine offers."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from sobrevida.maths.arrays import Draws
from sobrevida.study.sampler import Sampler

StanData = Mapping[str, Any]
SAMPLER_COLUMNS = ("lp__", "stepsize__", "treedepth__", "n_leapfrog__", "divergent__", "energy__")


class Run(NamedTuple):
    variables: Draws
    sampler: Draws


class Program(Protocol):
    @property
    def versions(self) -> dict[str, str]: ...

    def sample(
        self, data: StanData, inits: Sequence[StanData], sampler: Sampler, seed: int, threads: int
    ) -> Run:
        """One chain from each of `inits`. The draws do not depend on `threads`."""
        ...
