"""Finds the rows of a table that hold no unit: totals and means, and notes under it.

A word alone is no evidence, since Média is also a level of load, and Total a kind of operation.
"""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from sobrevida.data.cells import TextRecord
from sobrevida.data.heading import value_columns
from sobrevida.data.numbers import MARKS, number
from sobrevida.data.spellings import MISSING, UNKNOWN, folded, plain_words, starts_like_a_value

# Totals between groups are sought in a table of up to this many rows. In a longer one, only its end is.
WHOLE_TABLE = 5_000
TAIL = 200
MOST_FOOTERS = 20
SUMS = {"total", "totals", "totais", "subtotal", "sum", "soma", "grand", "mean", "average", "avg", "media"}
STATISTICS = SUMS | {
    "median",
    "mediana",
    "min",
    "minimum",
    "minimo",
    "max",
    "maximum",
    "maximo",
    "n",
    "count",
}
STATISTICS |= {"sd", "std", "stdev", "standard", "desvio", "dp", "variance", "variancia", "contagem", "cv"}
STATISTICS |= {"mttf", "mtbf"}


class Footers(NamedTuple):
    summaries: list[int]
    notes: list[int]


def _word(cells: Sequence[str]) -> str:
    """The word for a statistic with which one of a row's cells begins, or that makes it a total."""
    for cell in cells:
        if cell[:1].isalpha() and (words := plain_words(cell)):
            if words[0] in STATISTICS and not (
                len(words) > 1 and words[1].isdigit() and words[0] not in SUMS
            ):
                return words[0]
            if words[-1] == "total":
                return "total"
    return ""


def _is_statistic(text: str, above: Sequence[str]) -> bool:
    """Whether it is their sum, mean or standard deviation, to the digits that it shows."""
    for mark in MARKS:
        values = np.array([number(cell, mark) for cell in above])
        value, values = number(text, mark), values[~np.isnan(values)]
        if len(values) > 1:
            slack = 0.5001 * 10.0 ** -len(text.partition(mark)[2]) + 1e-12 * abs(value)
            if (np.abs(value - np.array([values.sum(), values.mean(), values.std(ddof=1)])) <= slack).any():
                return True
    return False


class _Search:
    def __init__(self, records: Sequence[TextRecord], ragged: Collection[int], whole: bool) -> None:
        self.records, self.ragged, self.whole = records, ragged, whole
        usual = records[: max(2, min(len(records) // 2, 50))]
        self.numeric = value_columns(usual)
        self.full = [place for place in range(len(usual[0][1])) if all(cells[place] for _, cells in usual)]

    def sums_up(self, index: int, above: Sequence[int]) -> bool:
        """Whether each number of a row is a statistic of the rows `above`, and one could not be by chance."""
        cells = self.records[index][1]
        places = [place for place in self.numeric if starts_like_a_value(cells[place])]
        columns = [[self.records[row][1][place] for row in above] for place in places]
        matches = [_is_statistic(cells[place], texts) for place, texts in zip(places, columns, strict=True)]
        varied = [
            len(set(texts)) > 2 or cells[place] not in texts
            for place, texts in zip(places, columns, strict=True)
        ]
        return all(matches) and any(varied)

    def stands_apart(self, index: int) -> bool:
        line, cells = self.records[index]
        return (
            line in self.ragged
            or self.follows_a_blank(index)
            or any(not cells[place] for place in self.full)
            or any(self._is_prose(cells[place]) for place in self.numeric)
        )

    def follows_a_blank(self, index: int) -> bool:
        steps = [self.records[row][0] - self.records[row - 1][0] for row in (1, index)]
        return steps[1] > steps[0]

    @staticmethod
    def _is_prose(text: str) -> bool:
        return folded(text) not in MISSING | UNKNOWN and not starts_like_a_value(text)

    def is_note(self, index: int) -> bool:
        """Prose that is no mistyped unit: it has a sign of being a note, and nothing of a unit."""
        line, cells = self.records[index]
        filled = [place for place, cell in enumerate(cells) if cell]
        if not filled or not self._is_prose(text := cells[filled[0]]) or not re.search(r"[^\W\d]{2}", text):
            return False
        marked = ":" in text or text[0] in "*#†(" or len(text.split()) > 3
        if len(filled) == 1 and len(cells) > 1:
            return marked or self.follows_a_blank(index) or (filled[0] in self.numeric and " " in text)
        misfit = filled[0] in self.numeric or line in self.ragged
        return misfit and (marked or (self.follows_a_blank(index) and " " in text))

    def group_totals(self) -> set[int]:
        """Rows with a word for a sum or a mean, where every row with that word is one."""
        words = [_word(cells) for _, cells in self.records]
        verdicts: dict[str, dict[int, bool]] = {}
        every: list[int] = []
        group: list[int] = []
        for index, word in enumerate(words):
            if word not in SUMS:
                if index and words[index - 1] in SUMS:
                    group = []
                group.append(index)
                every.append(index)
            elif all((own := verdicts.setdefault(word, {})).values()):
                own[index] = self.sums_up(index, group) or self.sums_up(index, every)
        return {index for own in verdicts.values() if all(own.values()) for index in own}

    def footers(self) -> Footers:
        summaries = self.group_totals() if self.whole else set()
        last = len(self.records)
        ends = range(max(2, last - MOST_FOOTERS), last)
        for start in ends:
            units = [index for index in range(start) if index not in summaries]
            if found := self._footers_from(start, units, summaries):
                summaries |= set(found.summaries)
                break
        else:
            found = Footers([], [])
        return Footers(
            *([self.records[index][0] for index in sorted(rows)] for rows in (summaries, found.notes))
        )

    def _footers_from(self, start: int, units: Sequence[int], totals: Collection[int]) -> Footers | None:
        """None unless all the rows from `start` on are footers."""
        if not (start in totals or self.stands_apart(start) or (_word(self.records[start][1]) in SUMS)):
            return None
        levels = {_word(self.records[index][1]) for index in units[-TAIL:]} | {""}
        found = Footers([], [])
        for index in range(start, len(self.records)):
            named = _word(self.records[index][1]) not in levels
            # The end of a long table cannot be checked against all that stands above it.
            shown = index > start or self.stands_apart(index) or not self.whole
            if index in totals or (named and shown):
                found.summaries.append(index)
            elif self.is_note(index) or (found.notes and self._continues_a_note(index)):
                found.notes.append(index)
            elif self.whole and len(units) > 3 and self._is_unnamed_total(index, units):
                found.summaries.append(index)
            else:
                return None
        return found

    def _continues_a_note(self, index: int) -> bool:
        cells = self.records[index][1]
        return not any(starts_like_a_value(cells[place]) for place in self.numeric)

    def _is_unnamed_total(self, index: int, units: Sequence[int]) -> bool:
        cells = self.records[index][1]
        precise = any(len(re.sub(r"\D", "", cells[place]).lstrip("0")) > 2 for place in self.numeric)
        return precise and self.stands_apart(index) and self.sums_up(index, units)


def find_footers(records: Sequence[TextRecord], ragged: Collection[int], whole: bool) -> Footers:
    """By their rows' numbers. `records` are of one width, and are the `whole` table or its end."""
    return _Search(records, ragged, whole).footers() if len(records) > 2 else Footers([], [])
