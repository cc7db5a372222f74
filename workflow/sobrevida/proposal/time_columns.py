"""Guesses which columns hold the lifetimes: times, bounds or dates."""

import numpy as np

from sobrevida.data.dates import read_dates
from sobrevida.errors import InputError, quoted
from sobrevida.proposal.guesser import Guesser
from sobrevida.proposal.vocabulary import is_named


def _dates(guesser: Guesser, names: list[str]) -> None:
    question = ""
    try:
        days = read_dates([guesser.coded(name) for name in names], None)[0]
    except InputError as error:
        question = str(error).rpartition("': ")[2].partition(" Add ")[0].partition(" If ")[0]
        days = [np.array([float(guesser.columns[name].missing.sum())]) for name in names]
    start, end = names[:: -1 if (days[0] > days[1]).sum() > (days[0] < days[1]).sum() else 1]
    guesser.give("start", start, "the earlier of the two columns of dates")
    guesser.give("end", end, "the later; times are the days between")
    if question:
        guesser.ask(
            "date_format",
            f"How are the dates written? {question[0].upper()}{question[1:]} "
            'Answer as "%d/%m/%Y", "%m/%d/%Y" or "%d/%m/%y", in quotes.',
        )
    if guesser.columns[end].missing.any():
        guesser.ask(
            "observed_until",
            f"Some units have no '{end}'. On what date were they last seen running? Answer as 2024-12-31.",
        )
    guesser.proposal.has_zero_times = not question and bool((days[0] == days[1]).any())


def guess_time(guesser: Guesser) -> None:
    numbers = [name for name in guesser.free if guesser.is_number(name) and not guesser.is_identifier(name)]
    lower, upper = ([name for name in numbers if is_named(name, side)] for side in ("lower", "upper"))
    if len(lower) == len(upper) == 1:
        guesser.give("lower", lower[0], "guessed from its name: the last time seen working")
        guesser.give("upper", upper[0], "guessed from its name: the first time seen failed")
        return
    numbers = [
        name for name in numbers if guesser.levels(name) > 2 and not is_named(name, "entry")
    ] or numbers
    clues = {
        "it has times such as 16+, which are censored": [name for name in numbers if name in guesser.marked],
        "guessed from its name": [name for name in numbers if is_named(name, "time")]
        or [name for name in numbers if is_named(name, "time_unit") and not is_named(name, "age")],
    }
    dates = [name for name in guesser.free if guesser.is_dates(name)]
    if not any(clues.values()) and len(dates) == 2:
        _dates(guesser, dates)
        return
    if not any(clues.values()) and len(dates) > 2:
        guesser.ask("start", f"Which column holds the date on which each life began: {quoted(dates)}?", dates)
        guesser.ask("end", "And which holds the date on which it ended, or was censored?")
        return
    remark, names = next(
        ((remark, names) for remark, names in clues.items() if names),
        ("the only column that can be", numbers),
    )
    if not names:
        raise InputError(
            f"{guesser.source}: no column holds times, or a pair of dates. The columns are "
            f"{quoted(list(guesser.columns))}."
        )
    if len(names) > 1:
        guesser.ask("time", f"Which column holds the lifetimes: {quoted(names)}?", names)
        return
    guesser.give("time", names[0], remark)
    column = guesser.columns[names[0]]
    guesser.proposal.has_zero_times = column.numeric and bool((column.stored == 0).any())
    if column.doubt and "thousands" in column.doubt[1]:
        example = column.values[column.doubt[0]]
        guesser.ask(
            "decimal",
            f"In '{names[0]}', '{example}' can be read in two ways. Is the file's decimal mark "
            '"." or ","? Answer in quotes.',
        )
