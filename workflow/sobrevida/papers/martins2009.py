"""Reconstructions and side calculations for Martins (2009)."""

import math
from collections.abc import Callable, Mapping

import numpy as np
from scipy.special import digamma

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.layout import HOME
from sobrevida.maths.arrays import Floats
from sobrevida.maths.discrepancy import printed_equality_discrepancy
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel, series
from sobrevida.maths.priors import Prior
from sobrevida.maths.reference import log_reliability_prior
from sobrevida.models.competing_risks.causes import labels_of, of_cause
from sobrevida.models.regression.reference import SHAPE_AT
from sobrevida.notes import Note
from sobrevida.papers.quadrature import Grid, posterior_grid
from sobrevida.quantities import RELIABILITY, SCALE, SHAPE, Quantity, indexed, names_of
from sobrevida.replication.agreement import Value
from sobrevida.replication.printed import Printed, by_place, read_printed
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

# The shapes and scales that generated the samples.
EXAMPLE = (2.0, 4.0)
STUDY_1 = {"1": (2.0, 200.0), "2": (1.0, 400.0)}
STUDY_3 = {"1": (2.0, 4.0), "2": (3.0, 5.0)}
# The second study's gamma laws: a shape, and the θ that we read as a rate.
STUDY_2 = {"1": (12, 0.5), "2": (20, 1.0)}
PUMP_CAUSES = ("A", "B")
# The study's analyses, by their number of units where there are several.
FIRST_FITS = {size: f"competing_weibull_{size}" for size in (10, 25, 50, 100)}
THIRD_FIT = "competing_reliability_100"
TIMES = np.arange(1.0, 11.0)
DRAWS = 400_000

Estimate = Callable[[Quantity], float]


def weibull_reliability(time: Floats, shape: float, scale: float) -> Floats:
    return np.exp(-((time / scale) ** shape))


def weibull_parameters(cause: str | None) -> tuple[Quantity, Quantity]:
    """The shape and the scale of one cause, or of a fit that has no causes."""
    return Quantity(SHAPE, part=cause), Quantity(SCALE, part=cause)


def true_parameters(cause: str | None, law: tuple[float, float]) -> dict[str, float]:
    return dict(zip(names_of(weibull_parameters(cause)), law, strict=True))


def count_missed(values: Values, truths: Mapping[str, float]) -> int:
    """How many intervals do not hold their true value."""
    return sum(
        not values[name, "lower"].value < truth < values[name, "upper"].value
        for name, truth in truths.items()
    )


def weibull_loglik(observed: Observed, log_shape: Floats, log_scale: Floats) -> Floats:
    """Up to a constant. The sum of t^shape is interpolated, since a grid has very many shapes."""
    log_time, failures = np.log(observed.lower), observed.exact.sum()
    shape, origin = np.exp(log_shape), log_time.mean()
    knots = np.linspace(log_shape.min(), log_shape.max(), min(log_shape.size, 4000))
    sums = np.log(np.exp(np.outer(np.exp(knots), log_time - origin)).sum(axis=1))
    hazard = np.exp(np.interp(log_shape, knots, sums) + shape * (origin - log_scale))
    return failures * (log_shape - shape * log_scale) + shape * log_time[observed.exact].sum() - hazard


def _log_factor(factor: Prior | None) -> Callable[[Floats], Floats]:
    return np.zeros_like if factor is None else factor.distribution().logpdf


def parameter_posterior(
    observed: Observed, on_shape: Prior | None = None, on_scale: Prior | None = None
) -> Grid:
    """Of the log shape and the log scale: the reference posterior, times any densities that are given."""
    shape_factor, scale_factor = _log_factor(on_shape), _log_factor(on_scale)

    def log_density(log_shape: Floats, log_scale: Floats) -> Floats:
        factors = shape_factor(np.exp(log_shape)) + scale_factor(np.exp(log_scale))
        return weibull_loglik(observed, log_shape, log_scale) + factors

    return posterior_grid(log_density, [0.5, math.log(observed.lower.max())])


def parameter_summaries(grid: Grid, cause: str | None) -> Values:
    return grid.summaries(dict(zip(names_of(weibull_parameters(cause)), np.exp(grid.nodes), strict=True)))


def reliability_posterior(
    observed: Observed, time: float, on_reliability: Prior | None = None, on_shape: Prior | None = None
) -> Grid:
    """The same under prior (2.29), of the log shape and the log cumulative hazard at that time."""
    reliability_factor, shape_factor = _log_factor(on_reliability), _log_factor(on_shape)

    def log_density(log_shape: Floats, log_hazard: Floats) -> Floats:
        shape = np.exp(log_shape)
        loglik = weibull_loglik(observed, log_shape, math.log(time) - log_hazard / shape)
        factors = reliability_factor(np.exp(-np.exp(log_hazard))) + shape_factor(shape)
        return loglik + log_reliability_prior(log_hazard) + factors

    return posterior_grid(log_density, [0.5, 0.0])


def times_densities(fit: Fit, sample: Sample, **densities: list[str]) -> Values:
    """The posterior times a density on each shape and scale, to which an independence sampler with no
    Hastings ratio converges. Each is given under its parameter's name, and is written as a prior is."""
    found: Values = {}
    grids = []
    for label in labels_of(sample) if "cause" in sample.groupings else [None]:
        observed = sample.observed if label is None else of_cause(sample, label).observed
        on_shape, on_scale = (Prior.parse(densities[name][0]) for name in names_of(weibull_parameters(label)))
        grids.append(parameter_posterior(observed, on_shape, on_scale))
        found |= parameter_summaries(grids[-1], label)
    if len(grids) == 2:
        rng = np.random.default_rng(fit.record.seed)
        log_shape, log_scale = np.array([grid.draw(rng, DRAWS) for grid in grids]).swapaxes(0, 1)
        values = len(sample) * printed_equality_discrepancy(np.exp(log_shape), log_scale)
        found["brc_printed[equal causes]", "value"] = Value(
            values.mean(), values.std(), mcse=values.std() / math.sqrt(DRAWS)
        )
    return found


def reliability_times_densities(
    fit: Fit, sample: Sample, time: list[str], reliability: list[str], shape: list[str]
) -> Values:
    """The same under prior (2.29), with a density on the reliability at that time and one on the shape."""
    at = float(time[0])
    grid = reliability_posterior(sample.observed, at, Prior.parse(reliability[0]), Prior.parse(shape[0]))
    shapes, hazards = np.exp(grid.nodes)
    return grid.summaries(
        {Quantity(SHAPE_AT, at=at).name: shapes, Quantity(RELIABILITY, at=at).name: np.exp(-hazards)}
    )


def times_proposal(fit: Fit, sample: Sample, **factors: list[str]) -> Values:
    """For earlier study files, which list the gammas' shapes and rates: the shape's, then the scale's."""
    densities: dict[str, list[str]] = {}
    for label, (a, b, c, d) in factors.items():
        shape, scale = names_of(weibull_parameters(None if label == "all" else label))
        densities |= {shape: [f"gamma({a}, {b})"], scale: [f"gamma({c}, {d})"]}
    return times_densities(fit, sample, **densities)


def reliability_times_proposal(fit: Fit, sample: Sample, time: list[str], factor: list[str]) -> Values:
    """For earlier study files, which list the beta's two shapes and then the gamma's shape and rate."""
    a, b, c, d = factor
    return reliability_times_densities(fit, sample, time, [f"beta({a}, {b})"], [f"gamma({c}, {d})"])


def true_curves(rng: np.random.Generator) -> Calculated:
    values = {Quantity(RELIABILITY, at=2).name: float(weibull_reliability(np.array(2.0), *EXAMPLE))}
    for label, truth in STUDY_3.items():
        values |= {
            Quantity(RELIABILITY, at=time, part=label).name: value
            for time, value in zip(TIMES, weibull_reliability(TIMES, *truth), strict=True)
        }
    return Calculated(values)


def _curve_errors(parameter: Estimate, reliability: Estimate) -> dict[str, float]:
    """Mean squared errors over the times 0 to 10. At zero there is no error.

    The arguments give the estimate of a shape or scale, and of a reliability.
    """
    curves = {
        "true": {label: weibull_reliability(TIMES, *truth) for label, truth in STUDY_3.items()},
        "shape_scale": {
            label: weibull_reliability(TIMES, *map(parameter, weibull_parameters(label))) for label in STUDY_3
        },
        "reliability": {
            label: np.array([reliability(Quantity(RELIABILITY, at=time, part=label)) for time in TIMES])
            for label in STUDY_3
        },
    }
    for of_causes in curves.values():
        of_causes["system"] = of_causes["1"] * of_causes["2"]
    truths = curves.pop("true")
    return {
        indexed(f"mse_{method}", label): float(((curve - truths[label]) ** 2).sum() / (len(TIMES) + 1))
        for method, of_causes in curves.items()
        for label, curve in of_causes.items()
    }


def curve_errors(rng: np.random.Generator, results: StudyResults) -> Calculated:
    (fit,) = results.fits.values()
    errors = _curve_errors(
        lambda quantity: fit.summary[quantity.name]["median"],
        lambda quantity: fit.summary[quantity.name]["mean"],
    )
    ratio = errors["mse_reliability[system]"] / errors["mse_shape_scale[system]"]
    return Calculated(errors | {"ratio_for_the_system": ratio, "largest_mse": max(errors.values())})


def curve_errors_from_print(rng: np.random.Generator, printed: Printed | None = None) -> Calculated:
    if printed is None:  # earlier study files have no `from_print`
        printed = by_place(read_printed(HOME / "data" / "martins2009" / "printed.csv").values())
    means = {
        quantity: float(text)
        for (_, analysis, quantity, statistic), text in printed.items()
        if (analysis, statistic) == (THIRD_FIT, "mean")
    }

    def mean(quantity: Quantity) -> float:
        return means[quantity.name]

    return Calculated(_curve_errors(mean, mean))


def pump_precision(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """The Bayesian fit against maximum likelihood. A scale has no SD, so intervals are compared too."""
    bayes, mle = results.fits["pump"].summary, results.fits["pump_mle"].summary
    ratios, widths, gaps = {}, [], []
    for label in PUMP_CAUSES:
        shape, scale = names_of(weibull_parameters(label))
        ratios[indexed("sd_over_se", label)] = bayes[shape]["sd"] / mle[shape]["se"]
        for ours, wald in ((bayes[name], mle[name]) for name in (shape, scale)):
            widths.append((ours["upper"] - ours["lower"]) / (wald["upper"] - wald["lower"]))
            gaps.append(abs(ours["median"] / wald["estimate"] - 1))
    return Calculated(
        ratios
        | {
            "smallest_ratio": min(ratios.values()),
            "smallest_width_ratio": min(widths),
            "largest_width_ratio": max(widths),
            "largest_relative_gap": max(gaps),
        }
    )


def prior_3_23(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """The bracket whose square root the prior takes, on the sample of the third study."""
    causes = results.sample(THIRD_FIT).groupings["cause"]
    reliability = np.linspace(0.0005, 0.9995, 1000)
    hazard, values, panels = -np.log(reliability), {}, []
    for index, label in enumerate(causes.levels):
        share = float(causes.members(index).mean())
        c = share - 1 + np.pi**2 / 6
        fraction = c / (c + (np.log(hazard) - digamma(2)) ** 2)
        printed, rederived = ((share - 1) * (1 + sign * hazard) + fraction for sign in (1, -1))
        values[indexed("share_not_real", label)] = float((printed < 0).mean())
        values[indexed("share_not_real_with_the_sign_mended", label)] = float((rederived < 0).mean())
        content = [
            series(Note("paper-as-printed"), "line", reliability, printed),
            series(Note("paper-from-printed-information"), "line", reliability, rederived),
            series(Note("paper-prior-not-real"), "reference", [0, 1], 0, colour=6),
        ]
        panels.append(
            Panel(
                title=Note("paper-cause-with-share", cause=label, share=share),
                x_label=Note("paper-reliability"),
                y_label=Note("paper-radicand"),
                series=content,
                y_limits=(-2, 2),
            )
        )
    return Calculated(values, panels=panels)
