"""The cumulative incidence of each of some competing causes, with the numbers at risk."""

import numpy as np
from matplotlib.figure import Figure

from sobrevida.figures.at_risk import RiskRow, add_with_numbers_at_risk, numbers_at_risk, round_times
from sobrevida.figures.canvas import Entry, colour
from sobrevida.figures.groups import (
    PLOT_HEIGHT,
    add_group_legend,
    draw_curve,
    time_axes,
)
from sobrevida.figures.plans import MOST_BANDS, bands_note
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.source import Source
from sobrevida.maths.plots import left_out
from sobrevida.notes import Note


def incidence_figure(source: Source) -> Figure:
    """From the last of the fit's plots, whose series have their cause's place as their colour."""
    record, panel, sheet = source.fit.record, source.fit.panels[-1], Sheet()
    causes, entries = [source.words.part(cause) for cause in record.causes], list[Entry]()
    count = sum(one.style == "line" for one in panel.series)
    axes = time_axes(sheet, Note("figure-incidence-axis"))
    for one in panel.series:
        index = one.colour or 0
        if one.style == "line":
            key = draw_curve(axes, np.array(one.x), np.array(one.y), index, count, steps=False)
            entries.append((key, source.words.part(one.label)))
        elif one.style == "steps":
            axes.step(one.x, one.y, where="post", color=colour(index), lw=0.6, gid="observed")
        elif count <= MOST_BANDS:
            axes.fill_between(one.x, one.y, one.upper, color=colour(index), alpha=0.15, lw=0)
    observed = source.sample.observed
    times = round_times(observed)
    axes.set(xlim=(0, 1.02 * observed.lower.max()), ylim=(0, 1.04 * axes.dataLim.y1))
    add_group_legend(sheet, entries, source.words.part_column)
    rows = [RiskRow("", numbers_at_risk(observed, times))]
    add_with_numbers_at_risk(sheet, axes, PLOT_HEIGHT, times, rows, Note("figure-at-risk"))
    remarks = [Note("figure-incidence-key"), bands_note(count, record)]
    return sheet.finish(remarks=remarks + left_out(causes[count:]))
