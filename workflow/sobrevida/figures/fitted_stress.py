"""Life against stress, on the scale on which the relation is straight, or for Eyring's nearly so."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import ArrayLike

from sobrevida.figures.canvas import BLACK, WIDTH, Entry, colour
from sobrevida.figures.fitted_box import life_name
from sobrevida.figures.fitted_data import distinct
from sobrevida.figures.fitted_groups import MOST_LINES, Part, stress_unit
from sobrevida.figures.fitted_lives import at_stress, fitted_parts
from sobrevida.figures.fitted_marks import (
    LEGEND_GAP,
    Style,
    beyond_entry,
    bounds_entry,
    draw_bounds,
    draw_line,
    has_lines,
)
from sobrevida.figures.fitted_plan import bounds_note, event_remarks
from sobrevida.figures.lettering import SMALL_TYPE, plain, width_of
from sobrevida.figures.naming import time_label
from sobrevida.figures.probability_scales import from_logs, padded
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.source import Source
from sobrevida.figures.ticks import are_clear, log_axis, round_numbers
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import thinned
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation, levels, stresses
from sobrevida.models.shared.uncertainty import Limits
from sobrevida.notes import Note
from sobrevida.wording.numbers import written

PLOT_WIDTH, HEIGHT = WIDTH - 1.3, 3.8
POINTS, PROFILED_POINTS, MOST_UNITS = 25, 5, 2000
# How far beyond them, as the log of a factor, the axis follows the lines' bounds.
BOUND_REACH = 2.5
# The shares failed that get a line, with its weight and its marker at the use stress.
LINES = {0.5: (1.7, "s"), 0.1: (0.9, "D")}


def _ticks(values: list[float], places: Floats) -> dict[float, str]:
    """Labels by their places: as many as have room, in the order given."""
    per_place, kept = PLOT_WIDTH / float(np.ptp(places)), dict[float, str]()
    for value, place in zip(values, places.tolist(), strict=True):
        tried = dict(sorted((kept | {place: written(f"{value:,.6g}")}).items()))
        if are_clear(
            [per_place * one for one in tried], [width_of(one, SMALL_TYPE) for one in tried.values()]
        ):
            kept = tried
    return kept


def _place(relation: Relation, stress: ArrayLike) -> Floats:
    return -relation.rows(np.array(stress, dtype=float))[:, 1]


def _range_of_times(lives: Floats, times: Floats) -> Floats:
    """The lines and the data, and the bounds unless they would squeeze those."""
    centres, bounds = np.log(np.append(lives[0], times[times > 0])), lives[2:]
    logs = np.log(bounds[bounds > 0]).clip(centres.min() - BOUND_REACH, centres.max() + BOUND_REACH)
    reach = np.append(centres, logs)
    return from_logs(padded(reach.min(), reach.max(), 0.06))


def _draw_units(axes: Axes, part: Part, relation: Relation) -> list[Entry]:
    """An interval stands at its middle, and a left-censored unit at its bound."""
    sample, observed, entries = part.sample, part.sample.observed, list[Entry]()
    times, groups = observed.typical, sample.groupings["stress"]
    failed = Note("probability-failed-key", exact=observed.only_right_censored)
    for rows, look, label in (
        (~observed.right, Style(marker="o", ms=3.2, mew=0), failed),
        (part.units.suspended, Style(marker="^", ms=5, mew=0.7, mfc="none"), Note("probability-rug-key")),
    ):
        own = np.flatnonzero(rows & (times > 0))
        if len(groups.levels) <= MOST_LINES:
            each = [own[groups.index[own] == level] for level in range(len(groups.levels))]
            own = np.concatenate([some[distinct(np.log(times[some]))] for some in each])
        else:
            own = own[thinned(len(own), MOST_UNITS)]
        if len(own):
            x = _place(relation, stresses(sample)[own])
            (marks,) = axes.plot(x, times[own], ls="", color=colour(BLACK), zorder=3, gid="points", **look)
            entries.append((marks, label))
    return entries


def _draw_lives(axes: Axes, part: Part, relation: Relation, grid: Floats, lives: Floats) -> list[Entry]:
    x, use, entries = _place(relation, grid), part.use_stress, list[Entry]()
    first, last = _place(relation, levels(part.sample)[[0, -1]])
    for index, (share, (weight, shape)) in enumerate(LINES.items()):
        limits, style = Limits(*lives[:, index]), Style(color=colour(index), lw=weight)
        draw_bounds(axes, x, limits, colour(index))
        draw_line(axes, x, limits.centre, (first, last), **style)
        if use is not None:
            style.update(marker=shape, ms=4.5)
            axes.plot(x[grid == use], limits.centre[grid == use], zorder=4, gid="use", **style)
        entries.append((Line2D([], [], **style), life_name(share)))
    if has_lines([axes], "extrapolated"):
        entries.append(beyond_entry("0.35"))
    if use is not None:
        line = axes.axvline(x[grid == use].item(), color="0.2", lw=0.8, ls=":")
        entries.append((line, Note("probability-use-key")))
    return [*entries, bounds_entry("0.35", bounds_note(part.source, part.intervals))]


def stress_figure(source: Source) -> Figure:
    (of,), analysis = fitted_parts(source), source.analysis
    assert isinstance(analysis, AcceleratedLife)
    relation, tested = Relation(analysis), levels(source.sample).tolist()
    use = [] if analysis.use_stress is None else [analysis.use_stress]
    ends = [*use, tested[0], tested[-1]]
    grid = np.union1d(np.linspace(min(ends), max(ends), PROFILED_POINTS if of.estimator else POINTS), ends)
    # By statistic, share and stress.
    lives = np.moveaxis(np.array([at_stress(of, stress).quantiles(list(LINES)) for stress in grid]), 0, -1)

    sheet = Sheet()
    axes = sheet.new_axes(PLOT_WIDTH, HEIGHT - 0.5)
    left, right = _place(relation, grid[[0, -1]])
    axes.set(xlim=padded(left, right, 0.06), ylim=_range_of_times(lives, source.sample.observed.typical))
    log_axis(axes, "y")
    marked = (
        ends + tested[1:-1] if len(tested) <= MOST_LINES else use + next(round_numbers(min(ends), max(ends)))
    )
    ticks = _ticks(marked, _place(relation, marked))
    axes.set_xticks(list(ticks), list(ticks.values()))
    axes.grid(color="0.88", lw=0.4)
    axes.set_axisbelow(True)
    unit = stress_unit(analysis, source)
    across = Note(
        "probability-stress-axis",
        column=analysis.stress,
        unit=unit,
        has_unit=bool(unit),
        thermal=relation.thermal,
    )
    axes.set(xlabel=plain(across, PLOT_WIDTH), ylabel=plain(time_label(), HEIGHT - 0.7))
    entries = _draw_units(axes, of.part, relation) + _draw_lives(axes, of.part, relation, grid, lives)
    sheet.add_rows([[axes]], [HEIGHT], [1], [LEGEND_GAP])
    sheet.add_legend(entries)
    return sheet.finish(remarks=event_remarks(source))
