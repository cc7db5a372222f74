"""exhibits.tex: one LaTeX document that sets all of a study's tables and figures."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sobrevida.figures.catalogue import PlannedFigure, study_figures
from sobrevida.files import write_text
from sobrevida.notes import Note
from sobrevida.replication.ledger import Entry, load_ledger
from sobrevida.results.study import StudyResults
from sobrevida.study.study import TWIN_SUFFIX, Study
from sobrevida.tables.beside_print import key_of
from sobrevida.tables.captions import LINE, LONGEST_WORD, caption_of, label_of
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


class Section(NamedTuple):
    heading: Note | str
    # The stems of its tables' and figures' files, in order. A table and a figure may have one stem.
    names: list[str]


def _sections(study: Study) -> list[Section]:
    """The study's own exhibits in the order of its `contents`, and then those that every study has."""
    left = dict.fromkeys([*study.tables, *study.figures])
    sections = []
    for heading, names in study.contents.items():
        sections.append(Section(heading, [name for name in dict.fromkeys(names) if name in left]))
        left = {name: None for name in left if name not in names}
    others = Note("table-document-further") if study.contents else Note("table-document-own")
    analyses = Note("table-document-analyses", supporting=study.replication is not None)
    of_analyses = ("summary_", "fit_", "comparison_priors_")
    of_comparisons = ("comparison_", "comparison_curves_", "comparison_ordinates_")
    return [
        *sections,
        Section(others, list(left)),
        Section(analyses, [prefix + name for name in study.methods for prefix in of_analyses]),
        Section(
            Note("table-document-comparisons"),
            [prefix + name for name in study.comparisons for prefix in of_comparisons],
        ),
    ]


def _table_names(study: Study) -> set[str]:
    return {
        *study.tables,
        *(f"summary_{name}" for name in study.methods),
        *(f"comparison_{name}" for name in study.comparisons),
        *(f"comparison_priors_{name}" for name in study.alternatives),
    }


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


def _before_heading(results: StudyResults, first: str, ledger: Sequence[Entry]) -> str:
    """LaTeX keeps a heading with a figure, but not with a long table. The supporting parts start a page."""
    if first in results.study.tables:
        return room_with_heading(declared_sheet(results, first, ledger))
    return "" if first in results.study.figures else r"\clearpage"


def _body(results: StudyResults, ledger: Sequence[Entry]) -> Iterator[str]:
    tables, unset = _table_names(results.study), {figure.name: figure for figure in study_figures(results)}
    # A user's first section follows the title on its page.
    has_begun = bool(ledger)
    for heading, names in _sections(results.study):
        lines = []
        for name in names:
            if name in tables:
                tables.remove(name)
                lines.append(rf"\input{{tables/{name}.tex}}")
            for stem in (name, name + TWIN_SUFFIX) if name in results.study.figures else (name,):
                if stem in unset:
                    lines += _figure(results.name, unset.pop(stem))
        if lines:
            yield from ("", _before_heading(results, names[0], ledger) if has_begun else "")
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
