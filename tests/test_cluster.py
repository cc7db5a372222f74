"""A study through a real Slurm, against the same study run locally."""

import os
import subprocess

import pytest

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


def test_a_cluster_gives_the_same_results_as_a_laptop(tmp_path):
    assert installed("slurmctld") and installed("munged"), (
        "Install Debian's slurmctld, slurmd, slurm-client and munge."
    )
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
    with one_node_cluster() as environment:
        command = ("run", "pumps.yaml", "--results", "cluster", "--slurm", "--", *SMALL_CLUSTER)
        run(tmp_path, *command, **environment)
        listed = ["squeue", "--noheader", "--states=all", "--format=%T %k"]
        jobs = subprocess.check_output(listed, env=os.environ | environment, text=True).splitlines()
        assert "Nothing to be done" in run(tmp_path, *command, **environment)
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
