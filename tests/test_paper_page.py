"""The page of a study that checks a publication, the index, and the terminal's summary of such a study."""

import re
import shutil
from types import SimpleNamespace

import pytest

from pages import Page, assert_links_resolve, fitted, page_of
from sobrevida.files import read_csv, write_csv
from sobrevida.jobs import check_print, index_page
from sobrevida.layout import PAPERS, ResultsFolder, StudyFolder
from sobrevida.notes import verbatim
from sobrevida.replication.printed import read_printed
from sobrevida.replication.stored_notes import notes_file
from sobrevida.report.exhibits import side_by_side
from sobrevida.report.overview import overview
from sobrevida.report.reconstructions import differences
from sobrevida.report.rendering import render
from sobrevida.report.summary import study_summary
from sobrevida.results.study import StudyResults
from sobrevida.study.loading import load_study
from sobrevida.tables.grid import Grid
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from support import paper_results, write_study

MARKUP = "<script>1</script> <u>{{ 7 * 7 }}</u>"
# An exponential's scale is the mean: 40 for these times, and 30 once the last is read as 40.
DATA = "hours,status\n10,1\n20,1\n30,1\n50,1\n90,1\n"
PRINTED = """table,analysis,quantity,statistic,printed
1,first_fit,scale,estimate,40.00
2,first_fit,scale,estimate,30.00
2,first_fit,mean_life,estimate,30.00
3,first_fit,scale,estimate,30.00
4,first_fit,scale,estimate,-1.00
4,first_fit,mean_life,estimate,77.00
"""
HEADLINE = (
    "1 of 6 printed numbers is reproduced; 2 are predicted by a reconstruction, "
    "1 is matched by a fitted reconstruction, 2 differ (1 of them impossible)."
)
OUTCOMES = "We examined 3 conclusions: 1 stands, 1 has mixed evidence, 1 is not supported."
HOURS = {"path": "pumps.csv", "time": "hours", "event": "status"}
CORRECTION = {"row": 6, "column": "hours", "was": "90", "now": "40", "reason": "The log book has 40."}


def scale_is(**bound):
    number = {"analyses": "first_fit", "quantity": "scale", "statistic": "estimate"}
    return {"check": "bounded", "about": "the mean life", **number, **bound}


REPLICATION = {
    "citation": "Someone (2001).",
    "printed": "printed.csv",
    "reconstructions": [
        {"rows": {"table": ["1", "2"]}, "analysis": "second_fit", "reason": "Another time gives it."},
        {
            "rows": {"table": "3"},
            "analysis": "second_fit",
            "reason": "A chosen time gives it.",
            "fitted": True,
            "changed": f"The last time is cut. {MARKUP}",
        },
    ],
    "differences": [
        {
            "rows": {"table": "4", "quantity": "scale"},
            "reason": "No scale is negative.",
            "impossible": True,
            "when": {"value": "printed", "below": "0"},
        }
    ],
    "conclusions": [
        {"claim": "Pumps last.", "where": "Section 1", **scale_is(above=20)},
        {"claim": f"Pumps last long. {MARKUP}", "where": "Section 2", **scale_is(above=90)},
        {"claim": "Both hold.", "check": "all_of", "parts": [scale_is(above=20), scale_is(above=90)]},
    ],
    "account": [
        {"where": "Tables 2 and 3", "rows": {"table": ["2", "3"]}, "text": "{predicted} of {total} follow."},
        {"where": "The formulas", "text": "They are <u>sound</u>."},
    ],
}
EXHIBITS = {
    "tables": {
        "one": {"title": "Table 1", "printed": "1", "caption": MARKUP},
        "two": {"title": "Table 2", "printed": "2"},
        "three": {"title": "Table 3", "printed": "3"},
        "times": {"title": "Table A", "dataset": "d"},
        "words": {"title": "Table B", "cells": [["Term", "Meaning"], ["Life", MARKUP]]},
    },
    "figures": {"one": {"title": "Figure 1", "kind": "panels", "analysis": "first_fit"}},
    "contents": {f"Methods {MARKUP}": ["words", "times"], "Results": ["three", "one"]},
    "titles": {
        "first_fit": "the fit to the pumps",
        "second_fit": f"the other fit {MARKUP}",
        "d": "the pumps",
    },
    "symbols": {"scale": "η"},
}
ANALYSES = {
    "first_fit": {"model": "exponential"},
    "second_fit": {"model": "exponential", "dataset": "amended"},
    "third_fit": {"model": "weibull"},
}
DATASETS = {"d": HOURS, "amended": HOURS | {"corrections": [CORRECTION]}}


def order_for(results, **details):
    studies = {results.name: results.study.model_dump(mode="json", exclude_unset=True)}
    return SimpleNamespace(
        results=ResultsFolder(results.folder.root.parent), details={"studies": studies, **details}
    )


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper")
    (folder / "printed.csv").write_text(PRINTED)
    found = fitted(
        write_study(folder, ANALYSES, DATA, datasets=DATASETS, replication=REPLICATION, **EXHIBITS)
    )
    check_print.run(order_for(found, printed=list(read_printed(folder / "printed.csv").values())))
    return found


@pytest.fixture(scope="module")
def page(results):
    return page_of(results)


@pytest.fixture(scope="module")
def index(results):
    index_page.run(order := order_for(results))
    return Page(order.results.index)


def in_order(text, *pieces):
    places = [text.index(piece) for piece in pieces]
    return places == sorted(places)


def test_the_account_comes_first_and_then_the_papers_own_order(page):
    listed = ["table-words", "table-times", "table-three", "table-one", "figure-one"]
    unlisted = ["table-two", "printed-4"]
    expected = ["top", "conclusions", "printed", "contents", *listed, *unlisted, "models", "data", "analyses"]
    assert [place for place in page.sections if place in expected] == expected
    titles = ["Table B", "Table A", "Results", "Table 3", "Table 1", "Figure 1", "Table 2", "Table 4"]
    assert in_order(page.sections["contents"], "Methods", *titles)
    assert {f"#{anchor}" for anchor in listed + unlisted} <= page.links


def test_conclusions_keep_their_order_and_are_counted_by_outcome(results, page, index):
    for text in (page.sections["conclusions"], index.sections["top"]):
        assert in_order(text, "stands Pumps last.", "not supported Pumps last long.", "mixed Both hold.")
    assert (
        "Pumps last. Section 1 In the fit to the pumps, the mean life is 40" in page.sections["conclusions"]
    )
    terminal = "\n".join(study_summary(results, overview(results)))
    assert all(OUTCOMES in text for text in (page.sections["top"], index.sections["top"], terminal))


def test_predicted_and_fitted_are_apart_and_the_impossible_are_among_those_that_differ(results, page, index):
    terminal = "\n".join(study_summary(results, overview(results)))
    assert all(HEADLINE in text for text in (page.sections["top"], index.sections["top"], terminal))
    for text in (page.sections["printed"], index.sections["top"]):
        assert in_order(text, "2 predicted:", "1 fitted:", "2 differ:", "1 of them impossible:")
    assert "2 predicted" in page.sections["table-two"] and "1 fitted" in page.sections["table-three"]
    bar = results.folder.report.read_text("utf-8").partition('class="bar"')[2].partition("</div>")[0]
    assert re.findall(r'class="(\w+)" style="[\w-]+: ([\d.%]+)"', bar) == [
        ("reproduced", "1"),
        ("predicted", "2"),
        ("fitted", "1"),
        ("differs", "2"),
        ("impossible", "50.0%"),
    ]


def test_findings_are_given_and_linked_to_their_tables(results, page, index):
    assert "2 of 3 follow." in page.sections["printed"] and "2 of 3 follow." in index.sections["top"]
    assert "1 more finding," in index.sections["top"] and "They are" not in index.sections["top"]
    account = results.folder.report.read_text("utf-8").partition('id="printed"')[2].partition("<h2")[0]
    assert set(re.findall(r'href="#(.*?)"', account)) == {"table-two", "table-three"}


def test_every_link_resolves_and_no_anchor_is_used_twice(results, page):
    assert_links_resolve(page, results.folder.root)
    anchors = re.findall(r' id="(.*?)"', results.folder.report.read_text("utf-8"))
    assert len(anchors) == len(set(anchors)) and {f"analysis-{name}" for name in ANALYSES} <= set(anchors)
    assert "exhibits.tex" in page.links


def test_a_model_is_described_once(results, page):
    whole = " ".join(page.sections.values())
    assert [whole.count(fit.record.description) for fit in results.fits.values()] == [1, 1, 1]
    assert results.fits["third_fit"].record.description in page.sections["model-2"]
    assert "model 2" in page.sections["analysis-third_fit"] and "model 1" in page.sections["table-one"]


def test_a_reconstruction_says_what_it_changes(page):
    correction = "In row 6, hours 90 is read as 40. The log book has 40."
    assert f"Reconstructed: {correction}" in page.sections["table-two"]
    assert "Reconstructed: The last time is cut." in page.sections["table-three"]
    assert "Reconstructed:" not in page.sections["table-one"]
    assert correction in page.sections["data-amended"]
    assert "not a result to quote" in page.sections["analysis-second_fit"]
    assert "not a result to quote" not in page.sections["analysis-first_fit"]


def test_a_change_is_worked_out_from_keys_priors_and_data(tmp_path):
    stated = {"model": "weibull", "method": "bayes", "priors": {"shape": "gamma(1, 1)"}}
    other = stated | {"form": "bugs", "priors": {"shape": "gamma(2, 1)"}, "dataset": "deaths"}
    analyses = {"stated": stated, "other": other, "longer": stated | {"sampler": {"draws": 9000}}}
    datasets = {"d": HOURS, "deaths": {"path": "pumps.csv", "time": "hours", "description": "All died."}}
    study = load_study(write_study(tmp_path, analyses, datasets=datasets, symbols={"shape": "p"})).study
    form, prior, event = map(say, differences(study, "stated", "other"))
    assert form.startswith("The setting 'form' is bugs")
    assert prior == "The prior of p is gamma(2, 1), where it was gamma(1, 1)."
    assert event == "The setting 'event' is not given, where it was status."
    assert differences(study, "stated", "longer") == []


def test_titles_and_symbols_stand_for_identifiers(page, index):
    assert page.sections["analysis-first_fit"].startswith("The fit to the pumps")
    assert "Data: the pumps, 5 units" in page.sections["analysis-first_fit"]
    assert " ".join(page.sections.values()).count("first_fit") == 1
    assert "first_fit" not in index.sections["top"]
    assert ["η", "40.00"] in [row[:2] for row in page.rows]
    assert [capitalised(title) for title in ("the fit", "é", "β alone")] == ["The fit", "É", "β alone"]


def test_users_text_stays_text(page, index):
    assert not (page.tags | index.tags) & {"script", "u"}
    for place in (
        "conclusions",
        "contents",
        "table-words",
        "table-one",
        "table-three",
        "analysis-second_fit",
    ):
        assert MARKUP in page.sections[place], place
    assert MARKUP in index.sections["top"] and "They are <u>sound</u>." in page.sections["printed"]


def test_an_unreliable_fit_comes_before_all_findings(results, tmp_path):
    edited = StudyResults(
        results.study, StudyFolder(shutil.copytree(results.folder.root, tmp_path / "pumps"))
    )
    edited.fits["first_fit"].record.status = "unreliable"
    edited.fits["first_fit"].record.notes = [verbatim("The chains disagree.")]
    glance = overview(edited)
    render("index.html", tmp_path / "index.html", overviews=[glance], counts=glance.counts)
    for shown in (page_of(edited), Page(tmp_path / "index.html")):
        assert in_order(
            shown.sections["top"], "unreliable The fit to the pumps: The chains disagree.", OUTCOMES
        )


def test_a_shared_warning_stays_with_each_analysis(results, tmp_path):
    folder = StudyFolder(shutil.copytree(results.folder.root, tmp_path / "pumps"))
    edited = StudyResults(results.study, folder)
    for name in ("first_fit", "third_fit"):
        edited.fits[name].record.notes = [verbatim("Five units are few.")]
    sections = page_of(edited).sections
    assert in_order(sections["analysis-first_fit"], "Five units are few.", "Results and files")
    shared = "It shares a warning with the fit to the pumps."
    assert in_order(sections["analysis-third_fit"], shared, "Results and files", "Five units are few.")


def test_results_with_no_account_and_no_support_make_a_page(results, tmp_path):
    folder = StudyFolder(shutil.copytree(results.folder.root, tmp_path / "pumps"))
    rows = read_csv(folder.ledger)
    columns = [column for column in rows[0] if column != "support"]
    write_csv(folder.ledger, columns, [[row[column] for column in columns] for row in rows])
    for path in (folder.account, *map(notes_file, (folder.account, folder.ledger, folder.conclusions))):
        path.unlink()
    sections = page_of(StudyResults(results.study, folder)).sections
    assert "1 of 6 printed numbers is reproduced" in sections["top"] and "follow." not in sections["printed"]


def test_an_ordinary_report_honours_contents_titles_and_words(tmp_path):
    tables = {name: EXHIBITS["tables"][name] for name in ("times", "words")}
    exhibits = EXHIBITS | {"tables": tables, "contents": {"Results": ["one", "words"]}}
    page = page_of(found := fitted(write_study(tmp_path, ANALYSES, DATA, datasets=DATASETS, **exhibits)))
    expected = ["figure-one", "table-words", "table-times"]
    assert [place for place in page.sections if place in expected] == expected
    assert "The fit to the pumps" in page.sections["findings"] and ["Life", MARKUP] in page.rows
    assert_links_resolve(page, found.folder.root)


def test_a_long_narrow_listing_is_set_side_by_side_with_no_row_lost():
    narrow = Grid("", "", ["unit", "time"], [[unit, 2 * unit] for unit in range(101)])
    pieces = side_by_side(narrow)
    assert len(pieces) > 3 and [row for piece in pieces for row in piece.rows] == narrow.rows
    assert len(side_by_side(Grid("", "", ["text"], [["w" * 60]] * 101))) == 1


@pytest.mark.paper
@pytest.mark.parametrize("name", sorted(path.stem for path in PAPERS.glob("*.yaml")))
def test_a_papers_account_and_the_index_hold_no_identifier(name, engine):
    results = paper_results(name, engine)
    study, page = results.study, Page(results.folder.report)
    index = Page(ResultsFolder(results.folder.root.parent).index)
    names = {name, *study.methods, *study.datasets, *study.comparisons, *study.tables, *study.figures}
    names |= {quantity for fit in results.fits.values() for quantity in fit.summary}
    # One that is a plain word, such as `cables`, cannot be told from English.
    identifiers = [one for one in names if re.search(r"[_\[]", one)]
    opening = " ".join(page.sections[place] for place in ("top", "conclusions", "printed"))
    assert len(identifiers) > 10 and len(overview(results).account) > 3
    for text in (opening, index.sections["top"]):
        assert [one for one in identifiers if one in text] == []
    assert {link[1:] for link in page.links if link.startswith("#")} <= page.sections.keys()
