"""The tables of Kaplan-Meier curves: each group's median and survival, and the log-rank test."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sobrevida.files import Cell as Value
from sobrevida.models.shared.effects import Counts
from sobrevida.notes import Note
from sobrevida.quantities import QUANTILE, Quantity
from sobrevida.results.fit import Fit
from sobrevida.results.record import FitRecord
from sobrevida.tables.estimate_tables import summary_rows, worded_quantity
from sobrevida.tables.fit_words import caption, with_intervals
from sobrevida.tables.hypothesis_tables import chi_square_text
from sobrevida.tables.intervals import interval_heading, stacked
from sobrevida.tables.reader_table import (
    ReaderTable,
    finished_sheet,
    in_time_unit,
    number_heading,
    stub,
    text_heading,
)
from sobrevida.tables.sheet import Block, Cell, Heading, Line
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.numbers import told

LOG_RANK = "logrank"
# More estimates than this for each group would not fit across a page.
_MOST_ESTIMATES = 5


class GroupCounts(NamedTuple):
    # By the group's label, which is None where there is one curve.
    groups: Mapping[str | None, Counts]
    # `lifetimes`, where a subject has several, and the events are not of one each.
    counted: str = "units"

    def of(self, group: str | None) -> tuple[int | None, int | None]:
        """Its units and its events, if they are known."""
        own = self.groups.get(group)
        return (own.units, own.events) if own else (None, None)


def stored_counts(fit: Fit) -> GroupCounts:
    """A fit counts rows. They are subjects only if none enters late, as the later rows of one subject do."""
    record, table = fit.record, fit.tables.get(LOG_RANK)
    if record.censoring.get("late") or record.n is None or record.events is None:
        return GroupCounts({})
    if not record.group:
        return GroupCounts({None: Counts(units=record.n, events=record.events)})
    rows = zip(table["group"], table["n"], table["observed"], strict=True) if table else ()
    return GroupCounts({group: Counts(units=int(n), events=int(events)) for group, n, events in rows})


def across_the_page(record: FitRecord) -> list[Quantity]:
    """All that were asked for; or else the median alone, with the others in further tables."""
    if len({one.of(None) for one in record.quantities}) <= _MOST_ESTIMATES:
        return record.quantities
    return [one for one in record.quantities if one.role == QUANTILE and one.at == 0.5]


def _group_heading(record: FitRecord) -> Heading:
    return text_heading(vocabulary().column(record.group) if record.group else "")


def _group_stub(group: str | None) -> Cell:
    return stub(Note("table-all") if group is None else vocabulary().part(group))


def _heading(quantity: Quantity) -> Heading:
    if quantity.role == QUANTILE:
        return number_heading(in_time_unit(vocabulary().described(quantity)))
    return number_heading(Note("table-time", time=quantity.at), group=Note("table-curve-at"))


def _test_notes(record: FitRecord) -> list[Note]:
    test = record.tests.get(LOG_RANK)
    return [Note("table-log-rank", statistic=test.statistic, df=test.df, p=test.p_value)] if test else []


def curves_table(fit: Fit, title: str, quantities: Sequence[Quantity], counts: GroupCounts) -> ReaderTable:
    record = fit.record
    asked = list(dict.fromkeys(one.of(None) for one in quantities))
    headings = [
        _group_heading(record),
        number_heading(Note("table-count", count=counts.counted)),
        number_heading(Note("table-count", count="events")),
        *map(_heading, asked),
    ]
    lines: list[Line] = []
    for group in dict.fromkeys(one.part for one in quantities):
        start = [_group_stub(group), *(Cell(told(count)) for count in counts.of(group))]
        estimates = [worded_quantity(fit, replace(one, part=group)) for one in asked]
        lines.append([[*start, *estimates[0].cells]] if len(asked) == 1 else stacked(start, estimates))
    notes = [Note("table-about-curves", intervals=record.analysis["intervals"]), *_test_notes(record)]
    if len(asked) == 1:
        headings.append(number_heading(interval_heading(record)))
    else:
        notes.insert(0, Note("table-about-brackets", interval=record.confidence.note))
    subject = Note("table-subject", kind="curve")
    if record.group:
        subject = Note("table-by", subject=subject, column=vocabulary().noun(record.group))
    sheet = finished_sheet(
        caption(record, title, with_intervals(record, subject)), headings, [Block("", lines)], notes
    )
    header, estimates_in_full = summary_rows(fit, quantities)
    rows: list[list[Value]] = []
    for quantity, row in zip(quantities, estimates_in_full, strict=True):
        rows.append([quantity.part, *counts.of(quantity.part), *row])
    return ReaderTable(replace(sheet, may_turn=True), ["group", "units", "events", *header], rows)


def log_rank_table(fit: Fit, title: str, counts: GroupCounts) -> ReaderTable:
    record, table = fit.record, fit.tables[LOG_RANK]
    statistics = ("observed", "expected", "oe2_over_e", "oe2_over_v")
    rows: list[list[Value]] = []
    lines: list[Line] = []
    for group, observed, *others in zip(*(table[key] for key in ("group", *statistics)), strict=True):
        units, _ = counts.of(group)
        expected, *shares = map(float, others)
        rows.append([group, units, int(observed), expected, *shares])
        texts = [told(units), told(int(observed)), told(expected), *map(chi_square_text, shares)]
        lines.append([[_group_stub(group), *map(Cell, texts)]])
    headings = [
        _group_heading(record),
        number_heading(Note("table-count", count=counts.counted)),
        *(number_heading(Note("table-heading", column=column)) for column in statistics),
    ]
    subject = Note("table-log-rank-subject", column=vocabulary().noun(record.group or ""))
    notes = [*_test_notes(record), Note("table-about-log-rank")]
    sheet = finished_sheet(caption(record, title, subject), headings, [Block("", lines)], notes)
    return ReaderTable(sheet, ["group", "units", *statistics], rows)
