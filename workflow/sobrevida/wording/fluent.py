"""How a note's values appear in a Fluent message, and the functions that messages may call.

    { $x }                          a text; a note, in words; 1,703; 0.25; or a list, as LIST gives it
    { ROUND($x, digits: 3) }        to significant digits; ROUND($x, $digits) if the note gives them
    { TOLD($x) }                    by the rule for results; TOLD($x, $digits) with `digits_needed`
    { SHARE($x) }, { PERCENT($x) }  a probability, as 0.99967 or 99.967%; or with `digits_of_shares`
    { STATED($x) }                  a number that the study or the data give, in full: 20,000 or 0.25
    { P($x) }                       p = 0.003, or p < 0.001
    { FORMAT($x, spec: ".2f") }     as Python's `format` does; "d" gives a row's number with no commas
    { TYPED($x, spec: ".2f") }      the same, with a decimal point in any language: for a study file's text
    { CAPITAL($x) }                 to open a sentence; a symbol or a name in code stays as it is
    { LIST($xs, most: 8) }          with commas, and cut short when there are many
    { QUOTED($xs, most: 8) }        the same, each in quotes
    { JOIN($xs, with: "; ") }       all of them
    { COUNT($xs) -> ... }           selects a plural by a list's length

These give the reader's word for a name, by the vocabulary in use. Those of one name take a list too.

    { COLUMN($x) }, { LEVEL($column, $x) }, { PART($x) }    a column; its level; a group, cause or stress
    { NOUN($x) }, { CASE($x) }      a column's label with no unit, to go with AMOUNT; a named case
    { SPACED($x) }                  any other key of the study's, with spaces for its underscores
    { QUANTITY($x) }, { TERM($x) }  a row of a summary; a term of a formula, or a column of its design
    { TIME($x) }, { AMOUNT($column, $x) }    a number, perhaps from ROUND, with the unit of time or a column's
    { UNIT() }, { EVENT() }         the unit of time, which is empty if it is not known; the event
    { VOCABULARY() -> ... }         selects `survival` (subjects, events) or `reliability` (units, failures)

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
from sobrevida.wording.audience import audience, vocabulary
from sobrevida.wording.letters import capitalised, spaced
from sobrevida.wording.numbers import p_value_statement, rounded, told, told_share, written
from sobrevida.wording.vocabulary import Vocabulary

Say = Callable[[Note | str], str]
MOST_LISTED = 8
# By Unicode's rule for Brazil zero is singular, though people write "0 linhas".
_PLURAL_RULES = {"pt": "pt_PT"}
# Fluent limits the length of a value to guard against hostile catalogues. Here the long values are users'.
resolver.MAX_PART_LENGTH = sys.maxsize


class _Whole(FluentType, int):
    def format(self, locale: Any) -> str:
        return written(f"{int(self):,}")


class _Real(FluentType):
    """Not itself a float, which Fluent would round to three decimals, so that 0.0001 became 0."""

    def __init__(self, value: float) -> None:
        self.value = value

    def format(self, locale: Any) -> str:
        return written(f"{self.value:g}")


class _Items(FluentType):
    def __init__(self, items: list[Any], say: Say) -> None:
        self.items, self.say = items, say

    def texts(self, most: int | None = None) -> list[str]:
        return [self._text(item) for item in self.items[:most]]

    def _text(self, item: Any) -> str:
        if isinstance(item, Note):
            return self.say(item)
        return written(f"{item:g}") if isinstance(item, float) else str(item)

    def listed(self, most: int, quoted: bool = False) -> str:
        texts = self.texts(most)
        if quoted:
            texts = [self.say(Note("common-quoted", text=text)) for text in texts]
        has_commas = audience().has_decimal_comma and any(isinstance(item, float) for item in self.items)
        joined = ("; " if has_commas else ", ").join(texts)
        if len(self.items) <= most:
            return joined
        return self.say(Note("common-and-more", items=joined, more=len(self.items) - most))

    def format(self, locale: Any) -> str:
        return self.listed(MOST_LISTED)


def _number(value: int | _Real) -> int | float:
    return value.value if isinstance(value, _Real) else int(value)


FUNCTIONS: dict[str, Any] = {
    "ROUND": lambda value, digits=4: written(rounded(_number(value), int(digits))),
    "TOLD": lambda value, digits=3: told(_number(value), int(digits)),
    "SHARE": lambda value, digits=0: told_share(_number(value), int(digits)),
    "PERCENT": lambda value, digits=0: told_share(_number(value), int(digits), percent=True),
    "STATED": lambda value: written(f"{_number(value):,.12g}"),
    "P": lambda value: p_value_statement(_number(value)),
    "CAPITAL": capitalised,
    "FORMAT": lambda value, spec: written(format(_number(value), spec)),
    "TYPED": lambda value, spec: format(_number(value), spec),
    "LIST": lambda items, most=MOST_LISTED: items.listed(int(most)),
    "QUOTED": lambda items, most=MOST_LISTED: items.listed(int(most), quoted=True),
    "JOIN": lambda items, **options: options["with"].join(items.texts()),
    "COUNT": lambda items: _Whole(len(items.items)),
}


def _text(value: Any) -> str:
    return str(value.format(None) if isinstance(value, _Whole | _Real) else value)


def vocabulary_functions(say: Say) -> dict[str, Any]:
    def of_a_name(method: Callable[..., Note | str]) -> Callable[..., Any]:
        def word(*values: Any) -> Any:
            *others, name = values
            if (words := audience().vocabulary) is None:
                return name
            if isinstance(name, _Items):
                return _Items([word(*others, text) for text in name.texts()], say)
            return say(method(words, *others, _text(name)))

        return word

    return {
        "COLUMN": of_a_name(Vocabulary.column),
        "NOUN": of_a_name(Vocabulary.noun),
        "CASE": of_a_name(Vocabulary.case),
        "LEVEL": of_a_name(Vocabulary.level),
        "PART": of_a_name(Vocabulary.part),
        "QUANTITY": of_a_name(Vocabulary.quantity),
        "TERM": of_a_name(Vocabulary.term),
        "TIME": of_a_name(Vocabulary.time),
        "AMOUNT": of_a_name(Vocabulary.amount),
        "SPACED": of_a_name(lambda _, name: spaced(name)),
        "UNIT": lambda: say(vocabulary().unit_of_time()),
        "EVENT": lambda: say(vocabulary().event),
        "VOCABULARY": lambda: vocabulary().kind,
    }


class _JoinLines(Visitor):
    def visit_TextElement(self, node: ast.TextElement) -> None:
        node.value = node.value.replace("\n", " ")


def load_bundle(language: str, path: Path, say: Say) -> FluentBundle:
    resource = FluentResource(path.read_text("utf-8"))
    _JoinLines().visit(resource)
    bundle = FluentBundle(
        [_PLURAL_RULES.get(language, language)],
        functions=FUNCTIONS | vocabulary_functions(say),
        use_isolating=False,
    )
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
