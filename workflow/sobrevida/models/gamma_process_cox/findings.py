"""What the gamma-process Cox model is, and what it shows."""

from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.shared.doubts import (
    Grounds,
)
from sobrevida.models.shared.findings import effects
from sobrevida.models.shared.lives import lives
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note


def describe(analysis: GammaProcessCox) -> Note:
    return Note("gamma_process_cox-description", prior_on=analysis.prior_on, confidence=analysis.confidence)


def findings(analysis: GammaProcessCox, summary: Summary) -> list[Note]:
    grounds = Grounds(summary, summary.sample)
    return effects(summary, {None: grounds}).around(lives(summary, grounds.of_life))
