from typing import Literal

from sobrevida.notes import Note
from sobrevida.study.analysis import LifetimeFamily, OfFamily


class CompetingRisks(OfFamily):
    model: Literal["competing_risks"]
    family: LifetimeFamily = "weibull"
    intervals: Literal["wald", "wald_natural", "profile"] = "wald"

    @property
    def family_name(self) -> str:
        return self.family

    @property
    def likelihood(self) -> Note:
        return Note("competing_risks-likelihood")


KEYS = CompetingRisks
