"""Sets an analysis's posterior beside those under its alternative priors."""

import numpy as np
from matplotlib.figure import Figure

from sobrevida.compare import sensitivity
from sobrevida.figures.canvas import BLACK, notice
from sobrevida.figures.naming import quantity_label, statuses_of
from sobrevida.figures.panels import panels_figure
from sobrevida.maths.plots import Panel, left_out, series
from sobrevida.notes import Note, sentences
from sobrevida.results.study import StudyResults

MOST_PANELS = 12
# An interval of a positive quantity that spans more than this ratio is drawn on a log scale.
WIDEST_RATIO = 100


def _panel(title: str, rows: list[sensitivity.Alternative], labels: dict[str, Note | str]) -> Panel:
    # A one-sided interval runs from the median to its bound.
    rows = [
        row._replace(lower=float(np.fmin(row.lower, row.median)), upper=float(np.fmax(row.upper, row.median)))
        for row in rows
    ]
    content = []
    for index, (key, label) in enumerate(labels.items()):
        own = [row for row in rows if row.priors == key]
        numbered = Note("figure-numbered", number=index + 1, label=label)
        place = [index + 1] * len(own)
        content += [
            series("", "bars", place, [row.lower for row in own], [row.upper for row in own], colour=index),
            series(numbered, "points", place, [row.median for row in own], colour=index),
        ]
    content.append(series("", "reference", [0.5, len(labels) + 0.5], rows[0].median, colour=BLACK))
    lowest, highest = min(row.lower for row in rows), max(row.upper for row in rows)
    return Panel(
        title=title,
        x_label=Note("figure-priors-axis"),
        y_label="",
        series=content,
        log_y=lowest > 0 and highest > WIDEST_RATIO * lowest,
        x_ticks={str(place): place for place in range(1, len(labels) + 1)},
    )


def priors_figure(results: StudyResults, name: str) -> Figure:
    """A plot for each parameter that has a posterior under at least two of the priors."""
    members = sensitivity.members(results, name)
    labels = {
        key: results.study.titles.get(one, sensitivity.priors_label(key)) for key, one in members.items()
    }
    derived = {quantity for member in members.values() for quantity in results.fits[member].record.derived}
    by_quantity: dict[str, list[sensitivity.Alternative]] = {}
    for row in sensitivity.alternatives(results, name):
        if row.quantity not in derived:
            by_quantity.setdefault(row.quantity, []).append(row)
    compared = [quantity for quantity, rows in by_quantity.items() if len(rows) > 1]
    remarks = statuses_of(results, members.values())
    if not compared:
        return notice(sentences([Note("figure-nothing-to-compare"), *remarks]))
    if alone := [quantity_label(quantity) for quantity in by_quantity if quantity not in compared]:
        remarks.append(Note("figure-under-one-prior", quantities=alone))
    remarks += left_out([quantity_label(quantity) for quantity in compared[MOST_PANELS:]])
    panels = [_panel(quantity_label(one), by_quantity[one], labels) for one in compared[:MOST_PANELS]]
    return panels_figure(panels, remarks)
