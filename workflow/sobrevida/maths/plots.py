"""The numbers of a plot, apart from how it is drawn."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BaseModel

MOST_POINTS = 600
Style = Literal["line", "steps", "points", "reference"]


class Series(BaseModel):
    label: str
    style: Style
    x: list[float]
    y: list[float]


class Panel(BaseModel):
    title: str
    x_label: str
    y_label: str
    series: list[Series]
    log_x: bool = False
    # Labels for the vertical axis, at their heights.
    y_ticks: dict[str, float] = {}


def series(label: str, style: Style, x: ArrayLike, y: ArrayLike) -> Series:
    """The finite points, thinned to as many as a plot can show."""
    points = np.column_stack(np.broadcast_arrays(x, y)).astype(float)
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) > MOST_POINTS:
        points = points[np.linspace(0, len(points) - 1, MOST_POINTS).astype(int)]
    return Series(label=label, style=style, x=points[:, 0].tolist(), y=points[:, 1].tolist())
