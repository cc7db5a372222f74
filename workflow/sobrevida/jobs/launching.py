"""Hands a job to the run's launcher, if there is one. This is all that such a job's own process imports."""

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
            socket.send_fds(connection, [json.dumps(arguments).encode()], [1, 2])
            if not connection.recv(1):
                return None
        except (KeyError, OSError):
            return None
        status = connection.recv(1)
    if not status:
        print(
            "Error: the job was killed, perhaps for want of memory. Run the same command again.",
            file=sys.stderr,
        )
    return status[0] if status else 1
