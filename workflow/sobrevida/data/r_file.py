"""Reads a data frame from an R data file."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import PurePosixPath

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.content import Content, refusing
from sobrevida.data.frames import raw_column
from sobrevida.data.limits import check_shape
from sobrevida.data.r_objects import NA_INTEGER, Kind, RObject, parse
from sobrevida.data.raw import Dates, Factor, Numbers, RawColumn, Written
from sobrevida.data.variables import Variable, labelled, variable_cells
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

SUFFIXES = (".rda", ".rdata", ".rds")
_VECTORS = (Kind.LOGICAL, Kind.INTEGER, Kind.REAL, Kind.CHARACTER)
_DAY = 86400
# A Surv's status, where times may be censored on the left.
_RIGHT_CENSORED, _EXACT, _LEFT_CENSORED, _WITHIN = range(4)


def _floats(vector: RObject) -> Floats:
    # R's NA is a signalling NaN, of which NumPy would warn in every sum.
    with np.errstate(invalid="ignore"):
        values = np.array(vector.values, float)
    values[np.isnan(values) if vector.kind is Kind.REAL else values == NA_INTEGER] = np.nan
    return values


def _factor(levels: list[str], codes: Floats) -> Factor:
    """`codes` count from 1. A level that is NA or empty is a gap."""
    kept = list(dict.fromkeys(level.strip() for level in levels if level.strip()))
    places = {level: place for place, level in enumerate(kept)}
    place_of = np.array([-1, *(places.get(level.strip(), -1) for level in levels)])
    return Factor(kept, place_of[np.nan_to_num(codes).astype(int)])


def _long_integers(vector: RObject) -> RawColumn:
    """The package bit64 keeps each in the bytes of a double."""
    import pandas as pd

    values = vector.values.view(vector.values.dtype.byteorder + "i8").astype(np.int64)
    return raw_column(pd.Series(pd.arrays.IntegerArray(values, values == np.iinfo(np.int64).min)))


def _calendar_times(vector: RObject) -> Dates:
    """A POSIXlt has the fields of a clock and a calendar. It becomes the instant that a POSIXct holds."""
    import pandas as pd

    second, minute, hour, day, month, year, _, _, in_summer = np.broadcast_arrays(
        *map(_floats, vector.values[:9])
    )
    months = np.nan_to_num((year - 70) * 12 + month).astype(int).astype("datetime64[M]")
    seconds = (
        (months.astype("datetime64[D]").astype(float) + day - 1) * _DAY + hour * 3600 + minute * 60 + second
    )
    # With no zone that is known here, the clock's time is kept.
    with suppress(KeyError, IndexError, ValueError):
        clock = pd.DatetimeIndex(pd.to_datetime(np.floor(seconds), unit="s"))
        local = clock.tz_localize(vector.texts("tzone")[0] or "UTC", in_summer > 0, "shift_forward")
        seconds = seconds + (local.tz_convert(None) - clock).total_seconds().to_numpy()
    return Dates(seconds / _DAY, is_number=True)


def _without_declared_gaps(vector: RObject) -> Floats:
    """haven keeps SPSS's codes for gaps as values, if asked to."""
    values = _floats(vector)
    if gaps := vector.attributes.get("na_values"):
        values[np.isin(values, _floats(gaps))] = np.nan
    if span := vector.attributes.get("na_range"):
        low, high = _floats(span)
        values[(low <= values) & (values <= high)] = np.nan
    return values


def _column(vector: RObject) -> RawColumn:
    import pandas as pd

    classes = vector.texts("class")
    if vector.kind is Kind.CHARACTER:
        gaps = {None, *vector.texts("na_values")}
        return Written.of("" if text in gaps else text.strip() for text in vector.values)
    if "POSIXlt" in classes:
        return _calendar_times(vector)
    if "integer64" in classes:
        return _long_integers(vector)
    values = _without_declared_gaps(vector)
    if "factor" in classes:
        return _factor(vector.texts("levels"), values)
    if "Date" in classes or "POSIXct" in classes:
        return Dates(values if "Date" in classes else values / _DAY, is_number=True)
    if vector.kind is Kind.LOGICAL:
        return raw_column(pd.Series(pd.arrays.BooleanArray(values == 1, np.isnan(values))))
    is_whole = vector.kind is Kind.INTEGER and not np.isnan(values).any()
    return Numbers(values.astype(np.int64) if is_whole else values)


def _surv_columns(vector: RObject, length: int) -> dict[str, RawColumn]:
    """Where a status of 0 would not mean that the unit outlived its time, they are bounds."""
    *times, status = _floats(vector).reshape(-1, length)
    form = vector.texts("type")[0]
    if form in ("left", "interval"):
        if form == "left":
            status = np.where(status == 0, _LEFT_CENSORED, status)
        lower = np.where(np.isin(status, (_RIGHT_CENSORED, _EXACT, _WITHIN)), times[0], np.nan)
        upper = np.select(
            [np.isin(status, (_EXACT, _LEFT_CENSORED)), status == _WITHIN], [times[0], times[-1]], np.nan
        )
        # A gap in one bound alone would be read as censoring.
        unknown = np.isnan(times[0]) | ((status == _WITHIN) & np.isnan(times[-1]))
        lower[unknown] = upper[unknown] = np.nan
        return {"lower": Numbers(lower), "upper": Numbers(upper)}
    names = ["time"] if len(times) == 1 else ["start", "stop"]
    columns: dict[str, RawColumn] = {name: Numbers(one) for name, one in zip(names, times, strict=True)}
    if states := vector.texts("states"):
        return columns | {"status": _factor(["censored", *states], status + 1)}
    return columns | {"status": Numbers(status)}


def _value_labels(vector: RObject) -> dict[object, str]:
    """As haven keeps those of SPSS, Stata and SAS."""
    codes = vector.attributes.get("labels")
    if codes is None or codes.kind not in _VECTORS:
        return {}
    values = codes.values if codes.kind is Kind.CHARACTER else _floats(codes).tolist()
    return dict(zip(values, codes.texts("names"), strict=False))


def _variables(name: str, vector: RObject, length: int, notes: list[Note]) -> Iterator[Variable]:
    classes = vector.texts("class")
    is_vector = vector.kind in _VECTORS and len(vector.values) == length
    if "Surv" in classes:
        parts = {f"{name}.{part}": one for part, one in _surv_columns(vector, length).items()}
        notes.append(Note("formats-surv-split", column=name, parts=list(parts)))
        yield from (Variable.ready(part, one) for part, one in parts.items())
    elif is_vector or "POSIXlt" in classes:
        label, unit = " ".join(vector.texts("label")), " ".join(vector.texts("units"))
        if labels := _value_labels(vector):
            yield Variable.ready(name, labelled(name, _column(vector), labels, notes), label, unit)
        else:
            yield Variable(name, partial(_column, vector), label, unit)
    else:
        notes.append(Note("formats-column-left-out", column=name))


def _length(frame: RObject) -> int:
    """R writes the usual row names as NA and their number."""
    names = frame.attributes["row.names"].values
    return abs(int(names[1])) if len(names) == 2 and names[0] == NA_INTEGER else len(names)


def _choose_frame(source: object, objects: dict[str, RObject], wanted: str | None) -> str:
    frames = [
        name for name, one in objects.items() if one.kind is Kind.LIST and "data.frame" in one.texts("class")
    ]
    if wanted is not None and wanted not in frames:
        raise InputError(
            Note("data-no-such-frame", path=source, name=wanted, suggestion=suggestion(wanted, frames))
        )
    if wanted is None and len(frames) != 1:
        raise InputError(Note("data-not-one-frame", path=source, frames=frames))
    return wanted or frames[0]


def read_r_cells(content: Content, options: FileOptions) -> Cells:
    path = content.path
    with refusing(Note("formats-r-file-damaged", path=path)):
        objects = parse(path, content.read(), PurePosixPath(content.name).stem, options.encoding)
        name = _choose_frame(path, objects, options.sheet)
        frame, notes = objects[name], [Note("data-read-from-r", name=name)]
        check_shape(path, length := _length(frame), len(frame.values))
        columns = frame.named() if length else []
        variables = [one for title, vector in columns for one in _variables(title, vector, length, notes)]
    return variable_cells(path, variables, length, notes, options)
