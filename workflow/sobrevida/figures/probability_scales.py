"""The rulings of probability paper: where its lines lie, and which of them have room for a label.

A height on paper is the family's standard quantile. Lengths are in inches.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, width_of
from sobrevida.figures.ticks import are_clear, round_numbers, tick_labels
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import WEIBULL, Family
from sobrevida.wording.numbers import written

Range = tuple[float, float]
# The share that has failed at a Weibull's scale, whatever its shape.
CHARACTERISTIC = -math.expm1(-1)
# Fine rulings that would be closer than this are thinned.
LEAST_RULING = 0.015
DIGIT_ROOM = 0.05
# Below this share failed, paper ends at so many times the share.
FEW_FAILED, HEADROOM = 0.002, 100
# The log of the longest time that is drawn.
FURTHEST = 230.0
_SMALL = [10.0**power for power in range(-1, -13, -1)]
# In the order in which they get a label, while there is room. Paper ends at one of these.
PERCENTS = [10, 1, *_SMALL, 99, 50, 90, 99.9, 99.99, 99.999, 99.9999, 5, 2, 20, 30, 70, 95]
PERCENTS += [digit * small for digit in (5, 2) for small in _SMALL]
_FINE_PERCENTS = sorted({*PERCENTS, *(digit * unit for digit in range(1, 10) for unit in (10, 1, *_SMALL))})


class Ruling(NamedTuple):
    ends: Range
    # By their places.
    labels: dict[float, str]
    minor: Sequence[float] = ()
    # Where there is room to label only the powers of ten, a small 2 and 5 stand between them.
    digits: Mapping[float, str] = {}
    # Major lines that have no room for a label.
    unlabelled: Sequence[float] = ()


def height_on(paper: Family, shares: ArrayLike) -> Floats:
    return paper.quantile(np.log1p(-np.asarray(shares, dtype=float)), *[0.0] * len(paper.parameters))


def share_on(paper: Family, heights: Floats) -> Floats:
    return np.exp(paper.log_cdf(heights, *[0.0] * len(paper.parameters)))


def _in_full(percent: float) -> str:
    return np.format_float_positional(percent, precision=6, fractional=False, trim="-")


def _spaced(places: Sequence[float], least: float) -> list[float]:
    """Those that lie so far from all before them."""
    kept: list[float] = []
    for place in places:
        if all(abs(place - other) >= least for other in kept):
            kept.append(place)
    return kept


def percent_ruling(paper: Family, lowest: float, highest: float, length: float) -> Ruling:
    """From a round percentage below the share `lowest` to one above `highest`. That is at least from 1 to 99,
    unless so few failed that they would be lost in a corner."""
    bottom = max((one for one in PERCENTS if one <= min(90 * lowest, 1)), default=min(PERCENTS))
    top = min((one for one in PERCENTS if one >= max(10 + 90 * highest, 99)), default=max(PERCENTS))
    if highest < FEW_FAILED:
        top = min(one for one in PERCENTS if one >= 100 * HEADROOM * highest)
    low, high = height_on(paper, [bottom / 100, top / 100]).tolist()
    per_inch = (high - low) / length

    def places(percents: Sequence[float]) -> dict[float, float]:
        inside = [one for one in percents if bottom <= one <= top]
        return dict(zip(height_on(paper, np.array(inside) / 100).tolist(), inside, strict=True))

    wanted = places([100 * CHARACTERISTIC, *PERCENTS] if paper is WEIBULL else [50, *PERCENTS])
    labels = {
        place: written("63.2" if wanted[place] == 100 * CHARACTERISTIC else _in_full(wanted[place]))
        for place in sorted(_spaced(list(wanted), LINE_HEIGHT * per_inch))
    }
    fine = sorted(places(_FINE_PERCENTS))
    crowded = math.log(10 / 9) / per_inch < LEAST_RULING
    return Ruling((low, high), labels, sorted(places(PERCENTS)) if crowded else fine)


def _multiples(ends: Range, digits: Sequence[float], every: int = 1) -> list[float]:
    first, last = (math.floor(math.log10(end)) for end in ends)
    values = (
        digit * 10.0**power for power in range(first, last + 1) if power % every == 0 for digit in digits
    )
    return [value for value in values if ends[0] <= value <= ends[1]]


def _time_ticks(ends: Range) -> Iterator[tuple[list[float], list[float]]]:
    """Times to label and to rule, from the densest choice to the sparsest."""
    decades = math.log10(ends[1]) - math.log10(ends[0])
    if decades < 0.7:
        for ticks in round_numbers(*ends):
            if len(ticks) > 1:
                step = (ticks[1] - ticks[0]) / 5
                yield ticks, (step * np.arange(np.ceil(ends[0] / step), ends[1] / step)).tolist()
        return
    fine = _multiples(ends, range(1, 10) if decades < 9 else (1, 2, 5) if decades < 16 else (1,))
    if decades < 1:
        yield _multiples(ends, (1, 2, 3, 5, 7)), fine
    yield _multiples(ends, (1, 2, 5)), fine
    for every in (1, 2, 3, 5, 10, 20, 50, 100):
        yield _multiples(ends, (1,), every), fine if decades < 100 else []


def time_ruling(ends: Range, length: float) -> Ruling:
    """For a logarithmic axis."""
    per_log = length / (math.log(ends[1]) - math.log(ends[0]))
    ruling = Ruling(ends, {})
    for major, minor in _time_ticks(ends):
        labels = tick_labels(major, alike=ends[1] < 5 * ends[0])
        ruling = Ruling(ends, dict(zip(major, labels, strict=True)), minor)
        if are_clear(
            [per_log * math.log(one) for one in major], [width_of(one, SMALL_TYPE) for one in labels]
        ):
            break
    between = {time: str(digit) for digit in (2, 5) for time in _multiples(ends, [digit])}
    widest = max((width_of(label, SMALL_TYPE) for label in ruling.labels.values()), default=0)
    if list(ruling.labels) == _multiples(ends, [1]) and per_log * math.log(2) > widest / 2 + DIGIT_ROOM:
        return ruling._replace(digits=between)
    return ruling._replace(unlabelled=_multiples(ends, [1]) if per_log > 0.1 else [])


def residual_ruling(ends: Range) -> Ruling:
    major = next(round_numbers(*ends))
    step = (major[1] - major[0]) / 2
    minor = (step * np.arange(np.ceil(ends[0] / step), ends[1] / step)).tolist()
    return Ruling(ends, dict(zip(major, tick_labels(major), strict=True)), minor)


def padded(low: float, high: float, share: float = 0.04) -> Range:
    margin = share * (high - low) or 0.1
    return low - margin, high + margin


def from_logs(logs: ArrayLike) -> Floats:
    """Kept within what an axis can hold."""
    return np.exp(np.clip(logs, -FURTHEST, FURTHEST))
