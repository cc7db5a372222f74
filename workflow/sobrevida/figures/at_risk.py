"""A plot over time, with the numbers at risk under the ticks of its axis."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from sobrevida.figures.canvas import MARGIN, WIDTH
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, plain, width_of
from sobrevida.figures.sheet import Sheet, height_of_text, pin_labels, room_above, room_at_left, room_below
from sobrevida.figures.ticks import are_clear, round_numbers, tick_labels
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note
from sobrevida.wording.numbers import told

# A label that is any wider has a line to itself, above its numbers.
WIDEST_BESIDE = 1.15
KEY_LENGTH = 0.3
GAP = 0.07
ROW_HEIGHT = 0.155


class RiskRow(NamedTuple):
    label: str
    counts: Sequence[int]
    # Its curve's line, if there are several.
    key: Line2D | None = None


def round_times(observed: Observed) -> Floats:
    """From zero, unless all enter so late that much of the axis would be empty."""
    first, last = float(observed.entry.min()), float(observed.lower.max())
    return np.array(next(round_numbers(first if first > last / 5 else 0, last or 1)))


def numbers_at_risk(observed: Observed, times: Floats) -> list[int]:
    """Just before each time, as in at_risk.csv."""
    return [
        observed.units((observed.lower >= time) & ((observed.entry < time) | (observed.entry <= 0)))
        for time in times
    ]


def _write_key(sheet: Sheet, key: Line2D, left: float, middle: float) -> None:
    sample = Line2D(left + np.linspace(0, KEY_LENGTH, 3), [middle] * 3, markevery=[1])
    sample.update_from(key)
    sample.set(transform=sheet.inches, clip_on=False)
    sheet.figure.add_artist(sample)


def add_with_numbers_at_risk(
    sheet: Sheet, axes: Axes, height: float, times: Floats, rows: Sequence[RiskRow], heading: Note
) -> None:
    """Places a plot that is already drawn. Its axis keeps as many of the times as have room."""
    counts = [[told(int(count)) for count in row.counts] for row in rows]
    sizes = np.max(
        [[width_of(text, SMALL_TYPE) for text in row] for row in (*counts, tick_labels(list(times)))], axis=0
    )
    widest = max(width_of(plain(row.label), SMALL_TYPE) for row in rows)
    is_beside, has_keys = widest <= WIDEST_BESIDE, any(row.key for row in rows)
    key_room = KEY_LENGTH + GAP if has_keys else 0
    stub = key_room + (widest + 2 * GAP if is_beside else 0)
    left = MARGIN + max(room_at_left(axes), stub + sizes[0] / 2)
    width = WIDTH - MARGIN - left - sizes[-1] / 2
    start, end = axes.get_xlim()
    places = left + width * (times - start) / (end - start)
    every = next(step for step in range(1, len(times) + 1) if are_clear(places[::step], sizes[::step]))
    axes.set_xticks(times[::every])

    above, below = room_above(axes), room_below(axes)
    sheet.move(axes, left, sheet.depth + above, width, height - above - below)
    pin_labels(axes)
    sheet.depth += height
    title = plain(heading, WIDTH - 2 * MARGIN, SMALL_TYPE)
    sheet.write(MARGIN, sheet.depth, title, va="top")
    sheet.depth += height_of_text(title) + 0.03
    for row, texts in zip(rows, counts, strict=True):
        label, first = plain(row.label, WIDTH - 2 * MARGIN - key_room, SMALL_TYPE), sheet.depth
        sheet.write(MARGIN + key_room, first + max(height_of_text(label), LINE_HEIGHT) / 2, label)
        if row.key:
            _write_key(sheet, row.key, MARGIN, first + LINE_HEIGHT / 2)
        if not is_beside:
            sheet.depth += height_of_text(label)
        for place, text in zip(places[::every], texts[::every], strict=True):
            sheet.write(place, sheet.depth + LINE_HEIGHT / 2, text, ha="center")
        sheet.depth += ROW_HEIGHT if is_beside else ROW_HEIGHT + 0.025
    sheet.depth += 0.04
