"""A run parses a data file once, keeps the columns that it uses, and refits only for data that changed."""

import os
import re
import shutil
import zipfile

import numpy as np
import pandas as pd
import pytest

import sobrevida
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import load_table
from sobrevida.errors import InputError
from sobrevida.files import read_json, write_json
from sobrevida.planning import checksums, reading
from sobrevida.planning.plan import Plan
from sobrevida.study.dataset import Dataset
from sobrevida.study.settings import load_settings
from support import PUMPS, run, write_study

BAYES = {"model": "weibull", "method": "bayes", "formula": "load", "predict": {"path": "new.csv"}}
ANALYSES = {"mle": {"model": "weibull", "formula": "load"}, "bayes": BAYES}
NEW = pd.DataFrame({"load": [0.5]})
# Python runs this in each of a run's processes. It notes every parse, whichever of them makes it.
SPY = """
import sys

seen = []

def note_parse(event, arguments):
    if event == "open" and str(arguments[0]).endswith("pumps.csv"):
        frame = sys._getframe()
        while frame and frame.f_code.co_name != "read_cells":
            frame = frame.f_back
        if frame and frame not in seen:
            seen.append(frame)
            with open({log!r}, "a") as log:
                log.write("parsed\\n")

sys.addaudithook(note_parse)
"""


def wide_data():
    """Too many cells for all to be kept. `Load` is not `load`."""
    rng = np.random.default_rng(1)
    names = ["load", "Load", "heat", *(f"spare{index}" for index in range(495))]
    frame = pd.DataFrame(rng.normal(size=(420, len(names))).round(2), columns=names)
    frame.insert(0, "hours", (100 * np.exp(frame["Load"]) * rng.weibull(2, len(frame))).round(3))
    frame.insert(1, "status", (rng.random(len(frame)) < 0.8).astype(int))
    assert frame.size > reading.SMALL_TABLE_CELLS
    return frame.to_csv(index=False)


class Study:
    def __init__(self, folder):
        self.folder, self.data = folder, wide_data()
        self.results = folder / "results" / "pumps"
        (folder / "spy").mkdir()
        (folder / "spy" / "sitecustomize.py").write_text(SPY.format(log=str(folder / "parses")))
        NEW.to_csv(folder / "new.csv", index=False)

    def run(self, analyses, *arguments, **keys):
        """The number of parses, and the analyses that were fitted."""
        write_study(self.folder, analyses, self.data, **keys)
        (self.folder / "parses").write_text("")
        path = os.pathsep.join(filter(None, [str(self.folder / "spy"), os.environ.get("PYTHONPATH")]))
        printed = run(
            self.folder, "run", "pumps.yaml", "--engine", "stanli", "-v", *arguments, PYTHONPATH=path
        )
        fitted = set(re.findall(r"(?:Fitting|Sampling) pumps/(\w+)", printed))
        return len((self.folder / "parses").read_text().split()), fitted

    @property
    def columns(self):
        return list(load_table(self.results / "_data" / "d.npz").columns)


@pytest.mark.slow
def test_a_study_that_grows_is_read_and_fitted_no_more_than_it_must_be(tmp_path):
    study = Study(tmp_path)
    assert study.run(ANALYSES) == (1, {"mle", "bayes"})
    assert study.columns == ["hours", "status", "load"]
    predicted = {name: sobrevida.load(study.results / name).predict(NEW) for name in ANALYSES}
    assert study.run(ANALYSES) == (0, set())

    analyses = ANALYSES | {"same": {"model": "cox", "formula": "load + log(spare1) - log(spare1)"}}
    assert study.run(analyses) == (0, {"same"})

    # A changed analysis is refitted in the very run in which the table gains a column.
    analyses |= {"more": {"model": "weibull", "formula": "Load"}, "same": {"model": "cox", "formula": "heat"}}
    assert study.run(analyses) == (1, {"more", "same"})
    assert study.columns == ["hours", "status", "load", "Load", "heat"]
    assert sobrevida.load(study.results / "more").summary.loc["Load", "estimate"] == pytest.approx(1, abs=0.1)
    assert "heat" in (study.results / "report.html").read_text()
    for name, before in predicted.items():
        pd.testing.assert_frame_equal(sobrevida.load(study.results / name).predict(NEW), before)
    assert study.run(analyses) == (0, set())

    assert study.run(ANALYSES) == (1, set())
    assert study.columns == ["hours", "status", "load"]


@pytest.mark.slow
def test_other_data_refit_and_the_job_can_read_them_itself(tmp_path):
    study, analyses = Study(tmp_path), {"mle": ANALYSES["mle"]}

    def intercept():
        return sobrevida.load(study.results / "mle").summary.loc["Intercept", "estimate"]

    assert study.run(analyses, "--", "--until", "prepare_data") == (1, set())
    assert study.run(analyses) == (0, {"mle"})
    in_hours, table = intercept(), (study.results / "_data" / "d.npz").read_bytes()

    assert study.run(analyses, "--", "--forceall") == (1, {"mle"})
    assert (study.results / "_data" / "d.npz").read_bytes() == table

    # A table that was read and never put in place is not taken for another order's.
    assert study.run(analyses, "--", "--omit-from", "prepare_data", dataset={"divide_by": 60})[0] == 1
    assert intercept() == in_hours
    assert study.run(analyses, dataset={"divide_by": 24}) == (1, {"mle"})
    assert intercept() == pytest.approx(in_hours - np.log(24))

    study.data = "\n".join(study.data.splitlines()[:-1])
    assert study.run(analyses, dataset={"divide_by": 24}) == (1, {"mle"})
    assert sobrevida.load(study.results / "mle").record["n"] == 419


@pytest.mark.slow
def test_a_result_that_names_no_columns_is_checked_against_all(tmp_path):
    write_study(tmp_path, {"w": ANALYSES["mle"]})
    run(tmp_path, "run", "pumps.yaml")
    folder = shutil.copytree(tmp_path / "results" / "pumps", tmp_path / "earlier") / "w"
    expected, record = sobrevida.load(folder).predict(NEW.assign(load=2)), read_json(folder / "fit.json")
    assert "site" not in record.pop("table_columns")
    record["table_checksum"] = load_table(folder.parent / "_data" / "d.npz").content_checksum()
    write_json(folder / "fit.json", record)
    pd.testing.assert_frame_equal(sobrevida.load(folder).predict(NEW.assign(load=2)), expected)


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """The names of the functions that go through a data file, once for each call."""
    made = []

    def spy_on(module, name):
        function = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *given: made.append(name) or function(*given))

    spy_on(reading, "read_cells")
    spy_on(checksums, "checksum")
    monkeypatch.chdir(tmp_path)
    return made


def tables_left(*studies):
    """By study and data set."""
    plan = Plan(load_settings({"studies": list(map(str, studies)), "seed": 1}))
    plan.prepare()
    plan.release()
    paths = plan.results.root.glob("_orders/prepare_data/*/*/table.npz")
    return {path.parts[-3:-1]: load_table(path) for path in paths}


def test_data_sets_and_studies_share_a_parse(tmp_path, calls):
    datasets = {
        "d": {"path": "pumps.csv", "time": "hours", "event": "status"},
        "days": {"path": "pumps.csv", "time": "hours", "event": "status", "divide_by": 24},
        "loads": {"path": "pumps.csv", "time": "load", "event": "status"},
    }
    tables = tables_left(write_study(tmp_path, datasets=datasets), write_study(tmp_path, name="other"))
    assert calls == ["checksum", "read_cells"]
    assert {key: table.observed.lower[0] for key, table in tables.items()} == {
        ("pumps", "d"): 120,
        ("pumps", "days"): 5,
        ("pumps", "loads"): 3.1,
        ("other", "d"): 120,
    }
    assert list(tables["pumps", "d"].columns) == ["hours", "status", "load", "site"]


def test_data_sets_that_read_a_file_in_other_ways_do_not_share(tmp_path, calls):
    usual = {"path": "pumps.csv", "time": "hours", "event": "status"}
    tables = tables_left(write_study(tmp_path, datasets={"d": usual, "first": usual | {"last_row": 6}}))
    assert [len(tables["pumps", name].rows) for name in ("d", "first")] == [12, 5]


def test_names_that_may_choose_a_sheet_do_not_share(tmp_path, calls):
    with pd.ExcelWriter(tmp_path / "book.xlsx") as book:
        pd.DataFrame({"hours": [1, 2, 3], "cycles": [7, 8, 9]}).to_excel(book, sheet_name="a", index=False)
        pd.DataFrame({"km": [1, 2, 3], "cycles": [4, 5, 6]}).to_excel(book, sheet_name="b", index=False)
    datasets = {"d": {"path": "book.xlsx", "time": "hours"}, "e": {"path": "book.xlsx", "time": "cycles"}}
    with pytest.raises(InputError, match="sheet"):
        tables_left(write_study(tmp_path, datasets=datasets))


def test_names_that_choose_a_sheet_in_an_archive_do_not_share(tmp_path, calls):
    with pd.ExcelWriter(tmp_path / "book.xlsx") as book:
        pd.DataFrame({"hours": [1, 2, 3], "cycles": [7, 8, 9]}).to_excel(book, sheet_name="a", index=False)
        pd.DataFrame({"km": [1, 2, 3], "cycles": [4, 5, 6]}).to_excel(book, sheet_name="b", index=False)
    with zipfile.ZipFile(tmp_path / "book.zip", "w") as archive:
        archive.write(tmp_path / "book.xlsx", "book.xlsx")
    usual = {"path": "book.zip", "sheet": "book.xlsx"}
    datasets = {"d": usual | {"time": "hours"}, "e": usual | {"time": "cycles"}}
    with pytest.raises(InputError, match="sheet"):
        tables_left(write_study(tmp_path, datasets=datasets))


@pytest.mark.parametrize(
    ("text", "header_row", "times"),
    [
        ("hours,note\nhours,km\n2,5\n3,6\n4,7\n", None, ["km", "hours"]),
        ("hours,km,load,\nrunning,,low,high\n1,5,2,3\n2,6,2,4\n3,7,1,3\n", 1, ["hours", "km"]),
        ("120,5\n130,2\n99,7\n", 0, ["column_2", "column_1"]),
    ],
)
def test_names_that_bear_on_the_header_get_a_parse_of_their_own(tmp_path, text, header_row, times):
    path, files = tmp_path / "data.csv", reading.ParsedFiles(checksums.Checksums())
    path.write_text(text)

    def outcome(read, time):
        try:
            table = read(Dataset(path="data.csv", time=time, header_row=header_row), path)
        except InputError as error:
            return error.note
        return list(table.columns), table.rows.tolist(), table.warnings

    alone = [outcome(read_lifetimes, time) for time in times]
    assert alone[0] != alone[1]
    assert [outcome(files.table, time) for time in times] == alone


def test_a_parquet_file_is_shared_whatever_the_names(tmp_path, calls):
    pd.DataFrame({"hours": [1, 2, 3], "km": [4, 5, 6]}).to_parquet(tmp_path / "data.parquet")
    datasets = {"d": {"path": "data.parquet", "time": "hours"}, "e": {"path": "data.parquet", "time": "km"}}
    tables = tables_left(write_study(tmp_path, datasets=datasets))
    assert calls.count("read_cells") == 1
    assert [tables["pumps", name].observed.lower[0] for name in "de"] == [1, 4]


def test_a_listing_keeps_every_column(tmp_path, calls, monkeypatch):
    monkeypatch.setattr(reading, "SMALL_TABLE_CELLS", 0)
    assert list(tables_left(write_study(tmp_path))["pumps", "d"].columns) == ["hours", "status"]
    listed = write_study(tmp_path, tables={"listing": {"dataset": "d"}})
    assert list(tables_left(listed)["pumps", "d"].columns) == ["hours", "status", "load", "site"]


def test_a_file_that_changes_while_it_is_read_stops_the_run(tmp_path, calls, monkeypatch):
    read = reading.read_cells

    def read_after_an_edit(path, *others):
        path.write_text(PUMPS + "77,1,2.0,north\n")
        return read(path, *others)

    monkeypatch.setattr(reading, "read_cells", read_after_an_edit)
    with pytest.raises(InputError, match="changed after the run began"):
        tables_left(write_study(tmp_path))


@pytest.mark.parametrize(("last", "repeats"), [("P3", False), ("p1", True), ("P1", True), ("", False)])
def test_the_quick_look_at_identifiers_misses_no_repeat(tmp_path, last, repeats):
    (tmp_path / "data.csv").write_text(f"hours,patient_id\n1,P1\n2,P2\n3,\n4,{last}\n")
    table = read_lifetimes(Dataset(path="data.csv", time="hours"), tmp_path / "data.csv")
    assert ("patient_id" in table.repeats) == repeats
