"""The numbers of a plot, apart from how it is drawn."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from sobrevida.notes import Note
from sobrevida.wording.catalogue import say
from sobrevida.wording.worded import Worded

MOST_POINTS = 600
Style = Literal["line", "steps", "points", "hollow", "reference", "band", "bars", "limits", "arrow"]


class Series(Worded):
    """One with no label has no entry in the legend."""

    label: str
    style: Style
    x: list[float]
    y: list[float]
    # The top of a band or of bars, whose bottom is `y`.
    upper: list[float] = []
    # Series with the same number share a colour. By default data are black, and each line has its own.
    colour: int | None = None


class Surface(Worded):
    x: list[float]
    y: list[float]
    # By y, and then by x.
    height: list[list[float]]
    label: str


class Panel(Worded):
    title: str
    x_label: str
    y_label: str
    series: list[Series]
    # The axis that is in the data's own time. A figure adds their unit to its label.
    time_axis: Literal["x", "y"] | None = None
    # The quantities that its title or its series' labels name. A figure shows their symbols instead.
    quantities: list[str] = []
    # The data's column that its x label names. A figure shows the data set's label for it instead.
    x_column: str | None = None
    log_x: bool = False
    log_y: bool = False
    # Labels for an axis, at their places.
    x_ticks: dict[str, float] = {}
    y_ticks: dict[str, float] = {}
    # Words for those of the labels that are more than a number.
    tick_notes: dict[str, Note] = {}
    y_limits: tuple[float, float] | None = None
    surface: Surface | None = None
    # Words in boxes, at their places. A panel that has them is a diagram, with no axes.
    boxes: dict[str, tuple[float, float]] = {}
    # Points about one line explain themselves, and a legend would hide some.
    legend: bool = True
    legend_title: str = ""
    # Sentences for the foot of the figure, such as what is left out.
    remarks: list[Note] = []
    # The titles of plots that could not be drawn, by which a study's figure selects this one instead.
    stands_in_for: list[str] = []
    # Whether its first two series are the data's survival curve and the fitted one, which a comparison can
    # set beside those of other fits.
    is_fitted_curve: bool = False
    # The cause or margin that it shows, if it shows only one.
    part: str | None = None

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """A copy that labels its time axis anew may have changed the unit, or named it."""
        changes = dict(update or {})
        if f"{self.time_axis}_label" in changes:
            changes.setdefault("time_axis", None)
        return super().model_copy(update=changes, deep=deep)


def series(
    label: Note | str, style: Style, x: ArrayLike, *heights: ArrayLike, colour: int | None = None
) -> Series:
    """The finite points, thinned to as many as a plot can show. A band or bars have two heights."""
    points = np.column_stack(np.broadcast_arrays(x, *heights)).astype(float)
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) > MOST_POINTS:
        points = points[np.linspace(0, len(points) - 1, MOST_POINTS).astype(int)]
    across, lower, *upper = points.T.tolist()
    return Series(label=label, style=style, x=across, y=lower, upper=upper[0] if upper else [], colour=colour)


def left_out(names: Sequence[str]) -> list[Note]:
    """A panel's remark on what it has no room for, if there is anything."""
    return [Note("plot-left-out", names=names)] if names else []


def diagram(boxes: dict[Note, tuple[float, float]], *arrows: tuple[float, float, float, float]) -> Panel:
    """Places run from 0 to 1. An arrow is x and y at its tail, and then at its head."""
    lines = [series("", "arrow", arrow[::2], arrow[1::2]) for arrow in arrows]
    places = {say(words): place for words, place in boxes.items()}
    return Panel(title="", x_label="", y_label="", series=lines, boxes=places)
