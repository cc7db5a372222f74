"""What the values of a column of outcomes mean, as far as they and its name show it."""

from typing import NamedTuple

import numpy as np

from sobrevida.data.outcomes import Coded
from sobrevida.data.spellings import DASHES, plain_words
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.vocabulary import Meaning, is_named, is_named_only, is_negated, meaning, truths

# Initials say something only together: beside M, an F is a woman.
_INITIALS = ({"f": Meaning.FAILED, "s": Meaning.SURVIVED}, {"f": Meaning.FAILED, "c": Meaning.SURVIVED})


class Outcomes(NamedTuple):
    """A column's values, each in one of its spellings."""

    failed: list[str]
    survived: list[str]
    unclear: list[str]

    @property
    def values(self) -> list[str]:
        return sorted([*self.failed, *self.survived, *self.unclear])

    @property
    def says_both(self) -> bool:
        return bool(self.failed and self.survived)

    @property
    def has_one_failure(self) -> bool:
        """Fail and failed are one kind of failure, where death and relapse are two."""
        return len({"".join(plain_words(text))[:4] for text in self.failed}) == 1


def _sorted_out(coded: Coded, meanings: dict[str, Meaning | None]) -> Outcomes:
    spelt = {label: text for text, label in sorted(coded.labels.items(), reverse=True)}
    kinds = (Meaning.FAILED, Meaning.SURVIVED, None)
    return Outcomes(
        *(sorted(text for label, text in spelt.items() if meanings[label] is kind) for kind in kinds)
    )


def in_words(coded: Coded) -> Outcomes:
    """By the values alone."""
    labels = set(coded.labels.values())
    for initials in _INITIALS:
        if labels == initials.keys():
            return _sorted_out(coded, dict(initials))
    return _sorted_out(coded, {label: meaning(label) for label in labels})


def yes_means(name: str, in_digits: bool) -> Meaning | None:
    """Under `cens`, a 1 is a failure in half the books, and censored in the rest."""
    failure, survival = is_named(name, "failure"), is_named(name, "survival", "censoring", "loss")
    if failure == survival:
        return Meaning.FAILED if not failure and is_named_only(name, "status") and in_digits else None
    if in_digits and is_named(name, "censoring"):
        return None
    return Meaning.FAILED if failure != is_negated(name) else Meaning.SURVIVED


def with_name(coded: Coded) -> Outcomes:
    """For a column that is known to be the outcome."""
    labels = set(coded.labels.values())
    if answers := truths(labels):
        yes = yes_means(coded.name, in_digits=labels <= {"0", "1"})
        no = yes and (Meaning.SURVIVED if yes is Meaning.FAILED else Meaning.FAILED)
        return _sorted_out(coded, {label: yes if answer else no for label, answer in answers.items()})
    if labels == {"f"}:
        return _sorted_out(coded, {"f": Meaning.FAILED})
    worded = in_words(coded)
    if len(worded.values) == 2 and len(worded.unclear) == 1:
        if worded.failed:
            return Outcomes(worded.failed, worded.unclear, [])
        if not is_named(worded.unclear[0], "censoring") and not is_named(worded.survived[0], "loss"):
            return Outcomes(worded.unclear, worded.survived, [])
    return worded


def blanks(coded: Coded) -> list[str]:
    """The spellings of a gap that may be marks: an empty cell, a dash or a star."""
    return [text for text in coded.written if text == "" or text in DASHES | {"*"}]


def stopped_value(coded: Coded, time: Profile | None) -> str | None:
    """The value of the units that share the longest time, as those do that outlast a test."""
    if time is None or not time.is_number:
        return None
    longest = coded.index[time.numbers == time.known.max()]
    is_a_pile = len(longest) > 2 and len(longest) >= 2 * np.median(time.sizes)
    return coded.written[longest[0]] if is_a_pile and (longest == longest[0]).all() else None
