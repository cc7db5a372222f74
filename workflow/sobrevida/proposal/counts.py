"""Sees when a row stands for a group of identical units."""

import numpy as np

from sobrevida.notes import Note
from sobrevida.proposal.evidence import row_groups
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import MOST_LEVELS, Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import is_named, names_a_count, names_a_covariate, names_a_time

# A table of groups seldom has more columns than this to tell them apart.
MOST_DESCRIPTIONS = 3


def _could_be_grouped(guesser: Guesser, count: Profile) -> bool:
    """Identical units have no name or measurement of their own, and they are seldom listed twice."""
    others = [one for one in guesser.free if one is not count and one.name not in guesser.candidates]
    if any(
        one.is_named_as_identifier and one.levels > guesser.rows / 2 and not one.counts_up for one in others
    ):
        return False
    measured = [one for one in others if one.is_number and one.levels > 2 * MOST_LEVELS and not one.counts_up]
    return not measured and len(others) <= MOST_DESCRIPTIONS


def _rows_are_distinct(guesser: Guesser, count: Profile) -> bool:
    others = [one for one in guesser.profiles.values() if one is not count]
    return bool(row_groups(others, guesser.rows).max() + 1 > 0.8 * guesser.rows)


def _are_codes_for_groups(guesser: Guesser, profile: Profile) -> bool:
    """Groups coded 1, 2, 3 stand in blocks or have one size, or else are large. Counts seldom do that."""
    if profile.known.max() != profile.levels or profile.sizes.min() < max(3, profile.sizes.max() / 2):
        return False
    time = guesser.column("time")
    is_sorted = time is not None and bool((np.diff(time.known) >= 0).all())
    is_designed = profile.levels == 2 or np.ptp(profile.sizes) <= 1 or profile.sizes.min() > 30
    return bool(profile.is_in_blocks or (is_designed and not is_sorted))


def _may_be_count(guesser: Guesser, profile: Profile) -> bool:
    name = profile.name
    if not profile.is_whole or profile.marked or profile.unit or profile.known.max() < 2:
        return False
    if profile.is_named_as_identifier or (profile.is_identifier and (np.diff(profile.known) == 1).all()):
        return False
    if names_a_count(name):
        return True
    if is_named(name, "weight") and profile.known.min() == 1:
        return True
    if (
        names_a_covariate(name)
        or names_a_time(name)
        or is_named(name, "calendar", "earlier", "status", "cause")
    ):
        return False
    if (
        (profile.known == 0).mean() > 0.2
        or profile.present.mean() < 0.9
        or _are_codes_for_groups(guesser, profile)
    ):
        return False
    if profile.known.min() >= 10 and (profile.sizes.min() >= 3 or guesser.rows >= 40):
        return False
    # In a long table of groups, some are of one unit, or else the times are few.
    time = guesser.column("time") or guesser.column("upper")
    is_plausible = (
        guesser.rows < 40 or time is None or time.sizes.mean() > 1.5 or (profile.known == 1).mean() > 0.05
    )
    return bool(is_plausible) and _could_be_grouped(guesser, profile) and _rows_are_distinct(guesser, profile)


def guess_count(guesser: Guesser) -> None:
    candidates = [one for one in guesser.free if _may_be_count(guesser, one)]
    named = [one for one in candidates if names_a_count(one.name)]
    if (
        len(named) == 1
        and not guesser.is_open("time")
        and _could_be_grouped(guesser, named[0])
        and not named[0].is_identifier
    ):
        guesser.assign("count", named[0], Note("init-count-remark"))
    elif candidates:
        choices = choices_of("count", (one.name for one in named or candidates))
        single = Choice({"count": None}, Note("init-choice-one-unit"))
        guesser.ask(Question("count", Note("init-ask-count"), [*choices, single]))
