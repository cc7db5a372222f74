"""What the values of two or more columns show about one another."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from sobrevida.maths.arrays import Flags, Floats, Integers
from sobrevida.proposal.profiles import Profile

UNLIKELY = 0.02


def _where_both(first: Floats, second: Floats) -> tuple[Floats, Floats]:
    both = ~np.isnan(first + second)
    return first[both], second[both]


def never_exceeds(early: Profile, late: Profile) -> bool:
    first, second = _where_both(early.numbers, late.numbers)
    return bool((first <= second).all() and (first < second).any())


def shares_values(early: Profile, late: Profile) -> bool:
    """As the ends of intervals do, when units are inspected together."""
    own = np.unique(early.known[early.known > 0])
    return len(own) > 0 and np.isin(own, late.known).mean() > 0.6


def is_bounded_by(early: Profile, late: Profile) -> bool:
    """Whether `early` never exceeds `late`, and two unrelated columns would seldom be so."""
    if not never_exceeds(early, late):
        return False
    first, second = map(np.sort, _where_both(early.numbers, late.numbers))
    # Pair the rows at random, from the largest of `early` down: each must draw a partner that is no smaller.
    taken = np.arange(len(first))
    able = len(second) - np.searchsorted(second, first[::-1]) - taken
    return bool(np.log(able / (len(first) - taken)).sum() < np.log(UNLIKELY))


def rank_correlation(first: Floats, second: Floats) -> float:
    ranks = [pd.Series(values).rank().to_numpy() for values in _where_both(first, second)]
    if len(ranks[0]) < 3 or not all(np.ptp(one) for one in ranks):
        return 0.0
    return float(np.corrcoef(ranks[0], ranks[1])[0, 1])


def follows_from(flags: Flags, profile: Profile) -> bool:
    """Whether the flagged rows are just those that have one of the column's two values."""
    if profile.levels != 2 or min(flags.sum(), (~flags).sum()) < 2:
        return False
    agreement = (flags == (profile.codes == 1))[profile.present].mean()
    return bool(max(agreement, 1 - agreement) > 0.97)


def betrays(profile: Profile, failed: Flags) -> bool:
    """Whether one value, or a gap, is found on nearly all the survivors and nearly none of the failures."""
    if min(failed.sum(), (~failed).sum()) < 3:
        return False
    for side in (failed, ~failed):
        has_usual = profile.codes == np.bincount(profile.codes[side] + 1).argmax() - 1
        if has_usual[side].mean() > 0.95 and has_usual[~side].mean() < 0.05:
            return True
    return False


def marks_its_end(indicator: Profile, early: Profile, late: Profile) -> bool:
    """Whether `early` stops short of `late` only on rows with one of the indicator's two values."""
    short = early.numbers < late.numbers
    if indicator.levels != 2 or short.sum() < 3 or not (early.numbers == late.numbers).any():
        return False
    sizes = np.bincount(indicator.codes[short & indicator.present], minlength=2)
    usual = indicator.sizes[sizes.argmax()] / indicator.sizes.sum()
    return bool(sizes.max() > 0.95 * sizes.sum() and usual ** sizes.sum() < UNLIKELY and usual < 0.9)


def is_nested_in(flag: Profile, event: Profile) -> bool:
    """Whether one of its values comes with just one outcome, as a death always ends a relapse-free life."""
    for code in range(flag.levels):
        own = event.codes[(flag.codes == code) & event.present]
        usual = np.bincount(own, minlength=1).argmax()
        by_chance = (event.codes == usual).mean() ** len(own)
        if by_chance < UNLIKELY and (own == usual).mean() > 0.98:
            return True
    return False


def often_equals(first: Floats, second: Floats) -> bool:
    """As the times of two outcomes do, in every unit that had neither."""
    first, second = _where_both(first, second)
    equal, by_chance = (first == second).sum(), (first == np.roll(second, len(second) // 2 + 1)).sum()
    return bool(equal > max(0.1 * len(first), 3 * by_chance + 4))


def row_groups(profiles: Sequence[Profile], rows: int) -> Integers:
    """Numbers the rows so that those alike in all these columns share a number."""
    groups = np.zeros(rows, np.int64)
    for profile in profiles:
        groups = pd.factorize(groups * (profile.levels + 1) + profile.codes + 1)[0]
    return groups


def varies_within(profile: Profile, subject: Profile) -> bool:
    return bool(
        row_groups([subject, profile], len(subject.codes)).max() >= subject.levels + (not subject.is_complete)
    )


def tells_rows_apart(profile: Profile, subject: Profile) -> bool:
    """Whether no subject has two rows with the same value."""
    return bool(row_groups([subject, profile], len(subject.codes)).max() + 1 == len(subject.codes))


def by_subject(subject: Profile, time: Floats | None = None) -> tuple[Integers, Flags]:
    """The rows by subject, and then by time or as they stand; and whether each follows one of its subject."""
    order = np.argsort(subject.codes, kind="stable") if time is None else np.lexsort((time, subject.codes))
    codes = subject.codes[order]
    return order, np.append(False, (np.diff(codes) == 0) & (codes[1:] >= 0))


def are_chained(subject: Profile, start: Profile, stop: Profile) -> bool:
    """Whether each of a subject's rows begins where, or after, the one before it ended."""
    order, follows = by_subject(subject, stop.numbers)
    gaps = (start.numbers[order] - np.roll(stop.numbers[order], 1))[follows]
    if len(gaps) == 0 or (gaps < 0).mean() > 0.02:
        return False
    return bool((gaps == 0).mean() > 0.5 or (len(gaps) > 10 and is_bounded_by(start, stop)))
