from typing import Literal

from sobrevida.notes import Note
from sobrevida.study.analysis import Cases, Parametric, Probabilities, Times
from sobrevida.study.base import OneOrPair


class BivariateWeibull(Parametric):
    summary_has_reliability = True

    model: Literal["bivariate_weibull"]
    formula: OneOrPair = "1"  # type: ignore[assignment]
    """The covariates of both margins, or a list with those of each."""
    independent: bool = False
    """Whether tau is held at zero."""
    at: Times = []
    """Times at which to report the reliability of each margin, and of both in series and in parallel."""
    cases: Cases = {}
    """Named sets of covariate values, for which to report mean lives and reliability."""
    levels: Probabilities = [0.5, 0.8, 0.9]
    """Further levels at which to report an interval for tau."""

    @property
    def formulas(self) -> list[str]:
        return [self.formula] if isinstance(self.formula, str) else self.formula

    @property
    def margin_formulas(self) -> list[str]:
        return [self.formulas[0], self.formulas[-1]]

    @property
    def program(self) -> str:
        return "bivariate_weibull"

    @property
    def likelihood(self) -> Note:
        return Note("bivariate-likelihood")


KEYS = BivariateWeibull
