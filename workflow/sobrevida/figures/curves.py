"""Kaplan-Meier curves with the numbers at risk, above the Nelson-Aalen cumulative hazard."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import WIDTH, Entry, add_footer, colour, dashes, new_figure
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, plain, shortened
from sobrevida.figures.naming import Naming
from sobrevida.maths.arrays import Floats
from sobrevida.maths.plots import MOST_POINTS
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

CURVE_TABLES = ("curve", "hazard", "at_risk")
MOST_GROUPS = 12
# With more groups than this, bands hide the curves.
MOST_BANDS = 4
LABEL_WIDTH = 1.2
Columns = dict[str, Floats]


def _by_group(table: Mapping[str, Any]) -> dict[str, Columns]:
    labels = np.asarray(table["group"])
    return {
        group: {key: np.asarray(values)[labels == group] for key, values in table.items() if key != "group"}
        for group in list(dict.fromkeys(labels.tolist()))[:MOST_GROUPS]
    }


def _steps(axes: Axes, index: int, table: Columns, key: str, start: float, band: bool) -> Line2D:
    shown = np.unique(np.linspace(0, len(table["time"]) - 1, 2 * MOST_POINTS).astype(int))
    time = np.append(0, table["time"][shown])
    height, lower, upper = (np.append(start, table[name][shown]) for name in (key, "lower", "upper"))
    (line,) = axes.step(time, height, where="post", color=colour(index), lw=1.3, ls=dashes(index))
    if band:
        # Each step's band runs to the next time, even if the next step has none.
        ends = np.repeat(time, 2)[1:-1]
        bottom, top = np.repeat(lower[:-1], 2), np.repeat(upper[:-1], 2)
        axes.fill_between(ends, bottom, top, color=colour(index), alpha=0.13, lw=0)
    return line


def _censor_marks(axes: Axes, index: int, curve: Columns) -> bool:
    """Where more units leave than fail. Late entrants can hide some. It tells whether it drew any."""
    censored = -np.diff(curve["n_risk"], append=0) > curve["n_event"]
    if not 0 < censored.sum() <= MOST_POINTS / 2:
        return False
    axes.plot(curve["time"][censored], curve["survival"][censored], "|", color=colour(index), ms=6)
    return True


def _risk_table(axes: Axes, at_risk: list[Columns], labels: list[str]) -> None:
    for index, table in enumerate(at_risk):
        for time, count in zip(table["time"], table["n_risk"], strict=True):
            axes.text(
                time, index, f"{count:.0f}", ha="center", va="center", color=colour(index), size=SMALL_TYPE
            )
    axes.set(ylim=(len(labels) - 0.5, -0.5), xticks=[], frame_on=False)
    axes.set_title(say(Note("figure-at-risk")), loc="left")
    axes.set_yticks(range(len(labels)), [shortened(label, LABEL_WIDTH, SMALL_TYPE) for label in labels])
    axes.tick_params(length=0, pad=8)
    for index, label in enumerate(axes.get_yticklabels()):
        label.set_color(colour(index))


def _remarks(fit: Fit, marked: bool, band: bool) -> list[Note]:
    tests = [test for test in fit.record.tests.values() if test.kind == "logrank"]
    remarks = [Note("figure-log-rank", p_value=test.p_value) for test in tests]
    if (groups := len(set(fit.tables["curve"]["group"]))) > MOST_GROUPS:
        remarks.append(Note("figure-some-groups", shown=MOST_GROUPS, total=groups))
    if marked:
        remarks.append(Note("figure-ticks"))
    if band:
        remarks.append(Note("figure-bands"))
    return remarks


def curves_figure(fit: Fit, naming: Naming) -> Figure:
    curves, hazards, at_risk = (_by_group(fit.tables[name]) for name in CURVE_TABLES)
    column = fit.record.group or ""
    labels = [naming.level(column, group) for group in curves]
    heights = {"curve": 1.9, "risk": 1.1 * LINE_HEIGHT * len(curves), "hazard": 1.2}
    figure = new_figure(1.5 + sum(heights.values()))
    survival, risk, hazard = figure.subplots(len(heights), height_ratios=list(heights.values()))
    band, entries, marked = len(curves) <= MOST_BANDS, list[Entry](), False
    for index, group in enumerate(curves):
        entries.append((_steps(survival, index, curves[group], "survival", 1, band), labels[index]))
        marked |= _censor_marks(survival, index, curves[group])
        _steps(hazard, index, hazards[group], "cumulative_hazard", 0, band)
    _risk_table(risk, [at_risk[group] for group in curves], labels)

    time_axis = {
        "xlabel": plain(naming.timed(Note("figure-time-axis")), WIDTH - LABEL_WIDTH),
        "xticks": next(iter(at_risk.values()))["time"],
    }
    survival.set(
        title=say(Note("figure-kaplan-meier")),
        ylabel=say(Note("figure-survival-axis")),
        ylim=(-0.02, 1.03),
        **time_axis,
    )
    hazard.set(title=say(Note("figure-nelson-aalen")), ylabel=say(Note("figure-hazard-axis")), **time_axis)
    for axes in (risk, hazard):
        axes.set_xlim(survival.get_xlim())
    return add_footer(figure, entries if column else [], _remarks(fit, marked, band), naming.column(column))
