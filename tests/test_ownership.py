"""A run replaces only what its own study wrote."""

import shutil

import pytest

from project import NOTHING, STANLI, WEIBULL, Project, contents, fitted, snapshot
from sobrevida.errors import InputError
from sobrevida.files import read_json, write_json
from sobrevida.planning.plan import Plan
from sobrevida.study.settings import load_settings
from support import PUMPS, REFERENCE, run, write_study

OTHER_DATA = PUMPS.replace("120,", "121,")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return Project.finished(tmp_path_factory.mktemp("original"), {"w": WEIBULL})


@pytest.fixture
def project(original, tmp_path):
    return original.copy_to(tmp_path / "project")


def prepare(study, results):
    Plan(load_settings({"studies": [str(study)], "seed": 1, "results": results})).prepare()


def refusal(study, results):
    """The message, once it is seen that nothing was touched."""
    before = snapshot(results)
    with pytest.raises(InputError) as caught:
        prepare(study, results)
    assert snapshot(results) == before
    return str(caught.value)


def test_a_web_site_is_not_overwritten(tmp_path):
    write_study(tmp_path)
    (tmp_path / "site").mkdir()
    for name in ("index.html", "manifest.json", "status.txt"):
        (tmp_path / "site" / name).write_text("mine")
    before = snapshot(tmp_path / "site")
    printed = run(tmp_path, *STANLI, "--results", "site", succeeds=False)
    assert "site/index.html, site/manifest.json, site/status.txt" in printed
    assert "Move them, or choose another results folder" in printed and "Traceback" not in printed
    assert snapshot(tmp_path / "site") == before


@pytest.mark.parametrize("name", ["index.html", "manifest.json", "status.txt"])
@pytest.mark.parametrize("kind", ["file", "empty", "folder", "broken link"])
def test_a_users_file_is_not_ours_for_having_replaced_one_that_was(project, name, kind):
    path = project.results / name
    path.unlink()
    if kind == "folder":
        path.mkdir()
    elif kind == "broken link":
        path.symlink_to("nowhere")
    else:
        path.write_text('{"format": 1, "name": "sobrevida"}' if kind == "file" else "")
    assert f"A run would replace {path}, which sobrevida" in refusal(
        project.folder / "pumps.yaml", project.results
    )


def test_a_users_files_that_no_run_writes_are_left_alone(tmp_path):
    (tmp_path / "site").mkdir()
    for name in ("about.html", "replication.csv"):
        (tmp_path / "site" / name).write_text("mine")
    prepare(write_study(tmp_path), tmp_path / "site")
    assert [(tmp_path / "site" / name).read_text() for name in ("about.html", "replication.csv")] == [
        "mine"
    ] * 2


@pytest.mark.parametrize(
    ("name", "study"),
    [
        ("notes/summary.csv", {"analyses": {"w": WEIBULL, "notes": WEIBULL}}),
        ("w/predictions.csv", {"analyses": {"w": WEIBULL | {"predict": {"path": "pumps.csv"}}}}),
        ("comparisons.csv", {"analyses": {"w": WEIBULL, "x": WEIBULL}, "comparisons": {"c": ["w", "x"]}}),
    ],
)
def test_a_study_does_not_grow_over_a_users_file(project, name, study):
    (project.study / name).parent.mkdir(exist_ok=True)
    (project.study / name).write_text("mine")
    assert name in refusal(write_study(project.folder, **study), project.results)


def test_a_file_is_no_results_folder(tmp_path):
    assert "is not a folder" in refusal(write_study(tmp_path), tmp_path / "pumps.csv")


def test_a_study_of_the_same_name_does_not_take_anothers_results(project, tmp_path):
    project.run()
    other = write_study(tmp_path / "other", {"w": {"model": "lognormal"}})
    before = snapshot(project.results)
    printed = run(other.parent, *STANLI, "--results", project.results, succeeds=False)
    assert f"holds the results of {project.folder / 'pumps.yaml'}" in printed and "Rename one" in printed
    assert snapshot(project.results) == before


def test_nor_once_the_first_is_gone_unless_it_is_told_to(project, tmp_path):
    (project.folder / "pumps.yaml").unlink()
    other = write_study(tmp_path / "other", {"w": WEIBULL}, OTHER_DATA)
    assert f"delete {project.study / '_study.json'}" in refusal(other, project.results)
    (project.study / "_study.json").unlink()
    prepare(other, project.results)
    assert read_json(project.study / "_study.json")["path"] == str(other)


def test_an_exact_copy_may_share_results_until_it_differs(project, tmp_path):
    prepare(project.folder / "pumps.yaml", project.results)
    Project(tmp_path / "copy").write({"w": WEIBULL})
    prepare(tmp_path / "copy" / "pumps.yaml", project.results)
    Project(tmp_path / "copy").write({"w": WEIBULL}, data=OTHER_DATA)
    assert "Rename one" in refusal(tmp_path / "copy" / "pumps.yaml", project.results)


def test_two_links_to_one_study_file_are_two_studies(tmp_path):
    shared = write_study(tmp_path / "shared")
    for name, data in (("first", PUMPS), ("second", OTHER_DATA)):
        write_study(tmp_path / name, data=data).unlink()
        (tmp_path / name / "pumps.yaml").symlink_to(shared)
    prepare(tmp_path / "first" / "pumps.yaml", tmp_path / "results")
    assert "Rename one" in refusal(tmp_path / "second" / "pumps.yaml", tmp_path / "results")


def test_a_run_that_was_killed_at_once_leaves_no_trace_after_an_undo(project):
    (project.study / "tables" / "mine.csv").write_text("mine")
    before = contents(project.results)
    prepare(write_study(project.folder, {"w": WEIBULL, "x": WEIBULL}), project.results)
    (project.study / "x").mkdir()
    (project.study / "x" / f".{'0' * 32}.part").touch()
    project.write({"w": WEIBULL})
    prepare(project.folder / "pumps.yaml", project.results)
    assert contents(project.results) == before


def test_a_paper_and_a_users_study_of_its_name_are_two_studies(tmp_path):
    prepare("eudes2014", tmp_path / "results")
    assert "Rename one" in refusal(write_study(tmp_path, name="eudes2014"), tmp_path / "results")


@pytest.mark.slow
@pytest.mark.parametrize("moved", ["project", "results", "study and data"])
def test_what_was_merely_moved_is_the_same_study(tmp_path, moved):
    project = Project.finished(tmp_path / "first", {"w": WEIBULL})
    folder, results, there = project.folder, project.results, tmp_path / "deeper" / "second"
    there.parent.mkdir()
    if moved == "project":
        folder, results = folder.rename(there), "results"
    elif moved == "results":
        results = results.rename(there)
    else:
        there.mkdir()
        for name in ("pumps.yaml", "pumps.csv"):
            (folder / name).rename(there / name)
        folder = there
    assert NOTHING in run(folder, *STANLI, "--results", results)
    write_study(folder, {"w": WEIBULL, "x": WEIBULL}, OTHER_DATA)
    assert fitted(run(folder, *STANLI, "--verbose", "--results", results)) == {"w", "x"}


@pytest.mark.slow
def test_a_users_files_among_the_results_outlive_a_rerun(project):
    mine = [
        "notes.csv",
        "w/notes.txt",
        "x/notes.txt",
        "tables/mine.csv",
        "figures/old/a.png",
        "figures/old/a.pdf",
    ]
    project.write({"w": WEIBULL, "x": WEIBULL})
    project.run()
    for name in mine:
        (project.study / name).parent.mkdir(exist_ok=True)
        (project.study / name).write_text(name)
    assert NOTHING in project.run()
    project.write({"w": {"model": "lognormal"}})
    assert fitted(project.run()) == {"w"}
    assert [(project.study / name).read_text() for name in mine] == mine
    assert set(read_json(project.results / "manifest.json")["studies"]["pumps"]["sha256"]) == {
        "w/summary.csv",
        *(
            f"tables/{stem}_w.{ending}"
            for stem in ("summary", "fit_sample", "fit_parameters", "fit_lives")
            for ending in ("csv", "tex")
        ),
    }


@pytest.mark.slow
def test_an_edited_result_is_kept_and_made_again(project):
    before = contents(project.results)
    for name in ("w/summary.csv", "tables/summary_w.tex"):
        (project.study / name).write_text("edited")
    printed = project.run()
    assert fitted(printed) == {"w"} and "pumps/tables/summary_w.tex, pumps/w/summary.csv" in printed
    assert contents(project.results) == before
    for name in ("w/summary.csv", "tables/summary_w.tex"):
        assert [path.read_text() for path in project.set_aside(f"pumps/{name}")] == ["edited"]


def first_release_project(folder, data):
    """Its orders held the path and the checksum of the data."""
    shutil.copytree(REFERENCE / "first_release", folder)
    order = {"details": {"dataset": {"path": str(data)}, "checksum": "0" * 64}}
    write_json(folder / "results/_orders/prepare_data/pumps/pumps/order.json", order)
    return Project(folder)


def test_the_first_releases_results_are_another_studys_if_its_data_lie_elsewhere(tmp_path):
    old = first_release_project(tmp_path / "old", tmp_path / "old" / "pumps.csv")
    assert "another study of this name" in refusal(write_study(tmp_path / "new"), old.results)


def test_or_are_set_aside_whole_if_nothing_shows_whose_they_are(tmp_path):
    old = first_release_project(tmp_path / "old", tmp_path / "gone.csv")
    before = contents(old.study)
    prepare(old.folder / "pumps.yaml", old.results)
    assert [contents(folder) for folder in old.set_aside("pumps")] == [before]
