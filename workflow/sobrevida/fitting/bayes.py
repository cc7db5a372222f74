"""A Bayesian fit: its draws, summaries, status and warnings."""

import math

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing
from sobrevida.fitting.record import start_record
from sobrevida.fitting.sampling import Chains, Sampling
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import QUANTILES, tail_weight
from sobrevida.models.interface import StatedPrior, model_of
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit, Numbers, PriorRecord
from sobrevida.study.analysis import BaseAnalysis

ERRATIC_TAIL = 0.7


def _prior_record(stated: StatedPrior) -> PriorRecord:
    with np.errstate(all="ignore"):
        lower, upper = (
            limit if math.isfinite(limit) else None for limit in stated.prior.interval(stated.positive)
        )
    truncated = stated.positive and not stated.prior.kind.positive
    return PriorRecord(
        distribution=str(stated.prior),
        default=stated.default,
        applies_to=stated.applies_to,
        lower=lower,
        upper=upper,
        in_words=stated.prior.in_words() + ", cut off at zero" * truncated,
    )


def _blank_infinite_moments(summary: Numbers, orders: dict[str, float]) -> list[str]:
    """Empty the moments that do not exist, and return the warnings that say so."""
    warnings = []
    for what, statistics, names in (
        ("mean or SD", ("mean", "sd"), [name for name, order in orders.items() if order <= 1]),
        ("SD", ("sd",), [name for name, order in orders.items() if 1 < order <= 2]),
    ):
        for name in names:
            summary[name] |= dict.fromkeys((*statistics, "mcse", "mcse_sd"), math.nan)
        if names:
            warnings.append(
                f"Under these priors, {listing(names)} has no posterior {what}. Use the median and interval."
            )
    return warnings


def _sampler_warnings(chains: Chains) -> list[str]:
    last = chains.attempts[-1]
    warnings = []
    if not chains.passed:
        warnings.append(
            f"Do not use these numbers. Even after a longer, more careful run, {'; '.join(last.failures)}. "
            "Try more informative priors, or raise 'draws' and 'adapt_delta' under 'sampler'."
        )
    if last.treedepth_hits:
        warnings.append(
            f"{last.treedepth_hits:,} transitions stopped at the greatest tree depth. That costs "
            "time, not validity."
        )
    return warnings


def fit_bayes(analysis: BaseAnalysis, sample: Sample, sampling: Sampling) -> tuple[Fit, Draws, Draws]:
    """The fit, its draws, and the sampler's statistics."""
    posterior = model_of(analysis).posterior(analysis, sample)
    record = start_record(analysis, sample)
    record.seed = sampling.seed
    record.versions |= sampling.program.versions
    record.priors = {name: _prior_record(stated) for name, stated in posterior.priors.items()}
    try:
        record.warnings += posterior.check_estimable()
    except NoEstimate as reason:
        record.status = "no_estimate"
        record.warnings.insert(0, str(reason))
        return Fit(record), {}, {}

    def extract(variables: Draws, rng: np.random.Generator) -> Draws:
        effects = posterior.unit_effects(variables, rng)
        record.unit_effects = list(effects)
        return posterior.parameters(variables) | effects

    chains = sampling.run(posterior, sample, extract)
    record.attempts = chains.attempts
    record.status = "ok" if chains.passed else "unreliable"
    record.warnings = _sampler_warnings(chains) + record.warnings
    summary = chains.summary
    if summary:
        record.warnings += _blank_infinite_moments(summary, posterior.finite_moments())

    fit = Fit(record)
    for name, values in summary.items():
        fit.summary[name] = {column: values[column] for column in SUMMARY_COLUMNS["bayes"]}
        fit.mcse[name] = {"mean": values["mcse"]} | {key: values[f"mcse_{key}"] for key in ("sd", *QUANTILES)}
    with_mean = [name for name in fit.shared if not math.isnan(summary[name]["mean"])]
    if erratic := [name for name in with_mean if tail_weight(chains.draws[name]) > ERRATIC_TAIL]:
        record.warnings.append(
            f"The posterior of {listing(erratic)} has so long a tail that its mean and SD vary from "
            "run to run. "
            "Use the median and interval."
        )
    return fit, chains.draws, chains.statistics
