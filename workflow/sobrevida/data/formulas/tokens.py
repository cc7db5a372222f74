"""Splits a formula into names, numbers, texts and signs."""

import re
from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple, cast

from sobrevida.data.formulas.sizes import check_size
from sobrevida.data.spellings import folded
from sobrevida.errors import InputError
from sobrevida.notes import Note

Kind = Literal["word", "quoted", "number", "text", "sign"]
# The range holds the accents that are stored apart from their letters.
WORD = r"[\w.\u0300-\u036f]"
CLOSING = {"(": ")", "[": "]", "{": "}"}
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+|L)?"
_TOKEN = re.compile(
    rf"""(?P<number>{_NUMBER}(?!{WORD}))
    | (?P<word>(?:(?:splines|survival|stats|base)::)?{WORD}+)
    | (?P<text>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')
    | (?P<sign>%in%|%%|%/%|\*\*|&&|\|\||[<>=!]=|\S)""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: Kind
    # A name in backticks is given without them.
    text: str
    start: int
    end: int

    def is_sign(self, *signs: str) -> bool:
        return self.kind == "sign" and self.text in signs


def is_column(name: str, available: Collection[str]) -> bool:
    """In either case, as a table finds its columns."""
    return name in available or folded(name) in map(folded, available)


def spelling(column: str) -> str:
    """How a formula can write the column, anywhere in it."""
    if re.fullmatch(rf"(?![\d.]){WORD}+", column):
        return column
    return "`" + column.replace("`", r"\`") + "`"


def _quoted(formula: str, start: int, available: Collection[str]) -> Token:
    """A backslash lets a backtick into the name, unless the name of a column ends in that backslash."""
    for end in range(start + 1, len(formula)):
        if formula[end] == "`":
            name = formula[start + 1 : end].replace(r"\`", "`")
            if not name.endswith("\\") or is_column(name, available):
                return Token("quoted", name, start, end + 1)
    raise InputError(Note("formula-not-closed", formula=formula, sign="`"))


def _scan(formula: str, available: Collection[str]) -> Iterator[Token]:
    place = 0
    while found := _TOKEN.search(formula, place):
        token = Token(cast(Kind, found.lastgroup), found[0], *found.span())
        if token.is_sign("'", '"'):
            raise InputError(Note("formula-not-closed", formula=formula, sign=token.text))
        if token.is_sign("`"):
            token = _quoted(formula, token.start, available)
        elif token.kind == "word":
            token = token._replace(text=token.text.rpartition("::")[2])  # R's name of a package adds nothing
        place = token.end
        yield token


def tokens_of(formula: str, available: Collection[str]) -> list[Token]:
    """Its brackets are sure to be in pairs."""
    tokens = list(_scan(formula, available))
    opened: list[str] = []
    for token in tokens:
        if token.is_sign(*CLOSING):
            opened.append(token.text)
            check_size("brackets", len(opened))
        elif token.is_sign(*CLOSING.values()):
            if not opened:
                raise InputError(Note("formula-not-opened", formula=formula, sign=token.text))
            if CLOSING[opened[-1]] != token.text:
                break
            opened.pop()
    if opened:
        raise InputError(Note("formula-not-closed", formula=formula, sign=opened[-1]))
    return tokens


def partner(tokens: list[Token], place: int) -> int:
    """The place of the bracket that pairs with the one at `place`."""
    step, depth = 1 if tokens[place].is_sign(*CLOSING) else -1, 0
    while True:
        depth += tokens[place].is_sign(*CLOSING) - tokens[place].is_sign(*CLOSING.values())
        if depth == 0:
            return place
        place += step


def unquoted_name(formula: str, available: Collection[str], holding: str = "") -> str | None:
    """The longest name of a column that needs backticks and is written without, with `holding` in it."""
    bare = folded(re.sub(r"`[^`]*`", "``", formula))
    names = [
        name
        for name in available
        if re.search(WORD, name)
        and not re.fullmatch(f"{WORD}+", name)
        and folded(holding) in folded(name)
        and re.search(f"(?<!{WORD}){re.escape(folded(name))}(?!{WORD})", bare)
    ]
    return max(names, key=len, default=None)
