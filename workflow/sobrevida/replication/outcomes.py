"""What a check of a conclusion comes to, and how several such make one outcome."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sobrevida.notes import Note
from sobrevida.replication.readings import Reading

STANDS, MIXED, NOT_SUPPORTED, REVERSED, UNTESTED = OUTCOMES = (
    "stands",
    "mixed",
    "not supported",
    "reversed",
    "untested",
)


class Tested(NamedTuple):
    outcome: str
    # The numbers and the sentences that bear it out.
    evidence: Sequence[Note | Reading]


def combined(outcomes: Iterable[str]) -> str:
    found = set(outcomes)
    if UNTESTED in found:
        return UNTESTED
    if len(found) == 1:
        return found.pop()
    return MIXED if found & {STANDS, MIXED} else NOT_SUPPORTED


def together(parts: Sequence[Tested], *closing: Note) -> Tested:
    """A sentence that several parts share, such as whose a threshold is, stands once, at its last place."""
    evidence = [*(one for part in parts for one in part.evidence), *closing]
    return Tested(combined(part.outcome for part in parts), list(dict.fromkeys(evidence[::-1]))[::-1])
