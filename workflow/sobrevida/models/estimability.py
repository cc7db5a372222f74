"""Finds a regression's maximum, or says in words why there is none."""

from collections.abc import Callable

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing
from sobrevida.maths.arrays import Floats
from sobrevida.maths.existence import escape
from sobrevida.maths.families import Family
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point
from sobrevida.maths.observed import Observed
from sobrevida.maths.regression import highest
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


def quoted(names: list[str]) -> str:
    return listing(f"'{name}'" for name in names)


def _to_blame(names: list[str]) -> list[str]:
    """An intercept that runs away with other parameters only keeps the rest of the fit in place."""
    return [name for name in names if name != "Intercept"] or names


def running_away(names: list[str], drift: Floats) -> list[str]:
    sizes = np.abs(drift)
    return _to_blame([name for name, size in zip(names, sizes, strict=True) if size >= 0.1 * sizes.max()])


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


def _limits(likelihood: Likelihood, names: list[str]) -> list[tuple[Likelihood, str, list[str]]]:
    """The models on this one's boundary: each with how it is reached, and the parameters that run away."""
    family, data = likelihood.family, (likelihood.design, likelihood.observed)
    limits = []
    if family.limit:
        way = f"as the {family.parameters[-1]} grows and the model becomes the {family.limit.title}"
        limits.append((Likelihood(family.limit, *data, likelihood.excess), way, [family.parameters[-1]]))
    if likelihood.excess:
        way = "as the share of excess zeros falls to nothing"
        limits.append((Likelihood(family, *data), way, [names[likelihood.gamma.start]]))
    return limits


def find_maximum(family: Family, sample: Sample, excess: bool = False) -> tuple[Likelihood, Point]:
    check_separation(family, sample)
    likelihood = Likelihood(family, sample.design, response(family, sample), excess)
    names = parameter_names(family, sample, excess)
    top, drift = highest(likelihood)

    edges = [(highest(limit).point.loglik, way, free) for limit, way, free in _limits(likelihood, names)]
    if edges and (edge := max(edges))[0] >= top.loglik - MARGIN - 1e-13 * abs(top.loglik):
        supremum, way, free = edge
        raise NoEstimate(f"{NO_MAXIMUM}: its log rises towards {supremum:.3f} {way}.", free, supremum)
    if drift is not None:
        free = running_away(names, drift)
        raise NoEstimate(
            f"{NO_MAXIMUM} that could be found: it stays level, or keeps rising, along {quoted(free)}.", free
        )
    return likelihood, top
