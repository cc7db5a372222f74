"""Draws the plots whose numbers a fit left behind, and those that set several fits side by side."""

from collections.abc import Mapping, Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import LogLocator, NullFormatter

from sobrevida.figures.canvas import colour, new_figure, plain
from sobrevida.maths.plots import Panel

COLUMNS = 3
ROW_HEIGHT = 3.0
_DASHES = ("-", "--", "-.", ":")


def draw_panel(axes: Axes, panel: Panel) -> None:
    lines = 0
    for series in panel.series:
        label = plain(series.label)
        if series.style == "points":
            axes.plot(
                series.x, series.y, "o", color="0.15", ms=3.5 if len(series.x) < 100 else 1.5, label=label
            )
        elif series.style == "steps":
            axes.step(series.x, series.y, where="post", color="0.15", lw=1, label=label)
        elif series.style == "reference":
            axes.plot(series.x, series.y, color=colour(0), lw=1, ls="--", label=label)
        else:
            axes.plot(series.x, series.y, color=colour(lines), ls=_DASHES[lines % 4], lw=1.4, label=label)
            lines += 1
    if panel.log_x:
        axes.set_xscale("log")
        low, high = axes.get_xlim()
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 100 * low else (1,)))
        axes.xaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_minor_formatter(NullFormatter())
    if panel.y_ticks:
        axes.set_yticks(list(panel.y_ticks.values()), list(panel.y_ticks))
    axes.set(title=plain(panel.title, 42), xlabel=plain(panel.x_label, 45), ylabel=plain(panel.y_label))
    # Points about one line explain themselves, and a legend would hide some.
    if len(panel.series) > 1 and panel.series[0].label != "data":
        axes.legend(fontsize=8, frameon=True)


def rows_of(panels: Sequence[Panel]) -> int:
    return -(-len(panels) // COLUMNS)


def draw_panels(figure: Figure | SubFigure, panels: Sequence[Panel]) -> None:
    for index, panel in enumerate(panels):
        draw_panel(figure.add_subplot(rows_of(panels), min(len(panels), COLUMNS), index + 1), panel)


def panels_figure(title: str, panels: Sequence[Panel]) -> Figure:
    figure = new_figure(title, 0.4 + ROW_HEIGHT * rows_of(panels) + (len(panels) == 1))
    draw_panels(figure, panels)
    return figure


def overlaid(curves: Mapping[str, Panel]) -> Panel:
    """Each fit's own curve, over the data that they share."""
    first = next(iter(curves.values()))
    fitted = [panel.series[1].model_copy(update={"label": name}) for name, panel in curves.items()]
    return first.model_copy(update={"title": "", "series": [first.series[0], *fitted]})
