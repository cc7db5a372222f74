"""The fixed grids against adaptive quadrature of the model as it is written."""

import numpy as np
import pytest
from scipy import integrate, special, stats

from sobrevida.maths import gamma_process

EVENTS = np.array([True, False])


def given_alpha(residual, failed, shape, alpha, bugs_form=False):
    """Integrates over the gamma variate's quantiles, which is not how the product does it."""

    def conditional(probability):
        variate = special.gammaincinv(np.exp(alpha), probability)
        hazard = (variate if bugs_form else variate**shape) * np.exp(shape * residual)
        return (shape * hazard if failed else 1) * np.exp(-hazard)

    marks = special.gammainc(
        np.exp(alpha), np.exp((np.arange(-12, 4, 3) / shape - residual) * (shape if bugs_form else 1))
    )
    return integrate.quad(conditional, 0, 1, points=marks[(marks > 0) & (marks < 1)], epsabs=1e-9, limit=200)[
        0
    ]


def marginal(residual, failed, shape, sigma, bugs_form=False):
    nodes, weights = special.roots_hermitenorm(50)
    inner = [given_alpha(residual, failed, shape, sigma * node, bugs_form) for node in nodes[8:-8]]
    return np.log(np.dot(inner, weights[8:-8]) / np.sqrt(2 * np.pi))


CASES = pytest.mark.parametrize(
    ("residual", "shape", "sigma"), [(0.3, 2.2, 0.7), (-3.0, 0.5, 0.1), (2.5, 6.0, 1.2), (-1.0, 1.0, 0.005)]
)


@CASES
def test_weibull_marginal(residual, shape, sigma):
    # A second, unlike draw shares the grids.
    ours = gamma_process.weibull_marginal(
        np.full((2, 2), residual), EVENTS, np.array([shape, 1.3]), np.array([sigma, 2.0])
    )
    assert ours[:, 0] == pytest.approx(
        [marginal(residual, failed, shape, sigma) for failed in EVENTS], abs=2e-5
    )


@CASES
def test_conjugate_marginal(residual, shape, sigma):
    ours = gamma_process.conjugate_marginal(
        np.full((2, 1), shape * residual), EVENTS, np.array([shape]), np.array([sigma])
    )
    assert ours[:, 0] == pytest.approx(
        [marginal(residual, failed, shape, sigma, True) for failed in EVENTS], abs=2e-4
    )


@CASES
@pytest.mark.parametrize("alpha", [-2.0, 1.5])
def test_densities_given_the_effect(residual, shape, sigma, alpha):
    r, p, a = np.array([[residual]]), np.array([shape]), np.array([[alpha]])
    assert np.exp(gamma_process.weibull_density_given_effect(r, p, a).item()) == pytest.approx(
        given_alpha(residual, True, shape, alpha), rel=1e-4, abs=1e-8
    )
    assert np.exp(gamma_process.conjugate_given_effect(p * r, EVENTS[:1], p, a).item()) == pytest.approx(
        given_alpha(residual, True, shape, alpha, bugs_form=True), rel=1e-4, abs=1e-8
    )


@pytest.mark.parametrize("sigma", [0.01, 1.0, 6.0])
def test_the_weibull_collapses_to_the_exponential(sigma):
    residual = np.repeat(np.linspace(-9, 9, 7), 2)[:, None]
    arguments = (residual, np.tile(EVENTS, 7), np.ones(1), np.array([sigma]))
    assert gamma_process.weibull_marginal(*arguments) == pytest.approx(
        gamma_process.conjugate_marginal(*arguments), abs=2e-3
    )


def test_a_censored_units_rate_is_a_truncated_gamma():
    size, a, bound = 4000, 1.7, 0.9
    u, alpha = np.full((2, size), np.log(bound)), np.full((2, size), np.log(a))
    rates = gamma_process.weibull_rates(u, np.zeros_like(u), EVENTS, alpha, np.random.default_rng(1))
    assert rates[0] == pytest.approx(bound)
    assert stats.kstest(rates[1], lambda x: stats.gamma.cdf(x, a) / stats.gamma.cdf(bound, a)).pvalue > 0.001
