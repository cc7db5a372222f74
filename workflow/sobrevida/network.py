"""Downloads a file: whom to trust, when to try again, and when to give up."""

import ssl
import sys
import time
from collections.abc import Callable
from http.client import HTTPException, IncompleteRead
from pathlib import Path
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

from sobrevida.notes import Note
from sobrevida.progress import tell

PATIENCE_SECONDS = 8.0
# Before each further attempt.
PAUSES_SECONDS = (1.0, 2.0, 4.0)
MOST_BYTES = 500_000_000
FAILURES = (OSError, HTTPException)


def _trust() -> ssl.SSLContext:
    """The system's or the user's certificates, and certifi's, since python.org's macOS Python has none."""
    import certifi

    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


def _may_pass(error: Exception, answered: bool) -> bool:
    """A host that is busy, or that broke off, is worth another try. One that is out of reach is not."""
    if isinstance(error, HTTPError):
        return error.code in (408, 429) or error.code >= 500
    cause = error.reason if isinstance(error, URLError) else error
    broke_off = isinstance(cause, ConnectionResetError | IncompleteRead | ssl.SSLEOFError)
    return broke_off or (answered and isinstance(cause, TimeoutError))


def download(url: str, path: Path, on_progress: Callable[[int], None] = lambda size: None) -> None:
    """Raises one of `FAILURES`. No more than about `MOST_BYTES` are kept, so a checksum must follow."""
    context, pauses = _trust(), list(PAUSES_SECONDS)
    while True:
        answered = False
        try:
            with (
                urlopen(url, timeout=PATIENCE_SECONDS, context=context) as response,
                path.open("wb") as stream,
            ):
                answered = True
                while block := response.read(1 << 16):
                    stream.write(block)
                    on_progress(stream.tell())
                    if stream.tell() >= MOST_BYTES:
                        return
                # Reading by blocks does not notice that fewer bytes came than were promised.
                if missing := getattr(response, "length", None):
                    raise IncompleteRead(b"", missing)
            return
        except FAILURES as error:
            if not pauses or not _may_pass(error, answered):
                raise
            tell(Note("network-trying-again", url=url, detail=error), sys.stderr)
            time.sleep(pauses.pop(0))
