"""How a study declares a simulation: what generates the samples, and the analysis that each is given."""

import math
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from sobrevida.maths.families import FAMILIES
from sobrevida.study.analysis import LifetimeFamily, Regression
from sobrevida.study.base import Problem, Record, Words, one_or_more, tagged_by
from sobrevida.study.structured import CompetingRisks, Positive

MOST_SAMPLES = 1_000_000
_MODELS: dict[str, type[Record]] = {"competing_risks": CompetingRisks} | dict.fromkeys(FAMILIES, Regression)


class Law(Record):
    """A lifetime family, with its `scale` or its `rate`, and its own parameters."""

    family: LifetimeFamily
    scale: Positive | None = None
    rate: Positive | None = None
    shape: Positive | None = None
    sigma: Positive | None = None
    inner: Positive | None = None
    outer: Positive | None = None

    @property
    def log_scale(self) -> float:
        return math.log(self.scale or 1 / (self.rate or 1))

    @property
    def log_parameters(self) -> list[float]:
        return [math.log(getattr(self, name)) for name in FAMILIES[self.family].parameters]

    def __str__(self) -> str:
        given = ", ".join(f"{key} {value:g}" for key, value in self if isinstance(value, float))
        return f"{FAMILIES[self.family].title} ({given})"

    @model_validator(mode="after")
    def _check_parameters(self) -> Self:
        own = FAMILIES[self.family].parameters
        given = {key for key, value in self if isinstance(value, float)}
        if given not in ({"scale", *own}, {"rate", *own}):
            raise ValueError(f"This family needs exactly: {', '.join(('scale or rate', *own))}.")
        return self


def with_dataset(given: Any) -> Any:
    return {"dataset": "simulated"} | given if isinstance(given, dict) else given


class Simulation(Record):
    description: str = ""
    lifetimes: Law | None = None
    """The law of the lifetimes."""
    causes: dict[str, Law] = {}
    """Instead of `lifetimes`: the law of each of several competing causes."""
    censoring: Law | None = None
    """The law of independent censoring times."""
    stop_at: Positive | None = None
    """A time at which all survivors are censored."""
    sizes: Annotated[list[Annotated[int, Field(ge=1, le=1_000_000)]], one_or_more, Field(min_length=1)]
    """The numbers of units in a sample."""
    replicates: int = Field(1000, ge=2)
    """The number of samples of each size."""
    batch_size: int = Field(1000, ge=1)
    """The number of samples in one job. It does not affect the results."""
    analysis: Annotated[
        Regression | CompetingRisks,
        Field(discriminator="model"),
        tagged_by("model", _MODELS),
        BeforeValidator(with_dataset),
    ]
    """As under `analyses`, with no `dataset` and no covariates."""
    quantities: Words = ["*"]
    """Those to assess, of the ones whose true value is known."""

    @property
    def samples(self) -> int:
        return len(self.sizes) * self.replicates

    @property
    def batches(self) -> int:
        return -(-self.samples // self.batch_size)

    @property
    def is_sampled(self) -> bool:
        """Whether its fits need Stan. Those under a named prior are done by quadrature."""
        return self.analysis.method == "bayes" and not isinstance(self.analysis.priors, str)

    @model_validator(mode="after")
    def _check_design(self) -> Self:
        if (self.lifetimes is None) == (not self.causes):
            raise ValueError("A simulation needs exactly one of 'lifetimes' and 'causes'.")
        if isinstance(self.analysis, CompetingRisks) != bool(self.causes):
            raise Problem(
                ("analysis", "model"), "'causes' goes with 'competing_risks', and 'lifetimes' with a family."
            )
        for key, default in (("formula", "1"), ("cases", {}), ("alternative_priors", {})):
            if getattr(self.analysis, key) != default:
                raise Problem(("analysis", key), f"A simulation's analysis cannot take '{key}'.")
        if getattr(self.analysis, "intervals", "") == "exact" and (self.censoring or self.stop_at):
            raise Problem(
                ("analysis", "intervals"), "The chi-square interval is not exact under this censoring."
            )
        if len(set(self.sizes)) < len(self.sizes):
            raise Problem(("sizes",), "A size is listed twice.")
        if self.samples > MOST_SAMPLES:
            raise Problem(
                ("replicates",), f"{self.samples:,} samples are over the limit of {MOST_SAMPLES:,}."
            )
        return self
