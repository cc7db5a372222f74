"""The registry of models: the keys of each, the module that fits it, and its Stan program."""

from typing import Annotated, ClassVar, Literal, Self, get_args

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from sobrevida.maths.priors import Prior
from sobrevida.study.base import Problem, Record, tagged_by
from sobrevida.study.sampler import Sampler


def _parses(text: str) -> str:
    Prior.parse(text)
    return text


_one_or_more = BeforeValidator(lambda given: given if isinstance(given, list) else [given])
Times = Annotated[list[Annotated[float, Field(ge=0)]], _one_or_more]
Probabilities = Annotated[list[Annotated[float, Field(gt=0, lt=1)]], _one_or_more]


class BaseAnalysis(Record):
    # Named, not imported: an edit to one model's module then reruns only that model's fits.
    module: ClassVar[str]

    dataset: str
    """The name of one of the study's data sets."""
    method: Literal["mle", "bayes"] = "mle"
    """Maximum likelihood, or posterior sampling in Stan."""
    description: str = ""
    """Shown in the report."""

    @property
    def kind(self) -> str:
        """Selects the rule that fits it, and so the files that it leaves."""
        return self.method

    @property
    def likelihood(self) -> str | None:
        """What its likelihood is of. Analyses can be compared only where this is the same."""
        return "the lifetimes"


class KaplanMeier(BaseAnalysis):
    module = "sobrevida.models.kaplan_meier"

    model: Literal["kaplan_meier"]
    method: Literal["mle"] = "mle"
    group: str | None = None
    """A column of labels: one curve for each, and the log-rank test."""
    intervals: Literal["log", "log_log"] = "log"
    at: Times = []
    """Times at which to report reliability."""
    quantiles: Probabilities = [0.5]
    """Shares failed, for which to report the time."""

    @property
    def kind(self) -> str:
        return "curves"

    @property
    def likelihood(self) -> None:
        return None


class Cox(BaseAnalysis):
    module = "sobrevida.models.cox"

    model: Literal["cox"]
    method: Literal["mle"] = "mle"
    formula: str
    """The covariates, as the right-hand side of a formulaic formula."""
    ties: Literal["efron", "breslow"] = "efron"

    @property
    def kind(self) -> str:
        return "cox"

    @property
    def likelihood(self) -> str:
        return f"the order of the failures, with {self.ties.title()}'s ties"


class Parametric(BaseAnalysis):
    """A model that has a Stan program."""

    formula: str = "1"
    """The covariates, as the right-hand side of a formulaic formula."""
    priors: dict[str, Annotated[str, AfterValidator(_parses)]] = {}
    """Priors in Stan's spelling, by parameter, by term, or for all `coefficients`."""
    sampler: Sampler = Sampler()
    """Overrides the sampler settings of the study and of the run."""

    @property
    def program(self) -> str:
        raise NotImplementedError

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        for key, used in (("priors", self.priors), ("sampler", self.sampler != Sampler())):
            if used and self.method != "bayes":
                raise Problem((key,), f"'{key}' has no effect on maximum likelihood. Add 'method: bayes'.")
        if getattr(self, "intervals", "wald") != "wald" and self.method != "mle":
            raise Problem(("intervals",), "'intervals' applies to 'method: mle' only.")
        return self


class Regression(Parametric):
    module = "sobrevida.models.regression"

    model: Literal["exponential", "weibull", "lognormal", "loglogistic", "lomax", "birnbaum_saunders"]
    form: Literal["log_time", "bugs"] = "log_time"
    """`bugs` is the Weibull of BUGS and JAGS, whose coefficients are the shape times the usual ones."""
    intervals: Literal["wald", "wald_natural", "profile", "exact"] = "wald"
    at: Times = []
    """Times at which to report reliability."""
    quantiles: Probabilities = [0.5]
    """Shares failed, for which to report the time."""
    cases: dict[str, dict[str, str]] = {}
    """Named sets of covariate values, for which to report mean life, quantiles and reliability."""

    @property
    def program(self) -> str:
        return "regression"

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.form == "bugs" and (self.model, self.method) != ("weibull", "bayes"):
            raise Problem(("form",), "'form: bugs' needs 'model: weibull' and 'method: bayes'.")
        if self.intervals == "exact" and (self.model, self.formula) != ("exponential", "1"):
            raise Problem(("intervals",), "Exact intervals are for the exponential with no covariates.")
        if 0 in self.at:
            raise Problem(("at",), "Reliability is 1 at time zero. Ask for positive times.")
        return self


class Tobit(Parametric):
    module = "sobrevida.models.tobit"

    model: Literal["tobit"]
    family: Literal["normal", "lognormal", "log_power_normal"] = "normal"
    limit: float
    """A response at or below this is known only to be so."""
    excess_zeros: bool = False
    """Whether a further share of units, which depends on the covariates, always lies below the limit."""
    intervals: Literal["wald", "wald_natural", "profile"] = "wald"

    @property
    def program(self) -> str:
        return "tobit"

    @property
    def likelihood(self) -> str:
        return f"the response, censored at {self.limit!r}"

    @model_validator(mode="after")
    def _check_limit(self) -> Self:
        if self.family != "normal" and self.limit <= 0:
            raise Problem(
                ("limit",), f"The {self.family} family has no mass at or below zero: give a positive limit."
            )
        return self


class GammaProcess(Parametric):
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


AnyAnalysis = KaplanMeier | Cox | Regression | Tobit | GammaProcess
MODELS: dict[str, type[Record]] = {
    name: record
    for record in get_args(AnyAnalysis)
    for name in get_args(record.model_fields["model"].annotation)
}
Analysis = Annotated[AnyAnalysis, Field(discriminator="model"), tagged_by("model", MODELS)]
