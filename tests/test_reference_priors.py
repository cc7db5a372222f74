"""The reference posteriors, and the reference criterion, against adaptive quadrature."""

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from sobrevida.errors import InputError
from sobrevida.maths import discrepancy
from sobrevida.maths.observed import Observed
from sobrevida.maths.reference import ReferenceWeibull
from support import fit_table, make_sample, table_of

TIME = np.array([12.0, 30, 41, 55, 60, 60, 60])
EVENT = np.array([1, 1, 0, 1, 0, 0, 0])
REFERENCE = {"model": "weibull", "method": "bayes", "priors": "reference"}


def posterior_share(log_prior, at, below):
    """P(log(-log R(at)) < below), by a double integral over that and the log shape."""

    def density(u, s):
        z = np.minimum(u + np.exp(s) * np.log(TIME / at), 50)
        return np.exp(EVENT @ (s + z) - np.exp(z).sum() + log_prior(u, s))

    part, rest = (
        integrate.dblquad(density, -12, 3, *ends, epsabs=1e-9)[0] for ends in ((-60, below), (below, 25))
    )
    return part / (part + rest)


def test_quadrature_gives_the_quantiles_of_the_stated_posteriors():
    law = ReferenceWeibull(make_sample(TIME, EVENT).observed)
    lower = np.log(-np.log(law.reliability_quantiles(20)[1]))
    prior = lambda u, s: -np.log(np.pi**2 / 6 + (u - 1 + np.euler_gamma) ** 2) / 2  # noqa: E731
    assert posterior_share(prior, 20, lower) == pytest.approx(0.975, abs=1e-4)
    median_scale = np.exp(law.log_time_quantiles(1)[0])
    assert posterior_share(lambda u, s: -s, median_scale, 0) == pytest.approx(0.5, abs=1e-4)


@pytest.mark.parametrize(("priors", "failures"), [("reference", 2), ("reference", 3), ("jeffreys", 1)])
def test_stan_matches_quadrature_with_very_few_failures(engine, tmp_path, priors, failures):
    table = table_of(tmp_path, {"t": TIME, "e": EVENT * (EVENT.cumsum() <= failures)}, time="t", event="e")
    fit = fit_table(
        table,
        engine,
        sampler={"draws": 3000, "adapt_delta": 0.95},
        at=[20, 500],
        **REFERENCE | {"priors": priors},
    )
    assert fit.record.status == "ok"
    for name in fit.record.exact.keys() - {"scale"}:
        for statistic, exact in fit.record.exact[name].items():
            assert abs(fit.summary[name][statistic] - exact) <= 5 * fit.mcse[name][statistic] + 1e-9, (
                name,
                statistic,
            )
    assert np.isnan(
        [fit.summary["scale"]["mean"], fit.summary["scale"]["sd"], fit.summary["Intercept"]["sd"]]
    ).all()
    assert any("no posterior mean or SD" in text and "scale" in text for text in fit.record.warnings)


@pytest.mark.parametrize(
    ("time", "event", "reason"),
    [
        (TIME, TIME == 12, "one failure"),
        (TIME, TIME < 0, "no failures"),
        (TIME, TIME == 60, "before the largest"),
    ],
)
def test_an_improper_posterior_is_no_estimate_with_a_prior_that_works(tmp_path, time, event, reason):
    table = table_of(tmp_path, {"t": time, "e": event * 1}, time="t", event="e")
    record = fit_table(table, **REFERENCE).record
    assert (record.status, reason in record.warnings[0]) == ("no_estimate", True)
    offered = {"shape": "gamma(2, 1)", "scale": "lognormal(4.09, 1)"}
    assert all(prior in record.warnings[0] for prior in offered.values())
    assert fit_table(table, **REFERENCE | {"priors": offered}).record.status == "ok"


def test_the_unit_of_time_the_order_and_counts_do_not_matter():
    plain = ReferenceWeibull(make_sample(TIME, EVENT).observed)
    other = ReferenceWeibull(make_sample(1e6 * TIME[4::-1], EVENT[4::-1], count=[3, 1, 1, 1, 1]).observed)
    assert other.shape_quantiles() == pytest.approx(plain.shape_quantiles())
    assert other.log_time_quantiles(1) - np.log(1e6) == pytest.approx(plain.log_time_quantiles(1))
    assert other.reliability_quantiles(2e7) == pytest.approx(plain.reliability_quantiles(20))


def test_late_entry_is_refused(tmp_path):
    with pytest.raises(InputError, match="column 'from'"):
        fit_table(table_of(tmp_path, {"t": TIME, "from": TIME / 2}, time="t", entry="from"), **REFERENCE)


def divergence(true, other, stop=np.inf):
    """Of the time and the cause, censored at `stop`. Each model is a list of (shape, scale)."""
    laws = [[stats.weibull_min(shape, scale=scale) for shape, scale in model] for model in (true, other)]
    x = np.linspace(-40, min(np.log(stop), np.log(max(law.isf(1e-12) for law in laws[0]))), 6001)
    surviving = [sum(law.logsf(np.exp(x)) for law in model) for model in laws]
    ours, theirs = (
        np.array([np.log(shape) + shape * (x - np.log(scale)) for shape, scale in model]) + survival
        for model, survival in zip((true, other), surviving, strict=True)
    )
    censored = np.exp(surviving[0][-1]) * (surviving[0][-1] - surviving[1][-1])
    return integrate.simpson((np.exp(ours) * (ours - theirs)).sum(axis=0), x=x) + censored


def nearest(full, stop=np.inf, shape=None):
    """Both divergences, each at its best null."""

    def null(point):
        return [(shape or np.exp(point[1]), np.exp(point[0]))] * len(full)

    losses = (
        lambda point: divergence(full, null(point), stop),
        lambda point: divergence(null(point), full, stop),
    )
    start = [np.log(full[0][1]), 0.3]
    return [
        optimize.minimize(loss, start, method="Nelder-Mead", options={"xatol": 1e-3, "fatol": 1e-7}).fun
        for loss in losses
    ]


@pytest.mark.parametrize("shape", [0.6, 1.9])
def test_the_closed_forms_for_a_shape_are_the_integrals(shape):
    assert discrepancy.shape_divergence(1.2 / shape) == pytest.approx(
        divergence([(shape, 3)], [(1.2, 3)]), rel=1e-6
    )
    assert discrepancy.shape_discrepancy(shape, 1.2) == pytest.approx(
        min(nearest([(shape, 3)], shape=1.2)), rel=1e-4
    )


def test_the_printed_form_for_equality_is_the_integral():
    full = [(2, 200), (1, 400)]
    ours = discrepancy.equality_divergence(np.array([2.0, 1]), np.log([200, 400]))
    assert ours == pytest.approx(divergence([full[1]] * 2, full), rel=1e-6)


@pytest.mark.parametrize(
    ("full", "stop", "null_shape"),
    [
        ([(2, 200), (1, 400)], np.inf, None),
        ([(4, 10), (0.7, 90), (1.5, 12)], np.inf, None),
        ([(2, 200), (1, 400)], 90, None),
        ([(2.5, 50)], 20, 1),
    ],
)
def test_the_search_finds_the_nearest_null_in_both_directions(full, stop, null_shape):
    watching = discrepancy.Watching(
        Observed.right_censored(np.array([1.0, min(stop, 1e9)]), np.array([True, stop == np.inf]))
    )
    shape, scale = np.array(full, float).T[..., None]
    ours = discrepancy.directed_divergences(shape, np.log(scale), watching, null_shape)
    assert np.ravel(ours) == pytest.approx(
        nearest(full, stop, null_shape), rel=1e-3 if stop == np.inf else 0.03
    )
