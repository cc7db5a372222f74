"""Decides whether a column holds numbers or labels, without guessing at what is ambiguous."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sobrevida.data.cells import Texts, distinct, folded, tidy
from sobrevida.data.numbers import MARKS, is_grouped, number
from sobrevida.maths.arrays import Flags
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

MISSING = {
    "",
    "na",
    "n/a",
    "n.a.",
    "<na>",
    "nan",
    "nat",
    "null",
    "#n/a",
    "#n/d",
    "n/d",
    ".",
    "-",
    "--",
    "–",
    "—",
}
# Among labels these may mean something, but among numbers or outcomes they are gaps too.
UNKNOWN = {"?", "missing", "unknown", "nd", "n.d.", "ausente", "desconhecido", "ignorado", "#null!", "#nulo!"}
ROWS_SAMPLED = 500


@dataclass(frozen=True)
class Column:
    """Numbers, with NaN where one is missing; or indices of labels, among which a gap is the empty one."""

    stored: NDArray[Any]
    labels: list[str] | None = None
    # Labels that look like spoilt numbers have the index of a row at fault, and what is wrong with it.
    doubt: tuple[int, Note] | None = None
    # Shown by each analysis that uses the column.
    warning: Note | None = None
    # Whether the labels stand in a declared order. If not, an analysis sorts them.
    ordered: bool = False
    # For numbers that would lose something as labels, such as 1.1 and 1.10: the column as it is written.
    spelt: "Column | None" = None

    @property
    def as_labels(self) -> "Column":
        """The column to use as a group, a cluster or a factor. It may still be numeric."""
        return self.spelt or self

    @property
    def numeric(self) -> bool:
        return self.labels is None

    @cached_property
    def values(self) -> NDArray[Any]:
        return self.stored if self.labels is None else np.array(self.labels)[self.stored]

    @property
    def missing(self) -> Flags:
        return (
            np.isnan(self.stored)
            if self.labels is None
            else np.array([not label for label in self.labels])[self.stored]
        )


class Reading(NamedTuple):
    column: Column
    # The decimal mark, if the column's own values show it; "?" if they can be read with either.
    mark: str = ""
    grouped: bool = False


def gap_spellings(options: FileOptions) -> set[str]:
    return MISSING | set(map(folded, options.missing))


def _read_plain_numbers(texts: Texts, marks: str) -> Reading | None:
    """The common case of plain numbers, with no loop in Python."""
    present = (texts != "") & (texts != "NA")
    some = texts[:ROWS_SAMPLED][present[:ROWS_SAMPLED]].tolist()
    fitting = [mark for mark in marks if not np.isnan([number(text, mark) for text in some]).any()]
    if not some or not fitting:
        return None
    mark, texts = fitting[0], texts[present]
    # Python's own reader takes an underscore, and a point whatever the mark.
    forbidden = "_." if mark == "," or len(fitting) > 1 else "_"
    if any((np.strings.find(texts, sign) >= 0).any() for sign in forbidden):
        return None
    values = np.full(len(present), np.nan)
    try:
        values[present] = (np.strings.replace(texts, ",", ".") if mark == "," else texts).astype(float)
    except ValueError:
        return None
    if not np.isfinite(values[present]).all():
        return None
    return Reading(Column(values), mark if len(fitting) < len(marks) else "")


def _as_labels(texts: list[str], index: NDArray[Any], gaps: Collection[str], case_sensitive: bool) -> Column:
    """Texts that differ only in spacing, or in case, are one label, in its commonest spelling."""
    alike: dict[str, list[int]] = {}
    for place in np.argsort(-np.bincount(index), kind="stable").tolist():
        text = tidy(texts[place])
        alike.setdefault(
            "" if text.casefold() in gaps else text if case_sensitive else text.casefold(), []
        ).append(place)
    recoded, merged = np.empty(len(texts), np.int32), []
    for code, (key, places) in enumerate(alike.items()):
        recoded[places] = code
        if (
            key
            and len(places) > 1
            and len(spellings := dict.fromkeys(tidy(texts[place]) for place in places)) > 1
        ):
            merged.append(Note("data-spellings", spellings=spellings))
    warning = Note("data-labels-merged", groups=merged) if merged else None
    labels = [key and tidy(texts[places[0]]) for key, places in alike.items()]
    return Column(recoded[index], labels, warning=warning)


def read_column(texts: Texts, options: FileOptions, marks: str = ".,") -> Reading:
    """Reads a column as numbers if it can, and else as labels. `marks` are the decimal marks to try."""
    if not options.missing and (quick := _read_plain_numbers(texts, marks)):
        return quick
    gaps, (written, index) = gap_spellings(options), distinct(texts)
    tidied = [text if text.isascii() else tidy(text) for text in written]
    present = np.array([text.casefold() not in gaps for text in tidied])
    readings = {mark: np.where(present, [number(text, mark) for text in tidied], np.nan) for mark in marks}
    best = max(marks, key=lambda mark: np.isfinite(readings[mark]).sum())
    read = np.isfinite(readings[best])
    others = [place for place in np.flatnonzero(present & ~read) if tidied[place].casefold() not in UNKNOWN]
    if others or (present.any() and not read.any()):
        column = _as_labels(written, index, gaps, options.case_sensitive)
        if any(np.isfinite(values).any() for values in readings.values()):
            fault = Note("data-stray-text", text=written[others[0]])
            column = replace(column, doubt=(int(np.argmax(index == others[0])), fault))
        return Reading(column)
    rivals = [
        values for mark, values in readings.items() if mark != best and (np.isfinite(values) == read).all()
    ]
    if rivals and len(unclear := np.flatnonzero(read & (rivals[0] != readings[best]))):
        text = written[unclear[0]]
        mark, other = ".," if "." in text else ",."
        fault = Note("data-ambiguous-mark", text=text, mark=mark, other=other)
        column = replace(
            _as_labels(written, index, gaps, True), doubt=(int(np.argmax(index == unclear[0])), fault)
        )
        return Reading(column, "?")
    grouped = any(is_grouped(text, best) for text in tidied)
    shown_mark = best if len(marks) > 1 and not rivals else ""
    return Reading(Column(readings[best][index]), shown_mark, grouped)


def _read_with_file_mark(
    texts: Texts, options: FileOptions, shown: set[str], points_are_decimal: bool
) -> Reading | None:
    """A column that can be read with either mark takes the one that the file's other columns show."""
    if len(shown) == 1:
        return read_column(texts, options, *shown)
    if shown or not points_are_decimal or (np.strings.find(texts, ",") >= 0).any():
        return None
    reading = read_column(texts, options, ".")
    whole = reading.column.stored[np.strings.find(texts, ".") < 0]
    if (whole >= 100).any() and not (whole >= 1000).any():
        warning = Note("data-points-read-as-decimal")
        return reading._replace(column=replace(reading.column, warning=warning))
    return reading


def read_columns(
    columns: Mapping[str, Texts], options: FileOptions, points_are_decimal: bool
) -> tuple[dict[str, Column], list[Note]]:
    """The columns, and notes on the decimal marks and the grouping that were detected in them."""
    readings = {name: read_column(texts, options, options.decimal or ".,") for name, texts in columns.items()}
    shown, notes = {reading.mark for reading in readings.values()} & set(MARKS), []
    for name in [name for name, reading in readings.items() if reading.mark == "?"]:
        if settled := _read_with_file_mark(columns[name], options, shown, points_are_decimal):
            readings[name] = settled
            if "," in shown:
                notes.append(Note("data-takes-decimal-comma", column=name))
    if commas := [name for name, reading in readings.items() if reading.mark == ","]:
        notes.append(Note("data-decimal-comma", columns=commas))
    if grouped := [name for name, reading in readings.items() if reading.grouped]:
        notes.append(Note("data-thousands-grouped", columns=grouped))
    return {name: reading.column for name, reading in readings.items()}, notes
