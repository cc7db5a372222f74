"""Finds the rows of a table that hold no unit: totals and means, and notes under it.

A word alone is no evidence, since Média is also a level of load, and Total a kind of operation. A row is a
summary if its numbers are that statistic of the others, or if its word stands where no unit could have it.
"""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from functools import cache, cached_property
from types import MappingProxyType
from typing import NamedTuple

from sobrevida.data.cells import TextRecord
from sobrevida.data.heading import is_rule, value_columns
from sobrevida.data.spellings import MISSING, UNKNOWN, folded, plain_words, starts_like_a_value
from sobrevida.data.summaries import PLAIN, Figures, is_graded, statistic_named

# Totals between groups are sought in a table of up to this many rows. In a longer one, only its end is.
WHOLE_TABLE = 5_000
TAIL = 200
MOST_FOOTERS = 20
_NOTE_START = re.compile(
    r"[*#†‡¹²©]|\d\) |(sources?|fontes?|notes?|notas?|obs|observ\w+|legenda?|key|end|fim|eof)\b", re.I
)
# In place of a time, these speak of one unit.
_OUTCOME = re.compile(r"fail|falh|run|susp|cens|surviv|sobreviv|alive|vivo|oper|funcion", re.I)


class Footers(NamedTuple):
    summaries: Sequence[int] = ()
    notes: Sequence[int] = ()
    # Named like a summary, but not shown to be one. They stay units.
    doubtful: Sequence[int] = ()


class _Title(NamedTuple):
    """A word for a statistic, and the column that has it. One past the last stands for the margin."""

    place: int
    statistic: str


def _is_text(cell: str) -> bool:
    return folded(cell) not in MISSING | UNKNOWN and not starts_like_a_value(cell)


class _Search:
    def __init__(
        self, records: Sequence[TextRecord], ragged: Collection[int], margins: Mapping[int, str], whole: bool
    ) -> None:
        self.lines, self.ragged, self.whole = [line for line, _ in records], ragged, whole
        self.rows = [[*cells, margins.get(line, "")] for line, cells in records]
        self.width = len(records[0][1])
        usual = records[: max(2, min(len(records) // 2, 50))]
        self.numeric = value_columns(usual)
        self.full = [place for place in range(self.width) if all(cells[place] for _, cells in usual)]
        self.textual = [place for place in range(self.width) if place not in self.numeric]
        named = cache(statistic_named)
        self.titles = [
            [_Title(place, word) for place, cell in enumerate(row) if (word := named(cell))]
            for row in self.rows
        ]
        self.figures = Figures(self.rows, self.numeric)

    @cached_property
    def uses(self) -> list[Counter[str]]:
        return [Counter(map(str.casefold, column)) for column in zip(*self.rows, strict=True)]

    def is_unique(self, index: int, place: int) -> bool:
        return self.uses[place][self.rows[index][place].casefold()] == 1

    def shares_a_label(self, index: int) -> bool:
        """As a unit does, which has a status or a group like those of others."""
        row, titled = self.rows[index], {title.place for title in self.titles[index]}
        return any(
            _is_text(row[place]) and any(other[place] == row[place] for other in self.rows[:index])
            for place in self.textual
            if place not in titled
        )

    def follows_a_blank(self, index: int) -> bool:
        return self.lines[index] - self.lines[index - 1] > self.lines[1] - self.lines[0]

    def has_a_hole(self, index: int) -> bool:
        return any(not self.rows[index][place] for place in self.full)

    def has_text_for_a_number(self, index: int) -> bool:
        return any(_is_text(self.rows[index][place]) for place in self.numeric)

    def has_values(self, index: int) -> bool:
        return any(starts_like_a_value(self.rows[index][place]) for place in self.numeric)

    def stands_apart(self, index: int) -> bool:
        return (
            self.lines[index] in self.ragged
            or self.follows_a_blank(index)
            or self.has_a_hole(index)
            or self.has_text_for_a_number(index)
        )

    def is_a_grade(self, index: int, title: _Title) -> bool:
        """As Média is among Alta and Baixa."""
        return (
            title.place in self.textual
            and is_graded(self.rows[index][title.place], self.uses[title.place])
            and not self.follows_a_blank(index)
        )

    def is_out_of_place(self, index: int, title: _Title) -> bool:
        """Whether no unit could have this title."""
        place = title.place
        text = self.rows[index][place]
        if self.lines[index] in self.ragged or text.endswith(":"):
            return True
        if place in self.numeric:
            return not any(self.rows[index][:place])
        if place == self.width:
            return " " not in text and not self.rows[0][place] and not self.rows[1][place]
        if place not in self.full or not self.is_unique(index, place) or is_graded(text, self.uses[place]):
            return False
        names_units = len(self.uses[place]) == len(self.rows) > 5
        alike = sum(title in own for own in self.titles[:index]) > 2
        return not alike and (self.follows_a_blank(index) or (names_units and title.statistic in PLAIN))

    def _verified(self, titles: Collection[_Title]) -> dict[int, bool] | _Title:
        """The rows with these titles, and whether each is beyond chance; or a title that a unit has."""
        candidates = [any(title in titles for title in own) for own in self.titles]
        found: dict[int, bool] = {}
        every: list[int] = []
        group: list[int] = []
        for index, own in enumerate(self.titles):
            if not candidates[index]:
                if index and candidates[index - 1]:
                    group = []
                group.append(index)
                every.append(index)
                continue
            title = next(title for title in own if title in titles)
            below = [] if every else [row for row, candidate in enumerate(candidates) if not candidate]
            fitting = [
                rows
                for rows in (group, every, below)
                if self.figures.are_statistics(index, rows, title.statistic)
            ]
            if not fitting or self.is_a_grade(index, title):
                return title
            proven = any(self.figures.prove(index, rows, title.statistic) for rows in fitting)
            found[index] = title.statistic in ("sum", "mean") and proven
        return found

    def group_totals(self) -> set[int]:
        """Rows with a word for a statistic, where every row with that word is one."""
        titles = {title for own in self.titles for title in own}
        while isinstance(found := self._verified(titles), _Title):
            titles.remove(found)
        # A lone Max may equal the greatest so far by chance, so it counts only beside a sum or a mean.
        shown = {title for index, sure in found.items() if sure for title in self.titles[index]}
        totals = {index for index in found if shown & titles & set(self.titles[index])}
        for step, order in ((-1, sorted(found)), (1, sorted(found, reverse=True))):
            for index in order:
                if index + step in totals:
                    totals.add(index)
        return totals

    def is_summary(self, index: int, units: Sequence[int], after_one: bool) -> bool:
        if self.shares_a_label(index):
            return False
        for title in self.titles[index]:
            if self.is_out_of_place(index, title):
                return True
            is_level = not self.is_unique(index, title.place) or self.is_a_grade(index, title)
            if not is_level and (after_one or self._has_its_statistic(index, units, title.statistic)):
                return True
        place, label = next(((place, cell) for place, cell in enumerate(self.rows[index]) if cell), (0, ""))
        if self.has_values(index) and _is_text(label):
            if label.endswith(":"):
                return True
            # Such as B10 or Test temperature, in a column that numbers the units.
            if place in self.numeric and (after_one or self._ends_the_table(index)):
                return True
        return self.whole and self._is_untitled_summary(index, units)

    def _ends_the_table(self, index: int) -> bool:
        """Whether the table's first blank row stands just above."""
        return self.follows_a_blank(index) and not any(map(self.follows_a_blank, range(2, index)))

    def _has_its_statistic(self, index: int, units: Sequence[int], statistic: str) -> bool:
        if self.whole:
            return self.figures.prove(index, units, statistic)
        return statistic == "sum" and self.figures.exceed_sums(index, units)

    def _is_untitled_summary(self, index: int, units: Sequence[int]) -> bool:
        figures = self.figures
        if len(units) < 4 or not figures.are_precise(index):
            return False
        if self.stands_apart(index):
            return any(figures.prove(index, units, statistic) for statistic in ("sum", "mean", "sd"))
        return figures.prove(index, units, "sum") and figures.dwarf(index, units)

    def is_note(self, index: int, after_one: bool) -> bool:
        """Prose that is no mistyped unit: it has a sign of being a note, and nothing of a unit."""
        row, ragged = self.rows[index], self.lines[index] in self.ragged
        filled = [place for place, cell in enumerate(row) if cell]
        if not filled or is_rule(row):
            return after_one or bool(filled)
        text, apart = row[filled[0]], self.follows_a_blank(index)
        words = sum(len(word) > 2 and word.isalpha() for word in plain_words(text))
        if not _is_text(text) and not ((words > 1 or _NOTE_START.match(text)) and (ragged or apart)):
            return False
        if after_one and not any(
            starts_like_a_value(row[place]) for place in set(self.numeric) - {filled[0]}
        ):
            return True
        if not words or (self.shares_a_label(index) and not ragged):
            return False
        marked = bool(_NOTE_START.match(text)) or ":" in text or "=" in text
        if (
            not (marked or apart or len(text.split()) > 5)
            and filled[0] in self.numeric
            and _OUTCOME.search(text)
        ):
            return False
        long = len(text.split()) > 2 or text[0] == "("
        if len(filled) == 1 and self.width > 1:
            return marked or apart or (long and (ragged or filled[0] in self.numeric or words > 3))
        if ragged:
            return marked or long or (apart and " " in text)
        return not self.has_values(index) and self.has_text_for_a_number(index) and (marked or words > 2)

    def _footers_from(self, start: int, totals: Collection[int]) -> tuple[list[int], list[int]] | None:
        """The summaries and the notes; None unless all the rows from `start` on are one or the other."""
        units = [index for index in range(start) if index not in totals]
        summaries, notes = list[int](), list[int]()
        for index in range(start, len(self.rows)):
            if index in totals:
                summaries.append(index)
            elif not self.titles[index] and self.is_note(index, bool(notes)):
                notes.append(index)
            elif self.is_summary(index, units, index > start):
                is_prose = not self.has_values(index) and len(" ".join(self.rows[index]).split()) > 3
                (notes if is_prose else summaries).append(index)
            elif self.is_note(index, bool(notes)):
                notes.append(index)
            else:
                return None
        return summaries, notes

    def _may_be_a_summary(self, index: int, title: _Title) -> bool:
        if title.place in self.numeric or title.place not in (*self.full, self.width):
            return False
        if not self.is_unique(index, title.place) or self.is_a_grade(index, title):
            return self.stands_apart(index) and self._has_its_statistic(index, range(index), title.statistic)
        is_plain = title.statistic in PLAIN or len(self.rows[index][title.place]) > 5
        return is_plain or self.stands_apart(index)

    def _is_doubtful(self, index: int) -> bool:
        titles = self.titles[index]
        return any(self._may_be_a_summary(index, title) for title in titles) and not self.shares_a_label(
            index
        )

    def footers(self) -> Footers:
        totals, last = self.group_totals() if self.whole else set(), len(self.rows)
        start = max(2, last - MOST_FOOTERS)
        while (found := self._footers_from(start, totals)) is None:
            start += 1
        doubtful: list[int] = []
        while start > 2 and self._is_doubtful(start := start - 1):
            doubtful.append(start)
        kinds = totals.union(found[0]), found[1], set(doubtful) - totals
        return Footers(*([self.lines[index] for index in sorted(rows)] for rows in kinds))


def find_footers(
    records: Sequence[TextRecord],
    whole: bool,
    ragged: Collection[int] = (),
    margins: Mapping[int, str] = MappingProxyType({}),
) -> Footers:
    """By their rows' numbers. `records` are of one width, and are the `whole` table or its end.

    `margins` are the words that stand beside a row, in no named column.
    """
    return _Search(records, ragged, margins, whole).footers() if len(records) > 2 else Footers()
