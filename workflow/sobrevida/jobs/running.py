"""Runs one order in this process, and records what it used."""

import os
import resource
import sys
import traceback
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path

# Threaded sums round differently, and results must not depend on the number of cores.
# NumPy reads these when it is imported, so all our own imports come afterwards.
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
os.environ.update(ONE_THREAD)

from sobrevida.errors import SobrevidaError  # noqa: E402
from sobrevida.files import write_json  # noqa: E402
from sobrevida.jobs.order import Order  # noqa: E402
from sobrevida.jobs.receipts import receipted  # noqa: E402
from sobrevida.notes import Note  # noqa: E402
from sobrevida.progress import reporting, tell  # noqa: E402
from sobrevida.wording.audience import ENGLISH, speaking  # noqa: E402


def _usage() -> tuple[float, float]:
    """CPU seconds and peak megabytes, of this process and of those that it has waited for."""
    own, others = resource.getrusage(resource.RUSAGE_SELF), resource.getrusage(resource.RUSAGE_CHILDREN)
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return sum(own[:2] + others[:2]), max(own.ru_maxrss, others.ru_maxrss) / per_megabyte


def _system_fault(error: OSError) -> Note:
    detail = error.strerror or error
    if not error.filename:
        return Note("run-system-error", detail=detail)
    # A failed write names a scratch file, so its folder says more.
    path = Path(error.filename).parent if str(error.filename).endswith(".part") else error.filename
    return Note("run-system-error-at", detail=detail, path=path)


def _fulfil(job: Order) -> None:
    module, before = import_module(job.module), _usage()[0]
    with receipted(job):
        module.run(job)
    seconds, megabytes = _usage()
    usage = {"cpu_seconds": seconds - before, "peak_mb": megabytes}
    write_json(job.results.order(*job.key).with_name("usage.json"), usage)


def run_order(order: str, threads: str) -> int:
    with reporting(Path(order)), ExitStack() as language:
        try:
            job = Order.read(Path(order), int(threads))
            language.enter_context(speaking(job.details.get("language", ENGLISH)))
            _fulfil(job)
            return 0
        except OSError as error:
            fault = _system_fault(error)
        except SobrevidaError as error:
            fault = Note("run-error", error=error.note)
        except Exception as error:
            traceback.print_exc()
            fault = Note("run-unexpected-error", kind=type(error).__name__, detail=error)
        tell(fault, sys.stderr, kind="error")
    return 1
