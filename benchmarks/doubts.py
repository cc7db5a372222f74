"""How often the doubts of misfit and of crossing curves are raised, in seeded simulations.

Usage: python benchmarks/doubts.py [samples]. It prints the figures of docs/findings.md.
"""

import sys
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.misfit import misfit_test
from sobrevida.maths.nonparametric import kaplan_meier
from sobrevida.maths.observed import Observed
from sobrevida.maths.regression import maximise_likelihood
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models.curves.doubts import Steps, crossing
from sobrevida.models.shared.doubts import MISFIT_SIGNIFICANCE

TRUTHS: dict[str, Callable[[np.random.Generator, int], Floats]] = {
    "Weibull": lambda rng, n: rng.weibull(1.5, n),
    "log-normal": lambda rng, n: rng.lognormal(0, 1, n),
    "mixture": lambda rng, n: np.where(rng.random(n) < 0.2, 0.2 * rng.weibull(1.5, n), rng.weibull(4, n)),
}
# The true lives, the fitted family, the units, and what is seen of them.
SETTINGS = [
    *(("Weibull", "weibull", n, "censored") for n in (20, 50, 300)),
    *(("Weibull", "weibull", 100, seen) for seen in ("covariates", "inspected", "late entry")),
    ("log-normal", "lognormal", 50, "censored"),
    *(("mixture", "weibull", n, "censored") for n in (20, 50, 100)),
    ("mixture", "weibull", 100, "inspected"),
    *(("log-normal", "weibull", n, "censored") for n in (50, 300)),
    ("Weibull", "exponential", 100, "censored"),
]


def censored(life: Floats, end: Floats) -> Observed:
    return Observed.right_censored(np.minimum(life, end), life < end)


def observe(rng: np.random.Generator, life: Floats, seen: str) -> tuple[Floats, Observed]:
    """The design, and what is known of the lives."""
    n = len(life)
    design, end = np.ones((n, 1)), rng.uniform(0, 3, n)
    if seen == "inspected":
        looks = np.array([-np.inf, *np.linspace(0.25, 1.5, 6), np.inf])
        after = np.searchsorted(looks, life)
        return design, replace(censored(life, end), lower=looks[after - 1], upper=looks[after])
    if seen == "late entry":
        entry = rng.uniform(0, 0.5, n)
        return design[life > entry], replace(censored(life, entry + end), entry=entry)[life > entry]
    if seen == "covariates":
        covariates = rng.normal(size=(n, 3))
        return np.hstack([design, covariates]), censored(life * np.exp(covariates.sum(axis=1) / 2), end)
    return design, censored(life, end)


def misfits(truth: str, name: str, n: int, seen: str, samples: int) -> float:
    rng, family, raised = np.random.default_rng(1), FAMILIES[name], 0
    for _ in range(samples):
        design, observed = observe(rng, TRUTHS[truth](rng, n), seen)
        likelihood = Likelihood(family, design, observed.logged)
        best = likelihood.to_original @ maximise_likelihood(likelihood).point.position
        test = misfit_test(
            family, observed.logged, design @ best[likelihood.beta], best[likelihood.s].tolist()
        )
        raised += test is not None and test.p_value < MISFIT_SIGNIFICANCE
    return raised / samples


def crossings(shapes: list[float], samples: int, n: int = 100) -> float:
    """Groups of `n` Weibull lives with one scale."""
    rng, raised = np.random.default_rng(1), 0
    for _ in range(samples):
        curves: dict[str | None, Steps] = {}
        for place, shape in enumerate(shapes):
            one = kaplan_meier(RiskSets.of(censored(rng.weibull(shape, n), rng.uniform(0, 4, n))))
            counts = one.n_risk.astype(int), one.n_event.astype(int)
            curves[str(place)] = Steps(one.time, *counts, one.survival, one.survival * one.log_se)
        raised += bool(crossing(curves))
    return raised / samples


if __name__ == "__main__":
    samples = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    for shapes in ([1.0, 1.0], [1.0] * 5, [1.0, 2.0]):
        print(f"Curves with shapes {shapes}: {crossings(shapes, samples):.1%}", flush=True)
    for setting in SETTINGS:
        print("|", *(f"{one} |" for one in setting), f"{misfits(*setting, samples):.1%} |", flush=True)
