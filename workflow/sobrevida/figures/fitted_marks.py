"""The marks that the figures of a fitted family share. Each can be told from the others in grey."""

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

BEYOND = (0, (3.5, 1.8))
BAND_OPACITY = 0.13
BOUND = {"lw": 0.55}


def style_of(life: Life, place: int) -> dict[str, Any]:
    """Black is kept for the main line."""
    if life.is_main:
        return {"color": colour(BLACK), "lw": 1.7}
    return {"color": colour(place % BLACK), "lw": 1.1, "marker": marker(place), "ms": 4, "mew": 0.5}


def line_of(style: dict[str, Any]) -> dict[str, Any]:
    return {"color": style["color"], "lw": style["lw"]}


def draw_line(axes: Axes, x: Floats, y: Floats, within: tuple[float, float] | None, **style: Any) -> bool:
    """Solid over the range of x in which there are data, and dashed elsewhere. Returns whether any is dashed.

    x must be rising, and have the ends of that range among its values.
    """
    low, high = within or (np.inf, np.inf)
    beyond = [part for part in (x <= low, x >= high) if part.sum() > 1]
    for part in beyond:
        axes.plot(x[part], y[part], ls=BEYOND, gid="extrapolated", **style)
    if (inside := (low <= x) & (x <= high)).any():
        axes.plot(x[inside], y[inside], gid="fitted", **style)
    return bool(beyond)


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
    (axes.fill_betweenx if across else axes.fill_between)(along, *edges, color=color, alpha=BAND_OPACITY, lw=0)


def line_entry(color: str, label: Note) -> Entry:
    return Line2D([], [], color=color, lw=1.1), label


def beyond_entry(color: str) -> Entry:
    return Line2D([], [], color=color, lw=1.1, ls=BEYOND), Note("probability-extrapolated")


def bounds_entry(color: str, label: Note) -> Entry:
    return Patch(facecolor=(color, BAND_OPACITY), edgecolor=color, **BOUND), label
