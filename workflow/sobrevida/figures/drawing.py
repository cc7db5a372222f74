"""Draws a study's figures from its results."""

from dataclasses import replace

from matplotlib.figure import Figure

from sobrevida.compare import sensitivity
from sobrevida.compare.ranking import standing_status
from sobrevida.errors import suggestion
from sobrevida.figures.canvas import house_style, notice, save_figure
from sobrevida.figures.catalogue import Planned, overlaid_members, study_figures
from sobrevida.figures.chains import MOST_ROWS, chains_figure
from sobrevida.figures.curves import CURVE_TABLES, curves_figure
from sobrevida.figures.forest import cox_figure
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.figures.panels import overlaid, panels_figure
from sobrevida.files import atomic_folder
from sobrevida.maths.plots import Panel, series
from sobrevida.results.fit import Fit, load_columns, load_draws
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure, PanelsFigure, RecipeFigure
from sobrevida.study.patterns import matches
from sobrevida.study.recipes import find_recipe


def fit_figure(title: str, fit: Fit) -> Figure:
    if fit.record.kind == "curves":
        return curves_figure(title, fit)
    return cox_figure(title, fit) if fit.record.kind == "cox" else panels_figure(title, fit.panels)


def _of_comparison(results: StudyResults, planned: Planned, title: str) -> Figure:
    if planned.kind == "overlay":
        curves = {name: results.fits[name].panels[0] for name in overlaid_members(results, planned.source)}
        return panels_figure(title, [overlaid(curves)])
    statuses = {name: standing_status(results, name) for name in results.study.comparisons[planned.source]}
    sound = {name: results.ordinates[name] for name, status in statuses.items() if status == "ok"}
    if len(sound) < 2:
        return notice(
            title, " ".join(f"The status of {name} is {status}." for name, status in statuses.items())
        )
    return ordinates_figure(title, sound)


def _priors_panels(results: StudyResults, name: str) -> list[Panel]:
    rows, derived = sensitivity.alternatives(results, name), results.fits[name].record.derived
    places = {label: float(place) for place, label in enumerate(sensitivity.members(results, name))}
    panels = []
    for quantity in [
        quantity for quantity in dict.fromkeys(row.quantity for row in rows) if quantity not in derived
    ][:MOST_ROWS]:
        x, median, lower, upper = zip(
            *((places[row.priors], *row[4:7]) for row in rows if row.quantity == quantity), strict=True
        )
        content = [series("", "bars", x, lower, upper, colour=0), series("", "points", x, median, colour=0)]
        content.append(series("", "reference", [-0.5, len(places) - 0.5], median[0], colour=6))
        panels.append(
            Panel(
                title=quantity,
                x_label="priors",
                y_label="median and 95% interval",
                series=content,
                x_ticks=places,
            )
        )
    return panels


def _declared(results: StudyResults, spec: PanelsFigure | RecipeFigure, title: str) -> Figure:
    if reason := results.not_sound([spec.analysis] if isinstance(spec, PanelsFigure) else spec.analyses):
        return notice(title, reason)
    if isinstance(spec, RecipeFigure):
        return panels_figure(title, find_recipe(spec.recipe)(results, **spec.arguments))
    panels = results.fits[spec.analysis].panels
    if chosen := [panel for panel in panels if matches(panel.title, spec.titles)]:
        return panels_figure(title, chosen)
    return notice(
        title, f"No plot has that title. {suggestion(spec.titles[0], (panel.title for panel in panels))}"
    )


def draw(results: StudyResults, planned: Planned) -> Figure:
    title, spec = ": ".join(filter(None, (planned.title, planned.source))), planned.declared
    if planned.kind in ("overlay", "ordinates"):
        return _of_comparison(results, planned, title)
    if isinstance(spec, PanelsFigure | RecipeFigure):
        return _declared(results, spec, title)
    if planned.kind == "priors":
        panels = _priors_panels(results, planned.source)
        return panels_figure(title, panels) if panels else notice(title, results.not_sound([planned.source]))
    fit, folder = results.fits[planned.source], results.folder.analysis(planned.source)
    if isinstance(spec, ChainsFigure):
        draws = {
            name: values for name, values in load_draws(folder).items() if matches(name, spec.quantities)
        }
        return chains_figure(title, fit, draws, spec.show, spec.split)
    tables = {name: load_columns(folder, name) for name in CURVE_TABLES if fit.record.kind == "curves"}
    return fit_figure(title, replace(fit, tables=tables))


def save_figures(results: StudyResults) -> None:
    with atomic_folder(results.folder.figures) as folder, house_style():
        for planned in study_figures(results):
            save_figure(draw(results, planned), folder, planned.name)
