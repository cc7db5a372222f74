"""The examples in the README and the manual run as written."""

import re

import pytest

from support import PUMPS, ROOT, run


@pytest.mark.parametrize("page", ["README.md", "docs/studies.md"])
def test_a_pages_study_runs(tmp_path, page):
    (tmp_path / "pumps.csv").write_text(PUMPS)
    (tmp_path / "pumps.yaml").write_text(
        re.search(r"```yaml\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)[1]
    )
    assert re.search(
        r"pumps: (\d) of \1 analyses gave a sound result",
        run(tmp_path, "run", "pumps.yaml", "--engine", "stanli"),
    )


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
