"""The text with which a run ends."""

from sobrevida.compare.ranking import ranking_in_words
from sobrevida.compare.stored import load_comparisons
from sobrevida.errors import listing
from sobrevida.report.overview import Overview
from sobrevida.report.reading import reading
from sobrevida.results.study import StudyResults


def main_findings(results: StudyResults) -> dict[str, list[str]]:
    """Sentences by analysis or comparison. Of compared analyses, only the best speaks."""
    comparisons = load_comparisons(results)
    best = {standings[0].analysis for standings in comparisons.values()}
    silent = {standing.analysis for standings in comparisons.values() for standing in standings} - best
    silent |= {other for others in results.study.alternatives.values() for other in others.values()}
    found = {name: reading(fit) for name, fit in results.fits.items() if name not in silent}
    for name, standings in comparisons.items():
        found[name] = [*found.get(name, []), *filter(None, [ranking_in_words(standings)])]
    return {name: sentences for name, sentences in found.items() if sentences}


def grouped_warnings(results: StudyResults, names: list[str]) -> dict[str, list[str]]:
    """The analyses that have each warning."""
    grouped: dict[str, list[str]] = {}
    for name in names:
        for text in results.fits[name].record.warnings:
            grouped.setdefault(text, []).append(name)
    return grouped


def study_summary(results: StudyResults, study: Overview) -> list[str]:
    """A publication's has its verdicts, and leaves its many estimates and warnings to the report."""
    lines = [f"{study.name}: {study.headline}"]
    if not study.ledger and (findings := main_findings(results)):
        for name, sentences in findings.items():
            lines += [f"  {name}", *(f"    {sentence}" for sentence in sentences)]
        lines.append("  The ranges in brackets are 95% intervals.")
    lines += [
        f"  {', '.join(names)}: {status}. {reason}" for (status, reason), names in study.troubles.items()
    ]
    if not study.ledger:
        lines += [
            f"  {', '.join(names)}: warning. {text}"
            for text, names in grouped_warnings(results, study.warned).items()
        ]
    elif study.warned:
        lines.append(f"  The report has warnings for {listing(study.warned, most=3)}.")
    return ["".join(sign if sign.isprintable() else " " for sign in line) for line in lines]
