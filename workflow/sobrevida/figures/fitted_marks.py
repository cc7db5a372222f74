"""The marks that the figures of a fitted family share. Each can be told from the others in grey."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from sobrevida.figures.canvas import BLACK, Entry, colour, marker
from sobrevida.figures.fitted_lives import Life
from sobrevida.maths.arrays import Floats
from sobrevida.models.shared.uncertainty import Limits
from sobrevida.notes import Note

Style = dict[str, Any]
BEYOND = (0, (3.5, 1.8))
BAND_OPACITY = 0.13
# As a share of an axis.
VISIBLE = 0.01
BOUND: Style = {"lw": 0.55}
# In inches, under the label of the time axis.
LEGEND_GAP = 0.06


def style_of(life: Life, place: int) -> Style:
    """Black is kept for the main line. Markers are open, so that one does not hide another."""
    if life.is_main:
        return {"color": colour(BLACK), "lw": 1.7}
    return {
        "color": colour(place % BLACK),
        "lw": 1.1,
        "marker": marker(place),
        "ms": 4.5,
        "mew": 0.8,
        "mfc": "none",
    }


def line_of(style: Style) -> Style:
    return {"color": style["color"], "lw": style["lw"]}


def draw_line(axes: Axes, x: Floats, y: Floats, within: tuple[float, float] | None, **style: Any) -> None:
    """Solid over the range of x in which there are data, and dashed elsewhere.

    x must be rising, and have the ends of that range among its values.
    """
    low, high = within or (np.inf, np.inf)
    for part, name in (
        ((low <= x) & (x <= high), "fitted"),
        (x <= low, "extrapolated"),
        (x >= high, "extrapolated"),
    ):
        if part.sum() > 1:
            # White gaps keep the dashes in sight inside a narrow band.
            dashes: Style = {} if name == "fitted" else {"ls": BEYOND, "gapcolor": "white"}
            axes.plot(x[part], y[part], gid=name, **Style(dashes | style))


def draw_bounds(axes: Axes, along: Floats, limits: Limits, color: str, across: bool = False) -> None:
    """A band. With one bound, it runs from that to the estimate. `across` is for bounds on x."""
    # A bound may be infinite, or below zero where the axis is logarithmic.
    low, high = sorted(axes.get_xlim() if across else axes.get_ylim())
    if (axes.get_xscale() if across else axes.get_yscale()) == "log":
        low, high = low / 1e6, high * 1e6
    else:
        low, high = low - 100 * (high - low), high + 100 * (high - low)
    edges = []
    for side, bound in (("lower", limits.lower), ("upper", limits.upper)):
        is_wanted = not np.isnan(bound).all()
        edges.append(np.clip(bound if is_wanted else limits.centre, low, high))
        if is_wanted:
            axes.plot(*((edges[-1], along) if across else (along, edges[-1])), color=color, gid=side, **BOUND)
    (axes.fill_betweenx if across else axes.fill_between)(
        along, edges[0], edges[1], color=color, alpha=BAND_OPACITY, lw=0
    )


def turning_back(plots: Iterable[Axes], rising: bool) -> list[Note]:
    """A remark, if a bound is seen to go the wrong way. Wald's do where the data say little."""
    for axes in plots:
        for line in (one for one in axes.lines if one.get_gid() in ("lower", "upper")):
            with np.errstate(all="ignore"):
                points = (axes.transData - axes.transAxes).transform(line.get_xydata())
            x, y = points[((points >= 0) & (points <= 1)).all(axis=1)].T
            for values in (x, y if rising else -y):
                if (np.maximum.accumulate(values) - values > VISIBLE).any():
                    return [Note("probability-turns-back")]
    return []


def line_entry(color: str, label: Note) -> Entry:
    return Line2D([], [], color=color, lw=1.1), label


def beyond_entry(color: str) -> Entry:
    return Line2D([], [], color=color, lw=1.1, ls=BEYOND), Note("probability-extrapolated")


def has_lines(plots: Iterable[Axes], name: str) -> bool:
    return any(line.get_gid() == name for axes in plots for line in axes.lines)


def line_entries(plots: Sequence[Axes], color: str, family: Note) -> list[Entry]:
    """For the kinds of line that `draw_line` has drawn."""
    if not has_lines(plots, "fitted"):
        return [(beyond_entry(color)[0], Note("probability-extrapolated-fit", family=family))]
    fitted = line_entry(color, Note("probability-fit-key", family=family))
    return [fitted, beyond_entry(color)] if has_lines(plots, "extrapolated") else [fitted]


def bounds_entry(color: str, label: Note) -> Entry:
    return Patch(facecolor=(color, BAND_OPACITY), edgecolor=color, **BOUND), Note(
        "probability-heading", words=label
    )
