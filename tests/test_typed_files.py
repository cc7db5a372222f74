"""Files of R, Parquet, SPSS, Stata and SAS keep their columns' types, levels and labels."""

import re
import sys
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
import pytest

from data_files import CASES, FORMATS, NAN, PUMPS, cells_of, estimates, file_named, holds, said, table_of
from sobrevida.data import statistical_files
from sobrevida.data.raw import Dates, Durations, Factor, Numbers, texts_of
from sobrevida.errors import InputError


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
