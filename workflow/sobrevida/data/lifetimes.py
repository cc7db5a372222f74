"""Reads a declared data set, and checks its times, events and counts."""

from pathlib import Path

import numpy as np

from sobrevida.data.cells import Cells, LazyColumns
from sobrevida.data.columns import Column
from sobrevida.data.labels import find_level
from sobrevida.data.layouts import unfold
from sobrevida.data.opening import read_cells
from sobrevida.data.outcomes import (
    Causes,
    check_unmarked_failures,
    check_unmarked_survivors,
    read_causes,
    read_events,
)
from sobrevida.data.reader import Reader
from sobrevida.data.revisions import revise
from sobrevida.data.subject_matter import Ending, endings_of, evident_event, evident_field
from sobrevida.data.subjects import first_failures, repeated_subjects, subject_index
from sobrevida.data.table import Table, abridged
from sobrevida.data.times import Times
from sobrevida.files import checksum
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note
from sobrevida.study.dataset import Dataset
from sobrevida.wording.vocabulary import Field


class _Lifetimes:
    def __init__(self, dataset: Dataset, source: str, cells: Cells, roles: dict[str, str]) -> None:
        self.dataset, self.roles, self.reader = dataset, dict(roles), Reader(source, cells, dataset)
        self.rows, self.times = cells.rows, Times(self.reader, dataset, self.roles)
        self.warnings = [*cells.warnings, *self.times.warnings]
        self.excused = self.times.unborn
        self.causes = Causes([], np.empty(0), [])
        self.endings: dict[str, list[Ending]] = {}
        self.observed, self.second = self._observed()

    def _refuse(self, faulty: Flags, role: str, message: Note) -> None:
        if role in self.roles:
            self.reader.refuse(faulty, self.roles[role], message)

    def _stated_events(self, role: str, timed: Floats) -> Floats | None:
        if role not in self.roles:
            return None
        dataset = self.dataset
        column = self.reader.coded(self.roles[role], values=dataset.event_values)
        censored_value = None if "cause" in self.roles else dataset.censored_value
        event, warnings = read_events(column, dataset.event_values, censored_value)
        if censored_value is not None and not dataset.event_values:
            check_unmarked_failures(column, event, timed, dataset.missing)
        self.warnings += warnings + check_unmarked_survivors(column, event, timed, dataset.missing)
        self.endings[role] = endings_of(column, event)
        return event

    def _events(self, prefix: str) -> Floats | None:
        """From the column of events, and from the times' own marks."""
        role, measure = f"{prefix}event", self.times.measures[f"{prefix}time"]
        running, time = measure.above, measure.column.stored
        event = self._stated_events(role, time if running is None else np.where(running, np.nan, time))
        if event is None or running is None:
            return event if running is None else 1.0 - running
        if self.times.outlasting is not None:
            event = np.where(self.times.outlasting, 0.0, event)
        self._refuse(running & (event == 1) & ~self.excused, role, Note("outcomes-failed-but-censored"))
        return np.where(running, 0.0, event)

    def _from_times(self, prefix: str = "") -> tuple[Floats, Floats]:
        role, event = f"{prefix}time", self._events(prefix)
        time, below = self.times.values(role), self.times.measures[role].below
        if "cause" in self.roles:
            # An unknown cause is still a failure, so there it stays a label.
            column = self.reader.coded(self.roles["cause"], unknown_is_gap=False)
            self.causes = read_causes(column, self.dataset.censored_value, event)
            event = np.minimum(self.causes.of_row + 1, 1)
            self.endings["cause"] = endings_of(column, event)
        lower = upper = time
        if event is not None:
            self._warn_of_untimed_survivors(event == 0, time)
            lower = np.where(np.isnan(event), np.nan, time)
            upper = np.where(event == 1, lower, np.inf)
        if below is not None:
            self._refuse(below & (upper == np.inf), role, Note("outcomes-censored-but-failed"))
            lower = np.where(below & ~np.isnan(lower), -np.inf, lower)
        return lower, upper

    def _warn_of_untimed_survivors(self, censored: Flags, time: Floats) -> None:
        untimed = int((censored & np.isnan(time) & ~self.excused).sum())
        if 2 * untimed > (total := int(censored.sum())):
            self.warnings.append(
                Note("outcomes-survivors-lack-times", count=untimed, every=untimed == total, total=total)
            )

    def _from_bounds(self) -> tuple[Floats, Floats]:
        lower, upper = self.times.values("lower"), self.times.values("upper")
        self._refuse(lower > upper, "lower", Note("data-lower-above-upper", upper=self.roles["upper"]))
        if (event := self._stated_events("event", np.fmax(lower, upper))) is not None:
            self._refuse(
                (event == 1) & np.isnan(upper) & ~np.isnan(lower),
                "upper",
                Note("outcomes-failed-with-no-upper"),
            )
            lower = np.select([event == 1, event == 0], [lower, np.fmax(lower, upper)], np.nan)
            upper = np.where(event == 1, upper, np.nan)
        upper = np.where(np.isnan(upper), np.inf, upper)
        lower = np.where(np.isnan(lower) | ((lower == 0) & (upper > 0)), -np.inf, lower)
        lower[np.isinf(lower) & np.isinf(upper)] = np.nan  # nothing is known
        return lower, upper

    def _after_entry(self, lower: Floats, upper: Floats, entry: Floats) -> Floats:
        self._refuse(entry < 0, "entry", Note("data-negative-entry"))
        lower = np.where(np.isneginf(lower) & (entry > 0), np.minimum(entry, upper), lower)
        self._refuse((entry > lower) & np.isfinite(lower), "entry", Note("data-entry-after-time"))
        if (unseen := (entry == lower) & ((upper == lower) | np.isinf(upper))).any():
            self.warnings.append(Note("data-never-at-risk", rows=abridged(self.rows[unseen])))
            self.excused = self.excused | unseen
        return np.where(unseen, np.nan, lower)

    def _observed(self) -> tuple[Observed, Observed | None]:
        lower, upper = self._from_times() if "time" in self.roles else self._from_bounds()
        count = self.reader.counts(self.roles["count"]) if "count" in self.roles else np.ones(len(self.rows))
        entry = np.full(len(self.rows), -np.inf)
        if "entry" in self.roles:
            entry = self.times.values("entry")
            lower = self._after_entry(lower, upper, entry)
        if name := self.roles.get("weight"):
            weight = self.reader.numbers(name, self.reader.measure(name))
            self._refuse(weight < 0, "weight", Note("data-negative-weight"))
        second = Observed(*self._from_times("second_"), entry, count) if "second_time" in self.roles else None
        return Observed(lower, upper, entry, count), second

    def _level_labels(self, name: str, given: dict[str, str]) -> dict[str, str]:
        """By the column's own spelling of each level."""
        column = self.reader.column(name).as_labels
        levels = column.labels or [f"{value:.15g}" for value in np.unique(column.stored[~column.missing])]
        return {
            levels[find_level(self.reader.place(name), levels, level)]: text for level, text in given.items()
        }

    def _vocabulary(self, original: Cells) -> Field:
        dataset = self.dataset
        outcome = [self.roles[role] for role in self.endings]
        outcome += [ending.value for endings in self.endings.values() for ending in endings]
        names = [*original.columns, *(own.label for own in dataset.labels.values()), self.times.unit]
        return dataset.vocabulary or evident_field(dataset.event_label or "", outcome, names)

    def table(self, digest: str, original: Cells) -> Table:
        """`original` is the table before any layout unfolded it."""
        reader, cells, times = self.reader, self.reader.cells, self.times.columns

        def column(name: str) -> Column:
            return times[name] if name in times else reader.column(name)

        columns = LazyColumns.of([*cells.columns, *times], column)
        for name in (*times, *reader.types, *reader.orders):
            columns[name]  # a fault in these is one of the data set's, whatever uses it
        labelled = {reader.find(name): own for name, own in self.dataset.labels.items()}
        return Table(
            source=reader.source,
            checksum=digest,
            rows=self.rows,
            columns=columns,
            roles=self.roles,
            observed=self.observed,
            detected=[*cells.detected, *self.times.notes],
            warnings=self.warnings + self.causes.warnings,
            causes=self.causes.names,
            cause=self.causes.of_row,
            second=self.second,
            excused=self.rows[self.excused],
            repeats=repeated_subjects(reader, self.roles, self.observed),
            file_rows=len(original.rows),
            derived=[name for name in cells.columns if name not in original.columns],
            time_unit=self.times.unit,
            units=dict(cells.units),
            labels={**cells.labels, **{name: own.label for name, own in labelled.items() if own.label}},
            level_labels={
                name: self._level_labels(name, own.levels) for name, own in labelled.items() if own.levels
            },
            event_label=self.dataset.event_label or "",
            evident_event=evident_event(self.roles.get("event", ""), self.endings.get("event", [])),
            vocabulary=self._vocabulary(original),
            endings={role: list(endings) for role, endings in self.endings.items()},
        )


def lifetimes_of(dataset: Dataset, source: str, cells: Cells, digest: str = "") -> Table:
    original = revise(source, cells, dataset)
    cells, roles = unfold(Reader(source, original, dataset), dataset)
    lifetimes = _Lifetimes(dataset, source, cells, roles)
    if dataset.layout == "first_failure":
        firsts = first_failures(subject_index(lifetimes.reader, roles["id"]), lifetimes.observed)
        note = Note("layouts-first-failures", column=roles["id"], count=firsts.sum(), total=len(firsts))
        cells = cells.take(np.flatnonzero(firsts))._replace(detected=[*cells.detected, note])
        lifetimes = _Lifetimes(dataset, source, cells, roles)
    return lifetimes.table(digest, original)


def read_lifetimes(dataset: Dataset, path: Path) -> Table:
    return lifetimes_of(dataset, str(path), read_cells(path, dataset, dataset.named_columns), checksum(path))
