"""What a set of Kaplan-Meier curves is, and what it shows."""

from sobrevida.models.curves.fit import LOG_RANK
from sobrevida.models.curves.keys import KaplanMeier
from sobrevida.models.shared.findings import Summary, lives
from sobrevida.notes import Note


def describe(analysis: KaplanMeier) -> Note:
    scale = Note("curves-scale", intervals=analysis.intervals)
    if analysis.group:
        return Note("curves-description-by-group", group=analysis.group, scale=scale)
    return Note("curves-description", scale=scale)


def findings(analysis: KaplanMeier, summary: Summary) -> list[Note]:
    if (p_value := summary.p_values.get(LOG_RANK)) is None:
        return lives(summary)
    comparison = Note(
        "curves-log-rank", group=analysis.group, differ=p_value < 0.05, tiny=p_value <= 1e-4, p_value=p_value
    )
    return [comparison, *lives(summary)]
