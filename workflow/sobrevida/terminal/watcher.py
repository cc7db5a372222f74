"""Follows a run through Snakemake's events and its jobs' messages, and keeps a screen up to date."""

import logging
import os
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.common import LogEvent

from sobrevida.layout import ORDER_NAME, Outline
from sobrevida.notes import Note
from sobrevida.progress import Channel
from sobrevida.terminal.bar import State, clock
from sobrevida.terminal.screens import PlainScreen
from sobrevida.wording.audience import Language, speaking
from sobrevida.wording.catalogue import say

# Jobs that say how far they are take turns at the head of the line.
TURN_SECONDS = 3
# A cluster may have a hundred jobs, whose files are on a server.
CLUSTER_POLL_SECONDS = 2
LOG_LINES_SHOWN = 6


@dataclass
class _Job:
    words: str
    channel: Channel | None
    # On a cluster, until its first message.
    is_queued: bool
    status: list[Note] = field(default_factory=list)
    error: Note | None = None

    def activity(self) -> str:
        status = [Note("progress-submitted")] if self.is_queued else self.status
        return say(Note("progress-with-status", job=self.words, status=status)) if status else self.words


def _end_of(log: Path) -> str:
    try:
        return "\n".join(log.read_text("utf-8", "replace").strip().splitlines()[-LOG_LINES_SHOWN:])
    except OSError:
        return ""


class Watcher:
    """Snakemake's events come in one thread, and the ticks of the clock in another."""

    def __init__(self, screen: PlainScreen, language: Language, started: float) -> None:
        self.token, self.is_interrupted = uuid.uuid4().hex, False
        self.language = language
        self.outline: Outline | None = None
        self._screen, self._started, self._lock = screen, started, threading.Lock()
        self._done = self._total = 0
        self._polled = 0.0
        self._running: dict[int, _Job] = {}
        # By job. One that is tried again goes on in the same file.
        self._channels: dict[int, Channel] = {}
        # For each job that has failed, whether it said why.
        self._failed: dict[int, bool] = {}
        self._snakemakes_errors: list[str] = []
        self._said: set[str] = set()

    @contextmanager
    def _turn(self) -> Iterator[None]:
        with self._lock, speaking(self.language):
            yield

    def _say_once(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self._screen.print(text)

    def _located(self, path: str) -> Path:
        return self.outline.working_folder / path if self.outline else Path(path)

    def handle(self, record: logging.LogRecord) -> None:
        fields, event = vars(record), getattr(record, "event", None)
        with self._turn():
            if isinstance(outline := fields.get("outline"), Outline):
                self.outline, self.language = outline, outline.language
            elif event == LogEvent.RUN_INFO:
                self._total = fields["stats"]["total"]
            elif event == LogEvent.PROGRESS:
                self._done, self._total = fields["done"], fields["total"]
            elif event == LogEvent.JOB_INFO:
                self._begin(fields)
            elif event == LogEvent.JOB_FINISHED:
                self._finish(fields["job_id"])
            elif event == LogEvent.JOB_ERROR:
                self._fail(fields)
            elif record.levelno >= logging.ERROR:
                # After a job's own error they only say that a command failed, so they wait for the end.
                self._snakemakes_errors.append(record.getMessage())
            elif record.levelno >= logging.WARNING:
                self._say_once(record.getMessage())

    def _begin(self, job: dict[str, Any]) -> None:
        number, words = job["jobid"], job["rule_msg"] or job["rule_name"]
        if order := next((path for path in job["input"] if Path(path).name == ORDER_NAME), None):
            self._channels.setdefault(number, Channel(self._located(order), self.token))
        if self._failed.pop(number, None) is not None:
            self._screen.print(say(Note("progress-trying-again", job=words)))
        is_queued = bool(order and self.outline and self.outline.is_on_cluster and not job["local"])
        self._running[number] = _Job(words, self._channels.get(number), is_queued)

    def _listen_to(self, job: _Job) -> None:
        for kind, notes in job.channel.receive() if job.channel else ():
            job.is_queued = False
            if kind == "status":
                job.status = notes
            elif kind == "error":
                job.error = notes[0]
            else:
                self._say_once(say(notes[0]))

    def _finish(self, number: int) -> None:
        if job := self._running.pop(number, None):
            self._listen_to(job)
        if channel := self._channels.pop(number, None):
            channel.discard()

    def _fail(self, failure: dict[str, Any]) -> None:
        job = self._running.pop(failure["jobid"], None)
        if job is None or self.is_interrupted:
            return
        self._listen_to(job)
        logs = [path for path in map(self._located, failure["log"]) if path.is_file()]
        reason = say(job.error) if job.error else "\n".join(filter(None, map(_end_of, logs[:1])))
        self._failed[failure["jobid"]] = bool(reason)
        lines = [say(Note("progress-failed", job=job.words)), reason]
        if not job.error:  # a cluster says here that the job ran out of time or memory
            lines.append(failure["rule_msg"])
        lines += [say(Note("progress-log", path=self.as_shown(path))) for path in logs]
        self._screen.print("\n".join(filter(None, lines)))

    def as_shown(self, path: Path) -> Path:
        """From the folder in which the command was given."""
        start = self.outline.started_in if self.outline else Path.cwd()
        return Path(os.path.relpath(path, start)) if path.is_relative_to(start) else path

    def _activities(self, seconds: float) -> list[str]:
        if self.is_interrupted:
            return [say(Note("progress-stopping"))]
        if not self._total:
            return [say(Note("progress-planning"))]
        jobs = sorted(self._running.values(), key=lambda job: (not job.status, job.is_queued))
        telling = sum(bool(job.status) for job in jobs)
        turn = int(seconds / TURN_SECONDS) % max(telling, 1)
        return [job.activity() for job in (*jobs[turn:telling], *jobs[:turn], *jobs[telling:])]

    def tick(self) -> None:
        with self._turn():
            seconds = time.monotonic() - self._started
            is_on_cluster = self.outline and self.outline.is_on_cluster
            if not is_on_cluster or seconds >= self._polled + CLUSTER_POLL_SECONDS:
                self._polled = seconds
                for job in self._running.values():
                    self._listen_to(job)
            self._screen.show(State(self._done, self._total, seconds, self._activities(seconds)))

    def print(self, text: str) -> None:
        with self._turn():
            self._screen.print(text)

    def close(self) -> None:
        self._screen.clear()
        for channel in self._channels.values():
            channel.discard()

    def ending(self, has_succeeded: bool) -> str:
        """How the run went, in words."""
        with self._turn():
            if has_succeeded and not self._total:
                return say(Note("progress-nothing-to-do"))
            if has_succeeded:
                elapsed = clock(time.monotonic() - self._started)
                return say(Note("progress-finished", total=self._total, time=elapsed))
            if self.is_interrupted:
                return say(Note("progress-interrupted"))
            is_explained = self._failed and all(self._failed.values())
            lines = [] if is_explained else list(dict.fromkeys(self._snakemakes_errors))
            if self._total:
                lines.append(say(Note("progress-unfinished", done=self._done, total=self._total)))
            return "\n".join(lines)
