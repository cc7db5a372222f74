"""Subjects and systems that have several rows."""

from contextlib import suppress

import numpy as np
import pyarrow.compute as pc

from sobrevida.data.raw import RawColumn, Written
from sobrevida.data.reader import Reader
from sobrevida.data.spellings import plain_words
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Flags, Integers
from sobrevida.maths.observed import Observed
from sobrevida.notes import Note

# Words for the subject itself. With one of the others, as in patient_no, the name still means it.
SUBJECTS = {
    "id",
    "patient",
    "subject",
    "person",
    "participant",
    "individual",
    "serial",
    "system",
    "sn",
    "pid",
}
SUBJECTS |= {
    "paciente",
    "sujeito",
    "individuo",
    "serie",
    "sistema",
    "prontuario",
    "usubjid",
    "subjid",
    "ptid",
}
_THINGS = {"unit", "item", "machine", "vehicle", "engine", "animal", "case", "asset", "equipment", "device"}
_THINGS |= {"unidade", "maquina", "veiculo", "equipamento"}
_NUMBERING = {"id", "no", "nr", "num", "number", "n", "code", "numero", "codigo", "de", "do", "da"}


def names_a_subject(name: str) -> bool:
    """As id and patient_no do, and site_id and patient_age do not."""
    words = set(plain_words(name))
    return (
        bool(words & SUBJECTS or (words & _THINGS and words & _NUMBERING))
        and words <= SUBJECTS | _THINGS | _NUMBERING
    )


def subject_index(reader: Reader, name: str) -> Integers:
    """Rows with no name in the column are each a subject of their own."""
    column = reader.column(name).as_labels
    index = np.unique(column.stored, return_inverse=True)[1]
    return np.where(column.missing, len(index) + np.arange(len(index)), index)


def in_time_order(subjects: Integers, observed: Observed) -> tuple[Integers, Flags]:
    """The complete rows by subject and time, and whether each follows another of its subject."""
    rows = np.flatnonzero(~np.isnan(observed.lower) & ~np.isnan(observed.entry))
    order = rows[np.lexsort((observed.right[rows], observed.typical[rows], subjects[rows]))]
    return order, np.append(False, np.diff(subjects[order]) == 0)[: len(order)]


def first_failures(subjects: Integers, observed: Observed) -> Flags:
    """Each subject's first failure, or its last row if it has none."""
    order, follows = in_time_order(subjects, observed)
    group, failed = (~follows).cumsum() - 1, ~observed.right[order]
    before = failed.cumsum() - failed
    first = (before == before[~follows][group]) & (failed | np.append(~follows[1:], True))
    chosen = np.isnan(observed.lower)
    chosen[order[first]] = True
    return chosen


def _plainly_distinct(raw: RawColumn) -> bool:
    """Whether no two rows can have one label. It takes seconds to read a million labels."""
    if not isinstance(raw, Written):
        return False
    texts = pc.ascii_lower(raw.texts.filter(pc.not_equal(raw.texts, "")))
    is_plain = pc.all(pc.match_substring_regex(texts, "^[a-z0-9_/-]+$")).as_py()
    return bool(is_plain) and pc.count_distinct(texts).as_py() == len(texts)


def _repeats(reader: Reader, name: str, observed: Observed, declared: bool) -> Note | None:
    if _plainly_distinct(reader.raw(name)):
        return None
    subjects = subject_index(reader, name)
    if np.bincount(subjects).max() == 1:
        return None
    order, follows = in_time_order(subjects, observed)
    if not follows.any():
        return None
    count = int((~follows).sum())
    if observed.late.any():
        overlapping = np.zeros(len(subjects), bool)
        overlapping[order] = follows & (observed.entry[order] < np.roll(observed.typical[order], 1))
        if declared:
            reader.refuse(overlapping, name, Note("layouts-intervals-overlap"))
        if not overlapping.any():
            if np.bincount(subjects[order], ~observed.right[order]).max() <= 1:
                return None
            return Note("layouts-recurrent-events", column=name, rows=len(order), subjects=count)
    return Note("layouts-repeated-rows", column=name, rows=len(order), subjects=count)


def repeated_subjects(reader: Reader, roles: dict[str, str], observed: Observed) -> dict[str, Note]:
    """A warning, by the column of subjects, if their rows are not the separate units that models assume."""
    if "id" in roles:
        found = _repeats(reader, roles["id"], observed, declared=True)
        return {roles["id"]: found} if found else {}
    for name in reader.cells.columns:
        if names_a_subject(name) and name not in roles.values():
            with suppress(InputError):  # the study does not use this column
                if found := _repeats(reader, name, observed, declared=False):
                    return {name: found}
    return {}
