import math

import pytest

from sobrevida.notes import sentences, verbatim
from sobrevida.replication.ledger import Entry
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit
from sobrevida.results.record import FitRecord
from sobrevida.tables.catalogue import summary_grid
from sobrevida.tables.grid import Grid
from sobrevida.tables.latex import latex
from sobrevida.tables.printed import printed_grid


@pytest.mark.parametrize(
    ("lower", "upper", "shown"),
    [
        (0.123456, 0.9, ["0.1235", "0.9000"]),
        (0.999912, 0.999987, ["0.9999120", "0.9999870"]),
        (-100.02, -100.01, ["-100.0200", "-100.0100"]),
    ],
)
def test_close_limits_are_not_rounded_together(lower, upper, shown):
    record = FitRecord(status="ok", method="mle", kind="mle", description="", analysis={})
    fit = Fit(record, {"a": {"estimate": lower, "se": 1.0, "lower": lower, "upper": upper, "p_value": 0.5}})
    assert summary_grid("w", fit, ["a"]).texts[0][3:5] == shown


def test_a_caption_names_the_estimator_and_escapes_the_reason():
    record = FitRecord(
        status="no_estimate",
        notes=[verbatim(r"100% of \input{x} is censored.")],
        estimator=verbatim("Toy estimates"),
        method="mle",
        kind="mle",
        description="",
        analysis={},
    )
    assert (
        r"\caption{Toy estimates for a\_b, with 95\% intervals. Status: no\_estimate. "
        r"100\% of \textbackslash{}input\{x\} is censored.}"
    ) in latex(summary_grid("a_b", Fit(record), []))


def test_a_table_whose_caption_says_nothing_takes_its_title():
    assert r"\caption{models}" in latex(Grid("models", sentences([]), ["analysis"], []))


def test_a_users_column_is_not_rounded_as_the_statistic_of_its_name():
    assert Grid("", "", ["aic", "rhat", "p_value"], [[5, 7, 0.123456]]).texts == [["5", "7", "0.1235"]]


def test_a_simulations_results_carry_their_monte_carlo_errors():
    record = FitRecord(status="ok", method="simulation", kind="simulation", description="", analysis={})
    row = dict.fromkeys(SUMMARY_COLUMNS["simulation"], 2.0) | {"width": math.nan}
    errors = {"mean": 0.034, "bias": math.nan, "median": 0.0, "width": 0.1}
    texts = summary_grid("s", Fit(record, {"a": row}, {"a": errors}), ["a"]).texts
    assert texts[0][:7] == ["a", "2.00", "2.00 (0.03)", "2.00 (erratic)", "2.00", "2.00", ""]


def test_our_values_take_the_prints_decimals_in_latex_and_keep_theirs_in_csv():
    grid = printed_grid(
        "T", "", [Entry("s", "1", "a", "q", "estimate", "3.9425", 3.942511, 4.0, "reproduced", "")]
    )
    assert r"q & as stated & $3.9425$ \\" in latex(grid)
    assert grid.rows[1][2] == 3.942511
