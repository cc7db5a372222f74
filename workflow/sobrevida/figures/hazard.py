"""The smoothed hazard of each group."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from sobrevida.figures.canvas import Entry, notice
from sobrevida.figures.curves import observed_in
from sobrevida.figures.groups import (
    PLOT_HEIGHT,
    add_group_legend,
    draw_band,
    draw_curve,
    time_axes,
)
from sobrevida.figures.naming import hazard_label
from sobrevida.figures.plans import MOST_BANDS, bands_note
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.source import Source
from sobrevida.maths.smooth_hazard import FEWEST_AT_RISK, FEWEST_FAILURES, smooth_hazards
from sobrevida.notes import Note


def hazard_figure(source: Source, groups: Sequence[str]) -> Figure:
    record, words = source.fit.record, source.words
    found = smooth_hazards([observed_in(source, group) for group in groups])
    needed = Note("figure-smoothing-needs", failures=FEWEST_FAILURES, at_risk=FEWEST_AT_RISK)
    if not any(found):
        return notice(needed)
    sheet, entries = Sheet(), list[Entry]()
    axes = time_axes(sheet, hazard_label())
    for index, (group, smooth) in enumerate(zip(groups, found, strict=True)):
        if smooth:
            key = draw_curve(axes, smooth.time, smooth.hazard, index, len(groups), steps=False)
            entries.append((key, words.part(group)))
            if len(groups) <= MOST_BANDS:
                limits = smooth.limits(record.confidence.tail)
                draw_band(axes, smooth.time, smooth.hazard, limits, index, record.confidence)
    highest = max(np.nanmax(smooth.hazard) for smooth in found if smooth)
    axes.set_ylim(0, 1.04 * np.clip(axes.dataLim.y1, highest, 2 * highest))
    first, last = axes.dataLim.intervalx
    axes.set_xlim(first if first > last / 5 else 0, last + 0.02 * (last - first))
    add_group_legend(sheet, entries, record.group)
    sheet.add_rows([[axes]], [PLOT_HEIGHT], [1])
    remarks = [Note("figure-event"), bands_note(len(groups), record)]
    remarks.append(Note("figure-hazard-span", at_risk=FEWEST_AT_RISK))
    if missing := [group for group, smooth in zip(groups, found, strict=True) if not smooth]:
        remarks += [Note("figure-not-smoothed", groups=missing), needed]
    return sheet.finish(remarks=remarks)
