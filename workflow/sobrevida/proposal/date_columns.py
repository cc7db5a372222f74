"""Guesses which dates begin and end each life."""

from functools import partial

import numpy as np

from sobrevida.data.dates import COMPACT, ORDERS, days, read_date, read_dates
from sobrevida.data.times import are_placeholders
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note
from sobrevida.proposal.evidence import rank_correlation
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Choice, Question, choices_of


def _formats_for(text: str) -> list[str]:
    """Those that can read a date such as 03/04/20."""
    sign = next((sign for sign in text if not sign.isalnum()), "/")
    patterns = ("%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%m/%d/%y", "%y/%m/%d", "%d/%b/%y")
    spelt = [
        pattern.replace("/", sign) + clock for pattern in patterns for clock in ("", " %H:%M", " %H:%M:%S")
    ]
    return [pattern for pattern in spelt if not np.isnan(days(text, pattern))]


def days_of(guesser: Guesser, dates: list[Profile]) -> list[Floats]:
    """In the first way that reads them all. That serves to put columns in order, whichever way is right."""
    columns = [guesser.reader.coded(one.name) for one in dates]
    examples = [column.found_in_order[0] for column in columns]
    for way in (guesser.value("date_format"), *ORDERS, COMPACT, *_formats_for(examples[0])):
        try:
            return read_dates(columns, way).days
        except InputError:
            continue
    return [column.decoded({text: days(text, "day") for text in column.found_in_order}) for column in columns]


def _ask_format(guesser: Guesser, dates: list[Profile]) -> None:
    columns = [guesser.reader.coded(one.name) for one in dates]
    try:
        read_dates(columns, COMPACT if all(one.column.numeric for one in dates) else None)
    except InputError as error:
        text = error.note.values["fault"].values["text"]
        written = [text for column in columns for text in column.found_in_order[:500]]
        fitting = [
            way for way in _formats_for(text) if not np.isnan([days(one, way) for one in written]).any()
        ]
        # With none, the fault is a typo, to which the run will point.
        if fitting:
            question = Note("init-ask-date-format", text=text)
            guesser.ask(Question("date_format", question, choices_of("date_format", fitting)))


def _as_date(ways: list[str], text: str) -> str | None:
    return None if np.isnan(read_date(text, ways)) else text


def _ask_cut_off(guesser: Guesser, text: Note, ends: list[Profile], *others: Choice) -> None:
    """The units with no date in one of `ends` were last seen on one day, or each on a day of its own."""
    later = [one for one in guesser.free if one.holds_dates]
    covering = [
        one for one in later if any((one.present | end.present).all() for end in ends if end is not one)
    ]
    choices = [
        Choice(
            {"observed_until": None, "last_seen": one.name}, Note("init-choice-last-seen", column=one.name)
        )
        for one in covering
        if guesser.value("start") or one is not later[0]
    ]
    parse = partial(_as_date, [pattern] if (pattern := guesser.value("date_format")) else [])
    guesser.ask(Question("observed_until", text, [*choices, *others], parse=parse))


def _finish(guesser: Guesser, start: Profile, end: Profile) -> None:
    _ask_format(guesser, [start, end])
    began, ended = days_of(guesser, [start, end])
    guesser.proposal.has_zero_times = bool((began == ended).any())
    if ((~end.present | are_placeholders(began, ended)) & start.present).any():
        _ask_cut_off(guesser, Note("init-ask-observed-until", column=end.name), [end])


def guess_dates(guesser: Guesser, dates: list[Profile]) -> None:
    if len(dates) == 2:
        first, second = days_of(guesser, dates)
        start, end = dates[::-1] if (first > second).sum() > (first < second).sum() else dates
        guesser.assign("start", start, Note("init-start-remark"))
        guesser.assign("end", end, Note("init-end-remark"))
    else:
        names = [one.name for one in dates]
        guesser.ask(Question("start", Note("init-ask-start"), choices_of("start", names)))
        later = [name for name in names if name != guesser.value("start")]
        guesser.ask(Question("end", Note("init-ask-end"), choices_of("end", later)))
        if guesser.is_open("start", "end"):
            _ask_format(guesser, dates)
            if unended := [one for one in dates if not one.is_complete]:
                every = Choice({"observed_until": None}, Note("init-choice-every-end"))
                _ask_cut_off(guesser, Note("init-ask-any-cut-off"), unended, every)
    finish_dates(guesser)


def finish_dates(guesser: Guesser) -> None:
    if (start := guesser.column("start")) and (end := guesser.column("end")) and start.holds_dates:
        _finish(guesser, start, end)


def between_dates(guesser: Guesser, dates: list[Profile]) -> list[Choice]:
    """The lifetimes that pairs of dates would give, as answers to the question of time."""
    read = dict(zip(dates, days_of(guesser, dates), strict=True))
    return [
        Choice(
            {"time": None, "start": start.name, "end": end.name},
            Note("init-choice-dates", start=start.name, end=end.name),
        )
        for start in dates[:4]
        for end in dates[:4]
        if (read[start] < read[end]).any() and not (read[start] > read[end]).any()
    ]


def is_span_of_dates(guesser: Guesser, time: Profile, dates: list[Profile]) -> bool:
    """Whether the time is the difference of two of them, in whatever unit."""
    read = days_of(guesser, dates)
    return any(rank_correlation(time.numbers, end - start) > 0.99 for start in read for end in read)
