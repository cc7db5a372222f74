import numpy as np
from scipy import stats

from sobrevida.calibration.cases import CASES
from sobrevida.calibration.ranks import SMALLEST_P_VALUE, Counts, Ranks, counts_in_words
from sobrevida.errors import SobrevidaError
from sobrevida.figures.canvas import house_style, save_figure
from sobrevida.figures.panels import panels_figure
from sobrevida.files import read_json, write_csv, write_text
from sobrevida.jobs.order import Order
from sobrevida.maths.plots import Panel, series
from sobrevida.notes import Note
from sobrevida.wording.catalogue import say


def _panel(name: str, ranks: Ranks) -> Panel:
    """A curve that leaves the band fails the rule."""
    size = len(next(iter(ranks.shares.values())))
    reach = stats.kstwo.isf(SMALLEST_P_VALUE, size)
    content = [series("", "band", [0, 1], -reach, reach, colour=6)]
    for quantity, shares in ranks.shares.items():
        content.append(
            series(quantity, "line", np.sort(shares), (np.arange(size) + 0.5) / size - np.sort(shares))
        )
    return Panel(
        title=name,
        x_label=Note("calibration-rank"),
        y_label=Note("calibration-excess-share"),
        series=content,
        y_limits=(-1.2 * reach, 2.6 * reach),
    )


def run(order: Order) -> None:
    folder = order.results.calibration
    cases = {name: Ranks.from_json(read_json(order.results.ranks(name))) for name in CASES}
    if unranked := [name for name, ranks in cases.items() if ranks.counts.without_draws]:
        raise SobrevidaError(Note("calibration-without-draws", cases=unranked))
    rows = [
        (name, quantity, *ranks.counts, p_value)
        for name, ranks in cases.items()
        for quantity, p_value in ranks.p_values.items()
    ]
    write_csv(folder / "p_values.csv", ("case", "quantity", *Counts._fields, "p_value"), rows)
    with house_style():
        panels = [_panel(name, ranks) for name, ranks in cases.items()]
        save_figure(panels_figure(panels), folder, "ranks")
    figure = folder / "ranks.png"
    failures = [
        Note("calibration-quantity-in-case", quantity=quantity, case=name)
        for name, ranks in cases.items()
        for quantity in ranks.failures
    ]
    if failures:
        raise SobrevidaError(Note("calibration-failed", failures=failures, figure=figure))
    verdict = say(Note("calibration-passed", count=len(rows), smallest=min(row[-1] for row in rows)))
    total = Counts(*map(sum, zip(*(ranks.counts for ranks in cases.values()), strict=True)))
    verdict += "\n" + say(counts_in_words(total))
    print(verdict, say(Note("calibration-see", figure=figure)), sep="\n")
    write_text(folder / "passed.txt", verdict + "\n")
