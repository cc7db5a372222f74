"""Reads a data set's times in one unit, whether they are numbers, durations or pairs of dates."""

from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from sobrevida.data.columns import Column
from sobrevida.data.dates import COMPACT, ORDERS, are_compact_dates, read_date, read_dates
from sobrevida.data.measures import Measure, in_unit
from sobrevida.data.numbers import number
from sobrevida.data.raw import Dates, Durations, RawColumn, Written
from sobrevida.data.reader import Reader
from sobrevida.data.table import abridged
from sobrevida.data.units import HOURS, life_unit, life_unit_in
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Flags, Floats
from sobrevida.notes import Note, sentences
from sobrevida.study.dataset import Dataset

TIME_ROLES = ("time", "second_time", "lower", "upper", "entry")
# Databases end a life that goes on in a year such as 2099 or 9999. A real end is not both after the first of
# these, late in 2049, and as long as the second after the last start.
LAST_LIKELY_DAY = 29_200
LONGEST_WAIT = 20 * 365
_STRAY = ("data-stray-text", "data-stray-unit")


def are_placeholders(start: Floats, end: Floats) -> Flags:
    return end > np.fmax(LAST_LIKELY_DAY, np.fmax.reduce(start) + LONGEST_WAIT)


def _rescaling_note(multiplier: float, divisor: float) -> Note:
    if divisor == 1:
        return Note("data-times-multiplied", multiplier=multiplier)
    if multiplier == 1:
        return Note("data-times-divided", divisor=divisor)
    return Note("data-times-multiplied-and-divided", multiplier=multiplier, divisor=divisor)


def _has_some_leading_plus(raw: RawColumn) -> bool:
    if not isinstance(raw, Written):
        return False
    signed = pc.starts_with(raw.texts, "+")
    return bool(pc.any(signed).as_py() and not pc.all(signed).as_py())


class Times:
    """A pair of dates adds the role `time` to `roles`."""

    def __init__(self, reader: Reader, dataset: Dataset, roles: dict[str, str]) -> None:
        self.reader, self.dataset, self.roles = reader, dataset, roles
        self.notes: list[Note] = []
        self.warnings: list[Note] = []
        # Units that ended after the cut-off, and so had not failed by then, whatever else is said of them.
        self.outlasting: Flags | None = None
        self.unborn = np.zeros(len(reader.rows), bool)
        measured = TIME_ROLES if "start" in roles else (*TIME_ROLES, "last_seen")
        self.measures = {role: self._measure(role) for role in measured if role in roles}
        if "start" in roles:
            self.measures = {"time": self._between_dates(), **self.measures}
        self.unit = self._settle_unit()
        if "last_seen" in self.measures:
            self._censor_when_last_seen()
        if dataset.multiply_by != dataset.divide_by:
            self.notes.append(_rescaling_note(dataset.multiply_by, dataset.divide_by))

    def _measure(self, role: str) -> Measure:
        name = self.roles[role]
        measure = self.reader.measure(name, unbounded=role == "upper")
        if role == "time" and (doubt := measure.column.doubt) and doubt[1].code in _STRAY:
            advised = doubt[0], sentences([doubt[1], Note("data-how-to-mark-running")])
            measure = measure._replace(column=replace(measure.column, doubt=advised))
        self.reader.numbers(name, measure)
        self.notes += measure.notes
        if measure.column.warning:
            self.warnings.append(Note("data-in-column", column=name, warning=measure.column.warning))
        if role not in ("time", "second_time"):
            self.reader.refuse_marks(name, measure.above, measure.below)
        elif measure.above is not None:
            self.notes.append(Note("data-plus-marks-censoring", column=name, count=measure.above.sum()))
        if role == "time" and _has_some_leading_plus(self.reader.raw(name)):
            self.warnings.append(Note("data-leading-plus", column=name))
        if measure.below is not None:
            self.notes.append(Note("data-marked-left-censored", column=name, count=measure.below.sum()))
        return measure

    def _settle_unit(self) -> str:
        """Converts the columns whose unit is known to one, which is the declared one if they can be."""
        dataset, first = self.dataset, next(iter(self.measures))
        rescaled = dataset.multiply_by != dataset.divide_by
        declared = None if rescaled or not dataset.time_unit else life_unit(dataset.time_unit)
        shown, named = self.measures[first].unit, life_unit_in(self.roles[first])
        target = declared if declared in HOURS else shown or named
        for role, measure in self.measures.items():
            if measure.unit in HOURS and target in HOURS and measure.unit != target:
                values = in_unit(measure.column.stored, measure.unit, target)
                self.measures[role] = measure._replace(column=replace(measure.column, stored=values))
                self.notes.append(Note("data-units-converted", column=self.roles[role], unit=target))
        if declared and (own := shown or named) and own != declared and not {shown, declared} <= HOURS.keys():
            self.warnings.append(
                Note("data-unit-contradicted", column=self.roles[first], own=own, unit=declared)
            )
        if shown and "start" not in self.roles and not rescaled and not dataset.time_unit:
            self.notes.append(Note("data-time-unit", unit=shown))
            raw = self.reader.raw(self.roles[first])
            if isinstance(raw, Durations) and not raw.is_clock and shown != named:
                self.warnings.append(Note("data-duration-unit", column=self.roles[first], unit=shown))
        return dataset.time_unit or ("" if rescaled else target or "")

    def _unended(self, ends: Floats, last_seen: Floats) -> Flags:
        unended = np.isnan(ends) & ~np.isnan(last_seen)
        self.notes.append(Note("layouts-last-seen", count=unended.sum(), column=self.roles["last_seen"]))
        return unended

    def _censor_when_last_seen(self) -> None:
        time, last_seen = self.measures["time"], self.measures["last_seen"].column.stored
        running = self._unended(time.column.stored, last_seen)
        column = replace(time.column, stored=np.where(running, last_seen, time.column.stored))
        above = running if time.above is None else running | time.above
        self.measures["time"] = time._replace(column=column, above=above)

    def _numbered_ends(self, moments: list[Floats], declared: bool) -> tuple[list[Floats], float, Note, None]:
        first, second, until = self.roles["start"], self.roles["end"], self.dataset.observed_until
        if not declared:
            self.warnings.append(Note("dates-are-plain-numbers", start=first, end=second))
        if np.isnan(last := number((until or "").replace(",", "."), ".")) and until:
            raise InputError(
                Note(
                    "dates-cut-off-not-a-number",
                    source=self.reader.source,
                    text=until,
                    start=first,
                    end=second,
                )
            )
        return moments, last, Note("dates-times-by-subtraction", start=first, end=second), None

    def _ends(self) -> tuple[list[Floats], float, Note, str | None]:
        """The starts, the ends and any `last_seen`; the cut-off; how they were read; and their unit."""
        reader, until = self.reader, self.dataset.observed_until
        names = [self.roles[role] for role in ("start", "end", "last_seen") if role in self.roles]
        first, second = names[:2]
        pattern, kinds = self.dataset.date_format, {reader.types.get(name) for name in names}
        dated = "date" in kinds or any(isinstance(reader.raw(name), Dates) for name in names)
        if not pattern and not dated and all(reader.column(name).numeric for name in names):
            moments = [reader.column(name).values for name in names]
            if kinds != {None} or not are_compact_dates(np.concatenate(moments)):
                return self._numbered_ends(moments, declared=None not in kinds)
            pattern = COMPACT
        moments, ways = read_dates([reader.coded(name) for name in names], pattern)
        last = read_date(until, ways) if until else np.nan
        if until and np.isnan(last):
            raise InputError(Note("dates-cut-off-unreadable", source=reader.source, text=until))
        order = ways[0] if len(ways) == 1 and ways[0] in ORDERS else "either"
        return moments, last, Note("dates-times-in-days", start=first, end=second, first=order), "days"

    def _between_dates(self) -> Measure:
        (start, end, *last_seen), last, note, unit = self._ends()
        seen_running = np.zeros(len(end), bool)
        if last_seen:
            seen_running = self._unended(end, last_seen[0])
            end = np.where(seen_running, last_seen[0], end)
        reader, names, until = (
            self.reader,
            (self.roles["start"], self.roles["end"]),
            self.dataset.observed_until,
        )
        unended, notes = np.isnan(end) & ~np.isnan(start), [note]
        reader.refuse(end < start, names[1], Note("dates-end-before-start", start=names[0]))
        if np.isnan(last):
            # To drop these would take out just the units that last longest.
            reader.refuse(unended, names[1], Note("dates-no-end"))
            if unit:
                reader.refuse(are_placeholders(start, end), names[1], Note("dates-end-is-a-placeholder"))
        # The cut-off's own day counts to its end.
        late = end >= last + 1 if unit and last % 1 == 0 else end > last
        self.unborn = (start > last) & (unended | late)
        if unended.any():
            notes.append(Note("dates-censored-on", count=unended.sum(), date=until))
        if (outlasting := late & ~self.unborn).any():
            self.outlasting = outlasting
            rows = abridged(reader.rows[outlasting])
            self.warnings.append(Note("dates-ended-later", count=outlasting.sum(), date=until, rows=rows))
        if self.unborn.any():
            self.warnings.append(
                Note("dates-began-later", date=until, rows=abridged(reader.rows[self.unborn]))
            )
        self.notes.append(sentences(notes))
        self.roles["time"] = f"{names[1]} − {names[0]}"
        running = unended | late
        times = np.where(self.unborn, np.nan, np.round(np.where(running, last, end) - start, 9))
        running |= seen_running
        return Measure(Column(times), unit, running if running.any() else None)

    @property
    def columns(self) -> dict[str, Column]:
        return {self.roles[role]: measure.column for role, measure in self.measures.items()}

    def values(self, role: str) -> Floats:
        values, dataset = self.measures[role].column.stored, self.dataset
        if dataset.multiply_by == dataset.divide_by == 1:
            return values
        return values * dataset.multiply_by / dataset.divide_by
