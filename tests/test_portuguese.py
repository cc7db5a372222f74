"""A study in Portuguese differs from one in English only in what readers see; and the tutorials are true."""

import re
import shutil
from math import exp

import pytest

from pages import fitted, page_of
from sobrevida.planning.locating import LocatedStudy
from sobrevida.planning.orders import study_orders
from sobrevida.proposal.writing import initialise, proposal_in_words
from sobrevida.report.overview import overview
from sobrevida.report.summary import study_summary
from sobrevida.study.dataset import FileOptions
from sobrevida.study.loading import load_study
from sobrevida.study.settings import Settings
from sobrevida.wording.audience import LANGUAGES, speaking
from support import ROOT
from test_catalogue import ENGLISH_WORDS
from test_docs import blocks

STUDY = """
datasets:
  ensaio:
    path: rolamentos.csv
    time: tempo (h)
    event: cens
    event_value: 1
    labels: {fornecedor: Origem}
analyses:
  curvas: {dataset: ensaio, model: kaplan_meier, group: fornecedor, at: [1500.5]}
  efeitos: {dataset: ensaio, model: cox, formula: "`carga (kN)` * fornecedor"}
  vida: {dataset: ensaio, model: weibull, quantiles: [0.1], interval_level: 0.9, bound: lower}
  outra: {dataset: ensaio, model: lognormal}
  regressao:
    dataset: ensaio
    model: weibull
    formula: "`carga (kN)`"
    at: [2000]
    cases: {leve: {carga (kN): 0.5}}
    predict: {path: rolamentos.csv}
comparisons:
  modelos: [vida, outra]
"""


def study_in(folder, text):
    shutil.copy(ROOT / "examples/rolamentos.csv", folder)
    (folder / "estudo.yaml").write_text(text, "utf-8")
    return folder / "estudo.yaml"


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """By language, the folder and the page. Even the fits are made in that language."""
    made = {}
    for language in LANGUAGES:
        with speaking(language):
            results = fitted(study_in(tmp_path_factory.mktemp(language), STUDY))
            made[language] = results.folder.root, page_of(results)
    return made


def test_csv_files_are_the_same_in_both_languages(reports):
    english, portuguese = (
        {path.relative_to(root): path.read_bytes() for path in root.rglob("*.csv")}
        for root, _ in reports.values()
    )
    assert len(english) > 12 and english.keys() == portuguese.keys()
    assert [name for name in english if english[name] != portuguese[name]] == []


def test_a_portuguese_page_has_no_english_and_no_decimal_point(reports):
    english, portuguese = (" ".join(page.sections.values()) for _, page in reports.values())
    point = r"(?<![\w.])(?:0\.\d+|\d+\.(?:\d{1,2}|\d{4,}))(?![\w.])"
    assert len(re.findall(point, english)) > 50 and "the" in english.split()
    prose = re.sub(r"'\w+'|\S+\.(?:csv|tex|pdf|json)\b", " ", portuguese)  # keys and files keep their names
    assert re.findall(f".{{0,30}}{point}", prose) == []
    assert re.findall(rf".{{0,30}}\b(?:{'|'.join(ENGLISH_WORDS)})\b", prose) == []


@pytest.mark.parametrize(("declared", "setting"), [("language: pt", None), ("", "pt")])
def test_a_change_of_language_remakes_only_what_readers_see(tmp_path, declared, setting):
    def orders(first_line, language):
        text = STUDY.replace("model: lognormal", "model: lognormal, method: bayes").split("comparisons:")[0]
        file, data = load_study(study_in(tmp_path, first_line + text)), tmp_path / "rolamentos.csv"
        located = LocatedStudy(file, {"ensaio": data}, {"regressao": data}, set(), {data: "0"})
        return {
            draft.key: draft
            for draft in study_orders(located, Settings(studies=["estudo.yaml"], seed=1, language=language))
        }

    before, after = orders("", None), orders(declared, setting)
    changed = {key[0] for key in before if before[key] != after[key]}
    assert changed == {"diagnose", "make_tables", "make_figures", "write_exhibits", "study_page"}
    assert {"prepare_data", "fit_mle", "fit_bayes", "predict"} <= {key[0] for key in before} - changed


def follow(page, data):
    """Does as a tutorial says, without Snakemake, and checks all that it quotes. Gives the last results."""
    shutil.copy(ROOT / "examples" / data.name, data)
    quotes = 0
    for kind, text in blocks(page):
        if kind == "sh" and f"sobrevida init {data.name}" in text:
            study, proposal = initialise(data, None, FileOptions())
            printed = proposal_in_words(proposal)
        elif kind == "sh":
            assert text == f"sobrevida run {study.name}\n"
            with speaking(proposal.language):
                results = fitted(study)
                printed = study_summary(results, overview(results))
        elif kind == "text":
            assert [line for line in text.splitlines() if line not in "\n".join(printed)] == [], printed
            quotes += 1
        elif "method: bayes" in text:  # tests/test_docs.py samples it
            break
        else:
            place = "    event_value: ???\n" if "event_value" in text else "\nanalyses:\n"
            added = text if "event_value" in text else place + text
            study.write_text(study.read_text("utf-8").replace(place, added), "utf-8")
    assert quotes
    return results


def test_the_english_tutorial_prints_what_it_quotes(tmp_path):
    assert follow("docs/tutorial.md", tmp_path / "bearings.csv").study.language is None


def test_the_portuguese_tutorial_prints_what_it_quotes_and_its_answer_is_right(tmp_path):
    results = follow("docs/tutorial.pt.md", tmp_path / "rolamentos.csv")
    answer = results.fits["requisito"].summary["reliability[2000, pesado]"]
    truth = exp(-((2000 / exp(9 - 0.2 * 5 + 0.35)) ** 2.4))  # from the law in examples/README.md
    assert answer["lower"] < truth and abs(answer["estimate"] - truth) < 3 * answer["se"]
