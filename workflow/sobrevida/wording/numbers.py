"""Numbers as people read them."""

import math
from collections.abc import Iterable, Sequence

from sobrevida.wording.audience import audience

DIGITS, MOST_DIGITS = 3, 10
# The powers of ten at which a number is written out. Every digit before the point is then kept.
PLAIN_MAGNITUDES = range(-5, 7)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_DECIMAL_COMMA = str.maketrans(".,", ",.")


def written(number: str) -> str:
    """A number as Python writes it, with the marks of the language in use. A report has a true minus."""
    if audience().has_decimal_comma:
        number = number.translate(_DECIMAL_COMMA)
    return number if audience().vocabulary is None else number.replace("-", "−")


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


def _significant(value: float, digits: int) -> str:
    magnitude = int(f"{value:.{digits - 1}e}".partition("e")[2])
    if magnitude in PLAIN_MAGNITUDES:
        return f"{value:,.{max(digits - 1 - magnitude, 0)}f}"
    return f"{value:.{digits - 1}e}"


def _as_read(value: float, digits: int) -> float:
    return float(_significant(value, digits).replace(",", ""))


def digits_needed(values: Iterable[float | None], apart_from: Iterable[float] = ()) -> int:
    """Three, or as many more as it takes for unequal values not to read alike, or as one of `apart_from`."""
    distinct = {value for value in values if value is not None and math.isfinite(value)}
    landmarks = set(apart_from)
    for digits in range(DIGITS, MOST_DIGITS):
        if len({_as_read(value, digits) for value in distinct} | landmarks) == len(distinct | landmarks):
            return digits
    return MOST_DIGITS


def digits_of_shares(shares: Iterable[float | None]) -> int:
    """Near 1, what is left to fail keeps two digits: 0.99967."""
    known = [share for share in shares if share is not None and 0 < share < 1]
    nines = max((math.floor(-math.log10(1 - share)) for share in known), default=0)
    return min(max(digits_needed(known, [1]), nines + 2), MOST_DIGITS)


def told(value: float | None, digits: int = DIGITS) -> str:
    """The rule of every sentence, table and figure: 0.0921, 1.15, 14,749 and 8.60 × 10¹³."""
    if value is None or math.isnan(value):
        return ""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if isinstance(value, int) or value == 0:
        return written(f"{value:z,.0f}").replace("-", "−")
    number, _, power = _significant(value, digits).partition("e")
    text = written(number).replace("-", "−")
    return f"{text} × 10{str(int(power)).translate(_RAISED)}" if power else text


def told_together(values: Sequence[float | None], apart_from: Iterable[float] = ()) -> list[str]:
    """Such as an estimate and its limits. A ratio is told apart from 1."""
    digits = digits_needed(values, apart_from)
    return [told(value, digits) for value in values]


def told_share(share: float | None, digits: int | None = None, percent: bool = False) -> str:
    """A probability, which reads as 1 only if it is. With `percent`, as 99.967%."""
    if share is None or math.isnan(share):
        return ""
    whole, sign = (100, "%") if percent else (1, "")
    if share in (0, 1):
        return f"{whole * share:.0f}{sign}"
    digits = digits or digits_of_shares([share])
    if share < 1 <= _as_read(share, digits):
        return f"> {told(whole * (1 - 10**-digits), digits)}{sign}"
    # Only the nines need further digits.
    return told(whole * share, digits if share > 0.1 else min(digits, DIGITS + 1)) + sign


def told_shares(shares: Sequence[float | None], percent: bool = False) -> list[str]:
    digits = digits_of_shares(shares)
    return [told_share(share, digits, percent) for share in shares]


def p_value_text(p_value: float | None) -> str:
    """0.31, 0.048, 0.0499 and < 0.001: it never rounds to a usual threshold."""
    if p_value is None or math.isnan(p_value):
        return ""
    if p_value < 0.001:
        return f"< {written('0.001')}"
    if p_value > 0.99:
        return f"> {written('0.99')}"
    for decimals in range(2 if p_value >= 0.1 else 3, MOST_DIGITS):
        text = f"{p_value:.{decimals}f}"
        if float(text) not in (0.01, 0.05, 0.1) or float(text) == p_value:
            break
    return written(text)


def p_value_statement(p_value: float) -> str:
    text = p_value_text(p_value)
    return f"p {text}" if text.startswith(("<", ">")) else f"p = {text}"
