"""Chooses the covariates for a first look, and says why each other column is left out."""

import keyword
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sobrevida.maths.arrays import Flags, Floats
from sobrevida.maths.linear import collinear_columns
from sobrevida.maths.observed import thinned
from sobrevida.notes import Note
from sobrevida.proposal.evidence import betrays, by_subject, often_equals, rank_correlation, varies_within
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import MOST_LEVELS, Profile
from sobrevida.proposal.vocabulary import is_named, is_named_only, names_a_time

MOST_GAPS = 0.2
MOST_TERMS = 12
MOST_CURVES = 6
FAILURES_PER_TERM = 5
ROWS_CHECKED = 20_000


class FollowUp(NamedTuple):
    """What is known so far of each row's time and outcome."""

    times: Floats | None
    failed: Flags | None
    failures: float
    # Given when rows are intervals of a subject.
    subject: Profile | None = None


def term_for(name: str) -> str:
    return name if name.isascii() and name.isidentifier() and not keyword.iskeyword(name) else f"`{name}`"


def _names_a_cluster(profile: Profile) -> bool:
    return is_named_only(profile.name, "cluster", "id", "numbering") and is_named(profile.name, "cluster")


def _are_many_codes(profile: Profile) -> bool:
    """Whole numbers that run from 0 or 1, and do not thin out as they rise, as a count of things does."""
    if (
        not profile.is_whole
        or profile.levels <= MOST_LEVELS
        or is_named(profile.name, "measurement", "count")
    ):
        return False
    is_dense = profile.known.min() <= 1 and profile.levels > profile.known.max() / 2
    mean, spread = profile.known.mean(), profile.known.std()
    is_flat = spread > profile.known.max() / 4.5 and mean > profile.known.max() / 3.5
    return bool(is_dense and is_flat and profile.sizes.mean() > 2)


def _are_dates_in_digits(profile: Profile) -> bool:
    """Such as 20240131 or 13124: two neighbouring pairs of digits are always a month and a day."""
    if not profile.is_whole or profile.known.min() < 10_000:
        return False
    if is_named(profile.name, "calendar"):
        return True
    pairs = [profile.known // 100**place % 100 for place in range(4)]
    fits = [(1 <= one.min() <= one.max() <= 12, 1 <= one.min() <= one.max() <= 31) for one in pairs]
    return profile.levels > 2 * MOST_LEVELS and any(
        (a[0] and b[1]) or (a[1] and b[0]) for a, b in pairwise(fits)
    )


def _is_label(profile: Profile) -> bool:
    spelt = profile.column.spelt
    is_measured = is_named(profile.name, "measurement", "count", "stress")
    is_named_so = (
        _names_a_cluster(profile) or is_named_only(profile.name, "group") or is_named(profile.name, "code")
    )
    is_coded = (profile.is_small_codes and not is_measured) or (
        is_named_so and profile.is_whole and profile.levels > 2
    )
    return not profile.column.numeric or bool(spelt and spelt.warning) or is_coded


def _counts_rows(profile: Profile, subject: Profile) -> bool:
    order, follows = by_subject(subject)
    values = profile.numbers[order]
    is_flag = profile.levels == 2 and values[0] == 0
    return bool((np.diff(values)[follows[1:]] == 1).mean() > 0.9) and not is_flag


def _known_later(profile: Profile, follow_up: FollowUp, earlier: list[Profile]) -> Note | None:
    """Why it may not have been known at time zero."""
    name, (times, failed, _, subject) = profile.name, follow_up
    changes = subject is not None and varies_within(profile, subject)
    if subject and changes and _counts_rows(profile, subject):
        return Note("init-unused-row-number")
    if not is_named(name, "earlier"):
        is_outcome = is_named(name, "failure", "survival", "censoring", "loss", "cause")
        if is_outcome or is_named_only(name, "status") or (is_named(name, "other_outcome") and not changes):
            return Note("init-unused-outcome")
        if names_a_time(name) and profile.is_number and not is_named(name, "age"):
            return Note("init-unused-time")
        if is_named(name, "later"):
            return Note("init-unused-later")
    if failed is not None and betrays(profile, failed):
        return Note("init-unused-betrays-outcome")
    if times is not None and profile.is_number and profile.levels > 7:
        some = thinned(len(times), ROWS_CHECKED)
        if often_equals(profile.numbers[some], times[some]):
            return Note("init-unused-time")
        # An age at the end is the age at the start, plus the time.
        changes_since = (
            profile.numbers[some] - one.numbers[some]
            for one in earlier
            if one.is_number and one.present.mean() > 0.8
        )
        if any(rank_correlation(own, times[some]) > 0.97 for own in (profile.numbers[some], *changes_since)):
            return Note("init-unused-follows-time")
    if times is not None and failed is not None and (~failed).sum() > 20 and not changes:
        # What is known at the start seldom says how long a survivor will be watched; a running total does.
        grows = rank_correlation(profile.numbers[~failed], times[~failed]) > 0.7
        if grows and profile.levels > 5 and not is_named(name, "age"):
            return Note("init-unused-grows")
    return None


def reason_to_omit(profile: Profile, follow_up: FollowUp, others: list[Profile]) -> Note | None:
    is_long_run = profile.is_whole and not profile.repeats and profile.levels > 100
    if profile.levels < 2:
        return Note("init-unused-constant") if profile.levels else Note("init-unused-empty")
    if (profile.is_identifier and not _names_a_cluster(profile)) or is_long_run:
        return Note("init-unused-identifier")
    if profile.holds_dates or _are_dates_in_digits(profile):
        return Note("init-unused-dates")
    if later := _known_later(profile, follow_up, [one for one in others[:30] if one is not profile]):
        return later
    if (profile.column.doubt and profile.is_number) or profile.marked:
        return Note("init-unused-mixed")
    if _is_label(profile) and profile.levels > MOST_LEVELS:
        return Note("init-unused-many-labels", levels=profile.levels)
    if _are_many_codes(profile):
        return Note("init-unused-codes", levels=profile.levels)
    if 1 - profile.present.mean() > MOST_GAPS:
        return Note("init-unused-gaps", share=1 - profile.present.mean())
    return Note("init-unused-name") if "`" in profile.name else None


def _design_columns(profile: Profile, rows: slice) -> Floats:
    own = (
        profile.codes[rows, None] == np.arange(1, profile.levels)
        if _is_label(profile)
        else profile.numbers[rows, None]
    )
    return np.where(profile.present[rows, None], own, np.nan)


def _cannot_be_fitted(profile: Profile, design: Floats, follow_up: FollowUp) -> Note | None:
    complete, failed = design[~np.isnan(design).any(axis=1)], follow_up.failed
    if design.shape[1] - 1 > min(MOST_TERMS, max(follow_up.failures // FAILURES_PER_TERM, 1)):
        return Note("init-unused-too-many-terms")
    if len(complete) < design.shape[1] or collinear_columns(complete):
        return Note("init-unused-collinear")
    if len(complete) < (1 - MOST_GAPS) * len(design):
        return Note("init-unused-loses-rows")
    has_levels = _is_label(profile) or profile.levels == 2
    if (
        has_levels
        and failed is not None
        and len(np.unique(profile.codes[failed & profile.present])) < profile.levels
    ):
        return Note("init-unused-level-without-failure")
    return None


def _choose_group(guesser: Guesser, usable: list[Profile], follow_up: FollowUp) -> None:
    few = [one for one in usable if one.levels <= (MOST_CURVES if _is_label(one) else 2)]
    few = [one for one in few if not (follow_up.subject and varies_within(one, follow_up.subject))]
    few.sort(key=lambda one: not is_named(one.name, "treatment"))
    if few and guesser.proposal.group is None:
        guesser.proposal.group = few[0].name


def _fittable(guesser: Guesser, usable: list[Profile], follow_up: FollowUp) -> list[Profile]:
    """As many as the failures can bear, taking a treatment first."""
    rows, kept = thinned(len(usable[0].codes), ROWS_CHECKED), []
    design = np.ones((len(usable[0].codes[rows]), 1))
    for profile in sorted(usable, key=lambda one: not is_named(one.name, "treatment")):
        wider = np.hstack([design, _design_columns(profile, rows)])
        if (reason := _cannot_be_fitted(profile, wider, follow_up)) is None:
            design = wider
            kept.append(profile)
        elif profile.name != guesser.proposal.group:
            guesser.leave_out(profile, reason)
    return [one for one in usable if one in kept]


def guess_covariates(guesser: Guesser, columns: list[Profile], follow_up: FollowUp) -> None:
    proposal, usable = guesser.proposal, []
    for profile in columns:
        is_cluster = _names_a_cluster(profile) and profile.repeats and profile.levels > MOST_LEVELS
        if is_cluster and proposal.cluster is None and not guesser.has("id"):
            proposal.cluster = profile.name
        elif reason := reason_to_omit(profile, follow_up, columns):
            guesser.leave_out(profile, reason)
        else:
            usable.append(profile)
    if not usable:
        return
    _choose_group(guesser, usable, follow_up)
    proposal.terms = [term_for(one.name) for one in _fittable(guesser, usable, follow_up)]
    for profile in usable:
        if profile.name in proposal.unused or not profile.column.numeric:
            continue
        if _is_label(profile):
            guesser.read_as(profile, "label")
        elif profile.unit and not guesser.reader.column(profile.name).numeric:
            guesser.read_as(profile, "number")
