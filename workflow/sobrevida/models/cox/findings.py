"""What a Cox regression is, and what it shows."""

from sobrevida.models.cox.keys import Cox
from sobrevida.models.shared.findings import Summary, effects
from sobrevida.notes import Note


def describe(analysis: Cox) -> Note:
    return Note("cox-description", ties=analysis.ties.title())


def findings(analysis: Cox, summary: Summary) -> list[Note]:
    return effects(summary)
