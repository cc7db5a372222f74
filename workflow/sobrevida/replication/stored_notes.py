"""The coded notes behind the English of a CSV file, kept beside it so that a page can word them afresh."""

from pathlib import Path
from typing import Any

from sobrevida.files import checksum, read_json, write_json


def notes_file(table: Path) -> Path:
    return table.with_name(f"_{table.stem}.json")


def save_notes(table: Path, rows: list[Any]) -> None:
    """One item for each row of the table, which must already be written."""
    write_json(notes_file(table), {"sha256": checksum(table), "rows": rows})


def load_notes(table: Path) -> list[Any] | None:
    """None if there are none, or if the table has changed since they were saved."""
    if not notes_file(table).is_file():
        return None
    stored = read_json(notes_file(table))
    return stored["rows"] if stored["sha256"] == checksum(table) else None
