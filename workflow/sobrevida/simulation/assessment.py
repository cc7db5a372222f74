"""Bias, error, width and coverage over a simulation's replicates, each with its Monte Carlo error."""

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from sobrevida.fitting.record import versions
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.chains import ERRATIC_TAIL, tail_weight
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.models.interface import model_of
from sobrevida.notes import Note, sentences
from sobrevida.results.files import SIMULATION_FILES
from sobrevida.results.fit import MCSE_COLUMNS, Fit
from sobrevida.results.record import FitRecord
from sobrevida.simulation.generating import row_name, true_values
from sobrevida.simulation.plots import Assessed, simulation_panels
from sobrevida.simulation.replicates import Replicate
from sobrevida.study.simulation import Simulation
from sobrevida.wording.catalogue import say_as_in_files

# It takes some replicates to tell that a tail is erratic.
FEWEST_FOR_A_TAIL = 100


def mean_with_error(terms: Floats) -> tuple[float, float]:
    with np.errstate(all="ignore"):
        erratic = (
            len(terms) >= FEWEST_FOR_A_TAIL
            and np.isfinite(terms).all()
            and tail_weight(terms[None]) > ERRATIC_TAIL
        )
        return float(terms.mean()), math.nan if erratic else float(terms.std(ddof=1) / math.sqrt(len(terms)))


def _median_with_error(values: Floats) -> tuple[float, float]:
    """Its error is a quarter of the gap between the order statistics two binomial errors to each side."""
    reach = min(1 / math.sqrt(len(values)), 0.5)
    lower, upper = np.quantile(values, [0.5 - reach, 0.5 + reach], method="nearest").tolist()
    return float(np.median(values)), (upper - lower) / 4


def share_with_error(flags: Floats) -> tuple[float, float]:
    share = float(flags.mean())
    return share, math.sqrt(share * (1 - share) / len(flags))


def _width_and_cover(
    estimate: Floats, lower: Floats, upper: Floats, truth: float, confidence: Confidence
) -> tuple[Floats, Flags]:
    """A one-sided interval has no other end, so its width is taken from the estimate."""
    if confidence.bound == "lower":
        return estimate - lower, lower <= truth
    if confidence.bound == "upper":
        return upper - estimate, truth <= upper
    return upper - lower, (lower <= truth) & (truth <= upper)


def _assess(
    rows: Sequence[Replicate], truth: float, confidence: Confidence
) -> dict[str, tuple[float, float]]:
    """All but the share with no estimate are over the samples that have one."""
    sound = np.array([row.status == "ok" for row in rows])
    statistics = (*MCSE_COLUMNS["simulation"], "median_squared_error")
    found = dict.fromkeys(statistics, (math.nan, math.nan)) | {"no_estimate": share_with_error(1.0 - sound)}
    if sound.sum() < 2:
        return found
    estimate, lower, upper = np.array([row[3:6] for row in rows])[sound].T
    width, covered = _width_and_cover(estimate, lower, upper, truth, confidence)
    mean, error = mean_with_error(estimate)
    with np.errstate(over="ignore"):
        squares = (estimate - truth) ** 2
    return found | {
        "mean": (mean, error),
        "bias": (mean - truth, error),
        "median": _median_with_error(estimate),
        "mse": mean_with_error(squares),
        "median_squared_error": _median_with_error(squares),
        "width": mean_with_error(width),
        "median_width": _median_with_error(width),
        "coverage": share_with_error(1.0 * covered),
    }


def _describe_samples(simulation: Simulation) -> Note:
    laws = [
        Note("simulation-law-of-cause", cause=label, law=law.description)
        for label, law in simulation.causes.items()
    ]
    if simulation.lifetimes:
        laws.append(simulation.lifetimes.description)
    ends = []
    if simulation.censoring:
        ends.append(Note("simulation-end-at-random", law=simulation.censoring.description))
    if simulation.stop_at:
        ends.append(Note("simulation-end-at-time", time=simulation.stop_at))
    if ends:
        return Note("simulation-samples-censored", count=simulation.replicates, laws=laws, ends=ends)
    return Note("simulation-samples", count=simulation.replicates, laws=laws)


def _describe(simulation: Simulation) -> Note:
    analysis = simulation.analysis
    if analysis.method == "mle":
        method = Note("simulation-by-likelihood", intervals=analysis.interval_method)
    elif simulation.is_sampled:
        method = Note("simulation-by-sampling")
    else:
        method = Note("simulation-by-quadrature", prior=analysis.priors)
    model = Note("simulation-model", model=model_of(analysis).describe(analysis))
    limits, confidence = [], analysis.interval_confidence
    if confidence != USUAL:
        limits.append(Note("simulation-limits", percent=100 * confidence.level, bound=confidence.bound))
    return sentences([_describe_samples(simulation), method, *limits, Note("simulation-columns"), model])


def _without_numbers(value: Any) -> Hashable:
    """Of a note, or of one of its values. Reasons that differ only in their numbers are one."""
    if isinstance(value, Note):
        return value.code, _without_numbers(list(value.values.values()))
    if isinstance(value, list):
        return tuple(map(_without_numbers, value))
    return value if isinstance(value, str | bool) else None


def _lost_samples(sizes: list[int], rows: Sequence[Replicate]) -> list[Note]:
    """A warning for each reason, with the number of samples of each size that it applies to."""
    by_reason: dict[Hashable, dict[tuple[int, int], Note]] = {}
    for row in rows:
        if row.reason:
            by_reason.setdefault(_without_numbers(row.reason), {})[row.n, row.replicate] = row.reason
    warnings = []
    for lost in by_reason.values():
        at_size, (first, *others) = Counter(size for size, _ in lost), lost.values()
        counts = [
            Note("simulation-count-at-size", count=at_size[size], size=size)
            for size in sizes
            if at_size[size]
        ]
        if all(other == first for other in others):
            warnings.append(Note("simulation-lost", counts=counts, reason=first))
        else:
            warnings.append(Note("simulation-lost-for-example", counts=counts, reason=first))
    return sorted(warnings, key=lambda warning: say_as_in_files(warning.values["reason"]))


def _erratic_means(fit: Fit) -> list[Note]:
    names = [
        name
        for name, errors in fit.mcse.items()
        if any(
            math.isnan(errors[key]) and not math.isnan(fit.summary[name][key])
            for key in ("mean", "mse", "width")
        )
    ]
    return [Note("simulation-erratic", names=names)] if names else []


def _replicates_table(rows: Sequence[Replicate]) -> dict[str, Any]:
    columns, in_words = (
        dict(zip(Replicate._fields, zip(*rows, strict=True), strict=True)),
        cache(say_as_in_files),
    )
    return columns | {"reason": [in_words(row.reason) if row.reason else "" for row in rows]}


def assess(simulation: Simulation, rows: Sequence[Replicate], seed: int) -> Fit:
    record = FitRecord(
        status="ok",
        method="simulation",
        kind="simulation",
        description=_describe(simulation),
        analysis=simulation.model_dump(
            mode="json", exclude={"description": True, "batch_size": True, "analysis": {"predict"}}
        ),
        files=list(SIMULATION_FILES),
        tables=simulation.tables,
        confidence=simulation.analysis.interval_confidence,
        seed=seed,
        versions=versions(),
    )
    fit, truths, grouped = Fit(record), true_values(simulation), dict[tuple[str, int], list[Replicate]]()
    for row in rows:
        grouped.setdefault((row.quantity, row.n), []).append(row)
    assessed: Assessed = {quantity.name: {} for quantity in truths}
    for quantity, truth in truths.items():
        for size in simulation.sizes:
            assessed[quantity.name][size] = _assess(grouped[quantity.name, size], truth, record.confidence)
            found = {key: assessed[quantity.name][size][key] for key in MCSE_COLUMNS["simulation"]}
            name = row_name(quantity, size)
            record.quantities.append(replace(quantity, size=size))
            fit.summary[name] = {"truth": truth} | {key: value for key, (value, _) in found.items()}
            fit.mcse[name] = {key: error for key, (_, error) in found.items()}
    record.notes = [*_lost_samples(simulation.sizes, rows), *_erratic_means(fit)]
    fit.tables["replicates"] = _replicates_table(rows)
    fit.panels = simulation_panels(
        assessed, record.confidence, tails_are_known=simulation.replicates >= FEWEST_FOR_A_TAIL
    )
    return fit
