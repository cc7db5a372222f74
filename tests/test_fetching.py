"""Data that a study does not ship, against a mock on loopback."""

import hashlib

import pytest

from sobrevida.errors import InputError
from sobrevida.layout import PAPERS
from sobrevida.planning import fetching
from sobrevida.planning.plan import Plan
from sobrevida.study.dataset import Origin
from sobrevida.study.loading import load_study
from sobrevida.study.settings import load_settings

CONTENT = b"time\n1\n"


@pytest.fixture
def find(server, tmp_path):
    server.body = CONTENT
    origin = Origin(url=f"{server.url}/a.csv", sha256=hashlib.sha256(CONTENT).hexdigest())

    def find(**given):
        settings = load_settings({"studies": "unused", "seed": 1, "cache": tmp_path / "cache"} | given, {})
        return fetching.find_unshipped(tmp_path / "study" / "a.csv", origin, settings, may_download=True)

    return find


def test_a_file_is_fetched_once(find, server):
    assert find() == find()
    assert (find().read_bytes(), server.requests) == (CONTENT, ["/a.csv"])


@pytest.mark.parametrize(("status", "body"), [(404, CONTENT), (200, b"something else")])
def test_a_failed_download_leaves_nothing(find, server, tmp_path, capsys, status, body):
    server.status, server.body = status, body
    assert find() is None
    assert not list(tmp_path.rglob("*.csv"))
    assert "could not be fetched" in capsys.readouterr().err


def test_the_users_folder_comes_first_and_is_checked(find, server, tmp_path):
    (tmp_path / "a.csv").write_bytes(CONTENT)
    assert (find(external_data=tmp_path), server.requests) == (tmp_path / "a.csv", [])
    (tmp_path / "a.csv").write_bytes(b"changed")
    with pytest.raises(InputError, match="not the file that the study declares"):
        find(external_data=tmp_path)


def test_github_can_be_forbidden(find, server, monkeypatch):
    origins = [
        dataset.origin
        for path in PAPERS.glob("*.yaml")
        for dataset in load_study(path).study.datasets.values()
    ]
    assert {fetching._on_github(origin.url) for origin in origins if origin} == {True}
    monkeypatch.setattr(fetching, "GITHUB_DOMAINS", ("127.0.0.1",))
    assert (find(github=False), server.requests) == (None, [])


def test_a_paper_is_valid_without_its_unshipped_file(tmp_path):
    plan = Plan(
        load_settings({"studies": "lecture_notes", "seed": 1, "cache": tmp_path}, {}), may_download=False
    )
    plan.prepare()
    assert [name for name, path in plan.studies["lecture_notes"].data.items() if path is None] == ["haiti"]
