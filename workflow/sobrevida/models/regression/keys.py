from typing import Literal, Self

from pydantic import model_validator

from sobrevida.notes import Note
from sobrevida.study.analysis import LifetimeFamily, OfFamily
from sobrevida.study.base import Problem
from sobrevida.study.result_tables import RESIDUALS


class Regression(OfFamily):
    tables = {"residuals": RESIDUALS}

    model: LifetimeFamily
    form: Literal["log_time", "bugs"] = "log_time"
    """`bugs` is the Weibull of BUGS and JAGS, whose coefficients are the shape times the usual ones."""
    intervals: Literal["wald", "wald_natural", "profile", "exact"] = "wald"

    @property
    def family_name(self) -> str:
        return self.model

    @property
    def bugs_form(self) -> bool:
        return self.form == "bugs"

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.bugs_form and (self.model, self.method) != ("weibull", "bayes"):
            raise Problem(("form",), Note("regression-bugs-form-not-here"))
        if self.intervals == "exact" and (self.model, self.formula) != ("exponential", "1"):
            raise Problem(("intervals",), Note("regression-exact-not-here"))
        return self


KEYS = Regression
