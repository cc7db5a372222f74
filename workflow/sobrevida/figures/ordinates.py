"""Plots the predictive ordinates of the analyses in a comparison."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from sobrevida.figures.canvas import colour, new_figure, plain
from sobrevida.notes import Note
from sobrevida.results.ordinates import UnitOrdinate
from sobrevida.wording.catalogue import say

MARKERS = "o*s^Dv"


def ordinates_figure(title: Note | str, ordinates: Mapping[str, Sequence[UnitOrdinate]]) -> Figure:
    figure = new_figure(title, 5.8)
    panels = figure.subplot_mosaic([["c", "c_in_sample"], ["gain", "gain"]], height_ratios=[3, 2])
    (base_name, base), *_ = ordinates.items()
    for index, (name, units) in enumerate(ordinates.items()):
        marker = MARKERS[index % len(MARKERS)]
        size = (7 if marker == "*" else 4) * (1 if len(units) <= 50 else 0.75)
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
            panels[key].plot([unit.unit for unit in failures], values, label=plain(name), mew=0.4, **style)  # type: ignore[arg-type]
        if index:
            place, event, elpd = np.array([(unit.unit, unit.event, unit.elpd) for unit in units]).T
            gain = elpd - [unit.elpd for unit in base]
            for which, fill in ((event == 1, "full"), (event == 0, "none")):
                panels["gain"].plot(place[which], gain[which], fillstyle=fill, mew=0.6, **style)  # type: ignore[arg-type]

    panels["c_in_sample"].sharey(panels["c"])
    panels["c"].autoscale(axis="y")
    panels["c"].set(title=say(Note("figure-left-out")), ylabel=say(Note("figure-ordinate-axis")))
    panels["c_in_sample"].set_title(say(Note("figure-in-sample")))
    censored = any(not unit.event for unit in base)
    panels["gain"].axhline(0, color="0.3", lw=0.6)
    panels["gain"].set(
        title=plain(Note("figure-gain", base=base_name, censored=censored)),
        ylabel=say(Note("figure-gain-axis")),
    )
    for axes in panels.values():
        axes.set_xlabel(say(Note("figure-unit-axis")))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    figure.legend(*panels["c"].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure
