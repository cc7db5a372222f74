"""The verdict on one printed number. A declaration never earns one that the numbers do not bear out."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeVar

from sobrevida.notes import Note, sentences, verbatim
from sobrevida.replication.agreement import Value, agrees, borderline
from sobrevida.replication.gaps import gap_note
from sobrevida.replication.numbers import RunNumbers
from sobrevida.replication.statements import stated
from sobrevida.study.replication import Misprint, Reconstruction, Remark, Replication

AnyRemark = TypeVar("AnyRemark", bound=Remark)


class Judgement(NamedTuple):
    verdict: str
    note: Note | None = None
    support: str = ""
    gap: Note | None = None


def first_match(remarks: Sequence[AnyRemark], row: Mapping[str, str]) -> AnyRemark | None:
    return next((remark for remark in remarks if remark.rows.include(row)), None)


class PrintedNumber:
    """One row of the printed numbers, with what this run has to set beside it."""

    def __init__(self, row: Mapping[str, str], declared: Replication, numbers: RunNumbers) -> None:
        self._row, self._declared, self._numbers = row, declared, numbers
        self._printed, self._record = row["printed"], numbers.results.fits[row["analysis"]].record
        self._source = first_match(declared.reconstructions, row)
        self.computed: Value | None = numbers.of(row["analysis"]).get((row["quantity"], row["statistic"]))
        self.rebuilt: Value | None = numbers.reconstructed(self._source, row) if self._source else None

    def _reason(self, remark: Remark | None) -> Note | None:
        """In the study's own words, if this run bears them out."""
        if remark is None:
            return None
        values = {name: self._numbers.find(one.of_row(self._row)) for name, one in remark.values.items()}
        own = {
            "printed": self._printed,
            "computed": self.computed.value if self.computed else None,
            "reconstructed": self.rebuilt.value if self.rebuilt else None,
        }
        text = stated(remark.reason, own | values, remark.when)
        return None if text is None else verbatim(text)

    def _explained(self, source: Reconstruction, reason: Note) -> Judgement:
        notes, is_fitted = [reason], source.is_fitted(self._row)
        if self._numbers.results.study.starts_from_print(source):
            notes.append(Note("ledger-from-print"))
        if is_fitted:
            notes.append(Note("ledger-fitted"))
        return Judgement("explained", sentences(notes), "fitted" if is_fitted else "predicted")

    def _differs(self, note: Note | None, support: str = "") -> Judgement:
        return Judgement("differs", note, support, gap_note(self._printed, self.computed, self.rebuilt))

    def _misprinted(self, misprint: Misprint, reason: Note) -> Judgement:
        if misprint.meant is None:
            unchecked = [] if misprint.when else [Note("ledger-misprint-unchecked")]
            return Judgement("misprint", sentences([reason, *unchecked]))
        if agrees(misprint.meant, self.computed) or agrees(misprint.meant, self.rebuilt):
            return Judgement("misprint", reason)
        return self._differs(Note("ledger-misprint-disagrees", meant=misprint.meant))

    def judge(self) -> Judgement:
        declared, row, record = self._declared, self._row, self._record
        if reason := self._reason(first_match(declared.not_comparable, row)):
            return Judgement("not_comparable", reason)
        misprint = first_match(declared.misprints, row)
        slip = self._reason(misprint)
        if record.status == "no_data":
            if misprint and misprint.when and slip:  # the print alone may show a slip
                return Judgement("misprint", slip)
            return Judgement("no_data", record.reason)
        if agrees(self._printed, self.computed):
            return Judgement("reproduced")
        if record.status == "unreliable":
            return Judgement("differs", Note("ledger-unreliable"))
        if self._source and agrees(self._printed, self.rebuilt):
            if reason := self._reason(self._source):
                return self._explained(self._source, reason)
            return Judgement(
                "differs", Note("ledger-not-borne-out"), gap=gap_note(self._printed, self.computed, None)
            )
        if misprint and slip:
            return self._misprinted(misprint, slip)
        known = first_match(declared.differences, row)
        if known and (reason := self._reason(known)):
            return self._differs(reason, "impossible" if known.impossible else "")
        return self._differs(record.reason or Note("ledger-unexplained"))

    def is_borderline(self, verdict: str) -> bool:
        """Only the values that had a say in the verdict count."""
        if verdict == "not_comparable":
            return False
        had_a_say = [self.computed] if verdict == "reproduced" else [self.computed, self.rebuilt]
        return any(borderline(self._printed, value) for value in had_a_say)
