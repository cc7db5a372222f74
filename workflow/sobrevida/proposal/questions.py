"""What `init` cannot tell from a file, and the answers that it can take."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sobrevida.notes import Note

# As it will stand in the study.
Value = str | list[str] | dict[str, Any]


class Choice(NamedTuple):
    """The keys that an answer sets. One whose value is None is deleted."""

    keys: Mapping[str, Value | None]
    meaning: Note | None = None


class Question(NamedTuple):
    key: str
    text: Note
    choices: Sequence[Choice] = ()
    # For an answer that is typed out: its value, or None if it will not do.
    parse: Callable[[str], str | None] | None = None
    # Whether several choices can be given together, as a list.
    several: bool = False


# Gives None for a question that is left open.
Answerer = Callable[[Question], Choice | None]


def choices_of(key: str, values: Iterable[str]) -> list[Choice]:
    return [Choice({key: value}) for value in values]


def leave_open(question: Question) -> None:
    return None
