"""Where progress is shown: on one line of a terminal, or as a few plain lines in a file or a pipe."""

import os
import textwrap
from contextlib import suppress
from typing import TextIO

from sobrevida.console import harmless
from sobrevida.notes import Note
from sobrevida.terminal.bar import State, bar_line, clock
from sobrevida.wording.catalogue import say

# Between plain lines. A long run spaces them further, by a tenth of its time so far.
QUIET_SECONDS = 20
_ERASE_REST = "\x1b[K"
_BLOCKS, _ASCII_BLOCKS = "█░", "#-"


def is_interactive(*streams: TextIO) -> bool:
    """Some services of continuous integration give a job a terminal, and keep all that is drawn on it."""
    is_capable = os.environ.get("TERM", "dumb") not in ("dumb", "unknown", "")
    is_recorded = os.environ.get("CI", "").lower() not in ("", "0", "false")
    return is_capable and not is_recorded and all(stream.isatty() for stream in streams)


def width_of(stream: TextIO) -> int:
    """One less than the terminal's, since a sign in the last column may move the cursor down."""
    try:
        return (os.get_terminal_size(stream.fileno()).columns or 80) - 1
    except OSError:
        return 79


def wrapped(text: str, width: int) -> str:
    """Each indented line is broken between words, and goes on a little further in. Paths stay whole."""
    lines = []
    for line in text.split("\n"):
        indent = " " * (len(line) - len(line.lstrip(" ")))
        if indent and width >= 30:
            line = textwrap.fill(
                line, width, subsequent_indent=f"{indent}  ", break_long_words=False, break_on_hyphens=False
            )
        lines.append(line)
    return "\n".join(lines)


class PlainScreen:
    def __init__(self, stream: TextIO) -> None:
        self._stream, self._next_at, self._has_begun = stream, float(QUIET_SECONDS), False

    def _write(self, text: str) -> None:
        with suppress(OSError):  # the run goes on if its reader has gone
            self._stream.write(text)
            self._stream.flush()

    def print(self, text: str) -> None:
        self._write(f"{harmless(text)}\n")

    def show(self, state: State) -> None:
        if state.total and not self._has_begun:
            self._has_begun = True
            self.print(say(Note("progress-begun", total=state.total)))
        if state.seconds >= self._next_at and state.activities:
            self._next_at = state.seconds + max(QUIET_SECONDS, state.seconds / 10)
            steps = f" {state.done}/{state.total}" if state.total else ""
            doing = say(Note("progress-activities", activities=state.activities))
            self.print(f"[{clock(state.seconds)}]{steps} {doing}")

    def clear(self) -> None:
        """Nothing was drawn that should not stay."""


class LiveScreen(PlainScreen):
    """It never hides the cursor or sets a mode, so even a killed run leaves nothing to restore."""

    def __init__(self, stream: TextIO) -> None:
        super().__init__(stream)
        self._drawn = ""
        self._signs = _BLOCKS if stream.encoding.lower().startswith("utf") else _ASCII_BLOCKS

    def print(self, text: str) -> None:
        self.clear()
        super().print(text)

    def show(self, state: State) -> None:
        width, encoding = width_of(self._stream), self._stream.encoding
        # An escape in place of a letter that the terminal lacks would make the line too long.
        line = bar_line(state, width, self._signs).encode(encoding, "replace").decode(encoding)
        if line != self._drawn:
            self._write(f"\r{line}{_ERASE_REST}")
            self._drawn = line

    def clear(self) -> None:
        self._write(f"\r{_ERASE_REST}")
        self._drawn = ""
