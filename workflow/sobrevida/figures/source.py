"""One fit as figures see it, and what a figure that stands alone is before it is drawn."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from sobrevida.data.sample import Sample
from sobrevida.maths.arrays import Draws
from sobrevida.notes import Note
from sobrevida.results.fit import Fit, load_columns
from sobrevida.results.study import StudyResults
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.tables.fit_words import caption_words
from sobrevida.wording.vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Source:
    """It may come from a study's folder, or from a fit made in Python. What is large is read when needed."""

    fit: Fit
    # None for a simulation or a calculation.
    analysis: BaseAnalysis | None
    words: Vocabulary
    read_sample: Callable[[], Sample]
    read_table: Callable[[str], Mapping[str, Any]]
    read_draws: Callable[[], Draws]
    _tables: dict[str, Mapping[str, Any]] = field(default_factory=dict, init=False)

    def table(self, name: str) -> Mapping[str, Any]:
        if name not in self._tables:
            self._tables[name] = self.read_table(name)
        return self._tables[name]

    @cached_property
    def sample(self) -> Sample:
        return self.read_sample()

    @cached_property
    def draws(self) -> Draws:
        return self.read_draws()


def source_of(results: StudyResults, name: str) -> Source:
    return Source(
        results.fits[name],
        results.study.analyses.get(name),
        caption_words(results, name),
        read_sample=lambda: results.sample(name),
        read_table=lambda table: load_columns(results.folder.analysis(name), table),
        read_draws=lambda: results.draws(name),
    )


class Standalone(NamedTuple):
    # Such as `forest` or `probability-2`. It ends its files' names, which have room for 13 letters of it.
    key: str
    title: Note
    caption: Note
    # `module:function` in this package, which takes the source and the arguments and gives a Figure.
    drawer: str
    arguments: Mapping[str, Any] = {}
