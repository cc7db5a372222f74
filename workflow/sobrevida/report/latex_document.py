"""exhibits.tex: one LaTeX document that sets all of a study's tables and figures."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from sobrevida.figures.catalogue import PlannedFigure, study_figures
from sobrevida.files import write_text
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry, load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.study.study import TWIN_SUFFIX, Study
from sobrevida.tables.beside_print import key_of
from sobrevida.tables.captions import LINE, LONGEST_WORD, caption_of, label_of
from sobrevida.tables.for_readers import saved_stems, with_reader_files
from sobrevida.tables.headings import title_as_heading
from sobrevida.tables.latex import key_lines, paragraph, room_with_heading
from sobrevida.tables.page_fit import TEXT_WIDTH
from sobrevida.tables.study_sheets import declared_sheet
from sobrevida.tables.tex_text import escape, shortened
from sobrevida.wording.catalogue import say

# The text is as wide as an `article` has it, so a table that fits here fits there.
_PREAMBLE = rf"""% Run pdflatex twice in this folder. To make changes that last, work on a copy.
\documentclass[a4paper]{{article}}
\usepackage[T1]{{fontenc}}
\usepackage{{lmodern,amssymb,booktabs,longtable,graphicx,float}}
\usepackage[textwidth={TEXT_WIDTH:.0f}pt,vmargin=25mm,centering]{{geometry}}
\setcounter{{secnumdepth}}{{0}}
\setlength{{\LTpre}}{{6pt}}
\sloppy
\raggedbottom"""
_MOST_HEADING_LINES = 4


class Exhibit(NamedTuple):
    kind: Literal["table", "figure"]
    # Of its files. A table and a figure may have one stem.
    stem: str


class Section(NamedTuple):
    heading: Note | str
    # Those that the study turns out not to have are passed over.
    exhibits: list[Exhibit]


def _declared(study: Study, names: Iterable[str]) -> list[Exhibit]:
    exhibits = []
    for name in names:
        if name in study.tables:
            exhibits.append(Exhibit("table", name))
        if name in study.figures:
            exhibits += [Exhibit("figure", name), Exhibit("figure", name + TWIN_SUFFIX)]
    return exhibits


def _technical(study: Study, name: str) -> list[Exhibit]:
    exhibits = [Exhibit("table", f"summary_{name}"), Exhibit("figure", f"fit_{name}")]
    if name in study.alternatives:
        exhibits.append(Exhibit("table", f"comparison_priors_{name}"))
    return [*exhibits, Exhibit("figure", f"comparison_priors_{name}")]


def _of_comparison(name: str) -> list[Exhibit]:
    figures = (Exhibit("figure", f"comparison_{kind}{name}") for kind in ("", "curves_", "ordinates_"))
    return [Exhibit("table", f"comparison_{name}"), *figures]


def _sections(results: StudyResults, figures: Sequence[PlannedFigure]) -> list[Section]:
    """The study's own exhibits in the order of its `contents`, and then those that every study has."""
    study = results.study
    left = dict.fromkeys([*study.tables, *study.figures])
    sections = []
    for heading, names in study.contents.items():
        sections.append(
            Section(heading, _declared(study, (one for one in dict.fromkeys(names) if one in left)))
        )
        left = {name: None for name in left if name not in names}
    others = Note("table-document-further") if study.contents else Note("table-document-own")
    sections.append(Section(others, _declared(study, left)))
    alone: dict[str, list[Exhibit]] = {name: [] for name in study.methods}
    for figure in figures:
        if figure.kind == "standalone":
            alone[figure.source].append(Exhibit("figure", figure.name))
    for name in with_reader_files(study):
        tables = [Exhibit("table", stem) for stem in saved_stems(results, name)]
        sections.append(Section(title_as_heading(study, name), tables + alone.pop(name)))
    technical = [one for name in study.methods for one in (*_technical(study, name), *alone.get(name, ()))]
    comparisons = Section(
        Note("table-document-comparisons"),
        [one for name in study.comparisons for one in _of_comparison(name)],
    )
    if study.replication:
        return [*sections, Section(Note("table-document-supporting"), technical), comparisons]
    return [*sections, comparisons, Section(Note("table-document-technical"), technical)]


def _figure(study: str, figure: PlannedFigure) -> Iterator[str]:
    """It does not float, since a float could not pass the long tables around it."""
    caption, label = caption_of(say(figure.title), say(figure.caption)), label_of("fig", study, figure.name)
    size = r"width=\linewidth,height=0.72\textheight,keepaspectratio"
    yield r"\begin{figure}[H]\centering"
    yield from caption.setup("figure", label)
    yield rf"\includegraphics[{size}]{{figures/{figure.name}.pdf}}"
    yield rf"\caption{{{caption.tex}}}\label{{{label}}}"
    yield r"\end{figure}"
    if caption.shown != caption.text:
        yield paragraph(caption.text)


def _heading(text: Note | str) -> str:
    return escape(shortened(say(text), LINE, _MOST_HEADING_LINES), LONGEST_WORD)


def _opening(results: StudyResults, ledger: Sequence[Entry]) -> Iterator[str]:
    study = results.study
    yield rf"{{\raggedright\LARGE {_heading(study.title or results.name)}\par}}\bigskip"
    if study.replication:
        yield paragraph(study.replication.citation) + r"\medskip"
    if study.description:
        yield paragraph(study.description)
    if study.replication:
        yield rf"\section*{{{_heading(Note('table-document-key'))}}}"
        yield paragraph(say(Note("table-document-about-print"))) + r"\medskip"
        yield from key_lines(key_of(ledger))
    if study.contents:
        yield rf"\renewcommand{{\contentsname}}{{{_heading(Note('table-document-contents'))}}}"
        yield r"\tableofcontents\clearpage"


def _before_heading(results: StudyResults, first: Exhibit, ledger: Sequence[Entry]) -> str:
    """LaTeX keeps a heading with a figure, but not with a long table. Our own sections start a page."""
    if first.kind == "table" and first.stem in results.study.tables:
        return room_with_heading(declared_sheet(results, first.stem, ledger))
    return "" if first.stem in results.study.figures else r"\clearpage"


def _body(results: StudyResults, ledger: Sequence[Entry]) -> Iterator[str]:
    figures = study_figures(results)
    unset = {figure.name: figure for figure in figures}
    # A user's first section follows the title on its page.
    has_begun = bool(ledger)
    for heading, exhibits in _sections(results, figures):
        lines = []
        for kind, stem in exhibits:
            if kind == "table":
                lines.append(rf"\input{{tables/{stem}.tex}}")
            elif stem in unset:
                lines += _figure(results.name, unset.pop(stem))
        if lines:
            yield from ("", _before_heading(results, exhibits[0], ledger) if has_begun else "")
            has_begun = True
            yield from (rf"{{\raggedright\section{{{_heading(heading)}}}}}", *lines)


def write_latex_document(results: StudyResults) -> None:
    study, lines = results.study, [_PREAMBLE]
    if any(caption_of(spec.title, "").number for spec in (*study.tables.values(), *study.figures.values())):
        # Our numbers must not be taken for the publication's.
        lines.append(r"\renewcommand{\thetable}{S\arabic{table}}\renewcommand{\thefigure}{S\arabic{figure}}")
    ledger = load_ledger(results.folder.ledger) if study.replication else []
    lines += [r"\begin{document}", *_opening(results, ledger), *_body(results, ledger), r"\end{document}", ""]
    write_text(results.folder.latex_document, "\n".join(lines))
