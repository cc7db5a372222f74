"""Runs the command on a pseudo-terminal, and keeps what its screen would hold."""

import codecs
import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import termios
import unicodedata
from contextlib import suppress

CTRL_C = b"\x03"


class Screen:
    """It knows only the controls that the bar may use, and fails at any other."""

    def __init__(self, columns):
        self.columns, self.rows, self.column = columns, [[]], 0
        # Each line that was drawn and then drawn over.
        self.frames = []

    @property
    def lines(self):
        return ["".join(row).rstrip() for row in self.rows]

    @property
    def text(self):
        return " ".join(" ".join(self.lines).split())

    def feed(self, text):
        for sign in re.findall(r"\x1b\[K|.", text, re.DOTALL):
            if sign == "\x1b[K":
                del self.rows[-1][self.column :]
                self.frames += filter(None, self.lines[-1:])
            elif sign == "\r":
                self.column = 0
            elif sign == "\n":
                self.rows.append([])
            else:
                assert unicodedata.category(sign) != "Cc", repr(text)
                cells = [sign, ""] if unicodedata.east_asian_width(sign) == "W" else [sign]
                if self.column + len(cells) > self.columns:
                    self.rows.append([])
                    self.column = 0
                self.rows[-1][self.column : self.column + len(cells)] = cells
                self.column += len(cells)


def on_terminal(folder, *arguments, columns=80, interrupt_at=None, **environment):
    """The exit status and the screen. Ctrl-C is typed once the bar matches `interrupt_at`."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    modes = termios.tcgetattr(theirs)
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", "sobrevida", *map(str, arguments)],
        cwd=folder,
        env=os.environ | {"TERM": "xterm", "CI": "", "PYTHONIOENCODING": "utf-8"} | environment,
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
        start_new_session=True,
        preexec_fn=_take_terminal,
    )
    screen, decoder, pending = Screen(columns), codecs.getincrementaldecoder("utf-8")(), ""
    with suppress(OSError):  # the terminal hangs up when its command ends
        while (has_output := select.select([ours], [], [], 0.1)[0]) or process.poll() is None:
            pending += decoder.decode(os.read(ours, 1 << 16)) if has_output else ""
            if not pending.endswith(("\x1b", "\x1b[")):
                screen.feed(pending)
                pending = ""
            if interrupt_at and re.search(interrupt_at, screen.lines[-1]):
                os.write(ours, CTRL_C)
                interrupt_at = None
    assert termios.tcgetattr(ours) == modes
    os.close(ours)
    os.close(theirs)
    return process.wait(), screen


def _take_terminal():
    """As a shell does for a command in the foreground, so that Ctrl-C reaches it."""
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
