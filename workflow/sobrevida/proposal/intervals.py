"""Tells what two columns of times are: a subject's intervals, a failure's bounds, or a late entry."""

from itertools import permutations

import numpy as np

from sobrevida.data.subjects import names_a_subject
from sobrevida.notes import Note
from sobrevida.proposal.evidence import (
    are_chained,
    is_bounded_by,
    marks_its_end,
    never_exceeds,
    shares_values,
)
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.other_outcomes import are_named_together
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question
from sobrevida.proposal.vocabulary import is_named, names_a_count, names_a_covariate, names_the_whole_time

MOST_COMPARED = 25


def _clocks(guesser: Guesser) -> list[Profile]:
    """The columns that may be times on one scale. An age can be one, though other measurements cannot."""
    numbers = [one for one in guesser.free if one.is_number and not one.is_named_as_identifier]
    numbers = [one for one in numbers if is_named(one.name, "age") or not names_a_covariate(one.name)]
    return [one for one in numbers if one.known.max() > 2 or not one.is_whole][:MOST_COMPARED]


def _ordered_pairs(guesser: Guesser) -> list[tuple[Profile, Profile]]:
    clocks = [one for one in _clocks(guesser) if not names_a_count(one.name)]
    return [(early, late) for early, late in permutations(clocks, 2) if never_exceeds(early, late)]


def guess_subject_intervals(guesser: Guesser) -> bool:
    subjects = [one for one in guesser.free if one.repeats and one.is_complete and not one.holds_dates]
    # Groups that are inspected together have chains of intervals too, but there are few of them.
    subjects = [
        one for one in subjects if names_a_subject(one.name) or one.levels > max(4, guesser.rows / 50)
    ]
    subjects.sort(key=lambda one: (not names_a_subject(one.name), not one.is_in_blocks, not one.is_whole))
    pairs = [
        (start, stop)
        for start, stop in (_ordered_pairs(guesser) if subjects else ())
        if start.is_complete and stop.is_complete and (start.numbers < stop.numbers).mean() > 0.9
    ]
    for subject in subjects[:5]:
        for start, stop in pairs:
            if subject not in (start, stop) and are_chained(subject, start, stop):
                guesser.assign("id", subject, Note("init-intervals-remark"))
                guesser.assign("entry", start, Note("init-interval-start-remark"))
                guesser.assign("time", stop, Note("init-interval-stop-remark"))
                return True
    return False


def _are_bounds(lower: Profile, upper: Profile, has_outcome: bool) -> bool:
    if is_named(lower.name, "entry"):
        return False
    if is_named(lower.name, "inspection") and (shares_values(lower, upper) or is_bounded_by(lower, upper)):
        return True
    if has_outcome or not (lower.present | upper.present).all():
        return False
    is_open_ended = bool((lower.present & ~upper.present).any())
    return is_open_ended and (
        shares_values(lower, upper) or (not lower.is_complete and is_bounded_by(lower, upper))
    )


def guess_bounds(guesser: Guesser, has_outcome: bool) -> bool:
    numbers = [one for one in guesser.free if one.is_number and not one.is_named_as_identifier]
    lowers, uppers = ([one for one in numbers if is_named(one.name, side)] for side in ("lower", "upper"))
    # A row that is out of order is then a typo, to which the run will point.
    if len(lowers) == len(uppers) == 1 and (lowers[0].numbers > uppers[0].numbers).mean() < 0.1:
        pairs = [(lowers[0], uppers[0])] if lowers != uppers else []
    else:
        pairs = [pair for pair in _ordered_pairs(guesser) if _are_bounds(*pair, has_outcome)]
    if len(pairs) != 1:
        return False
    guesser.assign("lower", pairs[0][0], Note("init-lower-remark"))
    guesser.assign("upper", pairs[0][1], Note("init-upper-remark"))
    return True


def _may_begin(early: Profile, late: Profile) -> bool:
    if is_named(early.name, "age") and not is_named(late.name, "age"):
        return is_bounded_by(early, late) and shares_values(early, late)
    if is_named(early.name, "entry", "start", "lower"):
        return True
    mostly_there = early.present.mean() > 0.9 or not late.is_complete
    starts_at_zero = (early.known == 0).any() and early.known.max() > max(late.known.min(), 12)
    evident = is_bounded_by(early, late) or (shares_values(early, late) and early.known.max() > 12)
    return bool(mostly_there and (evident or (starts_at_zero and len(early.known) < 30)))


def named_stop(guesser: Guesser) -> Profile | None:
    """The later of a pair such as start and stop, or ages at entry and exit."""
    stops = [
        late
        for early, late in _ordered_pairs(guesser)
        if is_named(early.name, "start", "entry") and is_named(late.name, "stop")
    ]
    return stops[0] if len(stops) == 1 else None


def _ask_of_pair(guesser: Guesser, early: Profile, late: Profile) -> None:
    without = {"time": None, "entry": None}
    choices = [
        Choice({"entry": early.name}, Note("init-choice-entry")),
        Choice(without | {"lower": early.name, "upper": late.name}, Note("init-choice-bounds")),
        Choice(without | {"start": early.name, "end": late.name}, Note("init-choice-difference")),
        Choice({"entry": None}, Note("init-choice-something-else")),
    ]
    guesser.ask(Question("entry", Note("init-ask-earlier-time", early=early.name, late=late.name), choices))
    if guesser.has("start"):
        guesser.read_as(early, "number")
        guesser.read_as(late, "number")
    elif early in guesser.free and not guesser.has("entry"):
        guesser.leave_out(early, Note("init-unused-time"))


def _pairs_with_time(guesser: Guesser, named: list[Profile]) -> list[tuple[Profile, Profile]]:
    if (time := guesser.column("time")) is None:
        return _ordered_pairs(guesser) if guesser.is_open("time") else []
    # A few rows at fault should not hide a column that is named for the purpose.
    nearly = [one for one in named if (one.numbers > time.numbers).mean() < 0.05]
    clocks = [one for one in _clocks(guesser) if never_exceeds(one, time) and not names_a_count(one.name)]
    return [(one, time) for one in dict.fromkeys([*nearly, *clocks])]


def _is_another_outcome(guesser: Guesser, early: Profile, late: Profile) -> bool:
    flags = [one for one in guesser.free if one.levels == 2] if guesser.is_open("event") else []
    return len(flags) > 1 and any(
        marks_its_end(one, early, late) or are_named_together(one, early) for one in flags
    )


def guess_entry(guesser: Guesser) -> None:
    """A column that never exceeds the time may be when the unit was first, or last, seen working."""
    named = [one for one in guesser.free if one.is_number and is_named(one.name, "entry")]
    pairs = [pair for pair in _pairs_with_time(guesser, named) if _may_begin(*pair)]
    pairs = [pair for pair in pairs if not _is_another_outcome(guesser, *pair)]
    if not pairs or guesser.has("last_seen"):
        return
    early, late = min(
        pairs, key=lambda pair: (pair[0] not in named, not shares_values(*pair), -np.median(pair[0].known))
    )
    runs_from_zero = names_the_whole_time(late.name) or is_named(late.name, "age")
    is_plain = early in named and runs_from_zero and not is_named(early.name, "calendar")
    if is_plain and guesser.value("time") and never_exceeds(early, late):
        guesser.assign("entry", early, Note("init-entry-remark"))
    else:
        _ask_of_pair(guesser, early, late)
