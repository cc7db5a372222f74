"""The registry of models. Each record has a model's keys, the module that fits it, and its Stan program."""

from typing import Annotated, get_args

from pydantic import Field

from sobrevida.study.analysis import Cox, GammaProcess, KaplanMeier, Regression, Tobit
from sobrevida.study.base import Record, tagged_by
from sobrevida.study.structured import (
    AcceleratedLife,
    BivariateWeibull,
    CompetingRisks,
    GammaProcessCox,
    SharedFrailty,
)

AnyAnalysis = (
    KaplanMeier
    | Cox
    | Regression
    | Tobit
    | GammaProcess
    | CompetingRisks
    | BivariateWeibull
    | SharedFrailty
    | AcceleratedLife
    | GammaProcessCox
)
MODELS: dict[str, type[Record]] = {
    name: record
    for record in get_args(AnyAnalysis)
    for name in get_args(record.model_fields["model"].annotation)
}
Analysis = Annotated[AnyAnalysis, Field(discriminator="model"), tagged_by("model", MODELS)]
