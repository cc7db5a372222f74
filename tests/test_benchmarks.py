"""The benchmarks still run, on small data, and their contenders agree. No time is judged here."""

import importlib
import re
import shutil
import subprocess
import sys

import pytest

from support import ROOT

BENCHMARKS = ROOT / "benchmarks"

pytestmark = pytest.mark.slow


@pytest.fixture
def samplers(monkeypatch):
    monkeypatch.syspath_prepend(BENCHMARKS)
    module = importlib.import_module("samplers")
    monkeypatch.setattr(module, "ENGINES", ("stanli",))
    monkeypatch.setattr(module, "SEEDS", (1,))
    monkeypatch.setattr(module, "GROWTH_ROWS", (100, 1000))
    return module


@pytest.mark.skipif(not shutil.which("jags"), reason="needs JAGS")
@pytest.mark.parametrize("case", ["hiv", "cables", "rats"])
def test_the_posterior_means_agree_with_jags(samplers, capsys, case):
    samplers.beside_jags(case)  # exits if they do not
    assert re.findall(r"^  (\w+) +\d+ +[\d.]+x$", capsys.readouterr().out, re.M) == ["stanli", "JAGS"]


def test_the_growth_of_a_bayesian_fit_is_reported(samplers, capsys):
    samplers.growth()
    assert re.search(r"stanli +[\d.]+ at 100 rows, +[\d.]+ at 1,000 rows", capsys.readouterr().out)


@pytest.mark.skipif(not shutil.which("Rscript"), reason="needs R")
def test_the_large_fits_agree_with_r():
    command = [sys.executable, BENCHMARKS / "speed.py", "--rows", "3000", "--repeats", "1", "--labels"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    gaps = re.findall(r"R survival .* differs by (\S+) SE", done.stdout)
    assert len(gaps) == 4
    assert max(map(float, gaps)) < 1e-4
