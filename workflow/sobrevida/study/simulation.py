"""How a study declares a simulation: what generates the samples, and the analysis that each is given."""

import math
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, create_model, model_validator

from sobrevida.maths.families import FAMILIES
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.registry import MODELS
from sobrevida.notes import Note
from sobrevida.study.analysis import LifetimeFamily, OfFamily, Positive
from sobrevida.study.base import Problem, Record, Words, one_or_more, tagged_by
from sobrevida.study.limits import require_within
from sobrevida.study.result_tables import ResultTable

MOST_SAMPLES = 1_000_000
# The models whose true values follow from the laws of the lifetimes.
_MODELS: dict[str, type[Record]] = {
    name: record for name, record in MODELS.items() if issubclass(record, OfFamily)
}


class _ScaledFamily(Record):
    family: LifetimeFamily
    scale: Positive | None = None
    rate: Positive | None = None


if TYPE_CHECKING:
    _LawKeys = _ScaledFamily
    SimulatedAnalysis = OfFamily
else:
    # A key for each parameter that any family has.
    _LawKeys = create_model(
        "_LawKeys",
        __base__=_ScaledFamily,
        **{name: (Positive | None, None) for family in FAMILIES.values() for name in family.parameters},
    )
    SimulatedAnalysis = Annotated[
        reduce(or_, _MODELS.values()), Field(discriminator="model"), tagged_by("model", _MODELS)
    ]


class Law(_LawKeys):
    """A lifetime family, with its `scale` or its `rate`, and its own parameters."""

    @property
    def given(self) -> dict[str, float]:
        return {key: value for key, value in self if isinstance(value, float)}

    @property
    def log_scale(self) -> float:
        return math.log(self.scale or 1 / (self.rate or 1))

    @property
    def log_parameters(self) -> list[float]:
        return [math.log(getattr(self, name)) for name in FAMILIES[self.family].parameters]

    @property
    def description(self) -> Note:
        values = [Note("simulation-parameter", name=name, value=value) for name, value in self.given.items()]
        return Note("simulation-law", family=FAMILIES[self.family].title, parameters=values)

    @model_validator(mode="after")
    def _check_parameters(self) -> Self:
        own = FAMILIES[self.family].parameters
        if set(self.given) not in ({"scale", *own}, {"rate", *own}):
            raise Problem((), Note("simulation-law-needs", parameters=own))
        return self


def with_dataset(given: Any) -> Any:
    return {"dataset": "simulated"} | given if isinstance(given, dict) else given


class Simulation(Record):
    tables: ClassVar[dict[str, ResultTable]] = {
        "replicates": ResultTable(
            columns={
                "n": "count",
                "replicate": "count",
                "quantity": "text",
                "estimate": "number",
                "lower": "number",
                "upper": "number",
                "status": "text",
                "reason": "text",
            }
        )
    }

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
    analysis: Annotated[SimulatedAnalysis, BeforeValidator(with_dataset)]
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
            raise Problem((), Note("simulation-lifetimes-or-causes"))
        if isinstance(self.analysis, CompetingRisks) != bool(self.causes):
            raise Problem(("analysis", "model"), Note("simulation-model-does-not-match"))
        for key in ("formula", "cases", "alternative_priors", "predict"):
            if getattr(self.analysis, key) != OfFamily.model_fields[key].default:
                raise Problem(("analysis", key), Note("simulation-cannot-take", key=key))
        if self.analysis.interval_method == "exact" and (self.censoring or self.stop_at):
            raise Problem(("analysis", "intervals"), Note("simulation-not-exact"))
        if len(set(self.sizes)) < len(self.sizes):
            raise Problem(("sizes",), Note("simulation-size-twice"))
        if self.samples > MOST_SAMPLES:
            raise Problem(("replicates",), Note("simulation-too-many", count=self.samples, most=MOST_SAMPLES))
        require_within(("sizes",), "entries", len(self.sizes))
        require_within(("causes",), "causes", len(self.causes))
        require_within(("causes",), "label", max(map(len, self.causes), default=0))
        return self
