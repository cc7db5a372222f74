"""Estimates and tests of combinations of one regression's coefficients."""

import math
from typing import Literal, NamedTuple

import numpy as np
from scipy.special import chdtrc

from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.models.shared.effects import level_of_tests


class Estimated(NamedTuple):
    """On the coefficients' own scale, with both limits."""

    centre: float
    se: float
    lower: float
    upper: float
    p_value: float | None


class Tested(NamedTuple):
    p_value: float | None = None
    is_clear: bool = False
    evidence: float = 0.0


def chi_square(statistic: float, df: int, confidence: Confidence) -> Tested:
    if not statistic >= 0:
        return Tested()
    p_value, half = float(chdtrc(df, statistic)), statistic / 2
    # The tail's leading term, where the p-value itself underflows.
    evidence = -math.log(p_value) if p_value else half - (df / 2 - 1) * math.log(half) + math.lgamma(df / 2)
    return Tested(p_value, p_value < 1 - level_of_tests(confidence), evidence)


def _distances(points: Floats, covariance: Floats) -> Floats:
    """Mahalanobis's, squared, of each column from zero. NaN if the covariance has no inverse."""
    with np.errstate(all="ignore"):
        se = np.sqrt(covariance.diagonal())
        scaled = points / se[:, None]
        try:
            return np.asarray((scaled * np.linalg.solve(covariance / np.outer(se, se), scaled)).sum(axis=0))
        except np.linalg.LinAlgError:
            return np.full(points.shape[1], np.nan)


class Coefficients:
    """Weights and hypotheses are over the columns `places` of the design."""

    confidence: Confidence
    test_name: Literal["wald", "likelihood_ratio"] = "wald"

    def combinations(self, places: list[int], weights: Floats) -> list[Estimated]:
        raise NotImplementedError

    def test(self, places: list[int], hypothesis: Floats) -> Tested:
        """That each of these combinations is zero."""
        raise NotImplementedError


class ByWald(Coefficients):
    def __init__(self, estimates: Floats, covariance: Floats, confidence: Confidence) -> None:
        self.estimates, self.covariance, self.confidence = estimates, covariance, confidence

    def combinations(self, places: list[int], weights: Floats) -> list[Estimated]:
        centres = weights @ self.estimates[places]
        with np.errstate(all="ignore"):
            errors = np.sqrt((weights @ self.covariance[np.ix_(places, places)] * weights).sum(axis=1))
            p_values = chdtrc(1, (centres / errors) ** 2)
        z = self.confidence.z
        return [
            Estimated(centre, se, centre - z * se, centre + z * se, p_value)
            for centre, se, p_value in zip(centres.tolist(), errors.tolist(), p_values.tolist(), strict=True)
        ]

    def test(self, places: list[int], hypothesis: Floats) -> Tested:
        covariance = hypothesis @ self.covariance[np.ix_(places, places)] @ hypothesis.T
        (statistic,) = _distances(hypothesis @ self.estimates[places, None], covariance)
        return chi_square(float(statistic), len(hypothesis), self.confidence)


class ByDraws(Coefficients):
    def __init__(self, draws: Floats, confidence: Confidence) -> None:
        """`draws` are by (coefficient, draw)."""
        self.draws, self.confidence = draws, confidence

    def combinations(self, places: list[int], weights: Floats) -> list[Estimated]:
        values, tail = weights @ self.draws[places], self.confidence.tail
        lower, centres, upper = np.quantile(values, [tail, 0.5, 1 - tail], axis=1).tolist()
        rows = zip(centres, values.std(axis=1).tolist(), lower, upper, strict=True)
        return [Estimated(*row, p_value=None) for row in rows]

    def test(self, places: list[int], hypothesis: Floats) -> Tested:
        """Whether zero lies outside the ellipsoid about the mean that holds the stated share of the draws."""
        values, level = hypothesis @ self.draws[places], level_of_tests(self.confidence)
        mean = values.mean(axis=1, keepdims=True)
        distances = _distances(np.hstack([mean, values - mean]), np.atleast_2d(np.cov(values)))
        is_clear = distances[0] > np.quantile(distances[1:], level)
        if len(values) == 1:
            lower, upper = np.quantile(values, [(1 - level) / 2, (1 + level) / 2])
            is_clear = lower > 0 or upper < 0
        evidence = chi_square(float(distances[0]), len(values), self.confidence).evidence
        return Tested(None, bool(is_clear), evidence)
