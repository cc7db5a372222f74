"""Draws the plots whose numbers a fit left behind, and those that set several fits side by side."""

import math
from collections.abc import Mapping, Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure

from sobrevida.figures.canvas import colour, log_axis, new_figure, plain
from sobrevida.maths.plots import Panel, Series
from sobrevida.notes import Note

COLUMNS = 3
ROW_HEIGHT = 3.0
_DASHES = ("-", "--", "-.", ":")


def _draw_series(axes: Axes, series: Series, lines: int) -> None:
    """`lines` counts the fitted lines that came before."""
    x, y, own = series.x, series.y, series.colour
    of_data = "0.15" if own is None else colour(own)
    label = plain(series.text("label"))
    if label.startswith("_"):  # matplotlib would leave it out of the legend
        label = "\N{ZERO WIDTH SPACE}" + label
    match series.style:
        case "points" | "hollow":
            face = of_data if series.style == "points" else "white"
            axes.plot(x, y, "o", color=of_data, mfc=face, ms=3.5 if len(x) < 100 else 1.5, label=label)
        case "steps":
            axes.step(x, y, where="post", color=of_data, lw=1, label=label)
        case "limits":
            axes.step(x, y, where="post", color=of_data, lw=0.7, ls=":", label=label)
        case "reference":
            axes.plot(x, y, color=colour(own or 0), lw=1, ls="--", label=label)
        case "band":
            axes.fill_between(x, y, series.upper, color=colour(own or 0), alpha=0.16, lw=0, label=label)
        case "bars":
            axes.vlines(x, y, series.upper, color=of_data, lw=1.2, label=label)
        case "arrow":
            axes.annotate("", (x[1], y[1]), (x[0], y[0]), arrowprops={"arrowstyle": "->", "color": "0.2"})
        case _:
            tint, dashes = (colour(lines), _DASHES[lines % 4]) if own is None else (colour(own), "-")
            axes.plot(x, y, color=tint, ls=dashes, lw=1.4, label=label)


def _draw_diagram(axes: Axes, panel: Panel) -> None:
    frame = {"boxstyle": "round,pad=0.6", "facecolor": "#e6f0f8", "edgecolor": colour(0)}
    for words, (x, y) in panel.boxes.items():
        axes.text(x, y, plain(words, 26), ha="center", va="center", bbox=frame)
    axes.set_axis_off()


def _labels(panel: Panel) -> tuple[str, ...]:
    return tuple(series.label for series in panel.series if series.label)


def draw_panel(axes: Axes, panel: Panel, legend: bool = True) -> None:
    if surface := panel.surface:
        shades = axes.contourf(surface.x, surface.y, surface.height, levels=10, cmap="Blues")
        axes.figure.colorbar(shades, ax=axes, label=plain(surface.text("label")))
    for index, series in enumerate(panel.series):
        _draw_series(axes, series, sum(other.style == "line" for other in panel.series[:index]))
    if panel.boxes:
        _draw_diagram(axes, panel)
    if panel.y_limits:
        axes.set_ylim(panel.y_limits)
    for name, logged, ticks in (("x", panel.log_x, panel.x_ticks), ("y", panel.log_y, panel.y_ticks)):
        if logged:
            log_axis(axes, name)
        if ticks:
            getattr(axes, f"set_{name}ticks")(list(ticks.values()), list(map(plain, ticks)))
    axes.set(
        title=plain(panel.text("title"), 46),
        xlabel=plain(panel.text("x_label"), 45),
        ylabel=plain(panel.text("y_label")),
    )
    if legend and panel.legend and len(_labels(panel)) > 1:
        axes.legend(fontsize=8, frameon=True)


def _columns(panels: Sequence[Panel]) -> int:
    return 2 if len(panels) == 4 else min(max(len(panels), 1), COLUMNS)


def rows_of(panels: Sequence[Panel]) -> int:
    return math.ceil(len(panels) / _columns(panels))


def draw_panels(figure: Figure | SubFigure, panels: Sequence[Panel]) -> None:
    # A long legend that is the same in every panel is drawn once, below them.
    shared = len(set(map(_labels, panels))) == 1 and len(_labels(panels[0])) > 4
    for index, panel in enumerate(panels):
        axes = figure.add_subplot(rows_of(panels), _columns(panels), index + 1)
        draw_panel(axes, panel, legend=not shared)
    if shared:
        figure.legend(
            *axes.get_legend_handles_labels(),
            loc="outside lower center",
            ncols=5 if len(_labels(panel)) < 6 else 4,
        )


def panels_figure(title: Note | str, panels: Sequence[Panel]) -> Figure:
    height = 0.4 + ROW_HEIGHT * rows_of(panels)
    if len(panels) < COLUMNS:  # fewer panels are wider, and keep their shape
        height += 0.8
    figure = new_figure(title, height)
    draw_panels(figure, panels)
    return figure


def overlaid(curves: Mapping[str, Panel]) -> Panel:
    """Each fit's own curve, over the data that they share."""
    first = next(iter(curves.values()))
    fitted = [
        panel.series[1].model_copy(update={"label": name, "colour": None}) for name, panel in curves.items()
    ]
    return first.model_copy(update={"title": "", "series": [first.series[0], *fitted]})
