"""Locks, with the system's own and where a file system refuses them."""

import errno
import fcntl
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from sobrevida import locks
from sobrevida.engines.provision import locked
from sobrevida.errors import SobrevidaError
from sobrevida.locks import take_lock
from sobrevida.notes import Note

REFUSALS = {"local disk": 0, "NFS without locks": errno.ENOLCK, "Lustre without flock": errno.ENOSYS}
HOLDER = """
import fcntl, os, pathlib, socket, sys
path, refusal, host, ending = sys.argv[1:]
def refuse(*_): raise OSError(int(refusal), "refused")
if int(refusal): fcntl.flock = refuse
if host: socket.gethostname = lambda: host
from sobrevida.locks import take_lock
lock = take_lock(pathlib.Path(path), 0)
if ending == "killed": os.kill(os.getpid(), 9)
"""
anywhere = pytest.mark.parametrize("refusal", REFUSALS, indirect=True)


@pytest.fixture
def refusal(request, monkeypatch):
    code = REFUSALS[getattr(request, "param", "Lustre without flock")]

    def refuse(*_):
        raise OSError(code, os.strerror(code))

    if code:
        monkeypatch.setattr(fcntl, "flock", refuse)
    return code


@pytest.fixture
def path(tmp_path):
    return tmp_path / "new folder" / "lock"


def hold_in_another_process(path, refusal, ending, host=""):
    done = subprocess.run([sys.executable, "-c", HOLDER, path, str(refusal), host, ending])
    assert done.returncode == (-9 if ending == "killed" else 0)


def age(path, seconds):
    (holder,) = path.parent.glob("lock.held/*")
    os.utime(holder, (time.time() - seconds,) * 2)
    return holder


@anywhere
def test_a_lock_has_one_holder_until_it_is_released_or_forgotten(path, refusal):
    first = take_lock(path, 0)
    assert take_lock(path, 0) is None
    first.release()
    second = take_lock(path, 0)
    first.release()
    assert take_lock(path, 0) is None
    del second
    take_lock(path, 0).release()
    assert list(path.parent.iterdir()) == [path]


@anywhere
def test_jobs_take_turns_after_a_holder_was_killed(path, refusal, monkeypatch):
    hold_in_another_process(path, refusal, "killed")
    monkeypatch.setattr(locks, "POLL_SECONDS", 0.001)
    inside, crowds = [], []

    def job(number):
        with locked(path, Note("engine-waiting-for-build")):
            inside.append(number)
            time.sleep(0.002)
            crowds.append(len(inside))
            inside.remove(number)

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(job, range(40)))
    assert crowds == [1] * 40


def test_clearing_a_killed_holders_marker_is_said(path, refusal, capsys):
    hold_in_another_process(path, refusal, "killed")
    assert take_lock(path, 0)
    assert "which has ended" in capsys.readouterr().err


def test_a_holder_that_ends_in_the_ordinary_way_leaves_no_marker(path, refusal):
    hold_in_another_process(path, refusal, "exits", host="node7")
    assert list(path.parent.iterdir()) == [path]


def test_another_machines_marker_is_never_cleared_and_its_silence_is_explained(path, refusal):
    hold_in_another_process(path, refusal, "killed", host="node7")
    assert take_lock(path, 0) is None
    holder = age(path, 600)
    with pytest.raises(SobrevidaError, match=r"no locks.*lock\.held.*on node7.*10 minutes.*delete that"):
        take_lock(path, 0)
    holder.write_text("")
    with pytest.raises(SobrevidaError, match="does not say who holds it"):
        take_lock(path, 0)
    holder.unlink()
    assert take_lock(path, 0)


def test_a_live_holder_keeps_showing_signs_of_life(path, refusal, monkeypatch):
    monkeypatch.setattr(locks, "RENEWAL_SECONDS", 0.01)
    lock = take_lock(path, 0)
    holder, deadline = age(path, 600), time.monotonic() + 10
    while holder.stat().st_mtime < time.time() - 60 and time.monotonic() < deadline:
        time.sleep(0.01)
    assert take_lock(path, 0) is None
    lock.release()


def test_a_folder_that_cannot_be_written_is_named(path):
    path.parent.write_text("a file is in the way")
    with pytest.raises(SobrevidaError, match=r"No lock can be made in .*new folder"):
        take_lock(path, 0)
