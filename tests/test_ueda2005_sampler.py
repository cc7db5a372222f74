"""The simulated runs behind the reason for Table 9.2, against theory and a real one-at-a-time sampler."""

import numpy as np
import pytest

from sobrevida.papers.ueda2005_sampler import CHAINS, KEPT_PER_CHAIN, run_summaries

LAG_ONE = 0.99975


def test_the_mean_of_a_run_has_the_variance_of_an_autoregression():
    lags = np.arange(1, KEPT_PER_CHAIN)
    variance = (1 + 2 * ((1 - lags / KEPT_PER_CHAIN) * LAG_ONE**lags).sum()) / (CHAINS * KEPT_PER_CHAIN)
    means = run_summaries(np.random.default_rng(1), LAG_ONE)["mean"]
    assert means.std() == pytest.approx(np.sqrt(variance), rel=0.06)


def test_the_runs_vary_as_those_of_a_gibbs_sampler_do():
    rng, runs = np.random.default_rng(2), 200
    correlation, spread = np.sqrt(LAG_ONE), np.sqrt(1 - LAG_ONE)
    first, kept = rng.normal(size=(CHAINS, runs)), []
    for sweep in range(KEPT_PER_CHAIN):
        second = correlation * first + spread * rng.normal(size=first.shape)
        first = correlation * second + spread * rng.normal(size=first.shape)
        if sweep % 10 == 0:
            kept.append(first)
    pooled, ours = np.concatenate(kept), run_summaries(rng, LAG_ONE)
    for statistic, real in (("sd", pooled.std(axis=0)), ("lower", np.quantile(pooled, 0.025, axis=0))):
        assert ours[statistic].mean() == pytest.approx(real.mean(), abs=4 * real.std() / np.sqrt(runs))
        assert ours[statistic].std() == pytest.approx(real.std(), rel=0.2)
