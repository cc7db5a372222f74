"""Kaplan-Meier, Nelson-Aalen, Aalen-Johansen, Turnbull and the log-rank test."""

from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.maths.risk_sets import TIE_TOLERANCE, RiskSets

TURNBULL_STEPS = 3000


class Curve(NamedTuple):
    """At every time at which a unit leaves."""

    time: Floats
    n_risk: Floats
    n_event: Floats
    survival: Floats
    # Greenwood's standard error of the log of the survival; NaN once that is zero.
    log_se: Floats
    cumulative_hazard: Floats
    hazard_se: Floats


def kaplan_meier(risk: RiskSets, members: Flags | None = None) -> Curve:
    weights = risk.count if members is None else risk.count * members
    seen = risk.leaving(weights) > 0
    n, d = risk.at_risk(weights)[seen], risk.failing(weights)[seen]
    greenwood = np.divide(d, n * (n - d), out=np.full(len(n), np.nan), where=n > d)
    survival, log_se = np.cumprod(1 - d / n), np.sqrt(greenwood.cumsum())
    return Curve(risk.times[seen], n, d, survival, log_se, np.cumsum(d / n), np.sqrt(np.cumsum(d / n**2)))


def survival_limits(survival: Floats, log_se: Floats, z: float, log_log: bool) -> tuple[Floats, Floats]:
    with np.errstate(all="ignore"):
        if log_log:
            stretch = np.exp(-z * log_se / np.log(survival))
            undefined = np.where(np.isnan(stretch), np.nan, 0)  # 1 to the power NaN is 1
            return survival**stretch + undefined, survival ** (1 / stretch) + undefined
        return survival * np.exp(-z * log_se), np.minimum(survival * np.exp(z * log_se), 1)


def crossing(time: Floats, curve: Floats, level: float) -> float:
    """When a step function first reaches `level`; the middle of the step if it rests there, as in R."""
    reached = np.flatnonzero(curve < level + TIE_TOLERANCE)
    if not len(reached):
        return np.nan
    lower = reached[curve[reached] < curve[reached[0]]]
    if curve[reached[0]] > level - TIE_TOLERANCE and len(lower):
        return float(time[reached[0]] + time[lower[0]]) / 2
    return float(time[reached[0]])


class LogRank(NamedTuple):
    observed: Floats
    expected: Floats
    variance: Floats
    statistic: float
    df: int


def log_rank(risk: RiskSets, group: Integers) -> LogRank:
    deaths = risk.failing(risk.count)
    at = deaths > 0
    n, d = risk.at_risk(risk.count)[at], deaths[at]
    share = np.array(
        [risk.at_risk(risk.count * (group == level))[at] / n for level in range(group.max() + 1)]
    )
    weighted = share * (d * (n - d) / np.maximum(n - 1, 1))
    variance = np.diag(weighted.sum(axis=1)) - weighted @ share.T
    observed, expected = np.bincount(group, risk.count * risk.event).astype(float), share @ d
    # A group that is never at risk beside another adds no degree of freedom.
    values, axes = np.linalg.eigh(variance)
    kept = values > 1e-10 * max(values[-1], 1.0)
    statistic = float((((observed - expected) @ axes[:, kept]) ** 2 / values[kept]).sum())
    return LogRank(observed, expected, np.diag(variance), statistic, int(kept.sum()))


def _turnbull(observed: Observed) -> tuple[Floats, Floats]:
    """Turnbull's (1976) self-consistent estimate, with each interval's mass put at its upper end."""
    ends = np.append(np.unique(observed.upper[~observed.right]), np.inf)
    last = np.searchsorted(ends, observed.upper) + 1
    first = np.where(observed.exact, last - 1, np.searchsorted(ends, observed.lower, side="right"))
    entered = np.searchsorted(ends, observed.entry, side="right")

    def starting(index: Integers, weights: Floats) -> Floats:
        return np.bincount(index, weights, minlength=len(ends) + 1).cumsum()[:-1]

    cdf = np.linspace(0, 1, len(ends) + 1)
    for _ in range(TURNBULL_STEPS):
        seen = observed.count / np.maximum(cdf[last] - cdf[first], 1e-300)
        drawn = observed.count / np.maximum(1 - cdf[entered], 1e-12)
        # A late entrant stands also for those who failed before they could enter.
        unseen = drawn.sum() - starting(entered, drawn)
        mass = np.diff(cdf) * np.maximum(starting(first, seen) - starting(last, seen) + unseen, 0)
        previous, cdf = cdf, np.append(0, mass.cumsum() / mass.sum())
        if np.abs(cdf - previous).max() < 1e-7:
            break
    return ends[:-1], np.clip(1 - cdf[1:-1], 0, 1)


def empirical_survival(observed: Observed) -> tuple[Floats, Floats]:
    """Where the estimate steps, and its value after each step: Kaplan-Meier's, or else Turnbull's."""
    if observed.only_right_censored:
        curve = kaplan_meier(RiskSets.of(observed))
        time, survival = curve.time, curve.survival
    else:
        time, survival = _turnbull(observed)
    steps = np.diff(survival, prepend=1.0) < -1e-9
    return time[steps], survival[steps]


def aalen_johansen(risk: RiskSets, of_cause: Flags) -> tuple[Floats, Floats]:
    """The times of one cause's failures, and the share of units that has failed of it by each."""
    n = risk.at_risk(risk.count)
    hazard, own = (
        risk.failing(weights) / np.maximum(n, 1) for weights in (risk.count, risk.count * of_cause)
    )
    before = np.append(1, np.cumprod(1 - hazard)[:-1])
    return risk.times[own > 0], np.cumsum(before * own)[own > 0]
