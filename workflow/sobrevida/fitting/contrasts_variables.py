"""What can change in a formula, one at a time: its factors, and its columns of numbers."""

import ast
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
import pandas as pd

from sobrevida.data.formulas.code import Code
from sobrevida.data.formulas.factors import is_factor
from sobrevida.data.formulas.functions import BASES, MAKE_FACTORS
from sobrevida.data.sample import Sample
from sobrevida.data.table import find_column
from sobrevida.fitting.contrasts_values import Distribution, roundest
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note, verbatim

# Quantiles need no more rows than this.
MOST_ROWS = 10_000
# A class of a column is named by its values, if the column has no more than this.
MOST_NAMED = 12
# These may be years, so their thousands are not marked.
YEARS = range(1800, 2101)


@dataclass(frozen=True, eq=False)
class Variable:
    # The table's name for each of its columns, by the name that the formula writes.
    columns: dict[str, str]
    # The placeholders of the formula's factors that use it.
    codes: frozenset[str]
    name: Note

    @property
    def column(self) -> str:
        return next(iter(self.columns.values()))


@dataclass(frozen=True, eq=False)
class Factor(Variable):
    """Also a condition, a column that is cut into classes, and one with only two values."""

    levels: list[str]
    labels: list[Note]
    # Each row's level, and a row of each level.
    index: Integers
    examples: Integers
    base: int


@dataclass(frozen=True, eq=False)
class Number(Variable):
    values: Floats
    # The rows of the least and of the greatest.
    extremes: tuple[int, int]
    distribution: Distribution
    # The scale on which the formula is a straight line in it, if there is one.
    straight_on: Literal["value", "log"] | None
    # Whether some term takes its log; and whether one makes levels of it, and so takes no other values.
    is_logged: bool
    makes_levels: bool


@dataclass(frozen=True)
class _Classes:
    levels: list[Any]
    index: Integers


def spaced_rows(size: int, most: int) -> Integers:
    return np.arange(*thinned(size, most).indices(size))


def _classes(values: Any) -> _Classes | None:
    """None unless the values are labels, or only two numbers."""
    values = getattr(values, "__wrapped__", values)
    if is_factor(values):
        held = getattr(values, "array", values)
        return _Classes(held.categories.tolist(), held.codes)
    values = np.asarray(values)
    if values.ndim != 1 or len(pd.unique(values[:100])) > 2:
        return None
    low, high = values.min(), values.max()
    if low == high or not ((is_high := values == high) | (values == low)).all():
        return None
    return _Classes([low.item(), high.item()], is_high.astype(np.int8))


def _is_recoding(part: _Classes, column: Any) -> bool:
    return isinstance(part.levels[0], float) and not is_factor(column) and _classes(column) is not None


def _joined(parts: list[_Classes]) -> _Classes:
    """The combinations that occur."""
    if len(parts) == 1:
        return parts[0]
    index = np.zeros(len(parts[0].index), np.int64)
    for part in parts:
        index = pd.factorize(index * len(part.levels) + part.index, sort=True)[0]
    return _Classes(list(range(1, index.max() + 2)), index)


def _examples(index: Integers, size: int) -> Integers:
    """The first rows mostly have one of each level."""
    rows = np.full(size, -1)
    for some in (index[:MOST_ROWS], index):
        if rows.min() < 0:
            rows[some] = np.arange(len(some))
    return rows


def _text(level: Any) -> str:
    return str(level).removesuffix(".0") if isinstance(level, float) else str(level)


def amount(column: str, value: float) -> Note:
    """A value that the data have need not be round, and is shown to six digits if it has many more."""
    if value in YEARS:
        return Note("effect-year", column=column, value=int(value))
    has_few_digits = float(f"{value:.10g}") == float(f"{value:.14g}")
    return Note("effect-amount", column=column, value=float(value if has_few_digits else f"{value:.6g}"))


def _own_label(column: str, level: Any) -> Note:
    if isinstance(level, float) and not (level.is_integer() and abs(level) < 1e6):
        return amount(column, level)
    return Note("effect-level", column=column, level=_text(level))


def _threshold(codes: list[Code], below: float, above: float) -> tuple[float, bool]:
    """A number between two classes, as the formula writes it if it does; and whether it is in the lower."""
    for node in (node for code in codes for node in ast.walk(code.tree)):
        match node:
            case ast.Compare(ast.Name(), [sign], [ast.Constant(int(value) | float(value))]):
                if isinstance(sign, ast.Gt | ast.LtE) and below <= value < above:
                    return value, True
                if isinstance(sign, ast.GtE | ast.Lt) and below < value <= above:
                    return value, False
    return roundest(below, (below + above) / 2, below), True


def _range_labels(column: str, codes: list[Code], values: Any, index: Integers) -> list[Note] | None:
    """Such as `over 60`. None unless each class is one stretch of the column's numbers."""
    ranges = pd.Series(np.asarray(values, float)).groupby(index).agg(["min", "max"]).sort_values("min")
    lows, highs = ranges["min"].tolist(), ranges["max"].tolist()
    if any(high >= low for high, low in zip(highs, lows[1:], strict=False)):
        return None
    cuts = [_threshold(codes, high, low) for high, low in zip(highs, lows[1:], strict=False)]
    starts = [Note("effect-above", value=amount(column, cut), is_open=in_lower) for cut, in_lower in cuts]
    ends = [Note("effect-below", value=amount(column, cut), is_open=not in_lower) for cut, in_lower in cuts]
    middle = [Note("effect-between", start=one, end=end) for one, end in zip(starts, ends[1:], strict=False)]
    labels = {
        place: _own_label(column, low) if low == high else label
        for place, low, high, label in zip(
            ranges.index, lows, highs, [ends[0], *middle, starts[-1]], strict=True
        )
    }
    return [labels[place] for place in sorted(labels)]


def _member_labels(column: str, values: Any, index: Integers) -> list[Note] | None:
    """Such as `north or south`. None if the column has many values."""
    places, members = pd.factorize(values, sort=True)
    if len(members) > MOST_NAMED:
        return None
    labels = []
    for level in range(index.max() + 1):
        *others, last = (
            _own_label(column, members.tolist()[one]) for one in np.unique(places[index == level])
        )
        labels.append(Note("effect-or", others=others, last=last) if others else last)
    return labels


def _keeps_levels(code: Code) -> bool:
    """As `site` and `C(dose)` do."""
    if isinstance(code.tree, ast.Call) and code.function in MAKE_FACTORS:
        relabels = code.argument("labels") or (code.function == "factor" and len(code.tree.args) > 2)
        return not relabels and any(isinstance(first, ast.Name) for first in code.tree.args[:1])
    return isinstance(code.tree, ast.Name)


def _is_straight(across: Floats, values: Floats) -> bool:
    low, high = across.argmin(), across.argmax()
    rise = values[high] - values[low]
    line = values[low] + rise * ((across - across[low]) / (across[high] - across[low]))
    return bool(np.abs(values - line).max() <= 1e-8 * abs(rise))


class Variables:
    """Those of one sample's formula."""

    def __init__(self, sample: Sample) -> None:
        assert sample.encoder is not None and sample.covariates is not None
        self.sample, self.encoder, self.frame = sample, sample.encoder, sample.covariates
        fixed, spec = self.encoder.fixed, self.encoder.spec
        # Each term that has columns in the design: its factors' placeholders, and those columns.
        self.terms = {
            fixed.term_name(term): ({one.expr for one in term.factors} & fixed.codes.keys(), list(places))
            for term, places in spec.term_indices.items()
            if places
        }
        used = dict.fromkeys(
            one.expr for term, places in spec.term_indices.items() if places for one in term.factors
        )
        self.codes = {one: fixed.codes[one] for one in used if one in fixed.codes}
        self._in_table = {name for term in sample.design_terms for name in term.columns}
        self._values: dict[str, Any] = {}
        found: dict[str, Variable] = {}
        for column in dict.fromkeys(name for code in self.codes.values() for name in code.columns.values()):
            if column not in found:
                variable = self._variable(column)
                found |= dict.fromkeys(variable.columns, variable)
        self.all = list(dict.fromkeys(found.values()))
        self._values.clear()

    @cached_property
    def weights(self) -> Floats:
        """A subject counts once, however its follow-up is split."""
        count, subjects = self.sample.observed.count, self.sample.subjects
        return count if subjects is None else count / np.bincount(subjects)[subjects]

    def terms_of(self, variable: Variable) -> list[str]:
        return [name for name, (codes, _) in self.terms.items() if codes & variable.codes]

    def places_of(self, variable: Variable) -> list[int]:
        """The design's columns that change with it."""
        return [place for name in self.terms_of(variable) for place in self.terms[name][1]]

    def partners_of(self, variable: Variable) -> list[Variable]:
        """The others that are in a term with it."""
        codes = {code for name in self.terms_of(variable) for code in self.terms[name][0]}
        return [other for other in self.all if other is not variable and other.codes & codes]

    def _column(self, written: str) -> Any:
        """A factor has only the levels that occur."""
        values = self.frame[written].array
        if written not in self.encoder.labels:
            return np.asarray(values)
        labels = self.encoder.labels[written]
        return values if len(labels) == len(values.categories) else values.set_categories(labels)

    def _value(self, placeholder: str) -> Any:
        """Of a formula's factor, in every row. None for a spline or a polynomial, which may be costly."""
        if placeholder not in self._values:
            code, value = self.codes[placeholder], None
            if isinstance(code.tree, ast.Name):
                value = self._column(code.columns[code.tree.id])
            elif code.function not in BASES and self._is_as_fitted(code):
                value = self.encoder.fixed.value(placeholder, self.frame)
            self._values[placeholder] = value
        return self._values[placeholder]

    def _is_as_fitted(self, code: Code) -> bool:
        """A rank was worked out among the counted units, and would differ among the rows."""
        if _keeps_levels(code) or (self.sample.observed.count == 1).all():
            return True
        return self.encoder.works_row_by_row

    def _users(self, columns: set[str]) -> list[str]:
        return [one for one, code in self.codes.items() if columns & set(code.columns.values())]

    def _variable(self, written: str) -> Variable:
        users = self._users({written})
        codes = [self.codes[one] for one in users]
        together = list(dict.fromkeys(name for code in codes for name in code.columns.values()))
        names = {name: find_column(self.encoder.source, self._in_table, name) for name in together}
        parts = [found for one in users if (found := _classes(self._value(one)))]
        # The log of a column with two values has two values too, but readers know the column's own.
        if len(together) == 1 and not any(map(_keeps_levels, codes)):
            parts = [part for part in parts if not _is_recoding(part, self._column(written))]
        is_whole = len(together) == 1 or len(self._users(set(together))) == 1
        if len(parts) == len(users) and is_whole and (len(users) == 1 or not any(map(_keeps_levels, codes))):
            return self._factor(names, users, _joined(parts), len(users) == 1 and _keeps_levels(codes[0]))
        column, values = names[written], self._column(written)
        if own := _classes(values):
            return self._factor({written: column}, users, own, keeps_levels=True)
        numbers = np.asarray(values, float)
        extremes, some = (int(numbers.argmin()), int(numbers.argmax())), spaced_rows(len(numbers), MOST_ROWS)
        if len(some) < len(numbers):
            some = np.append(some, extremes)
        functions = {name for code in codes for name in code.functions}
        makes_levels = bool(functions & MAKE_FACTORS)
        straight_on = self._straight_on(numbers, users) if len(together) == 1 else None
        return Number(
            {written: column},
            frozenset(users),
            Note("effect-number", column=column),
            numbers,
            extremes,
            Distribution.of(numbers[some], self.weights[some], makes_levels),
            straight_on,
            straight_on == "log" or bool(functions & {"log", "log2", "log10"}),
            makes_levels,
        )

    def _straight_on(self, numbers: Floats, users: list[str]) -> Literal["value", "log"] | None:
        if any(len(codes & set(users)) > 1 for codes, _ in self.terms.values()):
            return None
        made = [self._value(one) for one in users if not isinstance(self.codes[one].tree, ast.Name)]
        if any(np.ndim(one) != 1 or _classes(one) for one in made):
            return None
        made = [np.asarray(one, float) for one in made]
        if all(_is_straight(numbers, one) for one in made):
            return "value"
        if len(made) == len(users) and numbers.min() > 0:
            return "log" if all(_is_straight(np.log(numbers), one) for one in made) else None
        return None

    def _base(self, users: list[str], levels: list[str]) -> int:
        """The level that the coefficients are measured against; or else the first."""
        for factor, contrasts in self.encoder.spec.factor_contrasts.items():
            if factor.expr in users and not isinstance(self.codes[factor.expr].tree, ast.Name):
                coding = np.asarray(contrasts.get_coding_matrix(reduced_rank=True))
                for row in np.flatnonzero(~coding.any(axis=1)):
                    if (base := _text(contrasts.levels[row])) in levels:
                        return levels.index(base)
        return 0

    def _factor(
        self, columns: dict[str, str], users: list[str], classes: _Classes, keeps_levels: bool
    ) -> Factor:
        written, column = next(iter(columns.items()))
        codes, index = [self.codes[one] for one in users], classes.index
        name, labels = Note("effect-factor", column=column), None
        if keeps_levels:
            labels = [_own_label(column, level) for level in classes.levels]
        elif len(columns) == 1 and isinstance(classes.levels[0], str):
            labels = list(map(verbatim, classes.levels))
        elif len(columns) == 1:
            if not is_factor(values := self.frame[written]):
                labels = _range_labels(column, codes, values, index)
            labels = labels or _member_labels(column, values, index)
        if labels is None:
            name = Note("effect-terms", terms=[code.name for code in codes])
            labels = [
                Note("effect-truth", holds=level) if isinstance(level, bool) else verbatim(_text(level))
                for level in classes.levels
            ]
        levels, examples = list(map(_text, classes.levels)), _examples(index, len(labels))
        base = self._base(users, levels) if len(users) == 1 or keeps_levels else 0
        return Factor(columns, frozenset(users), name, levels, labels, index, examples, base)
