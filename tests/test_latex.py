"""The LaTeX files set their text as text, and fit an A4 `article`. pdflatex is the judge."""

import os
import random
import re
import shutil
import subprocess

import pytest

from project import WEIBULL, Project
from sobrevida.layout import PAPERS
from sobrevida.tables import characters
from sobrevida.tables.captions import caption_of, label_of
from sobrevida.tables.latex import latex
from sobrevida.tables.page_fit import EMS, fitted
from sobrevida.tables.sheet import Block, Cell, Heading, Sheet, Sign
from sobrevida.tables.tex_text import escape, width_of
from support import PUMPS, REFERENCE, paper_results

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
FAULT = re.compile(
    r"^(?:! |Overfull |Missing character|.*multiply.defined|.*invalid in math).*",
    re.MULTILINE,
)
# LaTeX's own fonts, and those that most documents choose.
FONTS = ["", r"\usepackage[T1]{fontenc}\usepackage{lmodern}"]
ODD_TEXTS = [
    r"\input{/no/such/file} \end{longtable} ^^5cbye %",
    "$a^b_c$ & #1 ~ {{ } | <i> \"q\" 'q' !` ?` -- --- ,,",
    "[1cm]",
    "*",
    "W" * 300,
    "long_name_" * 30,
    "生存時間の解析" * 10,
    "🙂 Жизнь حياة \u202e \u200d \ufeff",
    "\x00\x07\x1b\x7f\x85 two\n\nparagraphs\ttab",
    "ação Uêda Łódź ąę þð «x» € ½ ™ ﬁ",
    "₁²₂³ x̂ β̂₀ ̂ é̂ σ²₁ λ_(A) β_age °² ′′",
    "many words " * 400,
    " ",
]


def compiled(folder, document, output=None):
    """The log, after the two passes that references need."""
    output = output or folder
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", f"-output-directory={output}"]
    environment = os.environ | {"TEXMFVAR": str(output / "fonts"), "max_print_line": "1000"}
    for draft in (["-draftmode"], []):
        subprocess.run([*command, *draft, document], cwd=folder, env=environment, capture_output=True)
    return (output / document).with_suffix(".log").read_text("latin-1")


def in_an_article(folder, body, fonts=""):
    start = rf"\documentclass[a4paper]{{article}}\usepackage{{booktabs,longtable}}{fonts}\begin{{document}}"
    (folder / "article.tex").write_text(f"{start}\n{body}\n\\end{{document}}\n")
    return compiled(folder, "article.tex")


def faults_in(log):
    return FAULT.findall(log) if "Output written" in log else ["no PDF", *FAULT.findall(log)]


def sheet_of(headings, rows, **keys):
    lines = [[[Cell(text) for text in row]] for row in rows]
    return Sheet(**{"title": "", "caption": "A table."} | keys, headings=headings, blocks=[Block("", lines)])


def all_of(sheets):
    return "".join(latex(sheet, f"tab:{index}") for index, sheet in enumerate(sheets))


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        ("β₀", r"$\beta_{0}$"),
        ("σ₁²", r"$\sigma_{1}^{2}$"),
        ("λ_(3700 psi)", r"$\lambda_{\mathrm{3700\,psi}}$"),
        ("(t/η)^β, a^b", r"(t/$\eta$)${}^{\beta}$, a\textasciicircum{}b"),
        ("λtᵖ ᵝ ﬁ", r"$\lambda$t${}^{p}$ {[}U+1D5D{]} fi"),
        ("R₁(t)", "$R_{1}$($t$)"),
        ("−2.6×10⁻⁵", r"${-}$2.6${\times}$10${}^{-5}$"),
        ("x_1 of a_b", r"x\_1 of a\_b"),
        ("Uêda's 95%", r"U\^{e}da's 95\%"),
        ("from -0.5, a--b", "from ${-}$0.5, a-{}-b"),
        ("生\x07", "{[}U+751F{]}{[}U+0007{]}"),
    ],
)
def test_symbols_are_mathematics_and_names_stay_text(text, tex):
    assert escape(text) == tex


@pytest.mark.parametrize(
    ("title", "parts"),
    [
        ("Table 6.4", ("Rats.", "Table", "6.4")),
        ("Table A.10", ("Rats.", "Table", "A.10")),
        ("Matrix (6.5)", ("Rats.", "Matrix", "(6.5)")),
        ("Figure 3, as stated", ("As stated. Rats.", "Figure", "3")),
        ("Sections 6.1, 6.2", ("Sections 6.1, 6.2. Rats.", "", "")),
        ("Survival at 5 years", ("Survival at 5 years. Rats.", "", "")),
    ],
)
def test_a_caption_takes_the_number_in_its_title(title, parts):
    assert caption_of(title, "Rats.") == parts


def test_labels_of_different_names_differ():
    labels = {label_of("tab", "my study", name) for name in ("é", "è", "E9", "a_b", "a-b")}
    assert len(labels) == 5 and all(re.fullmatch(r"[\w:+.-]+", label, re.ASCII) for label in labels)


def test_a_wide_table_is_split_and_loses_nothing():
    rows = [[f"{row}.{column:03}" for column in range(40)] for row in range(3)]
    parts = fitted(sheet_of([Heading(f"x{column}", numeric=True) for column in range(40)], rows))
    assert len(parts) > 3 and all(
        [row[0].text for row in part.sheet.rows] == ["1", "2", "3"] for part in parts
    )
    assert [[cell.text for part in parts for cell in part.sheet.rows[row][1:]] for row in range(3)] == rows


@pytest.mark.parametrize("length", [12, 17, 100, 1001])
def test_a_narrow_listing_stands_side_by_side_in_its_order(length):
    rows = [[str(row), "1"] for row in range(length)]
    (part,) = fitted(sheet_of([Heading("time", numeric=True), Heading("event", numeric=True)], rows))
    copies = range(0, len(part.sheet.headings), 2)
    read = [line[0][copy].text for block in part.sheet.blocks for copy in copies for line in block.lines]
    assert len(copies) > 1 and list(filter(None, read)) == [row[0] for row in rows]


@needs_tex
@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (r"\begin{longtable}{l}\rule{346pt}{1pt}\end{longtable}", "Overfull"),
        (r"\char200 x", "Missing character"),
        (r"x\label{a}\label{a}", "multiply defined"),
        (r"x\nosuchcommand", "! Undefined"),
    ],
)
def test_the_check_of_a_log_can_fail(tmp_path, body, fault):
    assert any(fault in found for found in faults_in(in_an_article(tmp_path, body)))


@needs_tex
@pytest.mark.parametrize("fonts", FONTS)
def test_no_text_is_wider_than_its_estimate(tmp_path, fonts):
    known = [*characters.ASCII_WIDTHS, *characters.TEXT, *characters.MATHS, *"éíçÅ"]
    texts = [character * 10 for character in known if character != " "]
    texts += [f"β{script * 4}" for script in (*characters.LOWERED, *characters.RAISED)]
    texts += ["0.25 (0.03)", "−2.6×10⁻⁵", "Mean. Of: all, x", "W₁(t)", "λ_(W, m)", "f(x) = j²", "V(T₁)"]
    boxes = (
        rf"{{\fontsize{{{size}}}{{11}}\selectfont\sbox0{{{escape(text)}}}\typeout{{width \the\wd0}}}}"
        for size in EMS
        for text in texts
    )
    log = in_an_article(tmp_path, "\n".join(boxes) + "x", fonts)
    widths = map(float, re.findall(r"^width ([\d.]+)pt", log, re.MULTILINE))
    estimates = [(text, size, width_of(text) * em) for size, em in EMS.items() for text in texts]
    assert faults_in(log) == []
    over = [(*one, width) for one, width in zip(estimates, widths, strict=True) if width > one[-1]]
    assert over == []


@needs_tex
@pytest.mark.parametrize("fonts", FONTS)
def test_odd_text_in_every_place_stays_on_the_page(tmp_path, fonts):
    def everywhere(text, columns):
        headings = [Heading(text), *[Heading(text, group=text)] * columns, Heading(text, numeric=True)]
        row = [*[Cell(text)] * (columns + 1), Cell("−1.5", "≠", "12†")]
        blocks = [Block(text, [[row, [Cell(), *row[1:]]]])]
        return Sheet(text, text, headings, blocks, 1, [text], [Sign("✓", text)], [text])

    sheets = [everywhere(text, columns) for text in ODD_TEXTS for columns in (1, 5)]
    sheets += [Sheet(text, text, notes=[text]) for text in ODD_TEXTS]
    assert faults_in(in_an_article(tmp_path, all_of(sheets), fonts)) == []


@needs_tex
def test_tables_of_any_shape_fit(tmp_path):
    chance = random.Random(1)
    words = ["a", "Intercept", "hazard_ratio[site[T.north]]", "MMMM", "β₁", "of", "95%", "log-likelihood"]

    def text(numeric):
        if numeric:
            return f"{chance.uniform(-1, 1) * 10 ** chance.randrange(9):.{chance.randrange(5)}f}"
        return " ".join(chance.choices(words, k=chance.choice([1, 1, 2, 9])))

    sheets = []
    for columns in [*range(1, 13), *range(1, 13), 40]:
        headings = [Heading(text(False), chance.random() < 0.7) for _ in range(columns)]
        rows = [[text(one.numeric) for one in headings] for _ in range(chance.choice([1, 5, 70]))]
        sheets.append(sheet_of(headings, rows, stubs=chance.choice([0, 1]) if columns > 1 else 0))
    assert {part.size for sheet in sheets for part in fitted(sheet)} == set(EMS)
    assert faults_in(in_an_article(tmp_path, all_of(sheets))) == []


@needs_tex
def test_a_papers_number_is_kept_and_leaves_the_documents_own_alone(tmp_path):
    wide = [Heading("x", numeric=True)] * 30, [["1234.5"] * 30]
    sheets = [sheet_of(*wide, title=title) for title in ("", "Table 6.4", "Mine")] + [Sheet("Empty", "")]
    assert faults_in(in_an_article(tmp_path, all_of(sheets))) == []
    numbers = re.findall(r"\\newlabel\{tab:\d\}\{\{(.*?)\}", (tmp_path / "article.aux").read_text())
    assert numbers == ["1", "6.4", "2", "3"]


def exhibits_of(document):
    return re.findall(r"\{((?:tables|figures)/.*?)\}", document.read_text())


def assert_sets_everything(folder, output):
    files = [*folder.glob("tables/*.tex"), *folder.glob("figures/*.pdf")]
    assert sorted(exhibits_of(folder / "exhibits.tex")) == sorted(
        str(one.relative_to(folder)) for one in files
    )
    assert faults_in(compiled(folder, "exhibits.tex", output)) == []
    assert (output / "exhibits.aux").read_text().count(r"\newlabel") == len(files)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    header, *rows = PUMPS.splitlines()
    data = [header + "".join(f",sensor_{index}_reading" for index in range(36))]
    data += [row + ",1234.5" * 36 for row in rows]
    project = Project(tmp_path_factory.mktemp("a user's folder"))
    project.write(
        {"w": WEIBULL, "寿命-é": {"model": "lognormal", "formula": "site"}},
        data="\n".join(data).replace("north", "n%rth_{1}") + "\n",
        title=ODD_TEXTS[0],
        description=ODD_TEXTS[1],
        comparisons={"both": ["w", "寿命-é"]},
        tables={
            "all": {"dataset": "d"},
            "two": {"dataset": "d", "title": "Table 2", "headings": {"status": "δ", "hours": "t₁"}},
            "words": {"cells": [["Term", "Meaning"], ["$", ODD_TEXTS[5]]], "caption": ODD_TEXTS[6]},
        },
        figures={"curve": {"kind": "panels", "analysis": "w", "title": "Figure 1", "caption": ODD_TEXTS[-2]}},
        contents={ODD_TEXTS[1]: ["words", "curve", "two"]},
    )
    project.run()
    return project


@needs_tex
def test_a_users_study_compiles(original, tmp_path):
    assert_sets_everything(original.study, tmp_path)


def test_the_document_follows_the_contents_and_a_listing_its_headings(original):
    first = [
        "tables/words.tex",
        "figures/curve.pdf",
        "tables/two.tex",
        "tables/all.tex",
        "tables/fit_sample_w.tex",
    ]
    assert exhibits_of(original.study / "exhibits.tex")[:5] == first
    listing = (original.study / "tables/two.tex").read_text()
    assert listing.index(r"$\delta$") < listing.index("$t_{1}$") and "sensor" not in listing
    assert (original.study / "tables/two.csv").read_text().startswith("hours,status,load,site,sensor_0")


def test_an_edited_document_is_set_aside(original, tmp_path):
    project = original.copy_to(tmp_path / "project")
    (project.study / "exhibits.tex").write_text("mine")
    project.run()
    assert [path.read_text() for path in project.set_aside("pumps/exhibits.tex")] == ["mine"]
    assert exhibits_of(project.study / "exhibits.tex")


def test_a_users_document_among_older_results_stops_the_run(original, tmp_path):
    project = original.copy_to(tmp_path / "project")
    (project.study / "_receipts/write_exhibits.json").unlink()
    (project.study / "exhibits.tex").write_text("mine")
    assert "pumps/exhibits.tex" in project.run(succeeds=False)
    assert (project.study / "exhibits.tex").read_text() == "mine"


def test_a_users_document_among_results_with_no_receipts_is_set_aside(tmp_path):
    project = Project(shutil.copytree(REFERENCE / "first_release", tmp_path / "old"))
    for name in ("exhibits.tex", "account.csv"):
        (project.study / name).write_text("mine")
    project.run()
    for name in ("exhibits.tex", "account.csv"):
        assert [path.read_text() for path in project.set_aside(f"pumps/{name}")] == ["mine"]


@needs_tex
@pytest.mark.paper
@pytest.mark.parametrize("name", sorted(path.stem for path in PAPERS.glob("*.yaml")))
def test_a_papers_document_compiles_and_its_tables_fit_a_bare_article(name, engine, tmp_path):
    folder = paper_results(name, engine).folder
    assert_sets_everything(folder.root, tmp_path)
    tables = "".join(path.read_text() for path in sorted(folder.tables.glob("*.tex")))
    assert faults_in(in_an_article(tmp_path, tables)) == []
    assert "U+" not in tables + folder.latex_document.read_text()
