"""Files that are easy to misread: each case with the value of R's survival, and others of its kind.

The cases that belong to one format are in test_workbooks.py and test_typed_files.py.
"""

from datetime import datetime, time, timedelta

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import yaml

import sobrevida
from reading import fitted, lives, read, said, warned
from sobrevida.data.design import build_sample
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.errors import InputError
from sobrevida.study.dataset import Dataset
from sobrevida.study.loading import load_study
from support import REFERENCE, fit_table

CASES = REFERENCE / "cases"
NINE = [120, 340, 410, 560, 700, 820, 950, 1100, 1300]
STATUS = {"time": "t", "event": "s", "event_value": "F"}
DATES = {"start": "a", "end": "b"}


def case(name, **keys):
    return read_lifetimes(Dataset(path=name, **keys), CASES / name)


def study_fit(name, analysis):
    """An analysis of the study that stands beside the case."""
    load_study(CASES / name / "study.yaml")
    study = yaml.load((CASES / name / "study.yaml").read_text(), yaml.BaseLoader)
    keys = study["analyses"][analysis]
    dataset = Dataset.model_validate(study["datasets"][keys.pop("dataset")])
    return fit_table(read_lifetimes(dataset, CASES / name / dataset.path), **keys)


def assert_the_twelve(table):
    assert fitted(table, "shape", "scale", "quantile[0.1]") == pytest.approx([1.47202, 1165.8, 252.75], 3e-5)


@pytest.mark.parametrize(
    ("name", "keys", "right"),
    [
        ("status.csv", {"event": "Estado", "event_value": "F"}, [1.47339, 1166.35]),
        ("one.csv", {}, [1.98034, 1012.11]),
        ("two.csv", {}, [1.98034, 1012.11]),
    ],
)
def test_a_brazilian_file_is_not_split_at_its_decimal_commas(name, keys, right):
    table = case(f"semicolon-read-as-comma/{name}", time="Tempo", **keys)
    assert fitted(table, "shape", "scale") == pytest.approx(right, 1e-5)


@pytest.mark.parametrize(
    "text",
    ["t;|120,5;|340,5;", "t\tx|120,5\t1,5|340,5\t2,5", 't,x|"120,5",1|"340,5",2', "t x|120,5 1|340,5 2"],
)
def test_decimal_commas_with_other_separators(tmp_path, text):
    assert lives(read(tmp_path, text)) == "120.5 340.5"


def test_decimal_commas_with_no_names(tmp_path):
    keys = {"time": "column_1", "header_row": 0}
    assert "may be one with a decimal comma" in warned(read(tmp_path, "120,5|340,5", **keys))
    assert lives(read(tmp_path, "120,5|340,5", decimal=",", **keys)) == "120.5 340.5"
    assert not warned(read(tmp_path, "120,1|340,0", event="column_2", **keys))


def test_labels_that_are_the_same_number_stay_apart():
    (test,) = study_fit("labels-merged-as-numbers", "curves").record.model_dump()["tests"].values()
    assert (test["statistic"], test["df"]) == (pytest.approx(8.06, abs=0.005), 2)
    long, short = (study_fit("labels-merged-as-numbers", name).summary for name in ("frailty", "control"))
    assert long["frailty_variance"]["estimate"] == pytest.approx(0.287, abs=5e-4)
    assert long["frailty_variance"] == pytest.approx(short["frailty_variance"], nan_ok=True)


@pytest.mark.parametrize("kind", ["csv", "xlsx", "frame"])
@pytest.mark.parametrize(
    "labels",
    [
        ["1.1", "1.10", "1.2"],
        ["01", "1", "001"],
        ["20240115000000101", "20240115000000102", "20240115000000103"],
        ["+", "-", "++"],
    ],
)
def test_three_labels_are_three_levels(tmp_path, labels, kind):
    table = read(tmp_path, [["t", "g"], *enumerate(labels, 1)], kind)
    assert build_sample(table, "C(g)").design.shape == (3, 3)


def test_such_labels_are_not_made_a_slope_in_silence(tmp_path):
    text = "t,g|1,1.1|2,1.10|3,1.2"
    assert "'1.1' and '1.10' are the same number" in warned(read(tmp_path, text), "g")
    assert not warned(read(tmp_path, text, types={"g": "number"}), "g")


def test_a_declared_factor_keeps_its_order():
    frame = pd.read_csv(CASES / "declared-factor-ignored/data.csv")
    frame["arm"], frame["site"] = (
        pd.Categorical(frame["arm"], ["placebo", "active"]),
        pd.Categorical(frame["site"]),
    )
    ours = sobrevida.fit(frame, time="t", event="e", model="cox", formula="arm + site").summary["estimate"]
    from_r = study_fit("declared-factor-ignored", "cox").summary
    for term, right in {"arm[T.active]": 0.43033, "site[T.2]": 0.82159, "site[T.3]": 1.11125}.items():
        assert [ours[term], from_r[term]["estimate"]] == pytest.approx([right, right], abs=1e-5)


def test_a_dictionary_of_arrow_is_a_declared_factor(tmp_path):
    site = pd.arrays.ArrowExtensionArray(pa.DictionaryArray.from_arrays([0, 1, 2], ["3", "1", "2"]))
    table = read(tmp_path, pd.DataFrame({"t": [1, 2, 3], "g": site}))
    assert build_sample(table, "g").terms[1:] == ["g[T.1]", "g[T.2]"]


def test_a_minus_is_a_label_where_it_is_the_negative(tmp_path):
    medians = [
        row["estimate"]
        for name, row in study_fit("minus-label-is-a-gap", "curves").summary.items()
        if name.startswith("quantile[0.5")
    ]
    assert medians == pytest.approx([145.2, 181.0], abs=0.05)
    assert build_sample(read(tmp_path, "t,g|1,pos|2,-|3,pos"), "g").terms[1:] == ["g[T.pos]"]
    assert 'add not_missing: ["-"]' in warned(read(tmp_path, "t,g|1,a|2,-|3,b"), "g")
    assert lives(read(tmp_path, "t,s|1,+|2,-", event="s", event_value="+")) == "1 2+"
    assert lives(read(tmp_path, "t,s|1,+|2,-", event="s", event_value="-")) == "1+ 2"


@pytest.mark.parametrize("analysis", ["control", "sentinel", "late"])
def test_an_end_after_the_cut_off_is_censored_there(analysis):
    fit = study_fit("end-after-observed-until", analysis)
    assert fit.summary["shape"]["estimate"] == pytest.approx(1.989, abs=5e-4)
    assert ("censored on that date" in " ".join(fit.record.warnings)) == (analysis != "control")


def test_the_cut_off_is_read_as_the_file_writes_its_dates():
    keys = {"start": "inicio", "end": "fim"}
    own, iso = (
        case("observed-until-day-first/data.csv", observed_until=day, **keys)
        for day in ("31/12/2024", "2024-12-31")
    )
    assert lives(own) == lives(iso) == "158 317 1747+"


@pytest.mark.parametrize(
    ("rows", "keys"),
    [
        ("14/01/2020;20/06/2020|15/02/2020;31/12/9999", {"observed_until": "01/12/2020"}),
        ("1/14/2020;6/20/2020|2/15/2020;", {"observed_until": "12/1/2020"}),
        ("14JAN2020;20JUN2020|15FEB2020;.", {"observed_until": "1 de dezembro de 2020"}),
        ("20200114;20200620|20200215;99991231", {"observed_until": "20201201"}),
        ("14012020;20062020|15022020;", {"observed_until": "2020-12-01", "date_format": "%d%m%Y"}),
        ("14/01/2020;20/06/2020|15/02/2020;em uso", {"observed_until": "2020-12-01", "missing": ["em uso"]}),
    ],
)
def test_other_ways_to_write_a_unit_that_still_runs(tmp_path, rows, keys):
    assert lives(read(tmp_path, f"a;b|{rows}", **DATES, **keys)) == "158 290+"


@pytest.mark.parametrize("kind", ["xlsx", "frame"])
def test_a_placeholder_among_typed_dates_overrules_the_status(tmp_path, kind):
    start = datetime(2020, 1, 1)
    rows = [["a", "b", "s"], [start, datetime(2020, 2, 1), 1], [start, datetime(2099, 12, 31), 1]]
    assert lives(read(tmp_path, rows, kind, event="s", observed_until="31/12/2020", **DATES)) == "31 365+"


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        ("2020-01-01,2020-02-01|2020-01-01,2099-12-31", {}, "row 3, column 'b': this date is too far ahead"),
        ("2020-01-01,2020-02-01|2020-01-01,running", {}, r'row 3, .* add missing: \["running"\]'),
        (
            "43831,43900|43840,44900",
            {"observed_until": "2020-12-31"},
            "plain numbers, but the observed_until",
        ),
    ],
)
def test_an_end_that_is_no_end_is_refused(tmp_path, rows, keys, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, f"a,b|{rows}", **DATES, **keys)


def test_dates_that_were_shifted_for_privacy_are_real(tmp_path):
    assert lives(read(tmp_path, "a,b|2150-01-01,2150-02-01|2190-01-01,2190-01-11", **DATES)) == "31 10"


@pytest.mark.parametrize(
    ("name", "keys", "cell"),
    [
        ("unsaved-formulas/data.xlsx", {"lower": "from", "upper": "to"}, "B2"),
        ("durations-and-suffixes/formulas.xlsx", {"time": "hours"}, "A2"),
    ],
)
def test_an_unsaved_formula_is_refused(name, keys, cell):
    with pytest.raises(InputError, match=f"{cell} holds a formula whose value was not saved"):
        case(name, **keys)


def test_a_mean_and_a_total_are_no_failures():
    table = case("summary-rows-as-failures/data.xlsx", time="Tempo (h)")
    assert fitted(table, "shape", "scale") == pytest.approx([2.01133, 788.001], 1e-5)
    assert "Rows 12, 13 are totals" in warned(table)


def nine_above(footer, prefix=""):
    return "|".join(["id,t", *(f"{prefix}{place},{life}" for place, life in enumerate(NINE, 1)), footer])


@pytest.mark.parametrize("kind", ["csv", "xlsx", "frame"])
@pytest.mark.parametrize(
    ("prefix", "footer"),
    [
        ("", "Desvio padrão,379.6"),
        ("", ",6300"),
        ("", "Nº de falhas,9"),
        ("", "Mediana,700|Q1,410|Q3,950"),
        ("", "Total,6300|Fonte: laboratório"),
        ("U", "Vida média,700"),
        ("U", "Min,120|Max,1300"),
        ("U", "Mediana,700|Média,700"),
        ("U", "Total,7000"),
        ("U", "Overall,6300"),
        ("U", "Temperatura:,80"),
    ],
)
def test_other_summaries(tmp_path, prefix, footer, kind):
    table = read(tmp_path, nine_above(footer, prefix), kind)
    assert table.observed.lower.tolist() == NINE
    assert "left out" in warned(table)


@pytest.mark.parametrize(
    "text",
    [
        "lot,t|A,100|A,250|Subtotal A,350|B,400|B,520|B,130|Subtotal B,1050|Total,1400",
        "lot,t|A,100|A,250|Média,175|Desvio,106.1|B,400|B,520|B,130|Média,350|Desvio,199.7",
        "lot,t|A,100|A,250|A Total,350|B,400|B Total,400|C,520|C,130|C Total,650|Grand Total,1400",
        "lot,t|Total,1400|A,100|A,250|B,400|B,520|B,130",
        ",t|,100|,250|,400|,520|,130|Máximo,520",
        "t,obs|100,|250,|400,|520,|130,|280,média",
        "id,t|1,100|2,250|3,400|4,520|5,130||B10,95|beta,1.8",
        "t|100|250|400|520|130|1400",
        "op,t|Total,100|Parcial,250|Total,400|Total,520|Parcial,130|Total,1400",
        "carga,t|Alta,100|Média,250|Baixa,400|Média,520|Alta,130||Média,280",
    ],
)
def test_summaries_in_other_places(tmp_path, text):
    assert lives(read(tmp_path, text)) == "100 250 400 520 130"


@pytest.mark.parametrize("kind", ["csv", "frame"])
@pytest.mark.parametrize(
    "text",
    [
        "carga,t|Alta,120|Alta,340||Baixa,410|Baixa,560||Média,700|Média,500",
        "carga,t|Alta,100|Baixa,300|Média,200|Alta,110|Baixa,310",
        "carga,t|Alta,100|Baixa,300|Alta,110|Baixa,290|Média,200",
        "carga,t,x|Alta,120,1|Alta,340,2|Baixa,410,3|Baixa,560,4|Média,700,",
        "op,t,age|Open,120,50|Open,340,60|Open,410,70|Open,560,55|Total,700,|Total,90,61",
        "t,x,smoker|120,1,Y|340,1,Y|410,0,Y|560,1,Y|700,,N|710,1,N",
        "arm,t|New,120|New,340|New,410||Standard,700|Standard,90",
        "t,obs|120,|340,|410,|560,||700,perda total",
        "t,dose|120,1|340,2|410,3|560,4|700,max",
        "t,x|120,1|340,2|410,3|560,4|700,N/A",
        "id,t|1,100|2,200|3,300|4,400|spare unit no 2,270",
        "id,t,s|1,100,F|2,200,F|3,300,S|4,400,F||spare,270,F",
        "t|100|100|200|400|800|1600",
        "t,e,g|6,0,Max|19,0,Max|5,0,Max|6,1,Max|9,0,Min",
    ],
)
def test_a_unit_is_not_taken_for_a_summary(tmp_path, text, kind):
    table = read(tmp_path, text, kind)
    assert table.complete.sum() == len([row for row in text.split("|") if row]) - 1
    assert not table.warnings


def test_a_row_that_may_be_a_summary_is_kept_with_a_warning(tmp_path):
    text = nine_above("Desvio padrão,391", "U")
    assert "Row 11 is named like a total" in warned(table := read(tmp_path, text))
    assert len(table.rows) == 10
    assert not warned(read(tmp_path, text, last_row=11))


def test_the_end_of_a_long_table(tmp_path):
    body = "g,t|" + "|".join(f"Alta,{life}" for life in range(1, 6001))
    assert len(read(tmp_path, f"{body}|Média,700|Média,710").rows) == 6002
    assert len(read(tmp_path, f"{body}|Total geral,{sum(range(6001))}").rows) == 6000


def test_a_note_under_the_table_is_skipped():
    table = case("note-under-csv/data.csv", time="hours", event="status", event_value="F")
    assert_the_twelve(table)
    assert "The note under the table is skipped: row 15" in said(table)
    assert study_fit("note-under-csv", "weibull").record.n == 12


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize(
    "note",
    [
        "|Source: ACME, 2020, table 3",
        "* suspended at 1500 h",
        "Notes|F = failure|S = suspension",
        "|Legenda|F,falha|S,suspensão",
        "|1) tested at 20 C",
        "|Operator:,John|Date:,2024-01-02",
        "(9 linhas afetadas)",
        "Elaborado por João",
        "-----,-----",
        "END",
        "```",
    ],
)
def test_other_notes(tmp_path, note, kind):
    table = read(tmp_path, f"t,s|120,F|340,F|410,S|{note}", kind, **STATUS)
    assert (lives(table), warned(table)) == ("120 340 410+", "")
    assert "under the table" in said(table)


@pytest.mark.parametrize("row", ["still running at the end,S", "não falhou,", "l200,F"])
def test_a_last_unit_with_words_for_its_time_is_no_note(tmp_path, row):
    with pytest.raises(InputError, match=f"row 5, column 't': '{row.partition(',')[0]}' is not a number"):
        read(tmp_path, f"t,s|120,F|340,F|410,S|{row}", **STATUS)


@pytest.mark.parametrize(("name", "column"), [("units.csv", "Time"), ("two_rows.xlsx", "Hours")])
def test_a_second_row_of_units_or_names(name, column):
    table = case(f"units-row-and-merged-header/{name}", time=column, event="Status", event_value="F")
    assert_the_twelve(table)
    assert table.time_unit == "hours"


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("t,s|[h],[-]", "hours"),
        ("t,s|em dias,F ou S", "days"),
        ("t,s|h,0/1", "hours"),
        ("t,s|meses,1=óbito", "months"),
        ("t,s|x1000 ciclos,", "x1000 ciclos"),
        ("t,s|Days to failure,Outcome", "days"),
        ("t,s|----,----", ""),
        ("Ensaio 1||Resultado,|t,s|(h),", "hours"),
    ],
)
def test_other_headings(tmp_path, heading, unit, kind):
    table = read(tmp_path, f"{heading}|120,F|340,F|410,S", kind, **STATUS)
    assert (lives(table), table.time_unit) == ("120 340 410+", unit)


def test_a_unit_in_a_name_that_spans_two(tmp_path):
    table = read(tmp_path, "Peça,Tempo (h),|,de,até|A,120,200|B,130,300", "xlsx", lower="de", upper="até")
    assert (lives(table), table.time_unit) == ("(120,200] (130,300]", "hours")


@pytest.mark.parametrize("row", ["(120),S", "l2O,abc", "running,S"])
def test_a_first_unit_that_is_mistyped_is_no_heading(tmp_path, row):
    with pytest.raises(InputError, match="row 2, column 't'"):
        read(tmp_path, f"t,s|{row}|120,F|340,F|410,S", **STATUS)


@pytest.mark.parametrize(
    ("name", "keys"),
    [("greater.csv", {})]
    + [
        (name, {"event": "status", "event_value": "F"})
        for name in ("duration.xlsx", "hhmm.csv", "suffix.csv")
    ],
)
def test_durations_and_suffixes(name, keys):
    table = case(f"durations-and-suffixes/{name}", time="hours", **keys)
    assert_the_twelve(table)
    assert table.time_unit == "hours"


@pytest.mark.parametrize(
    ("name", "cells", "times", "unit"),
    [
        ("t", ["120 horas", "340h", "> 1500 Horas"], "120 340 1500+", "hours"),
        ("t", ["<100", "340", "≥1500"], "(-inf,100] 340 1500+", ""),
        ("t", ["2d 3h", "1 dia e 12 horas"], "2.125 1.5", "days"),
        ("t", ["1h30m", "2h15", "45min"], "1.5 2.25 0.75", "hours"),
        ("t", ["1 year 3 months", "2 years"], "1.25 2", "years"),
        ("t", ["2 days 03:30:00", "5:00:00"], "51.5 5", "hours"),
        ("t (min)", ["12:30", "45:15"], "12.5 45.25", "minutes"),
        ("t (mm:ss)", ["12:30", "45:15"], "12.5 45.25", "minutes"),
        ("t (hh:mm:ss)", ["12:30", "45:15:00"], "12.5 45.25", "hours"),
        ("t", [time(5, 30), timedelta(hours=30), ">48:00"], "5.5 30 48+", "hours"),
        ("dias", [timedelta(hours=36), timedelta(days=2)], "1.5 2", "days"),
    ],
)
def test_other_durations(tmp_path, name, cells, times, unit):
    table = read(tmp_path, [[name], *([cell] for cell in cells)], "xlsx", time=name)
    assert (lives(table), table.time_unit) == (times, unit)


@pytest.mark.parametrize("cell", ["1500 S", "1500s", "1500D", "1500*", "1500 km", "2 x 750 h"])
def test_a_suffix_that_is_no_unit_of_time_is_refused(tmp_path, cell):
    with pytest.raises(InputError, match="row 4, column 'hours'") as refusal:
        read(tmp_path, f"hours,x|120,a|340,a|{cell},a", time="hours")
    assert f"'{cell}'" in str(refusal.value) and "marked as in 1500+" in str(refusal.value)


def test_a_spreadsheets_error_is_named_as_one(tmp_path):
    with pytest.raises(InputError, match=r'row 3, .* formula that failed.* add missing: \["#DIV/0!"\]'):
        read(tmp_path, "t|120|#DIV/0!|340")
    assert lives(read(tmp_path, "t|120|#DIV/0!|340", missing=["#DIV/0!"])) == "120 340"


def test_a_plus_before_some_times_is_pointed_out(tmp_path):
    assert "put the plus after it" in warned(read(tmp_path, "t|120|340|+1500"))


def test_a_timedelta_is_read_in_a_unit_that_the_result_states():
    hours = [*NINE, 1500, 1500, 1500]
    frame = pd.DataFrame({"t": pd.to_timedelta(hours, unit="h"), "s": np.arange(12) < 9})
    plain, days = (
        sobrevida.fit(frame, time="t", event="s", model="weibull", **keys)
        for keys in ({}, {"time_unit": "days"})
    )
    assert "read in hours" in plain.warnings[0] and not days.warnings
    scales = [result.summary["estimate"]["scale"] for result in (plain, days)]
    assert scales == pytest.approx([1165.8, 1165.8 / 24], 1e-4)


def test_a_blank_for_a_running_unit_is_asked_about():
    with pytest.raises(InputError, match=r"row 11, column 'Falhou'.* add censored_value: \"\""):
        study_fit("blank-means-running", "weibull")
    keys = {"time": "Horas", "event": "Falhou", "event_value": "X", "censored_value": ""}
    assert_the_twelve(case("blank-means-running/data.csv", **keys))


@pytest.mark.parametrize("kind", ["csv", "xlsx", "frame"])
@pytest.mark.parametrize(
    ("rows", "given", "advised"),
    [
        ("1,1|2,1|3,", {}, {"censored_value": ""}),
        ("1,sim|2,Sim|3,-", {}, {"censored_value": "-"}),
        ("1,*|2,*|3,", {"event_value": "*"}, {"censored_value": ""}),
        ("1,|2,|3,S", {"censored_value": "S"}, {"event_value": ""}),
    ],
)
def test_where_one_outcome_alone_is_marked_the_advice_works(tmp_path, rows, given, advised, kind):
    ((key, value),) = advised.items()
    with pytest.raises(InputError, match=f'add {key}: "{value}"'):
        read(tmp_path, f"t,s|{rows}", kind, event="s", **given)
    assert lives(read(tmp_path, f"t,s|{rows}", kind, event="s", **given, **advised)) == "1 2 3+"


def test_a_file_with_no_names():
    with pytest.raises(InputError, match=r"row 1: this row looks like data.*'header_row: 0'"):
        case("no-header-row/data.csv", time="hours")
    assert "looks like data" in warned(case("no-header-row/data.csv", time="120"))
    keys = {"time": "column_1", "event": "column_2", "event_value": "F", "header_row": 0}
    assert_the_twelve(case("no-header-row/data.csv", **keys))


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_title_above_data_with_no_names(tmp_path, kind):
    table = read(tmp_path, "Ensaio de vida|120,F|340,S", kind, time="column_1", header_row=0)
    assert lives(table) == "120 340"


@pytest.mark.parametrize("names", ["5y_time,5y_status", "100V,200V", "24h,48h", "t,2020"])
def test_names_may_begin_with_digits(tmp_path, names):
    assert not warned(read(tmp_path, f"{names}|120,1|140,2", time=names.partition(",")[0]))


@pytest.mark.parametrize("kind", ["csv", "xlsx", "frame"])
def test_composed_and_decomposed_accents_are_one_label(tmp_path, kind):
    table = read(tmp_path, "t,Regia\u0303o|1,São|2,Sa\u0303o|3,Rio", kind)
    assert build_sample(table, "Região").design[:, 1:].tolist() == [[1], [1], [0]]


def test_a_unit_that_leaves_as_it_enters_is_warned_of_once(tmp_path):
    table = read(tmp_path, "t,s,e|120,F,0|340,F,340|400,S,1", entry="e", **STATUS)
    assert warned(table) == "Units that leave as they enter were never at risk, and are dropped: row 3."


def test_censored_units_that_all_lack_their_time(tmp_path):
    assert "Every censored unit lacks its time" in warned(read(tmp_path, "t,s|120,F|340,F|,S|-,S", **STATUS))


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_column_with_no_name_is_read_unless_it_is_row_names_or_remarks(tmp_path, kind):
    text = ",t,,x,|1,10,F,3,|2,20,S,4,see the log|3,30,F,1,|4,40,S,2,"
    table = read(tmp_path, text, kind, event="column_3", event_value="F")
    assert list(table.columns) == ["t", "column_3", "x"]
    assert lives(table) == "10 20+ 30 40+"
    assert "Column 3 has no name" in said(table)
