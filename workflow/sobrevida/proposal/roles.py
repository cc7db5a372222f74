"""Decides what a row is, and then what each column is for. What the values do not show, it asks."""

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.reader import Reader
from sobrevida.data.table import Table
from sobrevida.errors import InputError
from sobrevida.notes import Note, verbatim
from sobrevida.proposal.counts import guess_count
from sobrevida.proposal.covariates import FollowUp, guess_covariates
from sobrevida.proposal.guesser import Guesser, Proposal
from sobrevida.proposal.intervals import guess_bounds, guess_entry, guess_subject_intervals
from sobrevida.proposal.language import language_of
from sobrevida.proposal.other_outcomes import depends_on_an_answer, set_aside_other_outcomes
from sobrevida.proposal.outcome_columns import guess_outcome, tells_each_outcome
from sobrevida.proposal.profiles import MOST_LEVELS, Profile, profile_of
from sobrevida.proposal.questions import Answerer, Choice, Question, leave_open
from sobrevida.proposal.readers import propose_words
from sobrevida.proposal.repeated_rows import guess_repeated_rows
from sobrevida.proposal.stresses import guess_stresses
from sobrevida.proposal.tallies import guess_tally
from sobrevida.proposal.time_columns import guess_last_seen, guess_time
from sobrevida.proposal.wide_tables import guess_nevada, guess_side_by_side
from sobrevida.study.dataset import ROLES, FileOptions
from sobrevida.wording.audience import Language, audience, speaking


def _guess_lifetimes(guesser: Guesser) -> None:
    if guess_nevada(guesser):
        return
    has_outcome = tells_each_outcome(guesser)
    has_two_times = guess_subject_intervals(guesser) or guess_bounds(guesser, has_outcome)
    if not has_two_times:
        if guess_side_by_side(guesser):
            return
        guess_time(guesser)
        if guesser.has("time") and guess_tally(guesser, has_outcome):
            return
        guess_last_seen(guesser)
        set_aside_other_outcomes(guesser)
    guess_outcome(guesser)
    if not has_two_times:
        set_aside_other_outcomes(guesser)
        guess_entry(guesser)
    guess_repeated_rows(guesser)
    # Unless its name says so, a column that repeats may yet be a group's label.
    if not (subject := guesser.column("id")) or (
        guesser.is_open("layout", "keep") and not subject.is_named_as_identifier
    ):
        guess_count(guesser)


def _ask_decimal(guesser: Guesser) -> None:
    for profile in filter(None, map(guesser.column, ROLES)):
        if profile.column.mark == "?" and profile.column.doubt:
            example = profile.column.values[profile.column.doubt[0]]
            text = Note("init-ask-decimal", column=profile.name, example=example)
            choices = [
                Choice({"decimal": "."}, Note("init-choice-point")),
                Choice({"decimal": ","}, Note("init-choice-comma")),
            ]
            guesser.ask(Question("decimal", text, choices))
            return


def _remaining(guesser: Guesser, table: Table | None) -> list[Profile]:
    """The columns that have no role, on the rows that the study will read."""
    for profile in guesser.free:
        if key := guesser.candidates.get(profile.name):
            guesser.leave_out(profile, Note("init-unused-candidate", key=key))
    for profile in guesser.free:
        if depends_on_an_answer(guesser, profile):
            guesser.leave_out(profile, Note("init-unused-outcome"))
    if table is None or np.array_equal(table.rows, guesser.cells.rows):
        return guesser.free
    places = np.searchsorted(guesser.cells.rows, table.rows)
    reader = Reader(guesser.source, guesser.cells.take(places), guesser.options)
    stacked = guesser.proposal.dataset["stacked"].value if guesser.has("stacked") else None
    own = [profile_of(reader, one.name) for one in guesser.free]
    return [Profile(name, table.columns[name]) for name in stacked or ()] + own


def _follow_up(guesser: Guesser, table: Table | None) -> FollowUp:
    if table is None:
        time, subject = guesser.column("time"), guesser.column("id") if guesser.value("entry") else None
        return FollowUp(time.numbers if time else None, None, guesser.rows / 2, subject)
    observed, subject = table.observed, None
    if (name := guesser.value("id")) and guesser.has("entry") and guesser.value("layout") is None:
        subject = Profile(name, table.columns[name])
    if not guesser.knows_outcome:
        return FollowUp(observed.typical, None, guesser.rows / 2, subject)
    failed = ~observed.right & table.complete & (observed.count > 0)
    return FollowUp(observed.typical, failed, observed.count[failed].sum(), subject)


def _describe_times(guesser: Guesser, table: Table | None) -> None:
    proposal, time = guesser.proposal, guesser.column("time")
    proposal.is_bounded = guesser.has("lower", "inspected") or bool(time and time.marked_below)
    proposal.is_bounded |= guesser.has("failed") and guesser.value("layout") != "life_table"
    if table:
        observed = table.observed
        has_zero = (observed.upper == 0) | ((observed.lower == 0) & observed.right & ~proposal.is_bounded)
        proposal.has_zero_times = bool((has_zero & (observed.count > 0)).any())
        if table.time_unit:
            guesser.settle("time_unit", table.time_unit, Note("init-unit-remark"))
    elif time:
        proposal.has_zero_times = bool((time.known == 0).any())


def _understanding(guesser: Guesser) -> Note:
    try:
        table = guesser.read()
    except InputError as error:
        return Note("init-cannot-read", fault=error.note)
    observed, rows = table.observed, table.complete
    units, failures = observed.count[rows].sum(), observed.count[rows & ~observed.right].sum()
    if (name := table.roles.get("id")) and (
        subjects := Profile(name, table.columns[name].take(np.flatnonzero(rows))).levels
    ) < units:
        counted = Note("init-subjects", subjects=subjects, rows=int(units))
    else:
        counted = Note("init-units", units=int(units))
    return Note(
        "init-understood",
        units=counted,
        failures=int(failures),
        unit=table.time_unit,
        has_unit=bool(table.time_unit),
        gaps=int((~rows).sum()),
    )


def _fill_in(guesser: Guesser) -> None:
    _guess_lifetimes(guesser)
    _ask_decimal(guesser)
    table, proposal = guesser.draft(), guesser.proposal
    _describe_times(guesser, table)
    columns, follow_up = _remaining(guesser, table), _follow_up(guesser, table)
    stresses = [] if follow_up.subject else guess_stresses(guesser, columns, follow_up.times)
    if stresses:
        proposal.group = stresses[0].name
        # Alone, another covariate would take the credit for what the stress did.
        for profile in columns:
            if profile not in stresses:
                guesser.leave_out(profile, Note("init-unused-life-test"))
    else:
        guess_covariates(guesser, columns, follow_up)
    if not guesser.is_open(*proposal.dataset):
        proposal.understanding = _understanding(guesser)
    propose_words(guesser, table)


def _words_of(guesser: Guesser) -> dict[str, list[str]]:
    """Each column's name, or the label that the file has for it, with its unit and its levels."""
    words = {}
    for name, profile in guesser.profiles.items():
        levels = profile.column.labels or []
        own = [guesser.cells.units.get(name, ""), *(levels if len(levels) <= MOST_LEVELS else [])]
        words[guesser.cells.labels.get(name) or name] = own
    return words


def propose(
    source: str,
    cells: Cells,
    options: FileOptions,
    answer: Answerer = leave_open,
    language: Language | None = None,
) -> Proposal:
    """In the file's own language, unless one is given."""
    guesser, callers = Guesser(source, cells, options, answer), audience().language
    guesser.proposal.language = language or language_of(_words_of(guesser))
    with speaking(guesser.proposal.language):
        try:
            _fill_in(guesser)
        except InputError as error:
            if guesser.proposal.language == callers:
                raise
            # The caller has not yet learnt the language, so it is worded here.
            raise InputError(verbatim(error)) from None
    return guesser.proposal
