"""Finds the highest point of a regression's likelihood."""

import numpy as np

from sobrevida.maths.arrays import Floats
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.linear import has_intercept
from sobrevida.maths.newton import Search, optimise
from sobrevida.maths.observed import thinned

# A larger sample starts from the fit to this many of its rows, and then needs about three steps.
PILOT_ROWS = 20_000


def _starts(likelihood: Likelihood) -> list[Floats]:
    """Least squares on typical values, moved so that about the right share of units has failed."""
    family, observed = likelihood.family, likelihood.observed
    columns, typical = likelihood.frame.columns(likelihood.design), observed.typical
    weighted = columns.T * observed.count
    beta = np.linalg.lstsq(weighted @ columns, weighted @ typical)[0]
    residual = typical - columns @ beta
    spread = float(np.sqrt(np.average(residual**2, weights=observed.count)))
    # Censored values hide much of the spread, and may all be equal.
    hidden = 1 - observed.units(observed.exact) / observed.units()
    spread = max(spread, 0.5 * hidden * likelihood.unit, float(np.ptp(residual)) / 40, 1e-8 * likelihood.unit)
    failed = (observed.units(~observed.right) + 0.5) / (observed.units() + 1)

    starts: list[Floats] = []
    for s in family.starts(spread):
        position = np.zeros(len(likelihood.to_original))
        position[likelihood.beta], position[likelihood.s] = beta / likelihood.unit, s
        if has_intercept(likelihood.design):
            position[0] -= family.quantile(np.log1p(-failed / 2), *s) / likelihood.unit
        if likelihood.excess:
            position[likelihood.gamma.start] = np.log(
                (observed.units(observed.left) + 0.5) / observed.units() / 2
            )
        starts.append(position)
    return family.search(np.ascontiguousarray(columns.T), observed, starts) if family.search else starts


def maximise_likelihood(likelihood: Likelihood) -> Search:
    design, observed = likelihood.design, likelihood.observed
    if len(design) > 2 * PILOT_ROWS:
        rows = thinned(len(design), PILOT_ROWS)
        pilot = Likelihood(likelihood.family, design[rows], observed[rows], likelihood.excess)
        first = maximise_likelihood(pilot)
        if first.runaway is None:
            found = optimise(
                likelihood, np.linalg.solve(likelihood.to_original, pilot.to_original @ first.point.position)
            )
            if found.runaway is None:
                return found
    searches = [optimise(likelihood, start) for start in _starts(likelihood)]
    # Of two that tie but for rounding, the one that converged wins.
    return max(searches, key=lambda found: found.point.loglik + (1e-7 if found.runaway is None else 0.0))
