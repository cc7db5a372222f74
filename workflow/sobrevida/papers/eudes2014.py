"""Reconstructions and side calculations for Eudes, Tomazella and Feitosa (2014)."""

import math

import numpy as np
from scipy.special import binom

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL
from sobrevida.maths.families import KUMARASWAMY
from sobrevida.maths.kumaraswamy import log_hazard, log_moment
from sobrevida.maths.nonparametric import kaplan_meier
from sobrevida.maths.plots import Panel, series
from sobrevida.maths.priors import Prior
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.notes import Note
from sobrevida.papers.quadrature import log_gamma_of_log, posterior_grid
from sobrevida.quantities import RATE, Quantity, names_of
from sobrevida.replication.agreement import Value
from sobrevida.replication.notation import printed_value
from sobrevida.replication.printed import Printed
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

NAMES = names_of([*KUMARASWAMY.shapes, Quantity(RATE)])
DRAWN = ((0.5, 1, 1), (1, 2, 0.5), (3, 0.5, 2), (3, 10, 0.5), (10, 3, 1.8))


def errors_of_logs(fit: Fit, sample: Sample) -> Values:
    """Each estimate, plus and minus 1.96 standard errors of its log."""
    return {
        (name, limit): Value(
            fit.summary[name]["estimate"]
            + side * USUAL.z * fit.summary[name]["se"] / fit.summary[name]["estimate"]
        )
        for name in NAMES
        for limit, side in (("lower", -1), ("upper", 1))
    }


def two_slips(fit: Fit, sample: Sample) -> Values:
    """The prior enters once for each unit, and G^(inner - 1) is bracketed as 1 - exp(-rate t)^(inner - 1)."""
    priors = [Prior.parse(fit.record.analysis["priors"][name]).arguments for name in NAMES]

    def log_density(*logs: Floats) -> Floats:
        (inner, outer, rate), total = np.exp(logs), np.sum(logs, axis=0)
        for time, failed in zip(sample.observed.lower, sample.observed.exact, strict=True):
            base = np.log1p(-((-np.expm1(-rate * time)) ** inner))
            total += outer * base + sum(
                log_gamma_of_log(x, *prior) for x, prior in zip(logs, priors, strict=True)
            )
            if failed:
                total += (
                    np.sum(logs, axis=0) - rate * time + np.log(-np.expm1(-rate * time * (inner - 1))) - base
                )
        return total

    grid = posterior_grid(log_density, [math.log(fit.summary[name]["median"]) for name in NAMES])
    return grid.summaries(dict(zip(NAMES, np.exp(grid.nodes), strict=True)))


def curves(results: StudyResults) -> list[Panel]:
    """The formulas give the density and hazard of log time, which are divided by the time."""
    time, panels = np.linspace(0.01, 4, 300), []
    for y_label, formula, divisor, y_max in (
        (Note("paper-density"), KUMARASWAMY.log_density, time, 1.5),
        (Note("paper-survival"), KUMARASWAMY.log_survival, 1.0, 1.03),
        (Note("paper-hazard"), log_hazard, time, 5.6),
    ):
        content = [
            series(
                Note("paper-kumaraswamy-parameters", inner=inner, outer=outer, rate=rate),
                "line",
                time,
                np.exp(formula(np.log(rate * time), math.log(inner), math.log(outer))) / divisor,
            )
            for inner, outer, rate in DRAWN
        ]
        panels.append(
            Panel(title="", x_label=Note("paper-time"), y_label=y_label, series=content, y_limits=(0, y_max))
        )
    return panels


def formulas(rng: np.random.Generator) -> Calculated:
    """The hazard's shapes over a range of inner exponents, and formulas (9) and (10) at (3, 10, 1.8)."""
    r, inners = np.linspace(-12, 4, 2000), np.geomspace(0.01, 500, 200)
    changes = np.diff(log_hazard(r, np.log(inners)[:, None], 0.0) - r, axis=1)
    turning = (changes.max(axis=1) > 1e-9) & (changes.min(axis=1) < -1e-9)
    inner, outer, rate = 3, 10, 1.8
    s = math.log(inner), math.log(outer)
    printed_median = -math.log((1 - 0.5 ** (1 / outer)) ** (1 / inner)) / rate
    i, j = np.meshgrid(np.arange(1, outer), np.arange(1, inner * outer))
    terms = (-1.0) ** (i + j + 1) * binom(outer - 1, i) * binom(inner * (i + 1) - 1, j) / (j + 1) ** 2
    return Calculated(
        {
            "hazards_tried": len(inners),
            "hazards_that_turn": int(turning.sum()),
            "mean": math.exp(log_moment(*s)) / rate,
            "mean_by_formula_9": inner**2 * outer * terms.sum(),
            "median": math.exp(KUMARASWAMY.quantile(math.log(0.5), *s)) / rate,
            "median_by_formula_10": printed_median,
            "share_failed_by_that": math.exp(KUMARASWAMY.log_cdf(math.log(rate * printed_median), *s)),
        }
    )


def _check_fit(results: StudyResults, analysis: str, table: str, printed: Printed) -> Calculated:
    """How far the printed estimates fall short of the maximum, and the fit lies from Kaplan-Meier's."""
    fit, observed = results.fits[analysis], results.sample(analysis).observed
    inner, outer, rate = (printed_value(printed[table, analysis, name, "estimate"]) for name in NAMES)
    arguments = np.log(rate * observed.lower), math.log(inner), math.log(outer)
    log_density = KUMARASWAMY.log_density(*arguments) - np.log(observed.lower)
    loglik = observed.count @ np.where(observed.exact, log_density, KUMARASWAMY.log_survival(*arguments))

    inner, outer, rate = (fit.summary[name]["estimate"] for name in NAMES)
    curve = kaplan_meier(RiskSets.of(observed))
    fitted = np.exp(KUMARASWAMY.log_survival(np.log(rate * curve.time), math.log(inner), math.log(outer)))
    before_and_after = np.array([np.append(1, curve.survival[:-1]), curve.survival])
    return Calculated(
        {"shortfall": fit.record.loglik - loglik, "largest_gap": np.abs(before_and_after - fitted).max()}
    )


def check_aluminium(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    return _check_fit(results, "aluminium_mle", "3", printed)


def check_rats(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    return _check_fit(results, "rats_mle", "4", printed)
