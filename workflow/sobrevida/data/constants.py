"""Fixes the parts of a formula that summarise the data, such as `age.mean()` in `I(age - age.mean())`.

Formulaic would work them out again on whatever rows it is given, and one new row is its own mean.
"""

import ast
from numbers import Number
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from formulaic import SimpleFormula
from formulaic.parser.types import Factor, Term
from formulaic.transforms import TRANSFORMS

from sobrevida.data.formula import Code, is_code


class Fixed(NamedTuple):
    """A formula in which a name stands for each summary."""

    formula: Any
    constants: dict[str, Any]
    # The code that the user wrote, by the code that replaces it.
    originals: dict[str, str]

    def as_written(self, name: str) -> str:
        """A term's name, with the user's code in it."""
        for replacement, original in self.originals.items():
            name = name.replace(replacement, original)
        return name


def _is_summary(value: Any, rows: int) -> bool:
    """A single value, or several that are not one for each row, such as a spline's knots."""
    if isinstance(value, Number | str | np.generic):
        return True
    return isinstance(value, np.ndarray | pd.Series | list | tuple) and np.shape(value)[:1] != (rows,)


class _Fixer(ast.NodeTransformer):
    def __init__(self, code: Code, frame: pd.DataFrame, constants: dict[str, Any]) -> None:
        self.code, self.frame, self.constants = code, frame, constants
        self.namespace = {**TRANSFORMS, **dict(frame.items())}
        self.namespace |= {alias: frame[name] for alias, name in code.aliases.items() if name in frame}

    def _fix(self, node: ast.expr) -> ast.AST:
        if set(self.code.names(node)).isdisjoint(self.frame.columns):
            return node
        try:
            value = eval(compile(ast.Expression(node), "formula", "eval"), self.namespace)
        except Exception:  # if the whole formula fails too, its evaluation will say why
            return self.generic_visit(node)
        if not _is_summary(value, len(self.frame)):
            return self.generic_visit(node)
        name = f"_constant_{len(self.constants)}_"
        self.constants[name] = value
        return ast.Name(name, ast.Load())

    visit_Call = visit_Attribute = visit_Subscript = _fix


def fix_summaries(formula: Any, frame: pd.DataFrame) -> Fixed:
    """At their values in `frame`. A formula that has none comes back as it is."""
    constants: dict[str, Any] = {}
    replacements: dict[str, str] = {}
    for text in dict.fromkeys(factor.expr for term in formula for factor in term.factors if is_code(factor)):
        code, before = Code.parse(text), len(constants)
        _Fixer(code, frame, constants).generic_visit(code.tree)
        if len(constants) > before:
            replacements[text] = code.text()
    if not constants:
        return Fixed(formula, {}, {})

    def replaced(factor: Any) -> Any:
        if factor.expr not in replacements:
            return factor
        return Factor(replacements[factor.expr], eval_method="python")

    terms = [Term([replaced(factor) for factor in term.factors]) for term in formula]
    originals = {replacement: text for text, replacement in replacements.items()}
    return Fixed(SimpleFormula(terms, _ordering="none"), constants, originals)
