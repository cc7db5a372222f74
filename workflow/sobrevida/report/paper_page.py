"""What the page of a study that checks a publication has, beyond an ordinary study's."""

from collections.abc import Sequence

from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry
from sobrevida.report.exhibits import Exhibit, PrintedTable
from sobrevida.report.models import design_and_model, distinct_models
from sobrevida.report.reconstructions import changes
from sobrevida.results.study import StudyResults


def _reconstructing(results: StudyResults, ledger: list[Entry]) -> dict[str, list[Note]]:
    """The results that only reconstruct others, each with what it changes."""
    stated = {entry.analysis for entry in ledger}
    found: dict[str, list[Note]] = {}
    for change in changes(results.study, ledger):
        for name in change.analyses:
            if name not in stated:
                found.setdefault(name, []).append(change.note)
    return found


def paper_context(
    results: StudyResults, ledger: list[Entry], exhibits: Sequence[Exhibit]
) -> dict[str, object]:
    models = distinct_models(results)
    numbers = {name: model.number for model in models for name in model.analyses}
    printed = [exhibit for exhibit in exhibits if isinstance(exhibit, PrintedTable)]
    first_warned: dict[Note, str] = {}
    for name, fit in results.fits.items():
        for note in fit.record.notes:
            first_warned.setdefault(note, name)

    def by_model(names: Sequence[str]) -> dict[int | None, list[str]]:
        groups: dict[int | None, list[str]] = {}
        for name in names:
            groups.setdefault(numbers.get(name), []).append(name)
        return groups

    def holding(tables: Sequence[str]) -> list[PrintedTable]:
        return [exhibit for exhibit in printed if set(exhibit.tables) & set(tables)]

    return {
        "models": models,
        "model_numbers": numbers,
        "by_model": by_model,
        "designs": {name: design_and_model(fit.record)[0] for name, fit in results.fits.items()},
        "reconstructing": _reconstructing(results, ledger),
        "varied": {
            other: name for name, others in results.study.alternatives.items() for other in others.values()
        },
        "first_warned": first_warned,
        "holding": holding,
    }
