"""What a model's findings are made from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from sobrevida.data.sample import Sample
from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.effects import Covariate
from sobrevida.models.shared.estimate_notes import Interval
from sobrevida.models.shared.estimates import Tables
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, Role

# Whatever the level of the intervals. A sentence gives the p-value too.
SIGNIFICANCE = 0.05
# The doubts about a quantity; or the phrases that say whose it is.
NotesOn = Callable[[Quantity], list[Note]]


@dataclass(frozen=True)
class Summary:
    intervals: dict[Quantity, Interval]
    # Those that are fitted, and that all units share.
    parameters: list[Quantity]
    # Of each test, and the value of each Bayesian measure of evidence, by name.
    p_values: dict[str, float]
    evidence: dict[str, float] = field(default_factory=dict)
    confidence: Confidence = field(default_factory=Confidence)
    covariates: list[Covariate] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    # Whether the study names its cases. If not, the only one is the average unit.
    names_cases: bool = False
    units: int = 0
    failures: int = 0
    # A stored result has neither, and nor has a fit that skips its checks. The doubts that need them go.
    sample: Sample | None = None
    tables: Tables = field(default_factory=dict)

    def having(self, *roles: Role) -> dict[Quantity, Interval]:
        return {quantity: found for quantity, found in self.intervals.items() if quantity.role in roles}

    def for_case(self, quantity: Quantity) -> list[Note]:
        """The phrase that says for which unit it is, where units differ."""
        if quantity.case is None:
            return []
        return [
            Note("finding-for-case", case=quantity.case) if self.names_cases else Note("finding-at-the-means")
        ]

    def warns(self, code: str) -> bool:
        return any(note.code == code for note in self.warnings)


def no_notes(quantity: Quantity) -> list[Note]:
    return []


def listed(items: list[Note]) -> Note:
    *others, last = items
    return Note("finding-list", others=others, last=last) if others else last


def with_doubts(finding: Note, doubts: Iterable[Note]) -> Note:
    distinct = list(dict.fromkeys(doubts))
    return Note("finding-with-doubts", finding=finding, doubts=distinct) if distinct else finding
