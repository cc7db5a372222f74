"""The units for which predictions are asked, from a file or a data frame."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from sobrevida.data.cells import Cells
from sobrevida.data.encoder import Encoder
from sobrevida.data.limits import check_limit
from sobrevida.data.opening import read_cells
from sobrevida.data.raw import Dates
from sobrevida.data.reader import Reader
from sobrevida.data.spellings import folded, gap_spellings
from sobrevida.data.table import cell_fault, numbers_of
from sobrevida.errors import InputError, suggestion
from sobrevida.maths.arrays import Floats
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions


@dataclass(frozen=True)
class NewRows:
    source: str
    cells: Cells
    options: FileOptions

    @classmethod
    def read(cls, path: Path, options: FileOptions, columns: list[str]) -> "NewRows":
        return cls(str(path), read_cells(path, options, columns), options)

    def __len__(self) -> int:
        return len(self.cells.rows)

    @cached_property
    def _reader(self) -> Reader:
        return Reader(self.source, self.cells, self.options)

    def _numbers(self, name: str) -> Floats:
        if isinstance(raw := self._reader.raw(name), Dates):
            return raw.values
        return numbers_of(self.source, name, self._reader.column(name), self.cells.rows)

    def numbers(self, names: list[str]) -> dict[str, Floats]:
        """With NaN for a gap."""
        return {name: self._numbers(self._reader.find(name)) for name in names}

    def _labels(self, name: str, encoder: Encoder) -> list[str | None]:
        """As the data spell them, with None for a gap."""
        column = self._reader.find(name)
        written, index = self._reader.raw(column).distinct
        labels = [encoder.label(name, text) for text in written]
        for place, text in enumerate(written):
            if labels[place] is None and folded(text) not in gap_spellings(self.options):
                unknown = Note(
                    "formula-unknown-label", label=text, suggestion=suggestion(text, encoder.labels[name])
                )
                raise cell_fault(self.source, self.cells.rows[index == place], column, unknown)
        return [labels[place] for place in index]

    def _first_refused(self, encoder: Encoder, frame: pd.DataFrame) -> InputError:
        """Finds, by halving, a row that the formula refuses, such as one with a level that the data lack."""
        while len(frame) > 1:
            half = frame.iloc[: len(frame) // 2]
            try:
                encoder.rows(half)
                frame = frame.iloc[len(half) :]
            except InputError:
                frame = half
        values = [
            f"{name} = {value:g}" for name, value in frame.iloc[0].items() if name not in encoder.labels
        ]
        row = self.cells.rows[frame.index[0]]
        return InputError(Note("predict-row-refused", source=self.source, row=row, values=values))

    def design(self, encoder: Encoder) -> Floats:
        """A row with a gap in a column that the formula uses is NaN throughout."""
        encoder.require_row_by_row()
        width = encoder.known_rows.shape[1]
        check_limit(self.source, "rows times terms", len(self) * width)
        numbers = self.numbers([name for name in encoder.columns if name not in encoder.labels])
        frame = pd.DataFrame(
            {
                name: numbers[name] if name in numbers else self._labels(name, encoder)
                for name in encoder.columns
            },
            index=pd.RangeIndex(len(self)),
        )
        complete = frame.notna().all(axis=1).to_numpy()
        design = np.full((len(self), width), np.nan)
        if not complete.any():
            return design
        try:
            design[complete] = encoder.rows(frame[complete])
        except InputError as error:
            if error.note.code == "formula-not-row-by-row":
                raise
            raise self._first_refused(encoder, frame[complete]) from None
        if (faulty := complete[:, None] & ~np.isfinite(design)).any():
            place = int(faulty.any(axis=0).argmax())
            term = encoder.fixed.as_written(encoder.spec.column_names[place])
            raise cell_fault(self.source, self.cells.rows[faulty[:, place]], term, Note("formula-not-finite"))
        return design
