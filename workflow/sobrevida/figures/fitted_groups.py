"""How a fitted family's units fall into the lines of its figures."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.figures.fitted_data import Units
from sobrevida.figures.source import Source
from sobrevida.maths.arrays import Flags
from sobrevida.maths.families import FAMILIES, WEIBULL, Family
from sobrevida.models.bivariate.keys import BivariateWeibull
from sobrevida.models.bivariate.margins import MARGINS, margins_of
from sobrevida.models.competing_risks.causes import of_cause
from sobrevida.models.competing_risks.keys import CompetingRisks
from sobrevida.models.life_test.keys import TEMPERATURE_UNITS, AcceleratedLife
from sobrevida.models.life_test.stress import Relation
from sobrevida.models.regression.keys import Regression
from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, Form, Term

# As many as there are markers to tell apart.
MOST_LINES = 12
# Likelihood-ratio bounds take some hundreds of passes over the data.
MOST_PROFILED_ROWS = 10_000
OfOneFamily = Regression | AcceleratedLife | CompetingRisks | BivariateWeibull
Subject = Literal["use", "levels", "cases", "parts", "average"]


class Level(NamedTuple):
    label: Note
    members: Flags


def family_of(source: Source) -> Family | None:
    """None for a model whose lifetimes are of no one family."""
    match source.analysis:
        case Regression(model=name) | CompetingRisks(family=name):
            return FAMILIES[name]
        case AcceleratedLife(family=name, has_gamma_rates=False):
            return FAMILIES[name]
        case BivariateWeibull():
            return WEIBULL
    return None


def parts_of(source: Source) -> list[str | None]:
    """The causes that have an estimate, or the margins, or else the whole."""
    if isinstance(source.analysis, CompetingRisks):
        return [cause for cause, status in source.fit.record.causes.items() if status == "ok"]
    return [*MARGINS] if isinstance(source.analysis, BivariateWeibull) else [None]


def causes_without_estimate(source: Source) -> list[str]:
    return [cause for cause, status in source.fit.record.causes.items() if status != "ok"]


def has_system(source: Source) -> bool:
    """Whether there are several causes, and an estimate for every one."""
    return len(source.fit.record.causes) > 1 and not causes_without_estimate(source)


def stress_label(analysis: AcceleratedLife, stress: float, source: Source) -> Note:
    return Note("probability-amount", number=float(stress), unit=stress_unit(analysis, source))


def stress_unit(analysis: AcceleratedLife, source: Source) -> str:
    stated = analysis.stress_unit or source.words.units.get(analysis.stress, "")
    return TEMPERATURE_UNITS.get(stated, stated)


def _is_spelt(value: object, label: str) -> bool:
    with suppress(ValueError):
        return float(str(value)) == float(label)
    return str(value) == label


def _levels_of_factor(sample: Sample, column: str) -> list[Level]:
    """None, if the indicators are of something made from the column, as those of `I(age > 50)` are."""
    assert sample.encoder is not None
    places = [place for place, term in enumerate(sample.design_terms) if term.form is Form.LEVEL]
    terms = [sample.design_terms[place] for place in places]
    labels, numbers = [terms[0].base, *(term.level for term in terms)], np.arange(1, len(places) + 1)
    known = (sample.encoder.known_rows[:, places] @ numbers).astype(int)
    values = sample.encoder.known.iloc[:, 0]
    if not all(_is_spelt(value, labels[index] or "") for value, index in zip(values, known, strict=True)):
        return []
    index = sample.design[:, places] @ numbers
    return [
        Level(Note("probability-level", column=column, level=label), index == place)
        for place, label in enumerate(labels)
        if label is not None
    ]


def _levels_of_indicator(sample: Sample, column: str) -> list[Level]:
    """A column of numbers that takes two values, as a treatment that is coded 0 and 1 does."""
    assert sample.encoder is not None
    values, first = np.unique(sample.encoder.known.iloc[:, 0], return_index=True)
    if len(values) != 2 or sample.encoder.labels:
        return []
    members = [(sample.design == row).all(axis=1) for row in sample.encoder.known_rows[first]]
    if not (members[0] ^ members[1]).all():
        return []
    return [
        Level(Note("probability-level", column=column, level=f"{value:g}"), rows)
        for value, rows in zip(values, members, strict=True)
    ]


@dataclass(frozen=True)
class Part:
    """One regression of a family: the whole of a fit, or one cause or margin. It reads the data only if the
    fit's record leaves a question open."""

    source: Source
    name: str | None = None

    @property
    def analysis(self) -> OfOneFamily:
        assert isinstance(self.source.analysis, OfOneFamily)
        return self.source.analysis

    @property
    def family(self) -> Family:
        family = family_of(self.source)
        assert family is not None
        return family

    @property
    def label(self) -> Note:
        if self.name is None:
            return Note("probability-all-units")
        if isinstance(self.analysis, CompetingRisks):
            return Note("probability-cause", cause=self.name)
        return Note("probability-margin", margin=self.name)

    @property
    def heading(self) -> Note:
        if isinstance(self.analysis, CompetingRisks):
            return Note("probability-of-cause", cause=self.name)
        return self.label

    @cached_property
    def sample(self) -> Sample:
        whole = self.source.sample
        if self.name is None:
            return whole
        return of_cause(whole, self.name) if whole.second is None else margins_of(whole)[self.name]

    @cached_property
    def units(self) -> Units:
        return Units.of(self.sample)

    @cached_property
    def terms(self) -> list[Term]:
        """But for the intercept."""
        own = (one for one in self.source.fit.record.quantities if one.part == self.name)
        terms = (one.term for one in own if one.role == COEFFICIENT)
        return [term for term in terms if term and term.form is not Form.INTERCEPT]

    @cached_property
    def levels(self) -> list[Level]:
        """Those of its only covariate, if it has few enough for a line each."""
        if isinstance(self.analysis, AcceleratedLife):
            stresses = self.sample.groupings["stress"]
            return [
                Level(stress_label(self.analysis, stress, self.source), stresses.members(place))
                for place, stress in enumerate(stresses.values if len(stresses.values) <= MOST_LINES else [])
            ]
        if len({column for term in self.terms for column in term.columns}) != 1:
            return []
        if all(term.form is Form.LEVEL for term in self.terms):
            few = len(self.terms) + (self.terms[0].base is not None) <= MOST_LINES
            return _levels_of_factor(self.sample, self.terms[0].columns[0]) if few else []
        return _levels_of_indicator(self.sample, self.terms[0].columns[0]) if len(self.terms) == 1 else []

    @property
    def column(self) -> str:
        """That of its levels."""
        return (
            self.analysis.stress if isinstance(self.analysis, AcceleratedLife) else self.terms[0].columns[0]
        )

    @property
    def shows_residuals(self) -> bool:
        return bool(self.terms) and not self.levels

    @property
    def use_stress(self) -> float | None:
        return self.analysis.use_stress if isinstance(self.analysis, AcceleratedLife) else None

    @cached_property
    def likelihood_sample(self) -> Sample:
        """An ordinary regression's, in as few rows as are quick to find."""
        if isinstance(self.analysis, AcceleratedLife):
            return Relation(self.analysis).without_offset(self.sample)
        if self.terms:
            return self.sample
        pooled = self.sample.observed.pooled()
        return Sample(pooled, np.ones((len(pooled), 1)), self.sample.design_terms, np.arange(len(pooled)) + 1)

    @cached_property
    def intervals(self) -> str:
        """The kind of bounds on its times: the summary's, unless those would take too long."""
        if self.analysis.method == "bayes":
            return "posterior"
        return "wald" if self.is_too_slow_to_profile else getattr(self.analysis, "intervals", "wald")

    @property
    def is_too_slow_to_profile(self) -> bool:
        """A family that tends to another has a ridge, along which each search is long."""
        if self.analysis.method == "bayes" or getattr(self.analysis, "intervals", "") != "profile":
            return False
        return self.family.limit is not None or len(self.likelihood_sample) > MOST_PROFILED_ROWS

    @property
    def asked_times(self) -> list[float]:
        return [time for time in self.analysis.at if time > 0]

    @property
    def delta_intervals(self) -> str:
        """The kind of bounds on what the likelihood cannot be profiled for, such as a system."""
        return "posterior" if self.analysis.method == "bayes" else "wald"

    @property
    def positions(self) -> str:
        """How its data are estimated with no model. Residuals are censored and enter as their units do."""
        censoring = self.source.fit.record.censoring
        if censoring["left"] or censoring["interval"]:
            return "turnbull"
        return "kaplan_meier" if censoring["late"] else "ranks"


def curves_are_of(source: Source) -> Subject | None:
    """What the fitted survival and hazard are drawn for."""
    parts = [Part(source, name) for name in parts_of(source)]
    first = parts[0]
    if isinstance(source.analysis, AcceleratedLife):
        if first.use_stress is not None:
            return "use"
        return "levels" if first.levels else None
    if not any(part.terms for part in parts):
        return "parts"
    if isinstance(source.analysis, BivariateWeibull) or causes_without_estimate(source):
        return "average"
    if first.levels:
        return "levels"
    return "cases" if first.analysis.cases else "average"
