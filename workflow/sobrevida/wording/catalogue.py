"""Puts notes into words.

A language is a folder of Fluent files. A code's first word names its file, so `cox-description` is in
`en/cox.ftl`, and a job parses only the files that it uses.
"""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sobrevida.notes import Note

if TYPE_CHECKING:
    from fluent.runtime import FluentBundle

CATALOGUES = Path(__file__).parent
ENGLISH = "en"


def topic_of(code: str) -> str:
    return code.partition("-")[0]


@cache
def _bundle(language: str, topic: str) -> "FluentBundle":
    from sobrevida.wording.fluent import load_bundle  # a job that says nothing is spared the import

    return load_bundle(language, CATALOGUES / language / f"{topic}.ftl")


def has_message(code: str) -> bool:
    """For words that a model may go without."""
    topic = topic_of(code)
    return (CATALOGUES / ENGLISH / f"{topic}.ftl").is_file() and _bundle(ENGLISH, topic).has_message(code)


def say(note: Note | str, language: str = ENGLISH) -> str:
    """The note in words. A user's own text, such as a title in a recipe's plot, stays as it is."""
    if isinstance(note, str):
        return note
    from sobrevida.wording.fluent import format_message

    return format_message(_bundle(language, topic_of(note.code)), note, lambda inner: say(inner, language))
