"""The findings and warnings that a study's page opens with, and with which a run ends."""

from sobrevida.compare.stored import load_comparisons
from sobrevida.notes import Note, verbatim
from sobrevida.report.naming import ranking_in_words
from sobrevida.report.overview import Overview
from sobrevida.results.study import StudyResults
from sobrevida.wording.catalogue import say


def main_findings(results: StudyResults) -> dict[str, list[Note]]:
    """By analysis or comparison. Alternative priors are left out, and so are all but the best compared."""
    comparisons = load_comparisons(results)
    best = {rows[0].analysis for rows in comparisons.values()}
    left_out = {row.analysis for rows in comparisons.values() for row in rows} - best
    left_out |= {other for others in results.study.alternatives.values() for other in others.values()}
    found = {name: list(fit.record.findings) for name, fit in results.fits.items() if name not in left_out}
    for name, rows in comparisons.items():
        if ranking := ranking_in_words(results.study, rows):
            found.setdefault(name, []).append(verbatim(ranking))
    return {name: notes for name, notes in found.items() if notes}


def grouped_warnings(results: StudyResults, names: list[str]) -> dict[Note, list[str]]:
    """The analyses that have each warning."""
    grouped: dict[Note, list[str]] = {}
    for name in names:
        for note in results.fits[name].record.notes:
            grouped.setdefault(note, []).append(name)
    return grouped


def _line(depth: int, text: Note | str) -> str:
    """Users' text may hold line breaks and control characters, which must not reach the terminal."""
    return "  " * depth + "".join(sign if sign.isprintable() else " " for sign in say(text))


def study_summary(results: StudyResults, study: Overview) -> list[str]:
    """Lines for the terminal. A publication's many estimates and warnings are left to its report."""
    lines = [_line(0, Note("report-headline", study=study.name, headline=study.headline))]
    if study.conclusions:
        lines.append(_line(1, study.outcomes))
    if not study.ledger and (findings := main_findings(results)):
        for name, notes in findings.items():
            lines += [_line(1, name), *(_line(2, note) for note in notes)]
        lines.append(_line(1, Note("report-ranges")))
    for (status, reason), names in study.troubles.items():
        lines.append(_line(1, Note("report-trouble", analyses=names, status=status, reason=reason)))
    if not study.ledger:
        for warning, names in grouped_warnings(results, study.warned).items():
            lines.append(_line(1, Note("report-warning", analyses=names, warning=warning)))
    elif study.warned:
        lines.append(_line(1, Note("report-see-warnings", analyses=study.warned)))
    return lines
