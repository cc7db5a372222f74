import numpy as np
import pytest
from scipy import optimize, stats

from sobrevida.fitting.mle import fit_mle
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.likelihood import Likelihood, pointwise
from support import analysis, make_sample, simulate


def fitted(model="weibull", **data):
    return fit_mle(analysis(model=model), make_sample(**data))


def values(fit, *names):
    return [fit.summary[name][key] for name in names for key in ("estimate", "se")]


def test_exponential_has_its_closed_form():
    fit = fitted("exponential", time=[2, 3, 5, 10], event=[1, 1, 0, 1])
    assert values(fit, "scale") == pytest.approx([20 / 3, 20 / 3 / np.sqrt(3)], rel=1e-9)
    assert fit.record.loglik == pytest.approx(3 * np.log(3 / 20) - 3)
    assert fit.record.aic == pytest.approx(2 - 2 * fit.record.loglik)


def test_two_exponential_arms_have_closed_form_tests():
    fit = fitted("exponential", time=[1, 2, 3, 10, 20, 30], event=[1, 1, 1, 1, 1, 0], arm=[0, 0, 0, 1, 1, 1])
    ratio = 2 * (3 * np.log(3 / 6) + 2 * np.log(2 / 60) - 5 * np.log(5 / 66))
    assert fit.record.tests["likelihood_ratio"].statistic == pytest.approx(ratio)
    assert fit.record.tests["wald"].statistic == pytest.approx(np.log(15) ** 2 / (1 / 3 + 1 / 2))
    assert fit.record.tests["wald"].p_value == pytest.approx(fit.summary["arm"]["p_value"])


def test_weibull_matches_scipy_with_censoring():
    data = simulate(1)
    fit = fitted(time=data["time"], event=data["event"])
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData.right_censored(data["time"], ~data["event"]), floc=0
    )
    assert [fit.summary[name]["estimate"] for name in ("shape", "scale")] == pytest.approx(
        [shape, scale], rel=1e-4
    )
    law = stats.weibull_min(shape, scale=scale)
    assert fit.record.loglik == pytest.approx(
        np.where(data["event"], law.logpdf(data["time"]), law.logsf(data["time"])).sum()
    )


def test_the_default_interval_of_a_positive_parameter_stays_positive():
    sample = make_sample([3, 50, 60, 70], [1, 1, 0, 0])
    assert fit_mle(analysis(model="weibull"), sample).summary["shape"]["lower"] > 0
    assert fit_mle(analysis(model="weibull", intervals="wald_natural"), sample).summary["shape"]["lower"] < 0


@pytest.mark.parametrize("shape", [0.08, 1, 60])
def test_a_known_truth_is_recovered(shape):
    fit = fitted(**simulate(5, n=4000, shape=shape))
    for name, truth in {"Intercept": 2, "x": 0.3, "arm": -0.6, "shape": shape}.items():
        estimate, se = values(fit, name)
        assert abs(estimate - truth) < 4 * se


@pytest.mark.parametrize(
    ("data", "named"),
    [
        ({"time": [1, 2, 3, 4, 5], "event": [0, 0, 0, 0, 1]}, "shape"),
        ({"time": [7, 7, 7]}, "shape"),
        ({"time": [1, 2], "x": [0, 1]}, "shape"),
        ({"time": [1, 2, 3], "event": [0, 0, 0]}, "no failures"),
        ({"time": [1, 2, 3, 4, 5, 6], "event": [1, 1, 1, 0, 0, 0], "arm": [0, 0, 0, 1, 1, 1]}, "'arm'"),
        ({"time": [1, 2, 3, 4, 5, 6], "event": [1, 1, 1, 0, 0, 0], "arm": [1, 1, 1, 0, 0, 0]}, "'arm'"),
    ],
)
def test_no_finite_maximum_is_no_estimate(data, named):
    fit = fitted(**data)
    assert (fit.record.status, fit.summary) == ("no_estimate", {})
    assert named in fit.record.warnings[0]


def test_only_the_separating_covariate_is_named():
    data = simulate(6)
    fit = fitted(**data | {"event": data["event"] & (data["arm"] == 0)})
    assert "'arm'" in fit.record.warnings[0]
    assert "'x'" not in fit.record.warnings[0]


@pytest.mark.parametrize(
    "data",
    [
        {"time": [1, 2, 3, 4, 5], "event": [0, 0, 0, 1, 0]},
        {"time": [1] * 3 + [2] * 4 + [3] * 200, "event": [1] * 12 + [0] * 195},
        {"time": [5, 9, 14, 20, 31] + [5000] * 1595, "event": [1] * 5 + [0] * 1595},
        {"time": [1, 2, 3, 4, 5, 6], "event": [1, 1, 1, 1, 0, 0], "arm": [0, 0, 0, 1, 1, 1]},
    ],
)
def test_awkward_data_with_a_maximum_get_an_ordinary_fit(data):
    fit, sample = fitted(**data), make_sample(**data)
    assert (fit.record.status, fit.record.warnings) == ("ok", [])
    position = [
        *(fit.summary[term]["estimate"] for term in sample.terms),
        np.log(fit.summary["shape"]["estimate"]),
    ]
    likelihood = Likelihood(FAMILIES["weibull"], sample.design, sample.observed.logged)
    assert likelihood(np.linalg.solve(likelihood.to_original, position)).score == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("model", FAMILIES)
def test_every_family_names_a_covariate_with_no_failures(model):
    data = simulate(6, n=5000)
    fit = fitted(model, **data | {"event": data["event"] & (data["arm"] == 0)})
    assert "in 'arm':" in fit.record.warnings[0]


@pytest.mark.parametrize("model", ["weibull", "lognormal", "loglogistic", "birnbaum_saunders"])
@pytest.mark.parametrize(
    ("lower", "upper"),
    [
        ([1, 2, 3], [5, 6, 7]),  # intervals that share a point
        ([-np.inf, -np.inf, 5], [5, 5, np.inf]),  # one inspection time
        ([-np.inf, -np.inf, 8, 9], [1, 2, np.inf, np.inf]),  # fewer have failed later
        ([-np.inf] * 2, [1, 2]),
    ],
)
def test_inspections_that_fix_no_shape_are_no_estimate(model, lower, upper):
    assert fitted(model, time=lower, upper=upper).record.status == "no_estimate"


def test_the_lomax_needs_a_falling_hazard():
    data = simulate(7, shape=3)
    fit = fitted("lomax", **data)
    assert fit.record.status == "no_estimate"
    assert "becomes the Exponential" in fit.record.warnings[0]
    assert fit.record.loglik_supremum == pytest.approx(fitted("exponential", **data).record.loglik)


@pytest.mark.parametrize("model", FAMILIES)
def test_small_samples_end_at_the_highest_point_or_say_why_not(model):
    """Against a simplex search from several starts, which shares no code with Newton's method."""
    family, rng = FAMILIES[model], np.random.default_rng(8)
    for _ in range(12):
        life = np.exp(rng.normal(0, rng.uniform(0.1, 3), 8))
        limit = np.quantile(life, rng.uniform(0.4, 1))
        sample = make_sample(np.minimum(life, limit), life <= limit)
        record = fit_mle(analysis(model=model), sample).record

        def loss(point, sample=sample):
            return -pointwise(family, sample.observed.logged, np.full((8, 1), point[0]), point[1:]).sum()

        starts = [[0.0, s, 0.0][: 1 + len(family.parameters)] for s in (-1.0, 1.0)]
        best = min(
            (optimize.minimize(loss, start, method="Nelder-Mead") for start in starts),
            key=lambda found: found.fun,
        )
        if record.status == "ok":
            assert record.loglik >= -best.fun - 1e-9
        elif record.loglik_supremum is not None:
            assert record.loglik_supremum >= -best.fun - 1e-6
        else:
            assert np.abs(best.x).max() > 7, record.warnings
