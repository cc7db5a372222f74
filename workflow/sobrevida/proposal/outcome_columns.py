"""Guesses which columns say whether a unit failed, and why."""

from sobrevida.data import outcomes
from sobrevida.data.columns import UNKNOWN
from sobrevida.errors import quoted
from sobrevida.proposal.guesser import MOST_LEVELS, Guesser, Key
from sobrevida.proposal.vocabulary import is_named, meaning


def _cause(guesser: Guesser, name: str, has_event: bool) -> None:
    column = guesser.coded(name)
    guesser.give("cause", name, f"it names more than one way to fail: {column.found}")
    survivors = [
        text
        for text, label in column.labels.items()
        if meaning(text) is False or label in outcomes.NOT_A_CAUSE
    ]
    blanks = len(column.labels) < len(column.written)
    if has_event:
        return
    if (
        len({column.labels[text] for text in survivors}) == 1
        and not blanks
        and not guesser.columns[name].numeric
    ):
        guesser.proposal.keys.append(
            Key("censored_value", survivors[0], "guessed from the word: these units did not fail")
        )
    else:
        guesser.ask(
            "censored_value",
            f"'{name}' holds {column.found}{' and empty cells' * blanks}. Which marks a unit that "
            'did not fail? Answer "" for an empty cell, or if every unit failed.',
        )


def _event(guesser: Guesser, name: str) -> None:
    column = guesser.coded(name, UNKNOWN)
    guesser.give(
        "event",
        name,
        "guessed from its name"
        if is_named(name, "event") or is_named(name, "censoring")
        else "guessed from its values",
    )
    spelt = {label: text for text, label in column.labels.items()}
    failing = [label for label, text in spelt.items() if meaning(text)]
    if spelt.keys() <= outcomes.FAILED | outcomes.CENSORED and not is_named(name, "censoring"):
        failing = list(spelt.keys() & outcomes.FAILED)
    if len(failing) == 1:
        guesser.proposal.keys.append(
            Key("event_value", spelt[failing[0]], "the value that means a failure; any other is censored")
        )
        guesser.failures = int(
            (column.decoded({text: label == failing[0] for text, label in column.labels.items()}) == 1).sum()
        )
    else:
        guesser.ask(
            "event_value", f"'{name}' holds {column.found}. Which of them means that the unit failed?"
        )
        guesser.failures //= 2


def guess_outcome(guesser: Guesser) -> None:
    few = [name for name in guesser.free if guesser.levels(name) <= 2 * MOST_LEVELS]
    causes = [name for name in few if is_named(name, "cause") and guesser.levels(name) > 1]
    named = [
        name
        for name in few
        if name not in causes and (is_named(name, "event") or is_named(name, "censoring"))
    ]
    worded = [
        name
        for name in few
        if name not in causes
        and {meaning(label) for label in guesser.columns[name].labels or () if len(label) > 1}
        == {True, False}
    ]
    events = named or worded
    if len(events) == 1 and guesser.levels(events[0]) > 2 and not causes:
        causes, events = events, []
    marked = any(key.value in guesser.marked for key in guesser.proposal.keys)
    unnamed = [
        name
        for name in few
        if guesser.levels(name) == 2
        and set(guesser.coded(name).labels.values()) <= outcomes.FAILED | outcomes.CENSORED | {"2"}
    ]
    if len(events) == 1:
        _event(guesser, events[0])
    elif candidates := events or (
        [] if causes or marked or guesser.proposal.has("observed_until") else unnamed
    ):
        guesser.ask(
            "event",
            f"Which column says whether a unit failed: {quoted(candidates)}? If every unit "
            "failed, delete this key and the next.",
            candidates,
        )
        guesser.ask("event_value", "And which of its values means a failure?")
    elif not causes and not marked and not guesser.proposal.has("observed_until"):
        guesser.proposal.notes.append(
            "No column seems to mark censored units, so every unit is taken to have failed."
        )
    if causes:
        _cause(guesser, causes[0], has_event=bool(events) or marked)
