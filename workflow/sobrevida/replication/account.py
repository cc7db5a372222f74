"""What a study finds in a publication's printed numbers, in its own words and with this run's counts."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sobrevida.files import read_csv, write_csv
from sobrevida.notes import Note, verbatim
from sobrevida.replication.ledger import Entry, tally
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.statements import stated
from sobrevida.replication.stored_notes import load_notes, save_notes
from sobrevida.study.replication import COUNTS, AccountItem
from sobrevida.wording.catalogue import say

COLUMNS = ("where", "finding")


class Finding(NamedTuple):
    where: str
    # In English, as the CSV file has it. Pages use the note.
    text: str
    note: Note
    # The printed tables that it is about, and how many of its numbers there are of each kind.
    tables: list[str]
    counts: dict[str, int]


def _counts(entries: Sequence[Entry]) -> dict[str, int]:
    """An entry counts under its verdict, and again under its support."""
    found = Counter(word for entry in entries for word in ("total", entry.verdict, entry.support))
    return {name: found[name] for name in COUNTS}


def find(item: AccountItem, ledger: Sequence[Entry], numbers: RunNumbers) -> Finding:
    entries = [entry for entry in ledger if item.rows and item.rows.include(entry._asdict())]
    values = {name: numbers.find(number) for name, number in item.values.items()}
    if (text := stated(item.text, {**_counts(entries), **values}, item.when)) is not None:
        note = verbatim(text)
    else:
        used = {one.analysis for one in item.values.values() if one.printed_in is None}
        statuses = {
            numbers.results.fits[name].record.status for name in used | {one.analysis for one in entries}
        }
        note = Note("ledger-account-without-data" if "no_data" in statuses else "ledger-account-fails")
    return Finding(
        item.where, say(note), note, list(dict.fromkeys(one.table for one in entries)), tally(entries)
    )


def save_account(path: Path, findings: Sequence[Finding]) -> None:
    write_csv(path, COLUMNS, ([one.where, one.text] for one in findings))
    save_notes(
        path, [{"note": one.note.to_json(), "tables": one.tables, "counts": one.counts} for one in findings]
    )


def load_account(path: Path) -> list[Finding]:
    """Results of format 1 have none. With no stored notes, each finding is shown as it was written."""
    if not path.is_file():
        return []
    rows, stored = read_csv(path), load_notes(path)
    if stored is None:
        return [Finding(row["where"], row["finding"], verbatim(row["finding"]), [], {}) for row in rows]
    return [
        Finding(row["where"], row["finding"], Note.from_json(kept["note"]), kept["tables"], kept["counts"])
        for row, kept in zip(rows, stored, strict=True)
    ]
