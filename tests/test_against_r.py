"""Public data sets, against the stored answers of R's survival package."""

import math
from bisect import bisect_right
from itertools import groupby

import pytest

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.files import read_csv
from sobrevida.fitting.mle import fit_mle
from sobrevida.models.interface import model_of
from sobrevida.quantities import indexed
from sobrevida.replication.values import fit_values
from sobrevida.study.loading import load_study
from support import REFERENCE

FILE = load_study(REFERENCE / "r" / "study.yaml")
ANSWERS = {
    name: list(rows)
    for name, rows in groupby(read_csv(REFERENCE / "r" / "answers.csv"), lambda row: row["analysis"])
}


def rows_of(table):
    return [dict(zip(table, values, strict=True)) for values in zip(*table.values(), strict=True)]


def batched(series):
    return zip(series[::3], series[1::3], series[2::3], strict=True)


def our_answers(name):
    spec = FILE.study.analyses[name]
    dataset = FILE.study.datasets[spec.dataset]
    fit = fit_mle(spec, model_of(spec).prepare(spec, read_lifetimes(dataset, FILE.beside(dataset.path))))
    assert fit.record.status == "ok", fit.record.warnings
    ours = {key: value.value for key, value in fit_values(fit).items()}

    def add(quantity, values):
        ours.update({(quantity, statistic): value for statistic, value in values.items()})

    add("model", fit.record.model_dump())
    for place, values in enumerate(fit.summary.values(), start=1):
        add(str(place), values)
    trends = [test for key, test in fit.record.tests.items() if key.startswith("proportional_hazards")]
    for place, test in enumerate(trends, start=1):
        add(f"trend {place}", test.model_dump())
    tables = {key: rows_of(fit.tables.get(key, {})) for key in ("curve", "hazard", "logrank", "baseline")}
    for curve, hazard in zip(tables["curve"], tables["hazard"], strict=True):
        extra = {"cumulative_hazard": hazard["cumulative_hazard"], "hazard_se": hazard["se"]}
        add(indexed("curve", curve["time"], curve["group"] if spec.group else ""), curve | extra)
    for row in tables["logrank"]:
        add(indexed("logrank", row["group"]), row)
    for row in tables["baseline"]:
        add(indexed("baseline", row["time"]), row)
    for line, _, steps in batched(fit.panels[-1].series) if spec.model == "competing_risks" else ():
        for time in (30, 200, 1000):
            share = steps.y[bisect_right(steps.x, time) - 1]
            add(indexed("aalen_johansen", time, line.label), {"value": share})
    return ours


@pytest.mark.parametrize("name", FILE.study.analyses)
def test_r_gives_the_same(name):
    ours = our_answers(name)
    theirs = {
        (row["quantity"], row["statistic"]): math.nan if row["value"] == "NA" else float(row["value"])
        for row in ANSWERS[name]
    }
    assert len(theirs) >= 8
    assert {key: ours[key] for key in theirs} == pytest.approx(theirs, rel=1e-6, nan_ok=True)
