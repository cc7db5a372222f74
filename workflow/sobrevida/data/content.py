"""The bytes of a data file, on disk or unpacked from it."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from sobrevida.errors import InputError
from sobrevida.notes import Note


class Content(NamedTuple):
    # The user's file, which messages name.
    path: Path
    # The name of what it holds: pumps.csv for pumps.csv.gz.
    name: str
    unpacked: bytes | None = None

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def open(self) -> BinaryIO:
        try:
            return self.path.open("rb") if self.unpacked is None else io.BytesIO(self.unpacked)
        except OSError as error:
            raise InputError(Note("file-unreadable", path=self.path, detail=error.strerror)) from None

    def read(self, size: int = -1) -> bytes:
        with self.open() as stream:
            return stream.read(size)


@contextmanager
def refusing(reason: Note) -> Iterator[None]:
    """Gives a reason of ours for whatever a parser raises, since a damaged file can fail it in any way."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except BaseException as error:
        # A panic in a library written in Rust is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise InputError(reason) from None
        raise
