"""What the gamma-process regression is, and what it shows."""

from sobrevida.models.gamma_process.keys import GammaProcess
from sobrevida.notes import Note


def describe(analysis: GammaProcess) -> Note:
    return Note("gamma_process-description", lifetime="bugs" if analysis.form == "bugs" else analysis.family)
