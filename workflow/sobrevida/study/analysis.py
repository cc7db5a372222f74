"""The keys that models share. Each model's own are in its folder's `keys.py`."""

from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from sobrevida.errors import suggestion
from sobrevida.maths.confidence import USUAL, Bound, Confidence
from sobrevida.maths.families import FAMILIES
from sobrevida.maths.priors import Prior, PriorError
from sobrevida.notes import Note
from sobrevida.study.base import Location, Name, Problem, Record, one_or_more
from sobrevida.study.dataset import FileOptions
from sobrevida.study.interval_keys import LOWEST_LEVEL, IntervalLevel
from sobrevida.study.limits import require_within
from sobrevida.study.result_tables import ResultTable
from sobrevida.study.sampler import Sampler

NAMED_PRIORS = ("reference", "jeffreys")
# Keys of any model whose every item is worked out alone; and those whose every item is a row for each case.
_COSTLY_LISTS = ("cases", "cuts", "levels", "test_shape", "criterion")
_ROWS_OF_A_CASE = ("at", "quantiles")


def _check_priors(given: Any) -> Any:
    if isinstance(given, str) and given in NAMED_PRIORS:
        return given
    if not isinstance(given, dict):
        raise Problem((), Note("keys-not-priors", suggestion=suggestion(given, NAMED_PRIORS)))
    for key, text in given.items():
        try:
            prior = Prior.parse(str(text))
        except PriorError as error:
            raise Problem((str(key),), error.note) from None
        if prior.name == "beta" and key != "tau":
            raise Problem((str(key),), Note("keys-beta-is-for-tau"))
    return given


Priors = Annotated[dict[str, str] | Literal["reference", "jeffreys"], BeforeValidator(_check_priors)]
if TYPE_CHECKING:
    LifetimeFamily = str
else:
    LifetimeFamily = Literal[tuple(FAMILIES)]
Positive = Annotated[float, Field(gt=0)]
Times = Annotated[list[Annotated[float, Field(ge=0)]], one_or_more]
Probabilities = Annotated[list[Annotated[float, Field(gt=0, lt=1)]], one_or_more]
Cases = dict[str, dict[str, str]]


class BaseAnalysis(Record):
    # What a fit leaves beside its summary: tables by their files' stems, and whether it has a covariance.
    tables: ClassVar[dict[str, ResultTable]] = {}
    has_covariance: ClassVar[bool] = True
    # The drawing that its figure takes: its panels alone, or those under a forest plot, or its curves.
    figure: ClassVar[Literal["panels", "forest", "curves"]] = "panels"

    dataset: str
    """The name of one of the study's data sets."""
    method: Literal["mle", "bayes"] = "mle"
    """Maximum likelihood, or posterior sampling in Stan."""
    description: str = ""
    """Shown in the report."""
    interval_level: IntervalLevel | None = None
    """The level of its intervals, such as 0.9. By default, the study's."""
    bound: Bound | None = None
    """`lower` or `upper` for one-sided limits, or `both`. By default, the study's."""

    @property
    def interval_confidence(self) -> Confidence:
        return Confidence(self.interval_level or USUAL.level, self.bound or USUAL.bound)

    def in_study(self, confidence: Confidence, location: Location) -> Self:
        """With the study's level and bound, where it has none of its own. Raises Problem."""
        changes: dict[str, Any] = {}
        if self.interval_level is None and confidence.level != USUAL.level:
            changes["interval_level"] = confidence.level
        if self.bound is None and confidence.bound != USUAL.bound:
            changes["bound"] = confidence.bound
        changed = self.model_copy(update=changes)
        changed._check_further_levels(location)
        return changed

    def _check_further_levels(self, location: Location) -> None:
        lowest = min(getattr(self, "levels", ()), default=1)
        if lowest < LOWEST_LEVEL and self.interval_confidence.bound != "both":
            fault = Note("interval-further-level-too-low", lowest=LOWEST_LEVEL, level=lowest)
            raise Problem((*location, "levels"), fault)

    @model_validator(mode="after")
    def _check_confidence(self) -> Self:
        self._check_further_levels(())
        return self

    @classmethod
    def folder(cls) -> str:
        """The package that holds its model."""
        return cls.__module__.rpartition(".")[0]

    @property
    def kind(self) -> str:
        """For those who read fit.json as format 1 had it. Nothing is decided by it."""
        return self.method

    @property
    def likelihood(self) -> Note | None:
        """What its likelihood is of. Analyses can be compared only where this is the same."""
        return Note("keys-likelihood-of-lifetimes")

    @property
    def formulas(self) -> list[str]:
        return []

    @property
    def curves_by(self) -> str | None:
        """The column for each of whose labels it has a curve."""
        return None

    def fitted_keys(self) -> dict[str, Any]:
        """The keys that decide the fit, so that a change to any other refits nothing."""
        return self.model_dump(mode="json", exclude={"description", "alternative_priors", "predict"})

    def check_size(self, location: Location = (), parts: int = 1) -> None:
        """Raises Problem. `parts` counts the groups, causes or sizes of sample, each with its own rows."""
        lengths = {key: len(getattr(self, key, ())) for key in (*_COSTLY_LISTS, *_ROWS_OF_A_CASE)}
        for key in _COSTLY_LISTS:
            require_within((*location, key), "entries", lengths[key])
        require_within((*location, "cases"), "label", max(map(len, getattr(self, "cases", ())), default=0))
        rows = parts * max(lengths["cases"], 1) * sum(lengths[key] for key in _ROWS_OF_A_CASE)
        longest = max(("cases", *_ROWS_OF_A_CASE), key=lengths.__getitem__)
        require_within((*location, longest), "summary-rows", rows)


class NewData(FileOptions):
    path: str = Field(min_length=1)
    """A file with a row for each new unit, and the columns that the model uses."""


class WithCovariates(BaseAnalysis):
    """A regression of any kind."""

    # If not, the times in `at` serve only for new rows.
    summary_has_reliability: ClassVar[bool] = False

    formula: str = "1"
    """The covariates, as the right-hand side of a formulaic formula."""
    at: Times = []
    """Times at which to report reliability."""
    predict: NewData | None = None
    """New rows, for each of which to write the median, and the reliability at the times in `at`."""

    @property
    def formulas(self) -> list[str]:
        return [self.formula]

    @property
    def fit_uses_at(self) -> bool:
        return self.summary_has_reliability

    def fitted_keys(self) -> dict[str, Any]:
        keys = super().fitted_keys()
        return keys if self.fit_uses_at else keys | {"at": []}

    @model_validator(mode="after")
    def _check_at_is_used(self) -> Self:
        if self.at and not self.summary_has_reliability and self.predict is None:
            raise Problem(("at",), Note("keys-at-needs-predict"))
        return self


class Parametric(WithCovariates):
    """A model that has a Stan program."""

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
    def interval_method(self) -> str:
        return str(getattr(self, "intervals", "wald"))

    @property
    def stated_priors(self) -> dict[str, str]:
        return {} if isinstance(self.priors, str) else self.priors

    @property
    def takes_named_priors(self) -> bool:
        return False

    def under(self, alternative: str) -> Self:
        """The same analysis, under one of its alternative priors."""
        changes = self.alternative_priors[alternative]
        priors = changes if isinstance(changes, str) else self.stated_priors | changes
        return self.model_copy(update={"priors": priors, "alternative_priors": {}, "description": ""})

    @model_validator(mode="after")
    def _check_method(self) -> Self:
        for key in ("priors", "alternative_priors", "sampler"):
            if getattr(self, key) != Parametric.model_fields[key].default and self.method != "bayes":
                raise Problem((key,), Note("keys-needs-bayes", key=key))
        places = {("alternative_priors", name): priors for name, priors in self.alternative_priors.items()}
        for place, priors in [(("priors",), self.priors), *places.items()]:
            if isinstance(priors, str) and not self.takes_named_priors:
                raise Problem(place, Note("keys-named-prior-not-here", prior=priors))
            if isinstance(priors, str) and self.predict is not None:
                raise Problem(("predict",), Note("predict-named-prior"))
        if self.interval_method != "wald" and self.method != "mle":
            raise Problem(("intervals",), Note("keys-intervals-need-mle"))
        return self


class Predicting(Parametric):
    """A model that reports reliability and quantiles, for chosen units."""

    summary_has_reliability = True

    quantiles: Probabilities = [0.5]
    """Shares failed, for which to report the time."""
    cases: Cases = {}
    """Named sets of covariate values, for which to report mean life, quantiles and reliability."""

    @property
    def asks_for_predictions(self) -> bool:
        return bool(self.at or self.quantiles != Predicting.model_fields["quantiles"].default)

    @model_validator(mode="after")
    def _check_times(self) -> Self:
        if 0 in self.at:
            raise Problem(("at",), Note("keys-at-zero"))
        return self


class OfFamily(Predicting):
    """A model made of regressions of one family."""

    test_shape: Annotated[list[Positive], one_or_more] = [1.0]
    """Under the reference prior: shapes to test by the Bayesian reference criterion."""
    criterion: Annotated[list[Literal["intrinsic", "printed"]], one_or_more] = ["intrinsic"]
    """That criterion by its definition, by the recipe that Martins (2009) prints, or both."""

    @property
    def family_name(self) -> str:
        raise NotImplementedError

    @property
    def bugs_form(self) -> bool:
        return False

    @property
    def takes_named_priors(self) -> bool:
        return self.family_name == "weibull" and self.formula == "1" and not self.bugs_form

    @property
    def program(self) -> str:
        return "reference_weibull" if isinstance(self.priors, str) else FAMILIES[self.family_name].program

    def fitted_keys(self) -> dict[str, Any]:
        """Under stated priors, the criterion's keys are only for an alternative prior."""
        defaults = {key: OfFamily.model_fields[key].default for key in ("test_shape", "criterion")}
        return super().fitted_keys() if isinstance(self.priors, str) else super().fitted_keys() | defaults

    @model_validator(mode="after")
    def _check_criterion(self) -> Self:
        named = any(isinstance(priors, str) for priors in (self.priors, *self.alternative_priors.values()))
        for key in ("test_shape", "criterion"):
            if getattr(self, key) != OfFamily.model_fields[key].default and not named:
                raise Problem((key,), Note("keys-needs-reference-prior", key=key))
        return self

    def under(self, alternative: str) -> Self:
        other = super().under(alternative)
        defaults = {key: OfFamily.model_fields[key].default for key in ("test_shape", "criterion")}
        return other if isinstance(other.priors, str) else other.model_copy(update=defaults)
