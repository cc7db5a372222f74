"""Works out what each covariate of a finished regression does."""

import math
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.data.sample import Sample
from sobrevida.fitting.contrasts_estimates import ByDraws, Estimated, Tested
from sobrevida.fitting.contrasts_regressions import Regression, as_analysed, regressions
from sobrevida.fitting.contrasts_rows import Comparison, Plan, Planner, Setting
from sobrevida.fitting.contrasts_variables import Factor, Number, Variable, Variables, amount
from sobrevida.maths.arrays import Floats
from sobrevida.models.shared.effects import Counts, Covariate, Effect, Modifier
from sobrevida.notes import Note
from sobrevida.quantities import Scale
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis

# Beyond this log, a ratio is too far from 1 to be held.
LARGEST_LOG = 700


def _counts(regression: Regression, factor: Factor) -> list[Counts]:
    """A subject counts once at each level that it is ever at."""
    count, subjects, size = regression.sample.observed.count, regression.sample.subjects, len(factor.levels)
    index = factor.index.astype(np.intp)
    units = count if subjects is None else count * ~pd.Index(subjects * size + index).duplicated()
    totals = zip(np.bincount(index, units, size), np.bincount(index, regression.events, size), strict=True)
    return [Counts(units=round(one), events=round(own)) for one, own in totals]


def value_label(variable: Variable, value: float) -> Note:
    return variable.labels[int(value)] if isinstance(variable, Factor) else amount(variable.column, value)


def where(given: Setting) -> Note:
    """Such as `stage is 2 and age is 60 years`."""
    *others, last = (
        Note("effect-is", name=one.name, value=value_label(one, value)) for one, value in given.items()
    )
    return Note("effect-and", others=others, last=last) if others else last


def _change(variable: Variable, comparison: Comparison) -> dict[str, Any]:
    """An effect's fields that say what changes."""
    column = variable.column
    if isinstance(variable, Number) and variable.straight_on == "value":
        step = variable.distribution.step()
        label = Note("effect-per-step", step=amount(column, step))
        return {"step": step, "label": label, "change": Note("effect-with-step", column=column, step=step)}
    if isinstance(variable, Number) and variable.straight_on == "log":
        factor = variable.distribution.factor()
        rise = {"doubles": factor == 2, "percent": float(f"{100 * (factor - 1):.3g}")}
        change = Note("effect-with-factor", column=column, **rise)
        return {"factor": factor, "label": Note("effect-per-factor", **rise), "change": change}
    start, end = (value_label(variable, value) for value in (comparison.start, comparison.end))
    if isinstance(variable, Factor):
        level = variable.levels[int(comparison.end)]
        return {"level": level, "label": end, "change": Note("effect-for-level", level=end), "against": start}
    return {
        "start": comparison.start,
        "end": comparison.end,
        "label": Note("effect-against", end=end, start=start),
        "change": Note("effect-at", value=end),
        "against": Note("effect-number-at", name=variable.name, value=start),
    }


def _reported(value: float, acts_on: Scale) -> float | None:
    if acts_on is Scale.RESPONSE:
        return value if math.isfinite(value) else None
    return math.exp(value) if abs(value) <= LARGEST_LOG else None


def _limits(found: Estimated, regression: Regression) -> dict[str, float | None]:
    """One that is too extreme to hold is widened, so that it still shows its side."""
    scale, lower, upper = regression.acts_on, found.lower, found.upper
    if scale is Scale.RESPONSE:
        limits = {"lower": _reported(lower, scale), "upper": _reported(upper, scale)}
    else:
        limits = {
            "lower": 0.0 if lower < -LARGEST_LOG else _reported(min(lower, LARGEST_LOG), scale),
            "upper": _reported(max(upper, -LARGEST_LOG), scale),
        }
    sides = regression.coefficients.confidence.sides
    return {side: limit if side in sides else None for side, limit in limits.items()}


def _effect(regression: Regression, variable: Variable, comparison: Comparison, found: Estimated) -> Effect:
    fields = _change(variable, comparison)
    if comparison.given:
        fields["where"] = where(comparison.given)
        fields["label"] = Note("effect-where", words=fields["label"], conditions=fields["where"])
    return Effect.model_validate(
        fields
        | _limits(found, regression)
        | {
            "given": {
                one.column: one.levels[int(value)] if isinstance(one, Factor) else value
                for one, value in comparison.given.items()
            },
            "estimate": _reported(found.centre, regression.acts_on),
            "p_value": found.p_value if found.se > 0 else None,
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
        test=None if tested.p_value is None else coefficients.test_name,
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
            effect.counts, effect.level_label = (
                counts[int(comparison.end)],
                variable.labels[int(comparison.end)],
            )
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
        analysed = as_analysed(regression, analysis, fit)
        covariates += [_covariate(analysed, plan, terms) for plan, terms in plans[key]]
    return covariates
