"""Draws the plots whose numbers a fit or a recipe gives."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation

from sobrevida.figures.canvas import (
    KEY_WIDTH,
    PLOTS_HEIGHT,
    WIDTH,
    Entry,
    colour,
    dashes,
    fit_legend,
    marker,
)
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, lines_in, plain, width_of
from sobrevida.figures.sheet import Sheet
from sobrevida.figures.ticks import PlainNumbers, are_clear, length_of, log_axis, shown_ticks
from sobrevida.maths.plots import Panel, Series
from sobrevida.notes import Note
from sobrevida.wording.numbers import written

# In inches: the height of a lone plot, and of a row of several; and the least that a row shrinks to.
ALONE_HEIGHT = 3.0
ROW_HEIGHT = 2.1
LEAST_ROW_HEIGHT = 1.3
# What a plot's ticks and label take, to its left or below it.
AXIS_ROOM = 0.55
# A legend that is any larger would hide the plot, and so stands below it.
MOST_ENTRIES_INSIDE = 3
WIDEST_INSIDE = 1.5
MOST_IN_TWO_COLUMNS = 6
BOX_WIDTH = 1.6
# Where dashes have another meaning, these tell lines apart in grey.
_LINE_WIDTHS = (1.3, 2.2, 0.7)


def _draw_series(axes: Axes, series: Series, lines: int, may_dash: bool) -> Artist:
    """`lines` counts the fitted lines that came before."""
    x, y, own = series.x, series.y, series.colour
    of_data = "0.15" if own is None else colour(own)
    match series.style:
        case "points" | "hollow":
            face = of_data if series.style == "points" else "white"
            size = 3 if len(x) < 100 else 1.3
            return axes.plot(x, y, marker(own or 0), color=of_data, mfc=face, ms=size, mew=0.7)[0]
        case "steps":
            style = dashes(own) if own and series.label and may_dash else "-"
            return axes.step(x, y, where="post", color=of_data, lw=0.9, ls=style)[0]
        case "limits":
            return axes.step(x, y, where="post", color=of_data, lw=0.7, ls=":")[0]
        case "reference":
            return axes.plot(x, y, color=colour(own or 0), lw=0.9, ls="--")[0]
        case "band":
            return axes.fill_between(x, y, series.upper, color=colour(own or 0), alpha=0.16, lw=0)
        case "bars":
            return axes.vlines(x, y, series.upper, color=of_data, lw=1)
        case "arrow":
            return axes.annotate(
                "", (x[1], y[1]), (x[0], y[0]), arrowprops={"arrowstyle": "->", "color": "0.2"}
            )
        case _:
            index = lines if own is None else own
            if own is None or may_dash:
                return axes.plot(x, y, color=colour(index), ls=dashes(index), lw=1.3)[0]
            return axes.plot(x, y, color=colour(index), lw=_LINE_WIDTHS[lines % len(_LINE_WIDTHS)])[0]


def _draw_diagram(axes: Axes, panel: Panel) -> None:
    """The boxes lie over the arrows, which stop at their edges."""
    frame = {"boxstyle": "round,pad=0.6", "facecolor": "#e6f0f8", "edgecolor": colour(0)}
    boxes = {
        place: axes.text(*place, plain(words, BOX_WIDTH), ha="center", va="center", bbox=frame)
        for words, place in panel.boxes.items()
    }
    for arrow in (series for series in panel.series if series.style == "arrow"):
        tail, head = zip(arrow.x, arrow.y, strict=True)
        start, end = (boxes[min(boxes, key=lambda place: math.dist(place, tip))] for tip in (tail, head))
        edges = {"patchA": start.get_bbox_patch(), "patchB": end.get_bbox_patch()}
        axes.annotate("", head, tail, arrowprops={"arrowstyle": "->", "color": "0.2", **edges})
    axes.set_axis_off()


def _labels(panel: Panel) -> tuple[Note | str, ...]:
    """Those of its legend. A lone series needs none."""
    labels = tuple(series.text("label") for series in panel.series if series.label)
    return labels if panel.legend and len(labels) > 1 else ()


def _tick_label(panel: Panel, text: str) -> str:
    """A stored label that is a number is written in the reader's language."""
    if text in panel.tick_notes:
        return plain(panel.tick_notes[text])
    return written(text) if re.fullmatch(r"-?\d+\.?\d*(e[-+]\d+)?", text) else plain(text)


def _thin_labels(axes: Axes) -> None:
    """Leaves blank the labels along the x axis that would run into the one before."""
    kept, length = list[tuple[float, str]](), length_of(axes.xaxis)
    for share, label in sorted(shown_ticks(axes.xaxis)):
        pair = [*kept[-1:], (length * share, label)]
        if are_clear([place for place, _ in pair], [width_of(text, SMALL_TYPE) - 0.05 for _, text in pair]):
            kept.append(pair[-1])
    labels = axes.xaxis.get_major_formatter().format_ticks(list(axes.get_xticks()))
    axes.set_xticklabels([label if label in dict(kept).values() else "" for label in labels])


def _draw_panel(axes: Axes, panel: Panel, width: float, height: float, may_dash: bool) -> list[Entry]:
    """In a cell of that size. It gives the entries for a legend."""
    if surface := panel.surface:
        shades = axes.contourf(surface.x, surface.y, surface.height, levels=10, cmap="Blues")
        label = plain(surface.text("label"), height - AXIS_ROOM)
        axes.figure.colorbar(shades, axes.inset_axes((1.04, 0, 0.04, 1)), label=label, format=PlainNumbers())
    entries, lines = [], 0
    for series in panel.series:
        if not (panel.boxes and series.style == "arrow"):
            mark = _draw_series(axes, series, lines, may_dash)
            lines += series.style == "line"
            if series.label:
                entries.append((mark, series.text("label")))
    if panel.boxes:
        _draw_diagram(axes, panel)
    if panel.y_limits:
        axes.set_ylim(panel.y_limits)
    for name, logged, ticks in (("x", panel.log_x, panel.x_ticks), ("y", panel.log_y, panel.y_ticks)):
        if logged:
            log_axis(axes, name)
        if ticks:
            getattr(axes, f"set_{name}ticks")(
                list(ticks.values()), [_tick_label(panel, one) for one in ticks]
            )
    axes.set(
        title=plain(panel.text("title"), width - AXIS_ROOM),
        xlabel=plain(panel.text("x_label"), width - AXIS_ROOM),
        ylabel=plain(panel.text("y_label"), height - AXIS_ROOM),
    )
    return entries


def _is_small(labels: Sequence[Note | str]) -> bool:
    widths = (KEY_WIDTH + width_of(plain(label), SMALL_TYPE) for label in labels)
    return len(labels) <= MOST_ENTRIES_INSIDE and max(widths, default=0) <= WIDEST_INSIDE


def _has_one_legend(panels: Sequence[Panel]) -> bool:
    """Whether one legend, below them all, serves better than one for each."""
    keyed = [panel for panel in panels if _labels(panel)]
    keys = {tuple((one.label, one.style, one.colour) for one in panel.series if one.label) for panel in keyed}
    return (
        len(keys) == 1 and len(keyed) == len(panels) and (len(panels) > 1 or not _is_small(_labels(*keyed)))
    )


def _add_own_legend(axes: Axes, panel: Panel, entries: list[Entry], width: float) -> None:
    marks, labels = [mark for mark, _ in entries], _labels(panel)
    texts, columns, _ = fit_legend(labels, width - AXIS_ROOM)
    title = plain(panel.text("legend_title"), width - AXIS_ROOM, SMALL_TYPE) or None
    if _is_small(labels):
        axes.legend(marks, texts, title=title, frameon=True, edgecolor="none", framealpha=0.7, borderpad=0.2)
        return
    drop = 0.27 + LINE_HEIGHT * lines_in(axes.get_xlabel())
    below = axes.transAxes + ScaledTranslation(0, -drop, axes.figure.dpi_scale_trans)
    legend = axes.legend(marks, texts, title=title, ncols=columns, borderpad=0, loc="upper center")
    legend.set_bbox_to_anchor((0.5, 0), below)


class Row(NamedTuple):
    panels: Sequence[Panel]
    # The width of each panel's cell, the height of its plot, and that of any legends below.
    width: float
    height: float
    legend_height: float


def arranged(panels: Sequence[Panel], room: float = PLOTS_HEIGHT) -> list[Row]:
    """Rows of two, under one plot of full width if their number is odd. Many go in rows of three."""
    shared, legends = _has_one_legend(panels), []
    has_own_legends = not shared and any(map(_labels, panels))
    columns = 2 if has_own_legends or len(panels) <= MOST_IN_TWO_COLUMNS else 3
    alone = len(panels) % 2 if columns == 2 else 0
    groups = [(panels[:1], WIDTH)] if alone else []
    groups += [
        (panels[start : start + columns], WIDTH / columns) for start in range(alone, len(panels), columns)
    ]
    for group, width in groups:
        below = [panel for panel in group if not shared and not _is_small(_labels(panel))]
        heights = (
            fit_legend(_labels(panel), width - AXIS_ROOM)[2] + (LINE_HEIGHT if panel.legend_title else 0)
            for panel in below
        )
        legends.append(max(heights, default=0))
    usual = {1: ALONE_HEIGHT, 2: (ALONE_HEIGHT + ROW_HEIGHT) / 2}.get(len(panels), ROW_HEIGHT)
    height = min(usual, (room - sum(legends)) / max(len(groups), 1))
    if height < LEAST_ROW_HEIGHT:  # they would be illegible, so they outgrow the page
        height = ROW_HEIGHT
    return [Row(*group, height, legend) for group, legend in zip(groups, legends, strict=True)]


def _label_once(grid: list[list[Axes]], panels: list[Panel], height: float) -> None:
    """Small plots have no room to repeat a label that they all have."""
    if len({panel.x_label for panel in panels}) == 1:
        for axes in (axes for row in grid[:-1] for axes in row):
            axes.set_xlabel("")
    if len({panel.y_label for panel in panels}) == 1:
        for axes in (axes for row in grid for axes in row):
            axes.set_ylabel("")
        grid[len(grid) // 2][0].set_ylabel(plain(panels[0].text("y_label"), height / 2))


def _room_for_long_words(row: Sequence[Axes]) -> float:
    """A row has room for a title of two lines, and for a label of one."""
    lines = max(lines_in(axes.get_title()) for axes in row) + max(lines_in(axes.get_xlabel()) for axes in row)
    return LINE_HEIGHT * max(lines - 3, 0)


def add_panels(sheet: Sheet, rows: Sequence[Row]) -> list[Entry]:
    """It gives the entries of the legend that they share, if they share one."""
    panels = [panel for row in rows for panel in row.panels]
    shared, entries = _has_one_legend(panels), []
    may_dash = not any(one.style == "reference" and one.label for panel in panels for one in panel.series)
    grid = [[sheet.new_axes(row.width, row.height) for _ in row.panels] for row in rows]
    for row, of_row in zip(rows, grid, strict=True):
        for panel, axes in zip(row.panels, of_row, strict=True):
            entries = _draw_panel(axes, panel, row.width, row.height, may_dash)
            if _labels(panel) and not shared:
                _add_own_legend(axes, panel, entries, row.width)
    if len(panels) > MOST_IN_TWO_COLUMNS:
        _label_once(grid, panels, sum(row.height for row in rows))
    drawn = list(zip(panels, (axes for row in grid for axes in row), strict=True))
    sheet.add_rows(
        grid,
        [row.height + _room_for_long_words(of_row) for row, of_row in zip(rows, grid, strict=True)],
        [round(WIDTH / row.width) for row in rows],
        [row.legend_height for row in rows],
        with_bars=[axes for panel, axes in drawn if panel.surface],
    )
    for panel, axes in drawn:
        if panel.x_ticks:
            _thin_labels(axes)
    return entries if shared else []


def remarks_of(panels: Sequence[Panel]) -> list[Note]:
    return [remark for panel in panels for remark in panel.remarks]


def panels_figure(panels: Sequence[Panel], remarks: Sequence[Note] = ()) -> Figure:
    sheet = Sheet()
    if not panels:
        return sheet.finish(remarks=remarks)
    entries = add_panels(sheet, arranged(panels))
    return sheet.finish(entries, [*remarks, *remarks_of(panels)], panels[0].text("legend_title"))


def overlaid(curves: Sequence[tuple[str, Panel]]) -> Panel:
    """Each fit's own curve, under its title, over the data that they share."""
    (_, first), *_ = curves
    fitted = [panel.series[1].model_copy(update={"label": title, "colour": None}) for title, panel in curves]
    return first.model_copy(update={"title": "", "series": [first.series[0], *fitted], "remarks": []})
