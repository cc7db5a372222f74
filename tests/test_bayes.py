import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, stats

from sobrevida.compare import leave_one_out as loo
from sobrevida.compare.ranking import predictive_totals
from sobrevida.errors import SamplingError
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.diagnostics import judge
from sobrevida.fitting.mle import fit_mle
from sobrevida.maths.chains import summarise
from sobrevida.maths.families import FAMILIES
from sobrevida.models.interface import model_of
from sobrevida.quantities import INTERCEPT, SHAPE, SIGMA, Quantity, keyed_by_quantity, names_of
from sobrevida.study.sampler import Sampler
from support import analysis, make_sample, sampling, simulate, simulate_every_kind


def fitted(sample, engine="stanli", sampler=None, **keys):
    spec = analysis(**{"method": "bayes"} | keys)
    return fit_bayes(spec, sample, sampling(spec, engine, **sampler or {}))


def test_the_exponential_matches_quadrature(engine):
    fit = fitted(
        make_sample([2, 3, 5, 10], [1, 1, 0, 1]),
        engine,
        model="exponential",
        priors={"Intercept": "normal(0, 2)"},
    )

    def kernel(b):
        return np.exp(-3 * b - 20 * np.exp(-b)) * stats.norm.pdf(b, 0, 2)

    mean = integrate.quad(lambda b: b * kernel(b), -5, 15)[0] / integrate.quad(kernel, -5, 15)[0]
    assert abs(fit.summary["Intercept"]["mean"] - mean) < 5 * fit.summary["Intercept"]["mcse"]
    assert list(fit.summary) == ["Intercept", "scale", "rate", "mean_life", "quantile[0.5]"]


@pytest.mark.parametrize("form", ["log_time", "bugs"])
@pytest.mark.parametrize(("unit", "origin"), [(1, 0), (1e-6, 1.5e9), (1e6, 0)])
def test_default_priors_are_weak_in_any_unit(form, unit, origin):
    data = simulate(2, n=400)
    sample = make_sample(**data | {"time": data["time"] * unit, "x": data["x"] + origin})
    spec = analysis(model="weibull", method="bayes", form=form)
    fit = fit_bayes(spec, sample, sampling(spec))
    draws = fit.arrays["draws"]
    assert (fit.record.status, len(fit.record.attempts)) == ("ok", 1)
    for name, mle in fit_mle(analysis(model="weibull"), sample).summary.items():
        values = draws[name] / (draws["shape"] if form == "bugs" and name != "shape" else 1)
        assert abs(values.mean() - mle["estimate"]) < 0.3 * mle["se"]
        assert values.std() == pytest.approx(mle["se"], rel=0.12)


@pytest.mark.parametrize("family", ["weibull", "exponential"])
def test_a_censored_gamma_process_matches_quadrature(engine, family):
    """Tight priors leave the intercept as the one free parameter, which a grid can integrate."""
    data = simulate(3, n=12)
    sample = make_sample(data["time"], data["event"])
    priors = {"Intercept": "normal(3, 1)", "sigma": "lognormal(-0.7, 0.001)"}
    priors |= {"shape": "lognormal(0.6, 0.001)"} if family == "weibull" else {}
    spec = analysis(model="gamma_process", family=family, priors=priors)
    fit = fit_bayes(spec, sample, sampling(spec, engine, draws=2000))

    grid = np.linspace(0, 7, 300)
    fixed = {INTERCEPT: grid, Quantity(SIGMA): np.full(300, np.exp(-0.7))}
    if family == "weibull":
        fixed[Quantity(SHAPE)] = np.full(300, np.exp(0.6))
    weights = np.exp(
        model_of(spec).posterior(spec, sample).loglik(fixed, sample).sum(axis=0)
    ) * stats.norm.pdf(grid, 3)
    assert fit.record.status == "ok"
    assert 0 < sample.observed.exact.sum() < 12
    assert (
        abs(fit.summary["Intercept"]["mean"] - np.average(grid, weights=weights))
        < 5 * fit.mcse["Intercept"]["mean"]
    )
    assert list(fit.summary) == names_of(model_of(spec).quantities(spec, sample))


def test_a_short_run_is_retried_with_more_care():
    fit = fitted(make_sample(**simulate(4)), sampler={"min_ess_bulk": 6000}, model="exponential")
    first, second = fit.record.attempts
    assert any("ESS" in failure for failure in first.failures)
    assert (fit.record.status, second.failures) == ("ok", [])
    assert all(
        second.sampler[key] > first.sampler[key]
        for key in ("draws", "warmup", "adapt_delta", "max_treedepth")
    )


def test_a_second_failure_is_unreliable():
    fit = fitted(make_sample(**simulate(4)), sampler={"draws": 20}, model="weibull")
    assert (fit.record.status, len(fit.record.attempts)) == ("unreliable", 2)
    assert fit.record.warnings[0].startswith("Do not use these numbers")


def test_a_sampler_that_gives_up_is_unreliable_too():
    class Stuck:
        versions = {}

        def sample(self, *_):
            raise SamplingError("Initialization failed")

    spec = analysis(model="weibull", method="bayes")
    fit = fit_bayes(spec, make_sample([1, 2, 3]), replace(sampling(spec), program=Stuck()))
    assert (fit.record.status, fit.summary, fit.arrays) == ("unreliable", {}, {})
    assert "Initialization failed" in fit.record.warnings[0]


def spoil_nothing(draws, statistics):
    pass


def shift_one_chain(draws, statistics):
    draws[0] += 0.5


def diverge_once(draws, statistics):
    statistics["divergent__"][2, 7] = 1


def slow_energy(draws, statistics):
    statistics["energy__"][1] = statistics["energy__"][1].cumsum()


def stick(draws, statistics):
    draws[:] = 1.0


def cluster_the_tail(draws, statistics):
    draws[:, 400:450] -= 10


@pytest.mark.parametrize(
    ("spoil", "named"),
    [
        (spoil_nothing, None),
        (shift_one_chain, "R-hat of b"),
        (diverge_once, "1 of the transitions diverged"),
        (slow_energy, "E-BFMI"),
        (stick, "R-hat of b"),
        (cluster_the_tail, "tail ESS of b"),
    ],
)
def test_the_bar(spoil, named):
    rng = np.random.default_rng(1)
    good, draws, energy = rng.normal(size=(3, 4, 1000))
    statistics = {
        "energy__": energy,
        "divergent__": np.zeros((4, 1000)),
        "treedepth__": np.full((4, 1000), 3),
    }
    spoil(draws, statistics)
    failures = judge({"a": summarise(good), "b": summarise(draws)}, statistics, Sampler(), 1).failures
    assert any(named in failure for failure in failures) if named else not failures


def test_diagnostics_do_not_depend_on_a_quantitys_size():
    walk = np.random.default_rng(1).normal(size=(4, 500)).cumsum(axis=1)
    assert summarise(walk * 1e-20)["mcse"] == pytest.approx(summarise(walk)["mcse"] * 1e-20, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("data", "own"),
    [
        ({"time": [4, 5, 6], "event": [0, 0, 0]}, "Intercept"),
        ({"time": [1, 2, 3, 4, 5, 6], "event": [1, 1, 1, 0, 0, 0], "arm": [0, 0, 0, 1, 1, 1]}, "arm"),
    ],
)
def test_a_default_prior_never_stands_in_for_data(data, own):
    refused = fitted(make_sample(**data), model="exponential")
    assert (refused.record.status, refused.summary) == ("no_estimate", {})
    assert f"prior for '{own}'" in refused.record.warnings[0]
    informed = fitted(make_sample(**data), model="exponential", priors={own: "normal(2, 1)"})
    assert informed.record.status == "ok"
    assert "rests on the prior" in informed.record.warnings[0]


def test_a_moment_that_does_not_exist_is_left_empty():
    fit = fitted(make_sample(simulate(5)["time"]), model="weibull", priors={"Intercept": "cauchy(3, 2)"})
    scale = fit.summary["scale"]
    assert math.isnan(scale["mean"]) and math.isnan(scale["sd"])
    assert scale["lower"] < scale["median"] < scale["upper"]
    assert "no posterior mean or SD for scale" in fit.record.warnings[0]


def typed_draws(fit):
    return keyed_by_quantity(fit.record.quantities, fit.arrays["draws"])


def test_an_influential_unit_is_refitted_or_flagged(monkeypatch):
    time = np.array([1.0, 2, 1.5, 0.5, 2.5, 1, 2, 60])
    sample = make_sample(time)
    spec = analysis(model="exponential", method="bayes", priors={"Intercept": "normal(0, 1000)"})
    sampler = sampling(spec)
    arguments = (
        model_of(spec).posterior(spec, sample),
        sample,
        typed_draws(fit_bayes(spec, sample, sampler)),
        sampler,
    )
    units = loo.leave_one_out(*arguments)
    # Under a flat prior on the log mean, the predictive law is a Lomax.
    exact = stats.lomax.logpdf(time, 7, scale=time.sum() - time)
    assert [unit.method for unit in units] == ["psis"] * 7 + ["refit"]
    assert all(abs(unit.elpd - truth) < 5 * unit.mcse for unit, truth in zip(units, exact, strict=True))

    monkeypatch.setattr(loo, "MOST_REFITS", 0)
    assert loo.leave_one_out(*arguments)[-1].method == "unreliable"


def test_leave_one_out_treats_a_count_as_that_many_units():
    time, count = np.array([1.0, 2, 4, 7]), np.array([3, 1, 5, 2])
    sample = make_sample(time, count=count)
    spec = analysis(model="exponential", method="bayes", priors={"Intercept": "normal(0, 1000)"})
    draws = typed_draws(fit_bayes(spec, sample, sampling(spec)))
    units = loo.leave_one_out(model_of(spec).posterior(spec, sample), sample, draws, sampling(spec))
    exact = stats.lomax.logpdf(time, 10, scale=time @ count - time)
    assert predictive_totals(units)["elpd"] == pytest.approx(exact @ count, abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_samples_and_predicts_as_maximum_likelihood_does(family):
    sample = make_sample(**simulate_every_kind(5, family, n=300))
    fit = fitted(sample, model=family, at=[1e-9, 10], quantiles=[0.1])
    assert fit.record.status == "ok"
    mle = fit_mle(analysis(model=family, at=[10], quantiles=[0.1]), sample).summary
    for name in ("x", "quantile[0.1, average]", "reliability[10, average]"):
        assert abs(fit.summary[name]["median"] - mle[name]["estimate"]) < 0.3 * mle[name]["se"]


def test_a_large_samples_posterior_is_its_likelihood():
    sample, keys = make_sample(**simulate(1, n=2000)), {"model": "weibull", "formula": "x + arm"}
    spec = analysis(method="bayes", **keys)
    bayes, mle = fit_bayes(spec, sample, sampling(spec)), fit_mle(analysis(**keys), sample)
    assert bayes.record.status == "ok"
    for name in ("Intercept", "x", "arm", "shape"):
        ours, expected = bayes.summary[name], mle.summary[name]
        assert ours["mean"] == pytest.approx(expected["estimate"], abs=0.2 * expected["se"])
        assert ours["sd"] == pytest.approx(expected["se"], rel=0.08)
