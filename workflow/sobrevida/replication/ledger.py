"""The replication ledger: a verdict on each printed number."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sobrevida.files import number, read_csv, write_csv
from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.stored_notes import load_notes, save_notes
from sobrevida.replication.verdicts import PrintedNumber
from sobrevida.study.replication import KEYS, Replication
from sobrevida.wording.catalogue import say

# What each verdict means. They are parted by their support, as every total shows them.
KINDS = {
    "reproduced": Note("ledger-means-reproduced"),
    "predicted": Note("ledger-means-predicted"),
    "fitted": Note("ledger-means-fitted"),
    "misprint": Note("ledger-means-misprint"),
    "impossible": Note("ledger-means-impossible"),
    "differs": Note("ledger-means-differs"),
    "no_data": Note("ledger-means-no-data"),
    "not_comparable": Note("ledger-means-not-comparable"),
}
BORDERLINE = Note("ledger-borderline")
# A ledger of format 1 has no `support`, and says this in the reason of a fitted row.
_FITTED_IN_FORMAT_1 = "constants were fitted to these very numbers"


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
    # In English, as the CSV file has it. Pages use the notes below.
    reason: str
    support: str = ""
    # The reason for the verdict. A number that is reproduced needs none.
    note: Note | None = None
    # For a number that differs, by how much.
    gap: Note | None = None
    # Whether another seed may change the verdict.
    borderline: bool = False

    @property
    def kind(self) -> str:
        return self.support or self.verdict

    @property
    def whole_reason(self) -> Note:
        notes = [self.note, self.gap, BORDERLINE if self.borderline else None]
        return sentences([note for note in notes if note])


COLUMNS = Entry._fields[: Entry._fields.index("note")]


def tally(entries: Iterable[Entry]) -> dict[str, int]:
    """How many entries there are of each kind that occurs, in the order of KINDS."""
    counts = Counter(entry.kind for entry in entries)
    return {kind: counts[kind] for kind in KINDS if counts[kind]}


def _judged(row: Mapping[str, str], declared: Replication, numbers: RunNumbers) -> Entry:
    one = PrintedNumber(row, declared, numbers)
    judgement = one.judge()
    entry = Entry(
        study=numbers.results.name,
        table=row["table"],
        analysis=row["analysis"],
        quantity=row["quantity"],
        statistic=row["statistic"],
        printed=row["printed"],
        computed=math.nan if one.computed is None else one.computed.value,
        reconstructed=math.nan if one.rebuilt is None else one.rebuilt.value,
        reason="",
        borderline=one.is_borderline(judgement.verdict),
        **judgement._asdict(),
    )
    return entry._replace(reason=say(entry.whole_reason))


def build_ledger(numbers: RunNumbers, declared: Replication) -> list[Entry]:
    return [
        _judged(dict(zip(KEYS, key, strict=True), printed=text), declared, numbers)
        for key, text in numbers.printed.items()
    ]


def save_ledger(path: Path, entries: Sequence[Entry]) -> None:
    write_csv(path, COLUMNS, ([getattr(entry, column) for column in COLUMNS] for entry in entries))
    save_notes(
        path,
        [
            {
                "note": entry.note.to_json() if entry.note else None,
                "gap": entry.gap.to_json() if entry.gap else None,
                "borderline": entry.borderline,
            }
            for entry in entries
        ],
    )


def _entry(row: Mapping[str, str], stored: Mapping[str, Any] | None) -> Entry:
    """With no stored note, the whole reason is shown as it was written, and no entry is marked borderline."""
    fields: dict[str, Any] = dict(row)
    fields |= {column: number(row[column]) for column in ("computed", "reconstructed")}
    if "support" not in row and row["verdict"] == "explained":
        fields["support"] = "fitted" if _FITTED_IN_FORMAT_1 in row["reason"] else "predicted"
    if stored is None:
        return Entry(**fields, note=verbatim(row["reason"]) if row["reason"] else None)
    note, gap = (Note.from_json(stored[key]) if stored.get(key) else None for key in ("note", "gap"))
    return Entry(**fields, note=note, gap=gap, borderline=stored["borderline"])


def load_ledger(path: Path) -> list[Entry]:
    rows = read_csv(path)
    notes = load_notes(path) or [None] * len(rows)
    return [_entry(row, stored) for row, stored in zip(rows, notes, strict=True)]
