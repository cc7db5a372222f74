from typing import Literal, Self

from pydantic import model_validator

from sobrevida.notes import Note
from sobrevida.study.analysis import Parametric
from sobrevida.study.base import Problem
from sobrevida.study.result_tables import RESIDUALS


class Tobit(Parametric):
    tables = {"residuals": RESIDUALS}

    model: Literal["tobit"]
    family: Literal["normal", "lognormal", "log_power_normal"] = "normal"
    limit: float
    """A response at or below this is known only to be so."""
    excess_zeros: bool = False
    """Whether a further share of units, which depends on the covariates, always lies below the limit."""
    intervals: Literal["wald", "wald_natural", "profile"] = "wald"

    @property
    def program(self) -> str:
        return "tobit"

    @property
    def likelihood(self) -> Note:
        return Note("tobit-likelihood", limit=self.limit)

    @model_validator(mode="after")
    def _check_limit(self) -> Self:
        if self.family != "normal" and self.limit <= 0:
            raise Problem(("limit",), Note("tobit-limit-not-positive", family=self.family))
        return self


KEYS = Tobit
