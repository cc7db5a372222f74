"""The words that a page puts above a table and its columns.

A model may word its own tables in the catalogue's file for its folder: `<folder>-table-<name>` is a table's
caption, and `<folder>-table-<name>-<column>` the head of a column. What it does not word is shown by name.
"""

from collections.abc import Iterable

from sobrevida.notes import Note
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.wording.catalogue import has_message


def headings_of(columns: Iterable[str]) -> list[Note]:
    """For the columns of the tables that every study has."""
    return [Note("table-heading", column=column) for column in columns]


def spaced(name: str) -> str:
    return name.replace("_", " ")


def model_message(analysis: BaseAnalysis | None, *words: str) -> Note | None:
    """The message `<folder>-<word>-...` of an analysis's model, if there is one. A simulation has none."""
    if analysis is None:
        return None
    code = "-".join([analysis.folder().rpartition(".")[2], *words])
    return Note(code) if has_message(code) else None
