"""Files as people really save them give the same table as a clean one."""

import csv
import gzip
import io
import zipfile
from datetime import date, timedelta

import numpy as np
import openpyxl
import pandas as pd
import pytest
import rdata

from sobrevida.data import limits
from sobrevida.data.design import build_sample
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.errors import InputError
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import load_study
from sobrevida.wording.catalogue import say
from support import write_study

GAPS = ("", "NA", "n/a", "#N/A", "NaN", "-", ".", "NULL", "?", "n.d.")


@pytest.fixture
def read(tmp_path):
    def read(content, name="data.csv", **keys):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_lifetimes(Dataset(path=name, **keys or {"time": "t"}), tmp_path / name)

    return read


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)


def write_in_a_dialect(path, rng, time, failed, load, site):
    """Returns the keys that declare it."""

    def pick(*choices):
        return choices[rng.integers(len(choices))]

    mark, excel, timing = pick(".", ","), path.suffix == ".xlsx", pick("event", "plus", "dates")
    group = pick("", " ", "\xa0", "." if mark == "," else ",")

    def written(value, decimals):
        return f"{value:,.{decimals}f}".replace(",", "|").replace(".", mark).replace("|", group)

    def untidy(text):
        return pick("", " ") + pick(str, str, str.upper, str.title)(text) + pick("", "  ", "\xa0")

    yes, no = pick(("1", "0"), ("TRUE", "FALSE"), ("yes", "no"), ("sim", "não"))
    columns = {
        "carga média": [pick(*GAPS) if np.isnan(x) else x if excel else written(x, 2) for x in load],
        "site": list(map(untidy, site)),
    }
    keys = {"time": "dias", "event": "falhou"}
    if timing != "plus":
        columns["falhou"] = [untidy(yes if one else no) for one in failed]
    if timing == "dates":
        pattern, starts = (
            pick("%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%d %b %Y"),
            [date(2001, 1, 20) + timedelta(i) for i in range(len(time))],
        )
        for name, days in (
            ("início", starts),
            ("fim", [start + timedelta(t) for start, t in zip(starts, time, strict=True)]),
        ):
            columns[name] = days if excel else [day.strftime(pattern) for day in days]
        keys = {"start": "início", "end": "fim", "event": "falhou"}
    else:
        columns["dias"] = [
            written(t, pick(0, 0, 1)) + "+" * (timing == "plus" and not one)
            for t, one in zip(time, failed, strict=True)
        ]
        columns["dias"][0] = written(time[0], 1) + "+" * (timing == "plus" and not failed[0])
        keys = {"time": "dias"} if timing == "plus" else keys
    columns[""] = [""] * len(time)
    names = list(rng.permutation(list(columns)))
    rows = [list(map(untidy, names)), *map(list, zip(*(columns[name] for name in names), strict=True))]
    rows.insert(rng.integers(1, len(rows)), pick([], [""] * len(names)))
    rows[:0] = pick([], [["Ensaio de vida, lote 7; 2024"], []], [["Operador:", "A"], ["Bancada:", "3"]])
    if excel:
        workbook(path, Notas=[["Só uma nota"]], Dados=rows)
    else:
        text = io.StringIO()
        csv.writer(
            text,
            delimiter=pick(",", ";", "\t"),
            lineterminator=pick("\n", "\r\n", "\r"),
            quoting=pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL),
        ).writerows(rows)
        path.write_bytes(
            text.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"))
        )
    return keys


@pytest.mark.parametrize("seed", range(150))
def test_a_table_in_a_random_dialect_reads_back(tmp_path, read, seed):
    rng = np.random.default_rng(seed)
    time, failed = rng.integers(1, 5000, 30).tolist(), np.arange(30) % 3 > 0
    load, site = (
        np.where(np.arange(30) % 7 == 3, np.nan, rng.uniform(-3000, 3000, 30).round(2)),
        rng.choice(["são paulo", "rio"], 30).tolist(),
    )
    name = "data.xlsx" if seed % 5 == 0 else "data.csv"
    table = read(None, name, **write_in_a_dialect(tmp_path / name, rng, time, failed, load.tolist(), site))
    assert (table.observed.lower.tolist(), table.observed.exact.tolist()) == (time, failed.tolist())
    sample, kept = build_sample(table, "`carga média` + site"), ~np.isnan(load)
    assert (sample.n_dropped, sample.design[:, 1].tolist()) == (4, load[kept].tolist())
    assert sample.design[:, 2].tolist() == (np.array(site) == "são paulo")[kept].tolist()


@pytest.mark.parametrize(
    ("text", "keys", "times", "detected"),
    [
        ("t;x\n1.234;a\n2.000,5;b\n", {}, [1234, 2000.5], "Thousands are grouped in 't'"),
        ("t;x\n1.234;a\n1.000.000;b\n", {}, [1234, 1e6], "comma"),
        ("t;x\n1.234;a\n12.5;b\n", {}, [1.234, 12.5], "semicolons"),
        ("t;x\n1.234;0,5\n950;2\n", {}, [1234, 950], "takes the decimal comma of the others"),
        ("t;x\n1.234;a\n950;b\n", {"decimal": ","}, [1234, 950], "grouped"),
        ('t,x\n"1,234",0.5\n950,2\n', {}, [1234, 950], "grouped"),
        ("t\n1,5\n2\n", {}, [1.5, 2], "comma"),
        ("t x\n1.5  a\n 2 b\n", {}, [1.5, 2], "spaces"),
        ("sep=;\nt;x\n3;a\n4;b\n", {}, [3, 4], "names are in row 2"),
        ("t,x\nold,x\nt,x\n3,a\n4,b\n", {"header_row": 3}, [3, 4], "names are in row 3"),
        ("t,x\n16+,a\n4,b\n", {"divide_by": 2}, [8, 2], "plus sign"),
    ],
)
def test_what_is_detected_is_said(read, text, keys, times, detected):
    table = read(text, time="t", **keys)
    assert (table.observed.lower.tolist(), detected in " ".join(map(say, table.notes))) == (times, True)


def test_points_that_may_group_thousands_get_a_warning_where_they_are_taken_for_decimals(read):
    assert 'add decimal: ","' in say(read("t\tx\n1.234\ta\n950\tb\n").warnings[0])
    assert read("t\tx\n1.234\ta\n2\tb\n").warnings == []


DATES = {"start": "a", "end": "b"}


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("t;x\n950;a\n1.234;b\n", {"time": "t"}, "row 3, column 't'.*decimal"),
        ('t,x\n"1,234",a\n', {"time": "t"}, "row 2, column 't'.*decimal"),
        ("t;x\n1,5;a\n2.5;b\n", {"time": "t"}, "is not a number"),
        ("t,x\n1_000,a\n", {"time": "t"}, "row 2, column 't': '1_000' is not a number"),
        ("t,e\n5,1\n16+,1\n", {"time": "t", "event": "e"}, "row 3, column 'e': the unit failed, but"),
        ("a,b\n03/04/2020,05/06/2020\n", DATES, 'row 2, column \'a\'.*date_format: "%d/%m/%Y" or "%m/%d/%Y"'),
        ("a,b\n13/04/2020,05/26/2020\n", DATES, "not a date like the others"),
        ("a,b\n13/04/20,15/06/20\n", DATES, "date_format"),
        ("a,b\n2020-02-30,2020-03-01\n", DATES, "row 2, column 'a'"),
        ("a,b\n2020-04-03,2020-04-01\n", DATES, "row 2, column 'b': it is before 'a'"),
        ("a,b\n2020-04-03,2020-05-01\n2020-04-03,\n", DATES, "row 3, column 'b'.*observed_until"),
    ],
)
def test_what_is_ambiguous_is_refused_with_the_key_that_settles_it(read, text, keys, message):
    with pytest.raises(InputError, match=message):
        read(text, **keys)


def test_dates(read):
    def days(text, **keys):
        return read(f"a;b\n{text}\n", **DATES, **keys).observed.lower.tolist()

    assert days("03/04/2020;05/04/2020\n03/04/2020;13/04/2020") == [2, 10]
    assert days("03/04/2020;05/04/2020", date_format="%m/%d/%Y") == [61]
    assert days("3 de fevereiro de 2020;Mar 1, 2020\n2020-01-01 06:00;13/01/2020 6:00 PM") == [27, 12.5]
    running = read("a;b\n2020-01-01;\n2020-01-01;2020-01-03\n", **DATES, observed_until="2020-02-01").observed
    assert (running.lower.tolist(), running.exact.tolist()) == ([31, 2], [False, True])


def test_case_may_be_declared_to_matter(read):
    text = "t,g\n1,AA\n2,Aa\n3,aa\n4,aa\n5,b\n"
    merged = build_sample(read(text), "g")
    assert (merged.terms[1:], "case_sensitive" in say(merged.warnings[0])) == (["g[T.b]"], True)
    assert len(build_sample(read(text, time="t", case_sensitive=True), "g").terms) == 4


def test_further_gaps_and_other_encodings(read):
    table = read(
        "t,x,g\n1,-999,Łódź\n2,3,Kraków\n".encode("cp1250"), time="t", missing="-999", encoding="cp1250"
    )
    assert (table.columns["x"].missing.tolist(), table.columns["g"].values[0]) == ([True, False], "Łódź")


def test_workbooks(tmp_path, read):
    workbook(tmp_path / "w.xlsx", Old=[["t"], [9]], New=[["t"], [1.234], [950]], Other=[["x"], [1]])
    with pytest.raises(InputError, match=r"'Old', 'New' all hold tables\. Say which with 'sheet'"):
        read(None, "w.xlsx")
    assert read(None, "w.xlsx", time="t", sheet="new").observed.lower.tolist() == [1.234, 950]
    with pytest.raises(InputError, match="Did you mean 'New'"):
        read(None, "w.xlsx", time="t", sheet="Neww")


def test_an_r_file_with_several_frames(tmp_path, read):
    rdata.write_rda(
        tmp_path / "d.RData", {"one": pd.DataFrame({"t": [1.5]}), "two": pd.DataFrame({"t": [2.5]})}
    )
    with pytest.raises(InputError, match="'sheet'"):
        read(None, "d.RData")
    assert read(None, "d.RData", time="t", sheet="two").observed.lower.tolist() == [2.5]


def test_each_limit_refuses(tmp_path, read, monkeypatch):
    assert limits.LIMITS["rows"] >= 5_000_000
    with pytest.raises(InputError, match="2,001 columns are over the limit of 2,000"):
        read("t," + ",".join(f"x{i}" for i in range(2000)) + "\n" + "1," * 2000 + "1\n")
    with pytest.raises(InputError, match="column 'g': 1,001 levels"):
        build_sample(read("t,g\n" + "".join(f"1,g{i}\n" for i in range(1001))), "g")
    with pytest.raises(InputError, match="rows are over the limit"):
        read("t\n" + "1\n" * 10_000_100)
    with (tmp_path / "huge.csv").open("wb") as sparse:
        sparse.truncate(3 * 10**9)
    with pytest.raises(InputError, match="3,000 megabytes are over"):
        read(None, "huge.csv")
    with pytest.raises(InputError, match="rows times terms"):
        build_sample(read("t,g\n" + "".join(f"1,g{i % 997}\n" for i in range(260_000))), "g")

    monkeypatch.setitem(limits.LIMITS, "megabytes when unpacked", 20)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(40_000_000))
    (tmp_path / "packed.rds").write_bytes(gzip.compress(bytes(40_000_000)))
    for name in ("packed.xlsx", "packed.rds"):
        with pytest.raises(InputError, match="megabytes when unpacked"):
            read(None, name)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_file_saved_on_windows(tmp_path, encoding):
    path = write_study(tmp_path, dataset={"path": ".\\pumps.csv"}, title="Vedações")
    path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    file = load_study(path)
    assert (file.study.title, file.beside(file.study.datasets["d"].path)) == (
        "Vedações",
        tmp_path / "pumps.csv",
    )
