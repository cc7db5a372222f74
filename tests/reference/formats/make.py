"""Writes the workbooks of this folder, from invented data.

It needs LibreOffice, XlsxWriter, xlwt, and Node with SheetJS (the package xlsx).
"""

import subprocess
from datetime import date, datetime, timedelta
from pathlib import Path

import openpyxl
import xlsxwriter
import xlwt

HERE = Path(__file__).parent
PUMPS = {
    "hours": [120.5, 340, 410.25, 560, 700, 810, 905.5, 1000, 1200, 1350, 1500, 1500],
    "failed": [1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0],
    "load": [3.1, 2.7, 1.9, 2.2, 2.9, 1.4, 2.5, 1.1, 2, 1.6, 1.2, 0.7],
    "site": ["north", "São Paulo", "north"] * 4,
}
KINDS = [
    ["t", "stress", "day", "span", "sum", "blank", "error"],
    [10, 85, date(2020, 1, 2), timedelta(hours=50, minutes=30), "=B4*2", '=IF(B4>0,"",1)', "=1/0"],
    [20, None, datetime(2020, 1, 3, 6), timedelta(hours=3), "=B5*2", '=IF(B5>0,"",1)', "=NA()"],
    [30, None, date(2020, 1, 4), timedelta(hours=96), "=B6*0", 7, "fine"],
    [40, 125, date(2020, 1, 5), timedelta(hours=24), 1.5, 8, "fine"],
]
TO_XLSB = """
const sheets = require("xlsx");
const book = sheets.readFile("saved.xlsx", {cellStyles: true});
book.Sheets.Kinds["!rows"][4].hidden = true;
sheets.writeFile(book, "saved.xlsb", {compression: true});
"""


def saved_by_libreoffice():
    book = openpyxl.Workbook()
    pumps, kinds = book.active, book.create_sheet("Kinds")
    pumps.title = "Pumps"
    for row in [list(PUMPS), *zip(*PUMPS.values(), strict=True)]:
        pumps.append(row)
    for row in [[], [], *([None, *cells] for cells in KINDS)]:
        kinds.append(row)
    kinds.merge_cells("C4:C6")
    kinds.row_dimensions[5].hidden = True
    book.save(draft := HERE / "draft.xlsx")
    for suffix in ("xls", "ods"):
        subprocess.run(["soffice", "--headless", "--convert-to", suffix, "--outdir", HERE, draft], check=True)
        draft.with_suffix(f".{suffix}").rename(HERE / f"saved.{suffix}")
    draft.unlink()
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "saved.ods"], check=True, cwd=HERE)
    subprocess.run(["node", "-e", TO_XLSB], check=True, cwd=HERE)


def never_calculated():
    rows = [["from", "to"], [50, 150], [100, "=A3+100"], [150, "=A4+100"]]
    with xlsxwriter.Workbook(HERE / "uncalculated.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    old = xlwt.Workbook()
    sheet = old.add_sheet("Sheet1")
    for index, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(index, column, xlwt.Formula(value[1:]) if str(value).startswith("=") else value)
    old.save(HERE / "uncalculated.xls")


saved_by_libreoffice()
never_calculated()
