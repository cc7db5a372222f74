"""A study at a glance: what its own page opens with, and what the index and the terminal show."""

from collections import Counter
from dataclasses import dataclass

from sobrevida.compare.ranking import comparison_status
from sobrevida.notes import Note, sentences
from sobrevida.replication.conclusions import CHANGED, Conclusion, load_conclusions
from sobrevida.replication.ledger import VERDICTS, Entry, load_ledger
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults

# A status other than `ok`, and the reason for it.
Trouble = tuple[str, Note]


def tally(entries: list[Entry]) -> dict[str, int]:
    """How many entries have each verdict, in the order of VERDICTS."""
    counts = Counter(entry.verdict for entry in entries)
    return {verdict: counts[verdict] for verdict in VERDICTS if counts[verdict]}


@dataclass(frozen=True)
class Overview:
    name: str
    title: str
    citation: str
    analyses: int
    ledger: list[Entry]
    conclusions: list[Conclusion]
    # The analyses that are not sound.
    troubles: dict[Trouble, list[str]]
    # The other analyses that have warnings.
    warned: list[str]

    @property
    def verdicts(self) -> dict[str, int]:
        return tally(self.ledger)

    @property
    def unreliable(self) -> list[str]:
        return [
            name for (status, _), names in self.troubles.items() if status == "unreliable" for name in names
        ]

    @property
    def changed(self) -> list[Conclusion]:
        return [conclusion for conclusion in self.conclusions if conclusion.outcome in CHANGED]

    @property
    def headline(self) -> Note:
        if not self.ledger:
            sound = self.analyses - sum(map(len, self.troubles.values()))
            return Note("report-sound-results", sound=sound, total=self.analyses)
        counts = self.verdicts
        reproduced = counts.pop("reproduced", 0)
        others = [
            Note("report-other-verdicts", verdict=verdict, count=count) for verdict, count in counts.items()
        ]
        return Note("report-reproduced", reproduced=reproduced, total=len(self.ledger), others=others)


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
        return record.whole_status, sentences([reason, *outcomes])
    if comparison_status(results, name) != "ok":
        return "unreliable", Note("report-unsafe-leave-one-out")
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
        title=study.title or results.name,
        citation=study.replication.citation if study.replication else "",
        analyses=len(study.methods),
        ledger=load_ledger(folder.ledger) if study.replication else [],
        conclusions=load_conclusions(folder.conclusions) if study.replication else [],
        troubles=troubles,
        warned=warned,
    )
