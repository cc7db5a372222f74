"""What a model's likelihood fit, and its checks, give back."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from scipy.special import chdtrc

from sobrevida.errors import Status
from sobrevida.maths.arrays import Floats
from sobrevida.maths.confidence import Confidence
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note
from sobrevida.quantities import Quantity, indexed

# The tables that a model's keys declare: columns by name, by the file's stem.
Tables = dict[str, dict[str, Any]]


class Estimate(NamedTuple):
    """A model gives both limits. A summary keeps those that the analysis's `bound` asks for."""

    estimate: float
    se: float
    lower: float
    upper: float
    p_value: float = math.nan


UNDEFINED = Estimate(math.nan, math.nan, math.nan, math.nan)


class ChiSquare(NamedTuple):
    kind: str
    statistic: float
    df: int
    hypothesis: Note
    # A parameter tested at its bound has half the p-value.
    at_bound: bool = False
    # The term, and the cause, that it is of.
    subject: str | None = None
    part: str | None = None

    @property
    def name(self) -> str:
        return indexed(self.kind, self.subject, self.part)

    @property
    def p_value(self) -> float:
        return float(chdtrc(self.df, self.statistic)) / (2 if self.at_bound and self.statistic else 1)


@dataclass(frozen=True)
class Checks:
    """How well a fitted model suits its data."""

    panels: list[Panel] = field(default_factory=list)
    tests: list[ChiSquare] = field(default_factory=list)
    tables: Tables = field(default_factory=dict)
    warnings: list[Note] = field(default_factory=list)


@dataclass(frozen=True)
class LikelihoodFit:
    estimates: dict[Quantity, Estimate]
    # The free parameters, in the order of the matrices. A nonparametric estimate has none.
    parameters: list[Quantity] = field(default_factory=list)
    matrices: dict[str, Floats] = field(default_factory=dict)
    loglik: float | None = None
    tests: list[ChiSquare] = field(default_factory=list)
    tables: Tables = field(default_factory=dict)
    warnings: list[Note] = field(default_factory=list)
    causes: dict[str, Status] = field(default_factory=dict)
    # The sample size in the BIC, if it is not the number of units.
    bic_size: int | None = None
    # Takes the place of the model's `plots.check`, where the checks can use what the fit has worked out.
    check: Callable[[], Checks] | None = None

    def summary(self, confidence: Confidence) -> dict[Quantity, dict[str, float]]:
        return {quantity: confidence.wanted_in(one._asdict()) for quantity, one in self.estimates.items()}
