"""Reads a column as labels."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.raw import Factor, RawColumn
from sobrevida.data.spellings import (
    DASHES,
    digits,
    folded,
    gap_spellings,
    identities,
    identity_among,
    tidy,
)
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note, sentences
from sobrevida.study.dataset import FileOptions

# A float holds every whole number up to this.
EXACT = 2**53


def label_gaps(raw: RawColumn, options: FileOptions) -> set[str]:
    """A declared level is no gap, whatever its name; nor is a minus beside a plus, or beside one label."""
    stated = set(map(folded, options.missing))
    if isinstance(raw, Factor):
        return stated | {""}
    gaps = gap_spellings(options)
    if not any(text in DASHES for text in raw.distinct[0]):
        return gaps
    labels = set(map(folded, raw.distinct[0])) - gaps
    is_negative = len(labels) == 1 or any(not label.strip("+") for label in labels)
    return gaps - (DASHES - stated) if is_negative else gaps


def _doubtful_gaps(texts: Sequence[str], gaps: set[str], options: FileOptions) -> list[str]:
    """Gaps that may be labels: a dash, or NA among other codes of two capitals."""
    labels = [text for text in texts if folded(text) not in gaps]
    among_codes = len(labels) > 1 and all(re.fullmatch("[A-Z]{2}", label) for label in labels)
    suspects = (DASHES | ({"NA"} if among_codes else set())) - set(options.missing)
    return [text for text in texts if text in suspects and folded(text) in gaps]


def read_labels(raw: RawColumn, options: FileOptions, case_sensitive: bool = False) -> Column:
    """Texts that differ only in spacing, or in case, are one label, in its commonest spelling."""
    (texts, index), gaps = raw.distinct, label_gaps(raw, options)
    case_sensitive = case_sensitive or options.case_sensitive
    tidied, alike = list(map(tidy, texts)), dict[str, list[int]]()
    for place in np.argsort(-np.bincount(index), kind="stable").tolist():
        text = tidied[place]
        key = "" if text.casefold() in gaps else text if case_sensitive else text.casefold()
        alike.setdefault(key, []).append(place)
    if declared := isinstance(raw, Factor):
        alike = dict(sorted(alike.items(), key=lambda item: min(item[1])))
    recoded, merged = np.empty(len(texts), np.int32), []
    for code, (key, places) in enumerate(alike.items()):
        recoded[places] = code
        if key and len(places) > 1 and len(spellings := dict.fromkeys(tidied[place] for place in places)) > 1:
            merged.append(Note("data-spellings", spellings=spellings))
    warnings = [Note("data-labels-merged", groups=merged)] if merged else []
    if "" in alike and (doubtful := _doubtful_gaps(tidied, gaps, options)):
        warnings.append(Note("data-label-read-as-gap", text=doubtful[0]))
    labels = [key and tidied[places[0]] for key, places in alike.items()]
    return Column(recoded[index], labels, warning=sentences(warnings) if warnings else None, ordered=declared)


def numbers_as_written(raw: RawColumn, values: Floats, grouped: bool = False) -> Column:
    """Labels in the order of their numbers, with a warning where two of them are the same number."""
    texts, index = raw.distinct
    numbers = np.empty(len(texts))
    numbers[index] = values
    keys = [
        "" if np.isnan(value) else f"{value:.15g}" if grouped else digits(text)
        for text, value in zip(texts, numbers.tolist(), strict=True)
    ]
    by_key = dict(zip(keys, np.nan_to_num(numbers, nan=np.inf).tolist(), strict=True))
    labels = sorted(by_key, key=lambda key: (by_key[key], len(key), key))
    codes = {label: code for code, label in enumerate(labels)}
    twins = [
        pair
        for pair in pairwise(labels)
        if by_key[pair[0]] == by_key[pair[1]] and abs(by_key[pair[0]]) < EXACT
    ]
    warning = Note("data-same-number-labels", first=twins[0][0], second=twins[0][1]) if twins else None
    return Column(
        np.array([codes[key] for key in keys], np.int32)[index], labels, warning=warning, ordered=True
    )


def find_level(place: Note, labels: Sequence[str], wanted: str) -> int:
    """The index of the label that a study names."""
    if tidy(wanted) in labels:
        return labels.index(tidy(wanted))
    known = identities(labels)
    if (key := identity_among(known, wanted)) not in known:
        nearest = suggestion(wanted, filter(None, labels))
        raise InputError(Note("data-no-such-level", place=place, level=wanted, suggestion=nearest))
    return known.index(key)


def in_order(column: Column, first: Sequence[int]) -> Column:
    """These labels first, and then the others as they would have stood."""
    labels = column.labels or []
    others = [code for code in range(len(labels)) if code not in first]
    order = [*dict.fromkeys(first), *(others if column.ordered else sorted(others, key=labels.__getitem__))]
    stored = np.argsort(order).astype(np.int32)[column.stored]
    return replace(column, stored=stored, labels=[labels[code] for code in order], ordered=True, doubt=None)
