"""A job's numbers do not depend on how many threads the linear algebra could use."""

import os
import subprocess
import sys

# A sum long enough for the library to share it among threads.
LONG_SUM = """
import sobrevida.jobs.running
import numpy as np

x, y = np.random.default_rng(1).normal(size=(2, 1_000_000))
print(float(x @ y).hex())
"""


def test_a_long_sum_in_a_job_is_the_same_with_one_thread_or_two():
    one, two = (
        subprocess.check_output(
            [sys.executable, "-P", "-c", LONG_SUM], env=os.environ | {"OPENBLAS_NUM_THREADS": threads}
        )
        for threads in ("1", "2")
    )
    assert one == two
