"""Runs that are killed, that fill the disk, or that meet another run."""

import os
import resource
import signal
from pathlib import Path

import pytest

from project import STANLI, kill_at, start, wait_for
from sobrevida.engines.provision import Source, provide
from sobrevida.files import read_json
from sobrevida.study.settings import load_settings
from support import run, write_study

pytestmark = pytest.mark.slow
ANALYSES = {
    "mle": {"model": "weibull"},
    "bayes": {"model": "weibull", "method": "bayes", "sampler": {"draws": 20_000}},
}


def manifest(folder, name="results"):
    return read_json(folder / name / "manifest.json")


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = write_study(tmp_path_factory.mktemp("whole"), ANALYSES, standalone_figures=False).parent
    run(folder, *STANLI, "--cores", "1")
    return manifest(folder)


def test_a_run_killed_at_each_stage_resumes_to_byte_identical_results(tmp_path, undisturbed):
    write_study(tmp_path, ANALYSES, standalone_figures=False)
    for sign in (
        "_logs/pumps/bayes/fit_bayes.log",
        "pumps/bayes/draws.npz",
        "pumps/.figures.part/*.png",
        "_logs/pumps/study_page.log",
    ):
        kill_at(tmp_path, f"results/{sign}", *STANLI)
        assert not (tmp_path / "results" / "status.txt").exists()
    run(tmp_path, *STANLI)
    assert manifest(tmp_path) == undisturbed
    assert {"mle/summary.csv", "bayes/summary.csv"} <= undisturbed["studies"]["pumps"]["sha256"].keys()
    assert sorted(path.name for path in tmp_path.glob("results/pumps/figures/*.png")) == [
        "fit_bayes.png",
        "fit_mle.png",
    ]


def test_a_full_disk_is_said_plainly_and_leaves_nothing_half_written(tmp_path, undisturbed):
    """A limit on the size of files stands in for it: the draws are the first to pass it."""
    write_study(tmp_path, ANALYSES, standalone_figures=False)
    process = start(
        tmp_path, *STANLI, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, 10**6))
    )
    output = process.communicate()[0]
    assert process.returncode and "run the same command again" in output and "Traceback" not in output
    assert list(tmp_path.glob("results/pumps/bayes/*")) == []
    run(tmp_path, *STANLI)
    assert manifest(tmp_path) == undisturbed


def test_a_second_run_on_the_same_results_is_told_what_to_do(tmp_path):
    write_study(tmp_path, ANALYSES, standalone_figures=False)
    with start(tmp_path, *STANLI) as first:
        wait_for(first, tmp_path, "results/_logs")
        os.killpg(first.pid, signal.SIGSTOP)
        try:
            assert "Another run is writing to results. Wait for it" in run(tmp_path, *STANLI, succeeds=False)
        finally:
            os.killpg(first.pid, signal.SIGCONT)
        first.communicate()
    assert first.returncode == 0


def test_the_launcher_ends_with_a_run_that_alone_is_killed(tmp_path):
    write_study(tmp_path, ANALYSES, standalone_figures=False)
    scratch = Path(tmp_path.parent / "t")
    scratch.mkdir(exist_ok=True)
    with start(tmp_path, *STANLI, "--verbose", TMPDIR=str(scratch)) as process:
        wait_for(process, tmp_path, "results/_logs/pumps/bayes/fit_bayes.log")
        assert len(list(scratch.glob("sobrevida-*/launcher"))) == 1
        process.kill()
        process.communicate(timeout=120)  # it returns when all who share its output have ended
    assert list(scratch.glob("sobrevida-*/launcher")) == []


@pytest.mark.cmdstan
def test_a_killed_compile_resumes_and_two_runs_share_the_cache(tmp_path):
    settings = load_settings({"studies": "unused", "seed": 1})
    home = provide(Source(cache=settings.cache, cmdstan=settings.cmdstan, github=settings.github)).home
    environment = {"CMDSTAN": str(home), "SOBREVIDA_CACHE": str(tmp_path / "cache")}
    write_study(tmp_path, {"bayes": {"model": "weibull", "method": "bayes"}})
    kill_at(tmp_path, "cache/programs/*/*.build/*.hpp", "run", "pumps.yaml", **environment)
    runs = [
        start(tmp_path, "run", "pumps.yaml", "--results", name, **environment)
        for name in ("results", "other")
    ]
    outputs = [process.communicate()[0] for process in runs]
    assert [process.returncode for process in runs] == [0, 0], outputs
    assert manifest(tmp_path) == manifest(tmp_path, "other")
    assert len([path for path in tmp_path.glob("cache/programs/*/regression_*") if not path.suffix]) == 1
