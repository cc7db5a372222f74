"""Puts the numbers that bear on a conclusion into sentences. Those that come to the same share one."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from sobrevida.notes import Note


class Reading(NamedTuple):
    """One number of one result, and what it means for the claim."""

    title: str
    about: Note | str
    found: Note
    meaning: Note
    # A calculation's title adds nothing to the words for its number.
    is_calculated: bool = False


def listed(items: Sequence[Note | str]) -> Note | str:
    return items[0] if len(items) == 1 else Note("conclusion-and", first=items[:-1], last=items[-1])


def _of_one_result(alike: Sequence[Reading], is_named: bool) -> Note:
    clauses = listed([Note("conclusion-is", about=one.about, found=one.found) for one in alike])
    if not is_named and not alike[0].is_calculated:
        clauses = Note("conclusion-in", title=alike[0].title, clauses=clauses)
    return Note("conclusion-sentence", clauses=clauses, count=len(alike), meaning=alike[0].meaning)


def _of_several_results(alike: Sequence[Reading]) -> Note:
    each = listed([Note("conclusion-found-in", found=one.found, title=one.title) for one in alike])
    clause = Note("conclusion-is", about=alike[0].about, found=each)
    return Note("conclusion-sentence", clauses=clause, count=len(alike), meaning=alike[0].meaning)


def _sentence_groups(readings: Sequence[Reading]) -> Iterator[list[Reading]]:
    """Neighbours with one meaning, and either one quantity or one result."""
    group = [readings[0]]
    for reading in readings[1:]:
        wider = [*group, reading]
        meanings, abouts, titles = (
            {getattr(one, key) for one in wider} for key in ("meaning", "about", "title")
        )
        if len(meanings) == 1 and (len(abouts) == 1 or len(titles) == 1):
            group = wider
        else:
            yield group
            group = [reading]
    yield group


def _sentences(readings: Sequence[Reading]) -> Iterator[Note]:
    """A result is not named again in the next sentence."""
    named = None
    for alike in _sentence_groups(readings):
        titles = {one.title for one in alike}
        yield _of_several_results(alike) if len(titles) > 1 else _of_one_result(alike, titles == named)
        named = titles


def in_sentences(evidence: Sequence[Note | Reading]) -> list[Note]:
    notes: list[Note] = []
    for _, neighbours in groupby(evidence, key=type):
        run = list(neighbours)
        readings = [one for one in run if isinstance(one, Reading)]
        notes += _sentences(readings) if readings else [one for one in run if isinstance(one, Note)]
    return notes
