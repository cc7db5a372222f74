"""The registry of models: the keys of each, the module that fits it, and its Stan program."""

from typing import Annotated, ClassVar, Literal, Self, get_args

from pydantic import AfterValidator, Field, model_validator

from sobrevida.maths.priors import Prior
from sobrevida.study.base import Problem, Record, tagged_by
from sobrevida.study.sampler import Sampler


def _parses(text: str) -> str:
    Prior.parse(text)
    return text


class BaseAnalysis(Record):
    # Named, not imported: an edit to one model's module then reruns only that model's fits.
    module: ClassVar[str]

    dataset: str
    """The name of one of the study's data sets."""
    method: Literal["mle", "bayes"] = "mle"
    """Maximum likelihood, or posterior sampling in Stan."""
    formula: str = "1"
    """The covariates, as the right-hand side of a formulaic formula."""
    priors: dict[str, Annotated[str, AfterValidator(_parses)]] = {}
    """Priors in Stan's spelling, by parameter, by term, or for all `coefficients`."""
    sampler: Sampler = Sampler()
    """Overrides the sampler settings of the study and of the run."""
    description: str = ""
    """Shown in the report."""

    @property
    def program(self) -> str:
        """The name of the Stan program that samples this model."""
        raise NotImplementedError

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        for key, used in (("priors", self.priors), ("sampler", self.sampler != Sampler())):
            if used and self.method != "bayes":
                raise Problem((key,), f"'{key}' has no effect on maximum likelihood. Add 'method: bayes'.")
        return self


class Regression(BaseAnalysis):
    module = "sobrevida.models.regression"

    model: Literal["exponential", "weibull"]
    form: Literal["log_time", "bugs"] = "log_time"
    """`bugs` is the Weibull of BUGS and JAGS, whose coefficients are the shape times the usual ones."""
    intervals: Literal["wald", "wald_natural"] = "wald"
    """Wald intervals for a positive parameter: on the log scale, or symmetric about the estimate."""

    @property
    def program(self) -> str:
        return "regression"

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.form == "bugs" and (self.model, self.method) != ("weibull", "bayes"):
            raise Problem(("form",), "'form: bugs' needs 'model: weibull' and 'method: bayes'.")
        if self.intervals != "wald" and self.method != "mle":
            raise Problem(("intervals",), "'intervals' applies to 'method: mle' only.")
        return self


class GammaProcess(BaseAnalysis):
    module = "sobrevida.models.gamma_process"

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
            raise Problem(("form",), "'form: bugs' needs 'family: weibull'.")
        return self


AnyAnalysis = Regression | GammaProcess
MODELS: dict[str, type[Record]] = {
    name: record
    for record in get_args(AnyAnalysis)
    for name in get_args(record.model_fields["model"].annotation)
}
Analysis = Annotated[AnyAnalysis, Field(discriminator="model"), tagged_by("model", MODELS)]
