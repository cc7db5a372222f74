"""The sampler's settings."""

from pydantic import Field

from sobrevida.study.base import Record

MIN_CHAINS = 4
MIN_ESS = 400


class Sampler(Record):
    chains: int = Field(MIN_CHAINS, ge=MIN_CHAINS)
    """Number of chains. The diagnostics need at least four."""
    warmup: int = Field(1000, ge=1)
    """Warm-up iterations of each chain."""
    draws: int = Field(1000, ge=20)
    """Draws kept from each chain."""
    adapt_delta: float = Field(0.9, gt=0, lt=1)
    """Target acceptance rate; a higher one takes smaller steps."""
    max_treedepth: int = Field(10, ge=1, le=20)
    """An iteration takes at most 2 to this power of steps."""
    min_ess_bulk: int = Field(MIN_ESS, ge=MIN_ESS)
    """The bulk effective sample size that every quantity must reach."""

    def overridden_by(self, other: "Sampler") -> "Sampler":
        return self.model_copy(update=other.model_dump(exclude_unset=True))
