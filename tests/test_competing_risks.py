"""Competing risks, from the column of causes to the system's quantities."""

import numpy as np
import pytest
from scipy import integrate, stats

from sobrevida.errors import InputError
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.incidence import incidence
from sobrevida.study.base import Problem
from support import assert_recovered, fit_table, table_of

LAWS = {"bearing": (3.0, 100.0), "seal": (1.0, 300.0), "shaft": (0.6, 2000.0)}
MODEL = {"model": "competing_risks"}
REFERENCE = MODEL | {"method": "bayes", "priors": "reference"}


def three_causes(folder, n, seed=1):
    rng = np.random.default_rng(seed)
    lives = np.array(
        [scale * rng.weibull(shape, n) for shape, scale in LAWS.values()] + [rng.uniform(0, 300, n)]
    )
    columns = {"t": lives.min(axis=0), "mode": np.array([*LAWS, "running"])[lives.argmin(axis=0)]}
    return table_of(folder, columns, time="t", cause="mode", censored_value="running")


def true_incidence(laws, cause, until):
    def density(x):
        others = np.prod([law.sf(np.exp(x)) for index, law in enumerate(laws) if index != cause])
        return np.exp(x) * laws[cause].pdf(np.exp(x)) * others

    return integrate.quad(density, -60, np.log(until), points=[0, 2, 4], limit=200)[0]


@pytest.mark.parametrize(
    ("family", "law", "parameters"),
    [
        ("weibull", stats.weibull_min, list(LAWS.values())),
        ("weibull", stats.weibull_min, [(25, 60), (0.3, 1e4)]),
        ("lognormal", stats.lognorm, [(0.3, 80), (2, 200)]),
    ],
)
def test_incidence_is_the_integral(family, law, parameters):
    causes = [np.log([[scale], [shape]]) for shape, scale in parameters]
    laws = [law(shape, scale=scale) for shape, scale in parameters]
    expected = [[true_incidence(laws, cause, until) for until in (70, 1000)] for cause in range(len(laws))]
    assert incidence(FAMILIES[family], causes, np.array([70.0]))[..., 0] == pytest.approx(
        np.array(expected), abs=3e-4
    )


@pytest.mark.parametrize(
    "keys", [MODEL, REFERENCE, MODEL | {"method": "bayes", "priors": {"shape[seal]": "gamma(2, 2)"}}], ids=str
)
def test_a_known_truth_is_recovered(tmp_path, keys):
    laws = [stats.weibull_min(shape, scale=scale) for shape, scale in LAWS.values()]
    truths = {f"shape[{name}]": shape for name, (shape, _) in LAWS.items()}
    truths |= {
        f"probability_first[{name}]": true_incidence(laws, index, 1e3) for index, name in enumerate(LAWS)
    }
    truths |= {"incidence[80, seal]": true_incidence(laws, 1, 80), "reliability[80, bearing]": laws[0].sf(80)}
    truths["system_reliability[80]"] = np.prod([law.sf(80) for law in laws])
    fit = fit_table(three_causes(tmp_path, 600), at=80, **keys)
    assert_recovered(fit, truths)
    assert [panel.title for panel in fit.panels][:2] == ["System", "Cause bearing"]


def test_exponential_causes_have_a_binomial_share(tmp_path):
    table = table_of(tmp_path, {"t": np.arange(1, 11), "c": [1] * 3 + [2] * 7}, time="t", cause="c")
    row = fit_table(table, family="exponential", **MODEL).summary["probability_first[1]"]
    assert (row["estimate"], row["se"]) == pytest.approx((0.3, np.sqrt(0.3 * 0.7 / 10)), rel=1e-6)


@pytest.mark.parametrize("declared", [{}, {"censored_value": "0"}])
def test_causes_1_2_2_are_two_causes_with_nothing_censored(tmp_path, declared):
    table = table_of(tmp_path, {"t": [3, 5, 8], "c": ["1", "2", "2.0"]}, time="t", cause="c", **declared)
    record = fit_table(table, family="exponential", **MODEL).record
    assert (record.causes, record.events, record.n) == ({"1": "ok", "2": "ok"}, 3, 3)


def test_a_cause_with_one_failure_has_no_estimate_and_the_other_does(tmp_path):
    table = table_of(tmp_path, {"t": [3, 5, 8, 9, 12], "c": list("ABBBB")}, time="t", cause="c")
    fit = fit_table(table, sampler={"adapt_delta": 0.95}, **REFERENCE)
    assert (fit.record.causes, fit.record.whole_status) == ({"A": "no_estimate", "B": "ok"}, "no_estimate")
    assert "Cause A" in fit.record.warnings[0] and "jeffreys" in fit.record.warnings[0]
    assert {name.endswith("B]") for name in fit.summary} == {True}


def test_with_a_cause_missing_there_is_no_aic(tmp_path):
    table = table_of(tmp_path, {"t": [3, 5, 8, 9, 12], "c": list("BBBBA")}, time="t", cause="c")
    record = fit_table(table, **MODEL).record
    assert (record.causes["A"], record.aic) == ("no_estimate", None)


@pytest.mark.parametrize("mark", ["0", "censored", ""])
def test_a_likely_mark_of_censoring_is_not_taken_for_a_cause(tmp_path, mark):
    columns = {"t": [3, 5, 8], "c": ["A", mark, "B"]}
    with pytest.raises(InputError, match=r"row 3, column 'c'.*censored_value"):
        table_of(tmp_path, columns, time="t", cause="c")
    assert table_of(tmp_path, columns, time="t", cause="c", censored_value=mark).cause.tolist() == [0, -1, 1]


def test_an_event_column_says_who_is_censored(tmp_path):
    columns = {"t": [3, 5, 8], "e": [1, 0, 1], "c": ["A", "", "a"]}
    table = table_of(tmp_path, columns, time="t", event="e", cause="c")
    assert (table.causes, table.observed.exact.tolist()) == (["A"], [True, False, True])
    with pytest.raises(InputError, match="row 3, column 'c': the unit failed, but has no cause"):
        table_of(tmp_path, columns | {"e": [1, 1, 1]}, time="t", event="e", cause="c")


def test_a_prior_for_an_unknown_cause_is_refused(tmp_path):
    with pytest.raises(Problem, match=r"no 'shape\[sael]'"):
        fit_table(three_causes(tmp_path, 50), method="bayes", priors={"shape[sael]": "gamma(2, 2)"}, **MODEL)
