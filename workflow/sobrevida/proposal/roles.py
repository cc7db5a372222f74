"""Guesses what each column of a file is for, and asks where it cannot tell."""

import keyword
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sobrevida.data import outcomes
from sobrevida.data.cells import Cells
from sobrevida.data.columns import UNKNOWN, Column, gap_spellings, read_columns
from sobrevida.data.dates import looks_like_a_date, read_dates
from sobrevida.data.outcomes import Coded
from sobrevida.errors import InputError, listing
from sobrevida.maths.linear import collinear_columns
from sobrevida.proposal.vocabulary import is_named, meaning, plain_words
from sobrevida.study.dataset import FileOptions

MOST_LEVELS = 10
MOST_GAPS = 0.2
MOST_TERMS = 12
FAILURES_PER_TERM = 5
RESULT_NAMES = ("Intercept", "shape", "sigma", "quantity", "coefficients")


class Key(NamedTuple):
    """One key of the data set. With no value, its remark is a question."""

    name: str
    value: str | None
    remark: str


@dataclass
class Proposal:
    rows: int
    notes: list[str]
    keys: list[Key] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)
    group: str | None = None
    # Why each column that has no role was left out.
    unused: dict[str, str] = field(default_factory=dict)
    has_zero_times: bool = False

    def has(self, name: str) -> bool:
        return any(key.name == name for key in self.keys)


def _quoted(names: list[str]) -> str:
    return listing(f"'{name}'" for name in names)


def _term(name: str) -> str:
    written = name if name.isascii() and name.isidentifier() and not keyword.iskeyword(name) else f"`{name}`"
    return f"I({written})" if name in RESULT_NAMES else written


class _Guesser:
    def __init__(self, source: str, cells: Cells, options: FileOptions) -> None:
        self.source, self.cells, self.gaps = source, cells, gap_spellings(options)
        self.marked = {name for name, texts in cells.columns.items() if np.strings.endswith(texts, "+").any()}
        bare = {
            name: np.strings.rstrip(texts, "+ ") if name in self.marked else texts
            for name, texts in cells.columns.items()
        }
        self.columns, notes = read_columns(bare, options, cells.points_are_decimal)
        self.free = [name for name, column in self.columns.items() if not column.missing.all()]
        self.proposal = Proposal(len(cells.rows), [cells.detected, *notes])
        self.failures = len(cells.rows)

    def _give(self, key: str, column: str, remark: str) -> None:
        self.free.remove(column)
        self.proposal.keys.append(Key(key, column, remark))

    def _ask(self, key: str, question: str, about: list[str] | None = None) -> None:
        self.proposal.keys.append(Key(key, None, question))
        for name in about or ():
            self.free.remove(name)
            self.proposal.unused[name] = f"it may be the {key}"

    def _coded(self, name: str, gaps: frozenset[str] | set[str] = frozenset()) -> Coded:
        return Coded(self.source, name, self.cells.columns[name], self.cells.rows, self.gaps | gaps)

    def _is_dates(self, name: str) -> bool:
        labels = [label for label in (self.columns[name].labels or [])[:50] if label]
        return bool(labels) and all(map(looks_like_a_date, labels))

    def _is_number(self, name: str) -> bool:
        """Numbers with a few slips among them count, so that the run points to the slips."""
        column = self.columns[name]
        if column.labels is None or column.doubt is None:
            return column.numeric
        return bool(np.mean([label[:1].isdigit() for label in column.labels]) > 0.7) and not self._is_dates(
            name
        )

    def _levels(self, name: str) -> int:
        return len(np.unique(self.columns[name].stored[~self.columns[name].missing]))

    def _is_identifier(self, name: str) -> bool:
        values = self.columns[name].stored
        counting = self.columns[name].numeric and len(values) > 2 and bool((np.diff(values) == 1).all())
        return (counting and not is_named(name, "time")) or (
            is_named(name, "label")
            and self._levels(name) > 0.9 * len(values)
            and not is_named(name, "time")
            and not is_named(name, "time_unit")
        )

    def _dates(self, names: list[str]) -> None:
        question = ""
        try:
            days = read_dates([self._coded(name) for name in names], None)[0]
        except InputError as error:
            question = str(error).rpartition("': ")[2].partition(" Add ")[0].partition(" If ")[0]
            days = [np.array([float(self.columns[name].missing.sum())]) for name in names]
        start, end = names[:: -1 if (days[0] > days[1]).sum() > (days[0] < days[1]).sum() else 1]
        self._give("start", start, "the earlier of the two columns of dates")
        self._give("end", end, "the later; times are the days between")
        if question:
            self._ask(
                "date_format",
                f"How are the dates written? {question[0].upper()}{question[1:]} "
                'Answer as "%d/%m/%Y", "%m/%d/%Y" or "%d/%m/%y", in quotes.',
            )
        if self.columns[end].missing.any():
            self._ask(
                "observed_until",
                f"Some units have no '{end}'. On what date were they last seen running? Answer as "
                "2024-12-31.",
            )
        self.proposal.has_zero_times = not question and bool((days[0] == days[1]).any())

    def _time(self) -> None:
        numbers = [name for name in self.free if self._is_number(name) and not self._is_identifier(name)]
        lower, upper = ([name for name in numbers if is_named(name, side)] for side in ("lower", "upper"))
        if len(lower) == len(upper) == 1:
            self._give("lower", lower[0], "guessed from its name: the last time seen working")
            self._give("upper", upper[0], "guessed from its name: the first time seen failed")
            return
        numbers = [
            name for name in numbers if self._levels(name) > 2 and not is_named(name, "entry")
        ] or numbers
        clues = {
            "it has times such as 16+, which are censored": [name for name in numbers if name in self.marked],
            "guessed from its name": [name for name in numbers if is_named(name, "time")]
            or [name for name in numbers if is_named(name, "time_unit") and not is_named(name, "age")],
        }
        dates = [name for name in self.free if self._is_dates(name)]
        if not any(clues.values()) and len(dates) == 2:
            self._dates(dates)
            return
        if not any(clues.values()) and len(dates) > 2:
            self._ask(
                "start", f"Which column holds the date on which each life began: {_quoted(dates)}?", dates
            )
            self._ask("end", "And which holds the date on which it ended, or was censored?")
            return
        remark, names = next(
            ((remark, names) for remark, names in clues.items() if names),
            ("the only column that can be", numbers),
        )
        if not names:
            raise InputError(
                f"{self.source}: no column holds times, or a pair of dates. The columns are "
                f"{_quoted(list(self.columns))}."
            )
        if len(names) > 1:
            self._ask("time", f"Which column holds the lifetimes: {_quoted(names)}?", names)
            return
        self._give("time", names[0], remark)
        column = self.columns[names[0]]
        self.proposal.has_zero_times = column.numeric and bool((column.stored == 0).any())
        if column.doubt and "thousands" in column.doubt[1]:
            example = column.values[column.doubt[0]]
            self._ask(
                "decimal",
                f"In '{names[0]}', '{example}' can be read in two ways. Is the file's decimal mark "
                '"." or ","? Answer in quotes.',
            )

    def _cause(self, name: str, has_event: bool) -> None:
        column = self._coded(name)
        self._give("cause", name, f"it names more than one way to fail: {column.found}")
        survivors = [
            text
            for text, label in column.labels.items()
            if meaning(text) is False or label in outcomes.NOT_A_CAUSE
        ]
        blanks = len(column.labels) < len(column.written)
        if has_event:
            return
        if (
            len({column.labels[text] for text in survivors}) == 1
            and not blanks
            and not self.columns[name].numeric
        ):
            self.proposal.keys.append(
                Key("censored_value", survivors[0], "guessed from the word: these units did not fail")
            )
        else:
            self._ask(
                "censored_value",
                f"'{name}' holds {column.found}{' and empty cells' * blanks}. Which marks a unit that "
                'did not fail? Answer "" for an empty cell, or if every unit failed.',
            )

    def _event(self, name: str) -> None:
        column = self._coded(name, UNKNOWN)
        self._give(
            "event",
            name,
            "guessed from its name"
            if is_named(name, "event") or is_named(name, "censoring")
            else "guessed from its values",
        )
        spelt = {label: text for text, label in column.labels.items()}
        failing = [label for label, text in spelt.items() if meaning(text)]
        if spelt.keys() <= outcomes.FAILED | outcomes.CENSORED and not is_named(name, "censoring"):
            failing = list(spelt.keys() & outcomes.FAILED)
        if len(failing) == 1:
            self.proposal.keys.append(
                Key("event_value", spelt[failing[0]], "the value that means a failure; any other is censored")
            )
            self.failures = int(
                (
                    column.decoded({text: label == failing[0] for text, label in column.labels.items()}) == 1
                ).sum()
            )
        else:
            self._ask(
                "event_value", f"'{name}' holds {column.found}. Which of them means that the unit failed?"
            )
            self.failures //= 2

    def _outcome(self) -> None:
        few = [name for name in self.free if self._levels(name) <= 2 * MOST_LEVELS]
        causes = [name for name in few if is_named(name, "cause") and self._levels(name) > 1]
        named = [
            name
            for name in few
            if name not in causes and (is_named(name, "event") or is_named(name, "censoring"))
        ]
        worded = [
            name
            for name in few
            if name not in causes
            and {meaning(label) for label in self.columns[name].labels or () if len(label) > 1}
            == {True, False}
        ]
        events = named or worded
        if len(events) == 1 and self._levels(events[0]) > 2 and not causes:
            causes, events = events, []
        marked = any(key.value in self.marked for key in self.proposal.keys)
        unnamed = [
            name
            for name in few
            if self._levels(name) == 2
            and set(self._coded(name).labels.values()) <= outcomes.FAILED | outcomes.CENSORED | {"2"}
        ]
        if len(events) == 1:
            self._event(events[0])
        elif candidates := events or (
            [] if causes or marked or self.proposal.has("observed_until") else unnamed
        ):
            self._ask(
                "event",
                f"Which column says whether a unit failed: {_quoted(candidates)}? If every unit "
                "failed, delete this key and the next.",
                candidates,
            )
            self._ask("event_value", "And which of its values means a failure?")
        elif not causes and not marked and not self.proposal.has("observed_until"):
            self.proposal.notes.append(
                "No column seems to mark censored units, so every unit is taken to have failed."
            )
        if causes:
            self._cause(causes[0], has_event=bool(events) or marked)

    def _why_not(self, name: str, column: Column) -> str:
        levels = self._levels(name)
        faults = {
            "it seems to name the rows": self._is_identifier(name),
            "it holds dates": self._is_dates(name),
            "it mixes numbers with other text, or its numbers can be read in two ways": bool(column.doubt),
            "it is constant": levels < 2,
            f"it has {levels:,} different labels": not column.numeric and levels > MOST_LEVELS,
            f"{column.missing.mean():.0%} of it is missing": column.missing.mean() > MOST_GAPS,
            "it may tell the outcome, or the time": any(
                is_named(name, role) for role in ("event", "censoring", "cause", "time")
            ),
            "a formula cannot name it": "`" in name
            or name in self.marked
            or (name in RESULT_NAMES and not column.numeric),
        }
        return next((fault for fault, holds in faults.items() if holds), "")

    def _covariates(self) -> None:
        proposal, rows = self.proposal, slice(0, None, -(-self.proposal.rows // 20_000))
        design = np.ones((len(self.cells.rows[rows]), 1))
        for name in self.free:
            column = self.columns[name]
            if not (fault := self._why_not(name, column)):
                stored, present = column.stored[rows], ~column.missing[rows]
                own = stored[:, None] if column.numeric else stored[:, None] == np.unique(stored[present])[1:]
                wider = np.hstack([design, np.where(present[:, None], own, np.nan)])
                complete = wider[~np.isnan(wider).any(axis=1)]
                if proposal.group is None and self._levels(name) <= (2 if column.numeric else 6):
                    proposal.group = name
                if wider.shape[1] - 1 > min(MOST_TERMS, max(self.failures // FAILURES_PER_TERM, 1)):
                    fault = "there are too few failures for more terms, or too many terms for a first look"
                elif len(complete) < wider.shape[1] or collinear_columns(complete):
                    fault = "the earlier covariates determine it"
                else:
                    design = wider
                    proposal.terms.append(_term(name))
            if fault:
                proposal.unused[name] = fault

    def propose(self) -> Proposal:
        self._time()
        if not self.proposal.has("lower"):
            self._outcome()
        for role, remark in (
            ("count", "the number of identical units in a row"),
            ("entry", "the age at which a unit was first observed"),
        ):
            for name in [
                name
                for name in self.free
                if self.columns[name].numeric and is_named(name, role) and len(plain_words(name)) <= 2
            ][:1]:
                self._ask(
                    role,
                    f"Is '{name}' {remark}? If so, answer with its name; if not, delete this key.",
                    [name],
                )
        self._covariates()
        return self.proposal


def propose(source: str, cells: Cells, options: FileOptions) -> Proposal:
    return _Guesser(source, cells, options).propose()
