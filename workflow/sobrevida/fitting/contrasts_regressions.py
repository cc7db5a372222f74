"""The linear predictors of a finished fit, each with what is known of its coefficients."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.fitting.contrasts_estimates import ByDraws, ByWald, Coefficients
from sobrevida.fitting.contrasts_profile import ByProfile
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES, TOBIT_FAMILIES
from sobrevida.models.shared.estimability import find_maximum
from sobrevida.models.shared.parametric import Estimator
from sobrevida.notes import Note
from sobrevida.quantities import SHAPE, Quantity, Scale
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis

OF_A_LIFE = (Scale.LOG_TIME, Scale.LOG_HAZARD)


class Regression(NamedTuple):
    """There is one for each cause or margin, and one for excess zeros."""

    sample: Sample
    part: str | None
    acts_on: Scale
    outcome: Note
    # Each row's count of events. For a tobit, they are the units above its limit.
    events: Floats
    quantities: list[Quantity]
    coefficients: Coefficients


def _coefficients(fit: Fit, sample: Sample, quantities: list[Quantity]) -> Coefficients:
    """With a zero for a column that has none, as Cox's intercept."""
    place_of = {term.name: place for place, term in enumerate(sample.design_terms)}
    places = [place_of[one.term.name] for one in quantities if one.term]
    names, size, confidence = [one.name for one in quantities], len(place_of), fit.record.confidence
    if fit.record.method == "bayes":
        stored = fit.arrays["draws"]
        draws = np.zeros((size, stored[names[0]].size))
        draws[places] = [stored[name].ravel() for name in names]
        if quantities[0].acts_on is Scale.SHAPE_TIMES_LOG_TIME:
            draws /= stored[Quantity(SHAPE, part=quantities[0].part).name].ravel()
        return ByDraws(draws, confidence)
    estimates, covariance = np.zeros(size), np.zeros((size, size))
    estimates[places] = [fit.summary[name]["estimate"] for name in names]
    covariance[np.ix_(places, places)] = [
        [fit.matrices["covariance"][name][other] for other in names] for name in names
    ]
    return ByWald(estimates, covariance, confidence)


def _is_readable(fit: Fit, sample: Sample, quantities: list[Quantity]) -> bool:
    """A model that someone adds may have coefficients of its own making, or no covariance."""
    known = fit.arrays["draws"] if fit.record.method == "bayes" else fit.matrices.get("covariance", {})
    terms = set(sample.design_terms)
    return quantities[0].acts_on is not Scale.LOG_GAMMA_PARAMETER and all(
        one.name in known and one.term in terms for one in quantities
    )


def regressions(sample: Sample, fit: Fit) -> Iterator[Regression]:
    by_part: dict[tuple[str | None, Scale], list[Quantity]] = {}
    for quantity in fit.record.quantities:
        if quantity.acts_on and quantity.term:
            by_part.setdefault((quantity.part, quantity.acts_on), []).append(quantity)
    for place, ((part, scale), quantities) in enumerate(by_part.items()):
        own = sample.second if sample.second and place else sample
        if own.covariates is None or not own.has_covariates or not _is_readable(fit, own, quantities):
            continue
        acts_on = Scale.LOG_TIME if scale is Scale.SHAPE_TIMES_LOG_TIME else scale
        events, within = ~own.observed.right if acts_on in OF_A_LIFE else own.observed.exact, "all"
        if sample.second:
            within = "second" if place else "first"
        elif part is not None:
            causes = sample.groupings["cause"]
            events, within = causes.members(causes.levels.index(part)), "cause"
        elif "cluster" in sample.groupings:
            within = "cluster"
        elif acts_on is not Scale.LOG_ODDS and (None, Scale.LOG_ODDS) in by_part:
            within = "not_excess"
        outcome = Note("effect-outcome", scale=acts_on, within=within, part=part or "")
        counts = own.observed.count * events
        yield Regression(own, part, acts_on, outcome, counts, quantities, _coefficients(fit, own, quantities))


def as_analysed(regression: Regression, analysis: BaseAnalysis, fit: Fit) -> Regression:
    """With profile limits, if the analysis asks for them. A fit keeps no likelihood, so it is made again."""
    wald, sample = regression.coefficients, regression.sample
    families = FAMILIES if regression.acts_on in OF_A_LIFE else TOBIT_FAMILIES
    family = families.get(fit.record.analysis.get("family", fit.record.analysis["model"]))
    if getattr(analysis, "intervals", None) != "profile" or not isinstance(wald, ByWald) or family is None:
        return regression
    if regression.part is not None:
        upper = np.where(regression.events > 0, sample.observed.lower, np.inf)
        sample = replace(sample, observed=replace(sample.observed, upper=upper))
    excess = any(one.acts_on is Scale.LOG_ODDS for one in fit.record.quantities)
    estimator = Estimator(find_maximum(family, sample, excess), "profile", wald.confidence)
    among = estimator.likelihood.gamma if regression.acts_on is Scale.LOG_ODDS else estimator.likelihood.beta
    rows = [fit.summary[one.name] for one in regression.quantities]
    return regression._replace(coefficients=ByProfile(wald, estimator, among, rows))
