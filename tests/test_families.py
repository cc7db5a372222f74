"""What must hold for every registered family."""

import numpy as np
import pytest
from scipy import integrate, stats

from sobrevida.fitting.mle import fit_mle
from sobrevida.maths.families import FAMILIES, TOBIT_FAMILIES
from sobrevida.maths.jets import variables
from sobrevida.maths.likelihood import Likelihood, pointwise
from sobrevida.models.registry import MODELS
from sobrevida.models.regression.keys import Regression
from sobrevida.models.tobit.keys import Tobit
from support import analysis, assert_exact_derivatives, make_sample, simulate_every_kind


class Kumaraswamy(stats.rv_continuous):
    """Straight from its definition, since SciPy has none."""

    def _sf(self, t, inner, outer):
        return (1 - (-np.expm1(-t)) ** inner) ** outer

    def _cdf(self, t, inner, outer):
        return 1 - self._sf(t, inner, outer)

    def _pdf(self, t, inner, outer):
        return inner * outer * np.exp(-t) * (-np.expm1(-t)) ** (inner - 1) * self._sf(t, inner, outer - 1)

    def _munp(self, order, inner, outer):
        return integrate.quad_vec(lambda t: order * t ** (order - 1) * self._sf(t, inner, outer), 0, 36)[0]


EVERY = FAMILIES | TOBIT_FAMILIES
# The same law in SciPy, from the family's parameters. A family that is missing here fails.
SCIPY = {
    "exponential": stats.expon,
    "weibull": stats.weibull_min,
    "lognormal": stats.lognorm,
    "loglogistic": stats.fisk,
    "lomax": stats.lomax,
    "birnbaum_saunders": stats.fatiguelife,
    "kumaraswamy_exponential": Kumaraswamy(a=0),
    "normal": stats.lognorm,  # of exp(r)
}
every_family = pytest.mark.parametrize("family", EVERY.values(), ids=EVERY)
every_lifetime = pytest.mark.parametrize("name", FAMILIES)
shapes = pytest.mark.parametrize("shape", [0.4, 2.5])


def logs(family, shape):
    return np.log([shape, 1 / shape])[: len(family.parameters)].tolist()


def test_each_family_can_be_named_in_a_study():
    assert {name for name, record in MODELS.items() if record is Regression} == FAMILIES.keys()
    assert set(Tobit.model_fields["family"].annotation.__args__) == TOBIT_FAMILIES.keys()


@every_family
@shapes
def test_scipy_has_the_same_law(family, shape):
    r, s = np.linspace(-1.5, 1, 6), logs(family, shape)
    if family.name == "log_power_normal":  # SciPy's is its mirror image
        law, mirrored = stats.powerlognorm(1 / shape, shape), np.exp(-r)
        expected = law.logpdf(mirrored) - r, law.logcdf(mirrored), law.logsf(mirrored)
    else:
        law = SCIPY[family.name](*np.exp(s))
        expected = law.logpdf(np.exp(r)) + r, law.logsf(np.exp(r)), law.logcdf(np.exp(r))
        if family.log_mean:
            mean = law.mean() if np.isfinite(law.mean()) else np.nan
            assert np.exp(family.log_mean(*s)) == pytest.approx(mean, nan_ok=True)
    ours = family.log_density(r, *s), family.log_survival(r, *s), family.log_cdf(r, *s)
    assert np.array(ours) == pytest.approx(np.array(expected), rel=1e-7)


@every_family
@shapes
def test_the_density_integrates_to_one(family, shape):
    mass = integrate.quad(
        lambda r: np.exp(family.log_density(r, *logs(family, shape))), -80, 80, points=[-5, 0, 5]
    )
    assert mass[0] == pytest.approx(1, abs=1e-8)


@every_family
@shapes
def test_the_quantile_inverts_the_distribution(family, shape):
    log_survival, s = -np.logspace(-12, 2, 15), logs(family, shape)
    assert family.log_survival(family.quantile(log_survival, *s), *s) == pytest.approx(
        log_survival, rel=1e-8, abs=0
    )


@every_family
@shapes
def test_far_tails_stay_finite_and_ordered(family, shape):
    r = np.array([-100.0, -60, -30, 30, 60, 100])
    for function, trend in (
        (family.log_survival, -1),
        (family.log_cdf, 1),
        (family.log_cumulative_hazard, 1),
        (family.log_density, 0),
    ):
        jet = function(*variables(r, *logs(family, shape)))
        assert all(np.isfinite(part).all() for part in (jet.value, jet.gradient, jet.hessian))
        assert (trend * np.diff(jet.value) >= 0).all()
    assert (np.diff(family.log_cdf(r[:3], *logs(family, shape))) > 0).all()
    assert (np.diff(family.log_survival(r[3:], *logs(family, shape))) < 0).all()


@every_family
@pytest.mark.parametrize("excess", [False, True])
def test_derivatives_match_differences(family, excess):
    data = simulate_every_kind(1)
    if excess and family.shortcut:
        family = TOBIT_FAMILIES["lognormal"]  # no model gives the Weibull excess zeros
    sample = make_sample(**data)
    likelihood = Likelihood(family, sample.design, sample.observed.logged, excess)
    position = np.array([2.2, 0.3, *logs(family, 1.3), *[-1, 0.4] * excess])
    assert_exact_derivatives(likelihood, position)


@every_lifetime
def test_each_kind_of_row_contributes_its_probability(name):
    family = FAMILIES[name]
    s = logs(family, 1.7)
    law = SCIPY[name](*np.exp(s), scale=2)
    sample = make_sample(
        [1, 3, -np.inf, 1e-9, 1, 6], upper=[1, np.inf, 2, 2e-9, 4, 7], entry=[0, 0.5, 0, 0, 0.5, 0]
    )
    expected = [
        law.pdf(1),
        law.sf(3) / law.sf(0.5),
        law.cdf(2),
        None,
        (law.cdf(4) - law.cdf(1)) / law.sf(0.5),
        law.sf(6) - law.sf(7),
    ]
    ours = pointwise(family, sample.observed.logged, np.full((6, 1), np.log(2)), s)[:, 0]
    assert np.delete(ours, 3) == pytest.approx(np.log(np.delete(expected, 3).astype(float)))
    assert np.isfinite(ours[3])


def estimates(name, data, **keys):
    fit = fit_mle(analysis(model=name, **keys), make_sample(**data))
    assert fit.record.status == "ok", fit.record.warnings
    return fit


def numbers(fit, names):
    return [fit.summary[name][key] for name in names for key in ("estimate", "se", "lower", "upper")]


@every_lifetime
@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_the_time_unit_moves_only_the_scale(name, unit):
    data = simulate_every_kind(3, name, n=300)
    base = estimates(name, data, at=[5])
    scaled = estimates(
        name, data | {key: data[key] * unit for key in ("time", "upper", "entry")}, at=[5 * unit]
    )
    same = ["x", *FAMILIES[name].parameters]
    assert numbers(scaled, same) == pytest.approx(numbers(base, same), rel=1e-6)
    assert numbers(scaled, list(scaled.summary)[-1:]) == pytest.approx(
        numbers(base, ["reliability[5, average]"]), rel=1e-6
    )
    assert numbers(scaled, ["scale[average]"]) == pytest.approx(
        unit * np.array(numbers(base, ["scale[average]"])), rel=1e-6
    )


@every_lifetime
def test_times_between_a_tenth_and_nine_tenths_are_nothing_special(name):
    if name == "kumaraswamy_exponential":
        pytest.skip("seven times give it no maximum; its own tests change the unit")
    data = {
        "event": [1] * 6 + [0],
        "count": [1] * 6 + [4],
    }  # early failures, so that the Lomax has a maximum
    time = np.array([0.1, 0.11, 0.12, 0.15, 0.2, 0.4, 0.9])
    small, large = (estimates(name, data | {"time": time * unit}) for unit in (1, 1000))
    assert 1000 * np.array(numbers(small, ["scale"])) == pytest.approx(numbers(large, ["scale"]), rel=1e-6)


@every_lifetime
def test_order_counts_and_a_covariates_origin_do_not_matter(name):
    data = simulate_every_kind(3, name, n=300)
    rows = np.random.default_rng(0).permutation(np.repeat(np.arange(300), data["count"]))
    spelt_out = {key: values[rows] for key, values in data.items() if key != "count"}
    base, other = estimates(name, data), estimates(name, spelt_out | {"x": spelt_out["x"] + 1.5e9})
    same = ["x", *FAMILIES[name].parameters]
    assert numbers(other, same) == pytest.approx(numbers(base, same), rel=1e-5)
    assert (other.record.n, other.record.bic) == pytest.approx((base.record.n, base.record.bic))


@pytest.mark.slow
@every_lifetime
def test_a_known_truth_is_recovered_from_a_large_sample(name):
    fit = estimates(name, simulate_every_kind(4, name, n=50_000) | {"count": None})
    for quantity, truth in (
        {"Intercept": 2, "x": 0.5} | dict.fromkeys(FAMILIES[name].parameters, 1.6)
    ).items():
        assert abs(fit.summary[quantity]["estimate"] - truth) < 4 * fit.summary[quantity]["se"]
    # The data of each check lie along its fitted line.
    for panel in fit.panels[1:]:
        data, line = panel.series
        x = np.log if panel.log_x else np.array
        gaps = np.interp(x(data.x), x(line.x), line.y) - data.y
        assert np.median(np.abs(gaps)) < 0.06
