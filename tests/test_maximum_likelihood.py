import numpy as np
import pytest
from scipy import stats

from sobrevida.fitting.mle import fit_mle
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.regression import likelihood
from support import analysis, make_sample, simulate

every_family = pytest.mark.parametrize("model", FAMILIES)


def fitted(model="weibull", **data):
    return fit_mle(analysis(model=model), make_sample(**data))


def values(fit, *names):
    return [fit.summary[name][key] for name in names for key in ("estimate", "se")]


def test_exponential_has_its_closed_form():
    fit = fitted("exponential", time=[2, 3, 5, 10], event=[1, 1, 0, 1])
    assert values(fit, "scale") == pytest.approx([20 / 3, 20 / 3 / np.sqrt(3)], rel=1e-12)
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


@every_family
def test_derivatives_match_differences(model):
    sample, family = make_sample(**simulate(2)), FAMILIES[model]
    position = np.array([2.2, 0.25, -0.4, 0.3])[: 3 + bool(family.parameter)]

    def at(where):
        return likelihood(family, sample.design, sample.log_time, sample.event, where)

    pairs = [(at(position + step), at(position - step)) for step in 1e-6 * np.eye(len(position))]
    assert at(position).score == pytest.approx(
        [(up.loglik - down.loglik) / 2e-6 for up, down in pairs], rel=1e-6
    )
    assert at(position).information == pytest.approx(
        np.array([(down.score - up.score) / 2e-6 for up, down in pairs]), rel=1e-6
    )


@every_family
@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_the_time_unit_moves_only_the_intercept(model, unit):
    data = simulate(3)
    base, scaled = fitted(model, **data), fitted(model, **data | {"time": data["time"] * unit})
    same = [name for name in base.summary if name != "Intercept"]
    assert values(scaled, *same) == pytest.approx(values(base, *same), rel=1e-8)
    assert values(scaled, "Intercept")[0] == pytest.approx(values(base, "Intercept")[0] + np.log(unit))


@every_family
def test_row_order_and_a_covariates_origin_do_not_matter(model):
    data = simulate(4)
    order = np.random.default_rng(0).permutation(60)
    moved = {name: column[order] for name, column in (data | {"x": data["x"] + 1.5e9}).items()}
    assert values(fitted(model, **moved), "x", "arm") == pytest.approx(
        values(fitted(model, **data), "x", "arm"), rel=1e-5
    )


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
    score = likelihood(
        FAMILIES["weibull"], sample.design, sample.log_time, sample.event, np.array(position)
    ).score
    assert score == pytest.approx(0, abs=1e-7)
