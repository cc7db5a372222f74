"""A Cox regression's hazard ratios, above the residuals that check them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sobrevida.figures.canvas import colour, log_axis, new_figure, plain
from sobrevida.figures.panels import ROW_HEIGHT, draw_panels, rows_of
from sobrevida.results.fit import Fit
from sobrevida.wording.numbers import interval, rounded

MOST_TERMS = 60


def _forest(axes: Axes, fit: Fit, terms: list[str]) -> None:
    ratios = [fit.summary[f"hazard_ratio[{term}]"] for term in terms]
    estimate, lower, upper = np.clip(
        [[row[key] for row in ratios] for key in ("estimate", "lower", "upper")], 1e-30, 1e30
    )
    places = np.arange(len(terms))
    axes.errorbar(estimate, places, xerr=[estimate - lower, upper - estimate], fmt="s", color=colour(0), ms=5)
    axes.axvline(1, color="0.3", lw=0.8, ls="--")
    axes.set(xlabel="hazard ratio, with its 95% interval", ylim=(len(terms) - 0.4, -0.6))
    log_axis(axes, "x")
    axes.set_yticks(places, [plain(term, 40) for term in terms])
    numbers = axes.secondary_yaxis("right")
    numbers.set_ticks(
        places, [f"{rounded(row['estimate'], 3)} ({interval(row['lower'], row['upper'])})" for row in ratios]
    )
    numbers.tick_params(length=0)
    numbers.spines["right"].set_visible(False)


def cox_figure(title: str, fit: Fit) -> Figure:
    terms = list(fit.matrices["covariance"])
    if len(terms) > MOST_TERMS:
        title, terms = f"{title} (the first {MOST_TERMS} of {len(terms)} terms)", terms[:MOST_TERMS]
    heights = [0.9 + 0.3 * len(terms), 0.9 * ROW_HEIGHT * rows_of(fit.panels)]
    figure = new_figure(title, 0.4 + sum(heights))
    grid = figure.add_gridspec(2, 1, height_ratios=heights)
    above, below = map(figure.add_subfigure, (grid[0], grid[1]))
    _forest(above.add_subplot(), fit, terms)
    draw_panels(below, fit.panels)
    return figure
