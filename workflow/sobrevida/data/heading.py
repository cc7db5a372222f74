"""Finds a table's names among the titles above it, and any row of units or further names below them."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from sobrevida.data.cells import TextRecord
from sobrevida.data.dates import looks_like_a_date
from sobrevida.data.limits import check_limit
from sobrevida.data.spellings import MISSING, UNKNOWN, folded, plain_words, starts_like_a_value, tidy
from sobrevida.data.units import is_unit, life_unit_in, stated_unit
from sobrevida.errors import InputError
from sobrevida.notes import Note

ROWS_SEARCHED = 60
# As in 0/1 and 1 = died.
_LEGEND = re.compile(r"\d ?/ ?\d$|\d ?[=:-] ?[^\W\d]{2}.*|\d ?= ?\w.*")


class Heading(NamedTuple):
    line: int
    # One for each cell of a row. A column with no name is not read.
    names: list[str]
    # The index of the first record of data.
    body: int
    notes: list[Note]
    units: dict[str, str]
    # The rows under the names that hold no unit.
    skipped: list[int]
    # Whether the names look like a row of data.
    doubtful: bool = False


def named_header(records: Sequence[tuple[int, Sequence[object]]], names: Collection[str]) -> int | None:
    """The index of the first record that has all these names."""
    wanted = set(map(folded, names))
    for index, (_, cells) in enumerate(records):
        if wanted and wanted <= {folded(str(cell)) for cell in cells}:
            return index
    return None


def _filled(record: TextRecord) -> list[str]:
    return [cell for cell in record[1] if cell.strip()]


def likely_header(records: Sequence[TextRecord]) -> int:
    """The index of the first record that is about as full as the table, and is not a label with a value."""
    counts = [len(_filled(record)) for record in records]
    usual = np.median(counts[len(counts) // 2 :])
    full = [index for index, count in enumerate(counts) if count >= min(max(usual - 1, 2), usual)]
    return next(
        (index for index in full[:5] if not _filled(records[index])[0].strip().endswith(":")), full[0]
    )


def _is_title(record: TextRecord) -> bool:
    first, *others = _filled(record) or [""]
    return not others and " " in first and not starts_like_a_value(first)


def _is_gap(text: str) -> bool:
    return folded(text) in MISSING | UNKNOWN


def _column(records: Sequence[TextRecord], place: int) -> list[str]:
    return [tidy(cells[place]) for _, cells in records if place < len(cells) and not _is_gap(cells[place])]


def value_columns(records: Sequence[TextRecord]) -> list[int]:
    """The places of the columns that hold mostly numbers or dates."""
    width = max((len(cells) for _, cells in records), default=0)
    columns = (_column(records, place) for place in range(width))
    return [
        place for place, texts in enumerate(columns) if sum(map(starts_like_a_value, texts)) > len(texts) / 2
    ]


def is_rule(cells: Sequence[str]) -> bool:
    """A line that is drawn across the table. A dash or two are only gaps."""
    drawn = "".join(cells)
    return len(drawn) > 2 and not drawn.strip("-=_+|` ")


def _is_value_among(text: str, column: Sequence[str]) -> bool:
    """A name may begin with a digit too, as 5y_status does, but its words are not those of the values."""
    words = {word for cell in column for word in plain_words(cell)}
    return starts_like_a_value(text) and (
        looks_like_a_date(text) or all(word.isdigit() or word in words | {"e"} for word in plain_words(text))
    )


def looks_like_data(header: Sequence[str], body: Sequence[TextRecord]) -> bool:
    """Whether each column of values has a value for its name too. Columns may be numbered, though."""
    places = [place for place in value_columns(body) if place < len(header) and header[place]]
    filled = [cell for cell in header if cell]
    numbered = any(filled == list(map(str, range(first, first + len(filled)))) for first in (0, 1))
    valued = all(_is_value_among(header[place], _column(body, place)) for place in places)
    return bool(places) and valued and not numbered


def _padded(cells: Sequence[str], width: int) -> list[str]:
    return [*map(tidy, cells), *[""] * (width - len(cells))]


def _lacks_names(names: Sequence[str], body: Sequence[TextRecord]) -> bool:
    """Whether some column of data has no name of its own."""
    width = max((len(cells) for _, cells in body), default=0)
    used = [name for place, name in enumerate(_padded(names, width)) if name or _column(body, place)]
    return "" in used or len(set(used)) < len(used)


def _combined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """The lower name, with the one that spans it where it is not enough."""
    width = max(len(upper), len(lower))
    upper, lower = _padded(upper, width), _padded(lower, width)
    names, spanning, uses = [], "", Counter(lower)
    for above, below in zip(upper, lower, strict=True):
        spanning = above or spanning
        names.append(tidy(f"{spanning} {below}") if below and uses[below] > 1 else below or above)
    return names


def _words_over_values(row: Sequence[str], body: Sequence[TextRecord]) -> list[str]:
    """What a row has over the columns of values; nothing, if it could be a row of data with a typo."""
    filled = [(place, cell) for place, cell in enumerate(row) if not _is_gap(cell)]
    for place, cell in filled:
        is_value = starts_like_a_value(cell) and not _LEGEND.fullmatch(cell) and not is_unit(cell)
        if is_value or cell in _column(body, place):
            return []
    places = value_columns(body)
    return [cell for place, cell in filled if place in places]


def _describes(row: Sequence[str], words: Sequence[str], body: Sequence[TextRecord]) -> bool:
    """Whether a row has words over every column of values, and is no unit with a remark for its time."""
    places = value_columns(body)
    if len(words) < len(places) or not all(re.search(r"[^\W\d]{3}", word) for word in words):
        return False
    labels = [_column(body, place) for place, cell in enumerate(row) if cell and place not in places]
    return len(words) > 1 or (bool(words) and any(len(set(texts)) < len(texts) for texts in labels))


def _spanning_units(upper: Sequence[str], names: Sequence[str]) -> dict[str, str]:
    """As when Time (h) stands over From and To."""
    units, unit = {}, None
    for above, name in zip(_padded(upper, len(names)), names, strict=False):
        unit = life_unit_in(above) if above else unit
        if unit and name and not life_unit_in(name):
            units[name] = unit
    return units


def _above_data(first: Sequence[TextRecord], index: int) -> int:
    """The row above, if this one is data and that has names for some of its columns."""
    (line, cells), above = first[index], first[index - 1]
    is_next = index > 0 and above[0] == line - 1 and len(above[1]) == len(cells)
    if is_next and not _is_title(above) and looks_like_data(list(map(tidy, cells)), first[index + 1 :]):
        return index - 1
    return index


def _header_index(
    source: object, first: Sequence[TextRecord], names: Collection[str], header_row: int | None
) -> int:
    if header_row is None:
        found = named_header(first, names)
        return _above_data(first, likely_header(first)) if found is None else found
    for index, (line, _) in enumerate(first):
        if line == header_row:
            return index
    raise InputError(Note("data-header-row-blank", source=source, row=header_row))


def _with_rows_below(heading: Heading, first: Sequence[TextRecord], wanted: Collection[str]) -> Heading:
    """Takes in the next row, for as long as it holds units or names."""
    while heading.body + 1 < len(first) and len(heading.skipped) < 2:
        (line, cells), body = first[heading.body], first[heading.body + 1 :]
        row = _padded(cells, len(heading.names))
        words, names, units = _words_over_values(row, body), heading.names, heading.units
        combined = _combined(names, row)
        keeps_wanted = named_header([(line, combined)], wanted) is not None or not wanted
        if is_rule(row):
            note = Note("data-rule-row", row=line)
        elif any(map(is_unit, words)) and not (keeps_wanted and _lacks_names(names, body)):
            units = {name: stated_unit(unit) for name, unit in zip(names, row, strict=False) if is_unit(unit)}
            note = Note("data-units-row", row=line)
        elif words and _lacks_names(names, body) and not _lacks_names(combined, body):
            found = named_header([(line, names)], wanted) is not None
            names, note = names if found and not keeps_wanted else combined, Note("data-names-row", row=line)
            units = _spanning_units(heading.names, names)
        elif _describes(row, words, body):
            units = {
                name: unit for name, text in zip(names, row, strict=False) if (unit := life_unit_in(text))
            }
            note = Note("data-descriptions-row", row=line)
        else:
            break
        heading = Heading(
            heading.line, names, heading.body + 1, [*heading.notes, note], units, [*heading.skipped, line]
        )
    return heading


def _naming_the_unnamed(heading: Heading, body: Sequence[TextRecord]) -> Heading:
    """A column with no name is data if its values repeat, or if it is full and is not the rows' names.
    Anything else is a remark in the margin."""
    names = _padded(heading.names, max(len(cells) for _, cells in body))
    notes, is_first = list(heading.notes), True
    for place, name in enumerate(names):
        texts, given = _column(body, place), f"column_{place + 1}"
        is_data = len(texts) >= 2 * len(set(texts)) > 0 or (len(texts) == len(body) and not is_first)
        if not name and is_data and given not in names and place < len(heading.names):
            names[place] = given
            notes.append(Note("data-column-named", place=place + 1, name=given))
        is_first &= not texts
    return heading._replace(names=names[: len(heading.names)], notes=notes)


def find_heading(
    source: object, first: Sequence[TextRecord], wanted: Collection[str], header_row: int | None
) -> Heading:
    """`wanted` are names that the table must have. With a `header_row` of 0, the columns are numbered."""
    if first and header_row == 0:
        width = max(len(cells) for _, cells in first)
        titles = takewhile(lambda record: width > 1 and _is_title(record), first[:-1])
        start, names = len(list(titles)), [f"column_{place + 1}" for place in range(width)]
        notes = [Note("data-titles-skipped", row=first[start][0])] if start else []
        return Heading(first[start][0], names, start, notes, {}, [])
    start = _header_index(source, first, wanted, header_row) if first else 0
    if len(first) < start + 2:
        raise InputError(Note("data-no-rows", source=source))
    (line, cells), body = first[start], first[start + 1 :]
    names = list(map(tidy, cells))
    check_limit(source, "columns", len(set(names) - {""}))
    notes = [Note("data-rows-skipped", row=line)] if start else []
    units: dict[str, str] = {}
    if start and first[start - 1][0] == line - 1 and _lacks_names(names, body):
        combined = _combined(first[start - 1][1], names)
        if len(_filled(first[start - 1])) > 1 and not _lacks_names(combined, body):
            names, notes = combined, [Note("data-names-row", row=line)]
            units = _spanning_units(first[start - 1][1], names)
    heading = _with_rows_below(Heading(line, names, start + 1, notes, units, []), first, wanted)
    doubtful = header_row is None and looks_like_data(heading.names, first[heading.body :])
    if doubtful and named_header([(line, heading.names)], wanted) is None:
        raise InputError(Note("data-no-header", source=source, row=line))
    for name, uses in Counter(heading.names).items():
        if name and uses > 1:
            raise InputError(Note("data-repeated-column", source=source, row=line, column=name))
    return _naming_the_unnamed(heading._replace(doubtful=doubtful), first[heading.body :])
