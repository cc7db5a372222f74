"""The rulings of probability paper: where its lines lie, and which of them have room for a label.

Paper is drawn in its own coordinates, log time and the family's standard quantile. Lengths are in inches.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, width_of
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import WEIBULL, Family
from sobrevida.wording.numbers import PLAIN_MAGNITUDES, told, written

Range = tuple[float, float]
# The share that has failed at a Weibull's scale, whatever its shape.
CHARACTERISTIC = -math.expm1(-1)
LABEL_GAP, LEAST_RULING = 0.07, 0.025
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


def round_number(value: float) -> str:
    """With no more digits than it has: 20,000, 0.005 or 2 × 10⁸."""
    value = float(f"{value:.10g}")
    if value == 0:
        return "0"
    digits = len(f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0"))
    text = told(value, digits)
    return text if math.floor(math.log10(abs(value))) in PLAIN_MAGNITUDES else text.removeprefix("1 × ")


def height_on(paper: Family, shares: ArrayLike) -> Floats:
    return paper.quantile(np.log1p(-np.asarray(shares, dtype=float)), *[0.0] * len(paper.parameters))


def share_on(paper: Family, heights: Floats) -> Floats:
    return np.exp(paper.log_cdf(heights, *[0.0] * len(paper.parameters)))


def _spaced(places: Sequence[float], least: float) -> list[float]:
    """Those that lie so far from all before them."""
    kept: list[float] = []
    for place in places:
        if all(abs(place - other) >= least for other in kept):
            kept.append(place)
    return kept


def percent_ruling(paper: Family, lowest: float, highest: float, length: float) -> Ruling:
    """From a round percentage below the share `lowest` to one above `highest`, and at least from 1 to 99."""
    bottom = max((one for one in PERCENTS if one <= min(90 * lowest, 1)), default=min(PERCENTS))
    top = min((one for one in PERCENTS if one >= max(10 + 90 * highest, 99)), default=max(PERCENTS))
    low, high = height_on(paper, [bottom / 100, top / 100]).tolist()
    per_inch = (high - low) / length

    def places(percents: Sequence[float]) -> dict[float, float]:
        inside = [one for one in percents if bottom <= one <= top]
        return dict(zip(height_on(paper, np.array(inside) / 100).tolist(), inside, strict=True))

    wanted = places([100 * CHARACTERISTIC, *PERCENTS] if paper is WEIBULL else [50, *PERCENTS])
    labels = {
        place: written("63.2") if wanted[place] == 100 * CHARACTERISTIC else round_number(wanted[place])
        for place in sorted(_spaced(list(wanted), LINE_HEIGHT * per_inch))
    }
    fine = sorted(places(_FINE_PERCENTS))
    crowded = math.log(10 / 9) / per_inch < LEAST_RULING / 2
    return Ruling((low, high), labels, sorted(places(PERCENTS)) if crowded else fine)


def _has_room(labels: dict[float, str], per_inch: float, across: bool) -> bool:
    sizes = {place: width_of(text, SMALL_TYPE) if across else LINE_HEIGHT for place, text in labels.items()}
    return all((b - a) / per_inch >= (sizes[a] + sizes[b]) / 2 + LABEL_GAP for a, b in pairwise(sizes))


def _even(low: float, high: float, most: int) -> Floats:
    values = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high)
    slack = 1e-9 * (high - low)
    return np.array([value for value in values if low - slack <= value <= high + slack])


def _multiples(ends: Range, digits: Sequence[float], every: int = 1) -> Floats:
    first, last = (math.floor(end / math.log(10)) for end in ends)
    values = [digit * 10.0**power for power in range(first, last + 1) if power % every == 0 for digit in digits]
    return np.array([value for value in values if ends[0] - 1e-9 <= math.log(value) <= ends[1] + 1e-9])


def _log_ticks(ends: Range) -> Iterator[tuple[Floats, Floats]]:
    """Values to label and to rule, from the densest choice to the sparsest."""
    (low, high), decades = np.exp(ends), (ends[1] - ends[0]) / math.log(10)
    if decades < 0.7:
        yield from ((_even(low, high, most), _even(low, high, 5 * most)) for most in (8, 5, 3, 2))
        return
    fine = _multiples(ends, range(1, 10) if decades < 9 else (1, 2, 5) if decades < 16 else (1,))
    if decades < 1.3:
        yield _multiples(ends, (1, 2, 3, 5, 7)), fine
    yield _multiples(ends, (1, 2, 5)), fine
    for every in (1, 2, 3, 5, 10, 20, 50, 100):
        yield _multiples(ends, (1,), every), fine if decades < 100 else np.empty(0)


def log_ruling(ends: Range, length: float, across: bool = True) -> Ruling:
    """`ends` are logs."""
    for major, minor in _log_ticks(ends):
        labels = {math.log(value): round_number(value) for value in major}
        ruling = Ruling(ends, labels, np.log(minor).tolist())
        if _has_room(labels, (ends[1] - ends[0]) / length, across):
            break
    return ruling


def even_ruling(ends: Range, length: float, across: bool = True) -> Ruling:
    for most in (8, 6, 4, 3, 2):
        labels = {value: round_number(value) for value in _even(*ends, most).tolist()}
        if _has_room(labels, (ends[1] - ends[0]) / length, across):
            break
    return Ruling(ends, labels)


def padded(low: float, high: float, share: float = 0.04) -> Range:
    """For logs of times, which must stay within what a float can hold."""
    low, high = np.clip([low, high], -650, 650).tolist()
    margin = share * (high - low) or 0.1
    return low - margin, high + margin
