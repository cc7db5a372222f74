"""How a note's values appear in a Fluent message, and the functions that messages may call.

    { $x }                          a text; a note, in words; 1,703; 0.25; or a list, as LIST gives it
    { ROUND($x, digits: 3) }        to significant digits; ROUND($x, $digits) if the note gives them
    { FORMAT($x, spec: ".2f") }     as Python's `format` does; "d" gives a row's number with no commas
    { CAPITAL($x) }                 to open a sentence; a symbol or a name in code stays as it is
    { LIST($xs, most: 8) }          with commas, and cut short when there are many
    { QUOTED($xs, most: 8) }        the same, each in quotes
    { JOIN($xs, with: "; ") }       all of them
    { COUNT($xs) -> ... }           selects a plural by a list's length

A flag selects the variant `true` or `false`. A line break in a message is a space; `{"\\u000A"}` is a break.
"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from fluent.runtime import FluentBundle, FluentResource, resolver
from fluent.runtime.types import FluentType
from fluent.syntax import ast
from fluent.syntax.visitor import Visitor

from sobrevida.notes import Note
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import rounded

Say = Callable[[Note], str]
MOST_LISTED = 8
# Fluent limits the length of a value to guard against hostile catalogues. Here the long values are users'.
resolver.MAX_PART_LENGTH = sys.maxsize


class _Whole(FluentType, int):
    def format(self, locale: Any) -> str:
        return f"{int(self):,}"


class _Real(FluentType):
    """Not itself a float, which Fluent would round to three decimals, so that 0.0001 became 0."""

    def __init__(self, value: float) -> None:
        self.value = value

    def format(self, locale: Any) -> str:
        return f"{self.value:g}"


class _Items(FluentType):
    def __init__(self, items: list[Any], say: Say) -> None:
        self.items, self.say = items, say

    def texts(self, most: int | None = None) -> list[str]:
        return [self._text(item) for item in self.items[:most]]

    def _text(self, item: Any) -> str:
        if isinstance(item, Note):
            return self.say(item)
        return f"{item:g}" if isinstance(item, float) else str(item)

    def listed(self, most: int, quoted: bool = False) -> str:
        texts = self.texts(most)
        if quoted:
            texts = [self.say(Note("common-quoted", text=text)) for text in texts]
        if len(self.items) <= most:
            return ", ".join(texts)
        return self.say(Note("common-and-more", items=", ".join(texts), more=len(self.items) - most))

    def format(self, locale: Any) -> str:
        return self.listed(MOST_LISTED)


def _number(value: int | _Real) -> int | float:
    return value.value if isinstance(value, _Real) else int(value)


FUNCTIONS: dict[str, Any] = {
    "ROUND": lambda value, digits=4: rounded(_number(value), int(digits)),
    "CAPITAL": capitalised,
    "FORMAT": lambda value, spec: format(_number(value), spec),
    "LIST": lambda items, most=MOST_LISTED: items.listed(int(most)),
    "QUOTED": lambda items, most=MOST_LISTED: items.listed(int(most), quoted=True),
    "JOIN": lambda items, **options: options["with"].join(items.texts()),
    "COUNT": lambda items: _Whole(len(items.items)),
}


class _JoinLines(Visitor):
    def visit_TextElement(self, node: ast.TextElement) -> None:
        node.value = node.value.replace("\n", " ")


def load_bundle(language: str, path: Path) -> FluentBundle:
    resource = FluentResource(path.read_text("utf-8"))
    _JoinLines().visit(resource)
    bundle = FluentBundle([language], functions=FUNCTIONS, use_isolating=False)
    bundle.add_resource(resource)
    return bundle


def _argument(value: Any, say: Say) -> Any:
    if isinstance(value, Note):
        return say(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        return _Whole(value)
    if isinstance(value, float):
        return _Real(value)
    return _Items(value, say) if isinstance(value, list) else value


def format_message(bundle: FluentBundle, note: Note, say: Say) -> str:
    """Fluent would carry on past a missing value. A sentence with a hole in it must not reach a reader."""
    pattern = bundle.get_message(note.code).value
    assert pattern is not None
    arguments = {name: _argument(value, say) for name, value in note.values.items()}
    text, errors = bundle.format_pattern(pattern, arguments)
    if errors:
        raise LookupError(f"{note.code}: {errors[0]}")
    return str(text)
