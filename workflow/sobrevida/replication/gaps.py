"""Says how far a printed number lies from ours, and how far it might have."""

import math

from sobrevida.notes import Note, sentences
from sobrevida.replication.agreement import Value, allowed_gaps
from sobrevida.replication.notation import NO_VALUE, printed_value
from sobrevida.wording.numbers import digits_apart


def _gap(printed: str, ours: Value | None, version: str) -> Note:
    source = Note("ledger-source", version=version)
    if ours is None or math.isnan(ours.value):
        return Note("ledger-gives-none", source=source)
    if printed in NO_VALUE or math.isinf(ours.value):
        return Note("ledger-gives", source=source, value=ours.value)
    gap = printed_value(printed) - ours.value
    allowed = allowed_gaps(printed, ours)[1 if gap > 0 else 0]
    if math.isnan(allowed):
        return Note("ledger-gives-unsteady", source=source, value=ours.value, simulated=ours.simulated)
    return Note(
        "ledger-gap",
        source=source,
        value=ours.value,
        value_digits=digits_apart(ours.value, [printed_value(printed)], 4),
        gap=abs(gap),
        is_above=gap > 0,
        allowed=allowed,
        gap_digits=digits_apart(abs(gap), [allowed], 2),
    )


def gap_note(printed: str, computed: Value | None, rebuilt: Value | None) -> Note:
    notes = [_gap(printed, computed, "computed")]
    if rebuilt is not None:
        notes.append(_gap(printed, rebuilt, "reconstructed"))
    return sentences(notes)
