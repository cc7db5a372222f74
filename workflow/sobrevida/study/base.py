"""What all validated records share."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from sobrevida.errors import suggestion
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say

Location = tuple[str | int, ...]


class Problem(ValueError):
    """A fault at `location`, counted from the record that finds it."""

    def __init__(self, location: Location, note: Note) -> None:
        super().__init__(note)
        self.location, self.note = location, note

    def __str__(self) -> str:
        return say(self.note)


class Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, given: Any) -> Any:
        for key in given if isinstance(given, dict) else ():
            if key not in cls.model_fields:
                raise Problem((str(key),), f"'{key}' is not a known key. {suggestion(key, cls.model_fields)}")
        return given


def _file_safe(name: str) -> str:
    if not re.fullmatch(r"[^\W_][\w-]{0,99}", name):
        raise ValueError(
            f"'{name}' cannot name a file. Use up to 100 letters, digits, '_' and '-', "
            "and start with a letter or a digit."
        )
    return name


def tagged_by(key: str, choices: dict[str, type[Record]]) -> BeforeValidator:
    """Check the key that selects one record of a union, so that a slip in it gets a suggestion."""

    def check(given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        if key not in given:
            known = {name for record in choices.values() for name in record.model_fields}
            for name in sorted(given.keys() - known, key=str):
                raise Problem((str(name),), f"'{name}' is not a known key. {suggestion(name, known)}")
            raise ValueError(f"The key '{key}' is missing. {suggestion('', choices)}")
        if not isinstance(given[key], str) or given[key] not in choices:
            raise Problem((key,), f"'{given[key]}' is not a known {key}. {suggestion(given[key], choices)}")
        return given

    return BeforeValidator(check)


def as_list(given: Any) -> Any:
    """A list may be written without its brackets when it has one item."""
    return list(given) if isinstance(given, list | tuple) else [given]


def _one_or_pair(given: Any) -> Any:
    pair = isinstance(given, list) and len(given) == 2 and all(isinstance(item, str) for item in given)
    if not pair and not isinstance(given, str):
        raise ValueError("This should be one text, or for paired lifetimes a list of two.")
    return given


OneOrPair = Annotated[str | list[str], BeforeValidator(_one_or_pair)]
Name = Annotated[str, AfterValidator(_file_safe)]
one_or_more = BeforeValidator(as_list)
Words = Annotated[list[str], one_or_more]
