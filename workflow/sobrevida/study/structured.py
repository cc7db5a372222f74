"""The keys of the models with more structure: causes, pairs, clusters, stresses or intervals."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from sobrevida.study.analysis import (
    LifetimeFamily,
    OfFamily,
    Parametric,
    Predicting,
    Probabilities,
    Times,
)
from sobrevida.study.base import OneOrPair, Problem, Record, one_or_more

Positive = Annotated[float, Field(gt=0)]
TEMPERATURE_UNITS = {"celsius": "°C", "fahrenheit": "°F", "kelvin": "K"}


class CompetingRisks(OfFamily):
    module = "sobrevida.models.competing_risks"

    model: Literal["competing_risks"]
    family: LifetimeFamily = "weibull"
    intervals: Literal["wald", "wald_natural", "profile"] = "wald"

    @property
    def family_name(self) -> str:
        return self.family

    @property
    def likelihood(self) -> str:
        return "the lifetimes and their causes"


class BivariateWeibull(Parametric):
    module = "sobrevida.models.bivariate"

    model: Literal["bivariate_weibull"]
    formula: OneOrPair = "1"  # type: ignore[assignment]
    """The covariates of both margins, or a list with those of each."""
    independent: bool = False
    """Whether tau is held at zero."""
    at: Times = []
    """Times at which to report the reliability of each margin, and of both in series and in parallel."""
    cases: dict[str, dict[str, str]] = {}
    """Named sets of covariate values, for which to report mean lives and reliability."""
    levels: Probabilities = [0.5, 0.8, 0.9]
    """Further levels at which to report an interval for tau."""

    @property
    def formulas(self) -> list[str]:
        return [self.formula] * 2 if isinstance(self.formula, str) else self.formula

    @property
    def program(self) -> str:
        return "bivariate_weibull"

    @property
    def likelihood(self) -> str:
        return "the pairs of lifetimes"


class SharedFrailty(Parametric):
    module = "sobrevida.models.frailty"

    model: Literal["shared_frailty"]
    family: Literal["weibull", "exponential", "lognormal", "loglogistic"] = "weibull"
    cluster: str | None = None
    """The column that says which units share a frailty. In a data set of pairs, each row is a cluster."""

    @property
    def program(self) -> str:
        return "shared_frailty"

    @property
    def likelihood(self) -> str | None:
        # Leaving out one unit of a cluster answers another question than leaving out an independent one.
        return "the lifetimes" if self.method == "mle" else None


def _unit_name(given: Any) -> Any:
    """A temperature's unit in any usual spelling. Another stress's unit is only a label."""
    spellings = {word: name for name in TEMPERATURE_UNITS for word in (name, name[0])}
    return spellings.get(given.casefold().lstrip("°º"), given) if isinstance(given, str) else given


class AcceleratedLife(Predicting):
    module = "sobrevida.models.accelerated"

    model: Literal["accelerated_life"]
    formula: Literal["1"] = "1"
    """The stress is the only covariate."""
    family: Literal["weibull", "exponential", "lognormal"] = "weibull"
    relation: Literal["arrhenius", "eyring", "inverse_power"]
    stress: str
    """The column of stresses."""
    stress_unit: Annotated[str | None, BeforeValidator(_unit_name)] = None
    """`celsius`, `fahrenheit` or `kelvin` for a temperature. For the inverse power, an optional label."""
    use_stress: float | None = None
    """The stress in normal use, in the same unit."""
    quantiles: Probabilities = [0.1, 0.5]
    """Shares failed at the use stress, for which to report the time."""
    intervals: Literal["wald", "wald_natural", "profile"] = "wald"
    level_rates: Literal["fixed", "gamma", "gamma_random_effect"] = "fixed"
    """Whether the relation fixes each level's rate, or only its mean, as in Uêda's (9.5) and (9.12)."""

    @property
    def program(self) -> str:
        return "regression" if self.level_rates == "fixed" else "gamma_process_levels"

    @property
    def likelihood(self) -> str | None:
        return "the lifetimes" if self.level_rates == "fixed" else None

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.relation != "inverse_power" and self.stress_unit not in TEMPERATURE_UNITS:
            raise Problem(
                ("stress_unit",),
                f"The {self.relation.title()} relation needs the temperature's unit: set 'stress_unit' to "
                "celsius, fahrenheit or kelvin.",
            )
        if self.cases:
            raise Problem(("cases",), "A life test predicts at its 'use_stress', and takes no cases.")
        if self.at and self.use_stress is None:
            raise Problem(("at",), "Reliability is reported at the use stress. Add 'use_stress'.")
        if self.level_rates != "fixed":
            if (self.family, self.method) != ("exponential", "bayes"):
                raise Problem(("level_rates",), "Gamma rates need 'family: exponential' and 'method: bayes'.")
            if self.use_stress is not None:
                raise Problem(
                    ("use_stress",),
                    "With gamma rates the coefficients do not measure the effect of stress, so they "
                    "cannot be "
                    "extrapolated. Remove 'use_stress' or 'level_rates'.",
                )
        return self


class Guess(Record):
    """A Weibull guess at the baseline, at the covariates' means. What is left out is fitted to the data."""

    shape: Positive | Literal["fitted"] | None = None
    """By default 1, or 2 when the prior is on the hazard, whose guess must rise."""
    scale: Positive | None = None


class GammaProcessCox(Parametric):
    module = "sobrevida.models.gamma_process_cox"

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
    cases: dict[str, dict[str, str]] = {}
    """Named sets of covariate values, for which to draw curves and report reliability."""

    @property
    def program(self) -> str:
        return "gamma_process_cox" if self.prior_on == "cumulative_hazard" else "gamma_process_hazard"

    @property
    def likelihood(self) -> None:
        return None
