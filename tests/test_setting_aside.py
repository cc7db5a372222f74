"""What a study no longer names is moved out of the way, and comes back when it is named again."""

import shutil

import pandas as pd
import pytest

import sobrevida
from project import BAYES, WEIBULL, Project, contents, fitted
from sobrevida.files import read_json, write_text
from support import PUMPS, REFERENCE

pytestmark = pytest.mark.slow
PREDICTING = WEIBULL | {"formula": "load", "predict": {"path": "pumps.csv"}}
ANALYSES = {"w": PREDICTING, "x": WEIBULL | {"formula": "load"}, "b": BAYES}
SIMULATION = {"lifetimes": {"family": "weibull", "shape": 2, "scale": 1}, "sizes": [20], "replicates": 20}
SECTIONS = {
    "comparisons": {"both": ["w", "x"]},
    "simulations": {"repeated": SIMULATION | {"analysis": WEIBULL}},
    "replication": {"citation": "A book", "printed": "printed.csv"},
}
SMALLER = {"w": WEIBULL | {"formula": "load"}}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    (folder / "printed.csv").write_text("table,analysis,quantity,statistic,printed\n1,x,shape,estimate,5.0\n")
    return Project.finished(folder, ANALYSES, **SECTIONS)


@pytest.fixture
def project(original, tmp_path):
    return original.copy_to(tmp_path / "project")


def test_a_removed_analysis_no_longer_loads_and_its_comparison_leaves_the_manifest(tmp_path):
    project = Project.finished(tmp_path, {"w": WEIBULL, "x": WEIBULL}, comparisons={"both": ["w", "x"]})
    project.write({"w": WEIBULL})
    project.run()
    with pytest.raises(sobrevida.InputError):
        sobrevida.load(project.study / "x")
    assert "comparisons.csv" not in read_json(project.results / "manifest.json")["studies"]["pumps"]["sha256"]


def test_what_is_removed_leaves_the_results_and_can_still_be_opened(original, project, tmp_path):
    project.write(SMALLER)
    printed = project.run()
    assert fitted(printed) == set()
    assert contents(project.results) == contents(Project.finished(tmp_path / "clean", SMALLER).results)
    assert [*project.results.glob("_orders/*/pumps/x"), *project.results.glob("_logs/pumps/x")] == []

    (shelf,) = project.set_aside("pumps")
    moved = "pumps/account.csv, pumps/b, pumps/comparisons.csv"
    assert f"have been moved to results/_removed/{shelf.parent.name}: {moved}" in printed
    for name in ("b", "x", "repeated"):
        assert contents(shelf / name) == contents(original.study / name)
    new = pd.DataFrame({"load": [2.5]})
    pd.testing.assert_frame_equal(
        *(sobrevida.load(one / "x").predict(new) for one in (shelf, original.study))
    )


def test_an_undo_brings_it_back_with_no_new_fit(original, project):
    project.write(SMALLER)
    project.run()
    project.write(ANALYSES, **SECTIONS)
    looked, printed = project.run("--dry-run"), project.run()
    assert "a run would bring them back" in looked and "have been brought back" in printed
    assert fitted(looked) == fitted(printed) == set() and "Simulating" not in printed
    assert contents(project.results) == contents(original.results)
    assert project.set_aside("pumps/b") == []


def test_but_not_for_other_data(project):
    project.write(SMALLER)
    project.run()
    project.write({"b": BAYES}, data=PUMPS.replace("120,", "121,"))
    assert fitted(project.run()) == {"b"}
    assert len(project.set_aside("pumps/b/draws.npz")) == 1


def test_draws_outlive_a_change_of_method(original, project):
    project.write({"b": WEIBULL})
    assert fitted(project.run()) == {"b"}
    assert [contents(one) for one in project.set_aside("pumps/b")] == [contents(original.study / "b")]
    project.write({"b": BAYES})
    assert fitted(project.run()) == set()
    assert contents(project.study / "b") == contents(original.study / "b")


def test_a_fit_outlives_a_run_that_lacks_its_private_data(tmp_path):
    project, vault = Project(tmp_path), {"SOBREVIDA_EXTERNAL_DATA": str(tmp_path / "vault")}
    write_text(tmp_path / "vault" / "private.csv", PUMPS)
    project.write({"b": BAYES}, dataset={"path": "private.csv", "if_absent": "Ask the plant."})
    project.run(**vault)
    before = contents(project.results)
    assert "no_data" in project.run()
    assert fitted(project.run(**vault)) == set()
    assert contents(project.results) == before


def test_what_the_first_release_left_behind_is_moved_too(tmp_path):
    old = Project(shutil.copytree(REFERENCE / "first_release", tmp_path / "old"))
    before = contents(old.study / "bayes")
    for name in (
        "tables/summary_cox.csv",
        "tables/summary_cox.tex",
        "tables/mine.csv",
        "comparisons.csv",
        "weibull/curve.csv",
    ):
        write_text(old.study / name, "")
    old.write({"weibull": WEIBULL})
    old.run()
    assert [contents(one) for one in old.set_aside("pumps/bayes")] == [before]
    assert old.set_aside("pumps/weibull") == []
    clean = Project.finished(tmp_path / "clean", {"weibull": WEIBULL})
    assert contents(old.results) == contents(clean.results) | {"pumps/tables/mine.csv": b""}
