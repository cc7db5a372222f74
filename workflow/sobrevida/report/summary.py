"""The findings and warnings that a study's page opens with, and with which a run ends."""

from typing import NamedTuple

from sobrevida.compare.stored import load_comparisons
from sobrevida.console import one_line
from sobrevida.notes import Note
from sobrevida.report.naming import ranking_in_words
from sobrevida.report.overview import Overview
from sobrevida.results.predictions import load_prediction_notes
from sobrevida.results.record import finding_and_doubts
from sobrevida.results.study import StudyResults
from sobrevida.wording.catalogue import say


class Finding(NamedTuple):
    text: str
    doubts: list[str]


def findings_of(results: StudyResults, name: str) -> list[Finding]:
    """In the analysis's own words."""
    words = results.vocabularies[name]
    return [
        Finding(say(finding, words), [say(doubt, words) for doubt in doubts])
        for finding, doubts in map(finding_and_doubts, results.fits[name].record.findings)
    ]


def main_findings(results: StudyResults) -> list[tuple[str, str, list[Finding]]]:
    """Of each analysis, and then of each comparison, with the anchor of its part of the page.

    Alternative priors are left out, and so are all but the best of those compared, which the ranking names.
    """
    comparisons = load_comparisons(results)
    best = {rows[0].analysis for rows in comparisons.values()}
    left_out = {row.analysis for rows in comparisons.values() for row in rows} - best
    left_out |= {other for others in results.study.alternatives.values() for other in others.values()}
    found = [
        (name, f"analysis-{name}", findings_of(results, name))
        for name in results.fits
        if name not in left_out
    ]
    for name, rows in comparisons.items():
        if ranking := ranking_in_words(results.study, rows):
            found.append((name, f"comparison-{name}", [Finding(ranking, [])]))
    return [(name, anchor, findings) for name, anchor, findings in found if findings]


def grouped_warnings(results: StudyResults, names: list[str]) -> dict[str, list[str]]:
    """The analyses that have each warning."""
    grouped: dict[str, list[str]] = {}
    for name in names:
        for note in results.fits[name].record.notes:
            grouped.setdefault(say(note, results.vocabularies[name]), []).append(name)
    return grouped


def _line(depth: int, text: Note | str) -> str:
    return "  " * depth + one_line(say(text))


def study_summary(results: StudyResults, study: Overview) -> list[str]:
    """Lines for the terminal. A publication's many estimates and warnings are left to its report."""

    def titled(*names: str) -> list[str]:
        return [results.study.titles.get(name, name) for name in names]

    lines = [_line(0, Note("report-headline", study=study.name, headline=study.headline))]
    if study.conclusions:
        lines.append(_line(1, study.outcomes))
    for name, _, findings in [] if study.ledger else main_findings(results):
        lines.append(_line(1, *titled(name)))
        for finding in findings:
            lines += [
                _line(2, finding.text),
                *(_line(3, Note("report-doubt", doubt=one)) for one in finding.doubts),
            ]
    for (status, reason), names in study.troubles.items():
        lines.append(_line(1, Note("report-trouble", analyses=titled(*names), tag=status, reason=reason)))
    if study.ledger:
        if study.warned:
            lines.append(_line(1, Note("report-see-warnings", analyses=study.warned)))
        return lines
    warnings = grouped_warnings(results, study.warned)
    for name in results.study.predicting:
        if name not in study.troubled:
            for note in load_prediction_notes(results.folder.analysis(name)):
                warnings.setdefault(say(note, results.vocabularies[name]), []).append(name)
    for warning, names in warnings.items():
        lines.append(_line(1, Note("report-warning", analyses=titled(*names), warning=warning)))
    return lines
