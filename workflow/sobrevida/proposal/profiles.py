"""What one column's values are like."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sobrevida.data.columns import Column
from sobrevida.data.dates import are_compact_dates, looks_like_a_date
from sobrevida.data.measures import split
from sobrevida.data.numbers import number
from sobrevida.data.raw import Dates, Factor
from sobrevida.data.reader import Reader
from sobrevida.data.spellings import plain_words
from sobrevida.data.subjects import names_a_subject
from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.proposal.vocabulary import is_named, is_named_only, names_a_time

MOST_LEVELS = 10
# A column with a few typos is still one of numbers, so that the run can point to them.
LEAST_SHARE_READ = 0.7


@dataclass(frozen=True, eq=False)
class Profile:
    name: str
    column: Column
    unit: str | None = None
    # Whether some values are marked as censored, as 16+ is; and as <16 is.
    marked: bool = False
    marked_below: bool = False
    holds_dates: bool = False

    @cached_property
    def present(self) -> Flags:
        return ~self.column.missing

    @cached_property
    def is_complete(self) -> bool:
        return bool(self.present.all())

    @cached_property
    def numbers(self) -> Floats:
        """NaN for a gap, and all through a column of labels."""
        labels = self.column.labels
        if labels is None and not self.holds_dates:
            return self.column.stored
        if labels and self.column.doubt and not self.holds_dates:
            texts = [split(label).number for label in labels]
            read = np.fmin(*(np.array([number(text, mark) for text in texts]) for mark in ".,"))
            if np.isfinite(read[self.column.stored][self.present]).mean() > LEAST_SHARE_READ:
                return np.asarray(read[self.column.stored])
        return np.full(len(self.present), np.nan)

    @cached_property
    def known(self) -> Floats:
        return self.numbers[~np.isnan(self.numbers)]

    @property
    def is_number(self) -> bool:
        return len(self.known) > 0

    @cached_property
    def is_whole(self) -> bool:
        """Whether it holds whole numbers from zero up, as counts and codes are."""
        return self.is_number and bool(((self.known % 1 == 0) & (self.known >= 0)).all())

    @cached_property
    def codes(self) -> Integers:
        """Each row's index among the different values, or -1 for a gap."""
        codes = np.full(len(self.present), -1)
        codes[self.present] = np.unique(self.column.as_labels.stored[self.present], return_inverse=True)[1]
        return codes

    @cached_property
    def sizes(self) -> Integers:
        """The number of rows that have each value."""
        return np.bincount(self.codes[self.present])

    @property
    def levels(self) -> int:
        return len(self.sizes)

    @property
    def repeats(self) -> bool:
        return self.levels < self.sizes.sum()

    @property
    def is_in_blocks(self) -> bool:
        """Whether equal values stand together."""
        return np.count_nonzero(np.diff(self.codes[self.present])) == self.levels - 1

    @property
    def counts_up(self) -> bool:
        """Whether the values are a run of whole numbers, each used once."""
        return (
            self.is_whole and self.levels > 2 and not self.repeats and np.ptp(self.known) == self.levels - 1
        )

    @property
    def is_named_as_identifier(self) -> bool:
        if names_a_time(self.name) or self.holds_dates:
            return False
        if names_a_subject(self.name) or "id" in plain_words(self.name):
            return True
        return not self.repeats and self.levels > 2 and is_named(self.name, "id")

    @property
    def is_identifier(self) -> bool:
        if self.is_named_as_identifier:
            return True
        numbered = not self.repeats and self.levels > 2 and is_named_only(self.name, "numbering")
        return (self.counts_up and not names_a_time(self.name)) or (numbered and self.levels > MOST_LEVELS)

    @property
    def is_small_codes(self) -> bool:
        """Such as 1, 2 and 3, which may stand for labels."""
        return self.is_whole and 2 < self.levels <= MOST_LEVELS and self.known.max() <= MOST_LEVELS + 2


def profile_of(reader: Reader, name: str) -> Profile:
    raw = reader.raw(name)
    if isinstance(raw, Factor) and not names_a_time(name):
        return Profile(name, reader.column(name))
    measure = reader.measure(name, unbounded=True)
    labels = [label for label in (measure.column.labels or [])[:50] if label]
    written_dates = bool(labels) and np.mean(list(map(looks_like_a_date, labels))) > LEAST_SHARE_READ
    below = measure.below is not None
    marked = measure.above is not None or below
    column = measure.column
    if column.numeric and not marked and not measure.unit and (own := reader.column(name)).numeric:
        column = own  # which knows 1.1 from 1.10
    is_compact = column.numeric and not column.missing.all() and are_compact_dates(column.stored)
    holds_dates = isinstance(raw, Dates) or bool(written_dates) or is_compact
    return Profile(name, column, measure.unit, marked, below, holds_dates)
