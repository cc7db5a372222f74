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


def density(axes: Axes, draws: Floats) -> None:
    """Histograms, since a kernel would spill over a parameter's bound."""
    low, high = np.quantile(draws, [0.001, 0.995])
    edges = np.histogram_bin_edges([], bins=35, range=(low, high))
    for index, chain in enumerate(draws):
        heights = np.histogram(chain, edges)[0] / (len(chain) * np.diff(edges))
        axes.plot((edges[1:] + edges[:-1]) / 2, heights, color=colour(index), lw=0.9)
    axes.set_ylim(bottom=0)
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


def _add_legend(figure: Figure, draws: Floats) -> None:
    handles = [Line2D([], [], color=colour(index), label=f"chain {index + 1}") for index in range(len(draws))]
    if _stride(draws) > 1:
        handles.append(Line2D([], [], ls="none", label=f"traces show one draw in {_stride(draws)}"))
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


def _traces_only(title: str, draws: Draws) -> Figure:
    rows = -(-len(draws) // 3)
    figure = new_figure(title, 1.1 + 1.15 * rows)
    for index, (name, values) in enumerate(draws.items()):
        axes = figure.add_subplot(rows, 3, index + 1)
        trace(axes, values)
        axes.set_title(plain(name, 40))
        if index + 3 >= len(draws):
            axes.set_xlabel("draw")
        else:
            axes.tick_params(labelbottom=False)
    return figure


def _figure(title: str, fit: Fit, draws: Draws, most: int, draw: Callable[[str, Draws], Figure]) -> Figure:
    if not draws:
        return notice(title, f"There are no draws ({fit.record.status}). {fit.record.warnings[0]}")
    if fit.record.status != "ok":
        title = f"{title} (UNRELIABLE: the chains failed their diagnostics)"
    if len(draws) > most:
        title, draws = f"{title} ({most} of {len(draws)} quantities)", dict(list(draws.items())[:most])
    figure = draw(title, draws)
    _add_legend(figure, next(iter(draws.values())))
    return figure


def chains_figure(title: str, fit: Fit, draws: Draws) -> Figure:
    if len(draws) > 6:
        return _figure(title, fit, draws, MOST_TRACES, _traces_only)
    return _figure(
        title, fit, draws, MOST_ROWS, lambda title, draws: _row_for_each(title, draws, (TRACE, DENSITY))
    )


def diagnostics_figure(title: str, fit: Fit, draws: Draws) -> Figure:
    """The shared quantities, and the single unit's that mixes worst. With too many, the worst come first."""

    def ess(name: str) -> float:
        return float(np.nan_to_num(fit.summary[name]["ess_bulk"]))

    names = [name for name in fit.shared if name not in fit.record.derived]
    names += sorted(fit.record.unit_effects, key=ess)[:1]
    if len(names) > MOST_ROWS:
        names.sort(key=ess)
    chosen = {name: draws[name] for name in names}
    return _figure(
        title, fit, chosen, MOST_ROWS, lambda title, draws: _row_for_each(title, draws, ALL_PANELS)
    )
