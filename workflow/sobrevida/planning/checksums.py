"""The checksums of a run's data files, each worked out once."""

from pathlib import Path

from sobrevida.errors import InputError
from sobrevida.files import checksum
from sobrevida.notes import Note


def _state(path: Path) -> tuple[int, ...]:
    stat = path.stat()
    return stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns


class Checksums:
    def __init__(self) -> None:
        self._known: dict[Path, tuple[tuple[int, ...], str]] = {}

    def __call__(self, path: Path) -> str:
        """Raises InputError if the file's content is not what it was at an earlier call."""
        key, state = path.resolve(), _state(path)
        known_state, known = self._known.get(key, (None, ""))
        if state == known_state:
            return known
        found = checksum(path)
        if known and found != known:
            raise InputError(Note("run-data-changed", path=path))
        self._known[key] = state, found
        return found
