"""What a Cox regression is, and what it shows."""

from sobrevida.models.cox.keys import Cox
from sobrevida.models.shared.doubts import (
    Grounds,
)
from sobrevida.models.shared.findings import effects
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note


def describe(analysis: Cox) -> Note:
    return Note("cox-description", ties=analysis.ties.title())


def findings(analysis: Cox, summary: Summary) -> list[Note]:
    return effects(summary, {None: Grounds(summary, summary.sample)}).around([])
