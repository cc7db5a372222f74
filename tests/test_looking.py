"""Snakemake's ways of looking at a workflow change nothing, and work beside a run."""

import os
import re
import signal

import pytest

from project import BAYES, NOTHING, STANLI, WEIBULL, Project, fitted, snapshot, start, wait_for

pytestmark = pytest.mark.slow
ANALYSES = {"w": WEIBULL, "b": BAYES}
REPLICATION = {"citation": "A book", "printed": "printed.csv"}


def looks(tmp_path):
    report = ("--report", tmp_path / "report.html")
    return [report, ("--dry-run",), ("--summary",), ("--lint",), ("--dag",), ("--list-params-changes",)]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    (folder / "printed.csv").write_text(
        "table,analysis,quantity,statistic,printed\n1,w,shape,estimate,1.27\n"
    )
    return Project.finished(folder, ANALYSES, replication=REPLICATION)


def test_a_look_with_other_settings_and_another_study_changes_nothing(original, tmp_path):
    project = original.copy_to(tmp_path / "project")
    project.write({"b": BAYES, "new": WEIBULL})
    before = snapshot(project.folder)
    for flags in looks(tmp_path):
        project.snakemake(*flags, engine="cmdstan")
        assert snapshot(project.folder) == before, flags
    project.write(ANALYSES, replication=REPLICATION)
    assert NOTHING in project.snakemake()


def test_a_look_before_the_first_run_makes_no_folder_and_shows_every_job(tmp_path):
    project = Project(tmp_path)
    project.write(ANALYSES)
    assert fitted(project.run("--dry-run")) == {"w", "b"}
    assert "provide_cmdstan" in project.snakemake("--rulegraph", engine="cmdstan")
    assert not project.results.exists()


def test_every_look_works_during_a_run(tmp_path):
    project = Project(tmp_path / "project")
    project.write({"w": WEIBULL, "b": BAYES | {"sampler": {"draws": 20_000}}})
    with start(project.folder, *STANLI) as running:
        wait_for(running, project.results, "_logs/pumps/b/fit_bayes.log")
        os.killpg(running.pid, signal.SIGSTOP)
        try:
            before = snapshot(project.folder)
            printed = {flags[0]: project.snakemake(*flags) for flags in looks(tmp_path)}
            assert snapshot(project.folder) == before
        finally:
            os.killpg(running.pid, signal.SIGCONT)
        running.communicate()
    assert running.returncode == 0
    assert "b" in fitted(printed["--dry-run"]) and "leaves them out" in printed["--report"]


def test_the_detailed_summary_shows_where_each_result_came_from(original):
    rows = [line.split("\t") for line in original.snakemake("--detailed-summary").splitlines()]
    rows = [row for row in rows if row[0].startswith("results/")]
    inputs = {row[0]: {os.path.basename(path) for path in row[4].split(",")} for row in rows}  # noqa: PTH119
    assert {"pumps.csv", "pumps.yaml"} <= inputs["results/pumps/_data/d.npz"]
    assert {"regression.stan", "families.stan"} <= inputs["results/_engine/programs/regression.json"]
    assert {"regression.stan", "d.npz", "pumps.yaml"} <= inputs["results/pumps/b/draws.npz"]
    assert {"printed.csv", "summary.csv"} <= inputs["results/pumps/replication.csv"]
    assert {row[-1] for row in rows} == {"no update"}


def test_and_so_does_snakemakes_report(original, tmp_path):
    original.snakemake("--report", tmp_path / "report.html")
    origins = [
        set(found.split())
        for found in re.findall(r"made_from=([^,]*)", (tmp_path / "report.html").read_text())
    ]
    assert any({"pumps.yaml", "pumps.csv", "regression.stan", "printed.csv"} <= names for names in origins)
