"""`python -m sobrevida.jobs ORDER THREADS`, as every rule runs it."""

import os
import sys
from importlib import import_module
from pathlib import Path

from sobrevida.errors import SobrevidaError


def main(order: str, threads: str) -> int:
    # Threaded sums round differently, and results must not depend on the number of cores.
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ[variable] = "1"
    from sobrevida.jobs.order import Order

    try:
        job = Order.read(Path(order), int(threads))
        import_module(job.module).run(job)
    except (SobrevidaError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
