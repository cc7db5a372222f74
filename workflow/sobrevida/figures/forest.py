"""A forest plot of a fit's hazard ratios, above the plots that check the fit."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure

from sobrevida.figures.canvas import colour, log_axis, new_figure, plain
from sobrevida.figures.panels import ROW_HEIGHT, draw_panels, rows_of
from sobrevida.notes import Note
from sobrevida.quantities import HAZARD_RATIO
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

MOST_TERMS = 60


def _forest(axes: Axes, terms: list[str], ratios: list[dict[str, float]]) -> None:
    estimate, lower, upper = np.clip(
        [[row[key] for row in ratios] for key in ("estimate", "lower", "upper")], 1e-30, 1e30
    )
    places = np.arange(len(terms))
    axes.errorbar(estimate, places, xerr=[estimate - lower, upper - estimate], fmt="s", color=colour(0), ms=5)
    axes.axvline(1, color="0.3", lw=0.8, ls="--")
    axes.set(xlabel=say(Note("figure-ratio-axis")), ylim=(len(terms) - 0.4, -0.6))
    log_axis(axes, "x")
    axes.set_yticks(places, [plain(term, 40) for term in terms])
    numbers = axes.secondary_yaxis("right")
    labels = [
        Note("figure-ratio", estimate=row["estimate"], lower=row["lower"], upper=row["upper"])
        for row in ratios
    ]
    numbers.set_ticks(places, list(map(say, labels)))
    numbers.tick_params(length=0)
    numbers.spines["right"].set_visible(False)


def forest_figure(title: Note | str, fit: Fit) -> Figure:
    ratios = [quantity for quantity in fit.record.quantities if quantity.role == HAZARD_RATIO]
    if len(ratios) > MOST_TERMS:
        title = Note("figure-some-terms", title=title, shown=MOST_TERMS, total=len(ratios))
        ratios = ratios[:MOST_TERMS]
    terms = [ratio.term.name if ratio.term else ratio.name for ratio in ratios]
    heights = [0.9 + 0.3 * len(terms), 0.9 * ROW_HEIGHT * rows_of(fit.panels)]
    figure = new_figure(title, 0.4 + sum(heights))
    above: Figure | SubFigure = figure
    if fit.panels:
        grid = figure.add_gridspec(2, 1, height_ratios=heights)
        above, below = map(figure.add_subfigure, (grid[0], grid[1]))
        draw_panels(below, fit.panels)
    _forest(above.add_subplot(), terms, [fit.summary[ratio.name] for ratio in ratios])
    return figure
