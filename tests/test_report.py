"""What a reader sees: a study's page, its figures, and the text with which a run ends."""

import shutil

import numpy as np
import pytest
from matplotlib.text import Text
from scipy import stats

from pages import assert_links_resolve, fitted, page_of, with_data
from sobrevida.figures.catalogue import study_figures
from sobrevida.figures.drawing import draw
from sobrevida.files import read_csv, write_csv
from sobrevida.notes import verbatim
from sobrevida.report.overview import overview
from sobrevida.report.samples import sample_note
from sobrevida.report.summary import study_summary
from sobrevida.results.study import StudyResults
from sobrevida.wording.catalogue import say
from support import REFERENCE, unpack, write_study

HOSTILE = ["<b>", "$x$", "a, b]", "{ $y }"]
TITLE = "<script>alert(1)</script> & { $y } {{ 7 * 7 }} $x$"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The lives wear out, and the factor is named `shape`. The cause `rare` strikes at one level only."""
    folder, rng = tmp_path_factory.mktemp("report"), np.random.default_rng(2)
    new_rows = {"predict": {"path": "new.csv"}}
    analyses = {
        "curves": {"model": "kaplan_meier", "group": "shape", "description": TITLE},
        "cox": {"model": "cox", "formula": "shape"},
        "weibull": {"model": "weibull", "formula": "shape", "cases": {"<i>": {"shape": "<b>"}}},
        "exponential": {"model": "exponential", "formula": "shape", "at": [50], **new_rows},
        "separated": {"model": "weibull", "formula": "status", **new_rows},
        "causes": {"model": "competing_risks", "formula": "shape", "dataset": "causes"},
    }
    datasets = {
        "d": {"path": "pumps.csv", "time": "hours", "event": "status"},
        "causes": {"path": "pumps.csv", "time": "hours", "cause": "cause", "censored_value": "none"},
    }
    comparisons = {"families": ["weibull", "exponential"]}
    path = write_study(folder, analyses, datasets=datasets, comparisons=comparisons, title=TITLE)
    rows = [
        [round(100 * rng.weibull(3), 1), int(unit < 40), HOSTILE[unit % 4], "<u>" if unit < 40 else "none"]
        for unit in range(48)
    ]
    rows[0][3] = "rare"
    write_csv(folder / "pumps.csv", ["hours", "status", "shape", "cause"], rows)
    write_csv(folder / "new.csv", ["shape", "status"], [["a, b]", 1], ["", 1], *[["$x$", 0]] * 10])
    return fitted(path)


@pytest.fixture(scope="module")
def page(results):
    return page_of(results)


def test_users_text_stays_text_on_the_page(page):
    assert not page.tags & {"script", "i", "u"}
    assert TITLE in page.sections["top"] and TITLE in page.sections["analysis-curves"]
    assert "For the case “<i>”, the median life is" in page.sections["analysis-weibull"]
    for label in HOSTILE:
        assert f"For shape “{label}”, the median life is" in page.sections["analysis-curves"]


def test_users_text_stays_text_in_figures(results):
    planned = {figure.name: figure for figure in study_figures(results)}
    for name, expected in (
        ("fit_curves", {"<b>", r"\$x\$", "a, b]", r"{ \$y }"}),
        ("fit_cox.forest", {"<b>", r"\$x\$", "a, b]", r"{ \$y }"}),
    ):
        assert expected <= {text.get_text() for text in draw(results, planned[name]).findobj(Text)}


def test_a_factor_named_shape_does_not_speak_for_the_shape(page):
    text = page.sections["analysis-weibull"]
    assert text.count("the hazard") == text.count("the hazard rises with age") == 1


def test_findings_are_the_records_own(results):
    """The page works none out from the model's name or its numbers."""
    edited = StudyResults(results.study, results.folder)
    edited.fits["cox"].record.findings = [verbatim("Stored with the fit.")]
    sections = page_of(edited).sections
    assert (
        "Stored with the fit." in sections["findings"] and "Stored with the fit." in sections["analysis-cox"]
    )
    assert "hazard ratio" in say(results.fits["cox"].record.findings[0])
    assert "hazard ratio is" not in sections["findings"] + sections["analysis-cox"]


def test_a_shown_table_is_printed_and_the_others_are_linked(page):
    heading = page.rows.index(["Shape", "Units", "Observed", "Expected", "(O−E)²/E", "(O−E)²/V"])
    assert [row[:3] for row in page.rows[heading + 1 : heading + 5]] == [
        [label, "12", "10"] for label in sorted(HOSTILE)
    ]
    assert {"curves/logrank.csv", "curves/curve.csv", "cox/baseline.csv"} <= page.links
    assert not any("n risk" in row for row in page.rows)


def test_predictions_are_shown_with_their_limits_and_warnings(results, page):
    folder = results.folder.root.parents[1]
    hours = sum(float(row["hours"]) for row in read_csv(folder / "pumps.csv") if row["shape"] == "a, b]")
    # An exponential's mean is the total time over the 10 failures, and its log has the variance 1 / 10.
    means = hours / 10 * np.exp(stats.norm.ppf([0.5, 0.025, 0.975]) / np.sqrt(10))
    figures = [[f"{value:.3g}" for value in one] for one in (np.log(2) * means, np.exp(-50 / means))]
    heading = page.rows.index(["Row", "Median (hours)", "Reliability at 50 hours"])
    centres, limits, gap = page.rows[heading + 1 : heading + 4]
    read = [
        [centre, *within.strip("()").split(" to ")]
        for centre, within in zip(centres[1:], limits, strict=True)
    ]
    assert np.array(read, float).tolist() == np.array(figures, float).tolist() and gap == ["3", "–", "–"]
    text = page.sections["table-fit_predictions_exponential"]
    assert "new.csv: row 3 has a gap" in text and str(folder) not in text
    assert "new.csv: row 3 has a gap" in "\n".join(study_summary(results, overview(results)))
    assert "because the fit has no estimate" in page.sections["table-fit_predictions_separated"]


def test_each_analysis_names_its_event_and_what_is_censored(page):
    assert "The event is failure, which the column “status” marks with “1”." in page.sections["analysis-cox"]
    assert "The other outcome, “0”, counts as censored." in page.sections["analysis-cox"]
    assert "Each cause is an event of its own: <u>; rare." in page.sections["analysis-causes"]


@pytest.mark.parametrize(
    ("dataset", "expected"),
    [
        (
            {"event": "end", "event_value": "dead", "labels": {"end": {"tx": "transplant"}}},
            "4 subjects (2 with the event at a known time; 2 right-censored). The event is death, which the "
            "column “end” marks with “dead”. The other outcomes, “alive”, “transplant”, all count as "
            "censored.",
        ),
        (
            {"event": None, "cause": "end", "censored_value": "alive"},
            "Every cause counts as the event: dead; tx. The other outcome, “alive”, counts as censored.",
        ),
        (
            {"event": None, "event_label": "discharge"},
            "The event is discharge. No time counts as right-censored.",
        ),
        ({"event": None, "id": "who", "entry": "from"}, "4 intervals of follow-up"),
    ],
)
def test_the_account_of_outcomes_follows_the_data(tmp_path, dataset, expected):
    data = "who,from,days,end\na,0,5,dead\nb,0,7,tx\nb,7,9,alive\nc,0,12,dead\n"
    path = write_study(tmp_path, {"k": {"model": "kaplan_meier"}}, data, {"time": "days"} | dataset)
    results = fitted(path)
    assert expected in say(sample_note(results, "k"), results.vocabularies["k"])


def test_the_opening_counts_the_findings_that_it_leaves_to_the_analysis(results, page):
    assert len(results.fits["curves"].record.findings) == 5 and "2 more findings" in page.sections["findings"]


def test_the_page_and_the_terminal_say_what_has_no_estimate_and_why(results, page):
    terminal = "\n".join(study_summary(results, overview(results)))
    for text in (page.sections["top"], terminal):
        assert "3 of 5 model fits converged." in text
        assert "Cause rare has no estimate. The likelihood has no finite maximum in" in text
        assert "The likelihood has no finite maximum in 'status'" in text
        assert "What needs every cause" not in text


def test_every_link_resolves(results, page):
    assert_links_resolve(page, results.folder.root)


def test_results_of_format_1_make_a_page(tmp_path):
    source = shutil.copytree(REFERENCE / "format1", tmp_path / "study")
    unpack(source / "results.tar.xz", tmp_path / "units")
    results = with_data(source / "units.yaml", tmp_path / "units")
    page = page_of(results)
    assert_links_resolve(page, results.folder.root)
    for name, fit in results.fits.items():
        text = page.sections[f"analysis-{name}"]
        assert [said for said in fit.record.warnings if said not in text] == [] and "Method." in text
    assert "the hazard by 0.165" in page.sections["analysis-cox"]
    assert "One cause lost: Cause" in page.sections["top"]
    assert [place for place, text in page.sections.items() if "None" in text or "Note(" in text] == []
