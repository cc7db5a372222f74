"""What a sound fit shows. Each model chooses among these, by the types of its quantities."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from sobrevida.maths.families import Family
from sobrevida.notes import Note
from sobrevida.quantities import (
    COEFFICIENT,
    KENDALL_TAU,
    QUANTILE,
    RELIABILITY,
    SHAPE,
    Form,
    Quantity,
    Role,
    Scale,
    names_of,
)

MOST_OF_A_KIND = 6


class Interval(NamedTuple):
    """An estimate, or a posterior median, with its 95% limits."""

    centre: float
    lower: float
    upper: float

    def side_of(self, value: float) -> str:
        """Where the whole interval lies: `above` or `below` the value, or `across` it."""
        if self.lower > value:
            return "above"
        return "below" if self.upper < value else "across"

    def exponentiated(self) -> "Interval":
        return Interval(*(math.exp(min(value, 700)) for value in self))

    @property
    def note(self) -> Note:
        """Such as `2.1 (1.6 to 2.8)`."""
        if math.isnan(self.lower):
            return Note("finding-number", centre=self.centre)
        if math.isnan(self.upper):
            return Note("finding-at-least", centre=self.centre, lower=self.lower)
        return Note("finding-interval", centre=self.centre, lower=self.lower, upper=self.upper)


@dataclass(frozen=True)
class Summary:
    intervals: dict[Quantity, Interval]
    # Those that are fitted, and that all units share.
    parameters: list[Quantity]
    # By kind, for the tests that are of the whole fit.
    p_values: dict[str, float]

    def having(self, *roles: Role) -> dict[Quantity, Interval]:
        return {quantity: found for quantity, found in self.intervals.items() if quantity.role in roles}


def _capped(notes: list[Note]) -> list[Note]:
    if len(notes) <= MOST_OF_A_KIND:
        return notes
    return [*notes[:MOST_OF_A_KIND], Note("finding-more", count=len(notes) - MOST_OF_A_KIND)]


def _whose(quantity: Quantity) -> dict[str, object]:
    labels = [label for label in (quantity.case, quantity.part) if label]
    return {"labelled": bool(labels), "labels": labels}


def parameter_values(summary: Summary) -> list[Note]:
    return _capped(
        [
            Note("finding-value", name=one.name, value=summary.intervals[one].note)
            for one in summary.parameters
        ]
    )


def effects(summary: Summary) -> list[Note]:
    """Of coefficients that act on log time or on the log hazard."""
    notes, entangled = [], []
    for quantity, found in summary.having(COEFFICIENT).items():
        term = quantity.term
        if term is None or term.form is Form.INTERCEPT:
            continue
        if not term.stands_alone:
            entangled.append(quantity)
            continue
        values = {
            "name": quantity.name,
            "is_level": term.form is Form.LEVEL,
            "ratio": found.exponentiated().note,
            "side": found.side_of(0),
        }
        if quantity.acts_on is Scale.LOG_HAZARD:
            notes.append(Note("finding-effect-on-hazard", **values))
        elif quantity.acts_on is Scale.LOG_TIME:
            notes.append(Note("finding-effect-on-life", **values))
    if entangled:
        return [*_capped(notes), Note("finding-not-effects-alone", names=names_of(entangled))]
    return _capped(notes)


def hazard_trends(family: Family, summary: Summary) -> list[Note]:
    """Only for a family whose hazard rises if its shape is above 1, and falls if it is below."""
    if not family.shape_sets_trend:
        return []
    return _capped(
        [
            Note("finding-shape", value=found.note, side=found.side_of(1), **_whose(quantity))
            for quantity, found in summary.having(SHAPE).items()
        ]
    )


def lives(summary: Summary) -> list[Note]:
    notes = []
    for quantity, found in summary.having(QUANTILE, RELIABILITY).items():
        assert quantity.at is not None
        whose = _whose(quantity)
        if quantity.role == QUANTILE:
            value = Note("finding-beyond-the-times") if math.isnan(found.centre) else found.note
            if quantity.at == 0.5:
                notes.append(Note("finding-median", value=value, **whose))
            else:
                notes.append(Note("finding-quantile", percent=100 * quantity.at, value=value, **whose))
        elif not math.isnan(found.lower):
            notes.append(Note("finding-reliability", time=float(quantity.at), value=found.note, **whose))
    return _capped(notes)


def concordance(summary: Summary) -> list[Note]:
    return [Note("finding-kendall-tau", value=found.note) for found in summary.having(KENDALL_TAU).values()]
