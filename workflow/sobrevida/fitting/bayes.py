"""A Bayesian fit: its draws, summaries, status and warnings."""

import math

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing
from sobrevida.fitting.record import add_checks, start_record, without_estimate
from sobrevida.fitting.sampling import Chains, Sampling
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import QUANTILES, summarise, tail_weight
from sobrevida.models.interface import StatedPrior, model_of
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit, Numbers
from sobrevida.results.record import PriorRecord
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
                f"Under these priors, there is no posterior {what} for {listing(names)}. Use the "
                "median and interval."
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


def _tail_warnings(fit: Fit, draws: Draws) -> list[str]:
    with_mean = [name for name in fit.shared if not math.isnan(fit.summary[name]["mean"])]
    unbounded = [name for name in with_mean if not name.startswith("reliability[")]
    erratic = [name for name in unbounded if tail_weight(draws[name]) > ERRATIC_TAIL]
    warning = (
        f"The posterior of {listing(erratic)} has so long a tail that its mean and SD vary from run to "
        "run. Use the median and interval."
    )
    return [warning] * bool(erratic)


def fit_bayes(analysis: BaseAnalysis, sample: Sample, sampling: Sampling) -> Fit:
    posterior = model_of(analysis).posterior(analysis, sample)
    record = start_record(analysis, sample)
    record.seed = sampling.seed
    record.versions = record.versions | sampling.program.versions
    record.priors = {name: _prior_record(stated) for name, stated in posterior.priors.items()}
    try:
        record.warnings += posterior.check_estimable()
    except NoEstimate as reason:
        return without_estimate(record, reason)

    def extract(variables: Draws, rng: np.random.Generator) -> Draws:
        effects = posterior.unit_effects(variables, rng)
        record.unit_effects = list(effects)
        return posterior.parameters(variables) | effects

    chains = sampling.run(posterior, sample, extract)
    record.attempts = chains.attempts
    record.status = "ok" if chains.passed else "unreliable"
    record.warnings = _sampler_warnings(chains) + record.warnings
    if not chains.draws:
        return Fit(record)

    derived = posterior.derived(chains.draws)
    record.derived = list(derived)
    summary = chains.summary | {name: summarise(values) for name, values in derived.items()}
    record.warnings += _blank_infinite_moments(summary, posterior.finite_moments())
    fit = Fit(record, arrays={"draws": chains.draws | derived, "sampler": chains.statistics})
    for name, values in summary.items():
        fit.summary[name] = {column: values[column] for column in SUMMARY_COLUMNS["bayes"]}
        fit.mcse[name] = {"mean": values["mcse"]} | {key: values[f"mcse_{key}"] for key in ("sd", *QUANTILES)}
    record.warnings += _tail_warnings(fit, fit.arrays["draws"])
    # One draw, because correlated parameters' own medians need not belong together.
    densest = chains.statistics["lp__"].argmax()
    add_checks(
        fit, analysis, sample, {name: float(values.flat[densest]) for name, values in chains.draws.items()}
    )
    return fit
