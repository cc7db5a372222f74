"""A proposal in the making: the keys that are settled, the questions, and the columns that have no role."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from sobrevida.data.cells import Cells
from sobrevida.data.lifetimes import lifetimes_of
from sobrevida.data.reader import Reader
from sobrevida.data.table import Table
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.proposal.profiles import Profile, profile_of
from sobrevida.proposal.questions import Answerer, Choice, Question, Value
from sobrevida.study.dataset import ROLES, Dataset, FileOptions
from sobrevida.study.loading import validated
from sobrevida.wording.audience import ENGLISH, Language


class Key(NamedTuple):
    """One key of the study. With no value, it has a question."""

    name: str
    value: Value | None
    remark: Note | None = None
    question: Question | None = None


Keys = dict[str, Key]


def settled(keys: Keys) -> dict[str, Value]:
    return {name: key.value for name, key in keys.items() if key.value is not None}


@dataclass
class Proposal:
    rows: int
    notes: list[Note]
    dataset: Keys = field(default_factory=dict)
    # The keys of a life test with one stress. With several, it is a regression and the stresses in use.
    life_test: Keys = field(default_factory=dict)
    use_condition: Keys = field(default_factory=dict)
    terms: list[str] = field(default_factory=list)
    group: str | None = None
    cluster: str | None = None
    # Why each column that has no role was left out.
    unused: dict[str, Note] = field(default_factory=dict)
    has_zero_times: bool = False
    # Whether some failures are known only within bounds.
    is_bounded: bool = False
    # Whether a subject's later failures count too, so that there is no one lifetime.
    is_recurrent: bool = False
    # What the study reads, or why it cannot. None while that depends on an answer.
    understanding: Note | None = None
    # Of the questions, the study's comments and its report.
    language: Language = ENGLISH
    # Examples of keys for readers, which are written as comments; and of labels, by column.
    offered: list[Key] = field(default_factory=list)
    labels: dict[str, Value] = field(default_factory=dict)

    @property
    def keys(self) -> list[Key]:
        return [*self.dataset.values(), *self.life_test.values(), *self.use_condition.values()]


class Guesser:
    def __init__(self, source: str, cells: Cells, options: FileOptions, answer: Answerer) -> None:
        self.source, self.cells, self.options, self.answer = source, cells, options, answer
        self.reader, self.rows = Reader(source, cells, options), len(cells.rows)
        self.proposal = Proposal(self.rows, list(cells.detected))
        self.profiles: dict[str, Profile] = {}
        self.unreadable: list[InputError] = []
        # The columns that may be the answer to an open question, with its key.
        self.candidates: dict[str, str] = {}
        # Those that a layout takes without naming them.
        self.in_layout: set[str] = set()
        for name in cells.columns:
            try:
                self.profiles[name] = profile_of(self.reader, name)
            except InputError as error:
                self.unreadable.append(error)
                self.proposal.unused[name] = Note("init-unused-unreadable")

    @property
    def free(self) -> list[Profile]:
        """The columns that have no role, and have not been left out."""
        taken = {self.value(role) for role in ROLES} | self.in_layout | self.proposal.unused.keys()
        return [profile for name, profile in self.profiles.items() if name not in taken]

    def has(self, *keys: str) -> bool:
        """Whether any is settled, or asked."""
        return any(key in self.proposal.dataset for key in keys)

    def is_open(self, *keys: str) -> bool:
        return any(self.has(key) and self.proposal.dataset[key].value is None for key in keys)

    def value(self, key: str) -> str | None:
        value = self.proposal.dataset[key].value if self.has(key) else None
        return value if isinstance(value, str) else None

    def column(self, role: str) -> Profile | None:
        return self.profiles.get(self.value(role) or "")

    def settle(self, key: str, value: Value, remark: Note) -> None:
        self.proposal.dataset[key] = Key(key, value, remark)

    def assign(self, role: str, profile: Profile, remark: Note) -> None:
        self.settle(role, profile.name, remark)

    def read_as(self, profile: Profile, kind: str) -> None:
        types = settled(self.proposal.dataset).get("types", {})
        assert isinstance(types, dict)
        self.settle("types", types | {profile.name: kind}, Note("init-types-remark"))

    def leave_out(self, profile: Profile, reason: Note) -> None:
        self.proposal.unused.setdefault(profile.name, reason)

    def ask(self, question: Question, keys: Keys | None = None) -> Choice | None:
        """Sets the answer's keys, or leaves the question in the study; by default, in the data set."""
        keys = self.proposal.dataset if keys is None else keys
        if (choice := self.answer(question)) is None:
            keys[question.key] = Key(question.key, None, question=question)
            for offered in question.choices if keys is self.proposal.dataset else ():
                for role, name in offered.keys.items():
                    if role in ROLES and isinstance(name, str):
                        self.candidates.setdefault(name, role)
            return None
        for name, value in choice.keys.items():
            if value is None:
                keys.pop(name, None)
            elif name not in keys or keys[name].value != value:
                keys[name] = Key(name, value, Note("init-answered"))
        return choice

    def read(self, *ignored: str) -> Table:
        """The data as the settled keys read them."""
        keys = {name: value for name, value in settled(self.proposal.dataset).items() if name not in ignored}
        dataset = validated(Dataset, {"path": self.source, **self.options.model_dump(), **keys})
        return lifetimes_of(dataset, self.source, self.cells)

    @property
    def knows_outcome(self) -> bool:
        return not self.is_open("event", "event_value", "cause", "censored_value", "failed")

    def draft(self) -> Table | None:
        """None if the times cannot be read yet. While the outcome is open, every unit has failed."""
        outcome = () if self.knows_outcome else ("event", "event_value", "cause", "censored_value")
        for ignored in (outcome, (*outcome, "id")):  # a subject's intervals may be at fault
            with suppress(InputError):
                return self.read(*ignored)
        return None
