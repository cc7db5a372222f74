"""Parses a formula, and finds the columns that it uses.

Formulaic expands the sums and products of factors, but sees only a placeholder for each of them.
"""

import ast
import copy
import re
from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

from formulaic import SimpleFormula

from sobrevida.data.formulas.code import Code, read_code
from sobrevida.data.formulas.expansion import expand
from sobrevida.data.formulas.functions import CUBIC_SPLINES
from sobrevida.data.formulas.sizes import FormulaTooLarge, check_size
from sobrevida.data.formulas.tokens import Token, is_column, partner, spelling, tokens_of, unquoted_name
from sobrevida.data.formulas.uses import among_labels, not_only_labels
from sobrevida.errors import InputError
from sobrevida.notes import Note

# No label has this character, so a placeholder can be told from the levels in a column's name.
MARK = "\x1f"
_TERM_SIGNS = {"+", "-", "*", "/", ":", "^", "**", "%in%", "(", ")", "[", "]"}
_COMPARISONS = ("<", ">", "<=", ">=", "==", "!=")
_SUPERSCRIPTS = {"²": "2", "³": "3"}


class Parsed(NamedTuple):
    formula: Any
    # By their placeholders in `formula`.
    factors: dict[str, Code]
    columns: list[str]
    # Columns that the formula itself treats as labels: inside C(), or compared with a text.
    labels: set[str]
    # Those of them that it never treats as anything else.
    only_labels: set[str]
    warnings: list[Note]


def _opens_condition(tokens: list[Token], place: int) -> bool:
    """R takes `(age > 60)` for a factor, with no I()."""
    if not tokens[place].is_sign("("):
        return False
    return any(
        one.is_sign(*_COMPARISONS) for one in _outside_brackets(tokens[place + 1 : partner(tokens, place)])
    )


def _end_of_factor(tokens: list[Token], place: int) -> int:
    """The place of the last token of the factor that starts at `place`."""
    first = tokens[place]
    if first.is_sign("{", "("):
        return partner(tokens, place)
    while place + 1 < len(tokens):
        after = tokens[place + 1]
        if after.is_sign("(", "[") and tokens[place].kind != "quoted":
            place = partner(tokens, place + 1)
        elif after.kind == "word" and after.text.startswith(".") and after.start == tokens[place].end:
            place += 1
        else:
            break
    return place


def _outline(text: str, available: Collection[str]) -> tuple[list[Token], dict[str, Code]]:
    """The formula with one quoted placeholder for each factor, and the factors."""
    tokens, place = tokens_of(text, available), 0
    if any(token.is_sign("~") for token in _outside_brackets(tokens)):
        raise InputError(Note("formula-has-tilde", formula=text))
    outline: list[Token] = []
    factors: dict[str, Code] = {}
    placeholders: dict[str, str] = {}
    while place < len(tokens):
        token, last = tokens[place], place
        if token.kind == "word" and token.text == ".":
            raise InputError(Note("formula-no-dot"))
        is_name = token.kind in ("word", "quoted") or (
            token.kind == "number" and token.text in available and not re.fullmatch(r"[\d.]+", token.text)
        )
        if is_name or token.is_sign("{") or _opens_condition(tokens, place):
            last = _end_of_factor(tokens, place)
            if last == place:
                code = Code.of_column(token.text, text[token.start : token.end])
            else:
                code = read_code(text, tokens[place : last + 1], available)
            placeholder = placeholders.setdefault(code.meaning, f"{MARK}{len(placeholders)}{MARK}")
            factors.setdefault(placeholder, code)
            check_size("terms", len(factors))
            token = Token("quoted", placeholder, token.start, tokens[last].end)
        outline.append(token)
        place = last + 1
    return outline, factors


def _outside_brackets(tokens: list[Token]) -> list[Token]:
    outside, place = [], 0
    while place < len(tokens):
        outside.append(tokens[place])
        place = (partner(tokens, place) if tokens[place].is_sign("(", "[", "{") else place) + 1
    return outside


def _is_square(sign: Token, around: list[Token]) -> bool:
    """Of a sign between a factor and itself. In `a:b * b:c` it is a product of two other terms."""
    return sign.is_sign(":") or (sign.is_sign("*") and all(one.is_sign("+", "*", "(", ")") for one in around))


def _refuse_lost_powers(text: str, outline: list[Token]) -> None:
    """Among terms a power makes interactions, so that of a single factor is the factor itself."""
    for place, token in enumerate(outline[1:-1], start=1):
        before, after = outline[place - 1], outline[place + 1]
        first = partner(outline, place - 1) if before.is_sign(")", "]") else place - 1
        base = text[outline[first].start : before.end]
        single = len({one.text for one in outline[first:place] if one.kind == "quoted"}) == 1
        around = outline[max(place - 2, 0) : place - 1] + outline[place + 2 : place + 3]
        if token.is_sign("^", "**") and single and after.kind == "number" and after.text != "1":
            power = after.text
        elif before.kind == "quoted" and before.text == after.text and _is_square(token, around):
            power = "2"
        else:
            continue
        written = text[outline[first].start : after.end]
        raise InputError(Note("formula-power-outside", written=written, base=base, power=power))


def _refuse_stray_tokens(text: str, outline: list[Token]) -> None:
    for token, after in zip(outline, [*outline[1:], None], strict=False):
        if token.is_sign("|"):
            raise InputError(Note("formula-not-a-sum", formula=text))
        if token.is_sign(","):
            raise InputError(Note("formula-needs-plus", formula=text))
        if token.kind == "text":
            raise InputError(Note("formula-text-as-term", text=token.text, column=token.text[1:-1]))
        if token.kind == "sign" and token.text not in _TERM_SIGNS:
            raise InputError(Note("formula-sign-outside", formula=text, sign=token.text))
        if after and token.kind != "sign" and after.kind != "sign":
            raise InputError(Note("formula-needs-plus", formula=text))
    for place, token in enumerate(outline):
        has_use = any(one.is_sign("^", "**", ":") for one in outline[max(place - 1, 0) : place + 2])
        if token.kind == "number" and token.text not in ("0", "1") and not has_use:
            raise InputError(Note("formula-number-outside", formula=text, number=token.text))


def _expanded(text: str, outline: list[Token]) -> Any:
    try:
        formula = expand(" ".join(f"`{one.text}`" if one.kind == "quoted" else one.text for one in outline))
    except FormulaTooLarge:
        raise
    except Exception:  # the parser lets Python's own errors through
        raise InputError(Note("formula-invalid", formula=text)) from None
    if not isinstance(formula, SimpleFormula) or not len(formula):
        raise InputError(Note("formula-not-a-sum", formula=text))
    return formula


def terms_of(formula: Any) -> list[set[str]]:
    """The placeholders in each term. The intercept has none."""
    return [{factor.expr for factor in term.factors} - {"1"} for term in formula]


def _nesting_unlike_r(text: str, outline: list[Token], formula: Any) -> list[Note]:
    """Formulaic reads `b %in% a` as `a + a:b`, and R as `a:b` alone."""
    if any(token.is_sign("%in%") for token in outline):
        in_r = _expanded(text, [one._replace(text=":") if one.is_sign("%in%") else one for one in outline])
        if set(map(frozenset, terms_of(in_r))) != set(map(frozenset, terms_of(formula))):
            return [Note("formula-nesting-unlike-r")]
    return []


def _centred_if_needed(placeholder: str, code: Code, formula: Any) -> Code:
    """A cubic spline's columns add up to 1, so they would repeat the intercept, or what they multiply."""
    tree = code.tree
    if not isinstance(tree, ast.Call) or code.function not in CUBIC_SPLINES:
        return code
    terms = terms_of(formula)
    repeats = any(placeholder in term and term - {placeholder} in terms for term in terms)
    if not repeats or code.argument("constraints"):
        return code
    tree = copy.deepcopy(tree)
    tree.keywords.append(ast.keyword("constraints", ast.Constant("center")))
    return replace(code, tree=tree)


def _needs_backticks(name: str) -> InputError:
    return InputError(Note("formula-needs-backticks", column=name, written=spelling(name)))


def _refuse_misspelt(text: str, columns: list[str], available: Collection[str]) -> None:
    """Names that are no column, where the formula shows what was meant."""
    for column in columns:
        if is_column(column, available):
            continue
        if name := unquoted_name(text, available, holding=column):
            raise _needs_backticks(name)
        if (power := _SUPERSCRIPTS.get(column[-1:])) and is_column(column[:-1], available):
            raise InputError(
                Note("formula-superscript", written=column, base=spelling(column[:-1]), power=power)
            )


def _parse(text: str, available: Collection[str]) -> tuple[Parsed, list[str]]:
    """With every column that it mentions, even in a term that it subtracts."""
    outline, written = _outline(text, available)
    _refuse_lost_powers(text, outline)
    _refuse_stray_tokens(text, outline)
    formula = _expanded(text, outline)
    used = dict.fromkeys(factor.expr for term in formula for factor in term.factors if factor.expr in written)
    factors = {one: _centred_if_needed(one, written[one], formula) for one in used}
    columns = list(dict.fromkeys(column for code in factors.values() for column in code.columns.values()))
    labels = {column for code in factors.values() for column in among_labels(code)}
    others = {column for code in factors.values() for column in not_only_labels(code)}
    mentions = [token.text for token in outline]
    idle = [code for one, code in written.items() if one not in used and mentions.count(one) == 1]
    warnings = [Note("formula-subtracts-nothing", term=code.written) for code in idle]
    warnings += _nesting_unlike_r(text, outline, formula)
    mentioned = [column for code in written.values() for column in code.columns.values()]
    return Parsed(formula, factors, columns, labels, labels - others, warnings), mentioned


def parse_formula(text: str, available: Collection[str]) -> Parsed:
    """A column that is not `available` is listed all the same: the table says what is wrong with it."""
    check_size("formula-characters", len(text))
    try:
        parsed, mentioned = _parse(text, available)
    except (RecursionError, MemoryError):  # Python's parser gives the second when its own stack is full
        raise FormulaTooLarge(Note("limit-term-too-deep")) from None
    except FormulaTooLarge:
        raise
    except InputError:
        if name := unquoted_name(text, available):
            raise _needs_backticks(name) from None
        raise
    _refuse_misspelt(text, mentioned, available)
    return parsed
