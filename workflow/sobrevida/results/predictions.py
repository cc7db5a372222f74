"""Predictions for new rows, and their files."""

from pathlib import Path
from typing import Any, NamedTuple

from sobrevida.files import read_json, write_columns, write_json
from sobrevida.notes import Note

# Its columns are `row`, and then three for each quantity, such as `median`, `median_lower`, `median_upper`.
FILE = "predictions.csv"
NOTES_FILE = "_predictions.json"
FILES = (FILE, NOTES_FILE)


class Predictions(NamedTuple):
    columns: dict[str, Any]
    notes: list[Note]


def save_predictions(folder: Path, predictions: Predictions) -> None:
    write_json(folder / NOTES_FILE, [note.to_json() for note in predictions.notes])
    write_columns(folder / FILE, predictions.columns)


def load_prediction_notes(folder: Path) -> list[Note]:
    """The warnings. If there are no rows, because the fit is not sound, they say so."""
    return [Note.from_json(note) for note in read_json(folder / NOTES_FILE)]
