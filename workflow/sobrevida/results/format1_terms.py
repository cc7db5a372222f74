"""What each coefficient of a format 1 result is, from its name and the stored formula.

The formula is parsed and never run, and the data are not needed. Format 1 took formulaic's own reading
of a formula, so that is the one used here.
"""

import ast
import re
from collections import Counter
from typing import Any, NamedTuple, TypeGuard

from formulaic import Formula

from sobrevida.quantities import INTERCEPT_TERM, Form, Term

# Format 1 shows that a factor has a base level, and not which it is.
UNRECORDED_BASE = ""
_TREATMENT = "T."
_MODULES = ("np", "contr")
_SUMMARIES = re.compile(r"(nan)?(mean|average|median|std|var|a?min|a?max|ptp|sum|quantile|percentile)|len")

# The factors of one term of a formula.
Factors = tuple[Any, ...]


class Unclear(Exception):
    """A stored name could mean more than one thing, or nothing that format 1 wrote."""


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


def _is_code(factor: Any) -> bool:
    return factor.eval_method.value == "python"


def _is_number(factor: Any) -> bool:
    return factor.eval_method.value == "literal"


def _formula_terms(formula: str) -> list[Factors]:
    """Without the intercept. A number, as in `2:dose`, counts as a factor."""
    terms = (tuple(term.factors) for term in Formula(formula))
    return [factors for factors in terms if not all(map(_is_number, factors))]


def has_covariates(formula: str) -> bool:
    return bool(_formula_terms(formula))


def summarises_the_data(formula: str) -> bool:
    """Whether it calls a function such as `mean`, as `I(age - age.mean())` does."""
    code = (factor.expr for factors in _formula_terms(formula) for factor in factors if _is_code(factor))
    calls = (node for text in code for node in ast.walk(Code.parse(text).tree) if isinstance(node, ast.Call))
    return any(_SUMMARIES.fullmatch(ast.unparse(call.func).rpartition(".")[2]) for call in calls)


def _is_call_of_c(tree: ast.expr) -> TypeGuard[ast.Call]:
    return isinstance(tree, ast.Call) and ast.unparse(tree.func) == "C" and bool(tree.args)


def _variables(factor: Any) -> list[str]:
    """The data's columns are not known, so `scale` in `log(scale)` is taken for one by its place alone."""
    if not _is_code(factor):
        return [] if _is_number(factor) else [factor.expr]
    code = Code.parse(factor.expr)
    # The later arguments of C() name contrasts.
    names = code.names(code.tree.args[0] if _is_call_of_c(code.tree) else code.tree)
    return [name for name in names if name not in _MODULES]


def _columns(factors: Factors) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for factor in factors for name in _variables(factor)))


def _is_product(name: str, factors: Factors, least: int) -> bool:
    """Whether it is the name of a product of `least` or more of the factors, each perhaps at a level."""
    one = "(?:" + "|".join(re.escape(factor.expr) for factor in factors) + r")(?:\[.*\])?"
    return bool(re.fullmatch(f"{one}(?::{one}){{{least - 1},{len(factors) - 1}}}", name, re.DOTALL))


def _source(name: str, terms: list[Factors]) -> Factors:
    """The term of the formula that gave this column of the design."""
    written = {factor.expr for factors in terms for factor in factors}
    leading = [expr for expr in written if name == expr or name.startswith((f"{expr}[", f"{expr}:"))]
    if len(leading) != 1:
        raise Unclear(name)
    # The longest product is tried first. `a[T.x]:b[T.y]` could also be a level of `a`, but either way it is
    # no effect of `a` alone. An interaction also has the columns of lower terms that the formula leaves out.
    terms = sorted(terms, key=len)
    for least in range(len(terms[-1]), 0, -1):
        for factors in terms:
            if len(factors) >= least and _is_product(name, factors, least):
                return factors
    raise Unclear(name)


def _is_declared_factor(factor: Any) -> bool:
    """Whether the formula itself shows that a column with levels is made of labels."""
    return not _is_code(factor) or _is_call_of_c(Code.parse(factor.expr).tree)


def _terms_of(factors: Factors, names: list[str], shared: bool, has_base: bool) -> list[Term]:
    """Of the columns that one term of the formula gave."""
    columns = _columns(factors)
    if len(factors) > 1:
        return [Term(name, Form.INTERACTION, columns, shares_columns=shared) for name in names]
    (factor,) = factors
    if names == [factor.expr]:
        return [Term(factor.expr, Form.NUMBER, columns, shares_columns=shared)]
    labels = {name: name[len(factor.expr) + 1 : -1] for name in names}
    if has_base and all(label.startswith(_TREATMENT) for label in labels.values()):
        return [
            Term(name, Form.LEVEL, columns, label.removeprefix(_TREATMENT), UNRECORDED_BASE, shared)
            for name, label in labels.items()
        ]
    if not has_base and _is_declared_factor(factor):
        return [Term(name, Form.LEVEL, columns, label, None, shared) for name, label in labels.items()]
    form = Form.BASIS if len(names) > 1 or _is_declared_factor(factor) else Form.NUMBER
    return [Term(name, form, columns, shares_columns=shared) for name in names]


def recovered_terms(formula: str, names: list[str], baseline: bool = False) -> dict[str, Term]:
    """`names` are all the columns of a design, less the intercept if a `baseline` took its place."""
    terms = _formula_terms(formula)
    has_intercept = len(terms) < len(Formula(formula))
    found = {INTERCEPT_TERM.name: INTERCEPT_TERM} if has_intercept and not baseline else {}
    by_source: dict[Factors, list[str]] = {}
    for name in names:
        if name not in found:
            by_source.setdefault(_source(name, terms), []).append(name)
    # A formula may spell a column in either case.
    uses = Counter(column for factors in terms for column in {name.casefold() for name in _columns(factors)})
    has_base = has_intercept
    for factors, own in by_source.items():
        shared = any(uses[column.casefold()] > 1 for column in _columns(factors))
        made = _terms_of(factors, own, shared, has_base)
        # With no intercept, the first factor has a column for every level, and later ones have a base.
        has_base = has_base or made[0].form is Form.LEVEL
        found |= {term.name: term for term in made}
    return found
