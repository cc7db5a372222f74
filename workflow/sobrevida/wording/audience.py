"""Whom the words are for: the language and the vocabulary that are in use.

A job sets the language once, and whatever shows an analysis sets that analysis's vocabulary around it.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import Literal, NamedTuple

from sobrevida.wording.vocabulary import Vocabulary

Language = Literal["en", "pt"]
ENGLISH: Language = "en"
PORTUGUESE: Language = "pt"
LANGUAGES = (ENGLISH, PORTUGUESE)


class Audience(NamedTuple):
    language: Language = ENGLISH
    vocabulary: Vocabulary | None = None

    @property
    def has_decimal_comma(self) -> bool:
        return self.language == PORTUGUESE


_OF_FILES = Audience()
_IN_USE = ContextVar("audience", default=_OF_FILES)


def audience() -> Audience:
    return _IN_USE.get()


def vocabulary() -> Vocabulary:
    """The one in use, or else one with no words of its own."""
    return audience().vocabulary or Vocabulary()


@contextmanager
def _addressing(new: Audience) -> Iterator[None]:
    token = _IN_USE.set(new)
    try:
        yield
    finally:
        _IN_USE.reset(token)


def speaking(language: Language) -> AbstractContextManager[None]:
    return _addressing(audience()._replace(language=language))


def using(words: Vocabulary) -> AbstractContextManager[None]:
    return _addressing(audience()._replace(vocabulary=words))


def as_in_files() -> AbstractContextManager[None]:
    """For CSV and JSON files, which are in English, with decimal points and the names of the data."""
    return _addressing(_OF_FILES)
