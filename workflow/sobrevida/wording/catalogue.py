"""Puts notes into words.

A language is a folder of Fluent files. A code's first word names its file, so `cox-description` is in
`en/cox.ftl`, and a job parses only the files that it uses. `audience` says which language is in use.
"""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from sobrevida.notes import Note
from sobrevida.wording.audience import ENGLISH, as_in_files, audience, using
from sobrevida.wording.vocabulary import Vocabulary

if TYPE_CHECKING:
    from fluent.runtime import FluentBundle

CATALOGUES = Path(__file__).parent


def topic_of(code: str) -> str:
    return code.partition("-")[0]


@cache
def _has_topic(language: str, topic: str) -> bool:
    return (CATALOGUES / language / f"{topic}.ftl").is_file()


@cache
def _bundle(language: str, topic: str) -> "FluentBundle":
    from sobrevida.wording.fluent import load_bundle  # a job that says nothing is spared the import

    return load_bundle(language, CATALOGUES / language / f"{topic}.ftl", say)


def has_message(code: str, language: str = ENGLISH) -> bool:
    """For words that a model may go without."""
    topic = topic_of(code)
    return _has_topic(language, topic) and _bundle(language, topic).has_message(code)


def say(note: Note | str, words: Vocabulary | None = None) -> str:
    """The note in words. A user's own text, such as a title in a recipe's plot, stays as it is."""
    if isinstance(note, str):
        return note
    if words is not None:
        with using(words):
            return say(note)
    from sobrevida.wording.fluent import format_message

    # A model that someone adds to their copy need not be translated.
    language = audience().language if has_message(note.code, audience().language) else ENGLISH
    return format_message(_bundle(language, topic_of(note.code)), note, say)


def say_as_in_files(note: Note | str) -> str:
    with as_in_files():
        return say(note)
