"""Draws a study's figures from its results."""

from matplotlib.figure import Figure

from sobrevida.compare.ranking import standing_status
from sobrevida.figures.canvas import notice, save_figure
from sobrevida.figures.catalogue import Planned, overlaid_members, study_figures
from sobrevida.figures.chains import chains_figure
from sobrevida.figures.curves import curves_figure
from sobrevida.figures.forest import cox_figure
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.figures.panels import overlaid, panels_figure
from sobrevida.results.fit import load_draws
from sobrevida.results.study import StudyResults
from sobrevida.study.patterns import matches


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


def draw(results: StudyResults, planned: Planned) -> Figure:
    title = f"{planned.title}: {planned.source}" if planned.title else planned.source
    if planned.kind in ("overlay", "ordinates"):
        return _of_comparison(results, planned, title)
    fit, folder = results.fits[planned.source], results.folder.analysis(planned.source)
    if planned.kind == "chains":
        draws = {
            name: values for name, values in load_draws(folder).items() if matches(name, planned.quantities)
        }
        return chains_figure(title, fit, draws)
    if fit.record.kind == "curves":
        return curves_figure(title, fit, folder)
    return cox_figure(title, fit) if fit.record.kind == "cox" else panels_figure(title, fit.panels)


def save_figures(results: StudyResults) -> None:
    results.folder.figures.mkdir(parents=True, exist_ok=True)
    for planned in study_figures(results):
        save_figure(draw(results, planned), results.folder.figures, planned.name)
