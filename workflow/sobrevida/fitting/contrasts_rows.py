"""Chooses the comparisons that tell a covariate's effect, and makes each a difference of two design rows."""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sobrevida.data.encoder import Encoder
from sobrevida.data.formulas.code import Code
from sobrevida.errors import InputError
from sobrevida.fitting.contrasts_values import Distribution, roundest
from sobrevida.fitting.contrasts_variables import MOST_ROWS, Factor, Number, Variable, Variables, spaced_rows
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.notes import Note

# For a covariate whose effect depends on others. A factor has one for each level even so.
MOST_COMPARISONS = 24
# A hypothesis is found on this many rows, and on some more of each level, which may be rare.
PROBED_ROWS, ROWS_OF_A_LEVEL = 1_000, 30
ROW_BY_ROW = {"I", "C", "factor", "relevel", "cut", "log", "sqrt", "poly", "ns", "bs"}

# A value for each of some variables. A factor's is its level's place.
Setting = dict[Variable, float]


class Comparison(NamedTuple):
    """A straight line's goes from end to end of the data, and is then scaled to its step."""

    start: float
    end: float
    given: Setting


@dataclass
class Plan:
    variable: Variable
    # The design's columns that change with it. Weights and hypotheses are over these.
    places: list[int]
    # The combinations of their coefficients that are all zero if it has no effect.
    hypothesis: Floats
    comparisons: list[tuple[Comparison, Floats]] = field(default_factory=list)
    # The same, if its effect does not depend on each other variable.
    interactions: dict[Variable, Floats] = field(default_factory=dict)
    remarks: list[Note] = field(default_factory=list)


def _is_row_by_row(node: ast.AST, code: Code) -> bool:
    """Whether it plainly is. For other code the encoder finds out by trials, which cost more than a fit."""
    match node:
        case ast.Name() | ast.Constant():
            return True
        case ast.BinOp(left, _, right) | ast.Compare(left, _, [right]):
            return _is_row_by_row(left, code) and _is_row_by_row(right, code)
        case ast.Call(ast.Name(function), [first, *others], keywords) if function in ROW_BY_ROW:
            names = (name for other in (*others, *keywords) for name in ast.walk(other))
            uses_columns = any(isinstance(name, ast.Name) and name.id in code.columns for name in names)
            return _is_row_by_row(first, code) and not uses_columns
    return False


def reference(variable: Variable) -> float:
    if isinstance(variable, Factor):
        return variable.base
    assert isinstance(variable, Number)
    return variable.distribution.centre


def _choices(variable: Variable) -> list[float]:
    if isinstance(variable, Factor):
        return list(range(len(variable.levels)))
    assert isinstance(variable, Number)
    return variable.distribution.typical()


def _share_of_range(number: Number) -> float:
    """That which one step covers."""
    low, high = number.distribution.values[[0, -1]].tolist()
    if number.straight_on == "log":
        return math.log(number.distribution.factor()) / (math.log(high) - math.log(low))
    return number.distribution.step() / (high - low)


class Planner:
    """For one variable."""

    def __init__(self, variables: Variables, variable: Variable) -> None:
        self.variables, self.variable = variables, variable
        self.places, self.partners = variables.places_of(variable), variables.partners_of(variable)

    @cached_property
    def _encoder(self) -> Encoder:
        return self.variables.encoder.of_terms(self.variables.terms_of(self.variable))

    @cached_property
    def _widths(self) -> Floats:
        widths = np.ptp(self.variables.encoder.known_rows[:, self.places], axis=0)
        return np.where(widths > 0, widths, 1.0)

    def _some_rows(self, most: int) -> Integers:
        size = len(self.variables.frame)
        rows = [spaced_rows(size, most)]
        for one in (self.variable, *self.partners) if size > most else ():
            if isinstance(one, Number):
                rows.append(np.array(one.extremes))
            elif isinstance(one, Factor):
                rare = np.bincount(one.index[rows[0]], minlength=len(one.levels)) < ROWS_OF_A_LEVEL
                places = np.flatnonzero(rare[one.index])
                rows.append(pd.Series(places).groupby(one.index[places]).head(ROWS_OF_A_LEVEL).to_numpy())
        return np.unique(np.concatenate(rows))

    @cached_property
    def _rows(self) -> Integers:
        return self._some_rows(MOST_ROWS)

    def _design(self, rows: Integers, values: Mapping[Variable, Any]) -> Floats:
        """Of these rows of the data, with other values for some variables."""
        fitted = self.variables.frame
        frame = fitted.iloc[rows][self._encoder.columns].reset_index(drop=True)
        for variable, own in values.items():
            own = np.broadcast_to(own, len(rows))
            for column in variable.columns:
                if isinstance(variable, Factor):
                    frame[column] = fitted[column].array[variable.examples[own.astype(int)]]
                else:
                    frame[column] = own.astype(float)
        is_safe = all(_is_row_by_row(code.tree, code) for code in self._encoder.fixed.codes.values())
        return self._encoder.evaluate(frame) if is_safe else self._encoder.rows(frame)

    def weights(self, comparisons: Sequence[Comparison]) -> Floats:
        """All must give the same variables. Raises InputError if the formula cannot make their rows."""
        values = {self.variable: [one.end for one in comparisons] + [one.start for one in comparisons]}
        values |= {other: 2 * [one.given[other] for one in comparisons] for other in comparisons[0].given}
        ends, starts = np.split(self._design(np.zeros(2 * len(comparisons), np.int64), values), 2)
        with np.errstate(invalid="ignore"):
            return ends - starts

    def is_nothing(self, weights: Floats) -> bool:
        return bool((np.abs(weights) <= 1e-10 * self._widths).all())

    def _span(self, differences: Floats) -> Floats:
        """As few rows as span the same."""
        scaled = differences[np.isfinite(differences).all(axis=1)] / self._widths
        _, sizes, axes = np.linalg.svd(scaled, full_matrices=False)
        axes = axes[sizes > 1e-9 * math.sqrt(len(scaled))]
        return np.eye(len(self.places)) if len(axes) == len(self.places) else axes * self._widths

    def hypotheses(self) -> tuple[Floats, dict[Variable, Floats]]:
        """Its coefficients need not all vanish: with no intercept, or in `site:age`, they are equal."""
        rows = self._some_rows(PROBED_ROWS)

        def changes(held: Setting) -> Floats:
            with np.errstate(invalid="ignore"):
                return self._design(rows, held) - self._design(rows, held | {self.variable: start})

        start = reference(self.variable)
        own = changes({})
        others = {other: self._span(own - changes({other: reference(other)})) for other in self.partners}
        return self._span(own), {other: span for other, span in others.items() if len(span)}

    def at(self, given: Setting) -> Flags:
        """Which of the rows have these levels, and about these numbers."""
        found = np.ones(len(self._rows), bool)
        for other, value in given.items():
            if isinstance(other, Factor):
                found &= other.index[self._rows] == value
            elif isinstance(other, Number):
                low, high = other.distribution.around(value)
                found &= (low <= other.values[self._rows]) & (other.values[self._rows] <= high)
        return found

    def units(self, given: Setting) -> float:
        """Rounded, so that ties do not hang on the rows' order."""
        return round(float(self.variables.weights[self._rows] @ self.at(given)), 6)

    def distribution(self, number: Number, given: Setting) -> Distribution | None:
        """Among the units at a setting. None if there are none."""
        if not given:
            return number.distribution
        if not len(rows := self._rows[self.at(given)]):
            return None
        whole = number.distribution
        return Distribution.of(number.values[rows], self.variables.weights[rows], whole.is_discrete)

    def occurs(self, setting: Setting) -> bool:
        """Whether each of its numbers lies among those of the units that match it otherwise."""
        for number in (one for one in setting if isinstance(one, Number)):
            own = self.distribution(number, {one: at for one, at in setting.items() if one is not number})
            if own is None or not own.covers(setting[number]):
                return False
        return any(isinstance(one, Number) for one in setting) or bool(self.at(setting).any())

    def settings(self, modifiers: list[Variable], most: int) -> tuple[list[Setting], int]:
        """Every combination of their values; or, if those are many, the commonest that differ from a usual
        one in one modifier. Also how many combinations that leaves out."""
        choices = [_choices(one) for one in modifiers]
        total = math.prod(map(len, choices))
        if total <= most:
            return [dict(zip(modifiers, values, strict=True)) for values in product(*choices)], 0
        usual: Setting = {}
        for one, values in zip(modifiers, choices, strict=True):
            usual[one] = reference(one)
            if isinstance(one, Factor):
                usual[one] = max(values, key=lambda value: self.units(usual | {one: value}))
        varied = [
            usual | {one: value}
            for one, values in zip(modifiers, choices, strict=True)
            for value in values
            if value != usual[one]
        ]
        kept = [usual, *sorted(varied, key=self.units, reverse=True)[: most - 1]]
        return sorted(kept, key=lambda setting: list(setting.values())), total - len(kept)

    def _candidates(self, given: Setting) -> list[list[Comparison]]:
        """Each with those to take its place if it shows nothing. A list is empty if the data lack it."""
        own = self.variable
        if isinstance(own, Factor):
            has = [self.occurs(given | {own: level}) for level in range(len(own.levels))]
            return [
                [Comparison(own.base, level, given)] if has[level] and has[own.base] else []
                for level in range(len(has))
                if level != own.base
            ]
        assert isinstance(own, Number)
        whole, local = own.distribution, self.distribution(own, given)
        if local is None or len(local.values) < 2 or not self.occurs(given):
            return [[] for _ in range(self._per_setting())]
        if own.straight_on:
            return [[Comparison(whole.values[0], whole.values[-1], given)]]
        chosen = whole if all(map(local.covers, whole.typical())) else local
        return [
            [Comparison(chosen.centre, end, given) for end in ends if local.covers(end)]
            for ends in chosen.others()
        ]

    def overlap(self, number: Number, *settings: Setting) -> tuple[float, float] | None:
        """The range that the units at each of these settings have in common."""
        found = [own.values for one in settings if (own := self.distribution(number, one)) is not None]
        if len(found) < len(settings):
            return None
        low, high = max(values[0] for values in found), min(values[-1] for values in found)
        return (low, high) if low < high else None

    def _where_levels_meet(self, modifiers: list[Variable], made: set[float]) -> list[list[Comparison]]:
        """For levels that share none of a number's typical values with the base, but do share others."""
        own, (number, *others) = self.variable, modifiers
        if not isinstance(own, Factor) or not isinstance(number, Number) or others or number.makes_levels:
            return []
        found = []
        for level in sorted(set(range(len(own.levels))) - made - {own.base}):
            if ends := self.overlap(number, {own: level}, {own: own.base}):
                quarter = (ends[1] - ends[0]) / 4
                middle = roundest(ends[0] + quarter, ends[1] - quarter, ends[0] + 2 * quarter)
                found.append([Comparison(own.base, level, {number: middle})])
        return found

    def _per_setting(self) -> int:
        own = self.variable
        return 1 if isinstance(own, Number) and own.straight_on else len(_choices(own)) - 1

    def _by_encoder(self) -> Plan:
        hypothesis, interactions = self.hypotheses()
        plan = Plan(self.variable, self.places, hypothesis, interactions=interactions)
        settings, unshown = self.settings(list(interactions), max(MOST_COMPARISONS // self._per_setting(), 1))
        wanted = [ones for given in settings for ones in self._candidates(given)]
        if isinstance(self.variable, Factor) and interactions:
            wanted += self._where_levels_meet(list(interactions), {ones[0].end for ones in wanted if ones})
            # Each level's comparisons stay together.
            wanted.sort(key=lambda ones: ones[0].end if ones else -1)
        flat = [one for ones in wanted for one in ones]
        weights: Iterator[Floats] = iter(self.weights(flat) if flat else [])
        outside = 0
        for ones in wanted:
            found = [(one, row) for one, row in zip(ones, weights, strict=False) if np.isfinite(row).all()]
            outside += not found
            plan.comparisons += [(one, row) for one, row in found if not self.is_nothing(row)][:1]
        if unshown:
            names = [one.name for one in interactions]
            plan.remarks.append(
                Note("effect-unshown", name=self.variable.name, others=names, count=float(unshown))
            )
        if outside:
            plan.remarks.append(Note("effect-outside", name=self.variable.name, count=outside))
        if fixed := len(wanted) - outside - len(plan.comparisons):
            plan.remarks.append(Note("effect-fixed", name=self.variable.name, count=fixed))
        return plan

    def _from_the_data(self) -> Plan | None:
        """Rows of the data serve for a covariate that acts alone, even if its term depends on other rows."""
        own, design = self.variable, self.variables.sample.design
        if isinstance(own, Factor):
            rows = design[own.examples][:, self.places]
            others = [level for level in range(len(rows)) if level != own.base]
            weights = rows[others] - rows[own.base]
            plan = Plan(own, self.places, self._span(weights))
            for level, row in zip(others, weights, strict=True):
                if not self.is_nothing(row):
                    plan.comparisons.append((Comparison(own.base, level, {}), row))
            if fixed := len(others) - len(plan.comparisons):
                plan.remarks.append(Note("effect-fixed", name=own.name, count=fixed))
            return plan
        if isinstance(own, Number) and own.straight_on:
            low, high = own.extremes
            row = design[high, self.places] - design[low, self.places]
            return Plan(
                own, self.places, np.eye(1), [(Comparison(own.values[low], own.values[high], {}), row)]
            )
        return None

    def plan(self) -> Plan:
        own = self.variable
        try:
            plan = (None if self.partners else self._from_the_data()) or self._by_encoder()
        except InputError as error:
            by_other_rows = error.note.code == "formula-not-row-by-row"
            remark = Note("effect-cannot-tell", name=own.name, by_other_rows=by_other_rows)
            # Whether it has no effect at all is then known only for a number that acts alone.
            is_testable = isinstance(own, Number) and not self.partners and self._has_intercept()
            size = len(self.places)
            return Plan(own, self.places, np.eye(size)[: size if is_testable else 0], remarks=[remark])
        if isinstance(own, Number) and own.straight_on:
            plan.comparisons = [(one, row * _share_of_range(own)) for one, row in plan.comparisons]
        return plan

    def _has_intercept(self) -> bool:
        return any(not codes for codes, _ in self.variables.terms.values())
