"""A factor of a formula as a reader would write it: age² for I(age**2), and a spline by its column."""

import ast
import copy
import re

from sobrevida.data.formulas.code import Code, called
from sobrevida.data.formulas.functions import BASES
from sobrevida.quantities import Piece

_ALIAS = re.compile(r"(_column_\d+_)")
_SIGNS = {" ** 2": "²", " ** 3": "³", " ** ": "^", " * ": " × ", " >= ": " ≥ ", " <= ": " ≤ ", " == ": " = "}
_SIGNS |= {" != ": " ≠ ", " - ": " − ", "sqrt(": "√("}
_ANY_SIGN = re.compile(
    "|".join(re.escape(sign) + (r"(?![\d.])" if sign[-1].isdigit() else "") for sign in _SIGNS)
)


class _WithoutCode(ast.NodeTransformer):
    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if called(node) == "I" and len(node.args) == 1:
            return node.args[0]
        if isinstance(node.func, ast.Attribute):  # np.log(x) is log(x), and x.mean() is mean(x)
            owner = [node.func.value] if _ALIAS.search(ast.unparse(node.func.value)) else []
            return ast.Call(ast.Name(node.func.attr, ast.Load()), [*owner, *node.args], node.keywords)
        return node


def _written_out(tree: ast.expr, columns: dict[str, str]) -> Piece:
    parts = _ALIAS.split(ast.unparse(_WithoutCode().visit(copy.deepcopy(tree))))
    texts = [_ANY_SIGN.sub(lambda sign: _SIGNS[sign[0]], text).replace("_", " ") for text in parts[::2]]
    return Piece(tuple(columns.get(alias, alias) for alias in parts[1::2]), tuple(texts))


def piece_of(code: Code, is_factor: bool) -> Piece:
    """With no level or position. The columns are under the names that the formula writes."""
    columns = list(dict.fromkeys(code.columns.values()))
    if isinstance(code.tree, ast.Name) or (
        is_factor and len(columns) == 1 and code.function not in (None, "I")
    ):
        return Piece(tuple(columns), ("", ""))  # its levels say the rest
    if code.function in BASES and isinstance(code.tree, ast.Call) and code.tree.args:
        basis = "polynomial" if code.function == "poly" else "spline"
        return _written_out(code.tree.args[0], code.columns)._replace(basis=basis)
    return _written_out(code.tree, code.columns)
