"""Every kind of data file gives the table that its own program shows, or says why it cannot."""

import bz2
import gzip
import io
import lzma
import re
import sys
import zipfile
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
import pytest
import rdata
from openpyxl.chart import BarChart
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from sobrevida.data import limits, statistical_files
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.opening import read_cells
from sobrevida.data.raw import Dates, Durations, Factor, Numbers, texts_of
from sobrevida.errors import InputError
from sobrevida.study.dataset import Dataset, FileOptions
from sobrevida.wording.catalogue import say
from support import REFERENCE, fit_table

FORMATS, CASES = REFERENCE / "formats", REFERENCE / "cases"
PUMPS = pd.DataFrame(
    {
        "hours": [120.5, 340, 410.25, 560, 700, 810, 905.5, 1000, 1200, 1350, 1500, 1500],
        "failed": [1, 1, 1, 0, 1, 1, 0, 1, 1, 1, 0, 0],
        "load": [3.1, 2.7, 1.9, 2.2, 2.9, 1.4, 2.5, 1.1, 2, 1.6, 1.2, 0.7],
        "site": ["north", "São Paulo", "north"] * 4,
    }
)
CSV = PUMPS.to_csv(index=False).encode()
SAVED = ["saved.xlsx", "saved.xlsb", "saved.xls", "saved.ods"]
NAN = np.nan


def cells_of(path, **options):
    return read_cells(path, FileOptions(**options))


def table_of(path, **keys):
    return read_lifetimes(Dataset(path=path.name, **keys), path)


def estimates(table, *names, **keys):
    summary = fit_table(table, **keys).summary
    return [summary[name]["estimate"] for name in names]


def said(notes):
    return " ".join(map(say, notes))


def holds(column, kind, values):
    return type(column) is kind and column.values.tolist() == pytest.approx(
        values, nan_ok=True, rel=1e-12, abs=0
    )


def sheet_of(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book, book.active


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def rewritten(path, copy, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part])
    assert changed != parts[part]
    copy.write_bytes(zipped(parts | {part: changed}))
    return copy


WRITERS = {
    "p.csv": lambda path: path.write_bytes(CSV),
    "p.csv.gz": lambda path: path.write_bytes(gzip.compress(CSV)),
    "p.csv.bz2": lambda path: path.write_bytes(bz2.compress(CSV)),
    "p.CSV.XZ": lambda path: path.write_bytes(lzma.compress(CSV)),
    "unpacked.csv.gz": lambda path: path.write_bytes(CSV),
    "p.zip": lambda path: path.write_bytes(
        zipped({"d/p.csv": CSV, "__MACOSX/d/._p.csv": "", "README.txt": ""})
    ),
    "p.xlsx": lambda path: PUMPS.to_excel(path, index=False),
    "p.xlsm": lambda path: PUMPS.to_excel(path, index=False),
    "text.xls": lambda path: PUMPS.to_csv(path, index=False, sep="\t", encoding="utf-16"),
    "text.xlsx": lambda path: path.write_bytes(CSV),
    "workbook.csv": lambda path: path.write_bytes((FORMATS / "saved.xlsx").read_bytes()),
    "old_workbook.xlsx": lambda path: path.write_bytes((FORMATS / "saved.xls").read_bytes()),
    "p.parquet": lambda path: PUMPS.astype({"load": "float32"}).to_parquet(path),
    "p.rds": lambda path: rdata.write_rds(path, PUMPS.astype({"site": object})),
    "p.sav": lambda path: pyreadstat.write_sav(PUMPS, path),
    "p.zsav": lambda path: pyreadstat.write_sav(PUMPS, path, compress=True),
    "p.dta": lambda path: PUMPS.astype({"load": "float32"}).to_stata(path, write_index=False, version=118),
    "p.xpt": lambda path: pyreadstat.write_xport(PUMPS, path),
}


def file_named(folder, name):
    if name not in WRITERS:
        return FORMATS / name
    WRITERS[name](folder / name)
    return folder / name


@pytest.mark.parametrize(
    ("name", "sheet"),
    [
        *((name, None) for name in [*WRITERS, *SAVED, "pumps.sas7bdat.xz"]),
        ("workspace.xz", "table"),
        ("workspace.xz", "tibble"),
    ],
)
def test_one_table_gives_one_fit_in_every_format(tmp_path, name, sheet):
    table = table_of(file_named(tmp_path, name), time="hours", event="failed", sheet=sheet)
    assert table.columns["load"].values.tolist() == PUMPS["load"].tolist()
    assert sorted(set(table.columns["site"].values)) == ["São Paulo", "north"]
    # From survreg, in make.R.
    found = fit_table(table, model="weibull", formula="load + site")
    assert found.record.loglik == pytest.approx(-61.31539071957, abs=1e-8)


@pytest.mark.parametrize(
    "name", ["p.csv.gz", "p.zip", "p.xlsx", "p.parquet", "p.rds", "p.sav", "p.dta", "p.xpt", *SAVED]
)
@pytest.mark.parametrize(("limit", "most"), [("rows", 11), ("columns", 3), ("cells", 47)])
def test_the_limits_hold_for_every_format(tmp_path, monkeypatch, name, limit, most):
    path = file_named(tmp_path, name)
    monkeypatch.setitem(limits.LIMITS, limit, most)
    with pytest.raises(InputError, match=f"{limit} are over the limit of {most}"):
        read_cells(path, FileOptions(), ["hours"])


@pytest.mark.parametrize(
    "name", ["p.csv.gz", "p.csv.bz2", "p.CSV.XZ", "p.zip", "p.parquet", "p.rds", "saved.xlsb", "saved.ods"]
)
def test_the_unpacked_size_is_limited(tmp_path, monkeypatch, name):
    monkeypatch.setitem(limits.LIMITS, "megabytes when unpacked", 1e-4)
    with pytest.raises(InputError, match="megabytes when unpacked"):
        cells_of(file_named(tmp_path, name))


@pytest.mark.parametrize(
    "name", ["p.csv.gz", "p.zip", "p.parquet", "p.rds", "p.sav", "p.dta", "workspace.xz", *SAVED]
)
def test_a_file_that_was_cut_short_is_refused(tmp_path, name):
    whole, cut = file_named(tmp_path, name).read_bytes(), tmp_path / f"cut_{name}"
    cut.write_bytes(whole[: len(whole) * 3 // 4])
    with pytest.raises(InputError, match="damaged"):
        table_of(cut, time="hours", event="failed")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("export.xls", b"\n<html><table><tr><td>t</td></tr></table></html>", "a web page"),
        ("noise.xlsx", bytes(range(256)), "workbook cannot be read"),
        ("p.numbers", zipped({"Index/Document.iwa": ""}), "Save the table as xlsx or CSV"),
        ("p.tar.gz", gzip.compress(CSV), "Unpack it"),
        ("p.zip", zipped({"photo.png": ""}), "no file that is named as a table"),
        ("p.zip", zipped({"a.csv": CSV, "b.csv": CSV}), "'a.csv', 'b.csv'. Say which with 'sheet'"),
        ("p.rds", CSV, "R data file cannot be read"),
        ("p.ods", zipped({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_named(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message):
        cells_of(tmp_path / name)


def test_a_password_is_told_from_damage(tmp_path):
    plain = (FORMATS / "uncalculated.xls").read_bytes()
    # The record after the first becomes FILEPASS.
    at = plain.index(b"\x09\x08\x10\x00") + 20
    (tmp_path / "locked.xls").write_bytes(plain[:at] + b"\x2f\x00" + plain[at + 2 :])
    # A locked xlsx is a compound file with a stream of this name.
    at, name = plain.index("Workbook".encode("utf-16-le")), "EncryptedPackage\0".encode("utf-16-le")
    (tmp_path / "locked.xlsx").write_bytes(
        plain[:at] + name.ljust(64, b"\0") + bytes([len(name), 0]) + plain[at + 66 :]
    )
    archive = bytearray(zipped({"p.csv": CSV}))
    archive[archive.index(b"PK\x01\x02") + 8] |= 1
    (tmp_path / "locked.zip").write_bytes(archive)
    for locked in ("locked.xls", "locked.xlsx", "locked.zip"):
        with pytest.raises(InputError, match="protected by a password"):
            cells_of(tmp_path / locked)


def test_sheet_chooses_within_an_archive(tmp_path):
    (path := tmp_path / "p.zip").write_bytes(zipped({"2020/a.csv": "t\n1\n", "2021/b.csv": "t\n2\n"}))
    for sheet in ("2021/b.csv", "b.csv", "B"):
        assert table_of(path, time="t", sheet=sheet).observed.lower.tolist() == [2]
    with pytest.raises(InputError, match=r"no file '2021/bb\.csv'\. Did you mean '2021/b\.csv'"):
        cells_of(path, sheet="2021/bb.csv")
    path.write_bytes(zipped({"book.ods": (FORMATS / "saved.ods").read_bytes()}))
    assert table_of(path, time="t", sheet="Kinds").observed.lower.tolist() == [10, 20, 30, 40]


@pytest.mark.parametrize("name", ["p.csv.gz", "p.parquet", "p.sav"])
def test_a_single_table_has_no_sheets(tmp_path, name):
    with pytest.raises(InputError, match="Remove 'sheet'"):
        cells_of(file_named(tmp_path, name), sheet="one")


@pytest.mark.parametrize("name", ["p.parquet", "p.rds", "p.sav"])
def test_last_row_holds_where_there_is_no_header(tmp_path, name):
    assert table_of(file_named(tmp_path, name), time="hours", last_row=2).observed.lower.tolist() == [
        120.5,
        340,
    ]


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


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("dates.rds", {"start": "start", "end": "end", "event": "status"}),
        ("stamps.rds", {"start": "start", "end": "end", "event": "status"}),
        ("surv.rds", {"time": "y.time", "event": "y.status"}),
    ],
)
def test_dates_and_surv_columns_of_r(name, keys):
    table = table_of(CASES / "r-dates" / name, **keys)
    assert estimates(table, "shape", "scale", model="weibull") == pytest.approx(
        [1.902793, 321.2323], rel=1e-6
    )


def test_a_factor_of_r_keeps_its_base_even_if_its_levels_are_digits():
    table = table_of(CASES / "declared-factor-ignored" / "data.rds", time="t", event="e")
    found = estimates(table, "arm[T.active]", "site[T.2]", "site[T.3]", model="cox", formula="arm + site")
    assert found == pytest.approx([0.43033, 0.82159, 1.11125], abs=1e-5)


@pytest.mark.parametrize("name", ["kinds.rds", "kinds_ascii.rds", "kinds_version_2.rds", "kinds_native.rds"])
def test_each_kind_of_column_in_r(name):
    cells = cells_of(FORMATS / name)
    columns, notes = cells.columns, said(cells.detected)
    numbers = {
        "whole": [1, NAN, 3, 4],
        "real": [0.1, NAN, NAN, 1e-20],
        "sequence": [11, 12, 13, 14],
        "sorted": [1, 2, 3, 4],
        "span": [1.5, NAN, 3, 4],
        "scaled": [-1, -1, 1, 1],
        "age": [61, 99, 45, 70],
        "right.time": [5, 6, 7, NAN],
        "right.status": [1, 0, 1, 0],
        "left.lower": [5, NAN, NAN, 8],
        "left.upper": [5, 6, NAN, 8],
        "within.lower": [1, NAN, 3, 4],
        "within.upper": [2, 5, NAN, 4],
        "counting.start": [0, 1, 2, 3],
        "counting.stop": [5, 6, 7, 8],
        "counting.status": [1, 0, 0, 1],
    }
    assert [name for name, values in numbers.items() if not holds(columns[name], Numbers, values)] == []
    texts = {
        "flag": ["True", "", "False", "True"],
        "text": ["São Paulo", "", "NA", "Vedação"],
        "deferred": ["7", "", "9", "10"],
        "arm": ["active", "placebo", "", "active"],
        "site": ["10", "2", "", "2"],
        "dose": ["high", "low", "", "high"],
        "states.status": ["censored", "relapse", "death", "censored"],
        "day": ["1970-01-11 00:00:00", "", "2020-02-29 00:00:00", "1969-12-31 00:00:00"],
        "instant": ["2020-03-01 11:30:15", "", "2020-07-01 16:00:00", "1969-12-31 23:00:00"],
    }
    assert {name: texts_of(columns[name]) for name in texts} == texts
    assert texts_of(columns["fields"]) == texts["instant"]
    assert (columns["arm"].levels, columns["site"].levels) == (["placebo", "unused", "active"], ["10", "2"])
    assert (columns["dose"].levels, columns["dose"].codes) == (["low", "high", "refused"], ["1", "2", "9"])
    assert (cells.units, cells.labels) == ({"span": "weeks"}, {"dose": "Daily dose"})
    assert re.findall(r"'(\w+)' is left out", notes) == ["matrix", "list", "frame"]
    assert "'left' is read as the columns 'left.lower', 'left.upper'" in notes
    assert "values of 'age' have labels (99 = unknown)" in notes


def test_a_workspace_offers_its_data_frames_alone():
    with pytest.raises(InputError, match=r"2 data frames\. Say which of table, tibble"):
        cells_of(FORMATS / "workspace.xz")


def test_each_kind_of_column_in_parquet(tmp_path):
    long = 2**60
    written = {
        "arm": pa.DictionaryArray.from_arrays([1, 0, None], ["placebo", "active"]),
        "day": [date(1970, 1, 11), None, date(9999, 12, 31)],
        "instant": pa.array([datetime(1970, 1, 2, 6, tzinfo=UTC), None, None], pa.timestamp("ms", "UTC")),
        "span": [timedelta(hours=50), None, timedelta(minutes=30)],
        "price": [Decimal("0.10"), None, Decimal("1234.57")],
        "id": [long, None, long + 1],
        "serial": [Decimal(10**25), None, Decimal(10**25 + 1)],
        "bytes": [b"a", None, "é".encode()],
        "nothing": [None] * 3,
        "nested": [[1], [], [2, 3]],
    }
    pq.write_table(pa.table(written), tmp_path / "p.parquet", row_group_size=2)
    cells = cells_of(tmp_path / "p.parquet")
    columns = cells.columns
    assert (columns["arm"].levels, columns["arm"].index.tolist()) == (["placebo", "active"], [1, 0, -1])
    assert holds(columns["day"], Dates, [10, NAN, 2932896])
    assert holds(columns["instant"], Dates, [1.25, NAN, NAN])
    assert holds(columns["span"], Durations, [50, NAN, 0.5])
    assert holds(columns["price"], Numbers, [0.1, NAN, 1234.57])
    assert texts_of(columns["id"]) == [str(long), "", str(long + 1)]
    assert texts_of(columns["serial"]) == [str(10**25), "", str(10**25 + 1)]
    assert (texts_of(columns["bytes"]), texts_of(columns["nothing"])) == (["a", "", "é"], [""] * 3)
    assert "'nested' is left out" in said(cells.detected)


def test_parquet_from_pandas_keeps_categories_of_digits_and_drops_the_index(tmp_path):
    pd.DataFrame({"site": pd.Categorical([3, 1, 2])}, index=[5, 9, 2]).to_parquet(tmp_path / "p.parquet")
    columns = cells_of(tmp_path / "p.parquet").columns
    assert (list(columns), columns["site"].levels) == (["site"], ["1", "2", "3"])


def test_only_the_parquet_columns_in_use_are_read(tmp_path):
    pq.write_table(
        pa.table({"t": [1.0, 2.0], "photo": [b"\xff\xfe", b"\xff"]}), path := tmp_path / "p.parquet"
    )
    assert table_of(path, time="t").observed.lower.tolist() == [1, 2]
    with pytest.raises(InputError, match="column 'photo': the values cannot be read"):
        table_of(path, time="photo")


@pytest.mark.parametrize("write", [pyreadstat.write_sav, pyreadstat.write_dta])
def test_value_labels_and_variable_labels(tmp_path, monkeypatch, write):
    monkeypatch.setattr(statistical_files, "CELLS_AT_ONCE", 8)
    frame = pd.DataFrame(
        {"t": [5.0, 6, 7, 8], "arm": [2, 1, NAN, 2], "age": [61, 99, 45, 70], "twin": [1, 2, 1, 2]}
    )
    labels = {"arm": {1: "placebo", 2: "active"}, "age": {99: "unknown"}, "twin": {1: "other", 2: "other"}}
    path = tmp_path / ("p.sav" if write is pyreadstat.write_sav else "p.dta")
    write(frame, path, column_labels={"t": "Days to relapse"}, variable_value_labels=labels)
    cells = cells_of(path)
    arm = cells.columns["arm"]
    assert type(arm) is Factor
    assert (arm.levels, arm.codes, arm.index.tolist()) == (["placebo", "active"], ["1", "2"], [1, 0, -1, 1])
    assert cells.columns["twin"].levels == ["other (1)", "other (2)"]
    assert holds(cells.columns["age"], Numbers, [61, 99, 45, 70])
    assert holds(cells.columns["t"], Numbers, [5, 6, 7, 8])
    assert (cells.labels, "99 = unknown" in said(cells.detected)) == ({"t": "Days to relapse"}, True)


def test_a_labelled_status_is_named_by_its_label_or_its_code(tmp_path):
    pyreadstat.write_sav(
        PUMPS, tmp_path / "p.sav", variable_value_labels={"failed": {0: "in use", 1: "scrapped"}}
    )
    for keys in ({"event_value": "scrapped"}, {"event_value": "1"}):
        table = table_of(tmp_path / "p.sav", time="hours", event="failed", **keys)
        assert table.observed.exact.tolist() == (PUMPS["failed"] == 1).tolist()


def test_values_declared_missing_are_gaps(tmp_path):
    frame = pd.DataFrame({"x": [1.0, -9, 98], "g": ["a", "zz", "b"]})
    gaps = {"x": [-9, {"lo": 97, "hi": 99}], "g": ["zz"]}
    pyreadstat.write_sav(
        frame, tmp_path / "p.sav", missing_ranges=gaps, variable_value_labels={"g": {"b": "B", "a": "A"}}
    )
    columns = cells_of(tmp_path / "p.sav").columns
    assert holds(columns["x"], Numbers, [1, NAN, NAN])
    assert texts_of(columns["g"]) == ["A", "", "B"]
    pyreadstat.write_dta(
        pd.DataFrame({"x": [1.5, "a", 3.0]}), tmp_path / "p.dta", missing_user_values={"x": ["a"]}
    )
    assert holds(cells_of(tmp_path / "p.dta").columns["x"], Numbers, [1.5, NAN, 3])


@pytest.mark.parametrize(
    ("name", "write", "clock"),
    [
        ("p.sav", pyreadstat.write_sav, "TIME8"),
        ("p.dta", pyreadstat.write_dta, None),
        ("p.xpt", pyreadstat.write_xport, "TIME8."),
    ],
)
def test_dates_and_durations_of_spss_stata_and_sas(tmp_path, name, write, clock):
    frame = pd.DataFrame(
        {
            "day": [date(1970, 1, 11), None],
            "instant": pd.to_datetime(["2020-01-03 06:00", None]),
            "span": [180000.0, 1800],
        }
    )
    write(frame, tmp_path / name, variable_format={"span": clock} if clock else None)
    columns = cells_of(tmp_path / name).columns
    assert holds(columns["day"], Dates, [10, NAN])
    assert holds(columns["instant"], Dates, [18264.25, NAN])
    assert holds(columns["span"], *((Durations, [50, 0.5]) if clock else (Numbers, [180000, 1800])))


def test_a_transport_file_of_several_tables_is_not_read_as_one(tmp_path):
    one = (path := file_named(tmp_path, "p.xpt")).read_bytes()
    path.write_bytes(one + one[240:])
    with pytest.raises(InputError, match="holds 2 tables"):
        cells_of(path)


def test_an_old_stata_file_in_a_stated_encoding(tmp_path):
    PUMPS.to_stata(tmp_path / "p.dta", version=114)
    for encoding in (None, "latin-1"):
        assert texts_of(cells_of(tmp_path / "p.dta", encoding=encoding).columns["site"])[1] == "São Paulo"


def test_without_the_extra_the_message_says_how_to_get_it(tmp_path, monkeypatch):
    path = file_named(tmp_path, "p.dta")
    monkeypatch.setitem(sys.modules, "pyreadstat", None)
    with pytest.raises(InputError, match=r"Stata files .* -m pip install pyreadstat"):
        cells_of(path)
