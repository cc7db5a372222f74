"""What an analysis was fitted to: its data, its event, and how the other outcomes were counted."""

from pathlib import Path

from sobrevida.data.table import Table
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.tobit.keys import Tobit
from sobrevida.notes import Note, sentences
from sobrevida.report.naming import data_title
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults


def _values(table: Table, role: str, are_events: bool) -> list[Note]:
    return [
        Note("report-value", column=table.roles[role], value=value) if value else Note("report-empty-value")
        for value, is_event in table.endings[role]
        if is_event == are_events
    ]


def _by_column(table: Table, role: str, is_named: bool) -> list[Note]:
    column, events, others = table.roles[role], _values(table, role, True), _values(table, role, False)
    notes = [Note("report-event-by-column", column=column, values=events, is_named=is_named)]
    if others:
        notes.append(Note("report-others-censored", values=others))
    return notes


def _by_cause(table: Table, apart: bool) -> list[Note]:
    notes = [Note("report-event-by-cause", column=table.roles["cause"], causes=table.causes, apart=apart)]
    role = "event" if "event" in table.endings else "cause"
    if others := _values(table, role, False):
        notes.append(Note("report-others-censored", values=others))
    return notes


def _outcomes(results: StudyResults, name: str, table: Table) -> list[Note]:
    analysis, record = results.study.analyses[name], results.fits[name].record
    is_named = bool(results.vocabularies[name].event_label)
    if isinstance(analysis, Tobit):
        return [Note("report-response", column=table.roles.get("time") or table.roles.get("upper", ""))]
    if table.causes:
        return _by_cause(table, apart=isinstance(analysis, CompetingRisks))
    if roles := [role for role in table.endings if _values(table, role, True)]:
        return [note for role in roles for note in _by_column(table, role, is_named)]
    censored = bool(record.censoring.get("right"))
    return [Note("report-event-by-times", is_named=is_named, censored=censored)]


def _counted(record: FitRecord, table: Table) -> str:
    """What the record's `n` counts. A subject may have several rows."""
    if record.paired:
        return "pairs"
    if "id" in table.roles and "entry" in table.roles:
        return "intervals"
    return "lifetimes" if "id" in table.roles and table.repeats else "units"


def sample_note(results: StudyResults, name: str) -> Note | str:
    """Empty for a result that has no data."""
    record = results.fits[name].record
    dataset = record.analysis.get("dataset", "")
    if record.n is None or (table := results.data.get(dataset)) is None:
        return ""
    censoring = [
        Note("report-censoring", kind=kind, count=count) for kind, count in record.censoring.items() if count
    ]
    counted = Note("report-counted", count=record.n, what=_counted(record, table))
    study = results.study
    title = data_title(study, dataset) if dataset in study.titles else Path(table.source).name
    size = Note("report-sample", dataset=title, size=counted, censoring=censoring)
    return sentences([size, *_outcomes(results, name, table)])
