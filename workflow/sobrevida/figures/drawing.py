"""Draws a study's figures from its results."""

from collections.abc import Sequence
from itertools import groupby

from matplotlib.figure import Figure

from sobrevida.compare.ranking import comparison_status
from sobrevida.errors import InputError, suggestion
from sobrevida.figures.canvas import house_style, notice, save_figure
from sobrevida.figures.catalogue import PlannedFigure, has_figure, overlaid_members, study_figures
from sobrevida.figures.chains import chains_figure
from sobrevida.figures.curves import curves_figure
from sobrevida.figures.fonts import slim_font
from sobrevida.figures.forest import forest_with_checks
from sobrevida.figures.naming import in_readers_words, statuses_of, words_for
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.figures.panels import overlaid, panels_figure
from sobrevida.figures.priors import priors_figure
from sobrevida.figures.source import Source, source_of
from sobrevida.figures.standalone import draw_standalone, standalone_figures
from sobrevida.files import atomic_folder
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note, sentences
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure, PanelsFigure, RecipeFigure
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import find_recipe
from sobrevida.wording.audience import using


def _of_panels(panels: Sequence[Panel], remarks: Sequence[Note] = ()) -> Figure:
    return panels_figure([in_readers_words(panel) for panel in panels], remarks)


def fit_figure(source: Source) -> Figure:
    """The drawing that the fit's model asks for."""
    match source.fit.record.figure:
        case "curves":
            return curves_figure(source)
        case "forest":
            return forest_with_checks(source)
        case "panels":
            return _of_panels(source.fit.panels)


def result_figure(source: Source, key: str | None = None) -> Figure:
    """For a fit in Python: its usual figure, or the one that stands alone under this key."""
    record = source.fit.record
    with house_style(), using(source.words):
        if key is not None and record.status == "ok":
            figures = {figure.key: figure for figure in standalone_figures(source)}
            if key not in figures:
                raise InputError(Note("figure-no-such-key", key=key, known=list(figures)))
            return draw_standalone(source, figures[key])
        if has_figure(source.fit):
            return fit_figure(source)
        return notice(sentences([Note("python-no-figure", status=record.status), *record.notes[:1]]))


def _overlay(results: StudyResults, comparison: str) -> Figure:
    drawn, title_of = overlaid_members(results, comparison), results.study.title_of
    curves = [(title_of(name), results.fits[name].panels[0]) for name in drawn]
    left_out = [
        Note("figure-status", name=title_of(name), status=results.fits[name].record.whole_status)
        for name in results.study.comparisons[comparison]
        if name not in drawn
    ]
    return _of_panels([overlaid(curves)], left_out)


def _ordinates(results: StudyResults, comparison: str, remarks: list[Note]) -> Figure:
    sound, unsound = [], []
    for name in results.study.comparisons[comparison]:
        title, status = results.study.title_of(name), comparison_status(results, name)
        if status == "ok":
            sound.append((title, results.ordinates[name]))
        else:
            unsound.append(Note("figure-status", name=title, status=status))
    return ordinates_figure(sound, remarks + unsound) if len(sound) > 1 else notice(sentences(unsound))


def _chains(results: StudyResults, name: str, spec: ChainsFigure, remarks: list[Note]) -> Figure:
    every = results.draws(name)
    draws = {one: every[one] for pattern in spec.quantities for one in every if matches(one, [pattern])}
    return chains_figure(results.fits[name], draws, spec.show, spec.split, remarks)


def _chosen_panels(panels: list[Panel], titles: list[str]) -> Figure:
    def is_chosen(panel: Panel) -> bool:
        return any(matches(title, titles) for title in (panel.title, *panel.stands_in_for))

    if chosen := list(filter(is_chosen, panels)):
        return _of_panels(chosen)
    nearest = suggestion(titles[0], (panel.title for panel in panels))
    return notice(Note("figure-no-such-plot", suggestion=nearest))


def _drawn_from(results: StudyResults, planned: PlannedFigure) -> list[str]:
    if isinstance(planned.declared, RecipeFigure):
        return planned.declared.analyses
    if planned.kind in ("overlay", "ordinates"):
        return results.study.comparisons[planned.source]
    if planned.kind == "priors":
        return [planned.source, *results.study.alternatives[planned.source].values()]
    return [planned.source]


def draw(results: StudyResults, planned: PlannedFigure, source: Source | None = None) -> Figure:
    """The figures of one fit may share its `source`, so that its data are read once."""
    if planned.standalone:
        return draw_standalone(source or source_of(results, planned.source), planned.standalone)
    symbols = planned.declared.symbols if planned.declared else {}
    with using(words_for(results, _drawn_from(results, planned), symbols)):
        if planned.kind == "fit":
            return fit_figure(source or source_of(results, planned.source))
        return _draw_other(results, planned)


def _draw_other(results: StudyResults, planned: PlannedFigure) -> Figure:
    spec, source, sources = planned.declared, planned.source, _drawn_from(results, planned)
    # Its file may be used apart from its caption.
    remarks = [Note("figure-is-reconstruction")] if planned.is_twin else []
    if isinstance(spec, PanelsFigure | RecipeFigure):
        if reasons := statuses_of(results, sources):
            return notice(sentences(reasons))
        if isinstance(spec, RecipeFigure):
            return _of_panels(find_recipe(spec.recipe)(results, **spec.arguments))
        return _chosen_panels(results.fits[source].panels, spec.titles)
    if isinstance(spec, ChainsFigure):
        return _chains(results, source, spec, remarks)
    if planned.kind == "overlay":
        return _overlay(results, source)
    if planned.kind == "ordinates":
        return _ordinates(results, source, remarks)
    return priors_figure(results, source)


def save_figures(results: StudyResults) -> None:
    with atomic_folder(results.folder.figures) as folder, house_style(), slim_font():
        for name, figures in groupby(study_figures(results), lambda planned: planned.source):
            source = source_of(results, name) if name in results.fits else None
            for planned in figures:
                save_figure(draw(results, planned, source), folder, planned.name)
