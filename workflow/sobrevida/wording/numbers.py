"""Numbers as people read them."""

import math
from collections.abc import Iterable

from sobrevida.wording.audience import audience

_DECIMAL_COMMA = str.maketrans(".,", ",.")


def written(number: str) -> str:
    """A number as Python writes it, with the marks of the language in use. A report has a true minus."""
    if audience().has_decimal_comma:
        number = number.translate(_DECIMAL_COMMA)
    return number if audience().vocabulary is None else number.replace("-", "−")


def digits_for(lower: float, upper: float) -> int:
    """Four, or as many more as it takes to tell an interval's limits apart."""
    width = upper - lower
    if not 0 < width < math.inf:
        return 4
    return max(4, math.ceil(math.log10(abs(upper) / width + 1)) + 2)


def rounded(value: float | None, digits: int = 4) -> str:
    """To `digits` significant digits, but with every digit before the point; empty if there is no value."""
    if value is None or math.isnan(value):
        return ""
    if isinstance(value, int) or value == 0 or math.isinf(value):
        return f"{value:.0f}"
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 <= magnitude < 9:
        return f"{value:.{digits - 1}e}"
    return f"{value:.{max(digits - 1 - magnitude, 0)}f}"


def digits_apart(value: float, others: Iterable[float], least: int = 3) -> int:
    """As many significant digits as it takes for the value not to read as one of the others."""
    unequal = [other for other in others if other != value]
    for digits in range(least, 12):
        if all(float(rounded(value, digits)) != float(rounded(other, digits)) for other in unequal):
            return digits
    return 12
