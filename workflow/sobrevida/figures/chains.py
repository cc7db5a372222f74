"""Plots of Markov chains: traces, densities, running means and ranks."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import colour, new_figure, notice, plain
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.notes import Note
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

TRACE_POINTS = 1000
RANK_BINS = 20
MOST_ROWS = 12
MOST_TRACES = 60
# Each plot's label, and its rows of draws.
Plotted = dict[Note | str, Floats]


def _stride(draws: Floats) -> int:
    return math.ceil(draws.shape[1] / TRACE_POINTS)


def trace(axes: Axes, draws: Floats) -> None:
    iterations = np.arange(0, draws.shape[1], _stride(draws))
    for index, chain in enumerate(draws):
        axes.plot(iterations + 1, chain[iterations], color=colour(index), lw=0.35, alpha=0.7, rasterized=True)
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
        axes.plot((edges[1:] + edges[:-1]) / 2, heights, color=colour(index), lw=0.9)
    axes.set_ylim(bottom=0)
    axes.locator_params(axis="x", nbins=4)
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
    axes.locator_params(axis="x", nbins=4)
    axes.set_yticks([])


def running_mean(axes: Axes, draws: Floats) -> None:
    counts = np.arange(1, draws.shape[1] + 1)
    shown = slice(draws.shape[1] // 50, None, _stride(draws))  # the first few would set the scale
    for index, chain in enumerate(draws):
        axes.plot(counts[shown], (chain.cumsum() / counts)[shown], color=colour(index), lw=0.9)
    axes.axhline(draws.mean(), color="0.3", lw=0.6, ls="--")


def ranks(axes: Axes, draws: Floats) -> None:
    """Chains that have mixed share the pooled ranks evenly, so each histogram is level."""
    pooled = draws.ravel().argsort().argsort().reshape(draws.shape) / draws.size
    edges = np.linspace(0, 1, RANK_BINS + 1)
    for index, chain in enumerate(pooled):
        heights = 0.6 * np.histogram(chain, edges)[0] * RANK_BINS / len(chain)
        axes.stairs(index + heights, edges, baseline=index, fill=True, color=colour(index), alpha=0.8)
        axes.axhline(index + 0.6, color="0.3", lw=0.5, ls="--")
    axes.set(xticks=[0, 0.5, 1], yticks=[], xlim=(0, 1))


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
RANKS = ChainPlot(ranks, Note("figure-ranks"), Note("figure-rank-axis"))
# By the value of a figure's key `show`.
SHOWN = {"trace": TRACE, "density": DENSITY, "histogram": HISTOGRAM, "running_mean": RUNNING_MEAN}


def _add_legend(figure: Figure, draws: Floats, split: str, traces: bool) -> None:
    labels = []
    if split == "chains":
        labels = [Note("figure-chain", number=index + 1) for index in range(len(draws))]
    elif split == "thirds":
        labels = [Note("figure-first-third"), Note("figure-last-third")]
    handles = [Line2D([], [], color=colour(index), label=say(label)) for index, label in enumerate(labels)]
    if traces and _stride(draws) > 1:
        handles.append(Line2D([], [], ls="none", label=say(Note("figure-thinned", stride=_stride(draws)))))
    if handles:
        figure.legend(handles=handles, loc="outside lower center", ncols=min(len(handles), 6))


def _row_for_each(title: Note | str, plotted: Plotted, plots: Sequence[ChainPlot]) -> Figure:
    figure = new_figure(title, 1.1 + 1.35 * len(plotted))
    widths = [2 if plot is TRACE else 1 for plot in plots]
    grid = figure.subplots(len(plotted), len(plots), squeeze=False, width_ratios=widths)
    for row, (label, values) in zip(grid, plotted.items(), strict=True):
        row[0].set_ylabel(plain(label, 18))
        for axes, plot in zip(row, plots, strict=True):
            plot.draw(axes, values)
    for top, bottom, plot in zip(grid[0], grid[-1], plots, strict=True):
        top.set_title(say(plot.heading))
        bottom.set_xlabel(say(plot.x_label))
    return figure


def _one_for_each(title: Note | str, plotted: Plotted, plot: ChainPlot) -> Figure:
    columns = 2 if len(plotted) in (2, 4) else min(len(plotted), 3)
    rows = math.ceil(len(plotted) / columns)
    figure = new_figure(title, 1.1 + (1.15 if rows > 3 else 1.9) * rows)
    for index, (label, values) in enumerate(plotted.items()):
        axes = figure.add_subplot(rows, columns, index + 1)
        plot.draw(axes, values)
        axes.set_title(plain(label, 40))
        if index + columns >= len(plotted):
            axes.set_xlabel(say(plot.x_label))
        elif plot.along_draws:
            axes.tick_params(labelbottom=False)
    return figure


def _split(values: Floats, split: str) -> Floats:
    """A row for each of the sets of draws that are set side by side."""
    if split == "thirds":
        third = values.shape[1] // 3
        return np.array([values[:, :third].ravel(), values[:, -third:].ravel()])
    return values.reshape(1, -1) if split == "none" else values


def _plotted(fit: Fit, draws: Draws, split: str) -> Plotted:
    """A positive quantity with no mean is drawn as its log, since its largest draws would hide the rest."""
    plotted: Plotted = {}
    for name, values in draws.items():
        has_no_mean = np.isnan(fit.summary[name]["mean"])
        if has_no_mean and (values > 0).all() and values.max() > 20 * np.median(values):
            plotted[Note("figure-log-of", quantity=name)] = _split(np.log10(values), split)
        else:
            plotted[name] = _split(values, split)
    return plotted


def _figure(
    title: Note | str, fit: Fit, draws: Draws, plots: Sequence[ChainPlot], split: str = "chains"
) -> Figure:
    record = fit.record
    if not draws:
        return notice(title, Note("figure-no-draws", status=record.status, reason=record.reason or ""))
    if record.status != "ok":
        title = Note("figure-unreliable", title=title)
    most = MOST_TRACES if len(plots) == 1 else MOST_ROWS
    if len(draws) > most:
        title = Note("figure-some-quantities", title=title, shown=most, total=len(draws))
        draws = dict(list(draws.items())[:most])
    plotted = _plotted(fit, draws, split)
    if len(plots) == 1:
        figure = _one_for_each(title, plotted, plots[0])
    else:
        figure = _row_for_each(title, plotted, plots)
    _add_legend(figure, next(iter(plotted.values())), split, TRACE in plots)
    return figure


def chains_figure(
    title: Note | str, fit: Fit, draws: Draws, show: str | None = None, split: str = "chains"
) -> Figure:
    usual = [TRACE] if len(draws) > 6 else [TRACE, DENSITY]
    return _figure(title, fit, draws, [SHOWN[show]] if show else usual, split)


def diagnostics_figure(title: str, fit: Fit, draws: Draws) -> Figure:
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
    return _figure(title, fit, chosen, [TRACE, DENSITY, RUNNING_MEAN, RANKS])
