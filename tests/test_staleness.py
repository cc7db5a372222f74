"""A result is up to date if its contents say so, whatever the files' times and wherever it was made."""

import os
import shutil
import time

import pytest

import sobrevida
from project import BAYES, NOTHING, STANLI, WEIBULL, Project, contents, copy_with_new_times, fitted
from support import PUMPS, run

pytestmark = pytest.mark.slow
ANALYSES = {"w": WEIBULL, "b": BAYES}
CHANGED = ANALYSES | {"w": {"model": "lognormal"}}
WAYS_IN = pytest.mark.parametrize("way_in", [Project.run, Project.snakemake])


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("original"))
    project.write(ANALYSES)
    project.snakemake()
    return project


@pytest.fixture
def project(original, tmp_path):
    return original.copy_to(tmp_path / "project")


@pytest.fixture(scope="module")
def cluster(original, tmp_path_factory):
    """The project as it was changed and run elsewhere."""
    project = original.copy_to(tmp_path_factory.mktemp("cluster") / "scratch")
    project.write(CHANGED)
    project.run()
    return project


def model(project):
    return sobrevida.load(project.study / "w").record["analysis"]["model"]


def test_a_run_from_another_folder_is_not_missed(tmp_path):
    project = Project(tmp_path / "project")
    project.write({"w": WEIBULL})
    project.snakemake()
    project.write({"w": {"model": "lognormal"}})
    run(tmp_path, "run", "project/pumps.yaml", "--engine", "stanli", "--results", "project/results")
    assert NOTHING in project.snakemake()
    project.write({"w": WEIBULL})
    assert fitted(project.snakemake()) == {"w"}
    assert model(project) == "weibull"


@WAYS_IN
def test_results_that_are_copied_back_are_taken_as_they_are(project, cluster, way_in):
    project.write(CHANGED)
    copy_with_new_times(cluster.results, project.results)
    assert NOTHING in way_in(project)
    assert contents(project.results) == contents(cluster.results)


@WAYS_IN
def test_unless_they_are_of_another_version_of_the_study(original, project, cluster, way_in):
    """The other machine's clock is ahead, too."""
    shutil.copytree(cluster.results, project.results, dirs_exist_ok=True)
    for path in project.results.rglob("*"):
        os.utime(path, (time.time() + 3600,) * 2)
    assert fitted(way_in(project)) == {"w"}
    assert contents(project.results) == contents(original.results)


def test_a_studys_folder_may_be_copied_alone_and_without_its_data(cluster, tmp_path):
    project = Project(tmp_path)
    project.write(CHANGED)
    copy_with_new_times(cluster.study, project.study)
    shutil.rmtree(project.study / "_data")
    assert fitted(project.run()) == set()
    assert contents(project.results) == contents(cluster.results)


def test_a_due_job_is_not_hidden_by_current_ones_between_it_and_another(project):
    """The program is compiled again, for `c`. Between that and the plot of b's chains stands only b's fit."""
    (project.results / "_orders/compile_program/regression/receipt.json").unlink()
    (project.study / "b" / "diagnostics.png").write_text("damaged")
    project.write(ANALYSES | {"c": BAYES})
    printed = project.run("--dry-run")
    assert fitted(printed) == {"c"} and "Plotting the chains of pumps/b" in printed


def test_one_file_from_another_fit_is_noticed(original, project, cluster):
    shutil.copy2(cluster.study / "w" / "covariance.csv", project.study / "w")
    assert fitted(project.snakemake()) == {"w"}
    assert contents(project.results) == contents(original.results)


@pytest.mark.cmdstan
def test_another_machines_cmdstan_is_no_reason_to_build_or_refit(tmp_path):
    project = Project(tmp_path)
    project.write({"b": BAYES})
    project.snakemake(engine="cmdstan")
    project.write({"b": BAYES, "w": WEIBULL})
    laptop = {"SOBREVIDA_CACHE": str(tmp_path / "cache"), "CXX": "no-such-compiler"}
    assert fitted(project.snakemake(engine="cmdstan", **laptop)) == {"w"}
    assert not (tmp_path / "cache").exists()


def test_a_data_files_content_counts_and_its_time_does_not(project):
    data = project.folder / "pumps.csv"
    before = data.stat()
    os.utime(data, (time.time() + 3600,) * 2)
    assert NOTHING in project.snakemake()
    data.write_text(PUMPS.replace("120,", "121,"))
    os.utime(data, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert fitted(project.snakemake("--dry-run")) == {"w", "b"}
    os.utime(data, (time.time() + 3600,) * 2)
    assert fitted(project.snakemake()) == {"w", "b"}


@pytest.mark.parametrize(
    ("flags", "refitted"),
    [
        (["--forceall"], {"w", "b"}),
        (["--forcerun", "fit_mle"], {"w"}),
        (["--forcerun", "prepare_data"], {"w", "b"}),
        (["--forcerun", "compile_program"], {"b"}),
        (["--forcerun", "make_figures"], set()),
        (["--forcerun", "./results/pumps/b/fit.json"], {"b"}),
    ],
)
def test_what_is_forced_is_followed_by_all_that_rests_on_it(project, flags, refitted):
    printed = project.run("--dry-run", *flags)
    assert fitted(printed) == refitted and "Writing the manifest" in printed


def test_a_run_for_one_file_leaves_the_rest_due(project, cluster):
    project.write(CHANGED)
    assert "Writing the report" not in project.snakemake("results/pumps/w/fit.json")
    assert fitted(project.snakemake()) == set()
    assert contents(project.results) == contents(cluster.results)


def test_touch_still_accepts_results_as_they_are(project):
    project.write(CHANGED)
    project.run("--touch")
    assert NOTHING in project.run()
    assert model(project) == "weibull"


RECIPE = """
from importlib import import_module

import plain
from sobrevida.fitting.calculation import Calculated

from . import relative


def total(rng):
    from space.inner import late

    modules = (plain, relative, late, import_module("by" + "name"))
    return Calculated({"total": sum(module.VALUE for module in modules)})
"""
MODULES = ["deep", "byname", "mine/relative", "space/inner/late"]


def test_an_edit_to_any_module_that_a_recipe_loads_reruns_it(tmp_path):
    project, code = Project(tmp_path), tmp_path / "code"
    texts = dict.fromkeys([*MODULES, "unused"], "VALUE = 1\n")
    texts |= {"mine/__init__": "", "mine/recipes": RECIPE, "plain": "from deep import VALUE\n"}
    for name, text in texts.items():
        (code / name).parent.mkdir(parents=True, exist_ok=True)
        (code / f"{name}.py").write_text(text)
    path = {"PYTHONPATH": os.pathsep.join(filter(None, [str(code), os.environ.get("PYTHONPATH")]))}
    project.write({"w": WEIBULL}, calculations={"sum": {"recipe": "mine.recipes:total"}})
    run(tmp_path, *STANLI, **path)
    for name in ("unused", *MODULES):
        (code / f"{name}.py").write_text("VALUE = 10\n")
        assert fitted(project.run("--dry-run", **path)) == (set() if name == "unused" else {"sum"}), name
        (code / f"{name}.py").write_text("VALUE = 1\n")
    (code / "deep.py").write_text("VALUE = 100\n")
    assert fitted(project.run(**path)) == {"sum"}
    assert sobrevida.load(project.study / "sum").summary.loc["total", "value"] == 103
