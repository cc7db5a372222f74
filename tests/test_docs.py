"""The examples in the README and the manual run as written."""

import json
import re
import shlex
import subprocess
import sys
from math import exp

import jsonschema
import pytest
import yaml

import sobrevida
from support import PUMPS, ROOT, run


def blocks(page, language=r"\w+"):
    return re.findall(rf"```({language})\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", pytest.param("docs/studies.md", marks=pytest.mark.slow)])
def test_a_pages_study_runs(tmp_path, page):
    (tmp_path / "pumps.csv").write_text(PUMPS)
    whole = [text for _, text in blocks(page, "yaml") if not text.startswith("alternative_priors")]
    (tmp_path / "pumps.yaml").write_text("".join(whole))
    assert re.search(
        r"pumps: (\d) of \1 model fits converged",
        run(tmp_path, "run", "pumps.yaml", "--engine", "stanli"),
    )


@pytest.mark.slow
def test_the_tutorial_runs_and_prints_what_it_quotes(tmp_path):
    study, printed = tmp_path / "bearings.yaml", ""
    for language, text in blocks("docs/tutorial.md"):
        if language == "sh":
            printed = "".join(run(tmp_path, *shlex.split(line)[1:]) for line in text.splitlines())
        elif language == "text":
            assert [line for line in text.splitlines() if line not in printed] == []
        elif "event_value" in text:
            study.write_text(study.read_text().replace("    event_value: ???\n", text))
        else:
            study.write_text(study.read_text().replace("\nanalyses:\n", f"\nanalyses:\n{text}"))
    assert "7 of 7 model fits converged" in printed
    answer = sobrevida.load(tmp_path / "results/bearings/heavy").summary.loc["reliability[2000, beta]"]
    # From the laws in examples/README.md.
    truth = exp(-((2000 / exp(8.9 - 0.18 * 5 + 0.3)) ** 2.6) - 2000 / 30_000)
    assert abs(answer["mean"] - truth) < 3 * answer["sd"]


def test_the_python_example_runs(tmp_path):
    (tmp_path / "pumps.csv").write_text(PUMPS)
    (tmp_path / "example.py").write_text(blocks("docs/python.md", "python")[0][1])
    done = subprocess.run([sys.executable, "example.py"], cwd=tmp_path, capture_output=True, text=True)
    assert "Name: shape" in done.stdout, done.stderr
    assert (tmp_path / "pumps.png").stat().st_size


def test_the_schema_is_current_and_admits_the_papers(tmp_path):
    schema = json.loads((ROOT / "docs/study.schema.json").read_text())
    assert schema == json.loads(run(tmp_path, "schema"))
    validator = jsonschema.Draft202012Validator(schema)
    studies = [yaml.safe_load(path.read_text()) for path in ROOT.glob("workflow/studies/*.yaml")]
    assert [[error.message for error in validator.iter_errors(study)] for study in studies] == [[]] * 5
    assert not validator.is_valid(studies[0] | {"analyses": {"a": {"dataset": "d", "model": "weibul"}}})


def test_the_developers_page_names_what_exists():
    text, package = (ROOT / "docs/development.md").read_text(), ROOT / "workflow/sobrevida"
    targets = re.findall(r"^([\w-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    named = set(re.findall(r"`make ([\w-]+)", text))
    assert {target for target in targets if target.startswith("test")} <= named <= set(targets)
    layout = text.split("## Layout")[1].split("\n## ")[0]
    parts = re.findall(r"`(.+?)`", "".join(re.findall(r"^\|.*?\|", layout, re.MULTILINE)))
    assert set(parts) == {path.name for path in package.glob("[a-z]*")}
    assert blocks("docs/development.md", "ftl")[0][1] in (package / "wording/en/report.ftl").read_text()


def test_links_between_pages_resolve():
    pages = [
        ROOT / "README.md",
        ROOT / "results/README.md",
        *ROOT.glob("docs/*.md"),
        *ROOT.glob("data/*/README.md"),
    ]
    links = [(page, link) for page in pages for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text())]
    assert len(links) > 10
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
