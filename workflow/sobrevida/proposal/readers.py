"""The keys that put a report into its readers' words. What the file does not show is offered in a comment."""

from sobrevida.data.outcomes import FAILED
from sobrevida.data.table import Table
from sobrevida.notes import Note
from sobrevida.proposal.guesser import Guesser, Key
from sobrevida.proposal.profiles import Profile
from sobrevida.proposal.questions import Value
from sobrevida.proposal.vocabulary import is_named
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised, spaced

MOST_LABELLED_COLUMNS, MOST_LABELLED_LEVELS = 12, 4


def _event_shown(table: Table) -> Note | None:
    """A plain `failed` or `status` needs no label, and a code gives none."""
    if table.evident_event:
        return Note("name-evident-event", event=table.evident_event)
    names = [value for value, is_event in table.endings.get("event", []) if is_event]
    if names and {name.casefold() for name in names} <= FAILED:
        names = [table.roles["event"]]
    is_specific = any(is_named(name, "other_outcome") for name in names)
    if is_specific and all(is_named(name, "other_outcome", "failure") for name in names):
        return Note("init-any-of-events", events=[spaced(name) for name in names])
    return None


def _label_for(profile: Profile, is_group: bool) -> Value:
    label = capitalised(spaced(profile.name))
    levels = [level for level in profile.column.as_labels.labels or [] if level] if is_group else []
    if not 0 < len(levels) <= MOST_LABELLED_LEVELS:
        return label
    return {"label": label, "levels": {level: capitalised(spaced(level)) for level in levels}}


def propose_words(guesser: Guesser, table: Table | None) -> None:
    """Once every column has its role. Those that are still free are the covariates."""
    proposal, field = guesser.proposal, table.vocabulary if table else "reliability"
    if not guesser.has("time_unit"):
        unit = say(Note("init-example-unit", field=field))
        proposal.offered.append(Key("time_unit", unit, Note("init-offer-unit")))
    if event := table and guesser.knows_outcome and _event_shown(table):
        guesser.settle("event_label", say(event), Note("init-event-label-remark"))
    elif not guesser.has("cause"):
        example = say(Note("init-example-event", field=field))
        proposal.offered.append(Key("event_label", example, Note("init-offer-event")))
    unlabelled = [one for one in guesser.free if one.name not in guesser.cells.labels]
    proposal.labels = {
        one.name: _label_for(one, one.name == proposal.group) for one in unlabelled[:MOST_LABELLED_COLUMNS]
    }
