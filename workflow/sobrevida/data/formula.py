"""Parses a formula, and finds the columns that it uses."""

import ast
import re
from collections.abc import Collection
from typing import Any, NamedTuple

from formulaic import Formula, SimpleFormula
from formulaic.transforms import TRANSFORMS

from sobrevida.errors import InputError


class Parsed(NamedTuple):
    formula: Any
    columns: list[str]
    # Columns that the formula itself treats as labels: inside C(), or compared with something.
    labels: set[str]


def _names(tree: ast.AST, aliases: dict[str, str]) -> list[str]:
    called = {id(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
    names = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and id(node) not in called]
    return [aliases.get(name, name) for name in names]


def parse_formula(text: str, available: Collection[str]) -> Parsed:
    """Formulaic's own list of variables misses those inside `center()` and its other stateful transforms."""
    if "~" in re.sub(r"`[^`]*`|\([^()]*\)", "", text):
        raise InputError(f"'{text}' should hold the covariates only, with no '~'.")
    try:
        formula = Formula(text)
    except Exception as error:  # the parser lets Python's own errors through
        raise InputError(f"'{text}' is not a valid formula: {str(error).splitlines()[0]}") from None
    if not isinstance(formula, SimpleFormula) or not len(formula):
        raise InputError(f"'{text}' should be a sum of terms, such as 'load + C(site)'.")

    columns: list[str] = []
    labels: set[str] = set()
    for factor in (factor for term in formula for factor in term.factors):
        if factor.eval_method.value == "lookup":
            columns.append(factor.expr)
        elif factor.eval_method.value == "python":
            code, aliases = factor.expr, {}
            for index, quoted in enumerate(re.findall(r"`([^`]*)`", code)):
                aliases[f"_quoted_{index}"] = quoted
                code = code.replace(f"`{quoted}`", f"_quoted_{index}")
            tree = ast.parse(code)
            columns += [name for name in _names(tree, aliases) if name in available or name not in TRANSFORMS]
            for node in ast.walk(tree):
                if (isinstance(node, ast.Call) and ast.unparse(node.func) == "C") or (
                    isinstance(node, ast.Compare) and re.search("['\"]", ast.unparse(node))
                ):
                    labels.update(_names(node, aliases))
    return Parsed(formula, list(dict.fromkeys(columns)), labels)
