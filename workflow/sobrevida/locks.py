"""Locks between processes, also on the file systems of clusters that have none.

The system's lock ends with its holder. Where the file system refuses it (NFS with no lock service, Lustre
mounted without `flock`), a marker folder stands in for it, with one file that names the holder.
"""

import errno
import os
import shutil
import socket
import sys
import threading
import time
import uuid
import weakref
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from sobrevida.errors import SobrevidaError
from sobrevida.files import json_text, read_json
from sobrevida.notes import Note
from sobrevida.progress import tell

POLL_SECONDS = 0.2
# A holder renews its file's time, which is the only sign of life that another machine can see.
RENEWAL_SECONDS = 5.0
# NFS may show a file's old time for a minute.
SILENCE_SECONDS = 90.0


class Lock:
    """Held until it is released or forgotten, or its process ends."""

    def __init__(self, unlock: Callable[[], None]) -> None:
        owner = os.getpid()

        def unlock_unless_forked() -> None:
            if os.getpid() == owner:
                unlock()

        self._release = weakref.finalize(self, unlock_unless_forked)

    def release(self) -> None:
        self._release()


class _NoSystemLocks(Exception):
    pass


def _try_system_lock(path: Path) -> Lock | None:
    try:
        import fcntl
    except ImportError:
        raise _NoSystemLocks from None
    with ExitStack() as opened:
        stream = opened.enter_context(path.open("ab"))
        try:
            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return None
        except OSError:  # each file system refuses with a code of its own
            raise _NoSystemLocks from None
        # Closing alone would leave it with any forked child.
        opened.callback(fcntl.flock, stream, fcntl.LOCK_UN)
        return Lock(opened.pop_all().close)


def _this_machine() -> dict[str, str]:
    """Containers may share a host's name, and yet not see one another's processes."""
    namespace = Path("/proc/self/ns/pid")
    return {
        "host": socket.gethostname(),
        "namespace": str(namespace.readlink()) if namespace.is_symlink() else "",
    }


def _has_ended(process: int) -> bool:
    if os.name == "posix":  # elsewhere, no signal is harmless
        try:
            os.kill(process, 0)
        except OSError as error:
            return isinstance(error, ProcessLookupError)
    return False


def _judge_holder(file: Path, now: float) -> None:
    """Clears the file if its process has ended. Raises if that is not known, and it shows no sign of life."""
    marker = file.parent
    try:
        holder = read_json(file)
        machine, host, process = holder["machine"], holder["machine"]["host"], int(holder["process"])
    except (ValueError, KeyError, TypeError):
        raise SobrevidaError(Note("lock-unreadable", marker=marker)) from None
    if machine == _this_machine() and _has_ended(process):
        # No later holder has a file of this name, so two that clear it at once do no harm.
        file.unlink()
        tell(Note("lock-cleared", marker=marker, process=process), sys.stderr)
    elif (silent_seconds := now - file.stat().st_mtime) > SILENCE_SECONDS:
        raise SobrevidaError(
            Note("lock-in-doubt", marker=marker, host=host, process=process, minutes=silent_seconds / 60)
        )


def _clear_if_abandoned(marker: Path, now: float) -> None:
    try:
        for file in marker.glob("*.json"):
            _judge_holder(file, now)
    except OSError as error:
        if error.errno not in (errno.ENOENT, errno.ESTALE):  # released meanwhile
            raise
    with suppress(OSError):  # only an empty one goes
        marker.rmdir()


def _hold_marker(file: Path) -> Lock:
    released = threading.Event()

    def renew() -> None:
        while not released.wait(RENEWAL_SECONDS):
            with suppress(OSError):
                os.utime(file)

    def unlock() -> None:
        released.set()
        with suppress(OSError):
            file.unlink()
            file.parent.rmdir()

    threading.Thread(target=renew, daemon=True).start()
    return Lock(unlock)


def _try_marker(path: Path) -> Lock | None:
    """A folder cannot be renamed over one that holds a file, and the file server decides that in one step."""
    marker, token = path.with_name(f"{path.name}.held"), uuid.uuid4().hex
    claim = path.with_name(f".{token}.part") / f"{token}.json"
    claim.parent.mkdir()
    try:
        claim.write_text(json_text({"machine": _this_machine(), "process": os.getpid()}), "utf-8")
        # The file server's clock, since those of two machines may differ.
        _clear_if_abandoned(marker, now=claim.stat().st_mtime)
        try:
            claim.parent.rename(marker)
        except OSError as error:
            if error.errno in (errno.EEXIST, errno.ENOTEMPTY):
                return None
            raise
        return _hold_marker(marker / claim.name)
    finally:
        shutil.rmtree(claim.parent, ignore_errors=True)


def _try_lock(path: Path) -> Lock | None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            return _try_system_lock(path)
        except _NoSystemLocks:
            return _try_marker(path)
    except OSError as error:
        raise SobrevidaError(Note("lock-impossible", folder=path.parent, detail=error)) from None


def take_lock(path: Path, patience_seconds: float) -> Lock | None:
    """None if a live holder still has it after that long."""
    deadline = time.monotonic() + patience_seconds
    while (lock := _try_lock(path)) is None and time.monotonic() < deadline:
        time.sleep(POLL_SECONDS)
    return lock
