"""A study at a glance: what its own page opens with, and what the index and the terminal show."""

from collections import Counter
from dataclasses import dataclass

from sobrevida.compare.ranking import standing_status
from sobrevida.replication.conclusions import CHANGED, Conclusion, load_conclusions
from sobrevida.replication.ledger import VERDICTS, Entry, load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.wording.numbers import counted

_PHRASES = {
    "explained": ("is explained by a reconstruction", "are explained by a reconstruction"),
    "misprint": ("is a misprint", "are misprints"),
    "differs": ("differs", "differ"),
    "no_data": ("has no data", "have no data"),
    "not_comparable": ("is not comparable", "are not comparable"),
}


def tally(entries: list[Entry]) -> dict[str, int]:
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
    # The analyses that are not sound, by their status and its reason.
    troubles: dict[tuple[str, str], list[str]]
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
    def headline(self) -> str:
        if not self.ledger:
            return (
                f"{self.analyses - sum(map(len, self.troubles.values()))} of "
                f"{counted(self.analyses, 'analysis', 'analyses')} gave a sound result."
            )
        counts = self.verdicts
        held = counts.pop("reproduced", 0)
        rest = ", ".join(counted(count, *_PHRASES[verdict]) for verdict, count in counts.items())
        opening = (
            f"{held:,} of {counted(len(self.ledger), 'printed number')} {'is' if held == 1 else 'are'} "
            "reproduced"
        )
        return f"{opening}; {rest}." if rest else f"{opening}."


def overview(results: StudyResults) -> Overview:
    study, folder = results.study, results.folder
    troubles: dict[tuple[str, str], list[str]] = {}
    warned = []
    for name, fit in results.fits.items():
        if fit.record.status != "ok":
            troubles.setdefault((fit.record.status, fit.record.warnings[0]), []).append(name)
        elif fit.record.whole_status != "ok":
            reason = next(text for text in fit.record.warnings if "no_estimate" in text)
            troubles.setdefault(("no_estimate", reason), []).append(name)
        elif standing_status(results, name) != "ok":
            reason = (
                "Its estimates passed, but leave-one-out is unsafe for some units even after refits: see "
                "loo.csv."
            )
            troubles.setdefault(("unreliable", reason), []).append(name)
        elif fit.record.warnings:
            warned.append(name)
    return Overview(
        name=results.name,
        title=study.title or results.name,
        citation=study.replication.citation if study.replication else "",
        analyses=len(study.kinds),
        ledger=load_ledger(folder.ledger) if study.replication else [],
        conclusions=load_conclusions(folder.conclusions) if study.replication else [],
        troubles=troubles,
        warned=warned,
    )
