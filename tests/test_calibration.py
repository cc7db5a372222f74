"""A short, seeded simulation-based calibration. `make calibration` is the long one."""

import shutil
from functools import cache

import numpy as np
import pytest
from scipy import signal, stats

from sigma_posterior import SigmaPosterior
from sobrevida.calibration.cases import CASES
from sobrevida.calibration.ranks import Counts, Ranks, calibrate, rank_share, simulate
from sobrevida.engines.stanli import StanliProgram
from sobrevida.errors import SamplingError
from sobrevida.fitting.seeds import derive_seed
from sobrevida.layout import STAN
from sobrevida.notes import verbatim
from sobrevida.study.sampler import Sampler
from support import program


def test_every_program_has_a_case():
    assert {case.analysis.program for case in CASES.values()} == {path.stem for path in STAN.glob("*.stan")}


class Troubled:
    """The real sampler, with a fault in some of its runs, which are counted from 1."""

    def __init__(self, diverging=(), stopping=()):
        self.program, self.diverging, self.stopping = program("regression"), diverging, stopping
        self.versions, self.samplers = {}, []

    def sample(self, data, inits, sampler, seed, threads):
        self.samplers.append(sampler)
        if len(self.samplers) in self.stopping:
            raise SamplingError(verbatim("stopped"))
        found = self.program.sample(data, inits, sampler, seed, threads)
        divergent = np.zeros_like(found.sampler["divergent__"])
        divergent[0, 0] = len(self.samplers) in self.diverging
        return found._replace(sampler=found.sampler | {"divergent__": divergent})


def test_fits_are_retried_as_a_users_are_and_none_is_dropped():
    troubled = Troubled(diverging={2, 4, 5})
    ranks = calibrate(CASES["regression"], troubled, 3, seed=1)
    assert troubled.samplers[0] == Sampler()
    assert [sampler.adapt_delta for sampler in troubled.samplers] == [0.9, 0.9, 0.99, 0.9, 0.99]
    assert ranks.counts == Counts(
        fits=3, diverged_at_first=2, retried=2, diverged_after_retry=1, unreliable=1, without_draws=0
    )
    assert {len(shares) for shares in ranks.shares.values()} == {3}
    assert Ranks.from_json(ranks.to_json()) == ranks


def test_a_fit_with_no_draws_is_counted_and_changes_no_other():
    whole = calibrate(CASES["regression"], Troubled(), 2, seed=1)
    ranks = calibrate(CASES["regression"], Troubled(stopping={1, 2}), 2, seed=1)
    assert (ranks.counts.without_draws, ranks.counts.unreliable) == (1, 1)
    assert ranks.shares == {name: shares[1:] for name, shares in whole.shares.items()}


def test_ranks_among_autocorrelated_draws_are_uniform():
    rng, lag = np.random.default_rng(1), 0.9
    noise = rng.normal(size=(2000, 4, 1100)) * np.sqrt(1 - lag**2)
    chains = signal.lfilter([1], [1, -lag], noise)[..., 100:]
    ess = 4000 * (1 - lag) / (1 + lag)
    assert stats.kstest([rank_share(rng.normal(), one, ess, rng) for one in chains], "uniform").pvalue > 0.01


def test_thinning_does_not_hide_stuck_chains():
    rng = np.random.default_rng(1)
    assert rank_share(1.0, np.zeros((4, 1000)), 4.0, rng) > 0.99


@cache
def short_run(name):
    return calibrate(CASES[name], program(CASES[name].analysis.program), 30, seed=1)


@pytest.mark.slow
def test_the_weibull_gamma_process_seldom_diverges():
    """With sigma on the log scale, two fits in five did."""
    assert short_run("gamma_process_weibull").counts.diverged_at_first <= 3


@pytest.mark.slow
def test_and_its_ranks_of_sigma_are_those_of_quadrature():
    """A rank among at least 400 effective draws has an error of at most 0.025."""
    name, posterior = "gamma_process_weibull", SigmaPosterior()
    for index, share in enumerate(short_run(name).shares["sigma"][:10]):
        truth, sample = simulate(CASES[name], np.random.default_rng(derive_seed(1, index)))
        assert share == pytest.approx(posterior.share_below(truth["sigma"], sample), abs=0.075)


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_ranks_are_uniform(name):
    ranks = short_run(name)
    assert {len(shares) for shares in ranks.shares.values()} == {30}
    assert ranks.failures == []


@pytest.mark.slow
def test_a_wrong_jacobian_is_caught(tmp_path):
    source = shutil.copytree(STAN, tmp_path / "stan") / "kumaraswamy.stan"
    assert calibrate(CASES["kumaraswamy"], StanliProgram(source), 150, seed=1).failures == []
    source.write_text(source.read_text().replace("outer_prior) + log(outer)", "outer_prior) - log(outer)"))
    assert "outer" in calibrate(CASES["kumaraswamy"], StanliProgram(source), 150, seed=1).failures
