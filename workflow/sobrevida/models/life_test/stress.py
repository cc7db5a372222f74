"""Life-stress relations: log life is linear in a function of the stress, apart from a known offset."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.constants import physical_constants, zero_Celsius

from sobrevida.data.sample import Sample
from sobrevida.data.table import cell_fault
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.models.life_test.keys import TEMPERATURE_UNITS, AcceleratedLife
from sobrevida.notes import Note
from sobrevida.quantities import Term

BOLTZMANN_EV = physical_constants["Boltzmann constant in eV/K"][0]
# With more distinct stresses than this, they are a continuous covariate, and no level is treated alone.
MOST_LEVELS = 20


@dataclass(frozen=True)
class Relation:
    analysis: AcceleratedLife

    @property
    def thermal(self) -> bool:
        return self.analysis.relation != "inverse_power"

    @property
    def term(self) -> Term:
        """The function of the stress in which log life is linear, named for its coefficient."""
        return Term("activation_energy" if self.thermal else "power", columns=(self.analysis.stress,))

    @property
    def axis(self) -> Note | str:
        unit = TEMPERATURE_UNITS.get(self.analysis.stress_unit or "", self.analysis.stress_unit)
        return Note("plot-with-unit", label=self.analysis.stress, unit=unit) if unit else self.analysis.stress

    def absolute(self, stress: Floats) -> Floats:
        """A temperature in kelvin; any other stress as it is."""
        if not self.thermal or self.analysis.stress_unit == "kelvin":
            return stress
        return zero_Celsius + (stress if self.analysis.stress_unit == "celsius" else (stress - 32) / 1.8)

    def check(self, stress: Floats, source: str, rows: Integers, column: str) -> None:
        if (impossible := self.absolute(stress) <= 0).any():
            fault = Note("life_test-stress-too-low", thermal=self.thermal)
            raise cell_fault(source, rows[impossible], column, fault)

    def rows(self, stress: Floats) -> Floats:
        absolute = self.absolute(stress)
        x = 1 / (BOLTZMANN_EV * absolute) if self.thermal else -np.log(absolute)
        return np.column_stack([np.ones(len(x)), x])

    def offset(self, stress: Floats) -> Floats:
        """The known part of the log scale."""
        return -np.log(self.absolute(stress)) if self.analysis.relation == "eyring" else np.zeros(len(stress))

    def without_offset(self, sample: Sample) -> Sample:
        """With times rescaled so that an ordinary regression fits them."""
        observed, factor = sample.observed, np.exp(-self.offset(stresses(sample)))
        bounds = {side: getattr(observed, side) * factor for side in ("lower", "upper", "entry")}
        return replace(sample, observed=replace(observed, **bounds))

    def log_jacobian(self, sample: Sample) -> Floats:
        """What each row's log-likelihood lacks, when it is taken from `without_offset`."""
        return -self.offset(stresses(sample)) * sample.observed.exact


def levels(sample: Sample) -> Floats:
    return sample.groupings["stress"].values


def stresses(sample: Sample) -> Floats:
    return levels(sample)[sample.groupings["stress"].index]
