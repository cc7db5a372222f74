"""Parses a formula, and finds the columns that it uses."""

import ast
import re
from collections.abc import Collection
from typing import Any, NamedTuple

from formulaic import Formula, SimpleFormula
from formulaic.transforms import TRANSFORMS

from sobrevida.errors import InputError
from sobrevida.notes import Note


class Parsed(NamedTuple):
    formula: Any
    columns: list[str]
    # Columns that the formula itself treats as labels: inside C(), or compared with something.
    labels: set[str]
    # Those that are whole arguments of C(), and are used in no other way.
    only_labels: set[str]


class Code(NamedTuple):
    """A factor that is Python code."""

    tree: ast.expr
    # Python cannot parse a name in backticks, so the tree has an alias for each.
    aliases: dict[str, str]

    @classmethod
    def parse(cls, text: str) -> "Code":
        aliases = {}
        for index, quoted in enumerate(dict.fromkeys(re.findall(r"`([^`]*)`", text))):
            aliases[f"_quoted_{index}_"] = quoted
            text = text.replace(f"`{quoted}`", f"_quoted_{index}_")
        return cls(ast.parse(text, mode="eval").body, aliases)

    def names(self, node: ast.AST) -> list[str]:
        """The variables in a part of it, as the formula writes them."""
        called = {id(inner.func) for inner in ast.walk(node) if isinstance(inner, ast.Call)}
        found = [
            inner.id for inner in ast.walk(node) if isinstance(inner, ast.Name) and id(inner) not in called
        ]
        return [self.aliases.get(name, name) for name in found]

    def text(self) -> str:
        text = ast.unparse(self.tree)
        for alias, quoted in self.aliases.items():
            text = text.replace(alias, f"`{quoted}`")
        return text


def is_code(factor: Any) -> bool:
    return factor.eval_method.value == "python"


def columns_of(factor: Any, available: Collection[str]) -> list[str]:
    """Formulaic's own list of variables misses those inside `center()` and its other stateful transforms."""
    if not is_code(factor):
        return [factor.expr] if factor.eval_method.value == "lookup" else []
    code = Code.parse(factor.expr)
    return [name for name in code.names(code.tree) if name in available or name not in TRANSFORMS]


def _used_as_labels(code: Code) -> set[str]:
    labels: set[str] = set()
    for node in ast.walk(code.tree):
        is_factor = isinstance(node, ast.Call) and ast.unparse(node.func) == "C"
        compares_text = isinstance(node, ast.Compare) and re.search("['\"]", ast.unparse(node))
        if is_factor or compares_text:
            labels.update(code.names(node))
    return labels


def parse_formula(text: str, available: Collection[str]) -> Parsed:
    if "~" in re.sub(r"`[^`]*`|\([^()]*\)", "", text):
        raise InputError(Note("formula-has-tilde", formula=text))
    try:
        formula = Formula(text)
    except Exception as error:  # the parser lets Python's own errors through
        raise InputError(Note("formula-invalid", formula=text, detail=str(error).splitlines()[0])) from None
    if not isinstance(formula, SimpleFormula) or not len(formula):
        raise InputError(Note("formula-not-a-sum", formula=text))
    columns: list[str] = []
    labels: set[str] = set()
    for factor in (factor for term in formula for factor in term.factors):
        columns += columns_of(factor, available)
        if is_code(factor):
            labels |= _used_as_labels(Code.parse(factor.expr))
    only_labels = set(labels)
    for factor in (factor for term in formula for factor in term.factors):
        if not re.match(r"C\((\w+|`[^`]*`)[,)]", factor.expr):
            only_labels -= set(columns_of(factor, available))
    return Parsed(formula, list(dict.fromkeys(columns)), labels, only_labels)
