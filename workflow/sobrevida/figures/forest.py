"""A forest plot of a fit's hazard ratios, above the plots that check the fit."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure

from sobrevida.figures.canvas import PLOTS_HEIGHT, add_footer, colour, log_axis, new_figure
from sobrevida.figures.lettering import LINE_HEIGHT, SMALL_TYPE, lines_in, plain
from sobrevida.figures.naming import Naming
from sobrevida.figures.panels import AXIS_ROOM, ROW_HEIGHT, arranged, draw_panels, height_of, remarks_of
from sobrevida.notes import Note
from sobrevida.quantities import HAZARD_RATIO, Quantity
from sobrevida.results.fit import Fit
from sobrevida.wording.catalogue import say

MOST_TERMS = 60
TERM_WIDTH = 1.7


def _forest(axes: Axes, terms: list[str], ratios: list[dict[str, float]]) -> None:
    estimate, lower, upper = np.clip(
        [[row[key] for row in ratios] for key in ("estimate", "lower", "upper")], 1e-30, 1e30
    )
    places = np.arange(len(terms))
    axes.errorbar(estimate, places, xerr=[estimate - lower, upper - estimate], fmt="s", color=colour(0), ms=4)
    axes.axvline(1, color="0.3", lw=0.8, ls="--")
    axes.set(xlabel=say(Note("figure-ratio-axis")), ylim=(len(terms) - 0.4, -0.6))
    log_axis(axes, "x")
    axes.set_yticks(places, terms)
    numbers = axes.secondary_yaxis("right")
    labels = [
        Note("figure-ratio", estimate=row["estimate"], lower=row["lower"], upper=row["upper"])
        for row in ratios
    ]
    numbers.set_ticks(places, list(map(say, labels)))
    numbers.tick_params(length=0)
    numbers.spines["right"].set_visible(False)


def _label(ratio: Quantity, naming: Naming) -> str:
    """The ratio's own symbol, or else one made from its coefficient's, or else the name of its term."""
    symbol: Note | str = naming.symbol(ratio.name)
    if symbol == ratio.name and ratio.term:
        coefficient = naming.symbol(ratio.term.name)
        symbol = (
            coefficient if coefficient == ratio.term.name else Note("figure-exp-of", coefficient=coefficient)
        )
    return plain(symbol, TERM_WIDTH, SMALL_TYPE)


def forest_figure(fit: Fit, naming: Naming) -> Figure:
    ratios = [quantity for quantity in fit.record.quantities if quantity.role == HAZARD_RATIO]
    panels = [naming.panel(panel) for panel in fit.panels]
    remarks = remarks_of(panels)
    if len(ratios) > MOST_TERMS:
        remarks.insert(0, Note("figure-some-terms", shown=MOST_TERMS, total=len(ratios)))
        ratios = ratios[:MOST_TERMS]
    terms = [_label(ratio, naming) for ratio in ratios]
    forest_height = AXIS_ROOM + 0.2 + 1.1 * LINE_HEIGHT * max(map(lines_in, terms), default=1) * len(terms)
    rows = arranged(panels, room=min(PLOTS_HEIGHT - forest_height, ROW_HEIGHT * len(panels)))
    figure = new_figure(forest_height + height_of(rows))
    above: Figure | SubFigure = figure
    if rows:
        grid = figure.add_gridspec(2, 1, height_ratios=[forest_height, height_of(rows)])
        above, below = map(figure.add_subfigure, (grid[0], grid[1]))
        draw_panels(below, rows)
    _forest(above.add_subplot(), terms, [fit.summary[ratio.name] for ratio in ratios])
    return add_footer(figure, remarks=remarks)
