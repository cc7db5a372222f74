"""Plots the predictive ordinates of the analyses in a comparison."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from sobrevida.figures.canvas import WIDTH, Entry, add_footer, colour, new_figure
from sobrevida.figures.lettering import plain
from sobrevida.notes import Note
from sobrevida.results.ordinates import UnitOrdinate
from sobrevida.wording.catalogue import say

MARKERS = "o*s^Dv"


def ordinates_figure(ordinates: Sequence[tuple[str, Sequence[UnitOrdinate]]], remarks: list[Note]) -> Figure:
    """Each analysis comes with its title."""
    figure, entries = new_figure(4.6), list[Entry]()
    panels = figure.subplot_mosaic([["c", "c_in_sample"], ["gain", "gain"]], height_ratios=[4, 3])
    (base_title, base), *_ = ordinates
    for index, (title, units) in enumerate(ordinates):
        marker = MARKERS[index % len(MARKERS)]
        size = (6 if marker == "*" else 3.5) * (1 if len(units) <= 50 else 0.75)
        style = {
            "marker": marker,
            "ms": size,
            "ls": "none",
            "color": colour(index),
            "rasterized": len(units) > 2000,
        }
        failures = [unit for unit in units if unit.event]
        for key in ("c", "c_in_sample"):
            values = [getattr(unit, key) for unit in failures]
            (mark,) = panels[key].plot([unit.unit for unit in failures], values, mew=0.4, **style)  # type: ignore[arg-type]
        entries.append((mark, title))
        if index:
            place, event, elpd = np.array([(unit.unit, unit.event, unit.elpd) for unit in units]).T
            gain = elpd - [unit.elpd for unit in base]
            for which, fill in ((event == 1, "full"), (event == 0, "none")):
                panels["gain"].plot(place[which], gain[which], fillstyle=fill, mew=0.6, **style)  # type: ignore[arg-type]

    panels["c_in_sample"].sharey(panels["c"])
    panels["c"].autoscale(axis="y")
    panels["c"].set(title=say(Note("figure-left-out")), ylabel=say(Note("figure-ordinate-axis")))
    panels["c_in_sample"].set_title(say(Note("figure-in-sample")))
    panels["gain"].axhline(0, color="0.3", lw=0.6)
    panels["gain"].set(
        title=plain(Note("figure-gain", base=base_title), WIDTH - 1),
        ylabel=say(Note("figure-gain-axis")),
    )
    if any(not unit.event for unit in base):
        remarks = [*remarks, Note("figure-censored-units")]
    for axes in panels.values():
        axes.set_xlabel(say(Note("figure-unit-axis")))
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=True))
    return add_footer(figure, entries, remarks)
