"""How the curves of several groups are told apart, in colour and in grey."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import Entry, colour, dashes, marker
from sobrevida.figures.lettering import plain
from sobrevida.figures.naming import time_label
from sobrevida.figures.plans import MOST_BANDS
from sobrevida.figures.sheet import Sheet
from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.notes import Note
from sobrevida.wording.audience import vocabulary

MARKERS_ON_A_CURVE = 4
PLOT_HEIGHT = 3.0


def time_axes(sheet: Sheet, label: Note | str, height: float = PLOT_HEIGHT) -> Axes:
    axes = sheet.new_axes(4.5, height - 0.5)
    axes.set(xlabel=plain(time_label(), 3.4), ylabel=plain(label, height - 0.5))
    return axes


def draw_curve(axes: Axes, x: Floats, y: Floats, index: int, among: int, steps: bool = True) -> Line2D:
    """It gives the line for a key."""
    tint, style = colour(index), dashes(index)
    axes.plot(x, y, color=tint, ls=style, lw=1.3, drawstyle="steps-post" if steps else "default", gid="curve")
    if among <= MOST_BANDS:
        return Line2D([], [], color=tint, ls=style, lw=1.3)
    # Each group's markers are at times of its own, so that those of near curves do not hide one another.
    at = x[0] + (x[-1] - x[0]) * (np.arange(MARKERS_ON_A_CURVE) + (index + 1) / among) / MARKERS_ON_A_CURVE
    heights = y[np.searchsorted(x, at, side="right") - 1] if steps else np.interp(at, x, y)
    (marks,) = axes.plot(at, heights, marker(index), color=tint, mfc="white", ms=4.5, mew=0.9, zorder=3)
    key = Line2D([], [])
    key.update_from(marks)
    key.set(linestyle=style, linewidth=1.3)
    return key


def draw_band(
    axes: Axes, x: Floats, centre: Floats, limits: Sequence[Floats], index: int, confidence: Confidence
) -> None:
    """A one-sided bound is shaded from the curve."""
    lower, upper = (
        limit if side in confidence.sides else centre
        for side, limit in zip(("lower", "upper"), limits, strict=True)
    )
    axes.fill_between(x, lower, upper, color=colour(index), alpha=0.15, lw=0)


def add_group_legend(sheet: Sheet, entries: Sequence[Entry], column: str | None) -> None:
    if column:
        sheet.add_legend(entries, vocabulary().column(column))
