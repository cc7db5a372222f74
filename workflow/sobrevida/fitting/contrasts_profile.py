"""Profile limits for contrasts, with the likelihood-ratio tests that agree with them."""

from collections.abc import Mapping, Sequence

import numpy as np

from sobrevida.fitting.contrasts_estimates import ByWald, Estimated, Tested, chi_square
from sobrevida.maths.arrays import Floats
from sobrevida.maths.intervals import Target
from sobrevida.maths.newton import Point, optimise
from sobrevida.models.shared.parametric import Estimator
from sobrevida.quantities import COEFFICIENT, Quantity


class ByProfile(ByWald):
    test_name = "likelihood_ratio"

    def __init__(
        self, wald: ByWald, estimator: Estimator, among: slice, summary: Sequence[Mapping[str, float]]
    ) -> None:
        """The coefficients lie `among` the likelihood's parameters, and have these rows of the summary."""
        super().__init__(wald.estimates, wald.covariance, wald.confidence)
        self.estimator, self.among, self.summary = estimator, among, summary

    def _of_parameters(self, places: list[int], weights: Floats) -> Floats:
        rows = np.zeros((len(weights), len(self.estimator.optimum.position)))
        rows[:, self.among.start + np.array(places)] = weights
        return rows

    def _limits(self, places: list[int], weights: Floats) -> tuple[float, float]:
        first, *others = np.flatnonzero(weights)
        if not others and (weights[first] > 0 or self.confidence.bound == "both"):
            row = self.summary[places[first]]
            limits = weights[first] * row["lower"], weights[first] * row["upper"]
            return limits if weights[first] > 0 else limits[::-1]
        (target,) = self._of_parameters(places, weights[None])
        found = self.estimator.working(Quantity(COEFFICIENT), Target(target))
        return found.lower, found.upper

    def combinations(self, places: list[int], weights: Floats) -> list[Estimated]:
        return [
            Estimated(wald.centre, wald.se, *self._limits(places, row), self.test(places, row[None]).p_value)
            for wald, row in zip(super().combinations(places, weights), weights, strict=True)
        ]

    def test(self, places: list[int], hypothesis: Floats) -> Tested:
        likelihood, optimum = self.estimator.likelihood, self.estimator.optimum
        held = self._of_parameters(places, hypothesis) @ likelihood.to_original
        free = np.linalg.qr(held.T, mode="complete")[0][:, len(held) :]

        def evaluate(rest: Floats) -> Point:
            point = likelihood(free @ rest)
            return Point(rest, point.loglik, point.score @ free, free.T @ point.information @ free)

        # The best point if the log-likelihood were quadratic; and the nearest, for when it is far from that.
        weighted = free.T @ optimum.information
        starts = np.linalg.solve(weighted @ free, weighted @ optimum.position), optimum.position @ free
        best = max(optimise(evaluate, start).point.loglik for start in starts)
        if not np.isfinite(best):
            return Tested()
        return chi_square(max(2 * (optimum.loglik - best), 0.0), len(held), self.confidence)
