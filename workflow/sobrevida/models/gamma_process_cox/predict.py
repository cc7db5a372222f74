"""Reliability up to the last time in the data. Within an interval the hazard is taken to be constant."""

import math
from collections.abc import Sequence

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.models.cox.fit import slopes
from sobrevida.models.gamma_process_cox.baseline import Baseline
from sobrevida.models.gamma_process_cox.keys import GammaProcessCox
from sobrevida.models.shared.predictor import Lifetime, Predictor, linear_predictor
from sobrevida.models.shared.uncertainty import LOG, Limits, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, QuantityDraws


class GroupedPredictor(Predictor):
    def __init__(self, analysis: GammaProcessCox, sample: Sample) -> None:
        super().__init__(sample)
        self.baseline = Baseline(analysis, sample)
        self.ends = np.append(0, self.baseline.cuts)

    def check_times(self, at: Sequence[float]) -> list[Note]:
        if max(at, default=0) > self.ends[-1]:
            raise InputError(Note("gamma_process_cox-beyond-the-baseline", last=self.ends[-1]))
        return []

    def _hazards(self, draws: QuantityDraws) -> Floats:
        """The cumulative baseline at each of `ends`, by draw."""
        hazards = np.array([draws[quantity].ravel() for quantity in self.baseline.cumulative_hazards])
        return np.vstack([0 * hazards[0], hazards])

    def _risk(self, draws: QuantityDraws, rows: Floats) -> Floats:
        return np.exp(linear_predictor(draws, slopes(self.sample), (rows - self.sample.means)[..., 1:]))

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        hazards, ends = self._hazards(draws), self.ends
        after, draw = np.searchsorted(ends, time).clip(1, len(ends) - 1), np.arange(hazards.shape[1])
        share = (time - ends[after - 1]) / (ends[after] - ends[after - 1])
        baseline = (1 - share) * hazards[after - 1, draw] + share * hazards[after, draw]
        return np.exp(-self._risk(draws, rows) * baseline)

    def median(self, draws: QuantityDraws, rows: Floats, lifetime: Lifetime) -> Floats:
        """Infinite in a draw whose curve is still above a half when the data end."""
        needed = math.log(2) / self._risk(draws, rows)
        by_draw = zip(needed.T, self._hazards(draws).T, strict=True)
        return np.transpose([np.interp(own, hazards, self.ends, right=np.inf) for own, hazards in by_draw])

    def median_limits(self, fitted: Uncertainty, rows: Floats, lifetime: Lifetime) -> dict[Quantity, Limits]:
        """What lies beyond the data is left empty."""
        limits = fitted.limits(self.median(fitted.draws, rows, lifetime), LOG)
        return {lifetime.median: Limits(*np.where(np.isfinite(limits), limits, np.nan))}


predictor = GroupedPredictor
