"""The reconstruction of Table 5 of Barriga, Louzada Neto and Cancho (2009), and the bounds on it."""

import numpy as np
import pytest
from scipy import stats

from sobrevida.data.sample import Sample
from sobrevida.files import read_csv
from sobrevida.maths.observed import Observed
from sobrevida.maths.priors import Prior
from sobrevida.papers import barriga2009_priors as priors
from sobrevida.quantities import INTERCEPT_TERM
from sobrevida.replication.agreement import Value
from support import REFERENCE, ROOT

ROWS = read_csv(REFERENCE / "barriga2009" / "table_5.csv")
GAMMAS = {
    "cables-a": "gamma(0.1, 0.1)",
    "cables-b": "gamma(0.01, 0.01)",
    "cables-c": "gamma(0.00001, 0.00001)",
}


@pytest.fixture(scope="module")
def cables_228():
    rows = read_csv(ROOT / "data" / "barriga2009" / "cables.csv")
    rows[0]["t1_minutes"] = "228"

    def margin(column, second=None):
        hours = np.array([float(row[column]) / 60 for row in rows])
        observed = Observed.right_censored(hours, np.ones(17, bool))
        return Sample(observed, np.ones((17, 1)), [INTERCEPT_TERM], np.arange(17), second=second)

    return margin("t1_minutes", margin("t2_minutes"))


@pytest.fixture(scope="module")
def posteriors(cables_228):
    found = priors.at_each_tau(cables_228, [Prior.parse(text) for text in GAMMAS.values()])
    return dict(zip(GAMMAS, found, strict=True))


def at_fixed_tau(posterior):
    return [posterior.summaries(only) for only in np.eye(len(priors.TAUS))]


@pytest.mark.parametrize("block", GAMMAS)
def test_a_uniform_prior_on_tau_matches_the_reference(cables_228, block):
    values = priors.uniform_tau(None, cables_228, [GAMMAS[block]])
    rows = [row for row in ROWS if row["analysis"] == block]
    assert len(rows) == 20
    for row in rows:
        ours, sd = values[row["quantity"], row["statistic"]].value, values[row["quantity"], "sd"].value
        assert ours == pytest.approx(float(row["uniform_tau_228"]), abs=0.02 * sd), row


@pytest.mark.parametrize("block", GAMMAS)
def test_the_range_over_fixed_tau_matches_the_reference(posteriors, block):
    """The reference is rough at tau = -1, which the next test checks more closely."""
    found = at_fixed_tau(posteriors[block])
    rows = [row for row in ROWS if row["analysis"] == block and row["quantity"] != "tau"]
    assert len(rows) == 16
    for row in rows:
        values = [one[row["quantity"], row["statistic"]].value for one in found]
        allowed = 0.1 * found[0][row["quantity"], "sd"].value
        assert min(values) == pytest.approx(float(row["least_possible"]), abs=allowed), row
        if row["statistic"] != "sd":
            assert max(values) == pytest.approx(float(row["greatest_possible"]), abs=allowed), row


def test_the_posterior_at_the_least_tau_matches_importance_sampling(cables_228, posteriors):
    times = [margin.observed.lower for margin in (cables_228, cables_228.second)]
    names, size = ["shape[1]", "rate[1]", "shape[2]", "rate[2]"], 400_000
    steps = np.random.default_rng(1).standard_t(5, (4, size))
    drawn = np.array([[1.1], [0.12], [1.2], [1.2]]) * np.exp(0.3 * steps)
    log_weight, k = -stats.t.logpdf(steps, 5).sum(axis=0) - 1e-5 * (drawn - np.log(drawn)).sum(axis=0), 1
    for time, (shape, rate) in zip(times, (drawn[:2], drawn[2:]), strict=True):
        with np.errstate(over="ignore"):
            hazard = np.outer(time, rate) ** shape
        log_weight += (np.log(shape) + shape * np.log(np.outer(time, rate)) - hazard).sum(axis=0)
        k = k * (2 * np.exp(-hazard) - 1)
    weights = np.exp(log_weight - log_weight.max()) * np.prod(1 - k, axis=0)
    ours = at_fixed_tau(posteriors["cables-c"])[0]
    for name, values in zip(names, drawn, strict=True):
        for statistic, share in (("lower", 0.025), ("upper", 0.975)):
            below = weights[values < ours[name, statistic].value].sum() / weights.sum()
            assert below == pytest.approx(share, abs=0.001), (name, statistic)


def test_nothing_that_a_prior_on_tau_gives_is_called_out_of_reach(posteriors):
    """Half the posterior at each end is what spreads a parameter most."""
    posterior = posteriors["cables-c"]
    found, evidence = at_fixed_tau(posterior), posterior.masses[0].sum(axis=1)
    at_the_ends = (np.abs(priors.TAUS) == 1) / evidence
    for prior in (at_the_ends, *np.random.default_rng(1).dirichlet(np.full(len(evidence), 0.1), 5)):
        for key, value in posterior.summaries(prior).items():
            candidates = priors.candidates(found, *key)
            assert priors.beyond_reach(f"{value.value:.6f}", candidates)[0] < 0
            assert value.value < max(one.value for one in candidates) + 1e-4
            assert value.value > min(one.value for one in candidates) - 1e-4


def test_out_of_reach_leaves_room_for_rounding_and_monte_carlo_error():
    candidates = [Value(1.0, posterior_sd=0.5), Value(2.0, posterior_sd=1.0)]
    assert priors.beyond_reach("2.10", candidates) == pytest.approx((-0.005, 2))
    assert priors.beyond_reach("2.11", candidates) == pytest.approx((0.005, 2))
    assert priors.beyond_reach("0.94", candidates) == pytest.approx((0.005, 1))


def test_no_pairs_take_the_upper_limit_of_tau_past_its_bound():
    bound = priors.greatest_quantile_of_tau(0.975, 17, Prior.parse("beta(3, 3)"))
    tau = np.linspace(-1, 1, 20_001)

    def upper_limit(k):
        mass = ((1 - tau**2) ** 2 * np.prod(1 + np.outer(k, tau), axis=0)).cumsum()
        return np.interp(0.975, mass / mass[-1], tau)

    assert bound == pytest.approx(0.9419, abs=1e-4)
    assert upper_limit(np.ones(17)) == pytest.approx(bound, abs=1e-3)
    assert max(map(upper_limit, np.random.default_rng(1).uniform(0.5, 1, (20, 17)))) < bound
