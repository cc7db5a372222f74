"""The operators inside a term, where pandas's own would give a wrong answer or none."""

import math
import operator
from typing import Any

import numpy as np
import pandas as pd

from sobrevida.data.formulas.factors import has_labels, is_factor, number_in, place_of, required_place
from sobrevida.errors import InputError
from sobrevida.notes import Note


def _kind(values: Any) -> str:
    return "O" if has_labels(values) else np.asarray(values).dtype.kind


def plain(values: Any, keep_whole: bool) -> Any:
    """For general code: labels as texts, and numbers as floats, since integers can overflow."""
    if is_factor(values):
        return values.astype(str)
    return values if keep_whole or _kind(values) != "i" else values + 0.0


def _spells_truth(values: Any) -> bool:
    return has_labels(values) and all(
        str(label).casefold() in ("true", "false") for label in pd.Series(values).unique()
    )


def arithmetic(name: str, *operands: Any) -> Any:
    """Conditions count as 0 and 1: pandas would take their sum for "or"."""
    operands = tuple(truth(values) if _spells_truth(values) else values for values in operands)
    if name != "add" and any(map(has_labels, operands)):
        raise TypeError(name)  # pandas would repeat a text that is multiplied
    if name != "mul":
        operands = tuple(values * 1 if _kind(values) == "b" else values for values in operands)
    if name == "pow" and all(isinstance(value, int) for value in operands):
        math.pow(*operands)  # it overflows at once, where Python would work 9^9^9 out digit by digit
    if name == "pow" and np.any(operands[1] < 0):
        operands = (operands[0] + 0.0, operands[1])
    return getattr(operator, name)(*operands)


def truth(values: Any) -> Any:
    """Any number but 0 is true, and so is the label TRUE."""
    if not has_labels(values):
        return values != 0
    if not _spells_truth(values):
        raise TypeError("truth")
    return pd.Series(values).astype(str).str.casefold() == "true"


def logical(name: str, *operands: Any) -> Any:
    if name == "invert":
        return np.logical_not(truth(operands[0]))
    if any(_kind(values) != "i" for values in operands):  # whole numbers are combined bit by bit
        operands = tuple(map(truth, operands))
    return getattr(operator, name)(*operands)


def _as_number(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if np.isnan(number := number_in(value)):
        raise InputError(Note("formula-number-compared-with-text", text=value))
    return number


def among(values: Any, choices: Any) -> Any:
    choices = [choices] if np.ndim(choices) == 0 else list(choices)
    if not has_labels(values):
        return pd.Series(np.isin(values, list(map(_as_number, choices))))
    factor = pd.Categorical(values)
    places = [place_of(factor.categories, choice) for choice in dict.fromkeys(choices)]
    return pd.Series(np.isin(factor.codes, places) & (factor.codes >= 0))


def compare(name: str, left: Any, right: Any) -> Any:
    """Labels in a declared order are compared by it."""
    if np.ndim(left) == 0 < np.ndim(right):
        return compare({"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}.get(name, name), right, left)
    test = getattr(operator, name)
    if np.ndim(right) == 0 < np.ndim(left):
        if not has_labels(left):
            return test(left, _as_number(right))
        if name in ("eq", "ne"):
            return test(among(left, right), True)
        if is_factor(left) and left.cat.ordered and isinstance(right, str):
            return test(left.cat.codes, required_place(left.cat.categories, right))
    elif has_labels(left) != has_labels(right):
        raise TypeError(name)  # pandas would find them unequal in every row
    elif (
        is_factor(left)
        and is_factor(right)
        and (left.cat.ordered or right.cat.ordered)
        and name not in ("eq", "ne")
    ):
        return test(left, right)
    return test(plain(left, True), plain(right, True))
