"""The bivariate Weibull of Barriga, Louzada Neto and Cancho (2009), with covariates in each margin."""

from dataclasses import replace

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.formula import parse_formula
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times
from sobrevida.data.table import Table, find_column
from sobrevida.maths.morgenstern import correlation_per_tau
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel
from sobrevida.models import wald
from sobrevida.models.bivariate_posterior import BivariatePosterior
from sobrevida.models.curves import kaplan_meier_steps, reliability_panel, time_grid, typical_rows
from sobrevida.models.dependent import dependent_fit, independent_fit
from sobrevida.models.interface import Checks, Estimate, LikelihoodFit
from sobrevida.models.pairs import KENDALL_PER_TAU, Pairs, beyond_the_copula, margins_of
from sobrevida.models.predictions import AVERAGE, AVERAGE_WARNING
from sobrevida.models.uncertainty import LOG_LOG, Uncertainty
from sobrevida.study.base import Problem
from sobrevida.study.structured import BivariateWeibull


def describe(analysis: BivariateWeibull) -> str:
    joint = (
        "They are taken to be independent."
        if analysis.independent
        else "Morgenstern's copula joins them: S(t1, t2) = S1 S2 (1 + tau (1 − S1) (1 − S2)), with "
        "tau from −1 "
        "to 1. That tau is not Kendall's, which is 2/9 of it. A series system needs both parts, and "
        "a parallel "
        "one either."
    )
    return (
        "Two Weibull lifetimes, each with S(t) = exp(−(t / scale)^shape) and scale = exp(x′β), so a positive "
        f"coefficient lengthens life; rate is 1 / scale, and sigma is 1 / shape. {joint}"
    )


def prepare(analysis: BivariateWeibull, table: Table) -> Sample:
    if table.second is None:
        raise Problem(("dataset",), "The bivariate Weibull needs a data set whose 'time' lists two columns.")
    used = [parse_formula(formula, table.columns).columns for formula in analysis.formulas]
    every = [find_column(table.source, table.columns, name) for names in used for name in names]
    samples = []
    for margin, formula, own, other in zip(table.margins(), analysis.formulas, used, used[::-1], strict=True):
        check_times(margin, allow_zero=False)
        cases = {
            name: {key: value for key, value in given.items() if key in own or key not in other}
            for name, given in analysis.cases.items()
        }
        samples.append(build_sample(margin, formula, cases, every))
    warnings = list(dict.fromkeys(samples[0].warnings + samples[1].warnings))
    sample = replace(samples[0], second=samples[1], warnings=warnings)
    warnings += [AVERAGE_WARNING] * (AVERAGE in Pairs(analysis, sample).cases and not sample.cases)
    return sample


def quantities(analysis: BivariateWeibull, sample: Sample) -> list[str]:
    pairs = Pairs(analysis, sample)
    names = [*pairs.parameters, *["tau"] * (not analysis.independent)]
    totals = ["loglik", "loglik_of_logs"] * (analysis.method == "bayes")
    return [*names, *pairs.level_rows, *pairs.derived(dict.fromkeys(names, np.ones(1))), *totals]


def maximise(analysis: BivariateWeibull, sample: Sample) -> LikelihoodFit:
    pairs = Pairs(analysis, sample)
    profile, margins = pairs.profile()
    if analysis.independent:
        fit = independent_fit(profile, margins, pairs.parameters)
        fit.estimates.update(wald.derived_estimates(fit, pairs.derived))
        return fit
    fit, optimum = dependent_fit(profile, margins, pairs.parameters, "tau", pairs.level_rows)
    estimates, tau = fit.estimates, fit.estimates["tau"]
    estimates.update(wald.derived_estimates(fit, pairs.derived))
    # These follow tau's profile interval, which keeps within its bounds.
    per_tau = correlation_per_tau(*(np.array(estimates[f"shape[{j}]"].estimate) for j in (1, 2)))
    for name, factor in (("kendall_tau", KENDALL_PER_TAU), ("correlation", float(per_tau))):
        se = tau.se if np.isnan(tau.se) else estimates[name].se
        estimates[name] = Estimate(factor * tau.estimate, se, factor * tau.lower, factor * tau.upper)
    if warnings := beyond_the_copula(optimum):
        fit.warnings.extend(
            [*warnings, "On the boundary tau has no standard error, and the other errors take it as known."]
        )
    return fit


def _first_failure(first: Observed, second: Observed) -> Observed:
    time = np.minimum(first.lower, second.lower)
    return replace(
        first, lower=time, upper=np.where(np.minimum(first.upper, second.upper) == time, time, np.inf)
    )


def check(analysis: BivariateWeibull, sample: Sample, fitted: Uncertainty) -> Checks:
    pairs, (first, second) = Pairs(analysis, sample), margins_of(sample).values()
    rows, weights = typical_rows(replace(sample, design=np.hstack([first.design, second.design])))
    fitted, suffix = (fitted.fewer(), ", averaged over the units") if len(rows) > 1 else (fitted, "")

    def panel(title: str, curve: int, last: float, data: Observed | None) -> Panel:
        times = time_grid(last)
        curves = [
            pairs.reliability(fitted.draws, np.split(row, [len(first.terms)]), times)[curve] for row in rows
        ]
        content = fitted.curve("fitted", times, np.average(curves, axis=0, weights=weights), LOG_LOG)
        if data is not None:
            steps, *limits = kaplan_meier_steps(data)
            content = [steps, *content, *limits]
        return reliability_panel(title + suffix, content)

    series = _first_failure(first.observed, second.observed)
    lasts = [float(observed.lower.max()) for observed in (first.observed, second.observed, series)]
    return Checks(
        [
            panel("In series", 2, lasts[2], series),
            panel("In parallel", 3, max(lasts), None),
            panel("Lifetime 1", 0, lasts[0], first.observed),
            panel("Lifetime 2", 1, lasts[1], second.observed),
        ]
    )


posterior = BivariatePosterior
