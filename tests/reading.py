"""Writes a small table in one of several forms, and tells how the product reads it."""

from contextlib import suppress

import numpy as np
import openpyxl
import pandas as pd

from sobrevida.data.design import build_sample
from sobrevida.data.frames import frame_cells, without_totals
from sobrevida.data.lifetimes import lifetimes_of, read_lifetimes
from sobrevida.study.dataset import Dataset
from sobrevida.wording.catalogue import say
from support import fit_table


def _as_typed(text):
    """As a spreadsheet takes it."""
    with suppress(ValueError):
        return float(text)
    return text or None


def read(folder, table, kind="csv", **keys):
    """`table` is a data frame, a list of rows, or text with a bar between its rows. The time is `t`."""
    times = {} if keys.keys() & {"time", "start", "lower", "layout"} else {"time": "t"}
    path = folder / f"data.{kind}"
    dataset = Dataset.model_validate({"path": path.name} | times | keys)
    if isinstance(table, str) and kind != "csv":
        table = [list(map(_as_typed, row.split(","))) for row in table.split("|")]
    if kind == "frame":
        table = pd.DataFrame([dict(zip(table[0], row, strict=False)) for row in table[1:]])
    if isinstance(table, pd.DataFrame):
        return lifetimes_of(dataset, "frame", without_totals(table, frame_cells(table, "frame", [])))
    if kind == "xlsx":
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(path)
    else:
        rows = table.split("|") if isinstance(table, str) else [",".join(map(str, row)) for row in table]
        path.write_text("\n".join(rows) + "\n", encoding="utf-8")
    return read_lifetimes(dataset, path)


def lives(table):
    """As R prints them."""
    observed = build_sample(table, "1").observed
    return " ".join(
        f"{lower:g}" if lower == upper else f"{lower:g}+" if np.isinf(upper) else f"({lower:g},{upper:g}]"
        for lower, upper in zip(observed.lower, observed.upper, strict=True)
    )


def said(table):
    return " ".join(map(say, table.notes))


def warned(table, formula="1"):
    return " ".join(map(say, build_sample(table, formula).warnings))


def fitted(table, *quantities):
    summary = fit_table(table, model="weibull", quantiles=[0.1]).summary
    return [summary[name]["estimate"] for name in quantities]
