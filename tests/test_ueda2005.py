"""The whole study on each engine, against values computed without Stan."""

import csv
import json
from collections import Counter

import numpy as np
import pytest
from scipy import special

from sobrevida.files import read_csv
from sobrevida.replication.account import load_account
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import fit_values
from sobrevida.results.fit import load_fit
from sobrevida.results.ordinates import load_ordinates
from support import REFERENCE, ROOT, assert_near_reference, paper_results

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
    assert Counter(record["status"] for record in records) == {"ok": 30}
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
    kinds = Counter(entry.kind for entry in ledger)
    assert 160 <= kinds["reproduced"] <= 190
    assert kinds["misprint"] == 7
    assert {entry.table for entry in ledger if entry.kind == "fitted"} == {"6.4", "9.2", "9.3"}
    assert not {entry.table for entry in ledger if entry.kind == "predicted"} & {"6.4", "9.2", "9.3"}
    differing = [entry for entry in ledger if entry.verdict == "differs" and not entry.borderline]
    assert Counter(entry.table for entry in differing) == {
        "sec6.1.2": 1,
        "sec6.1.3": 1,
        "sec6.2.2": 2,
        "9.2": 4,
    }
    assert not any("No cause is known" in entry.reason for entry in differing)
    assert all(entry.reason for entry in ledger if entry.verdict != "reproduced")


def test_two_sums_follow_from_the_printed_coefficients(results):
    sums = {
        entry.analysis: round(entry.reconstructed, 4)
        for entry in load_ledger(results / "replication.csv")
        if entry.quantity == "sum_c" and entry.kind == "predicted"
    }
    assert sums == {"leukemia_exponential_gamma": 0.4955, "leukemia_weibull_bayes": 0.2928}


def calculated(results, name):
    return {quantity: row["value"] for quantity, row in load_fit(results / name).summary.items()}


def test_a_one_at_a_time_sampler_could_give_table_9_2(results):
    ours = calculated(results, "sampler_error")
    assert ours["lag_one"] == pytest.approx(0.99975, abs=5e-6)
    assert round(ours["effective_draws"]) == 12
    assert ours["largest_distance"] == pytest.approx(1.6, abs=0.15)


def test_the_precision_of_the_kevlar_rates(results):
    ours = calculated(results, "rate_precision")
    # Under (9.5) a rate is all but gamma, with its failures for a shape, since its prior shape is small.
    assert ours["sd_of_log_rate[gamma]"] == pytest.approx(
        np.sqrt(special.polygamma(1, [18, 24])).mean(), rel=0.04
    )
    # The plain model, on a grid of the two log rates, in which its priors are still normal.
    log_stress, failures, time = np.log([3700, 4000]), np.array([18, 24]), np.array([137972.5, 21689.8])
    log_rates = np.stack(np.meshgrid(*[np.linspace(-11, -5, 400)] * 2), axis=-1).reshape(-1, 2)
    power = np.diff(log_rates)[:, 0] / np.diff(log_stress)
    intercept = power * log_stress[0] - log_rates[:, 0]
    log_density = log_rates @ failures - np.exp(log_rates) @ time
    log_density -= ((intercept - 174) ** 2 + (power - 20) ** 2) / 2000
    covariance = np.cov(log_rates.T, aweights=np.exp(log_density - log_density.max()), ddof=0)
    assert ours["sd_of_log_rate[plain]"] == pytest.approx(np.sqrt(np.diag(covariance)).mean(), rel=0.04)


def test_the_shifts_from_maximum_likelihood(results):
    exact = {
        (row["analysis"], row["statistic"]): float(row["value"])
        for row in reference("reference.csv")
        if row["quantity"] == "Intercept" and row["variant"] == "as_written"
    }
    ours = calculated(results, "shifts")
    for name, data, model in (
        ("leukemia_plain_largest", "leukemia_exponential", "bayes"),
        ("hiv_plain_largest", "hiv_exponential", "bayes"),
        ("hiv_gamma_intercept", "hiv_exponential", "gamma"),
    ):
        gap = exact[f"{data}_{model}", "mean"] - exact[f"{data}_mle", "estimate"]
        assert ours[name] == pytest.approx(abs(gap) / exact[f"{data}_mle", "se"], abs=0.05)


def test_the_earliest_deaths_rule_the_sum_of_the_ordinates(results):
    ours = calculated(results, "contests")
    for family in ("exponential", "Weibull"):
        exact = {
            int(row["id"]): float(row["cpo"])
            for row in reference("cpo.csv")
            if row["analysis"] == f"leukemia_{family.lower()}_gamma"
        }
        share = (exact[14] + exact[15]) / sum(exact.values())
        assert ours[f"share_of_earliest[{family}]"] == pytest.approx(share, abs=0.02)


def test_the_run_bears_out_the_whole_account(results):
    findings = load_account(results / "account.csv")
    assert len(findings) == 10
    assert [one.where for one in findings if one.note.code.startswith("ledger-account")] == []


def test_conclusions(results):
    outcomes = [(row["where"], row["outcome"]) for row in read_csv(results / "conclusions.csv")]
    assert outcomes == [
        ("Sections 6.1.1 and 6.1.3", "stands"),
        *(("Section 6.1.2", outcome) for outcome in ("stands", "stands", "not supported", "stands", "mixed")),
        ("Section 6.1.3", "mixed"),
        ("Section 6.2.1", "stands"),
        ("Section 6.2.2", "mixed"),
        ("Section 6.2.2", "reversed"),
        ("Section 9.6", "mixed"),
        ("Section 9.6", "mixed"),
        ("Chapter 10", "mixed"),
    ]


def test_every_table_and_figure_is_written(results):
    tables = (
        [f"table_6_{n}" for n in range(1, 12)] + [f"matrix_6_{n}" for n in (5, 6, 14, 15)] + ["sums_of_c"]
    )
    figures = [f"figure_6_{n}{twin}" for n in range(1, 11) for twin in ("", "_reconstructed")]
    tables += ["table_7_1", "table_7_2", *(f"table_9_{n}" for n in (1, 2, 3))]
    figures += [*(f"figure_7_{n}" for n in (1, 2, 3, 4)), "figure_8_1", "confidence_limits"]
    expected = [f"tables/{name}.{kind}" for name in tables for kind in ("csv", "tex")]
    expected += [f"figures/{name}.{kind}" for name in figures for kind in ("pdf", "png")]
    page = (results / "report.html").read_text()
    assert [
        name for name in expected if not (results / name).stat().st_size or f'href="{name}"' not in page
    ] == []
    assert "http" not in page.split("data:image")[0]
