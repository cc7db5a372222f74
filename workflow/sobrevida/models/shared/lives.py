"""Findings on how long units last: quantiles, mean lives, and shares at stated times."""

import math
from collections.abc import Callable, Iterable

from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.summary import NotesOn, Summary, no_notes, with_doubts
from sobrevida.notes import Note
from sobrevida.quantities import MEAN_LIFE, QUANTILE, RELIABILITY, Quantity, Role, names_of

# Beyond so many groups, cases or causes, or so many times for one of them, the rest is only named.
MOST_TOLD = 12
CLAUSES_IN_A_SENTENCE = 4
Clause = Callable[[Quantity, Interval], Note]


def sentence(whose: list[Note], clauses: list[Note]) -> Note:
    return Note("finding-sentence", parts=[*whose, Note("finding-clauses", clauses=clauses)])


def left_to_the_table(quantities: Iterable[Quantity]) -> list[Note]:
    names = names_of(quantities)
    return [Note("finding-left-to-the-table", names=names)] if names else []


def life_clause(quantity: Quantity, value: Note) -> Note:
    """`value` opens with its verb."""
    if quantity.at is None:
        return Note("finding-mean-life", value=value)
    if quantity.role == QUANTILE:
        percent = round(100 * quantity.at, 10)
        return Note("finding-life-quantile", percent=percent, is_median=quantity.at == 0.5, value=value)
    return Note("finding-share-at", role=quantity.role.name, time=float(quantity.at), value=value)


def fitted_clause(quantity: Quantity, found: Interval) -> Note:
    is_time = quantity.role in (QUANTILE, MEAN_LIFE)
    return life_clause(
        quantity, Note("finding-is", estimate=found.as_time() if is_time else found.as_share())
    )


def lives(
    summary: Summary,
    doubts: NotesOn,
    whose: NotesOn = no_notes,
    roles: tuple[Role, ...] = (QUANTILE, RELIABILITY, MEAN_LIFE),
    clause: Clause | None = None,
) -> list[Note]:
    """Those of one unit that have the same doubts share a sentence. Only its own `clause` can word a gap."""
    by_unit: dict[tuple[str | None, str | None], list[Quantity]] = {}
    notes, left = [], []
    for role in roles:
        for quantity, found in summary.having(role).items():
            if clause or math.isfinite(found.centre):
                by_unit.setdefault((quantity.case, quantity.part), []).append(quantity)
            elif math.isinf(found.centre):
                left.append(quantity)
    for place, quantities in enumerate(by_unit.values()):
        room = MOST_TOLD if place < MOST_TOLD else 0
        left += quantities[room:]
        alike: dict[tuple[Note, ...], list[Note]] = {}
        for quantity in quantities[:room]:
            said = (clause or fitted_clause)(quantity, summary.intervals[quantity])
            alike.setdefault(tuple(doubts(quantity)), []).append(said)
        phrases = [*summary.for_case(quantities[0]), *whose(quantities[0])]
        for shared, clauses in alike.items():
            count = math.ceil(len(clauses) / CLAUSES_IN_A_SENTENCE)
            size = math.ceil(len(clauses) / count)
            notes += [
                with_doubts(sentence(phrases, clauses[start : start + size]), shared)
                for start in range(0, len(clauses), size)
            ]
    return notes + left_to_the_table(left)
