"""Works out a formula's factors, and fixes what they learn from the data.

That is a factor's levels, a spline's knots, and a summary such as `age.mean()`. New rows get the same.
"""

import ast
import inspect
import re
import warnings
from collections.abc import Callable, Collection, Mapping
from copy import copy
from dataclasses import dataclass, field
from numbers import Number
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sobrevida.data.formula import MARK, Parsed, terms_of
from sobrevida.data.formulas.code import Code, called
from sobrevida.data.formulas.factors import State, has_labels, held_levels, is_factor
from sobrevida.data.formulas.functions import BASES
from sobrevida.data.formulas.rewriting import NAMESPACE, compiled
from sobrevida.data.formulas.sizes import FormulaTooLarge
from sobrevida.data.limits import LIMITS
from sobrevida.errors import InputError
from sobrevida.notes import Note


def _is_summary(value: Any, rows: int) -> bool:
    """A single value, or several that are not one for each row, such as a spline's knots."""
    if isinstance(value, Number | str | np.generic):
        return True
    return isinstance(value, np.ndarray | pd.Series | list | tuple) and np.shape(value)[:1] != (rows,)


def _one_for_each_row(value: Any, rows: int, state: State) -> Any:
    """In a form that formulaic takes for what it is."""
    if hasattr(value, "__formulaic_metadata__"):
        return value
    if not isinstance(value, dict):
        value = value if isinstance(value, pd.Series | pd.DataFrame | pd.Categorical) else np.asarray(value)
        if np.shape(value)[:1] != (rows,):
            raise InputError(Note("formula-not-one-for-each-row"))
    return held_levels(value, state) if has_labels(value) else value


def _check_levels(levels: int) -> None:
    if levels == 1:  # it would have no column, and vanish without a word
        raise InputError(Note("formula-one-level"))
    if levels > LIMITS["levels"]:
        raise InputError(Note("formula-too-many-levels", levels=levels, limit=LIMITS["levels"]))


class Learnt(NamedTuple):
    """Each part of a factor's code that may learn something has a number."""

    summaries: dict[int, Any]
    states: dict[int, State]


@dataclass
class _Factor:
    code: Code
    summaries: dict[int, Any] = field(default_factory=dict)
    states: dict[int, State] = field(default_factory=dict)
    is_fixed: bool = False
    is_condition: bool = False

    def run(self, frame: pd.DataFrame) -> Any:
        def held(number: int, work_out: Callable[[], Any]) -> Any:
            if number in self.summaries:
                return self.summaries[number]
            value = work_out()
            if not self.is_fixed and _is_summary(value, len(frame)):
                self.summaries[number] = value
            return value

        columns = {alias: frame[column] for alias, column in self.code.columns.items()}
        keepers = {"_held_": held, "_states_": lambda number: self.states.setdefault(number, {})}
        with warnings.catch_warnings(action="ignore"):  # a value that is not finite is reported with its row
            value = eval(compiled(self.code), NAMESPACE | columns | keepers)
        value = _one_for_each_row(value, len(frame), self.states.setdefault(0, {}))
        if not self.is_fixed and is_factor(value):
            _check_levels(len(value.cat.categories))
        self.is_fixed, self.is_condition = True, getattr(value, "dtype", None) == np.bool_
        return value


def learn(code: Code, frame: pd.DataFrame) -> Learnt | None:
    """All but the levels, which must be those of the fitted rows. None if it fails on these rows."""
    factor = _Factor(code)
    try:
        factor.run(frame)
    except Exception:  # a formula is code, and may raise anything
        return None
    for state in factor.states.values():
        state.pop("levels", None)
    return Learnt(factor.summaries, factor.states)


def _cause(code: Code, frame: pd.DataFrame) -> Note:
    """Of a failure that came from Python or a library, whose own words would mean little to a user."""
    for call in ast.walk(code.tree):
        if isinstance(call, ast.Call) and inspect.isfunction(function := NAMESPACE.get(called(call) or "")):
            parameters = inspect.signature(function).parameters
            for name in (given.arg for given in call.keywords):
                if name and name not in (*parameters, "na_rm"):
                    if called(call) in ("I", "ifelse"):
                        return Note("formula-single-equals")
                    return Note("formula-unknown-argument", argument=name.replace("_", "."))
    labelled = [column for column in code.columns.values() if is_factor(frame[column])]
    for columns in [*([one] for one in labelled), labelled]:
        numbers = {column: np.arange(1.0, len(frame) + 1) for column in columns}
        if columns and learn(code, pd.DataFrame(dict(frame.items()) | numbers)):
            return Note("formula-needs-numbers", column=columns[0])
    if code.function in BASES:
        return Note("formula-basis-arguments", function=code.function)
    return Note("formula-cannot-be-evaluated")


class Fixed:
    """The first rows that it is given are the data. It treats any later ones as new rows."""

    def __init__(self, source: str, parsed: Parsed, learnt: Mapping[str, Learnt]) -> None:
        """`learnt` is what some factors know beforehand, by their placeholders."""
        self.source, self.formula, self.codes = source, parsed.formula, parsed.factors
        self._factors = {one: _Factor(code, *learnt.get(one, ())) for one, code in parsed.factors.items()}

    def learnt(self, placeholder: str) -> Learnt:
        return Learnt(self._factors[placeholder].summaries, self._factors[placeholder].states)

    def fault(self, code: Code, cause: Note) -> InputError:
        return InputError(Note("formula-term-fault", source=self.source, term=code.written, fault=cause))

    def values(self, frame: pd.DataFrame) -> dict[str, Any]:
        """Of each factor, by its placeholder."""
        values = {}
        for placeholder, factor in self._factors.items():
            try:
                values[placeholder] = factor.run(frame)
            except FormulaTooLarge as error:
                raise FormulaTooLarge(self.fault(factor.code, error.note).note) from None
            except InputError as error:
                raise self.fault(factor.code, error.note) from None
            except Exception:  # a formula is code, and may raise anything
                raise self.fault(factor.code, _cause(factor.code, frame)) from None
        return values

    def only(self, placeholders: Collection[str]) -> "Fixed":
        """These of its factors, with what they have learnt."""
        part = copy(self)
        part.codes = {one: self.codes[one] for one in self.codes if one in placeholders}
        part._factors = {one: self._factors[one] for one in part.codes}
        return part

    def value(self, placeholder: str, frame: pd.DataFrame) -> Any:
        """Of one factor, on rows that it is known to take."""
        return self._factors[placeholder].run(frame)

    @property
    def has_code(self) -> bool:
        return any(not isinstance(code.tree, ast.Name) for code in self.codes.values())

    @property
    def depends_on_counts(self) -> bool:
        """Whether it has learnt anything but levels, as center(x) does."""
        return any(
            factor.summaries or any(state.keys() - {"levels"} for state in factor.states.values())
            for factor in self._factors.values()
        )

    def conditions_unlike_r(self) -> list[Note]:
        """To R a condition is a factor, so in a product it has a column for FALSE, if no other term has."""
        terms = terms_of(self.formula)
        return [
            Note("formula-condition-unlike-r", term=self.term_as_typed(term), condition=factor.code.written)
            for term, own in zip(self.formula, terms, strict=True)
            for placeholder, factor in self._factors.items()
            if factor.is_condition and {placeholder} < own and own - {placeholder} not in terms
        ]

    def as_written(self, name: str) -> str:
        """Formulaic's name for a term or a column of the design, with the factors' own names in it."""
        return re.sub(f"{MARK}\\d+{MARK}", lambda found: self.codes[found[0]].name, name)

    def term_name(self, term: Any) -> str:
        """A column's name is in backticks if it could be taken for a product, or for the intercept."""
        names = []
        for factor in term.factors:
            name, code = self.as_written(factor.expr), self.codes.get(factor.expr)
            unclear = code and isinstance(code.tree, ast.Name) and (":" in name or name == "1")
            names.append(f"`{name}`" if unclear else name)
        return ":".join(names)

    def term_as_typed(self, term: Any) -> str:
        return ":".join(
            self.codes[factor.expr].written if factor.expr in self.codes else factor.expr
            for factor in term.factors
        )
