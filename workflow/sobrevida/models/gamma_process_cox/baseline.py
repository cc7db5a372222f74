"""The intervals and the prior guess of a gamma-process baseline."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import NoEstimate
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.maths.families import EXPONENTIAL, WEIBULL
from sobrevida.maths.observed import Observed
from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.shared.estimability import find_maximum
from sobrevida.quantities import Quantity, Role

# Each is `at` the end of its interval.
LOG_INCREMENT = Role("log_increment")
CUMULATIVE_HAZARD = Role("cumulative_hazard")
# The increments of a hazard are barely identified one by one, so they have fewer intervals.
MOST_INTERVALS = {"cumulative_hazard": 200, "hazard": 20}


@dataclass(frozen=True)
class Baseline:
    analysis: GammaProcessCox
    sample: Sample

    @property
    def on_hazard(self) -> bool:
        return self.analysis.prior_on == "hazard"

    @cached_property
    def cuts(self) -> Floats:
        """Each distinct time, or as many of their quantiles as are allowed. The last is the largest time."""
        observed, most = self.sample.observed, MOST_INTERVALS[self.analysis.prior_on]
        cuts = np.unique(self.analysis.cuts or observed.lower)
        if len(cuts) > most and not self.analysis.cuts:
            cuts = np.quantile(
                observed.lower, np.arange(1, most + 1) / most, weights=observed.count, method="inverted_cdf"
            )
        last = observed.lower.max()
        return np.unique([*cuts[cuts < last * (1 - 1e-9)], last])

    @cached_property
    def interval(self) -> Integers:
        return np.searchsorted(self.cuts * (1 + 1e-12), self.sample.observed.lower)

    @cached_property
    def failures(self) -> Floats:
        observed = self.sample.observed
        return np.bincount(self.interval, observed.count * observed.exact, len(self.cuts)).astype(float)

    @cached_property
    def sampled(self) -> Integers:
        """The intervals whose increments Stan samples."""
        return np.flatnonzero((self.failures > 0) | self.on_hazard)

    @cached_property
    def guess(self) -> tuple[float, float]:
        """The shape and scale of the Weibull that is the prior's mean."""
        given, sample = self.analysis.guess, self.sample
        shape = given.shape or (2.0 if self.on_hazard else 1.0)
        if shape == "fitted":
            shape = math.exp(find_maximum(WEIBULL, sample).optimum.position[-1])
        if given.scale:
            return shape, given.scale
        last = float(sample.observed.lower.max())
        powered = Observed.right_censored((sample.observed.lower / last) ** shape, sample.observed.exact)
        powered = replace(powered, count=sample.observed.count)
        try:
            likelihood, optimum, _ = find_maximum(EXPONENTIAL, replace(sample, observed=powered))
            log_scale = float(sample.means @ likelihood.to_original @ optimum.position)
        except NoEstimate:  # a coefficient has no estimate, and its prior will have to hold it
            log_scale = math.log(powered.count @ powered.lower / powered.units(powered.exact))
        return shape, last * math.exp(log_scale / shape)

    @cached_property
    def widths(self) -> Floats:
        """In units of the guess's scale, so that the confidence has no unit."""
        return np.diff(self.cuts, prepend=0) / self.guess[1]

    @cached_property
    def weights(self) -> Floats:
        shape, scale = self.guess
        mean = shape * (self.cuts / scale) ** (shape - 1) if self.on_hazard else (self.cuts / scale) ** shape
        return self.analysis.confidence * np.diff(mean, prepend=0)

    @cached_property
    def log_increments(self) -> list[Quantity]:
        return [Quantity(LOG_INCREMENT, at=cut) for cut in self.cuts[self.sampled].tolist()]

    @cached_property
    def cumulative_hazards(self) -> list[Quantity]:
        return [Quantity(CUMULATIVE_HAZARD, at=cut) for cut in self.cuts.tolist()]
