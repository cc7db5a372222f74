"""Where the data stand on probability paper."""

from dataclasses import replace

import numpy as np
from scipy.special import betaincinv, expit

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.observed import Observed
from sobrevida.maths.risk_sets import RiskSets

MOST_RANKS = 400
# Of failures, and of suspensions. Turnbull's estimate takes thousands of passes over them.
MOST_ROWS = 1500


def _spaced_places(size: int, most: int) -> Integers:
    """From 1 to `size`. Paper stretches the tails, so those are kept whole and the middle is thinned."""
    if size <= most:
        return np.arange(1, size + 1)
    reach = np.log(size)
    return np.unique(np.round((size + 1) * expit(np.linspace(-reach, reach, most)))).astype(np.int64)


def adjusted_ranks(observed: Observed, most: int = MOST_RANKS) -> tuple[Floats, Floats]:
    """Failures' times, and Johnson's ranks. Tied failures take successive ranks, ahead of suspensions.

    Units can be ranked only if all were watched from the start, and each failure was timed.
    """
    risk = RiskSets.of(observed)
    failing = risk.failing(risk.count)
    seen = failing > 0
    at_risk, failing, times = risk.at_risk(risk.count)[seen], failing[seen], risk.times[seen]
    # Each failure takes an equal share, with the units at risk, of the ranks that are left. That share
    # stays the same through a tie, so no count need be expanded.
    log_left = np.append(0, np.log1p(-failing / (at_risk + 1)).cumsum())[:-1]
    ranks = observed.units() + 1
    before, increment = -ranks * np.expm1(log_left), ranks * np.exp(log_left) / (at_risk + 1)
    places, so_far = _spaced_places(round(failing.sum()), most), failing.cumsum()
    tie = np.searchsorted(so_far, places)
    return times[tie], before[tie] + increment[tie] * (places - (so_far - failing)[tie])


def median_ranks(observed: Observed, most: int = MOST_RANKS) -> tuple[Floats, Floats]:
    """Failures' times, and the shares failed: the exact medians, which Benard's formula approximates."""
    times, ranks = adjusted_ranks(observed, most)
    return times, betaincinv(ranks, observed.units() + 1 - ranks, 0.5)


def _merged(observed: Observed) -> Observed:
    """In order of time, with equal rows as one."""
    ordered = observed[np.lexsort((observed.entry, observed.upper, observed.lower))]
    bounds = np.array([ordered.lower, ordered.upper, ordered.entry])
    starts = np.flatnonzero(np.append(True, (bounds[:, 1:] != bounds[:, :-1]).any(axis=0)))
    return replace(ordered[starts], count=np.add.reduceat(ordered.count, starts))


def condensed(observed: Observed, most: int = MOST_ROWS) -> Observed:
    """Few enough rows for a nonparametric estimate. Failures are thinned apart from suspensions, so that
    rare ones are all kept, and a row that is kept takes the counts of its neighbours in time."""
    merged, rows, counts = _merged(observed), [], []
    for kind in (merged.right, ~merged.right):
        own = np.flatnonzero(kind)
        if len(own):
            starts = _spaced_places(len(own), most) - 1
            rows.append(own[(starts + np.append(starts[1:], len(own)) - 1) // 2])
            counts.append(np.add.reduceat(merged.count[own], starts))
    return replace(merged[np.concatenate(rows)], count=np.concatenate(counts))
