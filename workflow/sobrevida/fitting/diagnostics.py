"""The diagnostics that a run of the sampler must pass, and the more careful run that follows a failure."""

import math

import numpy as np

from sobrevida.fitting.cost import most_draws
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import lowest_ebfmi
from sobrevida.notes import Note
from sobrevida.results.fit import Numbers
from sobrevida.results.record import Attempt
from sobrevida.study.sampler import MIN_ESS, Sampler

MAX_RHAT = 1.01
MIN_EBFMI = 0.3


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def judge(summary: Numbers, statistics: Draws, sampler: Sampler, seed: int) -> Attempt:
    """Every comparison is written so that NaN fails it."""
    names = list(summary)

    def worst(statistic: str, sign: int) -> tuple[str, float]:
        name = names[int(np.argmax([sign * summary[name][statistic] for name in names]))]
        return name, summary[name][statistic]

    failures = []
    name, rhat = worst("rhat", 1)
    if not rhat < MAX_RHAT:
        failures.append(Note("sampling-rhat", name=name, rhat=rhat, most=MAX_RHAT))
    ess = {}
    for part, least in (("bulk", sampler.min_ess_bulk), ("tail", MIN_ESS)):
        name, ess[part] = worst(f"ess_{part}", -1)
        if not ess[part] >= least:
            failures.append(Note("sampling-ess", part=part, name=name, ess=np.floor(ess[part]), least=least))
    divergences = int(statistics["divergent__"].sum())
    if divergences:
        failures.append(Note("sampling-divergences", count=divergences))
    ebfmi = lowest_ebfmi(statistics["energy__"])
    if not ebfmi > MIN_EBFMI:
        failures.append(Note("sampling-ebfmi", ebfmi=ebfmi, least=MIN_EBFMI))
    return Attempt(
        sampler=sampler.model_dump(),
        seed=seed,
        max_rhat=_finite(rhat),
        min_ess_bulk=_finite(ess["bulk"]),
        min_ess_tail=_finite(ess["tail"]),
        divergences=divergences,
        treedepth_hits=int((statistics["treedepth__"] >= sampler.max_treedepth).sum()),
        min_ebfmi=_finite(ebfmi),
        failure_notes=failures,
    )


def more_careful(sampler: Sampler, failed: Attempt, quantities: int) -> Sampler:
    """Smaller steps, a longer warm-up, and two to four times the draws, by how far the ESS fell short."""
    shortfall = max(sampler.min_ess_bulk / (failed.min_ess_bulk or 1), MIN_ESS / (failed.min_ess_tail or 1))
    draws = sampler.draws * min(max(math.ceil(1.5 * shortfall), 2), 4)
    return sampler.model_copy(
        update={
            "warmup": 2 * sampler.warmup,
            "draws": min(draws, most_draws(sampler.chains, quantities)),
            "adapt_delta": max(0.99, (1 + sampler.adapt_delta) / 2),
            "max_treedepth": sampler.max_treedepth + 2,
        }
    )
