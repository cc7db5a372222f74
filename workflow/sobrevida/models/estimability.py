"""Finds a regression's maximum, or says in words why there is none."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, quoted
from sobrevida.maths.arrays import Floats
from sobrevida.maths.existence import escape
from sobrevida.maths.families import KUMARASWAMY, Family
from sobrevida.maths.kumaraswamy import shifted_exponential_loglik
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.newton import Point
from sobrevida.maths.observed import Observed
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.models.naming import indexed

NO_MAXIMUM = "The likelihood has no finite maximum"
NO_FAILURES = "There are no failures, so the likelihood has no finite maximum."
# A fit must beat a limiting model by more than rounding to count as a maximum.
MARGIN = 1e-7


def response(family: Family, sample: Sample) -> Observed:
    return sample.observed.logged if family.on_log_scale else sample.observed


def excess_names(sample: Sample, excess: bool) -> list[str]:
    return [indexed("excess", term) for term in sample.terms if excess]


def parameter_names(family: Family, sample: Sample, excess: bool) -> list[str]:
    return [*sample.terms, *family.parameters, *excess_names(sample, excess)]


def _to_blame(names: list[str]) -> list[str]:
    """An intercept that runs away with other parameters only keeps the rest of the fit in place."""
    return [name for name in names if name != "Intercept"] or names


def running_away(names: list[str], runaway: Floats) -> list[str]:
    sizes = np.abs(runaway)
    return _to_blame([name for name, size in zip(names, sizes, strict=True) if size >= 0.1 * sizes.max()])


def keeps_rising(names: list[str], runaway: Floats) -> NoEstimate:
    free = running_away(names, runaway)
    return NoEstimate(
        f"{NO_MAXIMUM} that could be found: it stays level, or keeps rising, along {quoted(free)}.", free
    )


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
        raise NoEstimate(NO_FAILURES, sample.terms)
    if observed.left.all():
        raise NoEstimate(
            "Every unit is censored from below, so the likelihood has no finite maximum.", sample.terms
        )
    found = escape(sample.design, observed, has_spread=bool(family.widening))
    if found and found.spread:
        raise NoEstimate(
            f"{NO_MAXIMUM} in the {family.parameters[0]}: the model can fit every unit with no "
            "scatter at all.",
            family.parameters[:1],
        )
    if found:
        terms = _to_blame([sample.terms[index] for index in found.coefficients])
        cause = (
            "have no failures" if observed.only_right_censored else "are all censored in the same direction"
        )
        raise NoEstimate(f"{NO_MAXIMUM} in {quoted(terms)}: the units on one side of it {cause}.", terms)


class Edge(NamedTuple):
    """A model on this one's boundary."""

    loglik: float
    way: str
    # The quantities that run away towards it, with their directions. The first is to blame.
    running: dict[str, int]


def _edges(likelihood: Likelihood, names: list[str], optimum: Point) -> list[Edge]:
    family, data = likelihood.family, (likelihood.design, likelihood.observed)
    longer = {"Intercept": 1, "scale": 1, "rate": -1} if family.has_rate else {}
    edges = []
    if family.limit:
        way = f"as the {family.parameters[-1]} grows and the model becomes the {family.limit.title}"
        loglik = maximise_likelihood(Likelihood(family.limit, *data, likelihood.excess)).point.loglik
        edges.append(Edge(loglik, way, {family.parameters[-1]: 1} | longer))
    if family is KUMARASWAMY and has_intercept(likelihood.design):
        slopes = optimum.position[likelihood.beta][1:]
        covariates = likelihood.frame.columns(likelihood.design)[:, 1:]
        with np.errstate(all="ignore"):
            loglik = shifted_exponential_loglik(covariates, likelihood.observed, slopes)
        way = (
            "as the outer falls to zero and the model becomes an exponential that starts at the first failure"
        )
        edges.append(
            Edge(loglik, way, {"outer": -1, "inner": 1} | {name: -side for name, side in longer.items()})
        )
    if likelihood.excess:
        way = "as the share of excess zeros falls to nothing"
        edges.append(
            Edge(
                maximise_likelihood(Likelihood(family, *data)).point.loglik,
                way,
                {names[likelihood.gamma.start]: -1},
            )
        )
    return edges


class Maximum(NamedTuple):
    likelihood: Likelihood
    optimum: Point
    edges: list[Edge]


def find_maximum(family: Family, sample: Sample, excess: bool = False) -> Maximum:
    check_separation(family, sample)
    likelihood = Likelihood(family, sample.design, response(family, sample), excess)
    names = parameter_names(family, sample, excess)
    optimum, runaway = maximise_likelihood(likelihood)
    edges = _edges(likelihood, names, optimum)
    for edge in sorted(edges, key=lambda edge: -edge.loglik):
        if edge.loglik >= optimum.loglik - MARGIN - 1e-13 * abs(optimum.loglik):
            reason = f"{NO_MAXIMUM}: its log rises towards {edge.loglik:.3f} {edge.way}."
            raise NoEstimate(reason, list(edge.running)[:1], edge.loglik)
    if runaway is not None:
        raise keeps_rising(names, runaway)
    return Maximum(likelihood, optimum, edges)
