"""The reasons to distrust a finding, although its fit converged. docs/findings.md gives each rule."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Floats
from sobrevida.maths.families import Family
from sobrevida.maths.misfit import misfit_test
from sobrevida.maths.observed import thinned
from sobrevida.models.shared.effects import Covariate
from sobrevida.models.shared.estimability import response
from sobrevida.models.shared.summary import SIGNIFICANCE, Summary, listed
from sobrevida.notes import Note
from sobrevida.quantities import COEFFICIENT, MEAN_LIFE, QUANTILE, Form, Quantity, indexed

FAILURES_PER_TERM = 10
FEWEST_FAILURES_OF_A_LEVEL = 5
# Stricter than for other tests, since this doubt stands beside every finding of its fit.
MISFIT_SIGNIFICANCE = 0.01
# A larger sample is thinned to about this many, so that a trifling misfit is not made much of.
MOST_TESTED_FAILURES = 5000
# A time is far from the data if it is this many times the longest, or this small a part of the first failure.
FAR = 2.0
# A quantile is doubted, whatever the times, if its share is this many times the share that failed.
FAR_SHARE = 5.0


@dataclass(frozen=True)
class Grounds:
    """What the findings on one lifetime rest on. A cause, and a margin, has its own."""

    summary: Summary
    sample: Sample | None
    part: str | None = None
    # The doubts about its model, which hold for every finding.
    of_model: list[Note] = field(default_factory=list)
    is_cause: bool = False
    # A tobit model has responses instead.
    has_failures: bool = True
    # In a life test, what each row's time is worth at the use stress.
    acceleration: Floats | None = None
    _of_cases: dict[str, list[Note]] = field(default_factory=dict, init=False)

    @cached_property
    def failures(self) -> int | None:
        if self.sample is not None:
            return self.sample.observed.units(~self.sample.observed.right)
        return self.summary.failures if self.part is None else None

    def _few_failures(self) -> list[Note]:
        coefficients = [one for one in self.summary.having(COEFFICIENT) if one.part == self.part]
        terms = sum(one.term is not None and one.term.form is not Form.INTERCEPT for one in coefficients)
        if self.failures is None or self.failures >= FAILURES_PER_TERM * max(terms, 1):
            return []
        if terms > 1 and self.failures:
            return [Note("doubt-few-for-terms", failures=self.failures, terms=terms)]
        return [Note("doubt-few-failures", failures=self.failures)]

    @cached_property
    def general(self) -> list[Note]:
        prior = [Note("doubt-prior")] if self.summary.warns("fit-rests-on-prior") else []
        return [*self.of_model, *prior, *(self._few_failures() if self.has_failures else [])]

    @cached_property
    def span(self) -> tuple[float, float]:
        """When the first failure was seen, and the longest time that a unit is known to have lasted."""
        assert self.sample is not None
        observed, factor = self.sample.observed, 1.0 if self.acceleration is None else self.acceleration
        seen = np.where(observed.right, observed.lower, observed.upper)
        return float((observed.upper * factor).min()), float((seen * factor).max())

    def _counts(self) -> tuple[int, int]:
        return self.failures or 0, self.sample.observed.units() if self.sample else self.summary.units

    def beyond(self, far: bool) -> Note:
        failed, units = self._counts()
        counts = Note(
            "doubt-had-failed", failed=failed, units=units, share=failed / units, few=2 * failed < units
        )
        if self.acceleration is None:
            return Note("doubt-beyond", far=far, counts=counts, last=self.span[1], is_cause=self.is_cause)
        return Note("doubt-beyond-the-test", far=far, counts=counts, last=self.span[1])

    def _extrapolation(self, quantity: Quantity) -> list[Note]:
        is_time = quantity.role in (QUANTILE, MEAN_LIFE)
        time = self.summary.intervals[quantity].centre if is_time else quantity.at
        if self.sample is not None and time is not None:
            first, last = self.span
            if time > last:
                return [self.beyond(far=time > FAR * last)]
            if time < first / FAR < math.inf and quantity.role != MEAN_LIFE:
                return [Note("doubt-before", first=first, accelerated=self.acceleration is not None)]
        failed, units = self._counts()
        if is_time and failed and quantity.case is None and (quantity.at or 0.5) > FAR_SHARE * failed / units:
            return [Note("doubt-few-failed", failed=failed, units=units, share=failed / units)]
        return []

    @cached_property
    def _ranges(self) -> tuple[Floats, Floats]:
        assert self.sample is not None
        lowest, highest = self.sample.design.min(axis=0), self.sample.design.max(axis=0)
        slack = 1e-9 * np.maximum(np.abs(lowest), np.abs(highest))
        return lowest - slack, highest + slack

    def _sparse_levels(self, sample: Sample, row: Floats) -> list[Note]:
        factors: dict[tuple[str, str], list[int]] = {}
        for index, term in enumerate(sample.design_terms):
            if term.form is Form.LEVEL and len(term.columns) == 1:
                factors.setdefault((term.columns[0], term.base or ""), []).append(index)
        doubts, failed = [], ~sample.observed.right
        for (column, base), indices in factors.items():
            level = next((sample.design_terms[index].level for index in indices if row[index]), base)
            alike = (sample.design[:, indices] == row[indices]).all(axis=1)
            name, label = (
                Note("effect-factor", column=column),
                Note("effect-level", column=column, level=level or ""),
            )
            doubts += few_in_level(name, label, sample.observed.units(failed & alike))
        return doubts

    def of_case(self, case: str | None) -> list[Note]:
        if self.sample is None or case is None or case not in self.sample.cases:
            return []
        if case not in self._of_cases:
            row, terms = self.sample.cases[case], self.sample.design_terms
            outside = np.flatnonzero((row < self._ranges[0]) | (row > self._ranges[1]))
            columns = dict.fromkeys(name for index in outside for name in terms[index].columns)
            doubts = [Note("doubt-case-outside", columns=columns)] if columns else []
            self._of_cases[case] = doubts + self._sparse_levels(self.sample, row)
        return self._of_cases[case]

    def of_life(self, quantity: Quantity) -> list[Note]:
        """For a quantile, a mean life, or a share at a time."""
        return [*self._extrapolation(quantity), *self.of_case(quantity.case), *self.general]


# By cause or margin; None for the whole unit.
AllGrounds = Mapping[str | None, Grounds]


def few_in_level(name: Note, level: Note, failures: int) -> list[Note]:
    if failures >= FEWEST_FAILURES_OF_A_LEVEL:
        return []
    return [Note("doubt-few-in-level", name=name, level=level, failures=failures)]


def sparse_levels(covariate: Covariate) -> list[Note]:
    counts = {covariate.base_label: covariate.base_counts}
    counts |= {one.level_label: one.counts for one in covariate.effects}
    return [
        doubt
        for level, own in counts.items()
        if level is not None and own is not None
        for doubt in few_in_level(covariate.name, level, own.events)
    ]


def not_proportional(summary: Summary, covariates: Iterable[tuple[Note, list[str]]]) -> list[Note]:
    """For covariates, each a name and its terms. The overall test counts only if it blames no term."""
    kind = "proportional_hazards"
    failed = {name: p_value for name, p_value in summary.p_values.items() if p_value < SIGNIFICANCE}
    own = []
    for name, terms in covariates:
        if p_values := [failed[indexed(kind, term)] for term in terms if indexed(kind, term) in failed]:
            own.append(Note("doubt-covariate", name=name, p_value=min(p_values)))
    if own:
        return [Note("doubt-not-proportional-in", covariates=listed(own))]
    is_blamed = any(indexed(kind, term) in failed for one in summary.covariates for term in one.terms)
    if kind in failed and not is_blamed:
        return [Note("doubt-not-proportional", p_value=failed[kind])]
    return []


def misfit(
    family: Family, summary: Summary, sample: Sample | None, part: str | None, beta: Floats | None = None
) -> list[Note]:
    """`beta` stands in for the coefficients, where those are not of the family's own scale."""
    if sample is None:
        return []
    if beta is None:
        beta = coefficients_of(summary, sample, part)
    s = [math.log(summary.intervals[shape.of(part)].centre) for shape in family.shapes]
    steps = int(np.count_nonzero(~sample.observed.right)) // MOST_TESTED_FAILURES
    rows = thinned(len(sample), len(sample) // max(steps, 1))
    some = replace(sample, observed=sample.observed[rows], design=sample.design[rows])
    test = misfit_test(family, response(family, some), some.design @ beta, s)
    if test is None or test.p_value >= MISFIT_SIGNIFICANCE:
        return []
    return [Note("doubt-misfit", family=family.title, p_value=test.p_value)]


def coefficients_of(summary: Summary, sample: Sample, part: str | None = None) -> Floats:
    return np.array([summary.intervals[one.of(part)].centre for one in sample.coefficients])
