"""Rewrites a factor's code so that it runs with our operators, and keeps what it learns from the data."""

import ast
import copy
import inspect
from functools import reduce
from typing import Any

from sobrevida.data.formulas import operators
from sobrevida.data.formulas.code import Code, called
from sobrevida.data.formulas.functions import CONSTANTS, FUNCTIONS, SHORT_CONSTANTS, TAKE_FACTORS

# The rewritten code also needs its columns, `_held_` and `_states_`.
NAMESPACE: dict[str, Any] = {
    **CONSTANTS,
    **SHORT_CONSTANTS,
    **{name.replace(".", "_"): function for name, function in FUNCTIONS.items()},
    **{
        f"_{name}_": getattr(operators, name)
        for name in ("plain", "arithmetic", "logical", "among", "compare")
    },
}
_ARITHMETIC = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv", ast.Pow: "pow"}
_LOGICAL = {ast.And: "and_", ast.Or: "or_", ast.BitAnd: "and_", ast.BitOr: "or_"}
_COMPARISONS = {ast.Eq: "eq", ast.NotEq: "ne", ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge"}


def _call(function: str, *arguments: ast.expr | str | int) -> ast.expr:
    nodes = [one if isinstance(one, ast.expr) else ast.Constant(one) for one in arguments]
    return ast.Call(ast.Name(function, ast.Load()), nodes, [])


def _keeps_state(function: Any) -> bool:
    if getattr(function, "__is_stateful_transform__", False):
        return True
    return inspect.isfunction(function) and "_state" in inspect.signature(function).parameters


class _Rewriter(ast.NodeTransformer):
    def __init__(self, code: Code) -> None:
        self.code, self.numbered, self.inside_c = code, 0, False

    def _number(self) -> int:
        self.numbered += 1
        return self.numbered

    def as_it_is(self, node: ast.expr) -> Any:
        return node if isinstance(node, ast.Name) else self.visit(node)

    def _held(self, node: ast.expr) -> ast.expr:
        """`_held_` works a summary such as `age.mean()` out once, since one new row is its own mean."""
        if not any(isinstance(inner, ast.Name) and inner.id in self.code.columns for inner in ast.walk(node)):
            return node
        nothing = ast.arguments(posonlyargs=[], args=[], kwonlyargs=[], kw_defaults=[], defaults=[])
        return _call("_held_", self._number(), ast.Lambda(nothing, node))

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return _call("_plain_", node, self.inside_c) if node.id in self.code.columns else node

    def visit_Lambda(self, node: ast.expr) -> ast.expr:
        """Its variables are single values, and not columns."""
        return node

    def visit_ListComp(self, node: ast.ListComp) -> ast.expr:
        return node

    def visit_Attribute(self, node: ast.expr) -> ast.expr:
        self.generic_visit(node)
        return self._held(node)

    visit_Subscript = visit_Attribute

    def visit_Call(self, node: ast.Call) -> ast.expr:
        name, outer = called(node), self.inside_c
        self.inside_c = outer or name == "C"
        node.func = self.visit(node.func)
        node.args = [
            self.as_it_is(one) if name in TAKE_FACTORS and place == 0 else self.visit(one)
            for place, one in enumerate(node.args)
        ]
        # R's `na.rm` has nothing to do, as rows with gaps are gone.
        node.keywords = [self.visit(one) for one in node.keywords if one.arg != "na_rm"]
        self.inside_c = outer
        if name and _keeps_state(NAMESPACE.get(name)):
            node.keywords.append(ast.keyword("_state", _call("_states_", self._number())))
        return self._held(node)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if name := _ARITHMETIC.get(type(node.op)):
            return _call("_arithmetic_", name, self.visit(node.left), self.visit(node.right))
        if name := _LOGICAL.get(type(node.op)):
            return _call("_logical_", name, self.visit(node.left), self.visit(node.right))
        return self.generic_visit(node)

    def visit_BoolOp(self, node: ast.BoolOp) -> Any:
        name = _LOGICAL[type(node.op)]
        return reduce(lambda left, right: _call("_logical_", name, left, right), map(self.visit, node.values))

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        if isinstance(node.op, ast.USub):
            return _call("_arithmetic_", "neg", self.visit(node.operand))
        if isinstance(node.op, ast.Not | ast.Invert):
            return _call("_logical_", "invert", self.visit(node.operand))
        return self.generic_visit(node)

    def _comparison(self, left: ast.expr, sign: ast.cmpop, right: ast.expr) -> ast.expr:
        left, right = self.as_it_is(copy.deepcopy(left)), self.as_it_is(copy.deepcopy(right))
        if isinstance(sign, ast.In):
            return _call("_among_", left, right)
        if isinstance(sign, ast.NotIn):
            return _call("_logical_", "invert", _call("_among_", left, right))
        return _call("_compare_", _COMPARISONS[type(sign)], left, right)

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        parts = map(self._comparison, [node.left, *node.comparators], node.ops, node.comparators)
        return reduce(lambda left, right: _call("_logical_", "and_", left, right), parts)


def compiled(code: Code) -> Any:
    tree = _Rewriter(code).as_it_is(copy.deepcopy(code.tree))
    return compile(ast.fix_missing_locations(ast.Expression(tree)), "formula", "eval")
