"""What the gamma-process Cox model is, and what it shows."""

from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.shared.findings import Summary, effects, lives
from sobrevida.notes import Note


def describe(analysis: GammaProcessCox) -> Note:
    return Note("gamma_process_cox-description", prior_on=analysis.prior_on, confidence=analysis.confidence)


def findings(analysis: GammaProcessCox, summary: Summary) -> list[Note]:
    return [*effects(summary), *lives(summary)]
