"""What the gamma-process regression is, and what it shows."""

from sobrevida.models.gamma_process.keys import GammaProcess
from sobrevida.models.shared.doubts import (
    Grounds,
)
from sobrevida.models.shared.findings import effects, parameter_values
from sobrevida.models.shared.summary import Summary
from sobrevida.notes import Note


def describe(analysis: GammaProcess) -> Note:
    return Note("gamma_process-description", lifetime="bugs" if analysis.form == "bugs" else analysis.family)


def findings(analysis: GammaProcess, summary: Summary) -> list[Note]:
    """No trend is claimed: the shape is that of one unit's hazard, and the population's may differ."""
    return effects(summary, {None: Grounds(summary, summary.sample)}).around([]) or parameter_values(summary)
