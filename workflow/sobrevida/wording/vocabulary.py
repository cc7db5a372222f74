"""A data set's own words: what its columns, levels, event and times are called.

Notes hold names as files have them. A message marks what a name is of, as in `{ COLUMN($name) }`, and the
vocabulary in use gives the reader's word for it. With none in use, as in an error or a stored file, the name
stays.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal

from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, QUANTILE, Form, Piece, Quantity, Term
from sobrevida.wording.letters import spaced

Field = Literal["survival", "reliability"]
# The units of time that the catalogue can inflect and translate.
KNOWN_UNITS = {"seconds", "minutes", "hours", "days", "weeks", "months", "years"}
KNOWN_UNITS |= {"cycles", "kilocycles", "revolutions", "miles"}


def _unit(unit: str, singular: bool) -> Note | str:
    return Note("name-unit", unit=unit, singular=singular) if unit in KNOWN_UNITS else unit


def _measure(number: str, unit: str) -> Note:
    if unit[0].isdigit():  # as in 1000 hours
        return Note("name-multiple", number=number, unit=unit)
    return Note("name-measure", number=number, unit=_unit(unit, singular=number == "1"))


def _role(name: str) -> Note:
    return Note("name-role", role=re.sub(r"\W+", "_", name), words=spaced(name))


def _token(text: str) -> Note | float:
    return float(text) if text[0].isdigit() else Note("name-connective", word=text)


def _notation(text: str) -> Note:
    """Its decimals, and the words that join conditions, follow the language."""
    parts = re.split(r"(?<![\w.'])(\d+\.\d+|and|or|not|in)(?![\w'])", text)
    return Note("name-notation", parts=[_token(one) if place % 2 else one for place, one in enumerate(parts)])


@dataclass(frozen=True)
class Vocabulary:
    # Patients have survival, and parts have reliability.
    kind: Field = "reliability"
    # Each is empty where it is not known.
    time_unit: str = ""
    event_label: Note | str = ""
    # By the column's name: its label; that label's words and its unit apart; and the labels of its levels.
    columns: Mapping[str, str] = field(default_factory=dict)
    nouns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    levels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # The column whose levels are the groups, causes or stresses of one analysis.
    part_column: str = ""
    # By name: that analysis's quantities, the study's symbols for them, and its formula's terms.
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    terms: Mapping[str, Term] = field(default_factory=dict)
    # The cases that the study names. Any other is ours, such as the average unit.
    cases: Collection[str] = ()

    def column(self, name: str) -> str:
        return self.columns.get(name) or spaced(name)

    def noun(self, name: str) -> str:
        """Its label with no unit, for a sentence that gives the unit with an amount."""
        return self.nouns.get(name) or self.column(name)

    def level(self, column: str, level: str) -> str:
        return self.levels.get(column, {}).get(level, level)

    def part(self, label: str) -> str:
        return self.level(self.part_column, label)

    def case(self, name: str) -> Note | str:
        return spaced(name) if name in self.cases else Note("name-case", case=name)

    def term(self, name: str) -> Note | str:
        """A column of the design, or a whole term of the formula."""
        term = self.terms.get(name)
        if term is None:
            return self.column(name)
        if term.form is Form.INTERCEPT:
            return Note("name-intercept")
        if not term.pieces:  # of a model's own making, or stored in format 1
            if term.form is Form.LEVEL and term.level is not None and len(term.columns) == 1:
                return Note("name-level", column=self.column(term.columns[0]), level=self._level(term))
            if term.columns and term.form is Form.NUMBER and name not in term.columns:
                return Note("name-own-term", term=name, words=spaced(name))
            return self.column(name)
        pieces = [self._piece(piece) for piece in term.pieces]
        if term.form is Form.LEVEL and term.base is not None:
            base = self._level_of(term.pieces[0], term.base)
            return Note("name-against", level=pieces[0], base=base)
        return pieces[0] if len(pieces) == 1 else Note("name-product", factors=pieces)

    def _level(self, term: Term) -> str:
        return self.level(term.columns[0], term.level or "")

    def _level_of(self, piece: Piece, level: str) -> str:
        return level if any(piece.notation) else self.level(piece.columns[0], level)

    def _piece(self, piece: Piece) -> Note | str:
        word = self.noun if any(piece.notation) or piece.basis else self.column
        words = zip(piece.notation, [*map(word, piece.columns), ""], strict=True)
        name = Note("name-notation", parts=[part for text, own in words for part in (_notation(text), own)])
        if piece.basis:
            return Note(
                "name-basis", name=name, basis=piece.basis, place=piece.level or "", whole=not piece.level
            )
        if piece.level is None:
            return name
        return Note("name-level", column=name, level=self._level_of(piece, piece.level))

    def quantity(self, name: str) -> Note | str:
        """Its symbol, or else words for what it is."""
        if name in self.symbols:
            return self.symbols[name]
        if name in self.quantities:
            return self.described(self.quantities[name])
        # A prior's key may be a role, which stands for that parameter of every cause.
        return self.term(name) if name in self.terms or name in self.columns else _role(name)

    def described(self, quantity: Quantity) -> Note:
        role = _role(quantity.role.name)
        words = role
        if quantity.term:
            term = Note("name-term", term=quantity.term.name)
            words = term if quantity.role == COEFFICIENT else Note("name-role-of-term", role=role, term=term)
        if quantity.at is not None and quantity.role == QUANTILE:
            words = Note("name-quantile", percent=100 * quantity.at, is_median=quantity.at == 0.5)
        elif quantity.at is not None:
            at = float(quantity.at)
            words = Note("name-at", quantity=words, at=at, role=quantity.role.name, column=self.part_column)
        details = [self.case(quantity.case)] if quantity.case else []
        if quantity.part:
            details.append(self.part(quantity.part))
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

    def unit_of_time(self) -> Note | str:
        return _unit(self.time_unit, singular=False)

    def time(self, number: str) -> Note | str:
        """`number` is already written out."""
        return _measure(number, self.time_unit) if self.time_unit else number

    def amount(self, column: str, number: str) -> Note | str:
        unit = self.units.get(column)
        return _measure(number, unit) if unit else number
