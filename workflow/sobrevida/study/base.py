"""What all validated records share."""

import re
from collections.abc import Iterable
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

Location = tuple[str | int, ...]
# Enough for any seed. Python cannot print a number of 5,000 digits, nor make a float of one of 400.
MOST_DIGITS = 100
# A file system allows 255, and the name of a table's file adds up to 22.
MOST_NAME_BYTES = 233


class Problem(ValueError):
    """A fault at `location`, counted from the record that finds it."""

    def __init__(self, location: Location, note: Note) -> None:
        super().__init__(note)
        self.location, self.note = location, note

    def __str__(self) -> str:
        return say(self.note)


def _unknown_key(key: object, known: Iterable[str]) -> Problem:
    return Problem((str(key),), Note("study-unknown-key", key=str(key), suggestion=suggestion(key, known)))


def has_too_many_digits(value: object) -> bool:
    return isinstance(value, int) and abs(value) >= 10**MOST_DIGITS


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        if isinstance(given, dict):
            for key in given:
                if key not in cls.model_fields:
                    raise _unknown_key(key, cls.model_fields)
        return given

    @model_validator(mode="after")
    def _refuse_endless_numbers(self) -> Self:
        for key, value in self:
            if has_too_many_digits(value):
                raise Problem((key,), Note("limit-digits", most=MOST_DIGITS))
        return self


def file_safe(name: str) -> str:
    if not re.fullmatch(r"[^\W_][\w-]{0,99}", name):
        raise Problem((), Note("study-name-unusable", name=name))
    if len(name.encode()) > MOST_NAME_BYTES:
        raise Problem((), Note("limit-name-bytes", name=name, most=MOST_NAME_BYTES))
    return name


def tagged_by(key: str, choices: dict[str, type[Record]]) -> BeforeValidator:
    """Check the key that selects one record of a union, so that a slip in it gets a suggestion."""

    def check(given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        if key not in given:
            known = {name for record in choices.values() for name in record.model_fields}
            if unknown := given.keys() - known:
                raise _unknown_key(min(unknown, key=str), known)
            raise Problem((), Note("study-missing-choice", key=key, suggestion=suggestion("", choices)))
        if not isinstance(given[key], str) or given[key] not in choices:
            raise Problem(
                (key,),
                Note(
                    "study-unknown-choice",
                    value=str(given[key]),
                    key=key,
                    suggestion=suggestion(given[key], choices),
                ),
            )
        return given

    return BeforeValidator(check)


def as_list(given: Any) -> Any:
    """A list may be written without its brackets when it has one item."""
    return list(given) if isinstance(given, list | tuple) else [given]


def _one_or_pair(given: Any) -> Any:
    pair = isinstance(given, list) and len(given) == 2 and all(isinstance(item, str) for item in given)
    if not pair and not isinstance(given, str):
        raise Problem((), Note("study-not-one-or-pair"))
    return given


OneOrPair = Annotated[str | list[str], BeforeValidator(_one_or_pair)]
Name = Annotated[str, AfterValidator(file_safe)]
one_or_more = BeforeValidator(as_list)
Words = Annotated[list[str], one_or_more]
