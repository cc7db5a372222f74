"""Surveys the sheets of an OpenDocument spreadsheet."""

import re
from datetime import timedelta
from xml.parsers import expat
from zipfile import ZipFile

from sobrevida.data.limits import check_limit
from sobrevida.data.sheets.survey import Merge, Survey

_CELLS = ("table:table-cell", "table:covered-table-cell")
# LibreOffice may write 1000 hours as PT1000H0-1M59.999999999S.
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:0?(-?\d+)M)?(?:([\d.]+)S)?)?")


def _duration(written: str) -> timedelta | str:
    if not (found := _DURATION.fullmatch(written)):
        return written
    days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
    length = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    return -length if found[1] else length


class _Walk:
    """A row or a cell may stand for many, so each has a range of places."""

    def __init__(self, source: object) -> None:
        self.source, self.filled = source, 0
        self.surveys: dict[str, Survey] = {}
        self.survey, self.rows, self.columns = Survey(), range(0), range(0)
        # Of the cell that is open.
        self.cell: dict[str, str] = {}
        self.shown, self.has_paragraph, self.in_comment = "", False, False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            repeats = int(attributes.get("table:number-columns-repeated", 1))
            self.columns = range(self.columns.stop, self.columns.stop + repeats)
            self.cell, self.shown, self.has_paragraph = attributes, "", False
        elif tag == "text:p" and not self.in_comment:
            self.has_paragraph = True
        elif tag == "table:table-row":
            repeats = int(attributes.get("table:number-rows-repeated", 1))
            self.rows, self.columns = range(self.rows.stop, self.rows.stop + repeats), range(0)
            if attributes.get("table:visibility", "visible") != "visible":
                self.survey.hidden.append(self.rows)
        elif tag == "table:table":
            self.survey = self.surveys[attributes.get("table:name", "")] = Survey()
            self.rows = range(0)
        elif tag == "office:annotation":
            self.in_comment = True

    def text(self, text: str) -> None:
        if not self.in_comment:
            self.shown += text

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._close_cell()
        elif tag == "office:annotation":
            self.in_comment = False

    def _close_cell(self) -> None:
        cell, shown, survey = self.cell, self.shown.strip(), self.survey
        if (span := int(cell.get("table:number-rows-spanned", 1))) > 1:
            survey.merges.append(Merge(self.rows[0], self.rows[0] + span - 1, self.columns[0]))
        is_typed, is_formula = "office:value-type" in cell, "table:formula" in cell
        has_value = any(key.startswith("office:") and key.endswith("value") for key in cell)
        if not (is_typed or is_formula or has_value or shown):
            return
        self.filled += (repeats := len(self.rows) * len(self.columns))
        check_limit(self.source, "rows", self.rows.stop)
        check_limit(self.source, "cells", self.filled)
        survey.count(self.rows[-1], self.columns[-1], repeats)
        places = ((row, column) for row in self.rows for column in self.columns)
        if "office:time-value" in cell:
            survey.values |= dict.fromkeys(places, _duration(cell["office:time-value"]))
        elif cell.get("calcext:value-type") == "error" or (shown and not is_typed and not has_value):
            survey.values |= dict.fromkeys(places, shown)
        elif is_formula and not has_value and not shown and not self._is_empty_text():
            survey.unsaved += places

    def _is_empty_text(self) -> bool:
        """LibreOffice saves a result of "" as an empty paragraph, with no type."""
        return self.has_paragraph or self.cell.get("office:value-type") == "string"


def survey_sheets(source: object, archive: ZipFile) -> dict[str, Survey] | None:
    """None if it has a password."""
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        return None
    walk, parser = _Walk(source), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = walk.start, walk.end
    parser.CharacterDataHandler = walk.text
    with archive.open("content.xml") as stream:
        parser.ParseFile(stream)
    return walk.surveys
