"""A Bayesian fit: its draws, summaries, status and warnings."""

import math
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.fitting.record import add_checks, add_meaning, start_record, without_estimate
from sobrevida.fitting.sampling import Chains, Sampling, Summaries
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import ERRATIC_TAIL, QUANTILES, summarise, tail_weight
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.models.interface import model_of
from sobrevida.models.shared.posterior import Inferences, Posterior, StatedPrior
from sobrevida.models.shared.uncertainty import Sampled
from sobrevida.notes import Note
from sobrevida.quantities import SCALE, Quantity, QuantityDraws, keyed_by_name, names_of
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit
from sobrevida.results.record import EvidenceRecord, FitRecord, PriorRecord
from sobrevida.study.analysis import BaseAnalysis

# A quantile this many Monte Carlo errors from its exact value is no accident.
MISSED_BY = 5.0
# A limit needs this many draws beyond it. At the usual level, the least ESS that passes gives as many.
LEAST_DRAWS_BEYOND = 10


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _prior_record(stated: StatedPrior) -> PriorRecord:
    with np.errstate(all="ignore"):
        lower, upper = map(_finite, stated.prior.interval(stated.positive))
    words = stated.prior.in_words()
    if stated.positive and not stated.prior.kind.positive:
        words = Note("fit-prior-cut-off", prior=words)
    return PriorRecord(
        distribution=str(stated.prior),
        default=stated.default,
        applies_to=stated.applies_to or "",
        lower=lower,
        upper=upper,
        in_words=words,
    )


def _prior_records(posterior: Posterior) -> dict[str, PriorRecord]:
    records = {quantity.name: _prior_record(stated) for quantity, stated in posterior.priors.items()}
    for name, (distribution, words) in posterior.other_priors.items():
        records[name] = PriorRecord(
            distribution=distribution, default=False, applies_to="", lower=None, upper=None, in_words=words
        )
    return records


def _blank_infinite_moments(
    summary: Summaries, orders: dict[Quantity, float], why: Note | None
) -> list[Note]:
    """Empty the moments that do not exist, and return the warnings that say so."""
    warnings = []
    for has_mean, lacking in (
        (False, [quantity for quantity, order in orders.items() if order <= 1]),
        (True, [quantity for quantity, order in orders.items() if 1 < order <= 2]),
    ):
        blank = ("sd", "mcse", "mcse_sd") if has_mean else ("mean", "sd", "mcse", "mcse_sd")
        for quantity in lacking:
            summary[quantity] |= dict.fromkeys(blank, math.nan)
        names = names_of(lacking)
        if names and why:
            warnings.append(Note("sampling-no-moments-because", has_mean=has_mean, names=names, reason=why))
        elif names:
            warnings.append(Note("sampling-no-moments", has_mean=has_mean, names=names))
    return warnings


def _sampler_warnings(chains: Chains) -> list[Note]:
    last = chains.attempts[-1]
    warnings = []
    if not chains.passed:
        warnings.append(Note("sampling-unreliable", failures=last.failure_notes))
    if last.treedepth_hits:
        warnings.append(Note("sampling-tree-depth", count=last.treedepth_hits))
    return warnings


def _tail_warnings(record: FitRecord, summary: Summaries, draws: QuantityDraws) -> list[Note]:
    folded = set(record.unit_effects)
    erratic = [
        quantity
        for quantity, row in summary.items()
        if quantity.name not in folded
        and not quantity.role.bounded
        and not math.isnan(row["mean"])
        and tail_weight(draws[replace(quantity, level=None)]) > ERRATIC_TAIL
    ]
    return [Note("sampling-erratic-tail", names=names_of(erratic))] if erratic else []


def _level_warnings(confidence: Confidence, chains: int, length: int) -> list[Note]:
    needed = math.ceil(LEAST_DRAWS_BEYOND / confidence.tail / chains)
    if length >= needed or confidence.tail >= USUAL.tail:
        return []
    return [Note("interval-few-draws", least=LEAST_DRAWS_BEYOND, draws=chains * length, needed=needed)]


def _add_inferences(record: FitRecord, summary: Summaries, inferences: Inferences) -> None:
    record.notes += inferences.warnings
    for evidence in inferences.evidence:
        record.evidence[evidence.name] = EvidenceRecord(
            value=evidence.value,
            mcse=_finite(evidence.mcse),
            sd=evidence.sd,
            measure=evidence.measure,
            hypothesis=evidence.hypothesis,
            in_words=evidence.in_words,
            kind=evidence.kind,
        )
    missed = []
    for quantity, exact in inferences.exact.items():
        wanted = record.confidence.wanted_in(exact)
        record.exact[quantity.name] = {key: _finite(value) for key, value in wanted.items()}
        row = summary[quantity]
        gaps = (abs(row[key] - value) > MISSED_BY * row[f"mcse_{key}"] for key, value in wanted.items())
        # A scale's limit may span so many powers of ten that only its log, the intercept, can be judged.
        if quantity.role != SCALE and any(gaps):
            missed.append(quantity)
    if missed:
        record.notes.append(Note("sampling-missed-exact", names=names_of(missed), errors=MISSED_BY))


def fit_bayes(analysis: BaseAnalysis, sample: Sample, sampling: Sampling) -> Fit:
    posterior = model_of(analysis).posterior(analysis, sample)
    record = start_record(analysis, sample)
    record.seed = sampling.seed
    record.versions = record.versions | sampling.program.versions
    record.causes = dict(posterior.causes)
    try:
        record.notes += posterior.check_estimable()
    except NoEstimate as reason:
        return without_estimate(record, reason)
    finally:  # a prior that is fitted to the data is known only now
        record.priors = _prior_records(posterior)

    def extract(variables: Draws, rng: np.random.Generator) -> QuantityDraws:
        effects = posterior.unit_effects(variables, rng)
        record.unit_effects = names_of(effects)
        return posterior.parameters(variables) | effects

    confidence = record.confidence
    chains = sampling.run(posterior, sample, extract, confidence)
    record.attempts = chains.attempts
    record.status = "ok" if chains.passed else "unreliable"
    record.notes = _sampler_warnings(chains) + record.notes
    if not chains.draws:
        return Fit(record)

    derived = posterior.derived(chains.draws)
    record.unit_effects += [quantity.name for quantity in derived if quantity.role in posterior.folded]
    summary = chains.summary | {
        quantity: summarise(values, confidence) for quantity, values in derived.items()
    }
    record.notes += _blank_infinite_moments(summary, posterior.finite_moments(), posterior.why_no_moments)
    draws = chains.draws | derived
    inferences = posterior.inferences(draws)
    for row in inferences.other_levels:
        summary[row] = summarise(draws[replace(row, level=None)], confidence.at_level(row.level))
    record.derived = names_of([*derived, *inferences.other_levels])
    _add_inferences(record, summary, inferences)
    record.notes += _tail_warnings(record, summary, draws)
    record.notes += _level_warnings(confidence, *chains.statistics["lp__"].shape)

    fit = Fit(record, arrays={"draws": keyed_by_name(draws), "sampler": chains.statistics})
    for name, values in keyed_by_name(summary).items():
        fit.summary[name] = confidence.wanted_in(
            {column: values[column] for column in SUMMARY_COLUMNS["bayes"]}
        )
        errors = {key: values[f"mcse_{key}"] for key in ("sd", *QUANTILES)}
        fit.mcse[name] = confidence.wanted_in({"mean": values["mcse"]} | errors)
    # One draw, because correlated parameters' own medians need not belong together.
    fitted = Sampled(draws, int(chains.statistics["lp__"].argmax()), confidence)
    add_checks(fit, model_of(analysis).check(analysis, sample, fitted))
    add_meaning(fit, analysis, sample, summary)
    return fit
