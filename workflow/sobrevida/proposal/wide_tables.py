"""Recognises the tables whose rows are not units at all: Nevada charts, and two lists of times."""

from sobrevida.data.layouts import names_failures, names_survivors
from sobrevida.data.nevada import read_chart
from sobrevida.data.spellings import plain_words
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import is_named, names_a_covariate, names_a_time


def guess_nevada(guesser: Guesser) -> bool:
    if not 1 < guesser.rows <= len(guesser.profiles):
        return False
    try:
        chart = read_chart(guesser.reader)
    except InputError:
        return False
    if len(chart.periods) < 2 or not chart.returns.any():
        return False
    if chart.evident:
        guesser.settle("layout", "nevada", Note("init-nevada-remark"))
    else:
        choices = [
            Choice({"layout": "nevada"}, Note("init-choice-yes")),
            Choice({"layout": None}, Note("init-choice-not-nevada")),
        ]
        guesser.ask(Question("layout", Note("init-ask-nevada", column=chart.shipments), choices))
        if not guesser.has("layout"):
            return False
    guesser.settle("count", chart.shipments, Note("init-shipments-remark"))
    guesser.in_layout |= set(chart.periods)
    for profile in guesser.free:
        guesser.leave_out(profile, Note("init-unused-shipment"))
    return True


def _is_a_list(profile: Profile) -> bool:
    """Whether it is filled from the top, with no gap before its last value."""
    return bool(profile.present[: profile.present.sum()].all())


def _are_two_lists(first: Profile, second: Profile) -> bool:
    """Either they have different lengths, or each row has a value in just one."""
    ragged = _is_a_list(first) and _is_a_list(second) and first.present.sum() != second.present.sum()
    return ragged or bool((first.present != second.present).all())


def _shared_name(first: str, second: str) -> str:
    return "_".join(word for word in plain_words(first) if word in plain_words(second)) or first


def _stack_companions(guesser: Guesser, failures: Profile, suspensions: Profile) -> None:
    """Each list may have columns of its own beside it, such as its units' stresses."""
    order, free = list(guesser.profiles), guesser.free
    first, second = sorted((failures, suspensions), key=lambda one: order.index(one.name))
    beside = {one: [own for own in free if (own.present == one.present).all()] for one in (first, second)}
    if (first.present == second.present).all():
        later = [own for own in free if order.index(own.name) > order.index(second.name)]
        between = [
            own for own in free if order.index(own.name) > order.index(first.name) and own not in later
        ]
        beside = {first: between, second: later}
    if len(beside[first]) == len(beside[second]) > 0:
        pairs = zip(beside[failures], beside[suspensions], strict=True)
        stacked = {_shared_name(one.name, other.name): [one.name, other.name] for one, other in pairs}
        if len(stacked) == len(beside[first]):
            guesser.settle("stacked", stacked, Note("init-stacked-remark"))
            guesser.in_layout |= {name for pair in stacked.values() for name in pair}
    if (first.present & second.present).any():
        # A row then holds two units, and only a column that repeats in blocks can describe both.
        for profile in guesser.free:
            if not (profile.is_complete and profile.repeats and profile.is_in_blocks):
                guesser.leave_out(profile, Note("init-unused-two-lists"))


def _is_a_tally(guesser: Guesser, first: Profile, second: Profile) -> bool:
    """Counts of failures and suspensions stand beside a column of times."""
    beside = [one for one in guesser.free if one not in (first, second) and one.is_number]
    timed = any(
        names_a_time(one.name) or (one.is_complete and one.levels > 0.9 * guesser.rows)
        for one in beside
        if not one.is_named_as_identifier
    )
    has_zero = not (first.known.all() and second.known.all())
    return first.is_whole and second.is_whole and (has_zero or (timed and not _are_two_lists(first, second)))


def guess_side_by_side(guesser: Guesser) -> bool:
    lists = [one for one in guesser.free if one.is_number and not one.is_named_as_identifier]
    lists = [one for one in lists if not names_a_covariate(one.name) and not is_named(one.name, "count")]
    named = [[one for one in lists if test(one.name)] for test in (names_failures, names_survivors)]
    if list(map(len, named)) == [1, 1]:
        (failures,), (suspensions,) = named
        if failures.levels < 2 or suspensions.known.max() <= 2 or _is_a_tally(guesser, failures, suspensions):
            return False
        guesser.settle("layout", "failures_and_suspensions", Note("init-side-by-side-remark"))
        guesser.assign("failures", failures, Note("init-from-name"))
        guesser.assign("suspensions", suspensions, Note("init-from-name"))
        _stack_companions(guesser, failures, suspensions)
        return True
    return _ask_side_by_side(guesser, lists)


def _ask_side_by_side(guesser: Guesser, lists: list[Profile]) -> bool:
    pairs = [
        (one, other)
        for place, one in enumerate(lists)
        for other in lists[place + 1 :]
        if _are_two_lists(one, other) and min(one.known.max(), other.known.max()) > 2
    ]
    in_pairs = [one for one in lists if any(one in pair for pair in pairs)]
    # With a label for each row, a row is one unit, and a short column merely lacks its last values.
    has_units = any(one.is_complete and not one.is_number for one in guesser.free) or any(
        one.is_complete and one.levels == 2 and one.known.max(initial=0) <= 2 for one in guesser.free
    )
    if not pairs or has_units or len(lists) > 6:
        return False
    names = [one.name for one in in_pairs]
    choices = choices_of("failures", names)
    guesser.settle("layout", "failures_and_suspensions", Note("init-side-by-side-remark"))
    other = Choice(
        {"layout": None, "failures": None, "suspensions": None}, Note("init-choice-not-side-by-side")
    )
    guesser.ask(Question("failures", Note("init-ask-failures"), [*choices, other]))
    if not guesser.has("layout"):
        return False
    others = [name for name in names if name != guesser.value("failures")]
    guesser.ask(Question("suspensions", Note("init-ask-suspensions"), choices_of("suspensions", others)))
    if (failures := guesser.column("failures")) and (suspensions := guesser.column("suspensions")):
        _stack_companions(guesser, failures, suspensions)
    return True
