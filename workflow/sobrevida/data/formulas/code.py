"""Reads one factor of a formula, in R's spelling or in Python's, as a Python expression.

Each mention of a column gets an alias, so that no name of a user's ever reaches Python's parser.
"""

import ast
import builtins
import copy
import re
import warnings
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

import pandas as pd

from sobrevida.data.formulas.functions import CONSTANTS, FUNCTIONS, MODULES, SHORT_CONSTANTS
from sobrevida.data.formulas.refusals import unknown_function
from sobrevida.data.formulas.tokens import Token, is_column
from sobrevida.errors import InputError
from sobrevida.notes import Note

# R binds these more tightly than a product, and Python does not. `@` only holds the place of %in%.
_TIGHT_SIGNS = {"%in%": "@", "%%": "%", "%/%": "//"}
# Python's words and its power bind as R's signs do.
_SIGNS = {"^": "**", "&": " and ", "&&": " and ", "|": " or ", "||": " or ", "!": " not ", **_TIGHT_SIGNS}
_OPERATOR_WORDS = {"and", "or", "not", "in", "is", "if", "else", "for"}


@dataclass(frozen=True)
class Code:
    # What the results call it.
    name: str
    # As the formula has it.
    written: str
    tree: ast.expr
    # The column, as the formula names it, that each alias in the tree stands for.
    columns: dict[str, str]

    @classmethod
    def of_column(cls, column: str, written: str) -> "Code":
        return cls(column, written, ast.Name("_column_0_", ast.Load()), {"_column_0_": column})

    @property
    def meaning(self) -> str:
        """The same for two spellings of one factor."""
        return _unparsed(self.tree, {alias: f"`{column!r}`" for alias, column in self.columns.items()})

    @property
    def function(self) -> str | None:
        return called(self.tree)

    @property
    def functions(self) -> set[str]:
        """All that it calls by name."""
        return {name for node in ast.walk(self.tree) if (name := called(node))}

    def argument(self, name: str) -> ast.expr | None:
        """Of the outermost function, if it is given by that name."""
        return next((one.value for one in getattr(self.tree, "keywords", ()) if one.arg == name), None)

    def is_true(self, name: str) -> bool:
        given = self.argument(name)
        return given is not None and ast.unparse(given) in ("TRUE", "T", "True", "1")


def called(node: ast.AST) -> str | None:
    """The function's name, if it is a call of one by its name."""
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else None


def _unparsed(tree: ast.expr, names: dict[str, str]) -> str:
    tree = copy.deepcopy(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            node.id = names.get(node.id, node.id)
        elif isinstance(node, ast.arg):
            node.arg = names.get(node.arg, node.arg)
    return ast.unparse(tree)


def _parsed(source: str) -> ast.expr | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source.strip().replace("\n", " "), mode="eval").body
    except (SyntaxError, ValueError):
        return None


def _is_logical(node: ast.expr) -> bool:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitAnd | ast.BitOr | ast.BitXor):
        return _is_logical(node.left) and _is_logical(node.right)
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Invert):
        return _is_logical(node.operand)
    return isinstance(node, ast.Compare) or (isinstance(node, ast.Call) and _method(node) == "isin")


def _method(call: ast.Call) -> str | None:
    return call.func.attr if isinstance(call.func, ast.Attribute) else None


class _TightSigns(ast.NodeTransformer):
    """Regroups `a * b %% c` as R reads it, and turns the `@` that stands for %in% into `in`."""

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        in_brackets = node.left.col_offset != node.col_offset
        self.generic_visit(node)
        if not isinstance(node.op, ast.MatMult | ast.Mod | ast.FloorDiv):
            return node

        def applied_to(operand: ast.expr) -> ast.expr:
            if isinstance(node.op, ast.MatMult):
                return ast.Compare(operand, [ast.In()], [node.right])
            return ast.BinOp(operand, node.op, node.right)

        left = node.left
        if isinstance(left, ast.BinOp) and isinstance(left.op, ast.Mult | ast.Div) and not in_brackets:
            return ast.BinOp(left.left, left.op, applied_to(left.right))
        return applied_to(left)


class _Reader:
    def __init__(self, formula: str, tokens: list[Token], available: Collection[str]) -> None:
        self.formula, self.tokens, self.available = formula, tokens, available
        self.columns: dict[str, str] = {}
        self.shown: dict[str, str] = {}
        self.own_variables = {
            after.text for before, after in pairwise(tokens) if before.text in ("lambda", "for")
        }

    def _sign_at(self, place: int, *signs: str) -> bool:
        return 0 <= place < len(self.tokens) and self.tokens[place].is_sign(*signs)

    def _alias(self, column: str, quoted: bool = False) -> str:
        known = [alias for alias, name in self.columns.items() if name == column]
        alias = known[0] if known else f"_column_{len(self.columns)}_"
        self.columns[alias] = column
        if quoted or alias not in self.shown:
            self.shown[alias] = f"`{column}`" if quoted else column
        return f" {alias} "

    def _dotted(self, word: str, is_called: bool) -> str:
        """A point is part of a column's name, as in `wt.loss`, or leads to a method, as in `age.mean()`."""
        parts = word.split(".")
        splits = [
            (".".join(parts[:size]), "." + ".".join(parts[size:]))
            for size in range(len(parts) - 1, 0, -1)
            if parts[size] in dir(pd.Series)
        ]
        if not is_called and is_column(word, self.available):
            return self._alias(word)
        for column, rest in splits:
            if is_column(column, self.available):
                return self._alias(column) + rest
        if parts[0] in MODULES:
            if not hasattr(MODULES[parts[0]], parts[1]):
                raise InputError(unknown_function(word))
            return word
        if splits:
            return self._alias(splits[-1][0]) + splits[-1][1]
        if is_called:
            raise InputError(unknown_function(word))
        return self._alias(word)

    def _word(self, place: int) -> str:
        word, is_called = self.tokens[place].text, self._sign_at(place + 1, "(")
        follows_value = self._sign_at(place - 1, ")", "]") or self.tokens[place - 1].kind in (
            "quoted",
            "text",
        )
        next_kind = self.tokens[place + 1].kind if place + 1 < len(self.tokens) else "sign"
        if word.startswith(".") and place and follows_value:
            return word
        if self._sign_at(place + 1, "=") or (is_called and word in FUNCTIONS):
            return word.replace(".", "_")
        if word in _OPERATOR_WORDS and (word not in self.available or is_called or next_kind != "sign"):
            return word
        if (word == "lambda" and next_kind == "word") or (word in ("r", "R") and next_kind == "text"):
            return word
        if word.partition(".")[0] in self.own_variables and word.partition(".")[0] not in self.available:
            return word
        if "." in word:
            return self._dotted(word, is_called)
        if is_called:
            if not hasattr(builtins, word):
                raise InputError(unknown_function(word))
            return word
        if word in self.available:
            return self._alias(word)
        if word in CONSTANTS or re.fullmatch(r"\d+(_\d+)+", word):
            return word
        # `T` may be the column `t`, though not in `raw=T`.
        if is_column(word, self.available) and not (
            word in SHORT_CONSTANTS and self._sign_at(place - 1, "=")
        ):
            return self._alias(word)
        return word if word in SHORT_CONSTANTS else self._alias(word)

    def _starts_range(self, place: int) -> bool:
        """R's `1:3`, where nothing around it can bind more tightly."""
        return (
            self._sign_at(place - 1, "(", ",", "=", "%in%")
            and self._sign_at(place + 1, ":")
            and self._sign_at(place + 3, ")", ",", "&", "|")
            and self.tokens[place].text.isdigit()
            and self.tokens[place + 2].text.isdigit()
        )

    def sources(self) -> tuple[str, str]:
        """With aliases for the columns: as it is written, and with R's signs and names made Python's."""
        written, translated = [], []
        for place, token in enumerate(self.tokens):
            space = self.formula[self.tokens[place - 1].end : token.start] if place else ""
            own = self.formula[token.start : token.end]
            if token.kind == "quoted":
                own = python = self._alias(token.text, quoted=True)
            elif token.kind == "word":
                python = self._word(place)
                own = python if python.startswith(" ") else own
            elif self._starts_range(place):
                python = f"seq({own}"
            elif place >= 2 and self._starts_range(place - 2):
                python = f"{own})"
            elif place >= 1 and self._starts_range(place - 1):
                python = ","
            else:
                python = own.removesuffix("L") if token.kind == "number" else _SIGNS.get(own, own)
            written.append(space + own)
            translated.append(space + python)
        return "".join(written), "".join(translated)


def read_code(formula: str, tokens: list[Token], available: Collection[str]) -> Code:
    """`tokens` are those of the factor, which may be in braces or brackets."""
    written = " ".join(formula[tokens[0].start : tokens[-1].end].splitlines())
    if tokens[0].is_sign("{", "("):
        tokens = tokens[1:-1]
    if [token.text for token in tokens[:2]] == ["Q", "("] and len(tokens) == 4 and tokens[2].kind == "text":
        return Code.of_column(tokens[2].text[1:-1], written)
    reader = _Reader(formula, tokens, available)
    as_python, tree = map(_parsed, reader.sources())
    carets = [
        node
        for node in (ast.walk(as_python) if as_python else ())
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitXor)
    ]
    if carets and all(map(_is_logical, carets)):
        tree = as_python  # between two conditions, ^ is "one or the other"
    elif carets:
        as_python = None
    if tree is None:
        raise InputError(Note("formula-term-invalid", term=written))
    if any(token.is_sign(*_TIGHT_SIGNS) for token in tokens):
        as_python, tree = None, _TightSigns().visit(tree)
    name = _unparsed(as_python, reader.shown) if as_python else written
    return Code(name, written, tree, reader.columns)
