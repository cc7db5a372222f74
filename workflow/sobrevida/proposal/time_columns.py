"""Guesses which columns hold the lifetimes: times, bounds or dates."""

import numpy as np

from sobrevida.data.dates import read_dates
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.vocabulary import is_named


def _guess_dates(guesser: Guesser, names: list[str]) -> None:
    question = None
    try:
        days = read_dates([guesser.coded(name) for name in names], None)[0]
    except InputError as error:
        fault = error.note.values["fault"]
        question = Note(
            "init-ask-date-format", text=fault.values["text"], ambiguous=fault.code == "dates-ambiguous"
        )
        days = [np.array([float(guesser.columns[name].missing.sum())]) for name in names]
    start, end = names[:: -1 if (days[0] > days[1]).sum() > (days[0] < days[1]).sum() else 1]
    guesser.assign("start", start, Note("init-start-remark"))
    guesser.assign("end", end, Note("init-end-remark"))
    if question:
        guesser.ask("date_format", question)
    if guesser.columns[end].missing.any():
        guesser.ask("observed_until", Note("init-ask-observed-until", column=end))
    guesser.proposal.has_zero_times = not question and bool((days[0] == days[1]).any())


def guess_time(guesser: Guesser) -> None:
    numbers = [name for name in guesser.free if guesser.is_number(name) and not guesser.is_identifier(name)]
    lower, upper = ([name for name in numbers if is_named(name, side)] for side in ("lower", "upper"))
    if len(lower) == len(upper) == 1:
        guesser.assign("lower", lower[0], Note("init-lower-remark"))
        guesser.assign("upper", upper[0], Note("init-upper-remark"))
        return
    numbers = [
        name for name in numbers if guesser.levels(name) > 2 and not is_named(name, "entry")
    ] or numbers
    clues = {
        Note("init-guessed-from-plus"): [name for name in numbers if name in guesser.marked],
        Note("init-guessed-from-name"): [name for name in numbers if is_named(name, "time")]
        or [name for name in numbers if is_named(name, "time_unit") and not is_named(name, "age")],
    }
    dates = [name for name in guesser.free if guesser.is_dates(name)]
    if not any(clues.values()) and len(dates) == 2:
        _guess_dates(guesser, dates)
        return
    if not any(clues.values()) and len(dates) > 2:
        guesser.ask("start", Note("init-ask-start", columns=dates), dates)
        guesser.ask("end", Note("init-ask-end"))
        return
    remark, names = next(
        ((remark, names) for remark, names in clues.items() if names), (Note("init-only-candidate"), numbers)
    )
    if not names:
        raise InputError(Note("init-no-times", source=guesser.source, columns=list(guesser.columns)))
    if len(names) > 1:
        guesser.ask("time", Note("init-ask-time", columns=names), names)
        return
    guesser.assign("time", names[0], remark)
    column = guesser.columns[names[0]]
    guesser.proposal.has_zero_times = column.numeric and bool((column.stored == 0).any())
    if column.doubt and column.doubt[1].code == "data-ambiguous-mark":
        example = column.values[column.doubt[0]]
        guesser.ask("decimal", Note("init-ask-decimal", column=names[0], example=example))
