"""The baseline hazard, and whether the hazards are proportional."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.cox import PartialLikelihood, Terms
from sobrevida.maths.linear import Coordinates
from sobrevida.maths.newton import Point
from sobrevida.maths.plots import Panel, series
from sobrevida.models.shared.estimates import Checks, ChiSquare
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, names_of

MOST_PANELS = 9
RESIDUAL_GROUPS = 40


def _residual_panels(
    coefficients: list[Quantity], likelihood: PartialLikelihood, terms: Terms, beta: Floats, scale: Floats
) -> list[Panel]:
    """`scale` takes residuals to the units of the coefficients. Near times are pooled."""
    times, deaths = likelihood.times, likelihood.deaths
    group = (deaths.cumsum() - deaths).astype(int) * RESIDUAL_GROUPS // int(deaths.sum())
    starts = np.flatnonzero(np.diff(group, prepend=-1))
    sizes = np.add.reduceat(deaths, starts)
    middle = np.add.reduceat(deaths * times, starts) / sizes
    local = beta + likelihood.schoenfeld(terms, starts) @ scale / sizes[:, None]
    beyond = names_of(coefficients[MOST_PANELS:])
    return [
        Panel(
            title=Note("cox-schoenfeld", term=coefficient.name),
            x_label=Note("plot-time"),
            y_label=Note("cox-local-coefficient"),
            time_axis="x",
            quantities=[coefficient.name, *beyond],
            remarks=[Note("plot-no-residuals", names=beyond)] if beyond else [],
            legend=False,
            series=[
                series(Note("plot-data"), "points", middle, local[:, index]),
                series(Note("cox-proportional-hazards"), "reference", times[[0, -1]], beta[index]),
            ],
        )
        for index, coefficient in enumerate(coefficients[:MOST_PANELS])
    ]


def _proportional_hazards_tests(
    likelihood: PartialLikelihood, terms: Terms, information: Floats, sample: Sample, n_risk: Floats
) -> list[ChiSquare]:
    """Of each term and then of all, against the Kaplan-Meier transform of time, as in R's `cox.zph`."""
    subsets: dict[str | None, list[int]] = {
        term: [column - 1 for column in columns]
        for term, columns in sample.term_columns.items()
        if columns != [0]
    }
    subsets[None] = list(range(len(information)))
    failed_before = 1 - np.append(1, np.cumprod(1 - likelihood.deaths / n_risk)[:-1])
    statistics = likelihood.trend_tests(terms, information, failed_before, list(subsets.values()))
    tests = []
    for (term, subset), statistic in zip(subsets.items(), statistics, strict=True):
        if not np.isnan(statistic):
            hypothesis = Note("cox-proportional-in", term=term) if term else Note("cox-proportional-in-all")
            tests.append(ChiSquare("proportional_hazards", statistic, len(subset), hypothesis, subject=term))
    return tests


def check_optimum(
    sample: Sample,
    coefficients: list[Quantity],
    frame: Coordinates,
    likelihood: PartialLikelihood,
    optimum: Point,
) -> Checks:
    beta, terms = optimum.position / frame.spread, likelihood.terms(optimum.position)
    times, deaths, n_risk = likelihood.times, likelihood.deaths, likelihood.n_risk

    log_hazard = likelihood.log_baseline(terms) - frame.centre @ beta
    with np.errstate(over="ignore"):
        at_zero, at_means = np.exp(log_hazard), np.exp(log_hazard + sample.means[1:] @ beta)
    baseline = {"time": times, "n_risk": n_risk.round().astype(int), "n_event": deaths.round().astype(int)}
    baseline |= {"cumulative_hazard": at_zero, "cumulative_hazard_at_means": at_means}

    tests = _proportional_hazards_tests(likelihood, terms, optimum.information, sample, n_risk)
    doubted = [test.subject for test in tests if test.subject and test.p_value < 0.05]

    scale = deaths.sum() * np.linalg.inv(optimum.information) / frame.spread
    return Checks(
        panels=_residual_panels(coefficients, likelihood, terms, beta, scale),
        tests=tests,
        tables={"baseline": baseline},
        warnings=[Note("cox-not-proportional", terms=doubted)] if doubted else [],
    )
