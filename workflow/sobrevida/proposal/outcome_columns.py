"""Guesses which columns say whether a unit failed, and why."""

from sobrevida.data import outcomes
from sobrevida.data.spellings import UNKNOWN
from sobrevida.notes import Note
from sobrevida.proposal.guesser import MOST_LEVELS, Guesser, Key
from sobrevida.proposal.vocabulary import is_named, meaning


def _guess_cause(guesser: Guesser, name: str, has_event: bool) -> None:
    column = guesser.coded(name)
    guesser.assign("cause", name, Note("init-cause-remark", found=column.found))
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
        guesser.proposal.keys.append(Key("censored_value", survivors[0], Note("init-censored-value-remark")))
    else:
        guesser.ask(
            "censored_value", Note("init-ask-censored-value", column=name, found=column.found, blanks=blanks)
        )


def _guess_event(guesser: Guesser, name: str) -> None:
    column = guesser.coded(name, UNKNOWN)
    guesser.assign(
        "event",
        name,
        Note("init-guessed-from-name")
        if is_named(name, "event") or is_named(name, "censoring")
        else Note("init-guessed-from-values"),
    )
    spelt = {label: text for text, label in column.labels.items()}
    failing = [label for label, text in spelt.items() if meaning(text)]
    if spelt.keys() <= outcomes.FAILED | outcomes.CENSORED and not is_named(name, "censoring"):
        failing = list(spelt.keys() & outcomes.FAILED)
    if len(failing) == 1:
        guesser.proposal.keys.append(Key("event_value", spelt[failing[0]], Note("init-event-value-remark")))
        guesser.failures = int(
            (column.decoded({text: label == failing[0] for text, label in column.labels.items()}) == 1).sum()
        )
    else:
        guesser.ask("event_value", Note("init-ask-event-value", column=name, found=column.found))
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
        _guess_event(guesser, events[0])
    elif candidates := events or (
        [] if causes or marked or guesser.proposal.has("observed_until") else unnamed
    ):
        guesser.ask("event", Note("init-ask-event", columns=candidates), candidates)
        guesser.ask("event_value", Note("init-ask-its-event-value"))
    elif not causes and not marked and not guesser.proposal.has("observed_until"):
        guesser.proposal.notes.append(Note("init-no-censoring"))
    if causes:
        _guess_cause(guesser, causes[0], has_event=bool(events) or marked)
