"""The whole study on each engine, against values computed without Stan."""

import math

import numpy as np
import pytest

from sobrevida.files import read_csv
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import analysis_values
from support import (
    REFERENCE,
    assert_near_reference,
    assert_readme_totals,
    assert_whole_paper,
    outcomes,
    paper_results,
)

pytestmark = pytest.mark.paper
ROWS = read_csv(REFERENCE / "martins2009" / "reference.csv")


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("martins2009", engine)


def our_source(row):
    """The analysis and quantity that a row of the reference describes, if the study has them."""
    name, quantity, variant = row["analysis"], row["quantity"], row["variant"]
    if variant == "as_run" or quantity in ("brc_untruncated", "brc_common_scale"):
        return None
    if variant == "corrected":
        name += {"competing_gamma_10": "-jeffreys", "competing_gamma_100": "_recoded"}.get(name, "")
        return name, quantity.replace("_printed", "")
    # As written, these rest on prior (3.23) or on the scale's mean.
    undefined = name == "curve_errors" or (
        name == "competing_reliability_100" and quantity.startswith("reliability")
    )
    return None if undefined else (name, quantity)


def test_results_match_the_reference(results):
    values = {name: analysis_values(results, name) for name in results.fits}
    compared = [(row, source) for row in ROWS if (source := our_source(row))]
    assert len(compared) > 600
    unjudged = []
    for row, (name, quantity) in compared:
        ours = values[name].get((quantity, row["statistic"]))
        if not math.isfinite(float(row["value"])):
            assert ours is None or math.isnan(ours.value), row
        elif name == "curve_errors":
            assert ours.value == pytest.approx(float(row["value"]), rel=0.1)
        # With three failures, the log scale has a mean but no variance, and so no Monte Carlo error.
        elif math.isnan(ours.mcse):
            unjudged.append((name, quantity, row["statistic"]))
        else:
            assert_near_reference(ours, row)
    assert unjudged == [("competing_weibull_10", "Intercept[2]", "mean")]


def test_stan_matches_our_quadrature_everywhere_with_no_divergence(results):
    fits = [fit for fit in results.fits.values() if fit.record.exact]
    assert len(fits) == 13
    for fit in fits:
        assert fit.record.attempts[-1].divergences == 0
        for name, exact in fit.record.exact.items():
            for statistic, value in exact.items():
                assert abs(fit.summary[name][statistic] - value) < 5 * fit.mcse[name][statistic], (
                    name,
                    statistic,
                )


def test_our_quadrature_matches_the_references(results):
    compared = 0
    for row in ROWS:
        name, quantity = our_source(row) or ("true_curves", "")
        if exact := results.fits[name].record.exact.get(quantity, {}).get(row["statistic"]):
            assert exact == pytest.approx(float(row["value"]), rel=2e-3), row
            compared += 1
    assert compared == 297


def test_reconstructions_match_the_reference(results):
    ledger = {entry[1:5]: entry.reconstructed for entry in load_ledger(results.folder.ledger)}
    rows = [
        (row, key)
        for row in ROWS
        if row["variant"] == "as_run"
        and (key := tuple(row[k] for k in ("table", "analysis", "quantity", "statistic"))) in ledger
    ]
    assert len(rows) > 160
    for row, key in rows:
        assert ledger[key] == pytest.approx(float(row["value"]), rel=5e-3 if "brc" in key[2] else 1e-3), row


def test_one_failure_gives_no_estimate_for_its_cause(results):
    assert results.fits["competing_gamma_10"].record.causes == {"1": "no_estimate", "2": "ok"}


def test_coverage_agrees_with_an_independent_simulation(results):
    fit = results.fits["coverage"]
    scarce = {
        "shape[2, n = 10]": 0.914,
        "scale[2, n = 10]": 0.938,
        "implied_reliability[150, 2, n = 10]": 0.976,
    }
    for name, row in fit.summary.items():
        if not name.startswith("reliability"):
            low, high = (scarce[name],) * 2 if name in scarce else (0.939, 0.956)
            slack = (
                3 * math.sqrt(2) * fit.mcse[name]["coverage"]
                if name in scarce
                else 2 * fit.mcse[name]["coverage"]
            )
            assert low - slack < row["coverage"] < high + slack, name
    assert fit.summary["shape[2, n = 10]"]["no_estimate"] == pytest.approx(0.095, abs=0.028)


def test_a_density_fitted_to_the_samples_of_10_predicts_the_print_for_the_larger_ones(results):
    larger = {f"competing_{law}_{size}" for law in ("weibull", "gamma") for size in (25, 50, 100)}
    ledger = load_ledger(results.folder.ledger)
    predicted = [
        entry for entry in ledger if entry.analysis in larger and entry.table in ("4.1", "4.2", "4.4", "4.5")
    ]
    assert len(predicted) == 96
    printed = np.array([float(entry.printed) for entry in predicted])
    stated_gaps = abs(np.array([entry.computed for entry in predicted]) / printed - 1)
    rebuilt_gaps = abs(np.array([entry.reconstructed for entry in predicted]) / printed - 1)
    assert np.median(rebuilt_gaps) < 0.003
    assert np.nanmedian(stated_gaps) > 0.03
    # The ledger owns up wherever a density was fitted to the numbers that it explains.
    fitted = {entry.analysis for entry in ledger if entry.note and entry.note.code == "ledger-fitted"}
    assert fitted == {"weibull_50", "pump", "competing_weibull_10", "competing_gamma_10"}
    assert sum(entry.verdict == "explained" for entry in ledger) > 150


def test_the_readme_gives_the_ledgers_totals(results):
    assert_readme_totals(load_ledger(results.folder.ledger))


def test_the_ledger_the_exhibits_and_the_conclusions(results):
    tables = ["2_1", "2_2", "3_1", "3_2", *(f"4_{n}" for n in range(1, 11))]
    figures = [
        f"{chapter}_{n + 1}" for chapter, count in ((1, 3), (2, 12), (3, 1), (4, 27)) for n in range(count)
    ]
    assert_whole_paper(results, tables, figures)
    stands = [outcome == "stands" for outcome in outcomes(results)]
    assert stands == [True, False, False, True, True, False, False, True]
