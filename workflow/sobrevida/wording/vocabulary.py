"""A data set's own words: what its columns, levels, event and times are called.

Notes hold names as files have them. A message marks what a name is of, as in `{ COLUMN($name) }`, and the
vocabulary in use gives the reader's word for it. With none in use, as in an error or a stored file, the name
stays.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from sobrevida.notes import Note, verbatim
from sobrevida.quantities import COEFFICIENT, QUANTILE, Form, Quantity, Term

Field = Literal["survival", "reliability"]
# The units of time that the catalogue can inflect and translate.
KNOWN_UNITS = ("seconds", "minutes", "hours", "days", "weeks", "months", "years", "cycles", "miles")


def spaced(name: str) -> str:
    """A name in code, as words. Any other text stays as it is."""
    return name.replace("_", " ").strip() or name if re.fullmatch(r"[\w-]+", name) else name


@dataclass(frozen=True)
class Vocabulary:
    # Patients have survival, and parts have reliability.
    kind: Field = "reliability"
    # Each is empty where it is not known.
    time_unit: str = ""
    event_label: str = ""
    # By the column's name: its label, the unit of its numbers, and the labels of its levels.
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    levels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # The column whose levels are the groups, causes or stresses of one analysis.
    part_column: str = ""
    # By name: that analysis's quantities, the study's symbols for them, and its formula's terms.
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    terms: Mapping[str, Term] = field(default_factory=dict)

    def column(self, name: str) -> str:
        return self.columns.get(name) or spaced(name)

    def level(self, column: str, level: str) -> str:
        return self.levels.get(column, {}).get(level, level)

    def part(self, label: str) -> str:
        return self.level(self.part_column, label)

    def term(self, name: str) -> Note | str:
        """A column of the design, or a whole term of the formula."""
        term = self.terms.get(name)
        if term is None:
            return self.column(name)
        if term.form is Form.INTERCEPT:
            return Note("name-intercept")
        if term.form is Form.LEVEL and term.stands_alone and len(term.columns) == 1:
            return Note("name-level-against", column=term.columns[0], level=term.level, base=term.base)
        return self.column(name)

    def quantity(self, name: str) -> Note | str:
        """Its symbol, or else words for what it is."""
        if name in self.symbols:
            return self.symbols[name]
        return self.described(self.quantities[name]) if name in self.quantities else self.term(name)

    def described(self, quantity: Quantity) -> Note:
        role = Note("name-role", role=quantity.role.name, words=spaced(quantity.role.name))
        words = role
        if quantity.term:
            term = Note("name-term", term=quantity.term.name)
            words = term if quantity.role == COEFFICIENT else Note("name-role-of-term", role=role, term=term)
        if quantity.at is not None and quantity.role == QUANTILE:
            words = Note("name-quantile", percent=100 * quantity.at, is_median=quantity.at == 0.5)
        elif quantity.at is not None:
            words = Note("name-at", quantity=words, at=float(quantity.at), role=quantity.role.name)
        details = [verbatim(spaced(quantity.case))] if quantity.case else []
        if quantity.part:
            details.append(verbatim(self.part(quantity.part)))
        if quantity.unit is not None:
            details.append(Note("name-of-unit", unit=quantity.unit))
        if quantity.level is not None:
            details.append(Note("name-at-level", percent=100 * quantity.level))
        if quantity.size is not None:
            details.append(Note("name-of-size", size=quantity.size))
        return Note("name-with-details", quantity=words, details=details) if details else words

    @property
    def event(self) -> Note | str:
        return self.event_label or Note("name-event")

    def unit_of_time(self, singular: bool = False) -> Note | str:
        if self.time_unit in KNOWN_UNITS:
            return Note("name-unit", unit=self.time_unit, singular=singular)
        return self.time_unit

    def time(self, number: str) -> Note | str:
        """`number` is already written out."""
        if not self.time_unit:
            return number
        return Note("name-measure", number=number, unit=self.unit_of_time(singular=number == "1"))

    def amount(self, column: str, number: str) -> Note | str:
        unit = self.units.get(column)
        return Note("name-measure", number=number, unit=unit) if unit else number
