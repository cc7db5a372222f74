"""Kaplan-Meier curves with the numbers at risk, beside the Nelson-Aalen cumulative hazard."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sobrevida.figures.canvas import colour, new_figure, plain
from sobrevida.maths.arrays import Floats
from sobrevida.maths.plots import MOST_POINTS
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

CURVE_TABLES = ("curve", "hazard", "at_risk")
MOST_GROUPS = 12
# With more groups than this, bands hide the curves.
MOST_BANDS = 4
_DASHES = ("-", "--")
Columns = dict[str, Floats]


def _by_group(table: Mapping[str, Any]) -> dict[str, Columns]:
    labels = np.asarray(table["group"])
    return {
        group: {key: np.asarray(values)[labels == group] for key, values in table.items() if key != "group"}
        for group in list(dict.fromkeys(labels.tolist()))[:MOST_GROUPS]
    }


def _steps(axes: Axes, index: int, table: Columns, key: str, start: float, band: bool) -> None:
    shown = np.unique(np.linspace(0, len(table["time"]) - 1, 2 * MOST_POINTS).astype(int))
    time = np.append(0, table["time"][shown])
    height, lower, upper = (np.append(start, table[name][shown]) for name in (key, "lower", "upper"))
    axes.step(time, height, where="post", color=colour(index), lw=1.4, ls=_DASHES[index // 7])
    if band:
        # Each step's band runs to the next time, even if the next step has none.
        ends = np.repeat(np.append(time, time[-1]), 2)[1:-1]
        axes.fill_between(
            ends, np.repeat(lower, 2), np.repeat(upper, 2), color=colour(index), alpha=0.13, lw=0
        )


def _censor_marks(axes: Axes, index: int, curve: Columns) -> None:
    """Where more units leave than fail. Late entrants can hide some."""
    censored = -np.diff(curve["n_risk"], append=0) > curve["n_event"]
    if censored.sum() <= MOST_POINTS / 2:
        axes.plot(curve["time"][censored], curve["survival"][censored], "|", color=colour(index), ms=7)


def curves_figure(title: Note | str, fit: Fit) -> Figure:
    curves, hazards, at_risk = (_by_group(fit.tables[name]) for name in CURVE_TABLES)
    for test in fit.record.tests.values():
        if test.kind == "logrank":
            title = Note("figure-with-log-rank", title=title, p_value=test.p_value)
    if len(curves) == MOST_GROUPS:
        title = Note("figure-some-groups", title=title, most=MOST_GROUPS)
    table_height = 0.35 + 0.2 * len(curves)
    figure = new_figure(title, 3.9 + table_height)
    grid = figure.subplots(2, 2, width_ratios=[3, 2], height_ratios=[3.2, table_height])
    panels = dict(zip(("curve", "hazard", "risk", "key"), grid.flat, strict=True))
    band = len(curves) <= MOST_BANDS
    for index, group in enumerate(curves):
        _steps(panels["curve"], index, curves[group], "survival", 1, band)
        _censor_marks(panels["curve"], index, curves[group])
        _steps(panels["hazard"], index, hazards[group], "cumulative_hazard", 0, band)
        for time, count in zip(at_risk[group]["time"], at_risk[group]["n_risk"], strict=True):
            panels["risk"].text(
                time, index, f"{count:.0f}", ha="center", va="center", color=colour(index), fontsize=8
            )

    ticks = next(iter(at_risk.values()))["time"]
    panels["curve"].set(
        title=say(Note("figure-kaplan-meier")),
        xlabel=say(Note("figure-time-axis")),
        ylabel=say(Note("figure-survival-axis")),
        ylim=(-0.02, 1.03),
        xticks=ticks,
    )
    panels["hazard"].set(
        title=say(Note("figure-nelson-aalen")),
        xlabel=say(Note("figure-time-axis")),
        ylabel=say(Note("figure-hazard-axis")),
    )
    panels["risk"].set(
        xlim=panels["curve"].get_xlim(), ylim=(len(curves) - 0.5, -0.5), xticks=[], frame_on=False
    )
    column = fit.record.group
    heading = Note("figure-at-risk-by", group=column) if column else Note("figure-at-risk")
    panels["risk"].set_title(plain(heading), loc="left")
    panels["risk"].set_yticks(range(len(curves)), [plain(group[:30]) for group in curves])
    panels["risk"].tick_params(length=0, pad=8)
    for index, label in enumerate(panels["risk"].get_yticklabels()):
        label.set_color(colour(index))
    panels["key"].set_axis_off()
    key = [Note("figure-ticks"), Note("figure-bands")] if band else [Note("figure-ticks")]
    panels["key"].text(0, 0.6, "\n".join(map(say, key)), va="center", color="0.3")
    return figure
