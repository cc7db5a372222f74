"""The words that stand above a table and its columns.

A model may word its own tables in the catalogue's file for its folder: `<folder>-table-<name>` is a table's
caption, and `<folder>-table-<name>-<column>` the head of a column. What it does not word is shown by name.
"""

from collections.abc import Collection, Iterable, Sequence

from sobrevida.notes import Note
from sobrevida.results.record import FitRecord
from sobrevida.study.analysis import BaseAnalysis
from sobrevida.study.study import Study
from sobrevida.wording.catalogue import has_message
from sobrevida.wording.letters import capitalised


def headings_of(columns: Iterable[str]) -> list[Note]:
    """For the columns of the tables that every study has."""
    return [Note("table-heading", column=column) for column in columns]


def statistic_heading(statistic: str, records: Sequence[FitRecord], quantities: Collection[str]) -> Note:
    """A posterior's limits are named by their probabilities, unless some row gives another interval."""
    levels = [one.level for record in records for one in record.quantities if one.name in quantities]
    are_posteriors = all(record.method == "bayes" for record in records)
    if statistic in ("lower", "upper") and are_posteriors and levels and not any(levels):
        tails = {record.confidence.tail for record in records}
        if len(tails) == 1:
            tail = tails.pop()
            return Note("table-posterior-limit", percent=100 * (tail if statistic == "lower" else 1 - tail))
    return Note("table-heading", column=statistic)


def title_as_heading(study: Study, name: str) -> str:
    return capitalised(study.title_of(name))


def model_message(analysis: BaseAnalysis | type[BaseAnalysis] | None, *words: str) -> Note | None:
    """The message `<folder>-<word>-...` of an analysis's model, if there is one. A simulation has none."""
    if analysis is None:
        return None
    code = "-".join([analysis.folder().rpartition(".")[2], *words])
    return Note(code) if has_message(code) else None
