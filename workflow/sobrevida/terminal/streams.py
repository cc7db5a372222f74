"""Keeps what a run and its jobs print from tearing the bar."""

import os
import select
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

TICK_SECONDS = 0.1


@contextmanager
def _redirected(number: int, target: int) -> Iterator[None]:
    """By descriptor, so that it holds for the processes that start meanwhile."""
    saved = os.dup(number)
    os.dup2(target, number)
    try:
        yield
    finally:
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError):
                stream.flush()
        os.dup2(saved, number)
        os.close(saved)


@contextmanager
def diverted(on_line: Callable[[str], None], on_tick: Callable[[], None]) -> Iterator[None]:
    """Standard error goes to `on_line`. Standard output is dropped: the jobs' logs have it all."""
    reading, writing = os.pipe()
    ended = threading.Event()

    def relay() -> None:
        pending = b""
        while True:
            is_last = ended.is_set()
            while select.select([reading], [], [], 0)[0]:
                *lines, pending = (pending + os.read(reading, 1 << 16)).split(b"\n")
                for line in lines:
                    on_line(line.decode(sys.stderr.encoding, "replace"))
            if is_last:
                break
            on_tick()
            ended.wait(TICK_SECONDS)
        if pending:
            on_line(pending.decode(sys.stderr.encoding, "replace"))

    relaying, nowhere = threading.Thread(target=relay, daemon=True), os.open(os.devnull, os.O_WRONLY)
    relaying.start()
    try:
        with _redirected(1, nowhere), _redirected(2, writing):
            yield
    finally:
        ended.set()
        relaying.join()
        for descriptor in (reading, writing, nowhere):
            os.close(descriptor)
