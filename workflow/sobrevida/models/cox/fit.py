"""Cox's proportional-hazards regression."""

import numpy as np

from sobrevida.data.design import Cases, build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.errors import NoEstimate, listing, quoted
from sobrevida.maths.arrays import Floats
from sobrevida.maths.cox import PartialLikelihood
from sobrevida.maths.linear import Coordinates, coordinates, has_intercept
from sobrevida.maths.newton import Search, optimise
from sobrevida.maths.observed import thinned
from sobrevida.maths.plots import Panel, series
from sobrevida.maths.regression import PILOT_ROWS
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models import wald
from sobrevida.models.estimability import NO_FAILURES, running_away
from sobrevida.models.interface import Checks, ChiSquare, LikelihoodFit
from sobrevida.models.naming import indexed
from sobrevida.models.uncertainty import Uncertainty
from sobrevida.study.analysis import Cox
from sobrevida.study.base import Problem

# Efron's method has a term for every failure, counted units included.
MOST_EFRON_FAILURES = 20_000_000
MOST_PANELS = 9
RESIDUAL_GROUPS = 40


def describe(analysis: Cox) -> str:
    return (
        f"Cox regression, with {analysis.ties.title()}'s method for ties: h(t) = h0(t) exp(x′β). "
        "Coefficients act on "
        "the log hazard, so a positive one shortens life."
    )


def sample_with_baseline(table: Table, formula: str, cases: Cases | None = None) -> Sample:
    sample = build_sample(table, formula, cases)
    if not has_intercept(sample.design) or len(sample.terms) < 2:
        raise Problem(
            ("formula",),
            "Name at least one covariate, and do not remove the intercept: the baseline takes it.",
        )
    return sample


def prepare(analysis: Cox, table: Table) -> Sample:
    check_times(table, allow_zero=True)
    require_right_censoring(table, "Cox regression")
    sample = sample_with_baseline(table, analysis.formula)
    if analysis.ties == "efron" and sample.observed.units(sample.observed.exact) > MOST_EFRON_FAILURES:
        raise Problem(
            ("dataset",), f"Efron's method takes up to {MOST_EFRON_FAILURES:,} failures. Use 'ties: breslow'."
        )
    return sample


def quantities(analysis: Cox, sample: Sample) -> list[str]:
    return [*sample.terms[1:], *(indexed("hazard_ratio", term) for term in sample.terms[1:])]


def _frame(sample: Sample) -> Coordinates:
    return Coordinates(*(values[1:] for values in coordinates(sample.design)))


def _likelihood(analysis: Cox, sample: Sample, frame: Coordinates) -> tuple[PartialLikelihood, RiskSets]:
    risk = RiskSets.of(sample.observed)
    return PartialLikelihood(frame.columns(sample.design[:, 1:]), risk, analysis.ties == "efron"), risk


def _maximise(analysis: Cox, sample: Sample, frame: Coordinates, likelihood: PartialLikelihood) -> Search:
    start: Floats = np.zeros(len(frame.spread))
    pilot = sample.subset(thinned(len(sample), PILOT_ROWS))
    if len(sample) > 2 * PILOT_ROWS and pilot.observed.exact.any():
        first = optimise(_likelihood(analysis, pilot, frame)[0], start)
        start = first.point.position if first.runaway is None else start
    return optimise(likelihood, start)


def maximise(analysis: Cox, sample: Sample) -> LikelihoodFit:
    if not sample.observed.exact.any():
        raise NoEstimate(NO_FAILURES)
    terms, frame = sample.terms[1:], _frame(sample)
    likelihood, _ = _likelihood(analysis, sample, frame)
    optimum, runaway = _maximise(analysis, sample, frame, likelihood)
    if runaway is not None:
        raise NoEstimate(
            f"The partial likelihood has no finite maximum in {quoted(running_away(terms, runaway))}: "
            "at every failure, "
            "the unit that fails is on the same side of all those at risk."
        )
    matrices = wald.matrices(optimum, np.diag(1 / frame.spread))
    errors = np.sqrt(np.diag(matrices["covariance"]))
    estimates = dict(
        zip(
            terms,
            map(wald.coefficient, (optimum.position / frame.spread).tolist(), errors.tolist()),
            strict=True,
        )
    )
    for term in terms:
        ratio = wald.exponentiated(estimates[term])
        estimates[indexed("hazard_ratio", term)] = ratio._replace(p_value=estimates[term].p_value)
    tests = wald.three_tests(optimum, likelihood(np.zeros(len(terms))), list(range(len(terms))))
    return LikelihoodFit(estimates, terms, matrices, optimum.loglik, tests)


def _residual_panels(
    terms: list[str], times: Floats, deaths: Floats, beta: Floats, scaled: Floats
) -> list[Panel]:
    """`scaled` is each time's summed residuals, in units of the coefficients. Near times are pooled."""
    group = np.unique((deaths.cumsum() - deaths) * RESIDUAL_GROUPS // deaths.sum(), return_inverse=True)[1]
    sizes = np.bincount(group, deaths)
    middle = np.bincount(group, deaths * times) / sizes
    return [
        Panel(
            title=f"Schoenfeld residuals: {term}",
            x_label="time",
            y_label="local coefficient (dashed: overall)",
            series=[
                series("data", "points", middle, beta[index] + np.bincount(group, scaled[:, index]) / sizes),
                series("proportional hazards", "reference", times[[0, -1]], beta[index]),
            ],
        )
        for index, term in enumerate(terms[:MOST_PANELS])
    ]


def check(analysis: Cox, sample: Sample, fitted: Uncertainty) -> Checks:
    """The baseline hazard, and the test of proportional hazards that R's `cox.zph` makes."""
    terms, frame = sample.terms[1:], _frame(sample)
    likelihood, risk = _likelihood(analysis, sample, frame)
    beta = np.array([fitted.point[term] for term in terms])
    position, deaths = beta * frame.spread, likelihood.deaths
    times, n_risk = risk.times[likelihood.at], risk.at_risk(risk.count)[likelihood.at]

    log_hazard = likelihood.log_baseline(position) - frame.centre @ beta
    with np.errstate(over="ignore"):
        at_zero, at_means = np.exp(log_hazard), np.exp(log_hazard + sample.means[1:] @ beta)
    baseline = {"time": times, "n_risk": n_risk.round().astype(int), "n_event": deaths.round().astype(int)}
    baseline |= {"cumulative_hazard": at_zero, "cumulative_hazard_at_means": at_means}

    subsets = {
        name: [c - 1 for c in columns] for name, columns in sample.term_columns.items() if columns != [0]
    }
    subsets[""] = list(range(len(terms)))
    failed_before = 1 - np.append(1, np.cumprod(1 - deaths / n_risk)[:-1])
    statistics = likelihood.trend_tests(position, failed_before, list(subsets.values()))
    tests = {
        name: ChiSquare(statistic, len(subset), f"the hazards are proportional in {name or 'every term'}")
        for (name, subset), statistic in zip(subsets.items(), statistics, strict=True)
        if not np.isnan(statistic)
    }
    doubted = [name for name, test in tests.items() if name and test.p_value < 0.05]
    warning = (
        f"The hazards may not be proportional in {listing(doubted)} (p < 0.05); a hazard ratio is then an "
        "average over time."
    )

    covariance = np.linalg.inv(likelihood(position).information)
    scaled = deaths.sum() * likelihood.schoenfeld(position) @ covariance / frame.spread
    return Checks(
        panels=_residual_panels(terms, times, deaths, beta, scaled),
        tests={indexed("proportional_hazards", name): test for name, test in tests.items()},
        tables={"baseline": baseline},
        warnings=[warning] * bool(doubted),
    )
