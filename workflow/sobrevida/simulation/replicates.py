"""Fits the samples of one batch. A sample's seed depends on its size and number, and not on its batch."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.files import number, read_csv
from sobrevida.fitting.seeds import derive_seed
from sobrevida.models.interface import model_of
from sobrevida.simulation.generating import generate, true_values
from sobrevida.study.simulation import Simulation

if TYPE_CHECKING:
    from sobrevida.fitting.sampling import Sampling

NO_CAUSE = "A cause has no estimate, as when it has too few failures."
Estimates = dict[str, tuple[float, float, float]]


class Replicate(NamedTuple):
    """One quantity in one sample. A Bayesian estimate is the posterior median."""

    n: int
    replicate: int
    quantity: str
    estimate: float
    lower: float
    upper: float
    status: str
    reason: str


def _fit(simulation: Simulation, sample: Sample, sampling: "Sampling | None") -> tuple[Estimates, str, str]:
    """The estimates; and the status and reason of any quantity that has none."""
    analysis, model = simulation.analysis, model_of(simulation.analysis)
    try:
        if analysis.method == "mle":
            found = model.maximise(analysis, sample).estimates
            return (
                {name: (one.estimate, one.lower, one.upper) for name, one in found.items()},
                "no_estimate",
                NO_CAUSE,
            )
        if sampling is None:
            rows = model.by_quadrature(analysis, sample)
        else:
            from sobrevida.fitting.bayes import fit_bayes  # only sampled fits pay for ArviZ

            fit = fit_bayes(analysis, sample, sampling)
            if fit.record.status != "ok":
                return {}, fit.record.status, fit.record.warnings[0]
            rows = fit.summary
    except NoEstimate as reason:
        return {}, "no_estimate", str(reason)
    return (
        {name: (row["median"], row["lower"], row["upper"]) for name, row in rows.items()},
        "no_estimate",
        NO_CAUSE,
    )


def run_batch(
    simulation: Simulation, batch: int, seed: int, sampling: "Sampling | None" = None
) -> Iterator[Replicate]:
    """Batches are numbered from 1. Each has all the sizes in turn, so that they take about as long."""
    names, first = list(true_values(simulation)), (batch - 1) * simulation.batch_size
    for index in range(first, min(first + simulation.batch_size, simulation.samples)):
        repeat, which = divmod(index, len(simulation.sizes))
        size = simulation.sizes[which]
        sample = generate(simulation, size, np.random.default_rng([seed, size, repeat]))
        own = sampling and replace(sampling, seed=derive_seed(seed, size, repeat))
        estimates, status, reason = _fit(simulation, sample, own)
        for name in names:
            if name not in estimates:
                yield Replicate(size, repeat + 1, name, math.nan, math.nan, math.nan, status, reason)
            elif np.isnan(estimates[name]).any():
                yield Replicate(
                    size,
                    repeat + 1,
                    name,
                    *estimates[name],
                    "no_estimate",
                    "It does not exist at the estimates.",
                )
            else:
                yield Replicate(size, repeat + 1, name, *estimates[name], "ok", "")


def load_batch(path: Path) -> list[Replicate]:
    readers: list[Callable[[str], object]] = [int, int, str, number, number, number, str, str]
    return [
        Replicate._make(read(text) for read, text in zip(readers, row.values(), strict=True))
        for row in read_csv(path)
    ]
