"""The fits of Martins (2009) against the laws that generated her samples."""

import math
from collections.abc import Mapping

import numpy as np
from scipy.integrate import quad
from scipy.special import gammaincc

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.nonparametric import empirical_survival
from sobrevida.models.competing_risks.causes import of_cause
from sobrevida.papers.martins2009 import (
    EXAMPLE,
    FIRST_FITS,
    STUDY_1,
    STUDY_2,
    count_missed,
    true_parameters,
    weibull_parameters,
    weibull_reliability,
)
from sobrevida.quantities import RELIABILITY, Quantity, indexed, names_of
from sobrevida.replication.values import fit_values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

# With 10 units, cause 1 has no reference posterior.
SECOND_FITS = {10: "competing_gamma_10-jeffreys"} | {n: f"competing_gamma_{n}" for n in (25, 50, 100)}


def _exact_median(fit: Fit, name: str) -> float:
    """By quadrature, so that no seed moves it."""
    median = fit.record.exact[name]["median"]
    return math.nan if median is None else median


def _largest_error(fit: Fit, truths: Mapping[str, float]) -> float:
    return max(abs(_exact_median(fit, name) / truth - 1) for name, truth in truths.items())


def example(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """Examples 2.1 and 2.2, and the mean of their law by the formula of Section 1.2."""
    fit, (shape, scale) = results.fits["weibull_50"], EXAMPLE
    curve = {
        Quantity(RELIABILITY, at=time).name: float(weibull_reliability(time, shape, scale))
        for time in fit.record.analysis["at"]
    }
    return Calculated(
        {
            "largest_error": _largest_error(fit, true_parameters(None, EXAMPLE)),
            "intervals": len(curve),
            "missed": count_missed(fit_values(fit), curve),
            "true_mean": scale * math.gamma(1 + 1 / shape),
            "mean_by_formula": math.gamma(1 + 1 / scale) / shape ** (1 / scale),
        }
    )


def first_study(rng: np.random.Generator, results: StudyResults) -> Calculated:
    truths = true_parameters("1", STUDY_1["1"]) | true_parameters("2", STUDY_1["2"])
    fits = {size: results.fits[name] for size, name in FIRST_FITS.items()}
    # Given the shape, the scale's mean is infinite if the shape is at most one over the number of failures.
    failures = of_cause(results.sample(FIRST_FITS[10]), "2").observed.exact.sum()
    shape, scale = names_of(weibull_parameters("2"))
    shapes = results.draws(FIRST_FITS[10])[shape]
    errors = {indexed("largest_error", size): _largest_error(fit, truths) for size, fit in fits.items()}
    # The study shows the intervals of the first shape one by one.
    others = {name: truth for name, truth in truths.items() if name != weibull_parameters("1")[0].name}
    return Calculated(
        errors
        | {
            "second_scale_from_ten": _exact_median(fits[10], scale),
            "missed_by_the_others": sum(count_missed(fit_values(fit), others) for fit in fits.values()),
            "chance_of_infinite_mean": float(np.mean(shapes <= 1 / failures)),
        }
    )


def _gamma_system(time: Floats, theta_is_rate: bool = True) -> Floats:
    laws = [(shape, theta if theta_is_rate else 1 / theta) for shape, theta in STUDY_2.values()]
    return np.prod([gammaincc(shape, rate * time) for shape, rate in laws], axis=0)


def _fitted_system(fit: Fit, time: Floats) -> Floats:
    medians = ([fit.summary[p.name]["median"] for p in weibull_parameters(label)] for label in STUDY_2)
    return np.prod([weibull_reliability(time, *pair) for pair in medians], axis=0)


def _distance(reliability: Floats, survival: Floats) -> float:
    """The largest gap between a curve and a step function, given both at the steps."""
    before = np.append(1, survival[:-1])
    return float(max(np.abs(reliability - survival).max(), np.abs(reliability - before).max()))


def second_study(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """How far the fitted Weibulls and the true gammas lie from each sample; and which way to read θ."""
    values = {}
    for size, name in SECOND_FITS.items():
        time, survival = empirical_survival(results.sample(name).observed)
        fitted = _fitted_system(results.fits[name], time)
        values[indexed("distance_of_fit", size)] = _distance(fitted, survival)
        values[indexed("distance_of_truth", size)] = _distance(_gamma_system(time), survival)
    mean = results.sample(SECOND_FITS[100]).observed.lower.mean()
    with_rates, with_scales = (
        quad(_gamma_system, 0, np.inf, args=(is_rate,))[0] for is_rate in (True, False)
    )
    return Calculated(
        values
        | {
            "failures_of_first_cause": of_cause(results.sample(SECOND_FITS[10]), "1").observed.exact.sum(),
            "mean_time": mean,
            "mean_with_rates": with_rates,
            "mean_with_scales": with_scales,
            "gap_with_scales_over_rates": abs((with_scales - mean) / (with_rates - mean)),
        }
    )
