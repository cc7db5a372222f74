"""Each unit's predictive ordinate, given all the others."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.fitting.sampling import Sampling
from sobrevida.fitting.seeds import derive_seed
from sobrevida.maths import predictive
from sobrevida.models.shared.posterior import Posterior
from sobrevida.notes import Note
from sobrevida.progress import stage
from sobrevida.quantities import QuantityDraws
from sobrevida.results.ordinates import UnitOrdinate

MOST_REFITS = 10
LARGEST_MCSE = 0.5
# Log-likelihoods held in memory at once.
BLOCK_SIZE = 2_000_000


def _chains_by_draws(draws: QuantityDraws) -> tuple[int, ...]:
    return next(iter(draws.values())).shape


def _blocks(sample: Sample, draws: QuantityDraws) -> Iterator[Sample]:
    units = max(1, BLOCK_SIZE // math.prod(_chains_by_draws(draws)))
    for start in range(0, len(sample), units):
        yield sample.subset(slice(start, start + units))


def _refit(
    posterior: Posterior, sample: Sample, unit: int, draws: QuantityDraws, sampling: Sampling
) -> predictive.Ordinate | None:
    """The ordinate from a fit without the unit; None if that fails its diagnostics, or is too imprecise."""
    left_out = sample.units == unit
    sampling = replace(sampling, seed=derive_seed(sampling.seed, "without", unit))
    chains = sampling.run(
        posterior, sample.without_one(left_out), lambda found, _: posterior.parameters(found)
    )
    if not chains.passed:
        return None
    logliks = (
        posterior.loglik(fit, sample.subset(left_out)).reshape(_chains_by_draws(fit))
        for fit in (chains.draws, draws)
    )
    ordinate = predictive.bridged(*logliks)
    return ordinate if ordinate.mcse < LARGEST_MCSE else None


def leave_one_out(
    posterior: Posterior, sample: Sample, draws: QuantityDraws, sampling: Sampling
) -> list[UnitOrdinate]:
    """By importance sampling; the units for which that is least safe are refitted."""
    layout = _chains_by_draws(draws)
    ordinates = {
        int(unit): predictive.importance_sampled(loglik.reshape(layout))
        for block in _blocks(sample, draws)
        for unit, loglik in zip(block.units, posterior.loglik(draws, block), strict=True)
    }
    in_sample = {
        int(unit): math.exp(predictive.log_mean(log_density))
        for block in _blocks(sample.subset(sample.observed.exact), draws)
        for unit, log_density in zip(block.units, posterior.log_density_in_sample(draws, block), strict=True)
    }

    limit = predictive.pareto_k_limit(math.prod(layout))
    unsafe = [unit for unit, ordinate in ordinates.items() if ordinate.pareto_k > limit]
    methods = dict.fromkeys(unsafe, "unreliable")
    worst_first = sorted(unsafe, key=lambda unit: -ordinates[unit].pareto_k)
    refitted = worst_first[: min(MOST_REFITS, sample.observed.units() - 1)]
    for number, unit in enumerate(refitted, start=1):
        with stage(Note("progress-refit", number=number, total=len(refitted))):
            exact = _refit(posterior, sample, unit, draws, sampling)
        if exact:
            ordinates[unit] = exact._replace(pareto_k=ordinates[unit].pareto_k)
            methods[unit] = "refit"

    return [
        UnitOrdinate(
            unit,
            int(event),
            *ordinate,
            method=methods.get(unit, "psis"),
            c=float(np.exp(ordinate.log_density)),
            c_in_sample=in_sample.get(unit, math.nan),
            count=int(count),
        )
        for (unit, ordinate), event, count in zip(
            ordinates.items(), sample.observed.exact, sample.observed.count, strict=True
        )
    ]
