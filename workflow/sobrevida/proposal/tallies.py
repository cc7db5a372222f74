"""Recognises tables that count the failures at each time, in place of listing them."""

import numpy as np

from sobrevida.notes import Note
from sobrevida.proposal.evidence import never_exceeds, shares_values
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import is_named, is_negated, names_a_count, names_a_covariate

# Codes for outcomes seldom go higher.
MOST_CODES = 3
MOST_ROWS = 60


def _runs_through_time(time: Profile) -> bool:
    """Whether the times rise down the rows, in one run or in a few."""
    steps = np.diff(time.numbers)
    return bool(len(steps) and (steps > 0).mean() > 0.6)


def _dwindles(total: Profile, failed: Profile) -> bool:
    """Whether each row's failures are gone from the next row's total, as from the units at risk."""
    left, following = (total.numbers - failed.numbers)[:-1], total.numbers[1:]
    return bool((following <= left).mean() > 0.75)


def _shows_readouts(guesser: Guesser) -> bool:
    """Whether a column gives each row's previous time, as the start of its interval."""
    if (time := guesser.column("time")) is None:
        return False
    previous = np.append(0, time.numbers[:-1])
    previous[previous >= time.numbers] = 0
    found = False
    for start in guesser.free:
        if start.is_number and shares_values(start, time) and never_exceeds(start, time):
            guesser.leave_out(start, Note("init-unused-interval-start"))
            found |= np.array_equal(np.nan_to_num(start.numbers), previous)
    return found


def _ask_when(guesser: Guesser, failed: Profile, *others: Choice) -> None:
    lacks_survivors = not guesser.has("suspended", "at_risk")
    if _shows_readouts(guesser) and not lacks_survivors:
        guesser.settle("layout", "readouts", Note("init-readouts-remark"))
        return
    choices = [
        Choice({"layout": "readouts"}, Note("init-choice-readouts")),
        Choice({"layout": "life_table"}, Note("init-choice-life-table")),
    ]
    text = Note("init-ask-tally", column=failed.name, lacks_survivors=lacks_survivors)
    guesser.ask(Question("layout", text, [*choices, *others]))


def _guess_totals(guesser: Guesser, total: Profile, failed: Profile) -> None:
    guesser.assign("failed", failed, Note("init-failed-remark", total=total.name))
    if is_named(total.name, "at_risk") or _dwindles(total, failed):
        guesser.assign("at_risk", total, Note("init-at-risk-remark"))
        once = {"layout": None, "at_risk": None, "inspected": total.name}
        _ask_when(guesser, failed, Choice(once, Note("init-choice-inspected-once")))
    elif is_named(total.name, "inspected") and not is_named(failed.name, "cumulative"):
        guesser.assign("inspected", total, Note("init-inspected-remark"))
    else:
        text = Note("init-ask-inspected-once", total=total.name, failed=failed.name)
        guesser.ask(Question("inspected", text, [Choice({"inspected": total.name}, Note("init-choice-yes"))]))


def _ask_which(guesser: Guesser, counts: list[Profile]) -> None:
    """For columns of whole numbers whose names say nothing."""
    neither = Choice({"failed": None, "inspected": None}, Note("init-choice-no-such-column"))
    names = [one.name for one in counts]
    guesser.ask(Question("failed", Note("init-ask-failed"), [*choices_of("failed", names), neither]))
    if not guesser.has("failed"):
        return
    failed = guesser.column("failed")
    others = [one for one in counts if one is not failed]
    totals = [
        one for one in others if any(never_exceeds(part, one) for part in ([failed] if failed else counts))
    ]
    choices = [
        Choice({"inspected": one.name}, Note("init-choice-inspected", column=one.name)) for one in totals
    ]
    if failed:
        choices += [
            Choice({"at_risk": one.name}, Note("init-choice-at-risk", column=one.name)) for one in totals
        ]
        choices += [
            Choice({"suspended": one.name}, Note("init-choice-suspended", column=one.name)) for one in others
        ]
    guesser.ask(Question("inspected", Note("init-ask-inspected", followed=failed is None), choices))
    if failed and not guesser.has("inspected"):
        _ask_when(guesser, failed)


def guess_tally(guesser: Guesser, has_outcome: bool) -> bool:
    """`has_outcome` says that some column tells each row's own outcome."""
    time = guesser.column("time")
    counts = [one for one in guesser.free if one.is_whole and not names_a_covariate(one.name)]
    counts = [one for one in counts if not one.is_named_as_identifier and not is_named(one.name, "earlier")]
    lost = [
        one for one in counts if is_named(one.name, "survival", "censoring", "loss") or is_negated(one.name)
    ]
    failures = [one for one in counts if is_named(one.name, "failure") and one not in lost]
    failures = [one for one in failures if not is_named(one.name, "cumulative")] or failures
    pairs = [(total, part) for total in counts for part in failures or counts if never_exceeds(part, total)]
    named = [
        pair for pair in pairs if is_named(pair[0].name, "inspected", "at_risk") and pair[0].known.max() > 1
    ]
    is_table = time is not None and _runs_through_time(time)
    if len(failures) == len(lost) == 1 and max(failures[0].known.max(), lost[0].known.max()) > 2:
        guesser.assign("failed", failures[0], Note("init-counts-remark"))
        guesser.assign("suspended", lost[0], Note("init-counts-remark"))
        for total, _ in named:
            guesser.leave_out(total, Note("init-unused-outcome"))
        _ask_when(guesser, failures[0])
    elif len(named) == 1 and (not has_outcome or is_named(named[0][0].name, "inspected")):
        _guess_totals(guesser, *named[0])
    elif has_outcome:
        return False
    elif len(failures) == len(pairs) == 1 and (is_table or names_a_count(pairs[0][0].name)):
        _guess_totals(guesser, *pairs[0])
    elif len(failures) == 1 and is_table and failures[0].known.max() > MOST_CODES:
        guesser.assign("failed", failures[0], Note("init-counts-remark"))
        _ask_when(guesser, failures[0])
    elif (is_table or time is None) and guesser.rows <= MOST_ROWS and len(guesser.free) <= 4:
        counts = [one for one in counts if one.known.max() > MOST_CODES and one.is_complete]
        if len(counts) > (1 if time else 2):
            _ask_which(guesser, counts)
    return guesser.has("failed")
