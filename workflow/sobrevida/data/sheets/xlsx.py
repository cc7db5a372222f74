"""Surveys a sheet of an .xlsx or .xlsm workbook."""

import io
import posixpath
import re
from functools import cache
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from sobrevida.data.sheets.survey import Merge, Place, Survey, cell_name, is_mostly_empty, placeholders

_UNUSUAL = re.compile(rb"""<f[ >/]|<mergeCell|<c>|<c (?!r=")|<row>|<row (?!r=")|<v>-?\d{16,}<""")
_ERROR_OR_HIDDEN = (b't="e"', b"t='e'", b'hidden="1"', b'hidden="true"', b"hidden='")
_PLACED_CELL = re.compile(rb"""(<(?:\w+:)?c\s(?:[^>]*?\s)?r=["'])([A-Z]+\d+)""")
_TRUE = ("1", "true")


class Gathered(NamedTuple):
    """A workbook of which one sheet has lost its blank rows and columns, and where the others stood."""

    workbook: bytes
    rows: list[int]
    columns: list[int]


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def _place(name: str) -> Place:
    letters = name.rstrip("0123456789")
    return int(name[len(letters) :]) - 1, _column(letters)


def _corners(area: str) -> tuple[Place, Place]:
    names = area.replace("$", "").split(":")
    return _place(names[0]), _place(names[-1])


def _part(archive: ZipFile, name: str) -> str:
    """Writers differ in case, and in the direction of their slashes."""
    return next(part for part in archive.namelist() if part.replace("\\", "/").lower() == name.lower())


def related_parts(archive: ZipFile, book: str) -> dict[str, str]:
    """The parts that the workbook's own part refers to, by their identifiers."""
    folder, name = posixpath.split(book)
    relations = ElementTree.fromstring(
        archive.read(_part(archive, f"{folder}/_rels/{name}.rels".lstrip("/")))
    )
    return {
        one.attrib["Id"]: _part(archive, posixpath.join("/", folder, one.attrib["Target"]).lstrip("/"))
        for one in relations
        if one.attrib["Type"].endswith("/worksheet")
    }


def _book(archive: ZipFile) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(_part(archive, "xl/workbook.xml")))


def _sheet_part(archive: ZipFile, title: str) -> str:
    sheet = next(one for one in _book(archive).iterfind(".//{*}sheet") if one.get("name") == title)
    identifier = next(value for key, value in sheet.items() if key.endswith("}id"))
    return related_parts(archive, "xl/workbook.xml")[identifier]


def _is_plain(xml: bytes) -> bool:
    """Whether there is nothing to find. Searching the bytes is far quicker than parsing them."""
    if b"<sheetData>" not in xml or any(mark in xml for mark in _ERROR_OR_HIDDEN) or _UNUSUAL.search(xml):
        return False
    height = max(map(int, re.findall(rb'<row r="(\d+)', xml)), default=0)
    columns = {_column(letters.decode()) for letters in set(re.findall(rb'<c r="([A-Za-z]+)', xml))}
    return not is_mostly_empty(height * (max(columns, default=0) + 1), xml.count(b"<v>"))


class _Walk:
    def __init__(self) -> None:
        self.survey, self.row, self.column = Survey(), -1, -1
        self.formulas_at_zero: dict[Place, bool] = {}
        # Of the cell that is open.
        self.type = ""
        self.formula: dict[str, str] | None = None
        self.saved: str | None = None
        self.in_value = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        match tag.rpartition(":")[2]:
            case "c":
                name = attributes.get("r")
                self.row, self.column = _place(name) if name else (self.row, self.column + 1)
                self.type, self.formula, self.saved = attributes.get("t", "n"), None, None
            case "v" | "is":
                self.saved, self.in_value = "", True
            case "f":
                self.formula = attributes
            case "row":
                self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
                if attributes.get("hidden") in _TRUE:
                    self.survey.hidden.append(range(self.row, self.row + 1))
            case "mergeCell":
                (top, column), (bottom, _) = _corners(attributes["ref"])
                self.survey.merges.append(Merge(top, bottom, column))

    def text(self, text: str) -> None:
        if self.in_value:
            self.saved = (self.saved or "") + text

    def end(self, tag: str) -> None:
        match tag.rpartition(":")[2]:
            case "v" | "is":
                self.in_value = False
            case "c":
                self._close_cell()

    def _close_cell(self) -> None:
        place, saved = (self.row, self.column), self.saved
        if saved is not None or self.formula is not None:
            self.survey.count(*place)
        if saved and self.type == "e":
            self.survey.values[place] = saved
        elif saved and self.type == "n" and len(saved) > 15 and saved.removeprefix("-").isdigit():
            self.survey.values[place] = int(saved)  # a float would lose its last digits
        if self.formula is None:
            return
        places = [place]
        if self.formula.get("t") == "array" and "ref" in self.formula:
            (_, left), (_, right) = _corners(self.formula["ref"])
            places = [(self.row, column) for column in range(left, right + 1)]
        if saved is None or (not saved and self.type == "n"):
            self.survey.unsaved += places
        else:
            self.formulas_at_zero |= dict.fromkeys(places, saved == "0" and self.type == "n")


def survey_sheet(archive: ZipFile, title: str) -> Survey:
    xml = archive.read(_sheet_part(archive, title))
    if _is_plain(xml):
        return Survey()
    walk, parser = _Walk(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = walk.start, walk.end
    parser.CharacterDataHandler = walk.text
    parser.Parse(xml, True)
    # XlsxWriter saves 0 for each formula, and asks for all to be calculated when the workbook is opened.
    if any(one.get("fullCalcOnLoad") in _TRUE for one in _book(archive).iterfind("{*}calcPr")):
        walk.survey.unsaved += placeholders(walk.formulas_at_zero)
    return walk.survey


def gathered(archive: ZipFile, title: str) -> Gathered | None:
    """For a sheet with stray cells far from its table. None if that does not bring them close enough."""
    part = _sheet_part(archive, title)
    xml = archive.read(part)
    places = [_place(found[2].decode()) for found in _PLACED_CELL.finditer(xml)]
    rows, columns = sorted({row for row, _ in places}), sorted({column for _, column in places})
    all_are_placed = len(places) == len(re.findall(rb"<(?:\w+:)?c[\s>/]", xml))
    if not all_are_placed or is_mostly_empty(len(rows) * len(columns), len(places)):
        return None
    new_row = {row: index for index, row in enumerate(rows)}
    new_column = {column: index for index, column in enumerate(columns)}
    names = (cell_name(new_row[row], new_column[column]).encode() for row, column in places)
    moved, copy = _PLACED_CELL.sub(lambda found: found[1] + next(names), xml), io.BytesIO()
    with ZipFile(copy, "w") as written:
        for name in archive.namelist():
            written.writestr(name, moved if name == part else archive.read(name))
    return Gathered(copy.getvalue(), rows, columns)
