"""Life against stress, on the scale on which the relation is straight, or for Eyring's nearly so."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import BLACK, WIDTH, Entry, colour
from sobrevida.figures.fitted_box import life_name
from sobrevida.figures.fitted_data import distinct
from sobrevida.figures.fitted_groups import MOST_LINES, stress_unit
from sobrevida.figures.fitted_lives import at_stress, fitted_parts
from sobrevida.figures.fitted_marks import (
    LEGEND_GAP,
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
# The shares failed that get a line, with its weight and its marker at the use stress.
LINES = {0.5: (1.7, "s"), 0.1: (0.9, "D")}


def _ticks(values: list[float], places: Floats) -> dict[float, str]:
    """Labels by their places: as many as have room, in the order given."""
    per_place, kept = PLOT_WIDTH / np.ptp(places), dict[float, str]()
    for value, place in zip(values, places.tolist(), strict=True):
        tried = dict(sorted((kept | {place: written(f"{value:,.6g}")}).items()))
        if are_clear(
            [per_place * one for one in tried], [width_of(one, SMALL_TYPE) for one in tried.values()]
        ):
            kept = tried
    return kept


def stress_figure(source: Source) -> Figure:
    (of,), analysis, sample = fitted_parts(source), source.analysis, source.sample
    assert isinstance(analysis, AcceleratedLife)
    relation, tested, use = Relation(analysis), levels(sample), analysis.use_stress

    def place(stress: Floats | list[float]) -> Floats:
        return -relation.rows(np.array(stress))[:, 1]

    marked = [*([] if use is None else [use]), tested[0], tested[-1]]
    grid = np.union1d(
        np.linspace(min(marked), max(marked), PROFILED_POINTS if of.estimator else POINTS), marked
    )
    # By statistic, share and stress.
    lives = np.moveaxis([at_stress(of, stress).quantiles(list(LINES)) for stress in grid], 0, -1)

    sheet, observed = Sheet(), sample.observed
    axes = sheet.new_axes(PLOT_WIDTH, HEIGHT - 0.5)
    # An interval stands at its middle, and a left-censored unit at its bound.
    times = observed.typical
    centres = np.log(np.concatenate([lives[0].ravel(), times[times > 0]]))
    bounds = np.log(
        np.nan_to_num(lives[2:], nan=-1, posinf=-1).clip(0).ravel().compress(lives[2:].ravel() > 0)
    )
    reach = np.append(centres, bounds.clip(centres.min() - 2.5, centres.max() + 2.5))
    axes.set(xlim=padded(*place(grid[[0, -1]]), 0.06), ylim=from_logs(padded(reach.min(), reach.max(), 0.06)))
    log_axis(axes, "y")
    if len(tested) > MOST_LINES:
        marked = [*marked[:-2], *next(round_numbers(grid[0], grid[-1]))]
    else:
        marked += tested[1:-1].tolist()
    ticks = _ticks(marked, place(marked))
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

    entries: list[Entry] = []
    for rows, look, label in (
        (
            ~observed.right,
            {"marker": "o", "ms": 3.2, "mew": 0},
            Note("probability-failed-key", exact=observed.only_right_censored),
        ),
        (
            of.part.units.suspended,
            {"marker": "^", "ms": 5, "mew": 0.7, "mfc": "none"},
            Note("probability-rug-key"),
        ),
    ):
        own = np.flatnonzero(rows & (times > 0))
        if len(tested) <= MOST_LINES:
            index = sample.groupings["stress"].index[own]
            each = (own[index == level] for level in range(len(tested)))
            own = np.concatenate([some[distinct(np.log(times[some]))] for some in each])
        else:
            own = own[thinned(len(own), MOST_UNITS)]
        if len(own):
            x = place(stresses(sample)[own])
            (marks,) = axes.plot(x, times[own], ls="", color=colour(BLACK), zorder=3, gid="points", **look)
            entries.append((marks, label))

    within = tuple(place(tested[[0, -1]]))
    for index, (share, (weight, shape)) in enumerate(LINES.items()):
        limits, style = Limits(*lives[:, index]), {"color": colour(index), "lw": weight}
        draw_bounds(axes, place(grid), limits, colour(index))
        draw_line(axes, place(grid), limits.centre, within, **style)
        if use is not None:
            style |= {"marker": shape, "ms": 4.5}
            axes.plot(place([use]), limits.centre[grid == use], zorder=4, gid="use", **style)
        entries.append((Line2D([], [], **style), life_name(share)))
    if has_lines([axes], "extrapolated"):
        entries.append(beyond_entry("0.35"))
    if use is not None:
        line = axes.axvline(place([use]).item(), color="0.2", lw=0.8, ls=":")
        entries.append((line, Note("probability-use-key")))
    sheet.add_rows([[axes]], [HEIGHT], [1], [LEGEND_GAP])
    sheet.add_legend([*entries, bounds_entry("0.35", bounds_note(source, of.part.intervals))])
    return sheet.finish(remarks=event_remarks(source))
