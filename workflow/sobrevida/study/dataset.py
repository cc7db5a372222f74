"""How a study declares a data set."""

from typing import Literal, Self

from pydantic import Field, model_validator

from sobrevida.study.base import Problem, Record


class Dataset(Record):
    path: str = Field(min_length=1)
    """The data file, relative to the study file."""
    time: str
    """The column of times."""
    event: str | None = None
    """The column that says whether a unit failed. Leave it out when every unit did."""
    event_value: str | None = None
    """The value that means a failure. Needed unless the column is 0/1, true/false or yes/no."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark, for a file whose numbers can be read in two ways."""
    description: str = ""
    """Shown in the report."""
    if_absent: str | None = None
    """How to get the file. With this key, a missing file gives `no_data` instead of an error."""

    @model_validator(mode="after")
    def _check_event(self) -> Self:
        if self.event_value is not None and self.event is None:
            raise Problem(("event_value",), "event_value needs 'event', the column to look for it in.")
        if self.event == self.time:
            raise Problem(("event",), "'time' and 'event' name the same column.")
        return self
