"""Unfolds a table whose rows are not units into one whose rows are units, or groups of identical units."""

from typing import NamedTuple

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.measures import in_unit
from sobrevida.data.nevada import read_chart
from sobrevida.data.outcomes import NOT_A_CAUSE
from sobrevida.data.raw import Numbers, RawColumn, Written, texts_of
from sobrevida.data.reader import Reader
from sobrevida.data.spellings import plain_words
from sobrevida.data.units import HOURS, life_unit_in
from sobrevida.errors import InputError
from sobrevida.maths.arrays import Floats, Integers
from sobrevida.notes import Note
from sobrevida.study.dataset import TALLIES, Dataset

_SURVIVING_STEMS = ("susp", "cens", "surviv", "sobreviv", "unfail", "running", "working")
_FAILING_STEMS = ("fail", "falh")


class Unfolded(NamedTuple):
    cells: Cells
    roles: dict[str, str]


def _unfolded(
    reader: Reader, places: Integers, added: dict[str, Floats], note: Note, unit: str | None = None
) -> Unfolded:
    """Each row comes from the one at its place. The `added` columns are named for their roles, where free."""
    cells, roles = reader.cells.take(places), {}
    for role in added:
        roles[role] = role
        while roles[role] in cells.columns:
            roles[role] += "_"
    cells = cells.with_columns({roles[role]: Numbers(values) for role, values in added.items()})
    units = {roles[role]: unit for role in ("time", "lower", "upper") if role in roles and unit}
    return Unfolded(cells._replace(detected=[*cells.detected, note], units={**cells.units, **units}), roles)


def _source_roles(roles: dict[str, str]) -> dict[str, str]:
    """The file's own column of times gives way to those that are made from it."""
    return {"age" if role == "time" else role: name for role, name in roles.items()}


def _times(reader: Reader, name: str) -> tuple[Floats, str | None]:
    measure = reader.measure(name)
    times = reader.numbers(name, measure)
    reader.refuse_marks(name, measure.below)
    reader.refuse(times < 0, name, Note("data-negative-entry"))
    return times, measure.unit


def _inspections(reader: Reader, roles: dict[str, str]) -> Unfolded:
    """Those that had failed are left-censored at the age, and the others right-censored."""
    (time, unit), inspected = _times(reader, roles["time"]), reader.counts(roles["inspected"])
    failed = reader.counts(roles["failed"])
    reader.refuse(
        failed > inspected, roles["failed"], Note("layouts-more-failed", inspected=roles["inspected"])
    )
    gap = np.where(np.isnan(inspected + failed), np.nan, 0)
    informative = np.where(time == 0, 0, inspected - failed)  # that a new unit works says nothing
    added = {
        "lower": np.column_stack([np.full(len(time), np.nan), np.where(time == 0, np.nan, time)]).ravel(),
        "upper": np.column_stack([time, np.full(len(time), np.nan)]).ravel(),
        "count": np.column_stack([failed + gap, informative + gap]).ravel(),
    }
    note = Note("layouts-inspections", inspected=roles["inspected"], failed=roles["failed"])
    cells, own = _unfolded(
        reader, np.arange(len(time)).repeat(2), added, note, unit or life_unit_in(roles["time"])
    )
    return Unfolded(cells, own | _source_roles(roles))


def names_survivors(name: str) -> bool:
    words = plain_words(name)
    return any(
        word.startswith(_SURVIVING_STEMS) or word in NOT_A_CAUSE - {"0"} | {"not", "sem"} for word in words
    )


def names_failures(name: str) -> bool:
    return not names_survivors(name) and any(word.startswith(_FAILING_STEMS) for word in plain_words(name))


def _stacked(reader: Reader, names: list[str], places: list[Integers]) -> RawColumn:
    first, second = (reader.raw(reader.find(name)).take(own) for name, own in zip(names, places, strict=True))
    if isinstance(first, Numbers) and isinstance(second, Numbers):
        return Numbers(np.concatenate([first.values, second.values]))
    return Written.of([*texts_of(first), *texts_of(second)])


def _failures_and_suspensions(
    reader: Reader, roles: dict[str, str], stacked: dict[str, list[str]]
) -> Unfolded:
    names = list(roles.values())
    if not names:
        found = [list(filter(test, reader.cells.columns)) for test in (names_failures, names_survivors)]
        if list(map(len, found)) != [1, 1]:
            raise InputError(
                Note("layouts-which-columns", source=reader.source, columns=list(reader.cells.columns))
            )
        names = [found[0][0], found[1][0]]
    reader.refuse_marks(names[0], reader.measure(names[0]).above)
    (failures, unit), (suspensions, other) = (_times(reader, name) for name in names)
    if unit in HOURS and other in HOURS:
        suspensions = in_unit(suspensions, other, unit)
    places = [np.flatnonzero(~np.isnan(times)) for times in (failures, suspensions)]
    added = {
        "time": np.concatenate([failures[places[0]], suspensions[places[1]]]),
        "event": np.repeat([1.0, 0.0], list(map(len, places))),
    }
    if not len(added["time"]):
        raise InputError(Note("data-no-rows", source=reader.source))
    note = Note("layouts-side-by-side", failures=names[0], suspensions=names[1])
    cells, own = _unfolded(
        reader, np.concatenate(places), added, note, unit or other or life_unit_in(names[0])
    )
    for name in stacked.keys() & own.values():
        raise InputError(Note("layouts-stacked-name-taken", source=reader.source, column=name))
    cells = cells.with_columns({new: _stacked(reader, two, places) for new, two in stacked.items()})
    return Unfolded(cells, own | {"failures": names[0], "suspensions": names[1]})


def _tallies(reader: Reader, roles: dict[str, str], since_previous: bool) -> Unfolded:
    """The same units, followed down the rows. Where the time does not rise, another group begins."""
    (time, unit), failed = _times(reader, roles["time"]), np.nan_to_num(reader.counts(roles["failed"]))
    reader.refuse(np.isnan(time), roles["time"], Note("layouts-tally-needs-time"))
    continues, falls = np.append(False, np.diff(time) > 0), np.append(False, np.diff(time) < 0)
    if (since_previous or "at_risk" in roles) and falls.sum() > continues.sum():
        reader.refuse(falls, roles["time"], Note("layouts-tally-out-of-order"))
    if "at_risk" in roles:
        at_risk = reader.counts(roles["at_risk"])
        suspended = at_risk - failed - np.roll(np.where(continues, at_risk, 0), -1)
        reader.refuse(~(suspended >= 0), roles["at_risk"], Note("layouts-too-few-at-risk"))
    else:
        suspended = (
            np.nan_to_num(reader.counts(roles["suspended"])) if "suspended" in roles else np.zeros(len(time))
        )
    count = np.column_stack([failed, np.where(time == 0, 0, suspended)]).ravel()
    if since_previous:
        reader.refuse(np.append(False, np.diff(time) == 0), roles["time"], Note("layouts-readout-repeated"))
        previous = np.where(continues, np.roll(time, 1), 0)
        added = {
            "lower": np.column_stack([previous, time]).ravel(),
            "upper": np.column_stack([time, np.full(len(time), np.nan)]).ravel(),
        }
    else:
        added = {"time": time.repeat(2), "event": np.tile([1.0, 0.0], len(time))}
    if not len(kept := np.flatnonzero(count)):
        raise InputError(Note("data-every-count-zero", source=reader.source))
    note = Note("layouts-tallies", failed=roles["failed"], since_previous=since_previous)
    added = {role: values[kept] for role, values in (added | {"count": count}).items()}
    cells, own = _unfolded(reader, kept // 2, added, note, unit or life_unit_in(roles["time"]))
    if not suspended.any():
        cells = cells._replace(warnings=[*cells.warnings, Note("layouts-no-survivors")])
    return Unfolded(cells, own | _source_roles(roles))


def _nevada(reader: Reader, roles: dict[str, str]) -> Unfolded:
    chart = read_chart(reader, roles.get("count"))
    rows, periods = np.nonzero(chart.returns)
    surviving = chart.shipped - chart.returns.sum(axis=1)
    aged = np.flatnonzero((chart.ages > 0) & (surviving > 0))
    added = {
        "time": np.concatenate([periods - chart.first[rows] + 1, chart.ages[aged]]).astype(float),
        "event": np.repeat([1.0, 0.0], [len(rows), len(aged)]),
        "count": np.concatenate([chart.returns[rows, periods], surviving[aged]]),
    }
    if not len(added["time"]):
        raise InputError(Note("data-every-count-zero", source=reader.source))
    note = Note("layouts-nevada", shipments=chart.shipments, first=chart.periods[0], last=chart.periods[-1])
    cells, own = _unfolded(reader, np.concatenate([rows, aged]), added, note)
    kept = [*chart.others, *own.values()]
    return Unfolded(cells._replace(columns={name: cells.columns[name] for name in kept}), own)


def unfold(reader: Reader, dataset: Dataset) -> Unfolded:
    roles = {role: reader.find(name) for role, name in dataset.roles.items()}
    if dataset.layout == "nevada":
        return _nevada(reader, roles)
    if dataset.layout == "failures_and_suspensions":
        return _failures_and_suspensions(reader, roles, dataset.stacked)
    if dataset.layout in TALLIES:
        return _tallies(reader, roles, since_previous=dataset.layout == "readouts")
    return _inspections(reader, roles) if "inspected" in roles else Unfolded(reader.cells, roles)
