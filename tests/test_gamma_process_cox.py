"""Cox regression under a gamma-process prior."""

import numpy as np
import pytest

from sobrevida.papers.ueda2005 import untied_posterior_mean
from support import fit_table, table_of

MODEL = {"model": "gamma_process_cox", "formula": "x"}


def untied(n=120):
    rng = np.random.default_rng(1)
    x = rng.normal(size=n)
    return {"t": np.exp(-(x - x.mean()) / 2) * rng.weibull(2, n), "x": x - x.mean()}


def test_the_two_limits_are_cox_and_the_parametric_fit(engine, tmp_path):
    table = table_of(tmp_path, untied(), time="t")
    cox, exponential = (
        fit_table(table, model=model, formula="x").summary["x"] for model in ("cox", "exponential")
    )
    assert cox["estimate"] + exponential["estimate"] > 3 * cox["se"]
    for confidence, limit, sign in ((1e-3, cox, 1), (1e7, exponential, -1)):
        ours = fit_table(table, engine, confidence=confidence, **MODEL).summary["x"]
        assert abs(ours["mean"] - sign * limit["estimate"]) < 0.25 * limit["se"]
        assert ours["sd"] == pytest.approx(limit["se"], rel=0.1)


def test_between_them_it_matches_the_closed_form(tmp_path):
    columns = untied(50)
    keys = {"confidence": 10, "guess": {"shape": 1.2, "scale": 0.9}, "priors": {"x": "normal(0, 100)"}}
    ours = fit_table(table_of(tmp_path, columns, time="t"), **MODEL | keys).summary["x"]
    exact = untied_posterior_mean(columns["x"], columns["t"], (columns["t"] / 0.9) ** 1.2, 10)
    assert abs(ours["mean"] - exact) < 5 * ours["mcse"]


@pytest.mark.parametrize("prior_on", ["cumulative_hazard", "hazard"])
def test_grouped_censored_data_match_importance_sampling_from_the_prior(engine, tmp_path, prior_on):
    time, event = np.array([0.5, 0.7, 1, 1.5, 2, 2.5, 2.8, 3]), np.array([1, 0, 1, 0, 0, 1, 1, 0])
    x, count = np.array([1, 0, 1, 0, 1, 1, 0, 0]), np.array([1, 2, 1, 1, 1, 2, 1, 1])
    table = table_of(tmp_path, {"t": time, "e": event, "x": x, "n": count}, time="t", event="e", count="n")
    keys = {
        "cuts": [1, 2],
        "confidence": 2,
        "guess": {"shape": 2, "scale": 3},
        "priors": {"x": "normal(0, 1)"},
    }
    keys |= {"at": 2, "cases": {"one": {"x": "1"}}, "prior_on": prior_on}
    fit = fit_table(table, engine, sampler={"adapt_delta": 0.98}, **MODEL | keys)

    rng, ends, size = np.random.default_rng(0), np.arange(4) / 3, 400_000
    beta, guess = rng.normal(size=size), 2 * ends if prior_on == "hazard" else ends**2
    increments = rng.gamma(2 * np.diff(guess)[:, None], 1 / 2, (3, size))
    increments = increments.cumsum(axis=0) / 3 if prior_on == "hazard" else increments
    cumulative, risk = (
        np.vstack([0 * beta, increments.cumsum(axis=0)]),
        np.exp(np.outer(x - np.average(x, weights=count), beta)),
    )
    before, after = (np.exp(-risk * cumulative[np.ceil(time).astype(int) - back]) for back in (1, 0))
    weights = (np.where(event[:, None], before - after, after) ** count[:, None]).prod(axis=0)
    assert fit.record.status == "ok"
    for name, values in {
        "x": beta,
        "cumulative_hazard[3]": cumulative[3],
        "reliability[2, one]": np.exp(-risk[0] * cumulative[2]),
    }.items():
        assert (
            abs(fit.summary[name]["mean"] - np.average(values, weights=weights))
            < 5 * fit.summary[name]["mcse"]
        ), name


@pytest.mark.parametrize("prior_on", ["cumulative_hazard", pytest.param("hazard", marks=pytest.mark.slow)])
def test_the_unit_of_time_does_not_matter(tmp_path, prior_on):
    one, other = (
        fit_table(
            table_of(tmp_path, untied(40), time="t", multiply_by=unit), prior_on=prior_on, **MODEL
        ).summary["x"]
        for unit in (1, 1e6)
    )
    assert abs(one["mean"] - other["mean"]) < 5 * np.hypot(one["mcse"], other["mcse"])


def test_a_covariate_that_separates_needs_its_own_prior(tmp_path):
    table = table_of(tmp_path, {"t": np.arange(1, 9), "e": [1, 0] * 4, "x": [1, 0] * 4}, time="t", event="e")
    assert fit_table(table, **MODEL).record.status == "no_estimate"
    assert "rests on the prior" in fit_table(table, priors={"x": "normal(0, 1)"}, **MODEL).record.warnings[0]
