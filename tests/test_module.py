"""The workflow as a module of a user's own, and with --directory."""

import pytest

import sobrevida
from project import BAYES, NOTHING, STANLI, WEIBULL, Project, copy_with_new_times, fitted
from support import PUMPS, ROOT, run

pytestmark = pytest.mark.slow
OUTER = """
rule mine:
    input: "{results}/pumps/w/summary.csv", "{results}/status.txt"
    output: "mine.csv"
    shell: "cp {{input[0]}} {{output}}"

module survival:
    snakefile: {snakefile!r}
    {keys}

use rule * from survival as survival_*
"""
CONFIG = "config: {'studies': ['pumps.yaml'], 'engine': 'stanli'}"
CLEANING = """
rule clean:
    input: "raw.csv"
    output: "clean.csv"
    shell: "grep -v bad {input} > {output}"
"""


def outer(folder, keys=CONFIG, results="results", more=""):
    text = OUTER.format(snakefile=str(ROOT / "Snakefile"), keys=keys, results=results)
    (folder / "Snakefile").write_text(text + more)


def snakemake(folder, *arguments, **options):
    return run(folder, *arguments, "--cores", 2, module="snakemake", **options)


def test_a_module_has_the_default_settings_and_survives_a_move(tmp_path):
    project = Project(tmp_path / "first")
    project.write({"w": WEIBULL, "b": BAYES})
    (project.folder / "config.yaml").write_text("samples: [a, b]\n")
    outer(project.folder, more="use rule fit_mle from survival as survival_fit_mle with:\n    threads: 2\n")
    assert fitted(snakemake(project.folder)) == {"w", "b"}
    assert (project.folder / "mine.csv").read_bytes() == (project.study / "w/summary.csv").read_bytes()
    assert NOTHING in snakemake(project.folder)
    assert NOTHING in project.run()

    copy_with_new_times(project.folder, tmp_path / "second")
    project = Project(tmp_path / "second")
    project.write({"w": {"model": "exponential"}, "b": BAYES})
    assert fitted(snakemake(project.folder)) == {"w"}
    assert "shape" not in (project.folder / "mine.csv").read_text()


def test_a_module_may_have_a_prefix_and_the_outer_workflows_settings(tmp_path):
    Project(tmp_path).write({"w": WEIBULL})
    outer(tmp_path, "config: config\n    prefix: 'part'", results="part/results")
    printed = snakemake(tmp_path, "--config", "studies=[pumps.yaml]", "samples=3")
    assert "leaves them to your workflow: samples." in printed
    assert (tmp_path / "part/results/pumps/report.html").exists() and not (tmp_path / "results").exists()


def test_another_rule_may_make_the_data(tmp_path):
    project, dataset = Project(tmp_path), {"path": "clean.csv"}
    project.write({"w": WEIBULL}, dataset=dataset)
    outer(tmp_path, more=CLEANING)

    def units():
        return sobrevida.load(project.study / "w").record["n"]

    (tmp_path / "raw.csv").write_text(PUMPS + "bad\n")
    assert fitted(snakemake(tmp_path)) == {"w"} and units() == 12
    assert NOTHING in snakemake(tmp_path)
    (tmp_path / "raw.csv").write_text(PUMPS + "77,1,2.0,north\n")
    assert fitted(snakemake(tmp_path)) == {"w"} and units() == 13

    project.write({"w": WEIBULL, "x": WEIBULL | {"formula": "weight"}}, dataset=dataset)
    printed = snakemake(tmp_path, succeeds=False)
    assert "there is no column 'weight'" in printed and fitted(printed) == set()
    project.write({"w": WEIBULL, "x": WEIBULL | {"formula": "load"}}, dataset=dataset)
    assert fitted(snakemake(tmp_path)) == {"x"}


def test_directory_moves_the_results_and_not_the_study(tmp_path):
    project = Project(tmp_path)
    project.write({"w": WEIBULL})
    assert fitted(project.snakemake("--directory", "out")) == {"w"}
    assert (tmp_path / "out/results/pumps/report.html").exists() and not project.results.exists()
    assert NOTHING in run(tmp_path, *STANLI, "--", "--directory", "out")


def test_a_study_is_still_found_in_that_directory(tmp_path):
    Project(tmp_path / "out").write({"w": WEIBULL})
    assert fitted(Project(tmp_path).snakemake("--dry-run", "--directory", "out")) == {"w"}


def test_data_may_have_a_name_that_snakemake_would_take_for_a_wildcard(tmp_path):
    project = Project(tmp_path)
    project.write({"w": WEIBULL}, dataset={"path": "pumps {new} <2>.csv"})
    (tmp_path / "pumps {new} <2>.csv").write_text(PUMPS)
    assert fitted(project.run()) == {"w"}
