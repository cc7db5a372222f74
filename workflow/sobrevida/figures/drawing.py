"""Draws a study's figures from its results."""

from dataclasses import replace

from matplotlib.figure import Figure

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import comparison_status
from sobrevida.errors import suggestion
from sobrevida.figures.canvas import house_style, notice, save_figure
from sobrevida.figures.catalogue import PlannedFigure, overlaid_members, study_figures
from sobrevida.figures.chains import MOST_ROWS, chains_figure
from sobrevida.figures.curves import CURVE_TABLES, curves_figure
from sobrevida.figures.forest import forest_figure
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.figures.panels import overlaid, panels_figure
from sobrevida.files import atomic_folder
from sobrevida.maths.plots import Panel, series
from sobrevida.notes import Note, sentences
from sobrevida.results.fit import Fit, load_columns, load_draws
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure, PanelsFigure, RecipeFigure
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import find_recipe
from sobrevida.wording.catalogue import say


def fit_figure(title: Note | str, fit: Fit) -> Figure:
    """The drawing that the fit's model asks for. Curves need the fit's tables to be loaded."""
    match fit.record.figure:
        case "curves":
            return curves_figure(title, fit)
        case "forest":
            return forest_figure(title, fit)
        case "panels":
            return panels_figure(title, fit.panels)


def _of_comparison(results: StudyResults, planned: PlannedFigure, title: Note | str) -> Figure:
    if planned.kind == "overlay":
        curves = {name: results.fits[name].panels[0] for name in overlaid_members(results, planned.source)}
        return panels_figure(title, [overlaid(curves)])
    statuses = {name: comparison_status(results, name) for name in results.study.comparisons[planned.source]}
    sound = {name: results.ordinates[name] for name, status in statuses.items() if status == "ok"}
    if len(sound) < 2:
        notes = [Note("common-status-of", name=name, status=status) for name, status in statuses.items()]
        return notice(title, sentences(notes))
    return ordinates_figure(title, sound)


def _priors_panels(results: StudyResults, name: str) -> list[Panel]:
    """For each parameter, its median and interval under each of the priors."""
    places = {key: float(place) for place, key in enumerate(sensitivity.members(results, name))}
    by_quantity: dict[str, list[sensitivity.Alternative]] = {}
    for row in sensitivity.alternatives(results, name):
        if row.quantity not in results.fits[name].record.derived:
            by_quantity.setdefault(row.quantity, []).append(row)
    panels = []
    for quantity, rows in list(by_quantity.items())[:MOST_ROWS]:
        x = [places[row.priors] for row in rows]
        content = [
            series("", "bars", x, [row.lower for row in rows], [row.upper for row in rows], colour=0),
            series("", "points", x, [row.median for row in rows], colour=0),
            series("", "reference", [-0.5, len(places) - 0.5], rows[0].median, colour=6),
        ]
        panels.append(
            Panel(
                title=quantity,
                x_label=Note("figure-priors-axis"),
                y_label=Note("figure-median-axis"),
                series=content,
                x_ticks={say(sensitivity.priors_label(key)): place for key, place in places.items()},
            )
        )
    return panels


def _declared(results: StudyResults, spec: PanelsFigure | RecipeFigure, title: Note | str) -> Figure:
    if reasons := results.unusable([spec.analysis] if isinstance(spec, PanelsFigure) else spec.analyses):
        return notice(title, sentences(reasons))
    if isinstance(spec, RecipeFigure):
        return panels_figure(title, find_recipe(spec.recipe)(results, **spec.arguments))
    panels = results.fits[spec.analysis].panels
    if chosen := [panel for panel in panels if matches(panel.title, spec.titles)]:
        return panels_figure(title, chosen)
    nearest = suggestion(spec.titles[0], (panel.title for panel in panels))
    return notice(title, Note("figure-no-such-plot", suggestion=nearest))


def _title(planned: PlannedFigure) -> Note | str:
    if planned.title and planned.source:
        return Note("figure-title-of", title=planned.title, source=planned.source)
    return planned.title or planned.source


def draw(results: StudyResults, planned: PlannedFigure) -> Figure:
    title, spec = _title(planned), planned.declared
    if planned.kind in ("overlay", "ordinates"):
        return _of_comparison(results, planned, title)
    if isinstance(spec, PanelsFigure | RecipeFigure):
        return _declared(results, spec, title)
    if planned.kind == "priors":
        if panels := _priors_panels(results, planned.source):
            return panels_figure(title, panels)
        return notice(title, sentences(results.unusable([planned.source])))
    fit, folder = results.fits[planned.source], results.folder.analysis(planned.source)
    if isinstance(spec, ChainsFigure):
        draws = {
            name: values for name, values in load_draws(folder).items() if matches(name, spec.quantities)
        }
        return chains_figure(title, fit, draws, spec.show, spec.split)
    if fit.record.figure == "curves":
        fit = replace(fit, tables={name: load_columns(folder, name) for name in CURVE_TABLES})
    return fit_figure(title, fit)


def save_figures(results: StudyResults) -> None:
    with atomic_folder(results.folder.figures) as folder, house_style():
        for planned in study_figures(results):
            save_figure(draw(results, planned), folder, planned.name)
