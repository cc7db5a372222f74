"""Finds a regression's maximum, or the reason why there is none."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Floats
from sobrevida.maths.existence import escape
from sobrevida.maths.families import Family
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.newton import Point
from sobrevida.maths.observed import Observed
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.notes import Note
from sobrevida.quantities import EXCESS, INTERCEPT, RATE, SCALE, Quantity, Scale, acting_on, names_of

# A fit must beat a limiting model by more than rounding to count as a maximum.
MARGIN = 1e-7


def response(family: Family, sample: Sample) -> Observed:
    return sample.observed.logged if family.on_log_scale else sample.observed


def excess_coefficients(sample: Sample) -> list[Quantity]:
    return [Quantity(EXCESS, term, acts_on=Scale.LOG_ODDS) for term in sample.design_terms]


def regression_parameters(
    family: Family, sample: Sample, excess: bool = False, acts_on: Scale = Scale.LOG_TIME
) -> list[Quantity]:
    """In the likelihood's order."""
    parameters = [*acting_on(acts_on, sample.coefficients), *family.shapes]
    return parameters + excess_coefficients(sample) if excess else parameters


def _to_blame(parameters: list[Quantity]) -> list[Quantity]:
    """An intercept that runs away with other parameters only keeps the rest of the fit in place."""
    return [parameter for parameter in parameters if parameter != INTERCEPT] or parameters


def running_away(parameters: list[Quantity], runaway: Floats) -> list[Quantity]:
    sizes = np.abs(runaway)
    return _to_blame([one for one, size in zip(parameters, sizes, strict=True) if size >= 0.1 * sizes.max()])


def keeps_rising(parameters: list[Quantity], runaway: Floats) -> NoEstimate:
    free = running_away(parameters, runaway)
    return NoEstimate(Note("fit-keeps-rising", names=names_of(free)), free)


def why_not(search: Callable[[], object]) -> NoEstimate | None:
    """The reason that `search` gives for finding no maximum, if it gives one."""
    try:
        search()
    except NoEstimate as reason:
        return reason
    return None


def check_separation(family: Family, sample: Sample) -> None:
    observed = response(family, sample)
    if observed.right.all():
        raise NoEstimate(Note("fit-no-failures"), sample.coefficients)
    if observed.left.all():
        raise NoEstimate(Note("fit-all-left-censored"), sample.coefficients)
    found = escape(sample.design, observed, has_spread=bool(family.widening))
    if found and found.spread:
        raise NoEstimate(Note("fit-no-scatter", parameter=family.parameters[0]), family.shapes[:1])
    if found:
        terms = _to_blame([sample.coefficients[index] for index in found.coefficients])
        reason = Note("fit-separation", names=names_of(terms), only_right=observed.only_right_censored)
        raise NoEstimate(reason, terms)


class LimitingModel(NamedTuple):
    """A model on this one's boundary."""

    loglik: float
    # A clause that says how it is approached.
    approach: Note
    # The quantities that run away towards it, with their directions. The first is to blame.
    running: dict[Quantity, int]


def _with_scale(family: Family, shapes: dict[Quantity, int], side: int) -> dict[Quantity, int]:
    if not family.has_rate:
        return shapes
    return shapes | {INTERCEPT: side, Quantity(SCALE): side, Quantity(RATE): -side}


def _limiting_models(likelihood: Likelihood, sample: Sample, optimum: Point) -> list[LimitingModel]:
    family, data = likelihood.family, (likelihood.design, likelihood.observed)
    models = []
    if family.limit:
        approach = Note("family-becomes", parameter=family.parameters[-1], family=family.limit.title)
        loglik = maximise_likelihood(Likelihood(family.limit, *data, likelihood.excess)).point.loglik
        models.append(LimitingModel(loglik, approach, _with_scale(family, {family.shapes[-1]: 1}, 1)))
    for boundary in family.boundaries if has_intercept(likelihood.design) else ():
        slopes = optimum.position[likelihood.beta][1:]
        covariates = likelihood.frame.columns(likelihood.design)[:, 1:]
        with np.errstate(all="ignore"):
            loglik = boundary.loglik(covariates, likelihood.observed, slopes)
        shapes = {family.shape(name): side for name, side in boundary.shapes.items()}
        models.append(LimitingModel(loglik, boundary.approach, _with_scale(family, shapes, boundary.scale)))
    if likelihood.excess:
        loglik = maximise_likelihood(Likelihood(family, *data)).point.loglik
        models.append(
            LimitingModel(loglik, Note("fit-no-excess-zeros"), {excess_coefficients(sample)[0]: -1})
        )
    return models


class Maximum(NamedTuple):
    likelihood: Likelihood
    optimum: Point
    limiting_models: list[LimitingModel]


def find_maximum(family: Family, sample: Sample, excess: bool = False) -> Maximum:
    check_separation(family, sample)
    likelihood = Likelihood(family, sample.design, response(family, sample), excess)
    optimum, runaway = maximise_likelihood(likelihood)
    limiting = _limiting_models(likelihood, sample, optimum)
    for model in sorted(limiting, key=lambda model: -model.loglik):
        if model.loglik >= optimum.loglik - MARGIN - 1e-13 * abs(optimum.loglik):
            reason = Note("fit-rises-to-a-limit", loglik=model.loglik, approach=model.approach)
            raise NoEstimate(reason, list(model.running)[:1], model.loglik)
    if runaway is not None:
        raise keeps_rising(regression_parameters(family, sample, excess), runaway)
    return Maximum(likelihood, optimum, limiting)
