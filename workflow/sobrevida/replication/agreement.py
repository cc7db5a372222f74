"""The one rule that decides whether a number of ours agrees with a printed one."""

import math
from typing import NamedTuple

from sobrevida.replication.notation import NO_VALUE, last_digit, printed_value

RELATIVE = 0.0005
CENTRE_SDS = 0.1
LIMIT_SDS = 0.25
SIMULATION_ERRORS = 3.0
# A gap this near the tolerance, in Monte Carlo errors, may fall on the other side with another seed.
BORDERLINE_ERRORS = 2.0


class Value(NamedTuple):
    """A number of ours, with what its tolerance depends on."""

    value: float
    # The posterior SD of the quantity; None for a deterministic value.
    posterior_sd: float | None = None
    is_limit: bool = False
    mcse: float = 0.0
    simulated: bool = False


def posterior_value(summary: dict[str, float], mcse: dict[str, float], statistic: str) -> Value:
    sd = (summary["upper"] - summary["lower"]) / 4 if math.isnan(summary["sd"]) else summary["sd"]
    return Value(summary[statistic], sd, statistic in ("lower", "upper"), mcse.get(statistic, 0.0))


def tolerance(printed: str, ours: Value) -> float:
    if ours.simulated:  # the print's own error is taken to equal ours; with no error known, nothing agrees
        return SIMULATION_ERRORS * math.sqrt(2) * ours.mcse
    if ours.posterior_sd is None:
        return max(last_digit(printed), RELATIVE * abs(printed_value(printed)))
    return last_digit(printed) / 2 + (LIMIT_SDS if ours.is_limit else CENTRE_SDS) * ours.posterior_sd


def _gap(printed: str, ours: Value) -> float:
    return abs(ours.value - printed_value(printed))


def agrees(printed: str, ours: Value | None) -> bool:
    if ours is None:
        return False
    if printed in NO_VALUE:
        return math.isnan(ours.value)
    # The factor keeps a gap of exactly one unit from failing through binary rounding.
    return _gap(printed, ours) <= tolerance(printed, ours) * (1 + 1e-9)


def borderline(printed: str, ours: Value | None) -> bool:
    """Whether another seed may change the answer of `agrees`."""
    if ours is None:
        return False
    return bool(abs(_gap(printed, ours) - tolerance(printed, ours)) < BORDERLINE_ERRORS * ours.mcse)
