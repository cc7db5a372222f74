"""Puts this run's numbers into a study's own sentences, if this run bears those out."""

import math
import re
from collections.abc import Mapping, Sequence

from sobrevida.replication.notation import printed_value
from sobrevida.study.statements import PLACEHOLDER, Condition
from sobrevida.wording.numbers import rounded

# By name. A printed number is its text, and one that this run lacks is None.
Quoted = Mapping[str, float | str | None]


def _number(value: float | str | None) -> float:
    if value is None:
        return math.nan
    return printed_value(value) if isinstance(value, str) else value


def _holds(condition: Condition, values: Quoted) -> bool:
    """Each comparison is written so that NaN fails it."""

    def side(operand: str) -> float:
        return _number(values[operand]) if operand in values else float(operand)

    value = side(condition.value)
    return (
        (condition.above is None or value > side(condition.above))
        and (condition.below is None or value < side(condition.below))
        and (condition.equals is None or math.isclose(value, side(condition.equals), rel_tol=1e-12))
    )


def _shown(value: float | str | None, spec: str | None) -> str:
    if spec:
        return format(_number(value), f"z{spec}")
    if isinstance(value, str):
        return value
    number = float(_number(value))
    return f"{number:,.0f}" if number.is_integer() and abs(number) < 1e9 else rounded(number, 3)


def stated(text: str, values: Quoted, when: Sequence[Condition] = ()) -> str | None:
    """None if a condition fails, or if a number that it quotes does not exist."""
    quoted = [name for name, _ in PLACEHOLDER.findall(text) if name in values]
    if any(math.isnan(_number(values[name])) for name in quoted):
        return None
    if not all(_holds(condition, values) for condition in when):
        return None

    def filled(found: re.Match[str]) -> str:
        return _shown(values[found[1]], found[2]) if found[1] in values else found[0]

    return PLACEHOLDER.sub(filled, text)
