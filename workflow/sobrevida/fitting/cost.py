"""Whether a Bayesian fit's draws can be made and held."""

from sobrevida.notes import Note
from sobrevida.study.analysis import BaseAnalysis, Parametric
from sobrevida.study.base import Problem
from sobrevida.study.limits import LIMITS, require_within
from sobrevida.study.sampler import Sampler


def most_draws(chains: int, quantities: int) -> int:
    """Of each chain."""
    return LIMITS["stored-draws"] // (chains * max(quantities, 1))


def check_sampling_cost(analysis: BaseAnalysis, quantities: int, inherited: Sampler | None = None) -> None:
    """`inherited` is the run's sampler, as the study overrides it. Raises Problem."""
    if not isinstance(analysis, Parametric) or analysis.method != "bayes":
        return
    sampler = (inherited or Sampler()).overridden_by(analysis.sampler)
    require_within(("sampler",), "all-iterations", sampler.iterations)
    if sampler.draws > most_draws(sampler.chains, quantities):
        refusal = Note(
            "limit-stored-draws",
            chains=sampler.chains,
            draws=sampler.draws,
            quantities=quantities,
            most=LIMITS["stored-draws"],
        )
        raise Problem(("sampler",), refusal)
