from typing import Annotated, Literal

from sobrevida.study.analysis import Cases, Parametric, Positive
from sobrevida.study.base import Record, one_or_more


class Guess(Record):
    """A Weibull guess at the baseline, at the covariates' means. What is left out is fitted to the data."""

    shape: Positive | Literal["fitted"] | None = None
    """By default 1, or 2 when the prior is on the hazard, whose guess must rise."""
    scale: Positive | None = None


class GammaProcessCox(Parametric):
    summary_has_reliability = True

    model: Literal["gamma_process_cox"]
    method: Literal["bayes"] = "bayes"
    prior_on: Literal["cumulative_hazard", "hazard"] = "cumulative_hazard"
    confidence: Positive = 0.1
    """The weight of the guess, in units at risk."""
    guess: Guess = Guess()
    cuts: Annotated[list[Positive], one_or_more] = []
    """The ends of the intervals into which times are grouped. By default they come from the data."""
    at: Annotated[list[Positive], one_or_more] = []
    """Times at which to report reliability."""
    cases: Cases = {}
    """Named sets of covariate values, for which to draw curves and report reliability."""

    @property
    def program(self) -> str:
        return "gamma_process_cox" if self.prior_on == "cumulative_hazard" else "gamma_process_hazard"

    @property
    def likelihood(self) -> None:
        return None


KEYS = GammaProcessCox
