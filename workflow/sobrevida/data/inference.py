"""Decides whether a column holds numbers or labels, without guessing at what is ambiguous."""

from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from sobrevida.data.columns import Column
from sobrevida.data.labels import EXACT, numbers_as_written, read_labels
from sobrevida.data.limits import LIMITS
from sobrevida.data.numbers import MARKS, is_grouped, number
from sobrevida.data.raw import Numbers, RawColumn, Written
from sobrevida.data.spellings import UNKNOWN, gap_spellings, kept_spellings, tidy
from sobrevida.maths.arrays import Floats
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

ROWS_SAMPLED = 500
FEW_LEVELS = 12


def _number_gaps(options: FileOptions) -> set[str]:
    return gap_spellings(options) | (UNKNOWN - kept_spellings(options))


def _without_codes(values: Floats, options: FileOptions) -> Floats:
    """A code for a gap, such as -999, is one however its decimals are written."""
    codes = [code for text in options.missing if not np.isnan(code := number(text, options.decimal or "."))]
    return np.where(np.isin(values, codes), np.nan, values) if codes else values


def read_plain_numbers(raw: RawColumn, options: FileOptions, marks: str) -> Column | None:
    """The common case of numbers and gaps, with no loop in Python. None for any other."""
    if isinstance(raw, Numbers):
        values = raw.values.astype(float, copy=False)
        return None if np.isinf(values).any() else Column(_without_codes(values, options))
    if not isinstance(raw, Written):
        return None
    texts, gaps = raw.texts, _number_gaps(options)
    sampled = texts.take(np.arange(len(raw))[thinned(len(raw), ROWS_SAMPLED)]).to_pylist()
    some = [text for text in sampled if text.casefold() not in gaps]
    fitting = [mark for mark in marks if not np.isnan([number(text, mark) for text in some]).any()]
    if not some or not fitting:
        return None
    mark = fitting[0]
    if (mark == "," or len(fitting) > 1) and pc.any(pc.match_substring(texts, ".")).as_py():
        return None
    if mark == ",":
        texts = pc.replace_substring(texts, ",", ".")
    spellings = {spell(gap) for gap in gaps for spell in (str, str.upper, str.title)} | set(options.missing)
    gap = pc.is_in(raw.texts, pa.array(sorted(spellings), texts.type))
    try:
        numbers = (pc.if_else(gap, None, texts) if pc.any(gap).as_py() else texts).cast(pa.float64())
    except pa.ArrowInvalid:
        return None
    values = numbers.to_numpy(zero_copy_only=False)
    if np.isinf(values).any():
        return None
    return Column(_without_codes(values, options), mark=mark if len(fitting) < len(marks) else "")


def _read_carefully(raw: RawColumn, options: FileOptions, marks: str) -> Column:
    gaps, (written, index) = gap_spellings(options), raw.distinct
    tidied = list(map(tidy, written))
    present = np.array([text.casefold() not in gaps for text in tidied])
    readings = {mark: np.where(present, [number(text, mark) for text in tidied], np.nan) for mark in marks}
    best = max(marks, key=lambda mark: np.isfinite(readings[mark]).sum())
    read, gaps = np.isfinite(readings[best]), _number_gaps(options)
    others = [place for place in np.flatnonzero(present & ~read) if tidied[place].casefold() not in gaps]
    if others or (present.any() and not read.any()):
        column = read_labels(raw, options)
        if any(np.isfinite(values).any() for values in readings.values()):
            fault = Note("data-stray-text", text=written[others[0]])
            column = replace(column, doubt=(int(np.argmax(index == others[0])), fault))
        return column
    rivals = [
        values for mark, values in readings.items() if mark != best and (np.isfinite(values) == read).all()
    ]
    if rivals and len(unclear := np.flatnonzero(read & (rivals[0] != readings[best]))):
        text = written[unclear[0]]
        mark, other = ".," if "." in text else ",."
        fault = Note("data-ambiguous-mark", text=text, mark=mark, other=other)
        doubt = int(np.argmax(index == unclear[0])), fault
        return replace(read_labels(raw, options, case_sensitive=True), doubt=doubt, mark="?")
    return Column(
        _without_codes(readings[best], options)[index],
        mark=best if len(marks) > 1 and not rivals else "",
        grouped=any(is_grouped(text, best) for text in tidied),
    )


def read_column(raw: RawColumn, options: FileOptions, marks: str = ".,") -> Column:
    """As numbers if it can be, and else as labels. `marks` are the decimal marks to try."""
    return read_plain_numbers(raw, options, marks) or _read_carefully(raw, options, marks)


def with_file_mark(
    raw: RawColumn, options: FileOptions, shown: set[str], points_are_decimal: bool
) -> Column | None:
    """A column that can be read with either mark takes the one that the file's other columns show."""
    shown = shown & set(MARKS)
    if len(shown) == 1:
        return replace(read_column(raw, options, *shown), takes_comma="," in shown)
    written, index = raw.distinct
    if shown or not points_are_decimal or any("," in text for text in written):
        return None
    column = read_column(raw, options, ".")
    whole = column.stored[np.array(["." not in text for text in written])[index]]
    if (whole >= 100).any() and not (whole >= 1000).any():
        return replace(column, warning=Note("data-points-read-as-decimal"))
    return column


def with_spelling(raw: RawColumn, column: Column) -> Column:
    """Keeps a numeric column's own labels too, where its numbers would merge or misname them."""
    if not column.numeric or column.grouped or (isinstance(raw, Numbers) and raw.values.dtype == float):
        return column
    values = column.stored
    some = values[thinned(len(values), 4 * LIMITS["levels"])]
    if (some % 1 > 0).any() and len(np.unique(some)) > LIMITS["levels"]:
        return column  # measurements
    present = values[~np.isnan(values)]
    too_long, different = bool((np.abs(present) >= EXACT).any()), pc.count_distinct(present).as_py()
    if not too_long and (not isinstance(raw, Written) or pc.count_distinct(raw.texts).as_py() == different):
        return column
    spelt = numbers_as_written(raw, values)
    if spelt.warning and different <= FEW_LEVELS:  # likely labels, so it is said even of a slope
        return replace(column, spelt=replace(spelt, warning=None), warning=spelt.warning)
    return replace(column, spelt=spelt) if too_long or spelt.warning else column
