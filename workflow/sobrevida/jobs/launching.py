"""Hands a job to the run's launcher, if there is one. The job's own process then imports only this."""

import json
import os
import socket
import sys

ADDRESS = "SOBREVIDA_LAUNCHER"


def hand_over(arguments: list[str]) -> int | None:
    """The job's exit status; None if no launcher took it."""
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(os.environ[ADDRESS])
            socket.send_fds(connection, [b"+"], [1, 2])
            request = {"arguments": arguments, "folder": os.getcwd(), "environment": dict(os.environ)}  # noqa: PTH109
            connection.sendall(json.dumps(request).encode() + b"\n")
            if not connection.recv(1):
                return None
        except (KeyError, OSError):
            return None
        status = connection.recv(1)
    if not status:
        from pathlib import Path

        from sobrevida.notes import Note
        from sobrevida.progress import reporting, tell

        with reporting(Path(arguments[0])):
            tell(Note("run-job-killed"), sys.stderr, kind="error")
        return 1
    return status[0]
