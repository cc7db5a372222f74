from typing import Literal, Self

from pydantic import model_validator

from sobrevida.notes import Note
from sobrevida.study.analysis import Parametric
from sobrevida.study.base import Problem


class GammaProcess(Parametric):
    model: Literal["gamma_process"]
    method: Literal["bayes"] = "bayes"
    """The model has more parameters than units, so it is fitted by posterior sampling only."""
    family: Literal["exponential", "weibull"] = "exponential"
    """The distribution of a lifetime, given its unit's rate."""
    form: Literal["log_time", "bugs"] = "log_time"
    """For the Weibull: S = exp(-(lambda t)^shape), or the S = exp(-lambda t^shape) of BUGS."""

    @property
    def conjugate(self) -> bool:
        """Whether the rates integrate out in closed form."""
        return self.family == "exponential" or self.form == "bugs"

    @property
    def program(self) -> str:
        return "gamma_process" if self.conjugate else "gamma_process_weibull"

    @model_validator(mode="after")
    def _check_form(self) -> Self:
        if self.form == "bugs" and self.family != "weibull":
            raise Problem(("form",), Note("gamma_process-bugs-form-not-here"))
        return self


KEYS = GammaProcess
