"""Accelerated life tests. tests/test_against_r.py holds their estimates to R's."""

import numpy as np
import pytest
from pydantic import ValidationError
from scipy import special, stats

from sobrevida.errors import InputError
from support import analysis, assert_recovered, fit_table, table_of

TEST = {
    "model": "accelerated_life",
    "relation": "arrhenius",
    "stress": "temp",
    "stress_unit": "celsius",
    "use_stress": 40,
}
BOLTZMANN = 8.617333262e-5


def life_test(n=60, seed=1, shapes=(2, 2, 2, 2), eyring=False):
    """Stopped at 3,000 hours, by which no unit at 60 degrees has failed."""
    rng = np.random.default_rng(seed)
    temp = np.repeat([60.0, 120, 140, 160], n)
    kelvin = temp + 273.15
    life = (
        np.exp(-18.5 + 0.9 / (BOLTZMANN * kelvin))
        * rng.weibull(np.repeat(shapes, n))
        * (400 / kelvin if eyring else 1)
    )
    return {"t": np.minimum(life, 3000), "e": 1 * (life < 3000), "temp": temp}


def fitted(folder, columns, **keys):
    return fit_table(table_of(folder, columns, time="t", event="e"), **TEST | keys)


@pytest.mark.parametrize("method", ["mle", "bayes"])
@pytest.mark.parametrize("relation", ["arrhenius", "eyring"])
def test_the_answers_at_the_use_stress_are_recovered(tmp_path, method, relation):
    columns = life_test(eyring=relation == "eyring")
    assert not columns["e"][:60].any()

    def scale(celsius):
        return np.exp(-18.5 + 0.9 / (BOLTZMANN * (celsius + 273.15))) * (
            400 / (celsius + 273.15) if relation == "eyring" else 1
        )

    fit, law = (
        fitted(tmp_path, columns, method=method, relation=relation, at=1e6),
        stats.weibull_min(2, scale=scale(40)),
    )
    truths = {
        "activation_energy": 0.9,
        "shape": 2,
        "acceleration_factor[120]": scale(40) / scale(120),
        "mean_life": law.mean(),
    }
    assert_recovered(
        fit,
        truths
        | {"quantile[0.1]": law.ppf(0.1), "quantile[0.5]": law.median(), "reliability[1000000]": law.sf(1e6)},
    )
    assert fit.record.tests["common_shape"].hypothesis.endswith("120, 140, 160")
    assert "extrapolated" in [series.label for series in fit.panels[0].series]


@pytest.mark.parametrize("relation", ["arrhenius", "eyring"])
@pytest.mark.parametrize(("unit", "convert"), [("K", lambda c: c + 273.15), ("°F", lambda c: 1.8 * c + 32)])
def test_the_temperatures_unit_does_not_matter(tmp_path, relation, unit, convert):
    columns = life_test(10)
    base = fitted(tmp_path, columns, relation=relation)
    other = fitted(
        tmp_path,
        columns | {"temp": convert(columns["temp"])},
        relation=relation,
        stress_unit=unit,
        use_stress=convert(40),
    )
    for ours, theirs in zip(base.summary.values(), other.summary.values(), strict=True):
        assert ours == pytest.approx(theirs, rel=1e-6, nan_ok=True)


@pytest.mark.parametrize("unit", [None, "degrees"])
def test_a_missing_unit_is_an_error(unit):
    with pytest.raises(ValidationError, match="celsius, fahrenheit or kelvin"):
        analysis(**TEST | {"stress_unit": unit})


def test_impossible_stresses_are_refused(tmp_path):
    columns = life_test(5)
    with pytest.raises(InputError, match="column 'temp': it is constant"):
        fitted(tmp_path, columns | {"temp": [80] * 20})
    columns["temp"][3] = -300
    with pytest.raises(InputError, match="row 5, column 'temp': a stress must be above absolute zero"):
        fitted(tmp_path, columns)


def test_failures_at_the_top_level_alone_give_no_estimate(tmp_path):
    columns = life_test(10)
    record = fitted(tmp_path, columns | {"e": 1 * (columns["temp"] == 160)}).record
    assert (record.status, "'activation_energy'" in record.warnings[0]) == ("no_estimate", True)


def test_shapes_that_differ_are_noticed(tmp_path):
    assert fitted(tmp_path, life_test()).record.warnings == []
    assert "shape is the same" in fitted(tmp_path, life_test(shapes=(2, 4, 2, 1))).record.warnings[0]


@pytest.mark.parametrize("rates", ["gamma", "gamma_random_effect"])
def test_gamma_rates_match_importance_sampling_from_the_prior(engine, tmp_path, rates):
    columns, priors = life_test(6), {"Intercept": "normal(6, 1)", "activation_energy": "normal(0.25, 0.05)"}
    keys = {
        "family": "exponential",
        "method": "bayes",
        "relation": "eyring",
        "use_stress": None,
        "priors": priors,
    }
    fit = fitted(tmp_path, columns, engine=engine, sampler={"adapt_delta": 0.99}, level_rates=rates, **keys)
    rng, size = np.random.default_rng(0), 400_000
    intercept, slope, sigma = (
        rng.normal(6, 1, size),
        rng.normal(0.25, 0.05, size),
        np.abs(rng.normal(0, 0.5, size)),
    )
    kelvin, failures, time = (
        values.reshape(4, 6).sum(axis=1)[:, None]
        for values in ((columns["temp"] + 273.15) / 6, columns["e"], columns["t"])
    )
    a = kelvin * np.exp(sigma * rng.normal(size=(4, size)) * (rates != "gamma") - intercept)
    b = np.exp(slope / (BOLTZMANN * kelvin))
    logs = (
        special.gammaln(a + failures) - special.gammaln(a) + a * np.log(b) - (a + failures) * np.log(b + time)
    ).sum(axis=0)
    expected = {
        "Intercept": intercept,
        "activation_energy": slope,
        "lambda[160]": ((a + failures) / (b + time))[-1],
        "sigma": sigma,
    }
    assert fit.record.status == "ok"
    for name in expected.keys() & fit.summary.keys():
        row = fit.summary[name]
        assert (
            abs(row["mean"] - np.average(expected[name], weights=np.exp(logs - logs.max()))) < 5 * row["mcse"]
        )
