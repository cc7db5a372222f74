"""How a job tells `sobrevida run` what it is doing.

A job is another process, perhaps on another machine, and the two share only the results folder. So it appends
messages to a file beside its order. They are notes, which the terminal words in the language of the run.
"""

import json
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, TextIO

from sobrevida.console import harmless
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

# Set in the environment by a run that shows progress, to a token that tells its messages from older ones.
FOLLOWER = "SOBREVIDA_FOLLOWER"
REPORT_SECONDS = 0.25
# A status holds until the next one. A remark stays on the screen.
Kind = Literal["status", "remark", "error"]
Status = Note | Callable[[], Note | None]


class Message(NamedTuple):
    kind: Kind
    notes: list[Note]


@dataclass
class Channel:
    """One job's messages, for either end. A fault in it must not fail the job or the run."""

    order: Path
    token: str
    _read_to: int = 0

    @property
    def path(self) -> Path:
        return self.order.with_name("progress.jsonl")

    def send(self, kind: Kind, *notes: Note) -> None:
        line = json.dumps([self.token, kind, [note.to_json() for note in notes]])
        with suppress(OSError), self.path.open("a", encoding="ascii") as stream:
            stream.write(f"{line}\n")

    def receive(self) -> list[Message]:
        """Those that have arrived whole since the last call."""
        messages = []
        with suppress(OSError), self.path.open("rb") as stream:
            stream.seek(self._read_to)
            for line in stream:
                if not line.endswith(b"\n"):
                    break
                self._read_to += len(line)
                with suppress(ValueError):
                    token, kind, notes = json.loads(line)
                    if token == self.token:
                        messages.append(Message(kind, list(map(Note.from_json, notes))))
        return messages

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()


@dataclass
class _Job:
    channel: Channel | None = None
    # From the outermost, such as a simulation's sample, to the innermost, such as its chains' iterations.
    stages: list[Status] = field(default_factory=list)


_JOB = _Job()


def is_followed() -> bool:
    return _JOB.channel is not None


def _report_stages(channel: Channel, ended: threading.Event) -> None:
    sent: list[Note] = []
    while not ended.wait(REPORT_SECONDS):
        with suppress(OSError):  # a stage may look at files that have just gone
            notes = [note for one in list(_JOB.stages) if (note := one() if callable(one) else one)]
            if notes != sent:
                channel.send("status", *notes)
                sent = notes


@contextmanager
def reporting(order: Path) -> Iterator[None]:
    """Around a job. It does nothing unless a run follows it."""
    if not (token := os.environ.get(FOLLOWER)):
        yield
        return
    _JOB.channel, ended = Channel(order, token), threading.Event()
    _JOB.channel.send("status")
    reporter = threading.Thread(target=_report_stages, args=(_JOB.channel, ended), daemon=True)
    reporter.start()
    try:
        yield
    finally:
        ended.set()
        reporter.join()
        _JOB.channel = None


@contextmanager
def stage(status: Status) -> Iterator[None]:
    """Says what the block is doing. A function is asked a few times a second, from another thread."""
    _JOB.stages.append(status)
    try:
        yield
    finally:
        _JOB.stages.pop()


def tell(note: Note, stream: TextIO | None = None, kind: Kind = "remark") -> None:
    """Prints it, and in a job also has it shown above the bar, which hides all else that a job prints."""
    if _JOB.channel:
        _JOB.channel.send(kind, note)
    print(harmless(say(note)), file=stream, flush=True)
