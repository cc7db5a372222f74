"""The conjugate gradient that reconstructs Tables 1 and 2 of Eudes, Tomazella and Feitosa (2014)."""

import math

import numpy as np
import pytest
from scipy.optimize import minimize, root

from sobrevida.files import read_csv
from sobrevida.fitting.calculation import calculate
from sobrevida.layout import PAPERS
from sobrevida.maths.families import KUMARASWAMY
from sobrevida.papers import eudes2014_optimiser as optimiser
from sobrevida.study.loading import load_study
from support import REFERENCE

STUDY = load_study(PAPERS / "eudes2014.yaml").study
TRUTH = np.log([[10.0], [3.0], [1.8]])


def censored_samples(size, replicates):
    samples = optimiser.draw_samples(size, optimiser.CENSORING["censored"], np.random.default_rng(1))
    return samples.subset(np.arange(replicates))


def plain_loss(samples, position):
    inner, outer, rate = position[..., None]
    r = rate + np.log(samples.time)
    density = KUMARASWAMY.log_density(r, inner, outer) - np.log(samples.time)
    return -np.where(samples.failures, density, KUMARASWAMY.log_survival(r, inner, outer)).sum(axis=1)


def test_the_design_is_that_of_the_studys_simulations():
    for design, censoring in optimiser.CENSORING.items():
        simulation = STUDY.simulations[design]
        assert simulation.lifetimes.given == optimiser.LIFETIMES
        assert (simulation.censoring and simulation.censoring.given) == censoring
        assert (tuple(simulation.sizes), simulation.replicates) == (optimiser.SIZES, optimiser.REPLICATES)


@pytest.mark.parametrize("size", [100, 500])
def test_the_compressed_likelihood_and_its_gradient_are_the_plain_ones(size):
    samples = censored_samples(size, 200)
    compressed = samples.compressed()
    position = TRUTH + np.random.default_rng(2).normal(0, 0.3, (3, 200))
    assert compressed.time.shape == (200, 20)
    assert compressed.loss(position) == pytest.approx(plain_loss(samples, position), abs=1e-5)
    slopes = [
        (plain_loss(samples, position + shift) - plain_loss(samples, position - shift)) / 2e-5
        for shift in 1e-5 * np.eye(3)[..., None]
    ]
    assert compressed.gradient(position) == pytest.approx(np.array(slopes), abs=1e-3)


def test_it_stops_short_of_a_maximum_that_more_iterations_reach():
    samples, start = censored_samples(200, 5).compressed(), TRUTH.repeat(5, axis=1)
    with np.errstate(all="ignore"):
        early, capped = optimiser.minimise(samples, start)
        late, _ = optimiser.minimise(samples, start, iterations=5000)
    least = [
        minimize(lambda x, one: one.loss(x[:, None])[0], TRUTH[:, 0], (samples.subset([index]),)).fun
        for index in range(5)
    ]
    assert capped.all()
    assert (samples.loss(early) - least).max() > 0.05
    assert samples.loss(late) == pytest.approx(least, abs=0.005)


def test_a_fit_that_starts_at_the_maximum_does_not_count_as_capped():
    samples = censored_samples(500, 1).compressed()
    best = root(lambda x: samples.gradient(x[:, None])[:, 0], TRUTH[:, 0], tol=1e-13).x
    with np.errstate(all="ignore"):
        assert not optimiser.minimise(samples, best[:, None])[1].any()


def test_the_summaries_match_ten_independent_runs():
    fit = calculate(STUDY.calculations["capped_optimiser"], seed=2014)
    values = {design: optimiser.as_simulation(fit, None, [design]) for design in optimiser.CENSORING}
    rows = read_csv(REFERENCE / "eudes2014" / "capped_optimiser.csv")
    steady = [
        (row, ours)
        for row in rows
        if not math.isnan((ours := values[row["analysis"]][row["quantity"], row["statistic"]]).mcse)
    ]
    assert len(rows) == 54
    assert len(steady) >= 40
    for row, ours in steady:
        assert ours.simulated
        assert abs(ours.value - float(row["reconstructed_median_of_10_runs"])) < 5 * ours.mcse, row
    assert fit.summary["share_at_cap"]["value"] > 0.99
