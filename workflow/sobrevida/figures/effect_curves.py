"""Effects that change with a covariate's value, drawn as curves."""

from dataclasses import replace

from matplotlib.figure import Figure

from sobrevida.figures.canvas import BLACK, notice
from sobrevida.figures.naming import in_readers_words
from sobrevida.figures.panels import panels_figure
from sobrevida.figures.plans import bands_note
from sobrevida.figures.source import Source
from sobrevida.fitting.contrasts_panels import effect_panels
from sobrevida.maths.plots import Panel
from sobrevida.notes import Note

MOST_PLOTS = 12


def _for_reading(panel: Panel) -> Panel:
    """A lone curve has no legend, so the title says what it is of."""
    series = [
        one.model_copy(update={"colour": BLACK}) if one.style == "reference" else one for one in panel.series
    ]
    title, labels = panel.text("title"), [one.text("label") for one in series if one.label]
    if len(labels) == 1:
        title = Note("figure-lone-curve", title=title, curve=labels[0])
    return panel.model_copy(update={"series": series, "title": title})


def effects_figure(source: Source) -> Figure:
    assert source.analysis is not None
    fit = source.fit
    if fit.record.method == "bayes":
        fit = replace(fit, arrays={"draws": source.draws})
    panels = effect_panels(source.analysis, source.sample, fit)
    if not panels:
        return notice(Note("figure-no-effect-curves"))
    remarks = [bands_note(1, fit.record)]
    if len(panels) > MOST_PLOTS:
        remarks.append(Note("figure-some-plots", shown=MOST_PLOTS, total=len(panels)))
    return panels_figure([in_readers_words(_for_reading(panel)) for panel in panels[:MOST_PLOTS]], remarks)
