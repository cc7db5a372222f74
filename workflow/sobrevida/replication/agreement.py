"""The one rule that decides whether a number of ours agrees with a printed one."""

import math
from collections.abc import Callable
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.replication.notation import NO_VALUE, last_digit, printed_value

RELATIVE = 0.0005
CENTRE_SDS = 0.1
MEDIAN_POINTS = (0.46, 0.54)
# In the normal score of a limit's probability. For a normal posterior, that is so many SDs.
LIMIT_SDS = 0.25
SIMULATION_ERRORS = 3.0
# A gap this near the tolerance, in Monte Carlo errors, may fall on the other side with another seed.
BORDERLINE_ERRORS = 2.0

Pair = tuple[float, float]


class Value(NamedTuple):
    """A number of ours, with what its tolerance depends on."""

    value: float
    # The posterior SD of the quantity; None for a deterministic value, and NaN if it does not exist.
    posterior_sd: float | None = None
    # For a limit that is given with an SD and no `points`, as of a normal posterior.
    is_limit: bool = False
    mcse: float = 0.0
    simulated: bool = False
    # For a median or a limit, the two quantiles between which a printed one must lie, and their errors.
    points: Pair | None = None
    points_mcse: Pair = (0.0, 0.0)


Values = dict[tuple[str, str], Value]


def quantile_probabilities(confidence: Confidence = USUAL) -> dict[str, float]:
    lower, upper = confidence.probabilities
    return {"median": 0.5, "lower": lower, "upper": upper}


def agreeing_probabilities(probability: float) -> Pair:
    if probability == 0.5:
        return MEDIAN_POINTS
    normal = NormalDist()
    score = normal.inv_cdf(probability)
    return normal.cdf(score - LIMIT_SDS), normal.cdf(score + LIMIT_SDS)


def quantile_value(quantile: Callable[[float], float], probability: float, ess: float = math.inf) -> Value:
    """`quantile` is the posterior's quantile function, and `ess` the effective number of its draws."""

    def error(share: float) -> float:
        reach = math.sqrt(share * (1 - share) / ess)
        return (quantile(min(share + reach, 1)) - quantile(max(share - reach, 0))) / 2 if reach > 0 else 0.0

    low, high = agreeing_probabilities(probability)
    return Value(
        quantile(probability),
        mcse=error(probability),
        points=(quantile(low), quantile(high)),
        points_mcse=(error(low), error(high)),
    )


def quantile_function(draws: Floats) -> Callable[[float], float]:
    """It gives one of the draws, with no interpolation, so that the log of a quantile is the log's."""
    ordered = np.sort(draws, axis=None)
    return lambda share: float(ordered[round(share * (len(ordered) - 1))])


def values_of_draws(name: str, draws: Floats) -> Values:
    """The mean, SD, median and 95% limits of a posterior, from independent draws."""
    sd, quantile = float(draws.std(ddof=1)), quantile_function(draws)
    sd_error = float(((draws - draws.mean()) ** 2).std()) / (2 * sd * math.sqrt(draws.size)) if sd else 0.0
    return {
        (name, "mean"): Value(float(draws.mean()), sd, mcse=sd / math.sqrt(draws.size)),
        (name, "sd"): Value(sd, sd, mcse=sd_error),
    } | {
        (name, statistic): quantile_value(quantile, probability, draws.size)
        for statistic, probability in quantile_probabilities().items()
    }


def allowed_gaps(printed: str, ours: Value) -> Pair:
    """How far below ours, and how far above, the print may lie. NaN where nothing can agree."""
    rounding = last_digit(printed) / 2
    if ours.points:
        return ours.value - ours.points[0] + rounding, ours.points[1] - ours.value + rounding
    if ours.simulated:  # the print's own error is taken to equal ours
        gap = SIMULATION_ERRORS * math.sqrt(2) * ours.mcse
    elif ours.posterior_sd is None:
        gap = max(last_digit(printed), RELATIVE * abs(printed_value(printed)))
    else:
        gap = rounding + (LIMIT_SDS if ours.is_limit else CENTRE_SDS) * ours.posterior_sd
    return gap, gap


def agrees(printed: str, ours: Value | None) -> bool:
    if ours is None:
        return False
    if printed in NO_VALUE:
        return math.isnan(ours.value)
    below, above = allowed_gaps(printed, ours)
    # The factor keeps a gap of exactly one unit from failing through binary rounding.
    return -below * (1 + 1e-9) <= printed_value(printed) - ours.value <= above * (1 + 1e-9)


def borderline(printed: str, ours: Value | None) -> bool:
    """Whether another seed may change the answer of `agrees`."""
    if ours is None:
        return False
    gap, (below, above) = printed_value(printed) - ours.value, allowed_gaps(printed, ours)
    errors = ours.points_mcse if ours.points else (ours.mcse, ours.mcse)
    return any(
        abs(gap - edge) < BORDERLINE_ERRORS * error
        for edge, error in zip((-below, above), errors, strict=True)
    )
