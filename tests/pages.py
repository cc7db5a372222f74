"""Makes a study's page without Snakemake, and reads it."""

from html.parser import HTMLParser

from PIL import Image

from sobrevida.compare.stored import save_comparisons
from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.new_rows import NewRows
from sobrevida.data.table import load_table, save_table
from sobrevida.figures.catalogue import study_figures
from sobrevida.fitting.bayes import fit_bayes
from sobrevida.fitting.mle import fit_mle
from sobrevida.fitting.prediction import no_predictions, predict, uncertainty_of, why_no_predictions
from sobrevida.layout import StudyFolder
from sobrevida.models.interface import model_of
from sobrevida.report.latex_document import write_latex_document
from sobrevida.report.study_page import write_study_page
from sobrevida.results.fit import save_fit
from sobrevida.results.predictions import save_predictions
from sobrevida.results.study import StudyResults
from sobrevida.study.loading import load_study
from sobrevida.tables.saving import save_tables
from support import sampling


class Page(HTMLParser):
    """A page as a browser reads it."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.rows, self.in_cell = set(), set(), [], False
        # By the id of the heading above it.
        self.sections, self.place = {}, "top"
        # What is there to be read, as against names of files and what the study file says.
        self.prose, self.open = [], []
        self.feed(path.read_text("utf-8"))
        self.sections = {place: " ".join(text.split()) for place, text in self.sections.items()}

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.tags.add(tag)
        if "alt" in attributes:
            self.prose.append(attributes["alt"])
        if tag not in ("img", "meta"):
            self.open.append(tag == "code" or attributes.get("class") in ("files", "unprinted file-columns"))
        if "href" in attributes:
            self.links.add(attributes["href"])
        if "id" in attributes:
            self.place = attributes["id"]
        if tag == "tr":
            self.rows.append([])
        self.in_cell = tag in ("td", "th")
        if self.in_cell:
            self.rows[-1].append("")

    def handle_endtag(self, tag):
        self.in_cell = False
        self.open.pop()

    def handle_data(self, data):
        if self.cdata_elem == "style":
            return
        if data.strip() and not any(self.open):
            self.prose.append(" ".join(data.split()))
        self.sections[self.place] = self.sections.get(self.place, "") + data
        if self.in_cell:
            self.rows[-1][-1] += data


def with_data(path, root):
    results = StudyResults(load_study(path).study, StudyFolder(root))
    for name, dataset in results.study.datasets.items():
        file = path.parent / dataset.path
        save_table(results.folder.prepared(name), read_lifetimes(dataset, file) if file.exists() else None)
    return results


def fitted(path):
    """What the jobs of a run would leave, without Snakemake."""
    results = with_data(path, path.parent / "results" / path.stem)
    for name, analysis in results.study.analyses.items():
        model, folder = model_of(analysis), results.folder.analysis(name)
        sample = model.prepare(analysis, load_table(results.folder.prepared(analysis.dataset)))
        if analysis.method == "mle":
            fit = fit_mle(analysis, sample)
        else:
            fit = fit_bayes(analysis, sample, sampling(analysis))
        save_fit(folder, fit)
        if name in results.study.predicting:
            predictor = model.predictor(analysis, sample)
            new = NewRows.read(path.parent / analysis.predict.path, analysis.predict, predictor.columns)
            if reason := why_no_predictions(fit):
                found = no_predictions(predictor, analysis.at, reason)
            else:
                found = predict(predictor, uncertainty_of(analysis, sample, fit), new, analysis.at)
            save_predictions(folder, found)
    save_comparisons(results)
    return results


def page_of(results):
    """Writes a study's page. Any picture stands in for its figures, which are slow to draw."""
    pictures = [results.folder.figures / f"{figure.name}.png" for figure in study_figures(results)]
    pictures += [results.folder.analysis(name) / "diagnostics.png" for name in results.study.bayesian]
    for path in pictures:
        path.parent.mkdir(exist_ok=True)
        Image.new("RGB", (1, 1)).save(path)
        path.with_suffix(".pdf").touch()
    save_tables(results)
    write_latex_document(results)
    write_study_page(results)
    return Page(results.folder.report)


def assert_links_resolve(page, root):
    inner = {link[1:] for link in page.links if link.startswith("#")}
    files = {link for link in page.links if not link.startswith("#")} - {"../index.html"}
    assert len(inner) > 5 and inner <= page.sections.keys()
    assert len(files) > 20 and [file for file in files if not (root / file).is_file()] == []
