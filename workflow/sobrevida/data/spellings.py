"""When two texts are the same value, and when a text is no value at all."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from sobrevida.study.dataset import FileOptions

DASHES = {"-", "--", "–", "—"}
MISSING = {"", "na", "n/a", "n.a.", "<na>", "nan", "nat", "null", "#n/a", "#n/d", "n/d", "."} | DASHES
# Among labels these may mean something, but among numbers or outcomes they are gaps too.
UNKNOWN = {"?", "*", "missing", "unknown", "nd", "n.d.", "#null!"}
UNKNOWN |= {"ausente", "desconhecido", "ignorado", "#nulo!"}
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_WHOLE = re.compile(r"\+?(-?(?:0|[1-9]\d*))(?:[.,]0*)?")
_VALUE_START = re.compile(r"[<>≥≤]?=?\s*[+\-−]?[.,]?\d")


def tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def folded(text: str) -> str:
    return tidy(text).casefold()


def plain_words(text: str) -> list[str]:
    """In lower case, with no accents. A capital begins a word, as in timeToFailure."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    bare = "".join(sign for sign in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(sign))
    return re.findall(r"[a-z]+|\d+", bare.casefold())


def gap_spellings(options: FileOptions) -> set[str]:
    return (MISSING | set(map(folded, options.missing))) - kept_spellings(options)


def kept_spellings(options: FileOptions) -> set[str]:
    return set(map(folded, options.not_missing)) - {""}


def starts_like_a_value(text: str) -> bool:
    """As a number, a date or a time does, and a name does not."""
    return bool(_VALUE_START.match(text.strip()))


def canonical(text: str) -> str:
    """A value in one spelling, so that Yes is yes, and 1.0 is 1."""
    try:
        return f"{float(text.replace(',', '.')):.15g}"
    except ValueError:
        return folded(text)


def digits(text: str) -> str:
    """A number as a label, in which 1.10 is not 1.1, and 007 is not 7. But 1.0 is still 1."""
    whole = _WHOLE.fullmatch(tidy(text))
    return whole[1] if whole else folded(text).replace(",", ".")


def identities(texts: Sequence[str]) -> list[str]:
    """`canonical`, but for texts that it would merge though their digits differ."""
    keys = list(map(canonical, texts))
    forms: dict[str, set[str]] = {}
    for key, text in zip(keys, texts, strict=True):
        forms.setdefault(key, set()).add(digits(text))
    return [key if len(forms[key]) == 1 else digits(text) for key, text in zip(keys, texts, strict=True)]


def identity_among(known: Collection[str], text: str) -> str:
    """The identity of a value that a study names, among those of a column."""
    return digits(text) if digits(text) in known else canonical(text)
