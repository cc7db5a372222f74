"""Reads how each lifetime ended: whether the unit failed, and of what cause."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sobrevida.data.limits import check_limit
from sobrevida.data.raw import Factor, RawColumn
from sobrevida.data.spellings import DASHES, MISSING, canonical, folded, identities, identity_among, tidy
from sobrevida.data.table import cell_fault
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.notes import Note

FAILED = {"1", "true", "yes", "sim", "verdadeiro"}
CENSORED = {"0", "false", "no", "não", "nao", "falso"}
# Labels that are more likely to mark a survivor than to name a cause.
NOT_A_CAUSE = CENSORED | {"censored", "censor", "cens", "suspended", "suspension", "none", "alive", "running"}
NOT_A_CAUSE |= {"censurado", "censurada", "censura", "suspenso", "nenhum", "nenhuma", "vivo"}


class Coded:
    """One column's different values, and where it came from."""

    def __init__(self, source: str, name: str, raw: RawColumn, rows: Integers, gaps: Collection[str]) -> None:
        self.source, self.name, self.raw, self.rows, self.gaps = source, name, raw, rows, gaps

    @property
    def written(self) -> list[str]:
        return self.raw.distinct[0]

    @property
    def index(self) -> Integers:
        return self.raw.distinct[1]

    @cached_property
    def found_in_order(self) -> list[str]:
        """The values that occur and are no gaps, as they are written."""
        return [text for text in self.written if folded(text) not in self.gaps]

    @property
    def found(self) -> list[str]:
        return sorted(self.found_in_order)

    @cached_property
    def labels(self) -> dict[str, str]:
        """Each of those values in its one spelling."""
        return dict(zip(self.found_in_order, identities(self.found_in_order), strict=True))

    def label(self, value: str) -> str:
        """The one spelling of a value that a study names. It may name a labelled value by its code."""
        own = identity_among(self.labels.values(), value)
        if own not in self.labels.values() and isinstance(self.raw, Factor):
            levels = dict(zip(map(canonical, self.raw.codes), self.raw.levels, strict=False))
            return canonical(levels.get(own, value))
        return own

    def fault(self, text: str, message: Note) -> InputError:
        row = self.rows[np.argmax(self.index == self.written.index(text))]
        return cell_fault(self.source, [row], self.name, message)

    def decoded(self, meanings: Mapping[str, float], gap: float = np.nan) -> Floats:
        return np.array([meanings.get(text, gap) for text in self.written])[self.index]


def _failing_labels(column: Coded, wanted: Sequence[str]) -> tuple[set[str], list[Note]]:
    labels = set(column.labels.values())
    failed = {column.label(value) for value in wanted}
    absent = [value for value in wanted if column.label(value) not in labels]
    if len(absent) == len(wanted):
        raise InputError(
            Note(
                "outcomes-event-value-absent",
                source=column.source,
                column=column.name,
                value=wanted[0],
                found=column.found,
            )
        )
    warnings = [Note("outcomes-one-value-absent", column=column.name, value=value) for value in absent]
    if len(labels - failed) > 1:
        named = "', '".join(wanted)
        warnings.append(Note("outcomes-others-censored", column=column.name, found=column.found, value=named))
    return failed, warnings


def read_events(
    column: Coded, wanted: Sequence[str], censored_value: str | None = None
) -> tuple[Floats, list[Note]]:
    """The event indicator, NaN where it is missing; and any warning about it."""
    labels, warnings = column.labels, list[Note]()
    survivors = [
        text
        for text in column.written
        if censored_value is not None and labels.get(text, folded(text)) == column.label(censored_value)
    ]
    if censored_value and not survivors:
        warnings.append(Note("outcomes-one-value-absent", column=column.name, value=censored_value))
    if wanted:
        failed, doubts = _failing_labels(column, wanted)
        warnings += doubts
    elif censored_value is not None:
        failed = set(labels.values())
    else:
        failed = FAILED
        for text, label in labels.items():
            if label not in FAILED | CENSORED:
                raise column.fault(text, Note("outcomes-event-value-needed", found=column.found))
    meanings = {text: float(label in failed) for text, label in labels.items()} | dict.fromkeys(
        survivors, 0.0
    )
    return column.decoded(meanings), warnings


def check_unmarked_survivors(
    column: Coded, event: Floats, timed: Floats, stated: Collection[str]
) -> list[Note]:
    """Where only failures are marked, to drop the gaps would take out just the units that survived.

    `timed` is NaN for a row that is dropped anyway, and `stated` are the gaps that the study declares.
    """
    unmarked = np.isnan(event) & ~np.isnan(timed)
    if not unmarked.any() or (event == 0).any() or not (event == 1).any():
        return []
    text = column.written[column.index[unmarked.argmax()]]
    if text in stated:
        return []
    if text == "" or text in DASHES:
        raise column.fault(text, Note("outcomes-only-failures-marked", found=column.found, value=text))
    return [Note("outcomes-gaps-may-be-survivors", column=column.name, value=text)]


def check_unmarked_failures(column: Coded, event: Floats, timed: Floats, stated: Collection[str]) -> None:
    """Where only survivors are marked, to drop the gaps would leave no failures."""
    unmarked = np.isnan(event) & ~np.isnan(timed)
    if unmarked.any() and not (event == 1).any():
        text = column.written[column.index[unmarked.argmax()]]
        if text not in stated:
            raise column.fault(text, Note("outcomes-only-survivors-marked", value=text))


class Causes(NamedTuple):
    names: list[str]
    # Each row's index among the names: -1 if it is censored, and NaN if that is not known.
    of_row: Floats
    warnings: list[Note]


def _numbers_first(label: str) -> tuple[float, str]:
    """A sort key: numbers by their value, and then words alphabetically."""
    try:
        return float(label), ""
    except ValueError:
        return np.inf, label


def read_causes(column: Coded, censored_value: str | None, event: Floats | None) -> Causes:
    """Each row's cause of failure. If `event` is given, it says who is censored, and those need no cause."""
    labels, warnings = column.labels, []
    blank_is_censored = censored_value is not None and censored_value.casefold() in MISSING
    censored = None if censored_value is None else column.label(censored_value)
    if censored_value is None and event is None:
        for text in column.written:
            if text not in labels or labels[text] in NOT_A_CAUSE:
                raise column.fault(
                    text, Note("outcomes-censored-value-needed", found=column.found, value=text)
                )
    elif censored and not blank_is_censored and censored not in labels.values():
        warnings.append(
            Note(
                "outcomes-censored-value-absent", column=column.name, value=censored_value, found=column.found
            )
        )
    # The commonest spelling of a cause names it.
    uses = np.bincount(column.index if event is None else column.index[event == 1])
    failing = [column.written[place] for place in np.argsort(-uses, kind="stable") if uses[place]]
    spelling: dict[str, str] = {}
    for text in failing:
        if text in labels and labels[text] != censored:
            # A number is named in its shortest form, so that 1.0 is cause 1.
            spelling.setdefault(labels[text], tidy(text) if _numbers_first(labels[text])[1] else labels[text])
    check_limit(Note("data-column-of", source=column.source, column=column.name), "causes", len(spelling))
    order = sorted(spelling, key=_numbers_first)
    meanings = {
        text: float(order.index(label)) if label in spelling else -1.0 for text, label in labels.items()
    }
    index = column.decoded(meanings, -1.0 if blank_is_censored else np.nan)
    if event is not None:
        # To drop these alone would take failures, and no survivors, out of the data.
        if (unexplained := (event == 1) & ~(index >= 0)).any():
            message = Note("outcomes-failure-without-cause")
            raise cell_fault(column.source, column.rows[unexplained], column.name, message)
        index = np.select([event == 0, event == 1], [-1.0, index], default=np.nan)
    return Causes([spelling[label] for label in order], index, warnings)
