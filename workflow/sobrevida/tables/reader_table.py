"""What the tables for a journal share: their two forms, their captions, and their last touches."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sobrevida.files import Cell as Value
from sobrevida.notes import Note
from sobrevida.tables.digits import NO_VALUE
from sobrevida.tables.sheet import Block, Cell, Heading, Row, Sheet
from sobrevida.wording.audience import vocabulary
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import written

_PLAIN_NUMBER = re.compile(r"(?:[<>] )?−?\d[\d.,]*%?")


class ReaderTable(NamedTuple):
    sheet: Sheet
    # The same numbers unrounded, for a CSV file. Nothing in them depends on the language.
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]


def stub(text: Note | str, is_indented: bool = False) -> Cell:
    """Our words start with a capital. A user's stay as they are spelt."""
    return Cell(capitalised(say(text)) if isinstance(text, Note) else text, is_indented=is_indented)


def text_heading(text: Note | str) -> Heading:
    return Heading(capitalised(say(text)))


def number_heading(text: Note | str, group: Note | str = "") -> Heading:
    return Heading(capitalised(say(text)), numeric=True, group=capitalised(say(group)))


def in_time_unit(text: Note | str) -> Note | str:
    """Such as `Median (days)`."""
    return Note("table-in-time-unit", text=text) if vocabulary().time_unit else text


def event_sentences() -> list[Note]:
    """None where all that could be said is that the event is the event."""
    words = vocabulary()
    return [Note("table-event")] if words.event_label or words.kind == "reliability" else []


def _with_marks_in_line(cells: Sequence[Cell]) -> list[Cell]:
    """Unless the column has numbers of other shapes, such as intervals."""
    mark = written(".")
    numbers = {cell.text for cell in cells if any(map(str.isdigit, cell.text)) and "×" not in cell.text}
    if not all(map(_PLAIN_NUMBER.fullmatch, numbers)):
        return list(cells)
    lengths = {number: len("".join(number.rstrip("%").partition(mark)[1:])) for number in numbers}
    longest = (mark + "0" * 20)[: max(lengths.values(), default=0)]
    return [cell._replace(padding=longest[lengths.get(cell.text, len(longest)) :]) for cell in cells]


def finished_sheet(
    caption: Iterable[Note],
    headings: Sequence[Heading],
    blocks: Sequence[Block],
    notes: Iterable[Note] = (),
    stubs: int = 1,
) -> Sheet:
    """With no column that is empty, and with the decimal marks in line. A short row ends in empty cells."""
    rows = [row for block in blocks for line in block.lines for row in line]
    kept, columns = [], []
    for index, heading in enumerate(headings):
        cells = [row[index] if index < len(row) else Cell() for row in rows]
        if index < stubs or any(cell.text not in ("", NO_VALUE) for cell in cells):
            kept.append(heading)
            columns.append(_with_marks_in_line(cells) if heading.numeric else cells)
    remaining: Iterable[Row] = zip(*columns, strict=True)
    in_order = iter(remaining)
    blocks = [Block(label, [[next(in_order) for _ in line] for line in lines]) for label, lines in blocks]
    said = list(dict.fromkeys(map(say, notes)))
    if any(NO_VALUE in cell.text for column in columns[stubs:] for cell in column):
        said.append(say(Note("table-about-gaps")))
    return Sheet("", " ".join(map(say, caption)), kept, blocks, stubs, said)
