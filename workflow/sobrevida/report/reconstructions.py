"""What a reconstruction changes in the analysis that the publication states."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.ledger import Entry
from sobrevida.replication.verdicts import first_match
from sobrevida.report.naming import data_title
from sobrevida.study.dataset import Correction
from sobrevida.study.replication import Reconstruction
from sobrevida.study.study import Study
from sobrevida.study.symbols import symbol_of

# Keys that change no number, or that are compared by what they hold.
_SKIPPED_OF_ANALYSIS = {"description", "sampler", "alternative_priors", "predict", "dataset", "priors"}
_FOR_READERS = {"description", "labels", "time_unit", "event_label", "vocabulary"}
_SKIPPED_OF_DATA = {*_FOR_READERS, "if_absent", "origin", "corrections"}


class Change(NamedTuple):
    note: Note
    # The other analyses, if any, that were fitted for it.
    analyses: list[str]


def _changed_keys(stated: Mapping[str, Any], rebuilt: Mapping[str, Any]) -> list[tuple[str, Any, Any]]:
    pairs = [(key, stated.get(key), rebuilt.get(key)) for key in {**stated, **rebuilt}]
    return [(key, was, now) for key, was, now in pairs if was != now]


def _key_notes(stated: Mapping[str, Any], rebuilt: Mapping[str, Any]) -> list[Note]:
    def shown(value: Any) -> Any:
        if value in (None, [], {}):
            return Note("report-not-given")
        return [f"{key}: {item}" for key, item in value.items()] if isinstance(value, dict) else value

    return [
        Note("report-changed-key", key=key, was=shown(was), now=shown(now))
        for key, was, now in _changed_keys(stated, rebuilt)
    ]


def _prior_notes(study: Study, stated: str, rebuilt: str) -> list[Note]:
    before, after = (getattr(study.analyses[name], "priors", {}) for name in (stated, rebuilt))
    if isinstance(before, str) or isinstance(after, str):
        return _key_notes({"priors": before}, {"priors": after})
    absent = Note("report-not-given")
    return [
        Note("report-changed-prior", name=symbol_of(key, study.symbols), was=was or absent, now=now or absent)
        for key, was, now in _changed_keys(before, after)
    ]


def correction_note(fix: Correction) -> Note:
    if fix.drop:
        return Note("data-row-dropped", row=fix.row, reason=fix.reason)
    return Note(
        "data-row-corrected", row=fix.row, column=fix.column, was=fix.was, now=fix.now, reason=fix.reason
    )


def _data_notes(study: Study, stated: str, rebuilt: str) -> list[Note]:
    names = [study.analyses[name].dataset for name in (stated, rebuilt)]
    before, after = (study.datasets[name] for name in names)
    if before.path != after.path:
        was, now = (data_title(study, name) for name in names)
        notes = [Note("report-changed-data", was=was, now=now)]
        return notes + list(map(correction_note, after.corrections))
    notes = _key_notes(*(one.model_dump(mode="json", exclude=_SKIPPED_OF_DATA) for one in (before, after)))
    notes += [correction_note(fix) for fix in after.corrections if fix not in before.corrections]
    undone = [fix for fix in before.corrections if fix not in after.corrections]
    return notes + [Note("report-correction-undone", row=fix.row) for fix in undone]


def differences(study: Study, stated: str, rebuilt: str) -> list[Note]:
    """Between two results' keys, priors and data."""
    if stated == rebuilt:
        return []
    if not {stated, rebuilt} <= study.analyses.keys():
        was, now = study.title_of(stated), study.title_of(rebuilt)
        return [Note("report-changed-source", was=was, now=now)]
    before, after = (
        study.analyses[name].model_dump(mode="json", exclude=_SKIPPED_OF_ANALYSIS)
        for name in (stated, rebuilt)
    )
    # Two models have different keys, and one that only the stated model has is no change of its own.
    shared = {key: value for key, value in after.items() if key in before}
    keys = _key_notes({key: before[key] for key in shared}, shared)
    return keys + _prior_notes(study, stated, rebuilt) + _data_notes(study, stated, rebuilt)


def _computed_change(study: Study, declared: Reconstruction, entry: Entry) -> list[Note]:
    notes = differences(study, entry.analysis, declared.analysis or entry.analysis)
    if declared.quantity not in (None, entry.quantity):
        was, now = (symbol_of(str(name), study.symbols) for name in (entry.quantity, declared.quantity))
        notes.append(Note("report-changed-reading", was=was, now=now))
    if declared.statistic not in (None, entry.statistic):
        named, held = (Note("table-heading", column=key) for key in (entry.statistic, declared.statistic))
        notes.append(Note("report-changed-reading", was=named, now=held))
    if declared.recipe:
        notes.append(Note("report-changed-by-recipe", recipe=declared.recipe))
    return notes


def changes(study: Study, entries: Iterable[Entry]) -> list[Change]:
    """Each distinct change among the reconstructions that select these printed numbers."""
    reconstructions = study.replication.reconstructions if study.replication else []
    found: dict[Note, dict[str, None]] = {}
    for entry in entries:
        if (declared := first_match(reconstructions, entry._asdict())) is None:
            continue
        notes = [verbatim(declared.changed)] if declared.changed else _computed_change(study, declared, entry)
        if study.starts_from_print(declared):
            notes.append(Note("ledger-from-print"))
        if notes:
            analyses = found.setdefault(sentences(notes), {})
            if declared.analysis not in (None, entry.analysis):
                analyses[str(declared.analysis)] = None
    return [Change(note, list(analyses)) for note, analyses in found.items()]
