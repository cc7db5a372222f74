"""Failures that are reported in words, with no traceback."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Literal

Status = Literal["ok", "no_estimate", "no_data", "unreliable"]


class SobrevidaError(Exception):
    """Something that the user can put right."""


class InputError(SobrevidaError):
    """A setting, a study file or a data file is invalid."""


class EngineError(SobrevidaError):
    """CmdStan or stanli could not be provided, or could not compile a program."""


class SamplingError(SobrevidaError):
    """The sampler ran, and gave up on this posterior."""


class NoEstimate(SobrevidaError):
    """The data determine no estimate. This is a result, and stops no other analysis."""

    def __init__(self, reason: str, quantities: Iterable[str] = (), supremum: float | None = None) -> None:
        """`quantities` are those that run away, and `supremum` the log-likelihood's least upper bound."""
        super().__init__(reason)
        self.quantities, self.supremum = list(quantities), supremum


def listing(items: Iterable[object], most: int = 8) -> str:
    """Items separated by commas, cut short when there are many."""
    words = [str(item) for item in items]
    more = f" and {len(words) - most:,} more" if len(words) > most else ""
    return ", ".join(words[:most]) + more


def quoted(names: list[str]) -> str:
    return listing(f"'{name}'" for name in names)


def suggestion(word: object, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else lists them."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(str(word).casefold(), by_folded, n=1)
    if nearest:
        return f"Did you mean '{by_folded[nearest[0]]}'?"
    return f"The choices are: {listing(by_folded.values(), most=20)}." if by_folded else "There are none."
