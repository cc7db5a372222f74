"""Cox's sums, which are sorted and taken in blocks, against their definitions, one failure at a time."""

import numpy as np
import pytest

from sobrevida.fitting.mle import fit_mle
from sobrevida.maths import likelihood as family_likelihood
from sobrevida.maths import regression, risk_sums
from sobrevida.maths.cox import PartialLikelihood
from sobrevida.maths.newton import NEAR, approach
from sobrevida.maths.risk_sets import RiskSets, ascending
from sobrevida.models.cox import fit as cox_fit
from support import analysis, make_sample, simulate

BETA = np.array([-0.3, 0.5])


def awkward(step, n=300):
    """With counts, late entry, and units that leave before any failure. Times are whole `step`s."""
    data, rng = simulate(3, n), np.random.default_rng(4)
    time = np.ceil(data["time"] / step) * step
    entry = np.where(np.arange(n) % 3, -np.inf, np.floor(rng.uniform(0, time) / step) * step)
    event = data["event"] & (time > np.sort(time)[3])
    return make_sample(
        **data | {"time": time, "event": event, "entry": entry, "count": rng.integers(1, 3, n)}
    )


def by_definition(sample, efron):
    """For each failure time: its log-likelihood, Schoenfeld residual, information and hazard."""
    observed, x = sample.observed, sample.design[:, 1:]
    for time in np.unique(observed.lower[observed.exact]):
        failed = observed.count * observed.exact * (observed.lower == time)
        at_risk = observed.count * (observed.entry < time) * (observed.lower >= time)
        loglik, residual, information, hazard = failed @ x @ BETA, failed @ x, 0, 0
        for rank in range(int(failed.sum())):
            weight = (at_risk - efron * rank / failed.sum() * failed) * np.exp(x @ BETA)
            loglik -= np.log(weight.sum())
            residual -= np.average(x, axis=0, weights=weight)
            information += np.cov(x.T, aweights=weight, ddof=0)
            hazard += 1 / weight.sum()
        yield loglik, residual, information, hazard


@pytest.mark.parametrize("efron", [True, False])
@pytest.mark.parametrize("step", [2**-20, 1, 16])
@pytest.mark.parametrize("block_steps", [1, 37, 8000])
@pytest.mark.parametrize("worth_pooling", [0, 10**6])
def test_the_sums_are_those_of_the_definition(monkeypatch, efron, step, block_steps, worth_pooling):
    monkeypatch.setattr(risk_sums, "BLOCK_STEPS", block_steps)
    monkeypatch.setattr(risk_sums, "STEPS_WORTH_POOLING", worth_pooling)
    sample = awkward(step)
    logliks, residuals, informations, hazards = map(np.array, zip(*by_definition(sample, efron), strict=True))
    likelihood = PartialLikelihood(sample.design[:, 1:], RiskSets.of(sample.observed), efron)
    point, terms = likelihood(BETA), likelihood.terms(BETA)

    assert point.loglik == pytest.approx(logliks.sum(), rel=1e-12)
    assert point.score == pytest.approx(residuals.sum(axis=0), rel=1e-10)
    assert likelihood.score(BETA) == pytest.approx(residuals.sum(axis=0), rel=1e-10)
    assert point.information == pytest.approx(informations.sum(axis=0), rel=1e-10)
    assert np.exp(likelihood.log_baseline(terms)) == pytest.approx(hazards.cumsum(), rel=1e-10)
    starts = np.arange(0, len(hazards), 3)
    assert likelihood.schoenfeld(terms, starts) == pytest.approx(np.add.reduceat(residuals, starts), abs=1e-9)

    g = np.sqrt(np.arange(len(hazards)))
    centred = g - np.average(g, weights=likelihood.deaths)
    plain, cross, square = (np.tensordot(centred**power, informations, 1) for power in range(3))
    score = centred @ residuals
    expected = score @ np.linalg.solve(square - cross @ np.linalg.solve(plain, cross), score)
    assert likelihood.trend_tests(terms, point.information, g, [[0, 1]]) == pytest.approx(
        [expected], rel=1e-9
    )


def every_number(fit):
    numbers = [row[key] for row in fit.summary.values() for key in ("estimate", "se")]
    numbers += [test.statistic for test in fit.record.tests.values()]
    numbers += [height for panel in fit.panels for series in panel.series for height in series.y]
    columns = [column for table in fit.tables.values() for column in table.values()]
    return np.concatenate([numbers, *columns])


@pytest.mark.parametrize("model", ["cox", "weibull"])
@pytest.mark.parametrize("step", [2**-20, 4])
def test_a_fit_in_blocks_from_a_pilot_is_the_fit_in_one_piece(monkeypatch, model, step):
    spec, sample = analysis(model=model, formula="unused"), awkward(step, n=2000)
    whole = every_number(fit_mle(spec, sample))
    monkeypatch.setattr(risk_sums, "BLOCK_STEPS", 150)
    monkeypatch.setattr(family_likelihood, "BLOCK_ROWS", 150)
    monkeypatch.setattr(cox_fit, "PILOT_ROWS", 400)
    monkeypatch.setattr(regression, "PILOT_ROWS", 400)
    assert len(whole) > 100
    assert every_number(fit_mle(spec, sample)) == pytest.approx(whole, rel=1e-8, abs=1e-10)


@pytest.mark.parametrize("seed", range(3))
def test_the_quick_sort_orders_times_that_differ_in_their_last_digit(seed):
    rng = np.random.default_rng(seed)
    close = 1 + rng.integers(0, 500, 3000) * np.finfo(float).eps
    times = rng.permutation(np.concatenate([close, -close, rng.exponential(size=3000), [0, np.inf]]))
    order = ascending(times)
    assert sorted(order) == list(range(len(times)))
    assert times[order].tolist() == sorted(times)


@pytest.mark.parametrize("error", [1.05, 0.3, 50])
def test_a_rough_information_brings_the_start_nearer_or_leaves_it(error):
    start = np.array([0.1, -0.05])
    found = approach(lambda position: -np.sinh(position), start, error * np.eye(2))
    assert np.abs(found).max() <= (NEAR if error == 1.05 else 0.1)
