"""Guesses which columns say whether a unit failed, and why."""

from sobrevida.data.outcomes import Coded
from sobrevida.notes import Note, sentences
from sobrevida.proposal.evidence import is_bounded_by, row_groups
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.outcome_values import blanks, in_words, stopped_value, with_name, yes_means
from sobrevida.proposal.profiles import MOST_LEVELS, Profile
from sobrevida.proposal.questions import Choice, Question, choices_of
from sobrevida.proposal.vocabulary import (
    Meaning,
    is_failure_within_bounds,
    is_named,
    is_named_only,
    meaning,
    names_a_count,
    names_a_covariate,
    names_a_stress,
    names_a_time,
)

MOST_OUTCOMES = 2 * MOST_LEVELS
MOST_CODES = 6
_SEXES = {"m", "f", "male", "female", "masculino", "feminino", "man", "woman", "homem", "mulher"}


def _coded(guesser: Guesser, profile: Profile) -> Coded:
    return guesser.reader.coded(profile.name)


def _coded_columns(guesser: Guesser) -> list[Profile]:
    few = [one for one in guesser.free if one.levels <= MOST_OUTCOMES and not one.holds_dates]
    few = [one for one in few if one.is_whole or not one.is_number]
    return [one for one in few if len(_coded(guesser, one).written) > 1 or one.levels == 1]


def _is_worded(guesser: Guesser, profile: Profile) -> bool:
    return not profile.is_number and in_words(_coded(guesser, profile)).says_both


def _is_named_as_outcome(profile: Profile) -> bool:
    name = profile.name
    if is_named(name, "earlier", "cause") or (
        profile.is_number and profile.levels > 2 and names_a_time(name)
    ):
        return False
    if profile.is_number and (profile.known.max() >= MOST_LEVELS or names_a_stress(name)):
        return False
    return is_named(name, "failure", "survival", "censoring") or is_named_only(name, "status", "state")


def _evident(guesser: Guesser) -> list[Profile]:
    """The columns whose values or names say that they are outcomes."""
    few = [one for one in _coded_columns(guesser) if not is_named(one.name, "cause")]
    found = [one for one in few if _is_worded(guesser, one) or _is_named_as_outcome(one)]
    # A `state` that holds Ohio and Texas is no rival to a column that is plainly the outcome.
    plain = [one for one in found if _is_worded(guesser, one) or not is_named(one.name, "state")]
    found = [one for one in plain or found if one.levels > 1 or not one.is_complete] or plain or found
    found = [one for one in found if one.present.mean() > 0.8] or found
    if len(found) == 2 and found[0].levels == 2 and row_groups(found, guesser.rows).max() == 1:
        # They say the same, as `failed` and `suspended` do, so the plainer will serve.
        return [min(found, key=lambda one: len(with_name(_coded(guesser, one)).unclear))]
    return found


def tells_each_outcome(guesser: Guesser) -> bool:
    """Whether some column is plainly each row's own outcome, and no count of them."""
    return any(not one.is_number or one.known.max() <= 2 for one in _evident(guesser) if one.levels > 1)


def _could_mark_survivors(guesser: Guesser, profile: Profile) -> bool:
    """Whether it could say that some unit did not fail. Only what is plainly something else cannot."""
    if profile.holds_dates or (profile.is_number and (not profile.is_whole or profile.levels > MOST_CODES)):
        return False
    coded = _coded(guesser, profile)
    if names_a_covariate(profile.name) and not is_named_only(profile.name, "kind"):
        return False
    if profile.is_number:
        is_large = profile.known.min() >= MOST_LEVELS and (profile.is_complete or profile.levels > 1)
        return len(coded.written) > 1 and not (
            is_large or names_a_count(profile.name) or profile.is_identifier
        )
    if profile.levels == 2 and set(coded.labels.values()) <= _SEXES:
        return False
    is_coded = 1 < len(coded.written) <= MOST_OUTCOMES and len(coded.written) < guesser.rows
    return is_coded or (profile.levels > 0 and bool(blanks(coded))) or any(map(meaning, coded.found[:1000]))


def _timed_events(guesser: Guesser) -> list[Choice]:
    """A column of times or dates that only some units have may be when those failed."""
    role, time = ("end", guesser.column("end")) if guesser.has("end") else ("time", guesser.column("time"))
    partial = [one for one in guesser.free if 0 < one.present.mean() < 1]
    if time is None or guesser.has("entry"):
        return []
    if time.holds_dates:
        found = [one for one in partial if one.holds_dates]
    else:
        found = [one for one in partial if one.is_number and not names_a_covariate(one.name)]
        found = [
            one
            for one in found
            if names_a_time(one.name) or is_bounded_by(one, time) or (one.numbers == time.numbers).any()
        ]
    return [
        Choice(
            {"event": None, "event_value": None, role: one.name, "last_seen": time.name},
            Note("init-choice-timed-event", column=one.name),
        )
        for one in found[:3]
    ]


def _ask_marks(guesser: Guesser, coded: Coded, mark: str, blank: str) -> None:
    """Only the failures are marked, or only the survivors."""
    choices = [
        Choice({"event_value": mark, "censored_value": blank}, Note("init-choice-marked-failed", mark=mark)),
        Choice(
            {"event_value": blank, "censored_value": mark}, Note("init-choice-marked-survived", mark=mark)
        ),
    ]
    outcomes = with_name(coded)
    if outcomes.survived or (outcomes.unclear and yes_means(coded.name, in_digits=False) is Meaning.SURVIVED):
        choices.reverse()
    guesser.settle("event_value", str(choices[0].keys["event_value"]), Note("init-event-value-remark"))
    guesser.ask(Question("censored_value", Note("init-ask-blank", column=coded.name, mark=mark), choices))


def _settle_values(guesser: Guesser, profile: Profile) -> None:
    coded = _coded(guesser, profile)
    outcomes, gaps = with_name(coded), blanks(coded)
    if len(written := [*outcomes.values, *gaps]) == 2 and gaps:
        mark, blank = sorted(written, key=lambda text: (text in gaps, text == ""))
        _ask_marks(guesser, coded, mark, blank)
        return
    stopped = stopped_value(coded, guesser.column("time"))
    if outcomes.values == ["0", "1"] and stopped == "0" and is_named_only(profile.name, "state"):
        outcomes = outcomes._replace(failed=["1"], survived=["0"], unclear=[])
    contradicted = not in_words(coded).failed and stopped in outcomes.failed and bool(outcomes.survived)
    if (
        outcomes.has_one_failure
        and not outcomes.unclear
        and not contradicted
        and (outcomes.survived or not gaps)
    ):
        failed = outcomes.failed
        guesser.settle("event_value", failed if failed[1:] else failed[0], Note("init-event-value-remark"))
        return
    offered = (
        outcomes.values if contradicted else sorted(outcomes.failed + outcomes.unclear) or outcomes.values
    )
    several = len(outcomes.values) > 2
    text = Note("init-ask-event-value", column=profile.name, found=outcomes.values, several=several)
    if any(map(is_failure_within_bounds, outcomes.values)):
        text = sentences([Note("init-needs-bounds"), text])
    choices = choices_of("event_value", offered)
    if several and len(outcomes.survived) == 1 and not gaps and not guesser.has("lower"):
        keys = {
            "event": None,
            "event_value": None,
            "cause": profile.name,
            "censored_value": outcomes.survived[0],
        }
        choices.append(Choice(keys, Note("init-choice-causes", survived=outcomes.survived[0])))
    guesser.ask(Question("event_value", text, choices, several=several))
    if gaps and not outcomes.survived and not profile.is_number:
        choices = [
            Choice({"censored_value": gaps[0]}, Note("init-choice-did-not-fail")),
            Choice({"censored_value": None}, Note("init-choice-unknown")),
        ]
        guesser.ask(Question("censored_value", Note("init-ask-blanks", column=profile.name), choices))


def _guess_cause(guesser: Guesser, profile: Profile) -> None:
    coded = guesser.reader.coded(profile.name, unknown_is_gap=False)
    outcomes, gaps = in_words(coded), blanks(coded)
    guesser.assign("cause", profile, Note("init-cause-remark", found=outcomes.values))
    if len(outcomes.survived) == 1 and not gaps:
        guesser.settle("censored_value", outcomes.survived[0], Note("init-censored-value-remark"))
        return
    choices = choices_of("censored_value", [*gaps, *outcomes.survived, *outcomes.unclear])
    if not gaps:
        choices.append(Choice({"censored_value": ""}, Note("init-choice-all-failed")))
    guesser.ask(Question("censored_value", Note("init-ask-censored-value", column=profile.name), choices))


def _add_cause(guesser: Guesser, cause: Profile) -> None:
    """Beside a column of events, each failure needs its cause, and the survivors none."""
    if guesser.knows_outcome and (table := guesser.draft()):
        usable = bool(cause.present[~table.observed.right & table.complete].all())
    else:
        usable = guesser.has("event") and not guesser.is_open("event") and cause.present.mean() > 0.2
    if usable and not guesser.has("lower", "censored_value"):
        found = in_words(_coded(guesser, cause))
        guesser.assign("cause", cause, Note("init-cause-remark", found=found.failed + found.unclear))


def _ask_event(guesser: Guesser, text: Note, candidates: list[Profile], *others: Choice) -> None:
    guesser.ask(Question("event", text, [*choices_of("event", (one.name for one in candidates)), *others]))
    if chosen := guesser.column("event"):
        _settle_values(guesser, chosen)
    elif guesser.has("event") and candidates:
        guesser.ask(Question("event_value", Note("init-ask-its-event-value"), parse=str))


def _ask_of_survivors(guesser: Guesser) -> None:
    """No column is plainly the outcome."""
    candidates = [one for one in guesser.free if _could_mark_survivors(guesser, one)]
    timed = _timed_events(guesser)
    sparse = [one.name for one in guesser.free if one.is_number and one.present.mean() < 0.7]
    none = Choice({"event": None, "event_value": None}, Note("init-choice-all-failed"))
    if candidates or timed:
        _ask_event(guesser, Note("init-ask-event"), candidates, *timed, none)
    elif sparse and not guesser.is_open("time"):
        _ask_event(guesser, Note("init-ask-sparse", columns=sparse), [], none)
    elif guesser.unreadable:
        raise guesser.unreadable[0]
    else:
        guesser.proposal.notes.append(Note("init-no-censoring"))


def _other_outcomes(guesser: Guesser) -> list[Profile]:
    """Such as a relapse. In a subject's intervals, these may be states that change with time."""
    named = [one for one in _coded_columns(guesser) if is_named(one.name, "other_outcome")]
    flags = [one for one in named if one.levels == 2 and one.present.mean() > 0.8]
    return [] if guesser.has("id") else [one for one in flags if not is_named(one.name, "earlier")]


def _marks_survivors_already(guesser: Guesser) -> bool:
    time, upper = guesser.column("time"), guesser.column("upper")
    return (
        guesser.has("observed_until", "last_seen")
        or bool(time and time.marked)
        or bool(upper and not upper.is_complete)
    )


def guess_outcome(guesser: Guesser) -> None:
    evident, is_marked = _evident(guesser), _marks_survivors_already(guesser)
    causes = [one for one in _coded_columns(guesser) if is_named(one.name, "cause") and one.levels > 1]
    if is_marked and guesser.has("lower"):
        evident = [one for one in evident if _is_worded(guesser, one) and one.levels == 2]
    rivals = [one for one in _other_outcomes(guesser) if one not in evident]
    if len(evident) == 1 and not rivals:
        remark = Note("init-from-values") if _is_worded(guesser, evident[0]) else Note("init-from-name")
        guesser.assign("event", evident[0], remark)
        _settle_values(guesser, evident[0])
    elif evident:
        _ask_event(guesser, Note("init-ask-which-event"), evident + rivals)
    elif causes and not is_marked and not guesser.has("lower"):
        _guess_cause(guesser, causes[0])
    elif not is_marked:
        _ask_of_survivors(guesser)
    if causes and causes[0] in guesser.free and not guesser.has("cause"):
        _add_cause(guesser, causes[0])
