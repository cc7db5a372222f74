"""What needs every cause at once: the whole unit's reliability, and the share that fails of each cause."""

from collections.abc import Sequence

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.incidence import incidence
from sobrevida.models.competing_risks.causes import labels_of
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.shared.predictor import (
    Lifetime,
    Predictor,
    case_rows,
    linear_predictor,
    log_shapes,
    wald_only,
)
from sobrevida.models.shared.uncertainty import LOG_LOG, LOGIT, Derived
from sobrevida.notes import Note
from sobrevida.quantities import RELIABILITY, Quantity, QuantityDraws, Role

SYSTEM_RELIABILITY = Role("system_reliability", bounded=True)
INCIDENCE = Role("incidence", bounded=True)
# A cause's incidence in the end.
PROBABILITY_FIRST = Role("probability_first", bounded=True)
WHOLE_UNIT = Lifetime(reliability=Quantity(SYSTEM_RELIABILITY))


def cause_alone(label: str) -> Lifetime:
    """The life that a unit would have with the other causes removed."""
    return Lifetime(reliability=Quantity(RELIABILITY, part=label))


class System(Predictor):
    lifetimes = (WHOLE_UNIT,)

    def __init__(self, analysis: CompetingRisks, sample: Sample) -> None:
        super().__init__(sample)
        self.analysis, self.family, self.labels = analysis, FAMILIES[analysis.family], labels_of(sample)
        self.cases = case_rows(sample, analysis.asks_for_predictions)

    def check_times(self, at: Sequence[float]) -> list[Note]:
        return wald_only(self.analysis.intervals)

    def _law(self, draws: QuantityDraws, label: str, rows: Floats) -> list[Floats]:
        """A cause's log scale, and then its log shapes."""
        eta = linear_predictor(
            draws, [coefficient.of(label) for coefficient in self.sample.coefficients], rows
        )
        return [eta, *log_shapes(draws, [shape.of(label) for shape in self.family.shapes])]

    def reliability(self, draws: QuantityDraws, rows: Floats, time: Floats, lifetime: Lifetime) -> Floats:
        only = lifetime.reliability.part
        laws = (self._law(draws, label, rows) for label in (self.labels if only is None else [only]))
        return np.exp(sum(self.family.log_survival(np.log(time) - eta, *s) for eta, *s in laws))

    def incidence(self, draws: QuantityDraws, row: Floats, times: Floats) -> Floats:
        """By (cause, time, draw), at `times` and then for ever."""
        return incidence(
            self.family, [np.array(self._law(draws, label, row)) for label in self.labels], times
        )

    @property
    def quantities(self) -> list[Quantity]:
        """Those of the cases, in the order of `derived`."""
        found, at = [], self.analysis.at
        for case in self.cases:
            found += [Quantity(PROBABILITY_FIRST, case=case, part=label) for label in self.labels]
            found += [WHOLE_UNIT.reliability_at(time, case) for time in at]
            found += [
                Quantity(INCIDENCE, at=time, case=case, part=label) for label in self.labels for time in at
            ]
        return found

    def derived(self, draws: QuantityDraws) -> Derived:
        values, at = [], np.array(self.analysis.at)
        for row in self.cases.values():
            failed = self.incidence(draws, row, at)
            values += [(in_the_end, LOGIT) for in_the_end in failed[:, -1]]
            values += [
                (surviving, LOG_LOG) for surviving in self.reliability(draws, row, at[:, None], WHOLE_UNIT)
            ]
            values += [(by_then, LOGIT) for of_one_cause in failed[:, :-1] for by_then in of_one_cause]
        return dict(zip(self.quantities, values, strict=True))


predictor = System
