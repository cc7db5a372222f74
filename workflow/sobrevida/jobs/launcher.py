"""Starts local jobs by forking, so that a run pays for each import once.

Most jobs take less time than their imports do. The launcher listens on a socket in a private folder, and ends
when the run that started it does. Without it, as on a cluster, each job simply runs in its own process.
"""

import atexit
import gc
import json
import os
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import traceback
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

from sobrevida.jobs.launching import ADDRESS

# What jobs import only when they come to need it.
LATE_IMPORTS = {
    "sobrevida.maths.intervals": ["scipy.optimize"],
    "sobrevida.figures.canvas": [
        "matplotlib.backends.backend_agg",
        "matplotlib.backends.backend_pdf",
        "fontTools.subset",
    ],
}
# What nearly every run needs, in the order in which it does. The launcher imports it while it has no job.
COMMON_IMPORTS = (
    "sobrevida.jobs.prepare_data",
    "sobrevida.data.design",
    "sobrevida.jobs.fit_mle",
    "sobrevida.jobs.make_tables",
    "sobrevida.figures.canvas",
    "sobrevida.jobs.make_figures",
    "sobrevida.jobs.write_exhibits",
    "sobrevida.jobs.study_page",
)
COMMON_WORDING = ("common", "fit", "finding", "plot", "figure", "table", "report", "result")
# A fork takes on its job's environment, but too late for what Python, the linker and Matplotlib read of it.
START_UP_VARIABLES = ("PYTHON", "LD_", "MPL", "MATPLOTLIBRC", "LANG", "LC_ALL", "LC_CTYPE")


@cache
def start_launcher() -> None:
    """For the jobs that this process starts from now on. Only on Linux is it safe to fork NumPy."""
    if sys.platform != "linux":
        return
    address = Path(tempfile.mkdtemp(prefix="sobrevida-")) / "launcher"
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(address))
        listener.listen(socket.SOMAXCONN)
        command = [sys.executable, "-P", "-u", "-m", __name__, str(listener.fileno())]
        launcher = subprocess.Popen(command, stdin=subprocess.PIPE, pass_fds=[listener.fileno()])
        atexit.register(launcher.communicate)
        os.environ[ADDRESS] = str(address)


def _import(module: str) -> None:
    """A module that fails to import will fail again in the job, which reports it."""
    with suppress(Exception):
        for name in (module, *LATE_IMPORTS.get(module, ())):
            import_module(name)


def _load_wording(topic: str) -> None:
    with suppress(Exception):
        import_module("sobrevida.wording.catalogue").has_message(topic)


def _import_for(order: Path) -> None:
    with suppress(Exception):
        for module in json.loads(order.read_bytes())["code"]:
            if module.startswith("sobrevida."):
                _import(module)
    gc.freeze()  # a collection in the child would copy every page


def _read_at_start_up(environment: Mapping[str, str]) -> dict[str, str]:
    return {name: value for name, value in environment.items() if name.startswith(START_UP_VARIABLES)}


def _receive(connection: socket.socket) -> dict[str, Any] | None:
    """None if the job has gone, or must have a process of its own."""
    with suppress(OSError, ValueError), connection.makefile("rb") as stream:
        request = json.loads(stream.readline())
        if _read_at_start_up(request["environment"]) == _read_at_start_up(os.environ):
            return request
    return None


def _run_forked(connection: socket.socket, request: dict[str, Any], streams: list[int]) -> None:
    from sobrevida.jobs.running import ONE_THREAD, run_order

    def end_with_the_caller() -> None:
        with suppress(OSError):
            connection.recv(1)
        os._exit(1)

    status = 1
    try:
        gc.enable()
        for number, stream in enumerate(streams, start=1):
            os.dup2(stream, number)
        os.chdir(request["folder"])
        os.environ.clear()
        os.environ.update(request["environment"] | ONE_THREAD)
        tempfile.tempdir = None  # it remembers the launcher's
        connection.sendall(b"+")
        threading.Thread(target=end_with_the_caller, daemon=True).start()
        status = run_order(*request["arguments"])
    except Exception:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            connection.sendall(bytes([status]))
        os._exit(status)


def serve(listener: socket.socket) -> None:
    """Until standard input closes, which it does however the run ends."""
    gc.disable()  # imports leave little to collect
    import_module("sobrevida.jobs.running")
    children: set[int] = set()
    chores = [partial(_import, module) for module in COMMON_IMPORTS]
    chores += [partial(_load_wording, topic) for topic in COMMON_WORDING]
    while sys.stdin not in (ready := select.select([listener, sys.stdin], [], [], 0 if chores else None)[0]):
        if not ready:
            chores.pop(0)()
            continue
        with listener.accept()[0] as connection:
            streams = socket.recv_fds(connection, 1, 2)[1]
            if request := _receive(connection):
                _import_for(Path(request["folder"], request["arguments"][0]))
                if not (child := os.fork()):
                    listener.close()
                    _run_forked(connection, request, streams)
                children.add(child)
            for stream in streams:
                os.close(stream)
        children = {child for child in children if not os.waitpid(child, os.WNOHANG)[0]}
    for child in children:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)


if __name__ == "__main__":
    with socket.socket(fileno=int(sys.argv[1])) as own, suppress(KeyboardInterrupt):
        try:
            serve(own)
        finally:
            shutil.rmtree(Path(own.getsockname()).parent, ignore_errors=True)
    os._exit(0)  # the run waits for this process, which would be slow to unload its modules
