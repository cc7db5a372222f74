"""The replication ledger: a verdict on each printed number."""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from sobrevida.files import number, read_csv, write_csv
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.agreement import Value, agrees, borderline
from sobrevida.replication.stored_notes import load_notes, save_notes
from sobrevida.replication.values import Values, analysis_values
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.replication import Remark, Replication
from sobrevida.wording.catalogue import say

# What each verdict means.
VERDICTS = {
    "reproduced": Note("ledger-means-reproduced"),
    "explained": Note("ledger-means-explained"),
    "misprint": Note("ledger-means-misprint"),
    "differs": Note("ledger-means-differs"),
    "no_data": Note("ledger-means-no-data"),
    "not_comparable": Note("ledger-means-not-comparable"),
}
BORDERLINE = Note("ledger-borderline")

AnyRemark = TypeVar("AnyRemark", bound=Remark)


class Entry(NamedTuple):
    """One printed number, beside ours."""

    study: str
    table: str
    analysis: str
    quantity: str
    statistic: str
    printed: str
    computed: float
    reconstructed: float
    verdict: str
    # In English, as the CSV file has it. Pages use the two fields below.
    reason: str
    # The reason for the verdict. A number that is reproduced needs none.
    note: Note | None = None
    # Whether another seed may change the verdict.
    borderline: bool = False


COLUMNS = Entry._fields[: Entry._fields.index("note")]


def first_match(remarks: Sequence[AnyRemark], row: Mapping[str, str]) -> AnyRemark | None:
    return next((remark for remark in remarks if remark.rows.include(row)), None)


def decide(
    row: Mapping[str, str],
    declared: Replication,
    fit: FitRecord,
    computed: Value | None,
    rebuilt: Value | None,
) -> tuple[str, Note | None]:
    """The verdict and its reason. A declaration never earns a verdict that the numbers do not bear out."""
    printed = row["printed"]
    if own_run := first_match(declared.not_comparable, row):
        return "not_comparable", verbatim(own_run.reason)
    if fit.status == "no_data":
        return "no_data", fit.reason
    if agrees(printed, computed):
        return "reproduced", None
    if fit.status == "unreliable":
        return "differs", Note("ledger-unreliable")
    reconstruction = first_match(declared.reconstructions, row)
    if reconstruction and agrees(printed, rebuilt):
        if reconstruction.fitted:
            return "explained", Note("ledger-fitted", reason=reconstruction.reason)
        return "explained", verbatim(reconstruction.reason)
    if misprint := first_match(declared.misprints, row):
        if misprint.meant is None or agrees(misprint.meant, computed) or agrees(misprint.meant, rebuilt):
            return "misprint", verbatim(misprint.reason)
        return "differs", Note("ledger-misprint-disagrees", meant=misprint.meant)
    if known := first_match(declared.differences, row):
        return "differs", verbatim(known.reason)
    if fit.status == "no_estimate":
        return "differs", fit.reason
    if computed is None or math.isnan(computed.value):
        return "differs", Note("ledger-no-such-value")
    if rebuilt is not None:
        return "differs", Note("ledger-neither-agrees")
    return "differs", Note("ledger-unexplained")


def _is_borderline(verdict: str, printed: str, computed: Value | None, rebuilt: Value | None) -> bool:
    """Only the values that had a say in the verdict count."""
    if verdict == "not_comparable":
        return False
    if verdict == "reproduced":
        return borderline(printed, computed)
    return borderline(printed, computed) or borderline(printed, rebuilt)


def _reason_in_english(note: Note | None, is_borderline: bool) -> str:
    notes = [] if note is None else [note]
    if is_borderline:
        return say(sentences([*notes, BORDERLINE])).strip()
    return say(sentences(notes))


def build_ledger(
    results: StudyResults, declared: Replication, rows: Iterable[Mapping[str, str]]
) -> list[Entry]:

    @cache
    def values(analysis: str, recipe: str | None = None, arguments: str = "{}") -> Values:
        return analysis_values(results, analysis, recipe, json.loads(arguments))

    entries = []
    for row in rows:
        analysis, quantity, statistic = row["analysis"], row["quantity"], row["statistic"]
        computed, rebuilt = values(analysis).get((quantity, statistic)), None
        if source := first_match(declared.reconstructions, row):
            reconstructed = values(source.analysis or analysis, source.recipe, json.dumps(source.arguments))
            rebuilt = reconstructed.get((source.quantity or quantity, source.statistic or statistic))
        verdict, note = decide(row, declared, results.fits[analysis].record, computed, rebuilt)
        is_borderline = _is_borderline(verdict, row["printed"], computed, rebuilt)
        entries.append(
            Entry(
                study=results.name,
                table=row["table"],
                analysis=analysis,
                quantity=quantity,
                statistic=statistic,
                printed=row["printed"],
                computed=math.nan if computed is None else computed.value,
                reconstructed=math.nan if rebuilt is None else rebuilt.value,
                verdict=verdict,
                reason=_reason_in_english(note, is_borderline),
                note=note,
                borderline=is_borderline,
            )
        )
    return entries


def save_ledger(path: Path, entries: Sequence[Entry]) -> None:
    write_csv(path, COLUMNS, ([getattr(entry, column) for column in COLUMNS] for entry in entries))
    save_notes(
        path,
        [
            {"note": entry.note.to_json() if entry.note else None, "borderline": entry.borderline}
            for entry in entries
        ],
    )


def _entry(row: Mapping[str, str], stored: Mapping[str, Any] | None) -> Entry:
    """With no stored note, the whole reason is shown as it was written, and no entry is marked borderline."""
    fields: dict[str, Any] = dict(row)
    fields |= {column: number(row[column]) for column in ("computed", "reconstructed")}
    if stored is None:
        return Entry(**fields, note=verbatim(row["reason"]) if row["reason"] else None)
    note = Note.from_json(stored["note"]) if stored["note"] else None
    return Entry(**fields, note=note, borderline=stored["borderline"])


def load_ledger(path: Path) -> list[Entry]:
    rows = read_csv(path)
    notes = load_notes(path) or [None] * len(rows)
    return [_entry(row, stored) for row, stored in zip(rows, notes, strict=True)]
