"""Refuses a formula that is too large, before the work that it asks for."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from numbers import Real
from typing import Any

import numpy as np

from sobrevida.data.limits import LIMITS, check_limit
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.limits import excess

# One this wide is quick to make, and the search for collinear terms can then say which to remove.
SMALL_DESIGN = 500


class FormulaTooLarge(InputError):
    """It is put down to the key `formula`, whatever the data."""


def check_size(what: str, amount: float) -> None:
    if refusal := excess(what, amount):
        raise FormulaTooLarge(refusal)


def check_sequence(length: float) -> None:
    if length > LIMITS["rows"]:
        raise FormulaTooLarge(Note("limit-sequence", most=LIMITS["rows"]))


def _amount(argument: Any) -> float:
    """Anything but a number is left for the function itself to refuse."""
    return argument if isinstance(argument, Real) else 0  # type: ignore[return-value]


def bounded(basis: Callable[..., Any], *positional: str) -> Callable[..., Any]:
    """The same function, which first checks the columns that it is asked for.

    `positional` names its arguments after the first, since formulaic's wrappers hide them."""

    @wraps(basis)
    def checked(*arguments: Any, **keywords: Any) -> Any:
        given = dict(zip(("x", *positional), arguments, strict=False)) | keywords
        check_size("degree", _amount(given.get("degree")))
        asked = [_amount(given.get(name)) for name in ("df", "degree", "levels")]
        columns = max(*asked, np.size(given.get("knots", ())))
        check_size("basis-columns", columns)
        check_limit(Note("limit-basis"), "rows times terms", np.size(given.get("x", ())) * columns)
        return basis(*arguments, **keywords)

    return checked


def _widths(value: Any) -> tuple[int, int]:
    """The most and the fewest columns that a factor has in a term. A base level makes the difference."""
    value = getattr(value, "__wrapped__", value)
    if (levels := getattr(getattr(value, "dtype", None), "categories", None)) is not None:
        return len(levels), len(levels) - 1
    columns = len(value) if isinstance(value, dict) else math.prod(np.shape(value)[1:])
    return columns, columns


def _fewest_columns(terms: Iterable[set[str]], values: Mapping[str, Any]) -> int:
    """Of the design. Each term has its own, and with the others it spans every cell of its factors."""
    sizes = {placeholder: _widths(value) for placeholder, value in values.items()}
    total = widest = 0
    for term in terms:
        factors = [sizes[placeholder] for placeholder in term if placeholder in sizes]
        total += math.prod(fewest for _, fewest in factors)
        widest = max(widest, math.prod(most for most, _ in factors))
    return max(total, widest)


def check_design_size(source: str, terms: Iterable[set[str]], values: Mapping[str, Any], rows: int) -> None:
    """From the factors' values, before any column of the design is made."""
    columns = _fewest_columns(terms, values)
    check_size("terms", columns)
    check_limit(source, "rows times terms", rows * columns)
    if columns > max(rows, SMALL_DESIGN):
        raise FormulaTooLarge(Note("limit-more-terms-than-rows", terms=columns, rows=rows))
