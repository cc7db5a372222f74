"""Whatever has been done to a project, its next run leaves the files that a first run would.

SOBREVIDA_HISTORIES=50 tries more histories than the usual two.
"""

import os
import random
import shutil
import signal
import time
from dataclasses import dataclass, replace

import pytest

from project import BAYES, NOTHING, STANLI, WEIBULL, Project, contents, copy_with_new_times, snapshot, start
from sobrevida.files import write_text
from support import PUMPS, run

pytestmark = pytest.mark.slow
MODELS = {
    "a": [WEIBULL, {"model": "lognormal"}, {"model": "kaplan_meier"}, BAYES],
    "b": [None, WEIBULL | {"formula": "load"}, {"model": "cox", "formula": "site"}],
    "c": [None, BAYES | {"predict": {"path": "pumps.csv"}}, BAYES],
}
# The user's own, among the results.
MINE = [
    "notes.html",
    "pumps/notes.csv",
    "pumps/b/notes.txt",
    "pumps/tables/mine.tex",
    "pumps/figures/mine.png",
]


@dataclass(frozen=True)
class Version:
    """Of the study and its data. The first three are places in MODELS."""

    a: int = 0
    b: int = 1
    c: int = 1
    first_time: int = 120
    is_compared: bool = True

    def edited(self, rng):
        choices = {name: range(len(models)) for name, models in MODELS.items()}
        choices |= {"first_time": [120, 121], "is_compared": [False, True]}
        key = rng.choice(sorted(choices))
        return replace(self, **{key: rng.choice([one for one in choices[key] if one != getattr(self, key)])})

    def write(self, project):
        analyses = {name: model for name, models in MODELS.items() if (model := models[getattr(self, name)])}
        can_compare = self.a < 2 and self.b == 1
        comparisons = {"both": ["a", "b"]} if self.is_compared and can_compare else {}
        project.write(analyses, data=PUMPS.replace("120,", f"{self.first_time},"), comparisons=comparisons)


class History:
    def __init__(self, folder, seed):
        self.folder, self.rng, self.versions = folder, random.Random(seed), [Version()]
        self.project, self.steps = Project(folder / "0"), []
        self.versions[-1].write(self.project)
        self.project.run()
        for name in MINE:
            write_text(self.project.results / name, name)

    def take(self, step):
        self.steps.append(step)
        getattr(self, step)()

    def edit(self):
        self.versions.append(self.versions[-1].edited(self.rng))
        self.versions[-1].write(self.project)

    def undo(self):
        self.versions = self.versions[:-1] or self.versions
        self.versions[-1].write(self.project)

    def dry_run(self):
        before = snapshot(self.project.folder)
        self.project.snakemake("--dry-run", engine=self.rng.choice(["stanli", "cmdstan"]))
        assert snapshot(self.project.folder) == before, self.steps

    def run_from_elsewhere(self):
        study = self.project.folder / "pumps.yaml"
        run(self.folder, "run", study, "--engine", "stanli", "--results", self.project.results)

    def kill(self):
        """After an edit, so that there is work to cut short; and a moment after some job has begun."""
        self.edit()
        jobs, delay = self.rng.randrange(1, 6), self.rng.uniform(0, 0.3)
        with start(self.project.folder, *STANLI) as process:
            for line in process.stdout:
                jobs -= line.startswith("Job ") and "stats" not in line
                if not jobs:
                    time.sleep(delay)
                    os.killpg(process.pid, signal.SIGKILL)
                    break

    def move(self):
        old, self.project = self.project.folder, Project(self.folder / str(len(self.steps)))
        if self.rng.random() < 0.5:
            old.rename(self.project.folder)
        else:
            copy_with_new_times(old, self.project.folder)
            shutil.rmtree(old)


@pytest.fixture(scope="module")
def clean_run(tmp_path_factory):
    known = {}

    def results_of(version):
        if version not in known:
            project = Project(tmp_path_factory.mktemp("clean"))
            version.write(project)
            project.run()
            for name in MINE:
                write_text(project.results / name, name)
            known[version] = contents(project.results)
        return known[version]

    return results_of


@pytest.mark.parametrize("seed", range(int(os.environ.get("SOBREVIDA_HISTORIES", 2))))
def test_a_run_gives_exactly_the_files_of_a_clean_run(tmp_path, clean_run, seed):
    history = History(tmp_path, seed)
    for _ in range(3):
        steps = [
            "edit",
            *history.rng.sample(["edit", "undo", "dry_run", "kill", "move", "run_from_elsewhere"], 4),
        ]
        history.rng.shuffle(steps)
        for step in steps:
            history.take(step)
        project = history.project
        inputs = {name: snapshot(project.folder)[name] for name in ("pumps.yaml", "pumps.csv")}
        history.rng.choice([project.run, project.snakemake])()
        found, expected = contents(project.results), clean_run(history.versions[-1])
        assert sorted(found) == sorted(expected), history.steps
        assert [name for name in found if found[name] != expected[name]] == [], history.steps
        assert inputs.items() <= snapshot(project.folder).items()
    assert NOTHING in project.snakemake()
