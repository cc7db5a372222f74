"""Plots of Markov chains: traces, densities, running means and ranks."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import (
    PLOTS_HEIGHT,
    WIDTH,
    Entry,
    add_footer,
    colour,
    dashes,
    new_figure,
    notice,
)
from sobrevida.figures.lettering import plain
from sobrevida.figures.naming import quantity_label
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

TRACE_POINTS = 1000
RANK_BINS = 20
MOST_ROWS = 12
MOST_TRACES = 60
MOST_BESIDE_DENSITIES = 6
MEDIAN_POINTS = 100
# A figure remarks on a tail that it cuts off, if that holds more than this share of the draws.
NOTABLE_TAIL = 0.01


class Plotted(NamedTuple):
    symbol: str
    # A row for each of the sets of draws that are set side by side.
    draws: Floats
    has_mean: bool
    is_logged: bool

    @property
    def label(self) -> Note | str:
        return Note("figure-log-of", quantity=self.symbol) if self.is_logged else self.symbol


def _stride(draws: Floats) -> int:
    return math.ceil(draws.shape[1] / TRACE_POINTS)


def trace(axes: Axes, draws: Floats) -> None:
    iterations = np.arange(0, draws.shape[1], _stride(draws))
    for index, chain in enumerate(draws):
        axes.plot(iterations + 1, chain[iterations], color=colour(index), lw=0.3, alpha=0.7, rasterized=True)
    axes.margins(x=0)


def _edges(draws: Floats) -> Floats:
    """A long tail is cut short, so that it does not squeeze the body into one bin."""
    low, first, third, high = np.quantile(draws, [0.001, 0.25, 0.75, 0.998])
    reach = 6 * (third - first) or np.inf
    return np.histogram_bin_edges([], bins=35, range=(max(low, first - reach), min(high, third + reach)))


def density(axes: Axes, draws: Floats) -> None:
    """Histograms, since a kernel would spill over a parameter's bound."""
    edges = _edges(draws)
    for index, chain in enumerate(draws):
        heights = np.histogram(chain, edges)[0] / (len(chain) * np.diff(edges))
        axes.plot((edges[1:] + edges[:-1]) / 2, heights, color=colour(index), ls=dashes(index), lw=0.9)
    axes.set_ylim(bottom=0)
    axes.set_yticks([])


def histogram(axes: Axes, draws: Floats) -> None:
    edges = _edges(draws)
    for index, chain in enumerate(draws):
        axes.stairs(
            np.histogram(chain, edges)[0],
            edges,
            fill=True,
            color=colour(index),
            alpha=0.8 / len(draws) ** 0.8,
        )
    axes.set_yticks([])


def running_mean(axes: Axes, draws: Floats) -> None:
    counts = np.arange(1, draws.shape[1] + 1)
    shown = slice(draws.shape[1] // 50, None, _stride(draws))  # the first few would set the scale
    for index, chain in enumerate(draws):
        axes.plot(
            counts[shown], (chain.cumsum() / counts)[shown], color=colour(index), ls=dashes(index), lw=0.9
        )
    axes.axhline(draws.mean(), color="0.3", lw=0.6, ls="--")


def running_median(axes: Axes, draws: Floats) -> None:
    counts = np.linspace(draws.shape[1] // 50 + 1, draws.shape[1], MEDIAN_POINTS).astype(int)
    medians = np.array([np.median(draws[:, :count], axis=1) for count in counts])
    for index, chain in enumerate(medians.T):
        axes.plot(counts, chain, color=colour(index), ls=dashes(index), lw=0.9)
    axes.axhline(float(np.median(draws)), color="0.3", lw=0.6, ls="--")


def ranks(axes: Axes, draws: Floats) -> None:
    """Chains that have mixed share the pooled ranks evenly, so each histogram is level."""
    pooled = draws.ravel().argsort().argsort().reshape(draws.shape) / draws.size
    edges = np.linspace(0, 1, RANK_BINS + 1)
    for index, chain in enumerate(pooled):
        heights = 0.6 * np.histogram(chain, edges)[0] * RANK_BINS / len(chain)
        axes.stairs(index + heights, edges, baseline=index, fill=True, color=colour(index), alpha=0.8)
        axes.axhline(index + 0.6, color="0.3", lw=0.5, ls="--")
    axes.set(xticks=[0, 1], yticks=[], xlim=(0, 1))


class ChainPlot(NamedTuple):
    """One way to plot a quantity's draws."""

    draw: Callable[[Axes, Floats], None]
    heading: Note
    x_label: Note
    # Whether its x axis counts the draws, and so is the same for every quantity.
    along_draws: bool = False


TRACE = ChainPlot(trace, Note("figure-trace"), Note("figure-draw-axis"), along_draws=True)
DENSITY = ChainPlot(density, Note("figure-density"), Note("figure-value-axis"))
HISTOGRAM = ChainPlot(histogram, Note("figure-histogram"), Note("figure-value-axis"))
RUNNING_MEAN = ChainPlot(
    running_mean, Note("figure-running-mean"), Note("figure-draw-axis"), along_draws=True
)
RUNNING_MEDIAN = RUNNING_MEAN._replace(draw=running_median, heading=Note("figure-running-median"))
RANKS = ChainPlot(ranks, Note("figure-ranks"), Note("figure-rank-axis"))
# By the value of a figure's key `show`.
SHOWN = {"trace": TRACE, "density": DENSITY, "histogram": HISTOGRAM, "running_mean": RUNNING_MEAN}


def _fitting(plot: ChainPlot, one: Plotted) -> ChainPlot:
    """A running mean never settles where there is no mean."""
    return RUNNING_MEDIAN if plot is RUNNING_MEAN and not one.has_mean else plot


def _entries(draws: Floats, split: str, plots: Sequence[ChainPlot]) -> list[Entry]:
    labels = []
    if split == "chains":
        labels = [Note("figure-chain", number=index + 1) for index in range(len(draws))]
    elif split == "thirds":
        labels = [Note("figure-first-third"), Note("figure-last-third")]
    is_dashed = DENSITY in plots or RUNNING_MEAN in plots
    return [
        (Line2D([], [], color=colour(index), ls=dashes(index) if is_dashed else "-"), label)
        for index, label in enumerate(labels)
    ]


def _is_cut_short(draws: Floats) -> bool:
    edges = _edges(draws)
    return bool(np.mean((draws < edges[0]) | (draws > edges[-1])) > NOTABLE_TAIL)


def _remarks(plotted: list[Plotted], plots: Sequence[ChainPlot]) -> list[Note]:
    remarks = []
    if TRACE in plots and (stride := _stride(plotted[0].draws)) > 1:
        remarks.append(Note("figure-thinned", stride=stride))
    if RUNNING_MEAN in plots:
        if without := [one.symbol for one in plotted if not one.has_mean]:
            remarks.append(Note("figure-no-mean", quantities=without))
        remarks.append(Note("figure-all-draws"))
    if (DENSITY in plots or HISTOGRAM in plots) and (
        cut := [one for one in plotted if _is_cut_short(one.draws)]
    ):
        remarks.append(Note("figure-tail-cut", quantities=[one.label for one in cut]))
    return remarks


def _row_for_each(plotted: list[Plotted], plots: Sequence[ChainPlot]) -> Figure:
    # Only the diagnostics have rows enough to outgrow a page, and they are not set in one.
    figure = new_figure(0.5 + (1.1 if len(plotted) <= MOST_BESIDE_DENSITIES else 0.85) * len(plotted))
    widths = [1.8 if plot is TRACE else 1 for plot in plots]
    grid = figure.subplots(len(plotted), len(plots), squeeze=False, width_ratios=widths)
    for row, one in zip(grid, plotted, strict=True):
        row[0].set_title(plain(one.label, WIDTH - 1), loc="left")
        for axes, plot in zip(row, plots, strict=True):
            fitting = _fitting(plot, one)
            fitting.draw(axes, one.draws)
            if fitting is not plot:
                axes.set_ylabel(say(Note("figure-median")))
            if plot.along_draws and one is not plotted[-1]:
                axes.tick_params(labelbottom=False)
    for top, bottom, plot in zip(grid[0], grid[-1], plots, strict=True):
        top.set_title(say(plot.heading) + "\n")  # above the first quantity's name
        bottom.set_xlabel(plain(plot.x_label, WIDTH / (len(plots) + 1)))
    return figure


def _columns(count: int, plot: ChainPlot) -> int:
    if plot is TRACE and count <= 3:
        return 1
    return 2 if count in (2, 4) else min(count, max(3, math.ceil(count / MOST_ROWS)))


def _one_for_each(plotted: list[Plotted], plot: ChainPlot) -> Figure:
    columns = _columns(len(plotted), plot)
    rows = math.ceil(len(plotted) / columns)
    figure = new_figure(min(0.5 + (1.0 if rows > 2 else 1.45) * rows, PLOTS_HEIGHT))
    for index, one in enumerate(plotted):
        axes, fitting = figure.add_subplot(rows, columns, index + 1), _fitting(plot, one)
        fitting.draw(axes, one.draws)
        axes.set_title(plain(one.label, WIDTH / columns - 0.4))
        if plot is RUNNING_MEAN:
            axes.set_ylabel(say(fitting.heading))
        if index >= (rows - 1) * columns:
            axes.set_xlabel(say(plot.x_label))
        elif plot.along_draws and index + columns < len(plotted):
            axes.tick_params(labelbottom=False)
    return figure


def _split(values: Floats, split: str) -> Floats:
    """A row for each of the sets of draws that are set side by side."""
    if split == "thirds":
        third = values.shape[1] // 3
        return np.array([values[:, :third].ravel(), values[:, -third:].ravel()])
    return values.reshape(1, -1) if split == "none" else values


def _plotted(fit: Fit, name: str, draws: Floats, split: str) -> Plotted:
    """A positive quantity with no mean is drawn as its log, if its largest draws would hide the rest."""
    has_mean = not np.isnan(fit.summary[name]["mean"])
    is_logged = bool(not has_mean and (draws > 0).all() and draws.max() > 20 * np.median(draws))
    return Plotted(
        quantity_label(name), _split(np.log10(draws) if is_logged else draws, split), has_mean, is_logged
    )


def _figure(fit: Fit, draws: Draws, plots: Sequence[ChainPlot], split: str, remarks: list[Note]) -> Figure:
    record = fit.record
    if not draws:
        return notice(Note("figure-no-draws", reason=record.reason or ""))
    if record.status != "ok":
        remarks.insert(0, Note("figure-unreliable"))
    most = MOST_TRACES if len(plots) == 1 else MOST_ROWS
    if len(draws) > most:
        remarks.append(Note("figure-some-quantities", shown=most, total=len(draws)))
    plotted = [_plotted(fit, name, draws[name], split) for name in list(draws)[:most]]
    figure = _one_for_each(plotted, plots[0]) if len(plots) == 1 else _row_for_each(plotted, plots)
    return add_footer(figure, _entries(plotted[0].draws, split, plots), remarks + _remarks(plotted, plots))


def chains_figure(
    fit: Fit,
    draws: Draws,
    show: str | None = None,
    split: str = "chains",
    remarks: Sequence[Note] = (),
) -> Figure:
    """The quantities come in the order of `draws`."""
    usual = [TRACE] if len(draws) > MOST_BESIDE_DENSITIES else [TRACE, DENSITY]
    return _figure(fit, draws, [SHOWN[show]] if show else usual, split, list(remarks))


def diagnostics_figure(fit: Fit, draws: Draws) -> Figure:
    """The shared quantities, and the single unit's that mixes worst. With too many, the worst come first."""

    def ess(name: str) -> float:
        return float(np.nan_to_num(fit.summary[name]["ess_bulk"]))

    names = [name for name in fit.shared if name not in fit.record.derived]
    names += sorted(
        set(fit.record.unit_effects) - set(fit.record.derived), key=lambda name: (ess(name), name)
    )[:1]
    if len(names) > MOST_ROWS:
        names.sort(key=ess)
    chosen = {name: draws[name] for name in names}
    return _figure(fit, chosen, [TRACE, DENSITY, RUNNING_MEAN, RANKS], "chains", [])
