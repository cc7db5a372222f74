"""The fitted survival over the data's own, and the fitted hazard."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import BLACK, WIDTH, Entry, colour
from sobrevida.figures.fitted_box import headline_share
from sobrevida.figures.fitted_groups import MOST_LINES, Part, curves_are_of, parts_of
from sobrevida.figures.fitted_lives import (
    Life,
    at_means,
    averaged,
    by_case,
    by_level,
    fitted_parts,
    in_use,
    parts_and_system,
)
from sobrevida.figures.fitted_marks import (
    LEGEND_GAP,
    Style,
    bounds_entry,
    draw_bounds,
    draw_line,
    line_entries,
    style_of,
    turning_back,
)
from sobrevida.figures.fitted_plan import bounds_note, curve_intervals, event_remarks, family_name, omissions
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, lines_in, plain
from sobrevida.figures.naming import hazard_label, time_label
from sobrevida.figures.probability_scales import from_logs
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.source import Source
from sobrevida.figures.ticks import log_axis
from sobrevida.maths.arrays import Floats
from sobrevida.maths.plots import left_out
from sobrevida.models.shared.uncertainty import LOG_LOG, Limits
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

POINTS, PROFILED_POINTS = 80, 10
# More lines than this have a panel each, where their bands cannot hide one another.
MOST_TOGETHER = 3
# In inches, with their words.
HEIGHT, PANEL_HEIGHT = 3.4, 1.45
# Values that span more than this factor get a logarithmic axis.
WIDE = 100


class Times(NamedTuple):
    """The time axis. Its ends are times, not their logs."""

    start: float
    end: float
    is_log: bool

    def grid(self, life: Life) -> Floats:
        """Log times: all along the axis, and close near zero and wherever the curve falls."""
        if self.start:
            logs = np.log((np.geomspace if self.is_log else np.linspace)(self.start, self.end, POINTS))
        else:
            logs = np.log(self.end * np.linspace(0.02, 1, POINTS) ** 2)
        falling = life.roughly_at(np.linspace(0.005, 0.995, POINTS // 2).tolist())
        further = np.concatenate([falling, life.supported or [], np.log(life.laws[0].of.part.asked_times)])
        return np.union1d(logs, further[(further < logs[-1]) & (from_logs(further) > self.start)])


class Curve(NamedTuple):
    life: Life
    # Logs.
    times: Floats
    limits: Limits
    # Times, not their logs, and the estimate with no model after each.
    data: tuple[Floats, Floats] | None = None


def _lives(source: Source, average: Callable[..., Life]) -> list[Life]:
    parts = fitted_parts(source)
    match curves_are_of(source):
        case "use":
            return [in_use(parts[0])]
        case "levels":
            return by_level(parts)
        case "cases":
            return by_case(parts)[:MOST_LINES]
        case "average":
            return parts_and_system(parts, average)
    return parts_and_system(parts, at_means)


def _times(part: Part, lives: Sequence[Life]) -> Times:
    """A little beyond the data, and as far as the times that the analysis asks about."""
    at = part.asked_times
    if part.use_stress is not None:
        shares = [headline_share(), 0.9, *getattr(part.analysis, "quantiles", [])]
        early, *wanted = from_logs(lives[0].roughly_at([0.05, *shares]))
        end = 1.05 * max(*wanted, *at)
        return Times(early / 10, end, True) if end > WIDE**2 * early else Times(0, end, False)
    each = [life.units or part.units for life in lives]
    first, last = min(one.span[0] for one in each), max(one.span[1] for one in each)
    failed = np.concatenate([one.observed.typical[~one.observed.right] for one in each])
    # On an even axis, a third of the failures would lie in its first hundredth.
    if max([last, *np.log(at)]) - np.quantile(failed, 1 / 3) > math.log(WIDE):
        margin = 0.1 * (last - first)
        return Times(from_logs(first - margin / 2).item(), max([from_logs(last + margin).item(), *at]), True)
    first, last = math.exp(first), math.exp(last)
    start = max(first - 0.25 * (last - first), 0) if last > first > 0.6 * last else 0
    return Times(min([start, *at]), max([last + 0.15 * (last - start), *at]), False)


def _reliability(life: Life, times: Floats) -> Limits:
    limits = life.reliability(times)
    # Bounds from the likelihood are found at a few times. On Weibull paper they are nearly straight between.
    falling = times[limits.centre > 1e-6]
    knots = np.quantile(falling if len(falling) else times[0], np.linspace(0, 1, PROFILED_POINTS))
    knots = np.union1d(knots, [*np.log(life.laws[0].of.part.asked_times), times[-1]])
    if (profiled := life.profiled_reliability(knots)) is None:
        return limits
    lower, upper = (
        LOG_LOG.back(np.interp(times, knots, LOG_LOG.there(np.clip(bound, 1e-300, 1 - 1e-16))))
        for bound in (profiled.lower, profiled.upper)
    )
    return limits._replace(lower=lower, upper=upper)


def _estimate(life: Life, times: Times) -> tuple[Floats, Floats] | None:
    if life.units is None:
        return None
    entry = life.units.first_entry
    at_entry = life.reliability_at(entry)
    falls, survival = life.units.steps(at_entry)
    if life.laws[0].of.part.positions == "turnbull":
        return from_logs(falls), survival
    heights = np.append(at_entry, survival)
    start = max(math.exp(entry), times.start)
    return np.array([start, *from_logs(falls), math.exp(life.units.span[1])]), np.append(heights, heights[-1])


def _draw(axes: Axes, curve: Curve, style: Style, is_alone: bool) -> None:
    life, x, ink = curve.life, from_logs(curve.times), style["color"]
    draw_bounds(axes, x, curve.limits, ink)
    if curve.data is not None:
        look = _data_look(life.laws[0].of.part, colour(BLACK) if is_alone else ink)
        axes.plot(*curve.data, zorder=2.5, gid="data", **look)
        if not is_alone and "marker" in style and len(curve.data[0]):  # it says whose steps they are
            axes.plot(curve.data[0][-1], curve.data[1][-1], marker=style["marker"], color=ink, ms=3.5)
    if not is_alone and "marker" in style:
        axes.plot(x, curve.limits.centre, markevery=(0.07, 0.2), zorder=3, **Style(style, ls="", mfc="white"))
    # A curve starts at 1 whatever the data, so only what follows them is extrapolated.
    within = life.supported and (0.0, from_logs(life.supported[1]).item())
    draw_line(axes, x, curve.limits.centre, within, color=ink, lw=max(style["lw"], 1.4))


def _data_look(part: Part, ink: str) -> Style:
    """Turnbull's estimate is known only at the ends of the intervals."""
    if part.positions == "turnbull":
        return {"color": ink, "ls": "", "marker": "o", "ms": 3, "mfc": "none", "mew": 0.7}
    return {"color": ink, "lw": 0.8, "drawstyle": "steps-post"}


def _panels(sheet: Sheet, curves: Sequence[Curve], label: Note) -> list[Axes]:
    """A plot for each curve, or the same one for all."""
    if len(curves) <= MOST_TOGETHER:
        axes = sheet.new_axes(WIDTH - 0.8, HEIGHT - 0.5)
        axes.set(xlabel=plain(time_label(), WIDTH - 1), ylabel=plain(label, HEIGHT - 0.6))
        return [axes] * len(curves)
    columns, panels = _columns(curves), []
    sheet.write(0.06, sheet.depth, plain(label, WIDTH - 0.2), size=8.5, va="top")
    sheet.depth += LINE_HEIGHT * lines_in(plain(label, WIDTH - 0.2)) + 0.04
    for place, curve in enumerate(curves):
        panels.append(axes := sheet.new_axes(WIDTH / columns - 0.6, PANEL_HEIGHT - 0.5))
        axes.set_title(plain(curve.life.label, WIDTH / columns - 0.55, SMALL_TYPE), size=SMALL_TYPE)
        if place >= len(curves) - columns:
            axes.set_xlabel(plain(time_label(), WIDTH / columns - 0.6))
    return panels


def _columns(curves: Sequence[Curve]) -> int:
    return 2 if len(curves) <= 6 else 3


def _figure(
    part: Part,
    curves: Sequence[Curve],
    times: Times,
    label: Note,
    heights: tuple[float, float, bool],
    intervals: str,
    falls: bool = False,
) -> Figure:
    """`heights` are the ends of the vertical axis, and whether it is logarithmic."""
    sheet, together = Sheet(), 1 < len(curves) <= MOST_TOGETHER
    panels = _panels(sheet, curves, label)
    for axes in dict.fromkeys(panels):
        axes.set(xlim=(times.start, times.end), ylim=heights[:2])
        for name, is_log in (("x", times.is_log), ("y", heights[2])):
            if is_log:
                log_axis(axes, name)
        axes.grid(color="0.9", lw=0.4)
        axes.set_axisbelow(True)
    entries: list[Entry] = []
    for place, (axes, curve) in enumerate(zip(panels, curves, strict=True)):
        style = style_of(curve.life, place) if together else {"color": colour(0), "lw": 1.4}
        _draw(axes, curve, style, not together)
        if together:
            entries.append((Line2D([], [], **style), curve.life.label))

    if len(curves) > MOST_TOGETHER:
        columns = _columns(curves)
        rows = [panels[start : start + columns] for start in range(0, len(panels), columns)]
        words = [max(lines_in(one.get_title()) + bool(one.get_xlabel()) for one in row) for row in rows]
        sheet.add_rows(
            rows, [PANEL_HEIGHT + LINE_HEIGHT * (count - 1) for count in words], [columns] * len(rows)
        )
    else:
        if len(curves) == 1 and (part.name or part.use_stress is not None or curves[0].life.units is None):
            panels[0].set_title(plain(curves[0].life.label, WIDTH - 1))
        sheet.add_rows([panels[:1]], [HEIGHT], [1])
    sheet.depth += LEGEND_GAP
    if together:
        sheet.add_legend(
            entries,
            Note("probability-column", column=part.column)
            if part.levels and curves_are_of(part.source) == "levels"
            else "",
        )
    ink = "0.35" if together else colour(0)
    keys = line_entries(panels, ink, family_name(part.family))
    if curves[0].data is not None:
        look = Style(_data_look(part, "0.35" if together else colour(BLACK)), drawstyle="default")
        keys.append((Line2D([], [], **look), Note("probability-estimate-key", positions=part.positions)))
    sheet.add_legend([*keys, bounds_entry(ink, bounds_note(part.source, intervals))])
    doubts = turning_back(panels, rising=False) if falls and intervals == "wald" else []
    return sheet.finish(remarks=[*event_remarks(part.source), *_remarks(part), *doubts])


def _remarks(part: Part) -> list[Note]:
    source = part.source
    if curves_are_of(source) == "cases":
        return left_out([say(source.words.case(case)) for case in list(part.sample.cases)[MOST_LINES:]])
    return omissions(source)


def survival_figure(source: Source) -> Figure:
    part, lives = Part(source, parts_of(source)[0]), _lives(source, averaged)
    times, curves = _times(part, lives), []
    intervals = curve_intervals(part, curves_are_of(source) or "")
    for life in lives:
        grid = times.grid(life)
        limits = life.reliability(grid) if intervals == part.delta_intervals else _reliability(life, grid)
        percent = Limits(*(100 * one for one in limits))
        data = _estimate(life, times)
        curves.append(Curve(life, grid, percent, data and (data[0], 100 * data[1])))
    # Where few fail, the axis shows only the top of the scale.
    lowest = min(min(one.limits.centre.min(), *(one.data[1] if one.data else []), 100) for one in curves)
    lowest_bound = min(np.fmin(one.limits.lower, 100).min() for one in curves)
    fall = max(100 - lowest, min(100 - lowest_bound, 3 * (100 - lowest)), 1e-9)
    heights = (-2.0, 102.0) if fall > 40 else (100 - 1.05 * fall, 100 + 0.03 * fall)
    label = Note("probability-survival-axis", averaged=curves_are_of(source) == "average")
    return _figure(part, curves, times, label, (*heights, False), intervals, falls=True)


def _range_of_hazards(curves: Sequence[Curve], times: Times) -> tuple[float, float, bool]:
    """A hazard may run to zero or to infinity at the start, so the earliest times have no say."""
    early = math.log(times.start + 0.03 * (times.end - times.start))
    centres, bounds = [], []
    for curve in curves:
        counted = curve.times >= min(early, curve.life.roughly_at([0.05]).item())
        centres.append(curve.limits.centre[counted])
        bounds.append(np.fmax(curve.limits.upper[counted], 0))
    peaks = [float(one.max()) for one in centres]
    low, high, flattest = min(float(one.min()) for one in centres), max(peaks), min(peaks)
    upper = np.concatenate(bounds)
    # Most of the upper bound is in view, unless that would flatten the curve.
    room = float(np.clip(1.5 * np.median(upper), 2.5 * high, 10 * high))
    top = 1.05 * max(high, min(float(upper.max()), room))
    if times.is_log:
        return max(low / 2, top / 1e12), 2 * top, True
    if high > 10 * flattest:
        return max(low / 2, flattest / WIDE, top / 1e12), 2 * top, True
    return 0.0, top, False


def hazard_figure(source: Source) -> Figure:
    part, lives = Part(source, parts_of(source)[0]), _lives(source, at_means)
    times, curves = _times(part, lives), []
    for life in lives:
        grid = times.grid(life)
        curves.append(Curve(life, grid, life.hazard(grid)))
    heights = _range_of_hazards(curves, times)
    label = hazard_label()
    if curves_are_of(source) == "average":
        label = Note("probability-at-means", label=label)
    return _figure(part, curves, times, label, heights, part.delta_intervals)
