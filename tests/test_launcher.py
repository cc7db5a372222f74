"""A forked job has the environment and the folder that Snakemake gave it."""

import os
import subprocess
import sys

import pytest

from sobrevida.files import read_json, write_json
from sobrevida.jobs.order import Order
from sobrevida.layout import ResultsFolder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Jobs are forked only on Linux.")
PROBE = """
import json, os, pathlib, sys, tempfile

def run(order):
    found = {"forked": sys.argv[0].endswith("launcher.py"), "scratch": tempfile.gettempdir()}
    pathlib.Path("seen.json").write_text(json.dumps(found | dict(os.environ)))
"""
CALLER = """
import subprocess, sys
from sobrevida.jobs.launcher import start_launcher

start_launcher()
job = [sys.executable, "-m", "sobrevida.jobs", "../_orders/probe/order.json", "1"]
subprocess.run(["env", *sys.argv[1:], *job], cwd="job", check=True)
"""


@pytest.fixture
def seen_by_job(tmp_path):
    (tmp_path / "probe.py").write_text(PROBE)
    (tmp_path / "job").mkdir()
    order = Order("probe", ResultsFolder(tmp_path), ("probe",), {}, "digest", [], [], True, {}, [], [])
    write_json(order.results.order("probe"), order.to_json())
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))

    def seen(*changes):
        environment = os.environ | {"PYTHONPATH": path, "OF_THE_RUN": "1"}
        subprocess.run([sys.executable, "-c", CALLER, *changes], cwd=tmp_path, env=environment, check=True)
        return read_json(tmp_path / "job" / "seen.json")

    return seen


def test_a_fork_takes_on_the_jobs_environment(seen_by_job, tmp_path):
    long = "x" * 100_000
    seen = seen_by_job(
        "-u", "OF_THE_RUN", "CXX=conda-c++", f"TMPDIR={tmp_path}", f"LONG={long}", "OMP_NUM_THREADS=4"
    )
    assert (seen["forked"], seen["CXX"], seen["scratch"], seen["LONG"]) == (
        True,
        "conda-c++",
        str(tmp_path),
        long,
    )
    assert "OF_THE_RUN" not in seen and seen["OMP_NUM_THREADS"] == "1"


def test_a_job_is_not_forked_if_that_would_be_too_late(seen_by_job):
    seen = seen_by_job("LD_LIBRARY_PATH=/nowhere")
    assert (seen["forked"], seen["LD_LIBRARY_PATH"]) == (False, "/nowhere")
