from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from sobrevida.notes import Note
from sobrevida.study.analysis import Predicting, Probabilities
from sobrevida.study.base import Problem
from sobrevida.study.result_tables import RESIDUALS

TEMPERATURE_UNITS = {"celsius": "°C", "fahrenheit": "°F", "kelvin": "K"}


def _unit_name(given: Any) -> Any:
    """A temperature's unit in any usual spelling. Another stress's unit is only a label."""
    spellings = {word: name for name in TEMPERATURE_UNITS for word in (name, name[0])}
    return spellings.get(given.casefold().lstrip("°º"), given) if isinstance(given, str) else given


class AcceleratedLife(Predicting):
    tables = {"residuals": RESIDUALS}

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
    def has_gamma_rates(self) -> bool:
        return self.level_rates != "fixed"

    @property
    def program(self) -> str:
        return "gamma_process_levels" if self.has_gamma_rates else "regression"

    @property
    def likelihood(self) -> Note | None:
        return None if self.has_gamma_rates else super().likelihood

    @property
    def fit_uses_at(self) -> bool:
        return self.use_stress is not None

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.relation != "inverse_power" and self.stress_unit not in TEMPERATURE_UNITS:
            raise Problem(("stress_unit",), Note("life_test-needs-unit", relation=self.relation.title()))
        if self.cases:
            raise Problem(("cases",), Note("life_test-takes-no-cases"))
        if self.at and self.use_stress is None and self.predict is None:
            raise Problem(("at",), Note("life_test-at-needs-use-stress"))
        if self.has_gamma_rates:
            if (self.family, self.method) != ("exponential", "bayes"):
                raise Problem(("level_rates",), Note("life_test-gamma-rates-not-here"))
            for key in ("use_stress", "predict"):
                if getattr(self, key) is not None:
                    raise Problem((key,), Note("life_test-gamma-rates-cannot-extrapolate", key=key))
        return self


KEYS = AcceleratedLife
