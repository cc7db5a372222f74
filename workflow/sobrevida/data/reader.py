"""Reads the columns of one source as they are asked for: as covariates, as times, or as outcomes."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.columns import Column
from sobrevida.data.dates import read_dates
from sobrevida.data.inference import read_column, read_plain_numbers, with_file_mark, with_spelling
from sobrevida.data.labels import find_level, in_order, numbers_as_written, read_labels
from sobrevida.data.measures import Measure, common_unit, in_unit, split, whole_days
from sobrevida.data.outcomes import Coded
from sobrevida.data.raw import Dates, Durations, Factor, RawColumn, Written
from sobrevida.data.spellings import (
    DASHES,
    UNKNOWN,
    folded,
    gap_spellings,
    kept_spellings,
    starts_like_a_value,
)
from sobrevida.data.table import cell_fault, find_column, numbers_of
from sobrevida.data.units import HOURS, life_unit, life_unit_in
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.notes import Note
from sobrevida.study.dataset import Dataset, FileOptions


def _quoting_whole_cells(column: Column, texts: list[str], index: Integers) -> Column:
    """For a column that was read without its cells' suffixes, and is at fault."""
    if column.mark == "?":
        return column
    row = column.doubt[0] if column.doubt else int(np.argmin(column.missing))
    text = texts[index[row]]
    fault = Note("data-stray-text", text=text) if column.doubt else Note("data-not-a-number", text=text)
    if text.startswith("#"):
        fault = Note("data-spreadsheet-error", text=text)
    return replace(column, doubt=(row, fault))


class Reader:
    def __init__(self, source: str, cells: Cells, options: FileOptions) -> None:
        self.source, self.cells, self.options = source, cells, options
        self.rows, self.marks = cells.rows, options.decimal or ".,"
        self.dataset = dataset = options if isinstance(options, Dataset) else None
        self.types = {self.find(name): kind for name, kind in (dataset.types if dataset else {}).items()}
        self.orders = {self.find(name): own for name, own in (dataset.level_order if dataset else {}).items()}

    def find(self, name: str) -> str:
        return find_column(self.source, self.cells.columns, name)

    def place(self, name: str) -> Note:
        return Note("data-column-of", source=self.source, column=name)

    def refuse(self, faulty: Flags, name: str, message: Note) -> None:
        if faulty.any():
            raise cell_fault(self.source, list(dict.fromkeys(self.rows[faulty].tolist())), name, message)

    def raw(self, name: str) -> RawColumn:
        if faults := self.cells.unreadable.get(name):
            for row in self.rows[np.isin(self.rows, list(faults))][:1].tolist():
                raise cell_fault(self.source, [row], name, faults[row])
        return self.cells.columns[name]

    @cached_property
    def _shown_marks(self) -> set[str]:
        columns = self.cells.columns.values()
        return {read_column(raw, self.options).mark for raw in columns if isinstance(raw, Written)}

    def _inferred(self, raw: RawColumn) -> Column:
        column = read_column(raw, self.options, self.marks)
        if column.mark == "?":
            return (
                with_file_mark(raw, self.options, self._shown_marks, self.cells.points_are_decimal) or column
            )
        return column

    def _labels(self, name: str) -> Column:
        raw = self.raw(name)
        if not isinstance(raw, Factor | Dates | Durations) and (column := self._inferred(raw)).numeric:
            return replace(numbers_as_written(raw, column.stored, column.grouped), warning=None)
        return read_labels(raw, self.options)

    def column(self, name: str) -> Column:
        """As a covariate or a group."""
        raw, kind = self.raw(name), self.types.get(name)
        if name in self.orders:
            column = self._labels(name)
            levels = [find_level(self.place(name), column.labels or [], one) for one in self.orders[name]]
            return in_order(column, levels)
        if kind == "label":
            return self._labels(name)
        if kind == "date" or (isinstance(raw, Dates) and (raw.is_number or kind)):
            return Column(self.days(name), spelt=read_labels(raw, self.options))
        if kind or isinstance(raw, Durations):
            measure = self.measure(name)
            self.refuse_marks(name, measure.above, measure.below)
            return replace(measure.column, stored=self.numbers(name, measure))
        if isinstance(raw, Factor | Dates):
            return read_labels(raw, self.options)
        return with_spelling(raw, self._inferred(raw))

    def days(self, name: str) -> Floats:
        return read_dates([self.coded(name)], self.dataset.date_format if self.dataset else None).days[0]

    def coded(self, name: str, unknown_is_gap: bool = True, values: Collection[str] = ()) -> Coded:
        """`values` are those that the study names, which are no gaps here. Nor is a minus, beside a plus."""
        unknown = UNKNOWN - kept_spellings(self.options) if unknown_is_gap else set()
        named = set(map(folded, values))
        gaps = (gap_spellings(self.options) | unknown) - named - (DASHES if "+" in named else set())
        return Coded(self.source, name, self.raw(name), self.rows, gaps)

    def numbers(self, name: str, measure: Measure) -> Floats:
        return numbers_of(self.source, name, measure.column, self.rows)

    def refuse_marks(self, name: str, *marks: Flags | None) -> None:
        for marked in marks:
            if marked is not None:
                self.refuse(marked, name, Note("data-marked-as-censored"))

    def counts(self, name: str) -> Floats:
        measure = self.measure(name)
        self.refuse_marks(name, measure.above, measure.below)
        counts = self.numbers(name, measure)
        self.refuse((counts < 0) | (counts % 1 > 0), name, Note("data-count-not-whole"))
        return counts

    def measure(self, name: str, unbounded: bool = False) -> Measure:
        """As a number that may have a unit, or a mark of censoring. Its column has labels if it is not."""
        raw, stated = self.raw(name), self.cells.units.get(name)
        stated = stated and (life_unit(stated) or stated)
        if isinstance(raw, Durations):
            unit = stated or life_unit_in(name) or ""
            if unit not in HOURS:
                unit = "days" if whole_days(raw.values) and not raw.is_clock else "hours"
            return Measure(Column(in_unit(raw.values, "hours", unit)), unit)
        if column := read_plain_numbers(raw, self.options, self.marks):
            return Measure(column, stated)
        if isinstance(raw, Dates):
            doubt = int(np.argmin(np.isnan(raw.values))), Note("data-date-for-a-number")
            return Measure(replace(read_labels(raw, self.options), doubt=doubt))
        return self._split_measure(name, raw, stated, unbounded)

    def _split_measure(self, name: str, raw: RawColumn, stated: str | None, unbounded: bool) -> Measure:
        texts, index = raw.distinct
        named = stated or life_unit_in(name)
        in_minutes = named == "minutes" or "mm:ss" in f"{name} {stated}".casefold().replace("h:mm", "")
        parts = [split(text, unbounded, in_minutes) for text in texts]
        column = self._inferred(Written.of(part.number for part in parts).take(index))
        if not column.numeric:
            return Measure(_quoting_whole_cells(column, texts, index))
        side = np.array([part.side for part in parts])[index]
        above, below = (marked if marked.any() else None for marked in (side > 0, side < 0))
        valued = [place for place, part in enumerate(parts) if starts_like_a_value(part.number)]
        if not any(parts[place].unit for place in valued):
            return Measure(column, stated, above, below)
        units = [parts[place].unit for place in valued]
        if (unit := common_unit(units, np.bincount(index)[valued], named)) is None:
            rarest = min((place for place in valued if parts[place].unit), key=np.bincount(index).__getitem__)
            doubt = int(np.argmax(index == rarest)), Note("data-stray-unit", text=texts[rarest])
            return Measure(replace(read_labels(raw, self.options), doubt=doubt))
        own = [part.unit or named or unit for part in parts]
        factors = np.array(
            [in_unit(np.array(1.0), one, unit) if one in {*units, named} else 1.0 for one in own]
        )
        values = (column.stored + np.array([part.fraction for part in parts])[index]) * factors[index]
        clocks = {part.unit for part in parts if part.is_clock}
        notes = [Note("data-clock-times", column=name, unit=own) for own in sorted(clocks)]
        if (factors[valued] != 1).any():
            notes.append(Note("data-units-converted", column=name, unit=unit))
        return Measure(replace(column, stored=values), unit, above, below, notes)
