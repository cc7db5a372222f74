"""The numbers that describe an analysis's sample, by group. They count units, and not rows."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sobrevida.data.covariates import grouping_by
from sobrevida.data.sample import Grouping, Sample
from sobrevida.data.table import Table, find_column
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.maths.nonparametric import crossing, kaplan_meier
from sobrevida.maths.observed import Observed
from sobrevida.maths.risk_sets import RiskSets
from sobrevida.models.tobit.keys import Tobit
from sobrevida.quantities import Form
from sobrevida.study.analysis import BaseAnalysis

# Groups stand side by side where covariates are described, and one under another where none are.
MOST_GROUPS_ACROSS = 5
MOST_GROUPS_DOWN = 60
# With more values than this, a column is described as a number, even if a formula cuts it into levels.
_MOST_NUMBERED_LEVELS = 20


class Quartiles(NamedTuple):
    median: float
    lower: float
    upper: float


class Group(NamedTuple):
    """A number is None where the sample has no such thing."""

    # Units, events, those censored and so on, in the order in which they are shown.
    counts: Mapping[str, int]
    causes: Mapping[str, int]
    time_at_risk: float | None
    # NaN if it is not reached.
    follow_up: float | None
    # By column: the units at each level, or a number's quartiles.
    covariates: Mapping[str, Mapping[str, int] | Quartiles]


@dataclass(frozen=True)
class Description:
    # The column whose levels the groups are. The margins of pairs have none.
    column: str | None
    # Whether those levels are numbers, as stresses are.
    is_numeric: bool
    # All the units together are under None. Pairs have only their margins.
    groups: Mapping[str | None, Group]
    rows_dropped: int
    is_of_times: bool
    has_inspections: bool
    has_late_entry: bool
    # Whether some subject's time is cut into several rows, and whether one is in several groups.
    has_intervals: bool
    groups_overlap: bool
    # Whether it is known whose each row is.
    has_subjects: bool


def quartiles(values: Floats, counts: Floats) -> Quartiles:
    """Those of the values repeated by their counts, by R's default rule."""
    if (counts == 1).all():  # several times as quick as finding the order
        values, ends = np.sort(values), counts.cumsum()
    else:
        order = np.argsort(values)
        values, ends = values[order], counts[order].cumsum()
    places = (ends[-1] - 1) * np.array([0.5, 0.25, 0.75])
    below, above = (values[np.searchsorted(ends, whole(places), "right")] for whole in (np.floor, np.ceil))
    return Quartiles(*(below + places % 1 * (above - below)).tolist())


def median_follow_up(duration: Floats, failed: Flags, counts: Floats) -> float:
    """By reverse Kaplan-Meier: being censored is the event, and a failure hides when that would have been."""
    reverse = replace(Observed.right_censored(duration, ~failed), count=counts)
    curve = kaplan_meier(RiskSets.of(reverse))
    return crossing(curve.time, curve.survival, 0.5)


@dataclass(frozen=True)
class _Rows:
    """A sample's rows, with all that is known of them."""

    observed: Observed
    # Each row's subject, where some subject has several rows.
    subjects: Integers | None
    # Whether a subject's rows are parts of one life, and not lives of their own.
    are_intervals: bool
    is_of_times: bool
    groupings: Mapping[str, Grouping]
    covariates: Mapping[str, Grouping | Floats]

    def _first_of_each(self, rows: Integers) -> tuple[Integers, Integers]:
        """Each subject's earliest row among these, and each row's place among those subjects."""
        if self.subjects is None:
            return rows, np.arange(len(rows))
        order = np.argsort(self.observed.entry[rows], kind="stable")
        _, first, places = np.unique(self.subjects[rows][order], return_index=True, return_inverse=True)
        return rows[order][first], places[np.argsort(order)]

    @cached_property
    def _has_late_entry(self) -> bool:
        first, _ = self._first_of_each(np.arange(len(self.observed)))
        return bool((self.observed.entry[first] > 0).any())

    def _follow_up(self, rows: Integers, first: Integers, places: Integers) -> float:
        """From entry. A unit that failed between inspections was followed until it was found so."""
        own = self.observed[rows]
        start, end = np.maximum(own.entry, 0), np.where(own.right, own.lower, own.upper)
        if self.are_intervals:
            order = np.lexsort((end, places))
            last = order[np.append(np.diff(places[order]) != 0, True)]
            own, start, end = own[last], np.maximum(self.observed.entry[first], 0), end[last]
        return median_follow_up(end - start, ~own.right, own.count)

    def _counts(self, rows: Integers, first: Integers, places: Integers) -> dict[str, int]:
        own, each = self.observed[rows], self.observed.count[first]
        counts = {"units": round(each.sum())}
        if not self.is_of_times:
            return counts | {"above": own.units(~own.left), "below": own.units(own.left)}
        if clusters := self.groupings.get("cluster"):
            counts["clusters"] = len(np.unique(clusters.index[rows]))
        if self.subjects is not None and not self.are_intervals:
            counts["lifetimes"] = own.units()
        if self._has_late_entry:
            counts["late"] = round(each[self.observed.entry[first] > 0].sum())
        counts["events"] = own.units(~own.right)
        if not self.observed.only_right_censored:
            kinds = (kind for kind in ("exact", "left", "interval") if getattr(self.observed, kind).any())
            counts |= {kind: own.units(getattr(own, kind)) for kind in kinds}
        if self.are_intervals:
            return counts | {"censored": round(each @ (np.bincount(places, ~own.right) == 0))}
        return counts | {"censored": own.units(own.right)}

    def _units_by_level(self, grouping: Grouping, rows: Integers) -> dict[str, int]:
        counts = np.bincount(grouping.index[rows] + 1, self.observed.count[rows], len(grouping.levels) + 1)
        return dict(zip(grouping.levels, map(round, counts[1:].tolist()), strict=True))

    def described(self, rows: Integers, has_follow_up: bool = True) -> Group:
        own, (first, places) = self.observed[rows], self._first_of_each(rows)
        has_time_at_risk = self.is_of_times and self.observed.only_right_censored
        # A subject with several lives may have other covariates in each.
        described = first if self.are_intervals else rows
        causes = self.groupings.get("cause")
        return Group(
            counts=self._counts(rows, first, places),
            causes=self._units_by_level(causes, rows) if causes else {},
            time_at_risk=float(own.count @ (own.lower - np.maximum(own.entry, 0)))
            if has_time_at_risk
            else None,
            follow_up=self._follow_up(rows, first, places) if self.is_of_times and has_follow_up else None,
            covariates={
                column: self._units_by_level(values, described)
                if isinstance(values, Grouping)
                else quartiles(values[described], self.observed.count[described])
                for column, values in self.covariates.items()
            },
        )


def _subjects(table: Table, rows: Integers, are_pairs: bool) -> Integers | None:
    """A row with no name in the column of subjects is one of its own."""
    # Where no such column is declared, the reader may have found one whose subjects have several lives.
    name = table.roles.get("id") or next(iter(table.repeats), None)
    if name is not None and name in table.columns:
        column = table.columns[name].as_labels
        named = np.unique(column.stored[rows], return_inverse=True)[1]
        subjects = np.where(column.missing[rows], len(rows) + table.rows[rows], named)
    elif are_pairs:
        subjects = table.rows[rows]
    else:
        return None
    return subjects if len(np.unique(subjects)) < len(rows) else None


def _covariates(table: Table, samples: Sequence[Sample], rows: Integers) -> dict[str, Grouping | Floats]:
    """Each column that a formula uses, as levels or as numbers."""
    terms = [term for sample in samples if sample.encoder for term in sample.design_terms]
    with_levels = {column for term in terms if term.form is Form.LEVEL for column in term.columns}
    found: dict[str, Grouping | Floats] = {}
    for name in dict.fromkeys(column for term in terms for column in term.columns):
        column = table.columns[name]
        most = _MOST_NUMBERED_LEVELS if name in with_levels or name in table.level_labels else 2
        is_number = column.numeric and any(
            len(np.unique(column.stored[some])) > most for some in (rows[:1000], rows)
        )
        found[name] = column.stored[rows] if is_number else grouping_by(column, rows)
    return found


def _main_grouping(
    analysis: BaseAnalysis,
    table: Table,
    sample: Sample,
    covariates: Mapping[str, Grouping | Floats],
    preferred: Collection[str],
) -> tuple[str, Grouping] | None:
    """The curves' group, the levels of stress, or else a factor of the formula: by default, its first."""
    for key in ("group", "stress"):
        if grouping := sample.groupings.get(key):
            name = find_column(table.source, table.columns, getattr(analysis, key))
            return (name, grouping) if len(grouping.levels) <= MOST_GROUPS_DOWN else None
    most = MOST_GROUPS_DOWN if len(covariates) == 1 else MOST_GROUPS_ACROSS
    factors = [(name, values) for name, values in covariates.items() if isinstance(values, Grouping)]
    factors.sort(key=lambda factor: factor[0] not in preferred)
    return factors[0] if factors and len(factors[0][1].levels) <= most else None


def describe_sample(
    analysis: BaseAnalysis, table: Table, sample: Sample, preferred: Collection[str] = ()
) -> Description:
    """`sample` is the one that the analysis makes of `table`. A `preferred` factor makes the groups."""
    is_stacked = table.second is not None and sample.second is None
    table, rows, observed = table.stacked() if is_stacked else table, sample.units - 1, sample.observed
    margins = {"1": sample, "2": sample.second} if sample.second else {}
    subjects = _subjects(table, rows, is_stacked)
    covariates = _covariates(table, [sample, *margins.values()], rows)
    main = None if margins else _main_grouping(analysis, table, sample, covariates, preferred)
    known = _Rows(
        observed,
        subjects,
        are_intervals=subjects is not None and "id" in table.roles and bool(observed.late.any()),
        is_of_times=not isinstance(analysis, Tobit),
        groupings=sample.groupings,
        covariates={name: values for name, values in covariates.items() if not main or name != main[0]},
    )
    everyone, overlap = np.arange(len(sample)), False
    groups: dict[str | None, Group] = {
        label: replace(known, observed=margin.observed).described(everyone)
        for label, margin in margins.items()
    }
    if main:
        grouping = main[1]
        if subjects is not None:
            overlap = len(np.unique(subjects * len(grouping.levels) + grouping.index)) > len(
                np.unique(subjects)
            )
        # To leave a group for another is not to be lost to follow-up.
        has_follow_up = not (overlap and known.are_intervals)
        for index, level in enumerate(grouping.levels):
            groups[level] = known.described(np.flatnonzero(grouping.members(index)), has_follow_up)
    if not margins:
        groups[None] = known.described(everyone)
    return Description(
        column=main[0] if main else None,
        is_numeric=main is not None and table.columns[main[0]].as_labels.numeric,
        groups=groups,
        rows_dropped=sample.n_dropped,
        is_of_times=known.is_of_times,
        has_inspections=not all(one.observed.only_right_censored for one in (sample, *margins.values())),
        has_late_entry=any("late" in group.counts for group in groups.values()),
        has_intervals=known.are_intervals,
        has_subjects="id" in table.roles or subjects is not None,
        groups_overlap=overlap,
    )
