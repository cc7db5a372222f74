"""Tests a publication's conclusions against this run's results."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sobrevida.compare.ranking import comparison_status
from sobrevida.files import read_csv, write_csv
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.model_checks import better_fit, insensitive, vague_prior
from sobrevida.replication.number_checks import bounded, covers, excludes_zero, ordered
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.outcomes import UNTESTED, Tested, together
from sobrevida.replication.readings import in_sentences
from sobrevida.replication.statements import stated
from sobrevida.replication.stored_notes import load_notes, save_notes
from sobrevida.results.study import StudyResults
from sobrevida.study.claims import (
    AnyCheck,
    AnyClaim,
    BetterFit,
    Bounded,
    Covers,
    ExcludesZero,
    Insensitive,
    Ordered,
    VaguePrior,
    checks_of,
)
from sobrevida.wording.catalogue import say

COLUMNS = ("claim", "where", "outcome", "finding")


class Conclusion(NamedTuple):
    claim: str
    where: str
    outcome: str
    # In English, as the CSV file has it. Pages use the note.
    finding: str
    note: Note


def _statuses(results: StudyResults, check: AnyCheck) -> dict[str, str]:
    """Of each analysis that the check rests on."""
    if isinstance(check, BetterFit):
        return {
            name: comparison_status(results, name) for name in results.study.comparisons[check.comparison]
        }
    if isinstance(check, Ordered):
        names = [number.analysis for number in check.numbers.values() if number.printed_in is None]
    else:
        names = list(check.analyses)
    if isinstance(check, Insensitive):
        names += [other for name in check.analyses for other in results.study.alternatives[name].values()]
    return {name: results.fits[name].record.status for name in names}


def _test(numbers: RunNumbers, check: AnyCheck) -> Tested:
    results = numbers.results
    unusable = [
        Note("conclusion-unusable", title=results.study.title_of(name), status=status)
        for name, status in _statuses(results, check).items()
        if status != "ok"
    ]
    if unusable:
        return Tested(UNTESTED, unusable)
    match check:
        case BetterFit():
            return better_fit(results, check)
        case ExcludesZero():
            return excludes_zero(results, check)
        case Covers():
            return covers(results, check)
        case VaguePrior():
            return vague_prior(results, check)
        case Insensitive():
            return insensitive(results, check)
        case Bounded():
            return bounded(numbers, check)
        case Ordered():
            return ordered(numbers, check)


def conclude(numbers: RunNumbers, claim: AnyClaim) -> Conclusion:
    parts = [_test(numbers, check) for _, check in checks_of(claim)]
    outcome, evidence = together(parts)
    notes = in_sentences(evidence)
    values = {name: numbers.find(number) for name, number in claim.values.items()}
    if context := stated(claim.context, values):
        notes.append(verbatim(context))
    note = sentences(notes)
    return Conclusion(claim.claim, claim.where, outcome, say(note), note)


def save_conclusions(path: Path, conclusions: Sequence[Conclusion]) -> None:
    write_csv(path, COLUMNS, ([getattr(one, column) for column in COLUMNS] for one in conclusions))
    save_notes(path, [one.note.to_json() for one in conclusions])


def load_conclusions(path: Path) -> list[Conclusion]:
    """With no stored notes, each finding is shown as it was written."""
    rows, stored = read_csv(path), load_notes(path)
    notes = map(Note.from_json, stored) if stored else (verbatim(row["finding"]) for row in rows)
    return [Conclusion(**row, note=note) for row, note in zip(rows, notes, strict=True)]
