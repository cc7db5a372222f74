"""The real CmdStan from PyPI, built from nothing by a compiler whose name does not tell its kind."""

import platform
import shutil

import pandas as pd
import pytest

import sobrevida
from support import simulate

pytestmark = [
    pytest.mark.cmdstan,
    pytest.mark.skipif(
        (platform.system(), platform.machine()) != ("Linux", "x86_64") or not shutil.which("c++"),
        reason="needs c++, on Linux on x86-64",
    ),
]


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SOBREVIDA_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("SOBREVIDA_GITHUB", "0")
    monkeypatch.delenv("CMDSTAN", raising=False)
    yield
    # pytest would keep it, and it is large.
    shutil.rmtree(tmp_path / "cache", ignore_errors=True)


def test_cmdstan_builds_links_and_samples_with_cxx_as_the_compiler(empty_cache, monkeypatch):
    # Optimisation, and a header precompiled for a single program, would only cost time.
    thrift = {"O": "0", "CXXFLAGS_OPTIM_TBB": "-O0 -g0", "PRECOMPILED_HEADERS": "false"}
    for name, value in {"CXX": "c++", **thrift}.items():
        monkeypatch.setenv(name, value)
    data = pd.DataFrame(simulate(1, n=30))[["time"]]
    keys = {"time": "time", "model": "weibull", "method": "bayes", "sampler": {"warmup": 300, "draws": 500}}
    compiled, interpreted = (
        sobrevida.fit(data, engine=engine, **keys).summary.loc["shape"] for engine in ("cmdstan", "stanli")
    )
    assert compiled["mean"] == pytest.approx(interpreted["mean"], abs=0.2 * interpreted["sd"])
