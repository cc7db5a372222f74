"""How a study declares a data set."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import OneOrPair, Problem, Record, Words

_NEEDS = {
    "date_format": "start",
    "observed_until": "start",
    "event_value": "event",
    "censored_value": "cause",
    "origin": "if_absent",
}


class Correction(Record):
    """A declared change to one row, so that the file can stay as it was published."""

    row: int
    """The row's line in the file."""
    drop: bool = False
    column: str | None = None
    was: str | None = None
    """The value in the file. It is checked, so that a correction cannot land on another row."""
    now: str | None = None
    reason: str = Field(min_length=1)

    @model_validator(mode="after")
    def _check_kind(self) -> Self:
        given = [value is not None for value in (self.column, self.was, self.now)]
        valid = not any(given) if self.drop else all(given)
        if not valid:
            raise Problem((), Note("study-correction-incomplete"))
        return self


class Origin(Record):
    """Where a file that is not shipped can be fetched."""

    url: str = Field(pattern=r"^https?://")
    sha256: str = Field(pattern=r"^[0-9a-f]{64}$")


def _known_encoding(name: str) -> str:
    try:
        b"ab".decode(name)
    except UnicodeError:
        pass
    except LookupError:
        raise Problem((), Note("study-unknown-encoding", name=name)) from None
    return name


class FileOptions(Record):
    """How to read a file, where the file does not show it."""

    sheet: str | None = None
    """The sheet of a workbook, or the data frame of an R data file."""
    header_row: int | None = Field(None, ge=1, le=10_000)
    """The row that holds the columns' names."""
    encoding: Annotated[str, AfterValidator(_known_encoding)] | None = None
    """For text that is not UTF-8, UTF-16 or Windows-1252."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark, for a file whose numbers can be read in two ways. The other then groups thousands."""
    missing: Words = []
    """Further values that mean a gap, such as -999."""
    case_sensitive: bool = False
    """Whether labels that differ only in case are different, as the genotypes Aa and aa are."""


class Dataset(FileOptions):
    path: str = Field(min_length=1)
    """The data file, relative to the study file."""
    time: OneOrPair | None = None
    """The column of times, in which 16+ is censored at 16; or two columns, for paired lifetimes."""
    start: str | None = None
    """Instead of `time`: the column of dates on which lives began. Times are then in days."""
    end: str | None = None
    """The column of dates on which they ended, or were censored."""
    date_format: str | None = None
    """For dates that can be read in two ways: a pattern such as "%d/%m/%Y"."""
    observed_until: date | None = None
    """The date at which units with no `end` are censored."""
    event: OneOrPair | None = None
    """The column that says whether a unit failed, or two for pairs. Leave it out when every unit did."""
    event_value: str | None = None
    """The value that means a failure. Needed unless the column is 0/1, true/false or yes/no."""
    cause: str | None = None
    """The column that names each failure's cause, for competing risks."""
    censored_value: str | None = None
    """The value in that column that marks a unit which did not fail. "" stands for an empty cell."""
    lower: str | None = None
    """Instead of `time`: the last time at which a unit was known to work. Empty or 0 if left-censored."""
    upper: str | None = None
    """The first time at which it was known to have failed. Empty if right-censored."""
    entry: str | None = None
    """The age at which a unit came under observation, for left truncation."""
    count: str | None = None
    """The number of identical units that a row stands for."""
    multiply_by: float = Field(1.0, gt=0)
    """Changes the unit of time."""
    divide_by: float = Field(1.0, gt=0)
    """Changes the unit of time: 60 takes minutes to hours."""
    keep: dict[str, Words] = {}
    """Use only the rows in which these columns have these values."""
    corrections: list[Correction] = []
    description: str = ""
    """Shown in the report."""
    if_absent: str | None = None
    """How to get the file. With this key, a missing file gives `no_data` instead of an error."""
    origin: Origin | None = None

    @property
    def roles(self) -> dict[str, str]:
        """The column for each purpose. A pair's other lifetime has `second_time` and `second_event`."""
        roles = {}
        for key in ("time", "start", "end", "event", "cause", "lower", "upper", "entry", "count"):
            if isinstance(given := getattr(self, key), list):
                roles[key], roles[f"second_{key}"] = given
            elif given is not None:
                roles[key] = given
        return roles

    @model_validator(mode="after")
    def _check_columns(self) -> Self:
        given = {key for key in ("time", "start", "end", "lower", "upper") if getattr(self, key) is not None}
        if given not in ({"time"}, {"start", "end"}, {"lower", "upper"}):
            raise Problem((), Note("study-times-needed"))
        for key in ("event", "cause"):
            if "lower" in given and getattr(self, key) is not None:
                raise Problem((key,), Note("study-key-needs", key=key, needed="time"))
        for key, needed in _NEEDS.items():
            if getattr(self, key) is not None and getattr(self, needed) is None:
                raise Problem((key,), Note("study-key-needs", key=key, needed=needed))
        paired = isinstance(self.time, list)
        if self.event is not None and isinstance(self.event, list) != paired:
            raise Problem(("event",), Note("study-pairs-mismatched"))
        for key in ("cause", "entry"):
            if paired and getattr(self, key) is not None:
                raise Problem((key,), Note("study-pairs-cannot-take", key=key))
        served: dict[str, str] = {}
        for role, column in self.roles.items():
            if served.setdefault(column, role) != role:
                raise Problem(
                    (role.removeprefix("second_"),),
                    Note("study-same-column", first=served[column], second=role),
                )
        return self
