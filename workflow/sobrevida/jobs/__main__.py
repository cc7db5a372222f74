"""`python -m sobrevida.jobs ORDER THREADS`, as every rule runs it."""

import sys

from sobrevida.jobs.launching import hand_over

if __name__ == "__main__":
    status = hand_over(sys.argv[1:])
    if status is None:
        from sobrevida.jobs.running import run_order

        status = run_order(*sys.argv[1:])
    sys.exit(status)
