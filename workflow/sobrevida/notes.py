"""What the program has to say, before it is put into words."""

import json
import math
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any


@dataclass(frozen=True, init=False)
class Note:
    """A warning, a reason, a finding or a label: the code of a message in `wording`, and its named values.

    A value is a text, a number, a flag, another note, or a list of those. Code decides by `code` and
    `values`, and never by the words.
    """

    code: str
    values: dict[str, Any]

    def __init__(self, code: str, /, **values: object) -> None:
        object.__setattr__(self, "code", code)
        object.__setattr__(self, "values", {name: _plain(value) for name, value in values.items()})

    def __hash__(self) -> int:
        return hash(json.dumps(self.to_json(), sort_keys=True))

    def with_values(self, values: dict[str, Any]) -> "Note":
        """The same message, with these in place of its own values of the same names."""
        return type(self)(self.code, **self.values | values)

    def to_json(self) -> dict[str, Any]:
        return {"code": self.code, "values": {name: _encoded(value) for name, value in self.values.items()}}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Note":
        return cls(stored["code"], **{name: _decoded(value) for name, value in stored["values"].items()})

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        """Lets a stored record have notes among its fields."""
        from pydantic_core import core_schema

        return core_schema.no_info_plain_validator_function(
            lambda given: given if isinstance(given, cls) else cls.from_json(given),
            serialization=core_schema.plain_serializer_function_ser_schema(cls.to_json),
        )


def verbatim(text: object) -> Note:
    """Words that are not ours to translate: a user's, a library's, or those of a stored result."""
    return Note("common-verbatim", text=str(text))


def sentences(notes: list[Note]) -> Note:
    """Several whole sentences, one after another."""
    return notes[0] if len(notes) == 1 else Note("common-sentences", sentences=notes)


def _plain(value: Any) -> Any:
    """In Python's own types, so that a note can be stored. Any collection becomes a list."""
    if isinstance(value, Note | bool):
        return value
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return float(value)
    if isinstance(value, str) or not hasattr(value, "__iter__"):
        return str(value)
    return [_plain(item) for item in value]


def _encoded(value: Any) -> Any:
    if isinstance(value, Note):
        return value.to_json()
    if isinstance(value, list):
        return [_encoded(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return {"number": str(value)}  # JSON has no infinity
    return value


def _decoded(stored: Any) -> Any:
    if isinstance(stored, dict):
        return float(stored["number"]) if "number" in stored else Note.from_json(stored)
    return [_decoded(item) for item in stored] if isinstance(stored, list) else stored
