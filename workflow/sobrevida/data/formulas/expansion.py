"""Has formulaic expand sums, products and powers of terms, and stops it before they explode."""

from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from operator import mul
from typing import Any

from formulaic import Formula
from formulaic.parser import DefaultFormulaParser, DefaultOperatorResolver
from formulaic.parser.types import OrderedSet

from sobrevida.data.formulas.sizes import check_size

Terms = Any


class _BoundedOperators(DefaultOperatorResolver):  # type: ignore[misc]
    products = 0

    def _pairs(self, left: Terms, right: Terms) -> Iterator[Any]:
        self.products += len(left) * len(right)
        check_size("products", self.products)
        return (first * second for first in left for second in right)

    def _distinct(self, *groups: Iterable[Any]) -> Terms:
        found: dict[Any, None] = {}
        for term in (term for group in groups for term in group):
            found[term] = None
            check_size("degree", len(term.factors))
            check_size("terms", len(found))
        return OrderedSet(found)

    def _nested(self, parents: Terms, nested: Terms) -> Terms:
        return self._distinct(parents, self._pairs([reduce(mul, parents)], nested))

    def _power(self, base: Terms, exponent: Terms) -> Terms:
        """Formulaic's own tries every tuple of terms. This gives the same terms, in the same order."""
        (number,) = next(iter(exponent)).factors
        if (power := int(number.expr)) < 1:
            raise ValueError(power)
        terms = base
        for _ in range(min(power, len(base)) - 1):
            terms = self._distinct(self._pairs(terms, base))
        return terms

    @property
    def operators(self) -> list[Any]:
        ours: dict[str, Callable[[Terms, Terms], Terms]] = {
            ":": lambda left, right: self._distinct(self._pairs(left, right)),
            "*": lambda left, right: self._distinct(left, right, self._pairs(left, right)),
            "/": self._nested,
            "in": lambda nested, parents: self._nested(parents, nested),
            "^": self._power,
            "**": self._power,
        }
        operators = super().operators
        for operator in operators:
            operator._to_terms = ours.get(operator.symbol, operator._to_terms)
        return list(operators)


def expand(outline: str) -> Any:
    """Raises FormulaTooLarge, or anything at all if the formula is not valid."""
    return Formula(outline, _parser=DefaultFormulaParser(operator_resolver=_BoundedOperators()))
