"""Checks of a conclusion that set numbers or intervals of this run against what is claimed."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sobrevida.maths.confidence import Confidence
from sobrevida.notes import Note
from sobrevida.quantities import Scale
from sobrevida.replication.agreement import BORDERLINE_ERRORS, Value
from sobrevida.replication.notation import printed_value
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.outcomes import (
    MIXED,
    NOT_SUPPORTED,
    REVERSED,
    STANDS,
    UNTESTED,
    Tested,
    combined,
    together,
)
from sobrevida.replication.readings import Reading, listed
from sobrevida.results.study import StudyResults
from sobrevida.study.claims import Bounded, Covers, ExcludesZero, OfQuantities, Ordered
from sobrevida.study.statements import Number
from sobrevida.study.symbols import symbol_of
from sobrevida.wording.numbers import digits_apart

# What a number means for a claim: in words, and as an outcome.
Sense = tuple[Note, str]


class Interval(NamedTuple):
    """A one-sided one has no end on its other side."""

    centre: float
    lower: float
    upper: float
    confidence: Confidence
    acts_on: Scale | None

    def note(self, target: float) -> Note:
        limits = [getattr(self, side) for side in self.confidence.sides]
        digits = max(digits_apart(limit, [target]) for limit in limits)
        if len(limits) == 1:
            kind = self.confidence.note
            return Note(
                "interval-value-with-bound", value=self.centre, kind=kind, limit=limits[0], digits=digits
            )
        return Note(
            "conclusion-with-interval",
            value=self.centre,
            lower=self.lower,
            upper=self.upper,
            percent=100 * self.confidence.level,
            digits=digits,
        )


def words_for(results: StudyResults, check: OfQuantities) -> dict[str, str]:
    """What a sentence calls each quantity."""
    words = check.about or [symbol_of(name, results.study.symbols) for name in check.quantities]
    return dict(zip(check.quantities, words, strict=True))


def absent(title: str, about: Note | str) -> Tested:
    return Tested(UNTESTED, [Note("conclusion-no-such-value", title=title, about=about)])


def _read(results: StudyResults, name: str, about: Note | str, found: Note, sense: Sense) -> Tested:
    meaning, outcome = sense
    is_calculated = name in results.study.calculations
    return Tested(outcome, [Reading(results.study.title_of(name), about, found, meaning, is_calculated)])


def _interval(results: StudyResults, analysis: str, name: str, target: float) -> Interval | None:
    """None too if the limit that faces `target` was not asked for, since only that one could exclude it."""
    fit = results.fits[analysis]
    quantity = next((one for one in fit.record.quantities if one.name == name), None)
    if quantity is None:
        return None
    row, confidence = fit.summary[name], fit.record.confidence.at_level(quantity.level)
    centre = row["median" if "median" in row else "estimate"]
    lower = row["lower"] if "lower" in confidence.sides else -math.inf
    upper = row["upper"] if "upper" in confidence.sides else math.inf
    facing = "lower" if centre > target else "upper"
    if facing not in confidence.sides or any(map(math.isnan, (centre, lower, upper))):
        return None
    return Interval(centre, lower, upper, confidence, quantity.acts_on)


def _side(interval: Interval, claimed: str | None) -> Sense:
    if interval.lower <= 0 <= interval.upper:
        return Note("conclusion-includes-zero"), NOT_SUPPORTED
    sign = "positive" if interval.lower > 0 else "negative"
    if claimed is None:
        return Note("conclusion-excludes-zero", sign=sign), STANDS
    meaning = Note("conclusion-sign", sign=sign, as_claimed=sign == claimed)
    return meaning, STANDS if sign == claimed else REVERSED


def excludes_zero(results: StudyResults, check: ExcludesZero) -> Tested:
    parts, words = [], words_for(results, check)
    for index, quantity in enumerate(check.quantities):
        each, signs = [], set()
        for name in check.analyses:
            if (interval := _interval(results, name, quantity, 0)) is None:
                return absent(results.study.title_of(name), words[quantity])
            side = _side(interval, check.sign[index] if check.sign else None)
            each.append(_read(results, name, words[quantity], interval.note(0), side))
            signs.add((interval.acts_on, interval.centre > 0))
        # With no sign claimed, fits on one scale that take opposite sides still do not bear one another out.
        part, at_odds = together(each), len(signs) > len({scale for scale, _ in signs})
        parts.append(part._replace(outcome=MIXED) if part.outcome == STANDS and at_odds else part)
    return together(parts)


def covers(results: StudyResults, check: Covers) -> Tested:
    parts, words = [], words_for(results, check)
    for quantity, target in zip(check.quantities, check.targets, strict=True):
        for name in check.analyses:
            if (interval := _interval(results, name, quantity, target)) is None:
                return absent(results.study.title_of(name), words[quantity])
            holds = interval.lower <= target <= interval.upper
            sense = Note("conclusion-covers", target=target, holds=holds), STANDS if holds else REVERSED
            parts.append(_read(results, name, words[quantity], interval.note(target), sense))
    return together(parts)


def _against_bounds(value: float, check: Bounded) -> Sense:
    if check.reversed_above is not None and value > check.reversed_above:
        return Note("conclusion-opposite", is_above=True, bound=check.reversed_above), REVERSED
    if check.reversed_below is not None and value < check.reversed_below:
        return Note("conclusion-opposite", is_above=False, bound=check.reversed_below), REVERSED
    whose, bound = check.threshold or "claim", check.below if check.above is None else check.above
    holds = (check.above is None or value > check.above) and (check.below is None or value < check.below)
    if bound is None:
        holds = value == check.equals
        meaning = Note("conclusion-equals", target=check.equals, holds=holds)
    elif check.above is not None and check.below is not None:
        meaning = Note("conclusion-range", above=check.above, below=check.below, whose=whose, holds=holds)
    else:
        side = "at" if value == bound else "above" if value > bound else "below"
        meaning = Note("conclusion-bound", side=side, bound=bound, whose=whose, holds=holds)
    return meaning, STANDS if holds else NOT_SUPPORTED


def bounded(numbers: RunNumbers, check: Bounded) -> Tested:
    results = numbers.results
    symbol = symbol_of(check.quantity, results.study.symbols)
    about = check.about or Note("conclusion-statistic-of", statistic=check.statistic, quantity=symbol)
    limits = (check.above, check.below, check.equals, check.reversed_above, check.reversed_below)
    bounds = [bound for bound in limits if bound is not None]
    parts, closing = [], []
    for name in check.analyses:
        found = numbers.of(name).get((check.quantity, check.statistic))
        if found is None or math.isnan(found.value):
            return absent(results.study.title_of(name), about)
        sense = _against_bounds(found.value, check)
        parts.append(_read(results, name, about, _plain(found.value, bounds), sense))
        if any(abs(found.value - bound) < BORDERLINE_ERRORS * found.mcse for bound in bounds):
            closing.append(Note("conclusion-borderline", about=about))
    return together(parts, *closing)


def _plain(value: float, others: Sequence[float]) -> Note:
    whole = math.isfinite(value) and value == round(value) and abs(value) < 1e9
    return Note("conclusion-number", value=int(value) if whole else value, digits=digits_apart(value, others))


def _step(lesser: Value, greater: Value, margin: float) -> str:
    """A gap within Monte Carlo error shows no order, and nor does one whose error does not exist."""
    gap = greater.value - lesser.value
    noise = BORDERLINE_ERRORS * math.hypot(lesser.mcse, greater.mcse)
    if abs(gap) > noise and abs(gap) > margin * max(abs(lesser.value), abs(greater.value)):
        return STANDS if gap > 0 else REVERSED
    return NOT_SUPPORTED


def _value(numbers: RunNumbers, number: Number) -> Value | None:
    if number.printed_in is None:
        return numbers.ours(number)
    return Value(printed_value(str(numbers.find(number))))


def ordered(numbers: RunNumbers, check: Ordered) -> Tested:
    values = {}
    for words, number in check.numbers.items():
        if (found := _value(numbers, number)) is None or math.isnan(found.value):
            return absent(numbers.results.study.title_of(number.analysis), check.about)
        values[words] = found
    outcome = combined(_step(*pair, check.margin) for pair in pairwise(values.values()))
    others = [one.value for one in values.values()]
    each = [
        Note("conclusion-found-as", found=_plain(one.value, others), words=words)
        for words, one in values.items()
    ]
    notes = [
        Note("conclusion-ordered", about=check.about, found=listed(each), outcome=outcome.replace(" ", "_"))
    ]
    if check.margin:
        notes.append(Note("conclusion-margin", percent=100 * check.margin))
    return Tested(outcome, notes)
