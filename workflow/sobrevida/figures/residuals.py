"""Scaled Schoenfeld residuals, which show whether a Cox model's coefficients change over time."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sobrevida.figures.canvas import WIDTH, colour, notice
from sobrevida.figures.lettering import SMALL_TYPE, plain, width_of
from sobrevida.figures.naming import quantity_label, time_label
from sobrevida.figures.plans import residual_plots, slopes_of
from sobrevida.figures.sheet import Sheet, height_of_text
from sobrevida.figures.source import Source
from sobrevida.figures.ticks import are_clear, round_numbers, tick_labels
from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.maths.schoenfeld import Residuals, Smoother, scaled_residuals, smoother
from sobrevida.models.cox.keys import Cox
from sobrevida.notes import Note
from sobrevida.quantities import indexed, names_of
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised

MOST_POINTS = 500
# The share of the residuals at either end that may lie off the scale, so that the smoother can be read.
OUTLYING = 0.05


@lru_cache(maxsize=1)
def residuals_of(source: Source) -> Residuals:
    """Worked out once for all the files of a fit."""
    assert isinstance(source.analysis, Cox)
    fit, sample = source.fit, source.sample
    names = names_of(slopes_of(fit.record))
    beta = np.array([fit.summary[name]["estimate"] for name in names])
    covariance = np.array([[fit.matrices["covariance"][row][column] for column in names] for row in names])
    is_efron, plots = source.analysis.ties == "efron", residual_plots(fit.record)
    return scaled_residuals(sample.observed, sample.design[:, 1:], beta, covariance, is_efron, plots)


def _round_times(low: float, high: float) -> Iterator[float]:
    """The roundest come first."""
    powers = 10.0 ** (math.floor(math.log10(high)) - np.arange(6))
    for firsts in ((1,), (2, 5), (3,)):
        yield from (first * power for power in powers for first in firsts)
    for ticks in reversed(list(round_numbers(low, high))):
        yield from ticks


def _time_ticks(residuals: Residuals, length: float) -> tuple[list[float], list[str]]:
    """As many as have room, along an axis of this length."""
    time, place = residuals.time, residuals.failed_before
    kept = dict[float, tuple[float, float]]()
    for tick in _round_times(time[0], time[-1]):
        size = 0.08 + width_of(tick_labels([tick])[0], SMALL_TYPE)
        tried = kept | {tick: (float(np.interp(tick, time, place)), size)}
        places, sizes = np.transpose(sorted(tried.values()))
        if time[0] <= tick <= time[-1] and are_clear(length * places / np.ptp(place), sizes):
            kept = tried
    return [kept[tick][0] for tick in sorted(kept)], tick_labels(sorted(kept), alike=False)


def _draw_points(axes: Axes, x: Floats, y: Floats, needed: Floats) -> bool:
    """The scale takes in what is needed. It tells whether any point is beyond it."""
    inner = [*np.quantile(y, [OUTLYING, 1 - OUTLYING]), needed.min(), needed.max()]
    reach = 0.3 * np.ptp(inner)
    low, high = max(min(*inner, y.min()), min(inner) - reach), min(max(*inner, y.max()), max(inner) + reach)
    inside = (low <= y) & (y <= high)
    axes.plot(x[inside], y[inside], "o", color="0.55", ms=3 if len(x) < 100 else 1.8, mew=0, gid="residuals")
    for beyond, edge, shape in ((y < low, low, "v"), (y > high, high, "^")):
        if beyond.any():
            axes.plot(x[beyond], np.full(beyond.sum(), edge), shape, color="0.4", ms=3, mew=0, gid="beyond")
    axes.set_ylim(low - 0.04 * (high - low), high + 0.04 * (high - low))
    return not inside.all()


def _draw_smoother(axes: Axes, smooth: Smoother, index: int, z: float) -> Floats:
    centre, reach = smooth.centre[:, index], z * smooth.error[:, index]
    band = {"color": colour(0), "alpha": 0.25, "lw": 0, "zorder": 3}
    axes.fill_between(smooth.failed_before, centre - reach, centre + reach, **band)  # type: ignore[arg-type]
    axes.plot(smooth.failed_before, centre, color=colour(0), lw=1.4, zorder=4, gid="smoother")
    return np.append(centre - reach, centre + reach)


def _title(source: Source, columns: list[int], width: float) -> str:
    """What is plotted, above the test of the formula's term that it belongs to."""
    record = source.fit.record
    term, own = next(item for item in source.sample.term_columns.items() if columns[0] + 1 in item[1])
    name = quantity_label(slopes_of(record)[columns[0]].name)
    lines = [
        plain(capitalised(say(source.words.term(term)) if len(columns) > 1 else name), width, SMALL_TYPE)
    ]
    if test := record.tests.get(indexed("proportional_hazards", term)):
        words = Note("figure-term-test", p_value=test.p_value, is_shared=len(own) > len(columns))
        lines.append(plain(words, width, SMALL_TYPE))
    return "\n".join(lines)


def residuals_figure(source: Source, shown: Sequence[int]) -> Figure:
    record, residuals = source.fit.record, residuals_of(source)
    if not np.ptp(residuals.failed_before) > 0:
        return notice(Note("figure-one-failure-time"))
    plots, smooth, sheet = residual_plots(record), smoother(residuals), Sheet()
    columns, height = (1, 2.7) if len(shown) == 1 else (2, 1.75 if len(shown) <= 4 else 1.3)
    width, z = WIDTH / columns - 0.75, Confidence(record.confidence.level).z
    ticks, points = _time_ticks(residuals, width), np.arange(len(residuals.time))
    if len(points) > MOST_POINTS:
        points = np.linspace(0, len(points) - 1, MOST_POINTS).astype(int)
    drawn, is_cut = [], False
    for place, index in enumerate(shown):
        axes = sheet.new_axes(width, height)
        axes.axhline(residuals.overall[index], color="black", lw=0.9, ls=(0, (4, 2)), zorder=5, gid="overall")
        needed = np.append(_draw_smoother(axes, smooth, index, z), residuals.overall[index])
        is_cut |= _draw_points(axes, residuals.failed_before[points], residuals.scaled[points, index], needed)
        axes.set_xticks(*ticks)
        axes.set_title(_title(source, plots[index], width), loc="left", size=SMALL_TYPE)
        if place % columns == 0:
            axes.set_ylabel(plain(Note("figure-coefficient-axis"), height - 0.3))
        if place + columns >= len(shown):
            axes.set_xlabel(plain(time_label(), width))
        drawn.append(axes)
    rows = [drawn[start : start + columns] for start in range(0, len(drawn), columns)]
    heights = [
        height
        + max(height_of_text(axes.get_title("left")) for axes in row)
        + max(height_of_text(axes.get_xlabel()) for axes in row)
        for row in rows
    ]
    sheet.add_rows(rows, heights, [columns] * len(rows))

    remarks = [Note("figure-residuals-key", percent=100 * record.confidence.level)]
    if any(len(plots[index]) > 1 for index in shown):
        remarks.append(Note("figure-summed-columns"))
    if is_cut:
        remarks.append(Note("figure-residuals-beyond"))
    if len(points) < len(residuals.time):
        remarks.append(Note("figure-some-residuals", shown=len(points), total=len(residuals.time)))
    if test := record.tests.get("proportional_hazards"):
        remarks.append(Note("figure-global-test", p_value=test.p_value))
    return sheet.finish(remarks=remarks)
