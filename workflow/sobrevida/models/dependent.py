"""Maximum-likelihood results for the models that join regressions by one parameter of dependence."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.linalg import block_diag

from sobrevida.maths.dependence import Profile, without_last
from sobrevida.maths.likelihood import Likelihood
from sobrevida.maths.newton import Point
from sobrevida.models import wald
from sobrevida.models.estimability import keeps_rising
from sobrevida.models.interface import ChiSquare, Estimate, LikelihoodFit


def _reported(margins: Sequence[Likelihood], names: list[str], optimum: Point) -> LikelihoodFit:
    """`optimum` may have the dependence as one more coordinate."""
    extra = len(optimum.position) - len(names)
    to_original = block_diag(*(margin.to_original for margin in margins), np.eye(extra))
    logged = [margin.s.start <= index for margin in margins for index in range(len(margin.to_original))]
    working = to_original @ optimum.position
    errors = np.sqrt(np.diag(wald.matrices(optimum, to_original)["covariance"]))
    estimates = {}
    for name, is_log, value, se in zip(names, logged, working.tolist(), errors.tolist(), strict=False):
        estimate = wald.coefficient(value, se)
        estimates[name] = wald.exponentiated(estimate) if is_log else estimate
    stretch = np.exp(working * np.append(logged, [0] * extra))
    return LikelihoodFit(
        estimates, list(names), wald.matrices(optimum, stretch[:, None] * to_original), optimum.loglik
    )


def independent_fit(profile: Profile, margins: Sequence[Likelihood], names: list[str]) -> LikelihoodFit:
    return _reported(margins, names, without_last(profile.at(0.0).point))


def dependent_fit(
    profile: Profile, margins: Sequence[Likelihood], names: list[str], name: str, levels: Mapping[str, float]
) -> tuple[LikelihoodFit, Point]:
    """`name` is the dependence's, and `levels` are further rows with its interval at other levels.

    On a bound it has no standard error, and the other parameters' take it as known.
    """
    optimum, runaway = profile.maximise()
    if runaway is not None:
        raise keeps_rising(names, runaway)
    value = float(optimum.position[-1])
    if profile.is_bound(value):
        fit, se = _reported(margins, names, without_last(optimum)), math.nan
        fit.matrices.update(
            {kind: np.pad(matrix, (0, 1), constant_values=np.nan) for kind, matrix in fit.matrices.items()}
        )
    else:
        fit = _reported(margins, names, optimum)
        se = math.sqrt(fit.matrices["covariance"][-1, -1])
    statistic = max(2 * (optimum.loglik - profile.at(0.0).point.loglik), 0.0)
    test = ChiSquare(statistic, 1, f"the lifetimes are independent: {name} is zero", profile.is_bound(0.0))
    fit.parameters.append(name)
    fit.tests["independence"] = test
    fit.estimates[name] = Estimate(value, se, *profile.interval(optimum), test.p_value)
    fit.estimates.update(
        {row: Estimate(value, se, *profile.interval(optimum, level)) for row, level in levels.items()}
    )
    return fit, optimum
