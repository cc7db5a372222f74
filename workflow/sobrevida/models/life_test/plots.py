"""Checks of an accelerated life test: life against stress, a probability plot by level, and two tests."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES, Family
from sobrevida.maths.plots import Panel, Series, left_out, series
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import MOST_LEVELS, Relation, levels, stresses
from sobrevida.models.shared.estimability import find_maximum
from sobrevida.models.shared.estimates import Checks, ChiSquare
from sobrevida.models.shared.family_plots import FittedFamily, check_family, midpoints, percent_ticks
from sobrevida.models.shared.predictor import linear_predictor, log_shapes
from sobrevida.models.shared.uncertainty import LOG, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import INTERCEPT_TERM, Form, Term
from sobrevida.wording.catalogue import say_as_in_files

MOST_DRAWN = 7
# By the share that has failed.
LINES = {0.5: Note("life_test-median"), 0.1: Note("life_test-b10")}


def _loglik_by_level(family: Family, sample: Sample, chosen: list[int]) -> float:
    """Of the chosen levels, with a scale for each and one shape."""
    some = sample.subset(np.isin(sample.groupings["stress"].index, chosen))
    groups = some.groupings["stress"]
    design = np.column_stack([np.ones(len(some)), *map(groups.members, chosen[1:])])
    terms = [INTERCEPT_TERM, *(Term(groups.levels[level], Form.LEVEL) for level in chosen[1:])]
    return find_maximum(family, replace(some, design=design, design_terms=terms)).optimum.loglik


def _common_shape_test(family: Family, sample: Sample) -> list[ChiSquare]:
    """Among the levels that have an estimate of their own."""
    groups, alone = sample.groupings["stress"], {}
    for level in range(len(groups.levels)):
        with suppress(NoEstimate):
            own = sample.subset(groups.members(level)).without_covariates()
            alone[level] = find_maximum(family, own).optimum.loglik
    if not family.parameters or len(alone) < 2:
        return []
    gain = sum(alone.values()) - _loglik_by_level(family, sample, list(alone))
    hypothesis = Note(
        "life_test-common-shape",
        parameter=family.parameters[0],
        every_level=len(alone) == len(groups.levels),
        levels=[groups.levels[level] for level in alone],
    )
    return [ChiSquare("common_shape", max(2 * gain, 0), len(alone) - 1, hypothesis)]


def _relation_test(family: Family, relation: Relation, sample: Sample) -> list[ChiSquare]:
    groups = sample.groupings["stress"]
    if len(groups.levels) < 3:
        return []
    # A level with no failure is fitted perfectly by an endless life, and so adds nothing.
    failing = np.unique(groups.index[~sample.observed.right]).tolist()
    try:
        fitted = find_maximum(family, relation.without_offset(sample)).optimum.loglik
        free = _loglik_by_level(family, sample, failing)
    except NoEstimate:
        return []
    gain = free - fitted - float(sample.observed.count @ relation.log_jacobian(sample))
    return [ChiSquare("relation", max(2 * gain, 0), len(groups.levels) - 2, Note("life_test-relation-holds"))]


def _life_against_stress(family: Family, relation: Relation, sample: Sample, fitted: Uncertainty) -> Panel:
    """The horizontal axis is the one on which the relation is straight, or for Eyring's nearly so."""
    tested, use, draws = levels(sample), relation.analysis.use_stress, fitted.draws
    marked = np.union1d(
        tested if len(tested) <= MOST_DRAWN else tested[[0, -1]], [] if use is None else [use]
    )
    grid = np.union1d(np.linspace(marked[0], marked[-1], 40), marked)

    def place(stress: Floats) -> Floats:
        return -relation.rows(stress)[:, 1]

    eta = linear_predictor(draws, sample.coefficients, relation.rows(grid)) + relation.offset(grid)[:, None]
    observed, inside = sample.observed, (tested[0] <= grid) & (grid <= tested[-1])
    content = [
        series(label, style, place(stresses(sample))[rows], observed.typical[rows])  # type: ignore[arg-type]
        for label, style, rows in (
            (Note("life_test-failed"), "points", ~observed.right),
            (Note("life_test-censored"), "hollow", observed.right),
        )
        if rows.any()
    ]
    for colour, (share, label) in enumerate(LINES.items()):
        residual = family.quantile(math.log1p(-share), *log_shapes(draws, family.shapes))
        limits = fitted.limits(np.exp(np.minimum(eta + residual, 300)), LOG)
        content.append(series(label, "line", place(grid)[inside], limits.centre[inside], colour=colour))
        content.append(fitted.band(place(grid), limits, colour))
        if not inside.all():
            # One entry in the legend serves both lines.
            dashed = Note("life_test-extrapolated") if colour == len(LINES) - 1 else ""
            content.append(series(dashed, "reference", place(grid), limits.centre, colour=colour))
    use_tick = Note("life_test-use-tick", stress=use)
    labels = [say_as_in_files(use_tick) if stress == use else f"{stress:g}" for stress in marked]
    ticks = dict(zip(labels, place(marked).tolist(), strict=True))
    return Panel(
        title=Note("life_test-life-against-stress"),
        x_label=relation.axis,
        y_label=Note("plot-time"),
        series=content,
        time_axis="y",
        x_column=relation.analysis.stress,
        log_y=True,
        x_ticks=ticks,
        tick_notes={} if use is None else {say_as_in_files(use_tick): use_tick},
    )


def _probability_by_level(fitted: FittedFamily, sample: Sample) -> Panel:
    family, s, heights = fitted.family, fitted.s, [np.zeros(1)]
    groups, content = sample.groupings["stress"], list[Series]()
    shown = np.unique(np.linspace(0, len(groups.levels) - 1, MOST_DRAWN).round().astype(int))
    for level in shown:
        steps, log_survival = midpoints(sample.subset(groups.members(level)).observed.logged)
        heights.append(family.quantile(log_survival, *s))
        content.append(series("", "points", np.exp(steps), heights[-1], colour=len(content)))
    every = np.concatenate(heights)
    ends = np.array([min(every.min(), family.quantile(math.log(0.95), *s)), every.max()])
    for colour, level in enumerate(shown):
        eta = fitted.eta[np.argmax(groups.members(level))]
        content.append(series(groups.levels[level], "line", np.exp(eta + ends), ends, colour=colour))
    return Panel(
        title=Note("life_test-probability-by-level", family=family.title),
        x_label=Note("plot-time"),
        y_label=Note("plot-per-cent-failed"),
        series=content,
        time_axis="x",
        legend_title=Note("plot-stress"),
        remarks=left_out([label for level, label in enumerate(groups.levels) if level not in shown]),
        log_x=True,
        y_ticks=percent_ticks(family, s, ends),
    )


def check(analysis: AcceleratedLife, sample: Sample, fitted: Uncertainty) -> Checks:
    """Its two tests are likelihood ratios, whatever the fit's method."""
    if analysis.has_gamma_rates:
        return Checks()
    family, relation = FAMILIES[analysis.family], Relation(analysis)
    beta = [fitted.point[coefficient] for coefficient in sample.coefficients]
    at_best = FittedFamily.at(family, fitted.point, sample.design @ beta + relation.offset(stresses(sample)))
    checks = check_family(at_best, sample)
    (curve, probability, residuals), tests = checks.panels, []
    if len(levels(sample)) <= MOST_LEVELS:
        probability = _probability_by_level(at_best, sample)
        tests = [*_common_shape_test(family, sample), *_relation_test(family, relation, sample)]
    warnings = [
        Note("life_test-assumption-doubted", hypothesis=test.hypothesis, p_value=test.p_value)
        for test in tests
        if test.p_value < 0.05
    ]
    if beta[1] < 0:
        warnings.append(Note("life_test-stress-lengthens-life"))
    panels = [_life_against_stress(family, relation, sample, fitted), probability, curve, residuals]
    return replace(checks, panels=panels, tests=tests, warnings=warnings)
