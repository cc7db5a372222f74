"""Works out what each covariate of a finished regression does."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from sobrevida.data.sample import Sample
from sobrevida.fitting.contrasts_estimates import ByDraws, ByWald, Coefficients, Estimated, Tested
from sobrevida.fitting.contrasts_rows import Comparison, Plan, Planner, Setting
from sobrevida.fitting.contrasts_variables import Factor, Number, Variable, Variables, amount
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.models.shared.effects import Counts, Covariate, Effect, Modifier
from sobrevida.notes import Note
from sobrevida.quantities import SHAPE, Quantity, Scale
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis

# Beyond this log, a ratio is too far from 1 to be held.
LARGEST_LOG = 700


class Regression(NamedTuple):
    """One linear predictor of a fit. There is one for each cause or margin, and one for excess zeros."""

    sample: Sample
    part: str | None
    acts_on: Scale
    outcome: Note
    events: Flags
    coefficients: Coefficients


def _coefficients(fit: Fit, sample: Sample, quantities: list[Quantity]) -> Coefficients:
    """With a zero for a column that has none, as Cox's intercept."""
    places = [sample.design_terms.index(one.term) for one in quantities if one.term]
    names, size, confidence = [one.name for one in quantities], sample.design.shape[1], fit.record.confidence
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


def regressions(sample: Sample, fit: Fit) -> Iterator[Regression]:
    by_part: dict[tuple[str | None, Scale], list[Quantity]] = {}
    for quantity in fit.record.quantities:
        if quantity.acts_on and quantity.term:
            by_part.setdefault((quantity.part, quantity.acts_on), []).append(quantity)
    for place, ((part, scale), quantities) in enumerate(by_part.items()):
        own = sample.second if sample.second and place else sample
        if own.encoder is None or not own.has_covariates:
            continue
        acts_on = Scale.LOG_TIME if scale is Scale.SHAPE_TIMES_LOG_TIME else scale
        of_a_life = acts_on in (Scale.LOG_TIME, Scale.LOG_HAZARD)
        events, within = ~own.observed.right if of_a_life else own.observed.exact, "all"
        if sample.second:
            within = "second" if place else "first"
        elif part is not None:
            causes = sample.groupings["cause"]
            events, within = causes.members(causes.levels.index(part)), "cause"
        elif "cluster" in sample.groupings:
            within = "cluster"
        elif not of_a_life and acts_on is not Scale.LOG_ODDS and len(by_part) > 1:
            within = "not_excess"
        outcome = Note("effect-outcome", scale=acts_on, within=within, part=part or "")
        yield Regression(own, part, acts_on, outcome, events, _coefficients(fit, own, quantities))


def _counts(regression: Regression, factor: Factor) -> list[Counts]:
    """A subject counts once at each level that it is ever at."""
    count, subjects, size = regression.sample.observed.count, regression.sample.subjects, len(factor.levels)
    is_first = 1 if subjects is None else ~pd.Index(subjects * size + factor.index).duplicated()
    units, events = (np.bincount(factor.index, count * rows, size) for rows in (is_first, regression.events))
    return [Counts(units=round(one), events=round(own)) for one, own in zip(units, events, strict=True)]


def value_label(variable: Variable, value: float) -> Note:
    return variable.labels[int(value)] if isinstance(variable, Factor) else amount(variable.column, value)


def conditions(given: Setting) -> list[Note]:
    return [Note("effect-is", name=one.name, value=value_label(one, value)) for one, value in given.items()]


def _where(words: Note, given: Setting) -> Note:
    if not given:
        return words
    *others, last = conditions(given)
    where = Note("effect-and", others=others, last=last) if others else last
    return Note("effect-where", words=words, conditions=where)


def _change(variable: Variable, comparison: Comparison) -> tuple[dict[str, object], Note, Note]:
    """An effect's fields that say what changes; its label; and its words in a sentence."""
    if isinstance(variable, Number) and variable.straight_on == "value":
        step = variable.distribution.step()
        size = amount(variable.column, step)
        return {"step": step}, Note("effect-per-step", step=size), Note("effect-with-step", step=size)
    if isinstance(variable, Number) and variable.straight_on == "log":
        factor = variable.distribution.factor()
        rise = {"doubles": factor == 2, "percent": float(f"{100 * (factor - 1):.3g}")}
        return {"factor": factor}, Note("effect-per-factor", **rise), Note("effect-with-factor", **rise)
    start, end = (value_label(variable, value) for value in (comparison.start, comparison.end))
    if isinstance(variable, Factor):
        level = variable.levels[int(comparison.end)]
        return {"level": level}, end, Note("effect-for-level", level=end, base=start)
    label = Note("effect-against", end=end, start=start)
    return {"start": comparison.start, "end": comparison.end}, label, Note("effect-at", values=label)


def _reported(value: float, acts_on: Scale) -> float | None:
    if acts_on is Scale.RESPONSE:
        return value if math.isfinite(value) else None
    if value == -math.inf:
        return 0.0
    return math.exp(value) if abs(value) < LARGEST_LOG else None


def _effect(regression: Regression, variable: Variable, comparison: Comparison, found: Estimated) -> Effect:
    fields, label, change = _change(variable, comparison)
    bound, scale = regression.coefficients.confidence.bound, regression.acts_on
    return Effect.model_validate(
        fields
        | {
            "given": {
                one.column: one.levels[int(value)] if isinstance(one, Factor) else value
                for one, value in comparison.given.items()
            },
            "estimate": _reported(found.centre, scale),
            "lower": None if bound == "upper" else _reported(found.lower, scale),
            "upper": None if bound == "lower" else _reported(found.upper, scale),
            "p_value": found.p_value if found.se > 0 else None,
            "label": _where(label, comparison.given),
            "change": _where(change, comparison.given),
            "evidence": abs(found.centre) / found.se if found.se > 0 else 0.0,
        }
    )


def _modifier(regression: Regression, plan: Plan, other: Variable, hypothesis: Floats) -> Modifier:
    if len(hypothesis) == len(plan.hypothesis):
        return Modifier(column=other.column, name=other.name)
    tested = regression.coefficients.test(plan.places, hypothesis)
    return Modifier(column=other.column, name=other.name, p_value=tested.p_value, is_clear=tested.is_clear)


def _covariate(regression: Regression, plan: Plan, terms: list[str]) -> Covariate:
    variable, coefficients = plan.variable, regression.coefficients
    weights = np.array([row for _, row in plan.comparisons]).reshape(-1, len(plan.places))
    estimates = coefficients.combinations(plan.places, weights) if len(weights) else []
    tested = coefficients.test(plan.places, plan.hypothesis) if len(plan.hypothesis) else Tested()
    covariate = Covariate(
        column=variable.column,
        columns=list(variable.columns.values()),
        name=variable.name,
        terms=terms,
        acts_on=regression.acts_on,
        part=regression.part,
        outcome=regression.outcome,
        p_value=tested.p_value,
        test=None if tested.p_value is None else "wald",
        is_posterior=isinstance(coefficients, ByDraws),
        df=len(plan.hypothesis),
        is_clear=tested.is_clear,
        evidence=tested.evidence,
        effects=[
            _effect(regression, variable, comparison, found)
            for (comparison, _), found in zip(plan.comparisons, estimates, strict=True)
        ],
        modifiers=[_modifier(regression, plan, *pair) for pair in plan.interactions.items()],
        remarks=plan.remarks,
    )
    if isinstance(variable, Factor):
        counts, base = _counts(regression, variable), variable.base
        covariate.base, covariate.base_label = variable.levels[base], variable.labels[base]
        covariate.base_counts = counts[base]
        for (comparison, _), effect in zip(plan.comparisons, covariate.effects, strict=True):
            effect.counts = counts[int(comparison.end)]
    return covariate


def covariates_of(analysis: BaseAnalysis, sample: Sample, fit: Fit) -> list[Covariate]:
    """None unless the fit is sound. A Bayesian one must come with its draws."""
    if fit.record.status != "ok":
        return []
    covariates: list[Covariate] = []
    plans: dict[int, list[tuple[Plan, list[str]]]] = {}
    for regression in regressions(sample, fit):
        if (key := id(regression.sample)) not in plans:  # causes share theirs
            variables = Variables(regression.sample)
            plans[key] = [(Planner(variables, one).plan(), variables.terms_of(one)) for one in variables.all]
        covariates += [_covariate(regression, plan, terms) for plan, terms in plans[key]]
    return covariates
