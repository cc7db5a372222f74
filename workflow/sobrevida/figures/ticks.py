"""Where an axis has ticks, and what they say: plain numbers in the reader's language."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import AutoLocator, Formatter, Locator, MaxNLocator, NullLocator, ScalarFormatter

from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, width_of
from sobrevida.wording.audience import audience, speaking
from sobrevida.wording.numbers import PLAIN_MAGNITUDES, told, written

# In inches, between one label and the next.
LEAST_GAP = 0.09
MOST_TICKS = 8
ROUND_STEPS = (1, 2, 5, 10)
# The ticks within each power of ten, from the closest to the sparsest.
_IN_A_DECADE = ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3))


def _digits(value: float) -> int:
    return len(f"{abs(value):.11e}".partition("e")[0].replace(".", "").rstrip("0")) or 1


def _magnitude(value: float) -> int:
    return int(f"{value:.11e}".partition("e")[2])


def tick_labels(values: Sequence[float], alike: bool = True) -> list[str]:
    """If they are to be alike, all have the same decimals."""
    if not alike:
        return [tick_labels([value])[0] for value in values]
    largest = max(map(abs, values), default=0)
    # Rounding leaves a tick that should be at zero just beside it.
    values = [float(value) if abs(value) > 1e-12 * largest else 0.0 for value in values]
    if _magnitude(largest) not in PLAIN_MAGNITUDES:
        return [told(value, _digits(value)).removeprefix("1 × ") for value in values]
    decimals = max((_digits(value) - 1 - _magnitude(value) for value in values), default=0)
    spec = f"{',' if largest >= 10_000 else ''}.{max(decimals, 0)}f"
    return [written(format(value, spec)).replace("-", "−") for value in values]


class PlainNumbers(Formatter):
    """It keeps the language in which it was made, since a figure may be drawn later."""

    def __init__(self, alike: bool = True) -> None:
        self.language, self.alike = audience().language, alike

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.format_ticks([x])[0]

    def format_ticks(self, values: Any) -> list[str]:
        with speaking(self.language):
            return tick_labels(values, self.alike)


def length_of(axis: Any) -> float:
    """In inches."""
    box = axis.axes.bbox
    return (box.width if axis.axis_name == "x" else box.height) / axis.axes.figure.dpi


def are_clear(places: Sequence[float], sizes: Sequence[float]) -> bool:
    """Whether labels of these sizes, at these places in order, have room."""
    return all(
        abs(far - near) >= (first + second) / 2 + LEAST_GAP
        for (near, first), (far, second) in pairwise(zip(places, sizes, strict=True))
    )


def round_numbers(low: float, high: float) -> Iterator[list[float]]:
    """Ever fewer of them, between these."""
    for count in range(MOST_TICKS, 0, -1):
        ticks = MaxNLocator(count, steps=ROUND_STEPS).tick_values(low, high)
        slack = 1e-9 * (high - low)
        yield [float(tick) for tick in ticks if low - slack <= tick <= high + slack]


def _round_ratios(low: float, high: float) -> Iterator[list[float]]:
    if high < 3 * low:
        yield from round_numbers(low, high)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    choices = [[first * 10.0**power for power in powers for first in firsts] for firsts in _IN_A_DECADE]
    choices += [[10.0**power for power in powers if power % every == 0] for every in range(1, len(powers))]
    for ticks in choices:
        yield [tick for tick in ticks if low * (1 - 1e-9) <= tick <= high * (1 + 1e-9)]


class RoomyTicks(Locator):
    """As many round numbers as their labels have room for."""

    def __init__(self, logged: bool = False) -> None:
        self.logged = logged
        self._chosen: dict[tuple[float, ...], list[float]] = {}

    def __call__(self) -> list[float]:
        assert self.axis is not None
        key = (*sorted(self.axis.get_view_interval()), round(length_of(self.axis), 3))
        if key not in self._chosen:
            self._chosen[key] = self._choose(*key)
        return self._chosen[key]

    def _choose(self, low: float, high: float, length: float) -> list[float]:
        scale = math.log if self.logged else float
        ticks: list[float] = []
        for ticks in filter(None, (_round_ratios if self.logged else round_numbers)(low, high)):
            places = [length * scale(tick) / (scale(high) - scale(low)) for tick in ticks]
            sizes = [1.3 * LINE_HEIGHT] * len(ticks)
            if getattr(self.axis, "axis_name", "") == "x":
                sizes = [width_of(label, SMALL_TYPE) for label in tick_labels(ticks, not self.logged)]
            if len(ticks) <= MOST_TICKS + 1 and are_clear(places, sizes):
                break
        return ticks

    def nonsingular(self, v0: float, v1: float) -> tuple[float, float]:
        if self.logged and not 0 < v0 < v1 < np.inf:
            middle = v1 if 0 < v1 < np.inf else 1.0
            return middle / 10, middle * 10
        return super().nonsingular(v0, v1)


def log_axis(axes: Axes, name: str) -> None:
    """Make the axis "x" or "y" logarithmic, with plain numbers."""
    getattr(axes, f"set_{name}scale")("log")
    axis = getattr(axes, f"{name}axis")
    axis.get_view_interval()  # its limits are found while the scale's own locator is there to find them
    axis.set_major_locator(RoomyTicks(logged=True))
    axis.set_major_formatter(PlainNumbers(alike=False))
    axis.set_minor_locator(NullLocator())


def plain_ticks(axes: Axes) -> None:
    """Replaces what matplotlib would choose. Ticks and labels that were set on purpose stay."""
    for axis in (axes.xaxis, axes.yaxis):
        if type(axis.get_major_locator()) is AutoLocator:
            axis.set_major_locator(RoomyTicks())
        if type(axis.get_major_formatter()) is ScalarFormatter:
            axis.set_major_formatter(PlainNumbers())


def shown_ticks(axis: Axis) -> list[tuple[float, str]]:
    """Each label in view, with its place as a share of the axis. No text is laid out to find them."""
    values = np.asarray(axis.get_majorticklocs(), float)
    labels = axis.get_major_formatter().format_ticks(list(values))
    scale = axis.get_transform().transform
    low, high = scale(np.array(axis.get_view_interval()))
    shares = (scale(values) - low) / (high - low)
    return [(share, label) for share, label in zip(shares, labels, strict=True) if -1e-6 < share < 1 + 1e-6]
