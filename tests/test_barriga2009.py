"""The whole study on each engine, against values computed without Stan."""

import math

import numpy as np
import pytest

from sobrevida.files import read_csv, write_csv
from sobrevida.replication.account import load_account
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import analysis_values
from support import (
    REFERENCE,
    assert_near_reference,
    assert_whole_paper,
    outcomes,
    paper_results,
    run,
)

pytestmark = pytest.mark.paper
ROWS = read_csv(REFERENCE / "barriga2009" / "reference.csv")


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("barriga2009", engine)


def reference(analysis, quantity, statistic):
    (row,) = (
        row
        for row in ROWS
        if (row["analysis"], row["quantity"], row["statistic"]) == (analysis, quantity, statistic)
    )
    return float(row["value"])


def test_posteriors_match_the_reference(results):
    rows = [row for row in ROWS if row["table"] in "23456" and row["variant"] != "as_run"]
    rows = [row for row in rows if (row["table"], row["variant"]) != ("5", "corrected")]
    values = {name: analysis_values(results, name) for name in results.fits}
    assert len(rows) == 306
    for row in rows:
        name = (
            row["analysis"].replace("cables", "cables_228")
            if row["variant"] == "corrected"
            else row["analysis"]
        )
        ours = values[name][row["quantity"], row["statistic"]]
        if row["quantity"].startswith("mean_life") and row["statistic"] in ("mean", "sd"):
            assert math.isnan(ours.value)
        # One draw in thousands decides the SD of a reliability that is within 1e-5 of 1.
        elif (row["quantity"], row["statistic"]) != ("parallel_reliability[0.01]", "sd"):
            assert_near_reference(ours, row)
    assert_near_reference(
        values["cables"]["correlation", "mean"],
        {"value": reference("cables", "rho", "mean"), "mc_error": 1e-4},
    )


@pytest.mark.parametrize("name", ["cables", "huster"])
def test_the_bayes_factor_and_the_papers_statistic(results, name):
    for ours, theirs in (
        ("two_log_bayes_factor", ("log_marginal_likelihood", "value")),
        ("two_mean_loglik_difference", ("log_likelihood", "mean")),
    ):
        expected = 2 * (reference(name, *theirs) - reference(f"{name}_independent", *theirs))
        assert_near_reference(
            analysis_values(results, name)[ours, "value"],
            {"value": expected, "mc_error": 0.01 if "mean" in ours else 0.004},
        )


def test_the_ledger_the_exhibits_and_the_conclusions(results):
    ledger = assert_whole_paper(results, range(1, 11), [1, 2])
    private = {entry.verdict for entry in ledger if entry.analysis.startswith("achcar")}
    assert private == {"no_data", "not_comparable", "misprint"}
    assert {entry.verdict for entry in ledger if entry.analysis == "huster_counts"} == {"reproduced"}
    misprints = [(entry.table, entry.quantity) for entry in ledger if entry.kind == "misprint"]
    assert misprints == [("6", "sigma[2]")] * 4 + [("7", "sigma[2]")] * 2
    assert [entry[2:5] for entry in ledger if entry.kind == "impossible"] == [
        ("cables-c", "shape[1]", "sd"),
        ("cables-c", "shape[1]", "upper"),
        ("cables-c", "shape[2]", "upper"),
        ("cables-c", "rate[1]", "lower"),
    ]
    assert outcomes(results) == [
        "mixed",
        "stands",
        "mixed",
        "stands",
        "not supported",
        "stands",
        "untested",
        "untested",
    ]
    assert "ledger-account-fails" not in {one.note.code for one in load_account(results.folder.account)}


def test_the_age_effects_match_importance_sampling(results):
    found = {name: row["value"] for name, row in results.fits["age_effects"].summary.items()}
    assert [found["lower_90[adult[1]]"], found["upper_90[adult[1]]"]] == pytest.approx(
        [0.04, 1.313], abs=0.04
    )
    assert [found["treated_positive"], found["control_negative"]] == pytest.approx([0.961, 0.966], abs=0.008)
    difference = reference("huster", "adult[1]", "mean") - reference("huster", "adult[2]", "mean")
    assert found["difference[median]"] == pytest.approx(difference, abs=0.04)


def test_the_private_data_are_analysed_when_someone_supplies_them(tmp_path):
    """On simulated data of the same shape. No well-controlled patient has the severe form."""
    rng, n = np.random.default_rng(1), 71
    names = ("female", "non_white", "hypertension", "nephropathy", "neuropathy")
    columns, control = {name: rng.binomial(1, 0.35, n) for name in names}, np.arange(n) % 9
    columns |= {"control_good": 1 * (control == 0), "control_fair": 1 * (control > 5)}
    follow_up = rng.uniform(8, 30, n)
    for name, life in (
        ("mild", 20 * rng.weibull(3, n)),
        ("severe", 50 * rng.weibull(1.5, n) + 99 * (control == 0)),
    ):
        columns |= {f"years_to_{name}": np.minimum(life, follow_up), name: 1 * (life < follow_up)}
    write_csv(
        tmp_path / "private" / "achcar.csv",
        list(columns),
        zip(*(values.tolist() for values in columns.values()), strict=True),
    )
    target = "results/barriga2009/replication.csv"
    run(
        tmp_path,
        "run",
        "barriga2009",
        "--engine",
        "stanli",
        "--",
        target,
        SOBREVIDA_EXTERNAL_DATA=str(tmp_path / "private"),
    )
    private = [entry for entry in load_ledger(tmp_path / target) if entry.analysis.startswith("achcar")]
    assert len(private) == 202
    assert [entry for entry in private if math.isnan(entry.computed) or entry.verdict == "no_data"] == []
