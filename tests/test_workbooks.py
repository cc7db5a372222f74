"""A workbook gives the cells that its own program shows, or says why it cannot."""

import re
import zipfile
from datetime import date, timedelta

import openpyxl
import pytest
from openpyxl.chart import BarChart
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from data_files import CASES, FORMATS, NAN, SAVED, cells_of, holds, said, table_of, zipped
from sobrevida.data.raw import Dates, Durations, Numbers, texts_of
from sobrevida.errors import InputError


def sheet_of(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book, book.active


def rewritten(path, copy, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part])
    assert changed != parts[part]
    copy.write_bytes(zipped(parts | {part: changed}))
    return copy


@pytest.mark.parametrize("name", SAVED)
def test_each_kind_of_cell_in_each_kind_of_workbook(name):
    cells = cells_of(FORMATS / name, sheet="Kinds")
    assert cells.rows.tolist() == [4, 5, 6, 7]
    assert holds(cells.columns["stress"], Numbers, [85, 85, 85, 125])
    assert holds(cells.columns["day"], Dates, [18263, 18264.25, 18265, 18266])
    assert holds(cells.columns["span"], Durations, [50.5, 3, 96, 24])
    assert holds(cells.columns["sum"], Numbers, [20, 40, 0, 1.5])
    assert texts_of(cells.columns["blank"]) == ["", "", "7", "8"]
    assert texts_of(cells.columns["error"]) == ["#DIV/0!", "#N/A", "fine", "fine"]
    assert "gives its value to all of them: C4:C6." in said(cells.detected)
    assert said(cells.warnings).startswith("Row 5 of the sheet 'Kinds' is hidden")


@pytest.mark.parametrize(
    ("path", "cell"),
    [
        (CASES / "unsaved-formulas" / "data.xlsx", "B2"),
        (FORMATS / "uncalculated.xlsx", "B3"),
        (FORMATS / "uncalculated.xls", "B3"),
    ],
)
def test_a_formula_with_no_saved_value_is_refused_where_it_is_used(path, cell):
    with pytest.raises(
        InputError, match=f"column 'to': the cell {cell} holds a formula whose value was not saved"
    ):
        table_of(path, lower="from", upper="to")
    assert table_of(path, time="from").observed.lower[:3].tolist() == [50, 100, 150]


def test_a_column_that_is_all_unsaved_formulas_is_refused(tmp_path):
    path = CASES / "durations-and-suffixes" / "formulas.xlsx"
    with pytest.raises(InputError, match="formula whose value was not saved"):
        table_of(path, time="hours")
    book, _ = sheet_of([["t"], [5], ["=A2*2"], [7], ["=A4*2"]])
    book.save(path := tmp_path / "w.xlsx")
    with pytest.raises(InputError, match="row 3, column 't': the cell A3"):
        table_of(path, time="t")


def test_an_unsaved_formula_in_an_opendocument_sheet(tmp_path):
    def unsaved(xml):
        return re.sub(rb'(table:formula="of:=\[\.B5\]\*2")[^>]*><text:p>40</text:p>', rb"\1>", xml)

    path = rewritten(FORMATS / "saved.ods", tmp_path / "w.ods", "content.xml", unsaved)
    with pytest.raises(InputError, match="row 5, column 'sum': the cell F5 holds a formula"):
        table_of(path, time="sum")


def test_a_saved_zero_is_believed_beside_other_results(tmp_path):
    path = rewritten(
        FORMATS / "uncalculated.xlsx",
        tmp_path / "w.xlsx",
        "xl/worksheets/sheet1.xml",
        lambda xml: xml.replace(b"</f><v>0<", b"</f><v>200<", 1),
    )
    assert holds(cells_of(path).columns["to"], Numbers, [150, 200, 0])


def test_the_1904_system_chart_sheets_and_long_integers(tmp_path):
    book, _ = sheet_of(
        [["day", "span", "id"], [date(2020, 1, 2), timedelta(hours=30), 777], [None, None, 778]]
    )
    book.epoch = CALENDAR_MAC_1904
    book.create_chartsheet("Chart", 0).add_chart(BarChart())
    book.create_sheet("Empty")
    book.save(path := tmp_path / "w.xlsx")
    rewritten(
        path, path, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"<v>77", b"<v>1234567890123456")
    )
    columns = cells_of(path).columns
    assert holds(columns["day"], Dates, [18263, NAN])
    assert holds(columns["span"], Durations, [30, NAN])
    assert texts_of(columns["id"]) == ["12345678901234567", "12345678901234568"]


def test_cells_need_not_state_their_places_or_use_the_default_namespace(tmp_path):
    def terse(xml):
        prefixed = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x=")
        return re.sub(rb' r="\w+"', b"", prefixed)

    book, _ = sheet_of([["t", "x"], [1, "#REF!"], [2, "a"]])
    book.save(path := tmp_path / "w.xlsx")
    cells = cells_of(rewritten(path, path, "xl/worksheets/sheet1.xml", terse))
    assert (cells.rows.tolist(), texts_of(cells.columns["x"])) == ([2, 3], ["#REF!", "a"])


def test_only_values_are_filled_down_and_no_unit_is_made_by_it(tmp_path):
    book, sheet = sheet_of([["t", "a", "b"], [], [1, "x", "y"], [], [2, "wide"], [3, "z", "w"]])
    for area in ("A1:A2", "B1:B2", "C1:C2", "A3:A4", "B3:B4", "C3:C4", "B5:C5"):
        sheet.merge_cells(area)
    book.save(tmp_path / "w.xlsx")
    cells = cells_of(tmp_path / "w.xlsx")
    assert (cells.rows.tolist(), texts_of(cells.columns["b"])) == ([3, 5, 6], ["y", "", "w"])
    assert "merged" not in said(cells.detected)


def test_a_stray_cell_in_the_far_corner_of_a_sheet(tmp_path):
    book, sheet = sheet_of([[], [None, "t", None, "x"], [None, 5, None, "#N/A"], [], [None, 7, None, "a"]])
    sheet["XFD1048576"] = " "
    book.save(tmp_path / "w.xlsx")
    cells = cells_of(tmp_path / "w.xlsx")
    assert (cells.rows.tolist(), texts_of(cells.columns["x"])) == ([3, 5], ["#N/A", "a"])
    assert holds(cells.columns["t"], Numbers, [5, 7])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (
            '<table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>'
            '<table:table-row><table:table-cell table:number-columns-repeated="16383"/>'
            '<table:table-cell office:value-type="float" office:value="1"/></table:table-row>',
            "the sheet 'Pumps' reaches as far as XFD",
        ),
        (
            '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
            'office:value-type="float" office:value="1" '
            'table:number-columns-repeated="16000"/></table:table-row>',
            "cells are over the limit",
        ),
    ],
    ids=["stray", "repeated"],
)
def test_repeat_counts_are_weighed_before_they_are_laid_out(tmp_path, rows, message):
    def longer(xml):
        return xml.replace(b"</table:table>", rows.encode() + b"</table:table>", 1)

    with pytest.raises(InputError, match=message):
        cells_of(rewritten(FORMATS / "saved.ods", tmp_path / "w.ods", "content.xml", longer), sheet="Pumps")
