"""Cox's partial likelihood, with Efron's or Breslow's treatment of ties.

Sums over risk sets are sparse products, so an evaluation is linear in the rows and needs no sorted copy.
A row with a count is that many tied units.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.linear import weighted_products
from sobrevida.maths.newton import Point
from sobrevida.maths.risk_sets import RiskSets, from_the_end


class _Sums(NamedTuple):
    """At one value of the coefficients. Arrays are by failure time, but for `weight`, which is by row."""

    loglik: float
    weight: Floats
    # Weighted sums of the covariates, over the risk set and over those who fail.
    at_risk: Floats
    failing: Floats
    # Sums, over the failures at a time, of f^i / denominator^j, with f the share of them that Efron removes.
    inverse: tuple[Floats, Floats]
    inverse_square: tuple[Floats, Floats, Floats]
    log_unit: float


class PartialLikelihood:
    def __init__(self, columns: Floats, risk: RiskSets, efron: bool) -> None:
        self.columns, self.count, self.event = columns, risk.count, risk.event
        deaths = risk.failing(risk.count)
        self.at = deaths > 0
        self.deaths, self.size = deaths[self.at], int(self.at.sum())
        # The number of failure times that each unit has reached when it leaves, and when it enters.
        reached = np.append(0, self.at.cumsum())
        self.leaves = reached[risk.slot + 1]
        self.enters = None if risk.entered is None else reached[risk.entered + 1]
        self.cell = (2 * self.leaves + risk.event).astype(np.int32)
        self.pointers = np.arange(len(columns) + 1, dtype=np.int32)
        self.failed_count = risk.count * risk.event
        self.failed_sum = self.failed_count @ columns

        repeats = self.deaths.astype(int) if efron else np.ones(self.size, int)
        self.tie = np.repeat(np.arange(self.size), repeats)
        self.first = repeats.cumsum() - repeats
        self.fraction = (np.arange(len(self.tie)) - self.first[self.tie]) / self.deaths[self.tie]
        self.multiplicity = self.deaths / repeats

    def _totals(self, index: Integers, weight: Floats, size: int) -> Floats:
        """For each value of `index`, the sum of the weights, and then of the weighted covariates."""
        selector = csc_array((weight, index, self.pointers), shape=(size, len(weight)))
        return np.column_stack([np.bincount(index, weight, minlength=size), selector @ self.columns])

    def _over_ties(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.first) * self.multiplicity

    def _sums(self, beta: Floats) -> _Sums:
        eta = self.columns @ beta
        log_unit = float(eta.max())
        eta -= log_unit
        weight = self.count * np.exp(eta)
        totals = self._totals(self.cell, weight, 2 * self.size + 2)[2:]
        failing = totals[1::2]
        change = totals[::2] + failing
        if self.enters is not None:
            change -= self._totals(self.enters, weight, self.size + 1)[1:]
        at_risk = from_the_end(change)

        f = self.fraction
        denominator = at_risk[:, 0][self.tie] - f * failing[:, 0][self.tie]
        inverse = 1 / denominator
        share = f * inverse
        return _Sums(
            loglik=float(self.failed_count @ eta - self._over_ties(np.log(denominator)).sum()),
            weight=weight,
            at_risk=at_risk[:, 1:],
            failing=failing[:, 1:],
            inverse=(self._over_ties(inverse), self._over_ties(share)),
            inverse_square=(
                self._over_ties(inverse**2),
                self._over_ties(inverse * share),
                self._over_ties(share**2),
            ),
            log_unit=log_unit,
        )

    def _expected(self, sums: _Sums) -> Floats:
        """The covariates' expected sum over those who fail, at each time."""
        return sums.inverse[0][:, None] * sums.at_risk - sums.inverse[1][:, None] * sums.failing

    def _information(self, sums: _Sums, g: Floats | float = 1.0) -> Floats:
        """With each time's contribution multiplied by `g`."""
        cumulative = np.append(0, (g * sums.inverse[0]).cumsum())
        exposure = np.column_stack([cumulative, cumulative - np.append(0, g * sums.inverse[1])]).ravel()[
            self.cell
        ]
        if self.enters is not None:
            exposure -= cumulative[self.enters]
        exposure *= sums.weight
        whole, cross, tied = (g * values for values in sums.inverse_square)
        information = weighted_products(self.columns, exposure, self.columns)
        information -= weighted_products(sums.at_risk, whole, sums.at_risk)
        if self.fraction.any():
            mixed = weighted_products(sums.at_risk, cross, sums.failing)
            information += mixed + mixed.T - weighted_products(sums.failing, tied, sums.failing)
        return information

    def __call__(self, beta: Floats) -> Point:
        sums = self._sums(beta)
        score = self.failed_sum - sums.inverse[0] @ sums.at_risk + sums.inverse[1] @ sums.failing
        return Point(beta, sums.loglik, score, self._information(sums))

    def log_baseline(self, beta: Floats) -> Floats:
        """The log cumulative hazard at each failure time, of a unit whose columns are zero."""
        sums = self._sums(beta)
        return np.log(sums.inverse[0].cumsum()) - sums.log_unit

    def cumulative_hazards(self, beta: Floats, rows: Floats) -> Iterator[tuple[Floats, Floats]]:
        """For each row of columns: its cumulative hazard at each failure time, and the standard error,
        which counts the errors of the baseline and of the coefficients (Tsiatis, 1981)."""
        sums = self._sums(beta)
        covariance = np.linalg.inv(self._information(sums))
        whole, cross, _ = sums.inverse_square
        baseline, own_variance = sums.inverse[0].cumsum(), whole.cumsum()
        risk_set_means = (whole[:, None] * sums.at_risk - cross[:, None] * sums.failing).cumsum(axis=0)
        for row in rows:
            gradient = baseline[:, None] * row - risk_set_means
            variance = own_variance + np.einsum("ti,ti->t", gradient @ covariance, gradient)
            risk = np.exp(row @ beta - sums.log_unit)
            yield risk * baseline, risk * np.sqrt(variance)

    def schoenfeld(self, beta: Floats) -> Floats:
        """The Schoenfeld residuals, summed at each failure time."""
        observed = self._totals(self.leaves, self.failed_count, self.size + 1)[1:, 1:]
        return observed - self._expected(self._sums(beta))

    def trend_tests(self, beta: Floats, g: Floats, subsets: Sequence[Sequence[int]]) -> list[float]:
        """Grambsch and Therneau's (1994) score test that each subset of coefficients changes with g.

        NaN where the failure times are too few to tell.
        """
        sums, g = self._sums(beta), g - np.average(g, weights=self.deaths)
        score = g @ self.schoenfeld(beta)
        plain, cross, square = (self._information(sums, g**power) for power in range(3))
        variance = square - cross @ np.linalg.solve(plain, cross)
        statistics = []
        for subset in map(list, subsets):
            own = variance[np.ix_(subset, subset)]
            testable = np.linalg.eigvalsh(own)[0] > 1e-10 * np.abs(plain).max()
            statistics.append(
                float(score[subset] @ np.linalg.solve(own, score[subset])) if testable else np.nan
            )
        return statistics
