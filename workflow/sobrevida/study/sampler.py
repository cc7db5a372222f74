"""The sampler's settings."""

from typing import Self

from pydantic import Field, model_validator

from sobrevida.study.base import Record
from sobrevida.study.limits import LIMITS, require_within

MIN_CHAINS = 4
MIN_ESS = 400


class Sampler(Record):
    chains: int = Field(MIN_CHAINS, ge=MIN_CHAINS, le=LIMITS["chains"])
    """Number of chains. The diagnostics need at least four."""
    warmup: int = Field(1000, ge=1, le=LIMITS["iterations"])
    """Warm-up iterations of each chain."""
    draws: int = Field(1000, ge=20, le=LIMITS["iterations"])
    """Draws kept from each chain."""
    adapt_delta: float = Field(0.9, gt=0, lt=1)
    """Target acceptance rate; a higher one takes smaller steps."""
    max_treedepth: int = Field(10, ge=1, le=20)
    """An iteration takes at most 2 to this power of steps."""
    min_ess_bulk: int = Field(MIN_ESS, ge=MIN_ESS, le=LIMITS["ess"])
    """The bulk effective sample size that every quantity must reach."""

    @property
    def iterations(self) -> int:
        return self.chains * (self.warmup + self.draws)

    @model_validator(mode="after")
    def _check_iterations(self) -> Self:
        require_within((), "all-iterations", self.iterations)
        return self

    def overridden_by(self, other: "Sampler") -> "Sampler":
        return self.model_copy(update=other.model_dump(exclude_unset=True))
