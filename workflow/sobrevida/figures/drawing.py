"""Draws a study's figures from its results."""

from matplotlib.figure import Figure

from sobrevida.compare.ranking import standing_status
from sobrevida.figures.canvas import notice, save_figure
from sobrevida.figures.catalogue import Planned, study_figures
from sobrevida.figures.chains import chains_figure
from sobrevida.figures.ordinates import ordinates_figure
from sobrevida.results.fit import load_draws
from sobrevida.results.study import StudyResults
from sobrevida.study.exhibits import ChainsFigure
from sobrevida.study.patterns import matches


def draw(results: StudyResults, planned: Planned) -> Figure:
    title, spec, source = f"{planned.title}: {planned.source}", planned.spec, planned.source
    if isinstance(spec, ChainsFigure):
        draws = load_draws(results.folder.analysis(source))
        chosen = {name: values for name, values in draws.items() if matches(name, spec.quantities)}
        return chains_figure(title, results.fits[source], chosen)
    statuses = {name: standing_status(results, name) for name in results.study.comparisons[source]}
    sound = {name: results.ordinates[name] for name, status in statuses.items() if status == "ok"}
    if len(sound) < 2:
        return notice(
            title, " ".join(f"The status of {name} is {status}." for name, status in statuses.items())
        )
    return ordinates_figure(title, sound)


def save_figures(results: StudyResults) -> None:
    results.folder.figures.mkdir(parents=True, exist_ok=True)
    for planned in study_figures(results.study):
        save_figure(draw(results, planned), results.folder.figures, planned.name)
