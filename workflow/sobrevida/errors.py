"""Failures that are reported in words, with no traceback."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Literal

from sobrevida.console import harmless
from sobrevida.notes import Note
from sobrevida.quantities import Quantity
from sobrevida.wording.audience import Language, audience, speaking
from sobrevida.wording.catalogue import say

Status = Literal["ok", "no_estimate", "no_data", "unreliable"]
# The exit status after Ctrl-C, as a shell gives it.
INTERRUPTED = 130


class SobrevidaError(Exception):
    """Something that the user can put right. It is put into words only when it is shown."""

    def __init__(self, note: Note) -> None:
        super().__init__(note)
        self.note = note
        # Set for an error that a caller will see outside any job. Otherwise it is the one in use.
        self.language: Language | None = None

    def __str__(self) -> str:
        with speaking(self.language or audience().language):
            return say(self.note)


class InputError(SobrevidaError):
    """A setting, a study file or a data file is invalid."""


class EngineError(SobrevidaError):
    """CmdStan or stanli could not be provided, or could not compile a program."""


class SamplingError(SobrevidaError):
    """The sampler ran, and gave up on this posterior."""


class NoEstimate(SobrevidaError):
    """The data determine no estimate. This is a result, and stops no other analysis."""

    def __init__(
        self, reason: Note, quantities: Iterable[Quantity] = (), supremum: float | None = None
    ) -> None:
        """`quantities` are those that run away, and `supremum` the log-likelihood's least upper bound."""
        super().__init__(reason)
        self.quantities, self.supremum = list(quantities), supremum


@contextmanager
def ending_in_words() -> Iterator[None]:
    """Ends the process with one message, for a failure that the user can put right."""
    try:
        yield
    except SobrevidaError as error:
        sys.exit(harmless(say(Note("run-error", error=error.note))))
    except OSError as error:
        sys.exit(harmless(say(Note("command-system-error", path=error.filename, detail=error.strerror))))


def suggestion(word: object, known: Iterable[str]) -> Note:
    """A sentence that offers the nearest known word, or else lists them."""
    by_folded = {name.casefold(): name for name in known}
    if nearest := get_close_matches(str(word).casefold(), by_folded, n=1):
        return Note("common-did-you-mean", word=by_folded[nearest[0]])
    return Note("common-choices", choices=by_folded.values()) if by_folded else Note("common-no-choices")
