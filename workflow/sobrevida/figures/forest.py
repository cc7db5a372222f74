"""A forest plot: a table of a regression's effects, with each interval drawn."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from sobrevida.figures.canvas import MARGIN, PLOTS_HEIGHT, WIDTH, colour
from sobrevida.figures.forest_rows import (
    Block,
    Row,
    blocks_by_scale,
    checks_with_room,
    outcome_note,
    pages_of,
)
from sobrevida.figures.lettering import lines_in, plain, width_of
from sobrevida.figures.naming import in_readers_words
from sobrevida.figures.panels import ROW_HEIGHT, add_panels, arranged
from sobrevida.figures.plans import slopes_of
from sobrevida.figures.sheet import Sheet, pin_labels, room_below
from sobrevida.figures.source import Source
from sobrevida.figures.ticks import log_axis
from sobrevida.maths.confidence import Confidence
from sobrevida.notes import Note
from sobrevida.quantities import Scale
from sobrevida.wording.catalogue import say
from sobrevida.wording.letters import capitalised
from sobrevida.wording.numbers import p_value_text, told_together

# In points, and then in inches.
SIZE = 7.5
LINE, PADDING, INDENT, GAP = 0.125, 0.035, 0.1, 0.11
WIDEST_NUMBERS = 1.45
# Of the width that the columns of numbers leave.
LABELS_SHARE = 0.52
# The scale reaches no further from 1 than this ratio, unless the estimates do.
FURTHEST_LIMIT = 20
FURTHEST_ESTIMATE = 1000


class Cells(NamedTuple):
    label: str
    counts: str
    numbers: str
    p_value: str


def _numbers_text(row: Row, confidence: Confidence, is_ratio: bool) -> Note | str:
    if row.numbers is None:
        return Note("figure-reference") if row.is_reference else ""
    estimate, lower, upper = told_together(row.numbers, [1 if is_ratio else 0])
    if not estimate:
        return Note("figure-no-estimate")
    limits = {"lower": lower or ("0" if is_ratio else "−∞"), "upper": upper or "∞"}
    return Note("figure-estimate", estimate=estimate, bound=confidence.bound, **limits)


def _cells(row: Row, confidence: Confidence, is_ratio: bool) -> Cells:
    counts = Note("figure-counts", events=row.counts.events, units=row.counts.units) if row.counts else ""
    numbers = plain(_numbers_text(row, confidence, is_ratio), WIDEST_NUMBERS, SIZE)
    return Cells(say(row.label), plain(counts), numbers, p_value_text(row.p_value))


def _scale_limits(blocks: Sequence[Block], is_ratio: bool) -> tuple[float, float]:
    """They take in no effect, and all but the wildest limits, which would squeeze the rest."""
    numbers = np.array([row.numbers for block in blocks for row in block.rows if row.numbers])
    with np.errstate(divide="ignore"):
        numbers = np.log(numbers) if is_ratio else numbers
    estimates, every = (np.append(one[np.isfinite(one)], 0) for one in (numbers[:, 0], numbers))
    low, high = every.min(), every.max()
    if is_ratio:
        estimates = estimates.clip(-math.log(FURTHEST_ESTIMATE), math.log(FURTHEST_ESTIMATE))
        low = max(low, min(-math.log(FURTHEST_LIMIT), estimates.min() - math.log(2)))
        high = min(high, max(math.log(FURTHEST_LIMIT), estimates.max() + math.log(2)))
    room = 0.08 * (high - low) or 1
    return (math.exp(low - room), math.exp(high + room)) if is_ratio else (low - room, high + room)


def _draw_intervals(axes: Axes, rows: Sequence[Row], depths: Sequence[float], null: float) -> bool:
    """It tells whether any runs off the scale, as one with no limit does."""
    low, high = axes.get_xlim()
    drawn = [(*row.numbers, depth) for row, depth in zip(rows, depths, strict=True) if row.numbers]
    estimate, lower, upper, depth = np.array(drawn).T
    is_known = ~np.isnan(estimate)
    start, end = np.fmax(lower, low).clip(max=high), np.fmin(upper, high).clip(min=low)
    axes.axvline(null, color="0.3", lw=0.7, ls=(0, (4, 2)))
    axes.hlines(depth[is_known], start[is_known], end[is_known], color=colour(0), lw=1.1, gid="intervals")
    inside = (low <= estimate) & (estimate <= high)
    axes.plot(estimate[inside], depth[inside], "s", color=colour(0), ms=4, gid="estimates")
    bases = [depth for row, depth in zip(rows, depths, strict=True) if row.is_reference]
    axes.plot([null] * len(bases), bases, "s", color="0.3", mfc="white", ms=3.5, mew=0.7, gid="references")
    ends = {"<": (low, is_known & (start == low)), ">": (high, is_known & (end == high))}
    for shape, (edge, beyond) in ends.items():
        if beyond.any():
            places = np.full(beyond.sum(), edge), depth[beyond]
            axes.plot(*places, shape, color=colour(0), ms=4, clip_on=False, gid="arrows")
    return any(beyond.any() for _, beyond in ends.values())


def _headings(source: Source, scale: Scale, body: Sequence[Cells]) -> Cells:
    record = source.fit.record
    interval = Note(
        "figure-limits-heading",
        percent=100 * record.confidence.level,
        bound=record.confidence.bound,
        credible=record.method == "bayes",
    )
    measure = capitalised(say(Note("effect-measure", scale=scale)))
    return Cells(
        "",
        say(Note("figure-counts-heading")) if any(cells.counts for cells in body) else "",
        "\n".join(plain(text, WIDEST_NUMBERS, SIZE) for text in (measure, interval)),
        say(Note("figure-p-heading")) if any(cells.p_value for cells in body) else "",
    )


def _add_outcome(sheet: Sheet, outcome: Note) -> None:
    """A heading across the whole table, which hides the plot behind it."""
    text = plain(capitalised(say(outcome)), WIDTH - 4 * MARGIN, SIZE)
    height = LINE * lines_in(text) + 2 * PADDING
    _shade(sheet, sheet.depth, height, "0.85", zorder=2)
    sheet.write(MARGIN + PADDING, sheet.depth + height / 2, text, SIZE)
    sheet.depth += height


def _shade(sheet: Sheet, top: float, height: float, grey: str, zorder: int) -> None:
    stripe = Rectangle((MARGIN, top), WIDTH - 2 * MARGIN, height, transform=sheet.inches)
    stripe.set(facecolor=grey, linewidth=0, zorder=zorder)
    sheet.figure.add_artist(stripe)


def _add_forest(sheet: Sheet, source: Source, scale: Scale, blocks: Sequence[Block]) -> list[Note]:
    record, is_ratio = source.fit.record, scale is not Scale.RESPONSE
    rows = [row for block in blocks for row in block.rows]
    body = [_cells(row, record.confidence, is_ratio) for row in rows]
    head = _headings(source, scale, body)
    widths = [max(width_of(text, SIZE) for text in column) for column in zip(head, *body, strict=True)]
    counts, numbers, p_values = (width + GAP if width else 0 for width in widths[1:])
    right = WIDTH - MARGIN - PADDING
    left_over = right - MARGIN - counts - numbers - p_values
    labels = min(widths[0] + 2 * INDENT, LABELS_SHARE * left_over)
    left, width = MARGIN + labels + counts + GAP, left_over - labels - GAP

    def write(cells: Cells, indent: float) -> float:
        # A heading runs on over the column of counts, where it has none.
        room = labels - PADDING - indent + (0 if cells.counts else counts)
        cells = cells._replace(label=plain(cells.label, room, SIZE))
        height = LINE * max(map(lines_in, cells)) + PADDING
        places = (MARGIN + PADDING + indent, left - GAP, right - p_values, right)
        for x, text, side in zip(places, cells, ("left", "right", "right", "right"), strict=True):
            if text:
                sheet.write(x, sheet.depth + height / 2, text, SIZE, ha=side)
        sheet.depth += height
        return sheet.depth - height / 2

    write(head, 0)
    top, depths, cells = sheet.depth, list[float](), iter(body)
    rule = Line2D([MARGIN, WIDTH - MARGIN], [top, top], color="black", lw=0.6, transform=sheet.inches)
    sheet.figure.add_artist(rule)
    for index, block in enumerate(blocks):
        if block.outcome and block.part and (index == 0 or block.part != blocks[index - 1].part):
            _add_outcome(sheet, block.outcome)
        start = sheet.depth
        depths += [write(next(cells), INDENT if row.is_indented else 0) for row in block.rows]
        if index % 2:
            _shade(sheet, start, sheet.depth - start, "0.945", zorder=-1)

    sheet.depth += PADDING
    axes = sheet.new_axes(width, 1)
    sheet.move(axes, left, top, width, sheet.depth - top)
    limits = _scale_limits(blocks_by_scale(source.fit)[scale], is_ratio)
    axes.set(xlim=limits, ylim=(sheet.depth, top), yticks=[], facecolor="none")
    axes.spines["left"].set_visible(False)
    if is_ratio:
        log_axis(axes, "x")
    label = Note("figure-forest-axis", measure=Note("effect-measure", scale=scale), is_ratio=is_ratio)
    axes.set_xlabel(plain(label, 3))
    has_arrows = _draw_intervals(axes, rows, depths, float(is_ratio))
    pin_labels(axes)
    sheet.depth += room_below(axes)

    remarks = [] if blocks[0].part else [outcome_note(blocks)]
    if has_arrows:
        remarks.append(Note("figure-arrows", one_sided=record.confidence.bound != "both"))
    if test := next((one.test for one in record.covariates if one.test), None):
        remarks.append(Note("figure-covariate-tests", test=test))
    return remarks + [note for one in record.covariates if one.acts_on is scale for note in one.remarks]


def forest_figure(source: Source, scale: Scale, blocks: Sequence[Block]) -> Figure:
    sheet = Sheet()
    return sheet.finish(remarks=_add_forest(sheet, source, scale, blocks))


def forest_with_checks(source: Source) -> Figure:
    """The hazard ratios, above the plots that check the fit."""
    sheet, remarks = Sheet(), list[Note]()
    for scale, blocks in blocks_by_scale(source.fit).items():
        first, *rest = pages_of(blocks)
        remarks += _add_forest(sheet, source, scale, first)
        if rest:
            remarks.append(Note("figure-some-terms"))
    panels = [in_readers_words(panel) for panel in source.fit.panels[: checks_with_room(source.fit)]]
    if panels:
        add_panels(sheet, arranged(panels, room=min(PLOTS_HEIGHT - sheet.depth, ROW_HEIGHT * len(panels))))
    if 0 < len(panels) < (total := len(slopes_of(source.fit.record))):
        remarks.append(Note("figure-some-checks", shown=len(panels), total=total))
    return sheet.finish(remarks=remarks)
