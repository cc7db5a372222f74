"""Cox's proportional-hazards regression, by partial likelihood."""

from functools import partial

import numpy as np

from sobrevida.data.design import build_sample
from sobrevida.data.sample import Sample
from sobrevida.data.selection import check_times, require_right_censoring
from sobrevida.data.table import Table
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Floats
from sobrevida.maths.cox import PartialLikelihood
from sobrevida.maths.linear import Coordinates, coordinates, has_intercept
from sobrevida.maths.newton import Search, approach, optimise
from sobrevida.maths.observed import thinned
from sobrevida.maths.regression import PILOT_ROWS
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models.cox.keys import Cox
from sobrevida.models.cox.plots import check_optimum
from sobrevida.models.shared import wald
from sobrevida.models.shared.estimability import running_away
from sobrevida.models.shared.estimates import LikelihoodFit
from sobrevida.notes import Note
from sobrevida.quantities import HAZARD_RATIO, Quantity, Scale, acting_on, names_of
from sobrevida.study.analysis import Cases
from sobrevida.study.base import Problem

ESTIMATOR = Note("cox-estimator")
# Efron's method has a term for every failure, counted units included.
MOST_EFRON_FAILURES = 20_000_000


def sample_with_baseline(table: Table, formula: str, cases: Cases | None = None) -> Sample:
    sample = build_sample(table, formula, cases)
    if not has_intercept(sample.design) or not sample.has_covariates:
        raise Problem(("formula",), Note("cox-needs-covariates"))
    return sample


def prepare(analysis: Cox, table: Table) -> Sample:
    check_times(table, allow_zero=True)
    require_right_censoring(table, Note("cox-name"))
    sample = sample_with_baseline(table, analysis.formula)
    if analysis.ties == "efron" and sample.observed.units(sample.observed.exact) > MOST_EFRON_FAILURES:
        raise Problem(("dataset",), Note("cox-too-many-for-efron", most=MOST_EFRON_FAILURES))
    return sample


def slopes(sample: Sample) -> list[Quantity]:
    """The coefficients but for the intercept, which the baseline takes."""
    return acting_on(Scale.LOG_HAZARD, sample.coefficients[1:])


def hazard_ratio(slope: Quantity) -> Quantity:
    return Quantity(HAZARD_RATIO, slope.term)


def quantities(analysis: Cox, sample: Sample) -> list[Quantity]:
    return [*slopes(sample), *map(hazard_ratio, slopes(sample))]


def standard_frame(sample: Sample) -> Coordinates:
    return Coordinates(*(values[1:] for values in coordinates(sample.design)))


def partial_likelihood(analysis: Cox, sample: Sample, frame: Coordinates) -> PartialLikelihood:
    risk = RiskSets.of(sample.observed)
    return PartialLikelihood(sample.design, risk, analysis.ties == "efron", frame)


def _search(analysis: Cox, sample: Sample, frame: Coordinates, likelihood: PartialLikelihood) -> Search:
    """A large sample starts from the fit to a part of it."""
    start: Floats = np.zeros(len(frame.spread))
    pilot = sample.subset(thinned(len(sample), PILOT_ROWS))
    if len(sample) > 2 * PILOT_ROWS and pilot.observed.exact.any():
        first, runaway = optimise(partial_likelihood(analysis, pilot, frame), start)
        if runaway is None:
            times_more = likelihood.deaths.sum() / pilot.observed.units(pilot.observed.exact)
            near = approach(likelihood.score, first.position, times_more * first.information)
            return optimise(likelihood, near, costly=True)
    return optimise(likelihood, start)


def maximise(analysis: Cox, sample: Sample) -> LikelihoodFit:
    observed = sample.observed
    if not observed.exact.any():
        raise NoEstimate(Note("fit-no-failures"))
    parameters, frame = slopes(sample), standard_frame(sample)
    likelihood = partial_likelihood(analysis, sample, frame)
    optimum, runaway = _search(analysis, sample, frame, likelihood)
    if runaway is not None:
        raise NoEstimate(Note("cox-no-maximum", names=names_of(running_away(parameters, runaway))))
    matrices = wald.matrices(optimum, np.diag(1 / frame.spread))
    beta, errors = optimum.position / frame.spread, np.sqrt(np.diag(matrices["covariance"]))
    estimates = {
        slope: wald.coefficient(value, se, analysis.interval_confidence)
        for slope, value, se in zip(parameters, beta.tolist(), errors.tolist(), strict=True)
    }
    for slope in parameters:
        ratio = wald.exponentiated(estimates[slope])
        estimates[hazard_ratio(slope)] = ratio._replace(p_value=estimates[slope].p_value)
    tests = wald.three_tests(optimum, likelihood(np.zeros(len(beta))), list(range(len(beta))))
    failures = observed.units(observed.exact)
    check = partial(check_optimum, sample, parameters, frame, likelihood, optimum)
    return LikelihoodFit(
        estimates, parameters, matrices, optimum.loglik, tests, bic_size=failures, check=check
    )
