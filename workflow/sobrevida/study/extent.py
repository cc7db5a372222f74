"""Measures a YAML text before anything is built from it, since building it may exhaust the machine."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import yaml

from sobrevida.notes import Note
from sobrevida.study.base import MOST_DIGITS
from sobrevida.study.limits import excess

# libyaml is twenty times as fast, but is not always installed, and refuses a few files that PyYAML takes.
_FAST_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER_TAG = "tag:yaml.org,2002:int"
# An escape can name one, but no file can hold it.
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
# Of the keys that lead to a fault. The format has no place that needs more.
KEYS_SHOWN = 6


class Oversize(Exception):
    def __init__(self, line: int, keys: list[str], note: Note) -> None:
        super().__init__(note)
        self.line, self.keys, self.note = line, keys, note


@dataclass
class _Extent:
    """Of one value, with every alias in it written out."""

    values: int = 1
    characters: int = 0
    depth: int = 0
    is_list: bool = False


@dataclass
class _Open:
    """A mapping or a list whose end is yet to come."""

    extent: _Extent
    anchor: str | None
    items: int = 0
    key: str | None = None

    def add(self, item: _Extent, text: str | None) -> None:
        # What is merged in lies beside the mapping's own keys, and no deeper.
        depth = item.depth - item.is_list if self.key == "<<" else item.depth + 1
        self.extent.depth = max(self.extent.depth, depth)
        self.extent.values += item.values
        self.extent.characters += item.characters
        self.items += 1
        self.key = text if self.items % 2 and not self.extent.is_list else None


class _Measure:
    """Follows the parser's events, which need no recursion and leave aliases as they are."""

    def __init__(self) -> None:
        self.open: list[_Open] = []
        # None stands for a value that is still open.
        self.anchored: dict[str | None, _Extent | None] = {}
        self.values = self.characters = 0

    def _refuse(self, event: yaml.Event, note: Note | None) -> None:
        if note:
            keys = [one.key for one in self.open if one.key is not None]
            raise Oversize(event.start_mark.line + 1 if event.start_mark else 1, keys[:KEYS_SHOWN], note)

    def _count(self, event: yaml.Event, extent: _Extent) -> None:
        self.values += extent.values
        self.characters += extent.characters
        self._refuse(
            event,
            excess("depth", len(self.open) + extent.depth)
            or excess("values", self.values)
            or excess("characters", self.characters),
        )

    def _finish(self, extent: _Extent, anchor: str | None = None, text: str | None = None) -> None:
        self.anchored[anchor] = extent
        if self.open:
            self.open[-1].add(extent, text)

    def _count_analyses(self, event: yaml.Event) -> None:
        """The study's record counts them too, but only after thousands have been slowly built."""
        if len(self.open) == 2 and self.open[0].key == "analyses":
            self._refuse(event, excess("analyses", self.open[1].items // 2))

    def take(self, event: yaml.Event) -> None:
        self._count_analyses(event)
        if isinstance(event, yaml.ScalarEvent):
            if event.tag == _INTEGER_TAG and len(event.value) > MOST_DIGITS:
                self._refuse(event, Note("limit-digits", most=MOST_DIGITS))
            if _HALF_CHARACTER.search(event.value):
                self._refuse(event, Note("limit-half-character"))
            self._count(event, extent := _Extent(characters=len(event.value)))
            self._finish(extent, event.anchor, event.value)
        elif isinstance(event, yaml.AliasEvent):
            named = self.anchored.get(event.anchor, _Extent())  # the loader reports one that is not defined
            if named is None:
                self._refuse(event, Note("limit-contains-itself", anchor=event.anchor))
            else:
                self._count(event, named)
                self._finish(named)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._count(event, extent := _Extent(depth=1, is_list=isinstance(event, yaml.SequenceStartEvent)))
            self.open.append(_Open(extent, event.anchor))
            self.anchored[event.anchor] = None
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = self.open.pop()
            self._finish(closed.extent, closed.anchor)


def _measure(events: Iterable[yaml.Event]) -> None:
    measure = _Measure()
    for event in events:
        measure.take(event)


def measure_yaml(text: str) -> None:
    """Raises Oversize at the first place that is over a limit, or YAMLError."""
    try:
        _measure(yaml.parse(text, _FAST_PARSER))
    except yaml.YAMLError:
        try:
            _measure(yaml.parse(text, yaml.SafeLoader))
        except (ValueError, OverflowError) as error:  # from a number in an escape or in a directive
            raise yaml.MarkedYAMLError(problem=str(error)) from None
