"""Cox's partial likelihood, with Efron's or Breslow's treatment of ties.

An evaluation is linear in the rows. A row with a count is that many tied units. Within the class, failure
times run from the last to the first, as in `RiskSums`; what it takes and gives is in the order of time.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.linear import Coordinates, weighted_products
from sobrevida.maths.newton import Point
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.maths.risk_sums import RiskSums


class Terms(NamedTuple):
    """The likelihood's terms at one value of the coefficients."""

    loglik: float
    # By step, in units of exp(log_unit).
    weight: Floats
    log_unit: float
    # Sums over the failures at a time, with D the denominator and f the share of them that Efron removes.
    # At every time: of 1 / D, and 1 / D².
    hazard: Floats
    whole: Floats
    # Only at the times where f is not always zero: of f / D, f / D², and f² / D².
    spared: Floats
    cross: Floats
    tied: Floats


class PartialLikelihood:
    """`frame` standardises the design's last columns, and the coefficients are then those of its columns."""

    def __init__(self, design: Floats, risk: RiskSets, efron: bool, frame: Coordinates | None = None) -> None:
        self.sums = sums = RiskSums(design, risk, frame)
        self.deaths, self.times = sums.deaths[::-1], risk.times[sums.at]
        self.failed_sum = sums.columns @ sums.failed_count

        # Efron's method has a term for each failure at a time with several.
        self.tied = np.flatnonzero(efron & (sums.deaths > 1))
        self.repeats = sums.deaths[self.tied].astype(int)
        self.first = self.repeats.cumsum() - self.repeats
        rank = np.arange(self.repeats.sum()) - self.first.repeat(self.repeats)
        self.fraction = rank / self.repeats.repeat(self.repeats)
        self.untied_deaths = sums.deaths.copy()
        self.untied_deaths[self.tied] = 0

    @property
    def n_risk(self) -> Floats:
        return self.sums.totals(self.sums.count)[0][::-1]

    def _over_ties(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.first)

    def _weights(self, eta: Floats) -> Floats:
        """By step, in place of `eta`."""
        np.exp(eta, out=eta)
        eta *= self.sums.count
        return eta

    def _denominators(self, weight: Floats) -> tuple[Floats, Floats]:
        """At every time; and for each failure at a tied time."""
        at_risk, failing = self.sums.totals(weight)
        efron = (-failing[self.tied]).repeat(self.repeats)
        efron *= self.fraction
        efron += at_risk[self.tied].repeat(self.repeats)
        return at_risk, efron

    def terms(self, beta: Floats) -> Terms:
        sums, tied = self.sums, self.tied
        eta = beta @ sums.columns
        log_unit = float(eta.max())
        eta -= log_unit
        loglik = sums.failed_count @ eta
        weight = self._weights(eta)
        at_risk, denominator = self._denominators(weight)
        loglik -= self.untied_deaths @ np.log(at_risk) + np.log(denominator).sum()
        inverse = 1 / denominator
        share = self.fraction * inverse
        hazard = sums.deaths / at_risk
        whole = hazard / at_risk
        hazard[tied], whole[tied] = self._over_ties(inverse), self._over_ties(inverse**2)
        return Terms(
            loglik=float(loglik),
            weight=weight,
            log_unit=log_unit,
            hazard=hazard,
            whole=whole,
            spared=self._over_ties(share),
            cross=self._over_ties(inverse * share),
            tied=self._over_ties(share**2),
        )

    def _times(self, terms: Terms, g: Floats) -> Terms:
        """With each time's contribution to the score and the information multiplied by `g`."""
        at_ties = g[self.tied]
        return terms._replace(
            hazard=g * terms.hazard,
            whole=g * terms.whole,
            spared=at_ties * terms.spared,
            cross=at_ties * terms.cross,
            tied=at_ties * terms.tied,
        )

    def _moments(self, *versions: Terms) -> tuple[Floats, Floats]:
        """For each version of one set of terms: the columns' expected sum over all failures, and the
        information."""
        sums, weight, width = self.sums, versions[0].weight, len(self.failed_sum)
        means, informations = np.zeros((len(versions), width)), np.zeros((len(versions), width, width))
        hazards = [sums.while_at_risk(terms.hazard, self.tied, terms.spared) for terms in versions]
        for times, steps, ties, at_risk, at_ties, failing in sums.by_block(weight, self.tied):
            columns = sums.columns[:, steps]
            for terms, hazard, mean, information in zip(versions, hazards, means, informations, strict=True):
                mean += at_risk @ terms.hazard[times]
                information += weighted_products(columns.T, weight[steps] * hazard[steps], columns.T)
                information -= weighted_products(at_risk.T, terms.whole[times], at_risk.T)
                if failing.size:
                    mean -= failing @ terms.spared[ties]
                    mixed = (at_ties * terms.cross[ties]) @ failing.T
                    information += mixed + mixed.T - (failing * terms.tied[ties]) @ failing.T
        return means, informations

    def __call__(self, beta: Floats) -> Point:
        terms = self.terms(beta)
        (mean,), (information,) = self._moments(terms)
        return Point(beta, terms.loglik, self.failed_sum - mean, information)

    def score(self, beta: Floats) -> Floats:
        """Alone, it is a small part of the work of an evaluation. It may overflow, far from the maximum."""
        weight = self._weights(beta @ self.sums.columns)
        at_risk, efron = self._denominators(weight)
        hazard = np.divide(self.sums.deaths, at_risk, out=at_risk)
        hazard[self.tied] = self._over_ties(np.reciprocal(efron, out=efron))
        efron *= self.fraction
        weight *= self.sums.while_at_risk(hazard, self.tied, self._over_ties(efron))
        return self.failed_sum - self.sums.columns @ weight

    def log_baseline(self, terms: Terms) -> Floats:
        """The log cumulative hazard at each failure time, of a unit whose columns are zero."""
        return np.log(terms.hazard[::-1].cumsum()) - terms.log_unit

    def cumulative_hazards(self, beta: Floats, rows: Floats) -> Iterator[tuple[Floats, Floats]]:
        """For each row of columns: its cumulative hazard at each failure time, and the standard error,
        which counts the errors of the baseline and of the coefficients (Tsiatis, 1981)."""
        terms = self.terms(beta)
        covariance = np.linalg.inv(self._moments(terms)[1][0])
        baseline, own_variance = terms.hazard[::-1].cumsum(), terms.whole[::-1].cumsum()
        means = np.empty((len(baseline), len(beta)))
        for block in self.sums.by_block(terms.weight, self.tied):
            means[block.times] = (block.at_risk * terms.whole[block.times]).T
            means[self.tied[block.ties]] -= (block.failing * terms.cross[block.ties]).T
        risk_set_means = means[::-1].cumsum(axis=0)
        for row in rows:
            gradient = baseline[:, None] * row - risk_set_means
            variance = own_variance + np.einsum("ti,ti->t", gradient @ covariance, gradient)
            risk = np.exp(row @ beta - terms.log_unit)
            yield risk * baseline, risk * np.sqrt(variance)

    def schoenfeld(self, terms: Terms, starts: Integers) -> Floats:
        """The Schoenfeld residuals, by (run, column), summed over runs of failure times that begin at
        `starts`, the first of which is zero."""
        from_the_last = np.append(0, len(self.deaths) - starts[:0:-1])
        return self.sums.over_runs(terms.weight, terms.hazard, self.tied, terms.spared, from_the_last)[::-1]

    def trend_tests(
        self, terms: Terms, information: Floats, g: Floats, subsets: Sequence[Sequence[int]]
    ) -> list[float]:
        """Grambsch and Therneau's (1994) score test that each subset of coefficients changes with g.

        NaN where the failure times are too few to tell.
        """
        g = g[::-1] - np.average(g, weights=self.deaths)
        (mean, _), (cross, square) = self._moments(self._times(terms, g), self._times(terms, g**2))
        score = self.sums.columns @ (self.sums.failed_count * g[self.sums.cell // 2]) - mean
        variance = square - cross @ np.linalg.solve(information, cross)
        statistics = []
        for subset in map(list, subsets):
            own = variance[np.ix_(subset, subset)]
            testable = np.linalg.eigvalsh(own)[0] > 1e-10 * np.abs(information).max()
            statistics.append(
                float(score[subset] @ np.linalg.solve(own, score[subset])) if testable else np.nan
            )
        return statistics
