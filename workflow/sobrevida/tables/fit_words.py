"""What the tables of one fit say about it: its model, its event, its method, and its parts and cases."""

import re
from dataclasses import replace
from typing import Any

from sobrevida.models.registry import MODELS
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.tables.intervals import intervals_in_words
from sobrevida.tables.reader_table import event_sentences
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.vocabulary import Vocabulary


def keys_of(record: FitRecord) -> Any:
    """The class of its model's keys. A simulation or a calculation has none."""
    return MODELS.get(record.analysis.get("model", "")) if record.method in ("mle", "bayes") else None


def _model(record: FitRecord) -> Note:
    model = record.analysis.get("model", "")
    return Note(
        "table-model",
        model=model,
        family=Note("family-title", family=record.analysis.get("family", model)),
        relation=record.analysis.get("relation", ""),
    )


def caption_words(results: StudyResults, name: str) -> Vocabulary:
    """An analysis's vocabulary. Where there is no word for its event, the values that mark it stand in."""
    words, analysis = results.vocabularies[name], results.study.analyses.get(name)
    table = results.data[analysis.dataset] if analysis else None
    if words.event_label or words.kind == "reliability" or table is None or table.second is not None:
        return words
    for role in ("cause", "event"):
        if values := [value for value, is_event in table.endings.get(role, ()) if is_event]:
            return replace(
                words, event_label=Note("table-event-values", column=table.roles[role], values=values)
            )
    return words


def event_of(record: FitRecord) -> list[Note]:
    """A Tobit model is of measurements, which have no event."""
    return [] if keys_of(record) in (Tobit, None) else event_sentences()


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.casefold()))


def caption(record: FitRecord, title: str, *subject: Note) -> list[Note]:
    """What the table holds, from which model, and of which event."""
    model = _model(record)
    # A title such as "Weibull" would only repeat the model's name.
    if _words(title) - _words(say(model)):
        model = Note("table-titled", model=model, title=title)
    return [*subject, Note("table-sentence", text=model), *event_of(record)]


def with_intervals(record: FitRecord, subject: Note) -> Note:
    return Note("table-with-intervals", subject=subject, intervals=intervals_in_words(record))


def status_notes(record: FitRecord) -> list[Note]:
    if record.status == "ok":
        return []
    return [Note("table-no-results", status=record.status), *filter(None, [record.reason])]


def method_notes(record: FitRecord) -> list[Note]:
    if record.method == "bayes":
        return [Note("table-about-posterior"), *status_notes(record)]
    return [*filter(None, [record.method_note]), *status_notes(record)]


def part_in_words(record: FitRecord, part: str) -> Note | str:
    """A margin of a pair has only a number, unless the vocabulary has a word for it."""
    word = vocabulary().part(part)
    return Note("table-margin", margin=part) if record.paired and word == part else word
