"""A short, seeded simulation-based calibration. `make calibration` is the long one."""

import shutil

import pytest

from sobrevida.calibration.cases import CASES
from sobrevida.calibration.ranks import calibrate
from sobrevida.engines.stanli import StanliProgram
from sobrevida.layout import STAN
from support import program


def test_every_program_has_a_case():
    assert {case.analysis.program for case in CASES.values()} == {path.stem for path in STAN.glob("*.stan")}


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_ranks_are_uniform(name):
    ranks = calibrate(CASES[name], program(CASES[name].analysis.program), 30, seed=1)
    assert {len(shares) for shares in ranks.shares.values()} == {30}
    assert ranks.failures == []


@pytest.mark.slow
def test_a_wrong_jacobian_is_caught(tmp_path):
    source = shutil.copytree(STAN, tmp_path / "stan") / "kumaraswamy.stan"
    assert calibrate(CASES["kumaraswamy"], StanliProgram(source), 150, seed=1).failures == []
    source.write_text(source.read_text().replace("outer_prior) + log(outer)", "outer_prior) - log(outer)"))
    assert "outer" in calibrate(CASES["kumaraswamy"], StanliProgram(source), 150, seed=1).failures
