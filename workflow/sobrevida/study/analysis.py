"""The keys that all analyses share, and those of the models of one independent lifetime for each unit."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from sobrevida.errors import suggestion
from sobrevida.maths.priors import Prior
from sobrevida.study.base import Name, Problem, Record, one_or_more
from sobrevida.study.sampler import Sampler

NAMED_PRIORS = ("reference", "jeffreys")


def _check_priors(given: Any) -> Any:
    if isinstance(given, str) and given in NAMED_PRIORS:
        return given
    if not isinstance(given, dict):
        raise ValueError(
            "This should be a set of 'parameter: prior' pairs, or a prior's name. "
            f"{suggestion(given, NAMED_PRIORS)}"
        )
    for key, text in given.items():
        try:
            if Prior.parse(str(text)).name == "beta" and key != "tau":
                raise ValueError("The beta prior is for the bivariate Weibull's 'tau' only.")
        except ValueError as error:
            raise Problem((str(key),), str(error)) from None
    return given


Priors = Annotated[dict[str, str] | Literal["reference", "jeffreys"], BeforeValidator(_check_priors)]
LifetimeFamily = Literal[
    "exponential",
    "weibull",
    "lognormal",
    "loglogistic",
    "lomax",
    "birnbaum_saunders",
    "kumaraswamy_exponential",
]
Times = Annotated[list[Annotated[float, Field(ge=0)]], one_or_more]
Probabilities = Annotated[list[Annotated[float, Field(gt=0, lt=1)]], one_or_more]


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
    priors: Priors = {}
    """Priors in Stan's spelling, by parameter, by term, or for all `coefficients`. The Weibull also takes
    `reference` and `jeffreys`."""
    alternative_priors: dict[Name, Priors] = {}
    """Named changes to `priors`. Each is fitted too, as the analysis `<name>-<alternative>`."""
    sampler: Sampler = Sampler()
    """Overrides the sampler settings of the study and of the run."""

    @property
    def program(self) -> str:
        raise NotImplementedError

    @property
    def stated_priors(self) -> dict[str, str]:
        return {} if isinstance(self.priors, str) else self.priors

    @property
    def takes_named_priors(self) -> bool:
        return False

    def under(self, alternative: str) -> Self:
        changes = self.alternative_priors[alternative]
        priors = changes if isinstance(changes, str) else self.stated_priors | changes
        description = f"The same analysis, under the alternative priors '{alternative}'."
        return self.model_copy(
            update={"priors": priors, "alternative_priors": {}, "description": description}
        )

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        for key in ("priors", "alternative_priors", "sampler"):
            if getattr(self, key) != Parametric.model_fields[key].default and self.method != "bayes":
                raise Problem((key,), f"'{key}' has no effect on maximum likelihood. Add 'method: bayes'.")
        places = {("alternative_priors", name): priors for name, priors in self.alternative_priors.items()}
        for place, priors in [(("priors",), self.priors), *places.items()]:
            if isinstance(priors, str) and not self.takes_named_priors:
                raise Problem(
                    place,
                    f"The {priors} prior is for Weibull lifetimes with no covariates, alone or in "
                    "competing risks. Leave it out for the default priors.",
                )
        if getattr(self, "intervals", "wald") != "wald" and self.method != "mle":
            raise Problem(("intervals",), "'intervals' applies to 'method: mle' only.")
        return self


class Predicting(Parametric):
    """A model that reports reliability and quantiles, for chosen units."""

    at: Times = []
    """Times at which to report reliability."""
    quantiles: Probabilities = [0.5]
    """Shares failed, for which to report the time."""
    cases: dict[str, dict[str, str]] = {}
    """Named sets of covariate values, for which to report mean life, quantiles and reliability."""

    @model_validator(mode="after")
    def _check_times(self) -> Self:
        if 0 in self.at:
            raise Problem(("at",), "Reliability is 1 at time zero. Ask for positive times.")
        return self


class OfFamily(Predicting):
    """A model made of regressions of one family."""

    test_shape: Annotated[list[Annotated[float, Field(gt=0)]], one_or_more] = [1.0]
    """Under the reference prior: shapes to test by the Bayesian reference criterion."""
    criterion: Annotated[list[Literal["intrinsic", "printed"]], one_or_more] = ["intrinsic"]
    """That criterion by its definition, by the recipe that Martins (2009) prints, or both."""

    @property
    def family_name(self) -> str:
        raise NotImplementedError

    @property
    def takes_named_priors(self) -> bool:
        return (self.family_name, self.formula, getattr(self, "form", "log_time")) == (
            "weibull",
            "1",
            "log_time",
        )

    @property
    def program(self) -> str:
        if isinstance(self.priors, str):
            return "reference_weibull"
        return "kumaraswamy" if self.family_name == "kumaraswamy_exponential" else "regression"

    @model_validator(mode="after")
    def _check_criterion(self) -> Self:
        named = any(isinstance(priors, str) for priors in (self.priors, *self.alternative_priors.values()))
        for key in ("test_shape", "criterion"):
            if getattr(self, key) != OfFamily.model_fields[key].default and not named:
                raise Problem((key,), f"'{key}' needs 'method: bayes' and 'priors: reference'.")
        return self

    def under(self, alternative: str) -> Self:
        other = super().under(alternative)
        defaults = {key: OfFamily.model_fields[key].default for key in ("test_shape", "criterion")}
        return other if isinstance(other.priors, str) else other.model_copy(update=defaults)


class Regression(OfFamily):
    module = "sobrevida.models.regression"

    model: LifetimeFamily
    form: Literal["log_time", "bugs"] = "log_time"
    """`bugs` is the Weibull of BUGS and JAGS, whose coefficients are the shape times the usual ones."""
    intervals: Literal["wald", "wald_natural", "profile", "exact"] = "wald"

    @property
    def family_name(self) -> str:
        return self.model

    @model_validator(mode="after")
    def _check_options(self) -> Self:
        if self.form == "bugs" and (self.model, self.method) != ("weibull", "bayes"):
            raise Problem(("form",), "'form: bugs' needs 'model: weibull' and 'method: bayes'.")
        if self.intervals == "exact" and (self.model, self.formula) != ("exponential", "1"):
            raise Problem(("intervals",), "Exact intervals are for the exponential with no covariates.")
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
