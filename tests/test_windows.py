"""`sobrevida init` and `sobrevida.fit` in a Python that lacks what Windows lacks."""

import os
import subprocess
import sys

import pytest
import yaml

from sobrevida.proposal.writing import initialise
from sobrevida.study.dataset import FileOptions
from support import PUMPS, run

LIKE_WINDOWS = """
import os, platform, signal, socket, subprocess, sys, warnings
sys.modules.update(dict.fromkeys(["fcntl", "grp", "pty", "pwd", "readline", "resource", "termios", "tty"]))
for module, names in [
    (os, "fork getpgid killpg mkfifo sched_getaffinity setsid wait4 WNOHANG"),
    (signal, "SIGALRM SIGHUP SIGKILL SIGPIPE"),
    (socket, "AF_UNIX"),
]:
    for name in names.split():
        vars(module).pop(name, None)
platform.system = lambda: "Windows"
# There, a file opened with no encoding is not read as UTF-8.
warnings.filterwarnings("error", category=EncodingWarning, module="sobrevida")
"""
FIT = """
import pandas, sobrevida
def fit(**keys):
    return sobrevida.fit(pandas.read_csv("pumps.csv"), time="hours", event="status", model="weibull", **keys)
"""


@pytest.fixture
def like_windows(tmp_path):
    (tmp_path / "pumps.csv").write_text(PUMPS)

    def run(script):
        return subprocess.run(
            [sys.executable, "-X", "warn_default_encoding", "-c", LIKE_WINDOWS + script],
            cwd=tmp_path,
            env=os.environ | {"SOBREVIDA_CACHE": str(tmp_path / "C:\\Users\\ana")},
            capture_output=True,
            text=True,
        )

    return run


def test_init_works(like_windows, tmp_path):
    done = like_windows("from sobrevida.cli import main; sys.argv[1:] = ['init', 'pumps.csv']; main()")
    assert done.returncode == 0, done.stderr
    assert yaml.safe_load((tmp_path / "pumps.yaml").read_text())["datasets"]["data"]["time"] == "hours"


def test_init_names_data_on_another_drive_in_full(tmp_path, monkeypatch):
    def across_drives(path, start):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    data = tmp_path.resolve() / "pumps.csv"
    data.write_text(PUMPS)
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "relpath", across_drives)
        study, _ = initialise(data, tmp_path / "study.yaml", FileOptions())
    assert yaml.safe_load(study.read_text())["datasets"]["data"]["path"] == data.as_posix()


def test_fit_works_by_likelihood_and_with_stanli_and_says_so_for_cmdstan(like_windows):
    done = like_windows(
        FIT + "print(fit().status, fit(method='bayes', engine='stanli').status)\nfit(method='bayes')"
    )
    assert done.stdout.split() == ["ok", "ok"], done.stderr
    assert 'On Windows, sobrevida cannot use CmdStan. Pass engine="stanli"' in done.stderr


def test_init_prints_to_a_pipe_that_lacks_a_letter(tmp_path):
    (tmp_path / "pumps.csv").write_text(PUMPS.replace("load", "λ"), encoding="utf-8")
    assert "\\u03bb" in run(tmp_path, "init", "pumps.csv", PYTHONIOENCODING="cp1252")
