"""The baseline hazard, and whether the hazards are proportional."""

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.cox import PartialLikelihood
from sobrevida.maths.plots import Panel, series
from sobrevida.models.cox.fit import partial_likelihood, slopes, standard_frame
from sobrevida.models.cox.keys import Cox
from sobrevida.models.shared.estimates import Checks, ChiSquare
from sobrevida.models.shared.uncertainty import Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import Quantity

MOST_PANELS = 9
RESIDUAL_GROUPS = 40


def _residual_panels(
    coefficients: list[Quantity], times: Floats, deaths: Floats, beta: Floats, scaled: Floats
) -> list[Panel]:
    """`scaled` is each time's summed residuals, in units of the coefficients. Near times are pooled."""
    group = np.unique((deaths.cumsum() - deaths) * RESIDUAL_GROUPS // deaths.sum(), return_inverse=True)[1]
    sizes = np.bincount(group, deaths)
    middle = np.bincount(group, deaths * times) / sizes
    return [
        Panel(
            title=Note("cox-schoenfeld", term=coefficient.name),
            x_label=Note("plot-time"),
            y_label=Note("cox-local-coefficient"),
            legend=False,
            series=[
                series(
                    Note("plot-data"),
                    "points",
                    middle,
                    beta[index] + np.bincount(group, scaled[:, index]) / sizes,
                ),
                series(Note("cox-proportional-hazards"), "reference", times[[0, -1]], beta[index]),
            ],
        )
        for index, coefficient in enumerate(coefficients[:MOST_PANELS])
    ]


def _proportional_hazards_tests(
    likelihood: PartialLikelihood, position: Floats, sample: Sample, n_risk: Floats
) -> list[ChiSquare]:
    """Of each term and then of all, against the Kaplan-Meier transform of time, as in R's `cox.zph`."""
    subsets: dict[str | None, list[int]] = {
        term: [column - 1 for column in columns]
        for term, columns in sample.term_columns.items()
        if columns != [0]
    }
    subsets[None] = list(range(len(position)))
    failed_before = 1 - np.append(1, np.cumprod(1 - likelihood.deaths / n_risk)[:-1])
    statistics = likelihood.trend_tests(position, failed_before, list(subsets.values()))
    tests = []
    for (term, subset), statistic in zip(subsets.items(), statistics, strict=True):
        if not np.isnan(statistic):
            hypothesis = Note("cox-proportional-in", term=term) if term else Note("cox-proportional-in-all")
            tests.append(ChiSquare("proportional_hazards", statistic, len(subset), hypothesis, subject=term))
    return tests


def check(analysis: Cox, sample: Sample, fitted: Uncertainty) -> Checks:
    coefficients, frame = slopes(sample), standard_frame(sample)
    likelihood, risk = partial_likelihood(analysis, sample, frame)
    beta = np.array([fitted.point[coefficient] for coefficient in coefficients])
    position, deaths = beta * frame.spread, likelihood.deaths
    times, n_risk = risk.times[likelihood.at], risk.at_risk(risk.count)[likelihood.at]

    log_hazard = likelihood.log_baseline(position) - frame.centre @ beta
    with np.errstate(over="ignore"):
        at_zero, at_means = np.exp(log_hazard), np.exp(log_hazard + sample.means[1:] @ beta)
    baseline = {"time": times, "n_risk": n_risk.round().astype(int), "n_event": deaths.round().astype(int)}
    baseline |= {"cumulative_hazard": at_zero, "cumulative_hazard_at_means": at_means}

    tests = _proportional_hazards_tests(likelihood, position, sample, n_risk)
    doubted = [test.subject for test in tests if test.subject and test.p_value < 0.05]

    covariance = np.linalg.inv(likelihood(position).information)
    scaled = deaths.sum() * likelihood.schoenfeld(position) @ covariance / frame.spread
    return Checks(
        panels=_residual_panels(coefficients, times, deaths, beta, scaled),
        tests=tests,
        tables={"baseline": baseline},
        warnings=[Note("cox-not-proportional", terms=doubted)] if doubted else [],
    )
