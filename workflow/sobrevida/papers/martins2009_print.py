"""What the printed numbers of Martins (2009) imply about one another."""

import math

import numpy as np

from sobrevida.fitting.calculation import Calculated
from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL
from sobrevida.maths.discrepancy import shape_divergence
from sobrevida.maths.observed import Observed
from sobrevida.models.competing_risks.causes import of_cause
from sobrevida.papers.martins2009 import FIRST_FITS, PUMP_CAUSES, THIRD_FIT, weibull_parameters
from sobrevida.quantities import RELIABILITY, Quantity, indexed, names_of
from sobrevida.replication.notation import last_digit
from sobrevida.replication.printed import Printed
from sobrevida.results.study import StudyResults

# The probability beyond a 95% limit.
TAIL = 0.025


def _around(text: str, units: float, count: int = 2) -> Floats:
    """Values within so many units of a printed number's last digit."""
    return float(text) + last_digit(text) * np.linspace(-units, units, count)


def _standard_errors(observed: Observed, shape: float, scale: float) -> Floats:
    """Of the shape and the scale, from the observed information at a point that need not be the maximum."""
    failures, log_ratio = observed.exact.sum(), np.log(observed.lower / scale)
    hazard = np.exp(shape * log_ratio)
    of_shape = failures / shape**2 + hazard @ log_ratio**2
    of_scale = shape * ((1 + shape) * hazard.sum() - failures) / scale**2
    mixed = (failures - hazard.sum() - shape * hazard @ log_ratio) / scale
    return np.sqrt(np.diag(np.linalg.inv([[of_shape, mixed], [mixed, of_scale]])))


def _gap_in_limits(printed: Printed, name: str) -> float:
    """Between the limits of Table 3.2 and those that its estimate and its standard error give."""
    estimate, error, lower, upper = (
        float(printed["3.2", "pump_mle", name, key]) for key in ("estimate", "se", "lower", "upper")
    )
    return max(abs(estimate - USUAL.z * error - lower), abs(estimate + USUAL.z * error - upper))


def pump_maximum(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    """At a maximum, the sum of (t / scale)^shape over all units is the cause's number of failures.

    The text truncates some numbers, so each estimate may be a whole unit of its last digit away.
    """
    sample, values, limit_gaps = results.sample("pump_mle"), dict[str, float](), list[float]()
    for label in PUMP_CAUSES:
        observed, names = of_cause(sample, label).observed, names_of(weibull_parameters(label))
        shape, scale = (printed["3.2", "pump_mle", name, "estimate"] for name in names)
        # The sum falls as the scale grows, but may have its least value between the shape's extremes.
        ratios = observed.lower / _around(scale, units=1)[:, None]
        sums = (ratios ** _around(shape, units=1, count=201)[:, None, None]).sum(axis=-1)
        values |= {
            indexed("failures", label): observed.exact.sum(),
            indexed("least_sum", label): sums.min(),
            indexed("greatest_sum", label): sums.max(),
            indexed("whole_numbers_between", label): math.floor(sums.max()) - math.ceil(sums.min()) + 1,
        }
        errors = _standard_errors(observed, float(shape), float(scale))
        values |= {indexed("se_there", name): error for name, error in zip(names, errors, strict=True)}
        limit_gaps += [_gap_in_limits(printed, name) for name in names]
    return Calculated(values | {"largest_gap_in_limits": max(limit_gaps)})


def implied_criterion(rng: np.random.Generator, results: StudyResults, printed: Printed) -> Calculated:
    """The evidence against the exponential by the printed rule, for a normal posterior of the shape with the
    mean and the SD of Table 2.1, however they were rounded."""
    units = len(results.sample("weibull_50"))
    mean, sd = (printed["2.1 chain 1", "weibull_50", "shape", statistic] for statistic in ("mean", "sd"))
    nodes, weights = np.polynomial.hermite_e.hermegauss(20)
    criteria = [
        units * float(np.average(shape_divergence(centre + spread * nodes), weights=weights))
        for centre in _around(mean, units=0.5)
        for spread in _around(sd, units=0.5)
    ]
    taken, other = units * shape_divergence(np.array([float(mean), 1 / float(mean)]))
    return Calculated(
        {
            "least_criterion": min(criteria),
            "greatest_criterion": max(criteria),
            "divergence_taken": taken,
            "divergence_left": other,
        }
    )


def _summary(printed: Printed, table: str, analysis: str, quantity: str) -> dict[str, str]:
    return {key: printed[table, analysis, quantity, key] for key in ("mean", "sd", "lower", "upper")}


def _off_centre(summary: dict[str, str]) -> float:
    """How many SDs the mean lies from the middle of its interval."""
    middle = (float(summary["lower"]) + float(summary["upper"])) / 2
    return abs(float(summary["mean"]) - middle) / float(summary["sd"])


def _greatest_sd(summary: dict[str, str]) -> float:
    """Of anything between 0 and 1 with this mean and these limits, each within a unit of its last digit."""
    low, high = _around(summary["lower"], units=1)[0], _around(summary["upper"], units=1)[1]
    # No mean square about a point is less than the variance.
    point = float(summary["mean"])
    inside = max(point - low, high - point)
    return math.sqrt(TAIL * point**2 + TAIL * (1 - point) ** 2 + (1 - 2 * TAIL) * inside**2)


def slips(rng: np.random.Generator, printed: Printed) -> Calculated:
    """The evidence for a misprinted mean in Table 4.2, and a misprinted SD in Table 4.7."""
    offsets = {
        (size, quantity): _off_centre(_summary(printed, table, analysis, quantity.name))
        for table, label in (("4.1", "1"), ("4.2", "2"))
        for size, analysis in FIRST_FITS.items()
        for quantity in weibull_parameters(label)
    }
    suspect = offsets.pop((50, weibull_parameters("2")[0]))
    reliability = _summary(printed, "4.7", THIRD_FIT, Quantity(RELIABILITY, at=2, part="1").name)
    return Calculated(
        {
            "mean_off_centre": suspect,
            "others_off_centre": max(offsets.values()),
            "greatest_sd": _greatest_sd(reliability),
            "sd_from_interval": (float(reliability["upper"]) - float(reliability["lower"])) / (2 * USUAL.z),
        }
    )
