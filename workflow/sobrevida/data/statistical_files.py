"""Reads the data files of SPSS, Stata and SAS, through pyreadstat, which is optional."""

import codecs
import re
import sys
import warnings
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from sobrevida.data.cells import Cells
from sobrevida.data.content import Content, refusing
from sobrevida.data.frames import raw_column
from sobrevida.data.limits import LIMITS, check_shape
from sobrevida.data.raw import Dates, Durations, Numbers, RawColumn, Written
from sobrevida.data.variables import Variable, labelled, refuse_sheet, variable_cells
from sobrevida.errors import InputError
from sobrevida.notes import Note
from sobrevida.study.dataset import FileOptions

# Each reading passes through the whole file, so it takes as many columns as fill this many cells.
CELLS_AT_ONCE = 5_000_000
_DAY = 86400
_TRANSPORT_TABLE = b"HEADER RECORD*******MEMB"


class Program(NamedTuple):
    """A date or a duration is a number to each of them, and only its display format tells."""

    name: str
    # In days since 1970.
    epoch: int
    # The formats of dates, by how many of their units make a day.
    dates: dict[int, str]
    # Those of durations in seconds.
    durations: str | None = None


_SPSS = Program("SPSS", -141428, {_DAY: "[AEJS]?DATE|QYR|MOYR|WKYR|YMDHMS"}, "[DM]?TIME")
_STATA = Program("Stata", -3653, {1: "%-?t?d", 1000 * _DAY: "%-?tc"})
_SAS = Program(
    "SAS",
    -3653,
    {
        _DAY: "DATETIME|DATEAMPM|DT[A-Z]|MDYAMPM|NLDATM|EURDFDT|(E|B|IS)8601D[NTXZ]",
        1: "DATE|NLDATE|DDMMYY|MMDDYY|MMYY|MONYY|YYM[MO]|YYQ|W(EEK|ORD)DAT|JULIAN|EURDF|(E|B|IS)8601DA",
    },
    r"TIME|HHMM|MMSS|HOUR\d|TOD\d|(E|B|IS)8601TM",
)
_READERS = {
    ".sav": (_SPSS, "read_sav"),
    ".zsav": (_SPSS, "read_sav"),
    ".dta": (_STATA, "read_dta"),
    ".sas7bdat": (_SAS, "read_sas7bdat"),
    ".xpt": (_SAS, "read_xport"),
}
SUFFIXES = tuple(_READERS)


class _File:
    def __init__(self, content: Content, encoding: str | None) -> None:
        # iconv knows fewer names for an encoding than Python does.
        self.content, self.encoding = content, encoding and codecs.lookup(encoding).name
        self.program, reader = _READERS[content.suffix]
        try:
            import pyreadstat
        except ImportError:
            raise InputError(
                Note(
                    "formats-needs-extra", path=content.path, program=self.program.name, python=sys.executable
                )
            ) from None
        self.reader = getattr(pyreadstat, reader)
        _, self.metadata = self._read(metadataonly=True)
        self.names: list[str] = self.metadata.column_names
        self.length = self.metadata.number_rows or 0
        check_shape(content.path, self.length, len(self.names))
        if self.length <= 0 and self.names:  # a transport file does not state it, nor does every .sav
            first, _ = self._read(usecols=self.names[:1], row_limit=LIMITS["rows"] + 1)
            self.length = len(first[self.names[0]])
            check_shape(content.path, self.length, len(self.names))
        self.at_hand: dict[str, Any] = {}

    def _read(self, **keys: object) -> tuple[dict[str, Any], Any]:
        """Values that the file declares missing come as gaps."""
        damaged = Note("formats-file-damaged-or-encoded", path=self.content.path, program=self.program.name)
        with refusing(damaged), self.content.open() as stream, warnings.catch_warnings(action="ignore"):
            return self.reader(
                stream, encoding=self.encoding, output_format="dict", disable_datetime_conversion=True, **keys
            )

    def _values(self, name: str) -> Any:
        if name not in self.at_hand:
            width = max(CELLS_AT_ONCE // self.length, 1)
            first = self.names.index(name) // width * width
            self.at_hand, _ = self._read(usecols=self.names[first : first + width])
        if len(self.at_hand[name]) != self.length:
            raise InputError(Note("formats-file-damaged", path=self.content.path, program=self.program.name))
        return self.at_hand[name]

    def column(self, name: str) -> RawColumn:
        import pandas as pd

        stored, shown = (
            self.metadata.readstat_variable_types[name],
            self.metadata.original_variable_types[name],
        )
        if stored == "string":
            return Written.of(text.strip() if isinstance(text, str) else "" for text in self._values(name))
        values = np.array(self._values(name), float)
        for in_a_day, formats in self.program.dates.items():
            if re.match(formats, shown or "", re.IGNORECASE):
                return Dates((values + self.program.epoch * in_a_day) / in_a_day)
        if self.program.durations and re.match(self.program.durations, shown or "", re.IGNORECASE):
            return Durations(values / 3600, is_clock=True)
        return raw_column(pd.Series(values, dtype=np.float32)) if stored == "float" else Numbers(values)


def read_statistical_cells(content: Content, options: FileOptions) -> Cells:
    refuse_sheet(content.path, options)
    # pyreadstat would take the next table's bytes for more rows of the first.
    if content.suffix == ".xpt" and (tables := content.read().count(_TRANSPORT_TABLE)) > 1:
        raise InputError(Note("formats-several-transported", path=content.path, count=tables))
    file = _File(content, options.encoding)
    variables, notes = [], [Note("formats-read-from", program=file.program.name)]
    for name in file.names if file.length else []:
        label = file.metadata.column_names_to_labels.get(name) or ""
        if labels := file.metadata.variable_value_labels.get(name):
            variables.append(Variable.ready(name, labelled(name, file.column(name), labels, notes), label))
        else:
            variables.append(Variable(name, partial(file.column, name), label))
    return variable_cells(content.path, variables, file.length, notes, options)
