"""How a study declares a data set."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from sobrevida.notes import Note
from sobrevida.study.base import OneOrPair, Problem, Record, Words

SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " "}
ROLES = (
    *("time", "start", "end", "last_seen", "event", "cause", "lower", "upper", "entry", "count"),
    *("inspected", "failed", "suspended", "at_risk", "failures", "suspensions", "id", "weight"),
)
# The roles that a layout of its own may name.
_WIDE_LAYOUTS = {"nevada": {"count"}, "failures_and_suspensions": {"failures", "suspensions"}}
TALLIES = ("life_table", "readouts")
_NEEDS = {
    "inspected": "failed",
    "failures": "suspensions",
    "suspensions": "failures",
    "observed_until": "start",
    "event_value": "event",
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


def _one_sign(given: str) -> str:
    sign = SEPARATORS.get(given, "\t" if given == "\\t" else given)
    if len(sign) != 1 or sign.isalnum() or sign in '"\r\n':
        raise Problem((), Note("study-not-a-separator", names=list(SEPARATORS)))
    return sign


class Labelling(Record):
    """How readers see a column and its levels."""

    label: str = ""
    levels: dict[str, str] = {}


def _as_labelling(given: Any) -> Any:
    if isinstance(given, str):
        return {"label": given}
    if isinstance(given, dict) and not isinstance(given.get("levels"), dict) and set(given) != {"label"}:
        return {"levels": given}
    return given


ColumnLabels = Annotated[
    Labelling, BeforeValidator(_as_labelling, json_schema_input_type=str | dict[str, str] | Labelling)
]


class FileOptions(Record):
    """How to read a file, where the file does not show it."""

    sheet: str | None = None
    """The sheet of a workbook, the data frame of an R data file, or the member of a zip archive."""
    header_row: int | None = Field(None, ge=0, le=10_000)
    """The row that holds the columns' names. With 0 there is none, and they are column_1, column_2, ..."""
    last_row: int | None = Field(None, ge=1)
    """The last row of the table. Every row up to it is then a unit, even one that looks like a total."""
    separator: Annotated[str, AfterValidator(_one_sign)] | None = None
    """The sign between the values of a text file, or its name: comma, semicolon, tab, bar or space."""
    encoding: Annotated[str, AfterValidator(_known_encoding)] | None = None
    """For text that is not UTF-8, UTF-16 or Windows-1252."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark, for a file whose numbers can be read in two ways. The other then groups thousands."""
    missing: Words = []
    """Further values that mean a gap, such as -999."""
    not_missing: Words = []
    """Spellings of a gap that are values here, such as - or NA."""
    case_sensitive: bool = False
    """Whether labels that differ only in case are different, as the genotypes Aa and aa are."""

    @property
    def corrected_rows(self) -> set[int]:
        return set()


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
    observed_until: Annotated[str, BeforeValidator(str)] | None = None
    """The date at which units with no `end`, or a later one, are censored."""
    last_seen: str | None = None
    """The column of times or dates at which each unit with an empty `time` or `end` is censored."""
    event: OneOrPair | None = None
    """The column that says whether a unit failed, or two for pairs. Leave it out when every unit did."""
    event_value: str | Annotated[list[str], Field(min_length=1)] | None = None
    """The value that means a failure, or a list of them. Needed unless the column is 0/1 or yes/no.
    With "", an empty cell is a failure and any mark is censored."""
    cause: str | None = None
    """The column that names each failure's cause, for competing risks."""
    censored_value: str | None = None
    """The value of `cause`, or else of `event`, for a unit that did not fail. "" is an empty cell."""
    lower: str | None = None
    """Instead of `time`: the last time at which a unit was known to work. Empty or 0 if left-censored."""
    upper: str | None = None
    """The first time at which it was known to have failed. Empty if right-censored."""
    entry: str | None = None
    """The age at which a unit came under observation, for left truncation."""
    count: str | None = None
    """The number of identical units that a row stands for."""
    inspected: str | None = None
    """Beside `time`: the number of units that were looked at once, at that age."""
    failed: str | None = None
    """How many of those had failed by then. In a `life_table` or `readouts`, how many new failures."""
    suspended: str | None = None
    """In a `life_table` or `readouts`: how many units were taken off, still working, at that time."""
    at_risk: str | None = None
    """Instead of `suspended`: how many units were being watched, before that row's failures."""
    layout: (
        Literal["nevada", "failures_and_suspensions", "life_table", "readouts", "first_failure"] | None
    ) = None
    """For a table whose rows are not units: shipments by returns; two columns of times; counts of failures
    at each time, or since the previous time; or each `id`'s repairs, of which only the first is wanted."""
    failures: str | None = None
    """In the layout `failures_and_suspensions`: the column of the failures' times."""
    suspensions: str | None = None
    """And that of the times of the units that did not fail."""
    stacked: dict[str, Annotated[list[str], Field(min_length=2, max_length=2)]] = {}
    """And any new column that is made of two: the failures' values, and the suspensions'."""
    id: str | None = None
    """The subject or system, when it has several rows. With `entry`, a row is the interval (entry, time]."""
    weight: str | None = None
    """A sampling weight, which may be fractional. A model that cannot use it refuses the data set."""
    types: dict[str, Literal["label", "number", "date", "duration"]] = {}
    """How to read a column, where its values do not show it."""
    level_order: dict[str, Words] = {}
    """The order of a column's labels. The first is the base."""
    labels: dict[str, ColumnLabels] = {}
    """For readers: a column's name in words, or those of its levels."""
    time_unit: str | None = None
    """The unit of the times, after `multiply_by` and `divide_by`."""
    event_label: str | None = None
    """For readers: what a failure is, such as death."""
    vocabulary: Literal["survival", "reliability"] | None = None
    """For readers: whether subjects have survival, or units reliability. By default the names show it."""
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
        for key in ROLES:
            if isinstance(given := getattr(self, key), list):
                roles[key], roles[f"second_{key}"] = given
            elif given is not None:
                roles[key] = given
        return roles

    @property
    def named_columns(self) -> list[str]:
        """Those by which its header can be found."""
        return list(self.roles.values())

    @property
    def event_values(self) -> list[str]:
        return [self.event_value] if isinstance(self.event_value, str) else self.event_value or []

    @property
    def corrected_rows(self) -> set[int]:
        return {fix.row for fix in self.corrections if not fix.drop}

    def _refuse(self, keys: set[str], beside: str) -> None:
        for key in ROLES:
            if key in keys and getattr(self, key) is not None:
                raise Problem((key,), Note("study-key-not-beside", key=key, other=beside))

    def _check_tallies(self) -> None:
        if self.layout in TALLIES:
            for needed in ("time", "failed"):
                if getattr(self, needed) is None:
                    raise Problem(("layout",), Note("study-key-needs", key=self.layout, needed=needed))
            self._refuse(set(ROLES) - {"time", "failed", "suspended", "at_risk"}, f"layout: {self.layout}")
            if self.suspended is not None:
                self._refuse({"at_risk"}, "suspended")
            return
        for key in ("suspended", "at_risk"):
            if getattr(self, key) is not None:
                raise Problem((key,), Note("layouts-tally-needs-layout", key=key))
        if self.failed is not None and self.inspected is None:
            raise Problem(("failed",), Note("layouts-failed-alone"))

    def _check_layout(self) -> None:
        if self.stacked and self.layout != "failures_and_suspensions":
            needed = "layout: failures_and_suspensions"
            raise Problem(("stacked",), Note("study-key-needs", key="stacked", needed=needed))
        if self.layout in _WIDE_LAYOUTS:
            self._refuse(set(ROLES) - _WIDE_LAYOUTS[self.layout], f"layout: {self.layout}")
            return
        given = {key for key in ("time", "start", "end", "lower", "upper") if getattr(self, key) is not None}
        if self.failures is not None:
            needed = "layout: failures_and_suspensions"
            raise Problem(("failures",), Note("study-key-needs", key="failures", needed=needed))
        if given not in ({"time"}, {"start", "end"}, {"lower", "upper"}):
            raise Problem((), Note("study-times-needed"))
        for key in ("cause", "last_seen"):
            if "lower" in given and getattr(self, key) is not None:
                raise Problem((key,), Note("study-key-needs", key=key, needed="time"))
        if self.inspected is not None:
            self._refuse(set(ROLES) - {"time", "inspected", "failed", "weight"}, "inspected")
        if self.layout == "first_failure":
            if self.id is None:
                raise Problem(("layout",), Note("study-key-needs", key="layout: first_failure", needed="id"))
            self._refuse({"lower", "upper", "count", "inspected"}, "layout: first_failure")

    @model_validator(mode="after")
    def _check_columns(self) -> Self:
        self._check_layout()
        self._check_tallies()
        if self.censored_value is not None and self.cause is None and self.event is None:
            raise Problem(("censored_value",), Note("study-key-needs", key="censored_value", needed="cause"))
        if self.date_format is not None and self.start is None and "date" not in self.types.values():
            raise Problem(("date_format",), Note("study-key-needs", key="date_format", needed="start"))
        for name in self.level_order:
            if self.types.get(name, "label") != "label":
                raise Problem(("level_order", name), Note("study-order-needs-labels", kind=self.types[name]))
        for key, needed in _NEEDS.items():
            if getattr(self, key) is not None and getattr(self, needed) is None:
                raise Problem((key,), Note("study-key-needs", key=key, needed=needed))
        paired = isinstance(self.time, list)
        if self.event is not None and isinstance(self.event, list) != paired:
            raise Problem(("event",), Note("study-pairs-mismatched"))
        for key in ("cause", "entry", "inspected", "layout", "last_seen"):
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
