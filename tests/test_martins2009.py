"""The whole study on each engine, against values computed without Stan."""

import math
from collections import Counter

import numpy as np
import pytest
from scipy import stats

from sobrevida.files import read_csv
from sobrevida.papers import martins2009, martins2009_seed
from sobrevida.papers.martins2009_print import pump_maximum
from sobrevida.replication.account import load_account
from sobrevida.replication.ledger import load_ledger
from sobrevida.replication.values import analysis_values
from support import (
    REFERENCE,
    assert_near_reference,
    assert_whole_paper,
    outcomes,
    paper_results,
)

pytestmark = pytest.mark.paper
ROWS = read_csv(REFERENCE / "martins2009" / "reference.csv")


@pytest.fixture(scope="session")
def results(engine):
    return paper_results("martins2009", engine)


def values_of(results, calculation):
    return {name: row["value"] for name, row in results.fits[calculation].summary.items()}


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


def test_a_density_fitted_to_the_samples_of_10_gives_the_print_for_the_larger_ones(results):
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


def test_a_number_is_predicted_only_if_no_constant_came_from_its_table(results):
    explained = [entry for entry in load_ledger(results.folder.ledger) if entry.verdict == "explained"]
    predicted = Counter(entry.table for entry in explained if entry.support == "predicted")
    assert predicted == {"4.3": 4, "text 4.3": 1, "4.10": 6}
    assert sum(entry.support == "fitted" for entry in explained) > 210


def test_few_numbers_differ_and_only_the_pumps_estimates_are_impossible(results):
    ledger = load_ledger(results.folder.ledger)
    assert 38 <= sum(entry.verdict == "differs" for entry in ledger) <= 44
    impossible = [(entry.table, entry.statistic) for entry in ledger if entry.support == "impossible"]
    assert impossible == [("3.2", "estimate")] * 4
    assert [entry.printed for entry in ledger if entry.verdict == "misprint"] == ["1.01", "0.2601"]


def test_the_seed_gives_the_first_study_and_not_the_printed_third(results):
    found = values_of(results, "seed_check")
    assert (found["times_compared"], found["wrong_causes"]) == (185, 0)
    assert found["largest_gap"] < 0.005
    assert found["gap_of_next_best_seed"] > 10
    assert found["largest_gap_in_third"] > 1


def test_another_seed_fails_that_check(results, monkeypatch):
    monkeypatch.setattr(martins2009_seed, "SEED", 25)
    found = martins2009_seed.seed_check(None, results).values
    assert found["largest_gap"] > 10
    assert found["wrong_causes"] > 0
    assert found["gap_of_next_best_seed"] < 0.005


def test_the_proof_refutes_the_printed_maximum_and_not_the_true_one(results):
    found = values_of(results, "pump_maximum")
    for cause, at_the_print in (("A", 19.25), ("B", 18.91)):
        assert found[f"least_sum[{cause}]"] < at_the_print < found[f"greatest_sum[{cause}]"]
        assert found[f"whole_numbers_between[{cause}]"] == 0

    mle = results.fits["pump_mle"].summary
    ours = {("3.2", "pump_mle", name, key): f"{row[key]:.2f}" for name, row in mle.items() for key in row}
    found = pump_maximum(None, results, ours).values
    for cause, failures in (("A", 21), ("B", 18)):
        assert found[f"least_sum[{cause}]"] < failures < found[f"greatest_sum[{cause}]"]
        assert found[f"whole_numbers_between[{cause}]"] == 1
        for name in (f"shape[{cause}]", f"scale[{cause}]"):
            assert found[f"se_there[{name}]"] == pytest.approx(mle[name]["se"], rel=3e-3)
    assert 0 < found["largest_gap_in_limits"] < 0.02


def test_table_2_1_implies_less_evidence_than_the_text_gives(results):
    found = values_of(results, "implied_criterion")
    assert (found["least_criterion"], found["greatest_criterion"]) == pytest.approx((37.8, 38.8), abs=0.05)


def test_the_chance_that_a_scale_has_no_mean_matches_quadrature(results):
    assert values_of(results, "first_study")["chance_of_infinite_mean"] == pytest.approx(0.25, abs=0.025)


def test_the_distances_from_the_samples_are_kolmogorovs(results):
    time = results.sample("competing_gamma_25").observed.lower
    first, second = stats.gamma(12, scale=2), stats.gamma(20)
    expected = stats.kstest(time, lambda t: 1 - first.sf(t) * second.sf(t)).statistic
    assert values_of(results, "second_study")["distance_of_truth[25]"] == pytest.approx(expected)


def test_the_recipes_of_earlier_study_files_give_the_same_numbers(results):
    earlier = {
        "2.1 chain 1": ("weibull_50", "times_proposal", {"all": "354.99 181.44 2.2145 2.748e-08"}),
        "2.2 chain 1": (
            "weibull_50",
            "reliability_times_proposal",
            {"time": "2", "factor": "124.2 36.57 144.2 70.42"},
        ),
        "4.6": (
            "pump",
            "times_proposal",
            {"A": "38.333 16.559 260.26 0.1867", "B": "37.724 16.485 252.09 0.1673"},
        ),
    }
    ledger = load_ledger(results.folder.ledger)
    for table, (analysis, recipe, arguments) in earlier.items():
        lists = {name: text.split() for name, text in arguments.items()}
        found = getattr(martins2009, recipe)(results.fits[analysis], results.sample(analysis), **lists)
        entries = [entry for entry in ledger if entry.table == table]
        assert len(entries) >= 8
        for entry in entries:
            assert found[entry.quantity, entry.statistic].value == pytest.approx(entry.reconstructed)


def test_every_finding_of_the_account_is_borne_out(results):
    account = load_account(results.folder.account)
    assert len(account) == 12
    assert [one.where for one in account if one.note.code.startswith("ledger-account")] == []


def test_the_ledger_the_exhibits_and_the_conclusions(results):
    tables = ["2_1", "2_2", "3_1", "3_2", *(f"{part}_{n}" for part in "4a" for n in range(1, 11))]
    figures = [
        f"{chapter}_{n + 1}" for chapter, count in ((1, 3), (2, 12), (3, 1), (4, 27)) for n in range(count)
    ]
    assert_whole_paper(results, tables, figures)
    found = dict(enumerate(outcomes(results)))
    assert {place: outcome for place, outcome in found.items() if outcome != "stands"} == {
        3: "not supported",  # prior (3.23)
        4: "mixed",  # the first study's estimates
        5: "mixed",  # the first study's intervals
        7: "not supported",  # mild evidence from ten units
        9: "mixed",  # the fit to gamma lifetimes
        11: "not supported",  # the pump's precision
        13: "mixed",  # the third study's intervals
    }
    assert len(found) == 15
