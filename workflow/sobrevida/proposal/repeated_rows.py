"""Sees when a row is not a whole unit: when it is one of a subject's intervals, repairs, visits or parts."""

import numpy as np

from sobrevida.data.subjects import names_a_subject
from sobrevida.data.table import Table
from sobrevida.maths.arrays import Flags
from sobrevida.notes import Note
from sobrevida.proposal.evidence import by_subject, tells_rows_apart, varies_within
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import MOST_LEVELS, Profile
from sobrevida.proposal.questions import Choice, Question
from sobrevida.proposal.vocabulary import is_named, names_a_count, names_a_covariate, names_a_time


def _failures(guesser: Guesser, table: Table | None) -> Flags | None:
    return ~table.observed.right & table.complete if table and guesser.knows_outcome else None


def _are_repairs(guesser: Guesser, subject: Profile, failed: Flags | None) -> bool:
    """Whether each subject's times rise down its rows, and only the last of them is ever censored."""
    time, (order, follows) = guesser.column("time"), by_subject(subject)
    if time is None or follows.sum() < 2 or (np.diff(time.numbers[order])[follows[1:]] < 0).any():
        return False
    has_outcome = guesser.value("event") or time.marked or guesser.has("cause")
    # With no outcome there is only the order, which a file that is sorted by time has anyway.
    if not has_outcome and subject.levels > 2 and follows.sum() > 4 and (np.diff(time.numbers) < 0).any():
        return True
    is_last, event = np.append(~follows[1:], True), guesser.column("event")
    if failed is None:
        flags = [event] if event else [one for one in guesser.free if one.levels == 2 and one is not subject]
        ends = [one.codes[order] == one.codes[order][-1] for one in flags]
        return any((end == is_last).all() for end in ends)
    return bool(failed[order][~is_last].all() and (~failed[order][is_last]).mean() > 0.6)


def _has_many_small_groups(profile: Profile) -> bool:
    """As subjects make, and a measurement that happens to have ties does not."""
    is_label = profile.is_whole or not profile.is_number
    many = profile.levels > MOST_LEVELS / 2 and profile.levels >= np.mean(profile.sizes)
    regular = profile.is_in_blocks or np.ptp(profile.sizes) == 0
    return bool(is_label and many and regular and np.mean(profile.sizes) > 1.25)


def _subject(guesser: Guesser, failed: Flags | None) -> Profile | None:
    repeating = [
        one for one in guesser.free if one.repeats and one.present.mean() > 0.9 and not one.holds_dates
    ]
    if named := [one for one in guesser.free if names_a_subject(one.name)]:
        # Beside each unit's own serial number, a `system` with a few values is a group.
        least = guesser.rows / 20 if any(not one.repeats for one in named) else 0
        return next((one for one in named if one in repeating and one.levels > max(least, 1)), None)
    if any(one.is_identifier and not one.repeats and not one.counts_up for one in guesser.free):
        return None
    for one in repeating:
        is_known = names_a_time(one.name) or names_a_count(one.name) or names_a_covariate(one.name)
        if is_known or is_named(one.name, "calendar") or one.levels < 2:
            continue
        if _has_many_small_groups(one) or _are_repairs(guesser, one, failed):
            return one
    return None


def _ask_first_or_all(guesser: Guesser, subject: Profile, text: Note, *others: Choice) -> None:
    choices = [
        Choice({"layout": "first_failure"}, Note("init-choice-first-failure", column=subject.name)),
        Choice({"layout": None}, Note("init-choice-every-row")),
    ]
    guesser.ask(Question("layout", text, [*choices, *others]))


def _ask_of_recurrences(guesser: Guesser, subject: Profile, failed: Flags | None) -> None:
    """Of a subject's intervals, which need no question unless it can fail twice."""
    if failed is None:
        order, follows = by_subject(subject)
        event = guesser.column("event")
        if event is None or len(np.unique(event.codes[order][np.append(follows[1:], False)])) < 2:
            return
    elif np.bincount(subject.codes, failed).max() < 2:
        return
    _ask_first_or_all(guesser, subject, Note("init-ask-recurrent", column=subject.name))
    guesser.proposal.is_recurrent = not guesser.has("layout")


def _ask_of_parts(guesser: Guesser, subject: Profile, part: Profile, *others: Choice) -> None:
    """Each subject has a row for each value of `part`, such as each eye or each kind of outcome."""
    values = guesser.reader.coded(part.name).found
    choices = [
        Choice({"keep": {part.name: value}}, Note("init-choice-part", column=part.name, value=value))
        for value in values
    ]
    every = Choice({"keep": None}, Note("init-choice-every-row"))
    text = Note(
        "init-ask-part", column=subject.name, rows=guesser.rows, subjects=subject.levels, part=part.name
    )
    guesser.ask(Question("keep", text, [*choices, every, *others]))
    if guesser.has("keep"):
        guesser.leave_out(part, Note("init-unused-part"))


def _are_visits(guesser: Guesser, subject: Profile) -> bool:
    """Whether a subject's rows all give the same time to its end, beside measurements of their own."""
    names = [name for name, role in guesser.candidates.items() if role == "time"]
    times = [time] if (time := guesser.column("time")) else [guesser.profiles[name] for name in names]
    return any(names_a_time(one.name) and not varies_within(one, subject) for one in times)


def _ask_of_rows(guesser: Guesser, subject: Profile, failed: Flags | None) -> None:
    separate = Choice({"id": None, "layout": None, "keep": None}, Note("init-choice-separate-units"))
    parts = [one for one in guesser.free if one.levels <= MOST_LEVELS and one.is_complete]
    parts = [one for one in parts if tells_rows_apart(one, subject) and one.name not in guesser.candidates]
    # To keep one treatment alone would end the comparison.
    parts = [one for one in parts if not is_named(one.name, "treatment")]
    if guesser.has("lower"):
        choices = [Choice({"id": subject.name}, Note("init-choice-every-row")), separate]
        guesser.ask(Question("id", Note("init-ask-repeated", column=subject.name, visits=False), choices))
    elif _are_visits(guesser, subject):
        _ask_first_or_all(
            guesser, subject, Note("init-ask-repeated", column=subject.name, visits=True), separate
        )
        for one in guesser.free if guesser.has("id") else ():
            if varies_within(one, subject):
                guesser.leave_out(one, Note("init-unused-changes"))
    elif _are_repairs(guesser, subject, failed):
        first = Choice({"layout": "first_failure"}, Note("init-choice-first-failure", column=subject.name))
        guesser.ask(Question("layout", Note("init-ask-repairs", column=subject.name), [first, separate]))
    else:
        if parts:
            _ask_of_parts(guesser, subject, parts[0], separate)
        else:
            text = Note("init-ask-repeated", column=subject.name, visits=False)
            _ask_first_or_all(guesser, subject, text, separate)
        if guesser.has("id") and (guesser.is_open("layout", "keep") or not guesser.has("layout", "keep")):
            guesser.proposal.cluster = subject.name


def guess_repeated_rows(guesser: Guesser) -> None:
    failed = _failures(guesser, guesser.draft())
    if subject := guesser.column("id"):
        _ask_of_recurrences(guesser, subject, failed)
    elif subject := _subject(guesser, failed):
        guesser.assign("id", subject, Note("init-id-remark", rows=guesser.rows, subjects=subject.levels))
        _ask_of_rows(guesser, subject, failed)
