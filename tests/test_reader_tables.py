"""The tables that go into a paper: their numbers against R's, their words, and their files."""

import math
import re
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import yaml
from jinja2 import Environment, PackageLoader

from every_model import KEYS, WITHOUT_FORMULA, units
from pages import Page, fitted
from sobrevida.files import read_csv
from sobrevida.results.fit import Fit
from sobrevida.results.study import StudyResults
from sobrevida.study.dataset import Dataset
from sobrevida.tables.estimate_tables import dealt
from sobrevida.tables.for_readers import ReaderTables, fit_sheets, saved_stems
from sobrevida.tables.latex import latex
from sobrevida.tables.page_fit import fitted as fitted_to_a_page
from sobrevida.tables.plain_text import plain_text
from sobrevida.tables.sample_counts import median_follow_up, quartiles
from sobrevida.tables.saving import save_tables
from sobrevida.wording.audience import speaking, using
from support import REFERENCE
from test_latex import ODD_TEXTS, faults_in, in_an_article, needs_tex

R = REFERENCE / "r"
ANSWERS = pd.read_csv(R / "samples.csv", dtype=str, keep_default_na=False)
IDENTIFIER = re.compile(r"\w_\w|\[T?\.?\w|\bnan\b|\bNone\b")


def study_in(folder, datasets, analyses, **sections):
    path = folder / "study.yaml"
    study = {"datasets": datasets, "analyses": analyses} | sections
    path.write_text(yaml.safe_dump(study, sort_keys=False), encoding="utf-8")
    return fitted(path)


def html_of(sheet):
    environment = Environment(loader=PackageLoader("sobrevida.report"), autoescape=True)
    return str(environment.get_template("reader_table.html").module.reader_table(sheet))


def texts(sheet):
    return [
        [heading.text for heading in sheet.headings],
        *([cell.text for cell in row] for row in sheet.rows),
    ]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    spells = {"path": str(R / "spells.csv"), "entry": "start", "time": "stop", "event": "event"}
    datasets = {
        "colon": {
            "path": str(R / "deaths.csv"),
            "time": "time",
            "event": "status",
            "time_unit": "days",
            "event_label": "death",
            "level_order": {"rx": ["Obs", "Lev", "Lev+5FU"]},
            "labels": {"rx": {"label": "Treatment", "levels": {"Obs": "Observation"}}},
        },
        "spells": spells | {"id": "id"},
        "moves": spells | {"id": "id"},
        "late": spells,
        "parts": {
            "path": str(R / "parts.csv"),
            **{key: key for key in ("lower", "upper", "count")},
            "time_unit": "days",
            "vocabulary": "reliability",
        },
    }
    formula = "rx + sex + age + C(differ) + nodes"
    analyses = {
        "colon": {"dataset": "colon", "model": "cox", "formula": formula},
        "again": {"dataset": "colon", "model": "weibull", "formula": "rx + C(differ) + nodes"},
        "curves": {"dataset": "colon", "model": "kaplan_meier", "group": "rx", "at": [365, 1825, 9000]},
        "crossed": {"dataset": "colon", "model": "cox", "formula": "sex * rx"},
        "spells": {"dataset": "spells", "model": "cox", "formula": "surgery + transplant"},
        "moving": {"dataset": "moves", "model": "kaplan_meier", "group": "transplant"},
        "late": {"dataset": "late", "model": "weibull"},
        "inspected": {
            "dataset": "parts",
            "model": "weibull",
            "quantiles": [0.1],
            "at": [10],
            "interval_level": 0.9,
            "bound": "lower",
        },
    }
    found = study_in(tmp_path_factory.mktemp("tables"), datasets, analyses)
    save_tables(found)
    return found


@pytest.mark.parametrize("name", ["colon", "spells", "late", "inspected"])
def test_a_sample_is_described_as_r_describes_it(results, name):
    keys = ("group", "covariate", "level", "statistic")
    rows = read_csv(results.folder.tables / f"fit_sample_{name}.csv")
    ours = {tuple(map(row.get, keys)): float(row["value"] or "nan") for row in rows}
    expected = {
        tuple(map(row.get, keys)): float(row["value"] or "nan")
        for row in ANSWERS[ANSWERS.analysis == name].to_dict("records")
    }
    others = {key for key in ours if key[1] == "transplant"}
    assert len(expected) >= 6
    assert {key: ours[key] for key in ours.keys() - others} == pytest.approx(expected, nan_ok=True)


def test_the_regression_table_has_the_numbers_of_coxph(results):
    rows = {
        (row["covariate"], row["level"]): row
        for row in read_csv(results.folder.tables / "fit_effects_colon.csv")
    }
    answers = ANSWERS[ANSWERS.analysis == "effects"]
    assert len(answers) == 36
    for answer in answers.itertuples():
        ours = float(rows[answer.covariate, answer.level][answer.statistic] or "nan")
        assert ours == pytest.approx(float(answer.value or "nan"), rel=1e-5, nan_ok=True)


def test_a_factor_has_a_header_with_one_p_value_and_a_reference_row(results):
    sheet = ReaderTables(results).sheets("colon")["fit_effects_colon"]
    assert sheet.caption == "Hazard ratios, with 95% confidence intervals. Cox regression. Event: death."
    assert texts(sheet)[:5] == [
        ["Covariate", "Subjects", "Events", "Hazard ratio", "95% CI", "p-value"],
        ["Treatment", "", "", "", "", "0.003"],
        ["Observation", "305", "164", "Reference", "", ""],
        ["Lev", "294", "149", "0.908", "0.727 to 1.14", ""],
        ["Lev+5FU", "289", "117", "0.669", "0.527 to 0.849", ""],
    ]
    assert [row[0].is_indented for row in sheet.rows[:5]] == [False, True, True, True, False]


def test_a_levels_counts_are_not_put_beside_an_effect_within_part_of_it(results):
    rows = texts(ReaderTables(results).sheets("crossed")["fit_effects_crossed"])
    assert ["Lev", "310", "161", "", "", ""] in rows
    within = [row for row in rows if "where" in row[0]]
    assert len(within) == 7 and all(row[1:3] == ["", ""] and row[3] for row in within)


def test_a_result_with_no_covariates_falls_back_on_its_terms(results):
    fit = results.fits["colon"]
    with using(results.vocabularies["colon"]):
        ratios = fit_sheets(Fit(fit.record.model_copy(update={"covariates": []}), fit.summary))[0]
    assert texts(ratios)[1][:3] == ["Treatment: Lev against Observation", "0.908", "0.727 to 1.14"]


def test_curves_say_in_words_what_they_do_not_reach(results):
    sheet = ReaderTables(results).sheets("curves")["fit_curves_curves"]
    assert texts(sheet)[0][3:] == ["Median survival time (days)", "365 days", "1,825 days", "9,000 days"]
    assert texts(sheet)[-2:] == [
        ["Lev+5FU", "304", "123", "not reached", "91.8%", "63.4%", "beyond follow-up"],
        ["", "", "", "(2,725 to not reached)", "(88.7% to 94.9%)", "(58.2% to 69.1%)", ""],
    ]
    # Too wide for a page as it stands, it is turned round, and not cut in two.
    (turned,) = fitted_to_a_page(sheet)
    assert [row[-1] for row in texts(turned.sheet)[:5]] == [
        "Lev+5FU",
        "304",
        "123",
        "not reached",
        "(2,725 to not reached)",
    ]


def test_a_subject_who_changes_group_counts_once_in_each_and_once_in_all(results):
    sheets = ReaderTables(results).sheets("moving")
    assert [row[:2] for row in texts(sheets["fit_sample_moving"])[1:]] == [
        ["0", "103"],
        ["1", "69"],
        ["All", "103"],
    ]
    assert [row[1] for row in texts(sheets["fit_logrank_moving"])[1:]] == ["103", "69"]


def test_a_one_sided_bound_is_one_number_under_its_own_head(results):
    sheets, summary = ReaderTables(results).sheets("inspected"), results.fits["inspected"].summary
    head, *rows = texts(sheets["fit_lives_inspected"])
    assert head == ["Quantity", "Estimate (days)", "Lower 90% bound"] and rows[-1][0] == "B10 life"
    assert float(rows[-1][2]) == pytest.approx(summary["quantile[0.1]"]["lower"], abs=0.5)
    (_, estimate, lower) = texts(sheets["fit_reliability_inspected"])[1]
    assert 1 - float(estimate) == pytest.approx(1 - summary["reliability[10]"]["estimate"], rel=0.05)
    assert 0.99 < float(lower) < float(estimate) < 1


def test_a_regressions_sample_is_grouped_as_the_studys_curves_are(results):
    assert texts(ReaderTables(results).sheets("crossed")["fit_sample_crossed"])[0][1:] == [
        "Observation",
        "Lev",
        "Lev+5FU",
        "All",
    ]


@pytest.mark.parametrize(
    ("title", "named"), [("Cox", "Cox regression."), ("adjusted", "Cox regression (adjusted).")]
)
def test_a_caption_has_the_title_unless_that_adds_nothing(results, title, named):
    with using(results.vocabularies["colon"]):
        assert fit_sheets(results.fits["colon"], title)[0].caption.endswith(f" {named} Event: death.")


def test_a_sample_is_described_once(results):
    tables = ReaderTables(results)
    assert tables.sample_shown_under("again") == "colon" and "fit_sample_again" not in tables.sheets("again")
    # No row is dropped for the curves, so theirs is another sample.
    assert tables.sample_shown_under("curves") == "curves"


def test_in_portuguese_the_numbers_change_their_marks_and_the_csv_files_do_not(results, tmp_path):
    root = shutil.copytree(results.folder.root, tmp_path / "study")
    copy = StudyResults(results.study, type(results.folder)(root))
    with speaking("pt"):
        save_tables(copy)
        curves = texts(ReaderTables(copy).sheets("curves")["fit_curves_curves"])
    assert curves[-1][3:5] == ["(2.725 a não atingido)", "(88,7% a 94,9%)"]
    files = sorted(results.folder.tables.glob("*.csv"))
    assert len(files) > 30
    assert [path.read_bytes() for path in files] == [
        (copy.folder.tables / path.name).read_bytes() for path in files
    ]
    assert "Tabela" in (copy.folder.tables / "summary_colon.tex").read_text()


@pytest.mark.parametrize("seed", range(20))
def test_counts_describe_a_sample_as_repeated_rows_do(seed):
    rng = np.random.default_rng(seed)
    size = rng.integers(1, 12)
    values, failed, counts = rng.integers(1, 9, size) / 2, rng.random(size) < 0.4, rng.integers(1, 6, size)
    each = values.repeat(counts)
    assert quartiles(values, 1.0 * counts) == pytest.approx(np.quantile(each, [0.5, 0.25, 0.75]))
    unfolded = median_follow_up(each, failed.repeat(counts), np.ones(len(each)))
    assert median_follow_up(values, failed, 1.0 * counts) == pytest.approx(unfolded, nan_ok=True)
    # With no failures, everyone's follow-up is known.
    assert median_follow_up(values, np.zeros(size, bool), 1.0 * counts) == np.median(each)
    assert math.isnan(median_follow_up(values, np.ones(size, bool), 1.0 * counts))


def every_model_in(folder, frame, **dataset):
    frame.to_csv(folder / "units.csv", index=False)
    frame[["x", "site"]].head(3).to_csv(folder / "new.csv", index=False)
    datasets, analyses = {}, {}
    for model in (
        "weibull",
        "kaplan_meier",
        "cox",
        "tobit",
        "competing_risks",
        "bivariate_weibull",
        "shared_frailty",
        "accelerated_life",
    ):
        own = {key: value for key, value in KEYS[model].items() if key in Dataset.model_fields}
        datasets[model] = {"path": "units.csv"} | own | dataset
        keys = {key: value for key, value in KEYS[model].items() if key not in own}
        if model not in WITHOUT_FORMULA:
            keys |= {"formula": "site + x", "at": [5], "predict": {"path": "new.csv"}}
        analyses[f"by_{model}"] = {"dataset": model, "model": model} | keys
    analyses["by_kaplan_meier"] |= {"group": "site", "at": [2, 4, 6, 8, 10, 12]}
    analyses["by_accelerated_life"] |= {"use_stress": 40, "at": [5]}
    analyses["by_tobit"] |= {"formula": "site * x"}
    return study_in(folder, datasets, analyses)


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    found = every_model_in(tmp_path_factory.mktemp("models"), units(), time_unit="hours")
    save_tables(found)
    return found


@pytest.mark.parametrize("language", ["en", "pt"])
def test_no_table_has_an_identifier_or_an_empty_column(models, language):
    with speaking(language):
        tables = ReaderTables(models)
        sheets = {stem: sheet for name in models.fits for stem, sheet in tables.sheets(name).items()}
    assert len(sheets) > 40
    for stem, sheet in sheets.items():
        assert IDENTIFIER.findall(plain_text(sheet)) == [], stem
        assert all(any(column) for column in zip(*texts(sheet)[1:], strict=True)), stem


def test_every_quantity_of_a_summary_is_in_some_table(models):
    for name, fit in models.fits.items():
        assert saved_stems(models, name) == list(ReaderTables(models).sheets(name))
        rows = [
            row
            for stem in saved_stems(models, name)
            for row in read_csv(models.folder.tables / f"{stem}.csv")
        ]
        missing = fit.summary.keys() - {row.get("quantity") for row in rows}
        # Cox's ratios are in the regression table.
        assert missing == (set(fit.summary) if name == "by_cox" else set()), name
    fit = models.fits["by_cox"]
    alone = replace(fit, record=fit.record.model_copy(update={"covariates": []}))
    assert {one.name for own in dealt(alone).values() for one in own} == set(fit.summary)


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    frame = units().replace(
        {"north": ODD_TEXTS[0], "south": "=1+<b>x</b>", "crack": ODD_TEXTS[1], "wear": "W" * 90}
    )
    labels = {"site": ODD_TEXTS[9], "x": ODD_TEXTS[5], "heat": ODD_TEXTS[6]}
    words = {"labels": labels, "time_unit": "%$ {", "event_label": ODD_TEXTS[0]}
    return every_model_in(tmp_path_factory.mktemp("hostile"), frame, **words)


@needs_tex
def test_hostile_labels_stay_text_in_latex_in_both_languages(hostile, tmp_path):
    body = []
    for language in ("en", "pt"):
        with speaking(language):
            tables = ReaderTables(hostile)
            for name in hostile.fits:
                body += [latex(sheet, f"{language}:{stem}") for stem, sheet in tables.sheets(name).items()]
    assert len(body) > 80 and faults_in(in_an_article(tmp_path, "".join(body))) == []


def test_on_a_page_a_sheet_is_a_real_table_whose_labels_stay_text(hostile, tmp_path):
    sheet = ReaderTables(hostile).sheets("by_cox")["fit_effects_by_cox"]
    (tmp_path / "page.html").write_text(html := html_of(sheet), encoding="utf-8")
    page = Page(tmp_path / "page.html")
    assert page.rows == texts(sheet) and "=1+<b>x</b>" in {row[0] for row in page.rows}
    assert "caption" in page.tags and "b" not in page.tags
    assert html.count('scope="row"') == len(sheet.rows) and html.count('class="level"') == 2


def test_a_stub_stands_beside_an_estimate_and_the_interval_under_it(results):
    html = html_of(ReaderTables(results).sheets("curves")["fit_curves_curves"])
    assert re.findall(r'rowspan="2">(Obs\w*|Lev[^<]*)', html) == ["Observation", "Lev", "Lev+5FU"]
    assert [row.count("<td") for row in html.split("<tr>")[3:]] == [6] * 6


def test_in_plain_text_the_decimal_points_are_in_line(results):
    lines = plain_text(ReaderTables(results).sheets("again")["fit_parameters_again"]).splitlines()
    _, first, last = (place for place, line in enumerate(lines) if set(line) == {"-"})
    assert last - first > 5
    assert len({re.search(r"  −?\d+\.", line).end() for line in lines[first + 1 : last]}) == 1
