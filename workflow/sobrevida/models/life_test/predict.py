"""Lives at any stress."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from sobrevida.data.new_rows import NewRows
from sobrevida.data.sample import Sample
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import FAMILIES
from sobrevida.models.life_test.keys import AcceleratedLife
from sobrevida.models.life_test.stress import Relation, levels
from sobrevida.models.shared.family_predictor import FamilyPredictor
from sobrevida.models.shared.uncertainty import Limits, Uncertainty
from sobrevida.notes import Note
from sobrevida.quantities import Quantity


class LifeTestPredictor(FamilyPredictor):
    """A row is a stress alone."""

    def __init__(self, analysis: AcceleratedLife, sample: Sample) -> None:
        if analysis.has_gamma_rates:
            raise InputError(Note("life_test-gamma-rates-cannot-extrapolate", key="predict"))
        self.relation = Relation(analysis)
        super().__init__(FAMILIES[analysis.family], self.relation.without_offset(sample), analysis.intervals)

    @property
    def columns(self) -> list[str]:
        return [self.relation.analysis.stress]

    def design(self, new: NewRows) -> Floats:
        ((column, stress),) = new.numbers(self.columns).items()
        self.relation.check(stress, new.source, new.cells.rows, column)
        return stress[:, None]

    @cached_property
    def fitted_design(self) -> Floats:
        return levels(self.sample)[:, None]

    def predict(self, fitted: Uncertainty, rows: Floats, at: Sequence[float]) -> dict[Quantity, Limits]:
        each = [
            self.predict_with_offset(
                fitted, self.relation.rows(stress), at, self.relation.offset(stress).item()
            )
            for stress in rows
        ]
        return {quantity: Limits(*np.hstack([found[quantity] for found in each])) for quantity in each[0]}


predictor = LifeTestPredictor
