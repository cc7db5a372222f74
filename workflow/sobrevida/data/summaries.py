"""The statistics that people put under a table: their names, and whether a row's numbers are one."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache

import numpy as np

from sobrevida.data.numbers import MARKS, number
from sobrevida.data.spellings import plain_words, starts_like_a_value
from sobrevida.maths.arrays import Floats

_NAMES = {
    "sum": "total totals totais subtotal sum soma somatorio",
    "mean": "mean average avg media medio",
    "median": "median mediana",
    "min": "min minimum minimo",
    "max": "max maximum maximo",
    "count": "count contagem quantidade",
    "sd": "sd std stdev deviation desvio dp",
    "variance": "variance variancia",
    "cv": "cv",
    "estimate": "mttf mtbf",
}
_STATISTICS = {word: statistic for statistic, words in _NAMES.items() for word in words.split()}
# Those whose words are seldom the name of a unit, as Max and SD may be.
PLAIN = ("sum", "mean", "median", "variance", "estimate")
_FORMULAS: dict[str, Callable[[Floats], list[float]]] = {
    "sum": lambda values: [values.sum()],
    "mean": lambda values: [values.mean()],
    "median": lambda values: [float(np.median(values))],
    "min": lambda values: [values.min()],
    "max": lambda values: [values.max()],
    "count": lambda values: [len(values)],
    "sd": lambda values: [values.std(), values.std(ddof=len(values) > 1)],
    "variance": lambda values: [values.var(), values.var(ddof=len(values) > 1)],
    "estimate": lambda values: [values.mean()],
}
_COUNT = re.compile(r"n\s*[:=]?|n[º°]\D*", re.I)
# Words that are also a step of a scale, with its other steps.
_GRADES = {
    "media": {"alta", "baixa", "leve", "fina", "grande", "pequena"},
    "medio": {"alto", "baixo", "leve", "fino", "grande", "pequeno"},
    "average": {"high", "low", "good", "poor"},
    "total": {"parcial", "partial"},
}


def statistic_named(text: str) -> str:
    """As in Total, Lot A total, and Vida média (h). N12 and SD3 are names of units."""
    if not text[:1].isalpha() or len(text) > 50:
        return ""
    words = plain_words(text)
    if _COUNT.fullmatch(text):
        return "count"
    for place, word in enumerate(words):
        statistic = _STATISTICS.get(word, "")
        numbered = any(map(str.isdigit, words[place + 1 : place + 2]))
        if statistic in ("sum", "mean") or (statistic and not numbered and (not place or len(word) > 3)):
            return statistic
    return ""


def is_graded(text: str, labels: Collection[str]) -> bool:
    """Whether a word is one step of a scale, whose other steps are among these labels in lower case."""
    return any(grade in labels for grade in _GRADES.get(" ".join(plain_words(text)), ()))


class Figures:
    """The numbers of a table, which a row is compared with. Either decimal mark may be the right one."""

    def __init__(self, rows: Sequence[Sequence[str]], places: Sequence[int]) -> None:
        self.rows, self.places = rows, places
        self._column = cache(lambda place, mark: np.array([number(row[place], mark) for row in rows]))

    def _valued(self, index: int) -> list[int]:
        return [place for place in self.places if starts_like_a_value(self.rows[index][place])]

    def _readings(
        self, index: int, place: int, others: Sequence[int]
    ) -> Iterator[tuple[float, float, Floats]]:
        """A cell's value, half of its last digit, and the values of the other rows."""
        for mark in MARKS:
            column = self._column(place, mark)
            value, values = column[index], column[list(others)]
            if not np.isnan(value) and len(values := values[~np.isnan(values)]):
                decimals = len(self.rows[index][place].partition(mark)[2])
                yield value, 0.5001 * 10.0**-decimals + 1e-12 * abs(value), values

    def _is(self, index: int, place: int, others: Sequence[int], statistics: Collection[str]) -> bool:
        return any(
            abs(value - result) <= slack
            for value, slack, values in self._readings(index, place, others)
            for statistic in statistics
            if statistic in _FORMULAS
            for result in _FORMULAS[statistic](values)
        )

    def are_statistics(self, index: int, others: Sequence[int], statistic: str) -> bool:
        """To the digits that they show. A row of totals may also count or average some columns."""
        places, allowed = self._valued(index), (statistic, "sum", "mean", "count")
        return all(self._is(index, place, others, allowed) for place in places) and any(
            self._is(index, place, others, [statistic]) for place in places
        )

    def prove(self, index: int, others: Sequence[int], statistic: str) -> bool:
        """Whether they are that statistic, in some column that would not give it just by repeating itself."""
        if not self.are_statistics(index, others, statistic):
            return False
        columns = {place: {self.rows[row][place] for row in others} for place in self._valued(index)}
        return any(
            (len(texts) > 2 or self.rows[index][place] not in texts)
            and self._is(index, place, others, [statistic])
            for place, texts in columns.items()
        )

    def are_precise(self, index: int) -> bool:
        digits = ("".join(filter(str.isdigit, self.rows[index][place])) for place in self._valued(index))
        return any(len(text.lstrip("0")) > 2 for text in digits)

    def _every_reading(self, index: int, others: Sequence[int]) -> Iterator[tuple[float, float, Floats]]:
        for place in self._valued(index):
            yield from self._readings(index, place, others)

    def exceed_sums(self, index: int, others: Sequence[int]) -> bool:
        return any(
            value > values.sum() > values.max() for value, _, values in self._every_reading(index, others)
        )

    def dwarf(self, index: int, others: Sequence[int]) -> bool:
        """In a series that doubles, each value is the sum of those before it, but only twice the last."""
        return any(value > 2 * values.max() > 0 for value, _, values in self._every_reading(index, others))
