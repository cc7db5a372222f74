"""Any text as LaTeX that sets that text, and an upper estimate of its width in ems.

The result is ASCII. A character that TeX's own fonts lack is set as its code, such as [U+4E2D].
"""

import math
import re
import unicodedata
from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from sobrevida.tables.characters import (
    ASCII_WIDTHS,
    ESCAPED,
    GREEK,
    LOWERED,
    MATHS,
    MATHS_ACCENTS,
    RAISED,
    TEXT,
    TEXT_ACCENTS,
)

_SCRIPT_SCALE = 0.83
# What a letter in mathematics may take beyond an upright one, and what follows a script.
_ITALIC_SLACK = 0.26
_SCRIPT_SPACE = 0.06
_SENTENCE_SPACE = 0.12
# A word that is too long for its line is broken after these, if that will do.
_JOINTS = (r"\_", "/", "{[}", ",", "-", ":")
_LOW, _HIGH, _GREEK = ("[" + "".join(characters) + "]" for characters in (LOWERED, RAISED, GREEK))
_LONE_LETTER = r"(?<![^\W\d_])(?<![_'\u2019])[A-Za-z]"
# A letter is a variable if a script, an argument or a relation follows it; or if it is an argument, or alone.
_VARIABLE = rf"{_LONE_LETTER}(?={_LOW}|{_HIGH}|_\(|\(| [=<>≤≥] )|(?<=\w\()[a-z](?=\))|\A[a-z]\Z"
# As in λ_(A) or β_age. After any other character, an underscore is part of a name.
_LOWERED_WORD = r"_(?:\((?P<bracketed>[A-Za-z0-9 .,=+-]{1,12})\)|(?P<bare>[A-Za-z0-9]{1,12})\b)"
# As in ^β or ^(λ − 1). With no Greek letter, a caret may be part of any text.
_POWER = rf"{_GREEK}|\({_GREEK}(?:{_GREEK}|[0-9 +−]){{0,8}}\)"
# A character, with its accent and its scripts. Scripts may also stand alone.
_TOKEN = re.compile(
    rf"(?:(?P<symbol>{_GREEK}|{_VARIABLE})|(?P<other>(?!{_LOW}|{_HIGH}).)|(?=.))"
    rf"(?P<accent>[{''.join(MATHS_ACCENTS)}])?"
    rf"(?P<low>{_LOW}{{1,8}})?(?(symbol)(?:{_LOWERED_WORD})?)"
    rf"(?:(?P<high>{_HIGH}{{1,8}})|\^(?P<power>{_POWER}))?",
    re.DOTALL,
)
# Most cells are plain numbers, which are spared the rest.
_NUMBER = re.compile(r"−?[0-9.]*")
_MINUS = re.compile(r"(?<![^\s(\[])-(?=\.?[0-9])")
_OPENING = {
    re.compile(r"(?<![^\s(\[])'(?=\S)"): "\N{LEFT SINGLE QUOTATION MARK}",
    re.compile(r'(?<![^\s(\[])"(?=\S)'): "“",
}


class _Atom(NamedTuple):
    """What a line cannot be broken in."""

    tex: str
    width: float
    maths: bool = False


_SPACE = _Atom(" ", ASCII_WIDTHS[" "])
_BREAK = _Atom(r"\allowbreak{}", 0)


def _ascii_width(text: str) -> float:
    return sum(ASCII_WIDTHS[character] for character in text)


def _character(character: str) -> _Atom:
    if character.isspace():
        return _SPACE
    if character in ASCII_WIDTHS:
        return _Atom(ESCAPED.get(character, character), ASCII_WIDTHS[character])
    if character in TEXT:
        return _Atom(*TEXT[character])
    if character in MATHS:
        return _Atom(*MATHS[character], maths=True)
    letter, *accents = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and len(accents) == 1 and accents[0] in TEXT_ACCENTS:
        base = r"\i" if letter == "i" and unicodedata.combining(accents[0]) == 230 else letter
        return _Atom(f"{TEXT_ACCENTS[accents[0]]}{{{base}}}", ASCII_WIDTHS[letter])
    plain = unicodedata.normalize("NFKC", character)
    # A ligature or a wide letter means what its plain form does. A raised or a circled one does not.
    is_variant = unicodedata.decomposition(character).startswith(("<compat>", "<wide>"))
    if not (is_variant and plain.isascii() and plain.isalnum()):
        plain = f"[U+{ord(character):04X}]"
    return _Atom("".join(ESCAPED.get(one, one) for one in plain), _ascii_width(plain))


def _script_width(script: str) -> float:
    """In mathematics a hyphen is a minus, and letters are wider."""
    return _ascii_width(script.replace("-", "+")) + _ITALIC_SLACK * sum(map(str.isalpha, script))


def _power(text: str) -> _Atom:
    atoms = [_character(character) for character in text.strip("()")]
    return _Atom(" ".join(atom.tex for atom in atoms), _width(atoms))


def _scripts(token: re.Match[str]) -> _Atom | None:
    low = "".join(LOWERED[one] for one in token["low"] or "")
    high = "".join(RAISED[one] for one in token["high"] or "")
    word = token["bracketed"] or token["bare"] or ""
    power = _power(token["power"]) if token["power"] else _Atom(high, _script_width(high))
    if not (low or word or power.tex):
        return None
    upright = word if len(word) <= 1 else r"\mathrm{" + word.replace(" ", r"\,") + "}"
    tex = (f"_{{{low}{upright}}}" if low or word else "") + (f"^{{{power.tex}}}" if power.tex else "")
    width = max(_script_width(low + word), power.width)
    return _Atom(tex, _SCRIPT_SCALE * width + _SCRIPT_SPACE, maths=True)


def _token_atoms(token: re.Match[str]) -> Iterator[_Atom]:
    character, accent = token["symbol"] or token["other"] or "", token["accent"]
    base = _character(character) if character else _Atom("", 0)
    if (token["symbol"] or accent) and character.isascii() and character.isalpha():
        base = _Atom(character, base.width + _ITALIC_SLACK, maths=True)
    if accent and base.maths:
        base = base._replace(tex=f"{MATHS_ACCENTS[accent]}{{{base.tex}}}")
    elif accent:
        yield base
        base = _character(accent)
    scripts = _scripts(token)
    if scripts and base.maths:
        yield _Atom(base.tex + scripts.tex, base.width + scripts.width, maths=True)
    elif scripts:
        yield from (base, scripts._replace(tex="{}" + scripts.tex))
    else:
        yield base


@lru_cache(maxsize=20_000)
def _words(text: str) -> list[list[_Atom]]:
    text = _MINUS.sub("−", unicodedata.normalize("NFC", text))
    for opening, quote in _OPENING.items():
        text = opening.sub(quote, text)
    atoms = (atom for token in _TOKEN.finditer(text) for atom in _token_atoms(token))
    return [list(word) for is_space, word in groupby(atoms, _SPACE.__eq__) if not is_space]


def _width(atoms: Sequence[_Atom]) -> float:
    return sum(atom.width for atom in atoms)


def _space_after(word: Sequence[_Atom]) -> float:
    """TeX leaves more after a stop, even one that a bracket or a quotation mark follows."""
    return _SPACE.width + (0 if word[-1].tex.isalnum() or word[-1].tex == "," else _SENTENCE_SPACE)


def _pieces(word: Sequence[_Atom]) -> list[list[_Atom]]:
    pieces: list[list[_Atom]] = [[]]
    for atom in word:
        pieces[-1].append(atom)
        if atom.tex in _JOINTS and len(pieces[-1]) > 2:
            pieces.append([])
    return [piece for piece in pieces if piece]


def _breakable(word: list[_Atom], room: float) -> list[_Atom]:
    if _width(word) <= room or len(word) == 1:
        return word
    atoms = []
    for piece in _pieces(word):
        for part in [piece] if _width(piece) <= room else [[atom] for atom in piece]:
            atoms += [*part, _BREAK]
    return atoms[:-1]


def _joined(atoms: Sequence[_Atom]) -> str:
    runs = []
    for maths, run in groupby(atoms, lambda atom: atom.maths):
        texts = [atom.tex for atom in run]
        # An empty group keeps two hyphens or commas from becoming one sign.
        runs.append(f"${' '.join(texts)}$" if maths else re.sub(r"([-,])(?=\1)", r"\1{}", "".join(texts)))
    return "".join(runs)


def escape(text: str, room: float = math.inf) -> str:
    """A word that is wider than `room` may be broken."""
    if _NUMBER.fullmatch(text) and width_of(text) <= room:
        return text.replace("−", "${-}$")
    return " ".join(_joined(_breakable(word, room)) for word in _words(text))


@lru_cache(maxsize=20_000)
def width_of(text: str) -> float:
    if _NUMBER.fullmatch(text):
        return _ascii_width(text.replace("−", "+"))
    words = _words(text)
    return sum(map(_width, words)) + sum(map(_space_after, words[:-1]))


def lines_of(text: str, room: float) -> int:
    """At most how many lines the text takes, when it is wrapped to `room`."""
    if width_of(text) <= room:
        return 1
    lines, used = 1, 0.0
    for word in _words(text):
        for is_break, atoms in groupby(_breakable(word, room), _BREAK.__eq__):
            width = _width(list(atoms))
            if used and not is_break and used + width > room:
                lines, used = lines + 1, 0
            used += width
        used += _space_after(word)
    return max(lines, 2)


def widest_word(text: str) -> float:
    return max(map(_width, _words(text)), default=0)


def shortened(text: str, room: float, lines: int) -> str:
    """To so many lines, for a box that cannot run on to another page."""
    if lines_of(text, room) <= lines:
        return text
    lengths = range(min(len(text), math.ceil(lines * room / min(ASCII_WIDTHS.values()))))
    too_long = bisect(lengths, lines, key=lambda length: lines_of(text[:length] + "…", room))
    return text[: max(too_long - 1, 0)] + "…"
