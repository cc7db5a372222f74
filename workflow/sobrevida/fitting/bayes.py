"""A Bayesian fit: its draws, summaries, status and warnings."""

import math

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing
from sobrevida.fitting.record import add_checks, start_record, without_estimate
from sobrevida.fitting.sampling import Chains, Sampling
from sobrevida.maths.arrays import Draws
from sobrevida.maths.chains import ERRATIC_TAIL, QUANTILES, summarise, tail_weight
from sobrevida.models.interface import Findings, StatedPrior, model_of
from sobrevida.models.naming import is_bounded, stem
from sobrevida.models.uncertainty import Sampled
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit, Numbers
from sobrevida.results.record import EvidenceRecord, PriorRecord
from sobrevida.study.analysis import BaseAnalysis

# A quantile this many Monte Carlo errors from its exact value is no accident.
MISSED_BY = 5.0


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _prior_record(stated: StatedPrior) -> PriorRecord:
    with np.errstate(all="ignore"):
        lower, upper = map(_finite, stated.prior.interval(stated.positive))
    truncated = stated.positive and not stated.prior.kind.positive
    return PriorRecord(
        distribution=str(stated.prior),
        default=stated.default,
        applies_to=stated.applies_to,
        lower=lower,
        upper=upper,
        in_words=stated.prior.in_words() + ", cut off at zero" * truncated,
    )


def _blank_infinite_moments(summary: Numbers, orders: dict[str, float], why: str) -> list[str]:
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
                f"Under these priors, there is no posterior {what} for "
                f"{listing(names)}{f': {why}' if why else ''}. "
                "Use the median and interval."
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
    unbounded = [name for name in with_mean if not is_bounded(name)]
    erratic = [name for name in unbounded if tail_weight(draws[name]) > ERRATIC_TAIL]
    warning = (
        f"The posterior of {listing(erratic)} has so long a tail that its mean and SD vary from run to "
        "run. Use the median and interval."
    )
    return [warning] * bool(erratic)


def _add_findings(fit: Fit, findings: Findings) -> None:
    record = fit.record
    record.warnings += findings.warnings
    for name, evidence in findings.evidence.items():
        record.evidence[name] = EvidenceRecord(**evidence._asdict() | {"mcse": _finite(evidence.mcse)})
    missed = []
    for name, exact in findings.exact.items():
        record.exact[name] = {key: _finite(value) for key, value in exact.items()}
        # A scale's limit may span so many powers of ten that only its log, the intercept, can be judged.
        gaps = (
            abs(fit.summary[name][key] - value) > MISSED_BY * fit.mcse[name][key]
            for key, value in exact.items()
        )
        if not name.startswith("scale") and any(gaps):
            missed.append(name)
    if missed:
        record.warnings.append(
            f"The sampler's quantiles of {listing(missed)} are more than {MISSED_BY:g} Monte Carlo "
            "errors from "
            "the exact ones. Quote the exact ones, or raise 'draws' under 'sampler'."
        )


def fit_bayes(analysis: BaseAnalysis, sample: Sample, sampling: Sampling) -> Fit:
    posterior = model_of(analysis).posterior(analysis, sample)
    record = start_record(analysis, sample)
    record.seed = sampling.seed
    record.versions = record.versions | sampling.program.versions
    record.priors = {name: _prior_record(stated) for name, stated in posterior.priors.items()}
    record.causes = dict(posterior.causes)
    try:
        record.warnings += posterior.check_estimable()
    except NoEstimate as reason:
        return without_estimate(record, reason)
    finally:
        for name, (distribution, words) in posterior.other_priors.items():
            record.priors[name] = PriorRecord(
                distribution=distribution,
                default=False,
                applies_to="",
                lower=None,
                upper=None,
                in_words=words,
            )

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
    record.unit_effects += [name for name in derived if stem(name) in posterior.folded]
    summary = chains.summary | {name: summarise(values) for name, values in derived.items()}
    record.warnings += _blank_infinite_moments(summary, posterior.finite_moments(), posterior.why_no_moments)
    draws = chains.draws | derived
    findings = posterior.findings(draws)
    summary |= {row: summarise(draws[name], level) for row, (name, level) in findings.other_levels.items()}
    record.derived += findings.other_levels
    fit = Fit(record, arrays={"draws": draws, "sampler": chains.statistics})
    for name, values in summary.items():
        fit.summary[name] = {column: values[column] for column in SUMMARY_COLUMNS["bayes"]}
        fit.mcse[name] = {"mean": values["mcse"]} | {key: values[f"mcse_{key}"] for key in ("sd", *QUANTILES)}
    _add_findings(fit, findings)
    record.warnings += _tail_warnings(fit, draws)
    # One draw, because correlated parameters' own medians need not belong together.
    add_checks(fit, analysis, sample, Sampled(draws, int(chains.statistics["lp__"].argmax())))
    return fit
