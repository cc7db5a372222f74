"""Stored records whose texts keep the notes that they were made from."""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import BaseModel, model_validator

from sobrevida.notes import Note
from sobrevida.wording.catalogue import say_as_in_files


class Worded(BaseModel):
    """A text field may be given a note. It then holds the English, for those who read the stored file, and
    `wording` holds the note, for whatever shows it."""

    wording: dict[str, Note] = {}

    @model_validator(mode="before")
    @classmethod
    def _put_into_words(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        texts = [name for name, field in cls.model_fields.items() if field.annotation is str]
        notes = {name: given[name] for name in texts if isinstance(given.get(name), Note)}
        words = {name: say_as_in_files(note) for name, note in notes.items()}
        return given | words | {"wording": given.get("wording", {}) | notes}

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        changes = dict(update or {})
        kept = {name: note for name, note in self.wording.items() if name not in changes}
        return super().model_copy(update=self._put_into_words(changes | {"wording": kept}), deep=deep)  # type: ignore[operator]

    def __setattr__(self, name: str, value: Any) -> None:
        """A text that a recipe sets must not be hidden by the note of the one that it replaces."""
        super().__setattr__(name, value)
        if name in self.wording:
            self.wording = {field: note for field, note in self.wording.items() if field != name}

    def text(self, field: str) -> Note | str:
        """What to show for a field: its note, or else the words that a recipe or an older release gave."""
        return self.wording.get(field) or getattr(self, field)
