"""The table and the helpers that the tests of file formats share."""

import bz2
import gzip
import io
import lzma
import zipfile

import numpy as np
import pandas as pd
import pyreadstat
import pytest
import rdata

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.opening import read_cells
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


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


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
