"""The table that describes a sample: the first of any paper."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sobrevida.files import Cell as Value
from sobrevida.notes import Note
from sobrevida.tables.digits import NO_VALUE
from sobrevida.tables.reader_table import (
    ReaderTable,
    event_sentences,
    finished_sheet,
    in_time_unit,
    number_heading,
    stub,
    text_heading,
)
from sobrevida.tables.sample_counts import Description, Group, Quartiles
from sobrevida.tables.sheet import Block, Cell, Heading, Line
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import told, told_together, written

_KINDS_OF_EVENT = ("exact", "left", "interval")
_HEADER = ("group", "covariate", "level", "statistic", "value")


class Measure(NamedTuple):
    """One thing that is said of every group."""

    label: str
    texts: list[str]
    # Whether it is a part of the last measure that is not.
    is_part: bool = False


def _of_data(values: Sequence[float]) -> list[str]:
    """Whole numbers, such as ages, need no decimals."""
    return told_together([int(one) for one in values] if all(one % 1 == 0 for one in values) else values)


def _with_percent(count: int, whole: int) -> str:
    """To a whole percent; to a tenth within ten of none or of all, and it reads as neither unless it is."""
    percent = 100 * count / whole
    text = written(f"{percent:.0f}" if 10 <= percent <= 99 or count in (0, whole) else f"{percent:.1f}")
    if 0 < percent < 0.1:
        text = f"< {written('0.1')}"
    elif 99.9 < percent < 100:
        text = f"> {written('99.9')}"
    return say(Note("table-with-percent", count=count, percent=text))


def _lives(group: Group) -> int:
    return group.counts.get("lifetimes", group.counts["units"])


def _count_text(group: Group, key: str) -> str:
    """Where subjects have events again and again, the events are no share of them."""
    count, counts = group.counts.get(key, 0), group.counts
    is_share = key not in ("units", "lifetimes", "clusters") and (
        key not in ("events", *_KINDS_OF_EVENT) or counts["events"] + counts["censored"] == _lives(group)
    )
    return _with_percent(count, _lives(group)) if is_share else told(count)


def _follow_up_text(median: float | None) -> str:
    if median is None:
        return NO_VALUE
    return say(Note("table-not-reached")) if math.isnan(median) else _of_data([median])[0]


def _outcomes(groups: Sequence[Group]) -> Iterator[Measure]:
    def label(text: Note | str) -> str:
        return capitalised(say(text))

    keys = dict.fromkeys(key for group in groups for key in group.counts)
    for key in sorted(keys, key=lambda key: key == "censored"):
        texts = [_count_text(group, key) for group in groups]
        kind = "right" if key == "censored" and keys.keys() & _KINDS_OF_EVENT else key
        yield Measure(label(Note("table-count", count=kind)), texts, is_part=key in _KINDS_OF_EVENT)
        for cause in groups[0].causes if key == "events" else ():
            texts = [_with_percent(group.causes[cause], _lives(group)) for group in groups]
            yield Measure(vocabulary().part(cause), texts, is_part=True)
    totals = [group.time_at_risk for group in groups if group.time_at_risk is not None]
    if len(totals) == len(groups):
        yield Measure(label(in_time_unit(Note("table-time-at-risk"))), _of_data(totals))
    if any(group.follow_up is not None for group in groups):
        texts = [_follow_up_text(group.follow_up) for group in groups]
        yield Measure(label(in_time_unit(Note("table-follow-up"))), texts)


def _covariate(column: str, groups: Sequence[Group]) -> Iterator[Measure]:
    words, found = vocabulary(), [group.covariates[column] for group in groups]
    name = capitalised(words.column(column))
    if quartiles := [one for one in found if isinstance(one, Quartiles)]:
        notes = (
            Note("table-with-limits", value=median, lower=lower, upper=upper)
            for median, lower, upper in map(_of_data, quartiles)
        )
        yield Measure(name, list(map(say, notes)))
        return
    levels = [one for one in found if not isinstance(one, Quartiles)]
    yield Measure(name, [""] * len(groups))
    for level in levels[0]:
        texts = [_with_percent(counts[level], sum(counts.values())) for counts in levels]
        yield Measure(words.level(column, level), texts, is_part=True)


def _group_label(description: Description, group: str | None) -> str:
    words = vocabulary()
    if group is None:
        return say(Note("table-all"))
    if description.column is None:
        word = words.part(group)
        return capitalised(say(Note("table-margin", margin=group)) if word == group else word)
    word = words.level(description.column, group)
    return written(word) if description.is_numeric and word == group else word


def _across(description: Description, measures: Sequence[Measure]) -> tuple[list[Heading], list[Line]]:
    """A column for each group."""
    above = capitalised(vocabulary().column(description.column)) if description.column else ""
    headings = [text_heading(Note("table-heading", column="characteristic"))] + [
        Heading(_group_label(description, group), numeric=True, group="" if group is None else above)
        for group in description.groups
    ]
    lines: list[list[list[Cell]]] = []
    for label, texts, is_part in measures:
        if not is_part:
            lines.append([])
        lines[-1].append([stub(label, is_part), *map(Cell, texts)])
    return headings, list(lines)


def _down(description: Description, measures: Sequence[Measure]) -> tuple[list[Heading], list[Line]]:
    """A row for each group."""
    headings = [text_heading(vocabulary().column(description.column or ""))] + [
        number_heading(label, group=Note("table-of-which") if is_part else "")
        for label, _, is_part in measures
    ]
    return headings, [
        [[Cell(_group_label(description, group)), *(Cell(one.texts[index]) for one in measures)]]
        for index, group in enumerate(description.groups)
    ]


def _notes(description: Description) -> Iterator[Note]:
    covariates = [one for group in description.groups.values() for one in group.covariates.values()]
    if any(isinstance(one, Quartiles) for one in covariates):
        yield Note("table-about-quartiles")
    if description.is_of_times:
        yield Note("table-about-follow-up", from_entry=description.has_late_entry)
        if description.has_inspections:
            yield Note("table-about-inspections")
    if description.has_intervals:
        yield Note("table-about-subjects", has_covariates=bool(covariates))
    elif description.has_late_entry and not description.has_subjects:
        yield Note("table-about-unnamed-rows")
    if description.groups_overlap:
        yield Note("table-about-overlap")
    if description.rows_dropped:
        yield Note("table-about-dropped", count=description.rows_dropped)


def _rows(label: str | None, group: Group) -> Iterator[list[Value]]:
    """All the units together have no label."""
    times = {"time_at_risk": group.time_at_risk, "median_follow_up": group.follow_up}
    for statistic, value in {**group.counts, **times}.items():
        if value is not None:
            yield [label, None, None, statistic, value]
    for cause, count in group.causes.items():
        yield [label, None, cause, "events_of_cause", count]
    for column, found in group.covariates.items():
        if isinstance(found, Quartiles):
            statistics = zip(("median", "lower_quartile", "upper_quartile"), found, strict=True)
            yield from ([label, column, None, statistic, value] for statistic, value in statistics)
        else:
            for level, count in found.items():
                yield [label, column, level, "units", count]


def sample_table(description: Description) -> ReaderTable:
    groups = list(description.groups.values())
    covariates = [measure for column in groups[0].covariates for measure in _covariate(column, groups)]
    is_list_of_groups = description.column is not None and not covariates
    arranged = _down if is_list_of_groups else _across
    headings, lines = arranged(description, [*_outcomes(groups), *covariates])
    subject = Note("table-subject", kind="sample")
    if description.column:
        subject = Note("table-by", subject=subject, column=vocabulary().noun(description.column))
    caption = [Note("table-sentence", text=subject), *(event_sentences() if description.is_of_times else ())]
    sheet = finished_sheet(caption, headings, [Block("", lines)], _notes(description))
    rows = [row for label, group in description.groups.items() for row in _rows(label, group)]
    return ReaderTable(sheet, _HEADER, rows)
