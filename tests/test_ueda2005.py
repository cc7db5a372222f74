"""The whole study on each engine, against values computed without Stan."""

import csv
import json
from collections import Counter

import numpy as np
import pytest

from sobrevida.files import read_csv
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import fit_values
from sobrevida.results.fit import load_fit
from sobrevida.results.ordinates import load_ordinates
from support import REFERENCE, ROOT, assert_near_reference, assert_readme_totals, paper_results

pytestmark = pytest.mark.paper
MC_ERRORS = 5


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("ueda2005", engine).folder.root


def reference(name):
    with (REFERENCE / "ueda2005" / name).open() as stream:
        rows = list(csv.DictReader(stream))
    for row in rows:
        if row["variant"] == "as_run" and not row["analysis"].endswith("_mle"):
            row["analysis"] += "_reconstructed"
    return rows


def test_no_fit_is_unreliable(results, engine):
    records = [json.loads(path.read_text()) for path in results.glob("*/fit.json")]
    assert Counter(record["status"] for record in records) == {"ok": 26}
    sampled = [record for record in records if record["method"] == "bayes"]
    assert {record["engine"] for record in sampled} == {engine}
    assert all(engine in record["versions"] for record in sampled)
    assert min(record["attempts"][-1]["min_ess_bulk"] for record in sampled) >= 4000


def test_maximum_likelihood(results):
    rows = [
        row
        for row in reference("reference.csv")
        if row["analysis"].endswith("_mle") and row["variant"] == "as_written"
    ]
    assert len(rows) == 58
    for row in rows:
        ours = fit_values(load_fit(results / row["analysis"]))[row["quantity"], row["statistic"]]
        assert ours.value == pytest.approx(float(row["value"]), rel=1e-4, abs=1e-9), row


def test_finite_difference_matrices(results):
    ledger = {
        (entry.table, entry.quantity, entry.statistic): entry
        for entry in load_ledger(results / "replication.csv")
    }
    rows = [
        row
        for row in reference("reference.csv")
        if row["table"].startswith("eq") and row["variant"] == "as_run"
    ]
    assert len(rows) == 26
    for row in rows:
        ours = ledger[row["table"], row["quantity"], row["statistic"]].reconstructed
        # R's optimiser stops a little short of the maximum, which shows in the entries near zero.
        assert ours == pytest.approx(
            float(row["value"]), rel=1e-4, abs=5e-6 * ("information" in row["statistic"]) + 1e-7
        ), row


def test_posteriors(results):
    rows = [
        row
        for row in reference("reference.csv")
        if row["table"][0] == "6" and not row["analysis"].endswith("_mle")
    ]
    values = {name: fit_values(load_fit(results / name)) for name in {row["analysis"] for row in rows}}
    assert (len(rows), len(values)) == (890, 11)
    for row in rows:
        # The audit finds that this long-tailed SD converges slowly.
        if (row["analysis"], row["quantity"], row["statistic"]) != (
            "leukemia_weibull_gamma",
            "lambda[17]",
            "sd",
        ):
            ours = values[row["analysis"]][row["quantity"], row["statistic"]]
            error = np.hypot(ours.mcse, float(row["mc_error"]))
            assert abs(ours.value - float(row["value"])) < MC_ERRORS * error, (row, ours)


def test_the_life_test(results):
    ledger = {entry[2:5]: entry.reconstructed for entry in load_ledger(results / "replication.csv")}
    rows = read_csv(REFERENCE / "ueda2005" / "kevlar.csv")
    assert len(rows) == 60
    for row in rows:
        name, *key = (row[column] for column in ("analysis", "quantity", "statistic"))
        if row["variant"] == "as_written":
            assert_near_reference(fit_values(load_fit(results / name))[*key], row)
        elif row["statistic"] != "median":
            assert ledger[name, *key] == pytest.approx(
                float(row["value"]), rel=5e-3 if "lambda" in key[0] else 2e-4
            ), row


def test_each_leave_one_out_ordinate(results):
    rows = reference("cpo.csv")
    units = {name: load_ordinates(results / name) for name in {row["analysis"] for row in rows}}
    assert len(rows) == sum(map(len, units.values())) == 519
    for row in rows:
        ours = units[row["analysis"]][int(row["id"]) - 1]
        assert ours.method != "unreliable"
        assert ours.mcse < 0.1
        assert abs(ours.elpd - np.log(float(row["cpo"]))) < MC_ERRORS * ours.mcse + 1e-4, (row, ours)
        if ours.event:
            assert ours.c_in_sample == pytest.approx(float(row["c_insample"]), rel=0.06), (row, ours)


def test_comparisons(results):
    rows = [row for row in read_csv(results / "comparisons.csv") if row["elpd"]]
    totals = {(row["analysis"], row["quantity"]): float(row["value"]) for row in reference("reference.csv")}
    for row in rows:
        assert float(row["elpd"]) == pytest.approx(totals[row["analysis"], "elpd"], abs=0.25)
        for key in ("sum_c", "sum_c_in_sample"):
            assert float(row[key]) == pytest.approx(totals[row["analysis"], key], rel=0.02)
    exact = [
        [
            np.log(float(row["cpo"]))
            for row in reference("cpo.csv")
            if row["analysis"] == f"hiv_exponential_{kind}"
        ]
        for kind in ("gamma", "bayes")
    ]
    (loser,) = (row for row in rows if row["analysis"] == "hiv_exponential_gamma")
    assert float(loser["elpd_difference"]) == pytest.approx(np.subtract(*exact).sum(), abs=0.2)
    assert float(loser["difference_se"]) == pytest.approx(10 * np.subtract(*exact).std(ddof=1), abs=0.05)


def test_every_printed_number_has_a_verdict(results):
    printed = read_csv(ROOT / "data" / "ueda2005" / "printed.csv")
    ledger = [entry for entry in load_ledger(results.parent / "replication.csv") if entry.study == "ueda2005"]
    assert [entry[1:6] for entry in ledger] == [tuple(row.values()) for row in printed]
    verdicts = Counter(entry.verdict for entry in ledger)
    assert 155 <= verdicts["reproduced"] <= 185
    assert verdicts["misprint"] == 7
    assert [
        entry.quantity
        for entry in ledger
        if entry.verdict == "differs" and not entry.borderline and entry.table[0] != "9"
    ] == ["sum_c"] * 6
    assert all(entry.reason for entry in ledger if entry.verdict != "reproduced")


def test_the_readme_gives_the_ledgers_totals(results):
    assert_readme_totals(load_ledger(results / "replication.csv"))


def test_conclusions(results):
    outcomes = [row["outcome"] for row in read_csv(results / "conclusions.csv")]
    assert outcomes[:6] == ["not supported", "not supported", "reversed", "not supported", "stands", "stands"]
    assert outcomes[6:] == ["not supported", "stands"]


def test_every_table_and_figure_is_written(results):
    tables = (
        [f"table_6_{n}" for n in range(1, 12)] + [f"matrix_6_{n}" for n in (5, 6, 14, 15)] + ["sums_of_c"]
    )
    figures = [f"figure_6_{n}{twin}" for n in range(1, 11) for twin in ("", "_reconstructed")]
    tables += [f"table_9_{n}" for n in (1, 2, 3)]
    figures += [*(f"figure_7_{n}" for n in (1, 2, 3, 4)), "figure_8_1", "confidence_limits"]
    expected = [f"tables/{name}.{kind}" for name in tables for kind in ("csv", "tex")]
    expected += [f"figures/{name}.{kind}" for name in figures for kind in ("pdf", "png")]
    page = (results / "report.html").read_text()
    assert [
        name for name in expected if not (results / name).stat().st_size or f'href="{name}"' not in page
    ] == []
    assert "http" not in page.split("data:image")[0]
