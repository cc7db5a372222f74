"""Plots of Markov chains: traces, densities, running means and ranks."""

from collections.abc import Callable, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import colour, new_figure, notice, plain
from sobrevida.maths.arrays import Draws, Floats
from sobrevida.results.fit import Fit

TRACE_POINTS = 1000
RANK_BINS = 20
MOST_ROWS = 12
MOST_TRACES = 60


def _stride(draws: Floats) -> int:
    return -(-draws.shape[1] // TRACE_POINTS)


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


Panel = tuple[Callable[[Axes, Floats], None], str, str]
TRACE: Panel = (trace, "Trace", "draw")
DENSITY: Panel = (density, "Density", "value")
ALL_PANELS = (
    TRACE,
    DENSITY,
    (running_mean, "Running mean", "draw"),
    (ranks, "Ranks", "rank among all draws"),
)


SHOWN = {
    "trace": TRACE,
    "density": DENSITY,
    "histogram": (histogram, "Histogram", "value"),
    "running_mean": ALL_PANELS[2],
}


def _add_legend(figure: Figure, draws: Floats, split: str, traces: bool) -> None:
    labels = {"thirds": ["first third", "last third"], "none": []}.get(
        split, [f"chain {index + 1}" for index in range(len(draws))]
    )
    handles = [Line2D([], [], color=colour(index), label=label) for index, label in enumerate(labels)]
    if traces and _stride(draws) > 1:
        handles.append(Line2D([], [], ls="none", label=f"traces show one draw in {_stride(draws)}"))
    if handles:
        figure.legend(handles=handles, loc="outside lower center", ncols=min(len(handles), 6))


def _row_for_each(title: str, draws: Draws, panels: Sequence[Panel]) -> Figure:
    figure = new_figure(title, 1.1 + 1.35 * len(draws))
    widths = [2 if panel is TRACE else 1 for panel in panels]
    grid = figure.subplots(len(draws), len(panels), squeeze=False, width_ratios=widths)
    for row, (name, values) in zip(grid, draws.items(), strict=True):
        row[0].set_ylabel(plain(name, 18))
        for axes, (draw, _, _) in zip(row, panels, strict=True):
            draw(axes, values)
    for top, bottom, (_, heading, label) in zip(grid[0], grid[-1], panels, strict=True):
        top.set_title(heading)
        bottom.set_xlabel(label)
    return figure


def _one_for_each(title: str, draws: Draws, panel: Panel) -> Figure:
    columns = 2 if len(draws) in (2, 4) else min(len(draws), 3)
    rows, (draw, _, label) = -(-len(draws) // columns), panel
    figure = new_figure(title, 1.1 + (1.15 if rows > 3 else 1.9) * rows)
    for index, (name, values) in enumerate(draws.items()):
        axes = figure.add_subplot(rows, columns, index + 1)
        draw(axes, values)
        axes.set_title(plain(name, 40))
        if index + columns >= len(draws):
            axes.set_xlabel(label)
        elif label == "draw":
            axes.tick_params(labelbottom=False)
    return figure


def _plotted(fit: Fit, draws: Draws, split: str) -> Draws:
    """A positive quantity with no mean is drawn as its log, since its largest draws would hide the rest."""
    plotted = {}
    for name, values in draws.items():
        if (
            np.isnan(fit.summary[name]["mean"])
            and (values > 0).all()
            and values.max() > 20 * np.median(values)
        ):
            name, values = f"log10 of {name}", np.log10(values)
        third = values.shape[1] // 3
        parts = {"thirds": [values[:, :third], values[:, -third:]], "none": [values]}.get(split, values)
        plotted[name] = np.array([part.ravel() for part in parts])
    return plotted


def _figure(title: str, fit: Fit, draws: Draws, panels: Sequence[Panel], split: str = "chains") -> Figure:
    if not draws:
        return notice(title, f"There are no draws ({fit.record.status}). {fit.record.warnings[0]}")
    if fit.record.status != "ok":
        title = f"{title} (UNRELIABLE: the chains failed their diagnostics)"
    if len(draws) > (most := MOST_TRACES if len(panels) == 1 else MOST_ROWS):
        title, draws = f"{title} ({most} of {len(draws)} quantities)", dict(list(draws.items())[:most])
    draws = _plotted(fit, draws, split)
    figure = _one_for_each(title, draws, *panels) if len(panels) == 1 else _row_for_each(title, draws, panels)
    _add_legend(figure, next(iter(draws.values())), split, TRACE in panels)
    return figure


def chains_figure(
    title: str, fit: Fit, draws: Draws, show: str | None = None, split: str = "chains"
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
    return _figure(title, fit, chosen, ALL_PANELS)
