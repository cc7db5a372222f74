"""Fits the samples of one batch. A sample's seed depends on its size and number, and not on its batch."""

import json
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.files import number, read_csv, write_csv
from sobrevida.fitting.seeds import derive_seed
from sobrevida.models.interface import model_of
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, keyed_by_quantity
from sobrevida.simulation.generating import generate, true_values
from sobrevida.study.simulation import Simulation

if TYPE_CHECKING:
    from sobrevida.fitting.sampling import Sampling


class Replicate(NamedTuple):
    """One quantity in one sample. A Bayesian estimate is the posterior median."""

    n: int
    replicate: int
    # Its name.
    quantity: str
    estimate: float
    lower: float
    upper: float
    status: str
    # Why the status is not `ok`.
    reason: Note | None


class _Fitted(NamedTuple):
    # Each estimate, with its limits.
    estimates: dict[Quantity, tuple[float, float, float]]
    # Of any quantity that has none. A fit that succeeds can lack only those of a cause, or of the system.
    status: str = "no_estimate"
    reason: Note | None = Note("simulation-cause-has-no-estimate")


def _fit(simulation: Simulation, sample: Sample, sampling: "Sampling | None") -> _Fitted:
    analysis, model = simulation.analysis, model_of(simulation.analysis)
    confidence, centre = analysis.interval_confidence, "estimate" if analysis.method == "mle" else "median"
    try:
        if analysis.method == "mle":
            rows = model.maximise(analysis, sample).summary(confidence)
        elif sampling is None:
            rows = model.by_quadrature(analysis, sample)
        else:
            from sobrevida.fitting.bayes import fit_bayes  # only sampled fits pay for ArviZ

            fit = fit_bayes(analysis, sample, sampling)
            if fit.record.status != "ok":
                return _Fitted({}, fit.record.status, fit.record.reason)
            rows = keyed_by_quantity(fit.record.quantities, fit.summary)
    except NoEstimate as reason:
        return _Fitted({}, "no_estimate", reason.note)
    return _Fitted(
        {
            quantity: (row[centre], *confidence.wanted(row["lower"], row["upper"]))
            for quantity, row in rows.items()
        }
    )


def run_batch(
    simulation: Simulation, batch: int, seed: int, sampling: "Sampling | None" = None
) -> Iterator[Replicate]:
    """Batches are numbered from 1. Each has all the sizes in turn, so that they take about as long."""
    names = {quantity: quantity.name for quantity in true_values(simulation)}
    unwanted = 2 - len(simulation.analysis.interval_confidence.sides)
    first = (batch - 1) * simulation.batch_size
    for index in range(first, min(first + simulation.batch_size, simulation.samples)):
        repeat, which = divmod(index, len(simulation.sizes))
        size = simulation.sizes[which]
        sample = generate(simulation, size, np.random.default_rng([seed, size, repeat]))
        own = sampling and replace(sampling, seed=derive_seed(seed, size, repeat))
        fitted = _fit(simulation, sample, own)
        for quantity, name in names.items():
            if quantity not in fitted.estimates:
                status, reason = fitted.status, fitted.reason
            elif np.isnan(fitted.estimates[quantity]).sum() > unwanted:
                status, reason = "no_estimate", Note("simulation-undefined")
            else:
                status, reason = "ok", None
            numbers = fitted.estimates.get(quantity, (math.nan, math.nan, math.nan))
            yield Replicate(size, repeat + 1, name, *numbers, status, reason)


def save_batch(path: Path, replicates: Iterable[Replicate]) -> None:
    """Each reason stays a note, in JSON, so that the assessment can tell which are alike."""
    rows = ((*row[:-1], json.dumps(row.reason.to_json()) if row.reason else "") for row in replicates)
    write_csv(path, Replicate._fields, rows)


def load_batch(path: Path) -> list[Replicate]:
    @cache
    def reason(text: str) -> Note | None:
        return Note.from_json(json.loads(text)) if text else None

    return [
        Replicate(
            int(row["n"]),
            int(row["replicate"]),
            row["quantity"],
            number(row["estimate"]),
            number(row["lower"]),
            number(row["upper"]),
            row["status"],
            reason(row["reason"]),
        )
        for row in read_csv(path)
    ]
