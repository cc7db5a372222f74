"""Numbers as a table sets them."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from sobrevida.replication.notation import last_digit
from sobrevida.wording.numbers import rounded, written

NO_VALUE = "–"
# From here on, a number's digits are too many to count.
_LARGE = 1e6
_MOST_PADDED_DECIMALS = 6
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_EXPONENT = re.compile(r"(?<=[\d.])[eE]([+-]?\d{1,4})\b")
_PLAIN = re.compile(r"-?\d+(?:\.(\d+))?")


def like_printed(value: float, printed: str) -> str:
    """With the print's decimals, unless they would hide the first two digits, or show far too many."""
    if math.isnan(value):
        return NO_VALUE
    unit = last_digit(printed)
    if not unit or math.isinf(value):
        return rounded(value)
    digits = len(Decimal(printed).as_tuple().digits)
    if "e" in printed.lower():
        return f"{value:.{max(digits - 1, 1)}e}"
    if abs(value) >= max(_LARGE, 10 * abs(float(printed))):
        return f"{value:.2e}"
    if 1e-6 * unit < abs(value) < 10 * unit and value != round(value):
        decimals = 1 - math.floor(math.log10(abs(value)))
        return f"{value:.{decimals}f}" if decimals > 0 and abs(value) > unit / 100 else rounded(value, 2)
    if abs(value) >= unit * 10 ** max(digits + 1, 4):
        return rounded(value, max(digits + 1, 4))
    return f"{value:z.{max(0, round(-math.log10(unit)))}f}"


def roughly(value: float) -> str:
    """To two digits, for a number that another seed would change."""
    return f"{value:.1e}" if abs(value) >= 100 else rounded(value, 2)


def with_decimal_mark(numbers: str) -> str:
    """That of the language in use, for a text whose thousands are not grouped."""
    return re.sub(r"\.(?=\d)", written("."), numbers)


def typeset(number: str) -> str:
    """With a minus or a root sign, and with a power of ten in place of an exponent: −2.6×10⁻⁵."""
    powers = _EXPONENT.sub(lambda found: "×10" + str(int(found[1])).translate(_RAISED), number)
    return re.sub(r"sqrt\((\d+)\)", r"√\1", powers).replace("-", "−").replace("inf", "∞")


def with_equal_decimals(numbers: Sequence[str]) -> list[str]:
    """A column of data, with the zeros that line up its points, if it needs only a few."""
    found = [_PLAIN.fullmatch(number) for number in numbers]
    most = max((len(one[1] or "") for one in found if one), default=0)
    if most > _MOST_PADDED_DECIMALS:
        return list(numbers)
    return [
        f"{Decimal(number):.{most}f}" if one else number for number, one in zip(numbers, found, strict=True)
    ]
