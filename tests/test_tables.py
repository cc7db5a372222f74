"""What a table holds: its digits, its headings, and the place of each printed number."""

import math

import pytest

from sobrevida.errors import InputError
from sobrevida.files import write_csv
from sobrevida.layout import StudyFolder
from sobrevida.maths.confidence import Confidence
from sobrevida.notes import verbatim
from sobrevida.planning.checking import check_study
from sobrevida.quantities import (
    RATE,
    RELIABILITY,
    SHAPE,
    Quantity,
)
from sobrevida.replication.ledger import KINDS, Entry
from sobrevida.results.fit import SUMMARY_COLUMNS, Fit
from sobrevida.results.record import FitRecord
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import TableSpec
from sobrevida.study.loading import load_study
from sobrevida.study.study import Study
from sobrevida.tables.beside_print import BesidePrint, mark_of
from sobrevida.tables.catalogue import summary_grid
from sobrevida.tables.digits import like_printed, typeset, with_equal_decimals
from sobrevida.tables.grid import Grid
from sobrevida.tables.printed import printed_grid
from sobrevida.tables.study_sheets import summary_sheet
from sobrevida.wording.audience import using
from sobrevida.wording.vocabulary import Vocabulary
from support import write_study


def record_of(method, **fields):
    return FitRecord(**{"status": "ok"} | fields, method=method, kind=method, description="", analysis={})


def study_with(**keys):
    fits = {name: {"dataset": "d", "model": "weibull"} for name in "ab"}
    return Study.model_validate({"datasets": {"d": {"path": "d.csv", "time": "t"}}, "analyses": fits} | keys)


def texts(sheet):
    return [[cell.text for cell in row] for row in sheet.rows]


@pytest.mark.parametrize(
    ("lower", "upper", "shown"),
    [
        (0.123456, 0.9, ["0.1235", "0.9000"]),
        (0.999912, 0.999987, ["0.99991", "0.99999"]),
        (-100.02, -100.01, ["−100.02", "−100.01"]),
    ],
)
def test_close_limits_are_not_rounded_together(lower, upper, shown):
    row = {"estimate": lower, "se": 1.0, "lower": lower, "upper": upper, "p_value": 0.5}
    assert summary_grid("w", Fit(record_of("mle"), {"a": row}), ["a"]).texts[0][3:5] == shown


def test_a_summary_has_titles_and_symbols_unless_they_would_confuse_its_rows():
    quantities = {
        one.name: one for one in (Quantity(SHAPE), Quantity(RATE, part="A"), Quantity(RATE, part="B"))
    }
    symbols = dict(zip(quantities, "βλλ", strict=True))
    row = {"estimate": -1.0, "se": 1.0, "lower": -3.0, "upper": 1.0, "p_value": math.nan}
    with using(Vocabulary(quantities=quantities, symbols=symbols)):
        sheet = summary_sheet(Fit(record_of("mle"), dict.fromkeys(quantities, row)), "the first fit")
    assert sheet.caption == "Maximum-likelihood estimates from the first fit, with 95% confidence intervals."
    assert [heading.text for heading in sheet.headings] == ["Quantity", "Estimate", "SE", "Lower", "Upper"]
    assert [row[:2] for row in texts(sheet)] == [
        ["β", "−1.000"],
        ["rate (A)", "−1.000"],
        ["rate (B)", "−1.000"],
    ]


@pytest.mark.parametrize(
    ("level", "confidence", "heading"),
    [
        (None, Confidence(), "2.5%"),
        (None, Confidence(0.9), "5%"),
        (None, Confidence(0.9, "lower"), "10%"),
        (0.5, Confidence(), "Lower"),
    ],
)
def test_a_limit_is_headed_by_its_probability_only_if_that_holds_for_every_row(level, confidence, heading):
    quantity = Quantity(SHAPE, level=level)
    summary = {quantity.name: dict.fromkeys(SUMMARY_COLUMNS["bayes"], 1.0)}
    sheet = summary_sheet(Fit(record_of("bayes", quantities=[quantity], confidence=confidence), summary), "a")
    assert sheet.headings[4].text == heading


def test_a_summary_has_no_run_of_idle_digits():
    row = {"estimate": 45214697.0, "se": 1.0, "lower": 1.0, "upper": 1e9, "p_value": 0.0}
    sheet = summary_sheet(Fit(record_of("mle"), {"scale": row}), "a")
    assert texts(sheet) == [["scale", "4.521 × 10⁷", "1.000", "1.000", "1.000 × 10⁹", "< 0.001"]]


def test_a_reliability_in_a_summary_never_reads_as_one():
    quantity = Quantity(RELIABILITY, at=5.0)
    row = {"estimate": 0.9999967, "se": 1e-5, "lower": 0.9, "upper": 0.99999999, "p_value": math.nan}
    sheet = summary_sheet(Fit(record_of("mle", quantities=[quantity]), {quantity.name: row}), "a")
    assert float(texts(sheet)[0][1]) == 0.9999967 and float(texts(sheet)[0][4]) == 0.99999999


def test_a_summary_with_no_rows_says_why():
    record = record_of("mle", status="no_estimate", notes=[verbatim("All are censored.")])
    sheet = summary_sheet(Fit(record), "a")
    assert not sheet.rows and sheet.notes == ["There is no estimate.", "All are censored."]


def test_a_users_column_is_not_rounded_as_the_statistic_of_its_name():
    assert Grid("", "", ["aic", "rhat", "p_value"], [[5, 7, 0.123456]]).texts == [["5", "7", "0.123"]]


def test_a_simulations_results_carry_their_monte_carlo_errors():
    row = dict.fromkeys(SUMMARY_COLUMNS["simulation"], 2.0) | {"width": math.nan}
    errors = {"mean": 0.034, "bias": math.nan, "median": 0.0, "width": 0.1}
    shown = summary_grid("s", Fit(record_of("simulation"), {"a": row}, {"a": errors}), ["a"]).texts
    assert shown[0][:7] == ["a", "2.00", "2.00 (0.03)", "2.00 (erratic)", "2.00", "2.00", ""]


@pytest.mark.parametrize(
    ("printed", "ours", "shown"),
    [
        ("3.9425", 3.942511, "3.9425"),
        ("0.00", -0.00123, "−0.0012"),
        ("-0.000003", 2.9e-6, "0.0000029"),
        ("2.617E-5", 7.1234e-4, "7.123×10⁻⁴"),
        ("4.865", 636288382764312.0, "6.36×10¹⁴"),
        ("33.261", 853091.0585, "853091"),
        ("1234567", 1234566.6, "1234567"),
        ("3/4", 0.75, "0.7500"),
        ("1.5", math.inf, "∞"),
        ("1.5", math.nan, "–"),
    ],
)
def test_our_value_is_shown_much_as_the_print_is(printed, ours, shown):
    assert typeset(like_printed(ours, printed)) == shown


def test_data_line_up_without_losing_a_digit():
    assert with_equal_decimals(["4", "4.02", "-0.5", "nan"]) == ["4.00", "4.02", "-0.50", "nan"]
    assert with_equal_decimals(["4", "0.123456789"]) == ["4", "0.123456789"]


def entry(quantity, statistic, computed=1.0, reconstructed=2.0, verdict="reproduced", analysis="a", **rest):
    return Entry(
        "s", "1", analysis, quantity, statistic, "1.00", computed, reconstructed, verdict, "", **rest
    )


def beside(entries, fit=None, titles=None, **keys):
    results = StudyResults(study_with(titles=titles or {}), StudyFolder(None))
    vars(results)["fits"] = dict.fromkeys("ab", fit or Fit(record_of("mle")))
    return BesidePrint(results, TableSpec.model_validate({"printed": ["1"]} | keys), entries)


def test_quantities_with_one_symbol_share_a_line():
    entries = [entry(f"{how}[{time}]", "mean", time) for time in (3, 4) for how in ("parallel", "series")]
    entries[0] = entries[0]._replace(computed=9.0)
    columns = [{"label": "Mean", "group": how, "quantity": f"{how}[*]"} for how in ("series", "parallel")]
    sheet = beside(entries, stub="t", symbols={"series[*]": "*", "parallel[*]": "*"}, columns=columns).sheet(
        ""
    )
    assert [group for group, _ in sheet.groups] == ["", "series", "parallel"]
    assert texts(sheet) == [
        ["3", "printed", "1.00", "1.00"],
        ["", "as stated", "3.00", "9.00"],
        ["4", "printed", "1.00", "1.00"],
        ["", "as stated", "4.00", "4.00"],
    ]


def test_a_cell_has_its_mark_its_footnote_and_the_reconstruction_that_had_a_say():
    slip, unknown, gap = verbatim("A slip."), verbatim("No cause."), verbatim("It is 1 too low.")
    table = beside(
        [
            entry("q", "mean"),
            entry("q", "sd", verdict="explained", support="predicted", note=slip),
            entry("q", "lower", verdict="explained", support="fitted", note=slip, borderline=True),
            entry("q", "upper", verdict="differs", support="impossible", note=unknown, gap=gap),
        ]
    )
    sheet = table.sheet("")
    assert [cell.mark + cell.footnote for cell in sheet.rows[0][2:]] == ["✓", "P1", "F1†", "X2"]
    assert texts(sheet)[2] == ["", "reconstructed", "", "2.00", "2.00", "2.00"]
    assert sheet.footnotes == ["A slip.", "No cause."]
    assert [sign.mark for sign in sheet.key] == ["✓", "P", "F", "X", "†"]
    assert sheet.key[1].meaning.startswith("1 predicted")
    assert table.gaps() == [("q, Upper", "1.00", gap)]


def test_each_kind_of_verdict_has_its_own_mark():
    assert len(set(map(mark_of, KINDS))) == len(KINDS)


@pytest.mark.parametrize(("status", "ours"), [("ok", ["7.00", "–"]), ("unreliable", ["–", "–"])])
def test_a_sound_median_stands_in_for_a_mean_that_does_not_exist(status, ours):
    fit = Fit(record_of("bayes", status=status), {"scale": {"mean": math.nan, "median": 7.0}})
    entries = [entry("scale", statistic, math.nan, math.nan, "differs") for statistic in ("mean", "sd")]
    sheet = beside(entries, fit).sheet("")
    assert texts(sheet)[1][2:] == ours
    explained = [sign.meaning for sign in sheet.key if sign.mark == sheet.rows[1][2].mark]
    assert explained == (["Our posterior has no mean, so this is its median."] if status == "ok" else [])


def test_a_simulated_mean_with_no_error_is_marked_and_loses_its_digits():
    fit = Fit(record_of("simulation"), mcse={"scale": {"mean": math.nan, "median": 0.1}})
    sheet = beside([entry("scale", statistic, 801859.3) for statistic in ("mean", "median")], fit).sheet("")
    erratic, steady = sheet.rows[1][2:]
    assert (erratic.text, steady.mark) == ("8.0×10⁵", "")
    assert ["another seed" in sign.meaning for sign in sheet.key if sign.mark == erratic.mark] == [True]


def test_by_default_analyses_are_blocks_and_a_matrix_has_symbols_for_headings():
    entries = [
        entry(row, "information[Intercept]", analysis=name) for name in "ab" for row in ("Intercept", "x")
    ]
    fit = Fit(record_of("mle"), {"Intercept": {}, "x": {}})
    sheet = beside(entries, fit, titles={"a": "the first fit"}, symbols={"Intercept": "β₀"}).sheet("")
    assert [block.label for block in sheet.blocks] == ["The first fit", "b"]
    assert sheet.headings[-1].text == "β₀"


def test_the_csv_file_of_a_printed_table_keeps_every_digit():
    grid = printed_grid("T", "", [entry("q", "estimate", 3.942511, math.nan)])
    assert grid.header == ["quantity", "version", "estimate"]
    assert grid.rows == [["q", "printed", "1.00"], ["q", "as stated", 3.942511]]


def checked(folder, table):
    rows = [["1", "w", quantity, "estimate", "1.0"] for quantity in ("shape", "scale")]
    write_csv(folder / "printed.csv", ["table", "analysis", "quantity", "statistic", "printed"], rows)
    replication = {"citation": "A text.", "printed": "printed.csv"}
    write_study(folder, {"w": {"model": "weibull"}}, replication=replication, tables={"mine": table})
    file = load_study(folder / "pumps.yaml")
    check_study(file, {"d": folder / "pumps.csv"}, {})


@pytest.mark.parametrize(
    ("table", "fault"),
    [
        ({"printed": "1", "columns": [{"label": "β", "quantity": "shape"}]}, "No column selects .* row 3"),
        ({"printed": "1", "blocks": [{"label": "η", "quantity": "scale"}]}, "No block selects .* row 2"),
        ({"printed": "1", "symbols": {"s*": "θ"}}, "rows 2 and 3 .* share a cell"),
        ({"printed": "1", "columns": [{"label": "All"}, {"label": "None"}]}, "selects no number"),
        ({"printed": "1", "headings": {"hours": "Hours"}}, "Only a table with 'dataset'"),
        ({"dataset": "d", "headings": {"houres": "Hours"}}, "Did you mean 'hours'"),
        ({"cells": [["a", "b"], ["c"]]}, "has 1 cell, and the headings have 2"),
    ],
)
def test_a_layout_that_cannot_hold_its_table_is_refused_with_its_line(tmp_path, table, fault):
    with pytest.raises(InputError, match=rf"pumps.yaml, line \d+.*{fault}"):
        checked(tmp_path, table)


def test_a_layout_that_holds_its_table_passes(tmp_path):
    columns = [{"label": "β", "quantity": "shape"}, {"label": "η"}]
    checked(tmp_path, {"printed": "1", "symbols": {"s*": "θ"}, "columns": columns})
