"""A study at a glance: what its own page opens with, and what the index and the terminal show."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from sobrevida.compare.ranking import comparison_status
from sobrevida.notes import Note, sentences
from sobrevida.replication.account import Finding, load_account
from sobrevida.replication.conclusions import Conclusion, load_conclusions
from sobrevida.replication.ledger import KINDS, Entry, load_ledger, tally
from sobrevida.replication.outcomes import OUTCOMES
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.study import Study
from sobrevida.wording.catalogue import say

# A status other than `ok`, and the reason for it, in the analysis's own words.
Trouble = tuple[str, str]


def with_impossible_as_part(counts: Mapping[str, int]) -> dict[str, int]:
    """Counts by kind, in which `differs` includes the impossible numbers."""
    whole = {kind: counts.get(kind, 0) for kind in KINDS if kind != "impossible"}
    whole["differs"] += counts.get("impossible", 0)
    return {kind: count for kind, count in whole.items() if count}


def headline_of(counts: Mapping[str, int]) -> Note:
    whole = with_impossible_as_part(counts)
    reproduced, others = whole.pop("reproduced", 0), []
    for kind, count in whole.items():
        part = Note("report-other-verdicts", verdict=kind, count=count)
        if kind == "differs" and counts.get("impossible"):
            part = Note("report-of-which-impossible", differ=part, count=counts["impossible"])
        others.append(part)
    return Note("report-reproduced", reproduced=reproduced, total=sum(counts.values()), others=others)


@dataclass(frozen=True)
class Overview:
    name: str
    study: Study
    ledger: list[Entry]
    conclusions: list[Conclusion]
    account: list[Finding]
    # For each analysis that fits a model to data, whether it converged.
    converged: list[bool]
    troubles: dict[Trouble, list[str]]
    # The other analyses that have warnings.
    warned: list[str]

    @property
    def title(self) -> str:
        return self.study.title or self.name

    @property
    def counts(self) -> dict[str, int]:
        return tally(self.ledger)

    @property
    def troubled(self) -> list[str]:
        return [name for names in self.troubles.values() for name in names]

    @property
    def unreliable(self) -> list[str]:
        return [
            name for (status, _), names in self.troubles.items() if status == "unreliable" for name in names
        ]

    @property
    def outcomes(self) -> Note:
        counts = Counter(conclusion.outcome for conclusion in self.conclusions)
        parts = [
            Note("report-outcome-count", outcome=outcome.replace(" ", "_"), count=counts[outcome])
            for outcome in OUTCOMES
            if counts[outcome]
        ]
        return Note("report-outcomes", total=len(self.conclusions), outcomes=parts)

    @property
    def headline(self) -> Note:
        if self.ledger:
            return headline_of(self.counts)
        if self.converged:
            return Note("report-converged", count=sum(self.converged), total=len(self.converged))
        total = len(self.study.methods)
        return Note("report-have-results", count=total - len(self.troubled), total=total)


def _why_causes_are_lost(record: FitRecord) -> Note:
    """Format 1 does not say which cause a warning is about, so there it takes all the warnings."""
    lost = [cause for cause, status in record.causes.items() if status == "no_estimate"]
    return sentences([note for note in record.notes if note.values.get("cause") in lost] or record.notes)


def _trouble(results: StudyResults, name: str) -> Trouble | None:
    record = results.fits[name].record
    if record.whole_status != "ok":
        reason = record.reason or _why_causes_are_lost(record)
        # Such a fit's other warnings are left to its page, but this one is the likely cause.
        outcomes = [note for note in record.notes if note.code == "formula-uses-outcome"]
        return record.whole_status, say(sentences([reason, *outcomes]), results.vocabularies[name])
    if comparison_status(results, name) != "ok":
        return "unreliable", say(Note("report-unsafe-leave-one-out"))
    return None


def overview(results: StudyResults) -> Overview:
    study, folder = results.study, results.folder
    troubles: dict[Trouble, list[str]] = {}
    warned = []
    for name, fit in results.fits.items():
        if trouble := _trouble(results, name):
            troubles.setdefault(trouble, []).append(name)
        elif fit.record.notes:
            warned.append(name)
    return Overview(
        name=results.name,
        study=study,
        ledger=load_ledger(folder.ledger) if study.replication else [],
        conclusions=load_conclusions(folder.conclusions) if study.replication else [],
        account=load_account(folder.account) if study.replication else [],
        converged=[
            results.fits[name].record.whole_status == "ok"
            for name, analysis in study.analyses.items()
            if (analysis.likelihood or analysis.method == "bayes")
            and results.fits[name].record.status != "no_data"
        ],
        troubles=troubles,
        warned=warned,
    )
