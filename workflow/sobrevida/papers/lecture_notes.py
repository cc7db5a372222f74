"""The lecture notes' examples that need no data, their two plots, and a slip of algebra followed through."""

import math

import numpy as np
from scipy import integrate, optimize, stats

from sobrevida.data.sample import Sample
from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.families import BIRNBAUM_SAUNDERS, LOGNORMAL, LOMAX, Family
from sobrevida.maths.plots import Panel, series
from sobrevida.models.shared.curve_plots import kaplan_meier_curve, reliability_panel
from sobrevida.notes import Note
from sobrevida.quantities import HAZARD_RATIO, Quantity
from sobrevida.replication.agreement import Value, Values
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults

SWEEPS = 100_000
BATCHES = 100


def _kaplan_meier_variance(failing: float, censoring: float, time: float) -> float:
    """n times the variance, for exponential lifetimes and censoring with these rates."""
    area = integrate.quad(lambda u: failing * math.exp((failing + censoring) * u), 0, time)[0]
    return math.exp(-2 * failing * time) * area


def _efficiency(failing: float, censoring: float = 0.0, time: float = 1.0) -> float:
    maximum_likelihood = failing * (failing + censoring) * time**2 * math.exp(-2 * failing * time)
    return maximum_likelihood / _kaplan_meier_variance(failing, censoring, time)


def efficiency(rng: np.random.Generator) -> Calculated:
    """It depends only on x, the sum of the two rates times the time."""
    peak = optimize.minimize_scalar(lambda x: -_efficiency(x), bounds=(0.1, 10), options={"xatol": 1e-9})
    on_grid = [_efficiency(1, 1, -math.log(survival / 10)) for survival in range(1, 10)]
    values = {f"efficiency[{rate}]": _efficiency(rate) for rate in range(1, 6)}
    values |= {
        "lowest": min(_efficiency(1e-9), _efficiency(50)),
        "highest": -peak.fun,
        "x_at_highest": peak.x,
    }
    values |= {"lowest_on_grid": min(on_grid), "highest_on_grid": max(on_grid)}
    values |= {
        "n_variance": _kaplan_meier_variance(1, 1, 1),
        "n_variance_as_printed": math.exp(-2) * math.expm1(-2) / 2,
    }
    x = np.linspace(0.001, 10, 200)
    curves = [
        series(Note("paper-efficiency"), "line", x, [_efficiency(value) for value in x]),
        series(
            Note("paper-table-in-notes"), "points", range(1, 6), [_efficiency(rate) for rate in range(1, 6)]
        ),
    ]
    panel = Panel(
        title="", x_label=Note("paper-rates-times-time"), y_label=Note("paper-efficiency"), series=curves
    )
    return Calculated(values, panels=[panel])


def gibbs_sampler(rng: np.random.Generator) -> Calculated:
    covariance = np.array([[1, 0.5], [0.5, 1]])
    slope = covariance[0, 1] / np.diag(covariance)[::-1]
    variance = np.diag(covariance) - slope * covariance[0, 1]
    chain = rng.normal(size=(SWEEPS, 2)) * np.sqrt(variance)
    y = rng.normal()  # a draw from its margin, so that no warm-up is needed
    for sweep in chain:
        sweep[0] += slope[0] * y
        sweep[1] += slope[1] * sweep[0]
        y = sweep[1]

    def statistics(draws: np.ndarray) -> dict[str, float]:
        return {
            **{f"mean[{name}]": draws[:, index].mean() for index, name in enumerate("xy")},
            **{f"variance[{name}]": draws[:, index].var() for index, name in enumerate("xy")},
            "correlation": np.corrcoef(draws.T)[0, 1],
            "autocorrelation[x]": np.corrcoef(draws[1:, 0], draws[:-1, 0])[0, 1],
        }

    whole, batches = statistics(chain), [statistics(batch) for batch in np.split(chain, BATCHES)]
    mcse = {
        name: float(np.std([batch[name] for batch in batches], ddof=1) / math.sqrt(BATCHES)) for name in whole
    }
    exact: dict[str, float] = {}
    for index, name in enumerate(("x given y", "y given x")):
        exact |= {f"slope[{name}]": slope[index], f"variance[{name}]": variance[index]}
    cloud = [
        series(Note("paper-sweeps"), "points", *chain[:600].T),
        series(Note("paper-conditional-mean"), "line", [-3, 3], slope[1] * np.array([-3, 3])),
    ]
    panels = [
        Panel(title=Note("paper-first-sweeps", count=600), x_label="x", y_label="y", series=cloud),
        Panel(
            title=Note("paper-first-values", count=200),
            x_label=Note("paper-sweep"),
            y_label="x",
            series=[series("x", "line", range(200), chain[:200, 0])],
        ),
    ]
    return Calculated(exact | whole, mcse, panels)


def _density(family: Family, time: float, scale: float, shape: float) -> float:
    return float(np.exp(family.log_density(np.log(time / scale), math.log(shape))) / time)


def pareto_mixture(rng: np.random.Generator) -> Calculated:
    """An exponential whose rate is gamma(3, 2), against the Lomax with shape 3 and scale 2."""
    shape, scale, times = 3.0, 2.0, (0.5, 1, 2, 5)
    mixing = stats.gamma(shape, scale=1 / scale)
    lives = rng.exponential(1 / mixing.rvs(2 * SWEEPS, random_state=rng))
    values, mcse = {}, {}
    for time in times:
        values[f"mixture_density[{time}]"] = mixing.expect(
            lambda rate, time=time: rate * math.exp(-rate * time)
        )
        values[f"lomax_density[{time}]"] = _density(LOMAX, time, scale, shape)
        values[f"mixture_survival[{time}]"] = mixing.expect(lambda rate, time=time: math.exp(-rate * time))
        name, share = f"simulated_survival[{time}]", float((lives > time).mean())
        values[name], mcse[name] = share, math.sqrt(share * (1 - share) / len(lives))
    values["largest_gap"] = max(
        abs(values[f"mixture_density[{time}]"] - values[f"lomax_density[{time}]"]) for time in times
    )
    grid = np.linspace(0.01, 6, 200)
    curves = [
        series(
            Note("paper-lomax"),
            "line",
            grid,
            np.exp(LOMAX.log_survival(np.log(grid / scale), math.log(shape))),
        ),
        series(Note("paper-simulated-mixture"), "points", times, [values[name] for name in mcse]),
    ]
    return Calculated(
        values,
        mcse,
        [Panel(title="", x_label=Note("paper-time"), y_label=Note("paper-share-surviving"), series=curves)],
    )


def densities(rng: np.random.Generator) -> Calculated:
    """With scale 1, and sigma 1 or shape 0.5. Each printed density is the right one times a power of t."""
    values = {}
    for family, shape, printed_power in ((LOGNORMAL, 1.0, 0.5), (BIRNBAUM_SAUNDERS, 0.5, 3.0)):
        for suffix, power in (("", 0.0), ("_as_printed", printed_power)):
            mass = integrate.quad(
                lambda r, f, s, k: math.exp(f.log_density(r, s) + k * r),
                -12,
                12,
                (family, math.log(shape), power),
            )
            values[f"mass{suffix}[{family.name}]"] = mass[0]
    values["cdf_at_scale[birnbaum_saunders]"] = math.exp(BIRNBAUM_SAUNDERS.log_cdf(0.0, math.log(0.5)))
    return Calculated(values)


def chi_square_pivot(rng: np.random.Generator) -> Calculated:
    """Twice the total time over the mean, for 10 units: all run to failure, or stopped at the fourth."""
    lives = np.sort(rng.exponential(size=(SWEEPS, 10)), axis=1)
    values, mcse = {}, {}
    for design, failures in (("complete", 10), ("type II", 4)):
        pivot = 2 * np.minimum(lives, lives[:, [failures - 1]]).sum(axis=1)
        lower, upper = stats.chi2.interval(0.95, 2 * failures)
        for name, terms in (
            (f"mean[{design}]", pivot),
            (f"coverage[{design}]", (lower < pivot) & (pivot < upper)),
        ):
            values[name], mcse[name] = float(terms.mean()), float(terms.std() / math.sqrt(SWEEPS))
    return Calculated(values, mcse)


def likelihood_tests(rng: np.random.Generator) -> Calculated:
    """How often two tests at 5% reject the true rate, 1, of exponential lives; and its MLE's variance."""
    units = 100
    total_time = rng.gamma(units, size=SWEEPS)
    estimate, score, information = units / total_time, units - total_time, units
    log_ratio = units * np.log(estimate) - score
    statistics = {
        "rejections[likelihood ratio]": 2 * log_ratio,
        "rejections_as_printed[likelihood ratio]": -2 * log_ratio,
        "rejections[score]": score**2 / information,
        "rejections_as_printed[score]": score**2 * information,
    }
    terms = {name: statistic > stats.chi2.isf(0.05, 1) for name, statistic in statistics.items()}
    terms["variance"] = (estimate - estimate.mean()) ** 2
    return Calculated(
        {name: float(each.mean()) for name, each in terms.items()}
        | {"information": information, "inverse_information": 1 / information},
        {name: float(each.std() / math.sqrt(SWEEPS)) for name, each in terms.items()},
    )


def hazard_ratio_without_the_log(fit: Fit, sample: Sample) -> Values:
    """Where y - log(y + 1) - log(y + 2) is level. The right log-likelihood has log(y) for the first term."""
    root = optimize.brentq(lambda y: 1 - 1 / (y + 1) - 1 / (y + 2), 0, 10)
    return {(Quantity(HAZARD_RATIO, sample.design_terms[1]).name, "estimate"): Value(root)}


def survival_curves(results: StudyResults, analysis: list[str]) -> list[Panel]:
    """The steps alone of a Kaplan-Meier analysis, one for each group."""
    sample = results.sample(analysis[0])
    parts = {"": sample.observed}
    if groups := sample.groupings.get("group"):
        parts = {level: sample.observed[groups.index == index] for index, level in enumerate(groups.levels)}
    curves = [kaplan_meier_curve(parts[level], level, colour) for colour, level in enumerate(parts)]
    return [reliability_panel("", curves)]
