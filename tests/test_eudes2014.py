"""The whole study on each engine, against values computed without Stan."""

import math

import numpy as np
import pytest
import yaml
from scipy.integrate import quad
from scipy.stats import CensoredData, ecdf

from sobrevida.files import read_csv
from sobrevida.layout import PAPERS
from sobrevida.replication.account import load_account
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import analysis_values
from sobrevida.study.loading import load_study
from support import (
    REFERENCE,
    ROOT,
    assert_near_reference,
    assert_whole_paper,
    outcomes,
    paper_results,
    run,
)

pytestmark = pytest.mark.paper
ROWS = read_csv(REFERENCE / "eudes2014" / "reference.csv")


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("eudes2014", engine)


@pytest.mark.parametrize("data", ["aluminium", "rats"])
def test_fits_match_the_reference(results, data):
    if results.fits[f"{data}_mle"].record.status == "no_data":
        pytest.skip("reduction_cells.rda is not in SOBREVIDA_EXTERNAL_DATA")
    ledger = {entry[2:5]: entry.reconstructed for entry in load_ledger(results.folder.ledger)}
    rows = [row for row in ROWS if row["analysis"].startswith(data) and row["table"] != "extra"]
    assert len(rows) == 66
    for row in rows:
        name, key, expected = row["analysis"], (row["quantity"], row["statistic"]), float(row["value"])
        if row["variant"] == "as_run":
            if name.endswith("bayes") or key[1] in ("lower", "upper"):
                assert abs(ledger[name, *key] - expected) < max(
                    5 * float(row["mc_error"]), 2e-4 * abs(expected)
                ), row
        # The aluminium's rate has so long a tail that its sampled SD is erratic.
        elif (name, *key) != ("aluminium_bayes", "rate", "sd"):
            name = name.replace("mle", "log_scale") if row["variant"] == "corrected" else name
            assert_near_reference(analysis_values(results, name)[key], row)
    extras = {row["quantity"]: float(row["value"]) for row in ROWS if row["analysis"] == f"{data}_mle"}
    assert results.fits[f"{data}_mle"].record.loglik == pytest.approx(extras["log_likelihood_max"])
    assert results.fits[f"{data}_weibull"].record.loglik == pytest.approx(
        extras["log_likelihood_weibull_limit"]
    )


def test_the_simulations_match_an_independent_one(results):
    rows = [row for row in ROWS if row["table"] in "12" and row["variant"] == "corrected"]
    assert len(rows) == 36
    for row in rows:
        statistic = row["statistic"].replace("width", "median_width")
        assert_near_reference(analysis_values(results, row["analysis"])[row["quantity"], statistic], row)
    for name in ("censored", "complete"):
        assert results.fits[name].summary["outer[n = 100]"]["no_estimate"] == pytest.approx(0.006, abs=0.012)
        assert len(read_csv(results.folder.analysis(name) / "replicates.csv")) == 3 * 3000


def test_the_ledger_the_exhibits_and_the_conclusions(results):
    ledger = assert_whole_paper(results, range(1, 7), range(1, 12))
    assert "reproduced" not in {entry.verdict for entry in ledger if entry.statistic in ("mse", "width")}
    assert {entry.kind for entry in ledger if entry.statistic == "width"} == {"predicted"}
    assert "fitted" not in {entry.kind for entry in ledger}
    if results.fits["aluminium_mle"].record.status == "no_data":
        pytest.skip("reduction_cells.rda is not in SOBREVIDA_EXTERNAL_DATA")
    assert outcomes(results) == [*["stands"] * 6, "not supported", "stands"]
    assert "ledger-account-fails" not in {one.note.code for one in load_account(results.folder.account)}


def test_the_check_of_the_rats_fit_matches_plain_formulas(results):
    rats = read_csv(ROOT / "data" / "eudes2014" / "rats.csv")
    time, died = np.array([[float(row["time_days"]) / 365, float(row["event"])] for row in rats]).T
    inner, outer, rate = 40.1070, 4.6809, 5.1137

    def survival(at):
        return (1 - (1 - np.exp(-rate * at)) ** inner) ** outer

    density = (survival(time - 1e-6) - survival(time + 1e-6)) / 2e-6
    loglik = np.log(np.where(died, density, survival(time))).sum()
    curve, grid = ecdf(CensoredData.right_censored(time, died == 0)).sf, np.linspace(0, time.max(), 100_000)
    found = {name: row["value"] for name, row in results.fits["rats_check"].summary.items()}
    assert found["shortfall"] == pytest.approx(results.fits["rats_mle"].record.loglik - loglik, abs=1e-7)
    assert found["largest_gap"] == pytest.approx(
        np.abs(curve.evaluate(grid) - survival(grid)).max(), abs=1e-3
    )


def test_no_hazard_turns_and_the_printed_formulas_miss_the_mean_and_the_median(results):
    found = {name: row["value"] for name, row in results.fits["formulas"].summary.items()}

    def survival(time):
        return (1 - (1 - math.exp(-1.8 * time)) ** 3) ** 10

    assert (found["hazards_tried"], found["hazards_that_turn"]) == (200, 0)
    assert found["mean"] == pytest.approx(quad(survival, 0, math.inf)[0])
    assert survival(found["median"]) == pytest.approx(0.5)
    assert found["mean_by_formula_9"] < 0
    assert found["share_failed_by_that"] == pytest.approx(1 - survival(found["median_by_formula_10"]))
    assert found["share_failed_by_that"] > 0.9


def test_without_the_aluminium_file_the_run_says_how_to_get_it(tmp_path):
    study = load_study(PAPERS / "eudes2014.yaml").study.model_dump(mode="json", exclude_unset=True)
    study["datasets"]["rats"]["path"] = str(ROOT / "data" / "eudes2014" / "rats.csv")
    study["replication"]["printed"] = str(ROOT / "data" / "eudes2014" / "printed.csv")
    for simulation in study["simulations"].values():
        simulation["replicates"] = 5
    (tmp_path / "eudes.yaml").write_text(yaml.safe_dump(study))
    absent = {
        "SOBREVIDA_EXTERNAL_DATA": "",
        "SOBREVIDA_GITHUB": "0",
        "SOBREVIDA_CACHE": str(tmp_path / "cache"),
    }
    assert "copy data/reduction_cells.rda" in run(
        tmp_path, "run", "eudes.yaml", "--engine", "stanli", **absent
    )
    ledger = load_ledger(tmp_path / "results" / "replication.csv")
    assert {entry.verdict for entry in ledger if entry.table in "35"} == {"no_data", "not_comparable"}
