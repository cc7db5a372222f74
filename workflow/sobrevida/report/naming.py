"""Puts a study's `titles` in place of its identifiers."""

from collections.abc import Sequence

from sobrevida.compare.ranking import ComparisonRow, ranking_notes
from sobrevida.study.study import Study
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised, name_in_words


def data_title(study: Study, name: str) -> str:
    """Where a data set and an analysis share a name, its title is the analysis's."""
    return name_in_words(name) if name in study.methods else study.title_of(name)


def data_heading(study: Study, name: str) -> str:
    return capitalised(data_title(study, name))


def ranking_in_words(study: Study, rows: Sequence[ComparisonRow]) -> str:
    notes = ranking_notes([row._replace(analysis=study.title_of(row.analysis)) for row in rows])
    return " ".join(capitalised(say(note)) for note in notes)
