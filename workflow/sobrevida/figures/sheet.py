"""A figure that is filled from the top down, in inches.

Its margins are worked out from the widths of its words. Matplotlib's own layout would take as long as the
rest of the drawing.
"""

from collections.abc import Collection, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, ScaledTranslation

from sobrevida.figures.canvas import MARGIN, PAGE_HEIGHT, WIDTH, Entry, add_footer, fit_legend, set_height
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, lines_in, plain, width_of
from sobrevida.figures.ticks import plain_ticks, shown_ticks
from sobrevida.notes import Note

# From an axis to its ticks' labels, and from those to its own.
TICK_ROOM = 0.1
LABEL_GAP = 0.05
# What a colour bar takes, with its words.
BAR_ROOM = 0.95


def height_of_text(text: str) -> float:
    return LINE_HEIGHT * lines_in(text) if text else 0


def _room_for_ticks_at_left(axes: Axes) -> float:
    return TICK_ROOM + max((width_of(label, SMALL_TYPE) for _, label in shown_ticks(axes.yaxis)), default=0)


def _room_for_ticks_below(axes: Axes) -> float:
    return TICK_ROOM + max((height_of_text(label) for _, label in shown_ticks(axes.xaxis)), default=0)


def room_at_left(axes: Axes) -> float:
    label = axes.get_ylabel()
    return _room_for_ticks_at_left(axes) + (LABEL_GAP + height_of_text(label) if label else 0)


def room_below(axes: Axes) -> float:
    return _room_for_ticks_below(axes) + LABEL_GAP + height_of_text(axes.get_xlabel())


def room_above(axes: Axes) -> float:
    return 0.08 + max(height_of_text(axes.get_title(side)) for side in ("left", "center", "right"))


def overhang(axes: Axes) -> float:
    """How far the label of a tick at either end would reach beyond the axis."""
    return max((width_of(label, SMALL_TYPE) / 2 for _, label in shown_ticks(axes.xaxis)), default=0)


def pin_labels(axes: Axes) -> None:
    """Sets the axes' labels beside those of the ticks, so that matplotlib need not measure these."""
    inches = axes.figure.dpi_scale_trans
    left, down = _room_for_ticks_at_left(axes) + LABEL_GAP, _room_for_ticks_below(axes) + LABEL_GAP / 2
    axes.yaxis.set_label_coords(0, 0.5, axes.transAxes + ScaledTranslation(-left, 0, inches))
    axes.xaxis.set_label_coords(0.5, 0, axes.transAxes + ScaledTranslation(0, -down, inches))


class Sheet:
    def __init__(self) -> None:
        self.figure = Figure(figsize=(WIDTH, PAGE_HEIGHT))
        # How much of it is filled.
        self.depth = MARGIN
        # Inches to the right of the top left corner, and below it.
        self.inches = (
            Affine2D().scale(1, -1)
            + self.figure.dpi_scale_trans
            + ScaledTranslation(0, 1, self.figure.transFigure)  # type: ignore[arg-type]
        )

    def move(self, axes: Axes, left: float, top: float, width: float, height: float) -> None:
        whole = self.figure.get_figheight()
        axes.set_position((left / WIDTH, 1 - (top + height) / whole, width / WIDTH, height / whole))

    def new_axes(self, width: float, height: float) -> Axes:
        """Of about the size that it will have, which decides its ticks. `move` or `add_rows` places it."""
        axes = self.figure.add_axes((0, 0, width / WIDTH, height / self.figure.get_figheight()))
        plain_ticks(axes)
        return axes

    def write(self, x: float, y: float, text: str, size: float = SMALL_TYPE, **style: Any) -> Text:
        """The text comes from `plain`."""
        style.setdefault("va", "center")
        return self.figure.text(x, y, text, transform=self.inches, size=size, **style)

    def add_legend(self, entries: Sequence[Entry], heading: Note | str = "") -> None:
        texts, columns, height = fit_legend([label for _, label in entries], WIDTH - 2 * MARGIN)
        title = plain(heading, WIDTH - 2 * MARGIN, SMALL_TYPE)
        self.figure.legend(
            [mark for mark, _ in entries],
            texts,
            title=title or None,
            ncols=columns,
            loc="upper center",
            bbox_to_anchor=(WIDTH / 2, self.depth),
            bbox_transform=self.inches,
            borderaxespad=0,
            borderpad=0,
        )
        self.depth += height + height_of_text(title) - 0.06

    def add_rows(
        self,
        rows: Sequence[Sequence[Axes]],
        heights: Sequence[float],
        columns: Sequence[int],
        gaps: Sequence[float] | None = None,
        at_right: float = 0,
        with_bars: Collection[Axes] = (),
    ) -> None:
        """Places plots that are already drawn, in rows of so many equal cells.

        A row's height includes its words. `gaps` are left below the rows, and `at_right` beside each plot.
        """
        places = []
        for row, height, count, gap in zip(rows, heights, columns, gaps or [0] * len(rows), strict=True):
            above, below = max(map(room_above, row)), max(map(room_below, row))
            for column, axes in enumerate(row):
                # A plot's height decides its ticks, and so the room that they need.
                self.move(axes, 0, 0, WIDTH / count - 0.6, height - above - below)
                places.append((axes, count, column, self.depth + above, height - above - below))
            self.depth += height + gap
        for cell in {place[1:3] for place in places}:
            aligned = [place for place in places if place[1:3] == cell]
            left = MARGIN + max(max(room_at_left(axes), overhang(axes)) for axes, *_ in aligned)
            right = MARGIN + max(
                at_right, *(BAR_ROOM if one in with_bars else overhang(one) for one, *_ in aligned)
            )
            for axes, count, column, top, height in aligned:
                self.move(axes, column * WIDTH / count + left, top, WIDTH / count - left - right, height)
                pin_labels(axes)

    def finish(
        self, entries: Sequence[Entry] = (), remarks: Sequence[Note] = (), heading: Note | str = ""
    ) -> Figure:
        """With a legend and some sentences at its foot."""
        set_height(self.figure, self.depth + MARGIN)
        return add_footer(self.figure, entries, remarks, heading)
