"""Plots of coverage, error and width against the size of a sample. None shows an erratic mean."""

import math

import numpy as np

from sobrevida.maths.confidence import USUAL, Confidence
from sobrevida.maths.plots import Panel, left_out, series
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say_as_in_files

# By quantity, size and statistic: the value, and its Monte Carlo error, which an erratic mean lacks.
Assessed = dict[str, dict[int, dict[str, tuple[float, float]]]]

# Each of the seven colours serves twice, the second time with other marks.
MOST_PLOTTED = 14
# Error bars at one size are set apart by this share of the gap between two sizes.
SHIFT = 0.035


def _titles(confidence: Confidence) -> dict[str, Note]:
    """By the statistic that each plot shows."""
    coverage = Note("simulation-plot-coverage-at", percent=100 * confidence.level, bound=confidence.bound)
    width = Note(
        "simulation-plot-median-width" if confidence.bound == "both" else "simulation-plot-median-distance"
    )
    return {
        "coverage": Note("simulation-plot-coverage") if confidence == USUAL else coverage,
        "mse": Note("simulation-plot-mse"),
        "median_squared_error": Note("simulation-plot-median-squared-error"),
        "median_width": width,
    }


def _panel(assessed: Assessed, statistic: str, title: Note, nominal: float) -> Panel:
    names, content = list(assessed)[:MOST_PLOTTED], []
    sizes = sorted(assessed[names[0]])
    gap = min(np.diff(np.log(sizes)), default=1.0)
    for colour, name in enumerate(names):
        value, error = np.array([assessed[name][size][statistic] for size in sizes]).T
        x = np.array(sizes, float)
        if statistic == "coverage":
            x *= np.exp(SHIFT * gap * (colour - (len(names) - 1) / 2))
            content.append(series("", "bars", x, value - 2 * error, value + 2 * error, colour=colour))
        content.append(series(name, "line", x, value, colour=colour))
        content.append(series("", "points", x, value, colour=colour))
    if statistic == "coverage":
        reach = math.exp(SHIFT * gap * len(names) / 2)
        content.append(series("", "reference", [sizes[0] / reach, sizes[-1] * reach], nominal, colour=6))
    remarks = left_out(list(assessed)[MOST_PLOTTED:])
    x_label = (
        Note("simulation-axis-size-of-some", shown=MOST_PLOTTED) if remarks else Note("simulation-axis-size")
    )
    if any(found["no_estimate"][0] for by_size in assessed.values() for found in by_size.values()):
        remarks.append(Note("simulation-plot-of-the-rest"))
    return Panel(
        title=title,
        x_label=x_label,
        y_label=Note("simulation-axis-coverage") if statistic == "coverage" else "",
        series=content,
        quantities=list(assessed),
        remarks=remarks,
        log_x=True,
        log_y=statistic != "coverage" and any(value > 0 for one in content for value in one.y),
        x_ticks={str(size): float(size) for size in sizes},
    )


def _has_erratic_mse(by_size: dict[int, dict[str, tuple[float, float]]]) -> bool:
    pairs = (found["mse"] for found in by_size.values())
    return any(math.isnan(error) and not math.isnan(value) for value, error in pairs)


def simulation_panels(assessed: Assessed, confidence: Confidence, tails_are_known: bool) -> list[Panel]:
    """The mean squared error is drawn only where it is known to be stable."""
    if not assessed:
        return []
    titles = _titles(confidence)
    panels = {key: _panel(assessed, key, title, confidence.level) for key, title in titles.items()}
    erratic = [name for name in list(assessed)[:MOST_PLOTTED] if _has_erratic_mse(assessed[name])]
    if erratic or not tails_are_known:
        del panels["mse"]
        why = Note("simulation-plot-erratic", names=erratic) if erratic else Note("simulation-plot-too-few")
        panels["median_squared_error"].remarks.insert(0, why)
        panels["median_squared_error"].stands_in_for = [say_as_in_files(titles["mse"])]
    return list(panels.values())
