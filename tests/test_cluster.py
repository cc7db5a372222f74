"""A study through a real Slurm, against the same study run locally."""

import os
import subprocess
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest

from project import BAYES, start
from slurm import installed, one_node_cluster
from sobrevida.files import read_json
from support import run, write_study

pytestmark = pytest.mark.cluster
# This cluster has no accounting database, and its jobs take seconds.
SMALL_CLUSTER = (
    "--slurm-no-account",
    "--slurm-status-command",
    "squeue",
    "--slurm-init-seconds-before-status-checks",
    "3",
)


@pytest.fixture
def cluster():
    assert installed("slurmctld") and installed("munged"), (
        "Install Debian's slurmctld, slurmd, slurm-client and munge."
    )
    with one_node_cluster() as environment:
        yield environment


def listed_jobs(cluster, columns):
    command = ["squeue", "--noheader", "--states=all", f"--format={columns}"]
    return subprocess.check_output(command, env=os.environ | cluster, text=True).splitlines()


def chains_by_job(folder):
    """How many of CmdStan's processes each Slurm job has at this moment, of the run in that folder."""
    jobs = Counter()
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if (process / "cwd").resolve() == folder and (process / "exe").resolve().name.startswith(
                "regression_"
            ):
                variables = (process / "environ").read_bytes().split(b"\0")
                jobs.update(
                    one.partition(b"=")[2].decode() for one in variables if one.startswith(b"SLURM_JOB_ID=")
                )
    return jobs


def test_a_fit_uses_the_cpus_that_it_reserved(tmp_path, cluster, capsys):
    """Two fits, since a job once shared its own CPUs among all the fits of the run."""
    cpus = min(4, len(os.sched_getaffinity(0)))
    write_study(tmp_path, dict.fromkeys("ab", BAYES | {"sampler": {"warmup": 50_000}}))
    targets = [f"results/pumps/{name}/fit.json" for name in "ab"]
    command = ("run", "pumps.yaml", "--slurm", "--", *targets, "--max-threads", str(cpus), *SMALL_CLUSTER)
    used = Counter()
    with start(tmp_path, *command, **cluster) as process:
        while process.poll() is None:
            used |= chains_by_job(tmp_path)
            time.sleep(0.05)
        assert process.returncode == 0, process.stdout.read()
    reserved = {job: int(count) for job, count in map(str.split, listed_jobs(cluster, "%i %C"))}
    with capsys.disabled():
        for job, count in sorted(reserved.items()):
            print(f"\nSlurm job {job} reserved {count} CPUs, and ran {used[job]} chains at once.")
    assert list(reserved.values()) == [cpus, cpus]
    assert used == reserved


def test_a_cluster_gives_the_same_results_as_a_laptop(tmp_path, cluster):
    design = {
        "lifetimes": {"family": "weibull", "shape": 2, "scale": 1},
        "sizes": [20],
        "replicates": 40,
        "batch_size": 20,
    }
    analyses = {
        "mle": {"model": "weibull", "predict": {"path": "pumps.csv"}},
        "bayes": {"model": "weibull", "method": "bayes", "formula": "load"},
    }
    write_study(tmp_path, analyses, simulations={"repeated": design | {"analysis": {"model": "weibull"}}})
    run(tmp_path, "run", "pumps.yaml", "--results", "local")
    command = ("run", "pumps.yaml", "--results", "cluster", "--slurm", "--", *SMALL_CLUSTER)
    run(tmp_path, *command, **cluster)
    jobs = listed_jobs(cluster, "%T %k")
    assert "Nothing to be done" in run(tmp_path, *command, **cluster)
    assert "Nothing to be done" in run(tmp_path, "run", "pumps.yaml", "--results", "cluster")
    assert [job.split()[0] for job in jobs] == ["COMPLETED"] * 6
    assert sorted(job.split("rule_")[1].split("_wildcards")[0] for job in jobs) == [
        "fit_bayes",
        "fit_mle",
        "make_figures",
        "predict",
        "simulate",
        "simulate",
    ]
    local, cluster = (read_json(tmp_path / name / "manifest.json") for name in ("local", "cluster"))
    assert len(local["studies"]["pumps"]["sha256"]) > 6
    assert cluster == local
