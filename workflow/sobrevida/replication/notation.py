"""How a number may be printed: a decimal, an exact expression, or a mark that there is none."""

import ast
import math
import operator
import sys
from collections.abc import Callable
from decimal import Decimal, InvalidOperation

NO_VALUE = ("NA", "NaN")
_OPERATIONS: dict[object, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    "sqrt": math.sqrt,
    "log": math.log,
}


def _evaluate(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int() | float() as value):
            return float(value)
        case ast.BinOp(left, op, right):
            return _OPERATIONS[type(op)](_evaluate(left), _evaluate(right))
        case ast.UnaryOp(op, operand):
            return _OPERATIONS[type(op)](_evaluate(operand))
        case ast.Call(ast.Name(name), [argument], []):
            return _OPERATIONS[name](_evaluate(argument))
    raise KeyError(node)


def _decimal(printed: str) -> Decimal | None:
    try:
        return Decimal(printed) if Decimal(printed).is_finite() else None
    except InvalidOperation:
        return None


def printed_value(printed: str) -> float:
    """Raises ValueError for any other text."""
    if printed in NO_VALUE:
        return math.nan
    if (decimal := _decimal(printed)) is not None:
        if decimal.adjusted() > sys.float_info.max_10_exp:
            raise ValueError(printed)
        return float(decimal)
    try:
        return _evaluate(ast.parse(printed, mode="eval").body)
    except (SyntaxError, KeyError, ArithmeticError, RecursionError, MemoryError):
        raise ValueError(printed) from None


def last_digit(printed: str) -> float:
    """Zero for an exact expression, such as 3/4 or sqrt(2)."""
    decimal = _decimal(printed)
    return 0.0 if decimal is None else 10.0 ** int(decimal.as_tuple().exponent)
