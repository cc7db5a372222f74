"""Reads a declared data set, and checks its times, events and counts."""

from pathlib import Path

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.columns import UNKNOWN, Column, gap_spellings, read_columns
from sobrevida.data.dates import days, read_dates
from sobrevida.data.opening import read_cells
from sobrevida.data.outcomes import Causes, Coded, read_causes, read_events
from sobrevida.data.revisions import revise
from sobrevida.data.table import Table, abridged, cell_fault, find_column, numbers_of
from sobrevida.files import checksum
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note, sentences
from sobrevida.study.dataset import Dataset

UNBOUNDED = ("inf", "+inf", "infinity", "∞")


def _right_censored(time: Floats, event: Floats) -> tuple[Floats, Floats]:
    lower = np.where(np.isnan(event), np.nan, time)
    return lower, np.where(event == 1, lower, np.inf)


def _rescaling_note(multiplier: float, divisor: float) -> Note:
    if divisor == 1:
        return Note("data-times-multiplied", multiplier=multiplier)
    if multiplier == 1:
        return Note("data-times-divided", divisor=divisor)
    return Note("data-times-multiplied-and-divided", multiplier=multiplier, divisor=divisor)


class _Reader:
    def __init__(self, dataset: Dataset, source: str, cells: Cells) -> None:
        self.dataset, self.source = dataset, source
        cells, revisions = revise(source, cells, dataset)
        self.rows, self.texts = cells.rows, dict(cells.columns)
        self.roles = {role: find_column(source, self.texts, name) for role, name in dataset.roles.items()}
        self.warnings: list[Note] = []
        self.notes = [*cells.detected, *revisions]
        # The rows that a time itself marks as censored, by the time's role.
        self.running: dict[str, Flags] = {}
        self._remove_marks()
        self.columns, detected = read_columns(self.texts, dataset, cells.points_are_decimal)
        self.notes += detected
        if "start" in self.roles:
            self._add_durations()
        if dataset.multiply_by != dataset.divide_by:
            self.notes.append(_rescaling_note(dataset.multiply_by, dataset.divide_by))

    def _remove_marks(self) -> None:
        """Blanks an infinite upper bound, and takes the plus sign off a censored time such as 16+."""
        if name := self.roles.get("upper"):
            lowered = np.strings.lower(self.texts[name])
            self.texts[name] = np.where(
                np.logical_or.reduce([lowered == word for word in UNBOUNDED]), "", self.texts[name]
            )
        for role in ("time", "second_time"):
            if (name := self.roles.get(role)) and (plus := np.strings.endswith(self.texts[name], "+")).any():
                self.running[role], self.texts[name] = plus, np.strings.rstrip(self.texts[name], "+ ")
                self.notes.append(Note("data-plus-marks-censoring", column=name, count=plus.sum()))

    def _add_durations(self) -> None:
        """Adds the column of each end less its start, which then serves as the time."""
        names, until = (self.roles["start"], self.roles["end"]), self.dataset.observed_until
        if all(self.columns[name].numeric for name in names):
            start, end = (self.columns[name].values for name in names)
            note, last = Note("dates-times-by-subtraction", end=names[1], start=names[0]), np.nan
        else:
            (start, end), note = read_dates(
                [self._coded("start"), self._coded("end")], self.dataset.date_format
            )
            last = days(until.isoformat(), "day") if until else np.nan
        if (unended := np.isnan(end) & ~np.isnan(start)).any():
            # To drop these would take out just the units that last longest.
            self._refuse(
                unended & np.isnan(last),
                "end",
                Note("dates-no-end"),
            )
            self.running["time"], end = unended, np.where(unended, last, end)
            note = sentences([note, Note("dates-censored-on", count=unended.sum(), date=until)])
        self._refuse(end < start, "end", Note("dates-end-before-start", start=names[0]))
        self.roles["time"] = name = f"{names[1]} − {names[0]}"
        self.columns[name] = Column(np.round(end - start, 9))
        self.notes.append(note)

    def _refuse(self, faulty: Flags, role: str, message: Note) -> None:
        if faulty.any():
            raise cell_fault(self.source, self.rows[faulty], self.roles[role], message)

    def _coded(self, role: str) -> Coded:
        # An unknown cause is still a failure, so there it stays a label.
        gaps = gap_spellings(self.dataset) | (set() if role == "cause" else UNKNOWN)
        return Coded(self.source, self.roles[role], self.texts[self.roles[role]], self.rows, gaps)

    def _numbers(self, role: str, default: float = np.nan) -> Floats:
        if role not in self.roles:
            return np.full(len(self.rows), default)
        column = self.columns[self.roles[role]]
        if column.numeric and column.warning:
            self.warnings.append(Note("data-in-column", column=self.roles[role], warning=column.warning))
        values = numbers_of(self.source, self.roles[role], column, self.rows)
        return values if role == "count" else values * self.dataset.multiply_by / self.dataset.divide_by

    def _events(self, prefix: str = "") -> Floats | None:
        role, running = f"{prefix}event", self.running.get(f"{prefix}time")
        if role not in self.roles:
            return None if running is None else 1.0 - running
        event, warnings = read_events(self._coded(role), self.dataset.event_value)
        self.warnings += warnings
        if running is not None:
            self._refuse(running & (event == 1), role, Note("outcomes-failed-but-censored"))
        return event

    def _bounds(self) -> tuple[Floats, Floats]:
        lower, upper = self._numbers("lower"), self._numbers("upper")
        upper = np.where(np.isnan(upper), np.inf, upper)
        self._refuse(lower > upper, "lower", Note("data-lower-above-upper", upper=self.roles["upper"]))
        lower = np.where(np.isnan(lower) | ((lower == 0) & (upper > 0)), -np.inf, lower)
        lower[np.isinf(lower) & np.isinf(upper)] = np.nan  # nothing is known
        return lower, upper

    def _after_entry(self, lower: Floats, upper: Floats, entry: Floats) -> Floats:
        self._refuse(entry < 0, "entry", Note("data-negative-entry"))
        lower = np.where(np.isneginf(lower) & (entry > 0), np.minimum(entry, upper), lower)
        self._refuse((entry > lower) & np.isfinite(lower), "entry", Note("data-entry-after-time"))
        if (unseen := (entry == lower) & ((upper == lower) | np.isinf(upper))).any():
            self.warnings.append(Note("data-never-at-risk", rows=abridged(self.rows[unseen])))
        return np.where(unseen, np.nan, lower)

    def table(self, digest: str) -> Table:
        causes, second, failed = Causes([], np.empty(0), []), None, np.ones(len(self.rows))
        if "time" in self.roles:
            event = self._events()
            if "cause" in self.roles:
                causes = read_causes(self._coded("cause"), self.dataset.censored_value, event)
                event = np.minimum(causes.of_row + 1, 1)
            lower, upper = _right_censored(self._numbers("time"), failed if event is None else event)
        else:
            lower, upper = self._bounds()
        entry, count = self._numbers("entry", -np.inf), self._numbers("count", 1.0)
        self._refuse((count < 0) | (count % 1 > 0), "count", Note("data-count-not-whole"))
        if "entry" in self.roles:
            lower = self._after_entry(lower, upper, entry)
        if "second_time" in self.roles:
            event = self._events("second_")
            second = Observed(
                *_right_censored(self._numbers("second_time"), failed if event is None else event),
                entry,
                count,
            )
        return Table(
            source=self.source,
            checksum=digest,
            rows=self.rows,
            columns=self.columns,
            roles=self.roles,
            observed=Observed(lower, upper, entry, count),
            notes=self.notes,
            warnings=self.warnings + causes.warnings,
            causes=causes.names,
            cause=causes.of_row,
            second=second,
        )


def lifetimes_of(dataset: Dataset, source: str, cells: Cells, digest: str = "") -> Table:
    return _Reader(dataset, source, cells).table(digest)


def read_lifetimes(dataset: Dataset, path: Path) -> Table:
    return lifetimes_of(dataset, str(path), read_cells(path, dataset, dataset.roles.values()), checksum(path))
