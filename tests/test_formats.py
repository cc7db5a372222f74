"""What holds for every kind of data file: one table, the same limits, and a refusal that says why."""

import gzip

import pytest

from data_files import (
    CSV,
    FORMATS,
    PUMPS,
    SAVED,
    WRITERS,
    cells_of,
    file_named,
    table_of,
    zipped,
)
from sobrevida.data import limits
from sobrevida.data.opening import read_cells
from sobrevida.errors import InputError
from sobrevida.study.dataset import FileOptions
from support import fit_table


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
