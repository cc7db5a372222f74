"""Reconstructions and side calculations for Martins (2009)."""

import math
from collections.abc import Callable

import numpy as np
from scipy.special import digamma

from sobrevida.data.sample import Sample
from sobrevida.files import read_csv
from sobrevida.fitting.calculation import Calculated
from sobrevida.layout import HOME
from sobrevida.maths.arrays import Floats
from sobrevida.maths.discrepancy import printed_equality_discrepancy
from sobrevida.maths.observed import Observed
from sobrevida.maths.plots import Panel, series
from sobrevida.maths.reference import log_reliability_prior
from sobrevida.models.competing_risks.causes import labels_of, of_cause
from sobrevida.models.regression.reference import SHAPE_AT
from sobrevida.notes import Note
from sobrevida.papers.quadrature import log_gamma_of_log, posterior_grid
from sobrevida.quantities import RELIABILITY, SCALE, SHAPE, Quantity, indexed, names_of
from sobrevida.replication.agreement import Value
from sobrevida.replication.values import Values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

# The shapes and scales that generated the samples.
EXAMPLE = (2.0, 4.0)
STUDY_1 = {"1": (2.0, 200.0), "2": (1.0, 400.0)}
STUDY_3 = {"1": (2.0, 4.0), "2": (3.0, 5.0)}
TIMES = np.arange(1.0, 11.0)
DRAWS = 400_000

Estimate = Callable[[Quantity], float]


def weibull_reliability(time: Floats, shape: float, scale: float) -> Floats:
    return np.exp(-((time / scale) ** shape))


def weibull_parameters(cause: str | None) -> tuple[Quantity, Quantity]:
    """The shape and the scale of one cause, or of a fit that has no causes."""
    return Quantity(SHAPE, part=cause), Quantity(SCALE, part=cause)


def weibull_loglik(observed: Observed, log_shape: Floats, log_scale: Floats) -> Floats:
    """Up to a constant. The sum of t^shape is interpolated, since a grid has very many shapes."""
    log_time, failures = np.log(observed.lower), observed.exact.sum()
    shape, origin = np.exp(log_shape), log_time.mean()
    knots = np.linspace(log_shape.min(), log_shape.max(), min(log_shape.size, 4000))
    sums = np.log(np.exp(np.outer(np.exp(knots), log_time - origin)).sum(axis=1))
    hazard = np.exp(np.interp(log_shape, knots, sums) + shape * (origin - log_scale))
    return failures * (log_shape - shape * log_scale) + shape * log_time[observed.exact].sum() - hazard


def times_proposal(fit: Fit, sample: Sample, **factors: list[str]) -> Values:
    """The posterior times a gamma density on each shape and scale, to which an independence sampler with no
    Hastings ratio converges. A cause's factor is a shape and a rate for its shape, then for its scale."""
    found, grids = dict[tuple[str, str], Value](), []
    for label in labels_of(sample) if "cause" in sample.groupings else [None]:
        observed = sample.observed if label is None else of_cause(sample, label).observed
        a, b, c, d = map(float, factors[label or "all"])

        def log_density(
            s: Floats, m: Floats, observed: Observed = observed, factor: tuple[float, ...] = (a, b, c, d)
        ) -> Floats:
            return (
                weibull_loglik(observed, s, m)
                + log_gamma_of_log(s, *factor[:2])
                + log_gamma_of_log(m, *factor[2:])
            )

        grids.append(posterior_grid(log_density, [math.log(a / b), math.log(observed.lower.max())]))
        names = names_of(weibull_parameters(label))
        found |= grids[-1].summaries(dict(zip(names, np.exp(grids[-1].nodes), strict=True)))
    if len(grids) == 2:
        rng = np.random.default_rng(fit.record.seed)
        log_shape, log_scale = np.array([grid.draw(rng, DRAWS) for grid in grids]).swapaxes(0, 1)
        values = len(sample) * printed_equality_discrepancy(np.exp(log_shape), log_scale)
        found["brc_printed[equal causes]", "value"] = Value(
            values.mean(), values.std(), mcse=values.std() / math.sqrt(DRAWS)
        )
    return found


def reliability_times_proposal(fit: Fit, sample: Sample, time: list[str], factor: list[str]) -> Values:
    """The same under prior (2.29), with a beta density on the reliability and a gamma on the shape."""
    at, (a, b, c, d) = float(time[0]), map(float, factor)

    def log_density(s: Floats, u: Floats) -> Floats:
        beta = -(a - 1) * np.exp(u) + (b - 1) * np.log(-np.expm1(-np.exp(u)))
        loglik = weibull_loglik(sample.observed, s, math.log(at) - u * np.exp(-s))
        return loglik + log_reliability_prior(u) + beta + log_gamma_of_log(s, c, d)

    grid = posterior_grid(log_density, [math.log(c / d), 0.0])
    shape, hazard = np.exp(grid.nodes)
    return grid.summaries(
        {Quantity(SHAPE_AT, at=at).name: shape, Quantity(RELIABILITY, at=at).name: np.exp(-hazard)}
    )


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
    return Calculated(
        errors
        | {"ratio_for_the_system": errors["mse_reliability[system]"] / errors["mse_shape_scale[system]"]}
    )


def curve_errors_from_print(rng: np.random.Generator) -> Calculated:
    rows = read_csv(HOME / "data" / "martins2009" / "printed.csv")
    means = {
        row["quantity"]: row["printed"]
        for row in rows
        if (row["analysis"], row["statistic"]) == ("competing_reliability_100", "mean")
    }

    def mean(quantity: Quantity) -> float:
        return float(means[quantity.name])

    return Calculated(_curve_errors(mean, mean))


def pump_precision(rng: np.random.Generator, results: StudyResults) -> Calculated:
    bayes, mle = results.fits["pump"].summary, results.fits["pump_mle"].summary
    shapes = [Quantity(SHAPE, part=label) for label in ("A", "B")]
    ratios = {
        indexed("sd_over_se", shape.part): bayes[shape.name]["sd"] / mle[shape.name]["se"] for shape in shapes
    }
    return Calculated(ratios | {"smallest_ratio": min(ratios.values())})


def prior_3_23(rng: np.random.Generator, results: StudyResults) -> Calculated:
    """The bracket whose square root the prior takes, on the sample of the third study."""
    causes = results.sample("competing_reliability_100").groupings["cause"]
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
