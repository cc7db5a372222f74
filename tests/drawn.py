"""Small studies that are fitted in this process, and what their figures show."""

from itertools import combinations

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

from sobrevida.data.lifetimes import read_lifetimes
from sobrevida.data.table import save_table
from sobrevida.figures.canvas import WIDTH, house_style
from sobrevida.figures.catalogue import study_figures
from sobrevida.figures.drawing import draw
from sobrevida.fitting.mle import fit_mle
from sobrevida.layout import StudyFolder
from sobrevida.results.fit import save_fit
from sobrevida.results.study import StudyResults
from sobrevida.study.loading import load_study
from sobrevida.wording.audience import speaking
from support import write_study


def fitted(folder, frame, analyses, dataset=None, **sections):
    """By default the frame's times are `hours`, and its events `status`."""
    path = write_study(folder, analyses, frame.to_csv(index=False), dataset, **sections)
    results = StudyResults(load_study(path).study, StudyFolder(folder / "results"))
    table = read_lifetimes(results.study.datasets["d"], folder / "pumps.csv")
    save_table(results.folder.prepared("d"), table.readable())
    for name, analysis in results.study.analyses.items():
        save_fit(results.folder.analysis(name), fit_mle(analysis, results.sample(name)))
    return results


def planned(results):
    return {figure.name: figure for figure in study_figures(results)}


def figure_of(results, name, language="en"):
    with speaking(language), house_style():
        return draw(results, planned(results)[name])


def marked(axes, gid):
    return [artist for artist in axes.get_children() if artist.get_gid() == gid]


def lettering(figure):
    """Each text that a reader sees, unwrapped, with its box."""
    seen, renderer, draw_text = [], FigureCanvasAgg(figure).get_renderer(), Text.draw

    def recording(text, renderer):
        draw_text(text, renderer)
        if text.get_visible() and text.get_text():
            seen.append((" ".join(text.get_text().split()), text.get_window_extent(renderer)))

    Text.draw = recording
    try:
        with house_style():
            figure.draw(renderer)
    finally:
        Text.draw = draw_text
    return seen


def texts(figure):
    return [text for text, _ in lettering(figure)]


def assert_legible(figure, tallest=9.0):
    """No words are cut off or run into others."""
    assert figure.get_figwidth() == WIDTH and figure.get_figheight() <= tallest
    seen, page = lettering(figure), figure.bbox.padded(0.5)
    assert [text for text, box in seen if not all(page.contains(*corner) for corner in box.corners())] == []
    pairs = combinations([(text, box.padded(-0.5)) for text, box in seen], 2)
    assert [(one, other) for (one, first), (other, second) in pairs if first.overlaps(second)] == []
    return [text for text, _ in seen]
