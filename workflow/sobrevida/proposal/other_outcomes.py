"""Finds the columns that tell of something that happened during follow-up, by how they depend on the time."""

from sobrevida.data.spellings import plain_words
from sobrevida.notes import Note
from sobrevida.proposal.evidence import betrays, follows_from, is_bounded_by, is_nested_in, marks_its_end
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.vocabulary import FILLERS, is_named, names_a_time


def are_named_together(flag: Profile, time: Profile) -> bool:
    """As `pfs_status` and `pfs_months` are."""
    own = {word for word in plain_words(time.name) if not names_a_time(word)} - FILLERS
    return flag.levels == 2 and names_a_time(time.name) and not own.isdisjoint(plain_words(flag.name))


def _indicators_of(guesser: Guesser, other: Profile, time: Profile) -> list[Profile]:
    """The columns that say whether the thing that `other` times took place."""
    flags = [one for one in guesser.free if one.levels == 2 and one is not other]
    if named := [one for one in flags if are_named_together(one, other)]:
        return named
    if not other.is_complete:
        return [one for one in flags if follows_from(other.present, one)]
    if other.is_number and (other.numbers <= time.numbers).all():
        return [one for one in flags if marks_its_end(one, other, time)]
    if (event := guesser.column("event")) and other.is_number and marks_its_end(event, time, other):
        return [one for one in flags if is_nested_in(one, event)]
    return []


def _is_plain_outcome(profile: Profile) -> bool:
    return is_named(profile.name, "failure", "status", "censoring", "survival")


def depends_on_an_answer(guesser: Guesser, profile: Profile) -> bool:
    """While the event is an open question, a column that betrays any possible answer is no covariate."""
    names = [name for name, role in guesser.candidates.items() if role == "event"]
    possible = [guesser.profiles[name] for name in names]
    if not guesser.knows_outcome and (event := guesser.column("event")):
        possible.append(event)
    return any(betrays(profile, one.codes == code) for one in possible for code in range(min(one.levels, 4)))


def set_aside_other_outcomes(guesser: Guesser) -> None:
    """Only while another column is left to be the event."""
    if (time := guesser.column("time")) is None:
        return
    for other in guesser.free:
        if not other.holds_dates and not (other.is_number and other.levels > 2):
            continue
        is_related = is_bounded_by(other, time) or is_bounded_by(time, other)
        if not (other.holds_dates or names_a_time(other.name) or is_related):
            continue
        indicators = _indicators_of(guesser, other, time)
        rest = [one for one in guesser.free if one not in (*indicators, other)]
        if indicators and (guesser.value("event") or any(map(_is_plain_outcome, rest))):
            guesser.leave_out(other, Note("init-unused-other-time", outcome=indicators[0].name))
            for indicator in indicators:
                guesser.leave_out(indicator, Note("init-unused-other-outcome", time=other.name))
