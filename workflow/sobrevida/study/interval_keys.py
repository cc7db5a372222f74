"""`interval_level`, which a study and each of its analyses may have."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from sobrevida.notes import Note
from sobrevida.study.base import Problem

LOWEST_LEVEL, HIGHEST_LEVEL = 0.5, 0.9999
HIGHEST_SIGNIFICANCE = 0.2


def _is_level(value: float) -> bool:
    return LOWEST_LEVEL <= value <= HIGHEST_LEVEL


def _check_level(given: Any) -> float:
    """Guesses what was meant by a percentage, a decimal comma or a significance level, but only to say so."""
    text = str(given).strip()
    try:
        number = float(text.removesuffix("%").replace(",", "."))
    except ValueError:
        number = 0.0
    if text.endswith("%") or number > 1:
        meant = number / 100
    elif number <= HIGHEST_SIGNIFICANCE:
        meant = 1 - number
    else:
        meant = number
    if not _is_level(meant):
        raise Problem((), Note("interval-level-unusable", lowest=LOWEST_LEVEL, highest=HIGHEST_LEVEL))
    if meant != number or "," in text:
        raise Problem(
            (), Note("interval-level-meant", level=round(meant, 12), percent=round(100 * meant, 10))
        )
    return number


IntervalLevel = Annotated[float, Field(ge=LOWEST_LEVEL, le=HIGHEST_LEVEL), BeforeValidator(_check_level)]
