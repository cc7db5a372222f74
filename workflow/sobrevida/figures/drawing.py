"""Draws a study's figures from its results."""

from collections.abc import Sequence
from dataclasses import replace

from matplotlib.figure import Figure

from sobrevida.compare.ranking import comparison_status
from sobrevida.errors import suggestion
from sobrevida.figures.canvas import house_style, notice, save_figure
from sobrevida.figures.catalogue import PlannedFigure, overlaid_members, study_figures
from sobrevida.figures.chains import chains_figure
from sobrevida.figures.curves import CURVE_TABLES, curves_figure
from sobrevida.figures.forest import forest_figure
from sobrevida.figures.naming import Naming, naming_of, statuses_of
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.figures.panels import overlaid, panels_figure
from sobrevida.figures.priors import priors_figure
from sobrevida.figures.source import source_of
from sobrevida.figures.standalone import draw_standalone
from sobrevida.files import atomic_folder
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note, sentences
from sobrevida.results.fit import Fit, load_columns
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure, PanelsFigure, RecipeFigure
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import find_recipe


def _of_panels(panels: Sequence[Panel], naming: Naming, remarks: Sequence[Note] = ()) -> Figure:
    return panels_figure([naming.panel(panel) for panel in panels], remarks)


def fit_figure(fit: Fit, naming: Naming) -> Figure:
    """The drawing that the fit's model asks for. Curves need the fit's tables to be loaded."""
    match fit.record.figure:
        case "curves":
            return curves_figure(fit, naming)
        case "forest":
            return forest_figure(fit, naming)
        case "panels":
            return _of_panels(fit.panels, naming)


def _overlay(results: StudyResults, comparison: str, naming: Naming) -> Figure:
    drawn, title_of = overlaid_members(results, comparison), results.study.title_of
    curves = [(title_of(name), results.fits[name].panels[0]) for name in drawn]
    left_out = [
        Note("figure-status", name=title_of(name), status=results.fits[name].record.whole_status)
        for name in results.study.comparisons[comparison]
        if name not in drawn
    ]
    return _of_panels([overlaid(curves)], naming, left_out)


def _ordinates(results: StudyResults, comparison: str, remarks: list[Note]) -> Figure:
    sound, unsound = [], []
    for name in results.study.comparisons[comparison]:
        title, status = results.study.title_of(name), comparison_status(results, name)
        if status == "ok":
            sound.append((title, results.ordinates[name]))
        else:
            unsound.append(Note("figure-status", name=title, status=status))
    return ordinates_figure(sound, remarks + unsound) if len(sound) > 1 else notice(sentences(unsound))


def _chains(
    results: StudyResults, name: str, spec: ChainsFigure, naming: Naming, remarks: list[Note]
) -> Figure:
    every = results.draws(name)
    draws = {one: every[one] for pattern in spec.quantities for one in every if matches(one, [pattern])}
    return chains_figure(results.fits[name], draws, naming, spec.show, spec.split, remarks)


def _chosen_panels(panels: list[Panel], titles: list[str], naming: Naming) -> Figure:
    def is_chosen(panel: Panel) -> bool:
        return any(matches(title, titles) for title in (panel.title, *panel.stands_in_for))

    if chosen := list(filter(is_chosen, panels)):
        return _of_panels(chosen, naming)
    nearest = suggestion(titles[0], (panel.title for panel in panels))
    return notice(Note("figure-no-such-plot", suggestion=nearest))


def _drawn_from(results: StudyResults, planned: PlannedFigure) -> list[str]:
    if isinstance(planned.declared, RecipeFigure):
        return planned.declared.analyses
    if planned.kind in ("overlay", "ordinates"):
        return results.study.comparisons[planned.source]
    return [planned.source]


def draw(results: StudyResults, planned: PlannedFigure) -> Figure:
    if planned.standalone:
        return draw_standalone(source_of(results, planned.source), planned.standalone)
    spec, source, sources = planned.declared, planned.source, _drawn_from(results, planned)
    naming = naming_of(results, sources, spec.symbols if spec else {})
    # Its file may be used apart from its caption.
    remarks = [Note("figure-is-reconstruction")] if planned.is_twin else []
    if isinstance(spec, PanelsFigure | RecipeFigure):
        if reasons := statuses_of(results, sources):
            return notice(sentences(reasons))
        if isinstance(spec, RecipeFigure):
            return _of_panels(find_recipe(spec.recipe)(results, **spec.arguments), naming)
        return _chosen_panels(results.fits[source].panels, spec.titles, naming)
    if isinstance(spec, ChainsFigure):
        return _chains(results, source, spec, naming, remarks)
    if planned.kind == "overlay":
        return _overlay(results, source, naming)
    if planned.kind == "ordinates":
        return _ordinates(results, source, remarks)
    if planned.kind == "priors":
        return priors_figure(results, source, naming)
    fit, folder = results.fits[source], results.folder.analysis(source)
    if fit.record.figure == "curves":
        fit = replace(fit, tables={name: load_columns(folder, name) for name in CURVE_TABLES})
    return fit_figure(fit, naming)


def save_figures(results: StudyResults) -> None:
    with atomic_folder(results.folder.figures) as folder, house_style():
        for planned in study_figures(results):
            save_figure(draw(results, planned), folder, planned.name)
