"""Reconstructions, sketches and one side calculation for Uêda (2005)."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.cox import PartialLikelihood
from sobrevida.maths.families import EXPONENTIAL
from sobrevida.maths.likelihood import Likelihood, pointwise
from sobrevida.maths.newton import optimise
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel, diagram, series
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.maths.risk_sets import RiskSets, from_the_end
from sobrevida.models.life_test.stress import levels
from sobrevida.notes import Note
from sobrevida.papers.quadrature import Grid, posterior_grid
from sobrevida.quantities import OWN_RATE, Quantity, names_of
from sobrevida.replication.agreement import Value, Values
from sobrevida.replication.printed import Printed
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

# With its default 12 digits, R's `nlm` steps by this share of each parameter, or of 1 if that is more.
NLM_STEP = 1e-4
DRAWS = 400_000
# The life test's priors, as reconstructed. The means are the text's; its variance is 1000.
INTERCEPT_MEAN, POWER_MEAN, PRIOR_VARIANCE = 174, 20, 100
KEVLAR_PRIOR = (INTERCEPT_MEAN, POWER_MEAN, PRIOR_VARIANCE)


def forward_difference_matrices(fit: Fit, sample: Sample) -> Values:
    """An exponential regression's information and covariance, by the forward differences of R's `nlm`."""
    names = names_of(sample.coefficients)
    beta = np.array([fit.summary[name]["estimate"] for name in names])
    steps = np.diag(NLM_STEP * np.maximum(beta, 1))

    def loss(move: Floats) -> float:
        eta = (sample.design @ (beta + move))[:, None]
        return -float(pointwise(EXPONENTIAL, sample.observed.logged, eta, []).sum())

    differences = [[loss(a + b) - loss(a) - loss(b) + loss(0 * a) for b in steps] for a in steps]
    information = np.array(differences) / np.outer(np.diag(steps), np.diag(steps))
    return {
        (row, f"{kind}[{column}]"): Value(float(matrix[i, j]))
        for kind, matrix in (("information", information), ("covariance", np.linalg.inv(information)))
        for (i, row), (j, column) in product(enumerate(names), repeat=2)
    }


def densities_at_printed_means(fit: Fit, sample: Sample, table: list[str], printed: Printed) -> Values:
    """The sum over the deaths of the exponential density, at the coefficients that a table prints."""
    means = {
        quantity: text
        for (place, _, quantity, statistic), text in printed.items()
        if place == table[0] and statistic == "mean"
    }
    beta = np.array([float(means[name]) for name in names_of(sample.coefficients)])
    deaths = sample.subset(sample.observed.exact)
    rates = np.exp(-deaths.design @ beta)
    return {("sum_c", "value"): Value(float(rates @ np.exp(-rates * deaths.observed.lower)))}


def _failures_alone(sample: Sample) -> tuple[Floats, Floats, Floats]:
    """By level, as a column: the log of the stress, the failures, and their total time."""
    failed = sample.subset(sample.observed.exact)
    totals = (
        np.bincount(failed.groupings["stress"].index, weights).astype(float)
        for weights in (None, failed.observed.lower)
    )
    log_stress, failures, time = (values[:, None] for values in (np.log(levels(sample)), *totals))
    return log_stress, failures, time


def _kevlar_grid(
    loglik: Callable[[Floats], Floats], log_stress: Floats, prior: Sequence[float | str]
) -> Grid:
    """`loglik` takes beta0 - beta1 log V, by level. The priors are two means and their one variance."""
    first, second, variance = map(float, prior)

    def log_density(beta0: Floats, beta1: Floats) -> Floats:
        return loglik(beta0 - beta1 * log_stress).sum(axis=0) - (
            (beta0 - first) ** 2 + (beta1 - second) ** 2
        ) / (2 * variance)

    return posterior_grid(log_density, [second * float(log_stress.mean()), second])


def reversed_sign_posterior(sample: Sample, prior: Sequence[float | str] = KEVLAR_PRIOR) -> Grid:
    """log(lambda) = beta0 - beta1 log V, without the censored units."""
    log_stress, failures, time = _failures_alone(sample)
    return _kevlar_grid(lambda eta: failures * eta - time * np.exp(eta), log_stress, prior)


def reversed_sign(fit: Fit, sample: Sample, prior: Sequence[float | str] = KEVLAR_PRIOR) -> Values:
    grid = reversed_sign_posterior(sample, prior)
    return grid.summaries(dict(zip(names_of(sample.coefficients), grid.nodes, strict=True)))


def fixed_gamma_shape(
    fit: Fit, sample: Sample, shape: list[str], prior: Sequence[float | str] = KEVLAR_PRIOR
) -> Values:
    """lambda ~ gamma(shape, exp(beta0 - beta1 log V)), without the censored units."""
    (log_stress, failures, time), a = _failures_alone(sample), float(shape[0])
    grid = _kevlar_grid(
        lambda eta: a * eta - (a + failures) * np.logaddexp(eta, np.log(time)), log_stress, prior
    )
    rng = np.random.default_rng(fit.record.seed)
    beta0, beta1 = grid.draw(rng, DRAWS)
    rates = rng.gamma(a + failures, 1 / (time + np.exp(beta0 - beta1 * log_stress)))
    names = names_of(Quantity(OWN_RATE, part=level) for level in sample.groupings["stress"].levels)
    drawn = Grid(rates, np.full(DRAWS, 1 / DRAWS)).summaries(dict(zip(names, rates, strict=True)))
    return drawn | grid.summaries(dict(zip(names_of(sample.coefficients), grid.nodes, strict=True)))


def untied_posterior_mean(x: Floats, time: Floats, guess: Floats, confidence: float) -> float:
    """Of the one coefficient of the gamma-process Cox model, under a flat prior. Every unit fails, alone
    in its interval, so each increment integrates out. `guess` is H* at each time; `x` is centred."""
    order, beta = np.argsort(time), np.linspace(-3, 3, 1201)
    risk, weight = np.exp(np.outer(x[order], beta)), confidence * np.diff(guess[order], prepend=0)[:, None]
    outliving = np.vstack([from_the_end(risk)[1:], 0 * beta])
    failing = np.log(-np.expm1(-weight * np.log1p(risk / (confidence + outliving))))
    loglik = (failing - weight * np.log1p(outliving / confidence)).sum(axis=0)
    return float(np.average(beta, weights=np.exp(loglik - loglik.max())))


def confidence_limits(rng: np.random.Generator) -> Calculated:
    """Section 3.1.3, on Weibull lifetimes of shape 2, so that an exponential guess and Cox's fit disagree."""
    x = rng.normal(size=300)
    x -= x.mean()
    time = np.exp(-x / 2) * rng.weibull(2, len(x))
    observed = Observed.right_censored(time, np.ones(len(x), bool))
    cox = optimise(
        PartialLikelihood(x[:, None], RiskSets.of(observed), efron=True), np.zeros(1)
    ).point.position[0]
    exponential = Likelihood(EXPONENTIAL, np.column_stack([np.ones(len(x)), x]), observed.logged)
    log_scale, slope = exponential.to_original @ maximise_likelihood(exponential).point.position
    confidences = np.logspace(-3, 6, 28)
    means = [
        untied_posterior_mean(x, time, time / np.exp(log_scale), confidence) for confidence in confidences
    ]
    content = [
        series(Note("paper-gamma-process-mean"), "line", confidences, means, colour=0),
        series(Note("paper-partial-likelihood"), "reference", confidences[[0, -1]], cox, colour=1),
        series(Note("paper-exponential-regression"), "reference", confidences[[0, -1]], -slope, colour=2),
    ]
    panel = Panel(
        title="",
        x_label=Note("paper-confidence-in-guess"),
        y_label=Note("paper-coefficient"),
        series=content,
        log_x=True,
    )
    values = {"cox": cox, "least_confidence": means[0], "most_confidence": means[-1], "exponential": -slope}
    return Calculated(values, panels=[panel])


def stress_loading(results: StudyResults, kind: list[str]) -> list[Panel]:
    time = np.linspace(0, 10, 500)
    patterns = {
        "constant": [0 * time + level for level in (1, 2, 3)],
        "step": [1 + np.floor(time / 2.501) * 0.7],
        "progressive": [time * rate for rate in (0.15, 0.3)],
        "cyclic": [2 + np.sin(2 * time)],
    }
    content = [series("", "line", time, stress, colour=0) for stress in patterns[kind[0]]]
    return [
        Panel(
            title="",
            x_label=Note("paper-time"),
            y_label=Note("paper-stress"),
            series=content,
            y_limits=(0, 3.5),
            x_ticks={"0": 0},
            y_ticks={"0": 0},
        )
    ]


def life_test_parts(results: StudyResults) -> list[Panel]:
    boxes = {
        Note("paper-law-of-lifetimes"): (0.22, 0.82),
        Note("paper-life-stress-relation"): (0.78, 0.82),
        Note("paper-life-test-model"): (0.5, 0.45),
        Note("paper-life-in-use"): (0.5, 0.08),
    }
    return [diagram(boxes, (0.27, 0.7, 0.42, 0.54), (0.73, 0.7, 0.58, 0.54), (0.5, 0.36, 0.5, 0.14))]
