"""Finds how a factor's code uses its columns: as labels, or as numbers."""

import ast
from collections.abc import Iterator

from sobrevida.data.formulas.code import Code, called
from sobrevida.data.formulas.functions import MAKE_FACTORS


def _mentions(code: Code, tree: ast.AST) -> list[ast.Name]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.Name) and node.id in code.columns]


def _has_text(tree: ast.AST) -> bool:
    return any(isinstance(node, ast.Constant) and isinstance(node.value, str) for node in ast.walk(tree))


def _matches(code: Code) -> Iterator[tuple[ast.Name, list[object]]]:
    """Each column that is tested for being equal to some constants, with those."""
    for node in ast.walk(code.tree):
        if isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.Eq | ast.NotEq | ast.In | ast.NotIn):
            for one, other in ((node.left, node.comparators[0]), (node.comparators[0], node.left)):
                listed = other.args if isinstance(other, ast.Call) and called(other) == "c" else None
                items = listed or getattr(other, "elts", [other])
                if isinstance(one, ast.Name) and one.id in code.columns:
                    yield one, [item.value for item in items if isinstance(item, ast.Constant)]


def matched_values(code: Code) -> list[tuple[str, object]]:
    return [(code.columns[node.id], value) for node, values in _matches(code) for value in values]


def among_labels(code: Code) -> set[str]:
    """The columns anywhere inside C() or factor(), or in a comparison with a text."""
    return {
        code.columns[mention.id]
        for node in ast.walk(code.tree)
        if called(node) in MAKE_FACTORS or (isinstance(node, ast.Compare) and _has_text(node))
        for mention in _mentions(code, node)
    }


def not_only_labels(code: Code) -> set[str]:
    """The columns with any use but as the whole of a factor, or as the match of a text."""
    as_labels: list[ast.expr] = [
        node for node, values in _matches(code) if any(isinstance(value, str) for value in values)
    ]
    for node in ast.walk(code.tree):
        if isinstance(node, ast.Call) and called(node) in MAKE_FACTORS:
            as_labels += node.args[:1]
    return {code.columns[node.id] for node in _mentions(code, code.tree) if node not in as_labels}
