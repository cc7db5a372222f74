"""Checks of an accelerated life test: life against stress, a probability plot by level, and two tests."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate, listing
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES, Family
from sobrevida.maths.plots import Panel, Series, series
from sobrevida.models.estimability import find_maximum
from sobrevida.models.fit_checks import FittedFamily, check_family, midpoints, percent_ticks
from sobrevida.models.interface import Checks, ChiSquare
from sobrevida.models.stress import MOST_LEVELS, Relation, levels, stresses
from sobrevida.models.uncertainty import LOG, Uncertainty

MOST_DRAWN = 7
LINES = {"median": 0.5, "B10": 0.1}


def _loglik_by_level(family: Family, sample: Sample, chosen: list[int]) -> float:
    """Of the chosen levels, with a scale for each and one shape."""
    some = sample.subset(np.isin(np.asarray(sample.group), chosen))
    design = np.column_stack([np.ones(len(some)), *(some.members(level) for level in chosen[1:])])
    return find_maximum(
        family, replace(some, design=design, terms=["Intercept", *map(str, chosen[1:])])
    ).optimum.loglik


def _tests(family: Family, relation: Relation, sample: Sample) -> dict[str, ChiSquare]:
    """By likelihood ratios, whatever the fit's method."""
    tests, alone = {}, {}
    for level in range(len(sample.levels)):
        with suppress(NoEstimate):
            alone[level] = find_maximum(
                family, sample.subset(sample.members(level)).without_covariates()
            ).optimum.loglik
    if family.parameters and len(alone) > 1:
        gain = sum(alone.values()) - _loglik_by_level(family, sample, list(alone))
        where = (
            "every level"
            if len(alone) == len(sample.levels)
            else listing(sample.levels[level] for level in alone)
        )
        tests["common_shape"] = ChiSquare(
            max(2 * gain, 0), len(alone) - 1, f"the {family.parameters[0]} is the same at {where}"
        )
    if len(sample.levels) > 2:
        with suppress(NoEstimate):
            # A level with no failure is fitted perfectly by an endless life, and so adds nothing.
            failing = np.unique(np.asarray(sample.group)[~sample.observed.right]).tolist()
            fitted = find_maximum(family, relation.without_offset(sample)).optimum.loglik
            gain = (
                _loglik_by_level(family, sample, failing)
                - fitted
                - float(sample.observed.count @ relation.log_jacobian(sample))
            )
            tests["relation"] = ChiSquare(
                max(2 * gain, 0), len(sample.levels) - 2, "the levels' scales follow the relation"
            )
    return tests


def _life_against_stress(family: Family, relation: Relation, sample: Sample, fitted: Uncertainty) -> Panel:
    """The horizontal axis is the one on which the relation is straight, or for Eyring's nearly so."""
    tested, use, draws = levels(sample), relation.analysis.use_stress, fitted.draws
    marked = np.union1d(
        tested if len(tested) <= MOST_DRAWN else tested[[0, -1]], [] if use is None else [use]
    )
    grid = np.union1d(np.linspace(marked[0], marked[-1], 40), marked)

    def place(stress: Floats) -> Floats:
        return -relation.rows(stress)[:, 1]

    eta = relation.rows(grid) @ [draws[term] for term in sample.terms] + relation.offset(grid)[:, None]
    observed, inside = sample.observed, (tested[0] <= grid) & (grid <= tested[-1])
    content = [
        series(label, style, place(stresses(sample))[rows], observed.typical[rows])  # type: ignore[arg-type]
        for label, style, rows in (
            ("failed", "points", ~observed.right),
            ("censored", "hollow", observed.right),
        )
        if rows.any()
    ]
    for colour, (label, share) in enumerate(LINES.items()):
        residual = family.quantile(math.log1p(-share), *(np.log(draws[name]) for name in family.parameters))
        centre, _, lower, upper = fitted.limits(np.exp(np.minimum(eta + residual, 300)), LOG)
        content.append(series(label, "line", place(grid)[inside], centre[inside], colour=colour))
        content.append(series("", "band", place(grid), lower, upper, colour=colour))
        if not inside.all():
            content.append(series("extrapolated" * colour, "reference", place(grid), centre, colour=colour))
    labels = [f"{stress:g}" + " (use)" * bool(stress == use) for stress in marked]
    ticks = dict(zip(labels, place(marked).tolist(), strict=True))
    return Panel(
        title="Life against stress",
        x_label=relation.axis,
        y_label="time",
        series=content,
        log_y=True,
        x_ticks=ticks,
    )


def _probability_by_level(fitted: FittedFamily, relation: Relation, sample: Sample) -> Panel:
    family, s, heights = fitted.family, fitted.s, [np.zeros(1)]
    content: list[Series] = []
    shown = np.unique(np.linspace(0, len(sample.levels) - 1, MOST_DRAWN).round().astype(int))
    for level in shown:
        steps, log_survival = midpoints(sample.subset(sample.members(level)).observed.logged)
        heights.append(family.quantile(log_survival, *s))
        content.append(series("", "points", np.exp(steps), heights[-1], colour=len(content)))
    every = np.concatenate(heights)
    ends = np.array([min(every.min(), family.quantile(math.log(0.95), *s)), every.max()])
    for colour, level in enumerate(shown):
        eta = fitted.eta[np.argmax(sample.members(level))]
        content.append(series(sample.levels[level], "line", np.exp(eta + ends), ends, colour=colour))
    return Panel(
        title=f"{family.title} probability plot, by level",
        x_label="time",
        y_label="per cent failed",
        series=content,
        log_x=True,
        y_ticks=percent_ticks(family, s, ends),
    )


def check_life_test(relation: Relation, sample: Sample, fitted: Uncertainty) -> Checks:
    family, point = FAMILIES[relation.analysis.family], fitted.point
    eta = sample.design @ [point[term] for term in sample.terms] + relation.offset(stresses(sample))
    at_best = FittedFamily(
        family, eta, [math.log(point[name]) for name in family.parameters], np.zeros(len(sample))
    )
    checks = check_family(at_best, sample, "time")
    by_level = len(sample.levels) <= MOST_LEVELS
    probability = _probability_by_level(at_best, relation, sample) if by_level else checks.panels[1]
    tests = _tests(family, relation, sample) if by_level else {}
    warnings = [
        f"The data speak against the assumption that {test.hypothesis} (p = {test.p_value:.2g}). The "
        "stresses may "
        "cause different kinds of failure, which would make an extrapolation unsafe."
        for test in tests.values()
        if test.p_value < 0.05
    ]
    if point[relation.coefficient] < 0:
        warnings.append("In this fit a higher stress lengthens life. Check the stress column and its unit.")
    panels = [
        _life_against_stress(family, relation, sample, fitted),
        probability,
        checks.panels[0],
        checks.panels[-1],
    ]
    return replace(checks, panels=panels, tests=tests, warnings=warnings)
