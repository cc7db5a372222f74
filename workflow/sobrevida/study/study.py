"""A whole study, and the checks that its parts refer to one another rightly."""

from collections.abc import Collection, Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from sobrevida.errors import suggestion
from sobrevida.maths.confidence import USUAL, Bound, Confidence
from sobrevida.models.registry import Analysis
from sobrevida.notes import Note
from sobrevida.study.analysis import NewData, Parametric, WithCovariates
from sobrevida.study.base import Location, Name, Problem, Record, Words, file_safe
from sobrevida.study.claims import BetterFit, Bounded, Insensitive, Ordered, checks_of
from sobrevida.study.dataset import Dataset
from sobrevida.study.exhibits import ChainsFigure, FigureSpec, OrdinatesFigure, PanelsFigure, TableSpec
from sobrevida.study.interval_keys import IntervalLevel
from sobrevida.study.limits import require_within
from sobrevida.study.recipes import Calculation
from sobrevida.study.replication import Reconstruction, Replication
from sobrevida.study.sampler import Sampler
from sobrevida.study.simulation import Simulation
from sobrevida.wording.audience import Language
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import name_in_words

RESERVED_NAMES = ("tables", "figures")
# Tables and figures that every study gets are named with these.
RESERVED_PREFIXES = ("summary_", "comparison_", "fit_")
TWIN_SUFFIX = "_reconstructed"
FITTED_SECTIONS = ("analyses", "simulations", "calculations")
SECTIONS = ("datasets", *FITTED_SECTIONS, "comparisons", "tables", "figures")

# Where a name is used, the name, what it must name (a variant of "study-unknown-reference"), and the choices.
Reference = tuple[Location, str | None, str, Collection[str]]


class Study(Record):
    title: str = ""
    description: str = ""
    language: Language | None = None
    """English or Brazilian Portuguese, for all that readers see. The setting overrides it."""
    interval_level: IntervalLevel = USUAL.level
    """The level of every interval, such as 0.9. An analysis may override it."""
    bound: Bound = USUAL.bound
    """`lower` or `upper` for one-sided limits, which have all of the tail. An analysis may override it."""
    standalone_figures: bool | list[str] = True
    """Whether each plot of a fit also gets a file of its own; or the analyses for which it does."""
    datasets: dict[Name, Dataset] = {}
    analyses: dict[Name, Analysis] = {}
    simulations: dict[Name, Simulation] = {}
    calculations: dict[Name, Calculation] = {}
    comparisons: dict[Name, Annotated[list[str], Field(min_length=2)]] = {}
    """Lists of analyses of one data set, by one method."""
    sampler: Sampler = Sampler()
    """Overrides the run's sampler settings."""
    require_reliable: bool = False
    """Whether an `unreliable` fit makes the run fail."""
    tables: dict[Name, TableSpec] = {}
    figures: dict[Name, FigureSpec] = {}
    contents: dict[str, Words] = {}
    """The publication's sections, each with the names of its tables and figures, in order."""
    titles: dict[str, str] = {}
    """What a sentence calls an analysis, comparison or data set: "the Weibull fit to the rats"."""
    symbols: dict[str, str] = {}
    """What tables and figures call a quantity: `{Intercept: β₀, "shape[*]": α_*}`."""
    replication: Replication | None = None

    def title_of(self, name: str) -> str:
        return self.titles.get(name) or say(Note("name-title", name=name, words=name_in_words(name)))

    def has_standalone_figures(self, name: str) -> bool:
        wanted = self.standalone_figures
        return name in self.analyses and (wanted if isinstance(wanted, bool) else name in wanted)

    def starts_from_print(self, source: Reconstruction) -> bool:
        calculation = self.calculations.get(source.analysis or "")
        return source.from_print or (calculation is not None and calculation.from_print)

    @property
    def methods(self) -> dict[str, str]:
        """Every analysis, simulation and calculation, with the `method` of the result that it leaves."""
        methods: dict[str, str] = {name: analysis.method for name, analysis in self.analyses.items()}
        return (
            methods
            | dict.fromkeys(self.simulations, "simulation")
            | dict.fromkeys(self.calculations, "calculation")
        )

    @property
    def alternatives(self) -> dict[str, dict[str, str]]:
        """For each analysis that has alternative priors, the analysis that fits each of them."""
        return {
            name: {label: f"{name}-{label}" for label in analysis.alternative_priors}
            for name, analysis in self.analyses.items()
            if isinstance(analysis, Parametric) and analysis.alternative_priors
        }

    def place_of(self, name: str, within: Location = ()) -> Location:
        """Where the study file declares an analysis, or one of its keys."""
        for base, others in self.alternatives.items():
            for label in (label for label, other in others.items() if other == name):
                return ("analyses", base, "alternative_priors", label, *within[1:])
        return ("analyses", name, *within)

    def _check_size(self) -> None:
        """Before the alternatives are added. A job's copy of the study has them, and counts the same."""
        results = len(self.methods)
        longest = max(FITTED_SECTIONS, key=lambda section: len(getattr(self, section)))
        require_within((longest,), "analyses", results)
        for section in SECTIONS:
            require_within((section,), "entries", len(getattr(self, section)))
        for name, analysis in self.analyses.items():
            analysis.check_size(("analyses", name))
        copied = batches = 0
        for name, others in self.alternatives.items():
            added = len(set(others.values()) - self.analyses.keys())
            results += added
            copied += added * len(str(self.analyses[name].fitted_keys()))
            require_within(("analyses", name, "alternative_priors"), "analyses", results)
            require_within(("analyses", name, "alternative_priors"), "copies", copied)
        for name, simulation in self.simulations.items():
            parts = len(simulation.sizes) * max(len(simulation.causes), 1)
            simulation.analysis.check_size(("simulations", name, "analysis"), parts)
            batches += simulation.batches
            copied += simulation.batches * len(simulation.model_dump_json(exclude={"description"}))
            require_within(("simulations", name, "batch_size"), "batches", batches)
            require_within(("simulations", name, "batch_size"), "copies", copied)

    def _hand_down_confidence(self) -> None:
        """A job is given one analysis, and not its study."""
        confidence = Confidence(self.interval_level, self.bound)
        for name, analysis in self.analyses.items():
            self.analyses[name] = analysis.in_study(confidence, ("analyses", name))
        for name, simulation in self.simulations.items():
            simulated = simulation.analysis.in_study(confidence, ("simulations", name, "analysis"))
            self.simulations[name] = simulation.model_copy(update={"analysis": simulated})

    def _add_alternatives(self) -> None:
        """As analyses in their own right, each after the one that it varies."""
        declared, alternatives = dict(self.analyses), self.alternatives
        self.analyses.clear()
        for name, analysis in declared.items():
            self.analyses[name] = analysis
            for label, other in alternatives.get(name, {}).items():
                assert isinstance(analysis, Parametric)
                try:
                    file_safe(other)
                except Problem as problem:
                    fault = Note("limit-alternative-name", name=other, fault=problem.note)
                    raise Problem(("analyses", name, "alternative_priors", label), fault) from None
                self.analyses[other] = analysis.under(label)
                if declared.get(other, self.analyses[other]) != self.analyses[other]:
                    raise Problem(("analyses", other), Note("study-name-taken-by-prior", analysis=name))
            if name in alternatives and f"priors_{name}" in self.comparisons:
                raise Problem(
                    ("comparisons", f"priors_{name}"), Note("study-name-taken-by-priors", analysis=name)
                )

    @property
    def bayesian(self) -> list[str]:
        return [name for name, analysis in self.analyses.items() if analysis.method == "bayes"]

    @property
    def predicting(self) -> dict[str, NewData]:
        """The analyses that predict for new rows, each with the file of those rows."""
        return {
            name: analysis.predict
            for name, analysis in self.analyses.items()
            if isinstance(analysis, WithCovariates) and analysis.predict is not None
        }

    @property
    def cross_validated(self) -> list[str]:
        compared = {name for members in self.comparisons.values() for name in members}
        return [name for name in self.bayesian if name in compared]

    @property
    def bayesian_comparisons(self) -> list[str]:
        return [name for name, members in self.comparisons.items() if members[0] in self.bayesian]

    def _references(self) -> Iterator[Reference]:
        for name, analysis in self.analyses.items():
            yield ("analyses", name, "dataset"), analysis.dataset, "dataset", self.datasets
        for name, members in self.comparisons.items():
            for member in members:
                yield ("comparisons", name), member, "analysis", self.analyses
        for name, table in self.tables.items():
            yield ("tables", name, "dataset"), table.dataset, "dataset", self.datasets
        for name, calculation in self.calculations.items():
            for needed in calculation.analyses:
                yield ("calculations", name, "analyses"), needed, "analysis", self.analyses
        for name, figure in self.figures.items():
            if isinstance(figure, ChainsFigure):
                source, kind, known = figure.analysis, "bayesian-analysis", self.bayesian
            elif isinstance(figure, OrdinatesFigure):
                source, kind, known = figure.comparison, "bayesian-comparison", self.bayesian_comparisons
            else:
                for drawn in [figure.analysis] if isinstance(figure, PanelsFigure) else figure.analyses:
                    yield ("figures", name), drawn, "analysis", self.methods
                continue
            yield ("figures", name), source, kind, known
            yield ("figures", name, "reconstructed"), figure.reconstructed, kind, known
        for heading, names in self.contents.items():
            for name in names:
                yield ("contents", heading), name, "exhibit", [*self.tables, *self.figures]
        if isinstance(self.standalone_figures, list):
            for name in self.standalone_figures:
                yield ("standalone_figures",), name, "analysis", self.analyses
        for name in self.titles:
            yield ("titles", name), name, "titled", [*self.methods, *self.comparisons, *self.datasets]
        if self.replication:
            yield from self._replication_references(self.replication)

    def _replication_references(self, replication: Replication) -> Iterator[Reference]:
        for index, entry in enumerate(replication.reconstructions):
            yield ("replication", "reconstructions", index), entry.analysis, "analysis", self.methods
        for index, claim in enumerate(replication.conclusions):
            for within, check in checks_of(claim):
                at = ("replication", "conclusions", index, *within)
                if isinstance(check, BetterFit):
                    yield at, check.comparison, "bayesian-comparison", self.bayesian_comparisons
                    yield at, check.analysis, "member", self.comparisons[check.comparison]
                elif isinstance(check, Insensitive):
                    for name in check.analyses:
                        yield at, name, "with-alternatives", self.alternatives
                elif not isinstance(check, Ordered):
                    known = self.methods if isinstance(check, Bounded) else self.analyses
                    for name in check.analyses:
                        yield at, name, "analysis", known

    def _check_names(self) -> None:
        folders: dict[str, str] = {}
        for section in SECTIONS:
            seen = folders if section in FITTED_SECTIONS else {}
            for name in getattr(self, section):
                folded = name.casefold()
                if folded in seen:
                    raise Problem((section, name), Note("study-names-alike", name=name, other=seen[folded]))
                seen[folded] = name
                exhibit = section in ("tables", "figures")
                if (seen is folders and folded in RESERVED_NAMES) or (
                    exhibit and (folded.startswith(RESERVED_PREFIXES) or folded.endswith(TWIN_SUFFIX))
                ):
                    raise Problem((section, name), Note("study-name-reserved", name=name))

    def _check_comparisons(self) -> None:
        for name, members in self.comparisons.items():
            if len(set(members)) < len(members):
                raise Problem(("comparisons", name), Note("study-compared-twice"))
            for key in ("dataset", "method"):
                if len({getattr(self.analyses[member], key) for member in members}) > 1:
                    raise Problem(("comparisons", name), Note("study-compared-differ", key=key))
            likelihoods = {member: self.analyses[member].likelihood for member in members}
            if None in likelihoods.values() or len(set(likelihoods.values())) > 1:
                found = [
                    Note("study-has-likelihood", analysis=member, likelihood=of)
                    if of
                    else Note("study-has-no-likelihood", analysis=member)
                    for member, of in likelihoods.items()
                ]
                raise Problem(("comparisons", name), Note("study-likelihoods-differ", analyses=found))

    @model_validator(mode="after")
    def _check_whole(self) -> Self:
        if not self.analyses and not self.simulations:
            raise Problem(("analyses",), Note("study-nothing-to-do"))
        self._check_size()
        self._hand_down_confidence()
        self._add_alternatives()
        self._check_names()
        for location, name, kind, known in self._references():
            if name is not None and name not in known:
                raise Problem(
                    location,
                    Note("study-unknown-reference", name=name, kind=kind, suggestion=suggestion(name, known)),
                )
        self._check_comparisons()
        for name, table in self.tables.items():
            if table.printed and not self.replication:
                raise Problem(("tables", name, "printed"), Note("study-printed-needs-replication"))
        for name, calculation in self.calculations.items():
            if calculation.from_print and not self.replication:
                raise Problem(("calculations", name, "from_print"), Note("study-printed-needs-replication"))
        return self
