"""Curves of the effects that no single number tells: those in a spline, a polynomial or an interaction."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import InputError
from sobrevida.fitting.contrasts import LARGEST_LOG, value_label, where
from sobrevida.fitting.contrasts_regressions import Regression, regressions
from sobrevida.fitting.contrasts_rows import Comparison, Planner
from sobrevida.fitting.contrasts_variables import Factor, Number, Variable, Variables, amount
from sobrevida.maths.arrays import Floats
from sobrevida.maths.plots import Panel, Series, series
from sobrevida.notes import Note
from sobrevida.quantities import Scale
from sobrevida.results.fit import Fit
from sobrevida.study.analysis import BaseAnalysis

MOST_CURVES, POINTS = 6, 80
# A column under a log has a log axis if its values span this factor.
SPAN_FOR_LOG_AXIS = 20


class _Curve(NamedTuple):
    label: Note | str
    x: Floats
    weights: Floats


class _Drawing(NamedTuple):
    across: Number
    # What the curves are measured against.
    reference: Note
    curves: list[_Curve]
    has_left_some_out: bool
    legend_title: Note | str = ""


def _has_log_axis(number: Number) -> bool:
    low, high = number.distribution.values[[0, -1]]
    return bool(number.is_logged and 0 < SPAN_FOR_LOG_AXIS * low <= high)


def _grid(number: Number, low: float, high: float) -> Floats:
    """Closer where the data are."""
    own = number.distribution
    if number.makes_levels:
        grid = own.values
    else:
        even = np.geomspace(low, high, POINTS) if _has_log_axis(number) else np.linspace(low, high, POINTS)
        grid = np.concatenate([even, [own.quantile(share) for share in np.linspace(0, 1, POINTS // 4)]])
    return np.unique(grid[(low <= grid) & (grid <= high)])


def _curves_of_number(planner: Planner, number: Number, modifiers: list[Variable]) -> _Drawing:
    """Each is against the same value, if its own units have that."""
    settings, unshown = planner.settings(modifiers, MOST_CURVES)
    centre, curves = number.distribution.centre, []
    for given in settings:
        local = planner.distribution(number, given)
        if local is None or len(local.values) < 2 or not planner.occurs(given):
            continue
        start = centre if local.covers(centre) else local.centre
        label = where(given) if given else ""
        if len(modifiers) == 1:
            label = value_label(modifiers[0], given[modifiers[0]])
        if start != centre:
            label = Note("effect-curve-against", curve=label, reference=amount(number.column, start))
        x = np.union1d(_grid(number, local.values[0], local.values[-1]), [start])
        curves.append(_Curve(label, x, planner.weights([Comparison(start, end, given) for end in x])))
    is_short, title = len(curves) < len(settings) + unshown, modifiers[0].name if len(modifiers) == 1 else ""
    return _Drawing(number, amount(number.column, centre), curves, is_short, title)


def _curves_of_levels(planner: Planner, factor: Factor, across: Number, others: list[Variable]) -> _Drawing:
    """Each runs over the numbers that both its level and the base have."""
    levels = [level for level in range(len(factor.levels)) if level != factor.base]
    commonest = sorted(levels, key=lambda level: -planner.units({factor: level}))[:MOST_CURVES]
    settings, unshown = planner.settings(others, max(MOST_CURVES // len(levels), 1))
    curves = []
    for level, given in ((level, given) for level in sorted(commonest) for given in settings):
        ends = planner.overlap(across, given | {factor: level}, given | {factor: factor.base})
        if ends is not None:
            x, label = _grid(across, *ends), factor.labels[level]
            comparisons = [Comparison(factor.base, level, given | {across: value}) for value in x]
            label = Note("effect-where", words=label, conditions=where(given)) if given else label
            curves.append(_Curve(label, x, planner.weights(comparisons)))
    is_short = len(curves) < len(levels) * (len(settings) + unshown)
    return _Drawing(across, factor.labels[factor.base], curves, is_short)


def _drawings(planner: Planner) -> Iterator[_Drawing]:
    """Two factors that interact have no curve. The forest plot shows them."""
    own = planner.variable
    modifiers = list(planner.hypotheses()[1]) if planner.partners else []
    if isinstance(own, Number) and (modifiers or not own.straight_on):
        yield _curves_of_number(planner, own, modifiers)
    for across in modifiers:
        if isinstance(own, Factor) and isinstance(across, Number):
            yield _curves_of_levels(planner, own, across, [one for one in modifiers if one is not across])


def _series(regression: Regression, places: list[int], curve: _Curve, colour: int) -> list[Series]:
    """A one-sided band runs from the estimate to its bound."""
    known = np.isfinite(curve.weights).all(axis=1)
    found = regression.coefficients.combinations(places, curve.weights[known])
    centre, lower, upper = np.array([(one.centre, one.lower, one.upper) for one in found]).reshape(-1, 3).T
    sides = regression.coefficients.confidence.sides
    heights = np.array([centre, lower if "lower" in sides else centre, upper if "upper" in sides else centre])
    if regression.acts_on is not Scale.RESPONSE:
        heights = np.exp(heights.clip(-LARGEST_LOG / 4, LARGEST_LOG / 4))
    return [
        series(curve.label, "line", curve.x[known], heights[0], colour=colour),
        series("", "band", curve.x[known], *heights[1:], colour=colour),
    ]


def _y_limits(drawn: list[Series], is_ratio: bool) -> tuple[float, float] | None:
    """A band that flares where the data run out would flatten the curves, and is cut off."""
    there, back = (np.log, np.exp) if is_ratio else (np.array, np.array)
    lines = there([y for one in drawn if one.style != "band" for y in one.y])
    bands = there([(y, top) for one in drawn for y, top in zip(one.y, one.upper, strict=False)])
    room = max(np.ptp(lines) / 2, 2 * float(np.median(np.ptp(bands, axis=1))))
    low, high = lines.min() - room, lines.max() + room
    if low <= bands.min() and bands.max() <= high:
        return None
    low, high = max(low, min(bands.min(), lines.min())), min(high, max(bands.max(), lines.max()))
    return float(back(low - (high - low) / 25)), float(back(high + (high - low) / 25))


def _panel(regression: Regression, planner: Planner, drawing: _Drawing, remarks: list[Note]) -> Panel:
    name, across, is_ratio = planner.variable.name, drawing.across, regression.acts_on is not Scale.RESPONSE
    drawn = [
        one
        for colour, curve in enumerate(drawing.curves)
        for one in _series(regression, planner.places, curve, colour)
    ]
    drawn.append(series("", "reference", across.distribution.values[[0, -1]], float(is_ratio)))
    if drawing.has_left_some_out:
        remarks = [Note("effect-curves-left-out", name=name), *remarks]
    return Panel(
        title=Note("effect-panel", outcome=regression.outcome, name=name),
        x_label=Note("effect-factor", column=across.column),
        y_label=Note("effect-axis", scale=regression.acts_on, reference=drawing.reference),
        series=drawn,
        log_x=_has_log_axis(across),
        log_y=is_ratio,
        y_limits=_y_limits(drawn, is_ratio),
        legend_title=drawing.legend_title,
        remarks=remarks,
        part=regression.part,
    )


def effect_panels(analysis: BaseAnalysis, sample: Sample, fit: Fit) -> list[Panel]:
    """There are some only if a covariate of the record `has_curves`. A Bayesian fit must have its draws."""
    if not any(covariate.has_curves for covariate in fit.record.covariates):
        return []
    remarks = [Note("effect-bands-are-wald")] if getattr(analysis, "intervals", None) == "profile" else []
    panels = []
    for regression in regressions(sample, fit):
        variables = Variables(regression.sample)
        for planner in (Planner(variables, one) for one in variables.all):
            with suppress(InputError):  # its finding says that the formula has no value at chosen values
                drawings = [one for one in _drawings(planner) if one.curves]
                panels += [_panel(regression, planner, one, remarks) for one in drawings]
    return panels
