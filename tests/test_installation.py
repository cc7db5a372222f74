"""The wheel, in an environment of its own outside the checkout."""

import os
import subprocess
import sys

import pytest

from sobrevida.files import checksum
from support import ROOT

pytestmark = pytest.mark.slow


def test_the_wheel_runs_a_paper_and_a_users_study_and_writes_nothing_into_itself(tmp_path):
    work, home = tmp_path / "my work ç", tmp_path / "environment"
    work.mkdir()
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"} | {
        "SOBREVIDA_CACHE": str(tmp_path / "cache")
    }

    def call(*command):
        done = subprocess.run(
            list(map(str, command)), cwd=work, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
        return done.stdout

    def installed():
        return {
            path: checksum(path) for path in home.glob("lib/*/site-packages/sobrevida/**/*") if path.is_file()
        }

    call(
        sys.executable,
        "-m",
        "pip",
        "wheel",
        "--no-deps",
        "--no-build-isolation",
        "--wheel-dir",
        tmp_path,
        ROOT,
    )
    call(sys.executable, "-m", "venv", home)
    call(home / "bin" / "pip", "install", "--constraint", ROOT / "requirements.lock", *tmp_path.glob("*.whl"))
    before, command = installed(), home / "bin" / "sobrevida"

    call(command, "example")
    call(command, "init", "bearings.csv")
    (work / "bearings.yaml").write_text((work / "bearings.yaml").read_text().replace(": ???", ": 0"))
    assert "bearings: 6 of 6 model fits converged" in call(command, "run", "bearings.yaml")
    results = {path.name for path in (work / "results").iterdir()}
    assert results == {
        "_logs",
        "_orders",
        "_status.json",
        "bearings",
        "index.html",
        "manifest.json",
        "status.txt",
    }
    assert not (tmp_path / "cache").exists()

    assert "of 417 printed numbers" in call(
        command, "run", "barriga2009", "--engine", "stanli", "--results", "paper"
    )
    assert len(before) > 200
    assert installed() == before
