"""Effects that change with a covariate's value, drawn as curves."""

from dataclasses import replace

from matplotlib.figure import Figure

from sobrevida.figures.canvas import BLACK, notice
from sobrevida.figures.naming import in_readers_words
from sobrevida.figures.panels import panels_figure
from sobrevida.figures.plans import bands_note
from sobrevida.figures.source import Source
from sobrevida.fitting.contrasts_panels import effect_panels
from sobrevida.notes import Note

MOST_PLOTS = 12


def effects_figure(source: Source) -> Figure:
    assert source.analysis is not None
    fit = source.fit
    if fit.record.method == "bayes":
        fit = replace(fit, arrays={"draws": source.draws})
    panels = effect_panels(source.analysis, source.sample, fit)
    if not panels:
        return notice(Note("figure-no-effect-curves"))
    for line in (one for panel in panels for one in panel.series if one.style == "reference"):
        line.colour = BLACK
    remarks = [bands_note(1, fit.record)]
    if len(panels) > MOST_PLOTS:
        remarks.append(Note("figure-some-plots", shown=MOST_PLOTS, total=len(panels)))
    return panels_figure([in_readers_words(panel) for panel in panels[:MOST_PLOTS]], remarks)
