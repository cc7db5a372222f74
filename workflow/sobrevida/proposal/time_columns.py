"""Guesses which column holds the lifetimes."""

import re
from pathlib import Path

import numpy as np

from sobrevida.data.units import life_unit
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.proposal.date_columns import between_dates, finish_dates, guess_dates, is_span_of_dates
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.intervals import named_stop
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import (
    is_named,
    names_a_count,
    names_a_covariate,
    names_a_time,
    names_the_whole_time,
)

# In a longer table, a run such as 1, 2, 3 numbers the rows. In a shorter one it may be the months.
LONGEST_RUN_OF_TIMES = 60
_RANGE = re.compile(r"[\[(]?\d[\d.,]*\s*(?:[-–—~;⊢|<]+|\.\.|, |to|a|até)\s*\d[\d.,]*[\])]?\s*\w*")


def _may_be_time(profile: Profile) -> bool:
    if not profile.is_number or profile.is_named_as_identifier:
        return False
    if names_a_time(profile.name):
        return profile.levels > 2 or profile.known.max() > 2 or not profile.is_whole
    if profile.is_identifier and (
        profile.levels > LONGEST_RUN_OF_TIMES or is_named(profile.name, "numbering")
    ):
        return False
    return (profile.known < 0).mean() < 0.05 and (profile.levels > 2 or profile.known.max() > 2)


def _named_times(numbers: list[Profile]) -> list[Profile]:
    named = [one for one in numbers if names_a_time(one.name) and not is_named(one.name, "entry", "start")]
    # The time of something that happened to only some units is not their follow-up.
    fullest = max((one.present.mean() for one in named), default=0)
    named = [one for one in named if one.present.mean() > 0.8 * fullest]
    whole = [one for one in named if names_the_whole_time(one.name)]
    is_outlasted = any(
        (one.numbers >= whole[0].numbers).all() and (one.numbers == whole[0].numbers).any()
        for one in named
        if whole and one not in whole
    )
    return whole if len(whole) == 1 and not is_outlasted else named


def _unnamed_times(numbers: list[Profile]) -> list[Profile]:
    plain = [one for one in numbers if not names_a_covariate(one.name) and not names_a_count(one.name)]
    plain = [one for one in plain if not is_named(one.name, "status", "censoring", "cause", "inspected")]
    ages = [one for one in numbers if is_named(one.name, "age")]
    measured = [one for one in plain if not one.is_whole]
    if len(measured) == 1 and all(one.is_small_codes or one.counts_up for one in plain if one.is_whole):
        plain = measured
    return plain + ages


def _holds_ranges(profile: Profile) -> bool:
    labels = [label for label in (profile.column.labels or [])[:50] if label]
    return not profile.holds_dates and sum(bool(_RANGE.fullmatch(one)) for one in labels) > len(labels) / 2


def _periods_beside(guesser: Guesser, time: Profile) -> Profile | None:
    """A column of periods in words, beside which these numbers may be counts, and no times."""
    if names_a_time(time.name) or not time.is_whole:
        return None
    for one in guesser.free:
        has_a_row_each = not one.is_number and not one.repeats and not one.is_named_as_identifier
        is_named_so = names_a_time(one.name) or is_named(time.name, "failure")
        if (has_a_row_each and is_named_so) or (one is not time and _holds_ranges(one)):
            return one
    return None


def _doubt(guesser: Guesser, time: Profile) -> Note | None:
    """Why the one column that can be the time may yet not be."""
    if (time.known < 0).mean() > 0.05:
        return Note("init-ask-negative-times", column=time.name)
    if periods := _periods_beside(guesser, time):
        return Note("init-ask-counts-by-period", column=time.name, periods=periods.name)
    is_clock = is_named(time.name, "cumulative") or is_named(Path(guesser.source).name, "system")
    if is_clock and len(guesser.profiles) <= 2 and len(time.known) > 3 and (np.diff(time.known) > 0).all():
        return Note("init-ask-one-system", column=time.name)
    return None


def _ask(guesser: Guesser, text: Note, numbers: list[Profile], others: list[Choice]) -> None:
    guesser.ask(Question("time", text, [*choices_of("time", (one.name for one in numbers)), *others]))
    finish_dates(guesser)


def guess_last_seen(guesser: Guesser) -> None:
    """Where only the failures have a time, another column may have the survivors'."""
    if (time := guesser.column("time")) is None or time.present.mean() > 0.95:
        return
    others = [one for one in guesser.free if _may_be_time(one) and not names_a_covariate(one.name)]
    covering = [one for one in others if one.present[~time.present].mean() > 0.9 and not one.is_small_codes]
    if covering:
        choices = choices_of("last_seen", (one.name for one in covering))
        choices.append(Choice({"last_seen": None}, Note("init-choice-unknown-times")))
        guesser.ask(Question("last_seen", Note("init-ask-last-seen", column=time.name), choices))


def guess_time(guesser: Guesser) -> None:
    numbers = [one for one in guesser.free if _may_be_time(one)]
    dates = [one for one in guesser.free if one.holds_dates]
    marked = [one for one in numbers if one.marked and (names_a_time(one.name) or not _named_times(numbers))]
    timed = [one for one in numbers if one.unit and life_unit(one.unit) and not is_named(one.name, "age")]
    stop = named_stop(guesser)
    if marked:
        found, remark = marked, Note("init-from-marks")
    elif named := _named_times(numbers) or ([stop] if stop and len(dates) < 2 else []):
        found, remark = named, Note("init-from-name")
    elif timed:
        found, remark = timed, Note("init-from-unit")
    elif len(dates) > 1:
        guess_dates(guesser, dates)
        return
    else:
        found, remark = _unnamed_times(numbers), Note("init-only-candidate")
    if not numbers:
        if guesser.unreadable:
            raise guesser.unreadable[0]
        raise InputError(Note("init-no-times", source=guesser.source, columns=list(guesser.profiles)))
    spanned = len(dates) < 2 or any(is_span_of_dates(guesser, one, dates) for one in found)
    others = [] if spanned or marked else between_dates(guesser, dates)
    if len(found) != 1 or others:
        _ask(guesser, Note("init-ask-time"), found or numbers, others)
    elif doubt := _doubt(guesser, found[0]):
        _ask(guesser, doubt, found, [])
        if guesser.is_open("time"):  # so that no other question offers it
            guesser.leave_out(found[0], Note("init-unused-candidate", key="time"))
    else:
        guesser.assign("time", found[0], remark)
