"""Kaplan-Meier curves with the numbers at risk, and the Nelson-Aalen cumulative hazard."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.errors import InputError
from sobrevida.figures.at_risk import RiskRow, add_with_numbers_at_risk, numbers_at_risk, round_times
from sobrevida.figures.canvas import WIDTH, colour, fit_legend
from sobrevida.figures.groups import (
    PLOT_HEIGHT,
    add_group_legend,
    draw_band,
    draw_curve,
    time_axes,
)
from sobrevida.figures.lettering import SMALL_TYPE, plain
from sobrevida.figures.plans import MOST_BANDS, MOST_GROUPS, bands_note, groups_of
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.source import Source
from sobrevida.figures.ticks import round_numbers, tick_labels
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note

# Steps that are closer than this share of either axis are drawn as one.
FINEST_STEP = 1 / 800
# The same for the ticks of censoring; and for those of a curve that they would otherwise cover.
FINEST_TICK, SPARSE_TICK = 1 / 200, 1 / 40
MOST_TICKS = 80
# The axis is cut if no curve falls below this.
CUT_ABOVE = 0.6
# A taller legend is left out where the table of numbers at risk has the same keys.
TALLEST_LEGEND = 0.55
Columns = dict[str, Floats]


def _tables(source: Source, name: str, groups: Sequence[str]) -> list[Columns]:
    table = source.table(name)
    labels, numbers = np.asarray(table["group"]), [key for key in table if key != "group"]
    return [
        {key: np.asarray(table[key])[rows] for key in numbers} for rows in (labels == one for one in groups)
    ]


def observed_in(source: Source, group: str) -> Observed:
    sample = source.sample
    if (grouping := sample.groupings.get("group")) is None:
        return sample.observed
    return sample.observed[grouping.members(grouping.levels.index(group))]


def _late_entrants(source: Source, groups: Sequence[str]) -> list[Observed] | None:
    """The tables do not say when units enter. Without late entry, or without the data, they must do."""
    if source.fit.record.censoring.get("late"):
        with suppress(InputError):
            return [observed_in(source, group) for group in groups]
    return None


def _changes(values: Floats, finest: float) -> Integers:
    """The places of the values that are the last before a visible change."""
    cells = np.floor((values - values[0]) / (finest * np.ptp(values) or 1))
    return np.flatnonzero(np.diff(cells, append=np.inf))


def _draw_steps(axes: Axes, source: Source, name: str, key: str, groups: Sequence[str]) -> list[Line2D]:
    keys, late = [], _late_entrants(source, groups)
    for index, table in enumerate(_tables(source, name, groups)):
        steps = np.flatnonzero(np.diff(table[key], prepend=float(key == "survival")))
        if len(steps) > 1 / FINEST_STEP:
            visible = (_changes(table[column][steps], FINEST_STEP) for column in ("time", key))
            steps = steps[np.union1d(*visible)]
        shown = np.union1d(steps, [len(table[key]) - 1])
        time = np.append(max(late[index].entry.min(), 0) if late else 0, table["time"][shown])
        height, *limits = (np.append(key == "survival", table[one][shown]) for one in (key, "lower", "upper"))
        keys.append(draw_curve(axes, time, height, index, len(groups)))
        if len(groups) <= MOST_BANDS:
            # Each step's band runs to the next time, even if the next step has none.
            centre, *limits = (np.repeat(values[:-1], 2) for values in (height, *limits))
            draw_band(axes, np.repeat(time, 2)[1:-1], centre, limits, index, source.fit.record.confidence)
    return keys


def _set_time_limits(axes: Axes) -> None:
    first = min(np.min(line.get_xdata()) for line in axes.lines)
    last = max(np.max(line.get_xdata()) for line in axes.lines) or 1
    first = first if last / 5 < first < last else 0
    axes.set_xlim(first, last + 0.02 * (last - first))


def _draw_censoring(axes: Axes, source: Source, groups: Sequence[str]) -> list[Note]:
    late, is_thinned, is_marked = _late_entrants(source, groups), False, False
    span = np.ptp(axes.get_xlim())
    for index, curve in enumerate(_tables(source, "curve", groups)):
        if late:
            times = np.unique(late[index].lower[late[index].right])
        else:
            times = curve["time"][-np.diff(curve["n_risk"], append=0) > curve["n_event"]]
        apart = np.unique(times // (FINEST_TICK * span), return_index=True)[1]
        if len(apart) > MOST_TICKS:
            apart, is_thinned = np.unique(times // (SPARSE_TICK * span), return_index=True)[1], True
        times, is_marked = times[apart], is_marked or len(times) > 0
        heights = curve["survival"][np.searchsorted(curve["time"], times, side="right") - 1]
        axes.plot(times, heights, "|", color=colour(index), ms=5, mew=0.8, gid="censored")
    return [Note("figure-ticks", thinned=is_thinned)] if is_marked else []


def _set_survival_limits(axes: Axes) -> list[Note]:
    """Where few fail, a whole axis would show a level line."""
    lowest = min(np.min(line.get_ydata(), initial=1) for line in axes.lines)
    if not CUT_ABOVE < lowest < 1:
        axes.set_ylim(-0.015, 1.02)
        return []
    # A band may plunge at the end, where few are left.
    reach = min(max(1.05 * (1 - axes.dataLim.y0), 1.1 * (1 - lowest)), 2.5 * (1 - lowest))
    step = np.diff(next(round_numbers(0, reach)))[0]
    bottom = 1 - step * np.ceil(reach / step)
    axes.set_ylim(bottom, 1 + 0.025 * (1 - bottom))
    if bottom <= 0:
        return []
    axes.set_yticks(np.linspace(bottom, 1, round((1 - bottom) / step) + 1))
    slashes = {"marker": [(-1, -0.5), (1, 0.5)], "ms": 8, "mew": 0.7, "color": "black", "ls": "none"}
    axes.plot([0, 0], [0.025, 0.04], transform=axes.transAxes, clip_on=False, **slashes)  # type: ignore[arg-type]
    return [Note("figure-axis-cut", start=tick_labels([bottom])[0])]


def _add_survival(sheet: Sheet, source: Source, groups: Sequence[str], height: float) -> list[Note]:
    record, words = source.fit.record, source.words
    axes = time_axes(sheet, Note("figure-survival-axis"), height)
    keys = _draw_steps(axes, source, "curve", "survival", groups)
    _set_time_limits(axes)
    remarks = [bands_note(len(groups), record), *_draw_censoring(axes, source, groups)]
    remarks += _set_survival_limits(axes)
    for test in record.tests.values():
        if test.kind == "logrank":
            total = len(groups_of(source))
            text = Note("figure-log-rank", p_value=test.p_value, of_more=total > len(groups), total=total)
            axes.set_title(plain(text), loc="right", size=SMALL_TYPE)

    tables = _tables(source, "at_risk", groups)
    times, counts = tables[0]["time"], [list(table["n_risk"]) for table in tables]
    if late := _late_entrants(source, groups):
        times = round_times(source.sample.observed)
        counts = [numbers_at_risk(observed, times) for observed in late]
        remarks.append(Note("figure-late-entry"))
    start, end = axes.get_xlim()
    axes.set_xlim(min(start, times[0]), max(end, times[-1]))
    if record.group is None:
        rows, heading = [RiskRow("", counts[0])], Note("figure-at-risk")
    else:
        labels = [words.part(group) for group in groups]
        rows = [RiskRow(*row) for row in zip(labels, counts, keys, strict=True)]
        heading = Note("figure-at-risk-by", column=record.group)
        if fit_legend(labels, WIDTH)[2] <= TALLEST_LEGEND:
            add_group_legend(sheet, list(zip(keys, labels, strict=True)), record.group)
    add_with_numbers_at_risk(sheet, axes, height, times, rows, heading)
    return remarks


def _cumulative_axes(
    sheet: Sheet, source: Source, groups: Sequence[str], height: float
) -> tuple[Axes, list[Line2D]]:
    axes = time_axes(sheet, Note("figure-cumulative-axis"), height)
    keys = _draw_steps(axes, source, "hazard", "cumulative_hazard", groups)
    _set_time_limits(axes)
    highest = max(np.max(line.get_ydata()) for line in axes.lines) or 1
    axes.set_ylim(0, 1.04 * np.clip(axes.dataLim.y1, highest, 2 * highest))
    return axes, keys


def survival_figure(source: Source, groups: Sequence[str]) -> Figure:
    sheet = Sheet()
    remarks = _add_survival(sheet, source, groups, PLOT_HEIGHT)
    return sheet.finish(remarks=[Note("figure-event"), *remarks])


def cumulative_figure(source: Source, groups: Sequence[str]) -> Figure:
    sheet, record = Sheet(), source.fit.record
    axes, keys = _cumulative_axes(sheet, source, groups, PLOT_HEIGHT)
    add_group_legend(sheet, list(zip(keys, map(source.words.part, groups), strict=True)), record.group)
    sheet.add_rows([[axes]], [PLOT_HEIGHT], [1])
    return sheet.finish(remarks=[Note("figure-event"), bands_note(len(groups), record)])


def curves_figure(source: Source) -> Figure:
    """Survival above the cumulative hazard."""
    sheet, every = Sheet(), groups_of(source)
    groups = every[:MOST_GROUPS]
    remarks = _add_survival(sheet, source, groups, 2.4)
    axes, _ = _cumulative_axes(sheet, source, groups, 1.9)
    sheet.add_rows([[axes]], [1.9], [1])
    if len(every) > len(groups):
        remarks.append(Note("figure-some-groups", shown=len(groups), total=len(every)))
    return sheet.finish(remarks=[Note("figure-event"), *remarks])
